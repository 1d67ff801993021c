"""Which input each figure or name in a question belongs to."""

from collections.abc import Iterator

from expert.knowledge_base import Knowledge
from expert.model import Input, Topic
from expert.reading.numbers import fitting_unit
from expert.reading.scanner import Item

_SKIPPED_ROLES = ("cue", "hint", "topic", "knows", "grammar")


class Naming:
    """Ties the words that name an input ("wide", "rods") to the figure or name beside them."""

    def __init__(self, knowledge: Knowledge, topic: Topic, items: list[Item]) -> None:
        self._compiled, self._items = knowledge.compiled, items
        self._inputs = list(topic.inputs.values())

    def choice(self, item: Item, spec: Input, cued: bool) -> str | None:
        roles = ("word", "cued") if cued else ("word",)
        return next(
            (v for role, name, v in item.meanings if role in roles and name == spec.choices), None
        )

    def suits(self, item: Item, spec: Input) -> bool:
        if spec.kind == "number":
            fits = not item.units or fitting_unit(self._compiled, item.units, spec.unit)
            return item.kind == "quantity" and bool(fits)
        return self.choice(item, spec, cued=True) is not None

    def takers(self, item: Item) -> list[Input]:
        """The inputs that can take this item when no word names one, the likeliest first."""
        if item.kind == "quantity":
            return [spec for spec in self._inputs if any(unit in spec.takes for unit in item.units)]
        found = [s for s in self._inputs if self.choice(item, s, cued=False)]
        return [spec for spec in found if not any(other.next == spec.name for other in found)]

    def unnamed(self, item: Item) -> Input | None:
        return next(iter(self.takers(item)), None)

    def neighbours(self, at: int, step: int) -> Iterator[Item]:
        """The items on one side, up to the first that carries a value or ends the clause."""
        for item in self._items[at + 1 :] if step > 0 else reversed(self._items[:at]):
            if item.kind == "break":
                return
            yield item
            idle = item.kind == "phrase" and all(
                role in _SKIPPED_ROLES for role, _, _ in item.meanings
            )
            if item.kind != "sign" and not idle:
                return

    def inputs_named_by(self, item: Item, role: str = "cue") -> list[Input]:
        named = [spec for spec in self._inputs if item.has(role, spec.relation)]
        return named + [
            spec for spec in self._inputs if any(spec.name == one.or_as for one in named)
        ]

    def tie(self, text: str) -> None:
        for at, cue in enumerate(self._items):
            specs = self.inputs_named_by(cue)
            if not specs or cue.named:
                continue
            before, after = self._candidate(at, -1, specs), self._candidate(at, 1, specs)
            if before and after and (cue.means("trailing") or self._has_own_cue(*after)):
                after = None
            if found := after or before:
                item, spec = found
                owner = self._items[at - 1]
                plural = text[cue.start : cue.end].lower() in map(str.lower, spec.both)
                if spec.next_after and at and owner.has("word", spec.next_after) and not plural:
                    owner.aside, spec = True, next(s for s in self._inputs if s.name == spec.next)
                item.named, item.named_before, cue.placed = spec, found is after, True
                item.both = plural

    def _candidate(self, at: int, step: int, specs: list[Input]) -> tuple[Item, Input] | None:
        for distance, item in enumerate(self.neighbours(at, step)):
            if step < 0 and distance and self._items[at - distance].means("and"):
                return None
            # "temperature min 5 °C": a second word may narrow down what the first one named.
            general = item.named is self.unnamed(item) and item.named_before == (step > 0)
            for spec in specs:
                if self.suits(item, spec) and (not item.named or general):
                    return item, spec
        return None

    def _has_own_cue(self, item: Item, spec: Input) -> bool:
        following = self._items[self._items.index(item) + 1 :][:1]
        return any(
            self.suits(item, other) for cue in following for other in self.inputs_named_by(cue)
        )
