"""The order in which rules may fire, from the graph of what each reads and concludes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from heapq import heappop, heappush
from typing import NamedTuple, TypeAlias

from expert.core.model import Group, Match, Rule, Stratum
from expert.language.checks import fault

# For each rule, those that come before it, and whether each must be complete by then.
_Graph: TypeAlias = dict[str, dict[str, bool]]


def is_default(rule: Rule) -> bool:
    return rule.id.partition(".")[2].startswith("default.")


def _reads(rule: Rule) -> Iterator[tuple[str, bool]]:
    """Each relation that the rule reads, and whether it must be complete by then."""
    grouped = any(isinstance(condition, Group) for condition in rule.when)
    for condition in rule.when[rule.assumes :]:
        if isinstance(condition, Match):
            yield condition.relation, grouped or condition.mode != "is"


class _Outline(NamedTuple):
    """All of a rule that bears on the order."""

    id: str
    relation: str
    reads: tuple[tuple[str, bool], ...]
    # Of the rules for one input, real conclusions come first, then assumptions, then defaults.
    turn: tuple[bool, bool, str]
    where: str


def _graph(rules: Collection[_Outline]) -> _Graph:
    concluding = defaultdict(list)
    for rule in rules:
        concluding[rule.relation].append(rule)
    graph: _Graph = {}
    for rule in rules:
        before = graph[rule.id] = {}
        for relation, complete in rule.reads:
            before.update((r.id, complete) for r in concluding[relation])
        if rule.turn[0]:
            before.update((r.id, True) for r in concluding[rule.relation] if r.turn < rule.turn)
    return graph


def stratify(rules: Collection[Rule]) -> tuple[Stratum, ...]:
    return _strata(
        tuple(
            _Outline(
                r.id,
                r.relation,
                tuple(sorted(_reads(r))),
                (r.assumes, is_default(r), r.id),
                r.where,
            )
            for r in rules
        )
    )


@lru_cache(maxsize=32)
def _strata(rules: tuple[_Outline, ...]) -> tuple[Stratum, ...]:
    graph, strata = _graph(rules), []
    for names in _groups_in_order(graph):
        edges = [(a, b) for a in names for b in names if a in graph[b]]
        for earlier, later in edges:
            if graph[later][earlier]:
                path = _path(edges, later, earlier)
                raise fault(
                    next(rule.where for rule in rules if rule.id == later),
                    f"a cycle through negation or grouping: {' -> '.join([*path, later])}. A rule "
                    "cannot deny or compare what it helps to conclude; give one step a fact of "
                    "its own.",
                )
        strata.append(Stratum(tuple(names), bool(edges)))
    return tuple(strata)


def _groups_in_order(graph: _Graph) -> Iterator[list[str]]:
    """Rules that lie on a cycle form one group. Of those that are ready, the first by name goes."""
    heads = {name: name for name in graph}
    while True:
        members, sorter = defaultdict(list), TopologicalSorter[str]()
        for name in sorted(graph):
            members[heads[name]].append(name)
            sorter.add(heads[name], *{heads[before] for before in graph[name]} - {heads[name]})
        try:
            sorter.prepare()
            break
        except CycleError as error:
            cycle = error.args[1]
            heads |= {name: min(cycle) for head in cycle for name in members[head]}
    ready: list[str] = []
    while sorter.is_active():
        for head in sorter.get_ready():
            heappush(ready, head)
        sorter.done(head := heappop(ready))
        yield members[head]


def _path(edges: Collection[tuple[str, str]], start: str, goal: str) -> list[str]:
    paths = {start: [start]}
    while goal not in paths:
        paths |= {b: [*paths[a], b] for a, b in edges if a in paths and b not in paths}
    return paths[goal]


def following_from(rules: Iterable[Rule], relations: Iterable[str]) -> set[str]:
    """These relations, and all that can depend on them."""
    return _reachable(((m.relation, r.relation) for r in rules for m in r.patterns), relations)


def leading_to(rules: Iterable[Rule], relations: Iterable[str]) -> set[str]:
    """These relations, and all that they can depend on."""
    return _reachable(((r.relation, m.relation) for r in rules for m in r.patterns), relations)


def _reachable(edges: Iterable[tuple[str, str]], starts: Iterable[str]) -> set[str]:
    onward = defaultdict(set)
    for start, end in edges:
        onward[start].add(end)
    found, waiting = set[str](), set(starts)
    while waiting:
        found |= waiting
        waiting = {end for start in waiting for end in onward[start]} - found
    return found
