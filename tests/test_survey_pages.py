"""A survey's pages, filled in as a browser does: each step sends the whole form."""

import csv
import html
import io
import re
from html.parser import HTMLParser

import httpx
import openpyxl
import pytest

# 9550 × 45 / 1485 × 1.25 = 362 Nm. Size 42 carries 265 Nm, 48 310, 55 410, 65 625 and 75 1280.
# At 70 °C the factor of 1.8 makes it 651 Nm.
COOL, HOT = "HWN 55 92A", "HWN 75 92A"
HEAD, MIXER = ["Tag", "Machine", "kW", "rpm", "XK"], ["M1", "mixer", 45, 1485, 70]
ONE = "Tag,Machine,kW,rpm,XK\nM1,mixer,45,1485,70\n"


class Fields(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.values, self._select = {}, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        if tag == "input":
            self.values[found["name"]] = found.get("value", "")
        elif tag == "select":
            self._select = found["name"]
        elif tag == "option" and ("selected" in found or self._select not in self.values):
            self.values[self._select] = found["value"]


class Visit:
    def __init__(self, client, content, name):
        self._client = client
        self.reply = client.post("/survey", files={"file": (name, content)})

    @property
    def fields(self):
        return Fields(self.reply.text).values

    @property
    def words(self):
        return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", self.reply.text)).split())

    def send(self, changes):
        self.reply = self._client.post(self.reply.url, data=self.fields | changes)
        while "data-running" in self.reply.text:
            self.reply = self._client.get(self.reply.url)
        return self

    def advice(self, changes=None):
        self.send({"run": 1, "suffix": ".csv"} | (changes or {}))
        text = self._client.get(f"{self.reply.url}/advice").content.decode("utf-8-sig")
        return [row["recommendation"] for row in csv.DictReader(io.StringIO(text))]


@pytest.fixture
def upload(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120, follow_redirects=True) as client:
        yield lambda content, name="in.csv": Visit(client, content, name)
        for address in set(re.findall(r'href="(/survey/[\w-]+)"', client.get("/survey").text)):
            client.post(address, data={"discard": 1})


def sheets(**rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, lines in rows.items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("chosen", ["North", "South"])
def test_a_correction_outlasts_the_choice_of_a_sheet(upload, chosen):
    content = sheets(North=[[*HEAD, "Owner"], MIXER], South=[HEAD[::-1], MIXER[::-1]])
    assert upload(content, "in.xlsx").advice({"map:E": "temp", "sheet": chosen}) == [HOT]


def test_a_correction_waits_on_its_own_sheet(upload):
    other = [[*HEAD[:4], "Qty"], MIXER]
    visit = upload(sheets(North=[HEAD, MIXER], South=other), "in.xlsx")
    assert visit.send({"map:E": "temp", "sheet": "South"}).fields["map:E"] == ""
    assert visit.advice() == [COOL]
    assert visit.send({"correct": 1}).send({"sheet": "North"}).fields["map:E"] == "temp"


@pytest.mark.parametrize(("field", "advice"), [("map:E", [HOT, COOL]), ("map:2E", [COOL, HOT])])
def test_each_table_has_its_own_corrections(upload, field, advice):
    visit = upload(ONE + "\n" + ONE.replace("XK", "QZ")).send({field: "temp"}).send({})
    assert [name for name, text in visit.fields.items() if text == "temp" and "map" in name] == [
        field
    ]
    assert visit.advice() == advice


def test_one_bad_entry_costs_no_other(upload):
    visit = upload(ONE).send({"map:E": "temp", "unit:C": "furlong"})
    assert "cannot be in 'furlong'" in visit.words
    assert "Mend it first" in visit.send({"run": 1}).words
    for bad in ({"encoding": "nonsense"}, {"header_row": "x"}):
        assert "map:E" not in visit.send(bad).fields
        visit.send(dict.fromkeys(bad, ""))
    assert (visit.fields["map:E"], visit.fields["unit:C"]) == ("temp", "furlong")
    assert visit.advice({"unit:C": ""}) == [HOT]


def test_a_finished_survey_is_corrected_and_the_next_one_remembers(upload):
    visit = upload(ONE)
    assert visit.advice() == [COOL]
    assert visit.send({"correct": 1}).advice({"map:E": "temp"}) == [HOT]
    later = upload(ONE.replace("M1", "M2"))
    assert "as remembered from an earlier sheet" in later.words
    assert later.advice() == [HOT]
    assert later.send({"correct": 1}).advice({"map:E": ""}) == [COOL]
    assert "remembered" not in upload(ONE).words


def test_the_header_row_is_chosen_and_no_flag_is_named(upload):
    visit = upload("".join(f"Field {n},value\n" for n in range(35)) + ONE)
    assert not re.search(r"--\w", visit.send({"run": 1}).words)
    assert visit.send({"header_row": "36"}).advice({"map:E": "temp"}) == [HOT]


def test_the_most_columns_can_be_sent(upload):
    head, row = ONE.splitlines()
    content = head + "".join(f",Owner {n}" for n in range(495)) + f"\n{row}\n"
    assert upload(content).advice({"map:E": "temp"}) == [HOT]
