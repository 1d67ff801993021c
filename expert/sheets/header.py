"""Finding a survey's header, below any title rows and under the right delimiter."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from expert.core.errors import InputError
from expert.core.topics import Topic
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.sheets.columns import Column, read_column
from expert.sheets.files import MOST_COLUMNS, Reading

MOST_TITLE_ROWS = 30
# A row that names this many inputs is the header, and the search ends.
_CONVINCING = 3


@dataclass
class Header:
    reading: Reading
    row: int
    # The last row of the header, which may be a row of units.
    last_row: int
    columns: list[Column]

    @property
    def score(self) -> int:
        return sum(2 if column.role else column.is_read for column in self.columns)


def find_header(
    knowledge: Knowledge, topics: list[Topic], path: Path, readings: list[Reading]
) -> Header:
    """The row, under any reading, that names the most inputs; of those, the widest."""
    headers, errors = [], []
    for reading in readings:
        try:
            for number, cells in islice(reading.filled_rows(), MOST_TITLE_ROWS):
                if len(cells) > MOST_COLUMNS:
                    raise InputError(f"{path} has over the limit of {MOST_COLUMNS} columns.")
                columns = [read_column(knowledge, topics, *cell) for cell in enumerate(cells)]
                headers.append(Header(reading, number, number, columns))
                if headers[-1].score >= _CONVINCING or any(c.role == "question" for c in columns):
                    break
        except InputError as error:
            errors.append(error)
    best = max(headers, key=lambda header: (header.score, len(header.columns)), default=None)
    if best and best.score:
        _take_units_row(knowledge, topics, best)
        return best
    if errors:
        raise errors[0]
    raise InputError(
        f"{path} has no header row that names an input. Head the columns with names such as "
        "topic, temp and wet, or with 'question'."
    )


def _take_units_row(knowledge: Knowledge, topics: list[Topic], header: Header) -> None:
    """A row of nothing but units under the header belongs to it."""
    below = (row for row in header.reading.filled_rows() if row[0] > header.row)
    number, cells = next(below, (0, []))
    units = {at: cell for at, cell in enumerate(cells[: len(header.columns)]) if plain(str(cell))}
    read = [cell for at, cell in units.items() if header.columns[at].is_read]
    if read and all(plain(str(cell)) in knowledge.compiled.unit_words for cell in read):
        header.last_row = number
        for at, unit in units.items():
            column = header.columns[at]
            if column.uses and not any(use.units for uses in column.uses.values() for use in uses):
                header.columns[at] = read_column(knowledge, topics, at, f"{column.header} ({unit})")
