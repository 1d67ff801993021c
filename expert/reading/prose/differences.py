"""Figures that give a change to another, and no value: "10 °C warmer", "longer by 3 m"."""

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import plain
from expert.reading.prose.claims import Board
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.quantities.units import convert
from expert.reading.wording import exactly

_FARTHEST_COMPARED = 6


def take_steps(board: Board, figures: list[Figure]) -> None:
    for figure in (figure for figure in figures if figure.mention.units and not board.stated):
        specs = (spec for spec in board.number_inputs if board.suits(figure.mention, spec))
        # The input that the figure went to is tried first.
        for spec in sorted(specs, key=lambda spec: spec is not figure.spec):
            if sign := _direction(board, figure, spec):
                board.steps.append((spec, figure.mention, sign * step(board, figure.mention, spec)))
                figure.spec, figure.mention.input = None, spec.name
                break


def step(board: Board, figure: Mention, spec: Input) -> float:
    """A difference of temperatures has no offset."""
    unit = board.unit_for(figure, spec) or spec.unit
    return board.size(figure, spec) - convert(board.knowledge.compiled, 0, unit, spec.unit)


def comparison(board: Board, word: Mention | None, spec: Input) -> int:
    """The sign of "more" or "narrower". It is looked up as typed, since its stem has none."""
    typed = plain(board.typed(word)).partition(" ")[0] if word else ""
    for sign, names in ((1, spec.reading.more), (-1, spec.reading.less)):
        words = set(map(plain, names))
        # "Schwer" only looks like "schwerer".
        if typed.endswith("er") and typed in words - {spec.name} and f"{typed}er" not in words:
            return sign
    rows = board.knowledge.catalogue.facts("_steps")
    return next((int(row[1]) for row in rows if typed in map(plain, row[2])), 0)


def _direction(board: Board, figure: Figure, spec: Input) -> int:
    clause, hints = figure.clause, spec.reading
    before, after = (clause.beside(figure.at, side) for side in (-1, 1))
    by = before and before.means("step_by")
    near = [clause.next_word(figure.at, -1), after]
    near += clause.mentions[max(figure.at - REACH, 0) : figure.at + REACH] if by else []
    # Of a tolerance, the upper end is the one that can do harm.
    if any(word and word.means("spread") for word in near) and not figure.mention.low:
        return 1
    for sign, role in ((1, "growing"), (-1, "shrinking")):
        own_size = hints.across or (spec is figure.spec and not hints.level_from)
        if by and own_size and any(word.means(role) for word in figure.around()):
            return sign
    own = spec is figure.spec and not figure.mention.low
    if not (own or hints.more):
        return 0
    named = after and plain(board.typed(after)).partition(" ")[0] in map(
        plain, (*hints.more, *hints.less)
    )
    # "The discharge is 2 m higher" states the rise itself.
    if hints.level_from or not (own or named):
        return 0
    # In "1450 rpm less 3 %", the word belongs to the next figure.
    if (
        (following := clause.beside(figure.at, 2))
        and following.is_figure
        and after
        and after.means("less")
    ):
        return 0
    sign = comparison(board, after, spec) or int(bool(after and after.means("in_excess")))
    return sign or (_from_a_level(figure, spec) if hints.range_from else 0)


def _from_a_level(figure: Figure, spec: Input) -> int:
    """As in "20 °C above ambient", or "55 °C plus 10 °C"."""
    clause, at = figure.clause, figure.at
    earlier, before, after = (clause.beside(at, side) for side in (-2, -1, 1))
    added = earlier and earlier.units and before and (before.key == "+" or before.means("plus"))
    if added or (after and after.means("reserve")):
        return 1
    level = clause.next_word(at + 1, 1)
    if not (after and level and (level.has("cue", spec.relation) or level.units)):
        return 0
    alike = not level.units or {*level.units} & {*figure.mention.units}
    return int(after.means("over")) - int(after.means("under")) if alike else 0


def follow_steps(board: Board) -> None:
    inputs = board.request.inputs
    for spec, figure, size in board.steps:
        typed = board.quote(figure)
        first = next((s.name for s in board.number_inputs if s.reading.next == spec.name), "")
        # "The other shaft is 4 mm thicker" has only one reading.
        if first in inputs and spec.name not in inputs:
            settle_on(board, spec, typed, inputs[first][0][0] + size)
            continue
        compared = _compared_with(board, figure)
        # So has "2 m shorter than the 14 m one", and "5 °C more than before" changes nothing.
        if spec.name in inputs and any(
            word.is_figure and word.input == spec.name for word in compared
        ):
            settle_on(board, spec, typed, inputs[spec.name][0][0] + size)
            continue
        if spec.name in inputs and any(
            word.means("old", "new", "destination") for word in compared
        ):
            continue
        # "At times 6 degrees more" is more than the usual figure.
        alike = (s for s in board.number_inputs if s.unit == spec.unit and s.reading.range_from)
        spec = spec if spec.name in inputs else next(alike, spec)
        base = [entry[0] for entry in inputs.get(spec.name, ())]
        why = Message("{typed} is a difference.", typed=typed)
        board.doubt(spec, typed, (*base, *(b + size for b in base)), why)


def _compared_with(board: Board, figure: Mention) -> list[Mention]:
    words = list(board.clause_of(figure).side(board.place_of(figure), 1))[:_FARTHEST_COMPARED]
    than = board.knowledge.compiled.grammar["than"]
    return words[1:] if any(word.key.rpartition(" ")[2] in than for word in words[:2]) else []


def settle_on(board: Board, spec: Input, words: str, value: float) -> None:
    """Take a figure that is worked out from the words, and say so."""
    if not spec.accepts(value):
        board.doubt(spec, words, ())
        return
    board.request.inputs[spec.name] = [(tidy(value),)]
    figure = exactly(tidy(value), spec.unit)
    board.note(
        Message(
            "From {words}, the {label} is taken as {figure}.",
            words=words,
            label=Term(spec.label),
            figure=figure,
        )
    )
