"""What the knowledge holds about a belt, material, machine, rule, table or source."""

import json
from dataclasses import dataclass, field

from expert.answers.answer import catalogue_proof
from expert.answers.proof import Proof
from expert.core.errors import InputError
from expert.core.model import Relation
from expert.core.values import Fact, Json, to_json
from expert.core.words import listed, nearest, plain, quoted
from expert.loading.knowledge import Knowledge


@dataclass
class Finding:
    title: str
    entries: list[Json] = field(default_factory=list)
    # A rule as its author wrote it.
    rule: Json | None = None
    # The table that its entries are rows of.
    table: str = ""


def look_up(knowledge: Knowledge, thing: str) -> list[Finding]:
    thing = thing.strip()[:200]
    proof = catalogue_proof(knowledge)
    tables = [name for name, relation in knowledge.relations.items() if relation.kind == "table"]
    if thing in knowledge.compiled.rules:
        rule = knowledge.rule(thing)
        entry = {
            "text": f"At {rule.where}.",
            "source": knowledge.compiled.sources[rule.source].cite,
        }
        return [Finding(f"Rule {thing}", [entry], json.loads(rule.written))]
    if source := knowledge.compiled.sources.get(thing):
        return [Finding(source.cite, [{"text": source.reason or source.publication}])]
    compiled = knowledge.compiled
    kinds = {"tables": tables, "rules": list(compiled.rules), "formulas": list(compiled.formulas)}
    if thing in kinds:
        return [Finding(thing.capitalize(), [{"text": ", ".join(sorted(kinds[thing]))}])]
    findings = [_formula(knowledge, thing)] if thing in compiled.formulas else []
    if thing in knowledge.compiled.vocabularies:
        values = knowledge.vocabulary(thing).values
        findings.append(Finding(f"Accepted as {thing}", [{"text": ", ".join(values)}]))
    if thing in tables:
        findings.append(
            Finding(
                _heading(knowledge.relations[thing]),
                [_entry(proof, row) for row in knowledge.catalogue.facts(thing)],
            )
        )
    return (
        findings
        or _rows_about(knowledge, proof, tables, thing)
        or _unknown(knowledge, tables, thing)
    )


def _formula(knowledge: Knowledge, name: str) -> Finding:
    formula = knowledge.compiled.formulas[name]
    written = json.loads(formula.written)
    source = knowledge.compiled.sources[written["source"]].cite + " (your own)" * formula.own
    rules = map(knowledge.rule, sorted(knowledge.compiled.rules))
    callers = [rule.id for rule in rules if name in json.loads(rule.written).get("formulas", ())]
    lines = [
        f"{_with_unit(written['gives'])} = {written['is']}",
        *(f"{_with_unit(symbol)}: {meaning}" for symbol, meaning in written["symbols"].items()),
        f"At {formula.where}. Called by {listed(callers, 'and') if callers else 'no rule'}.",
    ]
    return Finding(f"Formula {name}", [{"text": line, "source": source} for line in lines])


def _with_unit(heading: str) -> str:
    symbol, _, unit = heading.partition(" ")
    return f"{symbol} [{unit}]" if unit else symbol


def describe(knowledge: Knowledge, text: str) -> list[Finding]:
    """For the thing, or each that the words name, what the describing tables say of it."""
    try:
        found = {text: look_up(knowledge, text)}
    except InputError:
        found = {name: look_up(knowledge, name) for name in _names_in(knowledge, text)}
        if not found:
            raise
    order = [table for _, _, table in sorted(knowledge.catalogue.facts("_describing_tables"))]
    described = []
    for name, findings in found.items():
        public = [finding for finding in findings if not finding.table.startswith("_")]
        telling = [f for table in order for f in public if f.table == table] or public[:2]
        if not telling:
            raise InputError(
                f"No table describes {quoted(name)}. Type 'how' for the result's figures."
            )
        entries = {entry["text"]: entry for finding in telling for entry in finding.entries}
        described.append(Finding(name, list(entries.values()), telling[0].rule))
    return described


def _names_in(knowledge: Knowledge, text: str) -> list[str]:
    words, names = text[:200].replace(",", " ").split(), list[str]()
    while words:
        phrases = (" ".join(words[:count]) for count in (3, 2, 1))
        meanings = ((p, knowledge.lexicon.get(plain(p), [])) for p in phrases)
        name = next((p for p, found in meanings if any(m[0] == "word" for m in found)), "")
        names += [name] if name else []
        words = words[max(len(name.split()), 1) :]
    return names


def _heading(table: Relation) -> str:
    columns = (f"{name} {table.units.get(name, '')}".strip() for name in table.fields)
    return f"Table {table.name}: {', '.join(columns)}"


def _entry(proof: Proof, row: Fact) -> Json:
    cells = {name: to_json(value) for name, value in proof.fields(row).items()}
    own = " (your own)" if proof.store.support(row).own else ""
    return {
        "text": proof.text(row),
        "source": proof.source(row) + own,
        "remarks": proof.remarks(row),
        "row": cells,
    }


def _rows_about(knowledge: Knowledge, proof: Proof, tables: list[str], thing: str) -> list[Finding]:
    key = plain(thing)
    meant = {key} | {
        plain(value)
        for role, _, value in knowledge.lexicon.get(key, [])
        if role in ("word", "cued")
    }

    def names(cell: object) -> bool:
        return any(
            plain(str(item)) in meant for item in (cell if isinstance(cell, tuple) else [cell])
        )

    rows = {
        name: [row for row in knowledge.catalogue.facts(name) if any(map(names, row[1:]))]
        for name in tables
    }
    # A row found by one of its other names leads to the rows that begin as it does.
    starts = {row[1:3] for found in rows.values() for row in found if not any(map(names, row[1:3]))}
    starts = {
        start for start in starts if all(isinstance(cell, str) and cell.islower() for cell in start)
    }
    for name, found in rows.items():
        found += [
            row
            for row in knowledge.catalogue.facts(name)
            if row[1:3] in starts and row not in found
        ]
    # The tables that are about the thing come before those that merely mention it.
    order = sorted(
        rows, key=lambda name: (not any(names(row[1]) for row in rows[name]), len(rows[name]))
    )
    return [
        Finding(f"Table {name}", [_entry(proof, row) for row in rows[name]], table=name)
        for name in order
        if rows[name]
    ]


def _unknown(knowledge: Knowledge, tables: list[str], thing: str) -> list[Finding]:
    kinds = [
        name
        for role, name, _ in knowledge.lexicon.get(plain(thing), [])
        if role in ("word", "cued")
    ]
    if kinds:
        return [
            Finding(
                thing,
                [{"text": f"It is a known name for a {kinds[0]}, but no table has data on it."}],
            )
        ]
    spellings = [
        word
        for name in knowledge.compiled.vocabularies
        for word in knowledge.vocabulary(name).spellings
    ]
    compiled = knowledge.compiled
    near = nearest(thing, {*tables, *compiled.rules, *compiled.formulas, *spellings})
    hint = f" Did you mean {listed([quoted(name) for name in near], 'or')}?" if near else ""
    raise InputError(f"Nothing is known of {quoted(thing)}.{hint} Try 'expert show tables'.")
