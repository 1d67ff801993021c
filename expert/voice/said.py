"""Drawn text that remembers what it was made of, so that nothing has to read it again."""

from collections.abc import Iterable
from itertools import accumulate
from typing import Literal, NamedTuple, Self

# "stop" is the space between two sentences, "cell" parts a table's cells, "aside" opens a
# bracket, and "colon" a further clause.
Role = Literal["", "figure", "input", "stop", "cell", "aside", "colon"]


class Piece(NamedTuple):
    text: str
    role: Role = ""
    # The input that it names.
    name: str = ""


class Said(str):
    pieces: tuple[Piece, ...]

    def __new__(cls, pieces: Iterable[Piece]) -> Self:
        kept = tuple(pieces)
        said = super().__new__(cls, "".join([piece.text for piece in kept]))
        said.pieces = kept
        return said

    def __getnewargs__(self) -> tuple[tuple[Piece, ...]]:  # type: ignore[override]
        return (self.pieces,)


def pieces_of(text: str) -> tuple[Piece, ...]:
    """Text that no voice drew, such as that of an unsound record, is one piece."""
    return text.pieces if isinstance(text, Said) else (Piece(text),) if text else ()


def _split(text: str, role: Role) -> list[Said]:
    parts: list[list[Piece]] = [[]]
    for piece in pieces_of(text):
        if piece.role == role:
            parts.append([])
        else:
            parts[-1].append(piece)
    return [Said(part) for part in parts]


def sentences(text: str) -> list[Said]:
    return _split(text, "stop")


def cells(text: str) -> list[Said]:
    return _split(text, "cell")


def subject(name: str) -> Said:
    """A name without the remark in brackets that follows it."""
    return _split(name, "aside")[0]


def aside(name: str) -> str:
    return name[len(subject(name)) :]


def clauses(text: str) -> list[Said]:
    return _split(text, "colon")


def count_figures(text: str) -> int:
    return sum(piece.role == "figure" for piece in pieces_of(text))


def figures_in(text: str) -> set[str]:
    return {piece.text for piece in pieces_of(text) if piece.role == "figure"}


def count_words(text: str) -> int:
    return sum(len(piece.text.split()) for piece in pieces_of(text))


def mentions(text: str, name: str) -> bool:
    """Whether the name was put into it."""
    parts = [piece.text for piece in pieces_of(text)]
    starts = (at for at, part in enumerate(parts) if name.startswith(part))
    return any(name in accumulate(parts[at:]) for at in starts)


def without_figures(text: str) -> str:
    """The clauses that come before a later one with a figure."""
    first, *later = clauses(text)
    kept: list[str] = [first]
    for clause in later:
        if count_figures(clause):
            break
        kept.append(clause)
    return ": ".join(kept)


def inputs_named(text: str) -> list[str]:
    return list(dict.fromkeys(piece.name for piece in pieces_of(text) if piece.name))


def in_a_row(texts: Iterable[str]) -> Said:
    """Sentences one after the other."""
    pieces: list[Piece] = []
    kept = [text for text in texts if text]
    if len(kept) == 1 and type(kept[0]) is Said:
        return kept[0]
    for text in kept:
        pieces += [Piece(" ", "stop")] * bool(pieces) + [*pieces_of(text)]
    return Said(pieces)


def capitalised(text: str) -> Said:
    """A symbol, such as c_T, stays as it is."""
    first, *rest = pieces_of(text) or (Piece(""),)
    if first.text[1:2] == "_":
        return Said((first, *rest))
    return Said((first._replace(text=first.text[:1].upper() + first.text[1:]), *rest))


def without_stop(text: str) -> Said:
    *rest, last = pieces_of(text) or (Piece(""),)
    return Said((*rest, last._replace(text=last.text.rstrip("."))))
