"""A rule's plain conditions and its conclusion, with the variables that they bind."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from expert.core.model import Condition, Expr, Group, Let, Match, Relation, Term, Test
from expert.core.words import quoted
from expert.language import checks, expressions
from expert.language.checks import fault, known
from expert.language.names import Names
from expert.language.safe_yaml import place

GROUP_KINDS = ("lowest", "highest", "rank", "count", "sum", "list")
KEYWORDS = ("test", "let", "each", "not", "maybe", "where", "per", *GROUP_KINDS)
# `maybe $x` also matches an unknown cell. `$?x` says the same, but not all YAML parsers take it.
_VARIABLE = re.compile(r"(maybe \$|\$\?)?[$?]*(.*)", re.DOTALL)


def variable_in(written: Any) -> tuple[str, bool] | None:
    """The variable that a cell names, and whether it may be unknown."""
    if not isinstance(written, str) or not written.startswith(("$", "maybe $")):
        return None
    found = _VARIABLE.fullmatch(written)
    assert found is not None
    return found[2], bool(found[1])


def _by_name(items: list[Any], relation: Relation) -> dict[str, Any] | None:
    """`[belt, maybe room, ok: false]` as a mapping; None for a list that is itself a value."""
    fields: dict[str, Any] = {}
    for item in items:
        if isinstance(item, dict):
            fields |= item
        else:
            name = str(item).removeprefix("maybe ")
            fields[name] = f"${name}" if name == item else f"maybe ${name}"
    names_fields = any(isinstance(item, dict) for item in items) or fields.keys() & relation.fields
    return fields if names_fields else None


class Conditions:
    def __init__(self, names: Names, units: Collection[str]) -> None:
        self.names, self._units = names, units
        self.when: list[Condition] = []
        # Each variable bound so far, with its unit.
        self.bound: dict[str, str] = {}
        # The variables that hold a sentence, and each such sentence with its place.
        self.sentences: dict[str, list[tuple[str, str]]] = {}
        self.group: Group | None = None
        self.prefers = False

    def add(self, head: str, node: dict[str, Any], where: str) -> None:
        body = node[head]
        beside = (
            ["per"] if head in GROUP_KINDS else [] if head in ("test", "let", "each") else ["where"]
        )
        checks.mapping(node, "a condition", where, [head, *beside])
        if head == "test":
            self.when.append(Test(self.test(body, where)))
        elif head in ("let", "each"):
            for name, written in checks.mapping(body, f"'{head}'", where).items():
                at = place(body, name, where)
                self.let(name, self.expression(written, at), at, each=head == "each")
        elif head in GROUP_KINDS:
            self._add_group(head, body, node.get("per", []), where)
        elif head in ("not", "maybe"):
            self.when.append(self.match(head, body, node.get("where"), where))
        else:
            self.when.append(self.match("is", {head: body}, node.get("where"), where))

    def expression(self, written: Any, where: str, bound: Mapping[str, str] | None = None) -> Expr:
        bound = self.bound if bound is None else bound
        expr = expressions.parse(written, bound, where, self.names)
        expressions.unit_of(expr, bound, where)
        return expr

    def test(self, written: Any, where: str, bound: Mapping[str, str] | None = None) -> Expr:
        expr = self.expression(written, where, bound)
        if expr.op == "list":
            raise fault(
                where, f"{quoted(written)} is a list, not a test. Write decimals with a point."
            )
        return expr

    def bind(self, head: str, found_unit: str, where: str) -> str:
        name, unit = checks.heading(head, self._units, where)
        if name in self.bound:
            raise fault(where, f"the variable '{name}' already has a value. Choose a new name.")
        self.bound[name] = expressions.same_unit(unit, found_unit, where)
        return name

    def let(self, head: str, expr: Expr, where: str, each: bool = False) -> str:
        name = self.bind(head, expressions.unit_of(expr, self.bound, where), where)
        self.when.append(Let(name, expr, each))
        return name

    def value(self, written: Any, where: str) -> Expr:
        """A bound variable, or a constant."""
        if variable := variable_in(written):
            return Expr("var", value=known(variable[0], self.bound, "variable", where))
        return Expr("const", value=self.names.cell(written, where))

    def _fields(self, node: Any, where: str) -> tuple[Relation, dict[str, Any]]:
        node = checks.mapping({node: {}} if isinstance(node, str) else node, "a fact", where)
        if len(node) != 1:
            raise fault(where, "name one fact here, as in 'fact: {field: $variable}'.")
        ((name, fields),) = node.items()
        relation = self.names.relation(name, where)
        if isinstance(fields, list):
            fields = _by_name(fields, relation) or fields
        if not isinstance(fields, dict):
            if not relation.fields:
                raise fault(where, f"'{name}' has no fields. Write its name alone.")
            fields = {relation.fields[0]: fields}
        for field in fields:
            known(field, relation.fields, f"field of '{name}':", place(fields, field, where))
        return relation, fields

    def match(self, mode: Any, pattern: Any, test: Any, where: str) -> Match:
        relation, fields = self._fields(pattern, where)
        bound = dict(self.bound) if mode == "not" else self.bound
        terms = []
        for field, value in fields.items():
            position = relation.fields.index(field) + 1
            if variable := variable_in(value):
                name = checks.identifier(variable[0], where)
                unit = relation.units.get(field, "")
                bound[name] = expressions.same_unit(bound.get(name, ""), unit, where)
                terms.append(Term(position, name, optional=variable[1]))
            else:
                terms.append(Term(position, constant=self.names.cell(value, where)))
        condition = None if test is None else self.test(test, where, bound)
        return Match(relation.name, tuple(terms), mode, condition)

    def _add_group(self, kind: str, body: Any, per: Any, where: str) -> None:
        head = None
        if kind == "count":
            head, body = checks.typed(body, str, "'count'", where), []
        elif kind in ("rank", "sum", "list"):
            if len(checks.mapping(body, f"'{kind}'", where)) != 1:
                raise fault(where, f"write '{kind}: {{new_variable: expression}}'.")
            ((head, body),) = body.items()
        several = isinstance(body, list) and kind not in ("sum", "list")
        exprs = [self.expression(item, where) for item in (body if several else [body])]
        self.add_group(kind, head, exprs, per, where)

    def add_group(
        self, kind: str, head: str | None, exprs: list[Expr], per: Any, where: str
    ) -> None:
        if self.group:
            raise fault(where, "a rule can compare or merge its matches only once. Split it.")
        names = checks.typed(per, list[str], "'per'", where)
        per = tuple(dict.fromkeys(known(name, self.bound, "variable", where) for name in names))
        unit = expressions.unit_of(exprs[0], self.bound, where) if kind in ("sum", "list") else ""
        if kind in ("count", "sum", "list"):
            self.bound = {name: self.bound[name] for name in per}
            self.sentences = {name: said for name, said in self.sentences.items() if name in per}
        variable = None if head is None else self.bind(head, unit, where)
        self.group = Group(kind, per, variable, tuple(exprs))
        self.when.append(self.group)

    def conclude(self, node: Any, where: str) -> tuple[Relation, tuple[Expr, ...]]:
        relation, fields = self._fields(node, where)
        if relation.kind == "table":
            raise fault(where, f"'{relation.name}' is a table. A rule concludes a declared fact.")
        conclusion = tuple(self.value(fields.get(field), where) for field in relation.fields)
        for field, cell in zip(relation.fields, conclusion, strict=True):
            if cell.op == "var":
                name, unit = str(cell.value), relation.units.get(field, "")
                if name in self.sentences:
                    raise fault(where, f"'{name}' holds a sentence, so it belongs under 'says'.")
                self.bound[name] = expressions.same_unit(self.bound[name], unit, where)
        group = self.group
        if group and group.kind == "rank" and Expr("var", value=group.variable) not in conclusion:
            if not self.prefers:
                raise fault(where, f"the conclusion must hold the rank, ${group.variable}.")
            del self.bound[str(group.variable)]
            self.group = self.when[-1] = Group("first", group.per, None, group.exprs)
        return relation, conclusion
