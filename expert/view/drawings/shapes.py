"""What a drawing is made of, in the units of its frame. The y axis points down.

A point is a complex number, so that it can be added to another, scaled and turned.
"""

import cmath
import math
from dataclasses import dataclass
from typing import Literal

WIDTH = 440
FONT_SIZE = 11
UP, DOWN = -1j, 1j
Role = Literal["belt", "band", "wheel", "driven", "goods", "flight", "arrow", "measure", "axis"]
_ARC_STEP = math.radians(6)


@dataclass(frozen=True)
class Line:
    role: Role
    points: tuple[complex, ...]
    closed: bool = False


@dataclass(frozen=True)
class Label:
    text: str
    # The middle of its baseline.
    at: complex


@dataclass(frozen=True)
class Drawing:
    height: float
    caption: str
    # For a reader who cannot see it.
    description: str
    lines: tuple[Line, ...]
    labels: tuple[Label, ...]
    width: float = WIDTH


def unit(vector: complex) -> complex:
    return cmath.rect(1, cmath.phase(vector))


def arc(centre: complex, spoke: complex, turn: float) -> list[complex]:
    """From the end of `spoke`, clockwise through `turn` radians."""
    steps = max(math.ceil(abs(turn) / _ARC_STEP), 1)
    return [centre + spoke * cmath.rect(1, turn * step / steps) for step in range(steps + 1)]


def corners(points: list[complex]) -> tuple[complex, complex]:
    """The top left and the bottom right of the box round them."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
