"""A consultation as a form: an enquiry, and the fields in which the user has changed something."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.text import METRIC, number_text
from expert.core.topics import Input, Topic
from expert.reading.request import Entry, Request
from expert.service.desk import Desk
from expert.voice.catalogs import ENGLISH
from expert.voice.current import voice

_DIGITS = 6
_BARE_FIGURE = re.compile(r"[-−+]?[\d.,' /]+")
Texts = dict[str, list[str]]


@dataclass
class Form:
    topic: Topic
    question: str
    units: str
    # What the enquiry gives each field; and where the user has typed something else, or nothing.
    read: Texts
    edits: Texts
    request: Request
    # By field. "question" stands for the enquiry, and "" for the form as a whole.
    errors: dict[str, str] = field(default_factory=dict)
    answer: Answer | None = None
    # What the reader sees in a field, for each text that is kept otherwise.
    spoken: dict[str, dict[str, str]] = field(default_factory=dict)

    # Fields that a page hands on from one request to the next.
    passed_on: list[tuple[str, str]] = field(default_factory=list)

    def shown(self, name: str) -> list[str]:
        return [self.spoken.get(name, {}).get(text, text) for text in self.texts(name)]

    def texts(self, name: str) -> list[str]:
        return self.edits.get(name, self.read.get(name, []))


def fill_in(
    desk: Desk,
    topic: str,
    question: str,
    typed: Mapping[str, list[str]],
    units: str = "metric",
    typed_in: str = "",
    skipped: Mapping[str, str] | None = None,
) -> Form:
    """Answer it unless a field is wrong. `typed_in` is the units before a change to `units`."""
    typed_in, errors = typed_in or units, {}
    try:
        base = desk.read_words(question, topic, as_one=True) if question or not topic else None
    except InputError as error:
        if not topic:
            raise
        base, errors["question"] = None, error.message
    base = base or Request(desk.knowledge.topic(topic).name)
    base.need_topic()
    base.skipped = dict(skipped or {})
    found = desk.knowledge.topics[base.topic]
    before, edits = _texts(desk, found, base, typed_in), {}
    for name in (name for name in found.inputs if name in typed):
        spec = found.inputs[name]
        kept = {
            shown: text
            for text, shown in _spoken(desk, spec, base, typed_in).items()
            if text in before.get(name, ())
        }
        texts = [text.strip() for text in typed[name] if text.strip()]
        texts = [kept.get(text) or untranslated(desk, spec, text) for text in texts]
        if texts != before.get(name, []):
            edits[name] = [_kept(desk, spec, t, typed_in, units) for t in texts]
    form = Form(found, question, units, _texts(desk, found, base, units), edits, base, errors)
    form.spoken = {
        name: _spoken(desk, spec, base, units)
        for name, spec in found.inputs.items()
        if form.texts(name)
    }
    _answer(desk, form)
    return form


def _spoken(desk: Desk, spec: Input, request: Request, units: str) -> dict[str, str]:
    """A link keeps English and metric texts. This is how the current voice shows them."""
    speaker = voice().but(units=units)
    if (speaker.language, units) == (ENGLISH, "metric"):
        return {}
    names = desk.knowledge.vocabulary(spec.choices).values if spec.choices else ()
    shown = {name: speaker.texts[name] for name in names if name in speaker.texts}
    relation = desk.knowledge.relations[spec.relation]
    for entry in request.inputs.get(spec.name, ()):
        text = text_of(desk, spec, entry, units)
        if entry[1:]:
            fields = dict(zip(relation.fields, entry, strict=True))
            shown[text] = str(speaker.fill(relation.says, fields, relation.units))
        elif spec.kind == "number":
            shown[text] = text.replace(".", speaker.decimal_mark)
    return shown


def untranslated(desk: Desk, spec: Input, text: str) -> str:
    """A strength or a temperature may follow the name."""
    names, texts = (
        desk.knowledge.vocabulary(spec.choices).values if spec.choices else (),
        voice().texts,
    )
    if text in names:
        return text
    after = r"(,? \d|$)" if spec.parts else "$"
    fitting = [n for n in names if n in texts and re.match(re.escape(texts[n]) + after, text)]
    # Where two names have one translation, the vocabulary's own words decide.
    return fitting[0] + text[len(texts[fitting[0]]) :] if len(fitting) == 1 else text


def _answer(desk: Desk, form: Form) -> None:
    specs = form.topic.inputs
    given = {name: texts for name, texts in form.edits.items() if texts}
    units = {name: desk.unit_shown(specs[name], form.units) for name in given}
    # One at a time first, so that every wrong field is marked at once.
    for name, texts in given.items():
        try:
            desk.read_inputs(form.topic.name, {name: texts}, units=units)
        except InputError as error:
            form.errors[name] = error.message
    if form.errors:
        return
    try:
        changes = desk.read_inputs(form.topic.name, given, units=units)
        cleared = [name for name in form.edits if name not in changes.inputs]
        form.request = form.request.corrected_by(changes, cleared)
        form.answer = desk.answer(form.request)
    except InputError as error:
        form.errors[error.input if error.input in specs else ""] = error.message


def _kept(desk: Desk, spec: Input, text: str, typed_in: str, units: str) -> str:
    """A bare figure keeps its meaning when the units change, by gaining its unit."""
    changes = desk.unit_shown(spec, typed_in) != desk.unit_shown(spec, units)
    return with_unit(desk, spec, text, typed_in) if changes else text


def with_unit(desk: Desk, spec: Input, text: str, units: str) -> str:
    converts = desk.unit_shown(spec, "us") != spec.unit and _BARE_FIGURE.fullmatch(text)
    return f"{text} {desk.unit_shown(spec, units)}" if converts else text


def _texts(desk: Desk, topic: Topic, request: Request, units: str) -> Texts:
    return {
        name: [text_of(desk, topic.inputs[name], entry, units) for entry in entries]
        for name, entries in request.inputs.items()
    }


def text_of(desk: Desk, spec: Input, entry: Entry, units: str) -> str:
    """An input's value as it would be typed."""
    value, known = entry[0], desk.knowledge.compiled.units
    if entry[1:]:
        relation = desk.knowledge.relations[spec.relation]
        fields = dict(zip(relation.fields, entry, strict=True))
        return METRIC.fill(relation.says, fields, relation.units, digits=_DIGITS)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return METRIC.value(value)
    if (unit := desk.unit_shown(spec, units)) != spec.unit:
        value = round(known[spec.unit].convert(value, known[unit]), 9)
    return number_text(value, _DIGITS)
