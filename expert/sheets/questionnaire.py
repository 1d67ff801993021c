"""A sheet with its labels down a column, turned so that each column of answers is a row."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice, zip_longest

from expert import Knowledge
from expert.core.words import plain
from expert.sheets.cells import Cell, is_empty, is_figure, shown
from expert.sheets.columns import Column
from expert.sheets.files import MOST_COLUMNS, Reading
from expert.sheets.grid import NumberedRow
from expert.sheets.header_words import header_words
from expert.sheets.words import sheet_words

_MOST_QUESTIONS = 200
# The labels may follow a column of numbers.
_LABELS_WITHIN = 2


@dataclass
class Turned:
    reading: Reading
    # The labels, and any column of units.
    header: list[NumberedRow]
    # Whether it holds several forms, below or beside each other.
    is_several: bool


class Turner:
    def __init__(self, knowledge: Knowledge, read: Callable[[str], Column]) -> None:
        self._read, self._headers, self._words = (
            read,
            header_words(knowledge),
            sheet_words(knowledge),
        )

    def turned(self, reading: Reading) -> Iterator[Turned]:
        rows = list(islice(reading.filled_rows(), _MOST_QUESTIONS + 1))
        if len(rows) > _MOST_QUESTIONS:
            return
        grid = zip_longest(*(cells[:MOST_COLUMNS] for _, cells in rows), fillvalue="")
        columns = [(number, list(cells)) for number, cells in enumerate(grid, 1)]
        from_rows = replace(reading, turned=[number for number, _ in rows])
        for at in range(min(_LABELS_WITHIN, len(columns))):
            if found := self._with_labels(from_rows, columns[at], columns[at + 1 :]):
                yield found

    def _with_labels(
        self, reading: Reading, labels: NumberedRow, others: list[NumberedRow]
    ) -> Turned | None:
        named = [self._read(shown(cell)) for cell in labels[1]]
        asked = [bool(column.uses) for column in named]
        if not any(asked):
            return None
        first = asked.index(True)
        remarks = [
            c for c in others if "remark" in (self._read(shown(x)).role for x in c[1][:first])
        ]
        units = [c for c in others if c not in remarks and self._are_units(c[1], asked)][:1]
        answers = self._with_ticks([c for c in others if c not in remarks + units], first)
        # Rows are counted on from the header, so the units get the labels' number.
        header = [labels, *((labels[0], cells) for _, cells in units)]
        # A remark counts as a title, whose words are checked for what could matter.
        rows = [*header, *answers, *((0, cells) for _, cells in remarks)]
        keys = [column.key for column in named if column.uses]
        several = len(set(keys)) < len(keys) or any(self._are_labels(c) for _, c in answers[1:])
        turned = replace(reading, rows=lambda: ((number, list(cells)) for number, cells in rows))
        return Turned(turned, header, several) if answers else None

    def _are_units(self, cells: list[Cell], asked: list[bool]) -> bool:
        texts = [shown(cell) for cell, read in zip(cells, asked, strict=True) if read]
        told = [text for text in texts if not self._words.is_hint(text)]
        # One of them may be a unit that no input takes.
        units = sum(bool(self._headers.symbols(text)) for text in told)
        return 2 * units > len(told) and not any(map(str.isdecimal, texts))

    def _are_labels(self, cells: list[Cell]) -> bool:
        filled = [cell for cell in cells if not is_empty(cell)]
        labels = {shown(c) for c in filled if not is_figure(c) and self._read(shown(c)).uses}
        return len(labels) > 1 and len(labels) == len(filled)

    def _with_ticks(self, answers: list[NumberedRow], first: int) -> list[NumberedRow]:
        """Columns headed Yes and No hold ticks, and make one answer with those beside them."""

        def reply(cells: list[Cell]) -> str:
            heads = {plain(shown(cell)) for cell in cells[:first]}
            return next((w for w in ("yes", "no") if heads & self._words.of_grammar(w)), "")

        replies = [reply(cells) for _, cells in answers]
        if not {"yes", "no"} <= set(replies):
            return answers
        merged: list[Cell] = []
        for row in zip(*(cells for _, cells in answers), strict=True):
            said = [word or c for word, c in zip(replies, row, strict=True) if not is_empty(c)]
            merged.append(said[0] if len(said) == 1 else " and ".join(map(shown, said)))
        return [(answers[0][0], [""] * first + merged[first:])]
