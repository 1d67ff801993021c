"""The user's entries: listing, checking, saving and removing them."""

from __future__ import annotations

import threading
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING, Any

from expert.core.errors import ExpertError, InputError, KnowledgeError
from expert.core.files import KnowledgeFile, change_files
from expert.core.messages import Joined, Message, meant
from expert.core.text import number_text
from expert.core.values import is_number
from expert.core.words import plain, quoted
from expert.loading import folders
from expert.loading.knowledge import knowledge_from
from expert.reading.quantities.digits import DecimalMark
from expert.reading.quantities.units import convert, fitting_unit
from expert.service.own.bans import things_to_ban
from expert.service.own.checking import Checker, Proposal
from expert.service.own.entry_files import entry_in, name_for, text_of
from expert.service.own.kinds import KINDS, Entry, Field, Kind
from expert.voice.current import voice

if TYPE_CHECKING:
    from expert.service.desk import Desk

_CHANGING = threading.Lock()
_DIGITS = 6
_MOST_PROBLEMS = 3


class Shelf:
    """Figures are typed and shown in the units and with the decimal mark of the current voice."""

    kinds = KINDS

    def __init__(self, desk: Desk) -> None:
        self._desk, self.folder = desk, folders.added_folder()

    @cached_property
    def entries(self) -> list[Entry]:
        """They can be listed and removed while the knowledge is broken."""
        return [entry for file in folders.added_files() if (entry := entry_in(file))]

    def written_by_hand(self) -> list[str]:
        entered = {entry.file for entry in self.entries}
        return [file.name for file in folders.added_files() if file.name not in entered]

    def entry(self, name: str) -> Entry:
        named = {entry.name: entry for entry in self.entries}
        if found := named.get(name) or named.get(name.removesuffix(".yaml")):
            return found
        unknown = Message("There is no entry {name}.", name=quoted(name))
        raise InputError(Joined([unknown, meant(name[:200], named)]), "not-found", "name")

    def choices(self, field: Field) -> list[str]:
        if field.name == "thing":
            return things_to_ban(self._desk.knowledge)
        return self._desk.knowledge.vocabulary(field.choices).values if field.choices else []

    def unit_of(self, field: Field) -> str:
        """That of a bare figure."""
        known = self._desk.knowledge.compiled.units.get(field.unit or "")
        return known.us if known and known.us and voice().units == "us" else field.unit or ""

    def unit_named(self, field: Field, words: str) -> str | None:
        """The unit that the words name, if it suits the field."""
        compiled = self._desk.knowledge.compiled
        return fitting_unit(compiled, compiled.unit_words.get(plain(words), ()), field.unit or "")

    def as_typed(self, entry: Entry) -> dict[str, str]:
        filled = (field for field in entry.kind.fields if field.name in entry.values)
        return {field.name: self._typed(field, entry.values[field.name]) for field in filled}

    def _typed(self, field: Field, value: Any) -> str:
        if field.along and isinstance(value, list):
            along, factor = field._replace(along=""), field._replace(along="", unit="")
            return "; ".join(f"{self._typed(along, x)}={self._typed(factor, y)}" for x, y in value)
        if not is_number(value):
            return str(value)
        shown = convert(self._desk.knowledge.compiled, value, field.unit or "", self.unit_of(field))
        return number_text(shown, _DIGITS).replace(".", voice().decimal_mark)

    def check(
        self,
        kind: Kind,
        typed: Mapping[str, object],
        correcting: Entry | None = None,
        units: Mapping[str, str] | None = None,
        mark: DecimalMark | None = None,
    ) -> Proposal:
        """`units` and `mark` are those of a spreadsheet."""
        units = {field.name: self.unit_of(field) for field in kind.fields} | dict(units or {})
        usual: DecimalMark = "," if voice().decimal_mark == "," else ""
        # A figure that is shown rounded and sent back untouched keeps its digits.
        shown = self.as_typed(correcting) if correcting else {}
        old = correcting.values if correcting else {}
        kept = {name: old[name] for name, text in shown.items() if typed.get(name) == text}
        checker = Checker(self._desk.knowledge, kind, units, usual if mark is None else mark)
        found = checker.proposal(typed, kept)
        same = next(
            (e for e in self.entries if e.key == found.entry.key and not found.errors), None
        )
        found.replaces = correcting or same
        if same and correcting and same.file != correcting.file:
            taken = Message(
                "There is another entry for this: {title}. Correct or remove that one.",
                title=same.title,
            )
            found.errors[""] = taken
        elif same and not correcting:
            lost = same.values.keys() - found.entry.values.keys()
            if labels := [field.label for field in kind.fields if field.name in lost]:
                text = Message(
                    "It would replace the entry of {date}, and lose these figures: {labels}. "
                    "To keep them, correct that entry.",
                    date=same.date,
                    labels=labels,
                )
                found.doubts.append(text)
        return found

    def save(self, proposals: Sequence[Proposal]) -> None:
        """All or none. Each entry gets its file's name."""
        with _CHANGING:
            taken = {file.name.casefold() for file in folders.added_files()}
            changes: dict[str, bytes | None] = {
                p.replaces.file: None for p in proposals if p.replaces
            }
            for proposal in proposals:
                entry, old = proposal.entry, proposal.replaces
                entry.file = old.file if old and old.key == entry.key else _free_name(entry, taken)
                taken.add(entry.file)
                changes[entry.file] = text_of(entry).encode()
            self._change(changes)

    def remove(self, entry: Entry) -> None:
        with _CHANGING:
            self._change({entry.file: None}, may_stay_broken=self._is_broken())

    def _is_broken(self) -> bool:
        try:
            return not self._desk.knowledge
        except ExpertError:
            return True

    def _change(self, changes: Mapping[str, bytes | None], may_stay_broken: bool = False) -> None:
        """The knowledge is compiled as it will be, which also makes the next answer a warm one."""
        files = [file for file in folders.added_files() if file.name not in changes]
        files += [KnowledgeFile(name, text, True) for name, text in changes.items() if text]
        if len(files) > folders.MOST_FILES:
            raise InputError(
                Message(
                    "Nothing is saved, since a folder holds {most} files at most.",
                    most=folders.MOST_FILES,
                )
            )
        others = folders.apart_from_added(self._desk.folders)
        try:
            if not may_stay_broken:
                knowledge_from(folders.all_files(others, sorted(files)))
        except KnowledgeError as error:
            clash = Message(
                "Nothing is changed, since your other knowledge would not load with it."
            )
            raise InputError(
                Joined([clash, *error.problems[:_MOST_PROBLEMS]]), "conflict"
            ) from None
        change_files(self.folder, changes)
        self.__dict__.pop("entries", None)


def _free_name(entry: Entry, taken: Collection[str]) -> str:
    stem = name_for(entry)
    names: Iterable[str] = (f"{stem}{f'-{n}' * (n > 1)}.yaml" for n in count(1))
    return next(name for name in names if name not in taken)
