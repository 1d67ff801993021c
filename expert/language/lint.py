"""Faults that do not stop the knowledge from loading, and the list of its uncertain values."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import Any

from expert.core.compiled import Compiled
from expert.core.files import KnowledgeFile
from expert.core.model import Expr, Match, Rule, Test
from expert.core.values import Json, is_number
from expert.core.words import did_you_mean, quoted
from expert.engine.evaluate import FAILURES, evaluator
from expert.language import expressions, references
from expert.language.compiler import compile_draft
from expert.language.documents import Draft
from expert.language.reach import unreachable_rows
from expert.language.slips import TextSlips, cut_sentences
from expert.language.tables import Table

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}
_MOST_COMBINATIONS = 100_000


@dataclass
class LintReport:
    problems: list[str]
    remarks: list[Json] = field(default_factory=list)
    rules: int = 0
    rows: int = 0


def lint_files(files: Sequence[KnowledgeFile]) -> LintReport:
    """Raises KnowledgeError for the faults that do stop it."""
    draft = Draft(files)
    compiled = compile_draft(draft, "")
    tables = draft.tables.tables.values()
    problems = [problem for table in tables for problem in (*_band_faults(table), *_gaps(table))]
    problems += unreachable_rows(draft, compiled)
    checker = _RuleChecker(draft, compiled)
    problems += [problem for file in files for problem in cut_sentences(file)]
    slips = TextSlips(draft)
    for rule in draft.rules.values():
        problems += [f"{rule.where}: rule '{rule.id}': {slip}" for slip in slips.in_rule(rule)]
        if cause := next(checker.obstacles(rule), None):
            problems.append(f"{rule.where}: rule '{rule.id}' can never fire: {cause}")
    return LintReport(
        problems, list(_remarks(draft)), len(draft.rules), sum(len(t.rows) for t in tables)
    )


def _remarks(draft: Draft) -> Iterator[Json]:
    places: dict[tuple[str, str], list[str]] = defaultdict(list)
    for table in draft.tables.tables.values():
        for row in table.rows.values():
            for remark in row.support.remarks:
                places[remark].append(table.where if remark in table.remarks else row.where)
    for rule in draft.rules.values():
        for remark in rule.remarks:
            places[remark].append(rule.where)
    for (kind, text), found in places.items():
        yield {"kind": kind, "text": text, "places": list(dict.fromkeys(found))}


def _band_faults(table: Table) -> Iterator[str]:
    if not table.bands:
        return
    groups = defaultdict(list)
    for row in table.rows.values():
        over, up_to = table.cells(row.fact, (table.bands.over, table.bands.up_to))
        if not all(end is None or is_number(end) for end in (over, up_to)):
            yield f"{row.where}: a band's ends must be numbers."
            return
        band = (
            -math.inf if over is None else over,
            math.inf if up_to is None else up_to,
            row.where,
        )
        groups[table.cells(row.fact, table.bands.per)].append(band)
        if band[0] >= band[1]:
            yield f"{row.where}: the band from {over} to {up_to} is empty."
    for bands in groups.values():
        for (_, end, _), (start, _, where) in pairwise(sorted(bands)):
            if start != end:
                kind, low, high = (
                    ("a gap", end, start) if start > end else ("an overlap", start, end)
                )
                yield (
                    f"{where}: the bands of '{table.relation.name}' have {kind} "
                    f"from {low} to {high}."
                )


def _gaps(table: Table) -> Iterator[str]:
    present = {table.cells(row.fact, table.complete) for row in table.rows.values()}
    columns = [list(dict.fromkeys(sorted(cells, key=str))) for cells in zip(*present, strict=True)]
    if table.complete and present and math.prod(map(len, columns)) <= _MOST_COMBINATIONS:
        for cells in product(*columns):
            if cells not in present:
                named = ", ".join(
                    f"{name} = {cell}" for name, cell in zip(table.complete, cells, strict=True)
                )
                yield f"{table.where}: '{table.relation.name}' has a gap: no row for {named}."


class _RuleChecker:
    def __init__(self, draft: Draft, compiled: Compiled) -> None:
        self._draft = draft
        self._concluding: dict[str, list[Rule]] = defaultdict(list)
        for rule in draft.rules.values():
            self._concluding[rule.relation].append(rule)
        self._inputs = {
            spec.relation: spec for t in compiled.topics.values() for spec in t.inputs.values()
        }
        strata = [
            *compiled.catalogue_strata,
            *(s for topic in compiled.topics.values() for s in topic.strata),
        ]
        self._running = {name for stratum in strata for name in stratum.rules}

    def obstacles(self, rule: Rule) -> Iterator[str]:
        if rule.id not in self._running:
            yield f"no answer and no other rule uses '{rule.relation}'."
        needed = [match for match in rule.patterns if match.mode == "is"]
        for match in needed:
            yield from self._unmatchable(match)
        for match in rule.patterns:
            denies = match.mode == "not" and not match.where
            if denies and any(
                m.relation == match.relation and set(match.terms) <= set(m.terms) for m in needed
            ):
                yield f"it both needs and denies '{match.relation}'."
        yield from self._impossible_tests(rule, needed)

    def _unmatchable(self, match: Match) -> Iterator[str]:
        relation = self._draft.relations[match.relation]
        if relation.name in self._draft.topics.hooks:
            return
        if relation.kind in ("fact", "value") and not self._concluding[relation.name]:
            yield f"no rule concludes '{relation.name}'."
        for term in (term for term in match.terms if term.variable is None):
            values = self._possible(match.relation, term.position)
            if values and term.constant not in values:
                hint = self._hint(match.relation, term.constant, values)
                field_name = relation.fields[term.position - 1]
                yield f"'{field_name}' of '{relation.name}' is never {quoted(term.constant)}.{hint}"

    def _hint(self, relation: str, constant: Any, values: set[Any]) -> str:
        spec = self._inputs.get(relation)
        if spec and spec.choices:
            return references.hint(constant, self._draft.vocabularies[spec.choices])
        return " Use true or false." if spec else did_you_mean(str(constant), map(str, values))

    def _possible(self, name: str, position: int) -> set[Any] | None:
        """All that a field can hold, where that is known."""
        if table := self._draft.tables.tables.get(name):
            return {row.fact[position] for row in table.rows.values()}
        if spec := self._inputs.get(name):
            if position > 1 or spec.kind == "number":
                return None
            return (
                {True, False}
                if spec.kind == "flag"
                else set(self._draft.vocabularies[spec.choices].values)
            )
        cells = [rule.conclusion[position - 1] for rule in self._concluding[name]]
        return {cell.value for cell in cells} if all(cell.op == "const" for cell in cells) else None

    def _impossible_tests(self, rule: Rule, needed: list[Match]) -> Iterator[str]:
        # For each variable, the bounds that it must keep: (limit, whether the limit itself is out).
        lows: dict[str, list[tuple[float, bool]]] = defaultdict(list)
        highs: dict[str, list[tuple[float, bool]]] = defaultdict(list)
        for match in needed:
            spec = self._inputs.get(match.relation)
            for name in (
                t.variable for t in match.terms if spec and t.position == 1 and t.variable
            ):
                assert spec is not None
                lows[name] += [
                    (limit, out)
                    for limit, out in ((spec.min, False), (spec.above, True))
                    if limit is not None
                ]
                highs[name] += [] if spec.max is None else [(spec.max, False)]
        for part in (
            part for test in rule.when if isinstance(test, Test) for part in _conjuncts(test.expr)
        ):
            if _constant(part) is False:
                yield "one of its tests is always false."
            for name, op, limit in _bound(part):
                lows[name] += [(limit, op == ">")] if op in (">", ">=", "==") else []
                highs[name] += [(limit, op == "<")] if op in ("<", "<=", "==") else []
        for name in lows:
            for (low, low_out), (high, high_out) in product(lows[name], highs[name]):
                if low > high or (low == high and (low_out or high_out)):
                    yield f"'{name}' cannot be both above {low:g} and below {high:g}."


def _conjuncts(expr: Expr) -> list[Expr]:
    return [part for arg in expr.args for part in _conjuncts(arg)] if expr.op == "and" else [expr]


def _constant(expr: Expr) -> Any:
    if any(part.op == "var" for part in expressions.walk(expr)):
        return None
    try:
        return evaluator(expr, ())(())
    except FAILURES:
        return None


def _bound(expr: Expr) -> Iterator[tuple[str, str, float]]:
    if expr.op in _MIRRORED:
        for (one, other), op in ((expr.args, expr.op), (expr.args[::-1], _MIRRORED[expr.op])):
            if one.op == "var" and is_number(limit := _constant(other)):
                yield str(one.value), op, limit
