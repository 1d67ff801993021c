"""The JSON API: the same answers as the library gives."""

import msgspec
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert import Knowledge
from expert.answers.answer import Answer, error_answer
from expert.core.errors import InputError
from expert.core.messages import About, Message
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import quoted
from expert.service.desk import Desk
from expert.voice.catalogs import ENGLISH
from expert.voice.choosing import named_language

from .openapi import description
from .replies import as_json, desk_of

_OPTIONS = ("proof", "units", "lang")


def _read(body: bytes, *keys: str) -> Json:
    """The first key is required."""
    try:
        content = msgspec.json.decode(body, type=Json)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise InputError(
            Message("The body must be a JSON object: {fault}.", fault=str(error)),
            "bad-value",
            "body",
        ) from None
    for key in content.keys() - {*keys, *_OPTIONS}:
        known = [*keys, *_OPTIONS]
        text = Message("{key} is no key here. Use {known}.", key=quoted(key), known=known)
        raise InputError(text, "unknown-input", key[:80])
    if keys[0] not in content:
        raise InputError(
            About(keys[0], Message("it is missing. Add it to the body.")), "bad-value", keys[0]
        )
    if not isinstance(content.get("proof", False), bool):
        raise InputError(About("proof", Message("give true or false.")), "bad-value", "proof")
    return content


def _answer(request: Request, content: Json) -> Response:
    desk, units = desk_of(request), content.get("units", "metric")
    language = named_language(content["lang"]) if content.get("lang") is not None else ENGLISH
    voice = None if language == ENGLISH else desk.voice(language, str(units), "page")
    try:
        answer = _consulted(desk, content)
        found = answer.to_dict(units) if content.get("proof") else answer.summary(units)
    except InputError as error:
        return as_json(error_answer(error, voice), 422)
    return as_json(found | {"translated": answer.translated(voice)} if voice else found)


def _consulted(desk: Desk, content: Json) -> Answer:
    if "question" in content:
        asked = desk.read_words(content["question"])
    else:
        inputs = content.get("inputs")
        asked = desk.read_inputs(content["topic"], {} if inputs is None else inputs)
    return desk.answer(asked)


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
