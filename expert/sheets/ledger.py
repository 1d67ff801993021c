"""A survey's results on disk, since the workbook's columns and totals depend on all of them."""

import pickle
import sqlite3
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from expert.sheets.batch import RowResult
from expert.voice.current import say

_MOST_TAGS = 40
_TABLES = """
    pragma journal_mode = off; pragma synchronous = off;
    create table result (content);
    create table point (id integer primary key, text unique, level);
    create table mention (point, tag);
    create table part (item, text, quantity, unit, spares, tag);
"""


class Total(NamedTuple):
    # A point's number and level, or a part's quantity and item.
    number: float
    kind: str
    text: str
    tags: str
    # A part's unit and spares.
    further: tuple[str | float, ...]


class Ledger:
    def __init__(self, path: Path) -> None:
        self._db = sqlite3.connect(path)
        self._db.executescript(_TABLES)
        self.statuses = Counter[str]()
        # The labels of the short entries, in the order met.
        self.details: dict[str, None] = {}
        self.needs_attention = False

    def close(self) -> None:
        self._db.close()

    def add(self, result: RowResult, tag: str) -> None:
        advice, execute, numbers = result.advice, self._db.execute, []
        assert advice
        self.statuses[result.status] += 1
        self.needs_attention |= bool(advice.attention)
        self.details |= dict.fromkeys(advice.details)
        for level, text in advice.points:
            execute("insert or ignore into point (text, level) values (?, ?)", (text, level))
            numbers += execute("select id from point where text = ?", (text,)).fetchone()
            execute("insert into mention values (?, ?)", (numbers[-1], tag))
        self._db.executemany(
            "insert into part values (?, ?, ?, ?, ?, ?)", [(*p, tag) for p in advice.parts]
        )
        kept = RowResult(result.row, result.status, advice)
        execute("insert into result values (?)", (pickle.dumps((kept, sorted(numbers))),))

    def results(self) -> Iterator[tuple[RowResult, list[int]]]:
        """Each with the numbers of its open points."""
        for (content,) in self._db.execute("select content from result order by rowid"):
            yield pickle.loads(content)

    def points(self) -> Iterator[Total]:
        return self._totals(
            "select id, level, text, tag from point join mention on id = point "
            "order by id, mention.rowid"
        )

    def parts(self) -> Iterator[Total]:
        """Parts whose texts are the same are added up, and share their spares."""
        return self._totals(
            "select round(sum(quantity) over alike, 3), item, text, unit, max(spares) over alike, "
            "tag from part window alike as (partition by item, text) "
            "order by min(rowid) over (partition by item), text, rowid"
        )

    def _totals(self, query: str) -> Iterator[Total]:
        """The query gives a line for each tag of a total."""
        rows = self._db.execute(query)
        for (number, kind, text, *further), group in groupby(rows, key=lambda row: row[:-1]):
            yield Total(number, kind, text, _tags(row[-1] for row in group), tuple(further))


def _tags(tags: Iterator[str]) -> str:
    named: dict[str, None] = {}
    for tag in tags:
        named[tag] = None
        if len(named) >= _MOST_TAGS:
            more = sum(1 for _ in tags)
            some = ", ".join(named)
            return say("{tags} and {more} more", tags=some, more=more) if more else some
    return ", ".join(named)
