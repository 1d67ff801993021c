"""A new user closes an open strength check with the page alone, in Chromium."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from conftest import serving
from playwright.sync_api import expect
from test_web_browser import browser, needs_chromium, open_page, paste, upload  # noqa: F401

pytestmark = [needs_chromium, pytest.mark.advice]

ENQUIRY = "Conveyor for wet poultry at 50 °C, 12 m long, 600 mm wide, 20 m/min, 40 kg/m²"


def strength(page):
    return page.locator(".statements li", has_text="Belt strength").locator(".tag")


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def faults(page):
    return [found["id"] for found in Axe().run(page).response["violations"]]


@pytest.mark.parametrize("scripts", [True, False])
def test_an_open_strength_check_is_closed_from_a_data_sheet(open_page, scripts):  # noqa: F811
    with serving() as site:
        page = open_page(site, scripts=scripts)
        paste(page, ENQUIRY)
        expect(strength(page)).to_have_text("Open")
        press(page, "Enter the data sheet", "link")
        expect(page.get_by_label("Belt", exact=True)).to_have_value("M2510 Flat Top")
        expect(page.get_by_text("needs a point at 50 °C or above")).to_be_visible()
        assert not scripts or faults(page) == []
        for label, text in {
            "Belt weight": "5",
            "Nominal strength": "14000",
            "Source": "Invented sheet",
            "c_T, point 1: up to": "60",
            "c_T, point 1: factor": "0.5",
            "c_V, point 1: up to": "30",
            "c_V, point 1: factor": "0.8",
        }.items():
            page.get_by_label(label).fill(text)
        page.keyboard.press("Enter")
        expect(page.get_by_role("link", name="See which projects change")).to_be_visible()
        press(page, "Back to the consultation", "link")
        expect(strength(page)).to_have_text("Pass")
        # 14,000 × 0.5 × 0.8
        expect(page.get_by_text("may pull 5600 N/m")).to_be_visible()
        link = page.url.removeprefix(site)
    with serving() as site:
        expect(strength(open_page(site + link))).to_have_text("Pass")
        for other in ("belt=M2520", "module=PE", "module=PP&rod=PP"):
            expect(strength(open_page(f"{site}{link}&{other}"))).to_have_text("Open")


def test_a_rating_is_questioned_saved_corrected_and_removed(open_page, site):  # noqa: F811
    page = open_page(f"{site}/consult?_topic=chemical&name=Examplex+15&material=PP&temp=30")
    press(page, "Enter a supplier's rating", "link")
    page.get_by_label("Supplier and document").fill("<b>Invented</b> {{ 7 * 7 }}")
    page.get_by_label("Tested concentration").fill("3")
    page.get_by_label("Tested temperature").fill("400")
    page.get_by_label("Rating", exact=True).select_option("good")
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("400 °C is outside the usual")
    press(page, "Yes, save it as it is")
    expect(page.get_by_text("<b>Invented</b> {{ 7 * 7 }}")).to_be_visible()
    press(page, "Your own knowledge", "link")
    page.get_by_text("PP in Examplex 15").click()
    assert faults(page) == []
    press(page, "Correct", "link")
    page.get_by_label("Tested temperature").fill("40")
    press(page, "Save")
    page.goto(f"{site}/knowledge/name/Examplex 15")
    row = page.get_by_role("row").filter(has=page.get_by_role("rowheader", name="PP"))
    expect(row.get_by_role("link")).to_have_text(["good", "good", "not-rated"])
    assert faults(page) == []
    page.goto(f"{site}/knowledge/own")
    page.get_by_text("up to 3 % and 40 °C").click()
    press(page, "Remove", "link")
    press(page, "Remove")
    expect(page.get_by_role("status")).to_contain_text("Removed: PP in Examplex 15")
    expect(page.locator(".own-entry")).to_have_count(0)


def test_a_belt_is_banned_from_beside_it_and_sheets_are_imported(open_page, site):  # noqa: F811
    page = open_page(f"{site}/consult?_topic=belt&industry=poultry&wet=yes&temp=20")
    expect(page.locator(".decision h2").first).to_contain_text("M2510")
    press(page, "Ban it by a house rule…", "link")
    page.get_by_label("Reason").fill("No stock.")
    press(page, "Save")
    press(page, "Back to the consultation", "link")
    expect(page.locator(".decision h2").first).not_to_contain_text("M2510")
    page.goto(f"{site}/knowledge/own")
    upload(page, "a.csv", "belt,module,rod,weight,strength,source\nM5010,PP,POM,9,18000,Invented")
    expect(page.get_by_role("status")).to_contain_text("Entries imported: 1")
