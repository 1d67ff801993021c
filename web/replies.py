"""Pages, JSON, downloads and refusals."""

import re
from functools import cache
from urllib.parse import quote

import msgspec
from jinja2 import ChoiceLoader, Environment, PackageLoader
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.types import Scope

from expert.answers.answer import error_answer
from expert.core.errors import InputError
from expert.core.version import VERSION
from expert.core.words import printable
from expert.report import templating
from expert.service.desk import Desk
from expert.voice.catalogs import catalog, languages
from expert.voice.current import tell
from expert.voice.said import inputs_named, pieces_of
from expert.voice.sources import Cite

from .speech import HERE

STATUS_BY_CODE = {"not-found": 404, "busy": 429, "stale": 409, "bad-store": 503, "newer-store": 503}


@cache
def _environment() -> Environment:
    loaders = [PackageLoader(__package__), PackageLoader("expert.report", ".")]
    environment = templating.environment(ChoiceLoader(loaders))
    environment.globals |= {"version": VERSION, "here": HERE.get}
    environment.globals["languages"] = {code: catalog(code).name for code in languages()}
    environment.globals["cited"] = lambda cite: tell(Cite(cite))
    environment.filters |= {"inputs_named": inputs_named, "pieces": pieces_of}
    environment.filters["part"] = lambda text: quote(text, safe="")
    environment.filters["with_units_kept"] = _with_units_kept
    return environment


def _with_units_kept(text: str) -> str:
    pieces = pieces_of(text)
    return "".join(p.text.replace(" ", "\u00a0") if p.role == "figure" else p.text for p in pieces)


def desk_of(request: Request) -> Desk:
    """The knowledge as it is now, so that a change to one's own folder shows at once."""
    return Desk(request.app.state.folders)


def page(template: str, status: int = 200, **content: object) -> Response:
    text = _environment().get_template(f"{template}.html").render(content)
    return HTMLResponse(printable(text), status)


def as_json(content: object, status: int = 200) -> Response:
    return Response(
        msgspec.json.encode(content, enc_hook=str), status, media_type="application/json"
    )


def download(content: bytes, name: str, media_type: str) -> Response:
    ascii_name = re.sub(r"[^A-Za-z0-9. -]", "_", name)
    disposition = f"attachment; filename=\"{ascii_name}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def refusal(scope: Scope, status: int, text: str, code: str, input: str | None = None) -> Response:
    if scope["path"].startswith("/api/"):
        return as_json(error_answer(InputError(printable(text), code, input)), status)
    return page("refusal", status, lines=tell(text).splitlines(), code=code)
