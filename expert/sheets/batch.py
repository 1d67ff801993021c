"""Answering a survey row by row. One bad row never stops the others."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from expert.answers.answer import Answer, error_answer
from expert.core.errors import EngineError, ExpertError, InputError, KnowledgeError
from expert.core.values import Json
from expert.loading.knowledge import Knowledge
from expert.service.consultation import answer_request
from expert.sheets.survey import Survey
from expert.view.row import row_cells
from expert.view.whole import whole_view


@dataclass
class RowResult:
    number: int
    cells: list[Any]
    answer: Answer | None = None
    error: ExpertError | None = None

    @property
    def status(self) -> str:
        return self.answer.status if self.answer else "invalid"

    def digest(self, knowledge: Knowledge, units: str = "metric") -> list[str]:
        if self.answer is None:
            return [self.status, "", "", "", str(self.error), ""]
        return row_cells(whole_view(self.answer.summary(units, advice_only=True)))

    def to_dict(self) -> Json:
        return self.answer.to_dict() if self.answer else error_answer(self.error or ExpertError())


def answer_rows(
    knowledge: Knowledge, survey: Survey, engine: str = "native"
) -> Iterator[RowResult]:
    for number, cells in survey.rows():
        result = RowResult(number, cells + [""] * (len(survey.columns) - len(cells)))
        try:
            result.answer = answer_request(knowledge, survey.request(number, cells), engine)
        except (InputError, KnowledgeError, EngineError) as error:
            result.error = error
        yield result
