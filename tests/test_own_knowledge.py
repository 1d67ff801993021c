import json
from pathlib import Path

import pytest

import expert

EXAMPLE = Path(__file__).parents[1] / "examples" / "own-knowledge"
DUTY = {"industry": "poultry", "wet": True, "temp": 60}


def test_own_facts_are_marked_and_count_toward_the_hash(run, monkeypatch, tmp_path):
    shipped = expert.consult("belt", DUTY).to_dict()
    monkeypatch.setenv("EXPERT_KNOWLEDGE", str(EXAMPLE))
    answer = expert.consult("belt", DUTY)
    record = answer.to_dict()
    assert [step["rule"] for step in record["trace"] if step.get("origin") == "user"] == [
        "house.no-acetal-rods-when-hot"
    ]
    assert record["knowledge"] != shipped["knowledge"]
    answer.save(tmp_path / "r.json")
    assert run("verify", tmp_path / "r.json").status == 0
    monkeypatch.delenv("EXPERT_KNOWLEDGE")
    assert "Rule house.no-acetal-rods-when-hot is gone" in run("verify", tmp_path / "r.json").text


def test_rules_words_and_whole_topics_can_be_replaced(run, folder):
    folder("""\
topic: belt
vocabulary: {industry: {replace: {meat: [duck]}}}
rules:
  - {id: belt.shorten-rods, replaces: true, when: [first], then: {warning: {code: ours}},
     says: Ours., source: policy}
""")
    own = folder(
        """\
topic: diagnose
about: {title: Ours, help: Our own diagnosis., replaces: true}
inputs: {noise: {question: How loud?, required: true}}
values: {doubled: Doubled}
rules:
  - {id: ours.double, when: [noise: $n, let: {d: 2 * n}], then: {doubled: $d},
     says: Twice., source: policy}
""",
        "diagnose.yaml",
    )
    answer = expert.ask("wet duck 20 C", knowledge=own).summary()
    assert (answer["inputs"]["industry"], answer["warnings"][0]["code"]) == ("meat", "ours")
    values = json.loads(run("diagnose", "--noise", 4, "--knowledge", own, "--json").out)["values"]
    assert values["doubled"]["value"] == 8


def test_the_shipped_knowledge_is_clean_and_lists_its_doubts(run):
    outcome = run("lint", "--remarks")
    assert outcome.status == 0
    assert "corrected: The pitch diameter of M63S08" in outcome.text


FAULTY = """\
topic: belt
tables:
  bands:
    source: policy
    says: x
    columns: [over, up_to]
    bands: {over: over, up_to: up_to}
    rows:
      - [0, 10]
      - [12, 20]
      - [18, 30]
  grid: {source: policy, says: x, columns: [a, b], complete: [a, b], rows: [[1, 1], [2, 2], [1, 2]]}
facts: {orphan: [], idle: []}
rules:
  - {id: h.typo, when: [industry: poultrie], then: {warning: a}, says: x, source: policy}
  - {id: h.range, when: [temp: $t, test: 90 < t < 50], then: {warning: b}, says: x, source: policy}
  - {id: h.beyond, when: [temp: $t, test: t > 5000], then: {warning: c}, says: x, source: policy}
  - {id: h.orphan, when: [orphan], then: {warning: d}, says: x, source: policy}
  - {id: h.both, when: [wet: true, not: {wet: true}], then: {warning: e}, says: x, source: policy}
  - {id: h.idle, when: [wet: true], then: idle, says: x, source: policy}
"""


def test_lint_reports_with_file_and_line(run, folder):
    outcome = run("lint", folder(FAULTY))
    assert outcome.status == 1
    for problem in (
        "own.yaml:10: the bands of 'bands' have a gap from 10 to 12",
        "own.yaml:11: the bands of 'bands' have an overlap from 18 to 20",
        "own.yaml:12: 'grid' has a gap: no row for a = 2, b = 1",
        "own.yaml:15: rule 'h.typo' can never fire: 'value' of 'belt.industry' is never "
        "'poultrie'. Did you mean 'poultry'?",
        "own.yaml:16: rule 'h.range' can never fire",
        "own.yaml:17: rule 'h.beyond' can never fire",
        "own.yaml:18: rule 'h.orphan' can never fire: no rule concludes",
        "own.yaml:19: rule 'h.both' can never fire: it both needs and denies",
        "own.yaml:20: rule 'h.idle' can never fire",
    ):
        assert problem in outcome.text


def row(table, cells):
    return f"tables: {{{table}: {{source: policy, add: [[{cells}]]}}}}"


def house_rule(when="duty", then="banned: POM", says="x"):
    rule = f"id: h.r, when: [{when}], then: {{{then}}}, says: '{says}', source: policy"
    return f"{{topic: belt, rules: [{{{rule}}}]}}"


@pytest.mark.parametrize(
    ("text", "mend"),
    [
        (row("belt_sheet", "M5010 Flat Tip, PP, 9, 9000"), "Did you mean 'M5010 Flat Top'"),
        (row("belt_sheet", "M5010 Flat Top, PP, 9, 18.000"), "'strength' must be above 100"),
        (row("temperature_curve", "PP, 40, 90"), "at most 1, not '90'"),
        (row("supplier_rating", "caustic soda, 5, PP, 40, good"), "Write 'sodium hydroxide'"),
        (row("supplier_rating", "ozone, 5, POM+IM, 40, good"), "Use PP, PE"),
        (house_rule(then="banned: acetal"), "Write 'POM'"),
        (house_rule(then="banned: {material: POM, role: rods}"), "Write 'rod'"),
        (house_rule(when="duty: {medium: Wet}"), "Write 'wet'"),
        (house_rule(when="temp: $t, test: 't > 70,5'"), "decimals with a point"),
        (house_rule(when="temp: $t, test: 't > \"50\"'"), "Leave out the quotes"),
        (house_rule(when="temp: $t", says="{t:.2f}"), "no placeholder"),
        (
            "{topic: belt, inputs: {x: {question: x, above: 0, default: -2, assumption: x}}}",
            "default of 'x'",
        ),
    ],
)
def test_a_slip_that_would_mislead_is_refused(folder, text, mend):
    with pytest.raises(expert.KnowledgeError, match=r"^own\.yaml:1: ") as caught:
        expert.consult("belt", DUTY, knowledge=folder(text))
    assert mend in str(caught.value)


@pytest.mark.parametrize("chemical", ["lye 50%", "lye 55%", "lye"])
def test_a_suppliers_poor_holds_for_anything_stronger(folder, chemical):
    own = folder(row("supplier_rating", "sodium hydroxide, 50, PP, 60, poor"))
    answer = expert.consult("belt", {**DUTY, "chemical": chemical}, knowledge=own).summary()
    assert "PP" not in {pair["module"] for pair in answer["recommendations"]}
