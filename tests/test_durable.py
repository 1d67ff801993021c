import os
import random
import sys
from functools import partial

import pytest

import expert
from expert.engine.durable import client as durable_client
from expert.service.consultation import answer_request

try:
    durable_client.check_available()
    ABSENT = ""
except expert.EngineError as error:
    # CI sets this, so that a missing engine cannot pass for agreement.
    ABSENT = "" if os.environ.get("EXPERT_REQUIRE_DURABLE") else str(error)
needs_durable = pytest.mark.skipif(bool(ABSENT), reason=ABSENT)


def outcome(consult, engine):
    """Every fact with its rule, premises and figures, in order. A record is made of these alone."""
    try:
        answer = consult(engine)
        facts = {name: list(found.items()) for name, found in answer._store.own.items() if found}
        return {"status": answer.status, "facts": facts}
    except expert.InputError as error:
        return str(error)


@needs_durable
def test_both_engines_give_the_same_proof_for_every_case(answered):
    for one in (one for one in answered if one.request):
        durable = outcome(partial(answer_request, one.knowledge, one.request), "durable")
        assert durable == outcome(lambda _, one=one: one.result(), "native"), one.case.where


def generated(knowledge, topic, chance):
    # About four optional inputs, since many at once mostly contradict each other.
    inputs, rate = {}, 4 / max(len(knowledge.topics[topic].inputs), 20)
    for name, spec in knowledge.topics[topic].inputs.items():
        if spec.required or name in ("module", "friction") or chance.random() < rate:
            if spec.kind == "number":
                low, high = spec.usual
                inputs[name] = round(low + (high - low) * chance.random() ** 2 * 0.6, 2)
            elif spec.kind == "flag":
                inputs[name] = chance.random() < 0.5
            else:
                inputs[name] = chance.choice(knowledge.vocabulary(spec.choices).values)
    return inputs | ({"temp": chance.randint(-45, 110)} if "temp" in inputs else {})


@needs_durable
@pytest.mark.parametrize("topic", ["belt", "chemical", "coupling", "conveyor", "diagnose"])
def test_both_engines_agree_on_generated_inputs(knowledge, topic):
    chance, answered = random.Random(topic), 0
    for _ in range(60):
        inputs = generated(knowledge, topic, chance)
        native, durable = (
            outcome(lambda e, i=inputs: expert.consult(topic, i, engine=e), e)
            for e in ("native", "durable")
        )
        assert durable == native, inputs
        answered += isinstance(native, dict) and native["status"] != "needs-input"
    assert answered >= 5


@needs_durable
def test_verify_takes_a_second_opinion(run, tmp_path):
    native, durable = (expert.ask("wet poultry 60 C", engine=e) for e in ("native", "durable"))
    assert durable.to_dict() == native.to_dict()
    run("ask", "wet poultry 60 C", "--save", tmp_path / "r.json")
    assert run("verify", tmp_path / "r.json", "--engine", "durable").status == 0


def test_a_crash_is_an_error_message(run, monkeypatch):
    durable_client.stop_worker()
    monkeypatch.setattr(durable_client, "check_available", lambda: None)
    monkeypatch.setattr(
        durable_client, "WORKER_COMMAND", [sys.executable, "-c", "import os; os._exit(139)"]
    )
    crashed = run("ask", "wet 20 C", "--engine", "durable")
    assert crashed.status == 2
    assert "durable-rules stopped" in crashed.text


@pytest.mark.parametrize(
    ("version", "needed"), [((3, 13), "Python 3.11 or 3.12"), ((3, 12), ".[durable]")]
)
def test_without_it_the_message_says_what_is_needed(monkeypatch, version, needed):
    monkeypatch.setattr(durable_client, "find_spec", lambda name: None)
    monkeypatch.setattr(sys, "version_info", version)
    with pytest.raises(expert.EngineError) as caught:
        durable_client.check_available()
    assert needed in str(caught.value)
