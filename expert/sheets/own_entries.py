"""Data sheets, ratings and bans from a spreadsheet: a row for each."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.words import plain, quoted
from expert.reading.quantities.digits import DecimalMark, decimal_mark_in
from expert.sheets.cells import Cell, column_letter, figure_in, is_empty, shown
from expert.sheets.files import Reading, readings_of
from expert.sheets.grid import NumberedRow
from expert.sheets.source import Source

if TYPE_CHECKING:
    from expert.service.own.checking import Proposal
    from expert.service.own.kinds import Field, Kind
    from expert.service.own.shelf import Shelf

MOST_ROWS = 1000
_ROWS_BEFORE_THE_HEADER = 30
_FEWEST_HEADS = 2
_BRACKETED = re.compile(r"(.*?)\s*[\[(]\s*(.*?)\s*[\])]\s*")
_LAST_WORD = re.compile(r"(.*?)(?:,|\s+in)?\s+(\S+)")


@dataclass
class Imported:
    proposals: list[Proposal] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


class _Column(NamedTuple):
    at: int
    field: Field
    unit: str


class _Table(NamedTuple):
    reading: Reading
    kind: Kind
    heads: list[Cell]
    columns: list[_Column]
    rows: list[NumberedRow]


def read_entries(shelf: Shelf, source: Source) -> Imported:
    readings, found = readings_of(source), Imported()
    tables = [table for reading in readings if (table := _table(shelf, reading))]
    if not tables:
        text = Message(
            "{file} has no row of column heads that we know. Start from the template.",
            file=source.name,
        )
        raise InputError(text, "bad-file")
    if readings[0].delimiter:
        tables = [max(tables, key=lambda table: len(table.columns))]
    for table in (table for table in tables if table.rows):
        _read(shelf, table, found)
    if not (found.proposals or found.errors):
        raise InputError(Message("{file} has no filled row.", file=source.name), "bad-file")
    return found


def _table(shelf: Shelf, reading: Reading) -> _Table | None:
    try:
        rows = list(islice(reading.filled_rows(), MOST_ROWS + _ROWS_BEFORE_THE_HEADER + 1))
    except InputError:
        # Text that one delimiter cannot part may suit another.
        if reading.delimiter in ("", ","):
            raise
        return None
    tried = (
        _Table(reading, kind, cells, _columns(shelf, kind, cells), rows[at + 1 :])
        for at, (_, cells) in enumerate(rows[:_ROWS_BEFORE_THE_HEADER])
        for kind in shelf.kinds.values()
    )
    best = max(tried, key=lambda table: len(table.columns), default=None)
    return best if best and len(best.columns) >= _FEWEST_HEADS else None


def _columns(shelf: Shelf, kind: Kind, cells: list[Cell]) -> list[_Column]:
    columns = []
    for at, cell in enumerate(cells):
        head = " ".join(shown(cell).replace("*", "").split())[:200]
        split = _BRACKETED.fullmatch(head) or _LAST_WORD.fullmatch(head)
        for words, unit in [(head, ""), *([split.groups()] if split else [])]:
            named = next((one for one in kind.fields if one.is_called(words)), None)
            if named and (not unit or head[-1] in ")]" or shelf.unit_named(named, unit)):
                columns.append(_Column(at, named, unit))
                break
    return columns


def _read(shelf: Shelf, table: _Table, found: Imported) -> None:
    def at(text: str, row: int = 0) -> str:
        sheet = table.reading.sheet
        if row and sheet:
            return Message("Sheet '{sheet}', row {row}: {text}", sheet=sheet, row=row, text=text)
        if row:
            return Message("Row {row}: {text}", row=row, text=text)
        return Message("Sheet '{sheet}': {text}", sheet=sheet, text=text) if sheet else text

    if faults := _faults(shelf, table):
        found.errors += map(at, faults)
        return
    found.doubts += map(at, _unread(table))
    units = {c.field.name: u for c in table.columns if (u := shelf.unit_named(c.field, c.unit))}
    mark, spelt = _mark(table), dict[str, object]()
    for number, cells in table.rows:
        if list(map(shown, cells)) == list(map(shown, table.heads)):
            continue
        filled = [column for column in table.columns if column.at < len(cells)]
        typed = {column.field.name: _typed(column.field, cells[column.at]) for column in filled}
        if name := typed.get("chemical"):
            # A new name keeps its first spelling.
            typed["chemical"] = spelt.setdefault(plain(str(name)), name)
        proposal = shelf.check(table.kind, typed, units=units, mark=mark)
        found.errors += [at(text, number) for text in proposal.errors.values()]
        found.doubts += [at(text, number) for text in proposal.doubts]
        if number in table.reading.hidden:
            found.doubts.append(at(Message("it is hidden, and would be taken too."), number))
        if proposal.errors:
            continue
        earlier = next(
            (p.entry for p in found.proposals if p.entry.key == proposal.entry.key), None
        )
        if not earlier:
            found.proposals.append(proposal)
        elif earlier.values != proposal.entry.values:
            twice = Message(
                "an earlier row is for the same: {title}. Keep one.", title=earlier.title
            )
            found.errors.append(at(twice, number))


def _faults(shelf: Shelf, table: _Table) -> list[str]:
    fields, faults = [column.field for column in table.columns], list[str]()
    if table.rows[MOST_ROWS:]:
        faults.append(Message("It has more than {most} rows. Split it.", most=MOST_ROWS))
    for one in table.kind.fields:
        if one.required and one not in fields:
            faults.append(Message("The column '{label}' is missing. Add it.", label=one.label))
        elif fields.count(one) > 1:
            faults.append(Message("The column '{label}' stands twice. Keep one.", label=one.label))
    for column in table.columns:
        if column.field.unit and column.unit and not shelf.unit_named(column.field, column.unit):
            text = Message(
                "The head {head} names no unit that suits it. Write one such as {unit}.",
                head=quoted(shown(table.heads[column.at])),
                unit=shelf.unit_of(column.field),
            )
            faults.append(text)
    return faults


def _unread(table: _Table) -> list[str]:
    filled = {at for _, cells in table.rows for at, cell in enumerate(cells) if not is_empty(cell)}
    heads = dict(enumerate(table.heads))
    return [
        Message(
            "Column {letter} ({head}) is not read.",
            letter=column_letter(at),
            head=quoted(shown(heads.get(at, ""))),
        )
        for at in sorted(filled - {column.at for column in table.columns})
    ]


def _mark(table: _Table) -> DecimalMark:
    """By the figures alone. Where none tells, one that could be read in two ways is asked about."""
    figures = [column.at for column in table.columns if column.field.unit is not None]
    cells = (row[at] for _, row in table.rows for at in figures if at < len(row))
    return decimal_mark_in(" ".join(cell for cell in cells if isinstance(cell, str)))


def _typed(one: Field, cell: Cell) -> object:
    """A number stays one, so that no decimal mark comes into it."""
    figure = figure_in(cell)
    if one.unit is not None and not one.along and figure:
        number, unit = figure
        return f"{number:.12e} {unit}" if unit else number
    return shown(cell)
