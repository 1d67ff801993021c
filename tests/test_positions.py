"""Several jobs in one enquiry, at each front end."""

import html
import io
import json
import re
from pathlib import Path

import pytest
from expert.web.app import build_app
from starlette.testclient import TestClient

import expert
from expert.reading import positions

TWO = "Pos. 1: belt for wet pork at 5 C. Pos. 2: coupling for a mixer, 15 kW, 970 rpm"
EITHER = "Gearmotor 2.2 kW, 60 rpm, 45 mm, 8 starts an hour"
MAIL = (
    f"Content-Type: multipart/mixed; boundary=b\n\n--b\n\n{TWO}\n--b\n"
    "Content-Disposition: attachment; filename=<b>.dwg\n\nAC1032\n--b--\n"
).replace("<b>.dwg", '"<b>.dwg"')


@pytest.fixture(scope="module")
def client(knowledge):
    with TestClient(build_app(), base_url="http://localhost") as client:
        yield client


def links(page, words):
    return [html.unescape(link) for link in re.findall(rf'href="([^"]+)">{words}', page.text)]


def test_each_position_has_the_answer_that_its_words_get_alone(knowledge):
    whole = expert.ask(TWO, knowledge=knowledge).summary()
    assert (whole["status"], whole["inputs"], whole["missing"]) == ("needs-input", {}, ["position"])
    assert [position["name"] for position in whole["positions"]] == ["Pos. 1", "Pos. 2"]
    alone = expert.ask("coupling for a mixer, 15 kW, 970 rpm", knowledge=knowledge).summary()
    assert whole["positions"][1]["answer"] == alone


def test_the_terminal_shows_and_saves_each(run, tmp_path):
    outcome = run("ask", TWO, "--save", tmp_path / "r.json")
    assert re.search("== Pos. 1.*modules with.*== Pos. 2.*Use Habix", outcome.text)
    for name, topic in (("r.json", "belt"), ("r-1.json", "belt"), ("r-2.json", "coupling")):
        assert json.loads((tmp_path / name).read_bytes())["topic"] == topic
        assert run("verify", tmp_path / name).status == 0


def test_what_is_said_of_all_is_quoted_apart_from_a_jobs_own_words(run):
    mail = "1. belt for pork, 5 C\n2. belt for fish, 2 C\n\nBoth run wet."
    assert "'belt for pork, 5 C … Both run wet.'" in run("ask", mail).text


def test_an_altered_position_does_not_verify(run, tmp_path):
    record = expert.ask(TWO).to_dict()
    record["positions"][0]["answer"]["recommendations"][0]["rod"] = "PVC"
    (tmp_path / "r.json").write_text(json.dumps(record))
    assert run("verify", tmp_path / "r.json").status != 0


def test_the_user_can_have_it_read_as_one(run):
    assert "positions" not in json.loads(run("ask", TWO, "--as-one", "--json").out)


def test_a_session_takes_them_in_turn(run, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("7\n2\nposition\npos. 1\nquit\n"))
    assert re.search("Type the number.*Use Habix.*modules with", run("consult", TWO).text)


def test_a_row_of_a_survey_is_one_job(run, tmp_path):
    (tmp_path / "s.csv").write_text(f'Question,Temp\n"{TWO}",20\n')
    run("batch", tmp_path / "s.csv", "--output", tmp_path / "out.csv")
    assert "holds 2 separate jobs" in (tmp_path / "out.csv").read_text("utf-8")


def test_a_dropped_mail_leads_to_each_position_with_what_was_not_read(client):
    page = client.post("/enquiry", files={"file": ("a.eml", MAIL.encode())})
    _, second = (client.get(link).text for link in links(page, "Open "))
    assert "Use Habix" in second
    assert "&lt;b&gt;.dwg" in second
    assert "<b>.dwg" not in page.text + second
    assert "separate jobs" not in client.get(links(page, "read it as one")[0]).text


def test_a_dropped_file_that_cannot_be_read_says_why(client):
    page = client.post("/enquiry", files={"file": ("a.docx", b"PK\x03\x04")})
    assert page.status_code == 422
    assert "damaged" in page.text


def test_the_page_offers_the_readings_of_a_doubt(client):
    page = client.post("/consult", data={"_question": "mixer coupling, 11 kW or 22 kW, 970 rpm"})
    assert "Use Habix" in client.get(links(page, "22 kW</a>")[0]).text


def test_a_doubtful_topic_is_a_question_whose_record_verifies(run, tmp_path):
    outcome = run("ask", EITHER, "--save", tmp_path / "r.json")
    assert "conveyor or coupling. Which one is meant?" in outcome.text
    record = json.loads((tmp_path / "r.json").read_bytes())
    assert (record["status"], record["missing"], record["inputs"]) == ("needs-input", ["topic"], {})
    assert run("verify", tmp_path / "r.json").status == 0


def test_a_session_asks_for_a_doubtful_topic(run, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("belt\n2\nmixer\nquit\n"))
    text = run("consult", EITHER).text
    assert re.search("Which one is meant.*Type the number.*Use Habix", text)


def test_the_page_offers_each_doubtful_topic(client):
    page = client.post("/consult", data={"_question": EITHER, "_topic": ""})
    found = links(page, "<b>")
    assert [re.findall(r"_topic=(\w+)", link) for link in found] == [["conveyor"], ["coupling"]]
    assert "60 rpm" in client.get(found[1]).text


def test_a_project_does_not_guess_a_doubtful_topic(run):
    run("project", "new", "Either")
    assert "conveyor job or a coupling job" in run("project", "add", "Either", "A", EITHER).err


def test_the_table_has_points_for_each_sign_and_no_other(table):
    folder = Path(positions.__file__).parent
    code = "".join(file.read_text("utf-8") for file in folder.glob("*.py"))
    listed = {row["sign"] for row in table("_two_job_signs")}
    assert {sign for sign in listed if f'"{sign}"' not in code} == set()
    assert set(re.findall(r'^ +"([a-z ,-]+)": ', code, re.MULTILINE)) <= listed
