"""The order in which rules may fire, from the graph of what each reads and concludes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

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


def _graph(rules: Collection[Rule]) -> "nx.DiGraph[str]":
    concluding = defaultdict(list)
    for rule in rules:
        concluding[rule.relation].append(rule)
    graph: nx.DiGraph[str] = nx.DiGraph()
    for rule in rules:
        graph.add_node(rule.id)
        for relation, complete in sorted(_reads(rule)):
            graph.add_edges_from(((r.id, rule.id) for r in concluding[relation]), complete=complete)
        if rule.assumes:
            # An assumption waits for every real conclusion, and a default comes last of all.
            mine = (True, is_default(rule), rule.id)
            earlier = [
                r for r in concluding[rule.relation] if (r.assumes, is_default(r), r.id) < mine
            ]
            graph.add_edges_from(((r.id, rule.id) for r in earlier), complete=True)
    return graph


def stratify(rules: Collection[Rule]) -> tuple[Stratum, ...]:
    graph = _graph(rules)
    groups = nx.condensation(graph)
    members = {node: sorted(data["members"]) for node, data in groups.nodes(data=True)}
    strata = []
    for node in nx.lexicographical_topological_sort(groups, key=lambda node: members[node][0]):
        inside = graph.subgraph(members[node])
        for earlier, later, data in sorted(inside.edges(data=True), key=lambda edge: edge[:2]):
            if data["complete"]:
                cycle = " -> ".join([*nx.shortest_path(inside, later, earlier), later])
                where = next(rule.where for rule in rules if rule.id == later)
                raise fault(
                    where,
                    f"a cycle through negation or grouping: {cycle}. A rule cannot deny or "
                    "compare what it helps to conclude; give one step a fact of its own.",
                )
        strata.append(Stratum(tuple(members[node]), inside.number_of_edges() > 0))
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
