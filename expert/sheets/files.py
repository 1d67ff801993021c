"""The rows of a survey's file, one at a time, within stated limits."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from itertools import chain, count
from typing import Protocol

from expert.core.errors import InputError
from expert.core.files import STRAY_BYTES, cause_of, check_size, marked_encoding
from expert.core.messages import Message
from expert.core.words import quoted
from expert.sheets.cells import is_empty
from expert.sheets.grid import NumberedRow, Shape, unpacked_bytes
from expert.sheets.kinds import format_of
from expert.sheets.source import Source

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
    sheet_is_hidden: bool = False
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


def readings_of(source: Source, encoding: str | None = None) -> list[Reading]:
    if source.content is None:
        check_size(source.path, MOST_BYTES)
    try:
        with source.open() as file:
            start = file.read(1024)
        if kind := format_of(source, start):
            return _worksheets(source, kind)
        codec = _codec(encoding) if encoding else marked_encoding(start) or "utf-8"
        errors = "strict" if encoding else STRAY_BYTES
        guessed = _check_text(source, codec, errors)
    except OSError as error:
        raise InputError(
            Message("Cannot read {path}: {cause}.", path=source.name, cause=cause_of(error))
        ) from None
    return [
        Reading(
            partial(_text_rows, source, codec, errors, mark),
            Message("text parted by {mark}", mark=repr(mark)),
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
            Message(
                "encoding: {name} is unknown. Use one such as utf-8, cp1250 or cp850.",
                name=quoted(name),
            ),
            "bad-value",
            "encoding",
        ) from None


def _check_text(source: Source, codec: str, errors: str) -> bool:
    """Refuse what is no text. Returns whether bytes had to be taken as the guessed encoding."""
    decoder, lines = codecs.getincrementaldecoder(codec)(errors), 0
    read = written = 0
    try:
        with source.open() as file:
            while chunk := file.read(_CHUNK):
                text = decoder.decode(chunk)
                read, written = read + len(chunk), written + len(text.encode(errors="replace"))
                lines += max(text.count("\n"), text.count("\r"))
                if re.search("[\x01-\x06]", text):
                    raise InputError(
                        Message(
                            "{file} is no text file. Save the survey as CSV or XLSX.",
                            file=source.name,
                        )
                    )
                if lines > 10 * MOST_ROWS:
                    raise too_many_rows(source)
        decoder.decode(b"", final=True)
    except UnicodeError:
        text = (
            Message(
                "{file} is not in the encoding {codec}. Name the right one, or save it as "
                "CSV UTF-8.",
                file=source.name,
                codec=codec,
            )
            if errors == "strict"
            else Message(
                "{file} has an unknown encoding. Name the right one, or save it as CSV UTF-8.",
                file=source.name,
            )
        )
        raise InputError(text, "bad-file", "encoding") from None
    # A stray byte grows when it is written as UTF-8.
    return errors != "strict" and codec == "utf-8" and written > read


def too_many_rows(source: Source) -> InputError:
    return InputError(
        Message(
            "{file} has more than the limit of {most} rows. Split it.",
            file=source.name,
            most=MOST_ROWS,
        )
    )


def _text_rows(source: Source, codec: str, errors: str, delimiter: str) -> Iterator[NumberedRow]:
    with io.TextIOWrapper(source.open(), codec, errors, newline="") as file:
        # An open quotation mark swallows all that follows, the end marker included.
        lines = chain((line.replace("\0", "").strip("\ufeff\x1a") for line in file), [_END])
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        for number in count(1):
            line = reader.line_num + 1
            try:
                cells = next(reader)
            except csv.Error as error:
                raise InputError(
                    Message(
                        "{file}, line {line}: {cause}. Check its quotation marks.",
                        file=source.name,
                        line=line,
                        cause=str(error),
                    )
                ) from None
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise InputError(
                    Message(
                        "{file}, line {line}: a quotation mark is never closed. Close it.",
                        file=source.name,
                        line=line,
                    )
                )
            yield number, cells


def _worksheets(source: Source, kind: str) -> list[Reading]:
    if kind != "XLS" and unpacked_bytes(source, kind) > MOST_UNPACKED_BYTES:
        raise InputError(
            Message(
                "{file} unpacks to over the limit of {most} MB. Split it.",
                file=source.name,
                most=MOST_UNPACKED_BYTES >> 20,
            )
        )
    # Each reader is imported only when it is needed.
    sheets: Sequence[_Sheet] = import_module(f"expert.sheets.{kind.lower()}").sheets(source)
    # Titles and notes count too, so the exact count is made later.
    for shape in (sheet.shape for sheet in sheets if not sheet.shape.is_hidden):
        if shape.filled_rows > 2 * MOST_ROWS or shape.last_row > _LAST_ROW_OF_A_SHEET:
            raise too_many_rows(source)
    return [
        Reading(
            sheet.rows,
            Message("sheet '{name}'", name=sheet.name),
            sheet=sheet.name,
            sheet_is_hidden=sheet.shape.is_hidden,
            hidden=sheet.shape.hidden,
            comments=sheet.shape.comments,
        )
        for sheet in sheets
    ]
