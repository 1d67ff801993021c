"""Which language a reader gets."""

import locale
import os
import re
from contextlib import suppress

from expert.core.errors import InputError
from expert.core.messages import About, Message
from expert.core.words import quoted
from expert.voice.catalogs import ENGLISH, catalog, languages

ENVIRONMENT_VARIABLE = "EXPERT_LANG"
_SYSTEM_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")


def _language_in(tag: str) -> str:
    """Of "de", "de-AT" or "de_CH.UTF-8"; "" for one that we do not have."""
    language = re.split(r"[-_.@]", tag.strip().lower())[0]
    return language if language in languages() else ""


def named_language(name: object, place: str = "lang") -> str:
    if language := _language_in(str(name)):
        return language
    text = Message("{name} is unknown. Use {known:or}.", name=quoted(name), known=languages())
    raise InputError(About(place, text), "bad-value", "lang")


def asked_language(option: object = None) -> str:
    """The one that the user has named, by an option or in the environment; or ""."""
    if option is not None:
        return named_language(option)
    name = os.environ.get(ENVIRONMENT_VARIABLE)
    return named_language(name, ENVIRONMENT_VARIABLE) if name else ""


def language_of(text: str | None) -> str:
    """The language of a question; "" if its words do not tell."""
    leads = {name: catalog(name).lead_over_english(text) for name in languages()[1:] if text}
    best = max(leads, key=leads.__getitem__, default="")
    return "" if not best or not leads[best] else best if leads[best] > 0 else ENGLISH


def system_language() -> str:
    tag = next(filter(None, map(os.environ.get, _SYSTEM_VARIABLES)), "")
    if not tag and os.name == "nt":
        import ctypes

        with suppress(AttributeError, KeyError):
            tag = locale.windows_locale[vars(ctypes)["windll"].kernel32.GetUserDefaultUILanguage()]
    return _language_in(tag) or ENGLISH


def browser_language(accepted: str) -> str:
    """The first of ours in an Accept-Language header, or ""."""
    weighted = []
    for entry in accepted.split(",")[:30]:
        tag, _, weight = entry.partition(";")
        with suppress(ValueError):
            weighted.append((float(weight.strip().removeprefix("q=") or 1), _language_in(tag)))
    ours = [(weight, language) for weight, language in weighted if language and weight > 0]
    return max(ours, key=lambda entry: entry[0], default=(0, ""))[1]
