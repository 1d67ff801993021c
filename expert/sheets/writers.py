"""Writing a survey's results as CSV, TSV, XLSX or JSON Lines, a row at a time."""

import csv
import datetime
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import msgspec

from expert.core.errors import InputError
from expert.core.files import refuse_same_file, replacing
from expert.core.words import normalise, printable
from expert.loading.knowledge import Knowledge
from expert.reading.numbers import readings
from expert.sheets.batch import RowResult
from expert.sheets.survey import Survey
from expert.view.row import COLUMNS

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl")
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,11})([.,']\d+)*")
_STARTS_A_FORMULA = tuple("=+-@")


def check_output(path: Path, source: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            f"Cannot tell the format of {path}. End its name in {', '.join(SUFFIXES)}."
        )
    refuse_same_file(path, source)


def write_results(
    path: Path, knowledge: Knowledge, survey: Survey, results: Iterable[RowResult], units: str
) -> None:
    suffix, width = path.suffix.lower(), len(survey.columns)
    theirs = [column.header for column in survey.columns]
    taken = {header.strip().lower() for header in theirs}
    header = [*theirs, *(f"expert {name}" if name in taken else name for name in COLUMNS)]
    # Cells beyond the header go to the far right, so that nothing of the user's is lost.
    rows = ([*r.cells[:width], *r.digest(knowledge, units), *r.cells[width:]] for r in results)
    with replacing(path) as scratch:
        if suffix == ".jsonl":
            _write_lines(scratch, theirs, results)
        elif suffix == ".xlsx":
            _write_workbook(scratch, survey, header, rows)
        else:
            own = survey.reading.delimiter if survey.reading.delimiter == ";" else ","
            _write_text(scratch, "\t" if suffix == ".tsv" else own, header, rows)


def row_json(headers: list[str], result: RowResult) -> bytes:
    cells = {
        header: cell if isinstance(cell, int | float) else str(cell)
        for header, cell in zip(headers, result.cells, strict=False)
    }
    return msgspec.json.encode(
        {**result.to_dict(), "row": {"number": result.number, "cells": cells}}
    )


def _write_lines(path: Path, headers: list[str], results: Iterable[RowResult]) -> None:
    with path.open("wb") as file:
        for result in results:
            # These two count as line breaks to some readers.
            line = (
                row_json(headers, result)
                .replace("\u2028".encode(), rb"\u2028")
                .replace("\u2029".encode(), rb"\u2029")
            )
            file.write(line + b"\n")


def _inert(cell: Any) -> Any:
    """An apostrophe keeps a spreadsheet from running text as a formula; numbers need none."""
    if not isinstance(cell, str):
        return cell
    risky = normalise(cell).lstrip().startswith(_STARTS_A_FORMULA) or cell.startswith(("\t", "\r"))
    return f"'{cell}" if risky and not _NUMBER.fullmatch(cell.strip()) else cell


def _write_text(path: Path, delimiter: str, header: list[str], rows: Iterable[list[Any]]) -> None:
    # The byte-order mark is what makes Excel read UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(map(_inert, header))
        writer.writerows(map(_inert, row) for row in rows)


def _write_workbook(
    path: Path, survey: Survey, header: list[str], rows: Iterable[list[Any]]
) -> None:
    import xlsxwriter

    options: dict[str, object] = {
        "constant_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "nan_inf_to_errors": True,
    }
    options |= {"remove_timezone": True, "tmpdir": str(path.parent)}
    with path.open("wb") as file, xlsxwriter.Workbook(file, options) as book:
        sheet, width = book.add_worksheet("Advice"), len(survey.columns)
        top, date = (
            book.add_format({"valign": "top"}),
            book.add_format({"num_format": "yyyy-mm-dd hh:mm"}),
        )
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        sheet.set_column(0, width, 16, top)
        sheet.set_column(width + 1, len(header) - 1, 48, wrapped)
        sheet.freeze_panes(1, 0)
        bold = book.add_format({"bold": True})
        for at, name in enumerate(header):
            sheet.write_string(0, at, printable(name), bold)
        for number, row in enumerate(rows, 1):
            for at, cell in enumerate(row):
                if isinstance(cell, str) and survey.reading.delimiter:
                    cell = _as_number(
                        cell, survey, is_input=at < width and survey.columns[at].is_read
                    )
                if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
                    sheet.write_datetime(number, at, cell, date)
                elif not isinstance(cell, str):
                    sheet.write(number, at, cell)
                elif cell:
                    sheet.write_string(number, at, cell)


def _as_number(cell: str, survey: Survey, is_input: bool) -> float | str:
    """A text file's cell as a number, where that is surely what it is; "1.10" may be a label."""
    text = cell.strip()
    found = readings(text.lstrip("-"), survey.mark) if _NUMBER.fullmatch(text) else []
    if len(found) == 1 or (found and survey.mark and is_input):
        keeps_its_look = (
            is_input or text.isdecimal() or not text.endswith("0") or text.startswith("-")
        )
        return (-found[0] if text.startswith("-") else found[0]) if keeps_its_look else cell
    return cell
