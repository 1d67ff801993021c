"""Reading a line: with completion and history on a terminal, plainly from a pipe."""

import os
import re
import sys
from collections.abc import Sequence
from typing import Any

from . import screen

PROMPT = "> "
# Matched against the line reversed: back to the last comma, without the space after it.
_LAST_ENTRY = re.compile(r"^[^,;]*[^,;\s]")


class Prompter:
    def __init__(self) -> None:
        self._session: Any = None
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
        typed = sys.stdin.readline() if sys.stdin else ""
        if not self.interactive or not typed:
            screen.line(typed.strip()[:200])
        if not typed:
            raise EOFError
        return typed.lstrip("\ufeff").strip()
