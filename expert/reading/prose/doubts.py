"""Claims that the words around them put in doubt. They are asked about, never guessed."""

from itertools import takewhile

from expert.core.topics import Input
from expert.core.words import quoted
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.frames import is_value
from expert.reading.prose.mentions import Mention

# How many words that bear a meaning can say whose a figure is, before it and after it.
_SUBJECT_REACH = {-1: 4, 1: 1}


def _is_unknown(word: Mention) -> bool:
    return word.kind == "unknown" and word.key.isalpha() and not word.used


def overrules(board: Board, spec: Input, top: Claim, others: list[Claim]) -> bool:
    """Whether the text makes it plain that the highest of several figures counts."""
    frames = spec.reading.frames
    state, *states = ("" if c.mention.guessed else c.mention.state for c in (top, *others))
    # An oven's figure beside the hall's leaves open how hot the goods are.
    if frames.get(top.mention.state, "").startswith("yields"):
        return False
    # Two figures for the goods tell their history, and hot water may be that of the cleaning.
    if state == "goods" and "goods" in states:
        return False
    if state == "medium" and {"running", ""} & {*states}:
        return False
    # Beside a figure with its scale, bare degrees may be an angle.
    bare = ["°" in claim.mention.units for claim in (top, *others)]
    if bare[0] and not all(bare) and not state and top.strength == Strength.FITTING:
        return False
    # "Down to 105 °C by then" makes the higher figure one of the past.
    words = (word for c in others for word in c.clause.up_to_figure(board.place_of(c.mention), -1))
    if any(word.means("cooled") for word in words):
        return False
    around = all(frames.get(other) == "around" for other in states)
    return not _unknown_subject(board, top, state in ("goods", "running") or bool(state and around))


def _unknown_subject(board: Board, claim: Claim, placed: bool) -> bool:
    """Whether the figure may belong to a word that is not understood: "the lehr is at 560 °C"."""
    # Of known goods, only an unknown treatment is in doubt: "cans are retorted at 121 °C".
    endings = tuple(board.knowledge.compiled.grammar["participle"]) if placed else ""
    for step, reach in _SUBJECT_REACH.items():
        words = claim.clause.up_to_figure(board.place_of(claim.mention), step)
        own = takewhile(lambda word: not word.means("but", "and"), words)
        near = [word for word in own if not word.is_glue][:reach]
        if any(_is_unknown(word) and word.key.endswith(endings) for word in near):
            return True
    return False


def unknown_owner(board: Board, claim: Claim) -> Mention | None:
    """As the wort is in "a pump for wort at 98 °C"."""
    at = board.place_of(claim.mention)
    link, word = claim.clause.beside(at, -1), claim.clause.beside(at, -2)
    linked = link and link.means("at", "of", "with") and not claim.mention.state
    return word if linked and word and _is_unknown(word) else None


def loose_unit(board: Board, claim: Claim) -> Mention | None:
    """A unit beside an unnamed weight may make a rate of it: "24 kg to every running metre"."""
    compiled, at = board.knowledge.compiled, board.place_of(claim.mention)
    weight = any(compiled.units[unit].kind == "mass" for unit in claim.mention.units)
    near = [word for step in (-1, 1) for word in claim.clause.up_to_figure(at, step)]
    for word in near if weight and claim.strength == Strength.FITTING else ():
        if _is_unknown(word) and len(word.key) > 2 and word.key in compiled.unit_words:
            return word
    return None


def loose_denial(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """A denial that follows a name, and fits nothing else: "a curve is not envisaged"."""
    if claim.mention.denied or not (spec.kind == "flag" or spec.reading.sought or spec.many):
        return None
    clause = claim.clause
    following = clause.side(board.place_of(claim.mention), 1)
    words = list(takewhile(lambda word: not (word.input or word.means("and", "but")), following))
    # It may come after a comma: "cutting is done by hand, not on the belt".
    after = board.following(clause)
    at_end = words[-1:] == clause.mentions[-1:]
    if (
        at_end
        and after
        and after.sentence == clause.sentence
        and after.mentions[0].means("negation")
    ):
        clause, words = after, words + after.mentions[:1]
    denial = next((word for word in words[1:] if word.means("negation", "denial")), None)
    if denial is None:
        return None
    around = [*clause.side(board.place_of(denial), -1), *clause.side(board.place_of(denial), 1)]
    fits = any(_is_denied_value(word) or word.means("bound", "asks_resistance") for word in around)
    return None if fits and denial.used else denial


def _is_denied_value(word: Mention) -> bool:
    return word.denied and not _is_unknown(word) and is_value(word)


def ask_about_strays(board: Board) -> None:
    """A left-over figure is asked about, if its unit is that of an input which has but one."""
    specs = [spec for spec in board.number_inputs if spec.reading.single]
    for mention in (mention for clause in board.clauses for mention in clause.mentions):
        if not mention.is_figure or mention.input or mention.used or mention.in_label:
            continue
        spec = next((s for s in specs if {*mention.units} <= {*s.reading.takes}), None)
        if spec and mention.units and board.is_usual(mention, spec):
            mention.input = spec.name
            board.request.inputs.pop(spec.name, None)
            board.request.unclear.setdefault(
                spec.name,
                f"{spec.name}: it is not clear what {quoted(board.typed(mention))} is. "
                f"{spec.question}",
            )
