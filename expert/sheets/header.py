"""Finding a header: below title rows, over several rows, or down the first column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, islice, pairwise, zip_longest

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.words import plain
from expert.sheets.cells import Cell, column_letter, is_figure, shown
from expert.sheets.columns import Column, Table
from expert.sheets.corrections import column_keys
from expert.sheets.files import MOST_COLUMNS, Reading
from expert.sheets.grid import NumberedRow
from expert.sheets.header_words import header_words
from expert.sheets.mapping import ColumnMap
from expert.sheets.questionnaire import Turned, Turner
from expert.sheets.source import Source
from expert.sheets.words import sheet_words

MOST_TITLE_ROWS = 30
MOST_ROWS_BELOW = 2
# A row that names this many inputs is a header, whatever follows.
CONVINCING = 3


class HeaderFinder:
    def __init__(self, knowledge: Knowledge, mapping: ColumnMap) -> None:
        self._knowledge, self._mapping = knowledge, mapping
        self._headers, self._words = header_words(knowledge), sheet_words(knowledge)

    def first_table(
        self, source: Source, readings: list[Reading], any_header: bool, header_row: int = 0
    ) -> tuple[Reading, Table]:
        """The header, under any reading, that names the most inputs; of those, the widest.

        One that a user has corrected comes first. With `header_row`, only that row is tried.
        """
        found, errors = list[tuple[Reading, Table]](), []
        several: list[Table] = []
        for reading in readings:
            try:
                tables = self._tables(source, reading, header_row)
                found += ((reading, table) for table in tables)
                if header_row:
                    continue
                for turned in Turner(self._knowledge, self._column).turned(reading):
                    if (table := self._questionnaire(turned)).score > 1:
                        found.append((turned.reading, table))
                        several += [table] * turned.is_several
            except InputError as error:
                errors.append(error)
        best = max(found, key=_merit, default=None)
        if best and any(best[1] is table for table in several):
            raise InputError(
                Message(
                    "{file} seems to hold several forms, or labels in several columns. Put all "
                    "labels down one column, with a column of answers for each case.",
                    file=source.name,
                ),
                "no-header",
            )
        if best and best[1].score:
            return best
        if errors:
            raise errors[0]
        if best and any_header:
            return best
        if header_row:
            text = (
                Message(
                    "Row {number} of {file} names no input. Choose another row, or say what its "
                    "columns are.",
                    number=header_row,
                    file=source.name,
                )
                if best
                else Message(
                    "Row {number} of {file} is empty. Choose the row with the headers.",
                    number=header_row,
                    file=source.name,
                )
            )
            raise InputError(text, "no-header", "header_row")
        raise InputError(
            Message(
                "{file} has no header row that names an input. Head the columns with names "
                "such as topic, temp and wet, or with 'question'.",
                file=source.name,
            ),
            "no-header",
            "map",
        )

    def _tables(self, source: Source, reading: Reading, header_row: int) -> Iterator[Table]:
        rows: list[NumberedRow] = []
        try:
            from_there = dropwhile(lambda row: row[0] < header_row, reading.filled_rows())
            rows += islice(from_there, MOST_TITLE_ROWS + MOST_ROWS_BELOW)
        except InputError:
            # The damage is told when the rows are read, under the right delimiter.
            if not rows:
                raise
        last = MOST_TITLE_ROWS
        for at, row in enumerate(rows):
            if at >= last or 0 < header_row < row[0]:
                return
            if len(row[1]) > MOST_COLUMNS:
                raise InputError(
                    Message(
                        "{file} has over the limit of {most} columns.",
                        file=source.name,
                        most=MOST_COLUMNS,
                    )
                )
            table = self.table_at(rows[at - 1] if at else None, row, rows[at + 1 :], reading)
            yield table
            # Its first row may prove to be a title, so each of its rows is tried as the first.
            if table.score >= CONVINCING or any(c.role == "question" for c in table.columns):
                last = min(last, sum(number <= table.last_row for number, _ in rows))

    def _questionnaire(self, turned: Turned) -> Table:
        table = self._table(turned.header, turned.reading)
        # "Question" in the corner heads the labels.
        for column in table.columns:
            column.role = "tag" if column.role == "question" else column.role
        return self._corrected(table)

    def _corrected(self, table: Table) -> Table:
        columns = list(map(self._mapping.corrected, table.columns))
        changed = any(
            new.mapped > old.mapped for new, old in zip(columns, table.columns, strict=True)
        )
        return replace(table, columns=columns, is_corrected=changed)

    def table_at(
        self,
        above: NumberedRow | None,
        row: NumberedRow,
        below: Sequence[NumberedRow],
        reading: Reading,
    ) -> Table:
        """The table that this row heads, with the rows around it that belong to the header."""
        rows = [row]
        table = self._table(rows, reading)
        for lower in below[:MOST_ROWS_BELOW]:
            longer = self._table([*rows, lower], reading)
            if not self._continues(table, longer, rows[-1][1], lower[1]):
                break
            rows, table = [*rows, lower], longer
        if above and above[0] == row[0] - 1 and self._may_head(above[1], row[1]):
            taller = self._table([above, *rows], reading)
            pairs = zip(table.columns, taller.columns, strict=False)
            if any(
                (new.is_read and _meaning(new) != _meaning(old)) or (new.role and not old.header)
                for old, new in pairs
            ):
                return self._corrected(taller)
        return self._corrected(table)

    def _may_head(self, upper: list[Cell], cells: list[Cell]) -> bool:
        """A lone cell at the left is a title, and a row of data has no heading above it."""
        if any(map(self.is_datum, (*upper, *cells))):
            return False
        pairs = zip(map(shown, upper), map(shown, cells), strict=False)
        if any(text != top and self._is_value(text, self._column(top)) for top, text in pairs):
            return False
        return len(upper) > 1 or bool(self._headers.symbols(shown(upper[0])))

    def is_datum(self, cell: Cell) -> bool:
        return is_figure(cell) and not self._headers.symbols(shown(cell))

    def _continues(self, table: Table, longer: Table, upper: list[Cell], cells: list[Cell]) -> bool:
        texts = [shown(cell).strip() for cell in cells]
        # A lone cell at the left heads a section.
        if len(texts) == 1 and len(table.columns) > 1 and not self._headers.symbols(texts[0]):
            return False
        counting = [re.sub(r"[().]", "", text) for text in texts]
        if len(texts) >= CONVINCING and counting == [f"{n}" for n in range(1, len(texts) + 1)]:
            return True
        # A cell that is merged with the one above repeats it.
        own = [
            (text, cell, old, new)
            for text, cell, over, old, new in zip(
                texts, cells, _padded(upper), _padded(table.columns), longer.columns, strict=False
            )
            if text and cell != over
        ]
        if any(self.is_datum(cell) for _, cell, _, _ in own):
            return False
        if any(old and self._is_value(text, old) for text, _, old, _ in own):
            return False
        return any(
            (new.is_read and (not old or _meaning(new) != _meaning(old)))
            or (
                new.is_read and (self._headers.symbols(text) or "/" in text) and self._is_note(text)
            )
            for text, _, old, new in own
        )

    def _is_note(self, text: str) -> bool:
        return bool(self._headers.symbols(text)) or self._words.is_hint(text)

    def _is_value(self, text: str, column: Column) -> bool:
        if column.role in ("topic", "question"):
            return True
        return self.takes(column, plain(text[:80]))

    def takes(self, column: Column, key: str) -> bool:
        """Whether the words are a value of one of the column's inputs."""
        return any(self._is_value_of(key, spec) for spec in column.specs)

    def _is_value_of(self, key: str, spec: Input) -> bool:
        if spec.kind == "choice":
            return self._knowledge.vocabulary(spec.choices).meaning(key) is not None
        if spec.kind == "number":
            return any(key in map(plain, words) for words in spec.reading.stands_for.values())
        yes_or_no = self._words.of_grammar("yes") | self._words.of_grammar("no")
        return key in yes_or_no or key in map(plain, (spec.name, *spec.reading.names_no))

    def _column(self, text: str) -> Column:
        return self._mapping.by_header(self._headers.column(text))

    def _table(self, rows: Sequence[NumberedRow], reading: Reading) -> Table:
        texts = [[shown(cell).strip() for cell in cells] for _, cells in rows]
        stacks = [list(stack) for stack in zip_longest(*texts, fillvalue="")]
        # A heading spans the empty cells to its right that have a heading under them.
        for left, stack in pairwise(stacks) if not reading.turned else ():
            for at, text in enumerate(left[:-1]):
                spans = not any(stack[: at + 1]) and any(stack[at + 1 :]) and any(left[at + 1 :])
                if spans and not self._headers.symbols(text):
                    stack[at] = text
        columns = [self._stacked(stack) for stack in stacks]
        if len(rows) == 1:
            for column, cell in zip(columns, rows[0][1], strict=True):
                column.header = shown(cell)
        headers = [column.header for column in columns]
        keys = column_keys([" ".join(stack) for stack in stacks])
        for at, column in enumerate(columns):
            column.place = keys[at]
            column.letter = str(reading.turned[at]) if reading.turned else column_letter(at)
        return Table([self._mapping.by_place(c, headers) for c in columns], rows[0][0], rows[-1][0])

    def _stacked(self, stack: list[str]) -> Column:
        """One column's header cells, read as one header."""
        pieces = list(dict.fromkeys(text for text in stack if text))
        if len(pieces) > 1:
            pieces = [text for text in pieces if not self._words.is_hint(text)] or pieces[:1]
        units = [text for text in pieces if self._headers.symbols(text)] if pieces[1:] else []
        words = [text for text in pieces if text not in units[:1]]
        if len(pieces) < 2:
            return self._column("".join(pieces))
        unit = f" ({units[0].strip('()[] ')})" if units else ""
        whole = self._column(" ".join(words) + unit)
        top, lowest = self._column(words[0]), self._column(words[-1] + unit)
        # A group's heading, such as "Motor data", may add nothing; "Speed" or "Oven" does.
        free = not top.is_read and not self._headers.is_framed(words[0])
        needs_no_unit = top.is_read and not any(spec.unit for spec in top.specs)
        if top.mapped and units:
            return replace(top, unit=top.unit or units[0])
        if (
            top.unit
            and units
            and self._headers.symbols(top.unit) != self._headers.symbols(units[0])
        ):
            doubt = Message(
                "the unit cannot be told, since its header names both {one} and {other}.",
                one=top.unit,
                other=units[0],
            )
            return replace(top, unit="", unit_doubt=doubt)
        choices = [whole, *[lowest] * (free or lowest.mapped), *[top] * bool(needs_no_unit)]
        read = [column for column in choices if column.mapped] + [c for c in choices if c.is_read]
        return read[0] if read else replace(whole, role=whole.role or lowest.role or top.role)


def _padded(items: Sequence[Cell]) -> Iterator[Cell]:
    yield from items
    while True:
        yield None


def _meaning(column: Column) -> tuple[object, ...]:
    return ([spec.relation for spec in column.specs], column.unit, column.unit_doubt)


def _merit(found: tuple[Reading, Table]) -> tuple[int, ...]:
    reading, table = found
    named = any(column.uses for column in table.columns)
    corrected = bool(table.score) and table.is_corrected
    return (
        corrected,
        table.score,
        named,
        not reading.turned,
        table.row - table.last_row,
        len(table.columns),
    )
