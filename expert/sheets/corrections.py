"""What a user has said of a table's columns, kept for the next sheet with those headers."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import msgspec

from expert.core.errors import InputError
from expert.core.files import read_bytes, replacing
from expert.core.messages import Message
from expert.core.places import home_folder
from expert.core.words import plain

# The correction that takes an earlier one back.
AS_GUESSED = "auto"
_MOST_BYTES = 1 << 20
_LONGEST_HEADER = 200


class ColumnKey(NamedTuple):
    """Names a column wherever its table stands, and in whatever order its columns do."""

    # A digest of all of its table's headers.
    table: str
    header: str


def column_keys(headers: Sequence[str]) -> list[ColumnKey]:
    names, seen = [], Counter[str]()
    for header in (plain(header[:_LONGEST_HEADER]) for header in headers):
        seen[header] += 1
        names.append(header if seen[header] == 1 else f"{header} ({seen[header]})")
    table = hashlib.sha256(json.dumps(sorted(names)).encode()).hexdigest()[:16]
    return [ColumnKey(table, name) for name in names]


class ColumnMemory:
    """A file for each table, so that two runs do not overwrite each other's."""

    def __init__(self) -> None:
        self._folder = home_folder() / "survey-columns"
        self._known: dict[str, dict[str, str]] = {}
        # A memory that fails costs no run, but is pointed out.
        self.faults: list[str] = []

    @cached_property
    def _files(self) -> dict[str, Path]:
        try:
            return {path.stem: path for path in self._folder.glob("*.json")}
        except OSError:
            return {}

    def _of_table(self, table: str) -> dict[str, str]:
        if table in self._files and table not in self._known:
            self._known[table], path = {}, self._files[table]
            try:
                content = read_bytes(path, _MOST_BYTES)
                self._known[table] = msgspec.json.decode(content, type=dict[str, str])
            except (InputError, ValueError, msgspec.DecodeError):
                self.faults.append(
                    Message(
                        "The columns remembered for these headers are damaged. Correct them again."
                    )
                )
        return self._known.get(table, {})

    def recall(self, key: ColumnKey) -> str:
        return self._of_table(key.table).get(key.header, "")

    def remember(self, corrections: Iterable[tuple[ColumnKey, str]]) -> None:
        tables: dict[str, dict[str, str]] = {}
        for key, target in corrections:
            tables.setdefault(key.table, dict(self._of_table(key.table)))[key.header] = target
        try:
            for table, targets in tables.items():
                self._write(table, {name: to for name, to in targets.items() if to != AS_GUESSED})
        except (InputError, OSError):
            self.faults.append(
                Message(
                    "Your corrections are used, but are not remembered, since the program's own "
                    "folder cannot be written."
                )
            )

    def _write(self, table: str, targets: dict[str, str]) -> None:
        path = self._folder / f"{table}.json"
        if not targets:
            path.unlink(missing_ok=True)
            return
        self._folder.mkdir(parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_text(json.dumps(targets, indent=2) + "\n", "ascii")
