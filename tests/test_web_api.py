"""The API, and what the server refuses."""

import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import jsonschema
import msgspec
import pytest
from expert.web.guard import MOST_BODY_BYTES, MOST_SURVEY_BYTES

from expert.answers.answer import error_answer
from expert.service.verify import verify

POULTRY = {"question": "wet poultry 60 C"}


@pytest.fixture(scope="session")
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120) as client:
        yield client


@pytest.mark.advice
def test_it_answers_every_case_as_the_library_does(client, answered):
    for one in answered:
        case = one.case
        if case.stand_in or case.corrected or case.file:
            continue
        if case.ask:
            reply = client.post("/api/ask", json={"question": case.ask})
        else:
            body = {"topic": case.topic, "inputs": case.inputs}
            reply = client.post("/api/consult", json=body)
        status, told = (422, error_answer(one.error)) if one.error else (200, one.answer.summary())
        assert (reply.status_code, reply.content) == (status, msgspec.json.encode(told)), case.where


def test_the_proof_is_a_record_that_verifies(client, tmp_path):
    (tmp_path / "r.json").write_bytes(
        client.post("/api/ask", json=POULTRY | {"proof": True}).content
    )
    assert verify(tmp_path / "r.json").doubts == []


@pytest.mark.parametrize(
    ("path", "body", "at_fault"),
    [
        ("ask", b"{", "body"),
        ("ask", b"[1]", "body"),
        ("ask", b'{"question": "\xff"}', "body"),
        ("ask", b'{"question": ' + b"[" * 100_000, "body"),
        ("ask", b"{}", "question"),
        ("ask", b'{"question": 7}', "question"),
        ("ask", b'{"question": "wet 20 C", "proof": "yes"}', "proof"),
        ("ask", b'{"question": "wet 20 C", "units": ["us"]}', "units"),
        ("consult", b'{"topic": "belt", "knowledge": "folder"}', "knowledge"),
        ("consult", b'{"topic": {"a": 1}}', "topic"),
        ("consult", b'{"topic": "belt", "inputs": [1]}', "inputs"),
        ("consult", b'{"topic": "belt", "inputs": {"temp": {"a": 1}}}', "temp"),
        ("consult", b'{"topic": "belt", "inputs": {"tmep": 1}}', "tmep"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_wrong_input_is_422_with_the_input_at_fault(client, path, body, at_fault):
    reply = client.post(f"/api/{path}", content=body)
    assert (reply.status_code, reply.json()["input"]) == (422, at_fault)


def test_the_description_fits_the_replies(client):
    described = client.get("/api/openapi.json").json()
    for path, method, body in (
        ("/api/topics", "get", None),
        ("/api/ask", "post", POULTRY),
        ("/api/ask", "post", {"question": ""}),
        ("/api/consult", "post", {"topic": "coupling"}),
    ):
        reply = client.request(method, path, json=body)
        expected = described["paths"][path][method]["responses"][str(reply.status_code)]
        schema = expected["content"]["application/json"]["schema"]
        jsonschema.validate(reply.json(), schema | {"components": described["components"]})


def test_the_topics_give_units_and_choices(client):
    topics = {topic["name"]: topic for topic in client.get("/api/topics").json()["topics"]}
    inputs = {entry["name"]: entry for entry in topics["coupling"]["inputs"]}
    assert (inputs["power"]["unit"], inputs["load_class"]["choices"]) == ("kW", ["G", "M", "S"])


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "example.test"}, 400),
        ({"Host": "localhost.example.test"}, 400),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
        ({"Host": "localhost:80", "Origin": "http://localhost:80"}, 200),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    for path in ("/api/topics", "/"):
        reply = client.get(path, headers=headers)
        assert reply.status_code == status
        assert "default-src 'none'" in reply.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("path", "most"), [("/api/ask", MOST_BODY_BYTES), ("/survey", MOST_SURVEY_BYTES)]
)
def test_a_body_past_its_limit_is_refused_even_in_chunks(client, path, most):
    for content in (b" " * (most + 1), iter([b" " * most, b" "])):
        reply = client.post(path, content=content)
        assert reply.status_code == 413
        assert f"limit of {most >> 20} MB" in reply.text


@pytest.mark.parametrize("path", ["/static/report.html", "/static/..%2Fapp.py", "/survey/none"])
def test_nothing_else_is_served(client, path):
    assert client.get(path).status_code == 404


def test_eight_clients_at_once_each_get_their_own_answer(client):
    def temp_answered(temp):
        body = {"topic": "belt", "inputs": {"wet": True, "temp": temp}}
        return client.post("/api/consult", json=body).json()["inputs"]["temp"]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(temp_answered, range(40))) == list(range(40))


def test_a_busy_port_is_a_message(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "is in use" in outcome.text


def test_broken_knowledge_is_a_message_before_and_while_it_runs(run, own_site, chutes):
    (chutes / "own.yaml").write_text("rules: [")
    reply = httpx.get(own_site, trust_env=False, timeout=120)
    outcome = run("serve", "--no-browser", "--port", 0, "--knowledge", chutes)
    assert (reply.status_code, outcome.status) == (503, 2)
    assert "own.yaml" in reply.text
    assert "own.yaml" in outcome.text


def test_a_users_topic_named_serve_keeps_its_command(run, chutes):
    text = (chutes / "own.yaml").read_text("utf-8")
    (chutes / "own.yaml").write_text(text.replace("topic: chute", "topic: serve"), "utf-8")
    assert "Line it with steel" in run("serve", "--drop", 3, "--knowledge", chutes).text
