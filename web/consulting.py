"""The start page, the consultation, and the replies that open from its answer."""

from __future__ import annotations

from typing import TYPE_CHECKING

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.limits import QUESTION_CHARACTERS
from expert.core.values import Json
from expert.service.desk import Desk
from expert.view.bands import bands_table, comparison_table
from expert.view.brief import bearing
from expert.view.charts import bar_charts
from expert.view.explanation import explanations
from expert.view.fields import form_fields
from expert.view.marked_text import marked_text
from expert.view.reasons import reason_for
from expert.view.side_view import side_view
from expert.view.whole import contenders, whole_view

from .replies import desk_of, page
from .state import Fields, form_in, link_to, pairs_of, question_in, with_fields

if TYPE_CHECKING:
    from expert.service.form import Form


def _start_page(desk: Desk, question: str = "", error: str = "") -> Response:
    topics = list(desk.knowledge.topics.values())
    content = {"question": question, "error": error, "most": QUESTION_CHARACTERS}
    return page("start", 422 if error else 200, topics=topics, **content)


def _start(request: Request) -> Response:
    return _start_page(desk_of(request))


def _consult(request: Request, fields: Fields) -> Response:
    desk = desk_of(request)
    try:
        form = form_in(desk, fields)
    except InputError as error:
        if error.code == "unknown-input" or fields.get("_topic"):
            raise
        untold = "It is not clear what this is about. Choose a topic, and it is read as that."
        return _start_page(
            desk, question_in(fields), untold if error.code == "no-topic" else str(error)
        )
    drawn = _drawn(desk, form, form.answer) if form.answer else {"view": None}
    live = "_live" in fields
    found = form_fields(desk, form, drawn["view"], try_answers=not live)
    lists = {field.completion for field in (*found.main, *found.telling, *found.others)} - {""}
    labels = {name: spec.label for name, spec in form.topic.inputs.items()}
    state = pairs_of(form)
    link = link_to(state)
    return page(
        "consult",
        200,
        form=form,
        topics=list(desk.knowledge.topics.values()),
        fields=found,
        lists={name: desk.knowledge.vocabulary(name).values for name in sorted(lists)},
        pieces=marked_text(form.question, form.request.spans, labels),
        packed=dict(state).get("_packed", ""),
        state=state,
        link=link,
        address=str(request.base_url).rstrip("/") + link,
        link_without_enquiry=link_to(pairs_of(form, keep_enquiry=False)),
        **drawn,
    )


def _drawn(desk: Desk, form: Form, answer: Answer) -> Json:
    record, writer = answer.to_dict(form.units), desk.writer(form.units)
    whole, shortlist = whole_view(record), desk.shortlist(form.request)
    answered = whole.status != "needs-input"
    figures = [spec for spec in form.topic.inputs.values() if spec.kind == "number"]
    comparison = desk.compare(answer, shortlist, form.units) if shortlist and answered else None
    return {
        "view": bearing(whole, record),
        "whole": whole,
        "charts": bar_charts(record, writer),
        "side": side_view(record, writer),
        "contenders": contenders(record),
        "comparison": comparison and comparison_table(comparison),
        "figures": sorted(
            figures, key=lambda s: (s.name not in form.request.inputs, not s.required)
        ),
    }


def answered(request: Request, fields: Fields) -> tuple[Desk, Form, Answer]:
    desk = desk_of(request)
    form = form_in(desk, fields)
    if form.answer is None:
        raise InputError(" ".join(form.errors.values()))
    return desk, form, form.answer


def _reply(form: Form, kind: str, title: str, **content: object) -> Response:
    """A page of its own, whose middle a script can put into the consultation."""
    state = pairs_of(form)
    return page("reply", 200, kind=kind, title=title, state=state, link=link_to(state), **content)


def _reasons(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    reason = reason_for(answer.to_dict(form.units), fields.get("_step", ""))
    return _reply(form, "reason", "Reasons", reason=reason)


def _explain(request: Request, fields: Fields) -> Response:
    _, form, answer = answered(request, fields)
    explanation = next(explanations(answer.to_dict(form.units)))
    return _reply(form, "explanation", "The reasoning", explanation=explanation)


def _why_not(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    thing = fields.get("_thing", "")[:200]
    return _reply(form, "why_not", "Why not", found=desk.why_not(answer.summary(form.units), thing))


def _compare(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    things = [thing.strip()[:200] for thing in fields.getlist("_compare") if thing.strip()]
    table = comparison_table(desk.compare(answer, things, form.units))
    return _reply(form, "comparison", "Side by side", table=table)


def _vary(request: Request, fields: Fields) -> Response:
    desk, form, _ = answered(request, fields)
    varied = desk.vary(form.request, fields.get("_vary", ""))["varied"]
    return _reply(
        form, "bands", "What would change it", table=bands_table(varied, desk.writer(form.units))
    )


ROUTES = [
    Route("/", _start),
    *(
        Route(path, with_fields(handler), methods=["GET", "POST"])
        for path, handler in (
            ("/consult", _consult),
            ("/reasons", _reasons),
            ("/explain", _explain),
            ("/why-not", _why_not),
            ("/compare", _compare),
            ("/vary", _vary),
        )
    ),
]
