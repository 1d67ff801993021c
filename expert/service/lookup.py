"""What the knowledge holds about a belt, material, machine, rule, table or source."""

import json
from dataclasses import dataclass, field, replace
from typing import Self

from expert.answers.answer import catalogue_proof
from expert.answers.proof import Proof
from expert.core import replies
from expert.core.errors import InputError
from expert.core.messages import Joined, Message, Term
from expert.core.model import Relation
from expert.core.values import Fact, Json, to_json
from expert.core.words import nearest, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.voice.said import capitalised
from expert.voice.sources import Cite
from expert.voice.voice import Voice

_REMARKS = {
    "corrected": Message("Corrected"),
    "disputed": Message("Disputed"),
    "doubtful": Message("Doubtful"),
    "inferred": Message("Inferred"),
}
_KINDS = {"tables": Message("Tables"), "rules": Message("Rules"), "formulas": Message("Formulas")}


class RowText(str):
    """What a row says in English, with what it takes to say it in another voice."""

    relation: Relation
    cells: Json

    def __new__(cls, proof: Proof, row: Fact) -> Self:
        text = super().__new__(cls, proof.text(row))
        text.relation, text.cells = proof.relations[row[0]], proof.fields(row)
        return text

    def told(self, voice: Voice) -> str:
        said = voice.fill(self.relation.says, self.cells, self.relation.units)
        # As in a proof, a symbol such as c_T keeps its small letter.
        return capitalised(said) if self[:1].isupper() else said


def remark_text(kind: str, text: str) -> Message:
    return Message("{kind}: {text}", kind=_REMARKS[kind], text=Term(text))


@dataclass
class Finding:
    title: str
    entries: list[Json] = field(default_factory=list)
    # A rule as its author wrote it.
    rule: Json | None = None
    # The table that its entries are rows of.
    table: str = ""

    def told(self, voice: Voice) -> "Finding":
        """With its texts drawn. Each entry has a `text`, a `source` and a list of `remarks`."""

        def drawn(text: str) -> str:
            return text.told(voice) if isinstance(text, RowText) else voice.tell(Joined([text]))

        entries = [
            {
                "text": drawn(entry["text"]),
                "source": drawn(entry.get("source", "")),
                "remarks": [drawn(remark_text(**remark)) for remark in entry.get("remarks", ())],
            }
            for entry in self.entries
        ]
        return replace(self, title=drawn(self.title), entries=entries)


def look_up(knowledge: Knowledge, thing: str) -> list[Finding]:
    thing = thing.strip()[:200]
    proof = catalogue_proof(knowledge)
    tables = [name for name, relation in knowledge.relations.items() if relation.kind == "table"]
    if thing in knowledge.compiled.rules:
        rule = knowledge.rule(thing)
        entry = {
            "text": Message("At {place}.", place=rule.where),
            "source": _cited(knowledge.compiled.sources[rule.source].cite, rule.own),
        }
        return [Finding(Message("Rule {name}", name=thing), [entry], json.loads(rule.written))]
    if source := knowledge.compiled.sources.get(thing):
        return [Finding(Cite(source.cite), [{"text": Term(source.reason or source.publication)}])]
    compiled = knowledge.compiled
    kinds = {"tables": tables, "rules": list(compiled.rules), "formulas": list(compiled.formulas)}
    if thing in kinds:
        return [Finding(_KINDS[thing], [{"text": ", ".join(sorted(kinds[thing]))}])]
    findings = [_formula(knowledge, thing)] if thing in compiled.formulas else []
    if thing in knowledge.compiled.vocabularies:
        values = Joined(map(Term, knowledge.vocabulary(thing).values), ", ")
        findings.append(Finding(Message("Accepted as {name}", name=thing), [{"text": values}]))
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
    source = _cited(knowledge.compiled.sources[written["source"]].cite, formula.own)
    rules = map(knowledge.rule, sorted(knowledge.compiled.rules))
    callers = [rule.id for rule in rules if name in json.loads(rule.written).get("formulas", ())]
    lines = [
        f"{_with_unit(written['gives'])} = {written['is']}",
        *(
            Joined([_with_unit(symbol), Term(meaning)], ": ")
            for symbol, meaning in written["symbols"].items()
        ),
        Message("At {place}. Called by {rules}.", place=formula.where, rules=callers)
        if callers
        else Message("At {place}. Called by no rule.", place=formula.where),
    ]
    return Finding(
        Message("Formula {name}", name=name), [{"text": line, "source": source} for line in lines]
    )


def _cited(cite: str, own: object) -> str:
    return Message("{source} (your own)", source=Cite(cite)) if own else Cite(cite)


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
                Message(
                    "No table describes {name}. Type '{how}' for the result's figures.",
                    name=quoted(name),
                    how=replies.HOW,
                )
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
    return Message("Table {name}: {columns}", name=table.name, columns=", ".join(columns))


def _entry(proof: Proof, row: Fact) -> Json:
    cells = {name: to_json(value) for name, value in proof.fields(row).items()}
    return {
        "text": RowText(proof, row),
        "source": _cited(proof.source(row), proof.store.support(row).own),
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
        Finding(
            Message("Table {name}", name=name),
            [_entry(proof, row) for row in rows[name]],
            table=name,
        )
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
        text = Message(
            "It is a known name for a {kind}, but no table has data on it.", kind=Term(kinds[0])
        )
        return [Finding(thing, [{"text": text}])]
    spellings = [
        word
        for name in knowledge.compiled.vocabularies
        for word in knowledge.vocabulary(name).spellings
    ]
    compiled = knowledge.compiled
    near = nearest(thing, {*tables, *compiled.rules, *compiled.formulas, *spellings})
    hint = Message("Did you mean {names:or}?", names=[quoted(name) for name in near])
    mend = hint if near else Message("Try a belt, material, chemical or machine, or 'tables'.")
    raise InputError(Joined([Message("Nothing is known of {name}.", name=quoted(thing)), mend]))
