"""The answer, its explanation and its proof; and what would change it."""

import json
import re

import pytest
from expert.cli.showing import show_answer

import expert

POULTRY = ("ask", "which belt and rods for wet poultry at 60 °C")
MIXER = ("ask", "coupling for a 45 kW motor at 1485 rpm driving a mixer, 50 °C")
CONVEYOR = ("ask", "conveyor for wet chicken at 8 °C, 12 m long, 600 mm wide, 20 m/min, 3 t/h")
LIMITS = [
    (POULTRY, 22),
    (MIXER, 24),
    (("ask", "Kupplung für Schneckenförderer, 5,5 kW, 1.450 U/min, Wellen 38 und 42 mm"), 24),
    (("ask", "coupling for a gear pump, 15 kW, 1450 rpm"), 24),
    (CONVEYOR, 45),
    (("ask", "dry cartons conveyor 20 m long, 450 mm wide, 30 m/min, 25 kg/m², 20 °C"), 45),
    (
        (
            "ask",
            "frozen peas conveyor, dry, -30 °C, 8 m long, rising 2 m, 600 mm wide, 10 m/min, 2 t/h",
        ),
        45,
    ),
]


@pytest.mark.parametrize(("line", "most"), LIMITS)
def test_the_answer_and_the_explanation_keep_their_length(run, line, most):
    short, explained = (run(*line, *flags).out.splitlines() for flags in ([], ["--explain"]))
    assert len(short) <= most
    assert len(explained) <= 3 * most
    assert max(map(len, short + explained)) <= 80


@pytest.mark.parametrize("line", [line for line, _ in LIMITS])
def test_the_explanation_speaks_no_engine(run, knowledge, line):
    text = run(*line, "--explain", "--lang", "en").text
    assert re.findall(r"\b[a-z]{2,}_[a-z_]{2,}\b|\[s\d+\]", text) == []
    assert [name for name in knowledge.compiled.rules if name in text] == []
    assert "Published" in text
    assert "Our policy" in text


def test_no_alert_or_caution_is_cut_to_fit(run):
    line = "belt --goods pork --wet --temp 8 --incline 25 --cutting"
    line += " --clean-temp 62 --cleaner bleach --chemical ozone --chemical acetone"
    warnings = json.loads(run(*line.split(), "--json").out)["warnings"]
    grave = [warning["text"] for warning in warnings if warning["level"] != "note"]
    text = run(*line.split()).text
    assert len(grave) > 4
    assert [warning for warning in grave if warning[:60] not in text] == []


def test_all_has_what_the_short_answer_leaves_out(run):
    short, whole = run(*POULTRY).text, run(*POULTRY, "--all").text
    for words in ("lost its head", "POM / PBT", "M2540"):
        assert words not in short
        assert words in whole


def test_the_explanation_sets_each_limit_against_the_duty(run):
    assert "PP modules 5 to 105 °C 20 to 60 °C 15 K" in run(*POULTRY, "--explain").text
    assert "Torque 625 Nm 543 Nm" in run(*MIXER, "--explain").text


def test_why_not_stands_alone(run):
    assert run(*POULTRY, "--why-not", "PA").out.startswith("PA / PA: ruled out")


def bands(run, *line):
    return [tuple(band.values()) for band in json.loads(run(*line, "--json").out)["ranges"]]


def test_the_bands_of_temperature_end_on_the_guides_limits(run):
    assert bands(run, *POULTRY, "--vary", "temp") == [
        (None, -70, None),
        (-70, 5, "PE / PE"),
        (5, 60, "PP / POM"),
        (60, 105, "PP / PP"),
        (105, None, None),
    ]
    assert (
        "from 5 °C to 60 °C PP / POM, M2510 Flat Top <- now" in run(*POULTRY, "--vary", "temp").text
    )


def test_the_bands_of_power_end_on_each_sizes_torque(run):
    found = {choice: end for _, end, choice in bands(run, *MIXER, "--vary", "power")}
    for size, torque in ((19, 10), (38, 190), (65, 625), (90, 2400)):
        assert found[f"HWN {size} 92A"] == pytest.approx(
            torque / 1.25 / 1.5 * 1485 / 9550, rel=1e-7
        )


@pytest.mark.parametrize("depth", ["--all", "--explain"])
def test_a_conveyor_speaks_of_its_coupling_only_if_it_has_one(run, depth):
    line = "conveyor --length 12 --width 600 --speed 20 --product-load 40 --industry meat"
    line = [*line.split(), "--wet", "--temp", "20"]
    assert re.findall(r"T_KN|T_AN|S_T|HW 07|DESCH", run(*line, depth).text) == []
    assert "required_torque" in json.loads(run(*line, "--json").out)["values"]
    assert "HW 07" in run(*line, "--coupled", "--all").text
    none_fits = run(*line, "--coupled", "--gearbox-shaft", "190", "--all").text
    assert "No Habix coupling fits" in none_fits
    assert "Required torque T_KN" in none_fits


def test_the_varied_input_need_not_be_given(run):
    outcome = run("belt", "--wet", "--industry", "poultry", "--vary", "temp")
    assert outcome.status == 0
    assert "PP / POM" in outcome.text


def test_a_users_topic_is_varied_compared_and_explained(run, chutes):
    line = ("chute", "--drop", "3", "--knowledge", chutes)
    edges = [end for _, end, _ in bands(run, *line, "--vary", "drop")]
    assert edges[:-1] == pytest.approx([50 / 2 / 9.81, 400 / 2 / 9.81], rel=1e-7)
    assert "Most 50 Nm 400 Nm" in run(*line, "--compare", "rubber,steel").text
    explained = run(*line, "--explain").text
    assert "takes 400 Nm" in explained
    assert re.search("Your own .*Invented works standard", explained)


def test_a_users_input_keeps_a_flag_that_is_now_an_option(run, folder):
    own = folder("topic: belt\ninputs: {trace: {question: Traceable?, kind: flag}}")
    answer = run("belt", "--wet", "--temp", "20", "--trace", "--json", "--knowledge", own)
    assert json.loads(answer.out)["inputs"]["trace"] is True


WET_RANGES = [
    "modules: 5 to 105 °C; rods: -40 to 60 °C",
    "modules: -40 to 60 °C; rods: -40 to 60 °C",
]
PP_THROUGHOUT = "modules: 5 to 105 °C; rods: 5 to 105 °C"
IN_ACID = "in hydrochloric acid at 20 °C"


@pytest.mark.parametrize(
    ("line", "things", "criterion", "cells"),
    [
        (POULTRY, "PP,acetal", "Temperature", WET_RANGES),
        (POULTRY, "M2510,M2540", "Path", ["straight", "radius"]),
        (POULTRY, "PP/POM,PP/PP", "Temperature", [WET_RANGES[0], PP_THROUGHOUT]),
        (
            POULTRY,
            "PP/POM,POM/PA",
            "Food approvals",
            ["modules: EU, FDA and 3A; rods: EU and FDA", "modules: EU and FDA; rods: EU"],
        ),
        (
            ("belt", "--wet", "--temp", "20", "--chemical", "hydrochloric acid 10%"),
            "PP/POM,PP/PP",
            "Chemicals",
            [f"modules {IN_ACID}: good; rods {IN_ACID}: {rod}" for rod in ("poor", "good")],
        ),
        (MIXER, "55,65", "Nominal torque", ["410 Nm", "625 Nm"]),
        (
            ("ask", "wet poultry at 70 C, PP or POM?"),
            None,
            "Food approvals",
            ["modules: EU, FDA and 3A; rods: EU, FDA and 3A", "modules: EU and FDA; rods: EU"],
        ),
    ],
)
def test_a_comparison(run, line, things, criterion, cells):
    flags = ("--compare", things) if things else ()
    rows = json.loads(run(*line, *flags, "--json").out)["comparison"]["rows"]
    assert {row["criterion"]: row["cells"] for row in rows}[criterion] == cells


@pytest.mark.parametrize(
    ("flags", "code", "at_fault"),
    [
        (("--vary", "wet"), "bad-value", "vary"),
        (("--compare", "PP"), "bad-value", "compare"),
        (("--compare", "PP,xyzzy"), "bad-value", "compare"),
        (("--incline", "steep"), "bad-value", "incline"),
        (("--temp-min", "70"), "refused", "temp_min"),
    ],
)
def test_an_error_has_a_code_and_the_input_at_fault(run, flags, code, at_fault):
    answer = json.loads(run("belt", "--wet", "--temp", "60", *flags, "--json").out)
    assert (answer["status"], answer["code"], answer["input"]) == ("invalid", code, at_fault)


def test_the_librarys_errors_have_them_too():
    with pytest.raises(expert.InputError) as raised:
        expert.consult("belt", {"tmep": 60})
    assert (raised.value.code, raised.value.input) == ("unknown-input", "tmep")


@pytest.mark.parametrize(
    "question",
    [
        "belt for wet poultry at 70 °C, bleach, no impact, blue",
        "conveyor for cartons, 12 m long, 600 mm wide, 20 m/min, 30 kg/m², dry, 20 °C",
        "coupling for a mixer, 45 kW, 1485 rpm, peak 900 Nm, 0.1 mm radial offset",
    ],
)
def test_the_terminal_shows_the_same_without_the_hidden_sections(question, capsys):
    answer = expert.ask(question)
    shown = []
    for hidden in (True, False):
        show_answer(answer.told(hidden=hidden))
        shown.append(capsys.readouterr().out)
    assert shown[0] == shown[1]
    assert len(str(answer.told(hidden=False))) < len(str(answer.told()))


def test_a_rating_is_explained_once_by_its_printed_row(run):
    text = run("chemical", "bleach 5%", "--material", "POM", "--temp", "20", "--explain").text
    assert text.count("from the row 'Natriumhypochlorit – 5%'") == 1
    assert "The finding rests on the sources below. [" in text
    assert not {"severity", "Column", "marks"} & set(text.split())


def test_what_holds_for_several_ratings_is_explained_once(run):
    text = run("chemical", "caustic soda 5%", "--temp", "60", "--explain").text
    assert all(
        f"{polymer} in sodium hydroxide 5 % at 60 °C: good" in text for polymer in ("PP", "PE")
    )
    assert text.count("The guide describes PP and PE as very resistant to alkalis") == 1
