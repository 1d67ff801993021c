"""What rules concluded in earlier runs. A survey's rows differ little, so most rules see the same.

A rule's conclusions follow from the facts that it reads and from nothing else. So each relation has
a stamp of its content, and a rule whose relations bear known stamps need not fire again.
"""

import marshal
from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple, TypeAlias

from expert.core.values import Fact
from expert.engine.store import Facts, Finder, Join, Store, index

Stamp: TypeAlias = Hashable
# For each rule and each join, so that memory stays flat.
_MOST_KEPT = 48
# The last that writes equal values alike, whether or not they are shared.
_MARSHAL_VERSION = 2


class Outcome(NamedTuple):
    facts: Facts
    stamp: Stamp
    wakes: tuple[int, ...]


def stamp_of(facts: Iterable[Fact]) -> Stamp:
    """Unlike the facts themselves, it tells 1 from 1.0 and from True, and is hashed only once."""
    try:
        return marshal.dumps(list(facts), _MARSHAL_VERSION)
    except ValueError:
        return object()


def keep(known: dict[Any, Any], key: Hashable, value: object) -> None:
    if len(known) >= _MOST_KEPT:
        del known[next(iter(known))]
    known[key] = value


class Recall:
    """It serves one knowledge, in one thread."""

    def __init__(self) -> None:
        # By program and rule, then by the stamps of what the rule reads.
        self.outcomes = defaultdict[object, defaultdict[str, dict[Hashable, Outcome]]](
            lambda: defaultdict(dict)
        )
        self.finders = defaultdict[str, dict[Stamp, Finder]](dict)


class Stamped:
    """One run's store, with the stamps of its relations."""

    def __init__(self, store: Store, recall: Recall) -> None:
        self._store, self._finders = store, recall.finders
        self.stamps = {relation: stamp_of(facts) for relation, facts in store.own.items()}

    def add(self, relation: str, outcome: Outcome) -> int:
        """A fact that is there already keeps its support. Returns how many are new."""
        earlier = self._store.own.get(relation)
        if earlier is None:
            self._store.own[relation], self.stamps[relation] = outcome.facts.copy(), outcome.stamp
            return len(outcome.facts)
        facts = self._store.own[relation] = earlier | outcome.facts
        if len(facts) < len(earlier) + len(outcome.facts):
            facts.update(earlier)
        self.stamps[relation] = (self.stamps[relation], outcome.stamp)
        return len(facts) - len(earlier)

    def restamp(self, relations: Iterable[str]) -> None:
        own = self._store.own
        self.stamps |= {name: stamp_of(own[name]) for name in relations if name in own}

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        if (stamp := self.stamps.get(join[0])) is None:
            return self._store.lookup(name, join, place)
        known = self._finders[name]
        if (finder := known.get(stamp)) is None:
            keep(known, stamp, finder := index(join, self._store.own[join[0]]))
        return finder
