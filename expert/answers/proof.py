"""A proof: facts with their supports, whether from a run or from a saved record."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from expert.core.model import Expr, Let, Relation, Rule, Source, Support, short_name
from expert.core.text import METRIC, Writer, formula_text
from expert.core.values import Fact, Json
from expert.engine.evaluate import ARITHMETIC
from expert.engine.store import Store
from expert.voice.sources import STATED_BY_USER

STATED = ("input", "table")


@dataclass(eq=False, repr=False)
class Proof:
    store: Store
    relations: Mapping[str, Relation]
    rule: Callable[[str], Rule]
    sources: Mapping[str, Source]
    writer: Writer = METRIC
    # Step ids, given out as facts are cited: premises come before what follows from them.
    ids: dict[Fact, str] = field(default_factory=dict)
    # The ids that a saved record gave, to be used in place of new ones.
    recorded_ids: Mapping[Fact, str] = field(default_factory=dict)
    _texts: dict[Fact, str] = field(default_factory=dict)
    _calculations: dict[str, list[tuple[Let, str]]] = field(default_factory=dict)

    def fields(self, fact: Fact) -> Json:
        return dict(zip(self.relations[fact[0]].fields, fact[1:], strict=True))

    def rule_of(self, fact: Fact) -> Rule | None:
        name = self.store.support(fact).rule
        return None if name in STATED else self.rule(name)

    def grounds(self, facts: Iterable[Fact], seen: Container[Fact] = ()) -> Iterator[Fact]:
        """These facts and all that they rest on, premises first, leaving out those in `seen`."""
        met: set[Fact] = set()
        support = self.store.support
        stack: list[tuple[Fact | None, Iterator[Fact]]] = [(None, iter(facts))]
        while stack:
            for premise in stack[-1][1]:
                if premise not in seen and premise not in met:
                    met.add(premise)
                    stack.append((premise, iter(support(premise).premises)))
                    break
            else:
                if (fact := stack.pop()[0]) is not None:
                    yield fact

    def rules_behind(self, facts: Iterable[Fact]) -> set[str]:
        return {self.store.support(fact).rule for fact in self.grounds(facts)} - set(STATED)

    def cite(self, fact: Fact) -> str:
        ids = self.ids
        if fact not in ids:
            # A proof can be deeper than Python's stack.
            stack = [fact]
            while stack:
                top = stack[-1]
                waiting = [p for p in self.store.support(top).premises if p not in ids]
                if waiting:
                    stack += reversed(waiting)
                elif stack.pop() not in ids:
                    ids[top] = self.recorded_ids.get(top) or f"s{len(ids) + 1}"
        return ids[fact]

    def phrase(self, fact: Fact, digits: int = 4) -> str:
        """What a row or an input says by itself."""
        units = self.relations[fact[0]].units
        return self.writer.fill(self._phrasing(fact), self.fields(fact), units, digits=digits)

    def _phrasing(self, fact: Fact) -> str:
        relation = self.relations[fact[0]]
        return relation.says_no if relation.kind == "input" and fact[1] is False else relation.says

    def filled(self, template: str, fact: Fact) -> str:
        return self.writer.fill(template, self.fields(fact), self.relations[fact[0]].units)

    def figure(self, fact: Fact, unit: str) -> str:
        return self.writer.value(fact[1], unit)

    def as_a_name(self, text: str) -> str:
        return text.rstrip(".")

    def more_of_question(self, fact: Fact) -> Json:
        return {}

    def vouched(self, fact: Fact) -> str:
        return "; ".join(self.authorities(fact))

    def text(self, fact: Fact) -> str:
        text = self._texts.get(fact)
        if text is None:
            support = self.store.support(fact)
            if support.rule in STATED:
                text = self.phrase(fact, digits=6)
            else:
                text = self._rule_text(self.rule(support.rule), support)
            text = self._texts[fact] = _as_sentence(text)
        return text

    def _rule_text(self, rule: Rule, support: Support) -> str:
        if "{" not in rule.says:
            return rule.says.strip()
        values = dict(zip(rule.variables, support.bindings, strict=False))
        said = partial(self._said, support)
        for name in rule.sentences:
            if isinstance(template := values[name], str):
                values[name] = self.writer.fill(template, values, rule.units, said)
        return self.writer.fill(rule.says, values, rule.units, said)

    def forget_text(self, fact: Fact) -> None:
        self._texts.pop(fact, None)

    def _said(self, support: Support, name: str) -> str:
        premises = [fact for fact in support.premises if short_name(fact[0]) == name]
        if len(premises) == 1:
            return self.text(premises[0])
        return " ".join(dict.fromkeys(map(self.text, premises)))

    def authorities(self, fact: Fact) -> list[str]:
        """Who vouches for a fact's text: the sources of the premises that it quotes, or its own."""
        rule = self.rule_of(fact)
        if not rule or "{@" not in rule.says:
            return [self.source(fact)]
        quoted = [
            premise
            for premise in self.store.support(fact).premises
            if f"{{@{short_name(premise[0])}}}" in rule.says and self.source_key(premise)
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
        return self.sources[key].cite if key else str(STATED_BY_USER)

    def remarks(self, fact: Fact) -> list[Json]:
        found = (self.rule_of(fact) or self.store.support(fact)).remarks
        return [{"kind": kind, "text": text} for kind, text in found]

    def _formulas(self, rule: Rule, support: Support) -> list[str]:
        """Each calculation of the rule, in symbols and with the numbers put in."""
        if rule.id not in self._calculations:
            shown = () if rule.group and rule.group.merges else rule.when
            lets = [let for let in shown if isinstance(let, Let) and _calculates(let.expr)]
            self._calculations[rule.id] = [(let, formula_text(let.expr)) for let in lets]
        if not self._calculations[rule.id]:
            return []
        values = dict(zip(rule.variables, support.bindings, strict=True))
        return [
            f"{let.variable} = {symbols} = {formula_text(let.expr, values)} = "
            + METRIC.value(values[let.variable], rule.units.get(let.variable, ""), digits=6)
            for let, symbols in self._calculations[rule.id]
        ]

    def step(self, fact: Fact) -> Json:
        support = self.store.support(fact)
        rule = None if support.rule in STATED else self.rule(support.rule)
        step = {
            "id": self.ids[fact],
            "rule": f"table:{fact[0]}" if support.rule == "table" else support.rule,
            "premises": [self.ids[premise] for premise in support.premises],
            "text": self.text(fact),
            "source": self.sources[rule.source].cite if rule else self.source(fact),
            "fact": [list(value) if type(value) is tuple else value for value in fact],
        }
        if rule and (formulas := self._formulas(rule, support)):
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
    if expr.op == "if":
        return False
    return (expr.op in ARITHMETIC and expr.op != "neg") or any(map(_calculates, expr.args))
