"""Table rows that no rule can reach, and which would therefore be ignored in silence."""

from collections import defaultdict
from collections.abc import Iterator

from expert.core.compiled import Compiled
from expert.core.model import Match, Rule
from expert.core.values import Fact
from expert.core.words import quoted
from expert.language.documents import Draft
from expert.language.tables import Table


def unreachable_rows(draft: Draft, compiled: Compiled) -> Iterator[str]:
    """Only a user's rows: a catalogue's table is kept whole, for looking up."""
    tables = draft.tables.tables
    shown = (topic.layout.relations for topic in compiled.topics.values())
    in_other_use = draft.tables_of_words.union(*shown)
    readers: dict[str, list[tuple[Rule, Match]]] = defaultdict(list)
    for rule in draft.rules.values():
        for match in rule.patterns:
            readers[match.relation].append((rule, match))
    for name, table in tables.items():
        own = [row for row in table.rows.values() if row.support.own]
        if not own or (name not in readers and name in in_other_use):
            continue
        if name not in readers:
            yield f"{own[0].where}: no rule reads the table '{name}'."
            continue
        for row in own:
            if cause := _lacking_partner(tables, table, row.fact):
                yield f"{row.where}: this row of '{name}' is never weighed: {cause}"
            elif name not in in_other_use:
                causes = [_obstacle(tables, *reader, row.fact) for reader in readers[name]]
                if all(causes):
                    yield f"{row.where}: no rule can reach this row of '{name}': {causes[0]}"


def _lacking_partner(tables: dict[str, Table], table: Table, fact: Fact) -> str:
    for other, columns in table.found_through.items():
        cells = table.cells(fact, columns)
        # A user may have replaced the other table by one of another shape.
        if set(columns) <= set(tables[other].relation.fields) and not any(
            tables[other].cells(row.fact, columns) == cells for row in tables[other].rows.values()
        ):
            named = ", ".join(f"{c} {quoted(v)}" for c, v in zip(columns, cells, strict=True))
            return f"'{other}' has no row for {named}. Add one there."
    return ""


def _obstacle(tables: dict[str, Table], rule: Rule, match: Match, fact: Fact) -> str:
    """Why the pattern cannot take the fact, alone or beside the rule's other tables."""
    fields = tables[match.relation].relation.fields
    for term in match.terms:
        cell, column = fact[term.position], fields[term.position - 1]
        if term.variable is None and cell != term.constant:
            return f"'{rule.id}' asks for the {column} {quoted(term.constant)}."
        if term.variable and cell is None and not term.optional:
            return f"'{rule.id}' needs its {column}."
    bound = {t.variable: fact[t.position] for t in match.terms if t.variable and not t.optional}
    for other in rule.patterns:
        if other is not match and other.mode == "is" and other.relation in tables:
            wanted = [(t.position, bound[t.variable]) for t in other.terms if t.variable in bound]
            rows = tables[other.relation].rows.values()
            if wanted and not any(all(r.fact[at] == v for at, v in wanted) for r in rows):
                return f"'{rule.id}' needs a row for {quoted(wanted[0][1])} in '{other.relation}'."
    return ""
