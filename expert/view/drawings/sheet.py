"""A sheet to draw on. It finds each text a free place, and frames the whole."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from expert.view.drawings.shapes import (
    FONT_SIZE,
    WIDTH,
    Drawing,
    Label,
    Line,
    Role,
    arc,
    corners,
    unit,
)

_EDGE, _CLEARANCE, _TICK = 2, 2, 3
# From the middle of a text down to its baseline.
_BASELINE = 0.33j * FONT_SIZE
# A text that is further than this from its place gets a leader.
_NEAR = 9
# Shares of the font size, ample for the widest font that may set them.
_ADVANCES = dict.fromkeys(" .,ijl", 0.34) | dict.fromkeys("frt", 0.43) | dict.fromkeys("mwMW", 1.0)
# A point, and the direction in which a text stands off it.
Place = tuple[complex, complex]


@dataclass(frozen=True)
class _Box:
    low: complex
    high: complex

    def meets(self, other: "_Box") -> bool:
        gaps = (other.low - self.high, self.low - other.high)
        return all(gap.real < 0 and gap.imag < 0 for gap in gaps)

    def is_cut_by(self, start: complex, end: complex) -> bool:
        if not self.meets(_Box(*corners([start, end]))):
            return False
        low, high = self.low, self.high
        four = (low, high, complex(low.real, high.imag), complex(high.real, low.imag))
        sides = [((corner - start) * (end - start).conjugate()).imag for corner in four]
        return min(sides) <= 0 <= max(sides)


@dataclass(frozen=True)
class _Wish:
    text: str
    places: Sequence[Place]
    sentence: str


def _half_size(text: str) -> complex:
    width = sum(_ADVANCES.get(c, 0.66 if c.islower() or c.isdigit() else 0.85) for c in text)
    return complex(width, 1.1) * FONT_SIZE / 2 + _CLEARANCE * (1 + 0.75j)


def _edges(line: Line) -> Iterator[tuple[complex, complex]]:
    return pairwise(line.points + line.points[: line.closed])


def _encloses(line: Line, point: complex) -> bool:
    crossings = sum(
        point.real < a.real + (point.imag - a.imag) * (b - a).real / (b - a).imag
        for a, b in _edges(line)
        if (a.imag > point.imag) != (b.imag > point.imag)
    )
    return line.closed and crossings % 2 == 1


class Sheet:
    def __init__(self, tallest: float) -> None:
        self._room = complex(WIDTH, tallest) - 2 * _EDGE * (1 + 1j)
        self._lines: list[tuple[Line, _Box]] = []
        self._wishes: list[_Wish] = []
        self._labels: list[tuple[Label, _Box]] = []

    def line(self, role: Role, points: Iterable[complex], closed: bool = False) -> None:
        line = Line(role, tuple(points), closed)
        self._lines.append((line, _Box(*corners(list(line.points)))))

    def circle(self, role: Role, centre: complex, radius: float) -> None:
        self.line(role, arc(centre, radius, math.tau)[:-1], closed=True)

    def arrow(self, start: complex, tip: complex, role: Role = "arrow") -> None:
        back = unit(start - tip)
        self.line(role, (start, tip))
        self.line(role, (tip + back * (4.5 + 2.5j), tip, tip + back * (4.5 - 2.5j)))

    def label(self, text: str, places: Sequence[Place], sentence: str) -> None:
        """`sentence` says the same in the description, and in the caption if there is no room."""
        self._wishes.append(_Wish(text, places, sentence))

    def dimension(
        self, start: complex, end: complex, outward: complex, text: str, sentence: str
    ) -> None:
        along = outward * 1j
        self.line("measure", (start, end))
        for point in (start, end):
            slash = (along + outward) * _TICK * 0.7
            self.line("measure", (point - slash, point + slash))
        middle = (start + end) / 2
        beyond = [(a + unit(a - b) * _TICK, unit(a - b)) for a, b in ((start, end), (end, start))]
        self.label(text, [(middle, outward), (middle, -outward), *beyond], sentence)

    def extension(self, start: complex, end: complex, role: Role = "measure") -> None:
        """From what is measured to a little beyond its dimension line."""
        self.line(role, (start, end + unit(end - start) * _TICK))

    def finished(self, title: str, notes: Iterable[str]) -> Drawing:
        """Texts are placed last, when every line is known; first those that fit where they ask."""
        displaced = [wish for wish in self._wishes if not self._put(wish, self._asked(wish))]
        left_out = [wish for wish in displaced if not self._put(wish, self._around(wish))]
        low, high = self._extent()
        shift = complex((WIDTH - (high - low).real) / 2, _EDGE) - low
        return Drawing(
            height=math.ceil((high - low).imag) + 2 * _EDGE,
            caption=_in_a_row([title, *(wish.sentence for wish in left_out), *notes]),
            description=_in_a_row([title, *(wish.sentence for wish in self._wishes)]),
            lines=tuple(
                replace(line, points=tuple(point + shift for point in line.points))
                for line, _ in self._lines
            ),
            labels=tuple(replace(label, at=label.at + shift) for label, _ in self._labels),
        )

    def _extent(self) -> tuple[complex, complex]:
        boxes = [box for _, box in (*self._lines, *self._labels)]
        return corners([corner for box in boxes for corner in (box.low, box.high)])

    def _asked(self, wish: _Wish) -> Iterator[tuple[Place, float]]:
        return ((place, gap) for place in wish.places for gap in (0.5, 3, 6))

    def _around(self, wish: _Wish) -> Iterator[tuple[Place, float]]:
        point, outward = wish.places[0]
        turns = sorted(range(-7, 9), key=abs)
        for gap in (3, 12, 20, 30, 42, 56):
            for turn in turns:
                yield (point, outward * cmath.rect(1, turn * math.tau / len(turns))), gap

    def _put(self, wish: _Wish, tries: Iterable[tuple[Place, float]]) -> bool:
        half, extent = _half_size(wish.text), self._extent()
        for (point, outward), gap in tries:
            foot = point + outward * gap
            middle = foot + _standing_off(half, outward)
            box = _Box(middle - half, middle + half)
            low, high = corners([*extent, box.low, box.high])
            spare = self._room - (high - low)
            if spare.real < 0 or spare.imag < 0 or not self._is_free(box, middle):
                continue
            if gap > _NEAR:
                if any(other.is_cut_by(point, foot) for _, other in self._labels):
                    continue
                self.line("measure", (point, foot))
            self._labels.append((Label(wish.text, middle + _BASELINE), box))
            return True
        return False

    def _is_free(self, box: _Box, middle: complex) -> bool:
        near = (line for line, around in self._lines if box.meets(around))
        return not any(box.meets(other) for _, other in self._labels) and not any(
            _encloses(line, middle) or any(box.is_cut_by(*edge) for edge in _edges(line))
            for line in near
        )


def _standing_off(half: complex, outward: complex) -> complex:
    """To the middle of a box from its side, or from its corner if the direction is oblique."""
    x, y = (max(-1, min(1, 4 * part)) for part in (outward.real, outward.imag))
    return complex(x * half.real, y * half.imag)


def _in_a_row(sentences: Iterable[str]) -> str:
    return " ".join(dict.fromkeys(filter(None, sentences)))
