"""How the workbook looks, and how a cell gets into it unchanged."""

import re
import textwrap
from functools import cache
from typing import Any

from expert.core.words import printable
from expert.reading.quantities.digits import DecimalMark, readings
from expert.sheets.cells import Cell, Formatted, moment_in
from expert.voice.current import say

_INK, _BLUE, _GREY, _RULE = "#1B2530", "#1D5A8A", "#55626E", "#D5DBE1"
_CELL = {"valign": "top", "bottom": 1, "bottom_color": _RULE, "font_color": _INK}
_HEAD = {"bold": True, "font_color": "#FFFFFF", "text_wrap": True, "valign": "vcenter"}
_GREEN = {"bg_color": "#DFF0E4", "font_color": "#1C5A36"}
_AMBER = {"bg_color": "#FDF0CF", "font_color": "#6B4A00"}
_RED = {"bg_color": "#FBE0DD", "font_color": "#8C1D14"}
_STYLES: dict[str, dict[str, Any]] = {
    "cell": _CELL,
    "text": _CELL | {"text_wrap": True, "align": "left", "indent": 1},
    "strong": _CELL | {"text_wrap": True, "bold": True},
    "tag": _CELL | {"bold": True, "align": "left"},
    "figure": _CELL | {"align": "left"},
    "count": _CELL | {"align": "center"},
    "ours": _HEAD | {"bg_color": _BLUE},
    "theirs": _HEAD | {"bg_color": _GREY},
    "title": {"bold": True, "font_size": 18, "font_color": _BLUE},
    "heading": {"bold": True, "font_size": 12, "font_color": _BLUE},
    "answered": _CELL | _GREEN,
    "needs-input": _CELL | _AMBER,
    "caution": _CELL | _AMBER,
    "none-fits": _CELL | _RED,
    "invalid": _CELL | _RED,
    "alert": _CELL | _RED,
    "attention": _CELL | {"text_wrap": True, "font_color": _RED["font_color"]},
}
_MOST_PATTERNS = 2000
_LONGEST_TEXT = 32_767
_A4 = 9
_LINE, _PADDING, _TALLEST = 14, 5, 409
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,10})(?:([.,])(\d{1,6}))?")


class Pen:
    """Writes a workbook's cells. Text is never taken as a formula, a link or a number."""

    def __init__(self, book: Any) -> None:
        self.book = book
        self._widths: dict[str, list[float]] = {}
        self._format = cache(self._new_format)

    def _new_format(self, style: str, pattern: str) -> Any:
        return self.book.add_format(_STYLES.get(style, _CELL) | {"num_format": pattern})

    def sheet(self, name: str, widths: list[float], landscape: bool = True) -> Any:
        sheet, self._widths[name] = self.book.add_worksheet(str(name)), widths
        for at, width in enumerate(widths):
            sheet.set_column(at, at, width)
        if landscape:
            sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer("&L&A&R" + say("Page {page} of {pages}", page="&P", pages="&N"))
        sheet.hide_gridlines(2)
        return sheet

    def head(self, sheet: Any, headers: list[tuple[str, str]], frozen_columns: int = 0) -> None:
        self.row(sheet, 0, headers)
        sheet.freeze_panes(1, frozen_columns)
        sheet.repeat_rows(0)

    def row(self, sheet: Any, row: int, cells: list[tuple[Cell, str]]) -> None:
        # Not every program fits a row to its wrapped text by itself.
        lines = [
            len(textwrap.wrap(cell, int(width) - 2))
            for (cell, style), width in zip(cells, self._widths[sheet.name], strict=False)
            if isinstance(cell, str) and len(cell) > width / 2
            if _STYLES.get(style, _CELL).get("text_wrap")
        ]
        if not any(style == "title" for _, style in cells):
            sheet.set_row(row, min(_LINE * max(lines, default=1) + _PADDING, _TALLEST))
        for at, (cell, style) in enumerate(cells):
            value, pattern = (
                (cell.value, cell.pattern) if isinstance(cell, Formatted) else (cell, "")
            )
            if self._format.cache_info().currsize > _MOST_PATTERNS:
                pattern = ""
            if moment_in(cell) is not None:
                pattern = pattern or _moment_pattern(value)
                sheet.write_datetime(row, at, value, self._format(style, pattern))
            elif not isinstance(value, str):
                sheet.write(row, at, value, self._format(style, pattern or "General"))
            elif value:
                text = printable(value.replace("\r\n", "\n"))[:_LONGEST_TEXT]
                _write_text(sheet, row, at, text, self._format(style, "General"))
            else:
                sheet.write_blank(row, at, None, self._format(style, "General"))


def _write_text(sheet: Any, row: int, at: int, text: str, style: Any) -> None:
    # Early releases of XlsxWriter take such text for the XML of their own rich strings.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, at, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, at, text, style)


def _moment_pattern(moment: Any) -> str:
    if not hasattr(moment, "year"):
        return "[hh]:mm" if hasattr(moment, "days") else "hh:mm"
    return "yyyy-mm-dd hh:mm" if getattr(moment, "hour", 0) else "yyyy-mm-dd"


def as_number(text: str, mark: DecimalMark) -> Cell:
    """A text file's cell as a number that looks the same, where that is surely what it is."""
    found = _PLAIN_NUMBER.fullmatch(text.strip())
    numbers = readings(found[0].lstrip("-"), mark) if found else []
    if (
        not found
        or (len(numbers) > 1 and found[2] != mark)
        or (found[2] and mark and found[2] != mark)
    ):
        return text
    number = -numbers[0] if found[0].startswith("-") else numbers[0]
    return Formatted(number, f"0.{'0' * len(found[3])}") if found[2] else number
