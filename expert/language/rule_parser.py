"""One rule, from what its author wrote. Rules in audit records come through here too."""

import json
import re
from collections.abc import Collection
from typing import Any

from msgspec import structs

from expert.core.model import REMARK_KINDS, Match, Rule, short_name
from expert.core.words import quoted
from expert.language import checks
from expert.language.checks import fault, known
from expert.language.choices import add_choice, is_choice
from expert.language.conditions import Conditions
from expert.language.names import Names, check_template
from expert.language.safe_yaml import place
from expert.language.unknowns import Logic, three_valued

MOST_CONDITIONS = 40
# "private" has no effect, but stands in records of earlier releases.
_RULE_KEYS = ("then", "assume", "replaces", "routine", "private", "limits", *REMARK_KINDS)
_ID = re.compile(r"\w[\w-]*(\.[\w-]+)+")


def parse_rule(
    node: Any,
    names: Names,
    units: Collection[str],
    sources: Collection[str],
    where: str,
    logic: Logic = three_valued,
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
    conditions = Conditions(names, units)
    for condition in node["when"]:
        _add(conditions, condition, place(condition, fallback=place(node, "when", where)))
    key = "then" if "then" in node else "assume"
    relation, conclusion = conditions.conclude(node[key], place(node, key, where))
    if key == "assume":
        conditions.when.insert(0, Match(relation.name, (), "not"))
    says = checks.entry(node, "says", str, "", where)
    _check_texts(conditions, says, place(node, "says", where))
    limits = checks.entry(node, "limits", tuple[str, ...], (), where)
    for variable in limits:
        known(variable, conditions.bound, "variable", place(node, "limits", where))
    # A record holds the steps, rows and formulas that a rule names, and so needs no other file.
    named = {"names": names.used, "formulas": {n: f.written for n, f in names.called.items()}}
    written = {**node, **{key: entries for key, entries in named.items() if entries}}
    return Rule(
        id=name,
        when=tuple(logic(conditions.when)),
        relation=relation.name,
        conclusion=conclusion,
        says=says,
        source=known(node["source"], sources, "source", place(node, "source", where)),
        variables=tuple(conditions.bound),
        sentences=tuple(conditions.sentences),
        units={variable: unit for variable, unit in conditions.bound.items() if unit},
        assumes=key == "assume",
        remarks=checks.remarks(node, where),
        formula_sources=tuple(formula.written["source"] for formula in names.called.values()),
        scope=tuple(names.scope),
        written=json.dumps(written, ensure_ascii=False),
        where=where,
        own=names.own,
        limits=limits,
    )


def renamed(rule: Rule, name: str) -> Rule:
    written = json.dumps(json.loads(rule.written) | {"id": name}, ensure_ascii=False)
    return structs.replace(rule, id=name, written=written)


def _add(conditions: Conditions, node: Any, where: str) -> None:
    if conditions.group and conditions.group.kind == "rank":
        raise fault(where, "'rank' must be a rule's last condition, and so must 'prefer'.")
    node = checks.mapping({node: {}} if isinstance(node, str) else node, "a condition", where)
    heads = [key for key in node if key not in ("where", "per")]
    if len(heads) != 1:
        raise fault(where, "write one condition after each '-'.")
    if is_choice(heads[0], node[heads[0]]):
        add_choice(conditions, heads[0], node, where)
    else:
        conditions.add(heads[0], node, where)


def _check_texts(conditions: Conditions, says: str, where: str) -> None:
    premises = [f"@{short_name(m.relation)}" for m in conditions.when if isinstance(m, Match)]
    check_template(says, [*conditions.bound, *premises], where)
    plain = [name for name in conditions.bound if name not in conditions.sentences]
    for texts in conditions.sentences.values():
        for text, at in texts:
            check_template(text, [*plain, *premises], at)
