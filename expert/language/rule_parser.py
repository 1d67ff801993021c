"""One rule, from what its author wrote. Rules in audit records come through here too."""

import json
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from expert.answers.text import PLACEHOLDER
from expert.language import checks, expressions
from expert.language.checks import fault, known
from expert.language.safe_yaml import place
from expert.model import (
    REMARK_KINDS,
    Condition,
    Expr,
    Group,
    Let,
    Match,
    Relation,
    Rule,
    Term,
    Test,
)
from expert.words import quoted

MOST_CONDITIONS = 40
GROUP_KINDS = ("lowest", "highest", "rank", "count", "sum", "list")
KEYWORDS = ("test", "let", "each", "not", "maybe", "where", "per", *GROUP_KINDS)
_RULE_KEYS = ("then", "assume", "replaces", "routine", *REMARK_KINDS)
_ID = re.compile(r"\w[\w-]*(\.[\w-]+)+")


def resolve(
    name: Any, scope: Sequence[str], relations: Mapping[str, Relation], where: str
) -> Relation:
    """The relation that a name means: the topic's own, an included topic's, or a table."""
    for candidate in (*(f"{topic}.{name}" for topic in scope), str(name)):
        if candidate in relations:
            return relations[candidate]
    visible = [
        r.short_name for r in relations.values() if r.name.partition(".")[0] in (*scope, r.name)
    ]
    return relations[known(name, visible, "fact", where)]


def check_template(template: str, names: Collection[str], where: str) -> None:
    if stray := re.search(r"\{[^}]*\}", PLACEHOLDER.sub("", template)):
        raise fault(
            where,
            f"{quoted(stray[0])} is no placeholder. Write {{name}}, {{name:n}} or {{name:or}}.",
        )
    for name, _ in PLACEHOLDER.findall(template):
        known(name, names, "variable in the text:", where)


def parse_rule(
    node: Any,
    scope: Sequence[str],
    relations: Mapping[str, Relation],
    units: Collection[str],
    sources: Collection[str],
    where: str,
) -> Rule:
    where = place(node, fallback=where)
    node = checks.mapping(node, "a rule", where, _RULE_KEYS, ("id", "when", "says", "source"))
    name = checks.entry(node, "id", str, "", where)
    if not _ID.fullmatch(name):
        raise fault(where, f"{quoted(name)} is no rule id. Write it like 'house.no-pe-rods'.")
    if ("then" in node) == ("assume" in node):
        raise fault(where, f"rule '{name}' needs either 'then' or 'assume'.")
    if not isinstance(node["when"], list) or not 0 < len(node["when"]) <= MOST_CONDITIONS:
        raise fault(where, f"'when' must be a list of 1 to {MOST_CONDITIONS} conditions.")
    parser = _Parser(scope, relations, units)
    for condition in node["when"]:
        parser.add(condition, place(condition, fallback=place(node, "when", where)))
    key = "then" if "then" in node else "assume"
    relation, conclusion = parser.conclude(node[key], place(node, key, where))
    if key == "assume":
        parser.when.insert(0, Match(relation.name, (), "not"))
    says = checks.entry(node, "says", str, "", where)
    premises = [f"@{relations[m.relation].short_name}" for m in parser.when if isinstance(m, Match)]
    check_template(says, [*parser.bound, *premises], place(node, "says", where))
    return Rule(
        id=name,
        when=tuple(parser.when),
        relation=relation.name,
        conclusion=conclusion,
        says=says,
        source=known(node["source"], sources, "source", place(node, "source", where)),
        variables=tuple(parser.bound),
        units={variable: unit for variable, unit in parser.bound.items() if unit},
        assumes=key == "assume",
        remarks=checks.remarks(node, where),
        scope=tuple(scope),
        written=json.dumps(node, ensure_ascii=False),
        where=where,
    )


class _Parser:
    def __init__(
        self, scope: Sequence[str], relations: Mapping[str, Relation], units: Collection[str]
    ) -> None:
        self._scope, self._relations, self._units = scope, relations, units
        self.when: list[Condition] = []
        # Each variable bound so far, with its unit.
        self.bound: dict[str, str] = {}
        self._group: Group | None = None

    def add(self, node: Any, where: str) -> None:
        if self._group and self._group.kind == "rank":
            raise fault(where, "'rank' must be a rule's last condition.")
        node = checks.mapping({node: {}} if isinstance(node, str) else node, "a condition", where)
        heads = [key for key in node if key not in ("where", "per")]
        if len(heads) != 1:
            raise fault(where, "write one condition after each '-'.")
        head, body = heads[0], node[heads[0]]
        beside = (
            ["per"] if head in GROUP_KINDS else [] if head in ("test", "let", "each") else ["where"]
        )
        checks.mapping(node, "a condition", where, [head, *beside])
        if head == "test":
            self.when.append(Test(self._test(body, self.bound, where)))
        elif head in ("let", "each"):
            for name, written in checks.mapping(body, f"'{head}'", where).items():
                self._let(name, written, place(body, name, where), each=head == "each")
        elif head in GROUP_KINDS:
            self._add_group(head, body, node.get("per", []), where)
        else:
            self._match(head, body, node.get("where"), where)

    def _expression(self, written: Any, bound: Mapping[str, str], where: str) -> tuple[Expr, str]:
        expr = expressions.parse(written, bound, where)
        return expr, expressions.unit_of(expr, bound, where)

    def _test(self, written: Any, bound: Mapping[str, str], where: str) -> Expr:
        expr = self._expression(written, bound, where)[0]
        if expr.op == "list":
            raise fault(
                where, f"{quoted(written)} is a list, not a test. Write decimals with a point."
            )
        return expr

    def _bind(self, head: str, found_unit: str, where: str) -> str:
        name, unit = checks.heading(head, self._units, where)
        if name in self.bound:
            raise fault(where, f"the variable '{name}' already has a value. Choose a new name.")
        self.bound[name] = expressions.same_unit(unit, found_unit, where)
        return name

    def _let(self, head: str, written: Any, where: str, each: bool = False) -> str:
        expr, unit = self._expression(written, self.bound, where)
        name = self._bind(head, unit, where)
        self.when.append(Let(name, expr, each))
        return name

    def _fields(self, node: Any, where: str) -> tuple[Relation, dict[str, Any]]:
        node = checks.mapping({node: {}} if isinstance(node, str) else node, "a fact", where)
        if len(node) != 1:
            raise fault(where, "name one fact here, as in 'fact: {field: $variable}'.")
        ((name, fields),) = node.items()
        relation = resolve(name, self._scope, self._relations, where)
        if not isinstance(fields, dict):
            if not relation.fields:
                raise fault(where, f"'{name}' has no fields. Write its name alone.")
            fields = {relation.fields[0]: fields}
        for field in fields:
            known(field, relation.fields, f"field of '{name}':", place(fields, field, where))
        return relation, fields

    def _match(self, head: str, body: Any, test: Any, where: str) -> None:
        mode: Any = head if head in ("not", "maybe") else "is"
        relation, fields = self._fields({head: body} if mode == "is" else body, where)
        bound = dict(self.bound) if mode == "not" else self.bound
        terms = []
        for field, value in fields.items():
            position = relation.fields.index(field) + 1
            if isinstance(value, str) and value.startswith("$"):
                name = checks.identifier(value.lstrip("$?"), where)
                unit = relation.units.get(field, "")
                bound[name] = expressions.same_unit(bound.get(name, ""), unit, where)
                terms.append(Term(position, name, optional=value.startswith("$?")))
            else:
                terms.append(Term(position, constant=checks.cell(value, where)))
        condition = None if test is None else self._test(test, bound, where)
        self.when.append(Match(relation.name, tuple(terms), mode, condition))

    def _add_group(self, kind: str, body: Any, per: Any, where: str) -> None:
        if self._group:
            raise fault(where, "a rule can compare or merge its matches only once. Split it.")
        names = checks.typed(per, list[str], "'per'", where)
        per = tuple(dict.fromkeys(known(name, self.bound, "variable", where) for name in names))
        head = None
        if kind == "count":
            head, body = checks.typed(body, str, "'count'", where), []
        elif kind in ("rank", "sum", "list"):
            if len(checks.mapping(body, f"'{kind}'", where)) != 1:
                raise fault(where, f"write '{kind}: {{new_variable: expression}}'.")
            ((head, body),) = body.items()
        several = isinstance(body, list) and kind not in ("sum", "list")
        parsed = [
            self._expression(item, self.bound, where) for item in (body if several else [body])
        ]
        if kind in ("count", "sum", "list"):
            self.bound = {name: self.bound[name] for name in per}
        unit = parsed[0][1] if kind in ("sum", "list") else ""
        variable = None if head is None else self._bind(head, unit, where)
        self._group = Group(kind, per, variable, tuple(expr for expr, _ in parsed))
        self.when.append(self._group)

    def conclude(self, node: Any, where: str) -> tuple[Relation, tuple[Expr, ...]]:
        relation, fields = self._fields(node, where)
        if relation.kind == "table":
            raise fault(where, f"'{relation.name}' is a table. A rule concludes a declared fact.")
        conclusion = []
        for field in relation.fields:
            value, unit = fields.get(field), relation.units.get(field, "")
            if isinstance(value, str) and value.startswith("$"):
                name = known(value.lstrip("$?"), self.bound, "variable", where)
                self.bound[name] = expressions.same_unit(self.bound[name], unit, where)
                conclusion.append(Expr("var", value=name))
            else:
                conclusion.append(Expr("const", value=checks.cell(value, where)))
        ranked = self._group and self._group.kind == "rank"
        if self._group and ranked and Expr("var", value=self._group.variable) not in conclusion:
            raise fault(where, f"the conclusion must hold the rank, ${self._group.variable}.")
        return relation, tuple(conclusion)
