"""Running the cases on altered knowledge. Only those that the change can touch are run."""

import json
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from msgspec import msgpack, structs

from expert.core.compiled import CATALOGUE
from expert.core.errors import ExpertError, InputError
from expert.core.files import KnowledgeFile
from expert.core.model import Rule, Support
from expert.core.values import Fact
from expert.engine import runtime
from expert.engine.evaluate import FAILURES
from expert.engine.store import Store
from expert.engine.translate import bytecode
from expert.language import expressions
from expert.language.documents import Draft
from expert.language.names import Names
from expert.language.rule_parser import parse_rule
from expert.loading.knowledge import Knowledge, knowledge_from
from expert.reading.request import Request
from expert.service.cases import Case
from expert.service.consultation import answer_request, stated_facts

from .alterations import Mutant


class Trial:
    """The cases that share one body of knowledge, each with the facts that it ends in."""

    def __init__(self, files: list[KnowledgeFile], cases: list[Case]) -> None:
        self.draft, self._knowledge = Draft(files), knowledge_from(files)
        self._rules = self.draft.rules
        self._standing = {n for s in self._knowledge.compiled.catalogue_strata for n in s.rules}
        self._runs: list[tuple[Case, Request, Store]] = []
        for case in cases:
            try:
                request = case.request(self._knowledge)
            except InputError:
                continue
            given = [(fact, Support("input")) for fact in stated_facts(self._knowledge, request)]
            program = self._knowledge.program(request.topic)
            self._runs.append((case, request, program.run(Store(self._knowledge.catalogue), given)))
        self._running = {
            name: {rule for stratum in topic.strata for rule in stratum.rules}
            for name, topic in self._knowledge.topics.items()
        }

    def catches(self, mutant: Mutant) -> bool:
        """Raises KnowledgeError for a change that is refused on loading."""
        rules = {rule.id: rule for rule in self._altered_rules(mutant)}
        old = self._knowledge.compiled
        altered = Knowledge(
            structs.replace(
                old,
                rules=old.rules | {name: msgpack.encode(rule) for name, rule in rules.items()},
                code=old.code | {name: bytecode(rule) for name, rule in rules.items()},
            )
        )
        altered.catalogue = self._knowledge.catalogue
        changed: set[Fact] = set()
        if mutant.home == "table" or rules.keys() & self._standing:
            altered, changed = self._with_new_catalogue(altered, mutant)
        relations = {fact[0] for fact in changed}
        rules |= {
            name: rule
            for name, rule in self._rules.items()
            if any(match.relation in relations for match in rule.patterns)
        }
        for case, request in self._touched(altered, list(rules.values()), changed):
            try:
                if case.faults(partial(answer_request, altered, request)):
                    return True
            except ExpertError:
                return True
        return False

    def _altered_rules(self, mutant: Mutant) -> Iterator[Rule]:
        formulas = dict(self.draft.formulas.shipped)
        nodes = {mutant.name: mutant.altered} if mutant.home == "rule" else {}
        if mutant.home == "formula":
            old = formulas[mutant.name]
            expr = expressions.parse(mutant.altered, old.symbols, old.where)
            formulas[mutant.name] = replace(old, expr=expr)
            for name, rule in self._rules.items():
                node = json.loads(rule.written)
                node.pop("names", None)
                if mutant.name in node.pop("formulas", ()):
                    nodes[name] = node
        for name, node in nodes.items():
            draft, rule = self.draft, self._rules[name]
            names = Names(rule.scope, draft.relations, rule.own, draft.constants, formulas)
            yield parse_rule(node, names, draft.units.units, draft.sources, rule.where)

    def _with_new_catalogue(
        self, altered: Knowledge, mutant: Mutant
    ) -> tuple[Knowledge, set[Fact]]:
        swap = dict([mutant.altered]) if mutant.home == "table" else {}
        rows = [
            (swap.get(row.fact, row.fact), row.support)
            for table in self.draft.tables.tables.values()
            for row in table.rows.values()
        ]
        facts, before = altered.program(CATALOGUE).run(Store(), rows).own, altered.catalogue
        changed = {
            fact
            for name in facts.keys() | altered.compiled.facts.keys()
            for fact in facts.get(name, {}).keys() | before.facts(name).keys()
            if facts.get(name, {}).get(fact) != before.facts(name).get(fact)
        }
        packed = {name: msgpack.encode(list(found.items())) for name, found in facts.items()}
        return Knowledge(structs.replace(altered.compiled, facts=packed)), changed

    def _touched(
        self, altered: Knowledge, suspects: list[Rule], changed: set[Fact]
    ) -> Iterator[tuple[Case, Request]]:
        """The cases on whose final facts one of these rules gives or rests on something new."""
        was, now = self._knowledge.compiled.code, altered.compiled.code
        pairs = [
            (rule, runtime.load(was[rule.id]), runtime.load(now[rule.id])) for rule in suspects
        ]
        for case, request, before in self._runs:
            after = Store(altered.catalogue)
            after.own = before.own
            for rule, old, new in pairs:
                if rule.id not in self._running[request.topic]:
                    continue
                # An assumption holds only until its own conclusion stands.
                views = [_without(s, rule.relation) if rule.assumes else s for s in (before, after)]
                rows = _rows(old, views[0])
                premises = (premise for row in rows or () for premise in row[1])
                if rows != _rows(new, views[1]) or not changed.isdisjoint(premises):
                    yield case, request
                    break


def _without(store: Store, relation: str) -> Store:
    view = Store(store)
    view.own[relation] = {}
    return view


def _rows(function: Any, store: Store) -> list[runtime.Row] | None:
    try:
        return list(function(store.lookup))
    except FAILURES:
        return None
