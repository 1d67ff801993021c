"""Binding by name, branches, preferences, scales, named rows and private names."""

import pytest

import expert
from expert.audit.record import open_record
from expert.audit.soundness import soundness_faults

pytestmark = pytest.mark.advice

TOPIC = """\
topic: crate
about: {title: Crates, help: Pick a crate.}
inputs:
  load: {question: Load?, unit: kg}
scales:
  grade: [plain, strong]
  price: {cheap: 5}
tables:
  crate:
    source: policy
    says: "{name} carries {most}."
    key: [name]
    columns: [name, most kg, grade, cost]
    rows:
      - [a, 10, 0, 4]
      - {row: [b, 30, 1, 9], name: biggest}
      - [c, 20, 1, 7]
      - [d, 20, 1, ~]
  stocked: {source: policy, says: "{name} is in stock.", columns: [name], rows: [[c], [d]]}
facts: {out: [name, value]}
answer:
  sections:
    found: {of: out, keys: [name, value], order: [value, name]}
rules:
  - id: crate.rule
    source: policy
"""


@pytest.fixture
def found(folder):
    def found(rule, **inputs):
        record = expert.consult("crate", inputs, knowledge=folder(TOPIC + rule)).to_dict()
        assert soundness_faults(open_record(record)) == []
        return [(entry["name"], entry["value"], entry["text"]) for entry in record["found"]]

    return found


def test_fields_bind_by_name_and_maybe_admits_an_unknown_cell(found):
    rule = """\
    when: [asked, crate: [name, most: 20, maybe cost]]
    then: {out: [name, value: $cost]}
    says: "{name}[[ for {cost}]]"
"""
    assert found(rule) == [("c", 7, "c for 7"), ("d", None, "d")]
    assert found(rule.replace("maybe cost", "cost")) == [("c", 7, "c for 7")]
    assert found(rule.replace("maybe cost", "cost: maybe $cost")) == found(rule)
    assert found(rule.replace("maybe cost", 'cost: "$?cost"')) == found(rule)


def test_a_list_that_names_no_field_is_still_a_value(found):
    rule = "    when: [asked]\n    then: {out: [x, y]}\n    says: x\n"
    assert found(rule) == [(["x", "y"], None, "x")]


BRANCH = """\
    when:
      - maybe: {load: $load}
      - crate: [name: crate.biggest, most]
      - branch:
          - {if: load > most, result: fail, advice: "Take off all over {most}."}
          - {if: load == most, result: open}
          - {result: pass, advice: "{@crate}"}
    then: {out: {name: b, value: $result}}
    says: "It is {result}.[[ {advice}]]"
"""


@pytest.mark.parametrize(
    ("load", "text"),
    [
        (31, "It is fail. Take off all over 30 kg."),
        (30, "It is open."),
        (29, "It is pass. B carries 30 kg."),
    ],
)
def test_the_first_branch_that_holds_gives_values_and_sentences(found, load, text):
    assert [entry[2] for entry in found(BRANCH, load=load)] == [text]


def test_an_unknown_never_falls_through_to_the_last_branch(found):
    assert found(BRANCH) == []


def test_preferences_rank_in_their_order_and_explain_themselves(found):
    rule = """\
    when:
      - asked
      - crate: [name, grade, maybe cost]
      - prefer:
          - {if: grade == grade.strong, says: It is strong., else: It is plain.}
          - {if: {stocked: [name]}, says: "{@stocked}"}
          - {lowest: cost, says: "It costs {cost}.", else: Its price is unknown.}
          - {unless: cost > price.cheap}
    then: {out: [name, value: $place]}
    says: "{because}"
"""
    assert found(rule) == [
        ("c", 1, "It is strong. C is in stock. It costs 7."),
        ("d", 2, "It is strong. D is in stock. Its price is unknown."),
        ("b", 3, "It is strong. It costs 9."),
        ("a", 4, "It is plain. It costs 4."),
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("crate.biggest", "crate.bigest", "Did you mean 'crate.biggest'"),
        ("name: crate.biggest, most", "name: b, mots", "Did you mean 'most'"),
        ("over {most}", "over {mots}", "unknown variable in the text: 'mots'"),
        ("{if: load == most, result", "{result", "only the last line"),
        ("value: $result", "value: $advice", "belongs under 'says'"),
        ("result: open}", "advice: $load}", "holds sentences"),
    ],
)
def test_a_slip_in_a_form_is_refused(found, old, new, message):
    with pytest.raises(expert.KnowledgeError, match=r"^own\.yaml:\d+") as caught:
        found(BRANCH.replace(old, new))
    assert message in str(caught.value)
