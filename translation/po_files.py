"""A language's PO file against what there is to translate."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import yaml
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from expert.loading.knowledge import load_knowledge
from expert.voice.templates import OPTIONAL, PLACEHOLDER

from . import program
from .entries import Entries
from .knowledge import Gatherer

LOCALES = program.ROOT / "locales"
_RELEASED = Path(__file__).with_name("released.yaml")
_OWN_STYLES = (":n", ":or", ":upper")
_INPUT_NAME = re.compile(r"\b[a-z0-9]+(?:_[a-z0-9]+)+\b")
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")


def gathered() -> Entries:
    entries = Entries()
    program.gather(entries)
    Gatherer(load_knowledge(()), entries).gather()
    for text in yaml.safe_load(_RELEASED.read_text("utf-8")):
        entries.add(text, "released")
    return entries


def read(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def update(path: Path, entries: Entries) -> None:
    """Adds what is new, with an empty translation, and drops what is stale."""
    old = read(path) if path.exists() else Catalog()
    texts = {(message.context, message.id): message for message in old if message.id}
    new = Catalog(locale=path.stem, charset="utf-8", fuzzy=False, header_comment="")
    forms = sorted(_forms_asked_for(old))
    for text, entry in entries.items():
        for form in (None, *forms):
            if (known := texts.get((form, text))) or form is None:
                message = new.add(
                    text,
                    known.string if known else "",
                    [(place.replace(" ", "_"), 0) for place in entry.places if not form],
                    auto_comments=() if form else entry.notes,
                    context=form,
                )
                message.flags = {"fuzzy"} if known and known.fuzzy else set()
    with path.open("wb") as file:
        file.write(f'msgid ""\nmsgstr ""\n"Language: {path.stem}\\n"\n'.encode())
        file.write(b'"Content-Type: text/plain; charset=utf-8\\n"\n\n')
        write_po(file, new, width=0, omit_header=True, include_lineno=False)


def _forms_asked_for(catalog: Catalog) -> set[str]:
    styles = {style for m in catalog for _, style in PLACEHOLDER.findall(str(m.string))}
    return {style[1:] for style in styles - {"", *_OWN_STYLES}}


def faults(catalog: Catalog, entries: Entries) -> Iterator[str]:
    forms = _forms_asked_for(catalog)
    for text in entries:
        if not (message := catalog.get(text)) or not message.string or message.fuzzy:
            yield f"missing: {text!r}"
    for message in (message for message in catalog if message.id):
        text = str(message.id)
        if text not in entries or (message.context and message.context not in forms):
            yield f"stale: {text!r}"
        elif message.string:
            yield from (
                f"{kind} differ: {text!r}" for kind in mismatches(text, str(message.string))
            )
    yield from (f"stale: {text!r}" for text in catalog.obsolete)


def mismatches(english: str, translated: str) -> list[str]:
    ours, theirs = _skeleton(english), _skeleton(translated)
    return [kind for kind in ours if ours[kind] != theirs[kind]]


def _skeleton(text: str) -> dict[str, object]:
    """All that a translation must keep."""
    segments = [
        {name + style * (style in _OWN_STYLES) for name, style in PLACEHOLDER.findall(segment)}
        for segment in OPTIONAL.split(text)
    ]
    words = PLACEHOLDER.sub(" ", text)
    return {
        "placeholders": set().union(*segments[::2]),
        "optional parts": sorted(map(sorted, segments[1::2])),
        "braces": [words.count(sign) for sign in ("{", "}", "[[", "]]")],
        "cells": words.count(" | "),
        "names of inputs": set(_INPUT_NAME.findall(words)),
        "figures": Counter(re.sub("[.,]", "", figure) for figure in _FIGURE.findall(words)),
    }
