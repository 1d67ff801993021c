"""What a rule yields from a record's facts, worked out anew.

This is a second, naive reading of the rule language. It shares no matching code with the engine,
so that a fault in one does not hide in the other.
"""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from expert.core.model import Expr, Group, Let, Match, Rule, Test
from expert.core.values import Fact, sort_key, tidy
from expert.engine.evaluate import UnknownValue, evaluator

MOST_COMPARISONS = 5_000_000
_UNKNOWN = object()


class Way(NamedTuple):
    """One way of meeting the conditions so far."""

    values: dict[str, Any]
    premises: frozenset[Fact]


class Checker:
    def __init__(self, facts: Mapping[str, list[Fact]]) -> None:
        self._facts = facts
        self._work = 0
        self._evaluators: dict[tuple[int, int], Callable[..., Any]] = {}

    def conclusions(self, rule: Rule) -> dict[tuple[Fact, frozenset[Fact]], list[dict[str, Any]]]:
        """For each conclusion and set of premises, the variables' values that give it."""
        ways = [Way({}, frozenset())]
        # An assumption's first condition, that nothing else is known, is checked by the caller.
        for condition in rule.when[rule.assumes :]:
            if isinstance(condition, Group):
                ways = self._grouped(condition, ways)
            else:
                ways = [further for way in ways for further in self._meet(condition, way)]
        found: dict[tuple[Fact, frozenset[Fact]], list[dict[str, Any]]] = {}
        for values, premises in ways:
            cells = (values[str(e.value)] if e.op == "var" else e.value for e in rule.conclusion)
            found.setdefault(((rule.relation, *cells), premises), []).append(values)
        return found

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > MOST_COMPARISONS:
            raise OverflowError("it takes far more work to check than any real record")

    def _value(self, expr: Expr, values: dict[str, Any]) -> Any:
        key = (id(expr), len(values))
        if key not in self._evaluators:
            self._evaluators[key] = evaluator(expr, list(values))
        try:
            return self._evaluators[key](tuple(values.values()))
        except UnknownValue:
            return _UNKNOWN

    def _holds(self, expr: Expr | None, values: dict[str, Any]) -> bool:
        result = True if expr is None else self._value(expr, values)
        return result is not _UNKNOWN and bool(result)

    def _meet(self, condition: Match | Test | Let, way: Way) -> list[Way]:
        if isinstance(condition, Test):
            return [way] if self._holds(condition.expr, way.values) else []
        if isinstance(condition, Let):
            result = self._value(condition.expr, way.values)
            several = condition.each and result is not None
            results = [] if result is _UNKNOWN else dict.fromkeys(result) if several else [result]
            self._spend(5 * len(results))
            return [Way({**way.values, condition.variable: item}, way.premises) for item in results]
        candidates = self._facts.get(condition.relation, [])
        self._spend(len(candidates) + 1)
        found = [
            Way(values, way.premises | {fact})
            for fact in candidates
            if (values := _unify(condition, fact, way.values)) is not None
            and self._holds(condition.where, values)
        ]
        self._spend(20 * len(found))
        if condition.mode == "not":
            return [] if found else [way]
        if condition.mode == "maybe" and not found:
            unbound = [
                t.variable for t in condition.terms if t.variable and t.variable not in way.values
            ]
            return [Way({**way.values, **dict.fromkeys(unbound)}, way.premises)]
        return found

    def _grouped(self, group: Group, ways: list[Way]) -> list[Way]:
        groups: dict[tuple[Any, ...], list[tuple[tuple[Any, ...], Way]]] = {}
        for way in ways:
            measure = tuple(self._value(expr, way.values) for expr in group.exprs)
            if group.whole or _UNKNOWN not in measure:
                groups.setdefault(tuple(way.values[name] for name in group.per), []).append(
                    (measure, way)
                )
        result = []
        name = str(group.variable)
        for key, members in groups.items():
            if group.whole and any({None, _UNKNOWN} & {*measure} for measure, _ in members):
                continue
            order = sorted({measure for measure, _ in members}, key=sort_key)
            if group.merges:
                merged: Any = len(members)
                if group.kind == "sum":
                    merged = tidy(math.fsum(measure[0] for measure, _ in members))
                elif group.kind == "list":
                    merged = tuple(measure[0] for measure in order)
                premises = frozenset().union(*(way.premises for _, way in members))
                result.append(
                    Way({**dict(zip(group.per, key, strict=True)), name: merged}, premises)
                )
            elif group.kind == "rank":
                self._spend(len(order) * len(members))
                result += [
                    Way({**w.values, name: order.index(m) + 1}, w.premises) for m, w in members
                ]
            else:
                best = order[-1] if group.kind == "highest" else order[0]
                result += [way for measure, way in members if measure == best]
        return result


def _unify(pattern: Match, fact: Fact, known: dict[str, Any]) -> dict[str, Any] | None:
    values = known
    for term in pattern.terms:
        cell = fact[term.position]
        if term.variable is None:
            if cell != term.constant:
                return None
        elif cell is None and not term.optional:
            return None
        elif term.variable not in values:
            values = {**values, term.variable: cell}
        elif values[term.variable] != cell:
            return None
    return values
