"""The pages of a survey: upload, how it was read, progress, and the download."""

from pathlib import Path

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert import Knowledge
from expert.core.errors import InputError
from expert.sheets.labels import ROLE_NAMES
from expert.sheets.preview import preview
from expert.voice.current import tell

from .guard import MOST_SURVEY_BYTES
from .replies import desk_of, download, page
from .state import Fields, with_fields
from .survey_jobs import MINUTES_KEPT, Settings, SurveyJob, SurveyJobs
from .uploads import upload_in

_TYPES = {
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".csv": "text/csv",
}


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


def _settings(fields: Fields, old: Settings) -> Settings:
    chosen = {key[4:]: text for key, text in fields.items() if key.startswith("map:") and text}
    new = Settings(
        topic=fields.get("topic", ""),
        sheet=fields.get("sheet", ""),
        encoding=fields.get("encoding", "").strip(),
        units="us" if fields.get("units") == "us" else "metric",
        suffix=".csv" if fields.get("suffix") == ".csv" else ".xlsx",
    )
    # Another sheet has other columns.
    if new.sheet == old.sheet:
        for place in (key[5:] for key, text in fields.items() if key.startswith("unit:") and text):
            name = chosen.get(place) or fields.get(f"was:{place}") or "none"
            chosen[place] = name if name == "none" else f"{name} {fields[f'unit:{place}']}"
        new.mapping = {f"@{place}": target for place, target in chosen.items()}
    return new


def _job(request: Request, fields: Fields) -> Response:
    jobs, knowledge = _jobs(request), desk_of(request).knowledge
    job = jobs.get(request.path_params["token"])
    if request.method == "POST":
        if "discard" in fields:
            jobs.discard(job.token)
            return RedirectResponse("/survey", 303)
        if job.stage == "reading":
            job.settings, job.error = _settings(fields, job.settings), ""
        if "run" in fields:
            jobs.start(job, knowledge)
        return RedirectResponse(f"/survey/{job.token}", 303)
    if job.stage == "reading":
        return _reading_page(job, knowledge)
    return page("survey_run", 200, job=job, minutes=MINUTES_KEPT)


def _reading_page(job: SurveyJob, knowledge: Knowledge) -> Response:
    error, found = job.error, None
    try:
        found = preview(job.survey(knowledge, any_header=True))
    except InputError as refused:
        error = refused.message
    topics = list(knowledge.topics.values())
    return page(
        "survey_reading",
        200,
        job=job,
        found=found,
        error=tell(error),
        topics=topics,
        roles=ROLE_NAMES,
    )


def _result(request: Request) -> Response:
    job = _jobs(request).get(request.path_params["token"])
    if job.stage != "done":
        raise InputError("The advice is not ready yet.", "not-found")
    suffix = job.settings.suffix
    return download(job.result, f"{Path(job.name).stem}-advice{suffix}", _TYPES[suffix])


ROUTES = [
    Route("/survey", _upload, methods=["GET", "POST"]),
    Route("/survey/{token}", with_fields(_job), methods=["GET", "POST"]),
    Route("/survey/{token}/advice", _result),
]
