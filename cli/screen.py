"""Writing to the terminal. Text is never markup here, and never steers the terminal."""

import codecs
import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable
from typing import TextIO

import typer

from expert.core.words import printable

LABEL_WIDTH = 12
_WIDEST = 100
# Stands in for a space at which a line must not break.
_GLUE = "\ue000"
_KEPT_TOGETHER = re.compile(r"(?<=\d) (?=[°%]|(?:mm?|Nm?|N/m|kg|kW|rpm|ppm)\b)| (?=/ )|(?<= /) ")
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
    text = printable(text).replace(_GLUE, " ")
    if (
        style
        and is_terminal(stream)
        and not os.environ.get("NO_COLOR")
        and os.environ.get("TERM") != "dumb"
    ):
        typer.secho(text, err=error, **_STYLES[style])  # type: ignore[arg-type]
    else:
        print(text, file=stream)


def paragraph(
    text: str, first: str = "", rest: str | None = None, style: str = "", error: bool = False
) -> None:
    """Wrapped text. `first` opens its first line; the others are indented to match."""
    rest = " " * len(first) if rest is None else rest
    wrapper = textwrap.TextWrapper(width() - 1, first, rest, break_on_hyphens=False)
    for wrapped in wrapper.wrap(_KEPT_TOGETHER.sub(_GLUE, printable(text))):
        line(wrapped, style, error)


def labelled(label: str, text: str, indent: int = 0, style: str = "") -> None:
    paragraph(text, " " * indent + f"{label} ".ljust(LABEL_WIDTH), style=style)


def joined(items: Iterable[str], between: str = ", ") -> str:
    """A list whose short items stay whole when it is wrapped."""
    between = _GLUE + between[1:] if between.startswith(" ") else between
    return between.join(item.replace(" ", _GLUE) if len(item) < 56 else item for item in items)
