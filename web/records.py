"""Taking an answer away as a report or a record, and verifying a record."""

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.answers.answer import record_text
from expert.audit.record import MOST_BYTES, open_record, reading, record_from
from expert.core.errors import ExpertError
from expert.report.page import Head, render_report
from expert.service.verify import verify_record
from expert.view.brief import bearing
from expert.view.whole import whole_view

from .consulting import answered
from .replies import desk_of, download, page
from .state import Fields, with_fields
from .uploads import Upload, upload_in


def _record(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    text = record_text(answer.to_dict())
    return download(text.encode(), f"{form.topic.name}-record.json", "application/json")


def _report(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    record = open_record(answer.to_dict())
    head = Head(*(fields.get(f"_{key}", "") for key in ("customer", "project", "author", "date")))
    text = render_report(record, verify_record(record, desk.knowledge), head, "_proof" in fields)
    return download(text.encode(), f"{form.topic.name}-report.html", "text/html")


def _verified(request: Request, upload: Upload) -> Response:
    knowledge = desk_of(request).knowledge
    record = record_from(upload.content, upload.name)
    found = verify_record(record, knowledge)
    with reading(record.name):
        view = bearing(whole_view(record.data), record.data) if found.sound else None
    return _verify_page(name=upload.name, found=found, view=view, record=record.data)


def _verify_page(status: int = 200, **content: object) -> Response:
    return page(
        "verify", status, **{"found": None, "error": "", "most": MOST_BYTES >> 20, **content}
    )


async def _verify(request: Request) -> Response:
    if request.method != "POST":
        return _verify_page()
    try:
        return await run_in_threadpool(_verified, request, await upload_in(request))
    except ExpertError as error:
        return _verify_page(422, error=str(error))


ROUTES = [
    Route("/record", with_fields(_record), methods=["GET", "POST"]),
    Route("/report", with_fields(_report), methods=["GET", "POST"]),
    Route("/verify", _verify, methods=["GET", "POST"]),
]
