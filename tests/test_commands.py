import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import expert
from expert.loading import cache as disk_cache

POULTRY = "which belt and rods for wet poultry at 60 °C"
CONVEYOR = "conveyor --length 12 --width 600 --speed 20"
CONVEYOR += " --product-load 40 --belt-weight 8 --module PP --wet"
COMMANDS = "ask consult belt chemical coupling conveyor diagnose"
COMMANDS += " show run batch explain verify report lint test"


def process(*arguments, **environment):
    command = [sys.executable, "-m", "expert", *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=False)


def test_the_first_answer_fits_one_screen_with_the_decision_first(run):
    lines = run("ask", POULTRY).out.splitlines()
    assert len(lines) <= 22
    assert max(map(len, lines)) <= 80
    assert lines[lines.index("") + 1] == "Use PP modules with POM rods: M2510 Flat Top"


@pytest.mark.parametrize(
    ("line", "status", "name"),
    [
        ("belt --wet --temp -30", 0, "answered"),
        ("belt --wet --temp 115", 1, "none-fits"),
        ("belt --wet", 2, "needs-input"),
        ("belt --wet --temp nan", 2, "invalid"),
        ("belt --wet --dry --temp 20", 2, "invalid"),
        ("belt --wet --temp 20 --temp 70", 2, "invalid"),
        ("belt --tmep 20", 2, "invalid"),
        ("belt --wet --temp 20 --units imperial", 2, "invalid"),
        ("belt --wet --temp 20 --knowledge no-such-folder", 2, "invalid"),
        ("belt --wet --temp 20 --save no-such-folder/r.json", 2, "invalid"),
        ("belt --wet --temp 20 --explain --why-not PE", 0, "answered"),
        ("chemical caustic soda --material POM --temp 60", 0, "answered"),
        ("run no-such-file.yaml", 2, "invalid"),
    ],
)
def test_json_is_one_object_whatever_happens(run, line, status, name):
    outcome = run(*line.split(), "--json")
    assert (outcome.status, json.loads(outcome.out)["status"]) == (status, name)


def test_the_command_and_the_library_give_one_answer(run):
    assert json.loads(run("ask", POULTRY, "--json").out) == expert.ask(POULTRY).to_dict()


def test_a_flags_unit_decides_between_two_inputs_of_one_name(run):
    flags = ["--size", "38", "--power", "45", "--speed", "1485 rpm", "--json"]
    answer = json.loads(run("diagnose", "broken jaws", *flags).out)
    assert answer["status"] == "answered"
    assert "1485 rpm" in answer["understood"]


def test_bad_input_is_one_line(run):
    outcome = run("belt", "--industry", "poltry")
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1)


def test_missing_input_names_the_flags(run):
    text = run("ask", "which belt for poultry").text
    assert "--temp" in text
    assert "--wet/--dry" in text


@pytest.mark.parametrize("command", COMMANDS.split())
def test_help_has_an_example(run, command):
    assert f"Example: expert {command}" in run(command, "--help").text


@pytest.mark.parametrize(
    ("thing", "words"),
    [
        ("POM", "POM is rated from -40 °C to 60 °C when wet"),
        ("acetal rods", "Habasit guide 6031, Belt materials"),
        ("M6420", "does not list it"),
        ("M2533", "Made for general conveying"),
        ("PP/PP", "the first choice"),
        ("PMO", "Did you mean"),
    ],
)
def test_why_not(run, thing, words):
    assert (
        words
        in run("belt", "--industry", "poultry", "--wet", "--temp", 61, "--why-not", thing).text
    )


def test_the_proof_shows_each_formula_with_its_numbers_and_source(run):
    outcome = run(*CONVEYOR.split(), "--trace")
    assert "((2 · 8 + 40) · 12 · 0.275 + 40 · 0) · 9.81 = 1812.89 N/m" in outcome.text
    assert "Habasit guide 6031, Calculation step 1" in outcome.text
    assert max(map(len, outcome.out.splitlines())) <= 80


def test_us_units_change_what_is_shown_but_not_the_json(run):
    line = [*CONVEYOR.split(), "--temp", "20", "--units", "us"]
    for shown in ("125 lb/ft", "23.62 in", "68 °F", "0.487 hp"):
        assert shown in run(*line).text
    assert json.loads(run(*line, "--json").out)["values"]["effective_pull"]["unit"] == "N/m"


@pytest.mark.parametrize(
    ("thing", "words"),
    [
        ("M5010", "pitch of 50.8 mm"),
        ("delrin", "POM is rated"),
        ("Kolbenpumpe", "Load class S"),
        ("bleach", "Natriumhypochlorit"),
        ("belt.upper-limit", "temperature_range"),
        ("combination", "Row 16"),
        ("M5O10", "Did you mean"),
    ],
)
def test_show(run, thing, words):
    assert words in run("show", thing).text


def test_users_text_is_never_markup_or_a_control_code(run):
    outcome = run("belt", "--wet", "--temp", 20, "--chemical", "[red]x[/]\x1b[2J{y}")
    assert "[red]x[/]" in outcome.text
    assert "\x1b" not in outcome.out


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_a_console_without_unicode(encoding):
    for extra in ("--explain", "--json"):
        done = process("chemical", "bleach", extra, PYTHONIOENCODING=encoding)
        assert (done.returncode, done.stderr) == (0, b"")
    assert "■▼" in json.dumps(json.loads(done.stdout), ensure_ascii=False)


@pytest.mark.parametrize(
    ("typed", "offered"), [("expert cou", b"coupling"), ("expert belt --industry pou", b"poultry")]
)
def test_shell_completion(typed, offered):
    words = {"COMP_WORDS": typed, "COMP_CWORD": str(len(typed.split()) - 1)}
    assert offered in process(_EXPERT_COMPLETE="complete_bash", **words).stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_file_in_any_encoding_with_values_as_text(run, tmp_path, encoding):
    case = tmp_path / "case.yaml"
    case.write_text(
        'Thema: Kupplung\npower: "7,5"\nspeed: 1.450\nmachine: Schneckenförderer\nTemp: 104 °F\n',
        encoding,
    )
    inputs = json.loads(run("run", case, "--json").out)["inputs"]
    assert (inputs["power"], inputs["speed"], inputs["temp"]) == (7.5, 1450, 40)


def test_a_damaged_cache_costs_no_answer_with_processes_racing_to_mend_it(
    knowledge, tmp_path, monkeypatch
):
    cache = {"EXPERT_CACHE": str(tmp_path)}
    monkeypatch.setenv("EXPERT_CACHE", str(tmp_path))
    disk_cache.write(knowledge.compiled)
    first = process("ask", POULTRY, **cache)
    (entry,) = tmp_path.glob("*.msgpack")
    entry.write_bytes(entry.read_bytes().replace(b"POM", b"XXX"))
    with ThreadPoolExecutor() as pool:
        again = list(pool.map(lambda _: process("ask", POULTRY, **cache).stdout, range(2)))
    assert b"POM rods" in first.stdout
    assert again == [first.stdout] * 2


def test_a_home_where_nothing_can_be_written(tmp_path):
    # Below a plain file not even root can write.
    (tmp_path / "home").touch()
    home = str(tmp_path / "home" / "user")
    done = process("ask", POULTRY, EXPERT_CACHE="", HOME=home, XDG_CACHE_HOME="", LOCALAPPDATA=home)
    assert (done.returncode, done.stderr) == (0, b"")


def test_threads_share_the_knowledge(knowledge):
    fresh = expert.Knowledge(knowledge.compiled)

    def first_rod(temp):
        answer = expert.consult("belt", {"wet": True, "temp": temp}, knowledge=fresh)
        return answer.to_dict()["recommendations"][0]["rod"]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(first_rod, [60, 61] * 12)) == ["POM", "PP"] * 12


def test_a_warm_start_imports_no_heavy_library(knowledge):
    imports = process("ask", POULTRY, PYTHONPROFILEIMPORTTIME="1").stderr.decode()
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "typer" in loaded
    assert not loaded & {
        "pint",
        "yaml",
        "jinja2",
        "openpyxl",
        "prompt_toolkit",
        "pydantic",
    }
