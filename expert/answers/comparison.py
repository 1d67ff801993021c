"""Materials, pairs, belts or sizes side by side, criterion by criterion."""

from collections.abc import Iterable, Iterator, Sequence

from expert.answers.proof import Proof
from expert.answers.why_not import entries_named, why_not
from expert.core.errors import InputError
from expert.core.messages import About, Joined, Message, Term
from expert.core.topics import Criterion
from expert.core.values import Json
from expert.core.words import plain, quoted

MOST_THINGS = 6
NO_DATA = "–"
_MOST_REASONS = 3
_VERDICT, _WHY = Message("Verdict"), Message("Why")


def compare(
    summary: Json, proof: Proof, criteria: Sequence[Criterion], things: Sequence[str]
) -> Json:
    if not 2 <= len(things) <= MOST_THINGS:
        raise _refusal(Message("name 2 to {most} things, as in PP,POM.", most=MOST_THINGS))
    columns = [dict(_column(summary, proof, criteria, thing)) for thing in things]
    labels = dict.fromkeys(label for column in columns for label in column)
    rows = [
        {"criterion": label, "cells": [column.get(label, NO_DATA) for column in columns]}
        for label in sorted(labels, key=lambda label: (label != _VERDICT, label == _WHY))
    ]
    return {"things": list(things), "rows": rows}


def _refusal(text: str) -> InputError:
    return InputError(About("compare", text), "bad-value", "compare")


def _fits(row: Json, wanted: Json) -> bool:
    return all(value is not None and row[field] == value for field, value in wanted.items())


def _column(
    summary: Json, proof: Proof, criteria: Sequence[Criterion], thing: str
) -> Iterator[tuple[str, str]]:
    found = next(entries_named(summary, thing), None)
    if found is None:
        rows = list(_table_cells(proof, thing))
        if not rows:
            near = why_not(summary, thing)["near"]
            unknown = Message("nothing is known of {thing}.", thing=quoted(thing))
            hint = Message("Did you mean {near:or}?", near=near) if near else ""
            raise _refusal(Joined([unknown, hint]))
        yield _VERDICT, Message("not offered for this duty")
        yield from _criteria_cells(proof, criteria, {"module": thing, "name": thing}) or rows
        return
    entry, finding = found
    named = entry.get("name", "") if plain(finding["subject"]) != plain(thing) else ""
    yield _VERDICT, Joined([named, finding["verdict"]], ": ")
    yield from _criteria_cells(proof, criteria, entry) or _table_cells(proof, thing)
    reasons = dict.fromkeys(reason["text"] for reason in finding["reasons"])
    yield _WHY, Joined(list(reasons)[:_MOST_REASONS])


def _criteria_cells(
    proof: Proof, criteria: Iterable[Criterion], entry: Json
) -> list[tuple[str, str]]:
    """Criteria with the same label share a cell."""
    cells: dict[str, list[str]] = {}
    for criterion in criteria:
        wanted = {field: entry.get(key) for field, key in criterion.on.items()} | criterion.only
        for fact in proof.store.facts(criterion.of):
            if _fits(proof.fields(fact), wanted):
                cells.setdefault(criterion.label, []).append(proof.filled(criterion.shows, fact))
    return [(Term(label), Joined(dict.fromkeys(texts), "; ")) for label, texts in cells.items()]


def _table_cells(proof: Proof, thing: str) -> Iterator[tuple[str, str]]:
    """For a topic without criteria: each column of the tables that have one row for the thing."""
    key = plain(thing)
    for name, table in proof.relations.items():
        facts = proof.store.facts(name) if table.kind == "table" and not table.private else ()
        rows = [fact for fact in facts if plain(str(fact[1])) == key]
        for field, value in list(proof.fields(rows[0]).items())[1:] if len(rows) == 1 else ():
            label = field.replace("_", " ").capitalize()
            yield label, proof.writer.value(value, table.units.get(field, ""))
