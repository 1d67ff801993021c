"""Facts with their supports, and the lookup of those that a pattern matches."""

from collections.abc import Callable, Container, Iterable, Sequence
from operator import itemgetter
from typing import Any, TypeAlias

from expert.core.model import Match, Support, Term
from expert.core.values import Fact

Values: TypeAlias = tuple[Any, ...]
Facts: TypeAlias = dict[Fact, Support]
Positions: TypeAlias = tuple[int, ...]
# A pattern's relation; its constants by position; the positions that must be known; the pairs of
# positions that must agree; and the positions that it joins on.
Join: TypeAlias = tuple[
    str, tuple[tuple[int, Any], ...], Positions, tuple[tuple[int, int], ...], Positions
]
# Gives the facts for the values joined on, or else its second argument.
Finder: TypeAlias = Callable[[Values, Any], Sequence[Fact]]
# Takes a join's name, which patterns of one shape share, the join, and its place in its rule.
Lookup: TypeAlias = Callable[[str, Join, int], Finder]
NO_FACTS: Facts = {}
_FINDS_NOTHING: Finder = dict[Values, Any]().get


def picker(positions: Sequence[int]) -> Callable[[Values], Values]:
    """Like itemgetter, but the result is always a tuple."""
    if len(positions) > 1:
        return itemgetter(*positions)
    return itemgetter(slice(positions[0], positions[0] + 1) if positions else slice(0))


def join_of(match: Match, bound: Container[str]) -> tuple[Join, list[str], list[Term]]:
    """The pattern's join, the variables that it joins on, and the terms that bind new ones."""
    constants, known, repeats, keys = [], [], [], []
    binds: dict[str, Term] = {}
    for term in match.terms:
        if term.variable is None:
            constants.append((term.position, term.constant))
            continue
        if not term.optional:
            known.append(term.position)
        if term.variable in bound:
            keys.append((term.position, term.variable))
        elif binds.setdefault(term.variable, term) is not term:
            repeats.append((binds[term.variable].position, term.position))
    on = tuple(position for position, _ in keys)
    join = (match.relation, tuple(constants), tuple(known), tuple(repeats), on)
    return join, [variable for _, variable in keys], list(binds.values())


def having(constants: Iterable[tuple[int, Any]], facts: Iterable[Fact]) -> Iterable[Fact]:
    for position, constant in constants:
        facts = [fact for fact in facts if fact[position] == constant]
    return facts


def index(join: Join, facts: Facts) -> Finder:
    _, constants, known, repeats, keys = join
    found = having(constants, facts)
    for one, other in repeats:
        found = [fact for fact in found if fact[one] == fact[other]]
    found = [f for f in found if None not in f or None not in [f[at] for at in known]]
    if not keys:
        return {(): found}.get
    by_key: dict[Values, list[Fact]] = {}
    key = picker(keys)
    for fact in found:
        by_key.setdefault(key(fact), []).append(fact)
    return by_key.get


class Store:
    """The facts of one run, over those that follow from the catalogue alone."""

    def __init__(self, below: "Store | None" = None) -> None:
        self.own: dict[str, Facts] = {}
        self.below = below
        self._indexes: dict[str, tuple[int, Finder]] = {}

    def facts(self, relation: str) -> Facts:
        found = self.own.get(relation)
        if found is None:
            return self.below.facts(relation) if self.below else NO_FACTS
        return found

    def support(self, fact: Fact) -> Support:
        return (self.own.get(fact[0]) or self.facts(fact[0]))[fact]

    def add(self, fact: Fact, support: Support) -> None:
        self.own.setdefault(fact[0], {}).setdefault(fact, support)

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        facts = self.own.get(join[0])
        if facts is None:
            return self.below.lookup(name, join, place) if self.below else _FINDS_NOTHING
        # Facts are only ever added, so their number tells whether an index is current.
        known = self._indexes.get(name)
        if known is None or known[0] != len(facts):
            known = self._indexes[name] = (len(facts), index(join, facts))
        return known[1]

    def fresh(self) -> "Store":
        """An empty store that matches in the same way."""
        return Store()
