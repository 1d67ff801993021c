"""The start page, the consultation, and the replies that open from its answer."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.limits import DOCUMENT_BYTES, QUESTION_CHARACTERS
from expert.core.messages import Joined, Message
from expert.core.values import Json
from expert.projects.model import ProjectError
from expert.projects.office import Office
from expert.projects.store import Entry
from expert.reading.request import Request as Enquiry
from expert.service.desk import Desk
from expert.view.bands import bands_table, comparison_table
from expert.view.brief import bearing
from expert.view.charts import bar_charts
from expert.view.drawings import drawings
from expert.view.explanation import explanations
from expert.view.fields import form_fields
from expert.view.marked_text import marked_text
from expert.view.reasons import reason_for
from expert.view.whole import contenders, whole_view
from expert.voice.current import say, tell, voice

from .own import offers
from .positions import positions_page, topics_page
from .replies import desk_of, page
from .speech import speak
from .state import (
    Fields,
    Refusal,
    address_of,
    carried_with_words,
    enquiry_pairs,
    form_in,
    link_to,
    pairs_of,
    question_in,
    skipped_in,
    units_in,
    with_fields,
)
from .uploads import upload_in

if TYPE_CHECKING:
    from expert.service.form import Form

_RECENT, _OFFERED = 5, 50


def _start_page(desk: Desk, question: str = "", error: str = "") -> Response:
    topics = list(desk.knowledge.topics.values())
    content = {"question": question, "error": error, "most": QUESTION_CHARACTERS}
    content["most_mb"] = DOCUMENT_BYTES >> 20
    return page(
        "start",
        422 if error else 200,
        topics=topics,
        recent=_projects(desk)[:_RECENT],
        address_of=address_of,
        **content,
    )


def _projects(desk: Desk) -> list[Entry]:
    """A store that cannot be read says so on its own page, and keeps nobody from consulting."""
    try:
        return Office(desk).listing()
    except ProjectError:
        return []


def _start(request: Request) -> Response:
    return _start_page(desk_of(request))


def _undecided(desk: Desk, fields: Fields) -> Enquiry | None:
    """Only words that are not yet a consultation are split, so that a link keeps its meaning."""
    pasted = "_question" in fields and "_from" not in fields
    settled = "_as_one" in fields or any(not name.startswith("_") for name in fields)
    if not settled and (pasted or not fields.get("_topic")):
        with suppress(InputError):
            enquiry = desk.read_words(question_in(fields))
            enquiry.skipped = skipped_in(fields)
            asks_topic = enquiry.topics and not fields.get("_topic")
            return enquiry if enquiry.positions or asks_topic else None
    return None


async def _dropped(request: Request) -> Response:
    desk = desk_of(request)
    try:
        upload = await upload_in(request)
        document = await run_in_threadpool(desk.open_file, upload.content, upload.name)
    except InputError as error:
        return _start_page(desk, error=tell(error.message))
    fields = Fields(enquiry_pairs(document.text, document.skipped))
    return await run_in_threadpool(consultation_page, request, fields)


def consultation_page(request: Request, fields: Fields, refusal: Refusal | None = None) -> Response:
    desk = desk_of(request)
    speak(request, desk, units_in(fields), question_in(fields))
    try:
        if enquiry := _undecided(desk, fields):
            return (positions_page if enquiry.positions else topics_page)(desk, enquiry)
        form = form_in(desk, fields)
    except InputError as error:
        if error.code == "unknown-input" or fields.get("_topic"):
            raise
        untold = Message(
            "It is not clear what this is about. Choose a topic, and it is read as that."
        )
        said = [untold if error.code == "no-topic" else error.message, *skipped_in(fields)]
        return _start_page(desk, question_in(fields), tell(Joined(said)))
    drawn: Json = _drawn(desk, form, form.answer) if form.answer else {"view": None}
    live = "_live" in fields
    found = form_fields(desk, form, drawn["view"], try_answers=not live)
    lists = {field.completion for field in (*found.main, *found.telling, *found.others)} - {""}
    labels = {name: spec.label for name, spec in form.topic.inputs.items()}
    state = pairs_of(form)
    link = link_to(state)
    return page(
        "consult",
        refusal.status if refusal else 200,
        refusal=refusal,
        form=form,
        topics=list(desk.knowledge.topics.values()),
        fields=found,
        lists={
            name: sorted(map(tell, desk.knowledge.vocabulary(name).values))
            for name in sorted(lists)
        },
        pieces=marked_text(form.question, form.request.spans, labels),
        packed=dict(state).get("_packed", ""),
        state=state,
        link=link,
        projects=[entry.name for entry in _projects(desk)[:_OFFERED]],
        address_of=address_of,
        carried=carried_with_words(form),
        offers=offers(desk, drawn["record"], link) if form.answer else {},
        skipped=desk.skipped_files(),
        link_with=lambda name, text: link_to([*(p for p in state if p[0] != name), (name, text)]),
        address=str(request.base_url).rstrip("/") + link,
        link_without_enquiry=link_to(pairs_of(form, keep_enquiry=False)),
        **drawn,
    )


def _drawn(desk: Desk, form: Form, answer: Answer) -> Json:
    record = answer.told(trace=True)
    whole, shortlist = whole_view(record), desk.shortlist(form.request)
    answered = whole.status != "needs-input"
    figures = [spec for spec in form.topic.inputs.values() if spec.kind == "number"]
    comparison = desk.compare(answer, shortlist, voice=voice()) if shortlist and answered else None
    return {
        "view": bearing(whole, record),
        "record": record,
        "whole": whole,
        "charts": bar_charts(record),
        "drawings": drawings(record),
        "contenders": contenders(record),
        "comparison": comparison and comparison_table(comparison),
        "figures": sorted(
            figures, key=lambda s: (s.name not in form.request.inputs, not s.required)
        ),
    }


def answered(request: Request, fields: Fields) -> tuple[Desk, Form, Answer]:
    desk = desk_of(request)
    speak(request, desk, units_in(fields), question_in(fields))
    form = form_in(desk, fields)
    if form.answer is None:
        raise InputError(Joined(form.errors.values()))
    return desk, form, form.answer


def _reply(form: Form, kind: str, title: str, **content: object) -> Response:
    """A page of its own, whose middle a script can put into the consultation."""
    state = pairs_of(form)
    return page("reply", 200, kind=kind, title=title, state=state, link=link_to(state), **content)


def _reasons(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    reason = reason_for(answer.told(trace=True), fields.get("_step", ""))
    return _reply(form, "reason", say("Reasons"), reason=reason)


def _explain(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    explanation = next(explanations(answer.told(trace=True)))
    return _reply(form, "explanation", say("The reasoning"), explanation=explanation)


def _why_not(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    thing = fields.get("_thing", "")[:200]
    return _reply(form, "why_not", say("Why not"), found=desk.why_not(answer.told(), thing))


def _compare(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    things = [thing.strip()[:200] for thing in fields.getlist("_compare") if thing.strip()]
    table = comparison_table(desk.compare(answer, things, voice=voice()))
    return _reply(form, "comparison", say("Side by side"), table=table)


def _vary(request: Request, fields: Fields) -> Response:
    desk, form, _ = answered(request, fields)
    varied = desk.vary(form.request, fields.get("_vary", ""), voice())["varied"]
    return _reply(form, "bands", say("What would change it"), table=bands_table(varied))


ROUTES = [
    Route("/", _start),
    Route("/enquiry", _dropped, methods=["POST"]),
    *(
        Route(path, with_fields(handler), methods=["GET", "POST"])
        for path, handler in (
            ("/consult", consultation_page),
            ("/reasons", _reasons),
            ("/explain", _explain),
            ("/why-not", _why_not),
            ("/compare", _compare),
            ("/vary", _vary),
        )
    ),
]
