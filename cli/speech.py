"""The voice of a command line: --lang, then EXPERT_LANG, the question's language, the system's."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from expert.core.errors import ExpertError
from expert.core.messages import Joined
from expert.service.desk import Desk
from expert.voice.choosing import asked_language, language_of, system_language
from expert.voice.current import go_on_in, speaking
from expert.voice.voice import Audience, Voice

OPTION = "--lang"
_ASKED: ContextVar[str] = ContextVar("asked", default="")


def split_off_language(arguments: Sequence[str]) -> tuple[list[str], str | None]:
    """The option may stand anywhere, and must be known before anything can go wrong."""
    rest, language, given = list[str](), None, iter(arguments)
    for argument in given:
        if argument == "--":
            rest += [argument, *given]
        elif argument == OPTION:
            language = next(given, "")
        elif argument.startswith(f"{OPTION}="):
            language = argument.partition("=")[2]
        else:
            rest.append(argument)
    return rest, language


@contextmanager
def command_voice() -> Iterator[None]:
    token = _ASKED.set("")
    try:
        with speaking(Voice(system_language())):
            yield
    finally:
        _ASKED.reset(token)


def name_language(option: str | None) -> None:
    _ASKED.set(asked_language(option))
    go_on_in(Voice(_ASKED.get() or system_language()))


def named() -> str:
    """The language that the user has asked for, or ""."""
    return _ASKED.get()


def speak(
    desk: Desk, units: str = "metric", question: str | None = None, audience: Audience = "terminal"
) -> Voice:
    """Sets the voice for the rest of the command."""
    chosen = desk.voice(named() or language_of(question) or system_language(), units, audience)
    go_on_in(chosen)
    return chosen


def with_hint(error: ExpertError, code: str, hint: str) -> ExpertError:
    """An error of this code gains the flag that mends it, which only the terminal may name."""
    if error.code == code:
        error.args = (Joined([error.message, hint]),)
    return error
