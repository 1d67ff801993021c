import pytest

import expert

COUPLING = {"power": 5, "speed": 1450, "machine": "mixer"}


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("temp", "140F", 60),
        ("temp", "140 °F", 60),
        ("temp", "−30 ºC", -30),
        ("temp", "minus 4", -4),
        ("temp", "62,5", 62.5),
        ("temp", "293.15 K", 20),
        ("power", "20 hp", 20 * 0.745699872),
        ("power", "10 PS", 7.3549875),
        ("power", "750W", 0.75),
        ("power", "0,750", 0.75),
        ("speed", "1,750", 1750),
        ("speed", "1'450 U/min", 1450),
        ("speed", "1 450", 1450),
        ("speed", "1.485E+03", 1485),
        ("speed", "1.450,5", 1450.5),
        ("shaft1", "1 7/8 in", 47.625),
        ("shaft1", '1-3/8"', 34.925),
        ("shaft1", "1½″", 38.1),
        ("shaft1", "34.925", 34.925),
        ("peak_torque", "100 ft-lbs", 135.5818),
        ("peak_torque", "1000 in-lbs", 112.9848),
    ],
)
def test_every_number_takes_a_unit(name, typed, value):
    inputs = expert.consult("coupling", {**COUPLING, name: typed}).summary()["inputs"]
    assert inputs[name] == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("topic", "inputs", "message"),
    [
        ("belt", {"temp": "nan"}, "temp: cannot read 'nan'. Give a number in °C"),
        ("belt", {"temp": float("nan")}, "temp: cannot read"),
        ("belt", {"temp": float("inf")}, "temp: cannot read"),
        ("belt", {"temp": 10**400}, "temp: cannot read"),
        ("belt", {"temp": "1e999"}, "temp: cannot read"),
        ("belt", {"temp": True}, "temp: cannot read"),
        ("belt", {"temp": "12 m"}, "temp: '12 m' measures length"),
        ("belt", {"temp": [1, 2]}, "temp: give one value"),
        ("belt", {"temp": -300}, "at least -200 °C"),
        ("belt", {"temp": 10, "temp_min": 20}, "temp_min: 20 °C is above"),
        (
            "belt",
            {"industry": "poltry"},
            "industry: 'poltry' is unknown. Did you mean 'poultry'? Use meat,",
        ),
        ("belt", {"industry": {"a": 1}}, "industry: cannot read"),
        ("belt", {"wet": "perhaps"}, "wet: cannot read 'perhaps'. Give yes or no"),
        ("belt", {"tmep": 1}, "Did you mean 'temp'?"),
        ("belt", {"chemical": "bleach 5 kg"}, "cannot place '5 kg'"),
        ("blet", {}, "Did you mean 'belt'?"),
        ("coupling", {"speed": "1.450"}, "could be 1.45 or 1450"),
        ("coupling", {"power": "7,500"}, "could be 7500 or 7.5"),
        ("coupling", {"shaft1": "38/42"}, "is two figures"),
    ],
)
def test_wrong_input_gets_one_line_with_the_mend(topic, inputs, message):
    with pytest.raises(expert.InputError) as caught:
        expert.consult(topic, inputs)
    assert message in str(caught.value)
    assert "\n" not in str(caught.value)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("caustic soda 2% at 70 C", ["sodium hydroxide 2 % at 70 °C"]),
        ("2,5 % Natronlauge bei 158 °F", ["sodium hydroxide 2.5 % at 70 °C"]),
        ("caustic soda, 2 %, at 70 C", ["sodium hydroxide 2 % at 70 °C"]),
        ("bleach 0.5 ppm", ["sodium hypochlorite 0.00005 %"]),
        ("bleach 1-5%", ["sodium hypochlorite 5 %"]),
        ("H2O2 3%; IPA", ["hydrogen peroxide 3 %", "isopropyl alcohol"]),
        ("bleach and lye", ["sodium hypochlorite", "sodium hydroxide"]),
        ("sodium chlorite", ["sodium chlorite"]),
        ("sodium chloride", ["sodium chloride"]),
        ("sodium clorite", ["sodium clorite"]),
        ("per-acetic acid", ["per-acetic acid"]),
        ("concentrated sulfuric acid", ["sulphuric acid 100 %"]),
        ("concentrated nitric acid 65%", ["nitric acid 65 %"]),
        ("P3-topax 66 2%", ["P3-topax 66 2 %"]),
    ],
)
def test_a_chemical_is_never_swapped_and_can_be_given_again(typed, read):
    duty = {"wet": True, "temp": 20}
    assert (
        expert.consult("belt", {**duty, "chemical": typed}).summary()["inputs"]["chemical"] == read
    )
    assert (
        expert.consult("belt", {**duty, "chemical": read}).summary()["inputs"]["chemical"] == read
    )


def test_missing_input_is_an_answer():
    answer = expert.consult("belt", {"industry": "poultry"}).to_dict()
    assert (answer["status"], set(answer["missing"])) == ("needs-input", {"wet", "temp"})
    assert answer["recommendations"] == []


def test_an_input_without_effect_is_named():
    assert expert.consult("diagnose", {"symptom": "mistracking", "width": 600}).summary()[
        "unused"
    ] == ["600 mm wide"]


def test_changing_a_returned_answer_changes_no_other():
    first = expert.consult("coupling", COUPLING).to_dict()
    first["layout"].clear()
    first["rules"]["coupling.offer"]["rule"].clear()
    second = expert.consult("coupling", COUPLING).to_dict()
    assert second["layout"]["title"]
    assert second["rules"]["coupling.offer"]["rule"]["when"]
