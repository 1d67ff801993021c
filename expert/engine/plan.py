"""A rule as a pipeline: each condition turns the matches so far into the next."""

import math
from collections.abc import Callable
from typing import Any, TypeAlias

from expert.core.errors import KnowledgeError
from expert.core.model import Group, Let, Match, Rule, Test
from expert.core.values import Fact, in_order, tidy
from expert.engine.evaluate import FAILURES, Evaluator, UnknownValue, evaluator
from expert.engine.store import Join, Row, Store, Values, picker

MOST_MATCHES = 500_000
Step: TypeAlias = Callable[[list[Row], Store], list[Row]]


class Plan:
    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.steps: list[Step] = []
        bound: list[str] = []
        for condition in rule.when:
            if isinstance(condition, Match):
                self.steps.append(_match(condition, bound))
            elif isinstance(condition, Test):
                self.steps.append(_test(condition, bound))
            elif isinstance(condition, Let):
                self.steps.append(_let(condition, bound))
            else:
                self.steps.append(_group(condition, bound))
        # The fact is picked from the variables' values followed by the rule's constants.
        constants: list[Any] = [rule.relation]
        slots = [len(bound)]
        for expr in rule.conclusion:
            if expr.op == "var":
                slots.append(bound.index(str(expr.value)))
            else:
                slots.append(len(bound) + len(constants))
                constants.append(expr.value)
        self._constants, self._pick = tuple(constants), picker(slots)

    def fire(self, store: Store, recent: tuple[int, Store] | None = None) -> list[tuple[Fact, Row]]:
        """All conclusions. With `recent`, that one condition sees only the newest facts."""
        rows: list[Row] = [((), ())]
        newest = self.steps[recent[0]] if recent else None
        try:
            for step in self.steps:
                rows = step(rows, recent[1] if recent and step is newest else store)
                if not rows:
                    return []
        except FAILURES as error:
            raise KnowledgeError(
                f"{self.rule.where}: rule '{self.rule.id}' cannot be calculated: {error}."
            ) from None
        pick, constants = self._pick, self._constants
        return [(pick(row[0] + constants), row) for row in rows]


def _holds(test: Evaluator, values: Values) -> bool:
    try:
        return bool(test(values))
    except UnknownValue:
        return False


def _evaluated(rows: list[Row], evaluate: Evaluator) -> list[tuple[Any, Row]]:
    results = []
    for row in rows:
        try:
            results.append((evaluate(row[0]), row))
        except UnknownValue:
            continue
    return results


def _passing(test: Evaluator, values: Values, found: list[Row]) -> list[Row]:
    return [entry for entry in found if _holds(test, values + entry[0])]


def _refuse_flood(count: int) -> None:
    if count > MOST_MATCHES:
        raise OverflowError(f"it has over {MOST_MATCHES} matches; join its patterns more tightly")


def _match(match: Match, bound: list[str]) -> Step:
    join = Join(match, bound)
    key, denies = join.key_of_row, match.mode == "not"
    where = evaluator(match.where, [*bound, *join.binds]) if match.where else None
    # What a row goes on with where no fact matches.
    unmatched: list[Row] = []
    if match.mode != "is":
        unmatched.append((() if denies else (None,) * len(join.binds), ()))
    if not denies:
        bound += join.binds

    def step(rows: list[Row], store: Store) -> list[Row]:
        find = store.lookup(join, rows).get
        if len(rows) > 20 and len(rows) * len(store.facts(join.relation)) > MOST_MATCHES:
            _refuse_flood(sum(len(find(key(values), ())) for values, _ in rows))
        result: list[Row] = []
        for values, facts in rows:
            found = find(key(values))
            if found and where:
                found = _passing(where, values, found)
            for more, fact in (() if denies else found) if found else unmatched:
                result.append((values + more, facts + fact))
        return result

    return step


def _test(test: Test, bound: list[str]) -> Step:
    evaluate = evaluator(test.expr, bound)
    return lambda rows, store: [row for row in rows if _holds(evaluate, row[0])]


def _let(let: Let, bound: list[str]) -> Step:
    evaluate = evaluator(let.expr, bound)
    bound.append(let.variable)

    def step(rows: list[Row], store: Store) -> list[Row]:
        result: list[Row] = []
        for values, facts in rows:
            try:
                result.append(((*values, evaluate(values)), facts))
            except UnknownValue:
                continue
        return result

    def step_for_each(rows: list[Row], store: Store) -> list[Row]:
        results = _evaluated(rows, evaluate)
        results = [((None,) if items is None else items, row) for items, row in results]
        if not all(isinstance(items, tuple) for items, _ in results):
            raise TypeError("'each' needs a list")
        _refuse_flood(sum(len(items) for items, _ in results))
        return [
            ((*values, item), facts)
            for items, (values, facts) in results
            for item in dict.fromkeys(items)
        ]

    return step_for_each if let.each else step


def _group(group: Group, bound: list[str]) -> Step:
    key_of = picker([bound.index(variable) for variable in group.per])
    measures = [evaluator(expr, bound) for expr in group.exprs]
    if group.merges:
        bound[:] = group.per
    if group.variable:
        bound.append(group.variable)

    def measure(values: Values) -> Values:
        found = tuple([evaluate(values) for evaluate in measures])
        if group.whole and None in found:
            raise UnknownValue
        return found

    def step(rows: list[Row], store: Store) -> list[Row]:
        groups: dict[Values, list[tuple[Values, Row]]] = {}
        in_doubt = set()
        for row in rows:
            try:
                groups.setdefault(key_of(row[0]), []).append((measure(row[0]), row))
            except UnknownValue:
                in_doubt.add(key_of(row[0]))
        groups = {k: v for k, v in groups.items() if v and not (group.whole and k in in_doubt)}
        if group.merges:
            return [_merge(group.kind, key, members) for key, members in groups.items()]
        return [row for members in groups.values() for row in _compare(group.kind, members)]

    return step


def _merge(kind: str, key: Values, members: list[tuple[Values, Row]]) -> Row:
    result: Any = len(members)
    if kind == "sum":
        result = tidy(math.fsum(measure[0] for measure, _ in members))
    elif kind == "list":
        result = tuple(in_order({measure[0] for measure, _ in members}))
        if any(isinstance(item, tuple) for item in result):
            raise TypeError("a list cannot hold a list")
    premises = dict.fromkeys(fact for _, (_, facts) in members for fact in facts)
    return (*key, result), tuple(premises)


def _compare(kind: str, members: list[tuple[Values, Row]]) -> list[Row]:
    order = in_order({measure for measure, _ in members})
    if kind == "rank":
        places = {measure: place for place, measure in enumerate(order, 1)}
        return [((*values, places[measure]), facts) for measure, (values, facts) in members]
    best = order[0 if kind == "lowest" else -1]
    return [row for measure, row in members if measure == best]
