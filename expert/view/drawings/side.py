"""The side view of a level, sloping or Z conveyor. Its lengths and its slope are to scale."""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise

from expert.view.drawings.conveyor import Conveyor, derived, stated
from expert.view.drawings.shapes import DOWN, UP, Drawing, arc, unit
from expert.view.drawings.sheet import Sheet
from expert.voice.current import say, tell

_TALLEST = 150
_LEVEL_SPAN, _SLOPING_SPAN, _CLIMB = 380, 310, 78
_WHEEL, _SMALLEST_WHEEL = 6.0, 3.0
# No eye tells two slopes apart that differ by so many degrees.
_UNSEEN = 1
_ROW, _FLIGHT, _FLIGHT_GAP, _PIECE, _ARROW = 17, 5, 14, 9, 30


@dataclass(frozen=True)
class _Profile:
    """In metres, from the lower end: a level section, the slope and a level section."""

    lower: float
    slope: float
    upper: float
    height: float
    lower_is_stated: bool = False
    note: str = ""


def side_view(conveyor: Conveyor) -> Drawing | None:
    """None for a Z that is too flat to reach its height."""
    z_angle = conveyor.number("z_angle")
    if z_angle and math.degrees(math.atan2(abs(conveyor.rise), conveyor.run)) > z_angle + _UNSEEN:
        return None
    plain = _Profile(0, conveyor.run, 0, abs(conveyor.rise))
    return _SideView(conveyor, _z(conveyor, z_angle) if z_angle else plain).drawing()


def _z(conveyor: Conveyor, angle: float) -> _Profile:
    run, steepness = conveyor.run, math.tan(math.radians(angle))
    # On the way down, the back-bend follows the slope, so no level section comes before it.
    first = conveyor.stated("z_run") if conveyor.rise >= 0 else None
    lower = None if first is None else first / 1000
    room = run - lower if lower is not None and lower < run else run
    height = abs(conveyor.rise) or min(room / 2 * steepness, run / 4)
    slope = min(height / steepness, run)
    level = run - slope
    notes = []
    if not conveyor.rise:
        notes.append(say("The rise is not stated, so what has no figure is not to scale."))
    if lower is not None and lower <= level + 1e-9:
        return _Profile(lower, slope, max(level - lower, 0), height, True, " ".join(notes))
    if first is not None:
        notes.append(
            say(
                "The {length} stated before the back-bend do not fit into this length.",
                length=stated(first / 1000, "m"),
            )
        )
    elif conveyor.rise and level > run / 1000:
        notes.append(
            say(
                "The level sections take {length} together; how that is divided is not known.",
                length=derived(level, "m"),
            )
        )
    return _Profile(level / 2, slope, level / 2, height, False, " ".join(notes))


def _along(path: list[complex], share: float) -> tuple[complex, complex]:
    """The point at this share of a path, and the path's direction there."""
    distance = share * sum(abs(end - start) for start, end in pairwise(path))
    for start, end in pairwise(path):
        if distance <= abs(end - start) or end == path[-1]:
            break
        distance -= abs(end - start)
    return start + unit(end - start) * distance, unit(end - start)


class _SideView:
    """The lower end is at 0. Goods travel to the right, so a decline lies to the left of it."""

    def __init__(self, conveyor: Conveyor, profile: _Profile) -> None:
        self._conveyor, self._profile, self._sheet = conveyor, profile, Sheet(_TALLEST)
        self._hand = hand = -1 if conveyor.rise < 0 else 1
        run, height = conveyor.run, profile.height
        climb = _CLIMB - _ROW * bool(profile.lower_is_stated and profile.lower)
        scale = min(_SLOPING_SPAN / run, climb / height) if height else _LEVEL_SPAN / run
        self._scale, self._notes = scale, [profile.note]
        self._foot = complex(hand * profile.lower * scale)
        self._crest = self._foot + complex(hand * profile.slope, -height) * scale
        self._top = self._crest + hand * profile.upper * scale
        self._radius = max(min(_WHEEL, abs(self._crest - self._foot) / 3), _SMALLEST_WHEEL)
        points = [0j, self._foot, self._crest, self._top][::hand]
        self._path = [points[0], *(b for a, b in pairwise(points) if abs(b - a) > 1e-6)]
        self._length = sum(abs(b - a) for a, b in pairwise(self._path))

    def drawing(self) -> Drawing:
        conveyor, profile = self._conveyor, self._profile
        self._belt()
        self._lengths()
        if conveyor.rise:
            self._rise()
        if profile.height:
            self._angle()
        self._wheels()
        self._load()
        width = conveyor.number("width")
        return self._sheet.finished(
            say("Side view, with the curves laid out straight.")
            if conveyor.known.get("curve")
            else say("Side view, between shaft centres."),
            [
                *self._notes,
                say("The flights are not to scale.") if conveyor.has_flights else "",
                conveyor.notes(say("{value} wide", value=stated(width, "mm")) if width else ""),
            ],
        )

    def _strand(self, offset: float) -> list[complex]:
        """The path, moved up by `offset` and mitred at its bends."""
        ways = [unit(b - a) for a, b in pairwise(self._path)]
        return [
            point + UP * offset * 2 * (before + after) / abs(before + after) ** 2
            for point, before, after in zip(
                self._path, [ways[0], *ways], [*ways, ways[-1]], strict=True
            )
        ]

    def _belt(self) -> None:
        upper, lower = self._strand(self._radius), self._strand(-self._radius)
        infeed, discharge = self._path[0], self._path[-1]
        head = arc(discharge, upper[-1] - discharge, math.pi)
        tail = arc(infeed, lower[0] - infeed, math.pi)
        self._sheet.line("belt", [*upper[1:-1], *head, *lower[-2:0:-1], *tail], closed=True)

    def _wheels(self) -> None:
        sheet, radius = self._sheet, self._radius
        for end in (self._path[0], self._path[-1]):
            sheet.circle("wheel", end, radius * 0.6)
        if not self._conveyor.drive:
            return
        share, below = self._conveyor.drive
        centre, way = _along(self._path, min(share, 1 - below * 2.5 * radius / self._length))
        centre += way * DOWN * (radius + 4.5) * below
        sheet.circle("driven", centre, 4 if below else radius * 0.7)
        # Under the belt, a word would be taken for the name of the wheel next to it.
        if below:
            self._notes.append(say("The dark wheel is the drive."))
            return
        ways = (unit(UP + 2 * share - 1), UP, 2 * share - 1)
        places = [(centre + outward * (radius + 1), outward) for outward in ways]
        sheet.label(say("Drive"), places, say("The dark wheel is the drive."))

    def _load(self) -> None:
        """Flights, the goods that back up, and the direction of travel."""
        conveyor, sheet, radius = self._conveyor, self._sheet, self._radius
        if conveyor.has_flights:
            count = max(round(self._length / _FLIGHT_GAP), 2)
            for number in range(count):
                point, way = _along(self._strand(radius), (number + 0.5) / count)
                sheet.line("flight", (point, point + way * UP * _FLIGHT))
        backed_up = conveyor.number("accumulation") or 0
        if backed_up:
            self._goods(backed_up)
        start, end = max(pairwise(self._path), key=lambda ends: abs(ends[1] - ends[0]))
        way = unit(end - start)
        middle = start + (end - start) * 0.4 + way * UP * (radius + 13)
        half = way * min(_ARROW, abs(end - start) * 0.5) / 2
        sheet.arrow(middle - half, middle + half)
        if conveyor.reverses:
            sheet.arrow(middle + half, middle - half)

    def _goods(self, backed_up: float) -> None:
        taken = min(backed_up * self._scale, self._length)
        count, floor = max(round(taken / _PIECE), 1), self._strand(self._radius + 1.5)
        part = taken / self._length
        for number in range(count):
            point, way = _along(floor, 1 - part * (number + 0.5) / count)
            half = taken / count / 2
            box = ((-half, 0), (half, 0), (half, 6), (-half, 6))
            self._sheet.line("goods", [point + way * complex(x, -y) for x, y in box], closed=True)
        places = [_along(floor, 1 - part * share) for share in (0.5, 0.3, 0.7, 0.9)]
        length = stated(backed_up, "m")
        self._sheet.label(
            say("{length} backed up", length=length),
            [(point + way * UP * 7, way * UP) for point, way in places],
            say("Goods back up over {length}.", length=length),
        )

    def _lengths(self) -> None:
        conveyor, sheet, profile = self._conveyor, self._sheet, self._profile
        row = DOWN * (self._radius + 14)
        if profile.lower_is_stated and profile.lower:
            length = stated(profile.lower, "m")
            sheet.extension(self._foot + DOWN * (self._radius + 3), self._foot + row)
            sentence = say("It is level for {length} before the back-bend.", length=length)
            sheet.dimension(row, self._foot + row, DOWN, length, sentence)
            row += DOWN * (_ROW + 1)
        for end in (0j, self._top):
            sheet.extension(end + DOWN * (self._radius + 3), end.real + row)
        length = stated(conveyor.run, "m")
        sentence = say("It is {length} long, measured horizontally.", length=length)
        sheet.dimension(row, self._top.real + row, DOWN, length, sentence)

    def _rise(self) -> None:
        sheet, hand, rise = self._sheet, self._hand, tell(self._conveyor.rise_shown)
        column = self._top.real + hand * (self._radius + 14)
        sheet.extension(self._top + hand * (self._radius + 3), complex(column, self._top.imag))
        sheet.extension(self._foot, column, "axis")
        sentence = (
            say("It rises {rise}.", rise=rise) if hand > 0 else say("It falls {rise}.", rise=rise)
        )
        sheet.dimension(column, complex(column, self._top.imag), hand, rise, sentence)

    def _angle(self) -> None:
        conveyor, sheet, hand, foot = self._conveyor, self._sheet, self._hand, self._foot
        slope = self._crest - foot
        angle = math.atan2(-slope.imag, abs(slope.real))
        given = conveyor.number("z_angle") or (
            None if conveyor.stated("rise") else conveyor.number("angle")
        )
        text = stated(abs(given), "°") if given else derived(math.degrees(angle), "°")
        places = []
        # The arc stands where the belt has left the level behind.
        reach = max(22, (self._radius + 7) / math.sin(angle))
        if reach < min(abs(slope), abs((self._top - foot).real)):
            opening = angle - math.asin(self._radius / reach)
            sheet.line("measure", arc(foot, hand * reach, -hand * opening))
            if not conveyor.rise:
                sheet.extension(foot, foot + hand * reach, "axis")
            middle = foot + hand * cmath.rect(reach, -hand * opening / 2)
            level = foot + hand * reach + UP * 8
            further = range(2, int(abs((self._top - foot).real) - reach - 20), 8)
            places = [(middle, complex(hand)), *((level + hand * x, hand) for x in further)]
        above = unit(slope) * UP * hand
        clear = self._radius + 1 + _FLIGHT * conveyor.has_flights
        places += [(foot + slope * share + above * clear, above) for share in (0.6, 0.2, 0.8)]
        sheet.label(text, places, say("The slope is {angle}.", angle=text))
