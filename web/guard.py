"""What every request must pass: our own host and origin, and a body within its limit."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from expert.core.limits import DOCUMENT_BYTES, RECORD_BYTES
from expert.core.messages import Message

from .replies import refusal

MOST_BODY_BYTES = 1 << 20
MOST_SURVEY_BYTES = 20 << 20
_UPLOADS = {
    "/survey": MOST_SURVEY_BYTES,
    "/verify": RECORD_BYTES,
    "/enquiry": DOCUMENT_BYTES,
    "/letterhead": DOCUMENT_BYTES,
    "/projects/new": DOCUMENT_BYTES,
    "/projects/import": RECORD_BYTES,
    "/knowledge/own/import": MOST_SURVEY_BYTES,
}
# A client that is still sending would miss the refusal, so this much more is read and dropped.
_MOST_DRAINED_BYTES = 128 << 20
_OWN_HOST = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Event) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refused = _foreign(scope)
        most = 0 if refused else _UPLOADS.get(scope["path"], MOST_BODY_BYTES)
        body = await _body(scope, receive, most)
        if body is None and not refused:
            text = Message(
                "It is larger than the limit of {most} MB. Split it, or use the terminal.",
                most=most >> 20,
            )
            refused = refusal(scope, 413, text, "too-large")
        waiting: list[Event] = [{"type": "http.request", "body": body or b""}]

        async def replay() -> Event:
            return waiting.pop() if waiting else await receive()

        return await (refused or self._app)(scope, replay, send_with_headers)


def _foreign(scope: Scope) -> Response | None:
    """Another site's page may aim a browser at this port, under its own name or under ours."""
    headers = Headers(scope=scope)
    host, origin = headers.get("host", ""), headers.get("origin")
    if not _OWN_HOST.fullmatch(host):
        return refusal(
            scope, 400, Message("The Host is not ours. Use localhost or 127.0.0.1."), "foreign-host"
        )
    embedded = headers.get("sec-fetch-site") == "cross-site" and (
        headers.get("sec-fetch-dest") != "document"
    )
    if embedded or (origin is not None and origin.lower() != f"http://{host.lower()}"):
        return refusal(
            scope, 403, Message("Requests from other sites are refused."), "foreign-origin"
        )
    return None


async def _body(scope: Scope, receive: Receive, most: int) -> bytes | None:
    """None if it is too large."""
    headers = Headers(scope=scope)
    declared = int(headers.get("content-length", 0))
    if declared > most and (declared > _MOST_DRAINED_BYTES or "expect" in headers):
        return None
    chunks, size, more = [], 0, True
    while more and size <= most + _MOST_DRAINED_BYTES:
        message = await receive()
        size += len(message.get("body", b""))
        chunks += [message.get("body", b"")] * (size <= most)
        more = message.get("more_body", False)
    return b"".join(chunks) if size <= most else None
