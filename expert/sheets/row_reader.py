"""One row of a survey as a request. What is not used and could matter gets a warning."""

from dataclasses import dataclass

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.kept import Kept
from expert.core.messages import Joined, Message, Term
from expert.core.topics import Input, Topic
from expert.core.words import plain, quoted
from expert.reading.quantities.units import rounding_in
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.sheets.cell_reader import CellReader, is_error
from expert.sheets.cells import Cell, is_empty, is_figure, moment_in, shown
from expert.sheets.columns import Column, Table, Use
from expert.sheets.free_text import FreeText
from expert.sheets.merging import merged
from expert.sheets.plan import Plan, best_topic, parts_given
from expert.sheets.words import sheet_words

_CELLS_KEPT = 512


@dataclass
class _Entry:
    column: Column
    cell: Cell
    address: str
    unit: str

    @property
    def text(self) -> str:
        return shown(self.cell).strip()


class RowReader:
    def __init__(self, knowledge: Knowledge, plan: Plan) -> None:
        self._knowledge, self._plan = knowledge, plan
        self._cells, self._words = CellReader(knowledge, plan.mark), sheet_words(knowledge)
        self._text = FreeText(knowledge, plan.mark)
        self._rounding = rounding_in(knowledge, "a row")
        self._known = Kept[tuple[str, int, str, str], Request](_CELLS_KEPT)

    def request(self, table: Table, number: int, cells: list[Cell]) -> Request:
        plan, width = self._plan, len(table.columns)
        if len(cells) > width and plan.delimiter and not plan.turned:
            raise InputError(
                Message(
                    "Row {number} has {cells} cells under {headers} headers. Quote the "
                    "cells that hold {mark}, or head the last column.",
                    number=number,
                    cells=len(cells),
                    headers=width,
                    mark=repr(plan.delimiter),
                )
            )
        cells = [*cells, *[""] * (width - len(cells))]
        entries = [
            _Entry(column, cell, plan.address(column, number), _unit_of(column, cells))
            for column, cell in zip(table.columns, cells, strict=False)
            if not is_empty(cell) and column.role != "ignored"
        ]
        filled = [entry for entry in entries if not self._is_blank(entry)]
        try:
            request = self._opening(filled)
        except InputError as error:
            text = Joined([plan.row_name(number), error.message], ": ")
            raise InputError(text, error.code, error.input) from None
        topic = self._knowledge.topics[request.topic]
        request, failed = self._with_cells(request, topic, filled)
        for entry in filled:
            if entry.column.role == "description":
                self._describe(request, topic, entry, failed)
        self._account_for(request, topic, failed)
        for entry in entries:
            self._point_out(request, topic, entry)
        for note in table.notes:
            said = Message("The note {text} is not read.", text=quoted(note, 120))
            self._text.warn_of(request, topic, said, note)
        if number in plan.hidden:
            said = Message(
                "Row {number} is hidden in the sheet. It is answered too.", number=number
            )
            request.doubts[said] = "note"
        return request

    def _is_blank(self, entry: _Entry) -> bool:
        key = plain(entry.text[:40])
        unknown = key in self._words.of_grammar("unknown") and not is_error(entry.cell)
        return unknown or not key or key in self._words["nothing"]

    def _opening(self, filled: list[_Entry]) -> Request:
        """The row's topic, with what its question says if it has one."""
        knowledge, named = self._knowledge, {e.column.role: e.text for e in filled}
        name = named.get("topic") or self._plan.default_topic
        topic = knowledge.topic(name) if name else None
        if "question" in named:
            read = Desk(knowledge).read_words(
                named["question"], topic.name if topic else "", self._plan.mark
            )
            read.need_topic()
            if read.positions:
                raise InputError(
                    Message(
                        "its question holds {count} separate jobs. Give each a row.",
                        count=len(read.positions),
                    )
                )
            return read
        if topic:
            return Request(topic.name)
        topics = [knowledge.topics[name] for name in self._plan.topics]
        if len(topics) > 1 and not any(entry.column.uses for entry in filled):
            raise InputError("it holds no input. Fill it in, or delete it.")
        return Request(best_topic(self._knowledge, topics, [e.column for e in filled]).name)

    def _with_cells(
        self, request: Request, topic: Topic, filled: list[_Entry]
    ) -> tuple[Request, list[tuple[_Entry, InputError]]]:
        failed = []
        # The topic's own columns go first, since the others may add parts to them.
        for entry in sorted(filled, key=lambda entry: topic.name not in entry.column.uses):
            column = entry.column
            try:
                if column.uses.get(topic.name):
                    request = merged(request, self._read(topic, entry), topic, self._rounding)
                elif parts := parts_given(topic, column):
                    self._add_part(request, parts, entry)
            except InputError as error:
                failed.append((entry, error))
        return request, failed

    def _read(self, topic: Topic, entry: _Entry) -> Request:
        """A column's cells repeat. What is returned is shared, and must not be changed."""
        column = entry.column
        key = (topic.name, id(column), repr(entry.cell), entry.unit)
        if (read := self._known.get(key)) is None:
            read = self._cells.read(topic, column, column.uses[topic.name], entry.cell, entry.unit)
            self._text.find_listed_names(topic, read)
            self._known.keep(key, read)
        return read

    def _add_part(self, request: Request, parts: list[tuple[Input, Use]], entry: _Entry) -> None:
        spec, use = next((part for part in parts if part[0].name in request.inputs), parts[0])
        entries = [found for other, _ in parts for found in request.inputs.get(other.name, [])]
        at = list(spec.parts).index(use.spec.name) + 1
        owner = self._knowledge.topics[use.spec.topic]
        read = self._cells.read(owner, entry.column, [use], entry.cell, entry.unit)
        ((value,),) = read.inputs[use.spec.name]
        if len(entries) != 1 or entries[0][at] not in (None, value):
            raise InputError(
                Message(
                    "it is not clear whose {part} this is. Write it after the {whole}'s name.",
                    part=Term(use.spec.label),
                    whole=Term(spec.label),
                ),
                "conflict",
                spec.name,
            )
        request.inputs[spec.name] = [(*entries[0][:at], value, *entries[0][at + 1 :])]

    def _describe(
        self, request: Request, topic: Topic, entry: _Entry, failed: list[tuple[_Entry, InputError]]
    ) -> None:
        """A column such as "Drive" is a description only where its input could not be read."""
        unread = [pair for pair in failed if pair[0] is entry]
        if not is_error(entry.cell) and (unread or topic.name not in entry.column.uses):
            failed[:] = [pair for pair in failed if pair not in unread]
            if not is_figure(entry.cell):
                self._text.describe(request, topic, entry.text)

    def _account_for(
        self, request: Request, topic: Topic, failed: list[tuple[_Entry, InputError]]
    ) -> None:
        """A cell that cannot be read voids its row only if the row cannot do without it."""
        given = request.inputs.keys() | request.unclear.keys()
        lacking = [s for s in topic.inputs.values() if s.required and not s.is_given(given)]
        needed = {name for spec in lacking for name in (spec.name, *spec.unless)}
        for entry, error in failed:
            names = [use.spec.name for use in entry.column.uses.get(topic.name, ())]
            if needed.intersection(names) or error.code == "conflict":
                text = Message("Cell {cell}: {error}", cell=entry.address, error=error.message)
                raise InputError(text, error.code, error.input)
            text = Message(
                "Cell {cell}, under {header}, is not used: {error}",
                cell=entry.address,
                header=quoted(entry.column.header),
                error=error.message,
            )
            request.doubts[text] = "alert"

    def _point_out(self, request: Request, topic: Topic, entry: _Entry) -> None:
        column, is_used = entry.column, topic.name in entry.column.uses
        if self._is_blank(entry):
            if is_used and plain(entry.text) not in self._words["nothing"] | {""}:
                said = Message(
                    "Cell {cell} leaves {header} open: {text}.",
                    cell=entry.address,
                    header=quoted(column.header),
                    text=quoted(entry.text),
                )
                request.doubts[said] = "caution"
        elif column.warning:
            request.doubts[column.warning] = "alert" if is_used else "caution"
        elif column.role == "duty":
            if (
                self._words.duty_type(entry.text) != "steady_duty"
                and "starts" not in request.inputs
            ):
                said = Message(
                    "Cell {cell} gives the duty type {text}, which is not read. If it means "
                    "frequent starts, give the starts an hour in a column.",
                    cell=entry.address,
                    text=quoted(entry.text),
                )
                request.doubts[said] = "caution"
        elif is_used or parts_given(topic, column) or column.role not in ("", "remark"):
            return
        elif any(not spec.argument for spec in column.specs) and moment_in(entry.cell) is None:
            said = Message(
                "{column} is no input of {topic}, and is not used.",
                column=column.name,
                topic=Term(topic.name),
            )
            request.doubts[said] = "note"
        elif column.query and is_figure(entry.cell):
            request.doubts[column.query] = "caution"
        elif isinstance(entry.cell, str) and not column.uses:
            said = Message(
                "Cell {cell}, under {header}, is not read: {text}.",
                cell=entry.address,
                header=quoted(column.header),
                text=quoted(entry.text, 120),
            )
            self._text.warn_of(request, topic, said, entry.text, column.role == "remark")


def _unit_of(column: Column, cells: list[Cell]) -> str:
    return "" if column.unit_column is None else shown(cells[column.unit_column]).strip()
