"""The small changes that a slip of the hand could make to a rule, a formula or a policy table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from expert.core.values import is_number, tidy
from expert.language.documents import Draft
from expert.language.safe_yaml import place

_OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "**": "*", "and": "or", "or": "and"}
_OPERATORS |= {"min": "max", "max": "min", "ceil": "floor", "floor": "ceil"}
# These are also the names of variables.
_CALLS = ("min", "max", "ceil", "floor")
_COMPARISONS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_COMPARISONS |= {"in": "not in", "not in": "in"}
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|not in\b|[^\W\d][\w.]*|\d+\.?\d*|\*\*|[<>=!]=|\S""")
_EXPRESSION_KEYS = ("test", "where", "if", "unless", "lowest", "highest")
_EXPRESSION_MAPS = ("let", "each", "sum", "list", "rank")


@dataclass(frozen=True)
class Mutant:
    # "formula", "rule" or "table", and its name.
    home: str
    name: str
    # "constant", "operator" or "comparison".
    kind: str
    where: str
    change: str
    # The formula's text, the whole rule, or the row before and after.
    altered: Any


def mutants(draft: Draft) -> Iterator[Mutant]:
    for name, formula in draft.formulas.shipped.items():
        for kind, change, text in _in_expression(str(formula.written["is"])):
            yield Mutant("formula", name, kind, formula.where, change, text)
    for document in (d for d in draft.documents if d.name.startswith("rules/")):
        for rule in document.node.get("rules") or []:
            for key in rule.keys() & {"when", "then", "assume"}:
                for kind, change, where, node in _in_node(rule[key], False, place(rule, key)):
                    yield Mutant("rule", rule["id"], kind, where, change, {**rule, key: node})
    for name, table in draft.tables.tables.items():
        for row in (row for row in table.rows.values() if row.where.startswith("rules/")):
            for at, column in enumerate(table.relation.fields, 1):
                if is_number(cell := row.fact[at]) and column != "order":
                    altered = (*row.fact[:at], _other(cell), *row.fact[at + 1 :])
                    change = f"{column} of {row.fact[1]}: {cell} → {_other(cell)}"
                    yield Mutant("table", name, "constant", row.where, change, (row.fact, altered))


def _other(number: Any) -> Any:
    """A tenth more; a small whole number, which is a count as a rule, one more."""
    return number + 1 if isinstance(number, int) and abs(number) < 10 else tidy(number * 1.1)


def _in_expression(text: str) -> Iterator[tuple[str, str, str]]:
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token[0].isdecimal():
            kind, new = "constant", str(_other(float(token) if "." in token else int(token)))
        elif token in _COMPARISONS:
            kind, new = "comparison", _COMPARISONS[token]
        elif token in _OPERATORS and (token not in _CALLS or text[found.end() :][:1] == "("):
            kind, new = "operator", _OPERATORS[token]
        else:
            continue
        before, after = text[: found.start()], text[found.end() :]
        yield kind, f"{before[-30:]}[{token} → {new}]{after[:30]}", before + new + after


def _in_node(node: Any, calculated: bool, where: str) -> Iterator[tuple[str, str, str, Any]]:
    where = place(node, fallback=where)
    if isinstance(node, dict):
        # The order in which things are printed is no advice.
        for key in (key for key in node if key != "order"):
            holds = _EXPRESSION_MAPS if isinstance(node[key], dict) else _EXPRESSION_KEYS
            inner = calculated or key in holds
            for kind, change, at, new in _in_node(node[key], inner, place(node, key)):
                yield kind, change, at, {**node, key: new}
    elif isinstance(node, list):
        for number, item in enumerate(node):
            for kind, change, at, new in _in_node(item, calculated, where):
                yield kind, change, at, [*node[:number], new, *node[number + 1 :]]
    elif is_number(node):
        yield "constant", f"{node} → {_other(node)}", where, _other(node)
    elif calculated and isinstance(node, str):
        yield from ((kind, change, where, new) for kind, change, new in _in_expression(node))
