"""The command that starts the web page."""

import sys
from typing import Annotated

import typer

from expert.voice.current import say

from . import screen, speech
from .options import Folders

DEFAULT_PORT = 8765


def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="The port; 0 takes a free one.")
    ] = DEFAULT_PORT,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Open no browser.")] = False,
    folders: Folders = None,
) -> int:
    """Start the web page on this computer, and open it."""
    from expert.web.server import serve_until_stopped

    def announce(address: str) -> None:
        screen.line(say("The page is at {address}", address=address), "strong")
        screen.line(say("Only this computer can reach it. Press Ctrl+C to stop."))
        sys.stdout.flush()

    serve_until_stopped(port, folders or None, announce, not no_browser, speech.named())
    return 0
