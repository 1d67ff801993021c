"""The workbook, and runs that are long or are cut short."""

import datetime
import json
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

import expert
from expert.core.errors import EngineError
from expert.sheets.batch import Job, answer_rows
from expert.sheets.output import written
from expert.sheets.survey import Survey

EXPERT = str(Path(sys.executable).with_name("expert"))
MOTORS = """\
Tag,Machine,kW,rpm,Asset,Begins,Slip
M1,screw conveyor,22,1465,000042,08:30,5 %
M2,screw conveyor,22,1465,000043,06:00,1.10
M3,ball mill,900,100,,,
"""
posix = pytest.mark.skipif(os.name != "posix", reason="It needs signals and limits.")


def records(sheet):
    head, *rows = sheet.values
    return [dict(zip(head, row, strict=True)) for row in rows]


def test_the_advice_stands_next_to_the_tag(batch):
    sheet = openpyxl.load_workbook(batch(MOTORS, "out.xlsx").path).active
    assert [cell.value for cell in sheet[1][:3]] == ["Tag", "status", "recommendation"]
    first, second, third = records(sheet)
    # 9550 × 22 / 1465 × 1.25 = 179.3 Nm, which is rounded up, and size 38 carries 190 Nm.
    assert (first["recommendation"], first["Required torque T_KN"]) == ("HWN 38 92A", 180)
    assert (first["Asset"], first["Begins"], first["Slip"]) == ("000042", "08:30", "5 %")
    assert sheet.cell(3, list(second).index("Slip") + 1).number_format == "0.00"
    assert third["attention"].startswith("No Habix coupling fits")
    assert sheet["B2"].fill.fgColor.rgb != sheet["B4"].fill.fgColor.rgb
    assert (sheet.freeze_panes, sheet.page_setup.orientation) == ("B2", "landscape")
    assert sheet.auto_filter.ref.startswith("A1:")


def test_the_summary_and_the_totalled_parts(batch):
    book = openpyxl.load_workbook(batch(MOTORS, "out.xlsx").path)
    summary = {row[0]: row[1:] for row in book["Summary"].values}
    assert summary["Date"][1] == datetime.date.today().isoformat()
    assert expert.__version__ in summary["Made by"][1]
    assert "confirm it with the maker" in summary["Caveat"][1]
    assert (summary["answered"][0], summary["none-fits"][0]) == (2, 1)
    parts = [(row["Quantity"], row["Item"], row["For"]) for row in records(book["Parts"])]
    assert parts == [(2, "hub", "M1, M2"), (2, "hub", "M1, M2"), (2, "spider", "M1, M2")]


def test_a_workbooks_cells_come_back_with_their_formats(batch, tmp_path):
    own = [(42, "000000"), (datetime.time(8, 30), "hh:mm"), (0.05, "0 %")]
    book = openpyxl.Workbook()
    book.active.append(["Asset", "Begins", "Slip", "wet", "temp"])
    book.active.append([*(value for value, _ in own), "y", 20])
    for cell, (_, pattern) in zip(book.active[2], own, strict=False):
        cell.number_format = pattern
    book.save(tmp_path / "in.xlsx")
    sheet = openpyxl.load_workbook(batch(None, "out.xlsx", name="in.xlsx").path).active
    cells = {head.value: (c.value, c.number_format) for head, c in zip(*sheet.rows, strict=True)}
    assert [cells[head] for head in ("Asset", "Begins", "Slip")] == own
    assert "000042,08:30,5 %" in batch(None, "out.csv", name="in.xlsx").path.read_text("utf-8")


def test_an_output_that_is_open_is_found_before_the_run(batch, tmp_path):
    (tmp_path / "out.xlsx").write_text("theirs")
    (tmp_path / "~$out.xlsx").touch()
    outcome = batch(MOTORS, "out.xlsx")
    assert (outcome.status, outcome.out, outcome.path.read_text()) == (2, "", "theirs")
    assert "is open in a spreadsheet program" in outcome.text


def test_an_output_that_is_opened_meanwhile_costs_no_result(tmp_path):
    def write(scratch):
        scratch.write_text("ours")
        (tmp_path / "out.csv").write_text("theirs")
        (tmp_path / "~$out.csv").touch()

    kept = written(tmp_path / "out.csv", write)
    assert (kept.name, kept.read_text()) == ("out (2).csv", "ours")


def long_survey(folder, rows):
    lines = (f"Süd {n},y,{n / 10:.1f}\n" for n in range(rows))
    (folder / "in.csv").write_text("Line,Wet,Temp\n" + "".join(lines), "utf-8")
    return folder / "in.csv"


def test_workers_give_the_same_rows_in_the_same_order(knowledge, tmp_path):
    survey = Survey(knowledge, long_survey(tmp_path, 250))
    alone, shared = (
        [
            (r.row, r.advice)
            for r in answer_rows(knowledge, survey, Job(survey.path, units="us"), workers)
        ]
        for workers in (0, 2)
    )
    assert len(alone) == 250
    assert shared == alone


def test_a_row_gets_the_record_that_it_would_get_alone(batch):
    chance = random.Random(1)
    duties = [
        f"{wet},{chance.choice([-20, 20, 70])},{chance.choice(['poultry', 'bakery'])}\n"
        for wet in "yn" * 5
    ]
    rows = batch("wet,temp,industry\n" + "".join(duties)).rows
    alone = [expert.consult("belt", row["inputs"]).to_dict()["trace"] for row in rows]
    assert (len(rows), [row["trace"] for row in rows]) == (10, json.loads(json.dumps(alone)))


def start(folder, *flags, **options):
    command = [EXPERT, "batch", "in.csv", *flags]
    options = {"stdout": subprocess.DEVNULL} | options
    return subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, **options)


def ending(process, folder):
    error = process.communicate(timeout=120)[1].decode()
    return error.splitlines(), sorted(path.name for path in folder.iterdir())


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT"])
def test_a_signal_however_often_leaves_no_traceback_and_no_file(tmp_path, name):
    long_survey(tmp_path, 4_000)
    number = getattr(signal, name)
    process = start(
        tmp_path,
        *("-o", "out.xlsx"),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    )
    while process.poll() is None and not list(tmp_path.glob(".*/ledger")):
        time.sleep(0.02)
    # To the whole group, as a terminal does.
    while process.poll() is None:
        os.killpg(process.pid, number)
        time.sleep(0.002)
    said = ["error: Stopped on request. No unfinished file was kept."] * (name != "SIGINT")
    lines, files = ending(process, tmp_path)
    assert ([line for line in lines if line], files) == (said, ["in.csv"])
    assert process.returncode == 128 + number


@pytest.mark.parametrize("program", ["pass", "import sys; sys.stdin.buffer.read(100_000)"])
def test_a_worker_that_dies_at_its_start_ends_the_run(knowledge, tmp_path, monkeypatch, program):
    monkeypatch.setattr("expert.sheets.workers._PROGRAM", program)
    survey = Survey(knowledge, long_survey(tmp_path, 3))
    with pytest.raises(EngineError, match="A worker was stopped"):
        list(answer_rows(knowledge, survey, Job(survey.path), 2))


@posix
@pytest.mark.parametrize("closed", [(1,), (0, 1, 2)])
def test_closed_streams_cost_no_result(tmp_path, closed):
    long_survey(tmp_path, 3)
    process = start(tmp_path, "-o", "out.csv", preexec_fn=lambda: list(map(os.close, closed)))
    assert (ending(process, tmp_path), process.returncode) == (([], ["in.csv", "out.csv"]), 0)


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems refuse such a name.")
@pytest.mark.parametrize("flags", [("-o", "S\udcfcd.xlsx"), ("--json", "-o", "S\udcfcd.jsonl")])
def test_a_file_name_in_latin_1(tmp_path, flags):
    long_survey(tmp_path, 1).rename(tmp_path / "S\udcfcd.csv")
    for name, status in (("S\udcfcd.csv", 0), ("N\udcf6rd.csv", 2)):
        command = [EXPERT, "batch", name, *flags, "--save", "records"]
        ended = subprocess.run(command, cwd=tmp_path, capture_output=True)
        assert (ended.returncode, b"Traceback" in ended.stderr) == (status, False)
    assert (tmp_path / flags[-1]).exists()


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="It needs a device that is full.")
@pytest.mark.parametrize("flags", [(), ("--json",), ("-o", "out.csv")])
def test_output_to_a_full_disk_leaves_one_line(tmp_path, flags):
    long_survey(tmp_path, 3)
    with open("/dev/full", "w") as full:
        lines, _ = ending(start(tmp_path, *flags, stdout=full), tmp_path)
    assert lines == ["error: Cannot go on: No space left on device."]


def test_no_record_overwrites_another(batch, tmp_path):
    for name, power in (("in.csv", 4), ("in.tsv", 11), ("in.csv", 22)):
        content = f"Machine,kW,rpm\nmixer,{power},1465\n"
        outcome = batch(content, "out.csv", "--save", tmp_path / "records", name=name)
    assert {
        path.name: json.loads(path.read_bytes())["inputs"]["power"]
        for path in (tmp_path / "records").iterdir()
    } == {"in-row-2.json": 4, "in (2)-row-2.json": 11, "in (3)-row-2.json": 22}
    assert "in (3)-row-2.json" in outcome.text


def test_text_that_looks_like_a_workbooks_xml_stays_text(batch):
    text = "<r><t>other</t></r>"
    path = batch(f"Tag,wet,temp\n{text},y,20\n", "out.xlsx").path
    assert openpyxl.load_workbook(path).active["A2"].value == text


def test_the_workbook_is_in_us_units_and_names_no_flag(batch):
    path = batch(MOTORS + "M4,mixer,,,,,\n", "out.xlsx", "--units", "us").path
    book = openpyxl.load_workbook(path)
    # 179.3 Nm are 1586.6 lbf·in, rounded up to three digits.
    assert records(book.active)[0]["Required torque T_KN"] == 1590
    texts = str([list(sheet.values) for sheet in book])
    assert (" Nm" in texts, "--" in texts) == (False, False)


@posix
@pytest.mark.parametrize("output", ["out.xlsx", "out.csv", "out.jsonl"])
def test_a_full_disk_leaves_one_line_and_no_file(knowledge, tmp_path, output):
    import resource

    long_survey(tmp_path, 100)
    limit = (20_000, 20_000)
    process = start(
        tmp_path, "-o", output, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, limit)
    )
    (line,), files = ending(process, tmp_path)
    assert line.startswith(f"error: Cannot write {output}")
    assert files == ["in.csv"]


@posix
def test_a_closed_pipe_leaves_one_line_and_the_result(tmp_path):
    long_survey(tmp_path, 3)
    reader, writer = os.pipe()
    os.close(reader)
    process = start(
        tmp_path, "-o", "out.csv", stdout=writer, env=os.environ | {"PYTHONUNBUFFERED": "1"}
    )
    os.close(writer)
    said = ["error: The output was closed before all was printed."]
    assert ending(process, tmp_path) == (said, ["in.csv", "out.csv"])


def test_json_is_valid_under_a_windows_code_page(tmp_path):
    long_survey(tmp_path, 2)
    windows = os.environ | {"PYTHONIOENCODING": "cp1252"}
    printed = start(tmp_path, "--json", stdout=subprocess.PIPE, env=windows).communicate()[0]
    assert json.loads(printed.decode("cp1252"))["rows"][1]["row"]["cells"]["Line"] == "Süd 1"
