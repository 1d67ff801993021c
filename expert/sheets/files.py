"""The rows of a CSV, TSV or XLSX file, one at a time, within stated limits."""

import codecs
import csv
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain, count
from pathlib import Path
from typing import Any, TypeAlias

from expert.errors import InputError
from expert.files import STRAY_BYTES, check_size, marked_encoding
from expert.values import is_number

MOST_BYTES = 100 << 20
MOST_UNPACKED_BYTES = 400 << 20
MOST_ROWS = 200_000
MOST_COLUMNS = 500
DELIMITERS = (",", ";", "\t", "|")
_CHUNK = 1 << 20
_END = "\uffff"
# A row's number as the spreadsheet shows it, and its cells.
NumberedRow: TypeAlias = tuple[int, list[Any]]


@dataclass
class Reading:
    """One way to read a file: a worksheet of a workbook, or text with one of the delimiters."""

    rows: Callable[[], Iterator[NumberedRow]]
    description: str
    delimiter: str = ""
    sheet: str = ""

    def filled_rows(self) -> Iterator[NumberedRow]:
        """The rows that hold anything, without the empty cells at their end."""
        for number, cells in self.rows():
            while cells and isinstance(cells[-1], str) and not cells[-1].strip():
                cells.pop()
            if cells:
                yield number, cells


def readings_of(path: Path) -> list[Reading]:
    check_size(path, MOST_BYTES)
    try:
        with path.open("rb") as file:
            start = file.read(1024)
        if start.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(
                f"{path} is an old or encrypted Excel file. Save it as plain .xlsx or CSV."
            )
        if start.startswith(b"PK\x03\x04") or path.suffix.lower() == ".xlsx":
            return [
                Reading(partial(_sheet_rows, path, name), f"sheet '{name}'", sheet=name)
                for name in _sheets(path)
            ]
        encoding = _encoding(path, start)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return [
        Reading(partial(_text_rows, path, encoding, mark), f"text parted by {mark!r}", mark)
        for mark in DELIMITERS
    ]


def _encoding(path: Path, start: bytes) -> str:
    encoding, lines = marked_encoding(start) or "utf-8", 0
    decoder = codecs.getincrementaldecoder(encoding)(STRAY_BYTES)
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):
                text = decoder.decode(chunk)
                lines += max(text.count("\n"), text.count("\r"))
                if re.search("[\x01-\x06]", text):
                    raise InputError(f"{path} is no text file. Save the survey as CSV or XLSX.")
                if lines > 10 * MOST_ROWS:
                    raise too_many_rows(path)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        raise InputError(
            f"{path} is in an unknown encoding. Save it as CSV UTF-8, or as XLSX."
        ) from None
    return encoding


def too_many_rows(path: Path) -> InputError:
    return InputError(f"{path} has more than the limit of {MOST_ROWS} rows. Split it.")


def _text_rows(path: Path, encoding: str, delimiter: str) -> Iterator[NumberedRow]:
    with path.open(encoding=encoding, errors=STRAY_BYTES, newline="") as file:
        # An open quotation mark swallows all that follows, the end marker included.
        lines = chain((line.replace("\0", "").strip("\ufeff\x1a") for line in file), [_END])
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        for number in count(1):
            at = f"{path}, line {reader.line_num + 1}"
            try:
                cells = next(reader)
            except csv.Error as error:
                raise InputError(f"{at}: {error}. Check its quotation marks.") from None
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise InputError(f"{at}: a quotation mark is never closed. Close it.")
            yield number, cells


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    with path.open("rb") as file:
        yield openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)


def _damaged(path: Path, error: Exception) -> InputError:
    return InputError(
        f"{path} is not a readable XLSX file ({error}). Save it again, as .xlsx or CSV."
    )


def _sheets(path: Path) -> list[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise InputError(
                    f"{path} unpacks to over the limit of {MOST_UNPACKED_BYTES >> 20} MB. Split it."
                )
            for member in archive.namelist():
                if re.fullmatch(r"xl/worksheets/[^/]+\.xml", member):
                    with archive.open(member) as sheet:
                        filled = sum(
                            chunk.count(b"</row>")
                            for chunk in iter(partial(sheet.read, _CHUNK), b"")
                        )
                    if filled > 2 * MOST_ROWS:
                        raise too_many_rows(path)
        with _opened(path) as book:
            return [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except InputError:
        raise
    except Exception as error:  # A damaged workbook raises errors of every kind.
        raise _damaged(path, error) from None


def _sheet_rows(path: Path, name: str) -> Iterator[NumberedRow]:
    try:
        with _opened(path) as book:
            sheet = book[name]
            sheet.reset_dimensions()
            for number, row in enumerate(sheet.iter_rows(), 1):
                if number > 10 * MOST_ROWS:
                    return
                yield number, [_cell(cell) for cell in row]
    except Exception as error:
        raise _damaged(path, error) from None


def _cell(cell: Any) -> Any:
    if cell.value is None:
        return ""
    # A cell that shows 5 % holds 0.05.
    if is_number(cell.value) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{cell.value * 100:.10g} %"
    return cell.value
