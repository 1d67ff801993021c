"""The geometry of the report's pictures. The template draws them, and escapes their text."""

import math
import textwrap
from dataclasses import dataclass

from expert.answers.tree import Trace
from expert.core.text import METRIC
from expert.core.values import Json, is_number

WIDTH = 680
_LEFT, _RIGHT, _ROW, _LINE_LABEL = 96, 64, 22, 15
_INDENT, _TEXT_LINE, _CHARACTER, _MOST_DEPTH, _PAGE = 16, 13, 5.9, 9, 860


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


def bar_chart(answer: Json, chart: Json) -> BarChart | None:
    entries = answer[chart["section"]]
    relation = answer["relations"][answer["layout"]["sections"][chart["section"]]["of"]]
    unit, write = relation.get("units", {}).get(chart["high"], ""), METRIC.value
    known = answer["inputs"] | {key: entry["value"] for key, entry in answer["values"].items()}
    marks = sorted({known[name] for name in chart["lines"] if is_number(known.get(name))})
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
        figure = write(high, unit) if low is None else f"{write(low)} to {write(high, unit)}"
        reaches = marks[-1] <= high and (low is None or low <= marks[0])
        bars.append(
            Bar(entry["name"], figure, start, x(high) - start, top + number * _ROW, reaches)
        )
    lines = [
        Line(write(mark, unit), x(mark), _LINE_LABEL * (n + 1) - 3) for n, mark in enumerate(marks)
    ]
    return BarChart(chart["title"], bars, lines, top + len(bars) * _ROW + 4, log)


@dataclass
class Node:
    lines: list[str]
    kind: str
    source: str
    x: float
    y: float
    height: float
    # Where the connector from its conclusion begins; None for the root.
    parent: tuple[float, float] | None


def proof_graph(answer: Json, root: str) -> list[list[Node]]:
    """The proof as a tree of boxes, a list for each page. Steps of pure bookkeeping are bridged."""
    policies = {source["cite"] for source in answer["sources"].values() if source.get("reason")}
    pages: list[list[Node]] = [[]]
    path: list[tuple[int, Node]] = []
    said: set[str] = set()
    y = 1.0
    for depth, step in Trace(answer).walk(root, set()):
        kind = (
            "input"
            if step["rule"] == "input"
            else "table"
            if step["rule"].startswith("table:")
            else "rule"
        )
        while path and path[-1][0] >= depth:
            path.pop()
        bridged = step["source"] in policies and step.get("origin") != "user"
        if depth and (bridged or step["text"] in said):
            continue
        said.add(step["text"])
        x = 1 + _INDENT * min(len(path), _MOST_DEPTH)
        lines = textwrap.wrap(step["text"], int((WIDTH - x - 50) / _CHARACTER))[:4]
        height = _TEXT_LINE * len(lines) + 5
        if y + height > _PAGE:
            pages.append([])
            y = 1
        start = None
        if path:
            above = path[-1][1]
            on_this_page = any(above is other for other in pages[-1])
            start = (above.x + 7, above.y + above.height if on_this_page else 0)
        node = Node(lines, kind, step["id"], x, y, height, start)
        pages[-1].append(node)
        path.append((depth, node))
        y += height + 4
    return pages
