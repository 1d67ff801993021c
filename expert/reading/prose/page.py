"""The text while it is being cut up. What is set aside is blanked, so all else keeps its place."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from expert.core.words import plain

Span: TypeAlias = tuple[int, int]
Grammar: TypeAlias = Mapping[str, frozenset[str]]

LONGEST_LABEL = 7
LONGEST_OPENING = 5
WRAPPED_AT = 55
WORD = re.compile(r"[^\W\d_]+")
FIGURE = re.compile(r"\d\s?(?:°|%|(?:[CF]|k?W|[kl][gb]|[mc]?m|Nm|rpm|hp|ft|Grad)\b)")


@dataclass
class Line:
    start: int
    end: int
    quoted: bool


class Page:
    def __init__(self, text: str, grammar: Grammar) -> None:
        self.grammar, self.chars = grammar, list(text)
        # `text` follows `chars` only at a refresh, which keeps the time linear.
        self.text = self.as_given = text

    def blank(self, start: int, end: int) -> None:
        self.chars[start:end] = " " * (end - start)

    def refresh(self) -> None:
        self.text = "".join(self.chars)

    def opening(self, text: str, role: str) -> int:
        """Where the longest phrase of this role ends that the text begins with; else 0."""
        ends = [word.end() for word in WORD.finditer(text[:80])][:LONGEST_OPENING]
        return max((end for end in ends if plain(text[:end]) in self.grammar[role]), default=0)

    def mentions(self, text: str, role: str) -> bool:
        words = f" {plain(text[:400])} "
        return any(f" {phrase} " in words for phrase in self.grammar[role])
