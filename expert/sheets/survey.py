"""A survey: its tables, how each column is read, and its rows."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import InputName, Joined, Message, meant
from expert.core.topics import Topic
from expert.core.values import Json
from expert.core.words import plain, printable, quoted
from expert.reading.quantities.digits import DecimalMark
from expert.sheets import files
from expert.sheets.cells import Cell, shown
from expert.sheets.columns import Column
from expert.sheets.corrections import ColumnKey, ColumnMemory
from expert.sheets.header import HeaderFinder
from expert.sheets.labels import ROLE_NAMES
from expert.sheets.mapping import ColumnMap
from expert.sheets.outline import Outline, Skipped
from expert.sheets.plan import Plan, best_topic, parts_given
from expert.sheets.second_look import ask_if_carried, is_credible, second_look, warn_if_carried
from expert.sheets.source import Source
from expert.sheets.units import UnitFinder
from expert.sheets.words import sheet_words
from expert.voice.current import tell

_MOST_NAMED = 12
_MOST_NUMBERS = 48


class Row(NamedTuple):
    number: int
    table: int
    cells: list[Cell]


class Survey:
    def __init__(
        self,
        knowledge: Knowledge,
        path: Path,
        topic: str | None = None,
        sheet: str | None = None,
        mapping: Iterable[str] = (),
        encoding: str | None = None,
        any_header: bool = False,
        *,
        content: bytes | None = None,
        header_row: int = 0,
        corrections: Mapping[ColumnKey, str] | None = None,
        memory: ColumnMemory | None = None,
    ) -> None:
        """`mapping` holds entries such as "T2=temp". With `any_header`, one that names no input
        is taken too, so that its columns can be shown and then mapped. With `content`, the path
        is only a name."""
        self._knowledge, self.path, self.name = knowledge, path, printable(path.name)
        self._source = source = Source(path, content)
        self._words, self._memory = sheet_words(knowledge), memory
        default = knowledge.topic(topic).name if topic else None
        column_map = ColumnMap(knowledge, mapping, corrections, memory)
        finder = HeaderFinder(knowledge, column_map)
        self.reading, first = finder.first_table(
            source, self._readings(sheet, encoding), any_header, header_row
        )
        self._outline = outline = Outline(knowledge, source, self.reading, first, finder)
        self.size, self.tables, self.titles = outline.size, outline.tables, outline.titles
        column_map.check_found([column for table in self.tables for column in table.columns])
        if not self.size:
            raise InputError(Message("{file} has a header but no rows under it.", file=source.name))
        for table, contents in zip(self.tables, outline.contents, strict=True):
            second_look(knowledge, table, contents)
            table.examples = [content.first_cells for content in contents]
        self._no_survey = "" if default else self._why_no_survey()
        if self._no_survey and not any_header:
            raise InputError(self._no_survey, "no-header", "topic")
        self._topics = self._topics_in_use(default)
        self.columns = self._all_columns()
        self._settle_columns()
        self.plan = Plan(
            self.tables,
            [topic.name for topic in self._topics],
            default,
            self._decimal_mark(),
            self.reading.delimiter,
            bool(self.reading.turned),
            frozenset(outline.hidden),
        )

    def _readings(self, sheet: str | None, encoding: str | None) -> list[files.Reading]:
        readings = files.readings_of(self._source, encoding)
        self.sheets = [reading.sheet for reading in readings if reading.sheet]
        self._hidden_sheets = [reading.sheet for reading in readings if reading.sheet_is_hidden]
        if sheet and sheet not in self.sheets:
            lacking = Message(
                "{file} has no sheet {name}.", file=self._source.name, name=quoted(sheet)
            )
            raise InputError(Joined([lacking, meant(sheet, self.sheets)]))
        if sheet:
            return [reading for reading in readings if reading.sheet == sheet]
        return [reading for reading in readings if not reading.sheet_is_hidden]

    def _why_no_survey(self) -> str:
        for table, contents in zip(self.tables, self._outline.contents, strict=True):
            if any(map(partial(is_credible, self._knowledge), table.columns, contents)):
                return ""
        return Message(
            "{file} does not seem to be a survey. It is a list with the columns {headers}, and "
            "none of them holds a duty's figures or words that are known.",
            file=self._source.name,
            headers=[quoted(c.header) for c in self.tables[0].columns[:_MOST_NAMED] if c.header],
        )

    def remember(self) -> None:
        """Keep the corrections for the next sheet with these headers."""
        columns = (column for table in self.tables for column in table.columns)
        if self._memory:
            self._memory.remember(
                (c.place, c.correction) for c in columns if c.correction and not c.remembered
            )

    def _topics_in_use(self, default: str | None) -> list[Topic]:
        """The smallest first, since a row goes to the first that reads as much of it as any."""
        topics = sorted(self._knowledge.topics.values(), key=lambda topic: len(topic.inputs))
        named = {name or default for name in self._outline.topics}
        if None in named:
            if any(c.role == "question" for table in self.tables for c in table.columns):
                return topics
            patterns = self._outline.filled_columns
            named |= {
                best_topic(
                    self._knowledge, topics, [self.tables[at].columns[n] for n in filled]
                ).name
                for at, filled in patterns
                if any(self.tables[at].columns[n].uses for n in filled)
            }
        return [topic for topic in topics if topic.name in named] or topics

    def _all_columns(self) -> list[Column]:
        """Those of the first table, and then those that only a later one has."""
        columns: dict[tuple[str, str, int], Column] = {}
        for table in self.tables:
            seen: list[tuple[str, str]] = []
            for column in table.columns:
                seen.append((column.header.strip().lower(), column.unit))
                key = (*seen[-1], seen.count(seen[-1]))
                columns.setdefault(key, column)
                table.positions.append(list(columns).index(key))
        return list(columns.values())

    def _settle_columns(self) -> None:
        units, outline = UnitFinder(self._knowledge), self._outline
        for table, contents in zip(self.tables, outline.contents, strict=True):
            for column in table.columns:
                used = {t.name: column.uses[t.name] for t in self._topics if t.name in column.uses}
                column.uses = used or column.uses
            # A sheet's name may give a unit too.
            units.settle(table, contents, [self.reading.sheet, *self.titles])
            for column, content in zip(table.columns, contents, strict=True):
                if content.filled:
                    warn_if_carried(self._knowledge, self._topics, column)
        self.tag = next(
            (
                at
                for roles in (("tag",), ("", "idle", "description"))
                for at, column in enumerate(self.columns[:3])
                if column.role in roles and not column.uses and not column.warning
            ),
            None,
        )
        for table, contents in zip(self.tables, outline.contents, strict=True):
            table.notes, table.section_of = [*table.notes, *self.titles], None
            for column, content, at in zip(table.columns, contents, table.positions, strict=True):
                # Beyond the first column, figures are no tags.
                if at != self.tag or (at and content.units):
                    ask_if_carried(self._knowledge, self._topics, table, column, content)
                if at == self.tag and not (column.role or column.query):
                    column.role = "tag"

    def _decimal_mark(self) -> DecimalMark:
        """That of the unmistakable numbers, or else what the delimiter or language implies."""
        if seen := self._outline.marks - {""}:
            return seen.pop() if len(seen) == 1 else ""
        if self.reading.delimiter == ",":
            return "."
        words = {word for column in self.columns for word in plain(column.header[:200]).split()}
        return "," if words & self._words.of_grammar("german") else ""

    def rows(self) -> Iterator[Row]:
        at = 0
        for number, cells in self.reading.filled_rows():
            while at + 1 < len(self.tables) and number >= self.tables[at + 1].row:
                at += 1
            if number > self.tables[at].last_row and number not in self._outline.skipped:
                yield Row(number, at, cells)

    @cached_property
    def headers(self) -> list[str]:
        return [column.header for column in self.columns]

    def own_header(self, name: str) -> str:
        """The header of one of our columns, which gives way to the customer's."""
        taken = any(header.strip().lower() == name.lower() for header in self.headers)
        return f"expert {name}" if taken else name

    def in_all_columns(self, row: Row) -> tuple[list[Cell], list[Cell]]:
        """A row's cells under `headers`, and those that stand beyond its table."""
        positions, cells = self.tables[row.table].positions, [""] * len(self.columns)
        for at, cell in zip(positions, row.cells, strict=False):
            cells[at] = cell
        return cells, row.cells[len(positions) :]

    def tag_of(self, row: Row) -> str:
        """What people call the row."""
        tag = "" if self.tag is None else shown(self.in_all_columns(row)[0][self.tag]).strip()
        return tag[:40] or tell(self.plan.row_name(row.number))

    def read_as(self, column: Column) -> str:
        """In words; empty if the column is only carried through."""
        names: list[str] = []
        for topic in self._topics:
            for spec in (use.spec for use in column.uses.get(topic.name, [])[:1]):
                name = InputName(spec.name, spec.label)
                in_unit = Message("{name} in {unit}", name=name, unit=column.unit)
                names.append(in_unit if column.unit and spec.unit else name)
            names += [
                Message(
                    "{whole} {part}",
                    whole=InputName(spec.name, spec.label),
                    part=InputName(use.spec.name, use.spec.label),
                )
                for spec, use in parts_given(topic, column)[:1]
            ]
        serves = any(
            other.unit_column is not None and table.columns[other.unit_column] is column
            for table in self.tables
            for other in table.columns
        )
        own = column.role in ("topic", "question", "description") or serves
        if names:
            return Message("{names:or}", names=list(dict.fromkeys(names)))
        return ROLE_NAMES.get(column.role, "") if own else ""

    def doubts(self) -> dict[str, str]:
        """What a person should check, each with the setting that would change it, if any."""
        doubts = {self._no_survey: ""} if self._no_survey else {}
        for column in (column for table in self.tables for column in table.columns):
            doubts |= self.said_of(column)
        doubts |= dict.fromkeys(self._memory.faults if self._memory else (), "")
        others = [name for name in self.sheets if name != self.reading.sheet]
        if visible := [name for name in others if name not in self._hidden_sheets]:
            doubts[Message("Other sheets are not read: {names}.", names=visible)] = "sheet"
        if hidden := [name for name in others if name in self._hidden_sheets]:
            doubts[Message("Hidden sheets are not read: {names}.", names=hidden)] = "sheet"
        if commented := self.reading.comments:
            cells = ", ".join(commented[:_MOST_NAMED])
            doubts[Message("Comments on cells are not read: {cells}.", cells=cells)] = ""
        if self.reading.encoding_is_guessed:
            guess = Message(
                "The file is not UTF-8, so {name} is guessed.", name=files.GUESSED_ENCODING
            )
            doubts[guess] = "encoding"
        return doubts

    def said_of(self, column: Column) -> dict[str, str]:
        """The `doubts` about one column."""
        said = {text: "" for text in (column.warning, column.query) if text}
        return said | ({self._as_remembered(column): "map"} if column.remembered else {})

    def _as_remembered(self, column: Column) -> str:
        if meaning := self.read_as(column):
            return Message(
                "{column} is read as {meaning}, as remembered from an earlier sheet.",
                column=column.name,
                meaning=meaning,
            )
        return Message(
            "{column} is not read, as remembered from an earlier sheet.", column=column.name
        )

    def description(self) -> Json:
        """How the file was read: each column as what, and which were only carried through."""
        read = {c.header: names for c in self.columns if (names := self.read_as(c))}
        return {
            "file": self.reading.description,
            "header_row": self.reading.turned[0] if self.reading.turned else self.tables[0].row,
            "turned": bool(self.reading.turned),
            "read": read,
            "carried": [
                c.header for c in self.columns if c.header not in read and c.header.strip()
            ],
            "remembered": [c.header for c in self.columns if c.remembered],
            "doubts": list(self.doubts()),
            "notes": self._notes(),
        }

    def _notes(self) -> list[str]:
        skipped = [row for row in self._outline.skipped.values() if row.kind in ("total", "note")]
        notes = [self._why_skipped(row) for row in skipped[:_MOST_NAMED]]
        if rest := [row.number for row in skipped[_MOST_NAMED:]]:
            notes.append(Message("Likewise skipped: {rows}.", rows=_some(rest)))
        hidden = self._outline.hidden or [
            n for n in self.reading.turned if n in self.reading.hidden
        ]
        if hidden:
            notes.append(Message("Hidden rows are read too: {rows}.", rows=_some(hidden)))
        return notes

    def _why_skipped(self, skipped: Skipped) -> str:
        row, text = self.plan.row_name(skipped.number), quoted(skipped.text)
        if skipped.kind == "total":
            return Message("{row} is skipped as a total: {text}.", row=row, text=text)
        return Message("{row} is skipped as a note or heading: {text}.", row=row, text=text)


def _some(rows: list[int]) -> str:
    numbers, more = ", ".join(map(str, rows[:_MOST_NUMBERS])), len(rows) - _MOST_NUMBERS
    if more > 0:
        return Message("rows {numbers} and {more} more", numbers=numbers, more=more)
    return (
        Message("rows {numbers}", numbers=numbers)
        if rows[1:]
        else Message("row {number}", number=numbers)
    )
