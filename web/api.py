"""The JSON API: the same answers as the library gives."""

import msgspec
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import listed, quoted

from .openapi import description
from .replies import as_json, desk_of


def _read(body: bytes, *keys: str) -> Json:
    """The first key is required."""
    try:
        content = msgspec.json.decode(body, type=Json)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise InputError(f"The body must be a JSON object: {error}.", "bad-value", "body") from None
    for key in content.keys() - {*keys, "proof", "units"}:
        known = listed([*keys, "proof", "units"])
        raise InputError(f"{quoted(key)} is no key here. Use {known}.", "unknown-input", key[:80])
    if keys[0] not in content:
        raise InputError(f"{keys[0]}: it is missing. Add it to the body.", "bad-value", keys[0])
    if not isinstance(content.get("proof", False), bool):
        raise InputError("proof: give true or false.", "bad-value", "proof")
    return content


def _answer(request: Request, content: Json) -> Response:
    desk = desk_of(request)
    if "question" in content:
        asked = desk.read_words(content["question"])
    else:
        inputs = content.get("inputs")
        asked = desk.read_inputs(content["topic"], {} if inputs is None else inputs)
    answer, units = desk.answer(asked), content.get("units", "metric")
    return as_json(answer.to_dict(units) if content.get("proof") else answer.summary(units))


async def _ask(request: Request) -> Response:
    return await run_in_threadpool(_answer, request, _read(await request.body(), "question"))


async def _consult(request: Request) -> Response:
    content = _read(await request.body(), "topic", "inputs")
    return await run_in_threadpool(_answer, request, content)


def _input(knowledge: Knowledge, spec: Input) -> Json:
    keys = ("name", "label", "question", "kind", "required", "unless", "default", "many", "open")
    return {key: getattr(spec, key) for key in (*keys, "min", "above", "max")} | {
        "unit": spec.unit or None,
        "choices": knowledge.vocabulary(spec.choices).values if spec.choices else None,
    }


def _topics(request: Request) -> Response:
    knowledge = desk_of(request).knowledge
    topics = [
        {
            "name": topic.name,
            "title": topic.layout.title,
            "help": topic.help,
            "inputs": [_input(knowledge, spec) for spec in topic.inputs.values()],
        }
        for topic in knowledge.topics.values()
    ]
    return as_json({"topics": topics})


def _openapi(request: Request) -> Response:
    return as_json(description(list(desk_of(request).knowledge.topics)))


ROUTES = [
    Route("/api/ask", _ask, methods=["POST"]),
    Route("/api/consult", _consult, methods=["POST"]),
    Route("/api/topics", _topics),
    Route("/api/openapi.json", _openapi),
]
