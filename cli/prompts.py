"""Reading a line: with completion and history on a terminal, plainly from a pipe."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Any

from expert.core.files import decode, marked_encoding

from . import screen

PROMPT = "> "
_MOST_BYTES = 1 << 20
# Matched against the line reversed: back to the last comma, without the space after it.
_LAST_ENTRY = re.compile(r"^[^,;]*[^,;\s]")


def stdin_lines() -> Iterator[str]:
    """The lines of standard input. From a pipe they are decoded as a file's are."""
    stream = getattr(sys.stdin, "buffer", None)
    if stream is None or screen.is_terminal(sys.stdin):
        yield from iter(sys.stdin.readline, "") if sys.stdin else ()
        return
    first = stream.readline(_MOST_BYTES)
    if (marked_encoding(first) or "").startswith(("utf-16", "utf-32")):
        # A line's end is no single byte there, so all of it is read at once.
        whole = first + stream.read(_MOST_BYTES)
        yield from decode(whole, "standard input").splitlines(keepends=True)
        return
    while first:
        yield decode(first, "standard input")
        first = stream.readline(_MOST_BYTES)


class Prompter:
    def __init__(self) -> None:
        self._session: Any = None
        self._lines = stdin_lines()
        self.interactive = screen.is_interactive()
        if self.interactive and os.environ.get("TERM") != "dumb":
            from prompt_toolkit import PromptSession

            # Asking the terminal for its cursor stalls those that never reply.
            os.environ.setdefault("PROMPT_TOOLKIT_NO_CPR", "1")
            self._session = PromptSession(complete_while_typing=False)

    def read(self, completions: Sequence[str] = ()) -> str:
        """The line typed. Raises EOFError at the end of input, and KeyboardInterrupt on Ctrl-C."""
        if self._session:
            from prompt_toolkit.completion import WordCompleter
            from prompt_toolkit.shortcuts import CompleteStyle

            completer = WordCompleter(list(completions), ignore_case=True, pattern=_LAST_ENTRY)
            return str(
                self._session.prompt(
                    PROMPT, completer=completer, complete_style=CompleteStyle.READLINE_LIKE
                )
            ).strip()
        print(PROMPT, end="", flush=True)
        typed = next(self._lines, "")
        if not self.interactive or not typed:
            screen.line(typed.strip()[:200])
        if not typed:
            raise EOFError
        return typed.lstrip("\ufeff").strip()
