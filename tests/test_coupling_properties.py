"""Coupling selection against a plain reading of the catalogue's tables, with no rules."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import expert

pytestmark = pytest.mark.advice

SERVICE_FACTORS = {
    "electric": {"G": 1, "M": 1.25, "S": 1.75},
    "piston-4-6": {"G": 1.25, "M": 1.5, "S": 2},
    "piston-1-3": {"G": 1.5, "M": 2, "S": 2.5},
}
# The lowest temperature, then each band's factor by its upper end.
HABIX_BANDS = (-20, {30: 1, 40: 1.2, 60: 1.5, 80: 1.8})
BANDS = {
    ("Habix", "92A"): HABIX_BANDS,
    ("Habix", "98A"): HABIX_BANDS,
    ("Habix plus", "98A"): (-30, {-10: 1.5, 30: 1, 40: 1.2, 60: 1.4, 80: 1.7, 100: 2}),
    ("Habix plus", "64D"): (-30, {-10: 1.7, 30: 1, 40: 1.1, 60: 1.3, 80: 1.5, 100: 1.8, 120: 2.4}),
}
# In the order of preference: the family, and the ways to fit the two hubs.
TYPES = {
    "HWN": ("Habix", [("keyway", "keyway")]),
    "HWT": ("Habix", [("taper", "taper")]),
    "HWNT": ("Habix", [("keyway", "taper"), ("taper", "keyway")]),
    "HPN": ("Habix plus", [("keyway", "keyway")]),
    "HPK": ("Habix plus", [("clamp", "clamp")]),
}
SPIDERS = ["92A", "98A", "64D"]
# A duty exactly on a rating must not be lost to binary rounding.
ROUNDING = 1e-9

powers = st.sampled_from([0.12, 0.55, 1.5, 4, 7.5, 11, 22, 45, 90, 200, 400])
basics = {
    "power": powers,
    "speed": st.sampled_from([730, 955, 1485, 2950, 4000, 6000, 12000]),
    "load_class": st.sampled_from("GMS"),
    "driver": st.sampled_from(list(SERVICE_FACTORS)),
    "temp": st.sampled_from([20, 30, 31, 40, 50, 60, 80, 81, 100, 110, -10, -20, -25]),
}
shafts = st.sampled_from([28, 25, 38, 24, 42, 27, 19, 48, 60, 14, 75, 95])
duties = st.fixed_dictionaries(
    basics,
    optional={
        "shaft1": shafts,
        "shaft2": shafts,
        "peak_torque": st.sampled_from([40, 150, 380, 900, 2000]),
        "type": st.sampled_from(list(TYPES)),
    },
)


class Catalogue:
    def __init__(self, table):
        self.ratings, self.hubs = table("coupling_rating"), table("hub")
        self.clamps = table("clamp_torque")
        self.stock = {row["bush"]: row["bores"] for row in table("taper_bush")}

    def takes(self, hub, shaft, torque):
        if shaft and not (hub["min_bore"] or 0) <= shaft <= hub["max_bore"]:
            return False
        if hub["fit"] == "taper":
            return not shaft or shaft in self.stock[hub["bush"]]
        return hub["fit"] != "clamp" or any(
            row["size"] == hub["size"]
            and row["bore"] <= (shaft or row["bore"])
            and row["torque"] >= torque - ROUNDING
            for row in self.clamps
        )

    def hubs_for(self, duty, family, size, spider, side):
        torque = max(required_torque(duty, family, spider), duty.get("peak_torque", 0))
        return [
            hub
            for hub in self.hubs
            if (hub["family"], hub["size"]) == (family, size)
            and self.takes(hub, duty.get(f"shaft{side}"), torque)
        ]

    def fitting(self, duty):
        """Every (type, size, spider) that passes every check, the preferred first."""
        ratings = sorted(self.ratings, key=lambda row: (SPIDERS.index(row["spider"]), row["size"]))
        for kind in [duty["type"]] if "type" in duty else ["HWN", "HWT", "HPN", "HPK"]:
            family, layouts = TYPES[kind]
            for row in (row for row in ratings if row["family"] == family):
                size, spider = row["size"], row["spider"]
                required = required_torque(duty, family, spider)
                if (
                    required is None
                    or required > row["nominal"] + ROUNDING
                    or duty["speed"] > row["max_speed"]
                    or duty.get("peak_torque", 0) > row["peak"]
                ):
                    continue
                driving, driven = (
                    {hub["fit"] for hub in self.hubs_for(duty, family, size, spider, side)}
                    for side in (1, 2)
                )
                if any(one in driving and other in driven for one, other in layouts):
                    yield kind, size, spider


def required_torque(duty, family, spider):
    coldest, bands = BANDS[family, spider]
    if not coldest <= duty["temp"] <= max(bands):
        return None
    heat = next(factor for up_to, factor in bands.items() if duty["temp"] <= up_to)
    service = SERVICE_FACTORS[duty["driver"]][duty["load_class"]]
    return service * heat * 9550 * duty["power"] / duty["speed"]


def consult(duty):
    return expert.consult("coupling", duty).summary()


def shown_torque(duty):
    return consult(duty)["values"]["required_torque"]["value"]


@pytest.fixture(scope="module")
def catalogue(table):
    return Catalogue(table)


@given(st.fixed_dictionaries(basics), st.floats(1, 3))
def test_more_power_never_lowers_the_required_torque(duty, times):
    # S_T belongs to the spider, so only figures for one spider can be compared.
    duty |= {"type": "HPN", "spider": "64D"}
    assert shown_torque(duty | {"power": duty["power"] * times}) >= shown_torque(duty)


@given(st.fixed_dictionaries(basics | {"temp": st.integers(-20, 80)}))
def test_a_heavier_class_never_lowers_the_required_torque(duty):
    torques = [shown_torque(duty | {"load_class": name}) for name in "GMS"]
    assert torques == sorted(torques)


@given(duties)
def test_every_recommendation_passes_every_check(catalogue, duty):
    fitting = list(catalogue.fitting(duty))
    for offer in consult(duty)["recommendations"]:
        kind, size, spider = offer["type"], offer["size"], offer["spider"]
        family, layouts = TYPES[kind]
        assert (kind, size, spider) in fitting
        assert tuple(hub["fit"] for hub in offer["hubs"]) in layouts
        for hub in offer["hubs"]:
            sound = catalogue.hubs_for(duty, family, size, spider, hub["side"])
            assert (hub["part"], hub["bush"]) in [(row["part"], row["bush"]) for row in sound]


@given(duties)
def test_the_first_choice_is_the_preferred_one_that_fits(catalogue, duty):
    best, answer = next(catalogue.fitting(duty), None), consult(duty)
    if best is None:
        assert (answer["status"], answer["recommendations"]) == ("none-fits", [])
        return
    top = answer["recommendations"][0]
    assert (top["type"], top["size"], top["spider"]) == best
    assert answer["values"]["required_torque"]["value"] == pytest.approx(
        required_torque(duty, TYPES[best[0]][0], best[2])
    )
