"""Enquiries that come as files."""

import io
import json
import zipfile
import zlib
from email.message import EmailMessage

import docx
import pytest
from docx.oxml import parse_xml
from outlook import msg
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Table

PORK = "Band für Schweinefleisch, nass, 5 °C"
PORK_INPUTS = {"wet": True, "temp": 5, "goods": "pork"}
DRIVES = [
    ["Tag", "Machine", "Power (kW)", "Speed (rpm)"],
    ["M-1", "mixer", "15", "970"],
    ["V-2", "fan", "4", "1450"],
]
DRIVES_HTML = "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in DRIVES) + "</table>"
WORD_SPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


@pytest.fixture
def ask(run, tmp_path):
    def ask(name, content):
        (tmp_path / name).write_bytes(content)
        return json.loads(run("ask", "--file", tmp_path / name, "--json").out)

    return ask


def pdf(draw, **options):
    buffer = io.BytesIO()
    canvas = Canvas(buffer, **options)
    draw(canvas)
    canvas.save()
    return buffer.getvalue()


def pdf_of(text, **options):
    return pdf(lambda canvas: canvas.drawString(72, 700, text), **options)


def word(fill):
    document, buffer = docx.Document(), io.BytesIO()
    fill(document)
    document.save(buffer)
    return buffer.getvalue()


def word_table(rows):
    def fill(document):
        table = document.add_table(len(rows), len(rows[0]))
        for row, texts in zip(table.rows, rows, strict=True):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.text = text

    return word(fill)


def mail(text, attachments=(), **options):
    message = EmailMessage()
    message["Subject"] = "Enquiry"
    message.set_content(text, **options)
    for name, content in attachments:
        if isinstance(content, EmailMessage):
            message.add_attachment(content, filename=name)
        else:
            message.add_attachment(content, "application", "octet-stream", filename=name)
    return message


def pdf_table(style):
    def draw(canvas):
        table = Table(DRIVES, colWidths=110, style=style)
        table.wrapOn(canvas, 500, 500)
        table.drawOn(canvas, 72, 600)
        canvas.drawString(72, 560, "The ambient temperature is 45 °C for both.")

    return pdf(draw)


def alerts(answer):
    return " ".join(w["text"] for w in answer["warnings"] if w["level"] == "alert")


FILES = {
    "utf8.txt": lambda: PORK.encode("utf-8-sig"),
    "utf16.txt": lambda: PORK.encode("utf-16"),
    "ansi.txt": lambda: PORK.encode("cp1252"),
    "plain.eml": lambda: mail(PORK, charset="iso-8859-15", cte="quoted-printable").as_bytes(),
    "dos.eml": lambda: mail(PORK, charset="cp850", cte="base64").as_bytes(),
    "mislabelled.eml": lambda: b"Content-Type: text/plain; charset=x\n\n" + PORK.encode(),
    "html.eml": lambda: mail(
        "<style>p {width: 90%}</style><p>Band f&uuml;r Schweinefleisch, nass,"
        "<br><s>70</s> 5&nbsp;&deg;C",
        subtype="html",
    ).as_bytes(),
    "signed.eml": lambda: mail(
        "See the attachment.\n\nBest regards\nSales", [("duty.txt", b"Pork\nWet\n5 C")]
    ).as_bytes(),
    "forwarded.eml": lambda: mail("Please see to this.", [("a.eml", mail(PORK))]).as_bytes(),
    "with-pdf.eml": lambda: mail("Anbei.", [("a.pdf", pdf_of(PORK))]).as_bytes(),
    "plain.msg": lambda: msg("Anfrage", PORK),
    "html.msg": lambda: msg("Anfrage", html=f"<p>{PORK}</p>".encode()),
    "attached.msg": lambda: msg("Anfrage", "Anbei.", attachments=[("a.txt", PORK.encode())]),
    "letter.docx": lambda: word(lambda document: document.add_paragraph(PORK)),
    "form.docx": lambda: word_table([["Product", "pork"], ["Wet", "yes"], ["Temperature", "5 °C"]]),
    "misnamed.txt": lambda: word(lambda document: document.add_paragraph(PORK)),
}


@pytest.mark.parametrize("name", FILES)
def test_each_kind_of_file_gives_the_duty(ask, name):
    answer = ask(name, FILES[name]())
    assert PORK_INPUTS.items() <= answer["inputs"].items()
    assert not alerts(answer)


TABLES = {
    "a.eml": lambda: mail(DRIVES_HTML, subtype="html").as_bytes(),
    "a.docx": lambda: word_table(DRIVES),
    "ruled.pdf": lambda: pdf_table([("GRID", (0, 0), (-1, -1), 1, "black")]),
    "unruled.pdf": lambda: pdf_table([]),
}


@pytest.mark.parametrize("name", TABLES)
def test_the_rows_of_a_table_are_positions(ask, name):
    found = [(p["name"], p["answer"]["inputs"]) for p in ask(name, TABLES[name]())["positions"]]
    assert [(tag, i["power"], i["speed"]) for tag, i in found] == [
        ("M-1", 15, 970),
        ("V-2", 4, 1450),
    ]
    assert {inputs.get("temp") for _, inputs in found} == {45 if name.endswith("pdf") else None}


def test_the_filled_fields_of_a_pdf_form_are_read_beside_their_labels(ask):
    def draw(canvas):
        form = canvas.acroForm
        canvas.drawString(72, 760, "Belt enquiry")
        canvas.drawString(72, 705, "Temperature (°F)")
        form.textfield(name="Text1", value="140", x=200, y=700, height=18)
        form.textfield(name="Text2", tooltip="Product", value="pork", x=200, y=670, height=18)
        for y, label, ticked in ((640, "wet", True), (610, "curve", False)):
            form.checkbox(name=f"Box{y}", checked=ticked, x=72, y=y, size=14)
            canvas.drawString(92, y + 3, label)

    inputs = ask("form.pdf", pdf(draw))["inputs"]
    assert (inputs["temp"], inputs["goods"], inputs["wet"]) == (60, "pork", True)
    assert not inputs.get("curve")


def test_tracked_changes_count_as_accepted(ask):
    def fill(document):
        paragraph = document.add_paragraph("Belt for wet pork at ")._p
        for change, tag, text in (("del", "delText", "5 °C"), ("ins", "t", "70 °C")):
            run = f"<w:r><w:{tag}>{text}</w:{tag}></w:r>"
            paragraph.append(parse_xml(f"<w:{change} {WORD_SPACE}>{run}</w:{change}>"))

    inputs = ask("revised.docx", word(fill))["inputs"]
    assert (inputs["temp"], inputs.get("temp_min")) == (70, None)


def scan(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 500, 800)


def swollen_docx():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("word/document.xml", bytes(101 << 20))
    return buffer.getvalue()


REFUSED = {
    "scan.pdf": (lambda: pdf(scan), "usual for a scan"),
    "locked.pdf": (lambda: pdf_of(PORK, encrypt="secret"), "locked with a password"),
    "cut.pdf": (lambda: pdf_of(PORK)[:300], "damaged"),
    "long.pdf": (lambda: pdf(lambda c: [c.showPage() for _ in range(51)]), "limit of 50 pages"),
    "swollen.pdf": (
        lambda: b"%PDF-1.4\nstream\n" + zlib.compress(bytes(101 << 20), 1) + b"endstream",
        "limit of 100 MB",
    ),
    "swollen.docx": (swollen_docx, "limit of 100 MB"),
    "cut.docx": (lambda: word_table(DRIVES)[:2000], "damaged"),
    "cut.msg": (lambda: msg("Anfrage", PORK)[:700], "damaged"),
    "empty.txt": (lambda: b"", "is empty"),
    "photo.jpg": (lambda: b"\xff\xd8\xff\xe0\0\x10JFIF", "of another kind"),
    "padded.txt": (lambda: b"belt for wet pork\0\0", "bytes that are no text"),
    "novel.txt": (lambda: b"word " * 5000, "limit of 20000 characters"),
    "locked.eml": (lambda: b"Content-Type: application/pkcs7-mime\n\nMIAG", "encrypted"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(ask, name):
    make, cause = REFUSED[name]
    error = ask(name, make())["error"]
    assert name in error
    assert cause in error


def test_attachments_that_are_not_read_are_named_and_cost_nothing_else(ask):
    deep = mail("Here", [("deep.eml", mail("dry"))])
    attached = [("drawing.dwg", b"AC1032"), ("card.vcf", b"BEGIN:VCARD")]
    answer = ask(
        "a.eml", mail(PORK, [*attached, ("b.eml", mail("FYI", [("c.eml", deep)]))]).as_bytes()
    )
    assert PORK_INPUTS.items() <= answer["inputs"].items()
    assert "drawing.dwg" in alerts(answer)
    assert "'deep.eml' is not read. It lies deeper than the limit of 3 mails" in alerts(answer)
    assert "card.vcf" not in alerts(answer)


def test_a_scanned_page_among_others_is_named(ask):
    def draw(canvas):
        canvas.drawString(72, 700, PORK)
        canvas.showPage()
        scan(canvas)

    assert "scan: page 2" in alerts(ask("a.pdf", pdf(draw)))
