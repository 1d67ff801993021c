"""Claims that the words around them put in doubt. They are asked about, never guessed."""

from itertools import takewhile

from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim
from expert.reading.prose.mentions import Mention

# How many words that bear a meaning can say whose a figure is, before it and after it.
_SUBJECT_REACH = {-1: 4, 1: 1}


def unknown_subject(board: Board, claim: Claim) -> Mention | None:
    """The word that a figure may belong to, if it is not understood: "the retort is at 121 °C"."""
    mention = claim.mention
    if mention.state == "running" and not mention.guessed:
        return None
    for step, reach in _SUBJECT_REACH.items():
        words = claim.clause.up_to_figure(board.place_of(mention), step)
        own = takewhile(lambda word: not word.means("but"), words)
        for word in [word for word in own if not word.is_glue][:reach]:
            if word.kind == "unknown" and word.key.isalpha() and not word.used:
                return word
    return None


def loose_denial(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """A denial that follows a name, and fits nothing else: "a curve is not envisaged"."""
    if claim.mention.denied or not (spec.kind == "flag" or spec.reading.sought):
        return None
    words = list(claim.clause.side(board.place_of(claim.mention), 1))
    for at, word in enumerate(words):
        if word.input or word.means("and", "but"):
            break
        if word.means("negation") and at:
            target = next((later for later in words[at:] if later.denied), None)
            return word if not word.used or (target and target.kind == "unknown") else None
    return None
