"""How a survey's columns were read, with a few of their cells, for a person to check."""

from dataclasses import dataclass

from expert.core.values import Json
from expert.sheets.columns import Column, Table
from expert.sheets.survey import Survey

_EXAMPLES = 3


@dataclass
class ColumnPreview:
    column: Column
    examples: list[str]
    read_as: str
    doubts: list[str]
    # The input that it gives, if that is one of a figure, and the unit of its bare figures.
    figure: str
    unit: str


@dataclass
class TablePreview:
    row: int
    columns: list[ColumnPreview]


@dataclass
class Preview:
    size: int
    description: Json
    # Tables with the same headers are shown, and corrected, as one.
    tables: list[TablePreview]
    # Those that are not shown beside a column.
    doubts: list[str]


def preview(survey: Survey) -> Preview:
    tables: dict[str, Table] = {}
    for table in survey.tables:
        tables.setdefault(table.columns[0].place.table, table)
    shown = [
        TablePreview(table.row, [_column(survey, table, at) for at in range(len(table.columns))])
        for table in tables.values()
    ]
    beside = {
        text
        for table in tables.values()
        for column in table.columns
        for text in survey.said_of(column)
    }
    doubts = [text for text in survey.doubts() if text not in beside]
    return Preview(survey.size, survey.description(), shown, doubts)


def _column(survey: Survey, table: Table, at: int) -> ColumnPreview:
    column = table.columns[at]
    figure = next((spec for spec in column.specs[:1] if spec.unit), None)
    return ColumnPreview(
        column,
        list(dict.fromkeys(text[:40] for text in table.examples[at]))[:_EXAMPLES],
        survey.read_as(column),
        list(survey.said_of(column)),
        figure.name if figure else "",
        column.unit or (figure.unit if figure else ""),
    )
