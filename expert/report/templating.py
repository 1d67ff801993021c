"""The Jinja environment of every page that we write. Its text is escaped, and drawn by a voice."""

from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined
from markupsafe import Markup

from expert.report.pictures import svg_of
from expert.voice.current import say, tell, voice
from expert.voice.said import Piece, Said, capitalised, subject


def _say(template: str, /, **values: Any) -> Markup:
    """A value that is markup, such as a link, stays markup within the sentence."""
    kept = {k: Said([Piece(v)]) if isinstance(v, Markup) else v for k, v in values.items()}
    return Markup().join(piece.text for piece in say(template, **kept).pieces)


def _link(address: str, text: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(address, text)


def environment(loader: BaseLoader) -> Environment:
    made = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.globals |= {"say": _say, "tell": tell, "voice": voice, "anchor": _link, "svg_of": svg_of}
    made.filters |= {"capitalised": capitalised, "subject": subject}
    return made
