"""A survey: its header, its way of writing numbers, and a request for each row."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from expert.errors import InputError
from expert.knowledge_base import Knowledge
from expert.model import Topic
from expert.reading.inputs import read_inputs
from expert.reading.numbers import DecimalMark, decimal_mark_in, fitting_unit
from expert.reading.question import read_question
from expert.reading.request import Request
from expert.sheets import files
from expert.sheets.columns import Column, Use, near_input, read_column
from expert.sheets.files import NumberedRow, Reading
from expert.words import did_you_mean, listed, plain, quoted

MOST_TITLE_ROWS = 30


def _filled(cell: Any) -> bool:
    return not isinstance(cell, str) or bool(cell.strip())


def _trimmed(cells: list[Any]) -> list[Any]:
    while cells and not _filled(cells[-1]):
        cells.pop()
    return cells


class Survey:
    def __init__(
        self, knowledge: Knowledge, path: Path, topic: str | None = None, sheet: str | None = None
    ):
        self._knowledge, self.path = knowledge, path
        self._default = knowledge.topic(topic) if topic else None
        self._topics = sorted(knowledge.topics.values(), key=lambda topic: len(topic.inputs))
        readings = files.readings_of(path)
        self._other_sheets = [reading.sheet for reading in readings if reading.sheet]
        if sheet:
            readings = [reading for reading in readings if reading.sheet == sheet]
            if not readings:
                raise InputError(
                    f"{path} has no sheet {quoted(sheet)}.{did_you_mean(sheet, self._other_sheets)}"
                )
        self.reading, self.header_row, self.columns = self._find_header(readings)
        if self._default and not any(column.role == "topic" for column in self.columns):
            self._topics = [self._default]
            self.columns = [
                read_column(knowledge, self._topics, at, c.header)
                for at, c in enumerate(self.columns)
            ]
        self.size = 0
        self.mark = self._survey()

    def _find_header(self, readings: list[Reading]) -> tuple[Reading, int, list[Column]]:
        """The earliest row, under any reading, that names the most inputs."""
        best: tuple[int, Reading, int, list[Column]] | None = None
        errors = []
        for reading in readings:
            try:
                rows = (row for row in reading.rows() if _trimmed(row[1]))
                for number, cells in islice(rows, MOST_TITLE_ROWS):
                    if len(cells) > files.MOST_COLUMNS:
                        raise InputError(
                            f"{self.path} has more than the limit of {files.MOST_COLUMNS} columns."
                        )
                    columns = [
                        read_column(self._knowledge, self._topics, *entry)
                        for entry in enumerate(cells)
                    ]
                    score = sum(2 if column.role else column.is_read for column in columns)
                    if score > (best[0] if best else 0):
                        best = (score, reading, number, columns)
                    if score >= 2:
                        break
            except InputError as error:
                errors.append(error)
        if best is None:
            raise (
                errors[0]
                if errors
                else InputError(
                    f"{self.path} has no header row that names an input. Head the "
                    "columns with names "
                    "such as topic, temp and wet, or with 'question'."
                )
            )
        return best[1:]

    def rows(self) -> Iterator[NumberedRow]:
        headers = [column.header for column in self.columns]
        for number, cells in self.reading.rows():
            if number > self.header_row and _trimmed(cells) and cells != headers:
                yield number, cells

    def _survey(self) -> DecimalMark:
        """Count the rows, and find the decimal mark from the numbers that leave no doubt."""
        marks = set()
        for _, cells in self.rows():
            self.size += 1
            if self.size > files.MOST_ROWS:
                raise files.too_many_rows(self.path)
            for column, cell in zip(self.columns, cells, strict=False):
                if column.uses and isinstance(cell, str) and ("," in cell or "." in cell):
                    marks.add(decimal_mark_in(cell))
        if not self.size:
            raise InputError(f"{self.path} has a header but no rows under it.")
        marks.discard("")
        if marks:
            return marks.pop() if len(marks) == 1 else ""
        if self.reading.delimiter == ",":
            return "."
        german = self._knowledge.compiled.grammar["german"]
        return (
            ","
            if any(word in german for c in self.columns for word in plain(c.header).split())
            else ""
        )

    def description(self) -> dict[str, Any]:
        """How the file was read: each column as what, and which were only carried through."""
        read, carried, doubts = {}, [], []
        for column in self.columns:
            if column.is_read:
                names = (
                    use.spec.name + "".join(f" in {unit}" for unit in use.units[:1])
                    for use in column.uses.values()
                )
                read[column.header] = column.role or listed(list(dict.fromkeys(names)), "or")
            elif column.header.strip():
                carried.append(column.header)
                if near := near_input(self._topics, column):
                    doubts.append(
                        f"Column {column.letter}, {quoted(column.header)}, is not read. "
                        f"Did you mean '{near}'?"
                    )
        if others := [name for name in self._other_sheets if name != self.reading.sheet]:
            doubts.append(f"Other sheets are not read: {listed(others)}. Choose one with --sheet.")
        return {
            "file": self.reading.description,
            "header_row": self.header_row,
            "read": read,
            "carried": carried,
            "doubts": doubts,
        }

    def request(self, number: int, cells: list[Any]) -> Request:
        if len(cells) > len(self.columns) and self.reading.delimiter:
            raise InputError(
                f"Row {number} has {len(cells)} cells under {len(self.columns)} "
                "headers. Put quotation "
                f"marks around cells that hold {self.reading.delimiter!r}, or head the last column."
            )
        unknown = self._knowledge.compiled.grammar["unknown"]
        filled = [
            (column, cell)
            for column, cell in zip(self.columns, cells, strict=False)
            if column.is_read
            and _filled(cell)
            and not (isinstance(cell, str) and plain(cell[:40]) in (*unknown, ""))
        ]
        named = {column.role: str(cell).strip() for column, cell in filled if column.role}
        try:
            topic = self._knowledge.topic(named["topic"]) if "topic" in named else self._default
            if "question" in named:
                request = read_question(self._knowledge, named["question"], topic, self.mark)
            else:
                request = Request((topic or self._likeliest_topic(filled)).name)
        except InputError as error:
            raise InputError(f"Row {number}: {error}") from None
        topic = self._knowledge.topics[request.topic]
        for column, cell in filled:
            if use := column.uses.get(topic.name):
                try:
                    request = request.joined(self._cell(topic, use, cell), topic)
                except InputError as error:
                    raise InputError(f"Cell {column.letter}{number}: {error}") from None
            elif not column.role:
                request.notes.append(
                    f"Column {quoted(column.header)} is no input of {topic.name}, and is not used."
                )
        return request

    def _likeliest_topic(self, filled: list[tuple[Column, Any]]) -> Topic:
        if not filled:
            raise InputError("it holds no input. Fill it in, or delete it.")
        return max(
            self._topics, key=lambda topic: sum(topic.name in column.uses for column, _ in filled)
        )

    def _cell(self, topic: Topic, use: Use, cell: Any) -> Request:
        spec, compiled = use.spec, self._knowledge.compiled
        targets = [spec.unit, *([topic.inputs[spec.or_as].unit] if spec.or_as else [])]
        unit = next(
            filter(None, (fitting_unit(compiled, use.units, target) for target in targets)), ""
        )
        if use.units and not unit:
            raise InputError(
                f"{spec.name} of a {topic.name} is in {spec.unit}, but the "
                f"header says {use.units[0]}."
            )
        read = read_inputs(self._knowledge, topic, {spec.name: cell}, self.mark, {spec.name: unit})
        if use.inverted and plain(str(cell)) not in map(
            plain, (spec.name, *spec.words, *spec.opposite)
        ):
            read.inputs[spec.name] = [(not read.inputs[spec.name][0][0],)]
        return read
