"""The next revision while it is being made: edits first, and then every position's answer."""

import datetime
from collections.abc import Mapping, Sequence
from contextlib import suppress

from msgspec import structs

from expert.core.errors import InputError
from expert.core.files import decode
from expert.core.messages import About, InputName, Joined, Message, Term, meant
from expert.core.topics import Input
from expert.core.version import VERSION
from expert.core.words import printable, quoted
from expert.projects import advice
from expert.projects.answering import (
    Fresh,
    answered,
    basis_of,
    changes_between,
    of_the_record_alone,
    reason_against,
)
from expert.projects.duties import as_given, in_words, request_of, shared_fact, takes, words_of
from expert.projects.intake import Intake
from expert.projects.model import (
    Change,
    Duty,
    Position,
    Revision,
    SharedFact,
    Stored,
    canonical,
    digest_of,
    name_key,
    position_named,
)
from expert.projects.notes import message_of, note_of
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.voice.voice import Voice

MOST_POSITIONS = 200
NAME_CHARACTERS, NOTE_CHARACTERS = 120, 2000
# An input's texts as typed; none takes it back.
Typed = Mapping[str, Sequence[str]]


def one_line(text: str, what: str, most: int = NAME_CHARACTERS, needed: bool = True) -> str:
    line = printable(" ".join(str(text).split()))
    if needed and not line:
        raise InputError(About(what, Message("it is empty. Give one.")), "bad-value", str(what))
    if len(line) > most:
        fault = Message("it is longer than {most} characters. Shorten it.", most=most)
        raise InputError(About(what, fault), "too-long", str(what))
    return line


def now() -> str:
    return datetime.datetime.now().astimezone().isoformat(timespec="seconds")


class Draft:
    def __init__(self, desk: Desk, name: str, last: Stored | None = None) -> None:
        self._desk, self._name, self._last = desk, name, last
        before = last.revision if last else None
        self._before = before.positions if before else []
        self.last_number = before.number if before else 0
        self.customer = before.customer if before else ""
        self.shared = dict(before.shared) if before else {}
        self.duties = {position.name: position.duty for position in self._before}
        self.edits: list[str] = []
        # Records and the copy of own knowledge that the revision adds, by digest.
        self.blobs: dict[str, bytes] = {}
        # Positions of an enquiry are kept even if they are wrong; an edit may make none so.
        self._may_be_invalid = {p.name for p in self._before if p.status == "invalid"}
        self.fresh: Fresh = {}

    def take(self, intake: Intake) -> None:
        for name, duty in intake.duties.items():
            self._may_be_invalid.add(self.add(name[:NAME_CHARACTERS], duty))
        self.shared |= intake.shared

    def add(self, name: str, duty: Duty) -> str:
        name = one_line(name, InputName("position", Message("Position")))
        if name_key(name) in map(name_key, self.duties):
            text = Message(
                "The project already has a position {name}. Choose another name.", name=quoted(name)
            )
            raise InputError(text, "conflict", "position")
        if len(self.duties) >= MOST_POSITIONS:
            text = Message(
                "A project holds {most} positions at most. Split it.", most=MOST_POSITIONS
            )
            raise InputError(text, "too-long")
        self.duties[name] = duty
        return name

    def named(self, position: str) -> str:
        return position_named(list(self.duties), position)

    def remove(self, position: str) -> None:
        del self.duties[self.named(position)]

    def restate(self, position: str, duty: Duty) -> None:
        """The position as a form has it. A value that is the project's stays the project's."""
        name = self.named(position)
        desk, old = self._desk, self.duties[name]
        specs, inputs = desk.knowledge.topics[duty.topic].inputs, dict(duty.inputs)
        stated, words = (
            request_of(desk, duty, {})[0].inputs,
            words_of(desk, duty.topic, duty.question),
        )
        for key in next((p.follows for p in self._before if p.name == name), []):
            fact = self.shared[key]
            if (
                takes(specs.get(key), fact)
                and key in stated
                and _is_about(as_given(desk, specs[key], stated[key]), fact.value)
            ):
                inputs[key] = None
                if key not in old.inputs and key not in words.inputs:
                    del inputs[key]
        restated = structs.replace(duty, inputs=inputs)
        self.duties[name] = _with_remarks_of(old, restated) if old.topic == duty.topic else restated
        if self.duties[name] != old:
            self.edits.append(Message("{position} was edited.", position=name))

    def set_customer(self, customer: str) -> None:
        customer = one_line(customer, InputName("customer", Message("Customer")), needed=False)
        if customer != self.customer and self._last:
            self.edits.append(advice.fact_change("Customer", self.customer, customer))
        self.customer = customer

    def set_own(self, position: str, typed: Typed, units: str = "metric") -> None:
        name = self.named(position)
        duty, inputs = self.duties[name], dict(self.duties[name].inputs)
        if duty.remarks.refusal:
            raise InputError(
                Message(
                    "{position} could not be read. Remove it, and add it anew.",
                    position=quoted(name),
                )
            )
        typed = dict(typed)
        if topic := typed.pop("topic", None):
            duty = self._under_topic(name, duty, topic[-1])
            inputs = dict(duty.inputs)
        specs = self._desk.knowledge.topic(duty.topic).inputs
        for key, texts in typed.items():
            self._refuse_another_topics(duty.topic, _input_name(key))
            read = self._read(duty.topic, key, texts, units)
            for spec in (specs[found] for found in read.inputs or [_input_name(key)]):
                entries = read.inputs.get(spec.name)
                value = as_given(self._desk, spec, entries) if entries else None
                if inputs.get(spec.name, ()) != value:
                    inputs[spec.name] = value
                    shown = (
                        in_words(self._desk, spec, entries)
                        if entries
                        else Message("none of its own")
                    )
                    label = Term(spec.label)
                    self.edits.append(
                        Message(
                            "{position}, {label}: {value}.", position=name, label=label, value=shown
                        )
                    )
        self.duties[name] = _with_remarks_of(duty, structs.replace(duty, inputs=inputs))

    def _under_topic(self, name: str, duty: Duty, wanted: str) -> Duty:
        """Its words are read anew, and its own values must all have a place."""
        topic = self._desk.knowledge.topic(wanted)
        own = {key: list[str]() for key, value in duty.inputs.items() if value is not None}
        if lost := own.keys() - self._desk.carried_over(duty.topic, topic.name, own).keys():
            text = Message(
                "The topic {topic} has no place for {inputs}. Take that back first.",
                topic=topic.name,
                inputs=list(map(InputName, sorted(lost))),
            )
            raise InputError(text, "bad-value", "topic")
        if topic.name != duty.topic:
            self.edits.append(
                Message(
                    "{position} is now: {title}.", position=name, title=Term(topic.layout.title)
                )
            )
        inputs = {key: value for key, value in duty.inputs.items() if key in topic.inputs}
        return structs.replace(duty, topic=topic.name, inputs=inputs)

    def _refuse_another_topics(self, topic: str, name: str) -> None:
        topics = self._desk.knowledge.topics
        wider = [t.name for t in topics.values() if name in t.inputs and topic in t.family]
        if wider and topic not in wider:
            text = Message(
                "{name} is no input of the topic {topic}. To answer this position as a {other}, "
                "add topic={other}.",
                name=quoted(name),
                topic=topic,
                other=wider[0],
            )
            raise InputError(text, "unknown-input", name)

    def set_shared(self, typed: Typed, units: str = "metric") -> None:
        for key, texts in typed.items():
            name = _input_name(key)
            facts: Mapping[str, SharedFact | None] = {name: None}
            if any(texts) or name not in self.shared:
                facts = self._read_shared(key, texts, units)
            for found, fact in facts.items():
                old = self.shared.get(found)
                self.shared = {k: v for k, v in (self.shared | {found: fact}).items() if v}
                if (known := fact or old) and fact != old:
                    was, shown = (message_of(one.shown) if one else "" for one in (old, fact))
                    self.edits.append(advice.fact_change(known.label, was, shown))

    def _read(self, topic: str, key: str, texts: Sequence[str], units: str) -> Request:
        spec = self._desk.knowledge.topic(topic).inputs.get(_input_name(key))
        bare = {spec.name: self._desk.unit_shown(spec, units)} if spec else {}
        texts = [self._desk.untranslated(spec, text) if spec else text for text in texts]
        read = self._desk.read_inputs(
            topic, {_input_name(key): [t for t in texts if t] or None}, units=bare
        )
        if read.unread:
            fault = Message("{words} is not understood.", words=list(map(quoted, read.unread)))
            raise InputError(About(InputName(key), fault), "bad-value", key)
        if not read.inputs and not spec:
            raise InputError(
                Message("{name} is no input. Name it as its flag is named.", name=quoted(key)),
                "unknown-input",
                key,
            )
        read.inputs = {n: entries for n, entries in read.inputs.items() if n not in read.taken}
        return read

    def _read_shared(self, key: str, texts: Sequence[str], units: str) -> dict[str, SharedFact]:
        """By the topics of the positions; or, if none of them has such an input, by any."""
        topics, name = self._desk.knowledge.topics, _input_name(key)
        having = [topic for topic in topics.values() if name in topic.inputs]
        if not having:
            names = {name for topic in topics.values() for name in topic.inputs}
            unknown = Message("{name} is no input of any topic.", name=quoted(key))
            raise InputError(Joined([unknown, meant(name[:200], names)]), "unknown-input", key[:80])
        in_use = {duty.topic for duty in self.duties.values()}
        readings: dict[tuple[str, str], dict[str, SharedFact]] = {}
        faults: list[InputError] = []
        for topic in [topic for topic in having if topic.name in in_use] or having:
            spec = topic.inputs[name]
            try:
                read = self._read(topic.name, key, texts, units)
            except InputError as error:
                faults.append(error)
                continue
            facts = {n: shared_fact(self._desk, topic.inputs[n], e) for n, e in read.inputs.items()}
            kinds = (_kind(fact) for fact in facts.values())
            readings.setdefault(next(kinds, _kind(spec)), facts)
        if not readings:
            raise faults[0]
        if len(readings) > 1 and any(texts):
            fault = Message(
                "it means different things for these positions. Give its unit, or set it for one "
                "position."
            )
            raise InputError(About(InputName(name), fault), "bad-value", name)
        return next(iter(readings.values()))

    def finished(self, note: str) -> Stored | None:
        """None if nothing at all has changed."""
        desk, last = self._desk, self._last
        positions = [self._answered(name, duty) for name, duty in self.duties.items()]
        if last and not self.edits and positions == self._before:
            return None
        snapshot = [
            [file.name, decode(file.content, file.name)] for file in desk.knowledge.own_files
        ]
        other_knowledge = bool(last and last.revision.knowledge != desk.knowledge.hash)
        records = {position.name: position.record for position in positions}
        revision = Revision(
            project=self._name,
            customer=self.customer,
            number=self.last_number + 1,
            date=now(),
            note=one_line(note, InputName("note", Message("Note")), NOTE_CHARACTERS, needed=False),
            edits=list(map(note_of, self.edits)),
            shared=self.shared,
            positions=positions,
            changes=[
                self._explained(change, records.get(change.position, ""))
                for change in changes_between(self._before, positions, other_knowledge)
            ],
            version=VERSION,
            knowledge=desk.knowledge.hash,
            snapshot=self._kept(snapshot) if snapshot else "",
            previous=last.digest if last else "",
        )
        return Stored(canonical(revision), revision, None)

    def _kept(self, content: object) -> str:
        text = canonical(content)
        self.blobs[digest := digest_of(text)] = text
        return digest

    def _answered(self, name: str, duty: Duty) -> Position:
        basis = basis_of(self._desk, duty, self.shared)
        with suppress(StopIteration):
            return next(p for p in self._before if (p.name, p.basis) == (name, basis))
        position, answer = answered(self._desk, name, duty, self.shared)
        if answer is None and name not in self._may_be_invalid:
            fault = Joined([name, message_of(position.error)], ": ")
            raise InputError(Joined([fault, Message("Nothing was changed.")]), "refused")
        if answer:
            record = answer.to_dict()
            position.record = self._kept(record)
            self.fresh[position.record] = answer, of_the_record_alone(record)
        return position

    def _explained(self, change: Change, record: str) -> Change:
        if change.lost and record in self.fresh:
            answer, _ = self.fresh[record]
            change.because = str(reason_against(self._desk, answer.told(Voice()), change.lost))
        return change


def _with_remarks_of(old: Duty, new: Duty) -> Duty:
    """A value that the user has set is no longer one that a sheet's words merely suggested."""
    taken = {
        key: words
        for key, words in old.remarks.taken.items()
        if new.inputs.get(key) == old.inputs.get(key)
    }
    return structs.replace(new, remarks=structs.replace(old.remarks, taken=taken))


def _input_name(key: str) -> str:
    return key.strip().lstrip("-").replace("-", "_")


def _kind(thing: Input | SharedFact) -> tuple[str, str]:
    return thing.unit, thing.choices


def _is_about(value: object, other: object) -> bool:
    """A form shows six digits."""
    if isinstance(value, float) and isinstance(other, float):
        return f"{value:.6g}" == f"{other:.6g}"
    return value == other
