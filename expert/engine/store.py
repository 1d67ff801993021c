"""Facts with their supports, and the lookup of those that a pattern matches."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, TypeAlias

from expert.core.model import Match, Support
from expert.core.values import Fact

Values: TypeAlias = tuple[Any, ...]
# The variables' values so far, and the facts that gave them.
Row: TypeAlias = tuple[Values, tuple[Fact, ...]]
Index: TypeAlias = dict[Values, list[Row]]
Facts: TypeAlias = dict[Fact, Support]
NO_FACTS: Facts = {}


def picker(positions: Sequence[int]) -> Callable[[Values], Values]:
    """Like itemgetter, but the result is always a tuple."""
    if len(positions) > 1:
        return itemgetter(*positions)
    return itemgetter(slice(positions[0], positions[0] + 1) if positions else slice(0))


class Join:
    """A pattern, sorted into what it filters, what it joins on and what it binds."""

    def __init__(self, match: Match, bound: Sequence[str]) -> None:
        self.relation = match.relation
        self.constants: list[tuple[int, Any]] = []
        self.known: list[int] = []
        self.repeats: list[tuple[int, int]] = []
        self.keys: list[int] = []
        self.binds: dict[str, int] = {}
        slots = []
        for term in match.terms:
            if term.variable is None:
                self.constants.append((term.position, term.constant))
                continue
            if not term.optional:
                self.known.append(term.position)
            if term.variable in bound:
                self.keys.append(term.position)
                slots.append(bound.index(term.variable))
            elif term.variable in self.binds:
                self.repeats.append((self.binds[term.variable], term.position))
            else:
                self.binds[term.variable] = term.position
        self.key_of_row = picker(slots)
        self.key_of_fact = picker(self.keys)
        self.bound_by = picker(list(self.binds.values()))
        self._known_values = picker(self.known)
        # Patterns of one shape share an index, whichever rule they stand in.
        self.shape = repr(
            (
                self.relation,
                self.constants,
                self.known,
                self.repeats,
                self.keys,
                *self.binds.values(),
            )
        )

    def index(self, facts: Facts) -> Index:
        found: Any = facts
        for position, constant in self.constants:
            found = [fact for fact in found if fact[position] == constant]
        for one, other in self.repeats:
            found = [fact for fact in found if fact[one] == fact[other]]
        index: Index = {}
        known, key, bound = self._known_values, self.key_of_fact, self.bound_by
        for fact in found:
            if None not in known(fact):
                index.setdefault(key(fact), []).append((bound(fact), (fact,)))
        return index


class Store:
    """The facts of one run, over those that follow from the catalogue alone."""

    def __init__(self, below: "Store | None" = None) -> None:
        self.own: dict[str, Facts] = {}
        self._below = below
        self._indexes: dict[str, tuple[int, Index]] = {}

    def facts(self, relation: str) -> Facts:
        found = self.own.get(relation)
        if found is None:
            return self._below.facts(relation) if self._below else NO_FACTS
        return found

    def support(self, fact: Fact) -> Support:
        return (self.own.get(fact[0]) or self.facts(fact[0]))[fact]

    def add(self, fact: Fact, support: Support) -> None:
        self.own.setdefault(fact[0], {}).setdefault(fact, support)

    def lookup(self, join: Join, rows: list[Row]) -> Index:
        """The facts that match, by join key; the keys of these rows are all covered."""
        facts = self.own.get(join.relation)
        if facts is None:
            return self._below.lookup(join, rows) if self._below else {}
        # Facts are only ever added, so their number tells whether an index is current.
        size, index = self._indexes.get(join.shape) or (-1, {})
        if size != len(facts):
            index = join.index(facts)
            self._indexes[join.shape] = (len(facts), index)
        return index

    def fresh(self) -> "Store":
        """An empty store that matches in the same way."""
        return Store()
