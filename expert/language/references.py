"""Checking that names in tables, rules and defaults are values of their vocabularies."""

from collections.abc import Iterator, Mapping
from typing import Any

from expert.core.model import Rule
from expert.core.topics import Vocabulary
from expert.core.words import did_you_mean, listed, plain, quoted
from expert.language.checks import fault

_MOST_LISTED = 10


def hint(value: Any, vocabulary: Vocabulary) -> str:
    key, values = plain(str(value)), vocabulary.values
    if meant := vocabulary.meaning(key):
        return f" Write '{meant}'."
    return (
        f" Use {listed(values, 'or')}."
        if len(values) <= _MOST_LISTED
        else did_you_mean(str(value), values)
    )


def check_value(cell: Any, name: str, vocabulary: Vocabulary, where: str) -> None:
    for value in cell if isinstance(cell, tuple) else [cell]:
        if value is not None and vocabulary.spellings.get(value) != value:
            raise fault(where, f"unknown {name} {quoted(value)}.{hint(value, vocabulary)}")


def constants(rule: Rule, fields: Mapping[str, tuple[str, ...]]) -> Iterator[tuple[str, Any]]:
    """Each constant that the rule matches or concludes, with its "relation.field"."""
    for match in rule.patterns:
        for term in (term for term in match.terms if term.variable is None):
            yield f"{match.relation}.{fields[match.relation][term.position - 1]}", term.constant
    for field, cell in zip(fields[rule.relation], rule.conclusion, strict=True):
        if cell.op == "const":
            yield f"{rule.relation}.{field}", cell.value
