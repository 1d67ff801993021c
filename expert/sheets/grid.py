"""What every reader of a workbook has in common."""

import datetime
import math
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.sheets.cells import Cell, Formatted, is_empty
from expert.sheets.source import Source

# A row's number as the spreadsheet shows it, and its cells.
NumberedRow: TypeAlias = tuple[int, list[Cell]]
MOST_MERGES = 100_000
LAST_COLUMN = 1 << 14


@dataclass
class Shape:
    """What a sheet has besides its values."""

    is_hidden: bool = False
    filled_rows: int = 0
    last_row: int = 0
    hidden: set[int] = field(default_factory=set)
    # The addresses of cells that have a comment.
    comments: list[str] = field(default_factory=list)
    # By first row: the columns that are merged downwards from it, and their last rows.
    merges: dict[int, dict[int, int]] = field(default_factory=dict)

    def merge(self, row: int, column: int, last_row: int) -> None:
        if last_row > row and len(self.merges) < MOST_MERGES:
            self.merges.setdefault(row, {})[column] = last_row

    def unmerged(self, rows: Iterable[NumberedRow]) -> Iterator[NumberedRow]:
        """The rows, with a merged cell's value in each row that it spans."""
        merged: dict[int, tuple[int, Cell]] = {}
        for number, cells in rows:
            merged = {at: entry for at, entry in merged.items() if entry[0] >= number}
            for at, (_, value) in merged.items() if not all(map(is_empty, cells)) else ():
                cells += [""] * (at + 1 - len(cells))
                cells[at] = value
            for at, last in self.merges.get(number, {}).items():
                if at < len(cells):
                    merged[at] = (last, cells[at])
            yield number, cells


@lru_cache(maxsize=512)
def _kind_of_moment(pattern: str) -> str:
    from openpyxl.styles.numbers import is_date_format, is_timedelta_format

    return "span" if is_timedelta_format(pattern) else "date" * is_date_format(pattern)


def number_cell(number: float, pattern: str = "", epoch: datetime.datetime | None = None) -> Cell:
    """A stored number as what its format makes of it. Dates count days from the epoch."""
    if not math.isfinite(number):
        return "#NUM!"
    value = int(number) if number.is_integer() and abs(number) < 1e15 else number
    if pattern in ("General", "", None):
        return value
    if epoch and (kind := _kind_of_moment(pattern)):
        from openpyxl.utils.datetime import from_excel

        try:
            return Formatted(from_excel(number, epoch, kind == "span"), pattern)
        except (OverflowError, ValueError):
            return "#VALUE!"
    return Formatted(value, pattern)


@contextmanager
def reading_workbook(source: Source, kind: str) -> Iterator[None]:
    """A damaged workbook raises errors of every kind."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(_unreadable(source.name, kind, str(error)), "bad-file") from None


def _unreadable(file: str, kind: str, cause: str) -> str:
    if kind == "XLS":
        return Message(
            "{file} is not a readable XLS file: it may be damaged, too old or encrypted ({cause}). "
            "Save it again, as .xlsx or CSV.",
            file=file,
            cause=cause,
        )
    return Message(
        "{file} is not a readable {kind} file ({cause}). Save it again, as .xlsx or CSV.",
        file=file,
        kind=kind,
        cause=cause,
    )


def unpacked_bytes(source: Source, kind: str) -> int:
    with reading_workbook(source, kind), source.open() as file, zipfile.ZipFile(file) as archive:
        return sum(member.file_size for member in archive.infolist())
