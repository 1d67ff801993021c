"""A consultation's input, once read."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.topics import Topic
from expert.reading.wording import about

# An input's value, followed by its parts if it has any (a chemical's strength and temperature).
Entry: TypeAlias = tuple[Any, ...]
GIVEN_TWO_WAYS = Message("it is given in two ways that differ. Keep one.")


class Position(NamedTuple):
    name: str
    topic: str
    question: str
    # Its words without those that are said of all.
    own: str = ""

    @property
    def in_one_line(self) -> str:
        """A break shows between paragraphs, which may end without a full stop."""
        paragraphs = (" ".join(text.split()) for text in self.question.split("\n\n"))
        return " … ".join(filter(None, paragraphs))


class Doubt(NamedTuple):
    """Words that can be read in several ways. They are asked about only if it matters."""

    words: str
    # The safest first. None is the reading that the words are not about this input at all.
    readings: tuple[Entry | None, ...]
    question: str


@dataclass
class Request:
    topic: str
    inputs: dict[str, list[Entry]] = field(default_factory=dict)
    question: str | None = None
    unread: list[str] = field(default_factory=list)
    # For each input that was stated in two ways, or ambiguously: what to ask.
    unclear: dict[str, str] = field(default_factory=dict)
    # How doubtful words were read: corrected typos, units taken as meant.
    notes: list[str] = field(default_factory=list)
    # Names that the question says do not apply, as in "no bleach".
    denied: list[str] = field(default_factory=list)
    # Inputs that words only suggest, with those words: "room temperature" for 20 °C.
    taken: dict[str, str] = field(default_factory=dict)
    # Spans of the question, each with its input, or with None if it was not understood.
    spans: list[tuple[int, int, str | None]] = field(default_factory=list)
    # What is mentioned but not covered, with what to say; and whether that leaves no answer.
    uncovered: dict[str, str] = field(default_factory=dict)
    declined: bool = False
    # What a survey holds that was not used, each with the level of its warning.
    doubts: dict[str, str] = field(default_factory=dict)
    # Inputs that the user has set otherwise than the question gives them.
    corrected: list[str] = field(default_factory=list)
    # Inputs stated earlier that a follow-up takes back, as in "no accumulation".
    withdrawn: list[str] = field(default_factory=list)
    readings: dict[str, Doubt] = field(default_factory=dict)
    # Once those are weighed: what to say of each that does not matter, and the choices of the rest.
    settled: dict[str, str] = field(default_factory=dict)
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # Where the words hold several jobs: each one's name, and its words with those said of all.
    positions: list[Position] = field(default_factory=list)
    # Attachments that were not read, each with the level of its warning.
    skipped: dict[str, str] = field(default_factory=dict)
    # Where the words fit several topics alike: those. Nothing is read until one is chosen.
    topics: tuple[str, ...] = ()

    def need_topic(self) -> None:
        """For callers that cannot ask which topic is meant."""
        if self.topics:
            text = Message(
                "This may be a {one} job or a {other} job. "
                "Begin with the one that is meant, as in '{name}: …'.",
                one=Term(self.topics[0]),
                other=Term(self.topics[1]),
                name=self.topics[1],
            )
            raise InputError(text, "no-topic", "question")

    def updated(self, other: "Request") -> "Request":
        """This request with the other's inputs in place of its own."""
        self.need_topic()
        unclear = {name: text for name, text in self.unclear.items() if name not in other.inputs}
        kept = {name: entries for name, entries in self.inputs.items() if name not in other.unclear}
        given = other.inputs.keys() | other.unclear.keys()
        return Request(
            self.topic,
            {**kept, **other.inputs},
            self.question,
            list(dict.fromkeys(self.unread + other.unread)),
            {**unclear, **other.unclear},
            list(dict.fromkeys(self.notes + other.notes)),
            taken={n: w for n, w in self.taken.items() if n not in other.inputs} | other.taken,
            spans=self.spans,
            uncovered=self.uncovered | other.uncovered,
            declined=self.declined and not other.inputs,
            doubts=self.doubts | other.doubts,
            corrected=list(self.corrected),
            readings={n: d for n, d in self.readings.items() if n not in given} | other.readings,
            skipped=self.skipped | other.skipped,
        )

    def corrected_by(self, other: "Request", cleared: Collection[str] = ()) -> "Request":
        """As `updated`, and without the cleared inputs. What departs from the question is noted."""
        result = self.updated(other)
        for name in cleared:
            result.inputs.pop(name, None)
            result.readings.pop(name, None)
        changed = [name for name in self.inputs if result.inputs.get(name) != self.inputs[name]]
        changed += [
            name
            for name, doubt in self.readings.items()
            if name in other.inputs and other.inputs[name][0] not in doubt.readings
        ]
        if self.question:
            result.corrected = list(dict.fromkeys([*self.corrected, *changed]))
        return result

    def joined(self, other: "Request", topic: Topic) -> "Request":
        """Both requests as one. Lists add up; any other input that differs is asked about."""
        result = self.updated(other)
        for name in self.inputs.keys() & other.inputs.keys():
            if topic.inputs[name].many:
                result.inputs[name] = list(dict.fromkeys(self.inputs[name] + other.inputs[name]))
            elif self.inputs[name] != other.inputs[name]:
                del result.inputs[name]
                result.readings.pop(name, None)
                result.unclear[name] = about(topic.inputs[name], GIVEN_TWO_WAYS)
        result.unclear = dict(sorted(result.unclear.items()))
        return result
