"""Rows answered by other processes. Few are under way at a time, so memory stays flat."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from dataclasses import replace
from itertools import islice

from msgspec import msgpack

from expert import Knowledge
from expert.core.compiled import Compiled
from expert.core.errors import EngineError
from expert.core.messages import Message
from expert.sheets.batch import Clerk, Job, RowResult
from expert.sheets.plan import Plan
from expert.sheets.survey import Row, Survey

_ROWS_AT_A_TIME, _RECORDS_AT_A_TIME = 40, 5
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_NICENESS = 5
_clerk: Clerk


def _start(compiled: bytes, plan: Plan, job: Job) -> None:
    global _clerk
    # The parent ends the run. If it is killed outright, nobody else would.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _clerk = Clerk(Knowledge(msgpack.decode(compiled, type=Compiled)), plan, job)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _answer(rows: list[Row]) -> list[RowResult]:
    return [replace(_clerk.answer(row), request=None, answer=None) for row in rows]


def answered_by_workers(
    knowledge: Knowledge, survey: Survey, job: Job, workers: int
) -> Iterator[RowResult]:
    rows, size = survey.rows(), _RECORDS_AT_A_TIME if job.as_json else _ROWS_AT_A_TIME
    # Forking is not safe beside threads, and Windows has none.
    pool = ProcessPoolExecutor(
        workers,
        multiprocessing.get_context("spawn"),
        _start,
        (msgpack.encode(knowledge.compiled), survey.plan, job),
    )
    under_way = deque[Future[list[RowResult]]]()
    try:
        while some := list(islice(rows, size)):
            under_way.append(pool.submit(_answer, some))
            if len(under_way) > 2 * workers:
                yield from under_way.popleft().result()
        while under_way:
            yield from under_way.popleft().result()
    except BrokenExecutor:
        raise EngineError(
            Message("A worker was stopped, perhaps for lack of memory. Try again.")
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)
