"""The three depths of an answer on the terminal, and the replies that stand alone."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from expert.core.values import Json
from expert.core.words import quoted
from expert.view.brief import bearing, ever_shorter
from expert.view.model import Table
from expert.view.whole import whole_view
from expert.voice.current import say, tell
from expert.voice.said import in_a_row

from . import screen
from .drawing import draw_explanation, draw_table, draw_view
from .screen import Page

T = TypeVar("T")
MORE = "--all{omitted}, --explain, --why-not, --vary"
# Lines are counted at this width, so that what is shown does not depend on the window.
_COUNTED_AT = 80
_EXPLANATION_TIMES = 3


def _fitting(versions: Iterable[T], draw: Callable[[T, int], Page], lines: int) -> Page:
    """The first version that has no more lines, or else the last."""
    for version in versions:
        page = draw(version, _COUNTED_AT)
        if not lines or len(page) <= lines:
            break
    return page if screen.width() == _COUNTED_AT else draw(version, 0)


def _most_lines(answer: Json) -> int:
    return int(answer["layout"].get("brief", {}).get("lines", 0))


def show_answer(
    answer: Json, flags: Mapping[str, str] | None = None, more: str = "", whole: bool = False
) -> None:
    view = whole_view(answer)
    _fitting(
        [view] if whole else ever_shorter(bearing(view, answer)),
        lambda version, width: draw_view(version, flags or {}, more, width),
        _most_lines(answer),
    ).print()


def show_explanation(record: Json) -> None:
    from expert.view.explanation import explanations

    most = _EXPLANATION_TIMES * _most_lines(record)
    _fitting(explanations(record), draw_explanation, most).print()


def show_table(table: Table) -> None:
    page = Page()
    draw_table(page, table)
    page.print()


def show_why_not(found: Json) -> None:
    page = Page()
    for finding in found["findings"]:
        page.paragraph(f"{finding['subject']}: {tell(finding['verdict'])}.", style="strong")
        for reason in finding["reasons"]:
            source = f" ({reason['source']})" if reason.get("source") else ""
            page.paragraph(reason["text"] + source, "  - ")
    if not found["findings"]:
        silent = say(
            "This answer says nothing about {thing}: it is no module, rod, belt or size that was "
            "weighed.",
            thing=quoted(found["thing"]),
        )
        hint = say("Did you mean {near:or}?", near=found["near"]) if found["near"] else ""
        page.paragraph(in_a_row([silent, hint]))
    page.print()
