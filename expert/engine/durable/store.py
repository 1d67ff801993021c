"""A store whose pattern matching and equality joins are done by durable-rules' Rete network.

Each pattern is a ruleset of one rule, which joins the facts with the keys that the conditions
before it have bound. What stays outside, and why, is on the architecture page. Import this only
in the worker process.
"""

import json
import time
from dataclasses import dataclass
from functools import cache
from itertools import chain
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


def _asked(join: Join) -> list[int]:
    _, constants, known, repeats, keys = join
    return sorted({*known, *keys, *(at for at, _ in constants), *chain.from_iterable(repeats)})


class _Network:
    """One pattern's ruleset, holding one relation. Nothing is retracted: that corrupts it."""

    def __init__(self, join: Join, rows: tuple[Values, ...]) -> None:
        _, constants, known, repeats, self._on = join
        tests: list[Any] = [{"kind": "fact"}]
        tests += [{f"f{position}": _symbol(constant)} for position, constant in constants]
        tests += [{"$neq": {f"f{position}": _symbol(None)}} for position in known]
        tests += [{f"f{position}": {"key": f"f{position}"}} for position in self._on]
        tests += [{f"same{one}_{other}": "yes"} for one, other in repeats]
        pattern = {"$and": tests} if len(tests) > 1 else tests[0]
        rule = {"all": [{"key": {"kind": "key"}}, {"fact": pattern}], "cap": _BATCH}
        start = time.perf_counter()
        usage.networks += 1
        self._handle = rete.create_ruleset(f"pattern{usage.networks}", json.dumps({"match": rule}))
        usage.building_seconds += time.perf_counter() - start
        self.keys, self.matches = 0, cache(self._matches)
        for number, row in enumerate(rows):
            fact = dict(zip(_asked(join), row, strict=True))
            cells = {f"f{position}": _symbol(value) for position, value in fact.items()}
            cells |= {f"same{a}_{b}": "yes" if fact[a] == fact[b] else "no" for a, b in repeats}
            self._assert({"id": f"f{number}", "kind": "fact", "n": number, **cells})

    def _assert(self, message: dict[str, Any]) -> list[int]:
        """Assert a message, and return the numbers of the facts in the matches that it makes."""
        usage.messages += 1
        code, session = rete.assert_fact(self._handle, json.dumps(message))
        if code == _UNMATCHED:
            return []
        if code != _ACCEPTED:
            raise RuntimeError(f"durable-rules refused a fact with code {code}")
        started = rete.start_action_for_state(self._handle, session)
        found, batch = [], started[1] if started else None
        while batch:
            found += [match["fact"]["n"] for match in json.loads(batch)["match"]]
            batch = rete.complete_and_start_action(self._handle, session)
        return found

    def _matches(self, key: Values) -> list[int]:
        self.keys += 1
        cells = {f"f{at}": _symbol(value) for at, value in zip(self._on, key, strict=True)}
        return self._assert({"id": f"k{self.keys}", "kind": "key", **cells})


@cache
def _network(join: Join, rows: tuple[Values, ...]) -> _Network:
    """Questions have many facts in common, so a network serves all that give it the same."""
    return _Network(join, rows)


class DurableStore(Store):
    def __init__(self, below: Store | None = None) -> None:
        super().__init__(below)
        self._finders: dict[str, tuple[int, Finder]] = {}

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        if self._below and join[0] not in self.own:
            return self._below.lookup(name, join, place)
        facts, known = list(self.facts(join[0])), self._finders.get(name)
        if not facts:
            return lambda key, nothing: nothing
        if known is None or known[0] != len(facts):
            # A network sees only the fields that its pattern asks about.
            asked = _asked(join)
            seen = [tuple(fact[position] for position in asked) for fact in facts]
            rows: dict[Values, list[int]] = {}
            for number, row in enumerate(seen):
                rows.setdefault(row, []).append(number)
            numbers = list(rows.values())
            network = _network(("", *join[1:]), tuple(rows))

            def find(key: Values, nothing: Any) -> list[Fact]:
                return [
                    facts[n] for n in sorted(n for m in network.matches(key) for n in numbers[m])
                ]

            known = self._finders[name] = (len(facts), find)
        return known[1]

    def fresh(self) -> Store:
        return DurableStore()
