"""The geometry of bar charts. A template draws them, and escapes their text."""

import math
from dataclasses import dataclass

from expert.core.values import Json, is_number
from expert.voice.current import say, tell, voice

WIDTH = 440
_LEFT, _RIGHT, _ROW, _LINE_LABEL = 84, 40, 17, 13


@dataclass
class Bar:
    name: str
    figure: str
    x: float
    width: float
    y: float
    reaches: bool


@dataclass
class Line:
    label: str
    x: float
    y: float


@dataclass
class BarChart:
    title: str
    bars: list[Bar]
    lines: list[Line]
    height: float
    log: bool
    width: float = WIDTH


def bar_charts(answer: Json) -> list[BarChart]:
    charts = (_bar_chart(answer, chart) for chart in answer["layout"].get("charts", []))
    return [chart for chart in charts if chart]


def _bar_chart(answer: Json, chart: Json) -> BarChart | None:
    entries = answer[chart["section"]]
    relation = answer["relations"][answer["layout"]["sections"][chart["section"]]["of"]]
    unit, write = relation.get("units", {}).get(chart["high"], ""), voice().value
    assumed = {entry["input"]: entry["value"] for entry in answer["assumptions"]}
    known = (
        assumed
        | answer["inputs"]
        | {key: entry["value"] for key, entry in answer["values"].items()}
    )
    marks = sorted({known[name] for name in chart["lines"] if is_number(known.get(name))})
    shown = {v["value"]: v["shown"] for k, v in answer["values"].items() if k in chart["lines"]}
    spans = [(entry.get(chart.get("low", "")), entry[chart["high"]]) for entry in entries]
    if not entries or not marks:
        return None
    figures = [*marks, *(end for span in spans for end in span if end is not None)]
    log = bool(chart.get("log")) and min(figures) > 0
    scaled = [math.log(figure) if log else figure for figure in figures]
    least, most = min(scaled) - (0.7 if log else 0), max(scaled)

    def x(figure: float) -> float:
        share = ((math.log(figure) if log else figure) - least) / (most - least or 1)
        return round(_LEFT + share * (WIDTH - _LEFT - _RIGHT - 40), 1)

    top = _LINE_LABEL * len(marks) + 8
    bars = []
    for number, (entry, (low, high)) in enumerate(zip(entries, spans, strict=True)):
        start = _LEFT if low is None else x(low)
        figure = (
            write(high, unit)
            if low is None
            else say("{low} to {high}", low=write(low, unit, ":n"), high=write(high, unit))
        )
        reaches = marks[-1] <= high and (low is None or low <= marks[0])
        bars.append(
            Bar(entry["name"], figure, start, x(high) - start, top + number * _ROW, reaches)
        )
    lines = [
        Line(shown.get(mark) or write(mark, unit), x(mark), _LINE_LABEL * (n + 1) - 3)
        for n, mark in enumerate(marks)
    ]
    return BarChart(tell(chart["title"]), bars, lines, top + len(bars) * _ROW + 4, log)
