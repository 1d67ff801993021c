"""One file of the knowledge, as far as it can be checked alone."""

from copy import copy
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from expert.core.errors import InputError, KnowledgeError
from expert.core.files import KnowledgeFile, decode
from expert.core.version import KNOWLEDGE_FORMAT
from expert.language import checks, safe_yaml
from expert.language.checks import fault

_OF_A_TOPIC = ("about", "inputs", "values", "answer", "reading")
_KEYS = (
    *("format", "topic", "sources", "units", "grammar", "tables", "scales", "vocabulary"),
    *("facts", "hooks", "formulas", "refers", "rules", "cases", *_OF_A_TOPIC),
)
_SHIPPED_KEYS = ("public", "since")
_parsed = lru_cache(maxsize=512)(safe_yaml.load)


@dataclass(eq=False)
class Document:
    name: str
    own: bool
    node: dict[str, Any]
    # Names that make way for a user's own: hidden from their rules, and no longer a flag or key.
    hidden: set[str] = field(default_factory=set)
    unlisted: set[str] = field(default_factory=set)
    # Its facts that are not marked public.
    private: set[str] = field(default_factory=set)

    @property
    def topic(self) -> str:
        return checks.entry(self.node, "topic", str, "", f"{self.name}:1")

    @property
    def newer(self) -> bool:
        """Whether it was shipped after the first release."""
        return "since" in self.node


def read_document(file: KnowledgeFile) -> Document:
    where = f"{file.name}:1"
    try:
        text = decode(file.content, where)
    except InputError as error:
        raise KnowledgeError(str(error)) from None
    # A shipped file is parsed once. Only its top level is ever changed afterwards.
    parsed = safe_yaml.load(text, file.name) if file.own else copy(_parsed(text, file.name))
    node = checks.mapping(parsed or {}, "a knowledge file", where)
    if checks.entry(node, "format", int, 1, where) > KNOWLEDGE_FORMAT:
        raise fault(where, "the file is in a newer format. Upgrade conveyor-expert.")
    checks.mapping(node, "a knowledge file", where, _KEYS if file.own else _KEYS + _SHIPPED_KEYS)
    document = Document(file.name, file.own, node)
    if not document.topic and any(key in node for key in _OF_A_TOPIC):
        raise fault(where, "say which topic this file belongs to, as in 'topic: belt'.")
    return document
