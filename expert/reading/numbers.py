"""Numbers as people write them, with their units."""

import math
import re
from typing import Literal, TypeAlias

from expert.core.compiled import Compiled
from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import listed, normalise, plain, quoted
from expert.loading.knowledge import Knowledge

# The decimal mark that the context suggests; "" where nothing does.
DecimalMark: TypeAlias = Literal[".", ",", ""]
_FRACTION = r"(?:(?P<whole>\d+)[ -]+)?(?P<top>\d{1,3})/(?P<bottom>[1-9]\d?)(?!\d)"
_DIGITS = r"(?P<digits>\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,']\d+)*|[.,]\d+)\.?"
_QUANTITY = re.compile(
    rf"(?P<sign>[-−–+]|minus)?\s*(?:{_FRACTION}|{_DIGITS}(?:e(?P<power>[-+]?\d{{1,3}}))?)\s*(?P<unit>.*)",
    re.IGNORECASE | re.DOTALL,
)


class AmbiguousNumber(InputError):
    """A number with two likely readings."""


def readings(digits: str, mark: DecimalMark) -> list[float]:
    """What the digits can mean, the conventional reading first; none if they are no number."""
    digits = digits.replace(" ", "'")
    found = []
    for decimal in (",", ".") if mark == "," else (".", ","):
        thousands = "[,']" if decimal == "." else "[.']"
        whole = rf"\d*|[1-9]\d{{0,2}}(?:{thousands}\d{{3}})+"
        if re.fullmatch(rf"(?:{whole})(?:[{decimal}]\d+)?", digits):
            found.append(float(re.sub(thousands, "", digits).replace(",", ".")))
    return list(dict.fromkeys(found))


def decimal_mark_in(text: str) -> DecimalMark:
    """The decimal mark that the text's unmistakable numbers use, if they agree."""
    marks = set()
    for digits in re.findall(r"(?<!\d)\d+(?:[.,]\d+)+", text):
        found = readings(digits, ".")
        if len(found) == 1:
            last = re.sub(r"\d", "", digits)[-1]
            marks.add(last if digits.count(last) == 1 else ",."[last == ","])
    return "," if marks == {","} else "." if marks == {"."} else ""


def rounding_in(knowledge: Knowledge, place: str) -> float:
    """The share by which two figures may differ and still be one."""
    return float(next(row[2] for row in knowledge.catalogue.facts("_rounding") if row[1] == place))


def fitting_unit(compiled: Compiled, symbols: tuple[str, ...], target: str) -> str | None:
    """The one of a word's meanings that measures the same as the target unit."""
    kind = compiled.units[target].kind if target else None
    return next((symbol for symbol in symbols if compiled.units[symbol].kind == kind), None)


def convert(compiled: Compiled, number: float, unit: str, target: str) -> float:
    if unit == target:
        return tidy(number)
    return tidy(round(compiled.units[unit].convert(number, compiled.units[target]), 10))


def gradient_angle(percent: float) -> float:
    return tidy(math.degrees(math.atan(percent / 100)))


def accepted(compiled: Compiled, spec: Input) -> str:
    if not spec.unit:
        return "a number without a unit"
    kind = compiled.units[spec.unit].kind
    others = [s for s, unit in compiled.units.items() if unit.kind == kind and s != spec.unit]
    return f"a number in {spec.unit}" + (f", or with {listed(others, 'or')}" if others else "")


def choose(
    compiled: Compiled,
    spec: Input,
    typed: str,
    numbers: list[float],
    unit: str,
    mark: DecimalMark,
    lenient: bool = False,
) -> float:
    """The number in the input's unit. Of two readings, the conventional one unless it is odd.

    With `lenient`, the other reading is taken where it alone is usual and is the larger.
    """
    values = [convert(compiled, number, unit, spec.unit) for number in numbers]
    if len(values) == 1:
        return values[0]
    low, high = spec.usual or (float("-inf"), float("inf"))
    first, second = (low <= value <= high and spec.accepts(value) for value in values)
    # With no other sign a point is a decimal point, but a comma could be either.
    conventional = mark != "" or "," not in typed or ",000" in typed
    if (first and not second) or (conventional and (first or not second)):
        return values[0]
    if lenient and second and not first and values[1] > values[0]:
        return values[1]
    one, other = (f"{number:.10g}" for number in numbers)
    raise AmbiguousNumber(
        f"{spec.name}: {quoted(typed)} could be {one} or {other}. Type the one that is meant."
    )


def read_number(
    compiled: Compiled, spec: Input, given: object, mark: DecimalMark = "", unit: str = ""
) -> float:
    """A number or text in the input's unit. `unit` stands in where the value has none."""
    unit = unit or spec.unit
    try:
        if isinstance(given, int | float) and not isinstance(given, bool):
            return check_range(spec, convert(compiled, float(given), unit, spec.unit))
        found = _QUANTITY.fullmatch(normalise(given).strip()) if isinstance(given, str) else None
    except OverflowError:
        found = None
    numbers = _numbers(found, mark) if found else []
    if found and numbers and found["unit"]:
        symbols = compiled.unit_words.get(plain(found["unit"].rstrip(".")), ())
        fitting = fitting_unit(compiled, symbols, spec.unit)
        if symbols and not fitting:
            raise InputError(
                f"{spec.name}: {quoted(given)} measures {compiled.units[symbols[0]].kind}. "
                f"Give {accepted(compiled, spec)}."
            )
        unit, numbers = (fitting, numbers) if fitting else (unit, [])
    if not numbers or not all(abs(number) < 1e15 for number in numbers):
        raise InputError(
            f"{spec.name}: cannot read {quoted(given)}. Give {accepted(compiled, spec)}."
        )
    return check_range(spec, choose(compiled, spec, str(given), numbers, unit, mark))


def _numbers(found: re.Match[str], mark: DecimalMark) -> list[float]:
    if found["top"]:
        # "38/42" is two sizes, not a fraction.
        usual = int(found["top"]) < int(found["bottom"]) and int(found["bottom"]) in (
            2,
            3,
            4,
            8,
            16,
            32,
            64,
        )
        numbers = [float(found["whole"] or 0) + int(found["top"]) / int(found["bottom"])] * usual
    elif found["power"]:
        numbers = readings(found["digits"].replace(",", "."), ".")[:1]
        numbers = [float(f"{number:.15f}e{found['power']}") for number in numbers]
    else:
        numbers = readings(found["digits"], mark)
    return [-number if found["sign"] not in (None, "+") else number for number in numbers]


def check_range(spec: Input, value: float) -> float:
    if not spec.accepts(value):
        unit = f" {spec.unit}" if spec.unit else ""
        limits = (("above", spec.above), ("at least", spec.min), ("at most", spec.max))
        bounds = [f"{word} {limit:.10g}{unit}" for word, limit in limits if limit is not None]
        raise InputError(
            f"{spec.name}: {value:.10g}{unit} is out of range. It must be {listed(bounds)}."
        )
    return value
