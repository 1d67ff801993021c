"""Slips that load without an error, and then mean something that their author did not."""

import re
from collections.abc import Iterator
from itertools import pairwise

import yaml

from expert.core.files import KnowledgeFile, decode
from expert.core.model import Expr, Let, Match, Rule, Test
from expert.core.words import quoted
from expert.language import expressions, safe_yaml
from expert.language.documents import Draft

_MOST_DEPTH = 3
_SENTENCE_KEYS = ("says", "else", "question", "assumption", "why", "help", "title", "because")


def cut_sentences(file: KnowledgeFile) -> Iterator[str]:
    """Unquoted text that runs into a '#', unless what follows is plainly a comment."""
    text = decode(file.content, file.name)
    lines = text.split("\n")
    scalars = (event for event in safe_yaml.events(text) if isinstance(event, yaml.ScalarEvent))
    for before, event in pairwise(scalars):
        end = event.end_mark
        rest = "" if event.style or end is None else "".join(lines[end.line : end.line + 1])
        cut = end and re.match(r" +#( ?)", rest[end.column :])
        if not end or not cut or event.value.endswith((".", "?", "!")):
            continue
        set_off = cut[0].startswith("  ") and cut[1]
        if (before.value in _SENTENCE_KEYS and not set_off) or (" " in event.value and not cut[1]):
            yield (
                f"{file.name}:{end.line + 1}: the '#' begins a comment, so the text ends after "
                f"{quoted(event.value[-40:])}. Put the text in quotation marks."
            )


class TextSlips:
    """Text where a rule needs a number or a list."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._inputs = {
            spec.relation: spec for t in draft.topics.topics.values() for spec in t.inputs.values()
        }

    def in_rule(self, rule: Rule) -> Iterator[str]:
        group = rule.group
        # Later measures only break ties, for which the alphabet does as well as anything.
        if group and group.kind in ("lowest", "highest", "rank", "first", "sum") and group.exprs:
            first = group.exprs[0]
            first = first.args[0] if first.op == "try" else first
            if self._kinds(rule, first) == {"text"}:
                yield (
                    f"'{group.kind}' takes numbers, but '{first.value}' holds text, which would "
                    "go by the alphabet. Use a column of numbers, or plain() if that is meant."
                )
        for condition in rule.when:
            expr = condition.where if isinstance(condition, Match) else None
            expr = condition.expr if isinstance(condition, Test | Let) else expr
            for part in expressions.walk(expr) if expr else ():
                named = part.op in ("in", "not in") and part.args[0].op == "var"
                if named and "text" in self._kinds(rule, part.args[1]):
                    yield (
                        f"'{part.args[1].value}' holds text and no list, so 'in' would find a "
                        "part of a name too. Write the cells in [ ], or compare with '=='."
                    )

    def _kinds(self, rule: Rule, expr: Expr, depth: int = 0) -> set[str]:
        """Whether a variable holds "text", something "other", or both; empty if that is unknown."""
        if expr.op != "var":
            return _kind_of(expr.value) if expr.op == "const" else {"other"}
        return {
            kind
            for match in rule.patterns
            for term in match.terms
            if term.variable == expr.value and term.position
            for kind in self._kinds_held(match.relation, term.position, depth)
        }

    def _kinds_held(self, relation: str, position: int, depth: int) -> set[str]:
        if table := self._draft.tables.tables.get(relation):
            return {kind for row in table.rows.values() for kind in _kind_of(row.fact[position])}
        if spec := self._inputs.get(relation):
            return {"text" if spec.kind == "choice" and position == 1 else "other"}
        rules = self._draft.rules.values() if depth < _MOST_DEPTH else ()
        return {
            kind
            for rule in rules
            if rule.relation == relation
            for kind in self._kinds(rule, rule.conclusion[position - 1], depth + 1)
        }


def _kind_of(value: object) -> set[str]:
    return set() if value is None else {"text" if isinstance(value, str) else "other"}
