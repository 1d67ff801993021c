"""Every page, in each language: axe finds nothing serious, and it fits a phone."""

# ruff: noqa: F811
from urllib.parse import quote

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from projects import ENQUIRY, MIXER
from test_web_browser import browser, open_page, pytestmark, upload  # noqa: F401

LONG = "Schlachtgeflügelverarbeitungslinie" * 3
BELT = "_topic=belt&wet=yes&temp=60"
ADDRESSES = (
    "/",
    "/consult?_question=wet+poultry+60+C,+PP+or+POM,+4+kW",
    "/consult?_question=chemical+bleach",
    "/consult?_question=conveyor+for+wet+ham+at+8+C,+9+m+long,+500+mm+wide,+20+m/min,+3+t/h",
    "/consult?_topic=coupling&power=much",
    f"/consult?_question={quote(ENQUIRY)}",
    f"/explain?{BELT}",
    f"/vary?{BELT}&_vary=temp",
    f"/compare?{BELT}&_compare=PP&_compare=POM",
    "/projects",
    "/projects/review",
    "/project?name=Line",
    "/project?name=Line&revision=4",
    f"/project?name={LONG}",
    "/letterhead",
    "/knowledge",
    "/knowledge?q=acetal",
    "/knowledge/formulas",
    "/knowledge/name/POM",
    "/knowledge/table/temperature_range",
    "/knowledge/rule/reading.unread",
    "/nowhere",
)


@pytest.mark.advice
@pytest.mark.parametrize("language", ["en", "de"])
def test_every_page_fits_its_width_and_axe_finds_nothing_serious(
    open_page, site, project, line, house_rule, tmp_path, language
):
    project("approve", "Line", "--by", LONG)
    project("update", "Line", "--knowledge", house_rule)
    project("new", LONG, "--customer", LONG)
    project("add", LONG, LONG, MIXER, "--note", LONG)
    project("approve", LONG, "--by", LONG)
    project("export", LONG, "-o", tmp_path / "long.json")
    page, faults, script = open_page(f"{site}/language?to={language}"), [], Axe().axe_script

    def check_access():
        found = page.evaluate("axe.run({resultTypes: ['violations']}).then(all => all.violations)")
        grave = [v for v in found if v["impact"] in ("serious", "critical")]
        faults.extend((page.url, v["id"], v["nodes"][0]["html"]) for v in grave)

    def check_both_widths():
        expect(page.locator("html")).to_have_attribute("lang", language)
        page.evaluate(script)
        for width in (390, 1366):
            page.set_viewport_size({"width": width, "height": 900})
            if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
                faults.append((page.url, "too wide", width))
            check_access()

    for address in ADDRESSES:
        page.goto(site + address)
        check_both_widths()
    for path, name, content in (
        ("/verify", "long.json", (tmp_path / "long.json").read_text()),
        ("/survey", "a.csv", "Wet,Temp,Height\ny,20,1\n"),
    ):
        page.goto(site + path)
        check_both_widths()
        with page.expect_navigation():
            upload(page, name, content)
        check_both_widths()
    page.locator("button[name=run]").click()
    expect(page.locator("a[href$='/advice']")).to_be_visible()
    check_both_widths()
    page.locator("button[name=discard]").click()
    assert faults == []
