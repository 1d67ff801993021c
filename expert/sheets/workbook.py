"""The cells of an XLSX file as the spreadsheet shows them."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any

from expert.core.errors import InputError
from expert.core.values import is_number

_CHUNK, _OVERLAP = 1 << 20, 200
_MOST_MERGES = 100_000
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_NOT_CALCULATED = re.compile(rb"</f>\s*(?:<v\s*/>|<v></v>|</c>)")


@dataclass
class _Scan:
    """What a streaming reader would miss, or find too late."""

    rows: int = 0
    uncalculated: bool = False
    # By first row: the columns that are merged downwards from it, and their last rows.
    merges: dict[int, dict[str, int]] = field(default_factory=dict)


@contextmanager
def _opened(path: Path, formulas: bool = False) -> Iterator[Any]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        with path.open("rb") as file:
            yield openpyxl.load_workbook(
                file, read_only=True, data_only=not formulas, keep_links=False
            )
    except InputError:
        raise
    except Exception as error:  # A damaged workbook raises errors of every kind.
        raise _damaged(path, error) from None


def _damaged(path: Path, error: Exception) -> InputError:
    return InputError(
        f"{path} is not a readable XLSX file ({error}). Save it again, as .xlsx or CSV."
    )


def unpacked_bytes(path: Path) -> int:
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise _damaged(path, error) from None


def _scan(sheet: Any) -> _Scan:
    scan, tail = _Scan(), b""
    # openpyxl has no public way to the XML, and drops merged ranges when it streams.
    with sheet._get_source() as source:
        for chunk in iter(partial(source.read, _CHUNK), b""):
            scan.rows += chunk.count(b"</row>")
            scan.uncalculated |= bool(_NOT_CALCULATED.search(tail + chunk))
            for column, first, last in _MERGED.findall(tail + chunk)[
                : _MOST_MERGES - len(scan.merges)
            ]:
                scan.merges.setdefault(int(first), {})[column.decode()] = int(last)
            tail = chunk[-_OVERLAP:]
    return scan


def sheet_sizes(path: Path) -> dict[str, int]:
    """The visible sheets, and how many rows each stores."""
    with _opened(path) as book:
        return {s.title: _scan(s).rows for s in book.worksheets if s.sheet_state == "visible"}


def _stored_rows(book: Any, name: str) -> Iterator[Any]:
    sheet = book[name]
    sheet.reset_dimensions()
    rows: Iterator[Any] = sheet.iter_rows()
    return rows


def sheet_rows(path: Path, name: str, last_row: int) -> Iterator[tuple[int, list[Any]]]:
    from openpyxl.utils import column_index_from_string

    with ExitStack() as stack:
        book = stack.enter_context(_opened(path))
        scan = _scan(book[name])
        # A formula that was never calculated has no value. Its text is better than an empty cell.
        written = (
            _stored_rows(stack.enter_context(_opened(path, True)), name)
            if scan.uncalculated
            else repeat(())
        )
        merged: dict[int, tuple[int, Any]] = {}
        for number, row, formulas in zip(
            range(1, last_row), _stored_rows(book, name), written, strict=False
        ):
            cells = [_shown(cell) for cell in row]
            for at, cell in enumerate(formulas):
                if row[at].value is None and cell.data_type == "f" and row[at].data_type != "str":
                    cells[at] = str(cell.value)
            merged = {at: entry for at, entry in merged.items() if entry[0] >= number}
            for at, (_, value) in merged.items() if any(cell != "" for cell in cells) else ():
                cells += [""] * (at + 1 - len(cells))
                cells[at] = value
            for letter, last in scan.merges.get(number, {}).items():
                if (at := column_index_from_string(letter) - 1) < len(cells):
                    merged[at] = (last, cells[at])
            yield number, cells


def _shown(cell: Any) -> Any:
    """A cell that shows 5 % holds 0.05, and one that shows 86 °F holds just 86."""
    if not is_number(cell.value):
        return "" if cell.value is None else cell.value
    pattern = (cell.number_format or "").partition(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", pattern):
        return f"{cell.value * 100:.10g} %"
    suffix = re.search(r'[0#]((?:"[^"]*"|\\.|[ °])+)$', pattern)
    unit = re.sub(r'["\\]', "", suffix[1]).strip() if suffix else ""
    return f"{cell.value:.12g} {unit}" if re.search("[A-Za-z°%]", unit) else cell.value
