"""Passages of an enquiry, and the words by which they are told apart."""

from enum import Enum
from functools import lru_cache

from msgspec import Struct, field

from expert.core.words import plain
from expert.loading.knowledge import Knowledge

ORDINALS = ("first", "second", "third", "fourth")


class Marking(Enum):
    """How surely the author has set the passages apart."""

    NUMBERED_POSITIONS = "numbered positions"
    LIST = "list"
    PARAGRAPHS = "paragraphs"
    SENTENCES = "sentences"

    @property
    def is_list(self) -> bool:
        return self in (Marking.NUMBERED_POSITIONS, Marking.LIST)


class Passage(Struct):
    sentences: list[str]
    name: str = ""
    # So many of its first sentences were put together for this job, and are no other's.
    fixed: int = 0


class Outline(Struct):
    marking: Marking
    passages: list[Passage]
    # The paragraphs before and after a list or table.
    around: list[Passage] = field(default_factory=list)
    # How many of those stand before it.
    leading: int = 0


class PositionWords:
    """By kind, each made plain when it is first needed: a short question needs few."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.written = {row[1]: row[2] for row in knowledge.catalogue.facts("_position_words")}
        self._plain: dict[str, set[str]] = {}

    def __getitem__(self, kind: str) -> set[str]:
        if kind not in self._plain:
            self._plain[kind] = {*map(plain, self.written[kind])}
        return self._plain[kind]


position_words = lru_cache(maxsize=16)(PositionWords)


def joined(sentences: list[str]) -> str:
    return "".join(s if s.startswith("\n") else f" {s}" for s in sentences).strip()
