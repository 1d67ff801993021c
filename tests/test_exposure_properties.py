"""What must hold of any duty, whatever it is cleaned or wetted with."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import expert

pytestmark = pytest.mark.advice

HARMLESS = [
    *("water", "tap water", "sea water", "brine", "soap solution", "soap lube", "Seifenlauge"),
    *("silicone oil", "vegetable oil", "animal fat", "sugar solution", "milk", "beer"),
]
CLEANERS = [
    *("sodium hypochlorite", "chlorine", "chlorinated alkaline foam", "caustic soda", "iodophor"),
    *("peracetic acid", "quat", "acid descaler", "phosphoric acid", "nitric acid", "citric acid"),
    *("lactic acid", "acetic acid", "sulphuric acid", "hydrogen peroxide", "ethanol"),
]
HARMFUL = ["bleach 1%", "sodium hypochlorite 5%", "Chlor 0.1%", "nitric acid 3%", "Salzsäure 5%"]
WORDS = ["foam", "cleaner", "alkaline", "mild", "soap", "Zorbex", "food grade", "water", "Reiniger"]
STRENGTHS = [0.0001, 0.005, 0.02, 0.05, 0.3, 1, 2, 5, 6, 15, 40, 90]
TEMPERATURES = [10, 20, 21, 40, 55, 60, 61, 85, 95]
CONTACTS = [{"clean_time": 5}, {"clean_time": 30}, {"clean_time": 90}, {"rinsed": False}]

duties = st.fixed_dictionaries(
    {"wet": st.just(True), "temp": st.integers(-5, 85)},
    optional={
        "industry": st.sampled_from(["meat", "poultry", "bakery", "beverage", "tyre"]),
        "function": st.sampled_from(["accumulate", "drain"]),
        "load": st.just("high"),
        "clean_temp": st.sampled_from([40, 60, 80]),
        **{flag: st.just(True) for flag in ("cutting", "impact", "abrasive", "curve")},
    },
)
cleanings = st.fixed_dictionaries(
    {"cleaner": st.builds("{} {}%".format, st.sampled_from(CLEANERS), st.sampled_from(STRENGTHS))},
    optional={"clean_time": st.sampled_from([10, 45]), "rinsed": st.booleans()},
)


def offers(duty):
    return expert.consult("belt", duty).summary()["recommendations"]


def choice(duty):
    return [
        (first["module"], first["rod"], *(first[part][0]["name"] for part in parts if first[part]))
        for first in offers(duty)[:1]
        for parts in [("belts", "sprockets", "wear_strips")]
    ]


def materials(duty):
    return {
        material.partition("+")[0]
        for offer in offers(duty)
        for material in (
            offer["module"],
            offer["rod"],
            *(s["material"] for s in offer["sprockets"]),
        )
    }


@settings(max_examples=80)
@given(duties, st.sampled_from(HARMLESS), st.sampled_from(["chemical", "lubricant"]))
def test_a_harmless_liquid_changes_no_choice(duty, liquid, name):
    assert choice({**duty, name: liquid}) == choice(duty)


@settings(max_examples=40)
@given(duties, st.sampled_from(["chemical", "cleaner"]))
def test_an_unknown_chemical_moves_no_strips(duty, name):
    duty = {"clean_temp": 40, **duty}
    before = {(o["module"], o["rod"]): o["wear_strips"][0]["name"] for o in offers(duty)}
    for offer in offers({**duty, name: "Zorbex"}):
        strips = offer["wear_strips"][0]["name"]
        assert before.get((offer["module"], offer["rod"]), strips) == strips


def standing(name, strength, temp, contact):
    """By material: 0 where it may be used, 2 where it must not, and 1 between."""
    inputs = {"name": name, "concentration": strength, "temp": temp, **contact}
    return {
        r["material"]: 0
        if r["practice"] == "usual" or r["rating"] == "good"
        else 2
        if r["practice"] == "avoid" or r["rating"] == "poor"
        else 1
        for r in expert.consult("chemical", inputs).summary()["ratings"]
    }


def assert_never_better(steps):
    for milder, harsher in pairwise(steps):
        assert [name for name in milder if harsher[name] < milder[name]] == []


@pytest.mark.parametrize("name", CLEANERS)
@settings(max_examples=3)
@given(st.sampled_from(STRENGTHS), st.sampled_from(TEMPERATURES), st.sampled_from(CONTACTS))
def test_a_stronger_hotter_or_longer_exposure_never_improves_a_standing(name, strength, temp, how):
    assert_never_better([standing(name, more, temp, how) for more in STRENGTHS])
    assert_never_better([standing(name, strength, hotter, how) for hotter in TEMPERATURES])
    assert_never_better([standing(name, strength, temp, longer) for longer in CONTACTS])


@settings(max_examples=60)
@given(
    duties,
    st.sampled_from(HARMFUL),
    st.lists(st.sampled_from(WORDS), max_size=2),
    st.lists(st.sampled_from(WORDS), max_size=2),
)
def test_more_words_round_a_harmful_name_never_lift_its_bar(duty, harmful, before, after):
    name, strength = harmful.rsplit(" ", 1)
    cleaner = " ".join([*before, name, *after, strength])
    assert not materials({**duty, "cleaner": cleaner}) & {"POM", "PA"}


@settings(max_examples=80)
@given(duties, cleanings)
def test_each_offer_is_whole_or_names_the_conflict(duty, cleaning):
    for offer in offers(duty | cleaning):
        assert offer["wear_strips"]
        assert offer["sprockets"] or "no sprocket stands" in offer["text"]
        assert all(s["name"] != "steel" for s in offer["wear_strips"])
        if duty["temp"] < 10 and (duty.get("impact") or duty.get("load")):
            assert offer["module"] != "PP"
