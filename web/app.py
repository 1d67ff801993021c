"""The routes, and how errors end."""

from __future__ import annotations

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from expert.core.errors import ExpertError, KnowledgeError
from expert.core.messages import Message
from expert.service.desk import Desk
from expert.voice.choosing import asked_language

from . import (
    api,
    consulting,
    library,
    own,
    project_files,
    project_keeping,
    project_list,
    project_page,
    proposals,
    records,
    speech,
    surveys,
)
from .guard import Guard
from .replies import STATUS_BY_CODE, refusal
from .survey_jobs import SurveyJobs

if TYPE_CHECKING:
    from expert.loading.folders import Folders

_OF_PROJECTS = (project_files, project_keeping, project_list, project_page, proposals)
# Each file that is served, with its package and type. No other can be asked for.
_STATIC = {
    "page.css": (__package__, "static/page.css", "text/css"),
    "page.js": (__package__, "static/page.js", "text/javascript"),
    "icon.svg": (__package__, "static/icon.svg", "image/svg+xml"),
    "pictures.css": ("expert.report", "pictures.css", "text/css"),
}


@cache
def _content(package: str, path: str) -> bytes:
    return files(package).joinpath(path).read_bytes()


async def _static(request: Request) -> Response:
    if request.path_params["name"] not in _STATIC:
        raise HTTPException(404)
    package, path, media_type = _STATIC[request.path_params["name"]]
    return Response(_content(package, path), media_type=media_type)


def _failed(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        text = Message("There is no such page.") if error.status_code == 404 else f"{error.detail}."
        reply = refusal(request.scope, error.status_code, text, "bad-request")
        reply.headers.update(error.headers or {})
        return reply
    if isinstance(error, ExpertError):
        status = 503 if isinstance(error, KnowledgeError) else STATUS_BY_CODE.get(error.code, 422)
        return refusal(request.scope, status, error.message, error.code, error.input)
    text = Message("That failed, through a fault of ours. The terminal has the details.")
    return refusal(request.scope, 500, text, "error")


@asynccontextmanager
async def _lifespan(app: Starlette) -> AsyncIterator[None]:
    yield
    await run_in_threadpool(app.state.surveys.close)


def build_app(folders: Folders = None, language: str = "") -> ASGIApp:
    """Raises an ExpertError if the knowledge cannot be read."""
    app = Starlette(
        routes=[
            *(
                route
                for part in (api, consulting, library, own, *_OF_PROJECTS, records, speech, surveys)
                for route in part.ROUTES
            ),
            Route("/static/{name}", _static),
        ],
        exception_handlers=dict.fromkeys((HTTPException, ExpertError, Exception), _failed),
        lifespan=_lifespan,
    )
    desk = Desk(folders)
    app.state.folders, app.state.surveys = folders and desk.folders, SurveyJobs()
    desk.knowledge  # noqa: B018 (a fault in it is told at the start)
    return speech.Speaking(Guard(app), language or asked_language())
