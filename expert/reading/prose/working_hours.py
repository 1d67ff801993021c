"""The hours a day, where they are told in shifts, by the clock or by the week."""

from itertools import pairwise

from expert.core.messages import Message
from expert.core.topics import Input
from expert.reading.prose.claims import Board
from expert.reading.prose.differences import settle_on
from expert.reading.prose.mentions import CLEANING, REACH, Clause, Mention
from expert.reading.quantities.numerals import value_of

_DAY, _NOON = 24, 12
_Found = tuple[float, list[Mention]] | None


def take_hours(board: Board) -> None:
    spec = board.topic.inputs.get("hours")
    for clause in board.clauses if spec else ():
        found = _of_shifts(board, clause) or _by_the_clock(clause)
        if spec and found and all(word.input in ("", spec.name) for word in found[1]):
            hours, words = found
            words[0].input = spec.name
            board.request.taken.pop(spec.name, None)
            settle_on(board, spec, board.quote(*words), hours)
    for clause in board.clauses if spec else ():
        if spec and spec.name not in board.request.inputs.keys() | board.request.unclear.keys():
            _over_days(board, spec, clause)


def _over_days(board: Board, spec: Input, clause: Clause) -> None:
    """As in "80 hours a week", which does not say on how many days."""
    periods, words = board.knowledge.catalogue.facts("_working_days"), clause.mentions
    for figure, unit, period in zip(words, words[1:], words[2:], strict=False):
        timed = "h" in board.knowledge.compiled.unit_words.get(unit.key, ())
        if not (figure.is_figure and timed) or figure.input or figure.state in CLEANING:
            continue
        for days in (days for _, role, days in periods if period.means(role)):
            figure.input, typed = spec.name, board.quote(figure, period)
            why = Message("{typed} may be spread over {days:or} days.", typed=typed, days=days)
            hours = [min(figure.numbers[0] / count, _DAY) for count in days]
            if min(hours) == _DAY:
                settle_on(board, spec, typed, _DAY)
            else:
                board.doubt(spec, typed, hours, why)


def _of_shifts(board: Board, clause: Clause) -> _Found:
    """As in "two shifts of 10 hours", or "two 10-hour shifts"."""
    compiled, lexicon = board.knowledge.compiled, board.knowledge.lexicon
    keys = [(key, word) for word in clause.mentions[: 2 * REACH] for key in word.key.split()]
    shift = next((at for at, (key, _) in enumerate(keys) if key in compiled.grammar["shift"]), 0)
    numbers = {
        at: word.numbers[0] if word.is_figure else value_of(lexicon, key) or 0
        for at, (key, word) in enumerate(keys[:-1])
        if shift and not (word.units or word.means("article"))
    }
    timed = next((at for at in numbers if "h" in compiled.unit_words.get(keys[at + 1][0], ())), -1)
    count = shift - 1 if timed > shift else timed - 1
    hours = numbers.get(count, 0) * numbers.get(timed, 0)
    return (hours, [keys[at][1] for at in (count, timed + 1, shift)]) if hours else None


def _by_the_clock(clause: Clause) -> _Found:
    """As in "it runs from 6 am to 10 pm". An office has such hours too, but does not run."""
    words = clause.mentions[: 2 * REACH]
    times = [
        (
            end.numbers[0] + _NOON * (clock.means("afternoon") and end.numbers[0] < _NOON),
            figure,
            clock,
        )
        for figure, clock in pairwise(words)
        if figure.is_figure and not figure.units and clock.means("clock")
        for end in filter(None, (figure.low, figure))
    ]
    if len(times) != 2 or not any(word.means("operates") for word in words):
        return None
    (start, first, _), (end, _, last) = times
    return (end - start) % _DAY or _DAY, [first, last]
