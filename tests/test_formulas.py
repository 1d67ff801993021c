"""Named formulas, and the limits that keep rules readable."""

import json
import re
from collections import Counter

import pytest

import expert
from expert.audit.record import open_record
from expert.audit.soundness import soundness_faults
from expert.language.documents import Draft
from expert.loading.folders import shipped_files

pytestmark = pytest.mark.advice

DROP = """\
topic: drop
about: {title: Drop, help: A fall.}
inputs:
  mass: {question: Mass?, unit: kg}
values: {low Nm: From one metre, high Nm: From three}
formulas:
  energy:
    gives: E Nm
    is: m * 10 * h
    symbols: {m kg: mass, h m: height}
    source: policy
rules:
  - {id: drop.low, when: [mass: $m, let: {E Nm: "energy(m=m, h=1)"}], then: {low: $E},
     says: "{E}", source: policy}
  - {id: drop.high, when: [mass: $m, let: {E Nm: "energy(m=m, h=3)"}], then: {high: $E},
     says: "{E}", source: policy}
"""
CONVEYOR = {"length": 10, "width": 500, "speed": 20, "product_load": 30, "belt_weight": 5}
CONVEYOR |= {"friction": 0.2}


def test_one_formula_serves_under_other_values_and_the_record_stands_alone(folder):
    record = expert.consult("drop", {"mass": 2}, knowledge=folder(DROP)).to_dict()
    assert {name: v["value"] for name, v in record["values"].items()} == {"low": 20, "high": 60}
    shown = [formula for step in record["trace"] for formula in step.get("formulas", ())]
    assert any(re.search(r"2\D+10\D+3\D+60", formula) for formula in shown)
    assert soundness_faults(open_record(record)) == []


def test_a_formula_that_is_altered_in_a_record_is_found_out(folder):
    record = expert.consult("drop", {"mass": 2}, knowledge=folder(DROP)).to_dict()
    forged = json.loads(json.dumps(record).replace("m * 10 * h", "m * 11 * h"))
    assert soundness_faults(open_record(forged)) != []


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("m=m, h=3", "m=m", "energy() also needs h"),
        ("m=m, h=3", "m=m, h=m", "kg"),
        ("m=m, h=3", "m=m, h=3, g=9", "symbol of energy()"),
        ("energy(m=m, h=3)", "enrgy(m=m, h=3)", "energy"),
        ("m * 10 * h", "m * 10", "does not use its symbol 'h'"),
        ("  energy:", "  min:", "a function of the language"),
    ],
)
def test_a_wrong_formula_or_call_is_refused_with_its_line(folder, right, wrong, message):
    with pytest.raises(expert.ExpertError, match=r"own\.yaml:\d+") as caught:
        expert.load_knowledge(folder(DROP.replace(right, wrong)))
    assert message in str(caught.value)


def test_a_replaced_formula_holds_in_every_rule_that_calls_it(folder):
    own = folder("""\
formulas:
  adjusted_pull:
    replaces: true
    gives: F_S N/m
    is: 2 * F_E * c_S
    symbols: {F_E N/m: effective pull, c_S: service factor}
    source: policy
""")
    usual, doubled = (
        expert.consult("conveyor", CONVEYOR, knowledge=k).summary()["values"] for k in (None, own)
    )
    assert doubled["drive_power"]["value"] == pytest.approx(2 * usual["drive_power"]["value"])


def test_a_formula_can_be_looked_up(run):
    assert "drive_power" in run("show", "formulas").text
    shown = run("show", "drive_power").text
    assert "P_M [W] = F_S * b_0 * v / 60" in shown
    assert "v [m/min]: belt speed" in shown


@pytest.fixture(scope="module")
def draft():
    return Draft(shipped_files())


def test_no_shipped_calculation_is_written_twice(draft):
    """Compared by shape, since a copy may name its variables otherwise."""
    written = [str(formula.written["is"]) for formula in draft.formulas.shipped.values()]
    for rule in draft.rules.values():
        lets = (c.get("let") for c in json.loads(rule.written)["when"] if isinstance(c, dict))
        written += [str(text) for let in lets if let for text in let.values()]
    sums = (re.sub(r"[^\W\d][\w.]*", "x", text) for text in written if "=" not in text)
    shapes = Counter(shape for shape in sums if len(re.findall(r" [-+*/]+ ", shape)) >= 4)
    assert [shape for shape, count in shapes.items() if count > 1] == []


def test_shipped_rules_stay_short_enough_to_read(draft):
    conditions = {name: json.loads(rule.written)["when"] for name, rule in draft.rules.items()}
    assert [name for name, when in conditions.items() if len(when) > 13] == []
    steps = [(n, c) for n, when in conditions.items() for c in when if isinstance(c, dict)]
    keys = [(n, c.get("lowest") or c.get("highest") or c.get("rank")) for n, c in steps]
    keys = [(n, next(iter(k.values())) if isinstance(k, dict) else k) for n, k in keys]
    assert [name for name, key in keys if isinstance(key, list) and len(key) > 5] == []
