"""A consultant's ways through the page, in Chromium."""

import json
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

# The headless shell opens a page in a fraction of the time.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser")
CHROMIUM = next(filter(None, map(shutil.which, NAMES)), None)
pytestmark = needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed.")
expect.set_options(timeout=60_000)
MAIL = """Hello,

we need a belt for poultry. It runs wet at 60 °C. The motor has 4 kW.

Best regards
Purchasing, order no. 4711-22"""
SURVEY = "Line,Wet,T2,Owner\nChiller,yes,40,=1+1\nSum,,40,\n"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def open_page(browser):
    """No page may raise an error, break its content policy, or load anything from elsewhere."""
    faults, contexts = [], []

    def open_page(address, width=1366, scripts=True):
        size = {"width": width, "height": 800}
        contexts.append(browser.new_context(viewport=size, java_script_enabled=scripts))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        page.on("request", lambda r: "//127.0.0.1:" not in r.url and faults.append(r.url))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def downloaded(page, name, role="button"):
    with page.expect_download() as download:
        page.get_by_role(role, name=name).click()
    return download.value.path()


def decision(page):
    return page.locator(".decision h2").first


def paste(page, text):
    page.get_by_label("Paste an e-mail").fill(text)
    page.get_by_role("button", name="Read it and advise").click()


def upload(page, name, content):
    file = {"name": name, "mimeType": "text/plain", "buffer": content.encode()}
    page.set_input_files("input[type=file]", file)


@pytest.mark.parametrize("scripts", [True, False])
def test_from_a_pasted_mail_to_a_report(open_page, site, scripts):
    page = open_page(site, scripts=scripts)
    paste(page, MAIL)
    expect(decision(page)).to_contain_text("PP modules with POM rods")
    expect(page.locator(".read mark")).to_contain_text(["poultry", "wet", "60 °C"])
    expect(page.locator(".unread mark")).to_have_text("4 kW")
    page.get_by_label("Temperature °C", exact=True).fill("61")
    if not scripts:
        page.keyboard.press("Enter")
    expect(decision(page)).to_contain_text("PP modules with PP rods")
    page.get_by_label("Customer").fill("Riverside Foods")
    report = downloaded(page, "Download the report").read_text("utf-8")
    for said in ("Riverside Foods", "PP modules with PP rods", "61 °C"):
        assert said in report
    assert "Unconfirmed" not in report
    again = open_page(page.get_by_label("Link").input_value(), scripts=scripts)
    expect(decision(again)).to_contain_text("PP modules with PP rods")
    expect(again.locator(".marked")).to_contain_text("Best regards")


def test_the_answer_follows_the_form_the_units_and_the_words(open_page, site):
    page = open_page(site)
    paste(page, "wet poultry 60 C")
    temp = page.locator("#f-temp")
    temp.fill("warm")
    expect(temp).to_have_attribute("aria-invalid", "true")
    expect(temp).to_be_focused()
    expect(decision(page)).to_contain_text("No advice")
    temp.fill("2")
    expect(decision(page)).to_contain_text("PE modules")
    page.get_by_label("Units").select_option("us")
    expect(temp).to_have_value("2 °C")
    expect(page.locator("dl.duty")).to_contain_text("35.6 °F")
    page.reload()
    expect(decision(page)).to_contain_text("PE modules")
    page.get_by_text("Change the words").click()
    page.get_by_label("Words", exact=True).fill("wet pork 60 C")
    expect(page.locator(".marked")).to_contain_text("pork")
    expect(page.locator("#n-temp")).to_have_text("Changed; was 140")
    page.get_by_role("button", name="Drop my changes").click()
    expect(temp).to_have_value("140")


def test_a_download_right_after_a_change_waits_for_the_new_answer(open_page, site):
    page = open_page(f"{site}/consult?_topic=belt&wet=yes&temp=20")
    page.locator("#f-temp").fill("70")
    assert json.loads(downloaded(page, "Download the record").read_bytes())["inputs"]["temp"] == 70


def test_a_statement_opens_down_to_its_row_by_keyboard(open_page, site):
    page = open_page(f"{site}/consult?_topic=coupling&power=45&speed=1485&machine=mixer&temp=50")
    page.get_by_role("button", name="Temperature factor").press("Enter")
    expect(page.locator(".opened")).to_contain_text("40 to 60 °C: 1.5")
    row = page.get_by_role("link", name="The row in its table")
    while not row.count():
        page.locator(".opened .why:not([aria-expanded=true])").last.press("Enter")
        expect(page.locator(".opened[aria-busy]")).to_have_count(0)
    row.first.press("Enter")
    expect(page.locator(".source").first).to_contain_text("DESCH")
    expect(page.locator("tr:target")).to_have_count(1)


@pytest.mark.parametrize("scripts", [True, False])
def test_why_not_comparison_and_bands(open_page, site, scripts):
    for name, said in (
        ("PA (not wet)", "PA / PA: ruled out"),
        ("Compare", "-40 to 60 °C"),
        ("Show the bands", "over 60 °C to 105 °C"),
    ):
        page = open_page(f"{site}/consult?_topic=belt&wet=yes&temp=60", scripts=scripts)
        page.get_by_role("button", name=name, exact=True).click()
        expect(page.locator("#reply, .filled").filter(has_text=said)).to_have_count(1)


@pytest.mark.parametrize("scripts", [True, False])
def test_through_a_survey(open_page, site, scripts, tmp_path):
    page = open_page(f"{site}/survey", scripts=scripts)
    upload(page, "hall 2.csv", SURVEY)
    if not scripts:
        page.get_by_role("button", name="Read the columns").click()
    page.get_by_label("Read C as").select_option("temp")
    page.get_by_label("Unit of C").fill("°F")
    page.get_by_role("button", name="Read it again").click()
    expect(page.get_by_text("Row 3 is skipped as a total")).to_be_visible()
    page.get_by_role("button", name="Answer the row").click()
    shutil.copy(downloaded(page, "Download the advice", "link"), tmp_path / "advice.xlsx")
    head, row = openpyxl.load_workbook(tmp_path / "advice.xlsx").active.values
    # 40 °F is 4.4 °C, which is too cold for PP.
    assert row[:3] == ("Chiller", "answered", "PE / PE")
    assert row[head.index("Owner")] == "=1+1"
    page.get_by_role("button", name="Discard it").click()
    expect(page.get_by_text("hall 2.csv")).to_have_count(0)


def test_through_a_users_own_topic_and_its_record(open_page, own_site):
    page = open_page(own_site)
    page.get_by_role("link", name="Chute lining").click()
    page.get_by_label("Drop m", exact=True).fill("3")
    expect(decision(page)).to_have_text("Line it with steel")
    expect(page.locator("#n-mass")).to_contain_text("Assumed")
    page.get_by_label("Mass kg").fill("1 lb")
    expect(decision(page)).to_have_text("Line it with rubber")
    record = downloaded(page, "Download the record").read_text("utf-8")
    assert json.loads(record)["values"]["energy"]["value"] == pytest.approx(0.45359237 * 9.81 * 3)
    page.get_by_role("link", name="Verify").click()
    upload(page, "true.json", record)
    expect(decision(page)).to_have_text("true.json is confirmed")
    upload(page, "forged.json", record.replace("with rubber", "with paper"))
    expect(decision(page)).to_have_text("forged.json is not confirmed")
