"""What --why-not, --vary, --compare and --lang add to a record, worked out again."""

import json
from collections.abc import Iterator
from contextlib import suppress

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.values import Json
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.voice.choosing import named_language

EXTRAS = ("why_not", "varied", "ranges", "comparison", "translated")


def unrepeatable_extras(desk: Desk, record: Json, request: Request, answer: Answer) -> list[str]:
    """The keys of those that do not come out as the record has them."""
    again: Json = {}
    for key in (key for key in EXTRAS if key in record and key not in again):
        with suppress(InputError, LookupError, TypeError, AttributeError):
            again |= _repeated(desk, key, record, request, answer)
    return [key for key in EXTRAS if key in record and not _same(again.get(key, ()), record[key])]


def _same(ours: object, theirs: object) -> bool:
    return ours != () and json.loads(json.dumps(ours)) == theirs


def _repeated(
    desk: Desk, key: str, record: Json, request: Request, answer: Answer
) -> Iterator[tuple[str, object]]:
    if key == "why_not":
        yield key, [desk.why_not(answer.summary(), found["thing"]) for found in record[key]]
    elif key == "comparison":
        yield key, answer.compare(record[key]["things"])
    elif key == "translated":
        language, units = named_language(record[key]["lang"]), record[key]["units"]
        yield key, answer.translated(desk.voice(language, units, "page"))
    else:
        yield from desk.vary(request, record["varied"]["input"]).items()
