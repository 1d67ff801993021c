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
    """As a careful forger would: with parts that fit."""
    return record | {"knowledge": {"hash": "0" * 64, "shipped": "0" * 64, "own": None}}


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


def with_replies(run, *flags):
    return json.loads(run("ask", MIXER, "--json", *flags).out)


@pytest.mark.parametrize(
    ("flags", "forge"),
    [
        (["--compare", "55,65"], lambda r: r["comparison"]["rows"][0]["cells"].reverse()),
        (["--why-not", "55"], lambda r: r["why_not"][0]["findings"][0].update(verdict="fine")),
        (["--vary", "temp"], lambda r: r["varied"]["bands"][1].update(label="HWN 19 92A")),
        (["--vary", "temp"], lambda r: r["ranges"][1].update(to=400)),
        (["--lang", "de"], lambda r: r["translated"]["recommendations"][0].update(text="HWN 19")),
        ([], lambda r: r.update(ranges=[{"from": None, "to": None, "choice": "HWN 19 92A"}])),
        ([], lambda r: r.update(comparison=None)),
        ([], lambda r: r.update(version="0.3.0")),
        ([], lambda r: r.update(version="9.9.9")),
        ([], lambda r: r.update(version="0.3.0", knowledge={"hash": r["knowledge"]["hash"]})),
        ([], lambda r: r["knowledge"].update(hash="0" * 64)),
        ([], lambda r: r.update(knowledge={"hash": "0" * 64})),
    ],
)
def test_what_stands_beside_the_answer_is_checked_too(run, verify, flags, forge):
    record = with_replies(run, *flags)
    assert verify(record)[0].status == 0
    forge(record)
    outcome, marked = verify(record)
    assert (outcome.status, marked) == (1, True)


@pytest.mark.parametrize("version", ["0.1.0", "0.2.0", "0.4.0"])
def test_an_old_record_under_another_version(verify, version):
    path = Path(__file__).parent / "data" / "record-format-1-release-0.3.0.json"
    outcome, _ = verify(json.loads(path.read_bytes()) | {"version": version})
    assert outcome.status == 1


HOUSE = """\
topic: belt
sources: {house: {title: %s}}
rules:
  - {id: house.no-pom, when: [asked], then: {banned: {material: %s}}, says: %s, source: house}
  - {id: house.note, when: [asked], then: {warning: {code: house}}, says: %s, source: house}
"""


def test_a_house_rule_that_is_only_reworded_is_the_same_advice(verify, folder):
    own = folder(HOUSE % ("House rules", "POM", "We stock no POM.", "Call us."))
    record = expert.ask("wet poultry 60 C", knowledge=own).to_dict()
    folder(HOUSE % ("Our rules", "POM", "POM is not sold since 2024.", "Call us on 555."))
    outcome, _ = verify(record, "--knowledge", own)
    assert outcome.status == 0
    assert "Rule house.no-pom has changed in: says" in outcome.text
    folder(HOUSE % ("House rules", "PP", "We stock no POM.", "Call us."))
    assert verify(record, "--knowledge", own)[0].status == 1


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
