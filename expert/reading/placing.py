"""Reading a scanned question as the inputs of one topic."""

from math import isclose

from expert.knowledge_base import Knowledge
from expert.model import Input, Topic
from expert.reading import numbers
from expert.reading.context import mark_negations, take_unknown_names
from expert.reading.naming import Naming
from expert.reading.numbers import AmbiguousNumber, DecimalMark
from expert.reading.patterns import match_patterns
from expert.reading.request import Entry, Request
from expert.reading.scanner import Item
from expert.words import listed, quoted

# "15 kW (20 hp)" says one thing twice: a figure in another unit is rounded this much.
_ROUNDING = 0.02


def _restated(stated: dict[Entry, Item]) -> bool:
    if len(stated) != 2:
        return False
    (one, first), (other, second) = ((float(str(e[0])), item) for e, item in stated.items())
    return not {*first.units} & {*second.units} and isclose(one, other, rel_tol=_ROUNDING)


class Placing:
    def __init__(
        self, knowledge: Knowledge, topic: Topic, text: str, items: list[Item], mark: DecimalMark
    ) -> None:
        self._knowledge, self._topic, self._text, self._mark = knowledge, topic, text, mark
        self.items = items
        self._naming = Naming(knowledge, topic, items)
        self.stated: dict[str, dict[Entry, Item]] = {}
        self.request = Request(topic.name)

    def typed(self, item: Item) -> str:
        return self._text[item.start : item.end]

    def read(self) -> Request:
        mark_negations(self.items)
        self._patterns()
        for spec in (spec for spec in self._topic.inputs.values() if spec.open):
            exact = self._knowledge.vocabulary(spec.choices).exact
            take_unknown_names(self.items, self._text, spec, exact, self._naming)
        self._naming.tie(self._text)
        phrases = [item for item in self.items if item.kind == "phrase"]
        # A word with one meaning goes first, so that "poultry packaging" finds the industry taken.
        phrases.sort(key=lambda i: i.aside or (not i.named and len(self._naming.takers(i)) > 1))
        for item in phrases:
            self._phrase(item)
        for item in self.items:
            if item.kind == "quantity" and not item.placed:
                self._quantity(item)
        self._settle()
        self.request.unread = self._unread()
        return self.request

    def _state(self, spec: Input, entry: Entry, item: Item) -> None:
        self.stated.setdefault(spec.name, {}).setdefault(entry, item)
        item.placed = True

    def _patterns(self) -> None:
        for spec in (spec for spec in self._topic.inputs.values() if spec.choices):
            patterns = self._knowledge.vocabulary(spec.choices).patterns
            for value, item in match_patterns(self.items, spec.choices, patterns):
                self._state(spec, (value,), item)

    def _phrase(self, item: Item) -> None:
        for role in ("yes", "no"):
            for spec in [] if item.named else self._naming.inputs_named_by(item, role):
                self._state(spec, ((role == "yes") != item.negated,), item)
        takers = self._naming.takers(item)
        free = [spec for spec in takers if spec.many or spec.name not in self.stated]
        first = item.named or next(iter(free or takers), None)
        if first is None or (item.placed and item.has("cue") and not item.named):
            return
        if item.aside and first.name in self.stated:
            item.placed = True
            return
        if item.negated:
            # Leaving something out of a list is what "no bleach" asks; "not POM" cannot be met.
            if first.many:
                item.placed = True
                denied = str(self._naming.choice(item, first, cued=True))
                self.request.denied.append(denied)
                self.request.notes.append(f"Left out, as the question says: {denied}.")
            return
        at = self.items.index(item)
        if first.next and not item.named and at > 1 and self.items[at - 1].key == "/":
            first = self._topic.inputs[first.next]
        value = self._naming.choice(item, first, cued=True)
        if value is not None:
            self._state(first, (value, *self._parts(first, at)), item)

    def _parts(self, spec: Input, at: int) -> list[float | None]:
        """The figures that stand with a name, such as a chemical's strength and temperature."""
        parts: list[float | None] = []
        for name, unit in spec.parts.items():
            part = Input("", name=f"{spec.name} {name}", unit=unit, range_top=True)
            rival = next(
                (other for other in self._topic.inputs.values() if unit in other.takes), None
            )
            near = [*self._figures_beside(at, -1, spec)[:1], *self._figures_beside(at, 1, spec)]
            found = next(
                (q for q in near if q.units and not q.placed and self._naming.suits(q, part)), None
            )
            if found and rival and not self._belongs_to_name(found, rival, spec, at):
                found = None
            if found:
                found.placed = True
            parts.append(self._number(part, found, spec) if found else None)
        return parts

    def _figures_beside(self, at: int, step: int, spec: Input) -> list[Item]:
        figures = []
        for item in self.items[at + 1 :] if step > 0 else reversed(self.items[:at]):
            if item.kind == "quantity":
                figures.append(item)
            elif item.kind == "break" and step > 0 and not figures:
                # "bleach, 200 ppm": over a comma, only a figure that no other input could take.
                following = self.items[self.items.index(item) + 1 :][:1]
                return [
                    q for q in following if q.kind == "quantity" and not self._naming.unnamed(q)
                ]
            elif item.kind in ("break", "unknown") or item.means("and") or item.has("word"):
                break
        return figures

    def _belongs_to_name(self, figure: Item, rival: Input, spec: Input, at: int) -> bool:
        """Whether a temperature beside a chemical is the chemical's rather than the line's."""
        if figure.named:
            return False
        others = [
            q for q in self.items if q is not figure and not q.placed and q.kind == "quantity"
        ]
        if any((q.named or self._naming.unnamed(q)) is rival for q in others):
            return self.items.index(figure) > at or self.items.index(figure) == at - 1
        return self.items[at].named is spec and self.items.index(figure) > at

    def _quantity(self, item: Item) -> None:
        spec = item.named or self._hinted(item) or self._naming.unnamed(item) or self._bare(item)
        if spec is None:
            return
        if spec.kind == "choice":
            self._state(spec, (self._naming.choice(item, spec, cued=True),), item)
            return
        at = self.items.index(item)
        shared = (
            at > 1
            and self.items[at - 1].links
            and spec.name in self.stated
            and not item.named_before
        )
        if spec.next and shared:
            spec, item.both = self._topic.inputs[spec.next], False
        if spec.unit and (not item.units or self._scale_unsaid(item, spec)):
            self.request.notes.append(
                f"{quoted(self.typed(item))} read as {spec.label} in {spec.unit}."
            )
        item.placed = True
        value = self._number(spec, item, spec)
        if value is None:
            return
        if item.low and spec.range_from:
            low_spec = self._topic.inputs[spec.range_from]
            low = self._number(low_spec, item.low, low_spec, top=False)
            self._state(low_spec, (min(value, value if low is None else low),), item)
        self._state(spec, (value,), item)
        following = self.items[at + 1 : at + 3]
        pair = (
            len(following) == 2
            and following[1].kind == "quantity"
            and self._naming.suits(following[1], spec)
        )
        if item.both and not (pair and following[0].kind != "break"):
            self._state(self._topic.inputs[spec.next], (value,), item)

    def _scale_unsaid(self, item: Item, spec: Input) -> bool:
        """In English, "140 degrees" may be Fahrenheit to the one who wrote it."""
        kinds = {self._knowledge.compiled.units[symbol].kind for symbol in item.units}
        return kinds >= {"angle", "temperature"} and spec.unit != "°" and self._mark != ","

    def _hinted(self, item: Item) -> Input | None:
        """A hint ("washdown at 80 °C") counts only where another figure fills the usual input."""
        usual = self._naming.unnamed(item)
        others = [q for q in self.items if q is not item and q.kind == "quantity"]
        if usual and any((q.named or self._naming.unnamed(q)) is usual for q in others):
            at = self.items.index(item)
            for word in (*self._naming.neighbours(at, -1), *self._naming.neighbours(at, 1)):
                for spec in self._naming.inputs_named_by(word, "hint"):
                    if spec is not usual and self._naming.suits(item, spec):
                        word.placed = True
                        return spec
        return None

    def _bare(self, item: Item) -> Input | None:
        at = self.items.index(item)
        plain_sense = item.numbers[0] < 0 or item.low or (at and self.items[at - 1].means("at"))
        taken = {
            (q.named or self._naming.unnamed(q) or Input("")).name for q in self.items if q.units
        }
        if item.units or not plain_sense:
            return None
        return next(
            (s for s in self._topic.inputs.values() if s.bare and s.name not in taken), None
        )

    def _number(self, spec: Input, item: Item, asked: Input, top: bool = True) -> float | None:
        compiled, typed = self._knowledge.compiled, self.typed(item)
        if item.means("undiluted"):
            self.request.notes.append(f"{quoted(typed)} read as full strength, the worst case.")
        unit = numbers.fitting_unit(compiled, item.units, spec.unit) or spec.unit
        try:
            value = numbers.choose(compiled, spec, typed, item.numbers, unit, self._mark)
            if item.doubt == "dash" and (spec.min or 0) < 0:
                raise AmbiguousNumber(
                    f"{spec.name}: is the dash before {quoted(typed)} a minus sign?"
                )
            if item.doubt == "space" and not self.items[self.items.index(item) - 1].placed:
                raise AmbiguousNumber(
                    f"{spec.name}: does the figure before {quoted(typed)} belong to it?"
                )
            if item.low and top:
                if not spec.range_from and not spec.range_top:
                    raise AmbiguousNumber(
                        f"{spec.name}: {quoted(typed)} is a range. Give one value."
                    )
                other = self._number(spec, item.low, asked)
                if other is not None and other > value:
                    item.low.numbers, item.low.units, value = item.numbers, item.units, other
        except AmbiguousNumber as error:
            self.request.unclear[asked.name] = str(error)
            return None
        return numbers.check_range(spec, value)

    def _settle(self) -> None:
        for name, stated in self.stated.items():
            spec = self._topic.inputs[name]
            # Only where the higher figure is the safe one may it stand for both.
            if spec.range_top and name not in self.request.unclear and _restated(stated):
                self.request.inputs[name] = [max(stated)]
            elif len(stated) > 1 and not spec.many:
                both = listed(
                    list(dict.fromkeys(quoted(self.typed(item)) for item in stated.values()))
                )
                self.request.unclear[name] = f"{name}: the question says {both}. {spec.question}"
            elif name not in self.request.unclear:
                self.request.inputs[name] = list(stated)

    def _is_idle(self, item: Item) -> bool:
        """Whether nothing is lost by leaving the item out."""
        if item.placed or item.kind == "break" or (item.kind == "sign" and item.key not in "<>"):
            return True
        if item.negated:
            return item.has("cue") and not item.has("word") and not item.has("cued")
        if (
            any(role == "topic" and self._akin(name) for role, name, _ in item.meanings)
            or item.has("knows")
            or any(
                item.means(r) for r in ("filler", "or", "and", "at", "to", "between", "per", "but")
            )
        ):
            return True
        specs = [*self._naming.inputs_named_by(item), *self._naming.inputs_named_by(item, "hint")]
        return any(spec.name in self.stated or spec.name in self.request.unclear for spec in specs)

    def _akin(self, other: str) -> bool:
        """Whether one of the two topics builds on the other."""
        topics = self._knowledge.topics
        return other in self._topic.family or self._topic.name in topics[other].family

    def _unread(self) -> list[str]:
        return list(
            dict.fromkeys(self.typed(item) for item in self.items if not self._is_idle(item))
        )
