"""Writing to the terminal. Text is never markup here, and never steers the terminal."""

import codecs
import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable
from itertools import zip_longest
from typing import TextIO

import typer

from expert.core.words import printable

LABEL_WIDTH = 12
_WIDEST, _NARROWEST = 100, 8
# Stands in for a space at which a line must not break.
GLUE = "\ue000"
_KEPT_TOGETHER = re.compile(
    r"(?<=\d) (?=[°%]|(?:mm?|Nm?|kg|kW|rpm|ppm|U/min|in-lb|ft|lbf?|hp)\b)| (?=/ )|(?<= /) "
)
_PLAIN_SIGNS = {
    "−": "-",
    "–": "-",
    "…": "...",
    "·": "*",
    "×": "x",
    "■": "+",
    "▼": "o",
    "❑": "x",
    "π": "pi",
    "°": "",
}
_STYLES: dict[str, dict[str, object]] = {
    "strong": {"bold": True},
    "good": {"bold": True, "fg": "green"},
    "bad": {"bold": True, "fg": "red"},
    "caution": {"fg": "yellow"},
    "faint": {"dim": True},
}


def _plain_sign(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = error.object[error.start : error.end]
    folded = (
        unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() for sign in signs
    )
    return "".join(
        _PLAIN_SIGNS.get(sign, ascii_ or "?") for sign, ascii_ in zip(signs, folded, strict=True)
    ), error.end


def prepare_streams() -> None:
    """A console that lacks a sign, as cp1252 lacks the minus, gets a plain one instead."""
    codecs.register_error("plain-sign", _plain_sign)
    for stream, errors in (
        (sys.stdout, "plain-sign"),
        (sys.stderr, "plain-sign"),
        (sys.stdin, "replace"),
    ):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors=errors)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def is_interactive() -> bool:
    return is_terminal(sys.stdin) and is_terminal(sys.stdout)


def writes_unicode() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"


def width() -> int:
    return max(40, min(shutil.get_terminal_size().columns, _WIDEST))


def line(text: str = "", style: str = "", error: bool = False) -> None:
    stream = sys.stderr if error else sys.stdout
    text = printable(text).replace(GLUE, " ")
    if (
        style
        and is_terminal(stream)
        and not os.environ.get("NO_COLOR")
        and os.environ.get("TERM") != "dumb"
    ):
        typer.secho(text, err=error, **_STYLES[style])  # type: ignore[arg-type]
    else:
        print(text, file=stream)


class Page:
    """Lines that are gathered first, so that they can be counted."""

    def __init__(self, columns: int = 0) -> None:
        self.width = columns or width()
        self._lines: list[tuple[str, str]] = []
        self._gap = False

    def __len__(self) -> int:
        return len(self._lines)

    def gap(self) -> None:
        """An empty line, if anything stands before and after it."""
        self._gap = bool(self._lines)

    def line(self, text: str, style: str = "") -> None:
        self._lines += [("", "")] * self._gap + [(text, style)]
        self._gap = False

    def paragraph(
        self, text: str, first: str = "", rest: str | None = None, style: str = ""
    ) -> None:
        """Wrapped text. `first` opens its first line; the others are indented to match."""
        for wrapped in _wrapped(
            text, self.width - 1, first, " " * len(first) if rest is None else rest
        ):
            self.line(wrapped, style)

    def labelled(self, label: str, text: str, indent: int = 0, style: str = "") -> None:
        self.paragraph(text, " " * indent + f"{label} ".ljust(LABEL_WIDTH), style=style)

    def columns(self, rows: list[list[str]], indent: int = 0, head: bool = False) -> None:
        """A table. The widest columns are narrowed, and wrapped, until it fits."""
        widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
        words = [
            max(len(word) for cell in column for word in (*cell.split(), ""))
            for column in zip_longest(*rows, fillvalue="")
        ]
        while indent + sum(widths) + 2 * len(widths) - 1 > self.width and max(widths) > _NARROWEST:
            # A word is broken only when no column can give way without that.
            loose = [at for at, size in enumerate(widths) if size > max(words[at], _NARROWEST)]
            widths[max(loose or range(len(widths)), key=widths.__getitem__)] -= 1
        for number, row in enumerate(rows):
            cells = [_wrapped(cell, size or 1) for cell, size in zip(row, widths, strict=False)]
            for pieces in zip_longest(*cells, fillvalue=""):
                text = "  ".join(map(str.ljust, pieces, widths))
                self.line((" " * indent + text).rstrip(), "faint" if head and not number else "")

    def print(self, error: bool = False) -> None:
        for text, style in self._lines:
            line(text, style, error)


def _wrapped(text: str, columns: int, first: str = "", rest: str = "") -> list[str]:
    text = printable(text)
    if len(first) + len(text) <= columns and "\n" not in text and "\t" not in text:
        return [first + text] if text else []
    wrapper = textwrap.TextWrapper(columns, first, rest, break_on_hyphens=False)
    return wrapper.wrap(_KEPT_TOGETHER.sub(GLUE, text))


def paragraph(
    text: str, first: str = "", rest: str | None = None, style: str = "", error: bool = False
) -> None:
    page = Page()
    page.paragraph(text, first, rest, style)
    page.print(error)


def labelled(label: str, text: str, indent: int = 0, style: str = "") -> None:
    paragraph(text, " " * indent + f"{label} ".ljust(LABEL_WIDTH), style=style)


def joined(items: Iterable[str], between: str = ", ") -> str:
    """A list whose short items stay whole when it is wrapped."""
    between = GLUE + between[1:] if between.startswith(" ") else between
    return between.join(item.replace(" ", GLUE) if len(item) < 56 else item for item in items)
