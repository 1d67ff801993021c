"""The knowledge for browsing: its lists of names, its tables and rules, and a search."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from expert.answers.answer import catalogue_proof
from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.model import Source
from expert.core.values import Json, row_mark
from expert.core.words import nearest, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.service.lookup import RowText, remark_text
from expert.service.resistance import Grid, resistance_grids
from expert.voice.current import say, tell, voice
from expert.voice.sources import Cite


class Link(NamedTuple):
    # "name", "table" or "rule".
    kind: str
    name: str
    text: str = ""

    @property
    def label(self) -> str:
        return tell(self.name) if self.kind == "name" else self.name.lstrip("_")


@dataclass
class TablePage:
    name: str
    columns: list[str]
    # Each row's mark, its cells, and what is remarked of it.
    rows: Sequence[tuple[str, Sequence[str], Sequence[str]]]
    # Each with whether the user's own rows cite it.
    sources: list[tuple[Source, bool]]
    read_by: list[str]


@dataclass
class RulePage:
    name: str
    written: Json
    where: str
    own: bool
    source: Source
    tables: list[str]


def _unknown(kind: str, name: str) -> InputError:
    text = {
        "list": Message("There is no list {name}. Try the search.", name=quoted(name)),
        "table": Message("There is no table {name}. Try the search.", name=quoted(name)),
        "rule": Message("There is no rule {name}. Try the search.", name=quoted(name)),
    }
    return InputError(text[kind], "not-found", kind)


class Library:
    """It serves pages only, so it draws its texts at once, in the current voice."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self.sources = knowledge, knowledge.compiled.sources
        self.own_sources = knowledge.compiled.own_sources
        self._proof = catalogue_proof(knowledge)
        self._tables = sorted(n for n, r in knowledge.relations.items() if r.kind == "table")

    def lists(self) -> dict[str, int]:
        """The vocabularies that inputs choose from, with their lengths."""
        topics = self._knowledge.topics.values()
        used = sorted({spec.choices for t in topics for spec in t.inputs.values() if spec.choices})
        return {name: len(self.names(name)) for name in used}

    def names(self, vocabulary: str) -> list[Link]:
        if vocabulary not in self._knowledge.compiled.vocabularies:
            raise _unknown("list", vocabulary)
        values = self._knowledge.vocabulary(vocabulary).values
        return sorted((Link("name", value) for value in values), key=lambda x: x.label.casefold())

    def tables(self) -> list[Link]:
        return [Link("table", name, self._cites(name)) for name in self._tables]

    def _sources_of(self, table: str) -> list[tuple[Source, bool]]:
        rows = self._knowledge.catalogue.facts(table).items()
        keys = dict.fromkeys((self._proof.source_key(row), bool(by.own)) for row, by in rows)
        return [(self.sources[key], own) for key, own in keys if key]

    def _cites(self, table: str) -> str:
        return "; ".join(tell(Cite(source.cite)) for source, _ in self._sources_of(table))

    def resistance(self, name: str) -> list[Grid]:
        return resistance_grids(self._knowledge, name)

    def meaning(self, vocabulary: str, name: str) -> str | None:
        return self._knowledge.vocabulary(vocabulary).meaning(plain(name))

    def rules(self) -> list[Link]:
        rules = map(self._knowledge.rule, sorted(self._knowledge.compiled.rules))
        return [Link("rule", rule.id, tell(Cite(self.sources[rule.source].cite))) for rule in rules]

    def formulas(self) -> list[Link]:
        written = {n: json.loads(f.written) for n, f in self._knowledge.compiled.formulas.items()}
        return [Link("name", name, str(written[name]["is"])) for name in sorted(written)]

    def table(self, name: str) -> TablePage:
        if name not in self._tables:
            raise _unknown("table", name)
        relation, proof = self._knowledge.relations[name], self._proof
        units = [relation.units.get(field, "") for field in relation.fields]
        rows = [
            (
                row_mark(row),
                [
                    "" if cell is None else voice().value(cell, unit, ":n", digits=12)
                    for cell, unit in zip(row[1:], units, strict=True)
                ],
                [say("Your own row.")] * bool(proof.store.support(row).own)
                + [tell(remark_text(**remark)) for remark in proof.remarks(row)],
            )
            for row in self._knowledge.catalogue.facts(name)
        ]
        rules = map(self._knowledge.rule, self._knowledge.compiled.rules)
        return TablePage(
            name,
            [
                f"{field} {voice().unit(unit)}".strip()
                for field, unit in zip(relation.fields, units, strict=True)
            ],
            rows,
            self._sources_of(name),
            sorted(rule.id for rule in rules if any(m.relation == name for m in rule.patterns)),
        )

    def rule(self, name: str) -> RulePage:
        if name not in self._knowledge.compiled.rules:
            raise _unknown("rule", name)
        rule = self._knowledge.rule(name)
        tables = sorted({match.relation for match in rule.patterns} & set(self._tables))
        source = self.sources[rule.source]
        return RulePage(name, json.loads(rule.written), rule.where, rule.own, source, tables)

    def search(self, text: str) -> list[Link]:
        """Names, then tables, rows and rules that hold every word; failing those, near names."""
        words = plain(text[:200]).split()

        def holds(candidate: str) -> bool:
            folded = plain(candidate)
            pieces = folded.split()
            return bool(words) and all(w in (pieces if w.isdecimal() else folded) for w in words)

        spellings = {
            spelling: Link("name", value, spelling * (spelling != tell(value)))
            for name in self.lists()
            for spelling, value in self._knowledge.vocabulary(name).spellings.items()
        }
        found = [link for spelling, link in spellings.items() if holds(spelling)]
        found.sort(key=lambda link: (plain(link.name).split() != words, len(link.name)))
        found += [link for link in self.formulas() if holds(link.name.replace("_", " "))]
        for table in self._tables:
            rows = self._knowledge.catalogue.facts(table)
            texts = (RowText(self._proof, row).told(voice()) for row in rows)
            row = next(filter(holds, texts), "")
            found += [Link("table", table, row[:200])] if row or holds(table) else []
        for rule in map(self._knowledge.rule, self._knowledge.compiled.rules):
            says = json.loads(rule.written).get("says", "")
            says = voice().texts.get(says, says)
            found += [Link("rule", rule.id, says[:200])] if holds(f"{rule.id} {says}") else []
        # No row says "HWN 65", but several say "65".
        if words[1:] and words[-1].isdecimal() and not found:
            return self.search(words[-1])
        found = found or [spellings[near] for near in nearest(text[:200], spellings, 5, 70)]
        first: dict[tuple[str, str], Link] = {}
        for link in found:
            first.setdefault(link[:2], link)
        return list(first.values())
