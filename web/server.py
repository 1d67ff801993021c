"""Listening on the loopback address, and opening the browser."""

from __future__ import annotations

import errno
import os
import socket
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

import uvicorn

from expert.core.errors import InputError
from expert.core.files import cause_of
from expert.core.messages import Joined, Message

from .app import build_app

if TYPE_CHECKING:
    from expert.loading.folders import Folders

LOOPBACK = "127.0.0.1"
# A link holds its enquiry, packed.
_LONGEST_REQUEST_HEAD = 256 << 10
_SECONDS_TO_FINISH = 3


def listen(port: int) -> socket.socket:
    # Only with the protocol named does asyncio send small replies without a delay.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        # On Windows this would let two servers share a port.
        if os.name == "posix":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError as error:
        listener.close()
        cause = (
            Message("Port {port} is in use.", port=str(port))
            if error.errno == errno.EADDRINUSE
            else Message("Port {port} is refused ({cause}).", port=str(port), cause=cause_of(error))
        )
        mend = Message("Choose another with --port, or --port 0 for a free one.")
        raise InputError(Joined([cause, mend]), "bad-value", "port") from None
    return listener


def make_server(folders: Folders, language: str = "") -> uvicorn.Server:
    config = uvicorn.Config(
        build_app(folders, language),
        http="h11",
        ws="none",
        log_level="error",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        h11_max_incomplete_event_size=_LONGEST_REQUEST_HEAD,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    return uvicorn.Server(config)


def serve_until_stopped(
    port: int,
    folders: Folders,
    announce: Callable[[str], None],
    open_browser: bool,
    language: str = "",
) -> None:
    server = make_server(folders, language)
    with listen(port) as listener, suppress(KeyboardInterrupt):
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        announce(address)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run([listener])
