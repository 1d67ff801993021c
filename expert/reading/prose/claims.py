"""What the mentions claim of a topic's inputs, before rival claims are settled."""

import math
from collections.abc import Iterable
from enum import IntEnum
from functools import cached_property
from typing import Any

from msgspec import Struct, field

from expert.core.messages import Message, Term
from expert.core.topics import Input, Topic
from expert.core.values import is_number, tidy
from expert.core.words import plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.prose.mentions import Clause, Mention
from expert.reading.prose.text import Text
from expert.reading.quantities.digits import DecimalMark, Doubtful, choose
from expert.reading.quantities.numerals import value_of
from expert.reading.quantities.units import convert, fitting_unit, gradient_angle
from expert.reading.request import Doubt, Entry, Request
from expert.reading.wording import about, asking


class Strength(IntEnum):
    # A word that suggests it; a unit or name that fits; a word or label that names the input.
    SUGGESTED = 0
    FITTING = 1
    NAMED = 2
    LABELLED = 3


class Claim(Struct, eq=False):
    entry: Entry
    mention: Mention
    clause: Clause
    strength: Strength
    # The lower end, where the mention is a range.
    low: float | None = None
    # How firmly it is also the value of the next input, as in "both shafts".
    twice: Strength | None = None


class Board(Struct, dict=True):
    """All that the stages of binding share."""

    knowledge: Knowledge
    topic: Topic
    text: Text
    clauses: list[Clause]
    mark: DecimalMark
    # Whether the text's own numbers show the decimal mark, and not only its language.
    mark_is_shown: bool
    request: Request
    claims: dict[str, list[Claim]] = field(default_factory=dict)
    # What was read outside `clauses`: start, end and input.
    spans: list[tuple[int, int, str]] = field(default_factory=list)
    # Names that are denied, as in "not POM", by input.
    refused: dict[str, list[Mention]] = field(default_factory=dict)
    # Changes to another figure: the input, the words, and the signed size.
    steps: list[tuple[Input, Mention, float]] = field(default_factory=list)
    # In a follow-up, the inputs that were stated before it.
    stated: dict[str, list[Entry]] = field(default_factory=dict)

    @cached_property
    def _places(self) -> dict[Mention, int]:
        return {m: at for clause in self.clauses for at, m in enumerate(clause.mentions)}

    @cached_property
    def _clauses(self) -> dict[Mention, Clause]:
        return {mention: clause for clause in self.clauses for mention in clause.mentions}

    @cached_property
    def _following(self) -> dict[Clause | None, Clause]:
        return {clause.previous: clause for clause in self.clauses}

    @cached_property
    def _corrections(self) -> set[int]:
        """The sentences that hold a correction, and those that follow them."""
        found = {c.sentence for c in self.clauses if any(m.means("correction") for m in c.mentions)}
        return found | {sentence + 1 for sentence in found}

    def corrects(self, clause: Clause) -> bool:
        return clause.sentence in self._corrections

    @cached_property
    def number_inputs(self) -> list[Input]:
        return [spec for spec in self.topic.inputs.values() if spec.kind == "number"]

    def names_both(self, cue: Mention, spec: Input) -> bool:
        """Whether the word is one like "shafts", for the input and its next."""
        return self.typed(cue).lower() in map(str.lower, spec.reading.both)

    def mentions(self) -> list[Mention]:
        return [word for clause in self.clauses for word in clause.mentions]

    def numeral(self, word: Mention) -> float | None:
        """The number of a figure, or of a word that spells one and was taken for no figure."""
        if word.is_figure:
            return word.numbers[0]
        return value_of(self.knowledge.lexicon, word.key) if word.kind == "unknown" else None

    def is_rate(self, figure: Mention) -> bool:
        units = self.knowledge.compiled.units
        return any(units[unit].kind.startswith("count") for unit in figure.units)

    def is_weight(self, figure: Mention) -> bool:
        return self.measures(figure, "mass")

    def measures(self, figure: Mention, kind: str) -> bool:
        return any(self.knowledge.compiled.units[unit].kind == kind for unit in figure.units)

    def is_goods(self, word: Mention) -> bool:
        specs = self.topic.inputs.values() if word.has("word") else ()
        return any(spec.reading.wrapped_in and word.has("word", spec.choices) for spec in specs)

    def size(self, figure: Mention, spec: Input) -> float:
        """The figure's conventional reading, in the input's unit."""
        return self._values(figure, spec)[0]

    def _values(self, figure: Mention, spec: Input) -> list[float]:
        target = spec.unit or spec.reading.counted_per
        unit = self.unit_for(figure, spec) or target
        return [convert(self.knowledge.compiled, n, unit, target) for n in figure.numbers]

    def clause_of(self, mention: Mention) -> Clause:
        return self._clauses[mention]

    def place_of(self, mention: Mention) -> int:
        return self._places[mention]

    def following(self, clause: Clause) -> Clause | None:
        return self._following.get(clause)

    def typed(self, mention: Mention) -> str:
        return self.text.quote(mention.start, mention.end)

    def quote(self, *words: Mention) -> str:
        """All that is typed from the first of the words to the last, in quotation marks."""
        return quoted(self.text.quote(min(w.start for w in words), max(w.end for w in words)))

    def note(self, text: str) -> None:
        self.request.notes.append(text)

    def set_aside(self, figure: Mention, spec: Input) -> None:
        figure.used = True
        self.note(
            Message(
                "{typed} is not taken as the {label} here.",
                typed=self.quote(figure),
                label=Term(spec.label),
            )
        )

    def doubt(
        self, spec: Input, words: str, readings: Iterable[Any], why: str = "", first: bool = False
    ) -> None:
        """With `first`, the first reading is the one to go on with; else the safest."""
        values = list(dict.fromkeys(tidy(v) if is_number(v) else v for v in readings))
        values = [value for value in values if not is_number(value) or spec.accepts(value)]
        if not first and all(map(is_number, values)):
            values.sort(reverse=not spec.reading.lower_is_safer)
        said = why or Message("the question says {words}.", words=words)
        question = self.request.unclear[spec.name] = asking(spec, said)
        self.request.inputs.pop(spec.name, None)
        self.request.readings.pop(spec.name, None)
        if len(values) > 1 and not (spec.parts or spec.many):
            entries = tuple(None if value is None else (value,) for value in values)
            self.request.readings[spec.name] = Doubt(words, entries, question)

    def ask_which(self, figure: Mention, usual: Input, other: Input) -> str:
        figure.input = usual.name
        which = Message(
            "is {typed} the {one} or the {other}?",
            typed=self.quote(figure),
            one=Term(usual.label),
            other=Term(other.label),
        )
        self.request.unclear[usual.name] = asking(usual, which)
        return which

    def holds_any(self, phrases: Iterable[str], words: Iterable[Mention]) -> bool:
        """Whether the words have one of the phrases, articles apart."""
        articles = self.knowledge.compiled.grammar["article"]
        parted, joined, last = [""], [""], -1
        for word in words:
            keys = [key for key in word.key.split() if key not in articles]
            parted += keys
            # The parts of a compound share their span.
            joined += [joined.pop() + "".join(keys)] if word.end == last else keys
            last = word.end
        gist = " ".join([*parted, "|", *joined, ""])
        return any(f" {plain(phrase)} " in gist for phrase in phrases)

    def taker_of(self, figure: Mention) -> Input | None:
        """The input that takes this unit unnamed; or else the only one that takes its kind."""
        specs = self.number_inputs
        if spec := next((s for s in specs if {*figure.units} & {*s.reading.takes}), None):
            return spec
        alike = [spec for spec in specs if spec.reading.takes and self.unit_for(figure, spec)]
        return alike[0] if len(alike) == 1 and self.is_usual(figure, alike[0]) else None

    def claim(self, spec: Input, claim: Claim) -> None:
        self.claims.setdefault(spec.name, []).append(claim)
        claim.mention.input = claim.mention.input or spec.name

    def named_by(self, mention: Mention, *roles: str) -> list[Input]:
        """The inputs for which the mention has one of these roles."""
        if not any(map(mention.has, roles)):
            return []
        names = [
            name.rpartition(".")[2].lstrip("_")
            for role, name, _ in mention.meanings
            if role in roles
        ]
        inputs = self.topic.inputs
        return [
            inputs[name]
            for name in dict.fromkeys(names)
            if name in inputs and any(mention.has(role, inputs[name].relation) for role in roles)
        ]

    def unit_for(self, figure: Mention, spec: Input) -> str | None:
        return fitting_unit(
            self.knowledge.compiled, figure.units, spec.unit or spec.reading.counted_per
        )

    def suits(self, figure: Mention, spec: Input) -> bool:
        if spec.kind != "number":
            return False
        gradient = spec.unit == "°" and figure.units == ("%",)
        return not figure.units or gradient or bool(self.unit_for(figure, spec))

    def is_usual(self, figure: Mention, spec: Input) -> bool:
        low, high = spec.usual or (-math.inf, math.inf)
        return any(low <= v <= high and spec.accepts(v) for v in self._values(figure, spec))

    def number(self, figure: Mention, spec: Input, asked: str = "") -> float | None:
        """The figure in the input's unit; None, with a question, where it is in doubt."""
        compiled, typed = self.knowledge.compiled, self.typed(figure)
        if figure.means("undiluted"):
            self.note(
                Message("{typed} read as full strength, the worst case.", typed=quoted(typed))
            )
        if spec.unit == "°" and figure.units == ("%",):
            return gradient_angle(figure.numbers[0])
        if figure.units and not spec.unit:
            return self.size(figure, spec)
        unit, size = self.unit_for(figure, spec) or spec.unit, self.size(figure, spec)
        try:
            if figure.doubt == "dash" and (spec.min or 0) < 0:
                text = Message("is the dash before {typed} a minus sign?", typed=quoted(typed))
                raise Doubtful(about(spec, text), (size, -size))
            if figure.doubt == "space":
                text = Message("does the figure before {typed} belong to it?", typed=quoted(typed))
                raise Doubtful(about(spec, text))
            return choose(
                compiled, spec, typed, figure.numbers, unit, self.mark, not self.mark_is_shown
            )
        except Doubtful as error:
            if not (asked or figure.low):
                self.doubt(spec, quoted(typed), error.values)
            self.request.unclear[asked or spec.name] = error.message
            if doubt := self.request.readings.get(spec.name):
                self.request.readings[spec.name] = doubt._replace(question=error.message)
            figure.input = asked or spec.name
            return None
