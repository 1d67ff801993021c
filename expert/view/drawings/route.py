"""How the length of a curved conveyor is shared among its straights and curves, in metres."""

import math
from dataclasses import dataclass

from expert.view.drawings.conveyor import Conveyor, derived, stated
from expert.voice.current import say

# What is drawn, without a figure, where the answer has none.
_SKETCHED_ANGLE, _SKETCHED_WIDTHS = 90, 2
_ROUNDING = 0.01


@dataclass(frozen=True)
class Straight:
    length: float
    # Its figure, and the same as a sentence; both empty where the length is not known.
    text: str = ""
    sentence: str = ""


@dataclass(frozen=True)
class Route:
    width: float
    inner_radius: float
    turn: float
    # From the idler to the drive, with a curve between each two.
    straights: list[Straight]
    notes: list[str]


def inner_radius(conveyor: Conveyor) -> float | None:
    """As stated, or else the least that the belt allows."""
    radius = conveyor.number("inner_radius") or conveyor.number("min_radius")
    return radius / 1000 if radius else None


def route_of(conveyor: Conveyor, width: float) -> Route | None:
    """None if the pieces cannot be those of one conveyor."""
    curves = conveyor.number("curves") or 1
    if conveyor.checks.get("curve-geometry") == "fail" or curves != int(curves):
        return None
    names = ["straight_idler", *["straight_between"] * (int(curves) - 1), "straight_drive"]
    given = [conveyor.number(name) for name in names]
    turn = math.radians(conveyor.number("curve_angle") or _SKETCHED_ANGLE)
    left, unknown = conveyor.run - sum(filter(None, given)), given.count(None)
    fitting = left / (turn * curves) * (0.6 if unknown else 1) - width / 2
    radius = inner_radius(conveyor) or max(min(_SKETCHED_WIDTHS * width, fitting), width / 4)
    rest = left - turn * curves * (radius + width / 2)
    measured = bool(conveyor.number("inner_radius") and conveyor.number("curve_angle"))
    if measured and unknown and rest < 0:
        return None
    # A straight between curves, with one curve only, leaves it open what the rest is.
    stray = conveyor.number("straight_between") if curves == 1 else None
    is_rest = measured and unknown == 1 and not stray
    straights = [
        _straight(name, length, stated(length, "m"))
        if length is not None
        else _straight(name, rest, derived(rest, "m"))
        if is_rest
        else Straight(max(rest / unknown, width / 2))
        for name, length in zip(names, given, strict=True)
    ]
    notes: list[str] = []
    if stray:
        notes.append(
            say(
                "Only one curve is stated, so the {length} between curves are not drawn.",
                length=stated(stray, "m"),
            )
        )
    elif is_rest:
        notes.append(say("The straight of {length} is what remains.", length=derived(rest, "m")))
    elif measured and unknown:
        notes.append(
            say(
                "The straights that are not stated take {length} together; how that is divided"
                " is not known.",
                length=derived(rest, "m"),
            )
        )
    elif measured and abs(rest) > conveyor.run * _ROUNDING:
        whole = derived(conveyor.run - rest, "m")
        notes.append(say("The pieces as stated add up to {length}.", length=whole))
    if unknown and (stray or not measured):
        notes.append(say("Straights that are not stated are not to scale."))
    return Route(width, radius, turn, straights, notes)


def _straight(name: str, length: float, text: str) -> Straight:
    sentences = {
        "straight_idler": say("The straight at the idler is {length} long.", length=text),
        "straight_between": say("Each straight between curves is {length} long.", length=text),
        "straight_drive": say("The straight at the drive is {length} long.", length=text),
    }
    return Straight(length, text, sentences[name])
