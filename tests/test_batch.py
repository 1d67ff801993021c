import csv
import json
import zipfile

import openpyxl
import pytest

from expert.sheets import files

CLEAN = """\
line,topic,industry,wet,temp,power,speed,machine
Süd 1,belt,poultry,yes,62.5,,,
Süd 2,belt,tyre,no,-30,,,
Süd 3,coupling,,,50,45,1485,mixer
"""
GERMAN = """\
Aufnahme Werk 2;;;
;;;;;;;
Linie;THEMA;Branche;Nass;Temperatur [°C];Leistung (kW);Drehzahl;Arbeitsmaschine
Süd 1;Band;Geflügel;JA;62,5;;;

Süd 2;Band;Reifen;nein;-30;;;
Süd 3;Kupplung;;;50;45;1.485;Mischer
"""
ADVICE = [("PP / PP", 62.5), ("POM / PA", -30), ("HWN 65 92A", 50)]
FORMS = {
    "clean": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "german cp1252": GERMAN.replace("\n", "\r\n").encode("cp1252"),
    "stray byte": GERMAN.encode().replace(b"Werk", b"W\xe4rk"),
    "old mac lines": CLEAN.replace("\n", "\r").encode(),
    "sep line": f"sep=,\n{CLEAN}".encode(),
    "fahrenheit": CLEAN.replace("temp", "Temp (°F)")
    .replace("62.5", "144.5")
    .replace("-30", "-22")
    .replace(",50,", ",122,")
    .encode(),
    "units row": CLEAN.replace("machine\n", "machine\n,,,,K,kW,rpm,\n")
    .replace("62.5", "335.65")
    .replace("-30", "243.15")
    .replace(",50,", ",323.15,")
    .encode(),
    "dry column": CLEAN.replace("wet", "Dry")
    .replace("yes", "FALSE")
    .replace(",no,", ",x,")
    .encode(),
    "no topic column": CLEAN.replace("topic", "kind of drive").encode(),
}


def advice(outcome):
    return [(row["recommendations"][0]["name"], row["inputs"]["temp"]) for row in outcome.rows]


@pytest.mark.parametrize("form", FORMS)
def test_files_as_people_save_them_give_the_same_advice(batch, form):
    outcome = batch(FORMS[form])
    assert (outcome.status, advice(outcome)) == (0, ADVICE)
    assert "Süd 1" in outcome.rows[0]["row"]["cells"].values()


def test_a_workbook_with_a_cover_sheet_and_a_percent_cell(batch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover page"])
    sheet = book.create_sheet("Survey")
    sheet.append(["chemical", "concentration", "material", "temp"])
    sheet.append(["bleach", 0.05, "PP", 20])
    sheet["B2"].number_format = "0%"
    book.save(tmp_path / "in.xlsx")
    outcome = batch(None, "out.jsonl", "--topic", "chemical", name="in.xlsx")
    assert outcome.rows[0]["inputs"]["concentration"] == 5
    assert "Other sheets are not read" in outcome.text


def test_a_bad_row_gets_its_own_error_and_the_others_go_on(batch):
    outcome = batch(
        "topic,wet,temp\nbelt,yes,hot\nbelt,yes,115\nbelt,yes,62,5\nbelt,,20\nbelt,yes,20\n"
    )
    assert outcome.status == 2
    assert [row["status"] for row in outcome.rows] == [
        "invalid",
        "none-fits",
        "invalid",
        "needs-input",
        "answered",
    ]
    assert outcome.rows[0]["error"].startswith("Cell C2: temp")


def test_an_ambiguous_number_names_its_cell(batch):
    error = batch("power;speed;machine\n1,500;1450;mixer\n").rows[0]["error"]
    assert "Cell A2" in error
    assert "1500 or 1.5" in error


def test_questions_in_words_and_a_record_for_each_row(batch, run, tmp_path):
    outcome = batch(
        "Frage\nwet poultry 60 C\npins walk out\n", "out.jsonl", "--save", tmp_path / "records"
    )
    assert [row["topic"] for row in outcome.rows] == ["belt", "diagnose"]
    assert run("verify", tmp_path / "records" / "in-row-3.json").status == 0


def test_columns_are_accounted_for(batch):
    text = batch("owner,wet,temp,chemicl\nA,yes,20,bleach\n", "out.csv").text
    assert "Read wet · temp Carried owner · chemicl" in text
    assert "'chemicl', is not read. Did you mean 'chemical'?" in text


RISKY = "=head,wet,temp,offset\n=1+1,yes,-30,-2.5\n@SUM(A1),yes,20,+cmd\n"


def test_text_stays_text_in_csv(batch):
    rows = list(csv.reader(batch(RISKY, "out.csv").path.read_text("utf-8-sig").splitlines()))
    assert rows[0][:9] == [
        "'=head",
        "wet",
        "temp",
        "offset",
        "status",
        "recommendation",
        "key figures",
        "warnings",
        "reason",
    ]
    assert [row[:4] for row in rows[1:]] == [
        ["'=1+1", "yes", "-30", "-2.5"],
        ["'@SUM(A1)", "yes", "20", "'+cmd"],
    ]


def test_text_stays_text_in_xlsx(batch):
    sheet = openpyxl.load_workbook(batch(RISKY, "out.xlsx").path).active
    cells = {head.value: (c.value, c.data_type) for head, c in zip(sheet[1], sheet[2], strict=True)}
    assert [cells[head] for head in ("=head", "wet", "temp", "offset")] == [
        ("=1+1", "s"),
        ("yes", "s"),
        (-30, "n"),
        (-2.5, "n"),
    ]


def test_the_input_is_never_overwritten(batch):
    outcome = batch(CLEAN, "in.csv")
    assert (outcome.status, outcome.path.read_text("utf-8")) == (2, CLEAN)


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (b"", "in.csv", "no header row"),
        (b"wet,temp\n", "in.csv", "no rows"),
        (b'wet,temp,load\n"yes,20\nno,30\n', "in.csv", "line 2: a quotation mark is never closed"),
        (bytes(range(128)), "in.csv", "no text file"),
        (b"PK\x03\x04 broken", "in.xlsx", "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0", "in.xls", "old or encrypted"),
        (b"wet,temp\n" + b"y,1\n" * 11, "in.csv", "limit of 10 rows"),
    ],
)
def test_a_file_that_cannot_be_used_leaves_no_output(batch, monkeypatch, content, name, cause):
    monkeypatch.setattr(files, "MOST_ROWS", 10)
    outcome = batch(content, name=name)
    assert (outcome.status, outcome.path.exists()) == (2, False)
    assert cause in outcome.text


def test_a_workbook_that_unpacks_too_far_is_refused(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MOST_UNPACKED_BYTES", 1 << 20)
    with zipfile.ZipFile(tmp_path / "in.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * (2 << 20))
    assert "unpacks to over the limit" in batch(None, name="in.xlsx").text


def test_json_on_standard_output_is_one_object(run, tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN, "utf-8")
    assert len(json.loads(run("batch", tmp_path / "in.csv", "--json").out)["rows"]) == 3


def test_a_workbook_is_read_as_it_is_shown(batch, tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["wet", "temp", "chemical"], ["y", 86, "bleach"], ["y", 20], ["y", "=10+10"]):
        sheet.append(row)
    sheet["B2"].number_format = '0" °F"'
    sheet.merge_cells("C2:C3")
    book.save(tmp_path / "in.xlsx")
    first, second, third = batch(None, name="in.xlsx").rows
    assert first["inputs"]["temp"] == 30
    assert second["inputs"]["chemical"] == ["sodium hypochlorite"]
    assert "Cell B4: temp: cannot read '=10+10'" in third["error"]


def test_a_concentration_column_belongs_to_the_chemical(batch):
    content = "Wet,Max temp,Concentration (%),Chemical\ny,20,96,sulfuric acid\ny,20,5,bleach; lye\n"
    first, second = batch(content, "out.jsonl", "--topic", "belt").rows
    assert first["inputs"]["chemical"] == ["sulphuric acid 96 %"]
    assert "Cell C3: it is not clear whose" in second["error"]


def test_a_title_block_and_a_name_column_do_not_mislead(batch):
    outcome = batch("Customer,ACME\nProcess,cutting\n\nName,wet,temp\nLine 1,y,40\n")
    assert [(row["topic"], row["status"]) for row in outcome.rows] == [("belt", "answered")]


def test_a_repeated_header_is_skipped_and_a_different_one_opens_a_table(batch):
    table = "topic,power,speed,machine\ncoupling,30,1485,mixer\n"
    assert len(batch(table + table).rows) == 2
    first, second = batch(table + table.replace("power", "torque")).rows
    assert (first["inputs"]["power"], second["inputs"]["torque"]) == (30, 30)
