"""The voice of a request: the switch, the server's own setting, the question, the browser."""

from contextvars import ContextVar

from starlette.datastructures import Headers
from starlette.requests import HTTPConnection, Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from expert.service.desk import Desk
from expert.voice.catalogs import languages
from expert.voice.choosing import browser_language, language_of, named_language, system_language
from expert.voice.current import go_on_in, speaking
from expert.voice.voice import Voice

_COOKIE = "expert-lang"
# The address to which the switch returns.
HERE: ContextVar[str] = ContextVar("here", default="/")
_YEAR = 365 * 24 * 3600


class Speaking:
    def __init__(self, app: ASGIApp, language: str) -> None:
        """`language` is the one that the server was started with, or ""."""
        self._app, self._language = app, language

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        switched = HTTPConnection(scope).cookies.get(_COOKIE, "")
        named = switched if switched in languages() else self._language
        usual = browser_language(Headers(scope=scope).get("accept-language", ""))
        scope["languages"] = (named, usual or system_language())
        query = scope["query_string"].decode("latin-1")
        is_shown_again = scope["method"] == "GET"
        HERE.set(scope["path"] + f"?{query}" * bool(query) if is_shown_again else "/")
        with speaking(Voice(named or scope["languages"][1], audience="page")):
            return await self._app(scope, receive, send)


def speak(
    request: Request, desk: Desk, units: str = "metric", question: str | None = None
) -> Voice:
    """Sets the voice for the rest of the handler."""
    named, usual = request.scope["languages"]
    chosen = desk.voice(named or language_of(question) or usual, units, "page")
    go_on_in(chosen)
    return chosen


def _switch(request: Request) -> Response:
    back = request.query_params.get("back", "")
    is_ours = back.startswith("/") and back[1:2] not in ("/", "\\") and back.isprintable()
    reply = RedirectResponse(back if is_ours else "/", 303)
    language = named_language(request.query_params.get("to", ""))
    reply.set_cookie(_COOKIE, language, _YEAR, httponly=True, samesite="lax")
    return reply


ROUTES = [Route("/language", _switch)]
