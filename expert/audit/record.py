"""Opening a saved record. It is untrusted: its rules pass the same checks as any others."""

import datetime
import json
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

import msgspec
from msgspec import Struct

from expert.core.errors import InputError, KnowledgeError, RecordError
from expert.core.files import PathLike, decode, read_bytes
from expert.core.limits import RECORD_BYTES
from expert.core.messages import Message
from expert.core.model import Relation, Rule, Source
from expert.core.packing import unzipped
from expert.core.topics import Layout
from expert.core.values import Json, Value
from expert.core.version import FIRST_VERSION, RECORD_FORMAT
from expert.core.words import quoted
from expert.language.formulas import read_formula
from expert.language.layouts import check_section
from expert.language.names import Names
from expert.language.rule_parser import parse_rule
from expert.language.unknowns import three_valued, two_valued

MOST_LETS = 100
_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
_VARIABLE = re.compile(r"(?<![\w.])[A-Za-z]\w*(?![\w.(]|\s*=(?!=))")


class Remark(Struct):
    kind: str
    text: str


class Step(Struct):
    id: str
    rule: str
    premises: list[str]
    text: str
    source: str
    fact: tuple[Value, ...]
    formulas: list[str] = []
    remarks: list[Remark] = []
    source_key: str = ""
    origin: str = ""


class _WrittenRule(Struct):
    scope: list[str]
    own: bool
    rule: Json


class _Knowledge(Struct):
    hash: str
    shipped: str = ""
    own: str | None = None


class _Format1(Struct):
    topic: str
    status: str
    inputs: Json
    values: dict[str, Json]
    recommendations: list[Json]
    warnings: list[Json]
    trace: list[Step]
    rules: dict[str, _WrittenRule]
    relations: dict[str, Relation]
    sources: dict[str, Source]
    layout: Layout
    knowledge: _Knowledge
    version: str
    date: datetime.date


@dataclass
class Record:
    name: str
    data: Json
    steps: list[Step]
    rules: dict[str, Rule]
    relations: dict[str, Relation]
    sources: dict[str, Source]
    layout: Layout
    # Faults of rules that could not be read; the steps that use them cannot be confirmed.
    rule_faults: list[str]

    def reading(self) -> AbstractContextManager[None]:
        return reading(self.name)


class _AnyUnit(frozenset[str]):
    """A record must open even if a unit that it uses has since been renamed."""

    def __contains__(self, unit: object) -> bool:
        return True


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is no number")


def _unique_keys(pairs: list[tuple[str, Any]]) -> Json:
    found = dict(pairs)
    if len(found) < len(pairs):
        raise ValueError("a key stands twice")
    return found


def load_record(path: PathLike) -> Record:
    try:
        return record_from(read_bytes(Path(path), RECORD_BYTES), str(path))
    except InputError as error:
        raise RecordError(error.message) from None


def record_from(content: bytes, name: str) -> Record:
    return open_record(json_from(content, name), name)


def json_from(content: bytes, name: str, most_bytes: int = RECORD_BYTES) -> Any:
    """Strict JSON, plain or gzipped."""
    try:
        text = decode(unzipped(content, name, most_bytes), name)
        return json.loads(text, parse_constant=_refuse_constant, object_pairs_hook=_unique_keys)
    except InputError as error:
        raise RecordError(error.message) from None
    except (ValueError, RecursionError) as error:
        if content.lstrip().startswith(b"<"):
            raise RecordError(
                Message(
                    "{file} is a web page, such as a report. Give its record, which ends in .json.",
                    file=name,
                )
            ) from None
        raise RecordError(
            Message(
                "{file} is not complete JSON ({fault}). It may be truncated: get a whole copy.",
                file=name,
                fault=str(error),
            )
        ) from None


def open_record(data: Any, name: str = "the record") -> Record:
    version = data.get("format") if isinstance(data, dict) else None
    if type(version) is int and version > RECORD_FORMAT:
        raise RecordError(
            Message(
                "{file} is in format {theirs}, newer than the format {ours} of this release. "
                "Upgrade conveyor-expert.",
                file=name,
                theirs=version,
                ours=RECORD_FORMAT,
            )
        )
    if type(version) is not int or version < 1 or "trace" not in data:
        raise RecordError(
            Message("{file} is JSON, but no audit record. Save an answer to make one.", file=name)
        )
    with reading(name):
        typed = msgspec.convert(data, _Format1)
        for section in typed.layout.sections.values():
            check_section(section, typed.relations, "layout")
    rules, faults = {}, []
    for key, written in typed.rules.items():
        try:
            with reading(name):
                rules[key] = _parse(written, typed, f"rules[{quoted(key)}]")
        except _RuleFault as fault:
            faults.append(str(fault))
    return Record(
        name, data, typed.trace, rules, typed.relations, typed.sources, typed.layout, faults
    )


class _RuleFault(Exception):
    pass


def _in_working_order(condition: Any) -> Any:
    """JSON keeps no order of keys, so a `let` is put back so that each line has what it uses."""
    head = next(
        (key for key in ("let", "each") if isinstance(condition, dict) and key in condition), None
    )
    if head is None or not isinstance(lines := condition[head], dict) or len(lines) > MOST_LETS:
        return condition
    left, ordered = dict(lines), {}
    while left:
        waiting = {key.partition(" ")[0] for key in left}
        ready = (
            key
            for key in left
            if not waiting & set(_VARIABLE.findall(_QUOTED.sub("", str(left[key]))))
        )
        key = next(ready, next(iter(left)))
        ordered[key] = left.pop(key)
    return {**condition, head: ordered}


def _parse(written: _WrittenRule, typed: _Format1, where: str) -> Rule:
    node = dict(written.rule)
    constants = msgspec.convert(node.pop("names", {}), dict[str, Value])
    if isinstance(node.get("when"), list):
        node["when"] = [_in_working_order(condition) for condition in node["when"]]
    called = msgspec.convert(node.pop("formulas", {}), dict[str, Json])
    logic = two_valued if typed.version == FIRST_VERSION else three_valued
    try:
        formulas = {
            name: read_formula(name, formula, _AnyUnit(), typed.sources, where, written.own)
            for name, formula in called.items()
        }
        names = Names(written.scope, typed.relations, written.own, constants, formulas)
        return parse_rule(node, names, _AnyUnit(), typed.sources, where, logic)
    except KnowledgeError as error:
        raise _RuleFault(str(error)) from None


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Code that takes a record's shape on trust runs in here, so a misshapen one is an error."""
    try:
        yield
    except InputError:
        raise
    except (
        KnowledgeError,
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
        ArithmeticError,
        RecursionError,
        msgspec.MsgspecError,
    ) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else str(error)
        raise RecordError(
            Message(
                "{file} is a damaged audit record: {fault}. Get an intact copy.",
                file=name,
                fault=cause,
            )
        ) from None
