"""A form's fields, from its topic: those needed or given, those that could matter, and the rest."""

from __future__ import annotations

from typing import TYPE_CHECKING

from msgspec import Struct

from expert.core.messages import About
from expert.core.topics import Input
from expert.service.desk import Desk
from expert.view.model import View
from expert.voice.current import say, tell, voice
from expert.voice.said import capitalised, inputs_named

if TYPE_CHECKING:
    from expert.service.form import Form

_MOST_OPTIONS, _MOST_TRIED = 14, 12


class Field(Struct):
    name: str
    label: str
    question: str
    unit: str
    texts: list[str]
    many: bool
    # A short closed list; or the vocabulary whose names complete what is typed.
    options: list[str]
    completion: str
    # "needed", "assumed", "read", "changed" or "error", with its words.
    state: str = ""
    note: str = ""
    placeholder: str = ""


class Fields(Struct):
    main: list[Field]
    telling: list[Field]
    others: list[Field]
    # By the step of an open check: those that it is the first to ask for.
    beside: dict[str, list[Field]]


def form_fields(desk: Desk, form: Form, view: View | None, try_answers: bool = True) -> Fields:
    """With `try_answers`, an input that is usually asked is offered only if it would matter."""
    specs = form.topic.inputs
    missing = {question.input for question in view.questions} if view else set[str]()
    assumed = {line.key: line.label for line in view.assumed} if view else {}
    shown = {n for n, spec in specs.items() if _is_needed(form, spec) or form.texts(n)} | missing
    open_inputs = [name for name in form.topic.relevant if name not in shown]
    own = [name for name in open_inputs if specs[name].topic == form.topic.name]
    asked = [name for name in own if specs[name].ask] or own[:_MOST_TRIED]
    if try_answers and view and view.status != "needs-input":
        asked = desk.inputs_that_matter(form.request, specs.keys() - set(asked))
    lines = (line for listing in (view.listings if view else ()) for line in listing.lines)
    checks = [line for line in lines if line.tone == "open"]
    lacking = {name: line.step for line in reversed(checks) for name in inputs_named(line.text)}
    asked += [name for name in open_inputs if name in lacking]
    stand_ins = {name for n in missing & specs.keys() for name in specs[n].unless}
    fields = Fields([], [], [], {})
    for name, spec in sorted(specs.items(), key=lambda item: not _is_needed(form, item[1])):
        field = _field(desk, form, spec, name in missing, assumed.get(name, ""))
        if name in lacking and name not in shown:
            fields.beside.setdefault(lacking[name], []).append(field)
        if name in shown or name in form.errors:
            fields.main.append(field)
        elif name in asked or name in assumed or name in stand_ins:
            fields.telling.append(field)
        else:
            fields.others.append(field)
    fields.others.sort(key=lambda field: field.label.casefold())
    return fields


def _is_needed(form: Form, spec: Input) -> bool:
    own = spec.topic == form.topic.name
    return spec.required and own and not any(map(form.texts, spec.unless))


def _field(desk: Desk, form: Form, spec: Input, is_missing: bool, assumed: str) -> Field:
    texts, options = form.texts(spec.name), ["yes", "no"] * (spec.kind == "flag")
    if spec.choices and not (spec.open or spec.many):
        values = desk.knowledge.vocabulary(spec.choices).values
        options = values * (len(values) <= _MOST_OPTIONS)
    field = Field(
        spec.name,
        capitalised(tell(spec.label)),
        tell(spec.question),
        tell(desk.unit_shown(spec, form.units)),
        texts if options else form.shown(spec.name),
        spec.many,
        # What a link or an enquiry holds stays visible, even if it is no option.
        list(dict.fromkeys([*options, *texts])) if options else [],
        "" if options else spec.choices,
    )
    if error := form.errors.get(spec.name):
        text = error.values["text"] if isinstance(error, About) else error
        field.state, field.note = "error", capitalised(tell(text))
    elif is_missing:
        field.state, field.note = "needed", say("Needed. {question}", question=field.question)
    elif spec.name in form.edits and spec.name in form.read:
        was = [
            tell(t) if options else form.spoken.get(spec.name, {}).get(t, t)
            for t in form.read[spec.name]
        ]
        field.state, field.note = "changed", say("Changed; was {value}", value=was)
    elif assumed and not (spec.many and texts):
        field.state, field.note = "assumed", say("Assumed: {value}", value=assumed)
    elif assumed:
        field.state, field.note = "read", say("Also assumed: {value}", value=assumed)
    elif texts and spec.name not in form.edits:
        field.state, field.note = "read", say("From the enquiry")
    elif not texts and spec.examples and not options:
        example = spec.examples[0]
        typed = desk.as_typed(spec, (example,), form.units)
        field.placeholder = say(
            "such as {example}",
            example=tell(typed) if spec.choices else typed.replace(".", voice().decimal_mark),
        )
    return field
