"""The guide's nine steps, worked in plain Python beside the rules."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import expert

pytestmark = pytest.mark.advice

G = 9.81
INCH, FOOT, POUND = 25.4, 0.3048, 0.45359237
LEVEL = {
    "length": 12,
    "width": 600,
    "speed": 20,
    "product_load": 40,
    "belt_weight": 8,
    "friction": 0.3,
    "sprocket": "M50S10",
}
LEVEL_PULL = (2 * 8 + 40) * 12 * 0.3 * G
# The base of the service factor, and the multiple of the pull that loads the shaft.
DRIVES = {
    "head": (1, 1),
    "lower-head": (1.1, 1.5),
    "centre": (1.2, 2),
    "push": (1.4, 2.2),
    "push-reversing": (1.4, 3.2),
}
MODULI = {"carbon-steel": 206000, "stainless": 195000, "aluminium": 70000}
# Shaft end in mm: the admissible Nm that the guide prints for carbon and for stainless steel.
TORQUE_TABLE = {
    20: (94, 141),
    25: (184, 276),
    30: (318, 477),
    40: (754, 1131),
    45: (1074, 1610),
    50: (1473, 2209),
    55: (1960, 2940),
    60: (2545, 3817),
    80: (6032, 9048),
    90: (8588, 12882),
}

conveyors = st.fixed_dictionaries(
    {
        "length": st.integers(2, 40),
        "width": st.integers(100, 2000),
        "speed": st.integers(1, 60),
        "product_load": st.integers(0, 300),
        "belt_weight": st.integers(3, 25),
        "friction": st.sampled_from([0.1, 0.25, 0.6]),
        "rise": st.sampled_from([0, 0.5, 3]),
        "accumulation": st.sampled_from([0, 1, 2]),
        "product_friction": st.sampled_from([0.2, 0.5]),
        "drive": st.sampled_from(list(DRIVES)),
        "start_stop": st.booleans(),
        "shaft": st.sampled_from(["round-25", "square-40", "round-60", "square-90"]),
        "shaft_material": st.sampled_from(list(MODULI)),
    },
    optional={"accumulated_load": st.integers(1, 600), "bearing_span": st.integers(2000, 2500)},
)


def figures(answer):
    return {name: entry["value"] for name, entry in answer["values"].items()}


def worked(**changes):
    inputs = {name: value for name, value in (LEVEL | changes).items() if value is not None}
    return figures(expert.consult("conveyor", inputs).summary())


def inertia(shaft):
    form, size = shaft.split("-")
    return int(size) ** 4 * (math.pi / 64 if form == "round" else 1 / 12)


@given(conveyors)
def test_pull_service_factor_shaft_and_power(case):
    load, width = case["product_load"], case["width"] / 1000
    pull = G * (
        (2 * case["belt_weight"] + load) * case["length"] * case["friction"]
        + case.get("accumulated_load", load) * case["product_friction"] * case["accumulation"]
        + load * case["rise"]
    )
    base, multiple = DRIVES[case["drive"]]
    factor = base + 0.2 * case["start_stop"] + 0.2 * (case["speed"] > 30)
    force = pull * factor * width
    span = case.get("bearing_span", case["width"] + 100)
    bending = multiple * force * span**3 / (MODULI[case["shaft_material"]] * inertia(case["shaft"]))
    expected = {
        "effective_pull": pull,
        "service_factor": factor,
        "adjusted_pull": pull * factor,
        "shaft_load": multiple * force,
        "shaft_deflection": bending * 5 / 384,
        "shaft_deflection_3": bending / 2960,
        "shaft_torque": force * 0.1652 / 2,
        "drive_power": force * case["speed"] / 60,
        "shaft_speed": case["speed"] / (math.pi * 0.1652),
        "belt_length": 2 * math.hypot(case["length"], case["rise"]) + math.pi * 0.1652,
    }
    found = worked(**case)
    # The guide rounds the moments of inertia.
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize(("soiling", "times"), [("usual", 2.5), ("heavy", 3.5)])
def test_both_frictions_take_the_upper_soiling_factor(soiling, times):
    found = worked(friction=None, module="POM", soiling=soiling, accumulation=3, product="metal")
    assert (found["friction"], found["product_friction"]) == pytest.approx(
        (0.1 * times, 0.2 * times)
    )
    assert found["effective_pull"] == pytest.approx((56 * 12 * 0.1 + 40 * 0.2 * 3) * times * G)


def test_a_total_load_is_lifted_and_dragged_as_one_mass():
    found = worked(product_load=None, total_load=500, rise=5)
    sine, cosine = 5 / 13, 12 / 13
    force = (500 * (0.3 * cosine + sine) + 2 * 8 * 0.6 * 12 * 0.3) * G
    assert found["effective_pull"] * 0.6 == pytest.approx(force)


def test_admissible_pull():
    found = worked(nominal_strength=18000, temp_factor=0.7, speed_factor=0.95)
    assert found["admissible_pull"] == pytest.approx(18000 * 0.7 * 0.95)


def test_a_curve_is_checked_in_newtons():
    found = worked(curve=True, curve_strength=2500, temp_factor=0.7, speed_factor=0.95)
    assert found["absolute_pull"] == pytest.approx(LEVEL_PULL * 0.6 * 1.6)
    assert found["admissible_force"] == pytest.approx(2500 * 0.7 * 0.95)


@pytest.mark.parametrize(("journal", "printed"), TORQUE_TABLE.items())
def test_the_torque_table_follows_from_its_formula(journal, printed):
    shear_of = {"carbon-steel": 60, "stainless-high-strength": 90}
    for (material, shear), torque in zip(shear_of.items(), printed, strict=True):
        found = worked(shaft="round-90", journal=journal, shaft_material=material)
        assert found["admissible_torque"] == pytest.approx(shear * math.pi * journal**3 / 16000)
        assert round(found["admissible_torque"]) == torque


def test_ordinary_stainless_steel_is_no_stronger_than_carbon_steel():
    assert round(worked(shaft="round-40")["admissible_torque"]) == TORQUE_TABLE[40][0]


@pytest.mark.parametrize("teeth", [6, 8, 10, 12, 16])
def test_polygon_effect(teeth):
    found = worked(sprocket=f"M50S{teeth:02}")
    assert found["polygon_effect"] == pytest.approx(100 * (1 - math.cos(math.pi / teeth)), abs=0.05)


@pytest.mark.parametrize(("load", "spacing"), [(150, 200), (900, 110)])
def test_number_of_sprockets(load, spacing):
    found = worked(sprocket_load=load, sprocket_spacing_max=spacing)
    assert found["sprocket_count"] == math.ceil(max(LEVEL_PULL * 0.6 / load, 600 / spacing))


def test_the_sag_example():
    found = worked(belt_weight=10, sag_length=1, sag_height=122)
    assert round(found["sag_tension"], 1) == 100.5


def test_sag_length_and_expansion():
    found = worked(sag_length=1.2, sag_height=60, module="PE", temp=45, temp_min=-30)
    length = 2 * 12 + math.pi * 0.1652 + 2.66 * 0.06**2 / 1.2
    expected = {
        "sag_tension": 1.2**2 * 8 * G / (8 * 0.06),
        "belt_length": length,
        "length_change": length * 0.2 * 25,
        "width_change": 0.6 * 0.2 * 25,
        "length_change_cold": length * 0.2 * -50,
        "width_change_cold": 0.6 * 0.2 * -50,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_power_is_torque_times_angular_speed():
    found = worked(start_stop=True)
    assert found["drive_power"] == pytest.approx(
        found["shaft_torque"] * found["shaft_speed"] * math.pi / 30
    )


def test_metric_and_us_inputs_give_one_result():
    both = {
        "length": ("40 ft", 40 * FOOT),
        "width": ("24 in", 24 * INCH),
        "speed": ("65 ft/min", 65 * FOOT),
        "total_load": ("3000 lb", 3000 * POUND),
        "belt_weight": ("1.6 lb/ft²", 1.6 * POUND / FOOT**2),
        "rise": ("3 ft", 3 * FOOT),
        "temp": ("104F", 40),
        "nominal_strength": ("1200 lb/ft", 1200 * POUND * 9.80665 / FOOT),
        "sag_length": ("48 in", 4 * FOOT),
        "sag_height": ("2 in", 2 * INCH),
    }
    rest = {"product_load": None, "module": "POM", "temp_factor": 0.9, "speed_factor": 1}
    us, metric = (
        worked(**rest, **{name: pair[column] for name, pair in both.items()}) for column in (0, 1)
    )
    assert {"admissible_pull", "sag_tension", "length_change"} <= set(us)
    assert us == pytest.approx(metric)


@pytest.fixture(scope="module")
def joined():
    inputs = {name: value for name, value in LEVEL.items() if name != "friction"}
    duty = {"industry": "poultry", "wet": True, "temp": 60, "drive": "centre", "start_stop": True}
    return expert.consult("conveyor", inputs | duty).to_dict()


def test_the_joined_consultation_keeps_the_two_service_factors_apart(joined):
    found = figures(joined)
    torque = (2 * 8 + 40) * 12 * (0.11 * 2.5) * G * 1.4 * 0.6 * 0.1652 / 2
    assert (found["service_factor"], found["coupling_service_factor"]) == pytest.approx((1.4, 1.25))
    # The shaft draws 508 W, so the motor has 0.75 kW, and the coupling is sized on that.
    of_motor = 9550 * 0.75 / (20 / (math.pi * 0.1652))
    assert (found["shaft_torque"], found["drive_torque"]) == pytest.approx((torque, of_motor))
    assert found["required_torque"] == pytest.approx(of_motor * 1.25)
    assert (joined["couplings"][0]["size"], joined["couplings"][0]["spider"]) == (42, "92A")


def test_the_coupling_turns_at_shaft_speed_not_belt_speed(joined):
    (step,) = [step for step in joined["trace"] if step.get("rule") == "conveyor.coupling-speed"]
    assert f"{20 / (math.pi * 0.1652):.2f} rpm" in step["text"]
    assert joined["inputs"]["speed"] == 20


def test_one_trace_leads_from_the_coupling_back_to_the_duty(joined):
    steps = {step["id"]: step for step in joined["trace"]}
    behind, waiting = set(), [joined["couplings"][0]["step"]]
    while waiting:
        if (current := waiting.pop()) not in behind:
            behind.add(current)
            waiting += steps[current]["premises"]
    rules = {steps[step].get("rule") for step in behind}
    assert rules >= {
        "coupling.required",
        "conveyor.coupling-speed",
        "conveyor.effective-pull",
        "conveyor.module-picked",
    }
