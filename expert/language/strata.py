"""The order in which rules may fire, from the graph of what each reads and concludes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import networkx as nx

from expert.core.model import Group, Match, Rule, Stratum
from expert.language.checks import fault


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


def _graph(rules: Collection[_Outline]) -> "nx.DiGraph[str]":
    concluding = defaultdict(list)
    for rule in rules:
        concluding[rule.relation].append(rule)
    graph: nx.DiGraph[str] = nx.DiGraph()
    for rule in rules:
        graph.add_node(rule.id)
        for relation, complete in rule.reads:
            graph.add_edges_from(((r.id, rule.id) for r in concluding[relation]), complete=complete)
        if rule.turn[0]:
            earlier = [r for r in concluding[rule.relation] if r.turn < rule.turn]
            graph.add_edges_from(((r.id, rule.id) for r in earlier), complete=True)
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
    graph = _graph(rules)
    groups = nx.condensation(graph)
    members = {node: sorted(data["members"]) for node, data in groups.nodes(data=True)}
    strata = []
    for node in nx.lexicographical_topological_sort(groups, key=lambda node: members[node][0]):
        names = members[node]
        edges = [(a, b) for a in names for b in names if graph.has_edge(a, b)]
        for earlier, later in edges:
            if graph[earlier][later]["complete"]:
                path = nx.shortest_path(graph.subgraph(names), later, earlier)
                raise fault(
                    next(rule.where for rule in rules if rule.id == later),
                    f"a cycle through negation or grouping: {' -> '.join([*path, later])}. A rule "
                    "cannot deny or compare what it helps to conclude; give one step a fact of "
                    "its own.",
                )
        strata.append(Stratum(tuple(names), bool(edges)))
    return tuple(strata)


def _relation_graph(rules: Iterable[Rule]) -> "nx.DiGraph[str]":
    return nx.DiGraph((match.relation, rule.relation) for rule in rules for match in rule.patterns)


def following_from(rules: Iterable[Rule], relations: Collection[str]) -> set[str]:
    """These relations, and all that can depend on them."""
    return _reachable(_relation_graph(rules), relations)


def leading_to(rules: Iterable[Rule], relations: Collection[str]) -> set[str]:
    """These relations, and all that they can depend on."""
    return _reachable(_relation_graph(rules).reverse(), relations)


def _reachable(graph: "nx.DiGraph[str]", starts: Collection[str]) -> set[str]:
    graph.add_nodes_from(starts)
    return {node for layer in nx.bfs_layers(graph, list(starts)) for node in layer}
