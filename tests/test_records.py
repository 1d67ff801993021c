import gzip
import json
import os
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest

import expert
from expert.audit.record import load_record
from expert.audit.soundness import soundness_faults

KEPT = sorted((Path(__file__).parent / "data").glob("record-format-*.json"))
SCHEMA = json.loads(files("expert.audit").joinpath("record.schema.json").read_bytes())
POULTRY = "which belt and rods for wet poultry at 60 °C"
MIXER = "coupling for a 45 kW motor at 1485 rpm driving a mixer, 50 °C"
OTHERS = (
    "wet poultry 40 C conveyor 12 m long, 600 mm wide, 20 m/min, 40 kg/m2, belt weight 8 kg/m2",
    "is acetal ok with bleach",
    "pins walk out",
    "belt for xyzzy",
    "wet 115 C",
)


@pytest.fixture
def saved(tmp_path):
    def save(question, change=None):
        record = expert.ask(question).to_dict()
        if change:
            change(record)
        (tmp_path / "record.json").write_text(json.dumps(record))
        return tmp_path / "record.json"

    return save


@pytest.mark.parametrize("question", [POULTRY, MIXER, *OTHERS])
def test_a_record_is_complete_in_itself_and_verifies(run, tmp_path, question):
    run("ask", question, "--save", tmp_path / "r.json")
    record = json.loads((tmp_path / "r.json").read_bytes())
    jsonschema.validate(record, SCHEMA)
    assert record["question"] == question
    assert {name for step in record["trace"] for name in step["premises"]} <= {
        s["id"] for s in record["trace"]
    }
    assert run("verify", tmp_path / "r.json").status == 0
    assert run("explain", tmp_path / "r.json").status == 0
    assert run("report", tmp_path / "r.json", "-o", tmp_path / "r.html").status == 0


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed, flags in (
        ("1", "--wet --temp 60 --industry poultry"),
        ("2", "--industry chicken --temp 140F --wet"),
    ):
        # The first compiles anew; the second takes what was compiled under another seed.
        cache = {"EXPERT_CACHE": str(tmp_path / "cache")} if seed == "1" else {}
        environment = os.environ | {"PYTHONHASHSEED": seed, **cache}
        command = [
            sys.executable,
            "-m",
            "expert",
            "belt",
            *flags.split(),
            "--save",
            tmp_path / seed,
        ]
        subprocess.run(command, env=environment, check=True, capture_output=True)
    one, other = ((tmp_path / seed).read_bytes().rpartition(b'"date"')[0] for seed in "12")
    assert one == other
    assert str(Path(__file__).parents[1]).encode() not in one


def step(record, rule):
    return next(step for step in record["trace"] if step["rule"] == rule)


def drop_warning_and_its_step(record):
    record["trace"].remove(step(record, "belt.at-limit"))
    del record["warnings"][0]


def forge_a_row(record):
    step(record, "table:coupling_service_factor")["fact"][3] = 1


@pytest.mark.parametrize(
    ("question", "change", "place"),
    [
        (POULTRY, lambda r: r["inputs"].update(temp=59), "inputs.temp"),
        (POULTRY, lambda r: r["recommendations"][0].update(rod="PA"), "recommendations[0].rod"),
        (POULTRY, lambda r: r["recommendations"].reverse(), "recommendations[0]"),
        (POULTRY, lambda r: r["recommendations"][0]["belts"].pop(), "recommendations[0].belts"),
        (POULTRY, lambda r: r["warnings"].pop(0), "warnings"),
        (POULTRY, lambda r: r["warnings"][0].update(text="All is well."), "warnings[0].text"),
        (POULTRY, lambda r: r["assumptions"].pop(), "assumptions"),
        (POULTRY, lambda r: r.update(question="another"), "question"),
        (POULTRY, lambda r: r.update(status="none-fits"), "status"),
        (POULTRY, drop_warning_and_its_step, "warnings: new: POM rods"),
        (POULTRY, lambda r: r["trace"].remove(step(r, "belt.duty")), "not in the trace"),
        (POULTRY, lambda r: step(r, "belt.upper-limit")["premises"].pop(), "does not follow"),
        (POULTRY, lambda r: step(r, "belt.fits").update(rule="input", premises=[]), "needs a rule"),
        (
            POULTRY,
            lambda r: r["rules"]["belt.duty"]["rule"]["when"].append({"test": "open('x')"}),
            "unknown function",
        ),
        (
            MIXER,
            lambda r: r["values"]["required_torque"].update(value=500),
            "values.required_torque.value",
        ),
        (MIXER, lambda r: step(r, "coupling.required").update(formulas=["1 = 2"]), "formulas"),
        (MIXER, lambda r: (r.update(version="0.0.1"), r["trace"].pop()), "differs in: trace"),
        (MIXER, forge_a_row, "does not follow"),
    ],
)
def test_tampering_exits_1_and_names_the_place(run, saved, question, change, place):
    outcome = run("verify", saved(question, change))
    assert outcome.status == 1
    assert place in outcome.text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda text: text[:5000], "truncated"),
        (lambda text: "", "truncated"),
        (lambda text: "[" * 100_000, "not complete JSON"),
        (lambda text: '{"name": 1}', "no audit record"),
        (lambda text: "[1]", "no audit record"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "newer"),
        (lambda text: text.replace('"premises": []', '"premises": 3'), "damaged"),
        (lambda text: text.replace('"status"', '"status": "x", "status"'), "stands twice"),
    ],
)
@pytest.mark.parametrize("command", ["verify", "explain"])
def test_what_is_no_record_exits_2_with_the_cause(run, saved, content, cause, command):
    path = saved("pins walk out")
    path.write_text(content(path.read_text()))
    outcome = run(command, path)
    assert outcome.status == 2
    assert cause in outcome.text


def test_changed_knowledge_is_named_with_its_effect(run, saved, folder):
    own = folder(
        "tables: {temperature_range: {source: policy, replace: [[POM, belt, wet, -40, 55, ~]]}}"
    )
    outcome = run("verify", saved(POULTRY), "--knowledge", own)
    assert outcome.status == 1
    for words in ("Is it sound? yes", "max is 55, was 60", "first is PP / PP, was PP / POM"):
        assert words in outcome.text
    assert run("verify", saved(MIXER), "--knowledge", own).status == 0


def test_explain_needs_the_record_alone(run, saved, folder, monkeypatch):
    record = saved(POULTRY)
    monkeypatch.setenv("EXPERT_KNOWLEDGE", str(folder("not: [valid")))
    assert "not recommended" in run("explain", record, "--why-not", "PA").text


def test_a_failed_save_leaves_the_old_record(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "r.json").write_text("old")
    answer = expert.ask(MIXER)
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(expert.InputError, match="No space left"):
        answer.save(tmp_path / "r.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_record_may_be_gzipped(run, tmp_path):
    path = tmp_path / "line.json.gz"
    run("ask", "wet poultry at 60 °C", "--save", path)
    assert json.loads(gzip.decompress(path.read_bytes()))["topic"] == "belt"
    assert [run(command, path).status for command in ("verify", "explain")] == [0, 0]
    record = gzip.decompress(path.read_bytes())
    path.write_bytes(path.read_bytes()[:-40])
    assert "cut short" in run("verify", path).text
    path.write_bytes(gzip.compress(record + b" " * (33 << 20), 1))
    assert "limit of 32 MB" in run("verify", path).text
    assert "limit of 32 MB" in run("explain", path).text


def test_records_of_every_released_format_still_open(run, tmp_path):
    assert KEPT
    for path in KEPT:
        assert soundness_faults(load_record(path)) == []
        assert "542.6 Nm" in run("explain", path, "--lang", "en").text
        assert run("report", path, "-o", tmp_path / "r.html").status == 0
        assert run("verify", path).status in (0, 1)
