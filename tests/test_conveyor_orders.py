"""Whole conveyors against a calculation made apart from the rules, and what must never shrink."""

import math
import random
from itertools import pairwise

import pytest

import expert

pytestmark = pytest.mark.advice

MOTORS = [0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11]
# From the guide's words on each series.
HEAVINESS = {"M11": 0, "M12": 0, "M24": 1, "M25": 1, "M26": 2, "M38": 2, "M50": 2, "M51": 2}
HEAVINESS |= {"M63": 2, "M64": 3}


def conveyor(knowledge, **inputs):
    answer = expert.consult("conveyor", inputs, knowledge=knowledge).summary()
    values = {name: entry["value"] for name, entry in answer["values"].items()}
    return answer, values, {part["item"]: part for part in answer["parts"]}


def by_hand(length, width, speed, load, weight, friction, factor, diameter, pitch, rise=0, arc=0):
    """The guide's steps 1, 2, 5, 8 and 9, with a helical gear at 50 Hz."""
    pull = ((2 * weight + load) * length * friction + load * rise) * 9.81 * factor
    force, turns = pull * width / 1000, speed * 1000 / math.pi / diameter
    motor = min(power for power in MOTORS if power >= force * speed / 60 / 0.86 / 1000)
    strand = math.hypot(length, rise) + arc
    values = {
        "adjusted_pull": pull,
        "shaft_torque": force * diameter / 2000,
        "motor_power": motor,
        "gear_ratio": 1420 / turns,
        "output_torque": motor * 1000 * 0.86 / (turns * math.tau / 60),
        "sprocket_count": max(math.ceil(force / 1590), math.ceil(width / 120)) | 1,
    }
    return values, (2000 * strand + math.pi * diameter) / pitch


LEVEL = {"belt": "M5010", "module": "PP", "sprocket": "M50S10", "wet": True, "hours": 16}
INCLINED = {"belt": "M5033", "module": "POM", "sprocket": "M50S12", "rise": 2.5, "flights": True}
INCLINED |= {"starts": 20, "hours": 8}
CURVED = {"belt": "M2540", "module": "POM", "sprocket": "M25S12", "inner_radius": 1200}
CURVED |= {"curve_angle": 90, "shock": "medium", "hours": 2}


@pytest.mark.parametrize(
    ("inputs", "sizes", "guide", "gear_factor", "rows_a_flight"),
    [
        (LEVEL, (18, 900, 25, 45, 9), (0.11 * 2.5, 1, 165.2, 50.8), 1.6, 1),
        (INCLINED, (6, 750, 12, 60, 14), (0.10 * 2.5, 1.2, 197.2, 50.8, 2.5), 1.3 * 1.25, 6),
        (CURVED, (9, 500, 18, 20, 7), (0.10 * 2.5, 1.6, 98.6, 25.6, 0, math.pi / 8), 1.3, 1),
    ],
    ids=["level", "inclined", "curved"],
)
def test_a_whole_conveyor(knowledge, inputs, sizes, guide, gear_factor, rows_a_flight):
    names = ("length", "width", "speed", "product_load", "belt_weight")
    answer, values, parts = conveyor(knowledge, **inputs, **dict(zip(names, sizes, strict=True)))
    expected, rows = by_hand(*sizes, *guide)
    assert answer["status"] == "answered"
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-3)
    assert values["gear_service_factor"] == pytest.approx(gear_factor)
    metres = math.ceil(rows / rows_a_flight) * rows_a_flight * guide[3] / 1000
    assert parts["belt"]["quantity"] == pytest.approx(math.ceil(metres * 10) / 10)
    assert parts["sprockets"]["quantity"] == 2 * expected["sprocket_count"]


def duty(seed):
    chance = random.Random(seed)
    goods = chance.choice(["chicken", "bread", "bottles", "cartons", "potatoes", "tyres", "cans"])
    return {
        "goods": goods,
        "wet": goods != "cartons" and chance.random() < 0.5,
        "temp": chance.choice([-20, 8, 25, 70]),
        "length": chance.choice([6, 14]),
        "width": chance.choice([300, 900, 1800, 3000]),
        "speed": chance.choice([1, 5, 14]),
        "product_load": chance.choice([20, 60]),
        "abrasive": chance.random() < 0.15,
        "curve": chance.random() < 0.1,
    }


@pytest.mark.parametrize("name", ["product_load", "length"])
def test_more_never_gives_a_lighter_series_a_smaller_motor_or_fewer_sprockets(knowledge, name):
    upgraded = 0
    for inputs in map(duty, range(25)):
        steps = []
        for times in (1, 1.6, 2.2, 3, 4, 6):
            values = conveyor(knowledge, **inputs | {name: inputs[name] * times})[1]
            if {"belt", "motor_power"} <= values.keys():
                series = HEAVINESS[values["belt"][:3]]
                steps.append((series, values["motor_power"], values["sprocket_count"]))
        for less, more in pairwise(steps):
            assert all(a <= b for a, b in zip(less, more, strict=True)), (inputs, steps)
            upgraded += less[0] < more[0]
    assert upgraded >= 5


def test_the_coupling_carries_the_motor_and_the_shaft_is_protected(knowledge):
    coupled = 0
    for seed in range(60):
        given = {"motor_power": 4} if seed % 4 == 0 else {}
        answer, values, parts = conveyor(knowledge, **duty(seed), **given, coupled=True)
        if "coupling" in parts:
            coupled += 1
            rated = 9550 * values["motor_power"] / values["shaft_speed"]
            assert answer["couplings"][0]["nominal_torque"] >= 1.25 * rated > 0
        if parts:
            twists = values["output_torque"] > values["admissible_torque"]
            assert twists == ("torque limiter" in parts)
    assert coupled >= 20
