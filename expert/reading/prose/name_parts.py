"""The figures that stand with a name, as a chemical's strength and temperature do."""

from collections import Counter

from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.mentions import Mention

_MOST_FIGURES = 3


def set_further_names_apart(board: Board) -> None:
    """A second chemical goes to its list now, so that the strength beside it goes with it."""
    for spec in board.topic.inputs.values():
        further, claims = board.topic.inputs.get(spec.reading.several), board.claims.get(spec.name)
        firm = [c for c in claims or () if c.strength > Strength.SUGGESTED]
        if further and further.parts and claims and len({c.mention.age for c in firm}) == 1:
            lead = leading(firm)
            rest = {claim for claim in firm if claim.entry != lead.entry}
            board.claims[spec.name] = [claim for claim in claims if claim not in rest]
            for claim in (claim for claim in claims if claim in rest):
                claim.entry, claim.mention.input = (*claim.entry, *[None] * len(further.parts)), ""
                board.claim(further, claim)


def leading(claims: list[Claim]) -> Claim:
    """Of names in a list the first leads; of names in a story, the one that it arrives at."""
    claims = sorted(claims, key=lambda claim: claim.mention.start)
    lead = claims[0]
    for claim in claims:
        opens = next(word for word in claim.clause.mentions if not word.is_figure) is claim.mention
        # One that comes with its figures does not yield to one that is named in passing.
        passing = _has_a_figure(lead) and not _has_a_figure(claim)
        if claim.clause is not lead.clause and not (opens or passing or claim.mention.in_label):
            lead = claim
    return lead


def _has_a_figure(claim: Claim) -> bool:
    return any(word.is_figure for word in claim.clause.mentions)


def give_parts(board: Board, figures: list[Figure]) -> None:
    by_mention = {figure.mention: figure for figure in figures}
    counts = Counter(figure.spec.name for figure in figures if figure.spec)
    for spec in board.topic.inputs.values():
        claims = sorted(board.claims.get(spec.name, ()), key=lambda claim: -claim.strength)
        for position, (part, unit) in enumerate(spec.parts.items(), 1):
            taker = Input("", name=f"{spec.name} {part}", unit=unit)
            for beside in (_figure_before, _figures_after):
                for claim in (claim for claim in claims if claim.entry[position] is None):
                    near = (by_mention[m] for m in beside(board, claim) if m in by_mention)
                    fitting = (f for f in near if _is_part(board, f, taker, spec, counts))
                    if found := next(fitting, None):
                        _give(board, claim, position, found, taker, spec)


def _give(board: Board, claim: Claim, at: int, figure: Figure, taker: Input, spec: Input) -> None:
    ends = [board.number(m, taker, spec.name) for m in (figure.mention, figure.mention.low) if m]
    value = max((end for end in ends if end is not None), default=None)
    claim.entry = (*claim.entry[:at], value, *claim.entry[at + 1 :])
    # A cleaner's temperature is the cleaning's too, so that figure stays with its input.
    if not (figure.spec and figure.spec.name in spec.reading.shares):
        figure.mention.input = spec.name


def _is_part(board: Board, figure: Figure, taker: Input, spec: Input, counts: Counter[str]) -> bool:
    mention = figure.mention
    if mention.input or mention.used or figure.foreign or not board.unit_for(mention, taker):
        return False
    if figure.spec is None or spec.reading.only_named:
        return True
    # It is the name's own only where another figure is left for the input.
    another = counts[figure.spec.name] > 1 or (
        figure.spec.name in board.stated and figure.spec.name not in spec.reading.shares
    )
    unnamed = figure.strength == Strength.FITTING and mention.state not in (
        "running",
        "room",
        "goods",
    )
    return another and (unnamed or figure.spec.name in spec.reading.shares)


def _figure_before(board: Board, claim: Claim) -> list[Mention]:
    """As in "2 % caustic" or "a 2 % solution of caustic"."""
    for word in claim.clause.side(board.place_of(claim.mention), -1):
        if word.is_figure:
            return [] if board.measures(word, "temperature") else [word]
        if not (word.means("form", "of", "qualifier", "medium") or word.key in ("", "%")):
            break
    return []


def _figures_after(board: Board, claim: Claim) -> list[Mention]:
    """Those up to the next name, and those that follow alone over a comma."""
    clause, found = claim.clause, list[Mention]()
    for word in clause.side(board.place_of(claim.mention), 1):
        if word.means("and", "but") or (word.input and word.has("word") and not word.is_figure):
            return found
        found += [word] if word.is_figure else []
    following = board.following(clause)
    while following and following.sentence == clause.sentence and len(found) < _MOST_FIGURES:
        words = [
            w for w in following.mentions[:6] if not (w.is_glue or w.has("cue") or w.means("form"))
        ]
        if not words or not all(word.is_figure for word in words):
            break
        # "bleach, 20 °C" may be the line's temperature, but "bleach, 2 %, 20 °C" is not.
        found += [word for word in words if found or not board.measures(word, "temperature")]
        following = board.following(following)
    return found
