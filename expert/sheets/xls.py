"""The cells of an XLS file, with their number formats."""

import io
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import xlrd
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from expert.sheets.cells import Cell, column_letter
from expert.sheets.grid import NumberedRow, Shape, number_cell, reading_workbook
from expert.sheets.source import Source


class Sheet:
    def __init__(self, stored: Any, patterns: list[str]) -> None:
        self.name, self._stored, self._patterns = stored.name, stored, patterns
        self._epoch = CALENDAR_MAC_1904 if stored.book.datemode else CALENDAR_WINDOWS_1900
        self.shape = Shape(is_hidden=bool(stored.visibility))
        self.shape.hidden = {at + 1 for at, row in stored.rowinfo_map.items() if row.hidden}
        self.shape.comments = [f"{column_letter(c)}{r + 1}" for r, c in stored.cell_note_map]
        for first, end, column, _ in stored.merged_cells:
            self.shape.merge(first + 1, column, end)

    def rows(self) -> Iterator[NumberedRow]:
        rows = enumerate(self._stored.get_rows(), 1)
        return self.shape.unmerged((number, list(map(self._cell, row))) for number, row in rows)

    def _cell(self, cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            with suppress(IndexError):
                return number_cell(cell.value, self._patterns[cell.xf_index], self._epoch)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def sheets(source: Source) -> list[Sheet]:
    with reading_workbook(source, "XLS"), source.open() as file:
        book = xlrd.open_workbook(
            file_contents=file.read(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        patterns = [book.format_map[style.format_key].format_str for style in book.xf_list]
        return [Sheet(stored, patterns) for stored in book.sheets()]
