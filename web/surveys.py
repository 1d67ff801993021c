"""The pages of a survey: upload, how it was read, progress, and the download."""

from contextlib import suppress
from pathlib import Path

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import InputError
from expert.core.topics import Topic
from expert.sheets.columns import Column
from expert.sheets.labels import ROLE_NAMES
from expert.sheets.mapping import parted
from expert.sheets.preview import preview
from expert.voice.current import tell

from .guard import MOST_SURVEY_BYTES
from .replies import desk_of, download, page
from .survey_jobs import MINUTES_KEPT, SurveyJob, SurveyJobs
from .survey_settings import Correction
from .uploads import upload_in

_TYPES = {
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".csv": "text/csv",
}
# Each column has four. The size of the request is limited too.
_MOST_FIELDS = 50_000


def _jobs(request: Request) -> SurveyJobs:
    jobs: SurveyJobs = request.app.state.surveys
    return jobs


async def _upload(request: Request) -> Response:
    status, error = 200, ""
    if request.method == "POST":
        try:
            job = _jobs(request).add(await upload_in(request))
            return RedirectResponse(f"/survey/{job.token}", 303)
        except InputError as refused:
            status, error = 429 if refused.code == "busy" else 422, tell(refused.message)
    limits = {"most": MOST_SURVEY_BYTES >> 20, "minutes": MINUTES_KEPT}
    return page("survey_upload", status, error=error, jobs=_jobs(request).held(), **limits)


async def _job(request: Request) -> Response:
    job = _jobs(request).get(request.path_params["token"])
    if request.method != "POST":
        return await run_in_threadpool(_job_page, request, job)
    async with request.form(max_fields=_MOST_FIELDS) as form:
        fields = {name: text for name, text in form.items() if isinstance(text, str)}
    return await run_in_threadpool(_change, request, job, fields)


def _change(request: Request, job: SurveyJob, fields: dict[str, str]) -> Response:
    jobs, knowledge = _jobs(request), desk_of(request).knowledge
    if "discard" in fields:
        jobs.discard(job.token)
        return RedirectResponse("/survey", 303)
    old, job.settings, job.error = job.settings, job.settings.updated(fields, job.shown), ""
    if (old.sheet, old.header_row) != (job.settings.sheet, job.settings.header_row):
        # The page says why, if it cannot be read.
        with suppress(InputError):
            job.settings = job.settings.carried_to(job.survey(knowledge, job.settings, True))
    if job.stage == "done":
        job.stage = "reading"
    if "run" in fields:
        jobs.start(job, knowledge)
    return RedirectResponse(f"/survey/{job.token}", 303)


def _job_page(request: Request, job: SurveyJob) -> Response:
    if job.stage != "reading":
        return page("survey_run", 200, job=job, minutes=MINUTES_KEPT)
    error, found, knowledge = job.error, None, desk_of(request).knowledge
    try:
        found = preview(job.survey(knowledge, job.settings, any_header=True))
        job.shown = {entry.column.letter: entry.column.place for entry in found.tables[0].columns}
    except InputError as refused:
        error = refused.message

    def typed(column: Column) -> Correction:
        """What its fields hold: the user's entries, or else what is remembered."""
        remembered = Correction(*parted(column.correction), "")
        return job.settings.corrections.get(column.place, remembered)

    topics = list(knowledge.topics.values())
    return page(
        "survey_reading",
        200,
        job=job,
        found=found,
        error=tell(error),
        typed=typed,
        knowledge=knowledge,
        topics=topics,
        inputs={topic.name: _input_choices(topic) for topic in topics},
        roles=ROLE_NAMES,
    )


def _input_choices(topic: Topic) -> list[tuple[str, str]]:
    """With the unit of the knowledge in any voice, since a bare figure is read in that."""
    return [
        (spec.name, f"{tell(spec.label)} ({spec.unit})" if spec.unit else tell(spec.label))
        for spec in topic.inputs.values()
        if spec.topic == topic.name
    ]


def _result(request: Request) -> Response:
    job = _jobs(request).get(request.path_params["token"])
    if not job.result_suffix:
        raise InputError("The advice is not ready yet.", "not-found")
    suffix = job.result_suffix
    return download(job.result, f"{Path(job.name).stem}-advice{suffix}", _TYPES[suffix])


ROUTES = [
    Route("/survey", _upload, methods=["GET", "POST"]),
    Route("/survey/{token}", _job, methods=["GET", "POST"]),
    Route("/survey/{token}/advice", _result),
]
