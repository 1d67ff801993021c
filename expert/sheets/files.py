"""The rows of a CSV, TSV or XLSX file, one at a time, within stated limits."""

import codecs
import csv
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, count
from pathlib import Path
from typing import Any, TypeAlias

from expert.core.errors import InputError
from expert.core.files import STRAY_BYTES, check_size, marked_encoding
from expert.sheets import workbook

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
            return _worksheets(path)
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


def _worksheets(path: Path) -> list[Reading]:
    if workbook.unpacked_bytes(path) > MOST_UNPACKED_BYTES:
        raise InputError(
            f"{path} unpacks to over the limit of {MOST_UNPACKED_BYTES >> 20} MB. Split it."
        )
    sizes = workbook.sheet_sizes(path)
    # A stored row may be empty, so the exact count is made later.
    if max(sizes.values(), default=0) > 2 * MOST_ROWS:
        raise too_many_rows(path)
    return [
        Reading(
            partial(workbook.sheet_rows, path, name, 10 * MOST_ROWS), f"sheet '{name}'", sheet=name
        )
        for name in sizes
    ]
