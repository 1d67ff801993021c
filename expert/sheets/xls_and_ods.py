"""The cells of XLS and ODS files.

Calamine gives the values. It drops number formats, error values and hidden rows, each of which can
change the advice, so those are looked up beside it.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from expert.core.values import is_number
from expert.sheets.cells import Cell, Formatted, column_letter
from expert.sheets.grid import NumberedRow, Shape, reading_workbook
from expert.sheets.source import Source

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_SHOWN = re.compile(r"(?P<before>\D*?)[-−]?(?P<digits>\d(?:[\d.,\s]*\d)?)(?P<after>.*)", re.DOTALL)
_MOST_REPEATS = 1000


@dataclass
class Sheet:
    name: str
    shape: Shape = field(default_factory=Shape)
    values: list[list[Any]] = field(default_factory=list)
    # By row number and column index.
    patterns: dict[tuple[int, int], str] = field(default_factory=dict)
    errors: dict[tuple[int, int], str] = field(default_factory=dict)

    def rows(self) -> Iterator[NumberedRow]:
        return self.shape.unmerged(
            (number, [self._cell((number, at), value) for at, value in enumerate(row)])
            for number, row in enumerate(self.values, 1)
        )

    def _cell(self, place: tuple[int, int], value: Any) -> Cell:
        value = self.errors.get(place, value)
        if is_number(value) and float(value).is_integer():
            value = int(value)
        pattern = self.patterns.get(place, "General")
        plain = pattern == "General" or isinstance(value, str | bool)
        return value if plain else Formatted(value, pattern)


def sheets(source: Source, kind: str) -> list[Sheet]:
    """The visible worksheets. `kind` is "XLS" or "ODS"."""
    with reading_workbook(source, kind):
        found = _xls_formats(source) if kind == "XLS" else _ods_formats(source)
        with source.open() as file, CalamineWorkbook.from_filelike(file) as book:
            visible = [
                found[entry.name]
                for entry in book.sheets_metadata
                if entry.visible == SheetVisibleEnum.Visible
                and entry.typ == SheetTypeEnum.WorkSheet
            ]
            for sheet in visible:
                sheet.values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        return visible


def _xls_formats(source: Source) -> dict[str, Sheet]:
    import xlrd

    with source.open() as file:
        book = xlrd.open_workbook(
            file_contents=file.read(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    patterns = [book.format_map[style.format_key].format_str for style in book.xf_list]
    found = {}
    for stored in book.sheets():
        sheet = found[stored.name] = Sheet(stored.name)
        sheet.shape.hidden = {at + 1 for at, row in stored.rowinfo_map.items() if row.hidden}
        sheet.shape.comments = [f"{column_letter(c)}{r + 1}" for r, c in stored.cell_note_map]
        for first, end, column, _ in stored.merged_cells:
            sheet.shape.merge(first + 1, column, end)
        for number, row in enumerate(stored.get_rows(), 1):
            for at, cell in enumerate(row):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    sheet.errors[number, at] = xlrd.error_text_from_code[cell.value]
                elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    sheet.patterns[number, at] = patterns[cell.xf_index] or "General"
    return found


def _ods_formats(source: Source) -> dict[str, Sheet]:
    found, sheet, number = {}, Sheet(""), 1
    with (
        source.open() as file,
        zipfile.ZipFile(file) as archive,
        archive.open("content.xml") as xml,
    ):
        for event, node in ElementTree.iterparse(xml, ("start", "end")):
            if event == "start" and node.tag == f"{_TABLE}table":
                sheet, number = Sheet(node.attrib[f"{_TABLE}name"]), 1
                found[sheet.name] = sheet
            elif event == "end" and node.tag == f"{_TABLE}table-row":
                repeats = int(node.get(f"{_TABLE}number-rows-repeated", 1))
                if any(map(len, node)):
                    sheet.shape.filled_rows += repeats
                    sheet.shape.last_row = number + repeats - 1
                    for offset in range(min(repeats, _MOST_REPEATS)):
                        _note_ods_row(sheet, number + offset, node)
                number += repeats
                node.clear()
    return found


def _note_ods_row(sheet: Sheet, number: int, row: ElementTree.Element) -> None:
    if row.get(f"{_TABLE}visibility", "visible") != "visible":
        sheet.shape.hidden.add(number)
    start = 0
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        text = "".join(piece for line in cell.iterfind("{*}p") for piece in line.itertext())
        kind, shown = cell.get(_VALUE_TYPE), _SHOWN.fullmatch(text)
        for at in range(start, start + min(repeats, _MOST_REPEATS)) if text else ():
            if "error" in cell.attrib.values() or re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", text):
                sheet.errors[number, at] = text
            elif shown and kind in ("float", "percentage", "currency"):
                sheet.patterns[number, at] = _pattern(shown, kind == "percentage")
        if cell.find("{*}annotation") is not None:
            sheet.shape.comments.append(f"{column_letter(start)}{number}")
        spanned = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        sheet.shape.merge(number, start, number + spanned - 1)
        start += repeats


def _pattern(shown: re.Match[str], percent: bool) -> str:
    """A number format that shows the words and leading zeros which the file has stored."""
    before, digits, after = (text.replace('"', "″") for text in shown.groups())
    whole, _, decimals = digits.replace(",", ".").partition(".")
    zeros = "0" * len(digits) if re.fullmatch(r"0\d+", digits) else "General"
    # Three digits after a mark may be thousands.
    if whole.isdecimal() and decimals.isdecimal() and (len(decimals) != 3 or percent):
        zeros = f"0.{'0' * len(decimals)}"
    if percent:
        return f"{zeros.replace('General', '0')}{after.replace('%', '')}%"
    return (before and f'"{before}"') + zeros + (after and f'"{after}"')
