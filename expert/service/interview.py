"""Which question to ask next: only one whose answer can change the result."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TypeAlias

from expert.answers.differences import changes
from expert.core.errors import InputError
from expert.core.messages import Joined, Message, Term
from expert.core.model import Rule
from expert.core.topics import Input
from expert.core.values import Json, Value
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.request import Request
from expert.service.changes import amended, read_change, read_forgotten
from expert.service.consultation import answer_request
from expert.service.follow_ups import without_hedges
from expert.voice.current import voice

MOST_TRIALS = 30
_FIGURE = re.compile(r"[-+]?[\d.,]+ ?\S*")
# A relation and field that hold an input's value, and the constant that stands for it, if any.
_Carrier: TypeAlias = tuple[str, int, Value]


@dataclass
class NextQuestion:
    spec: Input
    text: str
    required: bool
    choices: list[str] = field(default_factory=list)
    # The choices as a reader sees them.
    shown: list[str] = field(default_factory=list)
    # What one possible answer would change, and what is assumed without an answer.
    effect: str = ""
    assumption: str = ""


def _carried_on(rule: Rule, carrier: _Carrier) -> list[_Carrier] | None:
    """Where the rule's conclusion holds what it read from the carrier; None if it reads nothing."""
    relation, position, constant = carrier
    terms = [
        term
        for match in rule.patterns
        for term in match.terms
        if match.relation == relation and match.mode != "not" and term.position == position
        if term.variable or constant in (None, term.constant)
    ]
    if not terms:
        return None
    read = {term.variable for term in terms}
    cells = list(enumerate(rule.conclusion, 1))
    copies: list[_Carrier] = [
        (rule.relation, at, None) for at, cell in cells if cell.op == "var" and cell.value in read
    ]
    return copies or [
        (rule.relation, at, cell.value if cell.op == "const" else None) for at, cell in cells
    ]


class Interview:
    def __init__(self, knowledge: Knowledge, engine: str = "native") -> None:
        self._knowledge, self._engine = knowledge, engine

    def _summary(self, request: Request) -> Json:
        return answer_request(self._knowledge, request, self._engine).summary()

    def _told(self, request: Request) -> Json:
        return answer_request(self._knowledge, request, self._engine).told()

    def understood(self, request: Request) -> list[str]:
        return list(self._told(request)["understood"])

    def next_question(
        self, request: Request, passed: Collection[str], depth: str = "required"
    ) -> NextQuestion | None:
        """`depth` is "required", "usual" (also the inputs marked `ask`) or "all"."""
        topic, now = self._knowledge.topics[request.topic], self._summary(request)
        told = self._told(request)
        for question in told["questions"]:
            if spec := topic.inputs.get(question["input"]):
                choices, shown = question["choices"] or [], question["shown"]
                return NextQuestion(spec, question["text"], True, choices, shown)
        assumed = {entry["input"]: entry["text"] for entry in told["assumptions"]}
        for name in topic.relevant if depth != "required" else ():
            spec = topic.inputs[name]
            if name in request.inputs or name in passed or not (spec.ask or depth == "all"):
                continue
            if trial := next(self._telling_trials(request, spec, now), None):
                effect = self._effect(told, *trial)
                return NextQuestion(
                    spec,
                    Term(spec.question),
                    False,
                    effect=effect,
                    assumption=assumed.get(name, ""),
                )
        return None

    def that_matter(self, request: Request, passed: Collection[str] = ()) -> list[str]:
        topic, now = self._knowledge.topics[request.topic], self._summary(request)
        open_inputs = [n for n in topic.relevant if n not in request.inputs and n not in passed]
        return [
            n
            for n in open_inputs
            if next(self._telling_trials(request, topic.inputs[n], now), None)
        ]

    def _effect(self, now: Json, answer: str, trial: Request) -> str:
        found = changes(now, self._told(trial), advice_only=True)[:1]
        return Message(
            "The answer '{answer}' would change the result ({change}).",
            answer=answer,
            change=Joined([Joined([Term(key.label), text], ": ") for key, text in found]),
        )

    def _telling_trials(
        self, request: Request, spec: Input, now: Json
    ) -> Iterator[tuple[str, Request]]:
        """Of the input's possible answers, each that matters, and the request with it."""
        topic = self._knowledge.topics[request.topic]
        trials: list[object] = list(spec.examples)
        if spec.kind == "flag":
            trials = [True, False]
        elif spec.kind == "choice" and not trials:
            trials = list(self._knowledge.vocabulary(spec.choices).values[:MOST_TRIALS])
        for value in trials:
            try:
                stated = read_inputs(self._knowledge, topic, {spec.name: value})
                then = self._summary(trial := request.updated(stated))
            except InputError:
                continue
            # Where nothing fits, one more reason against it changes nothing.
            if changes(now, then, advice_only=True) and not (
                now["status"] == then["status"] == "none-fits" and not now["values"]
            ):
                yield voice().value(value, spec.unit), trial

    def rules_needing(self, topic: str, spec: Input) -> list[Rule]:
        """The shortest chain of rules from the input's value to one that a catalogue backs."""
        names = [name for stratum in self._knowledge.topics[topic].strata for name in stratum.rules]
        rules = [rule for rule in map(self._knowledge.rule, names) if not rule.assumes]
        rules = [
            r for r in rules if r.relation not in ("missing", "invalid", "assumption", "warning")
        ]
        rules.sort(key=self._rarity)
        chains: list[tuple[_Carrier, list[Rule]]] = [((spec.relation, 1, None), [])]
        for carrier, chain in chains:
            for rule in rules:
                onward = _carried_on(rule, carrier)
                if onward is not None and not self._knowledge.compiled.sources[rule.source].reason:
                    return [*chain, rule]
                met = [known for known, _ in chains]
                chains += [
                    (further, [*chain, rule]) for further in onward or () if further not in met
                ]
        return chains[1][1] if len(chains) > 1 else []

    def _rarity(self, rule: Rule) -> tuple[int, int]:
        """Rules that wait for few inputs and have few conditions apply most often."""
        kinds = [
            self._knowledge.relations[m.relation].kind for m in rule.patterns if m.mode == "is"
        ]
        return kinds.count("input"), len(rule.when)

    def read_reply(self, request: Request, question: NextQuestion, reply: str) -> Request:
        """The request with the reply in it. A reply may also state other inputs, in words."""
        if reply.isdecimal() and 0 < int(reply[:9]) <= len(question.choices):
            reply = question.choices[int(reply) - 1]
        bare = without_hedges(self._knowledge, reply) if question.spec.kind == "number" else reply
        try:
            updated = self._answered(request, question.spec, bare)
        except InputError:
            updated = self._otherwise(request, question.spec, reply)
        # Rules refuse some inputs too, and that must show before the reply is kept.
        answer_request(self._knowledge, updated, self._engine)
        return updated

    def _answered(self, request: Request, spec: Input, reply: str) -> Request:
        # A bare figure is in the unit that the question names.
        known = self._knowledge.compiled.units.get(spec.unit)
        units = {spec.name: known.us} if known and known.us and voice().units == "us" else {}
        topic = self._knowledge.topics[request.topic]
        read = read_inputs(self._knowledge, topic, {spec.name: reply}, units=units)
        vocabulary = self._knowledge.vocabulary(spec.choices) if spec.open else None
        if vocabulary and any(
            e[0] not in vocabulary.values for e in read.inputs.get(spec.name, ())
        ):
            # An open input takes any words as a name, even those that state something else.
            with suppress(InputError):
                change = read_change(self._knowledge, request, reply)
                if not (vocabulary.exact and change.inputs.keys() <= {spec.name}):
                    return self.amended(request, change)
        return request.updated(read)

    def _otherwise(self, request: Request, spec: Input, reply: str) -> Request:
        """As in "yes, and cleaned at 80 °C", or "sorry, 18.5 kW"."""
        head, _, more = reply.partition(", ")
        # "No curves" is no answer of "no", but "no but …" and "yes at 60 °C" are answers.
        first, second, *_ = (*map(plain, reply.split()), "", "")
        grammar = self._knowledge.compiled.grammar
        if not more and (first in grammar["yes"] or second in grammar["but"]):
            head, _, more = reply.partition(" ")
        if more and spec.kind == "flag":
            with suppress(InputError):
                return self.changed(self._answered(request, spec, head), more)
        with suppress(InputError):
            changed = self.changed(request, reply)
            # A lone figure in the wrong unit is a slip, and no change to another input.
            if spec.name in changed.inputs or spec.kind == "choice" or not _FIGURE.fullmatch(reply):
                return changed
        return self._answered(request, spec, reply)

    def changed(self, request: Request, text: str, forget: bool = False) -> Request:
        """The request after a change in words; with `forget`, without what the words name."""
        read = read_forgotten if forget else read_change
        return self.amended(request, read(self._knowledge, request, text))

    def amended(self, request: Request, change: Request) -> Request:
        return amended(self._knowledge.topics[request.topic], request, change)

    def go_on(self, request: Request, name: str) -> Request:
        """The request for another topic, with all that carries over to it."""
        here, there = self._knowledge.topics[request.topic], self._knowledge.topic(name)
        kept = {
            key: entries
            for key, entries in request.inputs.items()
            if key in there.inputs and there.inputs[key].relation == here.inputs[key].relation
        }
        now = self._summary(request)
        known = now["inputs"] | {key: entry["value"] for key, entry in now["values"].items()}
        carried = {
            key: known.get(source[1:]) if source.startswith("$") else source
            for key, source in here.leads_to.get(there.name, {}).items()
        }
        return Request(there.name, kept, unread=request.unread).updated(
            read_inputs(self._knowledge, there, carried)
        )
