"""A store whose pattern matching and equality joins are done by durable-rules' Rete network.

Each pattern is a ruleset of one rule, which joins the facts with the keys that the conditions
before it have bound. Tests, formulas, negation and grouping stay outside, and so does all else that
durable-rules 2.0.28 gets wrong: see the architecture page. Import this only in the worker process.
"""

import json
from typing import Any

import durable_rules_engine as rete

from expert.engine.store import Facts, Index, Join, Row, Store, Values
from expert.values import Fact

_BATCH = 100
_ACCEPTED, _UNMATCHED = 0, 1
# Every value is sent as a symbol, since 60 would not join with 60.0, nor 0.00001 be accepted.
_symbols: dict[Any, str] = {}
_networks: dict[str, "_Network"] = {}


def _symbol(value: Any) -> str:
    return _symbols.setdefault(value, f"v{len(_symbols)}")


class _Network:
    """One pattern's ruleset, with one session that is never deleted."""

    def __init__(self, join: Join) -> None:
        tests: list[Any] = [{"kind": "fact"}]
        tests += [{f"f{position}": _symbol(constant)} for position, constant in join.constants]
        tests += [{"$neq": {f"f{position}": _symbol(None)}} for position in join.known]
        tests += [{f"f{position}": {"key": f"f{position}"}} for position in join.keys]
        tests += [{f"same{one}_{other}": "yes"} for one, other in join.repeats]
        pattern = {"$and": tests} if len(tests) > 1 else tests[0]
        rule = {"all": [{"key": {"kind": "key"}}, {"fact": pattern}], "cap": _BATCH}
        self._handle = rete.create_ruleset(f"pattern{len(_networks)}", json.dumps({"match": rule}))
        self._join = join
        self._fields = sorted(
            {*join.known, *join.keys, *(position for position, _ in join.constants)}
        )
        self._held: dict[Fact, dict[str, Any]] = {}
        self._numbered: dict[int, Fact] = {}
        self._serial = 0

    def _message(self, fact: Fact) -> dict[str, Any]:
        self._serial += 1
        self._numbered[self._serial] = fact
        message = {"kind": "fact", "n": self._serial} | {
            f"f{at}": _symbol(fact[at]) for at in self._fields
        }
        return message | {
            f"same{a}_{b}": "yes" if fact[a] == fact[b] else "no" for a, b in self._join.repeats
        }

    def _hold(self, facts: Facts) -> None:
        """Leave in the network what is there already, as a program on durable-rules would."""
        for fact in [fact for fact in self._held if fact not in facts]:
            message = self._held.pop(fact)
            del self._numbered[message["n"]]
            rete.retract_fact(self._handle, json.dumps(message))
        for fact in facts:
            if fact not in self._held:
                self._held[fact] = self._message(fact)
                self._assert(self._held[fact])

    def _assert(self, message: dict[str, Any]) -> list[int]:
        """Assert a message, and return the numbers of the facts in the matches that it makes."""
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

    def lookup(self, facts: Facts, keys: list[Values]) -> Index:
        self._hold(facts)
        order = {fact: position for position, fact in enumerate(facts)}
        index: Index = {}
        for key in keys:
            self._serial += 1
            message = {"kind": "key", "n": self._serial}
            message |= {
                f"f{position}": _symbol(value)
                for position, value in zip(self._join.keys, key, strict=True)
            }
            found = sorted(
                (self._numbered[number] for number in self._assert(message)), key=order.__getitem__
            )
            rete.retract_fact(self._handle, json.dumps(message))
            if found:
                index[key] = [(self._join.bound_by(fact), (fact,)) for fact in found]
        return index


class DurableStore(Store):
    def lookup(self, join: Join, rows: list[Row]) -> Index:
        if join.shape not in _networks:
            _networks[join.shape] = _Network(join)
        keys = list(dict.fromkeys(join.key_of_row(values) for values, _ in rows))
        return _networks[join.shape].lookup(self.facts(join.relation), keys)

    def fresh(self) -> Store:
        return DurableStore()
