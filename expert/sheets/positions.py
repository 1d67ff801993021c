"""A survey's rows as the positions of a project."""

from collections.abc import Iterator
from pathlib import Path

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.projects.draft import MOST_POSITIONS
from expert.projects.intake import Intake, from_enquiry, from_rows
from expert.reading.request import Request
from expert.service.desk import Desk

_SURVEY_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def intake_from(desk: Desk, name: str, content: bytes) -> Intake:
    """An enquiry or a survey, by the file's ending."""
    if Path(name).suffix.lower() not in _SURVEY_ENDINGS:
        return from_enquiry(desk, desk.read_file(content, name))
    return from_rows(desk, _rows(desk, name, content))


def _rows(desk: Desk, name: str, content: bytes) -> Iterator[tuple[str, Request | InputError]]:
    # Imported late: an enquiry needs no reader of sheets.
    from expert.sheets.corrections import ColumnMemory
    from expert.sheets.row_reader import RowReader
    from expert.sheets.survey import Survey

    survey = Survey(desk.knowledge, Path(name), content=content, memory=ColumnMemory())
    if survey.size > MOST_POSITIONS:
        raise InputError(
            Message(
                "{file} has {n} rows, and a project holds {most} positions at most. Split it.",
                file=name,
                n=survey.size,
                most=MOST_POSITIONS,
            ),
            "too-long",
        )
    reader = RowReader(desk.knowledge, survey.plan)
    # A column's doubt is told by each row that fills it; these are about the file as a whole.
    of_columns = {column.warning for table in survey.tables for column in table.columns}
    doubts = {text: "caution" for text in survey.doubts() if text not in of_columns}
    for row in survey.rows():
        try:
            request = reader.request(survey.plan.tables[row.table], row.number, row.cells)
        except InputError as error:
            yield survey.tag_of(row), error
        else:
            request.skipped |= doubts
            yield survey.tag_of(row), request
