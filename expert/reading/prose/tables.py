"""Stage 1, for pasted tables: which cell is the label of which."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from expert.core.words import plain
from expert.reading.prose.page import Line, Page, Span

# A label and its value.
Pair: TypeAlias = tuple[Span, Span]

_BORDERS = tuple(map(re.compile, (r"\|", r"\t", r";", r" {3,}", r" {2,}", r",(?=\S)")))
_CLOSE_FIGURE = re.compile(r"\D+? (?=[-+]?\d)")
_FIGURE_IN_HEADER = re.compile(r"^\W*\d|(?<![^\W\d])(?![12](?![\d.,]))\d")
_FEWEST_COLUMNS = 3


def table_rows(page: Page, lines: list[Line]) -> dict[int, list[Pair]]:
    """By the start of each line in a table, its pairs. A line of headers has none."""
    rows: dict[int, list[Pair]] = {}
    for at, table in _tables(page, lines):
        rows |= {line.start: f for line, f in zip(lines[at:], _pairs(page, table), strict=False)}
    return rows


def tables_in(page: Page, lines: list[Line]) -> list[list[list[Span]]]:
    return [table for _, table in _tables(page, lines)]


def _tables(page: Page, lines: list[Line]) -> Iterator[tuple[int, list[list[Span]]]]:
    at = 0
    while at < len(lines):
        table = max((_table(page, lines, at, border) for border in _BORDERS), key=len)
        if table[1:]:
            yield at, table
        at += max(len(table), 1)


def _cells(page: Page, line: Line, border: re.Pattern[str]) -> list[Span]:
    cuts = [found.span() for found in border.finditer(page.as_given, line.start, line.end)]
    starts = [line.start, *(end for _, end in cuts)]
    cells = list(zip(starts, [*(start for start, _ in cuts), line.end], strict=True))
    # A frame of bars makes no cells.
    framed = cuts and page.as_given[line.start] == page.as_given[line.end - 1] == "|"
    return cells[1:-1] if framed else cells


def _table(page: Page, lines: list[Line], first: int, border: re.Pattern[str]) -> list[list[Span]]:
    table: list[list[Span]] = []
    for at in range(first, len(lines)):
        cells = _cells(page, lines[at], border)
        # A long label leaves only one space before its figure.
        close = _CLOSE_FIGURE.match(page.as_given, *cells[0]) if table and cells else None
        if close and len(cells) == len(table[0]) - 1:
            cells[:1] = [(cells[0][0], close.end()), (close.end(), cells[0][1])]
        labelled = not table and ":" in page.text[lines[at].start : lines[at].end]
        if labelled or len(cells) < _FEWEST_COLUMNS or (table and len(cells) != len(table[0])):
            break
        table.append(cells)
    return table


def _pairs(page: Page, table: list[list[Span]]) -> list[list[Pair]]:
    head, *body = table
    texts = [page.text[start:end].strip() for start, end in head]
    value = next((at for at, t in enumerate(texts) if plain(t) in page.grammar["value_column"]), 0)
    if value:
        # One input a row. Its unit may stand before the value or behind it.
        return [[], *([((r[0][0], r[value - 1][1]), (r[value][0], r[-1][1]))] for r in body)]
    figures = any(re.search(r"\d", page.text[start:end]) for start, end in body[0])
    if figures and is_header(texts):
        return [[], *(list(zip(head, row, strict=True)) for row in body)]
    return []


def is_header(cells: list[str]) -> bool:
    """A header may hold a digit, as "Shaft 1 mm" and "Speed 1/min" do, but no other figure."""
    return not any(_FIGURE_IN_HEADER.search(cell) for cell in cells)


def blank_borders(page: Page, line: Line) -> None:
    for found in re.compile(r"[|;:]|\.(?!\d)").finditer(page.text, line.start, line.end):
        page.blank(*found.span())
