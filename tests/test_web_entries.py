"""What a user typed stays until that user changes it, and what is shown does not mislead."""

# ruff: noqa: F811
import random
import re

import pytest
from playwright.sync_api import expect
from test_web_browser import browser, decision, needs_chromium, open_page, paste  # noqa: F401

pytestmark = [needs_chromium, pytest.mark.advice]

CONVEYOR = "/consult?_topic=conveyor&wet=yes&temp=50&length=12&width=600&speed=20&product_load=40"


def settle(page):
    expect(page.locator("#answer:not([aria-busy])")).to_have_count(1)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def reword(page, words):
    if not page.locator("#question").is_visible():
        page.locator(".enquiry summary").click()
    page.locator("#question").fill(words)
    settle(page)


@pytest.fixture
def corrected(open_page, site):
    """Asked at 60 °C, and corrected to 70."""
    page = open_page(site)
    paste(page, "wet poultry at 60 °C")
    page.locator("#f-temp").fill("70")
    expect(decision(page)).to_contain_text("PP rods")
    return page


def test_a_correction_outlasts_a_marked_word_back_and_reload(corrected):
    page = corrected
    page.locator(".read", has_text="poultry").click()
    expect(page.locator("#f-industry")).to_be_focused()
    for step in (page.reload, lambda: (page.go_back(), page.go_forward())):
        step()
        expect(page.locator("#f-temp")).to_have_value("70")
        expect(decision(page)).to_contain_text("PP rods")


def test_new_words_overrule_an_older_correction_for_good(corrected):
    page, temp = corrected, corrected.locator("#f-temp")
    # Half a sentence, on the way to the same figure, costs no correction.
    reword(page, "wet pork at 6 °C")
    reword(page, "wet pork at 60 °C")
    expect(temp).to_have_value("70")
    expect(page.locator("#marked")).to_contain_text("from your entries: Temperature")
    reword(page, "wet fish at 2 °C")
    expect(temp).to_have_value("2")
    page.locator("h1").click()
    reword(page, "wet fish at 60 °C")
    expect(temp).to_have_value("60")


def test_the_reports_head_outlasts_every_error(corrected):
    page = corrected
    page.locator("#head-customer").fill("Riverside Foods")
    for text, said in (("warm", "No advice"), ("", "More input"), ("20", "POM rods")):
        page.locator("#f-temp").fill(text)
        expect(decision(page)).to_contain_text(said)
        page.reload()
    expect(page.locator("#head-customer")).to_have_value("Riverside Foods")
    page.get_by_role("link", name="conveyor-expert").click()
    paste(page, "wet pork at 8 °C")
    expect(page.locator("#head-customer")).to_have_value("")


@pytest.mark.parametrize("scripts", [True, False])
def test_the_figures_outlast_a_change_of_topic(open_page, site, scripts):
    page = open_page(site + CONVEYOR, scripts=scripts)
    for topic, title in (("belt", "Belt"), ("coupling", "Coupling"), ("conveyor", "Conveyor")):
        page.locator("#topic").select_option(topic)
        if not scripts:
            press(page, "Update the answer")
        expect(page.locator("h1")).to_contain_text(title)
        expect(page.locator("#f-temp")).to_have_value(re.compile("^50( °C)?$"))
    expect(page.locator("dl.duty")).to_contain_text("12 m long · 600 mm wide · 20 m/min")


def test_an_entry_holds_where_one_topic_reads_the_words_and_another_asks(open_page, site):
    page = open_page(site)
    paste(page, "wet pork at 35 °C")
    temp = page.locator("#f-temp")

    def switch_to(*topics):
        for topic in topics:
            settle(page)
            page.locator("#topic").select_option(topic)
        settle(page)

    temp.fill("")
    switch_to("coupling", "belt")
    expect(temp).to_have_value("")
    switch_to("coupling")
    temp.fill("35")
    switch_to("belt", "coupling")
    expect(temp).to_have_value(re.compile("^35"))
    reword(page, "wet pork at 20 °C")
    expect(temp).not_to_have_value(re.compile("^35"))


@pytest.mark.parametrize(
    ("control", "keys", "text"),
    [
        ("#f-temp", ["ArrowRight", "Enter", "."], "7.0"),
        ("#question", [*["ArrowRight"] * 4, *"raw "], "wet raw poultry at 60 °C"),
    ],
)
def test_the_caret_stays_while_the_answer_changes(corrected, control, keys, text):
    page = corrected
    page.locator(".enquiry summary").click()
    page.locator(control).press("Home")
    for key in keys:
        page.keyboard.press(key)
        settle(page)
    expect(page.locator(control)).to_be_focused()
    expect(page.locator(control)).to_have_value(text)


@pytest.mark.parametrize("scripts", [True, False])
def test_an_open_check_is_closed_from_the_fields_beside_it(open_page, site, scripts):
    page = open_page(site + CONVEYOR, scripts=scripts)
    check = page.locator(".statements li", has_text="Belt strength")
    check.locator("form").get_by_label("Nominal strength").fill("18000")
    check.locator("form").get_by_label("Temperature factor c_T").fill("0.75")
    page.keyboard.press("Enter")
    expect(check.locator("label")).to_have_text(["Speed factor c_V"])
    check.locator("form").get_by_label("Speed factor c_V").fill("0.9")
    check.get_by_role("button", name="Check it").click()
    # A sheet's figures hold for one belt and material.
    expect(check.locator("label")).to_have_count(2)
    check.locator("[name=module]:visible").fill("PP")
    check.locator("[name=belt]:visible").fill("M2533")
    page.keyboard.press("Enter")
    expect(check.locator(".tag")).to_have_text("Pass")
    # 18,000 × 0.75 × 0.9 = 12,150, and a limit is rounded down.
    expect(page.locator(".figures")).to_contain_text(re.compile(r"12100\sN/m"))
    expect(page.locator("#f-speed_factor")).to_have_value("0.9")
    page.locator("#f-speed_factor").fill("")
    page.keyboard.press("Enter")
    expect(check.locator("form").get_by_label("Speed factor c_V")).to_have_value("")


def test_no_chart_paints_a_material_as_good_that_a_chemical_rules_out(open_page, site):
    page = open_page(f"{site}/consult?_topic=belt&wet=yes&temp=20&chemical=hydrochloric+acid+10%25")
    expect(page.locator(".chip", has_text="POM").first).to_be_visible()
    expect(page.locator("figure", has_text="POM")).to_contain_text("That is no rating")
    fills = page.locator("figure rect").evaluate_all(
        "all => all.map(r => getComputedStyle(r).fill)"
    )
    colours = [tuple(map(int, re.findall(r"\d+", fill))) for fill in fills]
    assert colours
    assert not [(red, green, blue) for red, green, blue in colours if green > max(red, blue)]
    page.goto(f"{site}/consult?_question=chemical+hydrochloric+acid+10%25+at+20+C")
    expect(page.locator(".cells", has_text="POM").locator(".rating").first).to_have_class(
        "rating poor"
    )


def test_the_bands_show_where_flights_and_another_belt_are_needed(open_page, site):
    page = open_page(f"{site}/vary?_topic=belt&wet=yes&temp=20&goods=ham&incline=2&_vary=incline")
    bands = page.locator(".bands b").all_inner_texts()
    # Downhill, level, uphill.
    assert ["flights" in band for band in bands] == [True, False, True]
    page.goto(f"{site}/vary?_topic=belt&wet=yes&temp=20&_vary=pitch")
    assert len(set(re.findall(r"M\d{4}", page.locator(".bands").inner_text()))) > 1


class Walk:
    """Random steps through a consultation, beside a plain account of what the user has entered."""

    FIELDS = {"belt": ("temp", "clean_temp"), "coupling": ("temp", "power")}  # noqa: RUF012

    def __init__(self, page, site, seed):
        self.page, self.site, self.random = page, site, random.Random(seed)
        self.topic, self.units, self.head = "belt", "metric", ""
        # In °C and kW. None is a field that was emptied.
        self.in_words, self.entered = 20, {"temp": 20, "clean_temp": None, "power": None}
        paste(page, "wet belt, 20 °C")

    def field(self):
        name = self.random.choice(self.FIELDS[self.topic])
        control = self.page.locator(f"#f-{name}")
        if not control.is_visible():
            self.page.locator("#others summary").click()
        return name, control

    def type(self):
        (name, control), figure = self.field(), self.random.choice([10, 25, 30, 45, 55])
        us = f"{figure} kW" if name == "power" else f"{figure * 1.8 + 32:g}"
        control.fill(us if self.units == "us" else str(figure))
        self.entered[name] = figure

    def empty(self):
        name, control = self.field()
        control.fill("")
        self.entered[name] = None

    def type_and_reload_at_once(self):
        self.type()
        self.page.reload()

    def reword(self):
        figure = self.random.choice([20, 35])
        reword(self.page, f"{self.random.choice(['wet', 'dry'])}, {figure} °C")
        self.page.locator("h1").click()
        if figure != self.in_words:
            self.in_words = self.entered["temp"] = figure

    def fill_in_the_head(self):
        if self.page.locator("#head-customer").count():
            self.head = self.random.choice(["", "Riverside", "Lakeside"])
            self.page.locator("#head-customer").fill(self.head)

    def switch_topic(self):
        self.topic = "belt" if self.topic == "coupling" else "coupling"
        self.page.locator("#topic").select_option(self.topic)

    def switch_units(self):
        self.units = "us" if self.units == "metric" else "metric"
        self.page.locator("#units").select_option(self.units)

    def switch_language(self):
        with self.page.expect_navigation():
            self.page.locator(".languages a:not([aria-current])").first.click()

    def back_and_forth(self):
        self.page.go_back()
        assert self.page.url == f"{self.site}/"
        self.page.go_forward()

    def away_and_back(self):
        self.page.locator("nav a[href='/verify']").click()
        self.page.wait_for_url("**/verify")
        self.page.go_back()

    def reload(self):
        self.page.reload()

    STEPS = (
        *(type, type, empty, type_and_reload_at_once, reword, reword, fill_in_the_head),
        *(switch_topic, switch_units, switch_language, back_and_forth, away_and_back, reload),
    )

    def check(self, steps):
        """Both what the fields hold and what the answer rests on."""
        settle(self.page)
        wanted = {name: self.entered[name] for name in self.FIELDS[self.topic]}
        for form in ("inputs", "state"):
            inputs = self.page.evaluate(
                """async (id) => {
                  const body = new URLSearchParams(new FormData(document.getElementById(id)));
                  return (await (await fetch("/record", { method: "POST", body })).json()).inputs;
                }""",
                form,
            )
            assert {name: inputs.get(name) for name in wanted} == wanted, " ".join([form, *steps])
        for head in self.page.locator("#head-customer").all():
            assert head.input_value() == self.head, steps


@pytest.mark.parametrize("seed", [1, 2])
def test_a_random_walk_never_loses_or_revives_an_entry(open_page, site, seed):
    walk, taken = Walk(open_page(site), site, seed), []
    for step in walk.random.sample(Walk.STEPS * 2, 2 * len(Walk.STEPS)):
        walk.check(taken)
        step(walk)
        taken.append(step.__name__)
    walk.check(taken)
