"""Jobs that share their sentences: "two pumps of 9.2 and 18.5 kW respectively"."""

import re
from itertools import takewhile

from expert.core.words import plain
from expert.reading.positions.jobs import Job, Judge
from expert.reading.positions.passages import Passage
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import Mention

_MOST_JOBS = 4
_NEAR = 3
_LONGEST_TEXT = 800
_TWO_NUMBERS = re.compile(r"\d\D+\d")


def jobs_by_rivals(judge: Judge, text: str, topic: str) -> list[Job]:
    """If the text counts its jobs, each of as many rivals is one's, in the order written."""
    if not (topic and _TWO_NUMBERS.search(text[:_LONGEST_TEXT])) or text[_LONGEST_TEXT:]:
        return []
    text = _each_with_its_unit(judge, text)
    board, signs = judge.reading(text, topic).board, judge.signs(topic)
    words = plain(text)
    count = jobs_counted(judge, board) or 2 * judge.holds(words, "respectively")
    # A second temperature is mostly the same job's, unless the words pair it off.
    paired = count and judge.holds(words, "respectively")
    each = judge.holds(words, "for_each")
    unsettled = signs.naming if each and board.request.unread else board.request.unclear.keys()
    telling = signs.subjects if paired else set(unsettled).intersection(signs.naming)
    found = {name: _rivals(board, name, name in signs.naming) for name in board.topic.inputs}
    # "For each" is said of as many as there are.
    most = max((len(found[name]) for name in telling), default=0)
    count = count or (
        most if each and 1 < most <= _MOST_JOBS else 2 * _speaks_of_both(judge, board)
    )
    if not count or not any(len(found[n]) == count and found[n][0].is_figure for n in telling):
        return []
    rivals = [said for said in found.values() if len(said) == count]
    texts = (
        _without(board, {word for said in rivals for word in said if word is not said[number]})
        for number in range(count)
    )
    return [judge.under(Passage([own], fixed=1), topic) for own in texts]


def _each_with_its_unit(judge: Judge, text: str) -> str:
    """In "11, 18.5 and 30 kW", the last figure's unit is that of all."""
    number, joint = r"\d+(?:[.,]\d+)?", "|".join(judge.words.written["joint"])
    row = rf"(?<![\w.,])((?:{number}, )*)({number})( (?:{joint})\.? {number} ?)([^\s,.;]+)"

    def spelled_out(found: re.Match[str]) -> str:
        first, second, last, unit = found.groups()
        linked = first.replace(", ", f" {unit} / ") + f"{second} {unit}{last}{unit}"
        return linked if judge.is_unit(unit.lower()) else found[0]

    return re.sub(row, spelled_out, text)


def _speaks_of_both(judge: Judge, board: Board) -> bool:
    openings = (clause.mentions[:_NEAR] for clause in board.clauses if not clause.preceding)
    return any(
        words[0].means("both") and judge.is_of_all(" ".join(word.key for word in words))
        for words in openings
    )


def jobs_counted(judge: Judge, board: Board, vaguely: bool = True) -> int:
    """Unless `vaguely`, "three things" do not count."""
    for clause in board.clauses:
        for at, word in enumerate(clause.mentions):
            number = 0 if word.units or word.used else board.numeral(word) or 0
            things = clause.up_to_figure(at, 1)[:_NEAR] if 1 < number <= _MOST_JOBS else []
            for thing in takewhile(lambda other: not other.means("definite"), things):
                named = thing.input in judge.naming and not board.is_goods(thing)
                key = thing.key.partition(" ")[0]
                several = {key, plain(board.typed(thing))} & judge.words["several"]
                product = judge.is_product(key) or key in judge.words["plural"]
                if named or product or (several and vaguely):
                    return int(number)
    return 0


def _rivals(board: Board, name: str, naming: bool) -> list[Mention]:
    """What was said of the input, whether or not it has been taken."""
    spec = board.topic.inputs[name]
    words = board.mentions()
    if spec.kind == "number":
        own = {name, spec.reading.range_from or name}
        return [word for word in words if word.units and not word.low and _is_for(board, word, own)]
    names = {word.value_in(spec.choices): word for word in words if naming and not word.denied}
    return [word for value, word in names.items() if value]


def _is_for(board: Board, figure: Mention, names: set[str]) -> bool:
    taker = board.taker_of(figure)
    return (figure.input or (taker and taker.name)) in names


def _without(board: Board, words: set[Mention]) -> str:
    """The text without them, and without the "and" that links one to its rival."""
    gone: set[int] = set()
    for word in words:
        clause, at = board.clause_of(word), board.place_of(word)
        beside = (clause.beside(at, step) for step in (-1, 1))
        link = next((other for other in beside if other and other.links), word)
        span = board.text.span(min(word.start, link.start), max(word.end, link.end))
        gone.update(range(*span))
    return "".join(char for at, char in enumerate(board.text.typed) if at not in gone)
