"""The user's own word on what a column is, which overrules every guess."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import About, InputName, Joined, Message, meant
from expert.core.words import plain, quoted
from expert.sheets.columns import Column, Use
from expert.sheets.corrections import AS_GUESSED, ColumnKey, ColumnMemory
from expert.sheets.header_words import header_words

ROLES = ("topic", "question", "description", "unit")
IGNORED = ("", "none", "ignore", "skip", "-")
_TARGET = re.compile(r"([\w-]*)(?:\s+in\b(?=\s*\S))?[\s:(\[]*(.*?)[\s)\]]*", re.DOTALL)
_MOST_HEADERS_NAMED = 12


def _refusal(*sentences: str) -> InputError:
    return InputError(
        About(InputName("map", Message("Columns")), Joined(sentences)), "bad-value", "map"
    )


def parted(target: str) -> tuple[str, str]:
    """The input or role that a correction names, and any unit."""
    if target.lower() in IGNORED:
        return "none" if target else "", ""
    found = _TARGET.fullmatch(target)
    return (found[1].lower().replace("-", "_"), found[2]) if found else (target, "")


class ColumnMap:
    def __init__(
        self,
        knowledge: Knowledge,
        entries: Iterable[str] = (),
        typed: Mapping[ColumnKey, str] | None = None,
        memory: ColumnMemory | None = None,
    ) -> None:
        """Each entry is "Column=input", with a header or a letter, and an optional unit.

        An entry overrules what is `typed` for a column, and that overrules the `memory`.
        """
        self._corrections, self._memory = typed or {}, memory
        self._knowledge, self._words = knowledge, header_words(knowledge)
        self._targets: dict[str, Column] = {}
        self._typed: dict[str, str] = {}
        for entry in entries:
            name, equals, target = entry.rpartition("=")
            if not (equals and name.strip()):
                raise _refusal(
                    Message(
                        'write {entry} as "Column=input", such as "T2=temp".', entry=quoted(entry)
                    )
                )
            self._targets[plain(name) or name] = self.target(target.strip())
            self._typed[plain(name) or name] = name.strip()

    def target(self, text: str) -> Column:
        """The column that a correction such as "temp °F" describes."""
        return replace(self._target(text), correction=text or "none")

    def _target(self, text: str) -> Column:
        if text == AS_GUESSED:
            return Column("")
        name, unit = parted(text)
        topics = self._knowledge.topics
        uses = {key: [Use(t.inputs[name])] for key, t in topics.items() if name in t.inputs}
        if not uses and (text.lower() in IGNORED or name in ROLES):
            return Column("", name if name in ROLES else "ignored")
        if not uses:
            names = {key for topic in topics.values() for key in topic.inputs}
            raise _refusal(
                Message("{text} is no input.", text=quoted(text)),
                meant(name[:80], names),
                Message("Name an input, or {roles:or}.", roles=[*ROLES, "none"]),
            )
        target = Column("", uses=uses, unit=unit)
        if unit and not any(self._words.fits(unit, spec) for spec in target.specs):
            named = InputName(name, target.specs[0].label)
            raise _refusal(Message("{name} cannot be in {unit}.", name=named, unit=quoted(unit)))
        return target

    def by_header(self, column: Column) -> Column:
        target = self._targets.get(plain(column.header[:200]) or column.header)
        return self._mapped(column, target) if target else column

    def by_place(self, column: Column, headers: Sequence[str]) -> Column:
        """A letter counts only where no column has it as its header; "@C" always does."""
        letter = plain(column.letter)
        target = self._targets.get(letter)
        if target and any(plain(header[:200]) == letter for header in headers):
            target = None
        target = self._targets.get(f"@ {letter}") or target
        return self._mapped(column, target) if target else column

    def corrected(self, column: Column) -> Column:
        if column.correction:
            return column
        if typed := self._corrections.get(column.place):
            return self._mapped(column, self.target(typed))
        # It may name an input of a knowledge folder that is not loaded now.
        with suppress(InputError):
            if self._memory and (recalled := self._memory.recall(column.place)):
                return replace(self._mapped(column, self.target(recalled)), remembered=True)
        return column

    def _mapped(self, column: Column, target: Column) -> Column:
        if target.correction == AS_GUESSED:
            return replace(column, correction=AS_GUESSED)
        own = column.unit or self._words.unit_in(column.header)
        fits = any(self._words.fits(own, spec) for spec in target.specs)
        return replace(
            column,
            role=target.role,
            uses=target.uses,
            unit=target.unit or (own if fits or (column.unit and target.uses) else ""),
            unit_doubt="" if target.unit else column.unit_doubt,
            mapped=True,
            correction=target.correction,
        )

    def check_found(self, columns: Sequence[Column]) -> None:
        headers = [column.header for column in columns if column.header.strip()]
        found = {plain(header[:200]) or header for header in headers}
        letters = {plain(column.letter) for column in columns}
        found |= letters | {f"@ {letter}" for letter in letters}
        for key in self._targets.keys() - found:
            some = ", ".join(map(quoted, headers[:_MOST_HEADERS_NAMED]))
            raise _refusal(
                Message("there is no column {name}.", name=quoted(self._typed[key])),
                meant(self._typed[key][:80], headers),
                Message("The headers begin {headers}.", headers=some),
            )
