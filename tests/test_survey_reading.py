"""Surveys as plants keep them: units, headers, cells, and rows that are no data."""

import datetime
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

DATA = Path(__file__).parent / "data"
MOTOR = {"power": 22, "speed": 1465, "machine": "screw conveyor"}
HP = 0.7456999


def inputs(outcome, name=None):
    found = [row.get("inputs", {}) for row in outcome.rows]
    return [row.get(name) for row in found] if name else found


def warnings(row):
    return " ".join(warning["text"] for warning in row["warnings"] if warning["code"] == "survey")


@pytest.fixture
def book(batch, tmp_path):
    def book(rows, change=lambda sheet: None, output="out.jsonl"):
        workbook = openpyxl.Workbook()
        for row in rows:
            workbook.active.append(row)
        change(workbook.active)
        workbook.save(tmp_path / "in.xlsx")
        return batch(None, output, name="in.xlsx")

    return book


@pytest.mark.parametrize(
    "content",
    [
        ",,[°F]\nBelt,Wet,Temperature\nB1,y,95\n",
        "Belt,Wet,Temperature\n-,(y/n),deg F\nB1,y,95\n",
        "Audit (temperatures in °F)\nBelt,Wet,Temperature\nB1,y,95\n",
        "Audit in US units\n\nBelt,Wet,Temperature\nB1,y,95\n",
        "Belt,Wet,Temperature\nB1,y,95\n\nAll readings are Fahrenheit\n",
        "Belt,Wet,Temperature,Scale\nB1,y,95,F\n",
        "Belt,Wet,Temperature\nB0,y,35\nUS plant (°F)\nB1,y,95\n",
        "Belt,Wet,Temperature\nB0,y,35\n,,°F\nB1,y,95\n",
        "Belt,Wet,Temperature\nB0,y,35\n\nBelt,T [°F],Wet\nB1,95,y\n",
        "Belt,Wet,Temperature\nB0,y,35\n\n,,°F\nBelt,Wet,Temperature\nB1,y,95\n",
        "Belt,Wet,Temperature\n1,2,3\nB1,y,95F\n",
        "Question,Answer,Unit\nWet,yes,\nOperating temperature,95,°F\n",
    ],
)
def test_a_unit_counts_wherever_it_stands(batch, content):
    outcome = batch(content)
    assert (outcome.status, set(inputs(outcome, "temp"))) == (0, {35})


@pytest.mark.parametrize(
    "pattern",
    ['General" °F"', '0.0\\ "°F"_)', "0 [$°F]", "[$°F-409] 0", '0"F";[Red]-0"F"', "0\\°\\F"],
)
def test_a_unit_in_a_number_format(book, pattern):
    def change(sheet):
        sheet["B2"].number_format = pattern

    assert inputs(book([["wet", "temp"], ["y", 95]], change), "temp") == [35]


@pytest.mark.parametrize(
    ("content", "why"),
    [
        ("Hall 1 in °C; hall 2 in °F\nBelt,Wet,Temp\nB1,y,40\n", "may be in °C or °F"),
        ("Freezers at -20 °F\nBelt,Wet,Temp\nB1,y,40\n", "may be in °F or °C"),
        ("Machine,Power (kW/hp),Speed\nmixer,40,1450\n", "names both kW and hp"),
        ("Machine,Power,Unit,Speed\nmixer,40,,1450\nmixer,40,hp,1450\n", "unit is not given"),
        ("Machine,Power (kW),Unit,Speed\nmixer,40,hp,1450\n", "says hp but the header says kW"),
        ("Wet,Temp\ny,40\ny,50 F\ny,60 F\n", "others in its column are in F"),
    ],
)
def test_a_unit_that_cannot_be_told_is_refused(batch, content, why):
    assert why in batch(content).rows[0]["error"]


def test_a_titles_unit_counts_for_each_temperature(batch):
    (row,) = inputs(batch("Temperatures in °F\nWet,Max temp,Min temp\ny,95,50\n"))
    assert (row["temp"], row["temp_min"]) == (35, 10)


def test_a_note_gives_each_column_that_it_names_its_unit(batch):
    head = "Length and rise in ft, width in inches\nLength;Width;Rise;Speed m/s;Load;Module;Wet\n"
    (row,) = inputs(batch(head + "50;20;1;0.5;25 kg/m;PP;no\n"))
    assert (row["length"], row["width"], row["rise"], row["line_load"]) == (15.24, 508, 0.3048, 25)


@pytest.mark.parametrize(
    "header",
    [
        "Item;Description;kW;RPM",
        "Item;Description;K W;RPM\n;;-;-",
        "Item;Description;Power (K W);RPM",
        "Item;Driven equipment;Rated Power;F.L. RPM",
        "Nr.;Benennung;Nennleistung;Nenndrehzahl",
        "1. Tag;2. Service;3. P [kW];4. n [1/min]",
        "EQ_NO;EQ_DESC;MTR_KW;MTR_RPM",
        "Tag;Machine;Motor data;\n;;kW;rpm",
    ],
)
def test_the_headers_of_motor_lists(batch, header):
    outcome = batch(f"{header}\nM7;Screw conveyor 3;22;1465\n")
    assert (outcome.status, inputs(outcome)) == (0, [MOTOR])


def test_two_header_rows_and_two_temperatures_count_on_the_safe_side(batch):
    stacked = "Belt,Wet,Temperature (°C),,\n,,low,high,wash-down\nB1,y,8,45,70\n"
    assert inputs(batch(stacked)) == [{"wet": True, "temp": 45, "temp_min": 8, "clean_temp": 70}]
    both = "Wet,Product temp,Room temp\ny,70,12\n"
    assert inputs(batch(both)) == [{"wet": True, "temp": 70, "temp_min": 12}]


def test_a_description_gives_the_goods_and_a_sanitiser_counts(batch):
    (row,) = batch("Description,Wet,Betriebstemperatur,Sanitiser\nHam to slicer,y,12,bleach\n").rows
    assert (row["inputs"]["goods"], row["inputs"]["cleaner"]) == ("ham", ["sodium hypochlorite"])
    assert row["recommendations"][0]["rod"] != "POM"


@pytest.mark.parametrize("header", ["Rated current", "Product width", "Power factor", "Oven temp"])
def test_a_header_with_a_foreign_word_is_not_read(batch, header):
    assert inputs(batch(f"Machine,kW,rpm,{header}\nscrew conveyor,22,1465,3\n")) == [MOTOR]


@pytest.mark.parametrize("output", ["out.jsonl", "out.csv", "out.xlsx"])
def test_a_nameplates_factor_is_carried_with_a_warning_in_every_output(batch, output):
    outcome = batch("Machine,kW,rpm,S.F.\nhammer mill,22,1465,1.25\n", output)
    if output == "out.xlsx":
        written = str(list(openpyxl.load_workbook(outcome.path).active.values))
    else:
        written = outcome.path.read_text("utf-8")
    assert "from its nameplate" in written
    assert "from its nameplate" in outcome.text
    assert "1.75" in written


@pytest.mark.parametrize(("header", "factor"), [("Service factor", 2), ("service_factor", 1.25)])
def test_the_couplings_own_factor_is_read(batch, header, factor):
    assert inputs(batch(f"kW,rpm,{header}\n22,1465,{factor}\n"), "service_factor") == [factor]


def test_a_height_is_no_rise_until_it_is_mapped(batch):
    content = "Conveyor,Length,Width,Height (mm),Speed,Load,Module,Wet\nC1,9,400,850,15,30,PP,no\n"
    outcome = batch(content)
    assert inputs(outcome, "rise") == [None]
    assert "'Height (mm)'" in warnings(outcome.rows[0])
    assert "z_angle" not in outcome.text
    assert inputs(batch(content, "out.jsonl", "--map", "Height (mm)=rise"), "rise") == [0.85]
    assert warnings(batch(content, "out.jsonl", "--map", "D=none").rows[0]) == ""


def test_a_map_overrules_the_guess_and_finds_a_header(batch):
    flags = ("--map", "T2=temp °F", "--map", "Z=wet", "--map", "Temp=clean_temp")
    (row,) = inputs(batch("Id,T2,Z,Temp\n1,95,y,60\n", "out.jsonl", *flags))
    assert row == {"wet": True, "temp": 35, "clean_temp": 60}


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("Temp", "Column=input"),
        ("Tmep=temp", "no column 'Tmep'"),
        ("Temp=tmep", "Did you mean 'temp'"),
    ],
)
def test_a_wrong_map_is_refused(batch, entry, said):
    outcome = batch("Wet,Temp\ny,20\n", "out.jsonl", "--map", entry)
    assert (outcome.status, outcome.path.exists()) == (2, False)
    assert said in outcome.text


def test_a_remark_warns_only_if_it_could_matter(batch):
    first, second = batch("Wet,Temp,Remarks\ny,20,foamed with bleach\ny,20,ask the fitter\n").rows
    assert "foamed with bleach" in warnings(first)
    assert warnings(second) == ""


@pytest.mark.parametrize(
    ("cell", "temp", "lowest"),
    [
        ("approx. 45", 45, None),
        ("35-45", 45, 35),
        ("35 °C to 45 °C", 45, 35),
        ("95…113 °F", 45, 35),
        ("max. 45", 45, None),
        ("45 °C max", 45, None),
        ("≤ 45", 45, None),
        ("-10/+45", 45, -10),
        ("-22 bis -30", -22, -30),
        ("40 +/- 5", 45, 35),
        ("45oC", 45, None),
        ("RT", 20, None),
    ],
)
def test_cells_as_people_type_them(batch, cell, temp, lowest):
    (row,) = inputs(batch(f"Wet;Temp\nn;{cell}\n"))
    assert (row["temp"], row.get("temp_min")) == (temp, lowest)


@pytest.mark.parametrize(
    ("cell", "doubt"),
    [
        ("-22-30", "may end at 30 or at -30"),
        ("> 45", "no upper limit"),
        ("(22)", "accountants"),
        ("45 (70)", "two figures"),
        ("#N/A", "the error #N/A"),
        ("02-Jan", "date"),
    ],
)
def test_a_doubtful_cell_names_its_doubt(batch, cell, doubt):
    error = batch(f"Wet;Temp\nn;{cell}\n").rows[0]["error"]
    assert error.startswith("Cell B2")
    assert doubt in error


@pytest.mark.parametrize("cell", ["#REF!", datetime.date(2026, 1, 2), "see drawing"])
def test_a_doubtful_optional_cell_is_an_alert_and_the_row_stands(book, cell):
    (row,) = book([["Machine", "kW", "rpm", "Shaft"], ["screw conveyor", 22, 1465, cell]]).rows
    (alert,) = (warning for warning in row["warnings"] if warning["level"] == "alert")
    assert (row["status"], row["inputs"]) == ("answered", MOTOR)
    assert alert["text"].startswith("Cell D2")


def test_totals_notes_and_sections_are_skipped_with_a_note(batch):
    outcome = batch(
        "Tag,Machine,kW,rpm\nSilo house\nM1,screw conveyor,22,1465\nSubtotal,,22\n"
        ",Grand total,22,\nChecked in May\n"
    )
    assert (outcome.status, inputs(outcome)) == (0, [MOTOR])
    for said in ("Row 2 is skipped as a note", "Row 4 is skipped as a total", "Row 5 ", "Row 6 "):
        assert said in outcome.text


def test_a_drive_without_its_figures_is_not_skipped(batch):
    outcome = batch("Tag,Description,kW,rpm\nM1,Screw conveyor,22,1465\nM2,Ball mill,,\n")
    assert [row["status"] for row in outcome.rows] == ["answered", "needs-input"]


def test_hidden_rows_are_pointed_out_and_empty_ones_are_not_counted(book, monkeypatch):
    def change(sheet):
        sheet.row_dimensions[3].hidden = True
        for number in range(4, 60):
            sheet.cell(number, 2).number_format = "0.0"

    monkeypatch.setattr("expert.sheets.files.MOST_ROWS", 10)
    outcome = book([["wet", "temp"], ["y", 20], ["y", 30]], change)
    assert inputs(outcome, "temp") == [20, 30]
    assert "Hidden rows are read too: row 3" in outcome.text


def test_a_questionnaire_names_its_own_cells(batch):
    outcome = batch("Enquiry\nLine,North,South,Remarks\nWet?,yes,no,\nMax temp,30,warm,guess\n")
    assert inputs(outcome, "temp") == [30, None]
    assert outcome.rows[1]["error"].startswith("Cell C4")


@pytest.mark.parametrize("name", ["motors.xls", "motors.ods"])
def test_xls_and_ods_keep_their_formats_errors_and_hidden_rows(batch, name):
    outcome = batch((DATA / name).read_bytes(), name=name)
    assert inputs(outcome, "power")[:2] == pytest.approx([25 * HP, 7.5 * HP])
    cells = outcome.rows[0]["row"]["cells"]
    assert (cells["Asset no"], cells["Begins"], cells["Slip"]) == ("000042", "08:30", "5 %")
    assert "the error #N/A" in outcome.rows[4]["error"]
    assert "Hidden rows are read too: row 6" in outcome.text


def test_a_guessed_encoding_is_named_and_can_be_overruled(batch):
    content = "Line,Wet,Temp\nPlzeň 2,y,20\n".encode("cp1250")
    assert "Windows-1252 is guessed" in batch(content).text
    outcome = batch(content, "out.jsonl", "--encoding", "cp1250")
    assert outcome.rows[0]["row"]["cells"]["Line"] == "Plzeň 2"
    assert "is guessed" not in outcome.text
    assert "is not in the encoding utf-8" in batch(content, "o.csv", "--encoding", "utf8").text
    assert "is unknown" in batch(content, "o.csv", "--encoding", "rot13").text


@pytest.mark.parametrize("note", ["HP pumps", "Printed on HP LaserJet", "Checked by: PS"])
def test_initials_in_a_note_are_no_unit(batch, note):
    outcome = batch(f"{note}\nTag,Machine,Power,Speed\n{note}\nP1,mixer,90,1480\n{note}\n")
    assert inputs(outcome, "power") == [90]


def test_a_footnote_in_metric_horsepower(batch):
    outcome = batch("Maschine;Leistung*;Drehzahl\nMischer;50;1470\n* Leistung in PS laut Schild\n")
    assert inputs(outcome, "power") == pytest.approx([50 * 0.73549875])


def test_one_stray_column_does_not_change_the_topic(batch):
    assert batch("Wet,Temp,Installed\ny,20,2019\n").rows[0]["topic"] == "belt"


def test_a_starred_note_and_a_sections_note_reach_no_further(batch):
    starred = batch("Machine,Power,Speed\nmixer,90,1480\nmixer,50*,1780\n* value in hp\n")
    assert inputs(starred, "power") == [90, None]
    sections = batch("Line,Temp,Wet\nUS plant (°F)\n2,95,no\nGerman plant\n3,80,yes\n")
    assert inputs(sections, "temp") == [35, None]
    against = batch("Tag,Machine,Power kW,Speed\nUS line (in hp)\nP1,mixer,50,1780\n")
    assert "its header says kW, against" in against.rows[0]["error"]


@pytest.mark.parametrize("header", ["Description", "Machine"])
@pytest.mark.parametrize(
    "name", ["Mixer feed crusher", "Mixer discharge auger", "Mixer (pump room)"]
)
def test_a_name_with_a_machine_in_it_need_not_be_that_machine(batch, header, name):
    (row,) = batch(f"{header},kW,rpm\n{name},30,1480\n").rows
    assert (row["inputs"]["machine"], row["values"]["load_class"]["value"]) == (name, "S")


@pytest.mark.parametrize("cell", ["10° down", "10° abwärts", "-10"])
def test_downhill_is_negative(batch, cell):
    assert inputs(batch(f"Wet;Temp;Incline\nn;20;{cell}\n"), "incline") == [-10]


def test_words_beside_a_figure_are_not_dropped(batch):
    first, second = batch("Machine,kW,rpm,Starts\nmixer,4,4-pole,\nmixer,4,960,200 per day\n").rows
    assert "cannot read '4-pole'" in first["error"]
    assert "starts" not in second["inputs"]
    assert "200 per day" in warnings(second)


@pytest.mark.parametrize(
    ("header", "cell"), [("Remarks", "rating is hp"), ("Remarks", "ATEX zone 1"), ("Ratio", "25:1")]
)
def test_what_no_input_takes_but_matters_is_warned_of(batch, header, cell):
    assert header in warnings(batch(f"Machine,kW,rpm,{header}\nmixer,4,960,{cell}\n").rows[0])


def test_a_cells_comment_is_pointed_out(book):
    def change(sheet):
        sheet["B2"].comment = Comment("In Fahrenheit", "")

    assert "are not read: B2" in book([["wet", "temp"], ["y", 20]], change).text


def test_a_bare_tag_and_a_total_feed_pump_are_rows(batch):
    outcome = batch("Tag,Machine,kW,rpm\nP2\nTotal feed pump,,15,2900\n")
    assert [row["status"] for row in outcome.rows] == ["needs-input", "needs-input"]


def test_ticks_under_yes_and_no_are_one_answer_and_stacked_forms_are_refused(batch):
    ticked = batch("Question,Yes,No,Value\nTemperature,,,60\nWet,x,,\nAbrasive,,x,\n")
    assert inputs(ticked) == [{"wet": True, "temp": 60, "abrasive": False}]
    form = "Machine,mixer\nPower,22 kW\nSpeed,1480\n\n"
    assert "several forms" in batch(form * 2, "out.csv").text


def test_two_columns_for_one_figure_must_agree_within_rounding(batch):
    outcome = batch("Machine,kW,HP,rpm\nmixer,4,5.5,960\nmixer,4,7.5,960\n")
    assert inputs(outcome, "power") == [pytest.approx(5.5 * HP), None]


def mixer(batch, header, cell, *flags):
    return batch(f"Tag;Machine;kW;rpm;{header}\nM1;mixer;45;1485;{cell}\n", "out.jsonl", *flags)


@pytest.mark.parametrize(
    ("header", "name"),
    [
        *((h, "temp") for h in ("Tumg", "Ta [°C]", "Surroundings", "Betriebstemperatur")),
        *((h, "starts") for h in ("Schalthäufigkeit", "S/h", "Cycles/h", "Schaltspiele/h")),
    ],
)
def test_headers_of_a_drives_duty(batch, header, name):
    assert inputs(mixer(batch, header, 70), name) == [70]


@pytest.mark.parametrize(
    ("header", "cell"), [("Ta", 70), ("XK", 70), ("XK", "70 °C"), ("XK", "diesel"), ("QZ", "2,5")]
)
def test_a_carried_column_whose_cells_look_like_a_duty_is_asked_about(batch, header, cell):
    outcome = mixer(batch, header, cell)
    assert f"Column E, '{header}', is not read" in outcome.text
    assert header in warnings(outcome.rows[0])
    assert "is not read" not in mixer(batch, header, cell, "--map", "E=none").text


@pytest.mark.parametrize(
    ("header", "cell"),
    [("XK", "0042"), ("XK", 2019), ("XK", "Miller"), ("Qty", 2), ("Voltage", 400), ("XK", 1)],
)
def test_a_harmless_carried_column_is_not(batch, header, cell):
    outcome = mixer(batch, header, cell)
    assert ("is not read" in outcome.text, warnings(outcome.rows[0])) == (False, "")


def test_an_equipment_type_is_the_machine_and_a_duty_type_is_none(batch):
    outcome = batch(
        "Tag,Duty,Equipment Type,kW,rpm\nM1,S1,screw conveyor,22,1465\n"
        "M2,S4 40 %,screw conveyor,22,1465\n"
    )
    assert inputs(outcome) == [MOTOR, MOTOR]
    assert warnings(outcome.rows[0]) == ""
    assert "frequent starts" in warnings(outcome.rows[1])
    assert inputs(batch("Tag,Duty,kW,rpm\nM1,S1,22,1465\n"), "machine") == [None]
    assert inputs(batch("Tag,Duty,kW,rpm\nM1,Screw conveyor standby,22,1465\n")) == [MOTOR]


def test_antriebsart_is_what_drives_a_coupling(batch):
    assert inputs(mixer(batch, "Antriebsart", "Elektromotor"), "driver") == ["electric"]


def test_produkt_is_what_a_conveyor_carries_and_flat_is_no_incline(batch):
    outcome = batch(
        "Länge;Breite;Geschwindigkeit;Last;Modul;Nass;Temperatur;Produkt;Incline\n"
        "9;400;15;30;PP;nein;20;Schinken;flat\n"
    )
    (row,) = inputs(outcome)
    assert (row["goods"], row["product_load"], row["incline"]) == ("ham", 30, 0)
    assert "Produkt = product_load" not in outcome.text
    assert warnings(outcome.rows[0]) == ""
    assert inputs(batch("Wet,Temp,Incline\nn,20,level\n"), "incline") == [0]


def test_a_correction_is_remembered_for_those_headers_until_it_is_taken_back(batch):
    assert inputs(batch("Id,Wet,T2\n1,y,95\n", "out.jsonl", "--map", "C=temp °F"), "temp") == [35]
    reordered = "T2,ID,Wet\n104,7,n\n"
    outcome = batch(reordered)
    assert inputs(outcome, "temp") == [40]
    assert "'T2', is read as temp in °F, as remembered from an earlier sheet" in outcome.text
    assert inputs(batch("Id,Wet,T2,Owner\n1,y,95,A\n"), "temp") == [None]
    assert inputs(batch(reordered, "out.jsonl", "--map", "T2=auto"), "temp") == [None]
    assert "remembered" not in batch(reordered).text


def test_headers_that_are_all_unknown_are_remembered_too(batch):
    content = "Hall 4\nQA,QB\ny,20\n"
    batch(content, "out.jsonl", "--map", "QA=wet", "--map", "QB=temp")
    assert inputs(batch(content)) == [{"wet": True, "temp": 20}]


def test_a_memory_that_fails_is_pointed_out_and_costs_no_run(batch, home):
    home.write_text("in the way")
    outcome = mixer(batch, "XK", 70, "--map", "XK=temp")
    assert (inputs(outcome, "temp"), "are not remembered" in outcome.text) == ([70], True)
    home.unlink()
    mixer(batch, "XK", 70, "--map", "XK=temp")
    next(home.rglob("*.json")).write_text("{")
    outcome = mixer(batch, "XK", 70)
    assert (outcome.status, "are damaged" in outcome.text) == (0, True)


@pytest.mark.parametrize("remark", ["ask Mr Bleech", "temperature 2"])
def test_what_the_reader_only_guesses_in_a_remark_is_no_reason_to_warn(batch, remark):
    assert warnings(batch(f"Wet,Temp,Remarks\ny,20,{remark}\n").rows[0]) == ""
