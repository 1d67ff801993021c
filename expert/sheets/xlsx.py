"""The cells of an XLSX file, with their number formats."""

import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import repeat
from typing import IO, Any
from xml.etree import ElementTree

import openpyxl
from openpyxl.utils import column_index_from_string

from expert.sheets.cells import Cell, Formatted
from expert.sheets.grid import NumberedRow, Shape, reading_workbook
from expert.sheets.source import Source

_CHUNK = 1 << 20
_ROW = re.compile(rb"<(?:\w+:)?row\b")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is|f)[ >]")
_NUMBER = re.compile(rb"[^>]*\br=.(\d+)")
_HIDDEN = re.compile(rb"[^>]*\bhidden=.(?:1|true)")
_MERGED = re.compile(rb"mergeCell ref=.([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")
_NOT_CALCULATED = re.compile(rb"</f>\s*(?:<v\s*/>|<v></v>|</c>)")

# It warns of every feature that it drops. Set once, since filters are not safe in threads.
warnings.filterwarnings("ignore", module="openpyxl")


class Sheet:
    """openpyxl drops hidden rows and merged cells when it streams, so the XML is scanned too."""

    def __init__(self, source: Source, name: str, xml: IO[bytes]) -> None:
        self._source, self.name, self.shape, self._uncalculated = source, name, Shape(), False
        number = 0
        for row in _row_texts(xml):
            found = _NUMBER.match(row)
            number = int(found[1]) if found else number + 1
            if _VALUE.search(row):
                self.shape.filled_rows += 1
                self.shape.last_row = number
                self.shape.hidden.update([number] if _HIDDEN.match(row) else ())
                self._uncalculated |= bool(_NOT_CALCULATED.search(row))
            for column, first, last in _MERGED.findall(row):
                at = column_index_from_string(column.decode()) - 1
                self.shape.merge(int(first), at, int(last))

    def rows(self) -> Iterator[NumberedRow]:
        return self.shape.unmerged(self._stored_rows())

    def _stored_rows(self) -> Iterator[NumberedRow]:
        with ExitStack() as stack:
            values = stack.enter_context(self._opened(formulas=False))
            # A formula that was never calculated has no value. Its text beats an empty cell.
            written = (
                stack.enter_context(self._opened(formulas=True))
                if self._uncalculated
                else repeat(())
            )
            numbers = range(1, self.shape.last_row + 1)
            for number, row, formulas in zip(numbers, values, written, strict=False):
                cells = [_cell(cell) for cell in row]
                for at, cell in enumerate(formulas):
                    if cells[at] == "" and cell.data_type == "f" and row[at].data_type != "str":
                        cells[at] = str(cell.value)
                yield number, cells

    @contextmanager
    def _opened(self, formulas: bool) -> Iterator[Iterator[Any]]:
        with reading_workbook(self._source, "XLSX"), self._source.open() as file:
            book: Any = openpyxl.load_workbook(
                file, read_only=True, data_only=not formulas, keep_links=False
            )
            book[self.name].reset_dimensions()
            yield book[self.name].iter_rows()


def _row_texts(xml: IO[bytes]) -> Iterator[bytes]:
    """The XML from each row's opening to the next; the last one runs to the end of the sheet."""
    rest, begun = b"", False
    for chunk in iter(partial(xml.read, _CHUNK), b""):
        *rows, rest = _ROW.split(rest + chunk)
        yield from rows[not begun :]
        begun |= bool(rows)
    yield from [rest] * begun


def _cell(cell: Any) -> Cell:
    if cell.value is None:
        return ""
    if isinstance(cell.value, str | bool) or cell.number_format in ("General", None):
        return cell.value
    return Formatted(cell.value, cell.number_format)


def sheets(source: Source) -> list[Sheet]:
    """The visible worksheets."""
    with reading_workbook(source, "XLSX"), source.open() as file, zipfile.ZipFile(file) as archive:
        book = _parts(archive, "", "officeDocument").popitem()[1]
        parts, found = _parts(archive, book, "worksheet"), []
        for entry in ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet"):
            link = next(value for key, value in entry.items() if key.endswith("}id"))
            if link in parts and entry.get("state", "visible") == "visible":
                with archive.open(parts[link]) as xml:
                    found.append(Sheet(source, entry.attrib["name"], xml))
                for part in _parts(archive, parts[link], "comments").values():
                    comments = ElementTree.fromstring(archive.read(part)).iterfind(".//{*}comment")
                    found[-1].shape.comments += [comment.get("ref", "") for comment in comments]
        return found


def _parts(archive: zipfile.ZipFile, owner: str, kind: str) -> dict[str, str]:
    """The parts of one kind to which a part of the package refers, by the link's id."""
    folder, name = posixpath.split(owner)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    links = ElementTree.fromstring(archive.read(listing)) if listing in archive.namelist() else ()
    return {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip(
            "/"
        )
        for link in links
        if link.attrib["Type"].endswith(f"/{kind}")
    }
