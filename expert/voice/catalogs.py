"""The translations: one PO file a language, read through a cache, since parsing one is slow."""

import os
import re
import zlib
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path

import msgspec

from expert.core.errors import InputError
from expert.core.files import replacing
from expert.core.places import cache_folder

ENGLISH = "en"
# Between a term's grammatical form and the term, as gettext keeps a context.
FORM = "\x04"
_WORD = re.compile(r"[^\W\d_]{2,}")
_TIMES_AS_OFTEN = 20
_PLACEHOLDER = re.compile(r"\{[^}]*\}")


class _Stored(msgspec.Struct):
    stamp: tuple[int, int] = (0, 0)
    decimal_mark: str = "."
    name: str = "English"
    # The words that tell of this language, and those that tell of English.
    own_words: str = ""
    english_words: str = ""
    # Packed, since telling a question's language does not need them.
    texts: bytes = b"\x80"


class Catalog:
    def __init__(self, language: str, stored: _Stored) -> None:
        self.language, self.decimal_mark, self._stored = language, stored.decimal_mark, stored
        # As its speakers call it.
        self.name = stored.name

    @cached_property
    def texts(self) -> dict[str, str]:
        return msgspec.msgpack.decode(self._stored.texts, type=dict[str, str])

    def lead_over_english(self, text: str) -> int:
        """How many more of the words are this language's than are English."""
        words = [f" {word} " for word in _words([text[:2000]])]
        own, english = self._stored.own_words, self._stored.english_words
        return sum((word in own) - (word in english) for word in words)


def locale_folder() -> Path:
    return Path(import_module("expert.locales").__path__[0])


@cache
def languages() -> tuple[str, ...]:
    names = os.listdir(locale_folder())
    return (ENGLISH, *sorted(name[:-3] for name in names if name.endswith(".po")))


@cache
def catalog(language: str) -> Catalog:
    if language == ENGLISH:
        return Catalog(language, _Stored())
    source = locale_folder() / f"{language}.po"
    status = source.stat()
    stamp = (status.st_size, status.st_mtime_ns)
    name = f"{language}-{zlib.crc32(os.fsencode(source)):x}.catalog"
    with suppress(OSError, RuntimeError, msgspec.DecodeError):
        data = (cache_folder() / name).read_bytes()
        if zlib.crc32(data[4:]).to_bytes(4) == data[:4]:
            stored = msgspec.msgpack.decode(data[4:], type=_Stored)
            if stored.stamp == stamp:
                return Catalog(language, stored)
    stored = _read(source, language, stamp)
    with suppress(OSError, RuntimeError, InputError):
        cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        data = msgspec.msgpack.encode(stored)
        with replacing(cache_folder() / name) as scratch:
            scratch.write_bytes(zlib.crc32(data).to_bytes(4) + data)
    return Catalog(language, stored)


def _read(source: Path, language: str, stamp: tuple[int, int]) -> _Stored:
    from babel import Locale
    from babel.messages.pofile import read_po
    from babel.numbers import get_decimal_symbol

    with source.open("rb") as file:
        entries = [entry for entry in read_po(file) if entry.id and entry.string]
    texts = {
        f"{entry.context}{FORM}{entry.id}" if entry.context else str(entry.id): str(entry.string)
        for entry in entries
        if not entry.fuzzy
    }
    # A name that is kept as it is tells nothing of its language.
    changed = {text: words for text, words in texts.items() if text != words}
    own, english = _words(changed.values()), _words(changed)
    return _Stored(
        stamp,
        get_decimal_symbol(language),
        Locale.parse(language).display_name or language,
        _telling(own, english),
        _telling(english, own),
        msgspec.msgpack.encode(texts),
    )


def _telling(words: Counter[str], other: Counter[str]) -> str:
    """Those that the other language hardly uses: "Band" is German, though English has it too."""
    return f" {' '.join(word for word in words if words[word] > _TIMES_AS_OFTEN * other[word])} "


def _words(texts: Iterable[str]) -> Counter[str]:
    return Counter(_WORD.findall(_PLACEHOLDER.sub(" ", " ".join(texts)).lower()))
