"""Running a consultation on durable-rules, in a worker process that is kept between questions."""

import atexit
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from importlib.util import find_spec

from msgspec import msgpack

from expert.core.errors import EngineError, KnowledgeError
from expert.engine.durable.protocol import FactList, Job, Result, receive, send
from expert.engine.rulebase import Rulebase
from expert.engine.store import Store

# -P keeps the current folder, which may hold anything, off the worker's import path.
WORKER_COMMAND = [sys.executable, "-P", "-m", "expert.engine.durable.worker"]
MOST_SECONDS = 300


def check_available() -> None:
    if sys.version_info >= (3, 13):
        raise EngineError(
            "durable-rules does not run on Python 3.13 or later. Use Python 3.11 or 3.12 with the "
            "extra [durable], or leave out --engine durable."
        )
    if find_spec("durable_rules_engine") is None:
        raise EngineError(
            "The second engine is not installed. In the project's folder, run "
            'pip install ".[durable]"; it needs a C compiler and Python 3.11 or 3.12.'
        )


class _Worker:
    def __init__(self, knowledge: Rulebase) -> None:
        self.hash = knowledge.hash
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115 (closed in stop)
        self._process = subprocess.Popen(
            WORKER_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors
        )
        self._unsent = [msgpack.encode(knowledge.compiled)]

    def run(self, job: Job) -> Result:
        process, reply = self._process, b""
        assert process.stdin is not None
        assert process.stdout is not None
        watchdog = threading.Timer(MOST_SECONDS, process.kill)
        watchdog.daemon = True
        watchdog.start()
        try:
            with suppress(OSError):
                for message in (*self._unsent, msgpack.encode(job)):
                    send(process.stdin, message)
                self._unsent = []
                reply = receive(process.stdout)
            if reply:
                return msgpack.decode(reply, type=Result)
            code = process.wait()
        finally:
            watchdog.cancel()
        self._errors.seek(0)
        last_words = self._errors.read().decode(errors="replace").strip().splitlines()[-1:]
        cause = f"signal {-code}" if code < 0 else "".join(last_words) or f"status {code}"
        raise EngineError(
            f"durable-rules stopped ({cause}). Use the native engine for this question."
        )

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError), self._process, self._errors:
            pass


_lock = threading.Lock()
_workers: list[_Worker] = []


@atexit.register
def stop_worker() -> None:
    while _workers:
        _workers.pop().stop()


def run_job(knowledge: Rulebase, job: Job) -> Result:
    check_available()
    with _lock:
        if not _workers or _workers[0].hash != knowledge.hash:
            stop_worker()
            _workers.append(_Worker(knowledge))
        try:
            result = _workers[0].run(job)
        except BaseException:
            stop_worker()
            raise
        if result.spent:
            stop_worker()
    if result.problems:
        raise KnowledgeError(*result.problems)
    return result


def run_on_durable(knowledge: Rulebase, topic: str, given: FactList) -> Store:
    # The worker has confirmed that it derives the same facts from the catalogue.
    store = Store(knowledge.catalogue)
    for fact, support in run_job(knowledge, Job(topic, given)).facts:
        store.add(fact, support)
    return store
