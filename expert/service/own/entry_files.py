"""An entry as a file of ordinary knowledge, and such a file as an entry again."""

import json
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from expert.core.errors import ExpertError
from expert.core.files import KnowledgeFile, decode
from expert.core.values import Json
from expert.core.words import fold
from expert.language import safe_yaml
from expert.service.own.kinds import BAN, KINDS, RATING, SHEET, Entry

_BELT = SHEET.key
_SPROCKETS = ("sprocket_load", "sprocket_spacing_min", "sprocket_spacing_max")
# For each kind its tables, and the field in each column. A curve has a row for each point.
_TABLES: dict[str, dict[str, tuple[str, ...]]] = {
    SHEET.name: {
        "rod_sheet": (*_BELT, "weight", "strength"),
        "sheet_temperature": (*_BELT, "temp_factor"),
        "sheet_speed": (*_BELT, "speed_factor"),
        "sheet_curve": (*_BELT, "curve_strength", "collapse_factor"),
        "sheet_sprockets": (*_BELT, *_SPROCKETS),
        "sheet_widths": (*_BELT, "least_width", "width_step"),
    },
    RATING.name: {"supplier_rating": ("chemical", "concentration", "material", "temp", "rating")},
    BAN.name: {"house_ban": ("thing", "belts", "materials", "types", "role", "because")},
}
_HEAD = """\
# Entered with `expert add {kind}` or on the page. A colleague can use a copy of this file.
# Its figures and texts may be changed here. Anything further belongs in a file of its own.
"""
_TITLE = re.compile(r"(?P<source>.+) \((?P<date>\d{4}-\d\d-\d\d)\)")
_LONGEST_NAME = 60


def name_for(entry: Entry) -> str:
    words = " ".join(str(part) for part in entry.key if part is not None)
    return "-".join(re.findall("[a-z0-9]+", fold(words)))[:_LONGEST_NAME].rstrip("-")


def text_of(entry: Entry) -> str:
    """Every text is quoted, and none stands in a comment or a template."""
    # The same for the same entry, and for no other that a colleague may have made.
    source = f"own-{entry.kind.name}-{zlib.crc32(repr(entry.key).encode()):08x}"
    title = _cell(f"{entry.values['source']} ({entry.date})")
    lines = ["format: 1", "sources:", f"  {source}:", f"    title: {title}", "tables:"]
    for table, columns in _TABLES[entry.kind.name].items():
        if rows := list(_rows(entry, columns)):
            lines += [f"  {table}:", f"    source: {source}", "    add:"]
            lines += [f"      # {', '.join(_heads(entry, columns))}"]
            lines += [f"      - {_cell(row)}" for row in rows]
    if entry.kind is RATING:
        name = _cell(entry.values["chemical"])
        lines += ["vocabulary:", "  chemical:", "    words:", f"      {name}: []"]
    return _HEAD.format(kind=entry.kind.name) + "\n".join(lines) + "\n"


def _cell(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _rows(entry: Entry, columns: tuple[str, ...]) -> Iterator[list[Any]]:
    cells = [entry.values.get(column) for column in columns]
    if not any(column in entry.values for column in columns if column not in entry.kind.key):
        return
    if any(field.along and field.name == columns[-1] for field in entry.kind.fields):
        yield from ([*cells[:-1], *point] for point in entry.values[columns[-1]])
    else:
        yield cells


def _heads(entry: Entry, columns: tuple[str, ...]) -> Iterator[str]:
    fields = {field.name: field for field in entry.kind.fields}
    for column in columns:
        field = fields.get(column)
        if field and field.along:
            yield f"up to {field.unit}, {column}"
        else:
            yield f"{column} {field.unit}" if field and field.unit else column


def entry_in(file: KnowledgeFile) -> Entry | None:
    """None for a file that holds anything else or more, which a correction would lose."""
    with suppress(ExpertError, LookupError, TypeError, ValueError, AttributeError):
        node = safe_yaml.load(decode(file.content, file.name), file.name)
        ((key, source),) = node["sources"].items()
        kind, title = KINDS[key.split("-")[1]], _TITLE.fullmatch(source["title"])
        curves = [field.name for field in kind.fields if field.along]
        values: Json = {"source": title["source"]} if title else {}
        for table, change in node["tables"].items():
            columns, rows = _TABLES[kind.name][table], change["add"]
            values |= {c: v for c, v in zip(columns, rows[0], strict=False) if v is not None}
            if columns[-1] in curves:
                values[columns[-1]] = [[x, y] for x, y in (r[len(columns) - 1 :] for r in rows)]
        entry = Entry(kind, values, title["date"] if title else "", file.name)
        is_whole = all(field.name in values for field in kind.fields if field.required)
        if is_whole and _without_key(safe_yaml.load(text_of(entry), "")) == _without_key(node):
            return entry
    return None


def _without_key(node: Json) -> Json:
    """A figure that is changed by hand may be part of the source's key, which need not follow."""
    tables = {name: dict(change, source="") for name, change in node["tables"].items()}
    return dict(node, sources=list(node["sources"].values()), tables=tables)
