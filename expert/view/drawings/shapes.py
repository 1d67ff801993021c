"""What a drawing is made of, in the units of its frame. The y axis points down."""

from dataclasses import dataclass
from typing import Literal

WIDTH = 440
FONT_SIZE = 11
Point = tuple[float, float]
Role = Literal["belt", "band", "wheel", "driven", "goods", "flight", "arrow", "measure", "axis"]


@dataclass(frozen=True)
class Line:
    role: Role
    points: tuple[Point, ...]
    closed: bool = False


@dataclass(frozen=True)
class Label:
    text: str
    # The middle of its baseline.
    at: Point


@dataclass(frozen=True)
class Drawing:
    height: float
    caption: str
    # For a reader who cannot see it.
    description: str
    lines: tuple[Line, ...]
    labels: tuple[Label, ...]
    width: float = WIDTH
