"""The process that turns a PDF's text, tables and filled fields into lines."""

import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from itertools import islice, pairwise
from typing import Any, NamedTuple

import msgspec
import pdfplumber
from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import resolve1
from pdfminer.utils import decode_text
from pdfplumber.page import Page

from expert.core.limits import PAGES, QUESTION_CHARACTERS, UNPACKED_BYTES
from expert.reading.documents.document import table_text
from expert.reading.documents.pdf import Pages

# In heights of a line: a gap that parts two cells, and one that parts two paragraphs.
_CELL_GAP, _PARAGRAPH_GAP = 1.2, 0.7
_MOST_MEMORY = 2 << 30
_DEEPEST_FIELD = 8
# A scan may carry a stamp or a page number as text.
_FEWEST_WORDS = 4


class _Word(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    text: str
    # Of a field: its own name, which serves where nothing is printed beside it.
    label: str = ""

    def is_in(self, box: tuple[float, ...]) -> bool:
        across, down = (self.left + self.right) / 2, (self.top + self.bottom) / 2
        return box[0] <= across < box[2] and box[1] <= down < box[3]


def _read(content: bytes) -> Pages:
    if fault := _hindrance(content):
        return Pages(fault=fault)
    texts, scanned = [], []
    with pdfplumber.open(BytesIO(content)) as pdf:
        for page in pdf.pages:
            texts.append(_page_text(page))
            if page.images and len(texts[-1].split()) < _FEWEST_WORDS:
                scanned.append(page.page_number)
            if sum(map(len, texts)) > QUESTION_CHARACTERS:
                break
            page.close()
    text = "\n\n".join(texts).strip()
    if len(scanned) == len(texts) or not text or "(cid:" in text[:20]:
        return Pages(fault="no text")
    return Pages(text, scanned)


def _hindrance(content: bytes) -> str:
    left = UNPACKED_BYTES
    for found in re.finditer(rb"stream\r?\n(?=x)", content):
        with suppress(zlib.error):
            end = content.find(b"endstream", found.end())
            left -= len(zlib.decompressobj().decompress(content[found.end() : end], left + 1))
        if left < 0:
            return "too large"
    try:
        pages = PDFPage.create_pages(PDFDocument(PDFParser(BytesIO(content))))
    except PDFEncryptionError:
        return "locked"
    return "too long" if next(islice(pages, PAGES, None), None) else ""


def _page_text(page: Page) -> str:
    words = [
        _Word(word["x0"], word["top"], word["x1"], word["bottom"], word["text"])
        for word in page.dedupe_chars().extract_words()
    ]
    words += _fields(page)
    blocks = []
    for table in (table for table in page.find_tables() if table.rows[1:]):
        rows = [
            [_lines_text([w for w in words if box and w.is_in(box)], False) for box in row.cells]
            for row in table.rows
        ]
        inside = {w for w in words for box in table.cells if w.is_in(box)}
        words = [word for word in words if word not in inside]
        left, top, right, _ = table.bbox
        blocks.append(_Word(left, top, right, top + 1, f"\n{table_text(rows)}\n"))
    return _lines_text(words + blocks)


def _fields(page: Page) -> Iterator[_Word]:
    for annotation in (page.page_obj.annots and resolve1(page.page_obj.annots)) or ():
        field = resolve1(annotation)
        kind, value = (_inherited(field, key) for key in ("FT", "V"))
        if kind == "Btn":
            value = "☐" if (_inherited(field, "AS") or value or "Off") == "Off" else "☒"
        if kind in ("Tx", "Ch", "Btn") and value.strip():
            left, low, right, high = map(resolve1, resolve1(field["Rect"]))
            top, bottom = sorted((page.height - high, page.height - low))
            label = _inherited(field, "TU") or _inherited(field, "T")
            yield _Word(left, top, right, bottom, " ".join(value.split()), label)


def _inherited(field: Any, key: str) -> str:
    for _ in range(_DEEPEST_FIELD):
        if not isinstance(field, dict):
            break
        if key in field:
            value = resolve1(field[key])
            values = value if isinstance(value, list) else [value]
            return ", ".join(
                decode_text(v) if isinstance(v, bytes) else str(getattr(v, "name", ""))
                for v in values
            )
        field = resolve1(field.get("Parent"))
    return ""


def _lines_text(words: list[_Word], name_fields: bool = True) -> str:
    lines: list[list[_Word]] = []
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        first = lines[-1][0] if lines else None
        if first and any(
            a.top <= (b.top + b.bottom) / 2 <= a.bottom for a, b in ((first, word), (word, first))
        ):
            lines[-1].append(word)
        else:
            lines.append([word])
    text, bottom = "", 0.0
    for line in lines:
        height = min(word.bottom - word.top for word in line)
        gap = min(word.top for word in line) - bottom
        text += "\n\n" if gap > _PARAGRAPH_GAP * height else "\n"
        text += _line_text(sorted(line), height, name_fields)
        bottom = max(word.bottom for word in line)
    return text.strip()


def _line_text(line: list[_Word], height: float, name_fields: bool) -> str:
    first, ticked = line[0], line[0].text in "☐☒"
    unnamed = name_fields and first.label and not (ticked and line[1:])
    text = f"{first.label}: {first.text}" if unnamed else first.text
    for before, word in pairwise(line):
        if word.label and not before.label and word.text not in "☐☒":
            text = text.rstrip(":") + ": "
        else:
            # A list's "1." or bullet is no cell, and nor is the unit behind a field.
            joins = before.label or (before is first and not before.text[2:])
            text += " " if joins or word.left - before.right < _CELL_GAP * height else "\t"
        text += word.text
    return text


def main() -> None:
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    sys.stdout.buffer.write(msgspec.json.encode(_read(sys.stdin.buffer.read())))


if __name__ == "__main__":
    main()
