"""Answering a survey's rows, in order. One bad row never stops the others."""

import os
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import msgspec

from expert import Knowledge
from expert.answers.answer import Answer, error_answer
from expert.core.errors import EngineError, ExpertError, InputError, KnowledgeError
from expert.core.files import refuse_same_file
from expert.core.values import is_number
from expert.reading.request import Entry, Request
from expert.service.desk import Desk
from expert.sheets.cells import Cell, Formatted, shown
from expert.sheets.output import record_name
from expert.sheets.plan import Plan
from expert.sheets.row_reader import RowReader
from expert.sheets.survey import Row, Survey
from expert.view.row import RowAdvice, refused_row, row_advice
from expert.voice.catalogs import ENGLISH
from expert.voice.current import speaking, tell
from expert.voice.voice import Audience, Voice

# Starting the workers takes as long as answering about this many rows.
ROWS_FOR_WORKERS = 150
_MOST_WORKERS = 8
_ROWS_AT_A_TIME, _RECORDS_AT_A_TIME = 80, 5
_FAULTS_OF_A_ROW = (InputError, KnowledgeError, EngineError)


@dataclass
class Job:
    """What is wanted of each row."""

    source: Path
    engine: str = "native"
    units: str = "metric"
    as_json: bool = False
    # A folder for each row's record, and how their names begin; by default as the source's.
    records: Path | None = None
    prefix: str = ""
    # Workers inherit no voice. JSON stays English, and may have the translated texts too.
    language: str = ENGLISH
    audience: Audience = "customer"
    translated: bool = False

    def voice(self, knowledge: Knowledge) -> Voice:
        return Desk(knowledge).voice(self.language, self.units, self.audience)


@dataclass
class RowResult:
    row: Row
    status: str
    advice: RowAdvice | None = None
    json: bytes = b""
    # These do not leave a worker.
    request: Request | None = None
    answer: Answer | None = None


class Clerk:
    def __init__(self, knowledge: Knowledge, plan: Plan, job: Job) -> None:
        self._plan, self._job = plan, job
        self._consult = Desk(knowledge, job.engine).answering_many()
        self._reader = RowReader(knowledge, plan)
        self._voice = job.voice(knowledge)
        self._also_in = self._voice if job.translated and job.language != ENGLISH else None

    def answer(self, rows: list[Row]) -> list[RowResult]:
        """Each step is taken for all rows before the next, and like rows follow each other.

        That keeps a step's code and data in the processor's caches, and saves a third of the time.
        """
        with speaking(self._voice):
            results = [self._read(row) for row in rows]
            read = [(result, result.request) for result in results if result.request]
            read.sort(key=lambda pair: _kinship(pair[1]))
            for result, request in read:
                try:
                    result.answer = self._consult(request)
                except _FAULTS_OF_A_ROW as error:
                    self._refuse(result, error)
            self._write_up([(result, result.answer) for result, _ in read if result.answer])
        return results

    def _read(self, row: Row) -> RowResult:
        result, table = RowResult(row, "invalid"), self._plan.tables[row.table]
        try:
            result.request = self._reader.request(table, row.number, row.cells)
        except _FAULTS_OF_A_ROW as error:
            self._refuse(result, error)
        return result

    def _write_up(self, answered: list[tuple[RowResult, Answer]]) -> None:
        job = self._job
        for result, answer in answered:
            result.status = answer.status
            if job.records:
                record = job.records / record_name(job.prefix or job.source.stem, result.row.number)
                refuse_same_file(record, job.source)
                answer.save(record)
        if job.as_json:
            for result, answer in answered:
                more = {"translated": answer.translated(self._also_in)} if self._also_in else {}
                result.json = self._json(result.row, answer.to_dict() | more)
        else:
            for result, digest in [(result, answer.digest()) for result, answer in answered]:
                result.advice = row_advice(digest)

    def _refuse(self, result: RowResult, error: ExpertError) -> None:
        result.request, result.advice = None, refused_row(tell(error.message))
        if self._job.as_json:
            result.json = self._json(result.row, error_answer(error, self._also_in))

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


def _kinship(request: Request) -> tuple[str, list[str]]:
    """Words count before figures, since they decide more of which rules fire."""
    inputs = sorted(request.inputs.items(), key=lambda pair: _is_figure(pair[1]))
    return request.topic, [repr(pair) for pair in inputs]


def _is_figure(entries: list[Entry]) -> bool:
    return any(is_number(entry[0]) for entry in entries)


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


def lots_of(survey: Survey, job: Job) -> Iterator[list[Row]]:
    rows, size = survey.rows(), _RECORDS_AT_A_TIME if job.as_json else _ROWS_AT_A_TIME
    return iter(lambda: list(islice(rows, size)), [])


def answer_rows(
    knowledge: Knowledge, survey: Survey, job: Job, workers: int | None = None
) -> Generator[RowResult, None, None]:
    """Without a number of `workers`, a long survey gets one for each core."""
    if workers is None:
        worth_it = survey.size >= ROWS_FOR_WORKERS and job.engine == "native" and cores() > 1
        workers = cores() * worth_it
    if workers:
        from expert.sheets.workers import answered_by_workers

        yield from answered_by_workers(knowledge, survey, job, workers)
    else:
        clerk = Clerk(knowledge, survey.plan, job)
        for lot in lots_of(survey, job):
            yield from clerk.answer(lot)
