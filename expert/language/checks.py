"""Checks on the shape of what was written, with messages that say where and what to mend."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

import msgspec

from expert.core.errors import KnowledgeError
from expert.core.model import REMARK_KINDS, Remarks
from expert.core.values import Value
from expert.core.words import did_you_mean, quoted
from expert.language.safe_yaml import place

T = TypeVar("T")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def fault(where: str, problem: str) -> KnowledgeError:
    return KnowledgeError(f"{where}: {problem}")


def known(name: Any, names: Collection[str], what: str, where: str) -> str:
    if not isinstance(name, str) or name not in names:
        raise fault(where, f"unknown {what} {quoted(name)}.{did_you_mean(str(name), names)}")
    return name


def identifier(name: str, where: str) -> str:
    if not _NAME.fullmatch(name):
        raise fault(where, f"{quoted(name)} is no name. Use letters, digits and '_'.")
    return name


def mapping(
    node: Any, what: str, where: str, keys: Iterable[str] | None = None, needs: Iterable[str] = ()
) -> dict[str, Any]:
    where = place(node, fallback=where)
    if not isinstance(node, dict):
        raise fault(where, f"{what} must be a mapping (key: value).")
    if keys is not None:
        allowed = {*keys, *needs}
        for key in node:
            if key not in allowed and node[key] is None:
                raise fault(
                    place(node, key, where),
                    f"unknown key {quoted(key)}. Quote text that holds a comma.",
                )
            known(key, allowed, "key", place(node, key, where))
    for key in needs:
        if node.get(key) in (None, ""):
            raise fault(where, f"{what} needs '{key}'.")
    return node


def typed(node: Any, kind: type[T], what: str, where: str) -> T:
    """The node as a declared type. A structure's unknown keys get the nearest right name."""
    if isinstance(kind, type) and issubclass(kind, msgspec.Struct):
        mapping(node, what, where, kind.__struct_fields__)
    try:
        return msgspec.convert(node, kind)
    except msgspec.ValidationError as error:
        raise fault(place(node, fallback=where), f"{what}: {error}.") from None


def entry(node: Mapping[str, Any], key: str, kind: type[T], default: T, where: str) -> T:
    if node.get(key) is None:
        return default
    return typed(node[key], kind, f"'{key}'", place(node, key, where))


def cell(node: Any, where: str) -> Value:
    items = node if isinstance(node, list) else [node]
    if any(isinstance(item, dict | list) for item in items):
        raise fault(where, "a value is text, a number, true, false, null or a list of those.")
    value: Value = tuple(node) if isinstance(node, list) else node
    return value


def heading(text: Any, units: Collection[str], where: str) -> tuple[str, str]:
    """Split "max °C" into the name and its unit."""
    name, _, unit = str(text).partition(" ")
    return identifier(name, where), known(unit, units, "unit", where) if unit else ""


def headings(
    node: Any, units: Collection[str], where: str
) -> tuple[tuple[str, ...], dict[str, str]]:
    pairs = [heading(text, units, where) for text in typed(node, list[str], "the fields", where)]
    if len(dict(pairs)) < len(pairs):
        raise fault(where, "a field is named twice.")
    return tuple(name for name, _ in pairs), {name: unit for name, unit in pairs if unit}


def remarks(node: Mapping[str, Any], where: str) -> Remarks:
    return tuple((kind, entry(node, kind, str, "", where)) for kind in REMARK_KINDS if kind in node)


class Problems:
    """Gathers faults, so that one run reports many."""

    def __init__(self) -> None:
        self._found: list[str] = []

    @contextmanager
    def noting(self) -> Iterator[None]:
        try:
            yield
        except KnowledgeError as error:
            self._found += error.problems

    def stop_if_any(self) -> None:
        if self._found:
            raise KnowledgeError(*dict.fromkeys(self._found))
