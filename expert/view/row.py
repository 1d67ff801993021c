"""An answer as plain text for one row of a sheet."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from expert.core.values import Json, is_number
from expert.view.model import Line, View
from expert.view.whole import PIECE, TONE_WORDS, sections_of, whole_view
from expert.voice.current import say, tell, voice
from expert.voice.said import in_a_row

COLUMNS = ("status", "recommendation", "key figures", "warnings", "reason", "assumptions")


class Part(NamedTuple):
    item: str
    text: str
    quantity: float
    unit: str
    spares: float


class RowAdvice(Struct):
    # One for each of COLUMNS.
    cells: list[str]
    # What the reader must see first: alerts, why nothing fits, or what is missing.
    attention: str = ""
    # The recommendation by name alone.
    choice: str = ""
    # Short labelled entries: the belt, the sprockets, the main figures.
    details: dict[str, str] = {}
    # Each warning with its level.
    points: list[tuple[str, str]] = []
    parts: list[Part] = []


def refused_row(error: str) -> RowAdvice:
    return RowAdvice(["invalid", "", "", "", error, ""], error)


def row_advice(summary: Json) -> RowAdvice:
    view = whole_view(summary)
    brief = summary["layout"].get("brief", {})
    details = {}
    for choice in view.choices:
        picks = iter(choice.picks)
        for line in choice.details:
            if text := line.text if line.grounds else next(picks, ""):
                details[line.label] = text
    shown = brief.get("figures") or [line.key for line in view.figures]
    details |= {line.label: line.figure for line in view.figures if line.key in shown}
    checks = [x for listing in view.listings for x in listing.lines if x.tone in ("fail", "open")]
    names = "; ".join(choice.name for choice in view.choices)
    held_back = view.headlines if names and checks else []
    urgent = [
        *view.verdicts,
        *held_back,
        *view.alerts,
        *(line for line in checks if line.tone == "fail"),
    ]
    points = [*view.alerts, *view.points, *(Line(x.text, tone="caution") for x in checks)]
    asked = (line for listing in view.listings if listing.kind == "asked" for line in listing.lines)
    points += (Line(line.text, tone="note") for line in asked)
    return RowAdvice(
        _cells(view),
        " ".join(dict.fromkeys([*(x.text for x in urgent), *(q.text for q in view.questions)])),
        names,
        details,
        [
            (x.tone, x.text)
            for x in points
            if x.tone != "note" or x.key not in brief.get("minor", ())
        ],
        list(_parts(summary)),
    )


def _parts(summary: Json) -> Iterator[Part]:
    for key, section in sections_of(summary, "list"):
        for entry in summary[key]:
            if is_number(quantity := entry.get(section.get("tag"))):
                unit = str(entry.get("unit", PIECE))
                spares = entry["spares"] if is_number(entry.get("spares")) else 0
                text = in_a_row([entry["text"], say("(Estimated.)") * bool(entry.get("estimated"))])
                yield Part(
                    str(tell(entry.get("item", ""))),
                    str(text),
                    voice().amount(quantity, unit)[0],
                    voice().unit(unit),
                    voice().amount(spares, unit)[0],
                )


def _cells(view: View) -> list[str]:
    advice = [line.text for line in view.headlines]
    advice += [name for choice in view.choices for name in (choice.name, *choice.picks)]
    advice += [
        say("{thing} at {finding}", thing=r.label, finding=c.label)
        for g in view.grids
        for r in g.rows
        for c in r.grounds
    ]
    reasons = [line.text for line in view.verdicts] + [q.text for q in view.questions]
    reasons += [x.text for c in view.choices for x in c.details if not x.grounds]
    reasons += [
        f"{tell(TONE_WORDS.get(line.tone, line.tone))}: {line.text}" if line.tone else line.text
        for listing in view.listings
        if not listing.is_for_order
        for line in listing.lines
    ]
    warnings = [line.text for line in (*view.alerts, *view.points)]
    warnings += (
        [say("Without effect: {inputs}.", inputs=", ".join(view.unused))] if view.unused else []
    )
    return [
        view.status,
        "; ".join(advice),
        "; ".join(f"{line.label} {line.figure}" for line in view.figures),
        " ".join(warnings),
        " ".join(reasons),
        "; ".join(line.label for line in view.assumed),
    ]
