"""The text while it is being cut up. What is set aside is blanked, so all else keeps its place."""

import re
from typing import TypeAlias

from msgspec import Struct

from expert.core.words import fold, plain
from expert.reading.prose.tokens import Dictionary

Span: TypeAlias = tuple[int, int]

LONGEST_LABEL = 7
LONGEST_OPENING = 5
WRAPPED_AT = 55
WORD = re.compile(r"[^\W\d_]+")
_SHORTENED = re.compile(r"\b[^\W\d_]{4,20}(?=\.(?!\.|\s*\Z))")
FIGURE = re.compile(r"\d\s?(?:°|%|(?:[CF]|k?W|KW|RPM|MM|HP|[kl][gb]|[mc]?m|Nm|rpm|hp|ft|Grad)\b)")


class Line(Struct):
    start: int
    end: int
    quoted: bool
    # A label that holds for the lines below too; and the one that holds for this line.
    heads: Span | None = None
    heading: Span | None = None


class Page:
    def __init__(self, text: str, words: Dictionary) -> None:
        self.grammar, self.lexicon, self.chars = words.grammar, words.lexicon, list(text)
        # By where it ends, the whole word for each that is cut short with a dot.
        self.shortened = {
            found.end(): whole
            for found in _SHORTENED.finditer(text)
            if (whole := words.spelled_out(fold(found[0])))
        }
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
