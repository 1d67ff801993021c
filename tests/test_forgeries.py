"""Whatever a reader of the report sees is confirmed, or marked as unconfirmed."""

import copy
import json
import re
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import expert
from expert.audit.record import load_record, open_record
from expert.report.page import render_report
from expert.service.verify import Verification, verify_record

pytestmark = pytest.mark.advice

MIXER = "coupling for a 45 kW motor at 1485 rpm driving a mixer, 50 °C"
BLEACH = "is acetal ok with bleach"
CONVEYOR = "conveyor 12 m long, 600 mm wide, 20 m/min, 40 kg/m2, belt weight 8 kg/m2, PP belt, wet"
NO_DOUBT = Verification([], [], [], True)


@cache
def text_of(question):
    return json.dumps(expert.ask(question).to_dict(), ensure_ascii=False)


def with_other_hash(record):
    return record | {"knowledge": {"hash": "0" + record["knowledge"]["hash"][1:-1] + "x"}}


@pytest.fixture
def verify(run, tmp_path):
    def verify(record, *flags):
        (tmp_path / "r.json").write_text(json.dumps(record))
        run("report", tmp_path / "r.json", "-o", tmp_path / "r.html", *flags)
        top = (tmp_path / "r.html").read_text("utf-8").partition("<dl")[0]
        return run("verify", tmp_path / "r.json", *flags), 'class="alert"' in top

    return verify


def test_a_power_that_is_worded_otherwise(verify):
    record = with_other_hash(json.loads(text_of(MIXER)))
    record["understood"][0] = record["relations"]["coupling.power"]["says"] = "450 kW"
    next(step for step in record["trace"] if step["fact"][0] == "coupling.power")["text"] = "450 kW"
    outcome, marked = verify(record)
    assert (outcome.status, marked) == (1, True)
    assert "relations['coupling.power']" in outcome.text


def test_an_alert_that_is_reversed(verify):
    text = text_of(BLEACH).replace("rules out long contact", "recommends long contact")
    outcome, marked = verify(with_other_hash(json.loads(text)))
    assert (outcome.status, marked) == (1, True)
    assert "warnings" in outcome.text


@pytest.mark.parametrize("change", [dict, with_other_hash, lambda r: r | {"version": "0.1.0"}])
def test_checks_that_are_deleted_with_their_layout(verify, change):
    record = change(json.loads(text_of(CONVEYOR)))
    for key in ("checks", "outcome"):
        del record[key], record["layout"]["sections"][key]
    outcome, marked = verify(record)
    assert (outcome.status, marked) == (1, True)
    assert "layout" in outcome.text or "Is it sound? NO" in outcome.text


def test_a_users_row_that_is_passed_off_as_the_catalogues(verify, folder):
    own = folder(
        "tables: {temperature_range: {source: habasit-6031/belt-materials, "
        "replace: [[POM, belt, wet, -40, 70, ~]]}}"
    )
    record = expert.ask("wet poultry 65 C", knowledge=own).to_dict()
    assert verify(record, "--knowledge", own)[0].status == 0
    for step in record["trace"]:
        step.pop("origin", None)
    outcome, marked = verify(record, "--knowledge", own)
    assert (outcome.status, marked) == (1, True)
    assert "the row 'POM" in outcome.text


def test_a_question_that_is_not_the_one_answered(verify):
    outcome, marked = verify(json.loads(text_of(MIXER).replace("a 45 kW motor", "a 54 kW motor")))
    assert marked
    assert "another power" in outcome.text


@pytest.mark.parametrize("question", [MIXER, BLEACH, CONVEYOR, "wet poultry 60 C"])
def test_a_true_record_verifies_with_its_keys_sorted(verify, question):
    outcome, marked = verify(json.loads(json.dumps(json.loads(text_of(question)), sort_keys=True)))
    assert (outcome.status, marked) == (0, False)


def test_a_record_of_the_first_release_is_confirmed(knowledge):
    record = load_record(Path(__file__).parent / "data" / "record-format-1.json")
    assert verify_record(record, knowledge).doubts == []


def places(node, path=()):
    items = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node)
        if isinstance(node, list)
        else ()
    )
    for key, child in items:
        yield (*path, key)
        yield from places(child, (*path, key))


def altered(record, path, how):
    """One part changed or deleted; or, "everywhere", one word changed wherever it stands."""
    *parents, key = path
    node = record
    for parent in parents:
        node = node[parent]
    value = node[key]
    words = re.findall(r"[A-Za-z]{4,} [a-z]+", value) if isinstance(value, str) else []
    if how == "everywhere" and words:
        return json.loads(json.dumps(record).replace(words[0], "never " + words[0]))
    if how == "delete" or isinstance(value, dict | list):
        del node[key]
    else:
        node[key] = value + " not" if isinstance(value, str) else (value or 0) + 1
    return record


def seen(record):
    """The report's text but for its footer, which gives the date and version as unconfirmed."""
    page = render_report(record, NO_DOUBT).partition("<footer")[0]
    return sorted(re.sub(r"\[[\dA-Z,]+\]|<b>\w+</b>", "", page).split())


@settings(max_examples=120)
@given(st.sampled_from([MIXER, BLEACH]), st.booleans(), st.data())
def test_no_change_reaches_the_reader_unmarked(knowledge, question, other_hash, data):
    true = json.loads(text_of(question))
    key = data.draw(st.sampled_from([key for key in true if key != "date"]))
    path = data.draw(st.sampled_from([(key,), *places(true[key], (key,))]))
    how = data.draw(st.sampled_from(["change", "delete", "everywhere"]))
    forged = altered(copy.deepcopy(with_other_hash(true) if other_hash else true), path, how)
    try:
        record = open_record(forged)
        unmarked = not verify_record(record, knowledge).doubts and seen(record)
    except expert.RecordError:
        return
    assert not unmarked or unmarked == seen(open_record(true))
