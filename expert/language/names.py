"""What a name in a rule means: a relation, a formula, a step of a scale, or a named row."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from expert.core.model import PRIVATE, Expr, Relation
from expert.core.text import PLACEHOLDER
from expert.core.values import Value
from expert.core.words import quoted
from expert.language import checks
from expert.language.checks import fault, known
from expert.language.formulas import Formula


def private_name(name: str) -> str:
    topic, dot, short = name.rpartition(".")
    return f"{topic}{dot}{PRIVATE}{short}"


@dataclass
class Names:
    """All that one rule or answer can name."""

    # The topics whose names it may use, its own first.
    scope: Sequence[str]
    relations: Mapping[str, Relation]
    # A user's own rules do not see private relations.
    own: bool = False
    constants: Mapping[str, Value] = field(default_factory=dict)
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    used: dict[str, Value] = field(default_factory=dict)
    called: dict[str, Formula] = field(default_factory=dict)

    def relation(self, name: Any, where: str) -> Relation:
        """The topic's own, an included topic's, or a table; of each, the private one first."""
        public = [*(f"{topic}.{name}" for topic in self.scope), str(name)]
        both = [candidate for one in public for candidate in (private_name(one), one)]
        for candidate in public if self.own else both:
            found = self.relations.get(candidate)
            if found and not (self.own and found.private):
                return found
        visible = [
            r.short_name
            for r in self.relations.values()
            if r.name.partition(".")[0] in (*self.scope, r.name) and not (self.own and r.private)
        ]
        return self.relations[known(name, visible, "fact", where)]

    def constant(self, name: str, where: str) -> Value:
        self.used[name] = self.constants[known(name, self.constants, "step or row", where)]
        return self.used[name]

    def callable_names(self) -> Collection[str]:
        return self.formulas

    def call(
        self, name: str, values: Mapping[str, Expr], units: Mapping[str, str], where: str
    ) -> Expr:
        self.called[name] = self.formulas[name]
        return self.called[name].called(values, units, where)

    def cell(self, written: Any, where: str) -> Value:
        """A constant as it stands, or the value of a name such as `standing.this_duty`."""
        if isinstance(written, str) and re.fullmatch(r"\w+\.\w+", written):
            prefix = written.partition(".")[0] + "."
            if any(name.startswith(prefix) for name in self.constants):
                return self.constant(written, where)
        return checks.cell(written, where)


def read_scale(name: str, node: Any, where: str) -> dict[str, Value]:
    """Steps in order count from 0; a mapping gives each its number."""
    steps = (
        checks.typed(node, dict[str, int | float], f"scale '{name}'", where)
        if isinstance(node, dict)
        else {s: n for n, s in enumerate(checks.typed(node, list[str], f"scale '{name}'", where))}
    )
    if len(steps) < len(node):
        raise fault(where, f"a step of '{name}' stands twice.")
    prefix = checks.identifier(name, where)
    return {f"{prefix}.{checks.identifier(step, where)}": n for step, n in steps.items()}


def check_template(template: str, names: Collection[str], where: str) -> None:
    if stray := re.search(r"\{[^}]*\}", PLACEHOLDER.sub("", template)):
        raise fault(
            where,
            f"{quoted(stray[0])} is no placeholder. Write {{name}}, {{name:n}} or {{name:or}}.",
        )
    for name, _ in PLACEHOLDER.findall(template):
        known(name, names, "variable in the text:", where)
