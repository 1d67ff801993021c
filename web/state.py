"""A consultation in a form or a link. The server keeps none of it.

An input's field has the input's name. Our own fields begin with "_".
"""

from __future__ import annotations

import base64
import zlib
from collections.abc import Awaitable, Callable, Mapping
from typing import TYPE_CHECKING
from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict
from starlette.requests import Request
from starlette.responses import Response

from expert.core.errors import InputError
from expert.core.limits import QUESTION_CHARACTERS
from expert.service.desk import Desk

if TYPE_CHECKING:
    from expert.service.form import Form

Fields = ImmutableMultiDict[str, str]
_MOST_BYTES_A_CHARACTER = 4
_MOST_SKIPPED = 100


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
        try:
            data = base64.urlsafe_b64decode(packed + "==")
            unpacker = zlib.decompressobj()
            text = unpacker.decompress(
                data, _MOST_BYTES_A_CHARACTER * QUESTION_CHARACTERS + 1
            ).decode()
            if unpacker.eof:
                return text
        except (ValueError, zlib.error):
            pass
        raise InputError("This link is damaged or cut short. Copy the whole of it.", "bad-link")
    # A browser sends each line break as two characters.
    return fields.get("_question", "").replace("\r\n", "\n").strip()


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
    units, typed_in = units_in(fields), units_in(fields, "_in")
    typed = {name: fields.getlist(name) for name in fields if not name.startswith("_")}
    if "_afresh" in fields:
        typed = {}
    elif "_from" in fields:
        typed = desk.carried_over(fields["_from"], fields.get("_topic", ""), typed)
    form = desk.fill_in(
        fields.get("_topic", ""),
        question_in(fields),
        typed,
        units,
        typed_in * ("_in" in fields),
        skipped_in(fields),
    )
    # A link is refused, rather than answered without a part of it.
    desk.read_inputs(form.topic.name, dict.fromkeys(typed.keys() - form.topic.inputs.keys()))
    return form


def pairs_of(form: Form, keep_enquiry: bool = True) -> list[tuple[str, str]]:
    """The fields that restore it. Without the enquiry, what was read from it counts as typed."""
    texts = form.edits if keep_enquiry else form.read | form.edits
    pairs = [
        ("_topic", form.topic.name),
        *[("_units", "us")] * (form.units == "us"),
        *((name, text) for name, entries in texts.items() for text in entries or [""]),
    ]
    return pairs + (enquiry_pairs(form.question, form.request.skipped) if keep_enquiry else [])


def _packed(question: str) -> str:
    data = zlib.compress(question.encode(errors="replace"), 9)
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def link_to(pairs: list[tuple[str, str]]) -> str:
    return f"/consult?{urlencode(pairs)}"
