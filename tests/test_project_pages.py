"""Projects on the page, as a browser without scripts sends its forms, and in the API."""

import gzip
import json
from html.parser import HTMLParser
from urllib.parse import quote

import httpx
import pytest
from projects import ENQUIRY, MIXER, answer_of, rod_of
from test_web_pages import HOSTILE, words


class Page(HTMLParser):
    """A reply's forms with what their controls hold, and its links."""

    def __init__(self, client, reply):
        super().__init__()
        self.client, self.reply, self.text = client, reply, words(reply)
        self.forms, self.links, self._named = {}, {}, None
        self.feed(reply.text)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self._form = self.forms[given.get("id") or given["action"]] = {}
            self._form[None] = given["action"]
        elif tag == "a":
            self.links[given.get("aria-label")] = given["href"]
        elif tag == "input" and "name" in given and given.get("type") not in ("file", "checkbox"):
            self._form.setdefault(given["name"], []).append(given.get("value", ""))
        elif tag == "select":
            self._named = given["name"]
        elif tag == "option" and "selected" in given:
            self._form[self._named] = [given["value"]]

    def holds(self, form, name):
        return self.forms[form][name][0]

    def send(self, form, typed=(), **more):
        fields = self.forms[form] | dict(typed) | more
        return Page(self.client, self.client.post(fields.pop(None), data=fields))

    def edit(self, position):
        return Page(self.client, self.client.get(self.links[f"Open and change: {position}"]))


@pytest.fixture
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120, follow_redirects=True) as client:
        yield client


@pytest.fixture
def visit(client):
    return lambda path="/project?name=Line": Page(client, client.get(path))


def test_the_api_says_what_the_commands_say(client, project, line):
    assert client.get("/api/projects").json() == project("list")
    assert client.get("/api/projects?search=nobody").json() == {"projects": []}
    assert client.get("/api/projects/line").json() == line
    assert client.get("/api/projects/Line?revision=2").json()["positions"] == []
    for path, status in (("Other", 404), ("Line?revision=9", 404), ("Line?revision=x", 422)):
        reply = client.get(f"/api/projects/{path}")
        assert (reply.status_code, reply.json()["status"]) == (status, "invalid")


@pytest.mark.parametrize(
    ("name", "content"), [("mail.txt", ENQUIRY), ("hall.csv", "wet,temp\ny,8\ny,12\nn,20\n")]
)
def test_a_project_is_started_from_a_file_and_found_again(client, visit, project, name, content):
    def start():
        fields = {"name": "Hall", "customer": "Riverside Foods"}
        files = {"file": (name, content.encode())}
        return Page(client, client.post("/projects/new", data=fields, files=files))

    assert "Revision 1 of" in start().text
    assert len(project("show", "Hall")["positions"]) == 3
    assert "Recent work" in visit("/").text
    assert "Riverside Foods" in visit("/projects?q=river").text
    assert "No project holds these words" in visit("/projects?q=nobody").text
    again = start()
    assert "already a project 'Hall'" in again.text
    assert f"mean {name}, choose it again" in again.text
    assert again.holds("/projects/new", "customer") == "Riverside Foods"


def test_a_shared_fact_is_changed_and_the_page_says_what_follows(visit, project, line):
    page = visit().send("/project/set", {"fact:temp": "70"}, note="Told on the phone")
    assert "The advice has changed" in page.text
    assert "Temperature: 70 °C, was 55 °C" in page.text
    assert rod_of(project("show", "Line")) == "PP"
    assert "no revision was made" in page.send("/project/set").text
    assert "no revision was made" in page.send("/project/update").text
    page = page.send("/project/set", input="chemical", value="ethanol; citric acid")
    assert len(project("show", "Line")["shared"]["chemical"]) == 2
    page.send("/project/set", {"fact:chemical": ""})
    assert project("show", "Line")["shared"] == {"temp": 70}
    earlier = visit("/project?name=Line&revision=4")
    assert "PP modules with POM rods" in earlier.text
    assert "/project/set" not in earlier.forms


def test_in_us_units_a_bare_figure_is_theirs_and_a_shown_one_is_not_rounded(visit, project, line):
    project("set", "Line", "clean_temp=33.33333")
    page = visit("/project?name=Line&_units=us").send("/project/set", {"fact:temp": "140"})
    assert project("show", "Line")["shared"] == {"temp": 60, "clean_temp": 33.33333}
    assert "no revision was made" in page.edit("Washer").send("restate").text


@pytest.mark.parametrize(
    ("form", "typed"),
    [
        ("/project/set", {"fact:temp": "70", "note": "Mine", "customer": "Lakeside"}),
        ("/project/add", {"position": "Pump", "question": MIXER}),
        ("/project/approve", {"by": "Engineering"}),
        ("/project/remove", {"remove": "Mixer"}),
    ],
)
def test_a_stale_page_is_refused_and_can_be_sent_again(visit, project, line, form, typed):
    page = visit()
    theirs = project("set", "Line", "clean_temp=40")
    page = page.send(form, typed)
    assert (page.reply.status_code, project("show", "Line")) == (409, theirs)
    assert "moved on to revision 5" in page.text
    for name, text in typed.items():
        assert (
            text in page.text if name in ("question", "remove") else page.holds(form, name) == text
        )
    assert page.send(form, typed).reply.status_code == 200
    assert theirs != project("show", "Line")
    assert project("show", "Line")["shared"]["clean_temp"] == 40


def test_a_fact_that_another_took_back_keeps_what_was_typed_for_it(visit, project, line):
    page = visit()
    project("set", "Line", "temp=")
    page.send("/project/set", {"fact:temp": "70"}).send("/project/set")
    assert project("show", "Line")["shared"] == {"temp": 70}


def test_a_position_is_edited_in_its_form_and_still_follows_the_project(visit, project, line):
    for name in ("Washer", "Mixer"):
        assert "no revision was made" in visit().edit(name).send("restate").text
    form = visit().edit("Washer").send("inputs", clean_temp="45")
    # A change to another position is no conflict.
    project("set", "Line", "--position", "Mixer", "power=30")
    assert form.send("restate", _note="Seen on site").reply.status_code == 200
    shown = project("set", "Line", "temp=70")
    assert answer_of(shown, "Mixer")["inputs"]["power"] == 30
    assert answer_of(shown, "Washer")["inputs"].items() >= {"temp": 70, "clean_temp": 45}.items()


def test_a_fact_from_the_enquiry_is_still_shared_after_a_positions_words_are_changed(
    visit, project, tmp_path
):
    (tmp_path / "mail.txt").write_text(ENQUIRY, "utf-8")
    project("new", "Line", "--from", tmp_path / "mail.txt")
    form = visit().edit("Pos. 1")
    form.send("words", _question="Belt for wet fish at 9 °C, cleaned at 50 °C").send("restate")
    inputs = answer_of(project("set", "Line", "clean_temp=70"), "Pos. 1")["inputs"]
    assert (inputs["temp"], inputs["clean_temp"]) == (9, 70)


def test_an_edited_value_is_the_positions_own_though_a_sheet_only_suggested_it(
    visit, project, tmp_path
):
    (tmp_path / "in.csv").write_text("Tag,Wet,Temp\nB1,yes,room temperature\n")
    project("new", "Line", "--from", tmp_path / "in.csv")
    visit().edit("B1").send("inputs", temp="30").send("restate")
    assert answer_of(project("set", "Line", "temp=70"), "B1")["inputs"]["temp"] == 30


def test_a_stale_position_returns_with_both_peoples_changes(visit, project, line):
    form = visit().edit("Washer").send("inputs", clean_temp="45")
    project("set", "Line", "temp=70")
    theirs = project("set", "Line", "--position", "Washer", "abrasive=yes")
    form = form.send("restate", _note="Seen on site")
    assert (form.reply.status_code, project("show", "Line")) == (409, theirs)
    assert "Temperature: 70 °C, was 55 °C" in form.text
    assert [form.holds("inputs", name) for name in ("temp", "clean_temp")] == ["70", "45"]
    form.send("restate")
    assert project("show", "Line")["note"] == "Seen on site"
    inputs = answer_of(project("set", "Line", "temp=80"), "Washer")["inputs"]
    assert inputs.items() >= {"temp": 80, "clean_temp": 45, "abrasive": True}.items()


def test_a_position_that_was_removed_meanwhile_can_be_added_anew(visit, project, line):
    form = visit().edit("Mixer").send("inputs", power="30")
    project("remove", "Line", "Mixer")
    form = form.send("restate", _note="Seen on site")
    assert "Mixer is no longer in it" in form.text
    form.send("keep")
    shown = project("show", "Line")
    assert (answer_of(shown, "Mixer")["inputs"]["power"], shown["note"]) == (30, "Seen on site")


def test_an_answer_is_added_under_another_name_once_its_first_is_refused(visit, project, line):
    form = visit("/consult?_question=wet+pork+8+C").send("inputs", temp="12")
    alone = form.client.post("/record", data={"_question": "wet pork 8 C", "temp": 12}).json()
    form = form.send("keep", _into="line", _as="washer")
    assert "already has a position 'washer'" in form.text
    assert (form.holds("inputs", "temp"), form.holds("keep", "_as")) == ("12", "washer")
    assert "Line · Riverside Foods" in form.send("keep", _as="Table").text
    form.send("keep", _into="New")
    for name, position in (("Line", "Table"), ("New", "washer")):
        kept = answer_of(project("show", name), position)
        assert kept == {key: alone[key] for key in kept}


def test_the_positions_of_an_enquiry_outlast_a_name_that_is_taken(client, project, line):
    page = Page(client, client.post("/consult", data={"_question": ENQUIRY}))
    page = page.send("/projects/from-enquiry", name="Line", customer="Lakeside")
    assert "already a project 'Line'" in page.text
    assert "3 separate jobs" in page.text
    page.send("/projects/from-enquiry", name="Line 2")
    shown = project("show", "Line 2")
    assert (shown["customer"], shown["shared"]) == ("Lakeside", {"clean_temp": 50})


def test_approval_export_verification_and_import(client, visit, project, line):
    page = visit().send("/project/add", position="Pump", question="coupling for a pump")
    page = page.send("/project/approve", by="Engineering")
    assert "Pump needs input" in page.text
    page = page.send("/project/approve", reason="Its motor is not yet chosen")
    key = project("key")["key"]
    assert key in page.text
    export = client.get("/project/export?name=Line").content
    assert key in words(client.post("/verify", files={"file": ("line.json.gz", export)}))
    forged = gzip.decompress(export).replace(b"Riverside", b"Lakeside")
    assert key not in words(client.post("/verify", files={"file": ("line.json", forged)}))
    for content, name, said in (
        (forged, "Forged", "not imported"),
        (export, "", "already a project"),
        (export, "Copy", key),
    ):
        files = {"file": ("line.json", content)}
        assert said in words(client.post("/projects/import", data={"as": name}, files=files))
    assert [entry["name"] for entry in project("list")["projects"]] == ["Copy", "Line"]


def test_review_and_an_earlier_revisions_files(client, visit, project, line, house_rule):
    project("update", "Line", "--knowledge", house_rule)
    page = visit("/projects/review")
    assert "With other advice today: 1" in page.text
    assert "PP modules with POM rods" in page.send("/project/update").text
    assert "With other advice today: 0" in visit("/projects/review").text
    then = "name=Line&revision=5&position=Washer"
    assert client.get(f"/project/record?{then}").json()["recommendations"][0]["rod"] == "PP"
    report = words(client.get(f"/project/report?{then}"))
    assert "PP modules with PP rods" in report
    assert "Unconfirmed" not in report


@pytest.mark.parametrize("name", [f'">{HOSTILE}', "a/../b?c=1&d#e%20 {{ 7*7 }} ü"])
def test_an_odd_name_stays_text_on_every_page(client, visit, project, name):
    page = visit("/consult?_question=wet+pork+8+C").send("keep", _into=name, _as=name)
    page = page.send("/project/set", customer=name, note=name).send("/project/approve", by=name)
    for shown in (page, page.edit(name), visit("/"), visit("/projects")):
        assert (name in shown.text, HOSTILE in shown.reply.text) == (True, False)
    assert client.get(f"/api/projects/{quote(name, safe='')}").json() == project("show", name)
    export = client.get("/project/export", params={"name": name})
    assert json.loads(gzip.decompress(export.content))["revisions"][0]["project"] == name


def test_a_damaged_store_is_named_and_keeps_nobody_from_consulting(client, visit, line, home):
    page = visit()
    (home / "projects.sqlite").write_bytes(b"no database" * 99)
    for path in ("/projects", "/project?name=Line", "/api/projects"):
        assert (client.get(path).status_code, "damaged" in client.get(path).text) == (503, True)
    assert page.send("/project/set", {"fact:temp": "70"}).reply.status_code == 503
    assert visit("/").reply.status_code == 200
    form = visit("/consult?_question=wet+pork+8+C").send("keep", _into="New", _as="Table")
    assert ("damaged" in form.text, form.holds("keep", "_into")) == (True, "New")
    assert (home / "projects.sqlite").read_bytes() == b"no database" * 99
