"""A consultation in a form or a link. The server keeps none of it.

An input's field has the input's name. Our own fields begin with "_".
"""

from __future__ import annotations

import base64
import zlib
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict
from starlette.requests import Request
from starlette.responses import Response

from expert.core.errors import InputError
from expert.core.limits import QUESTION_CHARACTERS
from expert.service.desk import Desk

if TYPE_CHECKING:
    from expert.service.form import Form, Texts

Fields = ImmutableMultiDict[str, str]
_MOST_BYTES_A_CHARACTER = 4
_MOST_SKIPPED, _MOST_ASIDE = 100, 300
_ASIDE = "_aside"
# Where a consultation was opened from a project.
OF_A_POSITION = ("_project", "_position", "_revision")


class Refusal(NamedTuple):
    """A form that was sent and not accepted. Its page is drawn again, with what it held."""

    form: str
    text: str
    status: int
    typed: Fields


def with_fields(
    handler: Callable[[Request, Fields], Response],
) -> Callable[[Request], Awaitable[Response]]:
    """A route that takes its fields from the address or from a form, and works in a thread."""

    async def route(request: Request) -> Response:
        async with request.form() as posted:
            texts = [(key, text) for key, text in posted.multi_items() if isinstance(text, str)]
        fields = Fields([*request.query_params.multi_items(), *texts])
        return await run_in_threadpool(handler, request, fields)

    return route


def question_in(fields: Fields) -> str:
    if packed := fields.get("_packed"):
        return _unpacked(packed)
    # A browser sends each line break as two characters.
    return fields.get("_question", "").replace("\r\n", "\n").strip()


def _unpacked(packed: str) -> str:
    with suppress(ValueError, zlib.error):
        unpacker, most = zlib.decompressobj(), _MOST_BYTES_A_CHARACTER * QUESTION_CHARACTERS
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), most + 1).decode()
        if unpacker.eof:
            return text
    raise InputError("This link is damaged or cut short. Copy the whole of it.", "bad-link")


def skipped_in(fields: Fields) -> dict[str, str]:
    """What of a dropped file was not read. It must stay in sight once the file is gone."""
    pairs = (entry.partition(":") for entry in fields.getlist("_skipped")[:_MOST_SKIPPED])
    return {text[:1000]: "note" if level == "note" else "alert" for level, _, text in pairs if text}


def enquiry_pairs(question: str, skipped: Mapping[str, str]) -> list[tuple[str, str]]:
    return [
        *[("_packed", _packed(question))] * bool(question),
        *(("_skipped", f"{level}:{text}") for text, level in skipped.items()),
    ]


def units_in(fields: Fields, key: str = "_units") -> str:
    return "us" if fields.get(key) == "us" else "metric"


def form_in(desk: Desk, fields: Fields) -> Form:
    units, topic = units_in(fields), fields.get("_topic", "")
    typed = {name: fields.getlist(name) for name in fields if not name.startswith("_")}
    typed_in = units_in(fields, "_in") * ("_in" in fields)
    aside = fields.getlist(_ASIDE)[:_MOST_ASIDE]
    switched = fields.get("_from", topic) != topic
    if "_afresh" in fields:
        typed, aside = {}, []
    elif switched:
        old = desk.fill_in(fields["_from"], question_in(fields), typed, units, typed_in)
        (typed, aside), typed_in = _switched(desk, old, topic, aside), ""
    elif "_was" in fields:
        restated = _restated(desk, topic, _unpacked(fields["_was"]), question_in(fields))
        typed = {name: texts for name, texts in typed.items() if name not in restated}
        aside = [entry for entry in aside if restated.isdisjoint(entry.split(" ")[1:2])]
    form = desk.fill_in(topic, question_in(fields), typed, units, typed_in, skipped_in(fields))
    # A link is refused, rather than answered without a part of it.
    desk.read_inputs(form.topic.name, dict.fromkeys(typed.keys() - form.topic.inputs.keys()))
    if switched:
        # Here it only repeats what the words give, but another topic may read them otherwise.
        aside += [
            f"{topic} {name} {desk.with_unit(form.topic.inputs[name], text, units)}"
            for name in sorted(typed.keys() - form.edits.keys())
            for text in typed[name] or [""]
        ]
    form.passed_on = [(key, fields[key]) for key in OF_A_POSITION if key in fields]
    form.passed_on += [(_ASIDE, entry) for entry in aside]
    return form


def _switched(desk: Desk, old: Form, topic: str, aside: list[str]) -> tuple[Texts, list[str]]:
    """What the new topic cannot take is set aside, and comes back with a topic that can."""
    entries = [
        (old.topic.name, name, desk.with_unit(old.topic.inputs[name], text, old.units))
        for name, texts in old.edits.items()
        for text in texts or [""]
    ]
    earlier = (entry.split(" ", 2) for entry in aside)
    entries += [(e[0], e[1], e[2]) for e in earlier if e[2:] and e[0] in desk.knowledge.topics]
    typed, left = desk.carried_over(old.topic.name, topic, old.edits), []
    taken = set(typed)
    for source, name, text in entries:
        fits = desk.carried_over(source, topic, {name: []})
        if not fits:
            left.append(f"{source} {name} {text}")
        elif name not in taken:
            typed.setdefault(name, []).append(text)
    return typed, left


def _restated(desk: Desk, topic: str, was: str, question: str) -> set[str]:
    """Words that give a field another value than when it was corrected are the later change."""

    def said(words: str) -> dict[str, object]:
        read = desk.read_words(words, topic)
        return {**{name: doubt.readings for name, doubt in read.readings.items()}, **read.inputs}

    with suppress(InputError):
        before = said(was) if was else {}
        return {name for name, value in said(question).items() if value != before.get(name)}
    return set()


def carried_with_words(form: Form) -> list[tuple[str, str]]:
    """What goes along when the words are changed."""
    return [
        *(pair for pair in pairs_of(form) if pair[0] != "_packed"),
        ("_was", _packed(form.question)),
    ]


def pairs_of(form: Form, keep_enquiry: bool = True) -> list[tuple[str, str]]:
    """The fields that restore it. Without the enquiry, what was read from it counts as typed."""
    texts = form.edits if keep_enquiry else form.read | form.edits
    pairs = [
        ("_topic", form.topic.name),
        *[("_units", "us")] * (form.units == "us"),
        *((name, text) for name, entries in texts.items() for text in entries or [""]),
        *form.passed_on,
    ]
    return pairs + (enquiry_pairs(form.question, form.request.skipped) if keep_enquiry else [])


def _packed(question: str) -> str:
    data = zlib.compress(question.encode(errors="replace"), 9)
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def link_to(pairs: list[tuple[str, str]]) -> str:
    return f"/consult?{urlencode(pairs)}"


def address_of(project: str, units: str = "metric", **more: object) -> str:
    return "/project?" + urlencode(
        {"name": project, **({"_units": "us"} if units == "us" else {}), **more}
    )
