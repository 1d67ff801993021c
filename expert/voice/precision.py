"""How many digits a figure gets, and which way it is rounded.

What was stated, or stands in a table, is shown as it is. What was calculated gets three digits,
since friction, loads and factors are known to no more than that.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import Self

from expert.core.model import Unit

GIVEN_DIGITS = 6
_CALCULATED_DIGITS = 3
_CONVERTED_DIGITS = 4
_MOST_DIGITS = 7
# Parts are made and set to these, however large they are: the fewest decimals, by unit.
_FEWEST_DECIMALS = {"": 0, "mm": 0, "m": 1, "in": 1, "ft": 1, "°C": 0, "°F": 0, "rpm": 0}
# A sum of dimensions, such as a width between guides, is as exact as they are.
_DIMENSIONS = ("mm", "in")
# Unless it is a limit, a figure of these kinds is a demand, and so is rounded up.
_DEMANDS = ("force", "pull per width", "torque", "power")


class Calculated(float):
    """A number that a rule worked out. A limit is rounded down."""

    is_limit: bool

    def __new__(cls, number: float, is_limit: bool = False) -> Self:
        calculated = super().__new__(cls, number)
        calculated.is_limit = is_limit
        return calculated


@dataclass(slots=True)
class Shown:
    exact: float
    unit: str
    digits: int
    # 1 rounds up, -1 down, and 0 to the nearest.
    side: int = 0
    calculated: bool = False
    number: float = 0

    def round(self) -> None:
        if not self.exact:
            self.number = 0
            return
        decimals = self.digits - 1 - math.floor(math.log10(abs(self.exact)))
        fewest = _FEWEST_DECIMALS.get(self.unit, decimals) if self.calculated else 0
        decimals = max(decimals, fewest)
        # Without the noise of binary fractions, which would push an exact figure a step further.
        steps = round(self.exact * 10.0**decimals, 6)
        whole = (math.floor(steps + 0.5), math.ceil(steps), math.floor(steps))[self.side]
        self.number = round(whole / 10.0**decimals, decimals)


def to_show(number: float, unit: str, digits: int, units: Mapping[str, Unit], us: bool) -> Shown:
    """`digits` is the most that a figure gets which was not calculated."""
    metric, shown = units.get(unit), Shown(number, unit, digits)
    if us and metric and metric.us:
        exact = round(metric.convert(number, units[metric.us]), 9)
        shown = Shown(exact, metric.us, _CONVERTED_DIGITS - (abs(exact) < 1))
    elif metric and metric.us and digits == GIVEN_DIGITS and _was_converted(number):
        shown.digits = _CONVERTED_DIGITS
        if metric.kind == "temperature":
            shown.digits = len(f"{abs(number):.1f}") - 1
    if isinstance(number, Calculated) and not _is_dimension(shown):
        shown.digits, shown.calculated = _CALCULATED_DIGITS, True
        shown.side = -1 if number.is_limit else int(bool(metric and metric.kind in _DEMANDS))
    shown.round()
    return shown


def _was_converted(number: float) -> bool:
    """Nobody states a duty to six digits; 1 5/8 in, as 41.275 mm, keeps its five."""
    return float(f"{number:.5g}") != number


def _is_dimension(shown: Shown) -> bool:
    return shown.unit in _DIMENSIONS and float(f"{shown.exact:.4g}") == shown.exact


def reconcile(figures: Sequence[Shown]) -> None:
    """Within one sentence, rounding hides no difference, and a difference adds up."""
    for one, other in combinations(figures, 2):
        while one.unit == other.unit and _order_is_lost(one, other):
            rough = [f for f in (one, other) if f.digits < _MOST_DIGITS and f.number != f.exact]
            if not rough:
                break
            for figure in rough:
                figure.digits += 1
                figure.round()
    for gap, high, low in permutations(figures, 3) if len(figures) < 8 else ():
        is_gap = gap.calculated and gap.unit == high.unit == low.unit and 0 < gap.exact < low.exact
        if is_gap and math.isclose(high.exact - low.exact, gap.exact, rel_tol=1e-7):
            gap.number = round(high.number - low.number, 9)


def _order_is_lost(one: Shown, other: Shown) -> bool:
    if math.isclose(one.exact, other.exact, rel_tol=1e-9):
        return False
    return (one.exact - other.exact) * (one.number - other.number) <= 0


def digits_of(number: float, decimal_mark: str = ".") -> str:
    text = f"{number:.12g}"
    if "e" in text:
        text = f"{number:.12f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text.replace(".", decimal_mark)
