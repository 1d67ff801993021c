"""Vocabularies: the values that a choice can take, and the words that mean each."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from msgspec import Struct, structs

from expert.core.topics import Vocabulary
from expert.core.words import plain, quoted
from expert.language import checks
from expert.language.checks import fault, known
from expert.language.files import Document
from expert.language.names import private_name
from expert.language.safe_yaml import place
from expert.language.tables import Table, TableReader

_Words = dict[str, list[str | int]]
_KEYS = ("exact", "include", "from", "words", "cued", "replace", "patterns", "stems", "idle_stems")


class _From(Struct, forbid_unknown_fields=True):
    """Values from a table's column. Other columns may give further words for them."""

    table: str
    value: str
    words: tuple[str, ...] = ()


@dataclass
class _Draft:
    exact: bool = False
    meanings: dict[str, tuple[str, str]] = field(default_factory=dict)
    cued: set[str] = field(default_factory=set)
    # Words shipped after the first release, to which a user may have given another meaning.
    newer: set[str] = field(default_factory=set)
    spellings: dict[str, str] = field(default_factory=dict)
    patterns: list[tuple[str, tuple[tuple[str, ...], ...]]] = field(default_factory=list)
    stems: dict[str, str] = field(default_factory=dict)
    tables: list[tuple[_From, str]] = field(default_factory=list)
    includes: list[tuple[str, str]] = field(default_factory=list)

    def add(self, word: str, value: str, where: str, replacing: bool = False) -> None:
        key = plain(word)
        earlier, first_place = self.meanings.get(key, (value, where))
        if earlier != value and not replacing:
            raise fault(
                where,
                f"{quoted(word)} already means {quoted(earlier)} at {first_place}. "
                "To change its meaning, list it under 'replace'.",
            )
        self.meanings[key] = (value, where)
        self.spellings[word] = value


class VocabularyReader:
    def __init__(self) -> None:
        self._drafts: dict[str, _Draft] = {}

    def read(self, name: str, node: Any, where: str, document: Document) -> None:
        node = checks.mapping(node, f"vocabulary '{name}'", where, _KEYS)
        draft = self._drafts.setdefault(name, _Draft())
        draft.exact |= checks.entry(node, "exact", bool, False, where)
        for key in ("replace", "words", "cued"):
            for value, words in checks.entry(node, key, _Words, {}, where).items():
                at = place(node[key], value, where)
                for word in (value, *map(str, words)):
                    gives_way = document.own and plain(word) in draft.newer
                    if document.newer and plain(word) not in draft.meanings:
                        draft.newer.add(plain(word))
                    draft.add(word, value, at, replacing=key == "replace" or gives_way)
                if key == "cued":
                    draft.cued |= {plain(str(word)) for word in words}
        patterns = checks.entry(node, "patterns", dict[str, list[list[list[str]]]], {}, where)
        for value, alternatives in patterns.items():
            draft.add(value, value, where)
            for groups in alternatives:
                draft.patterns.append((value, tuple(tuple(map(plain, words)) for words in groups)))
        for value, stems in checks.entry(node, "stems", dict[str, list[str]], {}, where).items():
            draft.stems |= dict.fromkeys(map(plain, stems), value)
        idle = checks.entry(node, "idle_stems", list[str], [], where)
        draft.stems |= dict.fromkeys(map(plain, idle), "")
        for link in checks.entry(node, "from", list[_From], [], where):
            table = private_name(link.table) if link.table in document.hidden else link.table
            draft.tables.append((structs.replace(link, table=table), where))
        draft.includes += [
            (other, where) for other in checks.entry(node, "include", list[str], [], where)
        ]

    def tables_read(self) -> set[str]:
        return {link.table for draft in self._drafts.values() for link, _ in draft.tables}

    def finish(
        self, named: Container[str], tables: TableReader, earlier: Mapping[str, Vocabulary]
    ) -> dict[str, Vocabulary]:
        """The named ones, and those that draw on them or on a fresh table."""
        finished: dict[str, Vocabulary] = {}
        above: dict[str, Vocabulary] = {}
        for name, draft in self._drafts.items():
            if not (
                name in named
                or name not in earlier
                or any(link.table in tables.fresh for link, _ in draft.tables)
                or any(other in finished for other, _ in draft.includes)
            ):
                above[name] = earlier[name]
                continue
            # A copy, so that later files find the draft as its own files left it.
            draft = replace(draft, meanings=dict(draft.meanings), spellings=dict(draft.spellings))
            for other, where in draft.includes:
                included = above[known(other, above, "earlier vocabulary", where)]
                for word, value in included.spellings.items():
                    draft.add(word, value, where)
            above[name] = finished[name] = _finish(draft, tables.tables)
        return finished


def _texts(cell: Any) -> list[str]:
    return [
        str(item) for item in (cell if isinstance(cell, tuple) else (cell,)) if item is not None
    ]


def _finish(draft: _Draft, tables: Mapping[str, Table]) -> Vocabulary:
    for link, where in draft.tables:
        table = tables[known(link.table, tables, "table", where)]
        columns = [
            known(name, table.relation.fields, "column", where)
            for name in (link.value, *link.words)
        ]
        for row in table.rows.values():
            values, *others = map(_texts, table.cells(row.fact, columns))
            for value in values:
                for word in (value, *(word for words in others for word in words)):
                    # Rows may share a word, as the styles of one belt share its code: the first
                    # has it.
                    if plain(word) not in draft.meanings:
                        draft.add(word, value, row.where)
    cued = draft.cued | {key for key in draft.meanings if key.isdigit()}
    return Vocabulary(
        words={key: value for key, (value, _) in draft.meanings.items() if key not in cued},
        cued={key: value for key, (value, _) in draft.meanings.items() if key in cued},
        patterns=tuple(draft.patterns),
        spellings=draft.spellings,
        exact=draft.exact,
        stems=draft.stems,
    )
