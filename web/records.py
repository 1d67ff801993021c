"""Taking an answer away as a report or a record, and verifying a record."""

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.answers.answer import record_text
from expert.core.errors import ExpertError
from expert.core.limits import EXPORT_BYTES, RECORD_BYTES
from expert.projects.exchange import audit, bundle_from, is_export
from expert.report.page import Head, render_report
from expert.view import project as project_views
from expert.view.brief import bearing
from expert.view.whole import whole_view
from expert.voice.current import speaking, tell, voice

from .consulting import answered
from .replies import desk_of, download, page
from .speech import speak
from .state import Fields, with_fields
from .uploads import Upload, upload_in


def _record(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    text = record_text(answer.to_dict())
    return download(text.encode(), f"{form.topic.name}-record.json", "application/json")


def _report(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    record = desk.open_record(answer)
    head = Head(*(fields.get(f"_{key}", "") for key in ("customer", "project", "author", "date")))
    with speaking(voice().but(audience="customer")):
        told = answer.told(trace=True)
        text = render_report(record, desk.verify(record), head, "_proof" in fields, told)
    return download(text.encode(), f"{form.topic.name}-report.html", "text/html")


def _verified(request: Request, upload: Upload) -> Response:
    desk = desk_of(request)
    data = desk.read_json(upload.content, upload.name, EXPORT_BYTES)
    if is_export(data):
        speak(request, desk)
        audited = audit(bundle_from(data, upload.name), desk)
        return _verify_page(name=upload.name, audited=audited, views=project_views)
    record = desk.open_upload(upload.content, upload.name)
    found = desk.verify(record)
    told = desk.retell(record, speak(request, desk))
    with record.reading():
        view = bearing(whole_view(told), told) if found.sound else None
    return _verify_page(name=upload.name, found=found, view=view, record=record.data)


def _verify_page(status: int = 200, **content: object) -> Response:
    return page(
        "verify",
        status,
        **{"found": None, "audited": None, "error": "", "most": RECORD_BYTES >> 20, **content},
    )


async def _verify(request: Request) -> Response:
    if request.method != "POST":
        return _verify_page()
    try:
        return await run_in_threadpool(_verified, request, await upload_in(request))
    except ExpertError as error:
        return _verify_page(422, error=tell(error.message))


ROUTES = [
    Route("/record", with_fields(_record), methods=["GET", "POST"]),
    Route("/report", with_fields(_report), methods=["GET", "POST"]),
    Route("/verify", _verify, methods=["GET", "POST"]),
]
