"""A consultation or an enquiry goes into a project. A refusal returns to it, with all it held."""

from __future__ import annotations

from typing import TYPE_CHECKING

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import InputError
from expert.core.messages import Joined, Message
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.intake import from_enquiry
from expert.projects.model import ProjectError
from expert.projects.office import Office
from expert.view.project import edits_of
from expert.voice.current import tell

from .consulting import answered, consultation_page
from .positions import positions_page
from .projects import number_in, office_of, position_pairs, status_of
from .speech import speak
from .state import (
    OF_A_POSITION,
    Fields,
    Refusal,
    address_of,
    form_in,
    pairs_of,
    question_in,
    skipped_in,
    with_fields,
)

if TYPE_CHECKING:
    from expert.service.form import Form

_MOST_EDITS_TOLD = 6


def _from_enquiry(request: Request, fields: Fields) -> Response:
    """Words with several jobs, as the page has just shown them."""
    office = office_of(request)
    speak(request, office.desk, question=question_in(fields))
    enquiry = office.desk.read_words(question_in(fields))
    enquiry.skipped = skipped_in(fields)

    def edit(draft: Draft) -> None:
        draft.set_customer(fields.get("customer", ""))
        draft.take(from_enquiry(office.desk, enquiry))

    try:
        return RedirectResponse(address_of(office.create(fields.get("name", ""), edit).name), 303)
    except (InputError, ProjectError) as error:
        refusal = Refusal("start", tell(error.message), status_of(error), fields)
        return positions_page(office.desk, enquiry, refusal)


def _keep(request: Request, fields: Fields) -> Response:
    """As a further position of a project, or as the first of a new one."""
    desk, form, _ = answered(request, fields)
    office, duty = Office(desk), duty_of(desk, form.request)
    name, position = fields.get("_into", ""), fields.get("_as", "")
    try:
        store = office.revise if office.has(name) else office.create
        opened = store(name, lambda draft: draft.add(position, duty), fields.get("_note", ""))
    except (InputError, ProjectError) as error:
        refusal = Refusal("keep", tell(error.message), status_of(error), fields)
        return consultation_page(request, Fields(pairs_of(form)), refusal)
    return RedirectResponse(address_of(opened.name if opened else name, form.units), 303)


def _restate(request: Request, fields: Fields) -> Response:
    """In the place of the position that it was opened from."""
    desk, form, _ = answered(request, fields)
    office, duty = Office(desk), duty_of(desk, form.request)
    name, position = fields.get("_project", ""), fields.get("_position", "")
    based_on = number_in(fields, "_revision") or 0
    try:
        opened = office.restate(name, position, duty, fields.get("_note", ""), based_on)
    except (InputError, ProjectError) as error:
        pairs, text = pairs_of(form), error.message
        if error.code == "stale":
            pairs, text = _on_the_last_revision(office, form, name, position, based_on)
        elif error.code == "not-found":
            pairs, text = _unplaced(form), Joined([text, _ADD_IT_ANEW])
        where = "restate" if "_project" in dict(pairs) else "keep"
        typed = Fields(_note=fields.get("_note", ""), _into=name, _as=position)
        refusal = Refusal(where, tell(text), status_of(error), typed)
        return consultation_page(request, Fields(pairs), refusal)
    return RedirectResponse(address_of(name, form.units, **{} if opened else {"unchanged": 1}), 303)


_ADD_IT_ANEW = Message("Nothing was saved. Your entries are kept, and you can add them anew here.")


def _unplaced(form: Form) -> list[tuple[str, str]]:
    return [pair for pair in pairs_of(form) if pair[0] not in OF_A_POSITION]


def _on_the_last_revision(
    office: Office, form: Form, name: str, position: str, based_on: int
) -> tuple[list[tuple[str, str]], str]:
    """What the user has changed, laid over the position as it is now; and what to say of that.

    Saving the old form once more would undo the other person's change without a word.
    """
    history = office.history(name)
    then, last = history[based_on - 1], history[-1]
    old = then.revision.position(position)
    edits = [edit for opened in history[based_on:] for edit in edits_of(opened.revision)]
    moved = Message(
        "The project has moved on to revision {now} since you opened revision {then}.",
        now=last.latest,
        then=based_on,
    )
    new = next((p for p in last.revision.positions if p.name == old.name), None)
    if new is None:
        gone = Message("{position} is no longer in it.", position=old.name)
        return _unplaced(form), Joined([moved, gone, _ADD_IT_ANEW])
    pairs = [*_unplaced(form), ("_project", last.name), ("_position", new.name)]
    pairs.append(("_revision", str(last.latest)))
    was, now = (
        Fields(position_pairs(office, *place, form.units)) for place in ((then, old), (last, new))
    )
    if was.get("_topic") == now.get("_topic") == form.topic.name:
        before, mine = form_in(office.desk, was), Fields(pairs)
        changed = {
            key
            for key in form.topic.inputs
            if form.request.inputs.get(key) != before.request.inputs.get(key)
        }
        pairs = [
            *(pair for pair in now.multi_items() if pair[0] not in {*changed, "_packed"}),
            *((key, text) for key in sorted(changed) for text in form.texts(key) or [""]),
            ("_packed", (now if form.question == before.question else mine).get("_packed", "")),
        ]
    again = Message(
        "Nothing was saved. The form now holds that revision with your changes. Check the answer, "
        "and save again."
    )
    return pairs, Joined([moved, *edits[-_MOST_EDITS_TOLD:], again])


ROUTES = [
    Route(path, with_fields(handler), methods=["POST"])
    for path, handler in (
        ("/projects/from-enquiry", _from_enquiry),
        ("/project/keep", _keep),
        ("/project/restate", _restate),
    )
]
