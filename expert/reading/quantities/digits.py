"""Digits as people write them, with a point or a comma."""

import re
from typing import Literal, TypeAlias

from expert.core.compiled import Compiled
from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.words import quoted
from expert.reading.quantities.units import convert
from expert.reading.wording import about, exactly

# The decimal mark that the context suggests; "" where nothing does.
DecimalMark: TypeAlias = Literal[".", ",", ""]


class Doubtful(InputError):
    """A figure that a person could read in more than one way."""

    def __init__(self, text: str, values: tuple[float, ...] = ()) -> None:
        super().__init__(text)
        self.values = values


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
    raise Doubtful(about(spec, two_readings(typed, *numbers)), tuple(values))


def two_readings(typed: str, one: float, other: float) -> Message:
    return Message(
        "{typed} could be {one} or {other}. Type the one that is meant.",
        typed=quoted(typed),
        one=exactly(one),
        other=exactly(other),
    )
