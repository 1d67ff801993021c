"""The API's description, in OpenAPI 3.1."""

from expert.core.limits import QUESTION_CHARACTERS
from expert.core.values import Json
from expert.core.version import VERSION

_TEXT, _OBJECT, _FLAG = {"type": "string"}, {"type": "object"}, {"type": "boolean"}
_OPTIONS = {
    "proof": _FLAG | {"description": "Return the audit record, which holds the proof."},
    "units": {"enum": ["metric", "us"], "description": "For sentences; numbers stay metric."},
    "lang": _TEXT | {"description": "Such as de. Adds the texts in that language as `translated`."},
}
_REFUSALS = {
    "400": "The Host is foreign.",
    "403": "The Origin is foreign.",
    "413": "The body is too large.",
    "422": "An input is wrong.",
    "503": "The knowledge cannot be read.",
}


def _object(properties: Json, *required: str, **more: object) -> Json:
    return {"type": "object", "properties": properties, "required": list(required), **more}


def _list(items: Json) -> Json:
    return {"type": "array", "items": items}


def _content(schema: Json) -> Json:
    return {"content": {"application/json": {"schema": schema}}}


def _named(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _operation(summary: str, result: Json, body: Json | None = None) -> Json:
    responses = {"200": {"description": summary, **_content(result)}} | {
        status: {"description": text, **_content(_named("Error"))}
        for status, text in _REFUSALS.items()
    }
    request = {"requestBody": {"required": True, **_content(body)}} if body else {}
    return {"summary": summary, **request, "responses": responses}


def _schemas() -> Json:
    answer = {
        "topic": _TEXT,
        "status": {"enum": ["answered", "none-fits", "needs-input"]},
        "inputs": _OBJECT,
        "values": _OBJECT,
        **dict.fromkeys(("understood", "unread", "missing"), _list(_TEXT)),
        **dict.fromkeys(
            ("assumptions", "questions", "verdict", "recommendations", "rejected", "warnings"),
            _list(_OBJECT),
        ),
    }
    maybe_text = {"type": ["string", "null"]}
    one_input = {
        **dict.fromkeys(("name", "label", "question"), _TEXT),
        **dict.fromkeys(("required", "many", "open"), _FLAG),
        "kind": {"enum": ["number", "flag", "choice"]},
        "unit": maybe_text,
        "choices": {"type": ["array", "null"], "items": _TEXT},
    }
    topic = {"name": _TEXT, "title": _TEXT, "help": _TEXT, "inputs": _list(_named("Input"))}
    return {
        "Answer": _object(answer, *answer, description="Each topic adds keys of its own."),
        "Error": _object({"error": _TEXT, "code": _TEXT, "input": maybe_text}, "error", "input"),
        "Input": _object(one_input, *one_input),
        "Topic": _object(topic, *topic),
    }


def description(topics: list[str]) -> Json:
    question = {"question": _TEXT | {"maxLength": QUESTION_CHARACTERS}}
    named = {"topic": {"enum": topics}, "inputs": _OBJECT}
    ask, consult = (
        _object(keys | _OPTIONS, next(iter(keys)), additionalProperties=False)
        for keys in (question, named)
    )
    listing = _object({"topics": _list(_named("Topic"))}, "topics")
    return {
        "openapi": "3.1.0",
        "info": {"title": "conveyor-expert", "version": VERSION},
        "paths": {
            "/api/ask": {"post": _operation("The answer to words.", _named("Answer"), ask)},
            "/api/consult": {
                "post": _operation("The answer to inputs.", _named("Answer"), consult)
            },
            "/api/projects": {
                "get": _operation(
                    "The projects, the last changed first.",
                    _object({"projects": _list(_OBJECT)}, "projects"),
                )
                | {"parameters": [{"name": "search", "in": "query", "schema": _TEXT}]}
            },
            "/api/projects/{name}": {
                "get": _operation("A project's revision, with its answers.", _OBJECT)
                | {
                    "parameters": [
                        {"name": "name", "in": "path", "required": True, "schema": _TEXT},
                        {"name": "revision", "in": "query", "schema": {"type": "integer"}},
                    ]
                }
            },
            "/api/topics": {"get": _operation("The topics and their inputs.", listing)},
            "/api/openapi.json": {"get": _operation("This description.", _OBJECT)},
        },
        "components": {"schemas": _schemas()},
    }
