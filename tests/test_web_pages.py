"""The pages as a browser without scripts asks for them."""

import html
import re
import tempfile
import threading
from pathlib import Path

import httpx
import pytest
from expert.web import survey_jobs

from expert.audit.record import record_from
from expert.service.verify import verify_record
from expert.sheets import batch

HOSTILE = "<script>alert(1)</script>"
MOTORS = b"Tag,Machine,kW,rpm\nM1,screw conveyor,22,1465\n"


@pytest.fixture
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120, follow_redirects=True) as client:
        yield client
        for address in set(re.findall(r'href="(/survey/[\w-]+)"', client.get("/survey").text)):
            client.post(address, data={"discard": 1})


def words(reply):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", reply.text)).split())


def test_a_corrected_or_cleared_value_is_noted_and_its_record_is_confirmed(client, knowledge):
    fields = {
        "_question": "wet poultry 60 C, bleach",
        "_topic": "belt",
        "temp": "70",
        "chemical": "",
    }
    assert "Changed; was 60" in words(client.post("/consult", data=fields))
    record = record_from(client.post("/record", data=fields).content, "record")
    assert record.data["inputs"] == {"industry": "poultry", "wet": True, "temp": 70}
    assert any("not as its words have it" in warning["text"] for warning in record.data["warnings"])
    assert verify_record(record, knowledge).doubts == []


def test_every_wrong_field_is_marked_and_no_advice_is_given(client):
    reply = client.get("/consult?_topic=belt&wet=yes&temp=20&incline=steep&clean_temp=5+kg")
    assert re.findall(r'name="(\w+)"[^>]*aria-invalid', reply.text) == ["clean_temp", "incline"]
    assert "modules with" not in reply.text


@pytest.mark.parametrize(
    ("fields", "temp"),
    [("_units=us&temp=140", 60), ("_units=us&_in=metric&temp=60", 60), ("_in=us&temp=140", 60)],
)
def test_a_bare_figure_keeps_its_meaning_when_the_units_change(client, fields, temp):
    assert client.get(f"/record?_topic=belt&wet=yes&{fields}").json()["inputs"]["temp"] == temp


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/consult?_topic=belt&wet=yes&temp=20&tmep=70", "'tmep' is no input"),
        ("/consult?_topic=belt&_packed=eNoL", "link is damaged"),
        ("/consult?_question=good+morning", "Choose a topic"),
        ("/compare?_topic=belt&wet=yes&temp=20&_compare=PP", "name 2 to 6 things"),
    ],
)
def test_what_cannot_be_done_is_said(client, address, said):
    reply = client.get(address)
    assert reply.status_code == 422
    assert said in words(reply)


def test_users_text_stays_text(client):
    asked = {"_question": f"wet poultry 60 C {HOSTILE}", "_topic": "belt", "goods": f'">{HOSTILE}'}
    sheet = f"{HOSTILE},wet,temp\n{HOSTILE},y,20\n".encode()
    for reply in (
        client.post("/consult", data=asked),
        client.post("/consult", data={"_question": f"</textarea>{HOSTILE}"}),
        client.post("/why-not", data=asked | {"_thing": HOSTILE}),
        client.post("/report", data=asked | {"_customer": HOSTILE}),
        client.get("/knowledge", params={"q": HOSTILE}),
        client.post("/survey", files={"file": (f"{HOSTILE}.csv", sheet)}),
    ):
        assert "&lt;script&gt;" in reply.text
        assert HOSTILE not in reply.text


def test_every_list_table_and_source_can_be_browsed(client):
    links = set()
    for index in ("/knowledge", "/knowledge/tables"):
        links |= set(re.findall(r'href="(/knowledge/[^"]+)"', client.get(index).text))
    for name in ("belt", "material", "chemical", "machine", "shaft"):
        listing = client.get(f"/knowledge/list/{name}").text
        links |= set(re.findall(r'href="(/knowledge/name/[^"]+)"', listing)[::60])
    assert len(links) > 180
    assert [link for link in links if client.get(html.unescape(link)).status_code != 200] == []
    assert "POM belt wet -40 60" in words(client.get("/knowledge/table/temperature_range"))
    assert 'href="/knowledge/name/POM"' in client.get("/knowledge?q=acetal").text


def test_a_file_that_is_no_record_or_survey_is_named_without_a_path(client):
    for path in ("/verify", "/survey"):
        said = words(client.post(path, files={"file": ("../../mine.xlsx", b"PK\x03\x04 broken")}))
        assert "mine.xlsx" in said
        assert "../" not in said
        assert tempfile.gettempdir() not in said


def test_surveys_have_limits_hold_up_no_answer_and_leave_no_file(client, monkeypatch, tmp_path):
    go_on, answer = threading.Event(), batch.Clerk.answer
    monkeypatch.setattr(batch.Clerk, "answer", lambda *row: go_on.wait(60) and answer(*row))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    replies = [client.post("/survey", files={"file": ("m.csv", MOTORS)}) for _ in range(9)]
    assert [reply.status_code for reply in replies] == [200] * survey_jobs.MOST_HELD + [429]
    started = [client.post(reply.url, data={"run": 1}).status_code for reply in replies[:3]]
    assert started == [200] * survey_jobs.MOST_RUNNING + [429]
    assert client.post("/api/ask", json={"question": "wet poultry 60 C"}).status_code == 200
    go_on.set()
    for reply in replies[:2]:
        while "data-running" in client.get(reply.url).text:
            pass
        assert client.get(f"{reply.url}/advice").content.startswith(b"PK")
    assert list(Path(tmp_path).iterdir()) == []


def test_a_survey_with_no_known_header_can_be_mapped(client):
    reply = client.post("/survey", files={"file": ("m.csv", b"Pos;QA;QB\nA1;y;20\n")})
    assert "No header is known" in words(reply)
    assert "1 row" in words(client.post(reply.url, data={"map:B": "wet", "map:C": "temp"}))
    client.post(reply.url, data={"map:B": "wet", "map:C": "temp", "run": 1})
    while "data-running" in (done := client.get(reply.url)).text:
        pass
    assert "A1 Answered PP / POM" in words(done)


def test_a_change_of_topic_keeps_only_what_means_the_same(client):
    fields = {"_from": "conveyor", "_topic": "coupling", "temp": 70, "speed": 20, "width": 600}
    assert client.post("/record", data=fields).json()["inputs"] == {"temp": 70}
