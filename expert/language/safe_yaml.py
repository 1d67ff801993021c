"""YAML as plain data with line numbers. Files are untrusted, so everything is bounded."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from expert.core.errors import KnowledgeError
from expert.core.values import tidy
from expert.core.words import quoted

MOST_DEPTH = 24
MOST_NODES = 1_000_000
MOST_ALIASED_NODES = 20_000

_STAND_IN = "\uf8f3"
# Narrower than YAML 1.1, which would read the key `on`, the answer `no` and 010 as other things.
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}


class Map(dict[str, Any]):
    """A mapping that knows where it, and each of its keys, was written."""

    where = ""
    key_places: dict[str, str]


class List(list[Any]):
    where = ""


def place(node: object, key: str | None = None, fallback: str = "") -> str:
    """The file and line of a node, or of one of its keys."""
    if isinstance(node, Map) and key is not None and key in node:
        return node.key_places[key]
    return node.where if isinstance(node, Map | List) else fallback


def events(text: str) -> Iterator[Any]:
    """Without libyaml, PyYAML ends a plain text in brackets at a '?', as in `{a: $?x}`."""
    if yaml.__with_libyaml__:
        yield from yaml.parse(text, Loader=yaml.CSafeLoader)
        return
    for event in yaml.parse(re.sub(r"(?<=[^\s\[{,])\?", _STAND_IN, text), Loader=yaml.SafeLoader):
        if isinstance(event, yaml.ScalarEvent):
            event.value = event.value.replace(_STAND_IN, "?")
        yield event


def load(text: str, name: str, *, as_text: bool = False) -> Any:
    """Parse one document. With `as_text`, every value stays as it was typed."""
    try:
        return _Builder(events(text), name, as_text).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise KnowledgeError(
            f"{name}:{mark.line + 1 if mark else 1}: this is not valid YAML: {error.problem}. "
            "Indent with spaces, and quote text that holds ':' or '#'."
        ) from None
    except yaml.YAMLError:
        raise KnowledgeError(f"{name}:1: the file holds control characters. Remove them.") from None


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, as_text: bool) -> None:
        self._events, self._name, self._as_text = events, name, as_text
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._nodes = self._aliased = self._deepest = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self._events), 0)
                if node is not None:
                    documents.append(node)
                if len(documents) > 1:
                    raise self._error(event, "a file holds one document. Remove the '---'")
        return documents[0] if documents else None

    def _where(self, event: Any) -> str:
        return f"{self._name}:{event.start_mark.line + 1}"

    def _error(self, event: Any, problem: str) -> KnowledgeError:
        return KnowledgeError(f"{self._where(event)}: {problem}.")

    def _node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        first, deepest_outside = self._nodes, self._deepest
        self._nodes, self._deepest = first + 1, depth
        if depth > MOST_DEPTH or self._nodes > MOST_NODES:
            raise self._error(event, "the file is nested too deeply or too large. Split it")
        if event.tag is not None:
            raise self._error(event, f"tags such as {quoted(event.tag)} are not allowed")
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = List()
            node.where = self._where(event)
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                node.append(self._node(item, depth + 1))
        else:
            node = self._mapping(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._nodes - first, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_outside)
        return node

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(event, f"the alias *{event.anchor} has no finished anchor before it")
        node, size, height = self._anchors[event.anchor]
        self._nodes += size
        self._aliased += size
        self._deepest = max(self._deepest, depth + height)
        if self._aliased > MOST_ALIASED_NODES or self._deepest > MOST_DEPTH:
            raise self._error(event, "the aliases expand too far. Use fewer")
        return node

    def _scalar(self, event: Any) -> Any:
        text = event.value
        if event.style:
            return text
        if text in _CONSTANTS and not (self._as_text and _CONSTANTS[text] is not None):
            return _CONSTANTS[text]
        return tidy(float(text)) if not self._as_text and _NUMBER.fullmatch(text) else text

    def _mapping(self, event: Any, depth: int) -> Map:
        node = Map()
        node.where, node.key_places = self._where(event), {}
        while not isinstance(key := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent) or key.tag is not None:
                raise self._error(key, "a key must be plain text. Quote text that begins with '{'")
            if key.value in node:
                first = node.key_places[key.value]
                raise self._error(key, f"duplicate key {quoted(key.value)}, first at {first}")
            node.key_places[key.value] = self._where(key)
            node[key.value] = self._node(next(self._events), depth + 1)
        return node
