from pathlib import Path

import pytest

import expert
from expert.audit.record import open_record
from expert.audit.soundness import soundness_faults
from expert.loading import folders
from expert.service.cases import read_cases, run_cases
from expert.service.desk import Desk
from expert.service.replay import replay
from expert.view.row import row_advice
from expert.voice.current import speaking

EXAMPLE = Path(__file__).parents[1] / "examples" / "own-knowledge"


def test_every_case_holds(answered, record_property):
    fired = set()
    faults = {one.case.where: one.case.faults(one.result, fired) for one in answered}
    record_property("fired", sorted(fired))
    assert {where: found for where, found in faults.items() if found} == {}


@pytest.mark.advice
def test_the_records_of_cases_verify(answered):
    for one in [one for one in answered if one.answer][::9]:
        record = open_record(one.answer.to_dict())
        assert soundness_faults(record) == [], one.case.where
        assert replay(record, one.knowledge).effects == [], one.case.where


@pytest.mark.advice
def test_a_surveys_shortcuts_change_no_row_and_no_proof(answered):
    desk = Desk(answered[0].knowledge)
    recalling, voice = desk.answering_many(), desk.voice("de", "us", "customer")
    for one in [one for one in answered if one.answer][::9]:
        recalled, alone, where = recalling(one.request), one.answer, one.case.where
        with speaking(voice):
            row = row_advice(recalled.digest())
        with speaking(voice.but()):
            assert row == row_advice(alone.told(advice_only=True, remarks=False)), where
        assert recalled.to_dict()["trace"] == alone.to_dict()["trace"], where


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
