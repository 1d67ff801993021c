import os
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest

BROWSER = next(
    filter(None, map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser"))),
    None,
)
HOSTILE = "wet poultry 60 C <script>document.title='run'</script> <img src=x> {{7*7}}"
CONVEYOR = "conveyor for wet chicken at 8 °C, 12 m long, rising 2 m, 600 mm wide, 20 m/min, 3 t/h"
needs_browser = pytest.mark.skipif(
    not BROWSER, reason="no Chromium on PATH, so the page is not rendered"
)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = [], set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, data):
        self.text += data


@pytest.fixture
def report(run, tmp_path):
    def report(question, *flags):
        run("ask", question, "--save", tmp_path / "r.json")
        assert run("report", tmp_path / "r.json", "-o", tmp_path / "r.html", *flags).status == 0
        return tmp_path / "r.html"

    return report


def browse(page, *options):
    command = [
        BROWSER,
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]
    command += ["--disable-background-networking", "--disable-component-update"]
    command += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command += [f"--user-data-dir={page.parent / 'profile'}", *options, page.as_uri()]
    return subprocess.run(command, capture_output=True, check=True, timeout=180).stdout.decode()


def test_the_page_stands_alone_and_users_text_stays_text(report):
    page = Page(report(HOSTILE).read_text("utf-8"))
    assert HOSTILE in page.text
    assert not {"script", "img", "link", "iframe"} & set(page.tags)
    assert not {"src", "href"} & page.attributes


def test_the_report_holds_its_head_reasons_parts_and_chart(report):
    head = [
        "--customer",
        "<b>Example Foods",
        "--project",
        "Line 3",
        "--author",
        "A. N.",
        "--date",
        "1 May",
    ]
    page = Page(report("coupling 45 kW 1485 rpm mixer 50 C", *head).read_text("utf-8"))
    assert page.tags.count("svg") == 2
    for words in (
        *head[1::2],
        "HWN 65",
        "Size 55 is ruled out",
        "Spider 65",
        "DESCH",
        "Confirm it with",
    ):
        assert words in page.text
    assert "Unconfirmed" not in page.text
    assert "coupling.required" not in page.text


def test_the_proof_is_an_appendix_on_request(report):
    page = Page(report("coupling 45 kW 1485 rpm mixer 50 C", "--proof").read_text("utf-8"))
    assert "9550 · 45 / 1485" in page.text.partition("Appendix")[2]


def test_the_side_view_is_drawn_from_the_inputs(report):
    page = report(CONVEYOR).read_text("utf-8")
    # atan(2 / 12) is 9.46°.
    assert "It is 12 m long, measured horizontally. It rises 2 m. The slope is 9.46°." in page
    assert ">9.46°</text>" in page


def test_an_unsound_record_says_so_at_the_top(run, report, tmp_path):
    page, record = report("wet poultry 60 C"), tmp_path / "r.json"
    record.write_bytes(record.read_bytes().replace(b'"temp": 60', b'"temp": 50'))
    run("report", record, "-o", page)
    assert "Do not rely on this report" in page.read_text("utf-8").partition("<h2>")[0]


def test_the_record_is_never_overwritten(run, report, tmp_path):
    report("pins walk out")
    assert run("report", tmp_path / "r.json", "-o", tmp_path / "r.json").status == 2


@needs_browser
def test_a_browser_shows_it_and_runs_nothing(report):
    dom = browse(report(HOSTILE), "--dump-dom")
    assert "<title>Belt and rod selection</title>" in dom
    assert "Use PP modules with POM rods" in Page(dom).text


@needs_browser
@pytest.mark.parametrize(("question", "most"), [("wet poultry 60 C", 2), (CONVEYOR, 3)])
def test_it_prints_on_few_a4_pages(report, tmp_path, question, most):
    browse(report(question), f"--print-to-pdf={tmp_path / 'r.pdf'}")
    boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "r.pdf").read_bytes())
    assert 1 <= len(boxes) <= most
    assert tuple(map(float, boxes[0])) == pytest.approx((595, 842), abs=1.5)


def test_a_chemical_report_shows_every_rating_at_a_glance(run, tmp_path):
    run("chemical", "caustic soda 5%", "--temp", "60", "--save", tmp_path / "r.json")
    run("report", tmp_path / "r.json", "-o", tmp_path / "r.html")
    text = " ".join(Page((tmp_path / "r.html").read_text("utf-8")).text.split())
    assert "PBT60 °C: poor*" in text
    assert text.count("Confirm it by test or with Habasit.") == 1
