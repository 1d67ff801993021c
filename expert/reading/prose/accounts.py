"""The last of stage 4: a figure stands only if the numbers and factors around it are accounted for.

Whatever is left of its sentence that could scale it, add to it or stand in its place makes a doubt.
"""

from functools import cached_property
from itertools import takewhile

from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.words import plain
from expert.reading.prose.claims import Board
from expert.reading.prose.counts import check_load
from expert.reading.prose.differences import comparison, settle_on
from expert.reading.prose.mentions import REACH, Clause, Mention
from expert.reading.prose.tokens import dictionary

_NEAR = 4
_PERIODS = ("per_shift", "per_day", "per_week", "per_month", "per_year", "counted", "every", "per")
_OTHER_THINGS = ("part", "room", "other_measure", "equipment", "reference", "courtesy", "trailing")


def check_accounts(board: Board) -> None:
    check_load(board)
    for clause in () if board.stated else board.clauses:
        for at, word in enumerate(clause.mentions):
            if word.input:
                _check_share(board, clause, at)
            elif not (word.denied or word.in_label or clause.quoted):
                _Leftover(board, clause, at).weigh()


def _given(board: Board, word: Mention | None) -> Input | None:
    """The input whose value the word is, if it is a figure."""
    spec = board.topic.inputs.get(word.input) if word and word.is_figure else None
    return spec if spec and spec.kind == "number" and spec.name in board.request.inputs else None


def _check_share(board: Board, clause: Clause, at: int) -> None:
    """A load "per lane" is a part of the whole, in a number that may not be given."""
    figure = clause.mentions[at]
    spec = _given(board, figure)
    link, thing = (*(w for w in clause.side(at, 1) if not w.used or w.is_figure), None, None)[:2]
    if not (spec and spec.reading.displaces and link and thing):
        return
    shifts = link.means("along") and thing.key.endswith(board.knowledge.compiled.grammar["shift"])
    # In "30 kW / IE3", the stroke only parts two things.
    each = link.means("per", "for_each") and not (link.key == "/" and link.gap)
    if shifts or (
        each and not (thing.input or thing.used or thing.is_glue or spec.reading.own_units)
    ):
        thing.used, words = True, board.quote(figure, thing)
        board.doubt(spec, words, (), Message("{words} may be only a part.", words=words))


class _Leftover:
    def __init__(self, board: Board, clause: Clause, at: int) -> None:
        self._board, self._clause, self._at = board, clause, at
        self._word = word = clause.mentions[at]
        self._before, self._after = clause.beside(at, -1), clause.beside(at, 1)
        self._number = board.numeral(word)

    def weigh(self) -> None:
        # A number before "times" is set aside as a count, though it may be a factor.
        if self._word.used and not (self._after and self._after.means("times")):
            return
        if factor := self._factor():
            self._scale(*factor)
        elif self._number and self._ends_a_proportion():
            return
        elif self._number and self._word.is_figure:
            self._rival()
        elif self._number:
            self._stray_numeral()

    @cached_property
    def _last(self) -> Mention | None:
        """The nearest earlier figure of the sentence that gave an input."""
        earlier = self._clause.preceding
        words = [
            *self._clause.side(self._at, -1),
            *(earlier.mentions[:-REACH:-1] if earlier else ()),
        ]
        return next((word for word in words if word.is_figure and word.input), None)

    @property
    def _is_reserve(self) -> bool:
        return any(word and word.means("reserve") for word in (self._before, self._after))

    def _value(self, spec: Input) -> float:
        return float(self._board.request.inputs[spec.name][0][0])

    def _factor(self) -> tuple[float, int, bool] | None:
        """Its size, where its words end, and whether it needs no word for what it scales."""
        word, after, at = self._word, self._after, self._at
        if word.units == ("%",):
            return self._share(word.numbers[0] / 100)
        if self._number and not word.units and after and after.means("times"):
            return self._number, at + 1, False
        if word.is_figure:
            return (word.numbers[0], at, False) if word.is_fraction and not word.units else None
        keys = (word.key, word.key.partition(" ")[0], plain(self._board.typed(word)))
        factor = next(filter(None, map(dictionary(self._board.knowledge).multiples.get, keys)), 0)
        if not factor:
            return None
        lead = self._clause.words_before(at)[:1]
        # "Turned down to a third" ends its clause, and "to the third floor" does not.
        aimed = not after and any(w.means("to", "replaced_by") for w in lead)
        return factor, at, aimed or word.means("scaling")

    def _share(self, share: float) -> tuple[float, int, bool] | None:
        after, lead = self._after, self._clause.words_before(self._at)[:2]
        signs = (comparison(self._board, after, spec) for spec in self._board.number_inputs)
        added = any(w.means("another", "growing") for w in lead) or self._is_reserve
        if sign := next(filter(None, signs), 0) or added - any(
            w.means("shrinking", "less") for w in lead
        ):
            return 1 + sign * share, self._at, True
        return (share, self._at, False) if after and after.means("of") else None

    def _scale(self, factor: float, end: int, alone: bool) -> None:
        board, clause = self._board, self._clause
        following = list(clause.side(end, 1))[: _NEAR + 1]
        if not alone and any(
            word.means(*_PERIODS) or board.is_rate(word) for word in following[:1]
        ):
            return
        # "Twice as wide as our 300 mm one" has only one reading.
        named = self._compared(following[:2]) or self._named(following[:_NEAR], given=True)
        for word in takewhile(lambda w: not w.means("at", "with", "during"), clause.side(end, 1)):
            if (spec := _given(board, word)) and word is not following[0] and named in (None, spec):
                self._word.input = spec.name
                settle_on(board, spec, board.quote(self._word, word), self._value(spec) * factor)
                return
            # One unknown word may describe it: "double the usual 20 kg".
            says_whose = word.has("cue") or word.has("owner") or word.means("old")
            says_whose = says_whose or (word in following[1:2] and following[0].means("article"))
            if not (word.is_glue or says_whose or _compares(board, word)):
                break
        pointed = alone or any(word.means("scaled") for word in following[:2])
        pointed = pointed or self._word.key.endswith(board.knowledge.compiled.grammar["scaled"])
        if named and self._is_stretch_of(named, factor, following):
            return
        if self._derive(factor, named, following) or not (named or pointed):
            return
        earlier = self._clause.up_to_figure(self._at, -1)[:_NEAR]
        spec = named or self._named(earlier, given=True) or _given(board, self._last)
        # A reserve that stands by itself is one on the load.
        if self._is_reserve and self._last not in [*clause.side(self._at, -1)]:
            loads = (s for s in board.number_inputs if s.reading.takes and s.reading.displaces)
            spec = next((s for s in loads if s.name in board.request.inputs), None)
        if spec:
            self._word.input = spec.name
            words = board.quote(self._word, *following[:2])
            why = Message("{words} may change the figure.", words=words)
            board.doubt(spec, words, (self._value(spec), self._value(spec) * factor), why)

    def _is_stretch_of(self, whole: Input, factor: float, following: list[Mention]) -> bool:
        """As "half the length accumulating" is, where "the whole length" would be understood."""
        board, near = self._board, [*following, *self._clause.up_to_figure(self._at, -1)[:_NEAR]]
        for word in near if factor < 1 else ():
            for spec in board.named_by(word, "cue"):
                if whole.name in spec.reading.stands_for and spec.name not in board.request.inputs:
                    self._word.input, words = spec.name, board.quote(self._word, word)
                    settle_on(board, spec, words, self._value(whole) * factor)
                    return True
        return False

    def _compared(self, words: list[Mention]) -> Input | None:
        """The input that "twice as fast" is about, if only one has that word."""
        keys = {word.key.rpartition(" ")[2] for word in (self._word, *words)}
        given = (s for s in self._board.number_inputs if s.name in self._board.request.inputs)
        specs = [spec for spec in given if keys.intersection(map(plain, spec.reading.more))]
        return specs[0] if len(specs) == 1 else None

    def _named(self, words: list[Mention], given: bool) -> Input | None:
        board = self._board
        for word in (word for word in words if not (word.used or word.is_glue)):
            for spec in board.named_by(word, "cue"):
                # "Belt" names a weight too, but only before a figure.
                if (
                    spec.unit
                    and not word.has("topic")
                    and (spec.name in board.request.inputs) == given
                ):
                    return spec
        return None

    def _derive(self, factor: float, base: Input | None, following: list[Mention]) -> bool:
        """An input that is given as a multiple of another: "peaks of three times the torque"."""
        board = self._board
        earlier = [*self._clause.up_to_figure(self._at, -1)[:_NEAR], *self._clause.label]
        spec = self._named(earlier, given=False)
        if not spec or spec.reading.takes or spec.name in board.request.unclear:
            return False
        alike = (s for s in board.number_inputs if s.unit == spec.unit and s.reading.takes)
        base = base or next((s for s in alike if s.name in board.request.inputs), None)
        self._word.input, words = spec.name, board.quote(self._word, *following[:_NEAR])
        if base and base.unit == spec.unit and not base.reading.range_from:
            settle_on(board, spec, words, self._value(base) * factor)
        else:
            board.doubt(spec, words, (), Message("{words} gives no figure.", words=words))
        return True

    def _rival(self) -> None:
        """A figure that nothing else owns may add to the one before it, or take its place."""
        board, word, last = self._board, self._word, self._last
        spec = _given(board, last)
        if not (spec and last and board.suits(word, spec)):
            return
        value = self._value(spec)
        if self._is_a_change_of(last):
            word.input = spec.name
            board.doubt(spec, board.quote(last, word), (value, self._in_unit_of(last, spec)))
        if word.input or not spec.reading.takes:
            return
        # It shares the other's unit: "12 m/min, at times 18".
        size = board.size(word, spec) if word.units else self._in_unit_of(last, spec)
        before = self._before
        if before and (before.means("less") or (before is last and size < 0)):
            size = value - abs(size)
        elif not word.units and (sign := comparison(board, self._after, spec)):
            if any(other.means("than") for other in self._clause.side(self._at, 1)):
                return
            size = value + sign * word.numbers[0]
        elif before and before.means("in_addition") and (word.units or not self._is_owned()):
            size = value + (size if word.units else word.numbers[0])
        elif (
            self._is_owned()
            or not (spec.usual or (0, 0))[0] <= size
            or not value / 3 < size < value * 3
        ):
            return
        word.input, words = spec.name, board.quote(last, word)
        board.doubt(spec, words, (value, size))

    def _is_a_change_of(self, last: Mention) -> bool:
        """As the 30 is in "from 5 starts an hour to 30"."""
        lead = self._board.clause_of(last).beside(self._board.place_of(last), -1)
        link, after = self._before, self._after
        counts = self._word.units or (after and (after.is_strange or after.has("word")))
        return bool(
            lead and lead.means("from") and link and link.means("replaced_by") and not counts
        )

    def _in_unit_of(self, other: Mention, spec: Input) -> float:
        alike = Mention("figure", 0, 0, numbers=self._word.numbers, units=other.units)
        return self._board.size(alike, spec)

    def _is_owned(self) -> bool:
        """Whether a word beside it may be the thing that it counts or measures."""
        near = [*self._clause.up_to_figure(self._at, -1)[:_NEAR], *self._clause.label]
        following = self._clause.up_to_figure(self._at, 1)[:_NEAR]
        # What follows "when" tells the occasion.
        near += following if not (following and following[0].means("during", "every")) else []
        return any(
            w.is_strange
            or w.has("word")
            or w.has("topic")
            or w.means(*_OTHER_THINGS)
            or (w.has("cue") and not (w.used or w.is_glue))
            for w in near
        )

    def _ends_a_proportion(self) -> bool:
        """What "rises one metre in ten" rises by more than one."""
        link, figure, after = self._before, self._clause.beside(self._at, -2), self._after
        spec = _given(self._board, figure)
        counts = self._word.units or (after and (after.is_strange or after.means("counted")))
        rises = spec and spec.reading.level_from and not counts
        if not (spec and figure and rises and link and link.key == "in"):
            return False
        self._leave_open(spec, figure)
        return True

    def _leave_open(self, spec: Input, figure: Mention) -> None:
        self._word.input, words = spec.name, self._board.quote(self._word, figure)
        self._board.doubt(spec, words, (), Message("it is not clear what {typed} is.", typed=words))

    def _stray_numeral(self) -> None:
        """A number in words that touches a figure is a part of it: "one metre twenty"."""
        board, word, after = self._board, self._word, self._after
        spelled = after if after and after.key.isalpha() and not after.gap.strip() else None
        ends = self._before if not (after and (after.is_strange or after.has("word"))) else None
        for figure in (spelled, ends if self._number != 1 and not word.gap.strip() else None):
            if figure and (spec := _given(board, figure)) and figure.key.isalpha():
                self._leave_open(spec, figure)


def _compares(board: Board, word: Mention) -> bool:
    return word.means("over", "under") or any(
        comparison(board, word, spec) for spec in board.number_inputs
    )
