"""How a survey's columns were read, with a few of their cells, for a person to check."""

from dataclasses import dataclass
from itertools import islice

from expert.core.values import Json
from expert.sheets.cells import is_empty, shown
from expert.sheets.survey import Survey

_ROWS_LOOKED_AT, _EXAMPLES = 50, 3


@dataclass
class ColumnPreview:
    # Its letter; in a questionnaire, its row.
    place: str
    header: str
    examples: list[str]
    read_as: str
    # The input that it gives, if that is one of a figure.
    figure: str
    unit: str
    warning: str


@dataclass
class Preview:
    size: int
    sheets: list[str]
    is_text: bool
    description: Json
    columns: list[ColumnPreview]


def preview(survey: Survey) -> Preview:
    rows = [survey.in_all_columns(row)[0] for row in islice(survey.rows(), _ROWS_LOOKED_AT)]
    columns = []
    for at, column in enumerate(survey.columns):
        texts = dict.fromkeys(shown(row[at])[:40] for row in rows if not is_empty(row[at]))
        columns.append(
            ColumnPreview(
                column.letter,
                column.header,
                list(texts)[:_EXAMPLES],
                survey.read_as(column),
                next((spec.name for spec in column.specs if spec.unit), ""),
                column.unit or next((spec.unit for spec in column.specs if spec.unit), ""),
                column.warning,
            )
        )
    is_text = bool(survey.reading.delimiter)
    return Preview(survey.size, survey.sheets, is_text, survey.description(), columns)
