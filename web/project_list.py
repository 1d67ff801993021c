"""The list of projects: search, start, import and review."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import PurePath

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import ExpertError, InputError, KnowledgeError
from expert.core.limits import EXPORT_BYTES
from expert.projects.draft import Draft
from expert.projects.exchange import bundle_from
from expert.projects.office import Office, Opened
from expert.sheets.positions import intake_from
from expert.view import project as views
from expert.voice.current import tell

from .projects import office_of, status_of
from .replies import page
from .state import (
    Fields,
    address_of,
    with_fields,
)
from .uploads import upload_in


def _list_page(
    request: Request, fields: Fields, error: ExpertError | None = None, file: str = ""
) -> Response:
    search = fields.get("q", "")
    entries = office_of(request).listing(search)
    status, said = (status_of(error), tell(error.message)) if error else (200, "")
    return page(
        "projects",
        status,
        entries=entries,
        search=search,
        typed=fields,
        error=said,
        file=file,
        address_of=address_of,
    )


async def _with_a_file(
    request: Request, act: Callable[[Office, Fields, str, bytes], Opened]
) -> Response:
    """The file may be left out."""
    async with request.form(max_files=1) as form:
        fields = Fields([(key, text) for key, text in form.multi_items() if isinstance(text, str)])
        file = form.get("file")
        name, content = (
            await upload_in(request)
            if isinstance(file, UploadFile) and file.filename
            else ("", b"")
        )

    def work() -> Response:
        try:
            return RedirectResponse(
                address_of(act(office_of(request), fields, name, content).name), 303
            )
        except KnowledgeError:
            raise
        except ExpertError as error:
            return _list_page(request, fields, error, name)

    return await run_in_threadpool(work)


async def _new(request: Request) -> Response:
    def create(office: Office, fields: Fields, file: str, content: bytes) -> Opened:
        def edit(draft: Draft) -> None:
            draft.set_customer(fields.get("customer", ""))
            if file:
                draft.take(intake_from(office.desk, file, content))

        return office.create(fields.get("name") or PurePath(file).stem, edit)

    return await _with_a_file(request, create)


async def _import(request: Request) -> Response:
    def take_in(office: Office, fields: Fields, file: str, content: bytes) -> Opened:
        if not file:
            raise InputError("No file was sent. Choose one first.", "bad-value", "file")
        data = office.desk.read_json(content, file, EXPORT_BYTES)
        return office.take_in(bundle_from(data, file), fields.get("as", ""))

    return await _with_a_file(request, take_in)


def _review(request: Request, fields: Fields) -> Response:
    found = list(office_of(request, fields).review())
    affected = [
        (opened, list(map(views.change_line, changes))) for opened, changes in found if changes
    ]
    return page("project_review", 200, count=len(found), affected=affected, address_of=address_of)


ROUTES = [
    Route("/projects", with_fields(_list_page)),
    Route("/projects/new", _new, methods=["POST"]),
    Route("/projects/import", _import, methods=["POST"]),
    Route("/projects/review", with_fields(_review)),
]
