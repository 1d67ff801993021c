"""A proposal in each of its forms, read back as its reader would."""

import email
import email.policy
import io
import json
import os
import re
from html import unescape
from pathlib import Path

import httpx
import openpyxl
import pdfplumber
import pytest
from PIL import Image

MIXER = "coupling for a mixer, 45 kW at 1485 rpm, 50 °C"
PUMP = "coupling for a mixer, 15 kW at 1470 rpm, 20 °C, motor shaft 42 mm, mixer shaft 40 mm"
LINE = "conveyor for chicken fillets, wet, 8 °C, 12 m long, 600 mm wide, 20 m/min, 25 kg/m2"
OVERLOADED = f"{LINE}, nominal strength 500 N/m, c_V 1"
UNKNOWN = "belt for wet poultry at 20 °C, cleaned with Zorblax 3 %"
MARKUP = '#panic("x") *b* $x$ <b>=1+1</b> \\ @a =?utf-8?q?x?='
OURS = re.compile(r"--[a-z]|\b[a-z]+_[a-z]{3,}\b|\b(belt|conveyor|coupling)\.[a-z]|\.yaml")


@pytest.fixture
def project(run):
    def make(*questions, name="Line 3", customer="Riverside Foods"):
        assert run("project", "new", name, "--customer", customer).status == 0
        for number, question in enumerate(questions, 1):
            assert run("project", "add", name, f"Pos. {number}", question).status == 0

    return make


@pytest.fixture
def propose(run, tmp_path):
    def propose(ending, *flags, name="Line 3"):
        outcome = run("project", "proposal", name, "-o", tmp_path / f"out{ending}", *flags)
        assert outcome.status == 0, outcome.text
        return (tmp_path / f"out{ending}").read_bytes()

    return propose


def pages(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        return [" ".join(page.extract_text(x_tolerance=1).split()) for page in document.pages]


def text_of(content, ending):
    if ending == ".pdf":
        return " ".join(pages(content))
    if ending == ".html":
        return unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", content.decode(), flags=re.S))
    if ending == ".eml":
        return mail_of(content).get_body().get_content()
    book = openpyxl.load_workbook(io.BytesIO(content))
    return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row if cell)


def mail_of(content):
    return email.message_from_bytes(content, policy=email.policy.default)


def logo(tmp_path, kind="PNG"):
    Image.new("RGB", (300, 100), "navy").save(tmp_path / "logo.img", kind)
    return tmp_path / "logo.img"


def test_the_pdf_holds_the_whole_job(project, propose, run, tmp_path):
    project(LINE, MIXER, MIXER)
    run("project", "letterhead", "--firm", "Northgate Ltd", "--logo", logo(tmp_path, "JPEG"))
    pdf = propose(".pdf")
    first, *rest = pages(pdf)
    for said in ("Northgate Ltd", "Riverside Foods", "M2510 Flat Top", "HWN 65", "belt strength"):
        assert said in first
    whole = " ".join([first, *rest])
    # Twice 12 m, and once round a sprocket of 98.6 mm, is 24.31 m.
    for said in ("24.4 m Belt M2510", "600 mm wide", "stands washing", "Sources", "DESCH"):
        assert said in whole
    assert whole.count("What is the diameter of the driven shaft? (Pos. 2, Pos. 3)") == 1
    assert all("Draft" in page for page in (first, *rest))
    assert not OURS.search(whole)
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        assert len(document.pages[0].images) == 1
        assert round(document.pages[0].width / 72 * 25.4) == 210


def test_an_approval_ends_the_draft_and_the_next_revision_says_what_changed(project, propose, run):
    project(MIXER)
    approved = json.loads(run("project", "approve", "Line 3", "--by", "Engineering", "--json").out)
    said = text_of(propose(".pdf"), ".pdf")
    assert "Draft" not in said
    assert "approved by Engineering" in said
    assert approved["approved"]["key"] in said
    run("project", "set", "Line 3", "--position", "1", "power=90", "--note", "They always lie.")
    said = text_of(propose(".pdf"), ".pdf")
    # 1.25 × 1.5 × 9550 × 90 / 1485 = 1085 Nm, which size 75 takes and size 65 does not.
    for change in (
        "since revision 2",
        "90 kW, was 45 kW",
        "now: HWN 75 92A. Before, it was: HWN 65",
        "Draft",
    ):
        assert change in said
    assert "They always lie" not in said
    assert "Draft" not in text_of(propose(".pdf", "--revision", 2), ".pdf")


def test_no_form_leaves_out_a_failed_check_or_an_unrated_chemical(project, propose):
    project(OVERLOADED, UNKNOWN, "coupling for a fan, 4 kW")
    for ending in (".pdf", ".html", ".xlsx", ".eml"):
        content = propose(ending)
        said = pages(content)[0] if ending == ".pdf" else text_of(content, ending)
        for part in ("Not met, belt strength", "no data for Zorblax", "How fast does the coupling"):
            assert part in said, ending
        assert not OURS.search(said), ending


def test_a_ban_gives_neither_its_reason_nor_its_source(project, propose, run, folder):
    own = folder("""\
topic: belt
sources: {house: {title: Board minutes, policies: {cost: The margin is too thin.}}}
rules:
  - {id: house.x, when: [asked], then: {banned: {material: POM}}, source: house/cost,
     says: Our margin is thin.}
""")
    assert run("add", "ban", "M2510", "--because", "The supplier cheated us.").status == 0
    project()
    for name, question in (("A", "wet poultry at 60 °C"), ("B", "M2510 belt in POM, wet, 20 °C")):
        run("project", "add", "Line 3", name, question, "--knowledge", own)
    for ending in (".html", ".xlsx", ".eml"):
        said = text_of(propose(ending, "--knowledge", own), ending)
        assert "not part of our range" in said
        assert not re.search("margin|cheated|minutes|house", said, re.I), ending


def test_users_text_stays_text(project, propose, run):
    project(name=MARKUP, customer=MARKUP)
    run("project", "add", MARKUP, "=SUM(1)", MIXER)
    run("project", "letterhead", "--firm", MARKUP, "--sender", "A\nBcc: x@y.example")
    run("project", "letterhead", "--email", "sales@northgate.example")
    assert MARKUP in pages(propose(".pdf", name=MARKUP))[0]
    page = propose(".html", name=MARKUP)
    assert b"<b>=1+1" not in page
    assert MARKUP in text_of(page, ".html")
    book = openpyxl.load_workbook(io.BytesIO(propose(".xlsx", name=MARKUP)))
    kinds = {c.data_type for sheet in book for row in sheet for c in row if c.value == "=SUM(1)"}
    assert kinds == {"s"}
    mail = mail_of(propose(".eml", name=MARKUP))
    assert set(mail) == {"Subject", "From", "X-Unsent", "MIME-Version", "Content-Type"}
    assert "utf-8?q?x" in mail["Subject"]


def test_the_mail_is_an_unsent_draft_with_the_pdf(project, propose, run, tmp_path):
    project(MIXER, name="Größe/3")
    mail = mail_of(propose(".eml", "--to", "Einkauf <buy@riverside.example>", name="Größe/3"))
    assert (mail["X-Unsent"], mail["To"].addresses[0].addr_spec) == ("1", "buy@riverside.example")
    assert "HWN 65" in mail.get_body(["plain"]).get_content()
    (attached,) = mail.iter_attachments()
    assert attached.get_filename() == "Proposal Größe_3.pdf"
    assert "HWN 65" in pages(attached.get_content())[0]
    refused = run(
        "project", "proposal", "Größe/3", "-o", tmp_path / "x.eml", "--to", "a@b\nBcc: c@d"
    )
    assert (refused.status, "no e-mail address" in refused.text) == (2, True)


def test_the_workbook_sums_like_parts_and_totals_the_prices(project, propose):
    project(PUMP, PUMP, MIXER)
    summed, by_position, _ = openpyxl.load_workbook(io.BytesIO(propose(".xlsx")))
    rows = [row for row in summed.iter_rows(min_row=6) if row[2].value == "pcs"]
    spider = next(row for row in rows if row[1].value.startswith("Spider 38"))
    line = spider[0].row
    assert [cell.value for cell in spider[:5:2]] == ["Pos. 1, Pos. 2", "pcs", 2]
    assert [row[6].value for row in rows] == [None] * 6
    assert f"F{line}*G{line}" in spider[7].value
    assert summed["H12"].value == "=SUBTOTAL(9,H6:H11)"
    prices = [row[6] for row in by_position.values if str(row[1]).startswith("Spider 38")]
    assert prices == [f"=IF('All parts'!G{line}=\"\",\"\",'All parts'!G{line})"] * 2


def test_german_and_us_units(project, propose):
    project("Kupplung für Mischer, 45 kW, 1485 U/min, 50 °C", LINE)
    german = text_of(propose(".pdf", "--lang", "de"), ".pdf")
    for said in ("Angebot", "Entwurf", "Zahnkranz", "24,4 m"):
        assert said in german
    assert not re.search(r"\b(the|and|with|of|is)\b", german.partition("Quellen")[0])
    pdf = propose(".pdf", "--lang", "en", "--units", "us")
    # 24.4 m are 80.05 ft.
    assert "81 ft Belt M2510" in text_of(pdf, ".pdf")
    assert not re.search(r"\d (mm|m|Nm|kW|kg|°C)\b", text_of(pdf, ".pdf"))
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        assert (document.pages[0].width, document.pages[0].height) == (612, 792)


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_position_keeps_to_one_page_and_no_text_leaves_it(project, propose, run, language):
    steep = f"{LINE}, rising 6 m, cleaned at 70 °C with chlorinated foam and 2 % phosphoric acid"
    project(name="N" * 120, customer="Firm " * 24)
    for name, question in (("W" * 120, steep), ("Second", steep), ("Third", MIXER)):
        assert run("project", "add", "N" * 120, name, question).status == 0
    pdf = propose(".pdf", "--lang", language, "--paper", "letter", name="N" * 120)
    # The duty opens a position, and the assumed hours are among its last words.
    opened = [page for page in pages(pdf) if "25 kg/m²" in page]
    assert [bool(re.search("· 24 (hours|Stunden)", page)) for page in opened] == [True, True]
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        assert len(document.pages) <= 6
        for page in document.pages:
            assert all(50 < sign["x0"] < sign["x1"] < page.width - 50 for sign in page.chars)


def test_a_failed_write_leaves_the_earlier_file(project, propose, run, tmp_path, monkeypatch):
    project(MIXER)
    before = propose(".html")

    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    outcome = run("project", "proposal", "Line 3", "-o", tmp_path / "out.html")
    assert (outcome.status, (tmp_path / "out.html").read_bytes()) == (2, before)


def test_what_cannot_be_proposed_says_why(project, run, tmp_path):
    project()
    assert "no position" in run("project", "proposal", "Line 3", "-o", tmp_path / "a.pdf").text
    assert ".xlsx" in run("project", "proposal", "Line 3", "-o", tmp_path / "a.docx").text
    (tmp_path / "logo.png").write_text("<svg/>")
    assert "PNG or JPEG" in run("project", "letterhead", "--logo", tmp_path / "logo.png").text


def test_a_letterhead_may_be_written_by_hand(project, propose, run):
    project(MIXER)
    path = Path(os.environ["EXPERT_HOME"], "letterhead.yaml")
    path.write_bytes(
        "firm: Müller & Söhne\r\naddress: [Weg 1, 01067 Ort]\r\nphone: 0123".encode("cp1252")
    )
    said = text_of(propose(".html"), ".html")
    assert all(part in said for part in ("Müller & Söhne", "01067 Ort", "0123"))
    path.write_text("frim: Us")
    assert "Did you mean 'firm'" in run("project", "letterhead").text


def test_a_proposal_on_outdated_advice_is_called_so(project, run, tmp_path):
    project("wet poultry at 60 °C")
    run("add", "ban", "M2510", "--because", "Too dear.")
    outcome = run("project", "proposal", "Line 3", "-o", tmp_path / "a.html")
    assert "advises otherwise on Pos. 1" in outcome.text
    assert "M2510" in (tmp_path / "a.html").read_text("utf-8")


def test_on_the_page(project, site, tmp_path):
    project(MIXER)
    files = {"logo": ("logo.png", logo(tmp_path).read_bytes())}
    saved = httpx.post(f"{site}/letterhead", data={"firm": "Northgate Ltd"}, files=files)
    assert saved.status_code == 303
    assert "/project/proposal" in httpx.get(f"{site}/project?name=Line+3", timeout=60).text
    pdf = httpx.get(f"{site}/project/proposal?name=Line+3&as=pdf&lang=de", timeout=60)
    assert all(said in pages(pdf.content)[0] for said in ("Northgate Ltd", "Zahnkranz"))
    reply = unescape(
        httpx.get(f"{site}/short-reply", params={"_question": UNKNOWN}, timeout=60).text
    )
    assert all(said in reply for said in ("Use PP modules", "no data for Zorblax", "Northgate Ltd"))


def test_the_first_page_says_what_rests_on_practice_or_on_the_maker(project, propose):
    project(f"{LINE}, rising 6 m, cleaned at 50 °C with chlorinated foam")
    first, *rest = pages(propose(".pdf"))
    assert "rests on usual practice" in first
    assert "confirmed by the maker" in first
    assert "expansion gap" in " ".join(rest)
    assert "Have Habasit confirm flights" in text_of(propose(".xlsx"), ".xlsx")


def test_a_gearmotor_with_a_brake_is_not_summed_with_one_without(project, propose):
    short = "conveyor for cartons, dry, 20 °C, 4 m long, 400 mm wide, 15 m/min, 5 kg/m2"
    project(short, f"{short}, rising 0.05 m")
    summed = openpyxl.load_workbook(io.BytesIO(propose(".xlsx"))).worksheets[0]
    motors = [row for row in summed.values if str(row[1]).startswith("Gearmotor")]
    assert [("brake" in row[1], row[3]) for row in motors] == [(False, 1), (True, 1)]


def test_the_customers_own_mail_is_not_overwritten(project, run, tmp_path):
    project(MIXER)
    (tmp_path / "line.eml").write_text("From: buy@riverside.example\n\nPlease quote.")
    assert run("project", "proposal", "Line 3", "-o", tmp_path / "line.eml").status == 2
    assert "Please quote" in (tmp_path / "line.eml").read_text()
