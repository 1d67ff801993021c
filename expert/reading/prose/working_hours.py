"""The hours a day, where they are told in shifts or by the clock."""

from itertools import pairwise

from expert.reading.prose.claims import Board
from expert.reading.prose.differences import settle_on
from expert.reading.prose.mentions import REACH, Clause, Mention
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
