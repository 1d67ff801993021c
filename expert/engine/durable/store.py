"""A store whose pattern matching and equality joins are done by durable-rules' Rete network.

Each pattern is a ruleset of one rule, which joins the facts with the keys that the conditions
before it have bound. What stays outside, and why, is on the architecture page. Import this only
in the worker process.
"""

import json
import time
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from typing import Any

import durable_rules_engine as rete

from expert.core.values import Fact
from expert.engine.store import Finder, Join, Store, Values

_BATCH = 100
_ACCEPTED, _UNMATCHED = 0, 1
# Every value is sent as a symbol, since 60 would not join with 60.0, nor 0.00001 be accepted.
_symbols: dict[Any, str] = {}


@dataclass
class Usage:
    """Nothing can be deleted without a crash, so the worker ends once it has used enough."""

    networks: int = 0
    messages: int = 0
    building_seconds: float = 0

    @property
    def spent(self) -> bool:
        return self.networks > 2500 or self.messages > 250_000


usage = Usage()


def _symbol(value: Any) -> str:
    return _symbols.setdefault(value, f"v{len(_symbols)}")


def _as_seen(join: Join, fact: Fact) -> Values:
    """All that the pattern asks of a fact. Facts that agree in it are one message."""
    _, constants, known, repeats, keys = join
    return (
        *((f"f{at}", _symbol(fact[at])) for at in (*keys, *(at for at, _ in constants))),
        *((f"known{at}", "no" if fact[at] is None else "yes") for at in known),
        *((f"same{a}_{b}", "yes" if fact[a] == fact[b] else "no") for a, b in repeats),
    )


class _Network:
    """The ruleset of one shape of pattern. Nothing is retracted, as that corrupts it.

    So it holds the facts of all questions so far, and a store takes its own from the matches.
    """

    def __init__(self, join: Join) -> None:
        _, constants, known, repeats, self._on = join
        tests: list[Any] = [{"kind": "fact"}]
        tests += [{f"f{position}": _symbol(constant)} for position, constant in constants]
        tests += [{f"known{position}": "yes"} for position in known]
        tests += [{f"f{position}": {"key": f"f{position}"}} for position in self._on]
        tests += [{f"same{one}_{other}": "yes"} for one, other in repeats]
        pattern = {"$and": tests} if len(tests) > 1 else tests[0]
        rule = {"all": [{"key": {"kind": "key"}}, {"fact": pattern}], "cap": _BATCH}
        start = time.perf_counter()
        usage.networks += 1
        self._handle = rete.create_ruleset(f"pattern{usage.networks}", json.dumps({"match": rule}))
        usage.building_seconds += time.perf_counter() - start
        self._facts: dict[Values, int] = {}
        self._keys: dict[Values, int] = {}
        self._matches: dict[int, list[int]] = defaultdict(list)

    def number_of(self, seen: Values) -> int:
        if seen not in self._facts:
            self._assert("fact", self._facts.setdefault(seen, len(self._facts)), dict(seen))
        return self._facts[seen]

    def matches(self, key: Values) -> list[int]:
        if key not in self._keys:
            cells = {f"f{at}": _symbol(value) for at, value in zip(self._on, key, strict=True)}
            self._assert("key", self._keys.setdefault(key, len(self._keys)), cells)
        return self._matches[self._keys[key]]

    def _assert(self, kind: str, number: int, cells: dict[str, str]) -> None:
        usage.messages += 1
        message = {"id": f"{kind}{number}", "kind": kind, "n": number, **cells}
        code, session = rete.assert_fact(self._handle, json.dumps(message))
        if code == _UNMATCHED:
            return
        if code != _ACCEPTED:
            raise RuntimeError(f"durable-rules refused a fact with code {code}")
        started = rete.start_action_for_state(self._handle, session)
        batch = started[1] if started else None
        while batch:
            for match in json.loads(batch)["match"]:
                self._matches[match["key"]["n"]].append(match["fact"]["n"])
            batch = rete.complete_and_start_action(self._handle, session)


_network = cache(_Network)


class DurableStore(Store):
    def __init__(self, below: Store | None = None) -> None:
        super().__init__(below)
        self._finders: dict[str, tuple[int, Finder]] = {}

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        if self.below and join[0] not in self.own:
            return self.below.lookup(name, join, place)
        facts, known = self.facts(join[0]), self._finders.get(name)
        if known is None or known[0] != len(facts):
            known = self._finders[name] = (len(facts), _finder(join, list(facts)))
        return known[1]

    def fresh(self) -> Store:
        return DurableStore()


def _finder(join: Join, facts: list[Fact]) -> Finder:
    if not facts:
        return lambda key, nothing: nothing
    network, places = _network(join), defaultdict(list)
    for place, fact in enumerate(facts):
        places[network.number_of(_as_seen(join, fact))].append(place)

    def find(key: Values, nothing: Any) -> list[Fact]:
        found = (place for number in network.matches(key) for place in places.get(number, ()))
        return [facts[place] for place in sorted(found)]

    return find
