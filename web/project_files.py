"""What is taken away from a project: its export, records and reports, and its JSON."""

from __future__ import annotations

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.answers.answer import record_text
from expert.core.packing import zipped
from expert.projects.exchange import export_text
from expert.projects.office import Office
from expert.report.page import Head, render_report
from expert.view import project as views
from expert.voice.current import speaking, voice

from .projects import file_name, number_in, opened_in
from .replies import as_json, desk_of, download
from .state import (
    Fields,
    with_fields,
)


def _export(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    content = zipped(export_text(office.bundle(opened.name)))
    return download(content, file_name(opened) + ".json.gz", "application/gzip")


def _record(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    position = opened.revision.position(fields.get("position", ""))
    text = record_text(office.record(position))
    return download(text.encode(), file_name(opened, position.name) + ".json", "application/json")


def _report(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    position = opened.revision.position(fields.get("position", ""))
    record, found = office.verified(opened.revision, position)
    head = Head(opened.revision.customer, f"{opened.name}, {position.name}")
    with speaking(voice().but(audience="customer")) as spoken:
        text = render_report(record, found, head, told=office.desk.retell(record, spoken))
    return download(text.encode(), file_name(opened, position.name) + ".html", "text/html")


def _api_list(request: Request) -> Response:
    return as_json(
        views.listing_json(Office(desk_of(request)), request.query_params.get("search", ""))
    )


def _api_project(request: Request) -> Response:
    office = Office(desk_of(request))
    number = number_in(Fields(request.query_params.multi_items()), "revision")
    return as_json(views.project_json(office, office.open(request.path_params["name"], number)))


ROUTES = [
    Route("/project/export", with_fields(_export)),
    Route("/project/record", with_fields(_record)),
    Route("/project/report", with_fields(_report)),
    Route("/api/projects", _api_list),
    Route("/api/projects/{name:path}", _api_project),
]
