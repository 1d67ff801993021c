"""A question's text in one spelling, with the way back to what was typed."""

import re
from itertools import pairwise

from expert.core.words import normalise, printable

# It stands for the colon of "20:1", which would else end a label.
RATIO_SIGN = "\u2236"
_CLUSTER = re.compile(
    r"(?P<ratio>(?<=\d):(?=1(?![\d.,]\d|\d))|(?<=(?<![\d.,])1):(?=[1-9]))|"
    r"\+/?[-−]|''|(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))|"
    r"(?P<run>[A-Za-z ,.]+(?![\u0300-\u036f]))|.[\u0300-\u036f]*",
    re.S,
)
_LINE_ENDS = str.maketrans("\r\x0b\x0c\x85\u2028\u2029", "\n" * 6)


class Text:
    def __init__(self, typed: str) -> None:
        self.typed = typed
        pieces: list[str] = []
        # For each character, where its source begins and ends in the typed text.
        self._sources: list[tuple[int, int]] = []
        for found in _CLUSTER.finditer(typed.replace("\r\n", " \n").translate(_LINE_ENDS)):
            piece = found[0]
            if found["run"]:
                pieces.append(piece)
                self._sources += pairwise(range(found.start(), found.end() + 1))
                continue
            if found["ratio"]:
                piece = RATIO_SIGN
            elif piece in "\u00a0\u2009\u202f" and re.fullmatch(
                r"\d.\d{3}\D?", typed[max(found.start() - 1, 0) : found.end() + 4]
            ):
                piece = "'"
            elif len(piece) > 1 or not " " <= piece <= "~":
                piece = printable(normalise(piece))
            pieces.append(piece)
            self._sources += [found.span()] * len(piece)
        self.plain = "".join(pieces)

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self._sources[start][0], self._sources[end - 1][1]

    def quote(self, start: int, end: int) -> str:
        return " ".join(self.plain[start:end].replace(RATIO_SIGN, ":").split())
