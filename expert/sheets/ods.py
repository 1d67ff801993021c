"""The cells of an ODS file, as they are shown.

Readers that fill a grid take gigabytes for one stray cell far down, so only what is filled is kept.
"""

import datetime
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree import ElementTree

from expert.sheets.cells import Cell, Formatted, column_letter
from expert.sheets.grid import LAST_COLUMN, NumberedRow, Shape, number_cell, reading_workbook
from expert.sheets.source import Source

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("table", "office", "text", "style")
)
_SHOWN = re.compile(r"(?P<before>\D*?)[-−]?(?P<digits>\d(?:[\d.,\s]*\d)?)(?P<after>.*)", re.DOTALL)
_DURATION = re.compile(r"PT(\d{1,9})H(\d{1,9})M(\d{1,9}(?:\.\d+)?)S")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_MOST_REPEATS = 1000


class _Run(NamedTuple):
    """Equal cells side by side."""

    columns: range
    cell: Cell


@dataclass
class Sheet:
    name: str
    shape: Shape
    # Equal rows one below the other, by their numbers.
    filled: list[tuple[range, list[_Run]]] = field(default_factory=list)

    def rows(self) -> Iterator[NumberedRow]:
        return self.shape.unmerged(
            (number, _laid_out(runs)) for numbers, runs in self.filled for number in numbers
        )

    def add(self, numbers: range, row: ElementTree.Element) -> None:
        runs, start, shape = list[_Run](), 0, self.shape
        for node in row:
            end = min(start + int(node.get(f"{_TABLE}number-columns-repeated", 1)), LAST_COLUMN)
            if (cell := _cell(node)) != "":
                runs.append(_Run(range(start, end), cell))
            if node.find(f"{_OFFICE}annotation") is not None:
                shape.comments.append(f"{column_letter(start)}{numbers.start}")
            spanned = int(node.get(f"{_TABLE}number-rows-spanned", 1))
            shape.merge(numbers.start, start, numbers.start + spanned - 1)
            start = end
        if runs:
            self.filled.append((numbers, runs))
            shape.filled_rows += len(numbers)
            shape.last_row = numbers.stop - 1
            if row.get(f"{_TABLE}visibility", "visible") != "visible":
                shape.hidden.update(numbers[:_MOST_REPEATS])


def _laid_out(runs: list[_Run]) -> list[Cell]:
    cells: list[Cell] = []
    for columns, cell in runs:
        cells += [""] * (columns.start - len(cells)) + [cell] * len(columns)
    return cells


def sheets(source: Source) -> list[Sheet]:
    with reading_workbook(source, "ODS"), source.open() as file, zipfile.ZipFile(file) as archive:
        found, hiding, number = list[Sheet](), set[str](), 1
        for event, node in ElementTree.iterparse(archive.open("content.xml"), ("start", "end")):
            if event == "end" and node.tag == f"{_STYLE}style":
                if any(part.get(f"{_TABLE}display") == "false" for part in node):
                    hiding.add(node.get(f"{_STYLE}name"))
            elif event == "start" and node.tag == f"{_TABLE}table":
                shape, number = Shape(is_hidden=node.get(f"{_TABLE}style-name") in hiding), 1
                found.append(Sheet(node.attrib[f"{_TABLE}name"], shape))
            elif event == "end" and node.tag == f"{_TABLE}table-row":
                repeats = int(node.get(f"{_TABLE}number-rows-repeated", 1))
                found[-1].add(range(number, number + repeats), node)
                number += repeats
                node.clear()
        return found


def _text(node: ElementTree.Element) -> str:
    own = _SPACES.get(node.tag, "") * min(int(node.get(f"{_TEXT}c", 1)), _MOST_REPEATS)
    return own + (node.text or "") + "".join(_text(part) + (part.tail or "") for part in node)


def _cell(node: ElementTree.Element) -> Cell:
    text = "\n".join(map(_text, node.iterfind(f"{_TEXT}p")))
    kind = node.get(f"{_OFFICE}value-type")
    if "error" in node.attrib.values() or re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", text):
        return text
    if kind == "boolean":
        return node.get(f"{_OFFICE}boolean-value", "").lower() == "true"
    with suppress(KeyError, ValueError):
        if kind in ("float", "percentage", "currency"):
            shown = _SHOWN.fullmatch(text or "0")
            pattern = _pattern(shown, kind == "percentage") if shown else "General"
            number = number_cell(float(node.attrib[f"{_OFFICE}value"]))
            return number if pattern == "General" else Formatted(number, pattern)
        if kind == "date":
            moment = datetime.datetime.fromisoformat(node.attrib[f"{_OFFICE}date-value"])
            return moment if moment.time() != datetime.time() else moment.date()
    if found := _DURATION.fullmatch(node.get(f"{_OFFICE}time-value", "")):
        hours, minutes, seconds = map(float, found.groups())
        span = datetime.timedelta(hours=hours, minutes=minutes, seconds=seconds)
        return span if span.days else (datetime.datetime.min + span).time()
    # A formula that was never calculated has no value. Its text beats an empty cell.
    formula = node.get(f"{_TABLE}formula", "") if kind is None and not len(node) else ""
    return text or node.get(f"{_OFFICE}string-value") or formula[formula.find("=") :]


def _pattern(shown: re.Match[str], percent: bool) -> str:
    """A number format that shows the words and leading zeros which the file has stored."""
    before, digits, after = (text.replace('"', "″") for text in shown.groups())
    whole, _, decimals = digits.replace(",", ".").partition(".")
    zeros = "0" * len(digits) if re.fullmatch(r"0\d+", digits) else "General"
    # Three digits after a mark may be thousands.
    if whole.isdecimal() and decimals.isdecimal() and (len(decimals) != 3 or percent):
        zeros = f"0.{'0' * len(decimals)}"
    if percent:
        return f"{zeros.replace('General', '0')}{after.replace('%', '')}%"
    return (before and f'"{before}"') + zeros + (after and f'"{after}"')
