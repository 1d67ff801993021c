"""A survey: its way of writing numbers, and a request for each row."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from expert.core.errors import InputError
from expert.core.topics import Input, Topic
from expert.core.values import Json
from expert.core.words import did_you_mean, listed, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.numbers import DecimalMark, decimal_mark_in, fitting_unit
from expert.reading.question import read_question
from expert.reading.request import Request
from expert.sheets import files
from expert.sheets.columns import Column, Use, near_input
from expert.sheets.files import NumberedRow
from expert.sheets.header import find_header

# A row that repeats this many headers in their places is a header.
_HEADER_LIKE = 3


def _parts(topic: Topic, column: Column) -> list[tuple[Input, Use]]:
    """Where the column holds a part of an input, as a chemical's concentration: both of them."""
    uses = [] if topic.name in column.uses else [uses[0] for uses in column.uses.values()]
    return [
        (spec, use) for use in uses for spec in topic.inputs.values() if use.spec.name in spec.parts
    ][:1]


class Survey:
    def __init__(
        self, knowledge: Knowledge, path: Path, topic: str | None = None, sheet: str | None = None
    ) -> None:
        self._knowledge, self.path = knowledge, path
        self._default = knowledge.topic(topic) if topic else None
        self._topics = sorted(knowledge.topics.values(), key=lambda topic: len(topic.inputs))
        readings = files.readings_of(path)
        self._sheets = [reading.sheet for reading in readings if reading.sheet]
        if sheet and sheet not in self._sheets:
            raise InputError(
                f"{path} has no sheet {quoted(sheet)}.{did_you_mean(sheet, self._sheets)}"
            )
        chosen = [reading for reading in readings if not sheet or reading.sheet == sheet]
        self._header = find_header(knowledge, self._topics, path, chosen)
        self.reading, self.columns = self._header.reading, self._header.columns
        self.size = 0
        self.mark = self._first_pass()
        self._near = {
            c.letter: near
            for c in self.columns
            if not c.is_read and (near := near_input(self._topics, c))
        }

    def rows(self) -> Iterator[NumberedRow]:
        headers = [column.header.strip().lower() for column in self.columns]
        read = [at for at, column in enumerate(self.columns) if column.is_read]
        for number, cells in self.reading.filled_rows():
            if number <= self._header.last_row or not self._filled(cells):
                continue
            texts = [str(cell).strip().lower() for cell in cells]
            if sum(texts[at : at + 1] == [headers[at]] for at in read) < min(
                len(read), _HEADER_LIKE
            ):
                yield number, cells
            elif texts != headers:
                raise InputError(
                    f"{self.path}, row {number}: a second, different header. "
                    "Give each table a file."
                )

    def _filled(self, cells: list[Any]) -> list[tuple[Column, Any]]:
        empty = (*self._knowledge.compiled.grammar["unknown"], "")
        pairs = zip(self.columns, cells, strict=False)
        return [(column, cell) for column, cell in pairs if plain(str(cell)[:40]) not in empty]

    def _first_pass(self) -> DecimalMark:
        """Count the rows, drop the topics that none has, and find the decimal mark."""
        marks: set[DecimalMark] = set()
        named: set[str | None] = set()
        for _, cells in self.rows():
            self.size += 1
            if self.size > files.MOST_ROWS:
                raise files.too_many_rows(self.path)
            topic = self._default
            for column, cell in zip(self.columns, cells, strict=False):
                if column.role == "topic" and cell:
                    topic = self._knowledge.find_topic(str(cell).strip()[:40]) or topic
                elif column.uses and isinstance(cell, str) and ("," in cell or "." in cell):
                    marks.add(decimal_mark_in(cell))
            named.add(topic.name if topic else None)
        if not self.size:
            raise InputError(f"{self.path} has a header but no rows under it.")
        if None not in named:
            self._topics = [topic for topic in self._topics if topic.name in named]
        return self._decimal_mark(marks - {""})

    def _decimal_mark(self, seen: set[DecimalMark]) -> DecimalMark:
        """That of the unmistakable numbers, or else what the delimiter or language implies."""
        if seen:
            return seen.pop() if len(seen) == 1 else ""
        if self.reading.delimiter == ",":
            return "."
        words = {word for column in self.columns for word in plain(column.header).split()}
        return "," if words & set(self._knowledge.compiled.grammar["german"]) else ""

    def _doubt(self, column: Column) -> str:
        header, near = quoted(column.header), self._near[column.letter]
        return f"Column {column.letter}, {header}, is not read. Did you mean '{near}'?"

    def _read_as(self, column: Column) -> str:
        names = []
        for topic in self._topics:
            uses = column.uses.get(topic.name, [])[:1]
            names += [use.spec.name + (f" in {use.unit_text}" if use.units else "") for use in uses]
            names += [f"{spec.name} {use.spec.name}" for spec, use in _parts(topic, column)]
        return listed(list(dict.fromkeys(names)), "or")

    def description(self) -> Json:
        """How the file was read: each column as what, and which were only carried through."""
        read = {c.header: names for c in self.columns if (names := c.role or self._read_as(c))}
        doubts = [self._doubt(column) for column in self.columns if column.letter in self._near]
        if others := [name for name in self._sheets if name != self.reading.sheet]:
            doubts.append(f"Other sheets are not read: {listed(others)}. Choose one with --sheet.")
        return {
            "file": self.reading.description,
            "header_row": self._header.row,
            "read": read,
            "carried": [
                c.header for c in self.columns if c.header not in read and c.header.strip()
            ],
            "doubts": doubts,
        }

    def request(self, number: int, cells: list[Any]) -> Request:
        if len(cells) > len(self.columns) and self.reading.delimiter:
            raise InputError(
                f"Row {number} has {len(cells)} cells under {len(self.columns)} headers. Quote the "
                f"cells that hold {self.reading.delimiter!r}, or head the last column."
            )
        filled = self._filled(cells)
        try:
            request = self._opening(filled)
        except InputError as error:
            raise InputError(f"Row {number}: {error}") from None
        topic = self._knowledge.topics[request.topic]
        # The topic's own columns go first, since the others may add parts to them.
        for column, cell in sorted(filled, key=lambda pair: topic.name not in pair[0].uses):
            place = f"{column.letter}{number}"
            if uses := column.uses.get(topic.name):
                request = request.joined(self._cell(topic, uses, cell, place), topic)
            elif parts := _parts(topic, column):
                self._add_part(request, *parts[0], cell, place)
            elif any(not uses[0].spec.argument for uses in column.uses.values()):
                request.notes.append(
                    f"Column {quoted(column.header)} is no input of {topic.name}, and is not used."
                )
            elif column.letter in self._near:
                request.notes.append(self._doubt(column))
        return request

    def _add_part(self, request: Request, spec: Input, use: Use, cell: Any, place: str) -> None:
        entries, at = request.inputs.get(spec.name, []), list(spec.parts).index(use.spec.name) + 1
        owner = self._knowledge.topics[use.spec.relation.partition(".")[0]]
        ((value,),) = self._cell(owner, [use], cell, place).inputs[use.spec.name]
        if len(entries) != 1 or entries[0][at] not in (None, value):
            raise InputError(
                f"Cell {place}: it is not clear whose {use.spec.name} this is. Write it "
                f"after the {spec.label}'s name."
            )
        entries[0] = (*entries[0][:at], value, *entries[0][at + 1 :])

    def _opening(self, filled: list[tuple[Column, Any]]) -> Request:
        """The row's topic, with what its question says if it has one."""
        named = {column.role: str(cell).strip() for column, cell in filled if column.role}
        topic = self._knowledge.topic(named["topic"]) if "topic" in named else self._default
        if "question" in named:
            return read_question(self._knowledge, named["question"], topic, self.mark)
        if topic:
            return Request(topic.name)
        if not any(column.uses for column, _ in filled):
            raise InputError("it holds no input. Fill it in, or delete it.")

        def fit(topic: Topic) -> tuple[int, int]:
            specs = [
                column.uses[topic.name][0].spec for column, _ in filled if topic.name in column.uses
            ]
            return len(specs), sum(spec.required for spec in specs)

        return Request(max(self._topics, key=fit).name)

    def _cell(self, topic: Topic, uses: list[Use], cell: Any, place: str) -> Request:
        """The cell as the first input that it suits: under "Load", "high" is not "40"."""
        errors = []
        for use in uses:
            try:
                return self._read(topic, use, cell)
            except InputError as error:
                errors.append(error)
        raise InputError(f"Cell {place}: {errors[0]}")

    def _read(self, topic: Topic, use: Use, cell: Any) -> Request:
        spec, compiled = use.spec, self._knowledge.compiled
        targets = [
            spec.unit,
            *([topic.inputs[spec.reading.or_as].unit] if spec.reading.or_as else []),
        ]
        unit = next(
            filter(None, (fitting_unit(compiled, use.units, target) for target in targets)), ""
        )
        if use.units and not unit:
            raise InputError(
                f"{spec.name} is in {spec.unit} here, but the header says {use.unit_text}."
            )
        read = read_inputs(self._knowledge, topic, {spec.name: cell}, self.mark, {spec.name: unit})
        if use.inverted and plain(str(cell)) not in map(
            plain, (spec.name, *spec.reading.names, *spec.reading.names_no)
        ):
            read.inputs[spec.name] = [(not read.inputs[spec.name][0][0],)]
        return read
