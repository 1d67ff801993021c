"""Stage 4, for figures: the words beside a figure, or its label, name its input."""

from itertools import dropwhile

from msgspec import Struct
from msgspec.structs import replace

from expert.core.topics import Input
from expert.core.words import plain
from expert.reading.prose.claims import Board, Strength
from expert.reading.prose.mentions import REACH, Clause, Mention

# What words such as "gap" or "humidity" can be the measure of.
_MEASURED = {"length", "share", "stress"}
_CLAUSES_IN_REACH = 5


class Figure(Struct, eq=False):
    mention: Mention
    clause: Clause
    at: int
    spec: Input | None = None
    strength: Strength = Strength.FITTING
    cue: Mention | None = None
    # The input that it goes to if another figure fills the usual one.
    second: Input | None = None
    # Whether a word names it as something that no input takes.
    foreign: bool = False

    def name(self, spec: Input, strength: Strength = Strength.NAMED) -> None:
        self.spec, self.strength = spec, max(self.strength, strength)

    def around(self) -> list[Mention]:
        return [*self.clause.up_to_figure(self.at, -1), *self.clause.up_to_figure(self.at, 1)[:3]]

    def sentence(self, board: Board) -> list[Mention]:
        """The words of its clause, and of those near it in the same sentence."""
        clauses = [board.following(self.clause), self.clause]
        while len(clauses) < _CLAUSES_IN_REACH and (last := clauses[-1]):
            clauses.append(last.previous)
        near = (c for c in clauses if c and c.sentence == self.clause.sentence)
        return [word for clause in near for word in clause.mentions[: 2 * REACH]]


def _only_links(word: Mention) -> bool:
    return word.is_glue or word.means("apiece", "of")


class Cues:
    def __init__(self, board: Board) -> None:
        self._board = board
        # A word names one figure only, unless it is a label.
        self._spent: set[Mention] = set()

    def follow(self, figure: Figure) -> None:
        clause, mention = figure.clause, figure.mention
        if self._counts_or_insists(figure) or self._sizes_a_part(figure):
            return
        # In "wide enough for two 250 mm trays", the two is no width.
        counted = clause.beside(figure.at, 1)
        if counted and counted.count is mention and not mention.key.isdecimal():
            return
        # Nor is that of "two Habix" a size.
        if counted and counted.has("topic") and not mention.units and mention.key.isalpha():
            return
        parts = (word for s in self._board.number_inputs for word in s.reading.adds_up)
        if counted and not mention.units and counted.key in map(plain, parts):
            link = clause.beside(figure.at, 2)
            if (link and link.means("of")) or not self.cued(counted, mention):
                return
        # "70 % ethanol" is a strength, whatever word stands before it.
        if mention.units == ("%",) and counted and counted.input and not counted.has("cue"):
            return
        left = [word for word in clause.up_to_figure(figure.at, -1) if not word.in_label]
        # "A 30 m conveyor" says whose it is, unless a word close by says more.
        thing = clause.beside(figure.at, 2) if counted and counted.has("word") else counted
        if mention.units and thing and thing.has("topic"):
            left = _close(left)
        right = self._own_right(figure)
        label = list(reversed(clause.label))
        # Under the heading "Belt A", not every weight is the belt's.
        if clause.mentions[: len(label)] != clause.label:
            label = [word for word in label if not word.has("topic")]
        # In "wie hoch ist der Bandzug bei 20 m Länge", the word after it is much the nearer.
        measure = any(word.means("other_measure") for word in left) and not (
            right and right[0].means("trailing")
        )
        far = (measure or self._names(left, mention)) and not self._names(_close(left), mention)
        near = (_close(left) if far and self._names(right[:1], mention) else left, right, label)
        # A figure that could be many things needs its word close by: "a 10° slope", "600 wide".
        if not mention.units or "°" in mention.units or self._board.is_rate(mention):
            near = (_close(left), _close(right), label if _opens_value(self._board, figure) else [])
        if not mention.units and right and (right[0].kind == "unknown" or right[0].has("word")):
            # It may count the next word, unless it directly follows the name of a pure number.
            # So with a sign that touches it, as in "Ø65".
            cues = [(word, self.cued(word, mention)) for word in left[:1]]
            pure = [word for word, spec in cues if spec and not (spec.unit and mention.gap)]
            near = (pure, [], near[2])
        trailing = [word for word in near[1][:2] if word.means("trailing")]
        if left and left[0].means("part") and not self.cued(left[0], mention):
            trailing = []
        # In "bearings 900 mm apart", the word before says what is apart. Shafts have a gap.
        before = clause.next_word(figure.at, -1)
        apart = self.cued(before, mention) if before and before in left else None
        if apart and not apart.reading.next:
            trailing = [word for word in trailing if not word.means("other_measure")]
        # In "the shafts are 0.3 mm out of line", the figure is too small for a shaft.
        for words in sorted((trailing, *near), key=lambda words: self._misfit(words, mention)):
            if self._name_by(figure, words):
                break
        if not figure.foreign and (figure.spec is None or figure.spec.reading.next):
            self._find_owner(figure, left, right, label)

    def _names(self, words: list[Mention], figure: Mention) -> bool:
        return any(self.cued(word, figure) for word in words)

    def _misfit(self, words: list[Mention], figure: Mention) -> tuple[bool, bool]:
        spec = next(filter(None, (self.cued(word, figure) for word in words)), None)
        unusual = spec and not self._board.is_usual(figure, spec)
        return bool(unusual), bool(spec and spec.unit and not figure.units)

    def cued(self, word: Mention, figure: Mention, role: str = "cue") -> Input | None:
        """The input that the word names and the figure suits, a usual value first."""
        board = self._board
        if word in self._spent or not word.has(role):
            return None
        specs = board.named_by(word, role)
        for spec in specs:
            other = board.topic.inputs.get(spec.reading.or_as)
            specs += [other] if other and other not in specs else []
        fitting = [s for s in specs if board.suits(figure, s) and not word.has("owner", s.relation)]
        fitting = [
            spec
            for spec in fitting
            if not spec.reading.follows
            or any(claim.entry[0] for claim in board.claims.get(spec.reading.follows, ()))
        ]
        # "16 on the belt" is a count, and "16 kg on the belt" a load.
        return min(
            fitting,
            key=lambda spec: (
                not board.is_usual(figure, spec),
                bool(spec.unit) != bool(figure.units),
                # "500 mm centres" are those of the goods.
                abs(board.size(figure, spec)) < spec.reading.across_from,
            ),
            default=None,
        )

    def orphan(self, figure: Figure) -> Input | None:
        """The input of a word that has found no figure: "lifts 4 t of onions an hour by 1.5 m"."""
        board, earlier = self._board, figure.clause.previous
        words = figure.sentence(board)
        if earlier and not any(word.is_figure for word in earlier.mentions):
            words += earlier.mentions[-REACH:]
        for word in words if figure.mention.units else ():
            idle = not (word.used or word.input or word.denied or word.is_glue or word.in_label)
            spec = self.cued(word, figure.mention) if idle else None
            general = spec and (spec.reading.takes or spec.reading.owners or word.has("knows"))
            before = word.start < figure.mention.start
            if spec and before and not general and board.is_usual(figure.mention, spec):
                self._spent.add(word)
                return spec
        return None

    def _counts_or_insists(self, figure: Figure) -> bool:
        """ "20 crates" is a count, and "15 kg each" a piece's mass, whatever else stands by."""
        units, after = figure.mention.units, figure.clause.beside(figure.at, 1)
        # "12 beehive boxes"
        if after and after.kind == "unknown":
            after = figure.clause.beside(figure.at, 2)
        for spec in self._board.number_inputs:
            whole = figure.mention.numbers[0] % 1 == 0
            counts = (
                not units
                and whole
                and after
                # A "6-pack" is one piece.
                and after.gap != "-"
                and any(after.has("word", v) for v in spec.reading.counts)
            )
            if (
                counts
                or (spec.reading.counts and self._counts_pieces(figure))
                or any(unit in spec.reading.own_units for unit in units)
            ):
                figure.name(spec)
                return True
        return False

    def _sizes_a_part(self, figure: Figure) -> bool:
        """In "five sections of 2 m each", the figure is a length, and has that count."""
        before = list(figure.clause.side(figure.at, -1))
        thing, count, *_ = *dropwhile(_only_links, before), None, None
        if not (thing and count and self._board.numeral(count)) or count.units or thing.has("yes"):
            return False
        for spec in (spec for spec in self._board.number_inputs if spec.reading.across):
            fits = figure.mention.units and self._board.suits(figure.mention, spec)
            if fits and thing.key in map(plain, spec.reading.adds_up):
                figure.name(spec)
                return True
        return False

    def _counts_pieces(self, figure: Figure) -> bool:
        """Whatever is counted in "30 lugs of 18 kg", the weight is that of one."""
        thing, link, weight = (figure.clause.beside(figure.at, step) for step in (1, 2, 3))
        # "24 15 kg sacks"
        if thing and link and not figure.mention.units and thing.count is figure.mention:
            named = link.is_strange or link.has("word") or link.means("goods", "medium")
            return self._board.is_weight(thing) and named
        if figure.mention.units or not (thing and link and weight):
            return False
        # A German noun shows by its capital, whatever else the word may mean.
        if not (thing.is_strange or self._board.typed(thing).istitle()):
            return False
        return self._board.is_weight(weight) and link.means("of", "article", "at", "to")

    def _own_right(self, figure: Figure) -> list[Mention]:
        """The words after a figure, without those that lead to the next one."""
        right = figure.clause.up_to_figure(figure.at, 1)
        next_at = figure.at + len(right) + 1
        following = figure.clause.beside(next_at, 0)
        for at, word in enumerate(right):
            # In "a 700 mm belt on steel strips", the strips are too far off to own the figure.
            if word.means("and", "but") or (at > 1 and word.means("part")):
                return right[:at]
            # In "30 kg/m² (PP belt, 5 kg/m²)", the bracket is about something else.
            if "(" in word.gap and any(other.has("topic") for other in right[at:]):
                return right[:at]
            # In "250 mm centres on a 300 mm belt", the word is far from the next figure.
            far = not at and any(later.means("article") or not later.is_glue for later in right[1:])
            # In "2 m Höhe auf 7 m Länge", this figure has no other word.
            needed = not at and not self._is_named_before(figure)
            # And in "a 60 ft straight run with a 30 in belt", the next figure has its own thing.
            closed = [w.means("with") for w in right[at + 1 : at + 2]] == [True] and right[at + 2 :]
            spec = self.cued(word, figure.mention) if far or needed or closed else None
            # In "1 Länge 6,5 m", the figure with the unit has the word.
            fits = spec and (figure.mention.units or not spec.unit)
            usual = spec and fits and self._board.is_usual(figure.mention, spec)
            own = word.means("trailing") or usual
            if following and following.is_figure and not own:
                names = self.cued(word, following) or word.means("other_measure")
                if names and not self._has_own_cue(figure.clause, next_at):
                    return right[:at]
        return right

    def _is_named_before(self, figure: Figure) -> bool:
        words = [*figure.clause.up_to_figure(figure.at, -1), *figure.clause.label]
        return self._names(words, figure.mention)

    def _has_own_cue(self, clause: Clause, at: int) -> bool:
        after, then = clause.beside(at, 1), clause.beside(at, 2)
        leads_on = then and then.is_figure and not (after and after.means("trailing"))
        names = after and (self.cued(after, clause.mentions[at]) or after.means("other_measure"))
        return bool(names and not leads_on)

    def _name_by(self, figure: Figure, words: list[Mention]) -> bool:
        """Take the nearest word that names the figure; in "min. temperature", the narrower one."""
        mention = figure.mention
        # "A service factor of minimum 2" is no lowest temperature, and "friction on the strips"
        # no size of theirs.
        bounds = ("at_least", "at_most", "over", "under", "negation", "part")
        others = [word for word in words if not word.means(*bounds)]
        if any((spec := self.cued(word, mention)) and not spec.unit for word in others):
            words = others
        for word in words:
            general = figure.spec is None or bool(figure.spec.reading.takes)
            if spec := self.cued(word, mention):
                word.used = True
                if figure.spec is None or (general and not spec.reading.takes):
                    figure.name(spec, Strength.LABELLED if word.in_label else Strength.NAMED)
                    figure.cue = word
            elif general and self._is_foreign(word, figure):
                figure.spec, figure.cue, figure.foreign = None, word, True
                mention.used = word.means("angle") and bool(word.input)
                break
            elif figure.spec and not (word.is_glue or word.means("room", "running", "between")):
                break
        # In "two bends of 90°", the word names the count and the angle.
        counts = figure.spec and any(
            s.reading.counted_as == figure.spec.name for s in self._board.number_inputs
        )
        if figure.cue and not (figure.cue.in_label or counts):
            self._spent.add(figure.cue)
        return figure.cue is not None

    def _is_foreign(self, word: Mention, figure: Figure) -> bool:
        units = figure.mention.units
        if word in self._spent or (word.in_label and word not in figure.clause.mentions[:9]):
            return False
        # "Feinkostabteilung" only happens to end in a pitch.
        if any(m.start == word.start and m.is_strange for m in figure.clause.mentions[:99]):
            return False
        if word.means("angle"):
            return "°" in units and figure.spec is None
        # The "distance from end to end" is the length.
        long = figure.spec and figure.spec.reading.across and figure.cue and " " in figure.cue.key
        if long and not word.means("part"):
            return False
        kinds = {self._board.knowledge.compiled.units[unit].kind for unit in units}
        # "110 mm long" is no bore, and "flights 50 mm" no width.
        sizes = word.means("part") or (word.means("trailing") and not word.is_glue)
        measures = word.means("other_measure") or (sizes and kinds <= {"length"})
        return measures and kinds <= _MEASURED and not (figure.spec and word.is_glue)

    def owned(self, word: Mention, figure: Mention) -> Input | None:
        board = self._board
        if not (word.has("owner") or word.has("word")):
            return None
        by_name = {
            s.reading.next: (s.reading.next_after,)
            for s in board.number_inputs
            if s.reading.next_after
        }
        for spec in board.number_inputs if figure.units else ():
            vocabularies = (*spec.reading.owned_by, *by_name.get(spec.name, ()))
            owns = word.has("owner", spec.relation) or any(
                word.has("word", v) for v in vocabularies
            )
            if owns and board.suits(figure, spec):
                return spec
        return None

    def _find_owner(
        self, figure: Figure, left: list[Mention], right: list[Mention], label: list[Mention]
    ) -> None:
        """Whose it is: "pump shaft 38 mm", "POM at 9 kg/m²", "sacks of 25 kg"."""
        spec, mention, clause = figure.spec, figure.mention, figure.clause
        if spec and figure.cue and self._board.names_both(figure.cue, spec):
            return
        # "Motor shaft" says whose it is, whatever stands before it.
        if spec and figure.cue and figure.cue.key.startswith((*map(plain, spec.reading.owners),)):
            return
        if spec and not mention.units:
            mention = replace(mention, units=(spec.unit,))
        # "500 kg of cartons" is no carton's mass, nor "22 kg/m² on a POM belt" the belt's.
        links = ("of",) if self._board.measures(mention, "length") else ("of", "upon")
        right = [] if right and right[0].means(*links) and not spec else right[:3]
        # In "35 kg/m² on a POM belt of 8 kg/m²", the belt leads to the next figure.
        rest = clause.up_to_figure(figure.at, 1)
        following = clause.beside(figure.at, len(rest) + 1)
        if (
            following
            and following.units == mention.units
            and rest[-1:]
            and rest[-1].means("of", "with", "at")
        ):
            right = []
        adjacent = [
            word
            for word in right[:1]
            if not clause.beside(figure.at + 2, 0) or not clause.mentions[figure.at + 2].is_figure
        ]
        for word in (*left[:3], *adjacent, *left[3:], *right, *label):
            owner = None if word in self._spent - {figure.cue} else self.owned(word, mention)
            if owner and (spec is None or owner.name in (spec.name, spec.reading.next)):
                figure.name(owner)
                word.used = word.used or not word.input
                self._spent |= set() if word.in_label else {word}
                return
        earlier = clause.preceding
        if not spec and earlier and _opens_value(self._board, figure):
            last = earlier.next_word(len(earlier.mentions), -1)
            figure.second = self.owned(last, mention) if last else None


def _close(words: list[Mention]) -> list[Mention]:
    """The words up to the first that is about something else."""
    for at, word in enumerate(words):
        if not (
            word.is_glue
            or word.has("cue")
            or word.means("angle", "room", "cleaning", "other_measure", "new", "old")
            or (word.means("negation") and word.used)
        ):
            return words[:at]
    return words


def _opens_value(board: Board, figure: Figure) -> bool:
    """Whether nothing of weight stands before the figure in its clause, but the label."""
    lead = [word for word in figure.clause.side(figure.at, -1) if not word.is_glue]
    # Its count has none: "Curves: 2 x 90°".
    if figure.mention.units:
        lead = [w for w in lead if not (w.means("by") or (board.numeral(w) and not w.units))]
    before = next(iter(lead), None)
    if before is None or before.in_label or before.has("cue") or before.means("correction"):
        return True
    # "Shafts: motor 60, pump 55"
    value = [word for word in figure.clause.mentions[:REACH] if not word.in_label]
    return value == [before, figure.mention] and (before.has("owner") or before.has("word"))
