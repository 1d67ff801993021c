"""Writing a survey's results as CSV, TSV, XLSX or JSON Lines, a row at a time."""

import csv
import re
from collections.abc import Iterable
from pathlib import Path

from expert.core.words import normalise
from expert.sheets.batch import RowResult
from expert.sheets.cells import Cell, figure_in, shown
from expert.sheets.output import written
from expert.sheets.survey import Survey
from expert.view.row import COLUMNS
from expert.voice.current import speaking, voice

_NUMBER = re.compile(r"-?(0|[1-9]\d{0,11})([.,']\d+)*")
_STARTS_A_FORMULA = tuple("=+-@")


def write_results(path: Path, survey: Survey, results: Iterable[RowResult]) -> Path:
    """Returns where it was written."""
    suffix = path.suffix.lower()

    def write(scratch: Path) -> None:
        if suffix == ".jsonl":
            _write_lines(scratch, results)
        elif suffix == ".xlsx":
            from expert.sheets.advice_book import write_book

            with speaking(voice().but(audience="customer")):
                write_book(scratch, survey, results)
        else:
            own = survey.reading.delimiter if survey.reading.delimiter == ";" else ","
            _write_text(scratch, "\t" if suffix == ".tsv" else own, survey, results)

    return written(path, write)


def _write_lines(path: Path, results: Iterable[RowResult]) -> None:
    with path.open("wb") as file:
        for result in results:
            # These two count as line breaks to some readers.
            line = result.json.replace("\u2028".encode(), rb"\u2028")
            file.write(line.replace("\u2029".encode(), rb"\u2029") + b"\n")


def _inert(cell: Cell) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula; numbers need none."""
    text = shown(cell)
    if text[:1].isascii() and text[:1].isalnum():
        return text
    risky = normalise(text).lstrip().startswith(_STARTS_A_FORMULA) or text.startswith(("\t", "\r"))
    if not risky or _NUMBER.fullmatch(text.strip()):
        return text
    return text if figure_in(cell) and re.fullmatch(r"-[\d.]+ ?[\w°%]*", text) else f"'{text}"


def _write_text(path: Path, delimiter: str, survey: Survey, results: Iterable[RowResult]) -> None:
    # The byte-order mark is what makes Excel read UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(map(_inert, [*survey.headers, *map(survey.own_header, COLUMNS)]))
        for result in results:
            cells, beyond = survey.in_all_columns(result.row)
            advice = result.advice.cells if result.advice else []
            writer.writerow(map(_inert, [*cells, *advice, *beyond]))
