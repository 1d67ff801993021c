"""One project, and its changes. Every form names the revision that it was drawn from."""

from __future__ import annotations

from collections.abc import Callable

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import ExpertError, InputError
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.model import ProjectError
from expert.projects.office import Office, Opened
from expert.view import project as views
from expert.voice.current import tell
from expert.voice.said import capitalised

from .projects import number_in, office_of, opened_in, position_pairs, status_of
from .replies import page
from .state import (
    Fields,
    address_of,
    link_to,
    units_in,
    with_fields,
)

_SHARED_FIELD, _WAS_FIELD = "fact:", "was:"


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
    changed = _changed_facts(typed or Fields())
    return page(
        "project",
        status_of(error) if error else 200,
        opened=opened,
        view=views.project_view(office, opened),
        history=office.history(opened.name)[::-1],
        objections=office.objections(revision) if opened.is_open else [],
        views=views,
        inputs=sorted(inputs.items(), key=lambda entry: entry[1].casefold()),
        edit_links={
            p.name: link_to(pairs)
            for p in revision.positions
            if (pairs := position_pairs(office, opened, p, units))
        },
        units=units,
        link=address_of(
            opened.name,
            units,
            **{"revision": revision.number} if revision.number < opened.latest else {},
        ),
        address_of=address_of,
        typed=typed or Fields(),
        changed=changed,
        unchanged="unchanged" in fields,
        taken_back=[(name, inputs[name]) for name in changed if name in inputs],
        error=tell(error.message) if error else "",
    )


def _changing(
    change: Callable[[Office, Fields, str, int | None], Opened | None],
) -> Callable[[Request, Fields], Response]:
    def handler(request: Request, fields: Fields) -> Response:
        name, units = fields.get("name", ""), units_in(fields)
        try:
            opened = change(
                office_of(request, fields), fields, name, number_in(fields, "based_on") or 0
            )
        except (InputError, ProjectError) as error:
            return _project_page(request, Fields(name=name, _units=units), fields, error)
        return RedirectResponse(address_of(name, units, **{} if opened else {"unchanged": 1}), 303)

    return handler


def _revising(
    edit: Callable[[Office, Fields, Draft], object],
) -> Callable[[Request, Fields], Response]:
    return _changing(
        lambda office, fields, name, based_on: office.revise(
            name, lambda draft: edit(office, fields, draft), fields.get("note", ""), based_on
        )
    )


def _changed_facts(fields: Fields) -> dict[str, str]:
    """Only a field that the user has changed is read, so that no shown figure is rounded."""
    return {
        key.removeprefix(_SHARED_FIELD): text
        for key, text in fields.items()
        if key.startswith(_SHARED_FIELD)
        and text != fields.get(_WAS_FIELD + key.removeprefix(_SHARED_FIELD))
    }


def _set(_: Office, fields: Fields, draft: Draft) -> None:
    name, text = fields.get("input", ""), fields.get("value", "").strip()
    if bool(name) != bool(text):
        raise InputError("A further fact needs both its name and its value.")
    if fields.get("customer") != fields.get("was_customer"):
        draft.set_customer(fields.get("customer", ""))
    facts = _changed_facts(fields) | ({name: text} if name else {})
    typed = {key: [part.strip() for part in said.split(";")] for key, said in facts.items()}
    draft.set_shared(typed, units_in(fields))


def _add(office: Office, fields: Fields, draft: Draft) -> None:
    request = office.desk.read_words(fields.get("question", "").replace("\r\n", "\n"))
    if request.positions:
        raise InputError("These words hold several jobs. Add each as a position of its own.")
    draft.add(fields.get("position", ""), duty_of(office.desk, request))


def _approve(office: Office, fields: Fields, name: str, based_on: int | None) -> Opened:
    return office.approve(name, fields.get("by", ""), fields.get("reason", ""), based_on)


def _remove(_: Office, fields: Fields, draft: Draft) -> None:
    draft.remove(fields.get("remove", ""))


ROUTES = [
    Route("/project", with_fields(_project_page)),
    *(
        Route(f"/project/{action}", with_fields(handler), methods=["POST"])
        for action, handler in (
            ("set", _revising(_set)),
            ("add", _revising(_add)),
            ("remove", _revising(_remove)),
            ("update", _revising(lambda *_: None)),
            ("approve", _changing(_approve)),
        )
    ),
]
