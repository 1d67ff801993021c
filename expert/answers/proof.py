"""A proof: facts with their supports, whether from a run or from a saved record."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from expert.answers.text import Writer, formula_text
from expert.engine.evaluate import ARITHMETIC
from expert.engine.store import Store
from expert.model import Expr, Let, Relation, Rule, Source, Support
from expert.values import Fact, Json, to_json

STATED = ("input", "table")


@dataclass
class Proof:
    store: Store
    relations: Mapping[str, Relation]
    rule: Callable[[str], Rule]
    sources: Mapping[str, Source]
    writer: Writer = field(default_factory=Writer)
    # Step ids, given out as facts are cited: premises come before what follows from them.
    ids: dict[Fact, str] = field(default_factory=dict)
    # The ids that a saved record gave, to be used in place of new ones.
    recorded_ids: Mapping[Fact, str] = field(default_factory=dict)
    _texts: dict[Fact, str] = field(default_factory=dict)

    def fields(self, fact: Fact) -> Json:
        return dict(zip(self.relations[fact[0]].fields, fact[1:], strict=True))

    def rule_of(self, fact: Fact) -> Rule | None:
        name = self.store.support(fact).rule
        return None if name in STATED else self.rule(name)

    def grounds(self, facts: Iterable[Fact], seen: Mapping[Fact, object] | None = None) -> Iterator[Fact]:
        """These facts and all that they rest on, premises first, leaving out those in `seen`."""
        met: set[Fact] = set()
        stack = [(fact, False) for fact in reversed(list(facts))]
        while stack:
            fact, expanded = stack.pop()
            if expanded:
                yield fact
            elif fact not in met and not (seen and fact in seen):
                met.add(fact)
                stack.append((fact, True))
                stack += [(premise, False) for premise in reversed(self.store.support(fact).premises)]

    def rules_behind(self, facts: Iterable[Fact]) -> set[str]:
        return {self.store.support(fact).rule for fact in self.grounds(facts)} - set(STATED)

    def cite(self, fact: Fact) -> str:
        if fact not in self.ids:
            for ground in self.grounds([fact], self.ids):
                self.ids[ground] = self.recorded_ids.get(ground) or f"s{len(self.ids) + 1}"
        return self.ids[fact]

    def phrase(self, fact: Fact, digits: int = 4) -> str:
        """What a row or an input says by itself."""
        relation = self.relations[fact[0]]
        denied = relation.kind == "input" and fact[1] is False
        template = relation.says_no if denied else relation.says
        return self.writer.fill(template, self.fields(fact), relation.units, digits=digits)

    def text(self, fact: Fact) -> str:
        text = self._texts.get(fact)
        if text is None:
            support = self.store.support(fact)
            if support.rule in STATED:
                text = self.phrase(fact, digits=6)
            else:
                rule = self.rule(support.rule)
                values = dict(zip(rule.variables, support.bindings, strict=True))
                text = self.writer.fill(rule.says, values, rule.units, lambda name: self._said(support, name))
            text = self._texts[fact] = _as_sentence(text)
        return text

    def forget_text(self, fact: Fact) -> None:
        self._texts.pop(fact, None)

    def _said(self, support: Support, name: str) -> str:
        premises = [fact for fact in support.premises if fact[0].rpartition(".")[2] == name]
        return " ".join(dict.fromkeys(map(self.text, premises)))

    def authorities(self, fact: Fact) -> list[str]:
        """Who vouches for a fact's text: the sources of the premises that it quotes, or its own."""
        rule = self.rule_of(fact)
        quoted = [
            premise
            for premise in self.store.support(fact).premises
            if rule and f"{{@{premise[0].rpartition('.')[2]}}}" in rule.says and self.source_key(premise)
        ]
        found = [source for premise in quoted for source in self.authorities(premise)]
        return list(dict.fromkeys(found)) or [self.source(fact)]

    def source_key(self, fact: Fact) -> str:
        support = self.store.support(fact)
        if support.rule in STATED:
            return support.source or self.relations[fact[0]].source
        return self.rule(support.rule).source

    def source(self, fact: Fact) -> str:
        key = self.source_key(fact)
        return self.sources[key].cite if key else "stated by the user"

    def remarks(self, fact: Fact) -> list[Json]:
        found = (self.rule_of(fact) or self.store.support(fact)).remarks
        return [{"kind": kind, "text": text} for kind, text in found]

    def formulas(self, fact: Fact) -> list[str]:
        """Each calculation of the fact's rule, in symbols and with the numbers put in."""
        rule = self.rule_of(fact)
        if rule is None or (rule.group and rule.group.merges):
            return []
        values = dict(zip(rule.variables, self.store.support(fact).bindings, strict=True))
        return [
            f"{let.variable} = {formula_text(let.expr)} = {formula_text(let.expr, values)} = "
            + Writer().value(values[let.variable], rule.units.get(let.variable, ""), digits=6)
            for let in rule.when
            if isinstance(let, Let) and _calculates(let.expr)
        ]

    def step(self, fact: Fact) -> Json:
        support, rule = self.store.support(fact), self.rule_of(fact)
        step = {
            "id": self.ids[fact],
            "rule": f"table:{fact[0]}" if support.rule == "table" else support.rule,
            "premises": [self.ids[premise] for premise in support.premises],
            "text": self.text(fact),
            "source": self.source(fact),
            "fact": [to_json(value) for value in fact],
        }
        if rule and (formulas := self.formulas(fact)):
            step["formulas"] = formulas
        if (rule or support).remarks:
            step["remarks"] = self.remarks(fact)
        if support.source:
            step["source_key"] = support.source
        if (rule or support).own:
            step["origin"] = "user"
        return step


def _as_sentence(text: str) -> str:
    """A capital for a sentence that opens with a word, but not for a symbol such as c_T."""
    opens_with_word = text[:1].islower() and text.partition(" ")[0].isalpha()
    return text[0].upper() + text[1:] if opens_with_word and text.endswith((".", "?")) else text


def _calculates(expr: Expr) -> bool:
    if expr.op == "if" or (expr.op == "neg" and expr.args[0].op == "const"):
        return False
    return expr.op in ARITHMETIC or any(map(_calculates, expr.args))
