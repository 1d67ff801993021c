"""An enquiry in pieces: what gave an input, what was not understood, and the rest."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from expert.voice.current import say, tell


class Piece(NamedTuple):
    text: str
    # "read", "unread" or "".
    kind: str = ""
    input: str = ""
    label: str = ""


def marked_text(
    text: str, spans: Iterable[tuple[int, int, str | None]], labels: Mapping[str, str]
) -> list[Piece]:
    """Where spans overlap, the first has the words; neighbours for one input are joined."""
    pieces, done = list[Piece](), 0
    for start, end, name in sorted(spans, key=lambda span: (span[0], -span[1])):
        if end > done:
            start = max(start, done)
            kind = "read" if name else "unread"
            label = tell(labels.get(name, name)) if name else say("not understood")
            if pieces and pieces[-1].input == name and not text[done:start].strip():
                start = done = done - len(pieces.pop().text)
            pieces += [Piece(text[done:start]), Piece(text[start:end], kind, name or "", label)]
            done = end
    return [piece for piece in (*pieces, Piece(text[done:])) if piece.text]
