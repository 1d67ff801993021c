"""Between a request and a position's duty, in both directions."""

from collections.abc import Mapping, Sequence
from typing import Any

from expert.core.errors import InputError
from expert.core.messages import Figure, Joined, Message, Term
from expert.core.text import METRIC
from expert.core.topics import Input
from expert.core.values import is_number
from expert.projects.model import Duty, Remarks, SharedFact
from expert.projects.notes import message_of, note_of
from expert.reading.request import Entry, Request
from expert.service.desk import Desk

_ALL_DIGITS, _SHOWN_DIGITS = 12, 6


def as_given(desk: Desk, spec: Input, entries: Sequence[Entry]) -> Any:
    """As the JSON answer has it under `inputs`, so that it can be read again."""
    relation = desk.knowledge.relations[spec.relation]
    values = [
        METRIC.fill(
            relation.says,
            dict(zip(relation.fields, entry, strict=True)),
            relation.units,
            digits=_ALL_DIGITS,
        )
        if entry[1:]
        else entry[0]
        for entry in entries
    ]
    return values if spec.many else values[0]


def in_words(desk: Desk, spec: Input, entries: Sequence[Entry]) -> str:
    relation, said = desk.knowledge.relations[spec.relation], []
    for entry in entries:
        values: dict[str, Any] = {}
        for field, value in zip(relation.fields, entry, strict=True):
            if is_number(value):
                values[field] = Figure(value, relation.units.get(field, ""), _SHOWN_DIGITS)
            else:
                values[field] = Term(value) if isinstance(value, str) else value
        said.append(Message(relation.says if entry[1:] else "{value}", **values))
    return Joined(said, "; ")


def shared_fact(desk: Desk, spec: Input, entries: Sequence[Entry]) -> SharedFact:
    value, shown = as_given(desk, spec, entries), note_of(in_words(desk, spec, entries))
    return SharedFact(value, spec.unit, spec.choices, spec.label, shown)


def takes(spec: Input | None, fact: SharedFact) -> bool:
    """A belt's speed is no coupling's."""
    return spec is not None and (spec.unit, spec.choices) == (fact.unit, fact.choices)


def words_of(desk: Desk, topic: str, question: str | None) -> Request:
    if question:
        return desk.read_words(question, topic)
    return Request(desk.knowledge.topic(topic).name)


def duty_of(desk: Desk, request: Request) -> Duty:
    """The words, and all in which the request departs from them."""
    request.need_topic()
    words, specs = (
        words_of(desk, request.topic, request.question),
        desk.knowledge.topics[request.topic].inputs,
    )
    inputs = {
        name: as_given(desk, specs[name], request.inputs[name]) if name in request.inputs else None
        for name in specs
        if request.inputs.get(name) != words.inputs.get(name)
    }
    remarks = Remarks(
        [str(text) for text in request.unread if text not in words.unread],
        [note_of(text) for text in request.notes if text not in words.notes],
        [
            (note_of(text), level)
            for text, level in request.doubts.items()
            if text not in words.doubts
        ],
        [(note_of(text), level) for text, level in request.skipped.items()],
        {
            name: note_of(text)
            for name, text in request.unclear.items()
            if name not in words.unclear
        },
        {k: note_of(text) for k, text in request.uncovered.items() if k not in words.uncovered},
        {name: str(text) for name, text in request.taken.items() if name not in words.taken},
    )
    return Duty(request.topic, request.question, inputs, remarks)


def request_of(
    desk: Desk, duty: Duty, shared: Mapping[str, SharedFact]
) -> tuple[Request, list[str]]:
    """The request, and the names of the shared facts that it takes."""
    if duty.remarks.refusal:
        raise InputError(message_of(duty.remarks.refusal))
    words = _with_remarks(words_of(desk, duty.topic, duty.question), duty)
    specs = desk.knowledge.topics[words.topic].inputs
    own = {name: value for name, value in duty.inputs.items() if value is not None}
    cleared = duty.inputs.keys() - own.keys()
    # What words only suggest, as "room temperature" does, gives way to a stated fact.
    stated = (words.inputs.keys() | words.unclear.keys()) - words.taken.keys()
    stated = (stated | own.keys() - duty.remarks.taken.keys()) - cleared
    taken = [
        n
        for n, fact in shared.items()
        if takes(specs.get(n), fact) and not specs[n].is_given(stated)
    ]
    changes = desk.read_inputs(words.topic, own | {name: shared[name].value for name in taken}, ".")
    changes.taken |= {name: text for name, text in duty.remarks.taken.items() if name not in taken}
    request = words.corrected_by(changes, cleared - changes.inputs.keys())
    request.unclear = {n: text for n, text in request.unclear.items() if n not in cleared}
    return request, taken


def _with_remarks(request: Request, duty: Duty) -> Request:
    remarks = duty.remarks
    request.unread += remarks.unread
    request.notes += map(message_of, remarks.notes)
    request.doubts |= {message_of(text): level for text, level in remarks.doubts}
    request.skipped |= {message_of(text): level for text, level in remarks.skipped}
    request.unclear |= {name: message_of(text) for name, text in remarks.unclear.items()}
    request.uncovered |= {name: message_of(text) for name, text in remarks.uncovered.items()}
    return request
