"""The cells of an XLSX file, with their number formats.

openpyxl refuses a whole workbook for a style that it does not expect or for the Strict namespaces,
and drops hidden rows and merged cells when it streams. So its helpers are used, and not its reader.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_ISO8601

from expert.sheets.cells import Cell, Formatted
from expert.sheets.grid import NumberedRow, Shape, number_cell, reading_workbook
from expert.sheets.source import Source

_CHUNK = 1 << 20
_ROW = re.compile(rb"<(?:\w+:)?row\b")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is|f)[ >]")
_NUMBER = re.compile(rb"[^>]*\br=.(\d+)")
_HIDDEN = re.compile(rb"[^>]*\bhidden=.(?:1|true)")
_MERGED = re.compile(rb"mergeCell ref=.([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")
# How a character that XML cannot hold is stored.
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")


class _Book:
    """What the sheets share."""

    def __init__(self, source: Source, archive: zipfile.ZipFile) -> None:
        self.source = source
        self.part = _parts(archive, "", "officeDocument").popitem()[1]
        self.root = fromstring(archive.read(self.part))
        from_1904 = any(node.get("date1904") in ("1", "true") for node in self.root)
        self._epoch = CALENDAR_MAC_1904 if from_1904 else CALENDAR_WINDOWS_1900
        self._strings: list[str] = []
        self._patterns: list[str] = []
        for part in _parts(archive, self.part, "sharedStrings").values():
            self._strings += map(_text, _elements(archive.open(part), "si"))
        for part in _parts(archive, self.part, "styles").values():
            styles = fromstring(archive.read(part))
            patterns = {str(key): pattern for key, pattern in BUILTIN_FORMATS.items()}
            for node in styles.iterfind("{*}numFmts/{*}numFmt"):
                patterns[node.attrib["numFmtId"]] = node.get("formatCode", "")
            self._patterns = [
                patterns.get(style.get("numFmtId", ""), "")
                for style in styles.iterfind("{*}cellXfs/{*}xf")
            ]

    def cell(self, node: Element) -> Cell:
        parts = {part.tag.rpartition("}")[2]: part for part in node}
        kind, stored = node.get("t", "n"), parts["v"].text if "v" in parts else None
        if "is" in parts:
            return _text(parts["is"])
        if not stored:
            # A formula that was never calculated has no value. Its text beats an empty cell.
            uncalculated = "f" in parts and not (kind == "str" and "v" in parts)
            return f"={parts['f'].text or '…'}" if uncalculated else ""
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return stored.strip() in ("1", "true")
        if kind not in ("n", "d"):
            return _unescaped(stored)
        style = int(node.get("s") or 0)
        pattern = self._patterns[style] if style < len(self._patterns) else ""
        if kind == "d":
            return Formatted(from_ISO8601(stored), pattern * (pattern != "General"))
        return number_cell(float(stored), pattern, self._epoch)


class Sheet:
    """Its shape is scanned first, which is quicker than parsing it."""

    def __init__(self, book: _Book, entry: Element, part: str, xml: IO[bytes]) -> None:
        self._book, self._part, self.name = book, part, _unescaped(entry.attrib["name"])
        self.shape = Shape(is_hidden=entry.get("state", "visible") != "visible")
        number = 0
        for row in _row_texts(xml):
            found = _NUMBER.match(row)
            number = int(found[1]) if found else number + 1
            if _VALUE.search(row):
                self.shape.filled_rows += 1
                self.shape.last_row = number
                self.shape.hidden.update([number] if _HIDDEN.match(row) else ())
            for column, first, last in _MERGED.findall(row):
                at = column_index_from_string(column.decode()) - 1
                self.shape.merge(int(first), at, int(last))

    def rows(self) -> Iterator[NumberedRow]:
        return self.shape.unmerged(self._stored_rows())

    def _stored_rows(self) -> Iterator[NumberedRow]:
        source, number = self._book.source, 0
        with (
            reading_workbook(source, "XLSX"),
            source.open() as file,
            zipfile.ZipFile(file) as archive,
        ):
            for row in _elements(archive.open(self._part), "row"):
                number = int(row.get("r") or number + 1)
                if number > self.shape.last_row:
                    return
                yield number, self._cells(row)

    def _cells(self, row: Element) -> list[Cell]:
        cells, column = list[Cell](), 0
        for node in row:
            letters = node.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if len(node) and (cell := self._book.cell(node)) != "":
                cells += [""] * (column - len(cells))
                cells[column - 1] = cell
        return cells


def _elements(xml: IO[bytes], name: str) -> Iterator[Element]:
    """Each of that name, in any namespace. It is emptied after its turn."""
    with xml:
        for _, node in iterparse(xml):
            if node.tag.rpartition("}")[2] == name:
                yield node
                node.clear()


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _text(item: Element) -> str:
    """Plain or in runs, and without its phonetic guide."""
    pieces = (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))
    return _unescaped("".join(piece.text or "" for piece in pieces))


def _row_texts(xml: IO[bytes]) -> Iterator[bytes]:
    """The XML from each row's opening to the next; the last one runs to the end of the sheet."""
    rest, begun = b"", False
    for chunk in iter(partial(xml.read, _CHUNK), b""):
        *rows, rest = _ROW.split(rest + chunk)
        yield from rows[not begun :]
        begun |= bool(rows)
    yield from [rest] * begun


def sheets(source: Source) -> list[Sheet]:
    with reading_workbook(source, "XLSX"), source.open() as file, zipfile.ZipFile(file) as archive:
        book = _Book(source, archive)
        parts, found = _parts(archive, book.part, "worksheet"), []
        for entry in book.root.iterfind(".//{*}sheet"):
            link = next((value for key, value in entry.items() if key.endswith("}id")), "")
            if link in parts:
                with archive.open(parts[link]) as xml:
                    found.append(Sheet(book, entry, parts[link], xml))
                for part in _parts(archive, parts[link], "comments").values():
                    comments = fromstring(archive.read(part)).iterfind(".//{*}comment")
                    found[-1].shape.comments += [comment.get("ref", "") for comment in comments]
        return found


def _parts(archive: zipfile.ZipFile, owner: str, kind: str) -> dict[str, str]:
    """The parts of one kind to which a part of the package refers, by the link's id."""
    folder, name = posixpath.split(owner)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    # The names of parts count in any case, and a link may lead nowhere.
    members = {member.lower(): member for member in archive.namelist()}
    links = fromstring(archive.read(members[listing.lower()])) if listing.lower() in members else ()
    targets = {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"]))
        for link in links
        if link.attrib["Type"].endswith(f"/{kind}")
    }
    found = {link: members.get(target.lstrip("/").lower()) for link, target in targets.items()}
    return {link: member for link, member in found.items() if member}
