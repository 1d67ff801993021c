"""Rows answered by other processes. Each has one lot at a time, so memory stays flat.

They are plain subprocesses: a pool of `multiprocessing` waits for ever for a worker that dies
before it has read its knowledge, and again at exit if its own shutdown is interrupted.
"""

import gc
import os
import pickle
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import IO, Any, cast

from msgspec import msgpack

from expert import Knowledge
from expert.core.compiled import Compiled
from expert.core.errors import EngineError, ExpertError
from expert.core.messages import Message
from expert.sheets.batch import Clerk, Job, RowResult, lots_of
from expert.sheets.survey import Survey

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_NICENESS = 5
_SECONDS_TO_END = 5
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_LOST = Message("A worker was stopped, perhaps for lack of memory. Try again.")


def _send(stream: IO[bytes], content: object) -> None:
    stream.write(pickle.dumps(content))
    stream.flush()


def serve() -> None:
    """A worker's life. It ends when its parent does, however that ends."""
    # Unwinding clears away a record that is half written.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        compiled, plan, job = pickle.load(sys.stdin.buffer)
        clerk = Clerk(Knowledge(msgpack.decode(compiled, type=Compiled)), plan, job)
        while True:
            rows, reply = pickle.load(sys.stdin.buffer), object()
            try:
                reply = [replace(done, request=None, answer=None) for done in clerk.answer(rows)]
            except ExpertError as error:
                reply = error
            _send(sys.stdout.buffer, reply)
    except (EOFError, OSError, pickle.UnpicklingError, SystemExit):
        os._exit(0)


class _Worker:
    def __init__(self) -> None:
        # In a group of its own, so that Ctrl-C and a hang-up reach only the parent.
        self._process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._tasks = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)

    def send(self, content: object) -> None:
        try:
            _send(self._tasks, content)
        except OSError:
            raise EngineError(_LOST) from None

    def results(self) -> list[RowResult]:
        try:
            reply: Any = pickle.load(self._replies)
        except (EOFError, OSError, pickle.UnpicklingError):
            raise EngineError(_LOST) from None
        if isinstance(reply, ExpertError):
            raise reply
        return list(reply)

    def end(self) -> None:
        self._process.terminate()
        try:
            self._process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        self._replies.close()
        with suppress(OSError):
            self._tasks.close()


def answered_by_workers(
    knowledge: Knowledge, survey: Survey, job: Job, workers: int
) -> Iterator[RowResult]:
    lots = lots_of(survey, job)
    briefing = (msgpack.encode(knowledge.compiled), survey.plan, job)
    with ExitStack() as stack:
        started = []
        for _ in range(workers):
            started.append(_Worker())
            stack.callback(started[-1].end)
        busy = deque[_Worker]()
        for worker, lot in zip(started, lots, strict=False):
            worker.send(briefing)
            worker.send(lot)
            busy.append(worker)
        while busy:
            worker = busy.popleft()
            results = worker.results()
            if lot := next(lots, []):
                worker.send(lot)
                busy.append(worker)
            yield from results
