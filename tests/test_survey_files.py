"""Files as other programs write them, and files that are no survey."""

import datetime
import io
import tracemalloc
import zipfile

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from expert.sheets.survey import Survey

HEAD, MIXER = ["Tag", "Machine", "kW", "rpm"], ["M1", "mixer", 22, 1465]
MOTOR = {"power": 22, "speed": 1465, "machine": "mixer"}
STRICT = {
    "schemas.openxmlformats.org/spreadsheetml/2006/main": "purl.oclc.org/ooxml/spreadsheetml/main",
    "schemas.openxmlformats.org/officeDocument/2006/": "purl.oclc.org/ooxml/officeDocument/",
}


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def workbook(rows, change=lambda book: None, replaced=None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(content)
    with zipfile.ZipFile(content) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in (replaced or {}).items():
        assert any(old in text for text in members.values())
        members = {name: text.replace(old, new) for name, text in members.items()}
    return zipped(members)


def ods(tables):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    hiding = '<style:style style:name="h"><style:table-properties table:display="false"/>'
    content = f"<office:document-content {spaces}>{hiding}</style:style>{tables}"
    return zipped({"content.xml": content + "</office:document-content>"})


def ods_row(*texts, gap=0):
    cells = "".join(f"<table:table-cell><text:p>{t}</text:p></table:table-cell>" for t in texts)
    before = f'<table:table-cell table:number-columns-repeated="{gap}"/>' * bool(gap)
    return f"<table:table-row>{before}{cells}</table:table-row>"


@pytest.mark.parametrize(
    "replaced", [STRICT, {"<fills": "<fills><fill/></fills><fills"}, {' r="': ' x="'}]
)
def test_workbooks_of_other_programs(batch, replaced):
    rows = [[*HEAD, "Date"], [*MIXER, datetime.date(2024, 3, 1)]]
    (row,) = batch(workbook(rows, replaced=replaced), name="in.xlsx").rows
    assert (row["inputs"], row["row"]["cells"]["Date"]) == (MOTOR, "2024-03-01")


def test_an_array_formula_gives_its_value_or_else_its_text(batch):
    def change(book):
        book.active["C2"] = ArrayFormula("C2", "=MAX(20,22)")

    formula = '<f t="array" ref="C2">MAX(20,22)</f><v>22</v>'
    calculated = workbook([HEAD, MIXER], replaced={"<v>22</v>": formula})
    assert batch(calculated, name="in.xlsx").rows[0]["inputs"] == MOTOR
    (row,) = batch(workbook([HEAD, MIXER], change), name="in.xlsx").rows
    assert "Cell C2: power: " in row["error"]
    assert "=MAX(20,22)" in row["error"]


def test_a_stored_line_break_does_not_show(batch):
    rows = [["Tag", "Machine", "Power#kW", "rpm"], ["M#1 ~", *MIXER[1:]]]
    replaced = {"r#k": "r_x000D_\nk", "M#1": "M_x000D_\n1", "~": "_x005F_x000D_"}
    (row,) = batch(workbook(rows, replaced=replaced), name="in.xlsx").rows
    assert (row["inputs"], row["row"]["cells"]["Tag"]) == (MOTOR, "M\n1 _x000D_")


@pytest.mark.parametrize(
    "total",
    [
        ["Total", None, "=SUM(C2:C2)"],
        [None, "Summe", "=SUM(C2:C2)", "=AVERAGE(D2:D2)"],
        [None, None, "=SUBTOTAL(9,C2:C2)"],
        ["Total", None, "=C2+C2"],
    ],
)
def test_a_total_that_was_never_calculated_is_skipped(batch, total):
    outcome = batch(workbook([HEAD, MIXER, total]), name="in.xlsx")
    assert (outcome.status, len(outcome.rows)) == (0, 1)
    assert "Row 3 is skipped as a total" in outcome.text


def hidden_in_xlsx():
    def change(book):
        old = book.create_sheet("Old")
        old.append([*HEAD, "Temp"])
        old.append(["M9", "mixer", 4, 960, 20])
        old.sheet_state = "hidden"

    return workbook([HEAD, MIXER], change)


def hidden_in_ods():
    old = ods_row(*HEAD, "Temp") + ods_row("M9", "mixer", 4, 960, 20)
    return ods(
        f'<table:table table:name="New">{ods_row(*HEAD)}{ods_row(*MIXER)}</table:table>'
        f'<table:table table:name="Old" table:style-name="h">{old}</table:table>'
    )


@pytest.mark.parametrize(("made", "name"), [(hidden_in_xlsx, "a.xlsx"), (hidden_in_ods, "a.ods")])
def test_a_hidden_sheet_is_named_and_read_only_on_request(batch, made, name):
    outcome = batch(made(), name=name)
    assert outcome.rows[0]["inputs"] == MOTOR
    assert "Hidden sheets are not read: Old." in outcome.text
    assert batch(None, "out.jsonl", "--sheet", "Old", name=name).rows[0]["inputs"]["power"] == 4


def test_one_stray_cell_far_down_costs_no_memory(knowledge, tmp_path):
    gap = '<table:table-row table:number-rows-repeated="1000000"/>'
    rows = ods_row(*HEAD) + ods_row(*MIXER) + gap + ods_row("stray", gap=60)
    (tmp_path / "in.ods").write_bytes(ods(f'<table:table table:name="A">{rows}</table:table>'))
    Survey(knowledge, tmp_path / "in.ods")
    tracemalloc.start()
    survey = Survey(knowledge, tmp_path / "in.ods")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (survey.size, peak < 5 << 20) == (1, True)
    assert survey.description()["notes"][0].startswith("Row 1000003 is skipped")


@pytest.mark.parametrize(
    ("content", "name", "kind"),
    [
        (b"%PDF-1.7\n\x81\x8d\x90", "in.pdf", "a PDF"),
        (b"%PDF-1.4\nplain", "in.xlsx", "a PDF"),
        (b"\x89PNG\r\n\x1a\n", "in.csv", "a picture"),
        (zipped({"word/document.xml": ""}), "in.docx", "a text document"),
        (zipped({"motors.csv": ""}), "in.zip", "an archive"),
        (b"<html><table><tr><td>kW", "in.xls", "a web page"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value,
)
def test_another_kind_of_file_is_called_what_it_is(batch, content, name, kind):
    outcome = batch(content, name=name)
    assert outcome.status == 2
    assert f"{name} is {kind}" in outcome.text


@pytest.mark.parametrize(
    "content",
    [
        "Name,Department,Phone\nAnna Berg,Sales,4711\nTom Lund,Stores,4712\n",
        "Name;Gruppe;Durchwahl;Typ\nA. Berg;Einkauf;211;mobil\n",
    ],
)
def test_a_phone_list_is_no_survey(batch, content):
    outcome = batch(content)
    assert (outcome.status, outcome.path.exists()) == (2, False)
    assert "does not seem to be a survey. It is a list with the columns 'Name'" in outcome.text


def test_a_list_of_chemicals_by_name_is_one(batch):
    assert [row["topic"] for row in batch("Name,Supplier\nbleach,A\n").rows] == ["chemical"]


def test_the_header_row_can_be_chosen(batch):
    preamble = "".join(f"Export field {n},value\n" for n in range(35))
    content = preamble + "Tag,Machine,kW,rpm\nM1,mixer,22,1465\n"
    assert "--header-row" in batch(content).text
    assert batch(content, "out.jsonl", "--header-row", "36").rows[0]["inputs"] == MOTOR
    assert "names no input" in batch(content, "out.jsonl", "--header-row", "2").text
    assert "is empty" in batch(content, "out.jsonl", "--header-row", "99").text
