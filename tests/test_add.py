"""Entering own knowledge in the terminal. Every figure is invented."""

import json
import os
import shutil

import httpx
import openpyxl
import pytest

import expert
from expert.core import files

SHEET = [
    "add",
    "sheet",
    "--belt",
    "M5010",
    "--module",
    "PP",
    "--rod",
    "POM",
    "--source",
    "Invented",
]
FIGURES = ["--weight", "9", "--strength", "18000"]
CURVES = ["--temp-factor", "40=0.9", "--temp-factor", "60=0,75", "--speed-factor", "10=1; 30=0.8"]
NAME = "sheet-m5010-flat-top-pp-pom"
DUTY = {"belt": "M5010", "module": "PP", "rod": "POM", "wet": True, "temp": 50}
DUTY |= {"length": 12, "width": 600, "speed": 20, "product_load": 40}
HEADS = "belt,module,rod,weight,strength,source"


def admissible(**options):
    values = expert.consult("conveyor", DUTY, **options).summary()["values"]
    return values.get("admissible_pull", {}).get("value")


def rating(chemical, material="PP", source="Invented"):
    tested = ["--concentration", "5", "--temp", "60", "--rating", "good"]
    return ["add", "rating", chemical, "--material", material, *tested, "--source", source]


def content(home):
    return {path.name: path.read_bytes() for path in home.rglob("*") if path.is_file()}


@pytest.fixture
def entries(run):
    return lambda: json.loads(run("add", "list", "--json").out)["entries"]


@pytest.fixture
def imported(run, tmp_path):
    def imported(text, *flags):
        (tmp_path / "in.csv").write_text(text, "utf-8")
        return run("add", "import", tmp_path / "in.csv", *flags)

    return imported


def test_a_sheet_is_added_corrected_and_removed(run, entries, chutes):
    assert "expert project review" in run(*SHEET, *FIGURES, *CURVES).text
    assert admissible() == 18000 * 0.75 * 0.8
    assert admissible(knowledge=chutes) == 18000 * 0.75 * 0.8
    assert admissible(knowledge=[]) is None
    assert run("lint").status == 0
    trace = expert.consult("conveyor", DUTY).to_dict()["trace"]
    own = {step["source"] for step in trace if step.get("origin") == "user"}
    assert own == {f"Invented ({entries()[0]['date']})"}
    assert "20000 N/m, was 18000 N/m" in run("add", "correct", NAME, "strength=20 kN/m").text
    assert admissible() == 20000 * 0.75 * 0.8
    assert run("add", "remove", NAME).status == 0
    assert (entries(), admissible()) == ([], None)


def test_us_figures_are_converted_and_a_correction_keeps_their_digits(run, entries):
    run(*SHEET, "--weight", "2", "--strength", "1000", "--temp-factor", "140=0.7", "--units", "us")
    (before,) = entries()
    # 0.45359237 kg on 0.3048² m², and 4.4482216 N on 0.3048 m.
    assert before["weight"] == pytest.approx(9.764855)
    assert before["strength"] == pytest.approx(14593.903)
    assert before["temp_factor"] == [[60, 0.7]]
    run("add", "correct", NAME, "source=Another")
    assert entries() == [before | {"source": "Another"}]


@pytest.mark.parametrize(
    ("flags", "told"),
    [
        (["--belt", "M501"], "Did you mean 'M5010'?"),
        (["--weight", "nan"], "cannot read"),
        (["--weight", "8-9"], "not one figure"),
        (["--strength", "18"], "out of range"),
        (["--strength", "5 mm"], "measures length"),
        (["--source", " "], "source: it is missing"),
        (["--source", "a\x1b[2J"], "control character"),
        (["--temp-factor", "0.9"], "is no point"),
        (["--temp-factor", "40=90"], "at most 1"),
        (["--temp-factor", "40=0.9; 40=0.8"], "two factors"),
        (["--sprocket-spacing-min", "150", "--sprocket-spacing-max", "50"], "Swap them"),
        (["--width-step", "75"], "go together"),
    ],
)
def test_a_wrong_entry_is_refused_even_with_yes(run, home, flags, told):
    outcome = run(*SHEET, *FIGURES, *flags, "--yes")
    assert (outcome.status, home.exists()) == (2, False)
    assert told in outcome.text


@pytest.mark.parametrize(
    ("command", "told"),
    [
        ([*SHEET, *FIGURES, "--weight", "1.8"], "1.8 kg/m² is outside the usual"),
        ([*SHEET, *FIGURES, "--temp-factor", "40=0.7; 60=0.9"], "rises at 60 °C"),
        ([*SHEET, *FIGURES, "--collapse-factor", "2"], "runs straight only"),
        (rating("peracetic acidd"), "Did you mean 'peracetic acid'?"),
        (rating("wet"), "another meaning"),
    ],
)
def test_an_implausible_entry_is_questioned(run, home, command, told):
    outcome = run(*command)
    assert (outcome.status, home.exists()) == (2, False)
    assert told in outcome.text
    assert run(*command, "--yes").status == 0


@pytest.mark.parametrize(("reply", "saved"), [(b"ja\n", 1), (b"no\n", 0), (b"", 0)])
def test_a_terminal_asks(run, piped, entries, monkeypatch, reply, saved):
    monkeypatch.setattr("expert.cli.screen.is_interactive", lambda: True)
    monkeypatch.setenv("TERM", "dumb")
    piped(reply)
    assert "Save it as it is?" in run(*SHEET, *FIGURES, "--weight", "1.8").text
    assert len(entries()) == saved


def test_entering_it_again_replaces_it_but_loses_no_figure_unasked(run, entries):
    run(*SHEET, *FIGURES)
    assert "Corrected" in run(*SHEET, *FIGURES, *CURVES).text
    assert "lose these figures: Temperature factor c_T and" in run(*SHEET, *FIGURES).text
    run(*SHEET, *FIGURES, "--rod", "PP")
    assert "another entry" in run("add", "correct", NAME, "rod=PP").text
    run("add", "correct", NAME, "rod=PA", "speed_factor=")
    assert {e["rod"]: "speed_factor" in e for e in entries()} == {"PA": False, "PP": False}


def test_a_trade_name_is_understood_and_outlives_its_first_entry(run):
    run(*rating("Examplex 66"))
    run(*rating("EXAMPLEX 66", "acetal"))
    run("add", "remove", "rating-examplex-66-pp-5-60")

    def rated(question):
        return [cell["rating"] for cell in expert.ask(question).summary()["ratings"]]

    assert rated("Does POM stand Examplex 66 2 % at 50 °C?") == ["good"]
    assert rated("Does POM stand Examplex 66 6 % at 50 °C?") == ["not-rated"]
    assert rated("Does PP stand Examplex 66 2 % at 50 °C?") == ["not-rated"]


@pytest.mark.parametrize(
    ("thing", "key", "covered"),
    [
        ("m2585", "belts", ["M2585-P0 Flush Grid", "M2585-S0 Flush Grid"]),
        ("M2540 GripTop", "belts", ["M2540 Radius GripTop"]),
        ("series M1100", "belts", ["M1185 Flush Grid"]),
        ("polypropylene", "materials", ["PP", "PP+AS", "PP+DE", "PP+GR", "PP+FR"]),
        ("Habix plus", "types", ["HPK", "HPN"]),
        ("taper bush", "types", ["HWT"]),
    ],
)
def test_what_a_ban_covers(run, thing, key, covered):
    (saved,) = json.loads(run("add", "ban", thing, "--because", "x", "--json").out)["saved"]
    assert saved[key] == covered


@pytest.mark.parametrize(
    "text",
    [
        'a: "b" # {c} [[d]] \\n',
        "{@house_ban} $thing *x &y !!z",
        "null",
        "12",
        "Größe 👩\u200d🔧 60 °C",
    ],
)
def test_typed_text_stays_text(run, entries, text):
    assert run("add", "ban", "M5010", "--because", text, "--source", text).status == 0
    assert run(*rating(f"Zq {text}", source=text)).status == 0
    assert [(e.get("because", text), e["source"]) for e in entries()] == [(text, text)] * 2
    assert text in run("belt", "--belt", "M5010", "--wet", "--temp", "68", "--units", "us").text


def test_a_customer_does_not_learn_why(run, tmp_path):
    run("add", "ban", "M5010", "--because", "Our margin is thin.")
    run("belt", "--belt", "M5010", "--wet", "--temp", "20", "--save", tmp_path / "a.json")
    assert run("verify", tmp_path / "a.json").status == 0
    run("report", tmp_path / "a.json", "-o", tmp_path / "a.html")
    report = (tmp_path / "a.html").read_text("utf-8")
    assert "not part of our range" in report
    assert "margin is thin" not in report


def test_a_shared_file_serves_a_colleague_and_a_clash_is_not_saved(run, home, tmp_path):
    run(*SHEET, *FIGURES, *CURVES)
    shared = shutil.copytree(home / "knowledge", tmp_path / "shared")
    assert admissible(knowledge=shared) == 10800
    run("add", "remove", NAME)
    assert admissible(knowledge=shared) == 10800
    assert "Nothing is changed" in run(*SHEET, *FIGURES, "--knowledge", shared).text
    assert content(home) == {}


def test_a_file_changed_by_hand(run, home, entries):
    run(*SHEET, *FIGURES, *CURVES)
    file = home / "knowledge" / f"{NAME}.yaml"
    text = file.read_text("utf-8").replace("18000", "9000")
    file.write_text(text + "cases: []\n", "utf-8")
    assert (entries(), admissible()) == ([], 5400)
    assert f"changed in an editor: {NAME}.yaml" in run("add", "list").text
    file.write_text(text.replace("9000", "strong"), "utf-8")
    assert run("belt", "--wet", "--temp", "20").status == 2
    assert entries()[0]["strength"] == "strong"
    assert run("add", "remove", NAME, "--lang", "en").status == 0
    assert run("belt", "--wet", "--temp", "20").status == 0


@pytest.mark.parametrize("failing", [1, 2, 3])
def test_a_failed_write_leaves_the_folder_as_it_was(tmp_path, monkeypatch, failing):
    (tmp_path / "a").write_bytes(b"old")
    (tmp_path / "b").write_bytes(b"old")
    calls, sync = [], os.fsync

    def fsync(descriptor):
        calls.append(descriptor)
        if len(calls) >= failing:
            raise OSError(28, "No space left on device")
        sync(descriptor)

    monkeypatch.setattr(os, "fsync", fsync)
    for folder in (tmp_path, tmp_path / "new" / "folder"):
        with pytest.raises(expert.InputError, match="No space left"):
            files.change_files(folder, {"a": b"new", "b": None, "c": b"new", "d": b"new"})
    assert content(tmp_path) == {"a": b"old", "b": b"old"}
    assert not (tmp_path / "new").exists()


def test_the_template_is_filled_in_and_imported(run, entries, tmp_path):
    path = tmp_path / "t.xlsx"
    run("add", "template", "-o", path, "--units", "us")
    assert "no filled row" in run("add", "import", path).text
    book = openpyxl.load_workbook(path)
    sheets, ratings, bans, _ = book.worksheets
    sheets.append(["M5010", "PP", "POM", 2, "18 kN/m", "Invented", "140=0.75", "100=0.8"])
    ratings.append(["Examplex", "PP", 0.005, 104, "good", "Invented"])
    ratings["C2"].number_format = "0.0%"
    ratings.append(["EXAMPLEX", "PE", "200 ppm", 104, "poor", "Invented"])
    bans.append(["HPK", "Slow."])
    book.save(path)
    assert "may be filled in" in run("add", "template", "-o", path).text
    assert run("add", "import", path).status == 0
    assert admissible() == 10800
    rated = [(e["chemical"], e["concentration"], e["temp"]) for e in entries() if "rating" in e]
    assert rated == [("Examplex", 0.02, 40), ("Examplex", 0.5, 40)]
    assert len(entries()) == 4


def test_a_german_list_with_a_title_is_read(imported, entries):
    imported("Bänder\n\nbelt;module;rod;weight in kg/m²;strength;source\nM5010;PP;PP;8,5;18.000;x")
    assert [(e["weight"], e["strength"]) for e in entries()] == [(8.5, 18000)]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (f"{HEADS}\nM5010,PP,POM,9,18000,x\nM9,PP,POM,9,18000,x", "Row 3: belt: 'M9' is unknown"),
        (f"{HEADS}\nM5010,PP,POM,9,18000,x\nM5010,PP,POM,9,17000,x", "Row 3: an earlier row"),
        (f"{HEADS},price\nM5010,PP,POM,9,18000,x,5", "Column G ('price') is not read"),
        ("belt,module,weight,strength,source\nM5010,PP,9,18000,x", "'Rod material' is missing"),
        ("belt,module,rod,weight (mm),strength,source\nM5010,PP,PP,9,900,x", "no unit that suits"),
        ("a,b\n1,2", "Start from the template"),
    ],
)
def test_an_import_takes_all_rows_or_none(imported, home, text, told):
    outcome = imported(text)
    assert (outcome.status, home.exists()) == (2, False)
    assert told in outcome.text


def test_a_skipped_file_is_named(run, home, site):
    (home / "knowledge").mkdir(parents=True)
    (home / "knowledge" / "rules.yaml.txt").write_text("rules: []")
    outcome = run("belt", "--wet", "--temp", "20", "--json")
    assert json.loads(outcome.out)["status"] == "answered"
    assert "rules.yaml.txt: the file is not read" in " ".join(outcome.err.split())
    for path in ("/knowledge", "/knowledge/own", "/consult?_topic=belt"):
        assert "rules.yaml.txt: the file is not read" in httpx.get(site + path).text


def test_add_gives_way_to_a_topic_of_its_name(run, chutes):
    file = chutes / "own.yaml"
    file.write_text(file.read_text("utf-8").replace("topic: chute", "topic: add"), "utf-8")
    assert "Line it with rubber" in run("add", "--drop", "1", "--knowledge", chutes).text


def test_the_knowledge_pages_tag_what_is_ones_own(run, own_site):
    run(*SHEET, *FIGURES)
    for path in ("rule/chute.energy", "table/lining", "table/rod_sheet"):
        text = httpx.get(f"{own_site}/knowledge/{path}").text
        assert ">Your own<" in text
        assert "Published" not in text


def test_a_link_or_another_site_changes_nothing(run, home, site):
    run("add", "ban", "PE", "--because", "x")
    before, own = content(home), f"{site}/knowledge/own"
    assert httpx.get(f"{own}/ban?thing=PP&because=x&_anyway=1").status_code == 200
    assert httpx.get(f"{own}/remove?name=ban-pe").status_code == 200
    foreign = {"origin": "http://example.invalid"}
    assert httpx.post(f"{own}/remove", data={"name": "ban-pe"}, headers=foreign).status_code == 403
    assert httpx.post(f"{own}/remove", data={"name": "../knowledge/ban-pe"}).status_code == 404
    assert content(home) == before


def test_the_form_completes_an_entry_and_names_the_rods_that_were_lacking(run, site):
    run(*SHEET, *FIGURES)
    own = f"{site}/knowledge/own/sheet"
    form = httpx.get(own, params={"belt": "M5010 Flat Top", "module": "PP", "rod": "POM"}).text
    assert 'value="18000"' in form
    typed = {"belt": "M5010", "module": "PP", "rod": "PA", "weight": "9", "strength": "9000"}
    typed |= {"source": "x", "_lacking": "rod", "_back": "/consult?_topic=conveyor"}
    saved = httpx.post(own, data=typed, follow_redirects=True).text
    assert 'href="/consult?_topic=conveyor&amp;rod=PA"' in saved


def test_a_chemicals_page_shows_ratings_and_not_marks(site):
    text = httpx.get(f"{site}/knowledge/name/acetone").text
    assert "■" not in text
    # The row's first mark can only be that of its first column: PP at 20 °C.
    assert 'class="rating good" title="PP in acetone at 20 °C: good' in text
