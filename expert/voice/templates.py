"""A template as tokens. Beside its placeholders, it may hold figures and the names of inputs."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple, cast

from expert.voice.said import Piece, Role

# As in rules; a translation may also ask for a term's form, as in {role:dative}.
PLACEHOLDER = re.compile(r"\{(@?[\w.]+)(:[a-z]+)?\}")
OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
_WORDS = r"(?<![\w_])(?:[A-Z][a-z]+|[a-z]{2,})(?![\w_])|\d\.\d"
_OPENING_QUOTES = tuple("'\"„‚«‹“‘")
_NUMBER = r"[-−+]?\d+(?:[.,]\d+)?"
SignKind = Literal["gap", "name", "command"]
_MARKS: dict[str, Role] = {" | ": "cell", " (": "aside", ": ": "colon"}


def has_words(text: str) -> bool:
    return bool(re.search(_WORDS, PLACEHOLDER.sub(" ", text)))


class Slot(NamedTuple):
    name: str
    style: str
    # What stands in quotation marks is the user's own, and is not translated.
    quoted: bool


class Written(NamedTuple):
    """A figure that the template itself states. Of several, only the last shows its unit."""

    text: str
    unit: str
    bare: bool


class Sign(NamedTuple):
    """A "gap" is a space that may turn out to end a sentence; a "name" may be an input's."""

    kind: SignKind
    text: str


Token = Piece | Slot | Written | Sign


class Segment(NamedTuple):
    # The values without which it is left out.
    needed: tuple[str, ...]
    tokens: tuple[Token, ...]
    slots: tuple[str, ...]


class Syntax:
    """How one language writes figures: `to` joins the ends of a range, `either` a choice."""

    def __init__(self, units: list[str], to: str, either: str) -> None:
        unit = "|".join(map(re.escape, sorted(units, key=len, reverse=True)))
        before = rf"(?:{_NUMBER}, )*{_NUMBER} {re.escape(either)} "
        before += rf"|{_NUMBER}(?: (?:{re.escape(to)}|×) |–)"
        figures = rf"(?<![\w.,/-])(?P<figures>(?:{before})?{_NUMBER}) (?P<unit>{unit})(?![\w/²³⁴])|"
        self._pattern = re.compile(
            figures
            * bool(units)
            + r"(?P<name>\b[a-z0-9]+(?:_[a-z0-9]+)+\b|\b[a-z]+\d\b|--[a-z][a-z0-9-]*)"
            r"|(?P<command>\bexpert [a-z]+)(?: --[a-z-]+)*"
            r"|(?P<mark> \| | \(|: )"
            r"|(?P<gap>^ |(?<=[.?]) (?![a-z]))"
        )
        self.template = lru_cache(maxsize=8192)(self._template)
        self.words = lru_cache(maxsize=8192)(self._words)

    def _template(self, template: str) -> tuple[Segment, ...]:
        segments = []
        for number, text in enumerate(OPTIONAL.split(template)):
            tokens, done = list[Token](), 0
            for found in PLACEHOLDER.finditer(text):
                before, done = text[done : found.start()], found.end()
                slot = Slot(found[1], found[2] or "", before.endswith(_OPENING_QUOTES))
                tokens += [*self._words(before), slot]
            tokens += self._words(text[done:])
            slots = tuple(token.name for token in tokens if isinstance(token, Slot))
            segments.append(Segment(slots * (number % 2), tuple(tokens), slots))
        return tuple(segment for segment in segments if segment.tokens)

    def _words(self, text: str) -> tuple[Token, ...]:
        tokens, done = list[Token](), 0
        for found in self._pattern.finditer(text):
            tokens += [Piece(text[done : found.start()])] * (found.start() > done)
            done = found.end()
            kind = found.lastgroup
            if kind == "unit":
                tokens += _written(found["figures"], found["unit"])
            elif kind == "mark":
                tokens.append(Piece(found[0], _MARKS[found[0]]))
            else:
                tokens.append(Sign(cast("SignKind", kind), found[0]))
        return (*tokens, *[Piece(text[done:])] * (done < len(text)))


def _written(figures: str, unit: str) -> list[Token]:
    *others, last = re.split(f"({_NUMBER})", figures)[1:-1]
    tokens = [Piece(t) if at % 2 else Written(t, unit, True) for at, t in enumerate(others)]
    return [*tokens, Written(last, unit, False)]
