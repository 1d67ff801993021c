"""No advice breaks a limit. The limits are typed from the guide, not read from the knowledge."""

from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import expert

pytestmark = pytest.mark.advice


class Limits(NamedTuple):
    low: float
    wet: float | None
    dry: float
    briefly: float | None = None


# Where the guide prints two limits, the lower one.
PP, PE, POM = Limits(5, 105, 105), Limits(-70, 65, 65), Limits(-40, 60, 90)
PBT, ST, PA_HT = Limits(-40, 60, 130, 150), Limits(0, None, 200, 240), Limits(0, None, 170, 200)
BELT = {
    **dict.fromkeys(["PP", "PP+AS", "PP+DE", "PP+FR", "PP+GR"], PP),
    **dict.fromkeys(["POM", "POM+IM", "POM+AS", "POM+DE", "POM+UV", "POM+LU"], POM),
    "POM+EC": Limits(-40, None, 90),
    "PE": PE,
    "PA": Limits(-46, None, 130, 160),
    "PA+US": Limits(-46, None, 116, 135),
    "PA+GF": Limits(0, None, 145, 175),
    "PA+HT": PA_HT,
    "PBT": PBT,
    "PBT+FR": PBT,
    "ST": ST,
}
SPROCKETS = {
    "PP": PP,
    "POM": POM,
    "PA": Limits(-46, None, 116, 135),
    "TPU": Limits(-20, 50, 50),
    "ST": ST,
    "PA+HT": PA_HT,
}
STRIPS = {"UHMW-PE": PE, "lubricated PA": Limits(-46, None, 120)}
TPE_PADS, TPU_PADS = Limits(-40, 60, 60), Limits(-30, 50, 80)

BOTH = {"PP", "PE", "POM", "POM+IM", "POM+DE", "PP+GR", "PA+US", "PA+GF", "ST"}
APPROVED = {"eu": BOTH | {"PA"}, "fda": BOTH | {"PP+DE"}}
APPROVAL_NOT_STATED = {"PBT", "steel"}
HAS_PROPERTY = {
    "detectable": {"PP+DE", "POM+DE"},
    "antistatic": {"PP+AS", "POM+AS"},
    "conductive": {"POM+EC", "PP+DE", "POM+DE"},
    "flame-retardant": {"PP+FR", "PBT+FR", "ST"},
    "uv": {"POM+UV"},
    "submersible": {"PP+GR"},
    "luminescent": {"POM+LU"},
}
FOOD = ["meat", "poultry", "seafood", "bakery", "snacks", "beverage", "dairy"]
NOT_FOOD = ["automotive", "tyre", "packaging", "corrugated", "glass"]
RADIUS_BELTS = {"M2540", "M2543", "M3840", "M3843"}
HALF_INCH_SERIES = ("M11", "M12")
ATTACK_POM = ["bleach", "nitric acid 30%"]

EDGES = sorted(
    {
        limit + step
        for limits in (*BELT.values(), *SPROCKETS.values(), *STRIPS.values(), TPU_PADS)
        for limit in limits
        if limit is not None
        for step in (-0.5, 0, 0.5)
    }
)
# Mostly moderate, so that most duties have an answer to check.
temperatures = st.sampled_from(EDGES) | st.integers(-45, 110)


def sometimes(draw, strategy):
    return draw(strategy) if draw(st.integers(0, 3)) == 3 else None


@st.composite
def duties(draw):
    temp = draw(temperatures)
    duty = {
        "wet": draw(st.booleans()),
        "temp": temp,
        "temp_min": sometimes(draw, temperatures.map(lambda other: min(other, temp))),
        "temp_peak": sometimes(draw, temperatures.map(lambda other: max(other, temp))),
        "industry": draw(st.sampled_from([*FOOD, *NOT_FOOD, None])),
        "load": sometimes(draw, st.just("high")),
        "approval": sometimes(draw, st.sampled_from([["eu"], ["fda"], ["eu", "fda"]])),
        "need": sometimes(draw, st.sampled_from([[need] for need in HAS_PROPERTY])),
        "chemical": sometimes(draw, st.sampled_from([[name] for name in [*ATTACK_POM, "milk"]])),
        "surface": sometimes(draw, st.sampled_from(["grip", "open"])),
        **{flag: sometimes(draw, st.just(True)) for flag in ("abrasive", "impact", "cutting")},
    }
    return {name: value for name, value in duty.items() if value is not None}


def stands(limits, duty):
    high = limits.wet if duty["wet"] else limits.dry
    return (
        high is not None
        and limits.low <= duty.get("temp_min", duty["temp"])
        and duty["temp"] <= high
        and duty.get("temp_peak", high) <= (high if duty["wet"] else limits.briefly or high)
    )


def check_pair(module, rod, duty):
    for material in {module, rod} - {"steel"}:
        assert stands(BELT[material], duty), material
    for material in {module, rod} - APPROVAL_NOT_STATED:
        assert all(material in APPROVED[approval] for approval in duty.get("approval", []))
        if duty.get("industry") in FOOD:
            assert material in APPROVED["eu"] | APPROVED["fda"]
    assert all(module in HAS_PROPERTY[need] for need in duty.get("need", []))
    assert not (duty.get("abrasive") and "PE" in (module, rod))


@settings(max_examples=200)
@given(duties())
def test_nothing_offered_breaks_a_limit_and_nothing_is_rejected_without_a_reason(duty):
    answer = expert.consult("belt", duty).summary()
    listed = any(offer["belts"] for offer in answer["recommendations"])
    assert answer["status"] == ("answered" if listed else "none-fits")
    for offer in answer["recommendations"]:
        check_pair(offer["module"], offer["rod"], duty)
        sprockets = [sprocket["material"] for sprocket in offer["sprockets"]]
        assert all(stands(SPROCKETS[material], duty) for material in sprockets)
        for strip in offer["wear_strips"]:
            assert strip["material"] == "steel" or stands(STRIPS[strip["material"]], duty)
        if any("Grip" in belt["style"] for belt in offer["belts"]):
            assert stands(TPU_PADS if duty.get("need") == ["uv"] else TPE_PADS, duty)
            assert "eu" not in duty.get("approval", [])
        if set(duty.get("chemical", [])) & set(ATTACK_POM):
            parts = [offer["module"], offer["rod"], *sprockets]
            assert not any(material.startswith("POM") for material in parts)

    offered = {(offer["module"], offer["rod"]) for offer in answer["recommendations"]}
    for pair in answer["rejected"]:
        assert (pair["module"], pair["rod"]) not in offered
        assert pair["reasons"]
        assert all(reason["text"] for reason in pair["reasons"])


@given(st.booleans(), temperatures)
def test_a_pair_is_rejected_only_if_it_breaks_a_limit(wet, temp):
    duty = {"wet": wet, "temp": temp}
    for pair in expert.consult("belt", duty).summary()["rejected"]:
        materials = {pair["module"], pair["rod"]} - {"steel"}
        assert not all(stands(BELT[material], duty) for material in materials)


def belt_codes(duty):
    offers = expert.consult("belt", duty).summary()["recommendations"]
    return {belt["code"] for offer in offers for belt in offer["belts"]}


@settings(max_examples=50)
@given(duties())
def test_a_curve_gets_radius_belts_only(duty):
    assert belt_codes({**duty, "curve": True}) <= RADIUS_BELTS


@settings(max_examples=50)
@given(duties())
def test_a_tight_transfer_gets_half_inch_belts_only(duty):
    codes = belt_codes({**duty, "tight_transfer": True})
    assert all(code.startswith(HALF_INCH_SERIES) for code in codes)
