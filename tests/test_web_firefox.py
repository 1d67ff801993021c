"""The main path in Firefox, by Mozilla's own driver, since Playwright needs a patched build."""

import shutil
import socket

import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import MarionetteException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette
from projects import answer_of

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
pytestmark = pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed.")


@pytest.fixture
def firefox(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    log = str(tmp_path / "gecko.log")
    driver = Marionette(port=port, bin=FIREFOX, headless=True, gecko_log=log)
    try:
        driver.start_session()
        driver.timeout.implicit = 60
        yield driver
    finally:
        driver.cleanup()


@pytest.mark.advice
def test_from_a_question_to_an_approved_project(firefox, site, project):
    def control(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def shows(selector, text):
        wait = Wait(firefox, timeout=60, ignored_exceptions=MarionetteException)
        wait.until(lambda _: text in control(selector).text, message=f"{selector} lacks {text}")

    firefox.navigate(site)
    control("#question").send_keys("wet poultry at 60 °C")
    control("button.primary").click()
    shows(".decision h2", "PP modules with POM rods")
    control("#head-customer").send_keys("Riverside Foods")
    control("#f-temp").clear()
    control("#f-temp").send_keys("70")
    shows(".decision h2", "PP modules with PP rods")
    control(".read").click()
    for step in (firefox.refresh, lambda: (firefox.go_back(), firefox.go_forward())):
        step()
        shows(".decision h2", "PP modules with PP rods")
        held = [control(field).get_property("value") for field in ("#f-temp", "#head-customer")]
        assert held == ["70", "Riverside Foods"]
    control(".decision .why").click()
    shows(".opened", "PP")
    control("#keep-into").send_keys("Line 3")
    control("#keep-as").send_keys("Washer")
    control("#keep-it").click()
    control("#by").send_keys("Engineering", Keys.ENTER)
    shows("main", "Approved by Engineering")
    assert answer_of(project("show", "Line 3"), "Washer")["inputs"]["temp"] == 70
