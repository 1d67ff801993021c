"""What an answer knows of a conveyor's layout. A dimension that it does not know is None."""

import math
from dataclasses import dataclass
from typing import Any

from expert.core.messages import Figure, Message, Term
from expert.core.values import Json
from expert.voice.current import say, tell

# A layout need not name these, so that an older record is drawn with its curves and bends too.
_BY_THEIR_OWN_NAME = (
    *("z_angle", "z_run", "flights", "curve", "curves", "curve_angle", "inner_radius"),
    *("min_radius", "straight_drive", "straight_idler", "straight_between"),
)
# Where each kind of drive is drawn: the share of the way from the infeed, and whether it is below.
_DRIVES = {
    "head": (1, False),
    "lower-head": (1, True),
    "nosebar": (1, True),
    "centre": (0.5, True),
    "push": (0, False),
    "push-reversing": (0, False),
}
_NOTES = (
    ("speed", "m/min", Message("{value}")),
    ("drive", "", Message("{value} drive")),
    ("diameter", "mm", Message("sprockets Ø {value}")),
)
STATED_DIGITS, DERIVED_DIGITS = 6, 3


@dataclass(frozen=True)
class Conveyor:
    # Dimensions are in the units of the inputs: m for lengths, mm for widths and radii.
    known: dict[str, Any]
    assumed: frozenset[str]
    # The result of each check, and the codes of the warnings.
    checks: dict[str, str]
    warnings: frozenset[str]

    def number(self, dimension: str) -> float | None:
        value = self.known.get(dimension)
        return value if isinstance(value, int | float) else None

    def stated(self, dimension: str) -> float | None:
        return None if dimension in self.assumed else self.number(dimension)

    @property
    def run(self) -> float:
        return self.number("run") or 0

    @property
    def rise(self) -> float:
        slope = math.radians(self.number("angle") or 0)
        return self.number("rise") or self.run * math.tan(slope)

    @property
    def rise_shown(self) -> Figure:
        return Figure(abs(self.rise), "m", STATED_DIGITS if self.stated("rise") else DERIVED_DIGITS)

    @property
    def has_flights(self) -> bool:
        return bool(self.known.get("flights")) or "flights" in self.warnings

    @property
    def drive(self) -> tuple[float, bool] | None:
        return _DRIVES.get(self.known.get("drive") or "")

    @property
    def reverses(self) -> bool:
        return self.known.get("drive") == "push-reversing"

    def notes(self, *first: str) -> str:
        """What the picture does not show, as a list that ends like a sentence."""
        notes = [note for note in first if note] + [
            say(text.template, value=Figure(value, unit) if unit else Term(value))
            for key, unit, text in _NOTES
            if (value := self.number(key) if unit else self.known.get(key))
        ]
        return " · ".join(notes) + "." if notes else ""


def conveyor_of(told: Json) -> Conveyor:
    names = {name: name for name in _BY_THEIR_OWN_NAME} | told["layout"].get("side_view", {})
    assumed = {entry["input"]: entry["value"] for entry in told["assumptions"]}
    given = {key: entry["value"] for key, entry in told["values"].items()} | told["inputs"]
    return Conveyor(
        known={key: given.get(name, assumed.get(name)) for key, name in names.items()},
        assumed=frozenset(key for key, name in names.items() if name not in given),
        checks={check.get("name"): check.get("result") for check in told.get("checks", ())},
        warnings=frozenset(warning["code"] for warning in told["warnings"]),
    )


def stated(number: float, unit: str) -> str:
    return tell(Figure(number, unit, STATED_DIGITS))


def derived(number: float, unit: str) -> str:
    return tell(Figure(number, unit, DERIVED_DIGITS))
