"""The pages of projects. Every form names the revision that it was drawn from."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import PurePath

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.answers.answer import record_text
from expert.core.errors import ExpertError, InputError, KnowledgeError
from expert.core.limits import EXPORT_BYTES
from expert.core.packing import zipped
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.exchange import bundle_from, export_text
from expert.projects.intake import from_enquiry
from expert.projects.model import Position, ProjectError
from expert.projects.notes import message_of
from expert.projects.office import Office, Opened
from expert.report.page import Head, render_report
from expert.sheets.positions import intake_from
from expert.view import project as views
from expert.voice.current import speaking, tell, voice
from expert.voice.said import capitalised

from .consulting import answered
from .replies import STATUS_BY_CODE, as_json, desk_of, download, page
from .speech import speak
from .state import (
    Fields,
    address_of,
    enquiry_pairs,
    link_to,
    question_in,
    skipped_in,
    units_in,
    with_fields,
)
from .uploads import upload_in

_SHARED_FIELD, _WAS_FIELD = "fact:", "was:"


def office_of(request: Request, fields: Fields | None = None) -> Office:
    desk = desk_of(request)
    speak(request, desk, units_in(fields or Fields()))
    return Office(desk)


def _number_in(fields: Fields, key: str) -> int | None:
    text = fields.get(key, "")
    if text and not (text.isascii() and text.isdecimal() and len(text) < 10):
        raise InputError("This link is damaged or cut short. Copy the whole of it.", "bad-link")
    return int(text) if text else None


def opened_in(request: Request, fields: Fields) -> tuple[Office, Opened]:
    office = office_of(request, fields)
    opened = office.open(fields.get("name", ""), _number_in(fields, "revision"))
    speak(request, office.desk, units_in(fields), opened.revision.words)
    return office, opened


# The list


def _list_page(request: Request, fields: Fields, error: ExpertError | None = None) -> Response:
    search = fields.get("q", "")
    entries = office_of(request).listing(search)
    status, said = (_status(error), tell(error.message)) if error else (200, "")
    return page(
        "projects",
        status,
        entries=entries,
        search=search,
        typed=fields,
        error=said,
        address_of=address_of,
    )


def _status(error: ExpertError) -> int:
    return STATUS_BY_CODE.get(error.code, 422)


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
            return _list_page(request, fields, error)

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


def _from_enquiry(request: Request, fields: Fields) -> Response:
    """Words with several jobs, as the page has just shown them."""
    office = office_of(request)

    def edit(draft: Draft) -> None:
        enquiry = office.desk.read_words(question_in(fields))
        enquiry.skipped = skipped_in(fields)
        draft.set_customer(fields.get("customer", ""))
        draft.take(from_enquiry(office.desk, enquiry))

    return RedirectResponse(address_of(office.create(fields.get("name", ""), edit).name), 303)


def _review(request: Request, fields: Fields) -> Response:
    found = list(office_of(request, fields).review())
    affected = [
        (opened, list(map(views.change_line, changes))) for opened, changes in found if changes
    ]
    return page("project_review", 200, count=len(found), affected=affected, address_of=address_of)


# One project


def _project_page(
    request: Request, fields: Fields, typed: Fields | None = None, error: ExpertError | None = None
) -> Response:
    """After an error, it is drawn on the last revision, with all that was typed."""
    office, opened = opened_in(request, fields)
    revision, topics, units = opened.revision, office.desk.knowledge.topics, units_in(fields)
    in_use = [topics[p.duty.topic] for p in revision.positions if p.duty.topic in topics]
    specs = {
        name: spec
        for topic in reversed(in_use or [*topics.values()])
        for name, spec in topic.inputs.items()
    }
    inputs = {
        name: capitalised(tell(spec.label))
        for name, spec in specs.items()
        if name not in revision.shared
    }
    return page(
        "project",
        _status(error) if error else 200,
        opened=opened,
        view=views.project_view(office, opened),
        history=office.history(opened.name)[::-1],
        objections=office.objections(revision) if opened.is_open else [],
        views=views,
        inputs=sorted(inputs.items(), key=lambda entry: entry[1].casefold()),
        edit_links={p.name: _edit_link(office, opened, p, units) for p in revision.positions},
        units=units,
        link=address_of(
            opened.name,
            units,
            **{"revision": revision.number} if revision.number < opened.latest else {},
        ),
        address_of=address_of,
        typed=typed or Fields(),
        error=tell(error.message) if error else "",
    )


def _edit_link(office: Office, opened: Opened, position: Position, units: str) -> str:
    """The consultation with this position's words, its own values, and the shared ones."""
    duty, revision = position.duty, opened.revision
    topic = office.desk.knowledge.topics.get(duty.topic)
    values = duty.inputs | {name: revision.shared[name].value for name in position.follows}
    if topic is None or not values.keys() <= topic.inputs.keys():
        return ""
    pairs = [("_topic", duty.topic), *[("_units", "us")] * (units == "us")]
    for name, value in values.items():
        unit = topic.inputs[name].unit * (units == "us")
        pairs += [
            (name, _typed(item, unit)) for item in (value if isinstance(value, list) else [value])
        ]
    skipped = {str(message_of(text)): level for text, level in duty.remarks.skipped}
    place = [
        ("_project", opened.name),
        ("_position", position.name),
        ("_revision", str(revision.number)),
    ]
    return link_to([*pairs, *enquiry_pairs(duty.question or "", skipped), *place])


def _typed(value: object, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        # Three decimals could be taken for a group of thousands.
        text = f"{value:.12g}"
        return f"{text}{'0' * (len(text.partition('.')[2]) == 3)} {unit}".strip()
    return "" if value is None else str(value)


def _changing(
    change: Callable[[Office, Fields, str, int | None], object],
) -> Callable[[Request, Fields], Response]:
    def handler(request: Request, fields: Fields) -> Response:
        name, units = fields.get("name", ""), units_in(fields)
        try:
            change(office_of(request, fields), fields, name, _number_in(fields, "based_on") or 0)
        except (InputError, ProjectError) as error:
            return _project_page(request, Fields(name=name, _units=units), fields, error)
        return RedirectResponse(address_of(name, units), 303)

    return handler


def _revising(
    edit: Callable[[Office, Fields, Draft], object],
) -> Callable[[Request, Fields], Response]:
    return _changing(
        lambda office, fields, name, based_on: office.revise(
            name, lambda draft: edit(office, fields, draft), fields.get("note", ""), based_on
        )
    )


def _set(_: Office, fields: Fields, draft: Draft) -> None:
    """Only a field that the user has changed is read, so that no shown figure is rounded."""
    typed = {
        key.removeprefix(_SHARED_FIELD): [part.strip() for part in text.split(";")]
        for key, text in fields.items()
        if key.startswith(_SHARED_FIELD)
        and text != fields.get(_WAS_FIELD + key.removeprefix(_SHARED_FIELD))
    }
    name, text = fields.get("input", ""), fields.get("value", "").strip()
    if bool(name) != bool(text):
        raise InputError("A further fact needs both its name and its value.")
    if fields.get("customer") != fields.get("was_customer"):
        draft.set_customer(fields.get("customer", ""))
    draft.set_shared(typed | ({name: [text]} if name else {}), units_in(fields))


def _add(office: Office, fields: Fields, draft: Draft) -> None:
    request = office.desk.read_words(fields.get("question", "").replace("\r\n", "\n"))
    if request.positions:
        raise InputError("These words hold several jobs. Add each as a position of its own.")
    draft.add(fields.get("position", ""), duty_of(office.desk, request))


def _approve(office: Office, fields: Fields, name: str, based_on: int | None) -> None:
    office.approve(name, fields.get("by", ""), fields.get("reason", ""), based_on)


def _keep(request: Request, fields: Fields) -> Response:
    """A consultation becomes a position, or takes the place of the one that it was opened from."""
    desk, form, _ = answered(request, fields)
    office, duty, note = Office(desk), duty_of(desk, form.request), fields.get("_note", "")
    name, position = fields.get("_into", ""), fields.get("_as", "")
    if "_restate" in fields:
        name, position, based_on = (
            fields.get("_project", ""),
            fields.get("_position", ""),
            _number_in(fields, "_revision"),
        )
        office.restate(name, position, duty, note, based_on or 0)
    elif office.has(name):
        office.revise(name, lambda draft: draft.add(position, duty), note)
    else:
        office.create(name, lambda draft: draft.add(position, duty), note)
    return RedirectResponse(address_of(" ".join(name.split()), form.units), 303)


def _file_name(opened: Opened, *parts: str) -> str:
    return "-".join([opened.name, f"r{opened.revision.number}", *parts]).replace("/", "_")


def _export(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    content = zipped(export_text(office.bundle(opened.name)))
    return download(content, _file_name(opened) + ".json.gz", "application/gzip")


def _record(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    position = opened.revision.position(fields.get("position", ""))
    text = record_text(office.record(position))
    return download(text.encode(), _file_name(opened, position.name) + ".json", "application/json")


def _report(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    position = opened.revision.position(fields.get("position", ""))
    record, found = office.verified(opened.revision, position)
    head = Head(opened.revision.customer, f"{opened.name}, {position.name}")
    with speaking(voice().but(audience="customer")) as spoken:
        text = render_report(record, found, head, told=office.desk.retell(record, spoken))
    return download(text.encode(), _file_name(opened, position.name) + ".html", "text/html")


def _api_list(request: Request) -> Response:
    return as_json(
        views.listing_json(Office(desk_of(request)), request.query_params.get("search", ""))
    )


def _api_project(request: Request) -> Response:
    office = Office(desk_of(request))
    number = _number_in(Fields(request.query_params.multi_items()), "revision")
    return as_json(views.project_json(office, office.open(request.path_params["name"], number)))


ROUTES = [
    Route("/projects", with_fields(_list_page)),
    Route("/projects/new", _new, methods=["POST"]),
    Route("/projects/import", _import, methods=["POST"]),
    Route("/projects/review", with_fields(_review)),
    Route("/project", with_fields(_project_page)),
    Route("/project/export", with_fields(_export)),
    Route("/project/record", with_fields(_record)),
    Route("/project/report", with_fields(_report)),
    *(
        Route(path, with_fields(handler), methods=["POST"])
        for path, handler in (
            ("/projects/from-enquiry", _from_enquiry),
            ("/project/keep", _keep),
            ("/project/set", _revising(_set)),
            ("/project/add", _revising(_add)),
            (
                "/project/remove",
                _revising(lambda _, fields, draft: draft.remove(fields.get("remove", ""))),
            ),
            ("/project/update", _revising(lambda *_: None)),
            ("/project/approve", _changing(_approve)),
        )
    ),
    Route("/api/projects", _api_list),
    Route("/api/projects/{name:path}", _api_project),
]
