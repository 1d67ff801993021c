"""Which texts each field of a fact, and each variable of a rule, can hold."""

from collections import defaultdict
from collections.abc import Iterator

from expert.core.model import Expr, Group, Let, Match, Rule
from expert.loading.knowledge import Knowledge

# The arguments that an operation may hand on as they are.
_HANDED_ON = {
    "if": slice(0, None, 2),
    "translate": slice(0, None, 2),
    **dict.fromkeys(("otherwise", "list", "try", "min", "max", "join", "or", "and"), slice(None)),
}


def texts_in(value: object) -> Iterator[str]:
    for item in value if isinstance(value, tuple) else (value,):
        if isinstance(item, str):
            yield item


def _foreign_names(knowledge: Knowledge) -> set[str]:
    """The catalogue names each machine in five languages. Such a name is shown as it was given."""
    fields = knowledge.relations["machine_names"].fields
    rows = [
        dict(zip(fields, row[1:], strict=True))
        for row in knowledge.catalogue.facts("machine_names")
    ]
    english = {word for row in rows for word in row["name"].split()}
    names = {name for row in rows for name in row["names"]}
    spellings = {*names, *(name.lower() for name in names)}
    return {name for name in spellings if not set(name.split()) <= english}


class Flow:
    """It errs on the side of too many: tests and constants in patterns narrow nothing."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.rules = [knowledge.rule(name) for name in knowledge.compiled.rules]
        self.foreign = _foreign_names(knowledge)
        self.fields: dict[tuple[str, int], set[str]] = defaultdict(set)
        for name in knowledge.compiled.facts:
            for fact in knowledge.catalogue.facts(name):
                for position, value in enumerate(fact[1:], 1):
                    self.fields[name, position].update(texts_in(value))
        for spec in (s for topic in knowledge.topics.values() for s in topic.inputs.values()):
            if spec.choices:
                self.fields[spec.relation, 1].update(knowledge.vocabulary(spec.choices).values)
        for texts in self.fields.values():
            texts -= self.foreign
        standing = {
            name for stratum in knowledge.compiled.catalogue_strata for name in stratum.rules
        }
        while any([self._spread(rule) for rule in self.rules if rule.id not in standing]):  # noqa: C419
            pass

    def _spread(self, rule: Rule) -> bool:
        variables, grown = self.variables(rule), False
        for position, cell in enumerate(rule.conclusion, 1):
            new = _texts(cell, variables) - self.fields[rule.relation, position]
            self.fields[rule.relation, position] |= new
            grown |= bool(new)
        return grown

    def variables(self, rule: Rule) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for condition in rule.when:
            if isinstance(condition, Match) and condition.mode != "not":
                for term in condition.terms:
                    if term.variable and not found.get(term.variable):
                        found[term.variable] = self.fields[condition.relation, term.position]
            elif isinstance(condition, Let):
                found[condition.variable] = _texts(condition.expr, found)
            elif isinstance(condition, Group) and condition.kind == "list" and condition.variable:
                found[condition.variable] = _texts(condition.exprs[0], found)
        return found


def _texts(expr: Expr, variables: dict[str, set[str]]) -> set[str]:
    if expr.op == "const":
        return set(texts_in(expr.value))
    if expr.op == "var":
        return variables.get(str(expr.value), set())
    parts = expr.args[_HANDED_ON.get(expr.op, slice(0))]
    return {text for part in parts for text in _texts(part, variables)}
