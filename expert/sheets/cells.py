"""A cell as the spreadsheet shows it: one that shows 86 °F holds just 86, and 5 % holds 0.05."""

import datetime
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from expert.core.values import is_number

Cell: TypeAlias = Any
MOMENTS = (datetime.date, datetime.time, datetime.timedelta)
_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]]*?)(?:-[\dA-Fa-f]+)?\]'
    r"|(?P<silent>\[[^\]]*\]|[_*].|@)"
    r"|(?P<digits>General|Standard|[#0?](?:[#0?,.]|E[-+]| ?[#?]*/[#?\d]+)*)|(?P<plain>.)",
    re.IGNORECASE | re.DOTALL,
)


@dataclass(frozen=True, slots=True)
class Formatted:
    """A number, date or time with its number format."""

    value: Any
    pattern: str


class _Format(NamedTuple):
    before: str
    digits: str
    after: str
    percent: bool


@lru_cache(maxsize=512)
def _format(pattern: str) -> _Format:
    """The first section, which is the one for positive numbers."""
    texts, digits, percent = ["", ""], "", False
    for found in _PIECE.finditer(pattern[:200]):
        if found["plain"] == ";":
            break
        if found["digits"]:
            digits += found["digits"]
        elif not found["silent"]:
            percent |= found["plain"] == "%"
            texts[bool(digits)] += found[found.lastgroup or 0]
    return _Format(texts[0], digits, texts[1], percent)


def figure_in(cell: Cell) -> tuple[float, str] | None:
    """A numeric cell's number, and the words that its format puts around it."""
    if is_number(cell):
        return cell, ""
    if not isinstance(cell, Formatted) or not is_number(cell.value):
        return None
    before, _, after, percent = _format(cell.pattern)
    number = float(f"{cell.value * 100:.12g}") if percent else cell.value
    return number, f"{before.strip(' +-(')} {after.strip()}".strip()


def moment_in(cell: Cell) -> Any:
    value = cell.value if isinstance(cell, Formatted) else cell
    return value if isinstance(value, MOMENTS) else None


def shown(cell: Cell) -> str:
    """Its text. No digit is rounded away, and a date is written year first."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if (moment := moment_in(cell)) is not None:
        return _moment_text(moment)
    number, _ = figure_in(cell) or (0, "")
    whole, point, decimals = f"{abs(number):.15g}".partition(".")
    if not isinstance(cell, Formatted) or "e" in whole + decimals:
        return f"{number:.15g}"
    before, digits, after, _ = _format(cell.pattern)
    padding, _, places = digits.partition(".")
    decimals = decimals.ljust(places.count("0"), "0")
    text = whole.zfill(padding.count("0")) + (point or "." * bool(decimals)) + decimals
    return f"{'-' * (number < 0)}{before}{text}{after}".strip()


def _moment_text(moment: Any) -> str:
    if isinstance(moment, datetime.timedelta):
        minutes, seconds = divmod(round(moment.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}".removesuffix(":00")
    if isinstance(moment, datetime.datetime):
        return moment.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    if isinstance(moment, datetime.time):
        return moment.isoformat("seconds").removesuffix(":00")
    return str(moment.isoformat())


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def is_figure(cell: Cell) -> bool:
    """Whether it is a number or a date, or text that begins like one and has few letters."""
    if isinstance(cell, str):
        return bool(re.fullmatch(r"\s*[-−+]?\d[\d.,' ]*(?:°?[A-Za-z%]{0,3})\s*", cell[:40]))
    return not isinstance(cell, bool)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
