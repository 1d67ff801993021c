"""The voice of the command or the request that is being served. Front ends and views draw in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from expert.voice.said import Said
from expert.voice.voice import Voice

_CURRENT: ContextVar[Voice | None] = ContextVar("voice", default=None)
_PLAIN = Voice(audience="page")


def voice() -> Voice:
    return _CURRENT.get() or _PLAIN


@contextmanager
def speaking(chosen: Voice) -> Iterator[Voice]:
    token = _CURRENT.set(chosen)
    try:
        yield chosen
    finally:
        _CURRENT.reset(token)


def go_on_in(chosen: Voice) -> None:
    """Until the enclosing `speaking` ends: a question's language is known only once it is read."""
    _CURRENT.set(chosen)


def say(template: str, /, **values: Any) -> Said:
    """The template is a literal, so that it can be extracted."""
    return voice().say(template, **values)


def tell(text: object, form: str = "") -> Said:
    """A message, a figure, or words of the knowledge. Not for what a user has typed."""
    return voice().tell(text, form)
