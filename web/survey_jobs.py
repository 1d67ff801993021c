"""Uploaded surveys, from their first reading to their download. They are held in memory."""

import secrets
import tempfile
import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from contextvars import copy_context
from dataclasses import dataclass, field
from pathlib import Path

from expert import Knowledge
from expert.core.errors import ExpertError, InputError
from expert.core.files import cause_of
from expert.core.messages import Message
from expert.sheets.batch import ROWS_FOR_WORKERS, Job, RowResult, answer_rows, cores
from expert.sheets.corrections import ColumnKey, ColumnMemory
from expert.sheets.survey import Survey
from expert.sheets.writers import write_results
from expert.voice.current import speaking, voice

from .survey_settings import Settings
from .uploads import Upload

MOST_HELD, MOST_RUNNING = 8, 2
MINUTES_KEPT = 30
_ROWS_SHOWN = 25


class _Stopped(Exception):
    pass


@dataclass
class SurveyJob:
    token: str
    name: str
    content: bytes
    settings: Settings = field(default_factory=Settings)
    # "reading", "running", "done" or "stopped".
    stage: str = "reading"
    error: str = ""
    size: int = 0
    statuses: Counter[str] = field(default_factory=Counter)
    # The first rows, each as its tag, status, recommendation and what needs attention.
    rows: list[tuple[str, str, str, str]] = field(default_factory=list)
    result: bytes = b""
    result_suffix: str = ""
    # Known once the file has been read, and needed most when a reading fails.
    sheets: list[str] = field(default_factory=list)
    # The first table's columns as they were last shown, by letter.
    shown: dict[str, ColumnKey] = field(default_factory=dict)
    thread: threading.Thread | None = None
    timer: threading.Timer | None = None

    def survey(self, knowledge: Knowledge, settings: Settings, any_header: bool = False) -> Survey:
        survey = Survey(
            knowledge,
            Path(self.name),
            settings.topic,
            settings.sheet,
            encoding=settings.encoding,
            any_header=any_header,
            content=self.content,
            header_row=settings.row_number(),
            corrections=settings.usable(knowledge),
            memory=ColumnMemory(),
        )
        self.sheets = survey.sheets
        return survey

    def run(self, knowledge: Knowledge, settings: Settings) -> None:
        try:
            survey = self.survey(knowledge, settings)
            settings.check(knowledge, survey)
            survey.remember()
            self.size = survey.size
            # Other processes do the work and a core is left, so other answers do not wait.
            workers = max(cores() - 1, 1) * (survey.size >= ROWS_FOR_WORKERS)
            job = Job(survey.path, units=settings.units, language=voice().language)
            with (
                speaking(job.voice(knowledge)),
                closing(answer_rows(knowledge, survey, job, workers)) as answered,
                tempfile.TemporaryDirectory(prefix="expert-") as folder,
            ):
                rows = self._watched(survey, answered)
                output = Path(folder, f"advice{settings.suffix}")
                self.result = write_results(output, survey, rows).read_bytes()
            self.result_suffix, self.stage = settings.suffix, "done"
        except _Stopped:
            pass
        except ExpertError as error:
            self.error = error.message
        except OSError as error:
            self.error = Message("Cannot go on: {cause}.", cause=cause_of(error))
        finally:
            self.stage = "reading" if self.stage == "running" else self.stage

    def _watched(self, survey: Survey, results: Iterable[RowResult]) -> Iterator[RowResult]:
        for result in results:
            if self.stage != "running":
                raise _Stopped
            self.statuses[result.status] += 1
            if (advice := result.advice) and len(self.rows) < _ROWS_SHOWN:
                tag = survey.tag_of(result.row)
                self.rows.append((tag, result.status, advice.cells[1], advice.attention))
            yield result


class SurveyJobs:
    def __init__(self) -> None:
        self._jobs: dict[str, SurveyJob] = {}
        self._lock = threading.RLock()

    def add(self, upload: Upload) -> SurveyJob:
        with self._lock:
            if len(self._jobs) >= MOST_HELD:
                raise InputError(
                    Message(
                        "{most} surveys are open, which is the limit. Discard one first.",
                        most=MOST_HELD,
                    ),
                    "busy",
                )
            job = SurveyJob(secrets.token_urlsafe(18), *upload)
            self._jobs[job.token] = job
            return self.get(job.token)

    def held(self) -> list[SurveyJob]:
        return list(self._jobs.values())

    def get(self, token: str) -> SurveyJob:
        """Each look at a job keeps it for another while."""
        with self._lock:
            if (job := self._jobs.get(token)) is None:
                raise InputError("This survey is no longer here. Upload it again.", "not-found")
            if job.timer:
                job.timer.cancel()
            job.timer = threading.Timer(60 * MINUTES_KEPT, self._expire, [token])
            job.timer.daemon = True
            job.timer.start()
            return job

    def _expire(self, token: str) -> None:
        with self._lock:
            job = self._jobs.get(token)
            if job and job.stage == "running":
                self.get(token)
            else:
                self.discard(token)

    def start(self, job: SurveyJob, knowledge: Knowledge) -> None:
        with self._lock:
            if job.stage != "reading":
                return
            if sum(other.stage == "running" for other in self._jobs.values()) >= MOST_RUNNING:
                raise InputError(
                    Message(
                        "{most} surveys are running, which is the limit. Wait for one.",
                        most=MOST_RUNNING,
                    ),
                    "busy",
                )
            job.result, job.result_suffix, job.size = b"", "", 0
            job.stage, job.error, job.statuses, job.rows = "running", "", Counter(), []
            # The run goes on in the voice of the request that began it.
            job.thread = threading.Thread(
                target=copy_context().run, args=[job.run, knowledge, job.settings]
            )
            job.thread.start()

    def discard(self, token: str) -> None:
        with self._lock:
            if job := self._jobs.pop(token, None):
                job.stage = "stopped"
                if job.timer:
                    job.timer.cancel()

    def close(self) -> None:
        """Stop every run, and wait until its files are gone."""
        for job in self.held():
            self.discard(job.token)
            if job.thread:
                job.thread.join()
