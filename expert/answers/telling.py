"""A proof as a voice tells it: the same facts and steps, in a reader's language and units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Self

from expert.answers.proof import STATED, Proof
from expert.core.kept import by_identity
from expert.core.messages import Drawn, Message, Term
from expert.core.model import Let, Rule, Support, short_name
from expert.core.text import formula_text
from expert.core.values import Fact, Json
from expert.engine.evaluate import Evaluator, evaluator
from expert.voice.catalogs import ENGLISH
from expert.voice.precision import Calculated
from expert.voice.said import Said, capitalised, count_words, in_a_row, without_stop
from expert.voice.sources import Cite
from expert.voice.voice import Voice

# Why a firm does not sell a thing is its own affair.
_BANS = ("banned", "house_ban")
_WITHHELD = Message("{thing} is not part of our range.", thing="")
# A whole number below this looks the same whether it was calculated or not.
_SHOWN_ALIKE = 1000
# The field of each stated fact that may quote the user, whose figures keep their units.
_AS_WRITTEN = {
    **dict.fromkeys(("question", "_left_over", "read_as", "_doubt", "_skipped"), 0),
    **dict.fromkeys(("unlisted", "unclear"), 1),
}


class _AsWritten(Drawn):
    def drawn_by(self, voice: Voice) -> str:
        return voice.say("{words}", words=str(self))


@dataclass(eq=False, repr=False)
class Telling(Proof):
    writer: Voice = field(default_factory=Voice)
    # The reader's notes are facts, and so plain English. This is what each was made from.
    messages: Mapping[str, str] = field(default_factory=dict)
    _quoted: dict[Fact, list[Fact]] = field(default_factory=dict)
    _cites: dict[str, str] = field(default_factory=dict)

    def phrase(self, fact: Fact, digits: int = 4) -> str:
        return self.filled(self._phrasing(fact), fact)

    def filled(self, template: str, fact: Fact) -> str:
        units, mark = self.relations[fact[0]].units, partial(self._marked, fact)
        return self.writer.fill(template, self.fields(fact), units, mark=mark)

    def figure(self, fact: Fact, unit: str) -> str:
        return self.writer.value(self._marked(fact, fact[1]), unit)

    def as_a_name(self, text: str) -> str:
        return without_stop(text)

    def more_of_question(self, fact: Fact) -> Json:
        """`choices` stay as they would be typed, so what the reader sees of them is added."""
        choices = self.fields(fact)["choices"] or ()
        return {"shown": [self.writer.tell(self._marked(fact, choice)) for choice in choices]}

    def vouched(self, fact: Fact) -> str:
        cites = self.authorities(fact)
        self._cites |= {c: self.writer.tell(Cite(c)) for c in cites if c not in self._cites}
        return "; ".join(self._cites[cite] for cite in cites)

    def remarks(self, fact: Fact) -> list[Json]:
        return [r | {"text": self.writer.tell(r["text"])} for r in super().remarks(fact)]

    def text(self, fact: Fact) -> str:
        if fact not in self._texts:
            support = self.store.support(fact)
            if self._is_withheld(fact):
                text: str = self.writer.say(_WITHHELD.template, thing=Term(fact[1]))
            elif support.rule in STATED:
                text = self.phrase(fact)
            else:
                text = self._told_by(self.rule(support.rule), fact, support)
            opens_with_word = text[:1].islower() and text.partition(" ")[0].isalpha()
            is_sentence = opens_with_word and text.endswith((".", "?"))
            self._texts[fact] = capitalised(text) if is_sentence else text
        return self._texts[fact]

    def _is_withheld(self, fact: Fact) -> bool:
        return self.writer.audience == "customer" and is_ban(fact[0])

    def _told_by(self, rule: Rule, fact: Fact, support: Support) -> str:
        bound = zip(rule.variables, support.bindings, strict=False) if "{" in rule.says else ()
        values: Json = dict(bound)
        said, mark, writer = partial(self._quote, fact), partial(self._marked, fact), self.writer
        if not rule.own and writer.lacks(rule.says):
            # As in an old record. Translated values would not fit into its English.
            writer = writer.but(language=ENGLISH)
        for name in rule.sentences if values else ():
            if templates := _templates(rule, support, name):
                values[name] = in_a_row(
                    [writer.fill(t, values, rule.units, said, mark=mark) for t in templates if t]
                )
        return writer.fill(rule.says, values, rule.units, said, mark=mark)

    def _quote(self, fact: Fact, name: str) -> Said:
        premises = [p for p in self.store.support(fact).premises if short_name(p[0]) == name]
        self._quoted.setdefault(fact, []).extend(premises)
        return in_a_row(dict.fromkeys(map(self.text, premises)))

    def _marked(self, fact: Fact, value: Any) -> Any:
        if type(value) is str:
            # One of our words is translated, also where the user has typed it.
            message = self.messages.get(value, value)
            return value if type(message) is _AsWritten and value in self.writer.texts else message
        if type(value) is tuple:
            return tuple(self._marked(fact, item) for item in value)
        if type(value) is float or (type(value) is int and abs(value) >= _SHOWN_ALIKE):
            return self._by_origin(fact, value)
        return value

    def _by_origin(self, fact: Fact, number: float) -> float:
        """Follows the number down the proof, to where it was stated or calculated."""
        is_limit = False
        while (support := self.store.support(fact)).rule not in STATED:
            rule = self.rule(support.rule)
            bound = zip(rule.variables, support.bindings, strict=False) if rule.limits else ()
            is_limit |= any(name in rule.limits and value == number for name, value in bound)
            holders = [premise for premise in support.premises if _holds(premise, number)]
            if not holders:
                return Calculated(number, is_limit)
            fact = holders[0]
        return number

    def step(self, fact: Fact) -> Json:
        step = super().step(fact)
        rule = self.rule_of(fact)
        step["quotes"] = [self.ids[premise] for premise in self._quoted.get(fact, ())]
        quoted = sum(count_words(self.text(premise)) for premise in self._quoted.get(fact, ()))
        step["has_own_words"] = count_words(step["text"]) - quoted > 1
        # The formulas hold for metric units alone.
        if rule and "formulas" in step and self.writer.units == "metric":
            step["sums"] = self._sums(rule, fact)
        return step

    def _sums(self, rule: Rule, fact: Fact) -> list[str]:
        """Each calculation with its numbers put in."""
        values = dict(zip(rule.variables, self.store.support(fact).bindings, strict=True))
        write, between = self.writer.value, ", " if self.writer.decimal_mark == "." else "; "
        return [
            f"{formula_text(let.expr, values, writer=self.writer, between=between)} = "
            + write(self._marked(fact, values[let.variable]), rule.units.get(let.variable, ""))
            for let, _ in self._calculations[rule.id]
        ]


class FactText(Drawn):
    """A fact's sentence outside an answer, such as a rule's refusal of an input."""

    proof: Proof
    fact: Fact
    messages: Mapping[str, str]

    def __new__(cls, proof: Proof, fact: Fact, messages: Mapping[str, str]) -> Self:
        text = super().__new__(cls, proof.text(fact))
        text.proof, text.fact, text.messages = proof, fact, messages
        return text

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)

    def drawn_by(self, voice: Voice) -> str:
        return retold(self.proof, voice, self.messages).text(self.fact)


def retold(proof: Proof, voice: Voice, messages: Mapping[str, str]) -> Telling:
    parts = (proof.store, proof.relations, proof.rule, proof.sources)
    return Telling(*parts, voice, recorded_ids=proof.recorded_ids, messages=messages)


def messages_in(stated: Iterable[Fact]) -> dict[str, str]:
    """By their English: the messages among the stated facts, and the user's words as they are."""
    found: dict[str, str] = {}
    for relation, *cells in stated:
        for at, cell in enumerate(cells):
            for text in cell if isinstance(cell, tuple) else (cell,):
                if isinstance(text, str) and type(text) is not str:
                    found[str(text)] = text
                elif isinstance(text, str) and _AS_WRITTEN.get(relation) == at:
                    found.setdefault(text, _AsWritten(text))
    return found


def is_ban(relation: str) -> bool:
    return short_name(relation) in _BANS


def _templates(rule: Rule, support: Support, name: str) -> list[str]:
    """The sentences that a variable holds. `prefer` has joined several: they are taken anew."""
    if joined := _joined(rule).get(name):
        return [part(support.bindings) for part in joined]
    value = support.bindings[rule.variables.index(name)]
    return [value] if isinstance(value, str) else []


@by_identity(most=1024)
def _joined(rule: Rule) -> dict[str, list[Evaluator]]:
    found: dict[str, list[Evaluator]] = {}
    for let in rule.when:
        if isinstance(let, Let) and let.variable in rule.sentences and let.expr.op == "join":
            parts = found.setdefault(let.variable, [])
            parts += [evaluator(part, rule.variables) for part in let.expr.args]
    return found


def _holds(fact: Fact, number: float) -> bool:
    return number in fact or any(type(cell) is tuple and number in cell for cell in fact)
