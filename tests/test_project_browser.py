"""A project's life on the page, in Chromium."""

# ruff: noqa: F811
import pytest
from playwright.sync_api import expect
from projects import ENQUIRY, answer_of
from test_web_browser import browser, downloaded, needs_chromium, open_page, paste  # noqa: F401
from test_web_entries import press

pytestmark = [needs_chromium, pytest.mark.advice]


@pytest.mark.parametrize("scripts", [True, False])
def test_from_an_enquiry_to_a_signed_export(open_page, site, run, project, scripts):
    project("new", "Line 3")
    page = open_page(site, scripts=scripts)
    paste(page, ENQUIRY)
    page.get_by_label("Project", exact=True).fill("Line 3")
    page.get_by_label("Customer").fill("Riverside Foods")
    press(page, "Start the project")
    expect(page.get_by_role("alert")).to_be_in_viewport()
    page.get_by_label("Project", exact=True).fill("Line 4")
    press(page, "Start the project")
    expect(page.locator("h1")).to_have_text("Line 4 · Riverside Foods")
    page.get_by_label("Cleaning temperature").fill("80")
    page.get_by_label("Note on this revision").fill("Told on the phone")
    press(page, "Save as a new revision")
    expect(page.locator("#changed")).to_contain_text("80 °C, was 50 °C")
    expect(page.locator("#changed dt")).to_have_text(["Pos. 1"])
    expect(page.get_by_label("Note on this revision")).to_have_value("")
    page.get_by_label("Approved by").fill("Engineering")
    press(page, "Sign revision 2")
    assert run("verify", downloaded(page, "Export the project", "link")).status == 0
    assert project("show", "Line 4")["approved"]["by"] == "Engineering"


def test_sending_one_form_keeps_the_others_and_revives_nothing(open_page, site, line):
    page = open_page(f"{site}/project?name=Line")
    page.get_by_label("Its name").fill("Pump")
    page.get_by_label("Temperature", exact=True).fill("70")
    page.get_by_label("Note on this revision").fill("Told on the phone")
    press(page, "Save as a new revision")
    expect(page.locator("#changed")).to_contain_text("70 °C, was 55 °C")
    for step in (page.reload, page.go_back):
        step()
        expect(page.get_by_label("Its name")).to_have_value("Pump")
        expect(page.get_by_label("Note on this revision")).to_have_value("")


def test_a_refused_position_keeps_all_that_was_typed(open_page, site, project, line):
    page = open_page(f"{site}/project?name=Line", width=390)
    page.get_by_role("link", name="Open and change: Mixer").click()
    page.locator("#head-author").fill("Sales")
    page.get_by_label("Note on this revision").fill("Seen on site")
    project("set", "Line", "--position", "Mixer", "speed=985")
    page.locator("#f-power").fill("30")
    press(page, "Save as a new revision")
    expect(page.get_by_role("alert")).to_be_in_viewport()
    page.reload()
    for control, text in (
        ("#f-power", "30"),
        ("#f-speed", "985"),
        ("#head-author", "Sales"),
        ("#restate-note", "Seen on site"),
    ):
        expect(page.locator(control)).to_have_value(text)
    press(page, "Save as a new revision")
    expect(page.locator("#changed")).to_contain_text("Seen on site")
    inputs = answer_of(project("show", "Line"), "Mixer")["inputs"]
    assert (inputs["power"], inputs["speed"]) == (30, 985)
