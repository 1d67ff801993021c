"""Answering a survey's rows, in order. One bad row never stops the others."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from expert import Knowledge
from expert.answers.answer import Answer, error_answer
from expert.core.errors import EngineError, ExpertError, InputError, KnowledgeError
from expert.core.files import refuse_same_file
from expert.core.values import is_number
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.sheets.cells import Cell, Formatted, shown
from expert.sheets.plan import Plan
from expert.sheets.row_reader import RowReader
from expert.sheets.survey import Row, Survey
from expert.view.row import RowAdvice, refused_row, row_advice

# Starting the workers takes as long as answering about this many rows.
ROWS_FOR_WORKERS = 150
_MOST_WORKERS = 8


@dataclass
class Job:
    """What is wanted of each row."""

    source: Path
    engine: str = "native"
    units: str = "metric"
    as_json: bool = False
    # A folder for each row's record.
    records: Path | None = None


@dataclass
class RowResult:
    row: Row
    status: str
    advice: RowAdvice | None = None
    json: bytes = b""
    # By label, those of the advice's details that are a number and a unit.
    figures: dict[str, tuple[float, str]] = field(default_factory=dict)
    # These do not leave a worker.
    request: Request | None = None
    answer: Answer | None = None


class Clerk:
    def __init__(self, knowledge: Knowledge, plan: Plan, job: Job) -> None:
        self._knowledge, self._plan, self._job = knowledge, plan, job
        self._reader = RowReader(knowledge, plan)

    def answer(self, row: Row) -> RowResult:
        job = self._job
        try:
            request = self._reader.request(self._plan.tables[row.table], row.number, row.cells)
            answer = Desk(self._knowledge, job.engine).answer(request)
        except (InputError, KnowledgeError, EngineError) as error:
            return self._refused(row, error)
        if job.records:
            record = job.records / f"{job.source.stem}-row-{row.number}.json"
            refuse_same_file(record, job.source)
            answer.save(record)
        result = RowResult(row, answer.status, request=request, answer=answer)
        if job.as_json:
            result.json = self._json(row, answer.to_dict())
        else:
            summary = answer.summary(job.units, advice_only=True, remarks=False)
            result.advice = row_advice(summary)
            result.figures = {
                value["label"]: (value["value"], value["unit"])
                for value in summary["values"].values()
                if is_number(value["value"])
            }
        return result

    def _refused(self, row: Row, error: ExpertError) -> RowResult:
        json = self._json(row, error_answer(error)) if self._job.as_json else b""
        return RowResult(row, "invalid", refused_row(str(error)), json)

    def _json(self, row: Row, answer: dict[str, object]) -> bytes:
        columns = self._plan.tables[row.table].columns
        cells = zip(columns, [*row.cells, *[""] * len(columns)], strict=False)
        own: dict[str, object] = {}
        for column, cell in cells:
            again = f" ({column.letter})" * (column.header in own)
            own[column.header + again] = _json_cell(cell)
        return msgspec.json.encode(
            {**answer, "row": {"number": row.number, "cells": own}}, enc_hook=str
        )


def _json_cell(cell: Cell) -> object:
    """A number stays one unless its format adds to it."""
    value = cell.value if isinstance(cell, Formatted) else cell
    text = shown(cell)
    try:
        bare = is_number(value) and float(text) == value and not text.startswith("00")
    except ValueError:
        bare = False
    return value if bare or isinstance(value, bool) else text


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_WORKERS)


def answer_rows(
    knowledge: Knowledge, survey: Survey, job: Job, workers: int | None = None
) -> Iterator[RowResult]:
    """Without a number of `workers`, a long survey gets one for each core."""
    if workers is None:
        worth_it = survey.size >= ROWS_FOR_WORKERS and job.engine == "native" and cores() > 1
        workers = cores() * worth_it
    if workers:
        from expert.sheets.workers import answered_by_workers

        yield from answered_by_workers(knowledge, survey, job, workers)
    else:
        yield from map(Clerk(knowledge, survey.plan, job).answer, survey.rows())
