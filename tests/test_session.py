import io
import json
import os
import sys

import pytest

from expert.reading.inputs import read_inputs
from expert.service.follow_ups import classify
from expert.service.interview import Interview


@pytest.fixture
def session(run, monkeypatch):
    def session(*lines, start=(), flags=()):
        monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{line}\n" for line in lines)))
        return run("consult", *start, *flags)

    return session


POULTRY = ("belt", "yes", "140F", "chicken", "unknown", "none", "no")


def test_the_poultry_case_takes_six_questions_at_most(session):
    outcome = session(*POULTRY)
    asked = outcome.out.partition("Use PP modules with POM rods")[0]
    assert outcome.status == 0
    assert asked.count("?") <= 6
    assert asked != outcome.out


def test_a_sentence_is_not_asked_again(session):
    outcome = session("60", start=["wet poultry"])
    assert outcome.out.count("?") == 1
    assert "POM rods" in outcome.text


def test_a_wrong_answer_is_explained_and_nothing_is_lost(session):
    outcome = session("yes", "12 m", "unknown", "why", "61", start=["which belt for poultry"])
    assert "'12 m' measures length" in outcome.text
    assert "Nothing safe can be assumed" in outcome.text
    assert "Source: Habasit guide 6031" in outcome.text
    assert "Understood poultry · wet · 61 °C" in outcome.text


def test_back_asks_the_last_question_again(session):
    assert "Understood dry · 20 °C" in session("yes", "back", "no", "20", start=["belt"]).text


def test_an_ambiguous_machine_is_settled_by_a_word(session):
    outcome = session("plastics", start=["coupling for an extruder, 30 kW, 980 rpm"])
    assert "Load class M" in outcome.text.partition("Load class S")[2]


def test_what_follows_the_result(session, tmp_path):
    record = tmp_path / "my record.json"
    outcome = session(
        *POULTRY, "how", "why not PA", "what if 70 C", "gibberish", f"save {record}", "quit"
    )
    for words in (
        "Our policy",
        "not recommended",
        "first is PP / PP, was PP / POM",
        "Cannot place 'gibberish'",
    ):
        assert words in outcome.text
    assert json.loads(record.read_bytes())["inputs"]["temp"] == 60


def after(session, *lines, start="wet poultry 20 C"):
    outcome = session(*lines, start=[start], flags=["--json"])
    return json.loads(outcome.out), " ".join(outcome.err.split())


def test_cleaning_adds_a_state(session):
    answer, _ = after(session, "cleaned at 70 C")
    assert (answer["inputs"]["temp"], answer["inputs"]["clean_temp"]) == (20, 70)
    assert answer["recommendations"][0]["rod"] == "PP"


@pytest.mark.parametrize(
    ("question", "reply"), [("why PE", "PE"), ("what is M5010", "Flat Top"), ("more", "M50")]
)
def test_a_question_changes_no_fact(session, question, reply):
    answer, dialogue = after(session, question)
    assert answer["inputs"] == after(session)[0]["inputs"]
    assert reply in dialogue.partition("quit")[2]


MIXER = "coupling for a mixer, 45 kW, 1485 rpm"


@pytest.mark.parametrize("question", ["why not smaller?", "Warum nicht kleiner?"])
def test_why_not_smaller_names_the_limit(session, question):
    assert "310 Nm" in after(session, question, start=MIXER)[1].partition("quit")[2]


@pytest.mark.parametrize("question", ["what if twice as fast", "Was wäre wenn doppelt so schnell?"])
def test_a_change_against_the_present_figure(session, question):
    answer, dialogue = after(session, question, start=MIXER)
    assert "2970 rpm" in dialogue
    assert answer["inputs"]["speed"] == 1485


PORK = "wet pork 20 C"
LINE = "conveyor 12 m long, 600 mm wide, 30 m/min, 20 kg/m2, PP, dry, 20 C"
CHANGES = [
    (PORK, ["we hose it down at 60 C"], {"temp": 20, "clean_temp": 60}),
    ("wet pork 90 C", ["washdown 50 C"], {"temp": 90, "clean_temp": 50}),
    (PORK, ["wird mit 80 Grad heißem Wasser abgespritzt"], {"temp": 20, "clean_temp": 80}),
    (PORK, ["the room is at 8 C"], {"temp": 20}),
    (PORK, ["the room is at 30 C"], {"temp": 30}),
    (PORK, ["cleaned at 70 C", "not cleaned at 70 C"], {"temp": 20, "clean_temp": None}),
    (PORK, ["washed with lye at 70 C", "keine Reinigung"], {"cleaner": None, "washed": None}),
    (
        PORK,
        ["cleaned with lye at 70 C", "no hot cleaning"],
        {"cleaner": ["sodium hydroxide"], "clean_temp": None},
    ),
    (PORK, ["it has a curve", "forget the curve"], {"curve": None}),
    (PORK, ["it has a curve", "no curve"], {"curve": False}),
    (PORK, ["40 C", "undo"], {"temp": 20}),
    (MIXER + ", electric", ["it is a 2 cylinder diesel"], {"driver": "piston-1-3"}),
    (MIXER + ", electric", ["it is a diesel"], {"driver": None, "combustion": True}),
    (MIXER + ", diesel", ["Elektromotor"], {"driver": "electric", "combustion": None}),
    (MIXER, ["nein, 55 kW"], {"power": 55}),
    (MIXER, ["300 Nm"], {"power": None, "torque": 300}),
    (MIXER, ["485 rpm slower"], {"speed": 1000}),
    (LINE, ["it rises 2 m", "it is not inclined"], {"rise": None, "sloped": False}),
    (LINE, ["total load 300 kg"], {"product_load": None, "total_load": 300}),
    (LINE, ["twice as fast and 20 m long"], {"speed": 60, "length": 20}),
    (MIXER, ["increase the power by 10 kW"], {"power": 55}),
    (MIXER, ["Leistung um 10 kW verringern"], {"power": 35}),
    (
        MIXER,
        ["shafts 55 and 50 mm", "the motor shaft is 5 mm bigger"],
        {"shaft1": 60, "shaft2": 50},
    ),
    (MIXER, ["shafts 55 and 50 mm", "forget both shafts"], {"shaft1": None, "shaft2": None}),
    (MIXER, ["will size 42 do"], {"size": None}),
    (LINE, ["extend it by 3 m"], {"length": 15, "width": 600}),
    (LINE, ["widen by 200 mm"], {"length": 12, "width": 800}),
    (LINE, ["increase the speed by 10 %"], {"speed": 33}),
    (LINE, ["the discharge is 2 m higher"], {"length": 12, "rise": 2}),
    (LINE, ["add 2 m"], {"length": 14}),
    (LINE, ["halb so schnell"], {"speed": 15}),
    (LINE, ["rise 1.5 m", "make it flat"], {"rise": None, "surface": None}),
    (PORK, ["18 °F hotter"], {"temp": 30}),
    (PORK, ["cleaned at 70 C", "10 degrees hotter"], {"temp": 30, "clean_temp": 70}),
    (PORK, ["cleaned at 70 C", "clean 5 K cooler"], {"temp": 20, "clean_temp": 65}),
    (PORK, ["cleaned at 70 C", "Reinigung 10 Grad heißer"], {"temp": 20, "clean_temp": 80}),
    (PORK, ["the cleaning is 10 degrees hotter"], {"temp": 20, "clean_temp": None}),
    (PORK, ["bleach at 40 C"], {"temp": 20, "chemical": ["sodium hypochlorite at 40 °C"]}),
    (
        PORK,
        ["cleaned with lye", "the lye is 2 %"],
        {"chemical": None, "cleaner": ["sodium hydroxide 2 %"]},
    ),
    (PORK, ["metal detector", "no metal detector"], {"process": None, "detector": False}),
    (PORK, ["rinsed at 10 C"], {"temp": 20, "clean_temp": 10}),
    (PORK, ["can it take 90 C"], {"temp": 20}),
    (PORK, ["Hält das auch 100 Grad aus"], {"temp": 20}),
    ("coupling for a mixer", ["max 30", "about 970"], {"power": 30, "speed": 970, "temp": None}),
    ("belt for pork", ["yes at 60 C"], {"wet": True, "temp": 60}),
    ("belt for pork, 5 C", ["no curves"], {"wet": None, "curve": False}),
    (LINE, ["10 % less load"], {"product_load": 18}),
    (LINE, ["products accumulate", "no accumulation"], {"function": None}),
    ("Does POM stand 10 % lye at 20 C?", ["and PP"], {"material": "PP"}),
    ("Does POM stand 10 % lye at 20 C?", ["bleach", "quit"], {"concentration": None}),
    ("belt for pork", ["yes, and cleaned at 80 C", "5"], {"wet": True, "clean_temp": 80}),
    ("coupling for a mixer, 15 kW", ["sorry, 18.5 kW", "970"], {"power": 18.5, "speed": 970}),
    ("coupling for a mixer, 15 kW", ["22 kW", "970"], {"power": 15, "speed": 970}),
    ("coupling, 15 kW, 970 rpm", ["what is HWT", "mixer"], {"type": None, "machine": "mixer"}),
    ("belt", ["yes", "20", "why PE", "poultry"], {"module": None, "industry": "poultry"}),
]


@pytest.mark.parametrize(("start", "lines", "expected"), CHANGES, ids=[c[1][-1] for c in CHANGES])
def test_a_reply_changes_the_fact_that_it_is_about(session, start, lines, expected):
    inputs = after(session, *lines, start=start)[0]["inputs"]
    assert {name: inputs.get(name) for name in expected} == expected


@pytest.mark.parametrize(
    ("reply", "kind", "rest"),
    [
        ("was, wenn 90 kW", "what-if", "90 kW"),
        ("angenommen 11 kW", "what-if", "11 kW"),
        ("can I use PE", "what-if", "can I use PE"),
        ("70 C?", "what-if", "70 C"),
        ("tell me about M2533", "look-up", "M2533"),
        ("why can't I use PA", "why", "PA"),
        ("warum nicht eine Nummer kleiner?", "smaller", ""),
        ("welche Bänder gibt es noch", "more", ""),
        ("belts", "more", ""),
        ("belt", "change", "belt"),
        ("why do you ask?", "how", ""),
        ("a smaller shaft of 30 mm", "change", "a smaller shaft of 30 mm"),
        ("save My File.json", "save", "My File.json"),
    ],
)
def test_what_kind_of_reply_it_is(knowledge, reply, kind, rest):
    assert classify(reply, knowledge) == (kind, rest)


def test_a_reply_without_effect_says_so(session):
    answer, dialogue = after(session, "bleach", "no ammonia")
    assert "Nothing is changed: the facts hold no ammonia" in dialogue
    assert answer["inputs"]["chemical"] == ["sodium hypochlorite"]


@pytest.mark.parametrize("step", ["1,000 rpm slower", "1.000 U/min langsamer"])
def test_a_step_with_two_readings_is_asked_about(session, step):
    answer, dialogue = after(session, step, start=MIXER)
    assert "Type the one that is meant" in dialogue
    assert answer["inputs"]["speed"] == 1485


def test_a_description_gives_the_limits(session):
    assert "60 °C when wet" in after(session, "what is POM good for")[1].partition("quit")[2]


def test_the_menu_is_shown_once(session):
    assert after(session, "30 C", "40 C")[1].count("save FILE") == 1


def test_a_chemical_can_be_added_and_taken_away(session):
    outcome = session("bleach", "lye", "no bleach", start=["wet poultry 20 C"], flags=["--json"])
    assert json.loads(outcome.out)["inputs"]["chemical"] == ["sodium hydroxide"]


def test_from_belt_to_conveyor_to_coupling_with_the_facts_kept(session):
    steps = ("conveyor", "12", "600", "20", "40", "8", "coupling")
    inputs = json.loads(session(*steps, start=["wet poultry 40 C"], flags=["--json"]).out)["inputs"]
    # M25S12, 98.6 mm: 20 m/min are 64.57 rpm. The coupling stands in the room, not at 40 °C.
    assert (inputs["power"], inputs["speed"]) == (0.55, pytest.approx(64.57, abs=0.01))
    assert "temp" not in inputs


@pytest.mark.parametrize("lines", [(), ("belt",), ("belt", "yes", "quit")])
def test_leaving_without_an_answer_is_status_2(session, lines):
    assert session(*lines).status == 2


def test_no_question_is_asked_whose_answer_changes_nothing(knowledge):
    def next_question(topic, **inputs):
        request = read_inputs(knowledge, knowledge.topics[topic], inputs)
        question = Interview(knowledge).next_question(request, (), "usual")
        return question and question.spec.name

    assert next_question("belt", wet=True, temp=300) is None
    assert next_question("coupling", power=5, speed=1450, machine="mixer") == "driver"
    # Beside a service factor it still decides the warning on torsional vibration.
    assert next_question("coupling", power=5, speed=1450, service_factor=2) == "driver"
    assert (
        next_question("coupling", power=5, speed=1450, service_factor=2, driver="electric")
        == "temp"
    )


@pytest.fixture
def terminal(knowledge):
    if os.name == "nt":
        pytest.skip("Windows has no pseudo-terminal")
    import pexpect

    def start(*arguments, **more):
        environment = os.environ | {"TERM": "xterm", "NO_COLOR": "1"} | more
        command = ["-m", "expert", *arguments]
        return pexpect.spawn(
            sys.executable, command, env=environment, dimensions=(24, 80), timeout=120
        )

    return start


def reply(child, prompt, text):
    child.expect(prompt)
    child.expect(">")
    child.send(text)


def finish(child):
    rest = child.read()
    child.close()
    assert b"Traceback" not in rest
    return child.exitstatus


def test_a_real_terminal_with_completion(terminal):
    child = terminal("consult", "belt")
    reply(child, "run wet", "yes\r")
    reply(child, "highest temperature", "60\r")
    reply(child, "industry", "poultry m\t\r")
    for prompt in ("normal or high", "Which chemicals", "a curve"):
        reply(child, prompt, "\r")
    reply(child, r"(?s)Understood  poultry.*POM rods.*More", "quit\r")
    assert finish(child) == 0


@pytest.mark.parametrize("key", ["\x03", "\x04"])
def test_ctrl_c_and_ctrl_d_leave_cleanly(terminal, key):
    child = terminal("consult", "belt", PYTHONIOENCODING="cp1252")
    reply(child, "run wet", key)
    assert finish(child) == 2


def test_ask_asks_for_what_is_missing_on_a_terminal(terminal):
    child = terminal("ask", "which belt for wet poultry")
    reply(child, "highest temperature", "61\r")
    child.expect("Use PP modules with PP rods")
    assert finish(child) == 0


def test_an_interrupt_at_an_optional_question_gives_no_advice(run, monkeypatch):
    class Interrupted(io.StringIO):
        def readline(self):
            if line := super().readline():
                return line
            raise KeyboardInterrupt

    monkeypatch.setattr(sys, "stdin", Interrupted("belt\nyes\n60\npoultry\nnormal\n"))
    outcome = run("consult")
    assert outcome.status == 2
    assert "Left without an answer." in outcome.out
    assert "Use PP" not in outcome.out
