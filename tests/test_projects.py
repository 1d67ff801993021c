"""Positions, shared facts, revisions, review and search, on the command line."""

import json
import shutil

import openpyxl
import pytest
from projects import (
    ENQUIRY,
    MIXER,
    OWN_KNOWLEDGE,
    answer_of,
    refused,
    rod_of,
)


def inputs_of(shown, name):
    return {entry["name"]: entry["answer"]["inputs"].get(name) for entry in shown["positions"]}


def names_in(listing):
    return [entry["name"] for entry in listing["projects"]]


def test_a_shared_fact_reaches_every_position_without_a_value_of_its_own(project, line):
    assert (line["name"], line["customer"], line["revision"]) == ("Line", "Riverside Foods", 4)
    assert (line["shared"], line["approved"]) == ({"temp": 55}, None)
    assert inputs_of(line, "temp") == {"Washer": 55, "Mixer": 20}
    own = project("set", "Line", "--position", "washer", "temp=104 °F")
    assert inputs_of(own, "temp") == {"Washer": 40, "Mixer": 20}
    assert inputs_of(project("set", "Line", "temp=30"), "temp") == {"Washer": 40, "Mixer": 20}
    for name in ("Washer", "Mixer"):
        taken_back = project("set", "Line", "--position", name, "temp=")
    assert inputs_of(taken_back, "temp") == {"Washer": 30, "Mixer": 30}
    assert answer_of(project("set", "Line", "temp="), "Washer")["missing"] == ["temp"]


def test_a_position_is_answered_as_the_same_question_is(run, line):
    alone = json.loads(run("ask", f"{MIXER}, 20 °C", "--json").out)
    kept = answer_of(line, "Mixer")
    assert kept == {key: alone[key] for key in kept}


def test_the_project_says_where_an_own_value_overrules_it(run, line):
    assert "Not for Mixer, where another value" in run("project", "show", "Line").text
    assert "No position takes it" in run("project", "set", "Line", "length=5").text


def test_what_words_only_suggest_gives_way_to_a_shared_fact(project, line):
    shown = project("add", "Line", "Table", "belt for wet pork at room temperature")
    assert inputs_of(shown, "temp")["Table"] == 55


def test_a_belts_speed_is_no_couplings(run, project):
    project("new", "P")
    project("add", "P", "Drive", "coupling, mixer, 45 kW")
    project("add", "P", "Belt", "belt pull of a conveyor in PP, 9 m long, 500 mm wide, 20 kg/m2")
    refused(run("project", "set", "P", "speed=100"), "Give its unit")
    assert inputs_of(project("set", "P", "speed=20 m/min"), "speed") == {"Drive": None, "Belt": 20}


def test_a_list_is_shared_whole_and_an_own_list_replaces_it(project, line):
    shown = project("set", "Line", "chemical=caustic soda 2 %", "chemical=citric acid")
    assert len(inputs_of(shown, "chemical")["Washer"]) == 2
    shown = project("set", "Line", "--position", "Washer", "chemical=ethanol")
    assert len(inputs_of(shown, "chemical")["Washer"]) == 1


def test_a_change_says_whose_advice_changed_from_what_to_what_and_why(run, project, line):
    assert rod_of(line) == "POM"
    said = run("project", "set", "Line", "temp=70", "--note", "Told on the phone").text
    assert "Temperature: 70 °C, was 55 °C" in said
    last = project("history", "Line")["revisions"][-1]
    (change,) = last["changes"]
    assert (last["revision"], last["note"], change["position"]) == (
        5,
        "Told on the phone",
        "Washer",
    )
    assert ("PP / POM" in change["was"], "PP / PP" in change["now"]) == (True, True)
    assert "70 °C, was 55 °C" in change["why"]
    assert "60 °C" in change["why"]
    assert "The advice stays the same" in run("project", "set", "Line", "temp=71").text


def test_revisions_are_only_added_and_only_by_a_change(run, project, line):
    for arguments in (("set", "Line", "temp=131 °F"), ("update", "Line")):
        assert "no revision was made" in run("project", *arguments).text
    assert project("remove", "Line", "Mixer")["changes"][0]["kind"] == "removed"
    assert project("show", "Line", "--revision", 4) == line
    assert [r["revision"] for r in project("history", "Line")["revisions"]] == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("new", " line "), "already a project"),
        (("new", " "), "empty"),
        (("new", "Other", "--from", "absent.eml"), "absent.eml"),
        (("add", "Line", "WASHER", MIXER), "already has a position"),
        (("add", "Line", "Two", ENQUIRY), "several jobs"),
        (("add", "Line", "None"), "QUESTION or --case"),
        (("add", "Lien", "New", MIXER), "no project 'Lien'"),
        (("set", "Line", "tmep=70"), "temp"),
        (("set", "Line", "temp=warm"), "warm"),
        (("set", "Line", "temp=60", "temp=70"), "temp"),
        (("set", "Line", "temp=70", "wet=perhaps"), "perhaps"),
        (("set", "Line", "temp"), "INPUT=VALUE"),
        (("set", "Line", "--position", "Dryer", "temp=5"), "'Washer' and 'Mixer'"),
        (("set", "Line", "--position", "Washer", "power=5"), "power"),
        (("set", "Line", "temp=70", "--note", "x" * 2001), "longer than"),
        (("show", "Line", "--revision", "5"), "Its last is 4"),
        (("show", "Line", "--revision", "0"), "Its last is 4"),
    ],
)
def test_what_is_refused_is_named_and_changes_nothing(run, line, home, arguments, said):
    before = (home / "projects.sqlite").read_bytes()
    outcome = run("project", *arguments)
    refused(outcome, said)
    assert (home / "projects.sqlite").read_bytes() == before


def test_a_position_from_a_case_file(project, line, tmp_path):
    (tmp_path / "case.yaml").write_text("topic: belt\nwet: yes\nclean_temp: 140 °F\n", "utf-8")
    shown = project("add", "Line", "Case", "--case", tmp_path / "case.yaml")
    assert answer_of(shown, "Case")["inputs"] == {"wet": True, "temp": 55, "clean_temp": 60}


def test_what_an_enquiry_says_of_all_becomes_one_fact(project, tmp_path):
    (tmp_path / "enquiry.txt").write_text(ENQUIRY, "utf-8")
    shown = project("new", "P", "--from", tmp_path / "enquiry.txt")
    assert shown["shared"] == {"clean_temp": 50}
    assert inputs_of(shown, "clean_temp") == {"Pos. 1": 50, "Pos. 2": 40, "Pos. 3": None}
    assert inputs_of(shown, "temp") == {"Pos. 1": 8, "Pos. 2": 12, "Pos. 3": None}
    shown = project("set", "P", "clean_temp=70")
    assert inputs_of(shown, "clean_temp") == {"Pos. 1": 70, "Pos. 2": 40, "Pos. 3": None}
    assert inputs_of(project("set", "P", "--position", "2", "temp=9"), "temp")["Pos. 2"] == 9


SURVEY = [
    ["Tag", "Wet", "Temp (°F)"],
    ["B1", "yes", 140],
    ["B1", "yes", 158],
    ["B3", "yes", "scalding hot"],
    ["B4", "yes", None],
    ["x" * 130, "yes", 50],
    ["x" * 130, "yes", 68],
]


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_each_row_of_a_survey_is_a_position_and_a_wrong_one_costs_no_other(
    project, tmp_path, ending
):
    path = tmp_path / f"survey.{ending}"
    if ending == "csv":
        path.write_text("\n".join(";".join(str(c or "") for c in row) for row in SURVEY), "utf-8")
    else:
        book = openpyxl.Workbook()
        for row in SURVEY:
            book.active.append(row)
        book.save(path)
    shown = project("new", "P", "--from", path)
    assert (rod_of(shown, "B1"), rod_of(shown, "B1 (2)")) == ("POM", "PP")
    assert [answer_of(shown, name)["status"] for name in ("B3", "B4")] == ["invalid", "needs-input"]
    assert [entry["answer"]["inputs"]["temp"] for entry in shown["positions"][4:]] == [10, 20]
    shown = project("set", "P", "temp=30")
    assert [answer_of(shown, name)["status"] for name in ("B3", "B4")] == ["invalid", "answered"]


def test_a_survey_too_long_for_a_project_is_refused(run, project, tmp_path):
    (tmp_path / "long.csv").write_text("wet,temp\n" + "yes,20\n" * 201)
    refused(run("project", "new", "P", "--from", tmp_path / "long.csv"), "201 rows")
    assert project("list") == {"projects": []}


@pytest.mark.parametrize("fate", ["edited", "broken", "deleted"])
def test_a_revision_opens_as_it_was_whatever_became_of_the_own_knowledge(
    run, project, line, house_rule, monkeypatch, tmp_path, fate
):
    monkeypatch.setenv("EXPERT_KNOWLEDGE", str(house_rule))
    then, rules = project("update", "Line"), house_rule / "house-rules.yaml"
    assert rod_of(then) == "PP"
    if fate == "deleted":
        shutil.rmtree(house_rule)
        monkeypatch.delenv("EXPERT_KNOWLEDGE")
    else:
        edited = rules.read_text("utf-8").replace("> 50", "> 58").replace("We fit no", "Shun")
        rules.write_text(edited if fate == "edited" else "rules: [", "utf-8")
    if fate == "broken":
        refused(run("project", "update", "Line"), "not valid YAML")
    else:
        assert rod_of(project("update", "Line")) == "POM"
    assert project("show", "Line", "--revision", 5) == then
    assert "PP modules with PP rods" in run("project", "show", "Line", "--revision", 5).text
    whole = ("project", "show", "Line", "--revision", 5, "--position", "Washer")
    assert "We fit no POM rods" in run(*whole, "--explain").text
    assert names_in(project("list", "--search", "riverside")) == ["Line"]


def test_review_finds_who_was_told_otherwise_once_a_data_sheet_is_corrected(
    run, project, line, folder, monkeypatch, home
):
    sheet = (OWN_KNOWLEDGE / "data-sheet.yaml").read_text("utf-8")
    folder((OWN_KNOWLEDGE / "sources.yaml").read_text("utf-8"), "sources.yaml")
    monkeypatch.setenv("EXPERT_KNOWLEDGE", str(folder(sheet)))
    project("new", "Hall")
    duty = "conveyor M5010 PP with POM rods, wet, 50 °C, 12 m long, 600 mm wide, 20 m/min, 40 kg/m2"
    project("add", "Hall", "Long", duty)
    assert project("review")["changed"] == []
    # 180 N/m cannot even draw the goods: 40 kg/m² × 12 m × 9.81 × a friction over 0.1.
    folder(sheet.replace("9, 18000]", "9, 180]"))
    before = (home / "projects.sqlite").read_bytes()
    (change,) = project("review")["changed"]
    assert (change["project"], change["position"]) == ("Hall", "Long")
    assert "knowledge has changed" in change["why"]
    assert "belt-strength: pass" in change["was"]
    assert "belt-strength: fail" in change["now"]
    assert "With other advice today: 1" in run("project", "review").text
    assert (home / "projects.sqlite").read_bytes() == before
    project("update", "Hall")
    assert project("review")["changed"] == []


def test_a_reworded_rule_changes_no_advice(project, line, house_rule):
    project("update", "Line", "--knowledge", house_rule)
    rules = house_rule / "house-rules.yaml"
    rules.write_text(rules.read_text("utf-8").replace("We fit no", "Never use"), "utf-8")
    assert project("review", "--knowledge", house_rule)["changed"] == []


def test_search_finds_customers_belts_and_materials_of_the_last_revision(project, line):
    project("new", "Frost", "--customer", "Müller & Söhne")
    project("add", "Frost", "Tunnel", "belt for wet fish at -20 °C")
    belt = answer_of(line, "Washer")["recommendations"][0]["belts"][0]["name"]
    assert "Line" in names_in(project("list", "--search", belt))
    for words, found in (
        ("", ["Frost", "Line"]),
        ("RIVER", ["Line"]),
        ("müller", ["Frost"]),
        ("riverside acetal", ["Line"]),
        ("riverside fish", []),
        ("hwn", ["Line"]),
        ("'; DROP TABLE projects; --", []),
    ):
        assert names_in(project("list", "--search", words)) == found, words
    project("remove", "Line", "Mixer")
    assert names_in(project("list", "--search", "hwn")) == []
    assert names_in(project("list")) == ["Line", "Frost"]


@pytest.mark.parametrize(
    "name",
    [
        "../a/b\\c",
        'O\'Neil "3"; --',
        "<b>x</b> [red]y[/] {0} %s",
        "ü" * 120,
        "\x1b[2Jx",
        "caf\udce9",
    ],
    ids=["slashes", "quotes", "markup", "long", "escape", "latin-1"],
)
def test_an_odd_name_stays_text(run, project, home, tmp_path, name):
    project("new", name, "--customer", name, "--note", name)
    shown = project("add", name, name, MIXER)
    stored = shown["name"]
    assert stored == name or not name.isprintable()
    assert shown["customer"] == shown["positions"][0]["name"] == stored
    project("set", name, "--position", name, "temp=30")
    project("approve", name, "--by", name)
    project("export", name, "-o", tmp_path / "odd.json")
    for arguments in (
        ("project", "show", name),
        ("project", "history", name),
        ("verify", tmp_path / "odd.json"),
    ):
        outcome = run(*arguments)
        assert outcome.status == 0
        assert stored.replace(" ", "") in outcome.text.replace(" ", "")
        assert "\x1b" not in outcome.out
    assert max(map(len, run("project", "list").out.splitlines())) <= 80
    assert {path.name for path in home.iterdir()} == {"projects.sqlite", "signing-key.pem"}


def test_a_name_too_long_is_refused(run):
    refused(run("project", "new", "x" * 100_000), "120 characters")
    assert len(run("project", "show", "x" * 100_000).text) < 400


def test_a_users_topic_named_project_keeps_its_command(run, chutes):
    rules = chutes / "own.yaml"
    rules.write_text(rules.read_text("utf-8").replace("topic: chute", "topic: project"), "utf-8")
    assert "Line it with steel" in run("project", "--drop", 3, "--knowledge", chutes).text
    assert run("project", "list").status == 0


def test_a_position_outlives_the_users_topic_that_it_was_asked_in(run, project, chutes, tmp_path):
    (tmp_path / "case.yaml").write_text("topic: chute\ndrop: 3\n")
    project("new", "P")
    project("add", "P", "Chute", "--case", tmp_path / "case.yaml", "--knowledge", chutes)
    assert "Line it with steel" in run("project", "show", "P").text
    assert project("review")["changed"][0]["now"] == "invalid"
    refused(run("project", "add", "P", "Mixer", MIXER), "Chute", "Nothing was changed")
    assert project("remove", "P", "Chute")["positions"] == []


def test_a_belt_becomes_a_conveyor_once_its_size_is_known(run):
    run("project", "new", "Grown")
    run("project", "add", "Grown", "A", "belt for cartons, dry, 20 °C")
    sizes = ("width=600", "length=12", "speed=20", "product_load=10")
    assert "add topic=conveyor" in run("project", "set", "Grown", "--position", "A", *sizes).text
    done = run("project", "set", "Grown", "--position", "A", "topic=conveyor", *sizes, "--json")
    answer = json.loads(done.out)["positions"][0]["answer"]
    assert (answer["topic"], answer["inputs"]["goods"]) == ("conveyor", "cartons")


def test_a_bare_figure_is_refused_where_us_units_are_shown(run):
    run("project", "new", "Bare")
    assert run("project", "set", "Bare", "clean_temp=160", "--units", "us").status == 2
    done = run("project", "set", "Bare", "clean_temp=140 F", "--units", "us", "--json")
    assert json.loads(done.out)["shared"] == {"clean_temp": 60}
