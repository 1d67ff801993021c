"""Tables: their columns and rows, and the rows that a user's folder adds or replaces."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from msgspec import Struct

from expert.core.model import REMARK_KINDS, Relation, Remarks, Support, short_name
from expert.core.values import Fact, Value, is_number
from expert.core.words import quoted
from expert.language import checks
from expert.language.checks import fault, known
from expert.language.conditions import KEYWORDS
from expert.language.names import check_template
from expert.language.safe_yaml import place

_DEFINING = (
    "key",
    "across",
    "bands",
    "complete",
    "refers",
    "within",
    "found_through",
    "rows",
    "replaces",
    "private",
    *REMARK_KINDS,
)


class Across(Struct, forbid_unknown_fields=True):
    """A printed table's column heads: each cell under one becomes a fact of its own."""

    column: str
    heads: tuple[Value, ...]
    cell: str


class Bands(Struct, forbid_unknown_fields=True):
    over: str
    up_to: str
    per: tuple[str, ...] = ()


@dataclass
class Row:
    fact: Fact
    support: Support
    where: str


@dataclass
class Table:
    relation: Relation
    key: tuple[str, ...]
    across: Across | None
    bands: Bands | None
    # Columns of which every combination must have a row.
    complete: tuple[str, ...]
    # Columns that hold values of a vocabulary.
    refers: dict[str, str]
    # Columns whose numbers lie above one bound and up to another.
    within: dict[str, tuple[float, float]]
    remarks: Remarks
    where: str
    # Other tables without a row in which, on these columns, a row of this one is never weighed.
    found_through: dict[str, list[str]] = field(default_factory=dict)
    rows: dict[tuple[Value, ...], Row] = field(default_factory=dict)
    # The key of each row that has a name, by "table.name".
    named_rows: dict[str, Value] = field(default_factory=dict)

    def cells(self, fact: Fact, columns: Collection[str]) -> tuple[Any, ...]:
        return tuple(fact[self.relation.fields.index(column) + 1] for column in columns)


class TableReader:
    def __init__(self, units: Collection[str], sources: Collection[str]) -> None:
        self._units, self._sources = units, sources
        self.tables: dict[str, Table] = {}
        # Those that were defined or changed since this was last emptied.
        self.fresh: dict[str, Table] = {}
        self._added: set[tuple[str, tuple[Any, ...]]] = set()

    def define(self, name: str, node: Any, where: str, own: str) -> None:
        node = checks.mapping(
            node, f"table '{name}'", where, _DEFINING, ("columns", "source", "says")
        )
        if checks.identifier(short_name(name), where) in KEYWORDS:
            raise fault(where, f"'{name}' is a word of the language. Choose another name.")
        if name in self.tables and not node.get("replaces"):
            raise fault(
                where,
                f"table '{name}' is already defined at {self.tables[name].where}. Leave out "
                "'columns' and use 'add' or 'replace', or say 'replaces: true'.",
            )
        heads = checks.entry(node, "columns", list[str], [], where)
        across = (
            checks.typed(node["across"], Across, "'across'", where) if "across" in node else None
        )
        if across:
            heads = [*heads, across.column, across.cell]
        columns, units = checks.headings(heads, self._units, place(node, "columns", where))
        bands = checks.typed(node["bands"], Bands, "'bands'", where) if "bands" in node else None
        key = tuple(checks.entry(node, "key", list[str], list(columns), where))
        complete = tuple(checks.entry(node, "complete", list[str], [], where))
        refers = checks.entry(node, "refers", dict[str, str], {}, where)
        within = checks.entry(node, "within", dict[str, tuple[float, float]], {}, where)
        through = checks.entry(node, "found_through", dict[str, list[str]], {}, where)
        for column in (
            *(column for shared in through.values() for column in shared),
            *within,
            *key,
            *complete,
            *refers,
            *((bands.over, bands.up_to, *bands.per) if bands else ()),
        ):
            known(column, columns, "column", where)
        says = checks.entry(node, "says", str, "", where)
        check_template(says, columns, place(node, "says", where))
        source = self._source(node, where)
        relation = Relation(name, "table", columns, units, says, source=source)
        remarks = checks.remarks(node, where)
        table = Table(
            relation, key, across, bands, complete, refers, within, remarks, where, through
        )
        earlier, self.tables[name] = self.tables.get(name), table
        self.fresh[name] = table
        for row in self._rows(table, node, "rows", Support("table", remarks=remarks, own=own)):
            self._add(table, row)
        # Shipped rules go on naming the rows of a table that a user replaces.
        table.named_rows = (earlier.named_rows if earlier else {}) | table.named_rows

    def extend(self, name: str, node: Any, where: str, own: str) -> None:
        table = self.fresh[name] = self.tables[known(name, self.tables, "table", where)]
        keys = ("add", "replace", *REMARK_KINDS)
        node = checks.mapping(node, f"a change to table '{name}'", where, keys, ("source",))
        remarks = checks.remarks(node, where)
        support = Support("table", remarks=remarks, source=self._source(node, where), own=own)
        for row in self._rows(table, node, "add", support):
            _check_like_the_others(table, row)
            # What a later release adds to a table gives way to a user's row with that key.
            key = (name, table.cells(row.fact, table.key))
            if own and key in self._added:
                self._added.remove(key)
                del table.rows[key[1]]
            self._add(table, row)
            self._added |= set() if own else {key}
        for row in self._rows(table, node, "replace", support):
            _check_like_the_others(table, row)
            key = table.cells(row.fact, table.key)
            if key not in table.rows:
                raise fault(row.where, f"'{name}' has no row {_key_text(table, key)}. Use 'add'.")
            if table.rows[key].support.own:
                raise fault(row.where, f"this row is already set at {table.rows[key].where}.")
            table.rows[key] = row

    def _source(self, node: dict[str, Any], where: str) -> str:
        return known(node["source"], self._sources, "source", place(node, "source", where))

    def _add(self, table: Table, row: Row) -> None:
        key = table.cells(row.fact, table.key)
        if key in table.rows:
            raise fault(
                row.where,
                f"'{table.relation.name}' already has the row {_key_text(table, key)}, at "
                f"{table.rows[key].where}. To overrule a row, put yours under 'replace'.",
            )
        table.rows[key] = row

    def _rows(self, table: Table, node: dict[str, Any], key: str, common: Support) -> list[Row]:
        where = place(node, key, table.where)
        if not isinstance(node.get(key) or [], list):
            raise fault(where, f"'{key}' must be a list of rows.")
        rows = []
        for written in node.get(key) or []:
            at, support = place(written, fallback=where), common
            if isinstance(written, dict):
                checks.mapping(written, "a row", at, ("source", "name", *REMARK_KINDS), ("row",))
                source = self._source(written, at) if "source" in written else common.source
                remarks = common.remarks + checks.remarks(written, at)
                support = Support("table", remarks=remarks, source=source, own=common.own)
                if name := checks.entry(written, "name", str, "", at):
                    _name_row(table, name, _facts(table, written["row"], at), at)
                written = written["row"]
            rows += [Row(fact, support, at) for fact in _facts(table, written, at)]
        return rows


def _name_row(table: Table, name: str, facts: list[Fact], where: str) -> None:
    full = f"{table.relation.short_name}.{checks.identifier(name, where)}"
    if len(table.key) != 1 or len(facts) != 1:
        raise fault(where, "a row can have a name only where the table's key is one column.")
    if full in table.named_rows:
        raise fault(where, f"another row is named '{name}'. Choose another name.")
    table.named_rows[full] = table.cells(facts[0], table.key)[0]


def _key_text(table: Table, key: tuple[Value, ...]) -> str:
    return ", ".join(f"{column} = {value}" for column, value in zip(table.key, key, strict=True))


def _facts(table: Table, written: Any, where: str) -> list[Fact]:
    relation, across = table.relation, table.across
    leading = relation.fields[:-2] if across else relation.fields
    heads = [*leading, *map(str, across.heads if across else ())]
    if not isinstance(written, list) or len(written) != len(heads):
        raise fault(
            where, f"a row of '{relation.name}' has {len(heads)} cells: {', '.join(heads)}."
        )
    cells = [checks.cell(cell, where) for cell in written]
    facts = [(relation.name, *cells)]
    if across:
        under = zip(across.heads, cells[len(leading) :], strict=True)
        facts = [
            (relation.name, *cells[: len(leading)], *pair) for pair in under if pair[1] is not None
        ]
    for fact in facts:
        for column, value in zip(relation.units, table.cells(fact, relation.units), strict=True):
            items = value if isinstance(value, tuple) else (value,)
            if not all(item is None or is_number(item) for item in items):
                unit = relation.units[column]
                raise fault(
                    where, f"'{column}' takes a bare number in {unit}, not {quoted(value)}."
                )
        for (column, (low, high)), value in zip(
            table.within.items(), table.cells(fact, table.within), strict=True
        ):
            if not (is_number(value) and low < value <= high):
                raise fault(
                    where,
                    f"'{column}' must be above {low:g} and at most {high:g}, not {quoted(value)}.",
                )
    return facts


def _check_like_the_others(table: Table, row: Row) -> None:
    for position, column in enumerate(table.relation.fields, 1):
        value = row.fact[position]
        if isinstance(value, str) and table.rows:
            others = (other.fact[position] for other in table.rows.values())
            if all(isinstance(other, int | float) for other in others):
                raise fault(row.where, f"'{column}' takes no text such as {quoted(value)}.")
