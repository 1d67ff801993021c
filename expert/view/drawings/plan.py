"""The plan of a conveyor with curves, and of a spiral."""

import cmath
import math
from dataclasses import dataclass

from expert.core.messages import Figure
from expert.view.drawings.conveyor import Conveyor, stated
from expert.view.drawings.route import Route, Straight, inner_radius, route_of
from expert.view.drawings.shapes import DOWN, UP, Drawing, arc, corners, unit
from expert.view.drawings.sheet import Sheet
from expert.voice.current import say, tell

_TALLEST = 200
# For the belt itself; the rest is for its figures.
_ROOM = complex(290, 140)
# Long straights are shortened, to so many outer radii, until the belt is drawn this wide.
_SHORTENED_TO, _LEGIBLE = (math.inf, 10, 6, 4), 8
# A plan is turned out of the square only if that makes it so much larger.
_WORTH_TURNING = 1.3
# With more curves than this, what repeats is measured once.
_FEW_CURVES = 2
_STAND_OFF, _SPIRAL_RADIUS = 8, 56


@dataclass(frozen=True)
class _Leg:
    """A straight along the belt's middle, and the curve that follows unless it is the last."""

    straight: Straight
    start: complex
    end: complex
    way: complex
    shortened: bool
    centre: complex
    turn: float


def _legs(route: Route, longest: float, way: complex, scale: float = 1) -> list[_Leg]:
    """Curves turn left and right by turns, which keeps the belt clear of itself."""
    legs, start, radius = [], 0j, (route.inner_radius + route.width / 2) * scale
    for number, straight in enumerate(route.straights):
        hand = 1 if number % 2 else -1
        turn = hand * route.turn * (number < len(route.straights) - 1)
        end = start + way * min(straight.length, longest) * scale
        centre = end + way * hand * DOWN * radius
        legs.append(_Leg(straight, start, end, way, straight.length > longest, centre, turn))
        start, way = centre + (end - centre) * cmath.rect(1, turn), way * cmath.rect(1, turn)
    return legs


def _edge(legs: list[_Leg], offset: float) -> list[complex]:
    """The line that runs `offset` to the right of the belt's middle."""
    points = [legs[0].start + legs[0].way * DOWN * offset]
    for leg in legs:
        end = leg.end + leg.way * DOWN * offset
        points += arc(leg.centre, end - leg.centre, leg.turn) if leg.turn else [end]
    return points


def _fitted(route: Route) -> tuple[list[_Leg], float]:
    """The legs as drawn, and their scale."""

    def scale_of(longest: float, way: complex) -> float:
        legs = _legs(route, longest, way)
        edges = _edge(legs, route.width / 2) + _edge(legs, -route.width / 2)
        low, high = corners(edges + [leg.centre for leg in legs[:-1]])
        return min(_ROOM.real / (high - low).real, _ROOM.imag / (high - low).imag)

    ways = [1 + 0j, DOWN]
    if len(route.straights) > 2:
        ways.append(cmath.rect(1, route.turn / 2))
    for radii in _SHORTENED_TO:
        longest = radii * (route.inner_radius + route.width)
        scales = {way: scale_of(longest, way) for way in ways}
        way = next(way for way in ways if scales[way] * _WORTH_TURNING >= max(scales.values()))
        scale = scales[way]
        if route.width * scale >= _LEGIBLE:
            break
    return _legs(route, longest, way, scale), scale


def plan(conveyor: Conveyor) -> Drawing | None:
    width = conveyor.number("width")
    route = route_of(conveyor, width / 1000) if width else None
    if not route:
        return None
    sheet, (legs, scale) = Sheet(_TALLEST), _fitted(route)
    half = route.width * scale / 2
    sheet.line("band", _edge(legs, half) + _edge(legs, -half)[::-1], closed=True)
    _width(sheet, conveyor, legs[0].start, -legs[0].way, half)
    alike = legs[2:-1] if len(legs) - 1 > _FEW_CURVES else []
    for leg in legs:
        _straight(sheet, leg, half, leg.turn or legs[-2].turn, measured=leg not in alike)
    for number, leg in enumerate(legs[:-1]):
        _curve(sheet, conveyor, leg, half, measured=not (alike and number))
    _travel(sheet, conveyor, legs, half)
    length, shortened = stated(conveyor.run, "m"), any(leg.shortened for leg in legs)
    return sheet.finished(
        say("Plan, {length} long along the belt's middle.", length=length),
        [
            _radius_note(conveyor),
            say("The {n} curves are taken as alike.", n=len(legs) - 1) if alike else "",
            alike[0].straight.sentence if alike else "",
            _angle_note(conveyor),
            say("Whether a curve turns left or right is not known."),
            *route.notes,
            say("A straight with a break is drawn shorter.") if shortened else "",
            *_unseen(conveyor),
            conveyor.notes(),
        ],
    )


def spiral(conveyor: Conveyor) -> Drawing | None:
    width = conveyor.number("width")
    if not width:
        return None
    sheet, radius = Sheet(_TALLEST), inner_radius(conveyor)
    inner = _SPIRAL_RADIUS * (radius / (radius + width / 1000) if radius else 2 / 3)
    half = (_SPIRAL_RADIUS - inner) / 2
    ring = arc(0, -_SPIRAL_RADIUS, math.tau) + arc(0, -inner, -math.tau)
    sheet.line("band", ring, closed=True)
    for edge in (inner, _SPIRAL_RADIUS):
        sheet.extension(UP * edge, UP * edge - _SPIRAL_RADIUS - _STAND_OFF)
    _width(sheet, conveyor, UP * (inner + half) - _SPIRAL_RADIUS, -1, half, extended=False)
    _radius(sheet, conveyor, 0, cmath.rect(inner, -math.pi / 6), half)
    return sheet.finished(
        say("Plan of one tier of the spiral."),
        [
            _radius_note(conveyor),
            say(
                "The conveyor is {length} long. Its tiers, infeed, discharge and drive are not"
                " drawn, as their layout is not known.",
                length=stated(conveyor.run, "m"),
            ),
            *_unseen(conveyor),
        ],
    )


def _width(
    sheet: Sheet,
    conveyor: Conveyor,
    end: complex,
    outward: complex,
    half: float,
    extended: bool = True,
) -> None:
    edges = [end + outward * side * half for side in (UP, DOWN)]
    for edge in edges if extended else ():
        sheet.extension(edge + outward * 2, edge + outward * _STAND_OFF)
    width = stated(conveyor.number("width") or 0, "mm")
    one, other = (edge + outward * _STAND_OFF for edge in edges)
    sheet.dimension(one, other, outward, width, say("The belt is {width} wide.", width=width))


def _straight(sheet: Sheet, leg: _Leg, half: float, turn: float, measured: bool) -> None:
    """Its figure stands on the outside of the curve beside it."""
    outward = leg.way * (UP if turn > 0 else DOWN)
    for end in (leg.start, leg.end):
        sheet.line("measure", (end - outward * half, end + outward * half))
    if leg.shortened:
        for step in (-2, 2):
            middle = leg.start + (leg.end - leg.start) * 0.7 + leg.way * step
            slash = outward * (half + 3) + leg.way * 2
            sheet.line("arrow", (middle - slash, middle + slash))
    if measured and leg.straight.text and leg.straight.length:
        row = outward * (half + _STAND_OFF)
        for end in (leg.start, leg.end):
            sheet.extension(end + outward * (half + 2), end + row)
        straight = leg.straight
        sheet.dimension(leg.start + row, leg.end + row, outward, straight.text, straight.sentence)


def _curve(sheet: Sheet, conveyor: Conveyor, leg: _Leg, half: float, measured: bool) -> None:
    spoke = leg.end - leg.centre
    ways = [unit(spoke) * cmath.rect(1, leg.turn * share) for share in (0.5, 0.3, 0.7)]
    for end in (0, leg.turn):
        inner = unit(spoke) * cmath.rect(abs(spoke) - half, end)
        sheet.line("axis", (leg.centre, leg.centre + inner))
    if angle := conveyor.number("curve_angle"):
        text = stated(angle, "°")
        places = [(leg.centre + way * (abs(spoke) + half + 1), way) for way in ways]
        sheet.label(text, places, say("Each curve turns through {angle}.", angle=text))
    if measured:
        _radius(sheet, conveyor, leg.centre, ways[0] * (abs(spoke) - half), half)


def _radius(sheet: Sheet, conveyor: Conveyor, centre: complex, spoke: complex, half: float) -> None:
    if given := conveyor.number("inner_radius"):
        radius = stated(given, "mm")
        text = say("R {radius}", radius=radius)
        sentence = say("The inner radius is {radius}.", radius=radius)
    elif least := conveyor.number("min_radius"):
        radius = tell(Figure(least, "mm"))
        text = say("R ≥ {radius}", radius=radius)
        sentence = say("The inner radius must be at least {radius}.", radius=radius)
    else:
        return
    sheet.arrow(centre, centre + spoke, "measure")
    way = unit(spoke)
    sheet.label(text, [(centre, -way), (centre + spoke + way * (2 * half + 1), way)], sentence)


def _travel(sheet: Sheet, conveyor: Conveyor, legs: list[_Leg], half: float) -> None:
    """The route ends at the drive, so a push drive sends the goods against it."""
    share = conveyor.drive[0] if conveyor.drive else None
    leg = max(legs, key=lambda leg: abs(leg.end - leg.start))
    middle = leg.start + (leg.end - leg.start) * 0.4
    reach = leg.way * max(min(12, abs(leg.end - leg.start) / 5), 3) * (-1 if share == 0 else 1)
    sheet.arrow(middle - reach, middle + reach)
    if conveyor.reverses:
        sheet.arrow(middle + reach, middle - reach)
    if share in (0, 1):
        end, way = legs[-1].end, legs[-1].way
        bar = [
            end + way * complex(x, y * (half + 1)) for x, y in ((0, -1), (4, -1), (4, 1), (0, 1))
        ]
        sheet.line("driven", bar, closed=True)
        sides = [(end + way * (2 + side * (half + 2)), way * side) for side in (UP, DOWN)]
        sheet.label(say("Drive"), [(end + way * 5, way), *sides], say("The dark bar is the drive."))


def _radius_note(conveyor: Conveyor) -> str:
    if conveyor.number("inner_radius"):
        return say("R is the inner radius.")
    if conveyor.number("min_radius"):
        return say("The inner radius R is not stated; the least that the belt allows is drawn.")
    return say("The inner radius is not stated, and not to scale.")


def _angle_note(conveyor: Conveyor) -> str:
    if conveyor.stated("curve_angle"):
        return ""
    if conveyor.number("curve_angle"):
        return say("The angle is assumed.")
    return say("The angle is not stated, and not to scale.")


def _unseen(conveyor: Conveyor) -> list[str]:
    """What a plan cannot show."""
    rise, backed_up = tell(conveyor.rise_shown), conveyor.number("accumulation")
    return [
        say("It rises {rise}.", rise=rise) if conveyor.rise > 0 else "",
        say("It falls {rise}.", rise=rise) if conveyor.rise < 0 else "",
        say("The belt has flights.") if conveyor.has_flights else "",
        say("Goods back up over {length}.", length=stated(backed_up, "m")) if backed_up else "",
    ]
