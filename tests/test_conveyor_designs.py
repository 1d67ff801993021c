"""Whatever is proposed can be built, and holds when it is stated back."""

import math
import random

import pytest

import expert

pytestmark = pytest.mark.advice

GOODS = ["chicken", "bread", "bottles", "cartons", "potatoes", "tyres", "salmon", "cans"]


def job(seed):
    chance = random.Random(seed)
    optional = {
        "incline": chance.choice([3, 12, 35]),
        "tight_transfer": True,
        "curve": True,
        "drive": chance.choice(["centre", "lower-head"]),
        "clean_temp": 60,
    }
    return {
        "goods": chance.choice(GOODS),
        "wet": chance.random() < 0.5,
        "temp": chance.choice([-20, 8, 25, 70]),
        "length": chance.choice([2, 6, 14, 30]),
        "width": chance.choice([150, 400, 900, 1800, 3000]),
        "speed": chance.choice([4, 14]),
        "product_load": chance.choice([5, 40, 150]),
    } | {name: value for name, value in optional.items() if chance.random() < 0.2}


def reach(shaft):
    shape, size = shaft.split("-")
    return float(size) / (2 if shape == "round" else math.sqrt(2))


def failed(answer):
    return {check["name"] for check in answer["checks"] if check["result"] == "fail"}


@pytest.mark.parametrize("batch", range(4))
def test_a_design_fits_together_and_holds_when_stated_back(knowledge, batch):
    designs = 0
    for inputs in map(job, range(batch * 30, batch * 30 + 30)):
        answer = expert.consult("conveyor", inputs, knowledge=knowledge).summary()
        values = {name: entry["value"] for name, entry in answer["values"].items()}
        if "a1" in values and "shaft" in values:
            assert reach(values["shaft"]) + 5 <= values["a1"], inputs
        if not answer["parts"]:
            continue
        designs += 1
        first = answer["recommendations"][0]
        assert values["belt"] in first["text"], inputs
        stated = inputs | {"belt": values["belt"], "module": first["module"], "rod": first["rod"]}
        for entry in answer["assumptions"]:
            if entry["input"] in ("shaft", "sprocket", "bearings", "belt_weight", "flights"):
                stated[entry["input"]] = entry["value"]
        again = expert.consult("conveyor", stated, knowledge=knowledge).summary()
        assert (again["status"], failed(again)) == ("answered", set()), stated
    assert designs >= 10
