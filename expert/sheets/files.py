"""The rows of a survey's file, one at a time, within stated limits."""

import codecs
import csv
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, count
from pathlib import Path
from typing import Protocol

from expert.core.errors import InputError
from expert.core.files import STRAY_BYTES, check_size, marked_encoding
from expert.core.words import quoted
from expert.sheets.cells import is_empty
from expert.sheets.grid import NumberedRow, Shape, unpacked_bytes

MOST_BYTES = 100 << 20
MOST_UNPACKED_BYTES = 400 << 20
MOST_ROWS = 200_000
MOST_COLUMNS = 500
DELIMITERS = (",", ";", "\t", "|")
GUESSED_ENCODING = "Windows-1252"
_LAST_ROW_OF_A_SHEET = 1 << 20
_CHUNK = 1 << 20
_END = "\uffff"


@dataclass
class Reading:
    """One way to read a file: a worksheet of a workbook, or text with one of the delimiters."""

    rows: Callable[[], Iterator[NumberedRow]]
    description: str
    delimiter: str = ""
    sheet: str = ""
    hidden: Collection[int] = ()
    comments: Sequence[str] = ()
    encoding_is_guessed: bool = False
    # For a questionnaire, whose columns are read as rows: the row that each cell comes from.
    turned: Sequence[int] = ()

    def filled_rows(self) -> Iterator[NumberedRow]:
        """The rows that hold anything, without the empty cells at their end."""
        for number, cells in self.rows():
            while cells and is_empty(cells[-1]):
                cells.pop()
            if cells:
                yield number, cells


class _Sheet(Protocol):
    name: str
    shape: Shape

    def rows(self) -> Iterator[NumberedRow]: ...


def readings_of(path: Path, encoding: str | None = None) -> list[Reading]:
    check_size(path, MOST_BYTES)
    try:
        with path.open("rb") as file:
            start = file.read(1024)
        if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or path.suffix.lower() == ".xlsx":
            return _worksheets(path, start)
        codec = _codec(encoding) if encoding else marked_encoding(start) or "utf-8"
        errors = "strict" if encoding else STRAY_BYTES
        guessed = _check_text(path, codec, errors)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return [
        Reading(
            partial(_text_rows, path, codec, errors, mark),
            f"text parted by {mark!r}",
            mark,
            encoding_is_guessed=guessed,
        )
        for mark in DELIMITERS
    ]


def _codec(name: str) -> str:
    try:
        "".encode(name)
        b"    ".decode(name, "ignore")
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(
            f"encoding: {quoted(name)} is unknown. Use one such as utf-8, cp1250 or cp850.",
            "bad-value",
            "encoding",
        ) from None


def _check_text(path: Path, codec: str, errors: str) -> bool:
    """Refuse what is no text. Returns whether bytes had to be taken as the guessed encoding."""
    decoder, lines = codecs.getincrementaldecoder(codec)(errors), 0
    read = written = 0
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):
                text = decoder.decode(chunk)
                read, written = read + len(chunk), written + len(text.encode(errors="replace"))
                lines += max(text.count("\n"), text.count("\r"))
                if re.search("[\x01-\x06]", text):
                    raise InputError(f"{path} is no text file. Save the survey as CSV or XLSX.")
                if lines > 10 * MOST_ROWS:
                    raise too_many_rows(path)
        decoder.decode(b"", final=True)
    except UnicodeError:
        known = (
            f"is not in the encoding {codec}" if errors == "strict" else "has an unknown encoding"
        )
        raise InputError(
            f"{path} {known}. Name the right one with --encoding, or save it as CSV UTF-8.",
            "bad-file",
            "encoding",
        ) from None
    # A stray byte grows when it is written as UTF-8.
    return errors != "strict" and codec == "utf-8" and written > read


def too_many_rows(path: Path) -> InputError:
    return InputError(f"{path} has more than the limit of {MOST_ROWS} rows. Split it.")


def _text_rows(path: Path, codec: str, errors: str, delimiter: str) -> Iterator[NumberedRow]:
    with path.open(encoding=codec, errors=errors, newline="") as file:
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


def _worksheets(path: Path, start: bytes) -> list[Reading]:
    is_xls = start.startswith(b"\xd0\xcf")
    if not is_xls and unpacked_bytes(path) > MOST_UNPACKED_BYTES:
        raise InputError(
            f"{path} unpacks to over the limit of {MOST_UNPACKED_BYTES >> 20} MB. Split it."
        )
    sheets: Sequence[_Sheet]
    if is_xls or b"opendocument" in start or path.suffix.lower() == ".ods":
        from expert.sheets import xls_and_ods

        sheets = xls_and_ods.sheets(path, "XLS" if is_xls else "ODS")
    else:
        from expert.sheets import xlsx

        sheets = xlsx.sheets(path)
    # Titles and notes count too, so the exact count is made later.
    for shape in (sheet.shape for sheet in sheets):
        if shape.filled_rows > 2 * MOST_ROWS or shape.last_row > _LAST_ROW_OF_A_SHEET:
            raise too_many_rows(path)
    return [
        Reading(
            sheet.rows,
            f"sheet '{sheet.name}'",
            sheet=sheet.name,
            hidden=sheet.shape.hidden,
            comments=sheet.shape.comments,
        )
        for sheet in sheets
    ]
