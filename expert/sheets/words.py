"""The words of surveys, from the knowledge, as keys to look up."""

from functools import lru_cache
from typing import NamedTuple

from expert import Knowledge
from expert.core.words import plain


class ColumnDoubt(NamedTuple):
    input: str
    words: frozenset[str]
    at_most: float | None
    because: str


def _keys(words: object) -> frozenset[str]:
    return frozenset(plain(str(word)) for word in (words if isinstance(words, tuple) else ()))


class SheetWords:
    def __init__(self, knowledge: Knowledge) -> None:
        facts = knowledge.catalogue.facts
        self._roles: dict[str, tuple[str, ...]] = {r[1]: r[2] for r in facts("_sheet_words")}
        self._keys = {role: _keys(words) for role, words in self._roles.items()}
        self._grammar = {role: frozenset(k) for role, k in knowledge.compiled.grammar.items()}
        self.names = {str(row[1]): _keys(row[2]) for row in facts("_column_names")}
        self.symbols = {str(row[1]): _keys(row[3]) for row in facts("_column_names")}
        self.long_forms = {
            short: str(row[1]) for row in facts("_header_abbreviations") for short in _keys(row[2])
        }
        self.figures = {
            (str(row[1]), word): row[3] for row in facts("_cell_figures") for word in _keys(row[2])
        }
        self.doubts = [
            ColumnDoubt(row[1], _keys(row[2]), row[3], row[4]) for row in facts("_column_doubts")
        ]

    def __getitem__(self, role: str) -> frozenset[str]:
        return self._keys.get(role, frozenset())

    def written(self, role: str) -> tuple[str, ...]:
        return self._roles.get(role, ())

    def of_grammar(self, role: str) -> frozenset[str]:
        return self._grammar.get(role, frozenset())

    def is_hint(self, text: str) -> bool:
        """Whether it only says how to fill a column in, as "yes/no" does."""
        key = plain(text[:80])
        return not key or key.isdecimal() or key in self["hint"]

    def duty_type(self, text: str) -> str:
        """ "steady_duty" for "S1", "cyclic_duty" for "S3 40 %", and "" for any other text."""
        key = plain(text[:80])
        return next((kind for kind in ("cyclic_duty", "steady_duty") if holds(key, self[kind])), "")

    def is_duty_type(self, text: str) -> bool:
        """Whether it says no more than that, as "Standby pump" does."""
        known = self["cyclic_duty"] | self["steady_duty"]
        words = [word for word in plain(text[:80]).split() if len(word) > 3 and word.isalpha()]
        return bool(self.duty_type(text)) and known.issuperset(words)

    def of_frame(self, frame: str) -> frozenset[str]:
        return self.of_grammar(frame) | self[frame]


sheet_words = lru_cache(maxsize=4)(SheetWords)


def holds(key: str, phrases: frozenset[str]) -> bool:
    """Whether one of the phrases stands in the key, as whole words."""
    words = key.split()[:40]
    return any(
        " ".join(words[start:end]) in phrases
        for start in range(len(words))
        for end in range(start + 1, min(start + 3, len(words)) + 1)
    )
