"""The workbook for a customer: the advice beside each tag, a summary, the parts and open points."""

import datetime
import errno
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from expert.core.messages import Message
from expert.core.version import VERSION
from expert.sheets.batch import RowResult
from expert.sheets.book_style import Pen, as_number
from expert.sheets.cells import Cell, Formatted, shown
from expert.sheets.labels import COLUMN_NAMES, LEVELS, STATUSES
from expert.sheets.ledger import Ledger, Total
from expert.sheets.survey import Survey
from expert.view.row import COLUMNS
from expert.voice.current import say, tell, voice
from expert.voice.said import pieces_of

CAVEAT = Message(
    "This advice rests on one edition of each maker's catalogue, on our own engineering policy "
    "where those are silent, and on the duty as stated and assumed. Read the open points, and "
    "confirm it with the maker before ordering."
)
MEANINGS = {
    "answered": Message("There is advice."),
    "none-fits": Message("Nothing in the catalogues fits, or a check fails."),
    "needs-input": Message("Something more must be known."),
    "invalid": Message("A cell could not be used."),
}
_PRINTED_WIDTH = 190
_ROWS_FOR_WIDTHS = 200
_MOST_LINES = 1_000_000


def write_book(path: Path, survey: Survey, results: Iterable[RowResult]) -> None:
    with tempfile.TemporaryDirectory(prefix=".", dir=path.parent) as folder:
        try:
            with closing(Ledger(Path(folder, "ledger"))) as ledger, path.open("wb") as file:
                for result in results:
                    ledger.add(result, survey.tag_of(result.row))
                _write_sheets(file, folder, survey, ledger)
        except (sqlite3.OperationalError, FileCreateError) as error:
            raise OSError(errno.EIO, getattr(error.args[0], "strerror", str(error))) from None


def _write_sheets(file: Any, folder: str, survey: Survey, ledger: Ledger) -> None:
    options = {"constant_memory": True, "nan_inf_to_errors": True, "remove_timezone": True}
    pen = Pen(xlsxwriter.Workbook(file, options | {"tmpdir": folder}))
    pen.book.set_properties({"title": say("Advice on {name}", name=survey.name)})
    # The advice comes first, with its header in row 1, which is where programs look for it.
    _AdviceSheet(pen, survey, ledger).write()
    _write_summary(pen, survey, ledger)
    parts = [
        say("Quantity"),
        say("Item"),
        say("Description"),
        say("For"),
        say("Unit"),
        say("Spares"),
    ]
    _write_totals(pen, say("Parts"), parts, ledger.parts(), say("No row has a parts list."))
    points = [say("No."), say("Level"), say("Open point"), say("For")]
    _write_totals(pen, say("Open points"), points, ledger.points(), say("There are none."))
    pen.book.close()


class _AdviceSheet:
    """The tag, our short columns, the customer's other columns, and then the full texts."""

    def __init__(self, pen: Pen, survey: Survey, ledger: Ledger) -> None:
        self._pen, self._survey, self._ledger = pen, survey, ledger
        self._others = [at for at in range(len(survey.columns)) if at != survey.tag]
        self._attention = [say("attention")] * ledger.needs_attention

    def write(self) -> None:
        survey, own = self._survey, self._survey.own_header
        names = [tell(COLUMN_NAMES[name]) for name in COLUMNS]
        short = [*names[:2], *self._attention, *self._ledger.details, say("open points")]
        headers = [
            (say("row") if survey.tag is None else survey.headers[survey.tag], "theirs"),
            *((own(name), "ours") for name in short),
            *((survey.headers[at], "theirs") for at in self._others),
            *((own(name), "ours") for name in names[2:]),
        ]
        rows = map(self._cells, self._ledger.results())
        first = list(islice(rows, _ROWS_FOR_WIDTHS))
        widths = [
            _width(header, [row[at] for row in first]) for at, (header, _) in enumerate(headers)
        ]
        sheet = self._pen.sheet(say("Advice"), widths)
        self._pen.head(sheet, headers, frozen_columns=1)
        for number, row in enumerate(chain(first, rows), 1):
            self._pen.row(sheet, number, row)
        sheet.autofilter(0, 0, survey.size, len(headers) - 1)
        printed = len(short) + 1
        while (
            printed <= len(short) + len(self._others)
            and sum(widths[: printed + 1]) < _PRINTED_WIDTH
        ):
            printed += 1
        sheet.print_area(0, 0, survey.size, printed - 1)

    def _cells(self, entry: tuple[RowResult, list[int]]) -> list[tuple[Cell, str]]:
        (result, points), survey = entry, self._survey
        cells, beyond = survey.in_all_columns(result.row)
        if survey.reading.delimiter:
            cells = [as_number(cell, survey.plan.mark) for cell in cells]
        advice = result.advice
        assert advice
        return [
            (result.row.number if survey.tag is None else cells[survey.tag], "tag"),
            (tell(STATUSES[result.status]), result.status),
            (advice.choice or advice.cells[1], "strong"),
            *((advice.attention, "attention") for _ in self._attention),
            *(_detail(advice.details.get(label, "")) for label in self._ledger.details),
            (", ".join(map(str, points)), "text"),
            *((cells[at], "cell") for at in self._others),
            *((cell, "cell") for cell in (*advice.cells[2:], *beyond)),
        ]


def _detail(text: str) -> tuple[Cell, str]:
    """A figure is a number that shows its unit, so that it can be sorted."""
    if [piece.role for piece in pieces_of(text)] != ["figure"]:
        return text, "text"
    # The digits are the voice's, which has rounded them to the safe side.
    digits = text.partition(" ")[0].rstrip("°")
    unit = text[len(digits) :].replace('"', "″")
    number = float(digits.replace(voice().decimal_mark, "."))
    return Formatted(number, f'General"{unit}"' if unit else "General"), "figure"


def _width(header: str, cells: list[tuple[Cell, str]]) -> float:
    """Room for the longest cell, or for the header on three lines beside its filter button."""
    longest = max((len(shown(cell)) for cell, _ in cells), default=0)
    most = {"attention": 44, "strong": 34, "text": 18}.get(cells[0][1] if cells else "", 40)
    words = max(map(len, header.split()), default=0)
    return max(min(longest + 2, most), min(max(words, len(header) / 3) + 3, 30))


def _write_summary(pen: Pen, survey: Survey, ledger: Ledger) -> None:
    sheet, found = pen.sheet(say("Summary"), [26, 9, 70], landscape=False), survey.description()
    lines: list[list[tuple[Cell, str]]] = [[(say("Survey advice"), "title")], []]

    def entry(label: str, text: str) -> None:
        lines.append([(label, "strong"), ("", "cell"), (text, "text")])

    def heading(text: str) -> None:
        lines.extend([[], [(text, "heading")]])

    for title in survey.titles[:1]:
        entry(say("Title"), title)
    sheet_read = f", {tell(found['file'])}" if survey.reading.sheet else ""
    entry(say("Survey"), survey.name + sheet_read)
    entry(say("Date"), datetime.date.today().isoformat())
    entry(say("Made by"), f"conveyor-expert {VERSION}")
    entry(say("Caveat"), tell(CAVEAT))
    heading(say("Rows"))
    lines += [
        [
            (tell(STATUSES[status]), status),
            (ledger.statuses[status], "count"),
            (tell(meaning), "text"),
        ]
        for status, meaning in MEANINGS.items()
    ]
    lines.append([(say("in all"), "strong"), (survey.size, "count"), ("", "text")])
    heading(say("How it was read"))
    for header, name in found["read"].items():
        entry(header, tell(name))
    if found["carried"]:
        entry(say("Carried through"), ", ".join(found["carried"]))
    for label, texts in ((say("Check"), found["doubts"]), (say("Note"), found["notes"])):
        for text in texts:
            entry(label, tell(text))
    for number, cells in enumerate(lines):
        pen.row(sheet, number, cells)


def _write_totals(
    pen: Pen, name: str, headers: Sequence[str], totals: Iterator[Total], if_none: str
) -> None:
    sheet, last = pen.sheet(name, [12, 14, 90, 30, 8, 10]), 0
    pen.head(sheet, [(header, "ours") for header in headers])
    for last, total in enumerate(islice(totals, _MOST_LINES), 1):
        kind = tell(LEVELS[total.kind]) if total.kind in LEVELS else total.kind
        cells = [(total.number, "count"), (kind, total.kind), (total.text, "text")]
        further = [(cell, "cell") for cell in total.further]
        pen.row(sheet, last, [*cells, (total.tags, "text"), *further])
    if last:
        sheet.autofilter(0, 0, last, len(headers) - 1)
    else:
        pen.row(sheet, 1, [("", "cell"), ("", "cell"), (if_none, "text"), ("", "cell")])
