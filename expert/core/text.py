"""Filling templates and formulas with values, in metric or US units."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, TypeAlias

from expert.core.model import Expr, Unit
from expert.core.words import listed

# {name} with its unit, {name:n} without, {name:or} for a choice, {name:upper} in capitals, and
# {@relation} for what a premise says.
PLACEHOLDER = re.compile(r"\{(@?[\w.]+)(:n|:or|:upper)?\}")
# [[...]] is left out if it names an unknown value.
_OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
_Piece: TypeAlias = tuple[str, str, str]


def number_text(number: float, digits: int = 4) -> str:
    if abs(number) >= 10**digits or isinstance(number, int):
        return f"{number:.0f}"
    text = f"{number:.{digits}g}"
    return f"{float(text):.12f}".rstrip("0").rstrip(".") if "e" in text else text


class Writer:
    """Writes values. Given the table of units, it writes them in US units."""

    def __init__(self, us_units: Mapping[str, Unit] | None = None) -> None:
        self._us_units = us_units or {}

    def value(self, value: Any, unit: str = "", style: str = "", digits: int = 4) -> str:
        if isinstance(value, str):
            if style == ":n" and hasattr(value, "number"):
                return number_text(value.number, digits)
            return value.upper() if style == ":upper" else value
        if value is None:
            return "unknown"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, tuple | list):
            return (
                listed(
                    [self.value(item, unit, style) for item in value],
                    "or" if style == ":or" else "and",
                )
                or "none"
            )
        metric = self._us_units.get(unit)
        if metric and metric.us:
            value = round(metric.convert(value, self._us_units[metric.us]), 9)
            unit, digits = metric.us, 4
        text = number_text(value, digits)
        return text if style == ":n" or not unit else f"{text}{'' if unit == '°' else ' '}{unit}"

    def fill(
        self,
        template: str,
        values: Mapping[str, Any],
        units: Mapping[str, str],
        said: Callable[[str], str] = str,
        digits: int = 4,
    ) -> str:
        text = ""
        for needed, pieces in _parse(template):
            if needed and any(values.get(name) is None for name in needed):
                continue
            for literal, name, style in pieces:
                text += literal
                if not name:
                    continue
                value = said(name[1:]) if name[0] == "@" else values.get(name)
                text += (
                    value
                    if type(value) is str and not style
                    else self.value(value, units.get(name, ""), style, digits)
                )
        return text.strip()


METRIC = Writer()


@lru_cache(maxsize=4096)
def _parse(template: str) -> list[tuple[list[str], list[_Piece]]]:
    """The template's segments, each with the names that must be known for it to show."""
    segments = []
    for number, segment in enumerate(_OPTIONAL.split(template)):
        split = [*PLACEHOLDER.split(segment), "", ""]
        pieces = [(split[at], split[at + 1], split[at + 2] or "") for at in range(0, len(split), 3)]
        segments.append(([name for _, name, _ in pieces if name and number % 2], pieces))
    return segments


_BINDING = {"or": 1, "and": 2, "+": 4, "-": 4, "*": 5, "/": 5, "%": 5, "**": 7}
_SIGNS = {"*": " · ", "**": "^"}


def formula_text(
    expr: Expr,
    values: Mapping[str, Any] | None = None,
    outer: int = 0,
    writer: Writer = METRIC,
    between: str = ", ",
) -> str:
    """The expression in symbols or, given the values, with the numbers put in."""

    def part(inner: Expr, binding: int) -> str:
        return formula_text(inner, values, binding, writer, between)

    if expr.op == "try":
        return part(expr.args[0], outer)
    if expr.op == "pi":
        return "pi"
    if expr.op == "var" and values is None:
        return str(expr.value)
    if expr.op in ("var", "const"):
        value = values[str(expr.value)] if values and expr.op == "var" else expr.value
        text = writer.value(value, digits=6)
        return f"({text})" if outer and text.startswith("-") else text
    if expr.op == "neg":
        return "-" + part(expr.args[0], 8)
    if expr.op == "otherwise" and values is not None:
        return part(expr.args[values[str(expr.args[0].value)] is None], outer)
    if expr.op == "otherwise":
        return formula_text(expr.args[0])
    if expr.op == "if":
        binding = 0
        text = "{} if {} else {}".format(*(part(arg, 1) for arg in expr.args))
    elif expr.op in _BINDING or not expr.op.isidentifier() or expr.op == "in":
        binding = _BINDING.get(expr.op, 3)
        left = part(expr.args[0], binding + (expr.op == "**"))
        right = part(expr.args[1], binding + 1)
        text = left + _SIGNS.get(expr.op, f" {expr.op} ") + right
    else:
        return f"{expr.op}({between.join(part(arg, 0) for arg in expr.args)})"
    return f"({text})" if binding < outer else text
