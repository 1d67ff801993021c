"""A report for a customer: one self-contained page from a record."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from jinja2 import Environment, PackageLoader, UndefinedError

from expert.core.messages import Message
from expert.core.values import Json
from expert.core.words import printable
from expert.report.templating import environment
from expert.view.brief import bearing
from expert.view.charts import bar_charts
from expert.view.citations import by_work
from expert.view.drawings import drawings
from expert.view.explanation import OPEN, reasons_for_a_report
from expert.view.trace import Trace
from expert.view.whole import TONE_WORDS, whole_view, with_its_use
from expert.voice.current import voice

if TYPE_CHECKING:
    from expert.audit.record import Record
    from expert.service.verify import Verification

_LONGEST_FIELD = 120
_HEADS = {
    "customer": Message("Customer"),
    "project": Message("Project"),
    "author": Message("Author"),
    "date": Message("Date"),
}


@dataclass
class Head:
    customer: str = ""
    project: str = ""
    author: str = ""
    date: str = ""


@cache
def _environment() -> Environment:
    return environment(PackageLoader("expert.report", "."))


def render_report(
    record: Record,
    found: Verification,
    head: Head | None = None,
    proof: bool = False,
    told: Json | None = None,
) -> str:
    """`told` is the record as retold. What `found` does not confirm is said at the top."""
    answer = told or record.data
    with record.reading():
        fields = vars(head or Head()) | {
            "date": (head and head.date) or voice().date(answer["date"])
        }
        try:
            page = (
                _environment()
                .get_template("report.html")
                .render(
                    answer=answer,
                    found=found,
                    fields={_HEADS[name]: text[:_LONGEST_FIELD] for name, text in fields.items()},
                    view=bearing(whole_view(answer), answer),
                    reasons=reasons_for_a_report(answer),
                    by_work=by_work,
                    with_its_use=with_its_use,
                    tones=TONE_WORDS,
                    open_points=OPEN,
                    charts=bar_charts(answer),
                    drawings=drawings(answer),
                    proof=proof and _advice_steps(record),
                )
            )
        except UndefinedError as error:
            raise ValueError(str(error)) from None
    return printable(page)


def _advice_steps(record: Record) -> list[dict[str, object]]:
    """The steps on which the advice and its warnings rest, each after its premises."""
    trace = Trace(record.data)
    needed = {*trace.advice(), *(warning["step"] for warning in record.data["warnings"])}
    for step in reversed(record.data["trace"]):
        needed.update(step["premises"] if step["id"] in needed else ())
    return [step for step in record.data["trace"] if step["id"] in needed]
