"""A first pass over a survey: its tables, the rows that are no data, and what its columns hold."""

import re
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.words import plain
from expert.reading.quantities.digits import DecimalMark, decimal_mark_in
from expert.sheets import files
from expert.sheets.cells import Cell, figure_in, is_empty, is_figure, shown
from expert.sheets.columns import Column, Table
from expert.sheets.grid import NumberedRow
from expert.sheets.header import CONVINCING, MOST_ROWS_BELOW, HeaderFinder
from expert.sheets.header_words import header_words
from expert.sheets.source import Source
from expert.sheets.words import sheet_words

_MOST_TABLES = 200
_MOST_NOTES = 60
_CELLS_KEPT = 20
_MOST_PATTERNS = 5000
_LONGEST_TOTAL = 5
# "P2" or "M-105", as opposed to "Hall 2".
_TAG = re.compile(r"[A-Z]{1,4}[-_./]?\d[\w./-]{0,10}")
_FIGURE = re.compile(r"\s*[-−+]?(\d[\d.,]*)\s*(\D{0,12})")
_SUM = re.compile(r"=\s*(?:SUM|SUMME|SUBTOTAL|TEILERGEBNIS)\(", re.IGNORECASE)


@dataclass
class Content:
    """What one column of one table holds."""

    # The units beside its figures, "" for none; and the cells that are a unit and nothing else.
    units: Counter[str] = field(default_factory=Counter)
    lone_units: Counter[str] = field(default_factory=Counter)
    filled: int = 0
    first_cells: list[str] = field(default_factory=list)
    largest: float = 0
    starred: bool = False


@dataclass
class Skipped:
    number: int
    kind: str
    text: str


class Outline:
    def __init__(
        self,
        knowledge: Knowledge,
        source: Source,
        reading: files.Reading,
        first: Table,
        finder: HeaderFinder,
    ) -> None:
        self._knowledge, self._source, self._reading = knowledge, source, reading
        self._finder, self._headers = finder, header_words(knowledge)
        self._words = sheet_words(knowledge)
        self.tables, self.contents = [first], [[Content() for _ in first.columns]]
        self.skipped: dict[int, Skipped] = {}
        self.size = 0
        self.hidden: list[int] = []
        self.marks: set[DecimalMark] = set()
        # The topics that rows name; None stands for rows that name none.
        self.topics: set[str | None] = set()
        # Each table's position, with the columns that some row of it fills.
        self.filled_columns: set[tuple[int, tuple[int, ...]]] = set()
        self.titles: list[str] = []
        self._pending: list[str] = []
        self._walk()

    def _walk(self) -> None:
        first, above = self.tables[0], None
        for row, below in _with_following(self._reading.filled_rows()):
            number, cells = row
            if number < first.row:
                self.titles.append(_text(cells))
            elif number > self.tables[-1].last_row and (
                self._reading.turned or not self._opens_table(above, row, below)
            ):
                self._take(number, cells)
            above = row if number in self.skipped else None
        # Footnotes speak of all that stands above them.
        self.titles += self._pending

    def _opens_table(
        self, above: NumberedRow | None, row: NumberedRow, below: list[NumberedRow]
    ) -> bool:
        table, (number, cells) = self.tables[-1], row
        if any(map(self._finder.is_datum, cells)):
            return False
        texts = [shown(cell).strip() for cell in cells]
        if self._is_units_row(table, texts):
            self.skipped[number] = Skipped(number, "units", _text(cells))
            columns = [
                replace(column, unit=text.strip("()[] "))
                if text and column.uses
                else replace(column)
                for column, text in zip(
                    table.columns, texts + [""] * len(table.columns), strict=False
                )
            ]
            return self._add(Table(columns, number, number))
        if not self._is_header(table, texts):
            return False
        if above and self.skipped[above[0]].kind == "units" and table.row == above[0]:
            del self.tables[-1], self.contents[-1]
        new = self._finder.table_at(above, row, below, self._reading)
        self.skipped.pop(new.row, None)
        return self._add(new)

    def _add(self, table: Table) -> bool:
        """A header that is repeated on each page opens no new table."""
        last = self.tables[-1]
        if [(c.header, c.unit) for c in table.columns] == [
            (c.header, c.unit) for c in last.columns
        ] and not self._pending:
            self.skipped |= {
                n: Skipped(n, "header", "") for n in range(table.row, table.last_row + 1)
            }
            return True
        if len(self.tables) >= _MOST_TABLES:
            raise InputError(
                Message(
                    "{file} has over {most} different tables. Split it.",
                    file=self._source.name,
                    most=_MOST_TABLES,
                )
            )
        table.notes, self._pending = self._pending, []
        self.tables.append(table)
        self.contents.append([Content() for _ in table.columns])
        return True

    def _is_units_row(self, table: Table, texts: list[str]) -> bool:
        filled = [
            (column, text) for column, text in zip(table.columns, texts, strict=False) if text
        ]
        return len(texts) <= len(table.columns) and all(
            any(self._headers.fits(text, spec) for spec in column.specs) for column, text in filled
        )

    def _is_header(self, table: Table, texts: list[str]) -> bool:
        if [plain(text) for text in texts] == [plain(c.header) for c in table.columns]:
            return True
        # "Wet" and "ambient" are names of inputs, but values too.
        for text, column in zip(texts, table.columns, strict=False):
            key = plain(text[:80])
            if key != column.key and self._finder.takes(column, key):
                return False
        named = [text for text in texts if self._headers.column(text).is_read]
        return len(named) >= max(2, min(CONVINCING, table.score - 1))

    def _take(self, number: int, cells: list[Cell]) -> None:
        table = self.tables[-1]
        if number in self.skipped:
            return
        if kind := self._no_data(table, cells):
            self.skipped[number] = Skipped(number, kind, _text(cells))
            self._pending += [_text(cells)] * (kind == "note" and len(self._pending) < _MOST_NOTES)
            return
        if self._pending:
            self._begin_section(number)
        self.size += 1
        if self.size > files.MOST_ROWS:
            raise files.too_many_rows(self._source)
        if number in self._reading.hidden and not self._reading.turned:
            self.hidden.append(number)
        self._count(cells)

    def _begin_section(self, number: int) -> None:
        """The rows under a note are a table of their own, since the note may speak of them."""
        table = self.tables[-1]
        if len(self.tables) < _MOST_TABLES // 2:
            columns = [replace(column) for column in table.columns]
            self.tables.append(
                Table(columns, number - 1, number - 1, self._pending, section_of=table)
            )
            self.contents.append(self.contents[-1])
        else:
            self.titles += self._pending[: max(_MOST_NOTES - len(self.titles), 0)]
        self._pending = []

    def _no_data(self, table: Table, cells: list[Cell]) -> str:
        filled = [(at, cell) for at, cell in enumerate(cells) if not is_empty(cell)]
        if not any(char.isalnum() for _, cell in filled for char in shown(cell)):
            return "note"
        sums = [cell for _, cell in filled if isinstance(cell, str) and _SUM.match(cell)]
        if len(sums) == len(filled):
            return "total"
        columns = dict(enumerate(table.columns))
        read = [(columns[at], cell) for at, cell in filled if at in columns and columns[at].is_read]
        if len(read) == sum(column.is_read for column in table.columns) and not sums:
            return ""
        if self._is_total_row(table, [cell for _, cell in filled], read):
            return "total"
        if any(column.role in ("topic", "question") for column, _ in read if len(filled) > 1):
            return ""
        if self._reading.turned:
            return "" if read else "note"
        if not read:
            described = any(columns[at].role == "description" for at, _ in filled if at in columns)
            is_tag = len(filled) == 1 and _TAG.fullmatch(shown(filled[0][1]).strip())
            return "" if is_tag or (described and len(filled) > 1) else "note"
        (column, cell), *others = read
        if others or len(filled) > 1 or is_figure(cell) or column.role == "question":
            return ""
        return "" if self._finder.takes(column, plain(shown(cell)[:80])) else "note"

    def _is_total_row(
        self, table: Table, filled: list[Cell], read: list[tuple[Column, Cell]]
    ) -> bool:
        """A "total feed pump" with all its figures is none."""
        labels = [shown(cell) for cell in filled if not _is_sum(cell)][:2]
        totals = [label for label in labels if self._is_total(label)]
        if not totals or not all(_is_sum(cell) or shown(cell) in totals for _, cell in read):
            return False
        figures = sum(any(spec.unit for spec in column.specs) for column in table.columns)
        complete = 1 < figures <= sum(is_figure(cell) for _, cell in read)
        return not complete or plain(totals[0]).strip(": ") in self._words["total"]

    def _is_total(self, text: str) -> bool:
        words = plain(text[:80]).strip(": ").split()
        ends = {*words[:1], *words[-1:], " ".join(words[:2])}
        return len(words) <= _LONGEST_TOTAL and bool(ends & self._words["total"])

    def _count(self, cells: list[Cell]) -> None:
        topic = None
        for column, content, cell in zip(
            self.tables[-1].columns, self.contents[-1], cells, strict=False
        ):
            if is_empty(cell):
                continue
            content.filled += 1
            if content.filled <= _CELLS_KEPT:
                content.first_cells.append(shown(cell)[:80])
            if column.role == "topic":
                topic = self._knowledge.find_topic(shown(cell).strip()[:40])
            elif column.uses or is_figure(cell):
                self._count_figure(content, cell, is_read=column.is_read)
            if isinstance(cell, str) and len(cell) < 20 and self._headers.symbols(cell):
                content.lone_units[cell.strip()] += 1
        self.topics.add(topic.name if topic else None)
        if len(self.filled_columns) < _MOST_PATTERNS:
            own = cells[: len(self.tables[-1].columns)]
            filled = tuple(at for at, cell in enumerate(own) if not is_empty(cell))
            self.filled_columns.add((len(self.tables) - 1, filled))

    def _count_figure(self, content: Content, cell: Cell, is_read: bool) -> None:
        figure = figure_in(cell)
        if isinstance(cell, str):
            content.starred |= "*" in cell
            if is_read and ("," in cell or "." in cell):
                self.marks.add(decimal_mark_in(cell))
            if found := _FIGURE.fullmatch(cell):
                digits = re.match(r"\d+([.,]\d+)?", found[1])
                figure = float(digits[0].replace(",", ".")) if digits else 0, found[2].strip()
        if figure:
            content.largest = max(content.largest, figure[0])
            content.units[figure[1] if self._headers.symbols(figure[1]) else ""] += 1


def _is_sum(cell: Cell) -> bool:
    """Whether it could be a total's: a figure, or a formula that has no value or failed."""
    return is_figure(cell) or shown(cell).startswith(("=", "#"))


def _with_following(rows: Iterator[NumberedRow]) -> Iterator[tuple[NumberedRow, list[NumberedRow]]]:
    window = deque(islice(rows, MOST_ROWS_BELOW))
    for row in rows:
        window.append(row)
        yield window.popleft(), list(window)
    while window:
        yield window.popleft(), list(window)


def _text(cells: list[Cell]) -> str:
    return " ".join(shown(cell).strip() for cell in cells if not is_empty(cell))[:500]
