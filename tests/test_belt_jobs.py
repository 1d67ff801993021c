"""No belt is offered that cannot do the job. The lists are typed from the guide."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import expert

pytestmark = pytest.mark.advice

NO_FLIGHTS = {"M1230", "M1234", "M2420", "M2470", "M2527", "M2543", "M2586", "M2670", "M5021"}
GOODS = {
    **dict.fromkeys(["pork", "chicken wings", "peas", "doughnuts", "cheese", "xyzzy"], True),
    **dict.fromkeys(["glass bottles", "cans", "cartons", "tyres"], False),
}
PROCESSES = ["metal detector", "x-ray", "cooling", "pasteuriser", "divider", "spiral", "filler"]
PLAIN, GRIP = {True: 2.5, False: 4.5}, {True: 15, False: 20}
WET_LIMIT = {"PP": 105, "PE": 65, "POM": 60, "PBT": 60, "TPU": 50, "UHMW-PE": 65, "steel": 999}


def sometimes(*values):
    return st.sampled_from([None] * len(values) + list(values))


jobs = st.fixed_dictionaries(
    {
        "wet": st.booleans(),
        "temp": st.sampled_from([-30, 2, 8, 20, 20, 40, 58, 80, 120]),
        "goods": sometimes(*GOODS),
        "process": sometimes(*PROCESSES),
        "function": sometimes("drain", "airflow", "closed", "accumulate", "comb"),
        "incline": sometimes(-25, -10, 2.5, 3, 4.5, 5, 15, 16, 20, 21, 45),
        "flights": sometimes(True, False),
        "clean_temp": sometimes(40, 61, 66, 85),
        "load": sometimes("high"),
    }
).map(lambda job: {name: value for name, value in job.items() if value is not None})


def check_belt(belt, job):
    grip, function = "Grip" in belt["style"], job.get("function")
    if function in ("drain", "airflow"):
        assert belt["open_area"] > 0
    assert function != "closed" or belt["open_area"] == 0
    assert function != "comb" or belt["style"] == "Raised Rib"
    assert not (function == "accumulate" and grip)
    angle = abs(job.get("incline", 0))
    holds = angle <= (GRIP if grip else PLAIN)[job["wet"]]
    if job.get("flights") or not holds:
        assert job.get("flights") is not False
        assert function not in ("accumulate", "comb")
        assert not grip
        assert "Roller" not in belt["style"]
        assert belt["code"] not in NO_FLIGHTS
    assert belt["why"][0]["text"]


@settings(max_examples=200)
@given(jobs)
def test_every_belt_on_offer_can_do_the_job(job):
    answer = expert.consult("belt", job).summary()
    for offer in answer["recommendations"]:
        assert bool(offer["belts"]) == offer["text"].startswith("Use")
        assert bool(offer["belts"]) == (answer["status"] == "answered")
        for belt in offer["belts"]:
            check_belt(belt, job)
        if job.get("process") in ("metal detector", "x-ray"):
            assert offer["rod"] != "steel"
        if "clean_temp" in job:
            parts = [part["material"] for part in offer["sprockets"] + offer["wear_strips"]]
            for material in (offer["module"], offer["rod"], *parts):
                assert job["clean_temp"] <= WET_LIMIT[material.partition("+")[0]]
    if "goods" in job:
        food = next(a["value"] for a in answer["assumptions"] if a["input"] == "food_contact")
        assert food == GOODS[job["goods"]]


CHANGES = {"Run": "temp", "Clean": "clean_temp", "Keep the belt": "temp"}


@settings(max_examples=150)
@given(jobs)
def test_the_smallest_change_does_let_something_fit(job):
    for verdict in expert.consult("belt", job).summary()["verdict"]:
        advice = verdict["text"].partition("The smallest change that lets")[2].partition(": ")[2]
        changes = re.findall(rf"({'|'.join(CHANGES)}) \d+ K \w+, at (-?\d+) °C", advice)
        if changes and len(changes) == advice.count("."):
            changed = job | {CHANGES[verb]: int(temp) for verb, temp in changes}
            assert expert.consult("belt", changed).status == "answered"


def test_all_goods_have_a_kind_and_each_word_one_meaning(table, knowledge):
    kinds = {row["kind"] for row in table("goods_kind")}
    rows = table("goods_list") + table("packings")
    assert {row["kind"] for row in rows} <= kinds
    assert {row["carries"] for row in table("process_setting")} <= kinds | {None}
    spellings = knowledge.vocabulary("goods").spellings
    for row in rows:
        name = row.get("goods") or row["packing"]
        assert {spellings.get(word, name) for word in row["words"]} == {name}
    assert len(spellings) > 500
