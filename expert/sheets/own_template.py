"""The empty spreadsheet for importing data sheets, ratings and bans."""

from __future__ import annotations

import csv
import io
from typing import TYPE_CHECKING, Any

from expert.sheets.book_style import Pen
from expert.sheets.own_entries import MOST_ROWS
from expert.voice.current import say, tell, voice

if TYPE_CHECKING:
    from expert.service.own.kinds import Field
    from expert.service.own.shelf import Shelf

_WIDE, _NARROW = 28, 15
_LONGEST_NAME = 31


def _head(shelf: Shelf, field: Field) -> str:
    unit = shelf.unit_of(field)
    return tell(field.label) + " *" * field.required + f" [{unit}]" * bool(unit)


def csv_template(shelf: Shelf, kind: str) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if voice().decimal_mark == "," else ",")
    writer.writerow(_head(shelf, field) for field in shelf.kinds[kind].fields)
    return text.getvalue().encode("utf-8-sig")


def xlsx_template(shelf: Shelf) -> bytes:
    """It has no example row, which would be imported with the others."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        pen, as_text = Pen(book), book.add_format({"num_format": "@"})
        for kind in shelf.kinds.values():
            widths: list[float] = [
                _WIDE if f.unit is None or f.along else _NARROW for f in kind.fields
            ]
            sheet = pen.sheet(tell(kind.plural).replace("'", "’")[:_LONGEST_NAME], widths)
            sheet.hide_gridlines(0)
            heads = [(_head(shelf, f), "ours" if f.required else "theirs") for f in kind.fields]
            pen.head(sheet, heads)
            for at, field in enumerate(kind.fields):
                if field.along:
                    sheet.set_column(at, at, _WIDE, as_text)
                if help := _help(shelf, field):
                    sheet.data_validation(1, at, MOST_ROWS, at, help)
        notes = pen.sheet(say("How to fill it in"), [100])
        for row, text in enumerate(_notes()):
            pen.row(notes, row, [(text, "text")])
    return content.getvalue()


def _help(shelf: Shelf, field: Field) -> dict[str, Any]:
    if field.along:
        return {"validate": "any", "input_message": str(_points())}
    choices = [str(tell(choice)) for choice in shelf.choices(field)]
    # A spreadsheet holds a list of 255 characters at most.
    fits = choices and len(",".join(choices)) <= 255
    return {"validate": "list", "source": choices, "show_error": False} if fits else {}


def _points() -> str:
    return say("Write each point as limit=factor, and part them with semicolons: 40=0.9; 60=0.75")


def _notes() -> list[str]:
    return [
        say(
            "Fill in a row for each entry: for a data sheet, one for each module and rod material."
        ),
        say("A column with * must be filled in. The others may stay empty."),
        say("A bare figure is in the unit of its column's head. A figure may carry another unit."),
        _points(),
        say("Each factor holds up to its limit. Nothing is interpolated."),
    ]
