"""What a folder written for format 1 can name is still there, and its own names still work."""

import json
from importlib import import_module
from pathlib import Path

import pytest

import expert
from expert.audit.record import open_record
from expert.audit.soundness import soundness_faults
from expert.core.moved import MOVED

DATA = Path(__file__).parent / "data"
RELEASED = json.loads((DATA / "names-format-1.json").read_bytes())
# Each later file lists what its release added.
each_release = pytest.mark.parametrize(
    "released",
    [pytest.param(json.loads(p.read_bytes()), id=p.stem) for p in sorted(DATA.glob("names-*"))],
)


@each_release
def test_every_released_rule_can_still_be_replaced(knowledge, released):
    public = {name for name in knowledge.compiled.rules if not knowledge.rule(name).private}
    assert set(released["rules"]) - public == set()


@each_release
def test_every_released_fact_and_table_keeps_its_fields(knowledge, released):
    """A fact may gain fields, since rules name them. A table's rows are written by position."""
    for name, fields in released["relations"].items():
        relation = knowledge.relations[name]
        kept = relation.fields if relation.kind == "table" else relation.fields[: len(fields)]
        assert list(kept) == fields, name


@each_release
def test_every_released_input_key_source_and_value_stays(knowledge, released):
    assert set(released["sources"]) <= set(knowledge.compiled.sources)
    for name, topic in knowledge.topics.items():
        assert set(released["inputs"][name]) <= set(topic.inputs)
        assert set(released["answers"][name]) <= {*topic.layout.sections, *topic.layout.values}
    for name, values in released["vocabularies"].items():
        assert set(values) <= set(knowledge.vocabulary(name).values)


def test_every_newer_name_gives_way_to_a_users(knowledge, folder):
    """A folder that defines all of them anew loads, and the shipped advice stays as it is."""
    newer = [r for name, r in knowledge.relations.items() if name not in RELEASED["relations"]]
    rules = [name for name in knowledge.compiled.rules if name not in RELEASED["rules"]]
    table = {"source": "policy", "says": "x", "columns": ["x"], "rows": [[1]]}
    rule = {"when": ["question"], "then": {"warning": "own"}, "says": "x", "source": "policy"}
    own = folder(
        json.dumps(
            {
                "tables": {r.short_name: table for r in newer if "." not in r.name},
                "rules": [{"id": name, **rule} for name in rules],
            }
        )
    )
    for topic in knowledge.topics:
        facts = {r.short_name: ["x"] for r in newer if r.name.startswith(f"{topic}.")}
        folder(json.dumps({"topic": topic, "facts": facts}), f"{topic}.yaml")
    job = {"goods": "peas", "process": "blanching", "temp": 95, "incline": 30}
    theirs, ours = (expert.consult("belt", job, knowledge=k).to_dict() for k in (own, knowledge))
    assert theirs["recommendations"][0]["text"] == ours["recommendations"][0]["text"]
    assert soundness_faults(open_record(theirs)) == []


def test_a_users_own_input_and_words_keep_their_meaning(folder):
    own = folder("""\
topic: belt
vocabulary: {process: {words: {deep frying: [fryer]}}}
inputs: {incline: {question: Rise per metre?, unit: "%"}}
rules:
  - {id: house.steep, when: [incline: $i, test: i > 50], then: {warning: steep}, says: "{i}.",
     source: policy}
""")
    inputs = {"wet": True, "temp": 20, "incline": 100, "process": "fryer"}
    answer = expert.consult("belt", inputs, knowledge=own).summary()
    assert answer["inputs"]["process"] == "deep frying"
    assert "100 %." in [warning["text"] for warning in answer["warnings"]]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("id: house.x, when: [merit]", "unknown fact 'merit'"),
        ("id: house.x, when: [belt._merit]", "unknown fact"),
        ("id: belt.merit, replaces: true, when: [duty]", "is private"),
    ],
)
def test_private_names_are_out_of_a_users_reach(folder, rule, message):
    own = folder(f"topic: belt\nrules: [{{{rule}, then: {{warning: x}}, says: x, source: policy}}]")
    with pytest.raises(expert.KnowledgeError, match=message):
        expert.load_knowledge(own)


@pytest.mark.parametrize("name", MOVED)
def test_a_moved_module_imports_under_its_old_name(name):
    old, new = (import_module(f"expert.{module}") for module in (name, MOVED[name][0]))
    assert all(getattr(old, key) is value for key, value in vars(new).items() if key[0] != "_")
