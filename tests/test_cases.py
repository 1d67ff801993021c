from pathlib import Path

import pytest

import expert
from expert.audit.record import open_record
from expert.audit.soundness import soundness_faults
from expert.loading import folders
from expert.service.cases import read_cases, run_cases
from expert.service.replay import replay

EXAMPLE = Path(__file__).parents[1] / "examples" / "own-knowledge"
CASES = read_cases(folders.shipped_cases())


def test_every_case_holds_and_every_rule_fires_in_one(knowledge):
    report = run_cases(knowledge, CASES)
    assert report.failures == []
    assert [name for name in knowledge.compiled.rules if name not in report.fired] == []


@pytest.mark.parametrize(
    "case",
    [case for case in CASES if not case.expect.error and not case.stand_in][::9],
    ids=lambda case: case.where,
)
def test_the_record_of_a_case_verifies(knowledge, case):
    record = open_record(case.answer(knowledge).to_dict())
    assert soundness_faults(record) == []
    assert replay(record, knowledge).effects == []


def test_the_example_folder_passes_its_own_cases():
    report = run_cases(expert.load_knowledge(EXAMPLE), read_cases(folders.own_files(EXAMPLE)))
    assert (report.failures, report.passed) == ([], 5)


def test_a_failing_case_and_an_unfired_rule_are_reported(run, folder):
    own = folder("""\
topic: belt
rules:
  - {id: house.ski, when: [industry: ski], then: {warning: {code: ski}}, says: Ski., source: policy}
cases:
  - {name: wrong, inputs: {wet: true, temp: 20}, expect: {top: {rod: PA}}}
""")
    outcome = run("test", own)
    assert outcome.status == 1
    assert "own.yaml:5: wrong: top is" in outcome.text
    assert "No case fires: house.ski" in outcome.text
