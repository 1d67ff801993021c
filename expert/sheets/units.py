"""The unit of a column whose header has none: from a title, a note, or a column of its own."""

import re
from collections.abc import Iterator, Sequence

from expert import Knowledge
from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.words import TOKEN, fold, normalise, plain, quoted
from expert.sheets.columns import Column, Table
from expert.sheets.header_words import header_words
from expert.sheets.outline import Content
from expert.sheets.words import holds, sheet_words

_SENTENCE_END = re.compile(r"[;|]|\.(?=\s+[A-Z])")
_CLAUSE_END = re.compile(r",(?=\s)|\s(?:and|und|&)\s")
_LONGEST_INITIALS = 3
_LONGEST_UNIT = 4
_NOT_GIVEN = Message("the unit cannot be told, since its unit is not given.")


def _either(note: str, units: list[str]) -> str:
    return Message(
        "the unit cannot be told, since by {note} it may be in {units:or}.", note=note, units=units
    )


class UnitFinder:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._units = knowledge, knowledge.compiled.units
        self._headers, self._words = header_words(knowledge), sheet_words(knowledge)
        self._us = {unit.us for unit in self._units.values() if unit.us}

    def settle(self, table: Table, contents: list[Content], titles: Sequence[str]) -> None:
        """`titles` speak of the whole sheet."""
        self._link_unit_columns(table, contents)
        figures = [
            (column, content)
            for column, content in zip(table.columns, contents, strict=True)
            if any(spec.unit for spec in column.specs)
        ]
        for column, content in figures:
            self._settle_column(column, content, table, titles)
        in_us = any(
            self._symbol(unit, column) in self._us
            for column, content in figures
            for unit in (column.unit, *content.units)
        )
        for column, content in figures if in_us else ():
            own = self._own_unit(column)
            told = column.unit or column.unit_doubt or column.unit_column is not None
            told = told or column.warning or column.mapped
            if not told and content.units[""] and self._units[own].us:
                column.warning = Message(
                    "{column} has no unit and is read in {unit}, though other figures are "
                    "in US units. Put its unit in the header.",
                    column=column.name,
                    unit=own,
                )

    def _settle_column(
        self, column: Column, content: Content, table: Table, titles: Sequence[str]
    ) -> None:
        sections = [table]
        while above := sections[-1].section_of:
            sections.append(above)
        # A starred note speaks of the starred cells, if there are any.
        titles = [note for note in titles if not (content.starred and note.startswith("*"))]
        own = self._said(column, table, table.notes)
        earlier = [self._said(column, table, section.notes) for section in sections[1:-1]]
        general = self._said(column, table, sections[-1].notes) or self._said(column, table, titles)
        if column.mapped and column.unit:
            return
        if column.unit:
            self._against_header(column, own, general)
        elif not own and (leaked := next(filter(None, earlier), None)) and not general:
            if set(leaked) != {self._own_unit(column)}:
                column.unit_doubt = Message(
                    "the unit cannot be told, since {note} may hold here too.",
                    note=quoted(next(iter(leaked.values()))),
                )
        elif found := own or general:
            self._take(column, found)
        elif not column.unit_doubt:
            self._from_mentions(column, [*table.notes, *titles])
            self._from_cells(column, content)

    def _take(self, column: Column, found: dict[str, str]) -> None:
        if len(found) == 1:
            (column.unit,) = found
        else:
            note = quoted(next(iter(found.values())))
            column.unit_doubt = _either(note, list(found))

    def _against_header(self, column: Column, own: dict[str, str], general: dict[str, str]) -> None:
        """A section's own note leaves the unit in doubt. A header overrules a title."""
        symbol = self._symbol(column.unit, column)
        if own and symbol not in own:
            note = quoted(next(iter(own.values())))
            column.unit_doubt = Message(
                "the unit cannot be told, since its header says {unit}, against {note}.",
                unit=column.unit,
                note=note,
            )
            column.unit = ""
        elif general and not any((s in self._us) == (symbol in self._us) for s in general):
            note = quoted(next(iter(general.values())))
            column.warning = Message(
                "{column} is read in {unit}, against {note}.",
                column=column.name,
                unit=column.unit,
                note=note,
            )

    def _from_mentions(self, column: Column, notes: Sequence[str]) -> None:
        """ "Freezers at -20 °F" hints at a unit without giving it, and "HP pumps" may."""
        own = self._own_unit(column)
        for note in notes if not column.mapped else ():
            for unit, kind in self._units_in(normalise(note)):
                if (symbol := self._symbol(unit, column)) in self._us and kind == "figure":
                    column.unit_doubt = _either(quoted(note), [symbol, own])
                elif symbol not in ("", own) and kind == "loose":
                    column.warning = Message(
                        "{column} is read in {unit}; {note} is not taken as its unit.",
                        column=column.name,
                        unit=own,
                        note=quoted(note),
                    )

    def names_another(self, text: str, specs: Sequence[Input]) -> bool:
        """Whether it names a unit, apart from a figure's, that one of the inputs is not in."""
        return any(
            kind != "figure"
            and self._headers.fits(unit, spec)
            and spec.unit not in self._headers.symbols(unit)
            for unit, kind in self._units_in(normalise(text))
            for spec in specs
        )

    def _own_unit(self, column: Column) -> str:
        return next(spec.unit for spec in column.specs if spec.unit)

    def _symbol(self, unit: str, column: Column) -> str:
        """Which of a word's meanings fits the column."""
        kinds = {self._units[spec.unit].kind for spec in column.specs if spec.unit}
        return next((s for s in self._headers.symbols(unit) if self._units[s].kind in kinds), "")

    def _link_unit_columns(self, table: Table, contents: list[Content]) -> None:
        """A column of units serves the nearest columns that they fit, to its left if any."""
        columns = table.columns
        for at, (column, content) in enumerate(zip(columns, contents, strict=True)):
            units = content.lone_units
            headed = column.role == "unit" or holds(column.key, self._words["unit"])
            # A first column "Unit" names parts of the plant.
            if not units or column.role not in ("", "unit") or not (at or column.mapped):
                continue
            if not headed and units.total() < content.filled:
                continue
            for side in (columns[:at][::-1], columns[at + 1 :]):
                fitting = [any(self._symbol(unit, other) for unit in units) for other in side]
                if True in fitting:
                    start = fitting.index(True)
                    end = [*fitting[start:], False].index(False) + start
                    for other in (c for c in side[start:end] if c.unit_column is None):
                        other.unit_column, column.role = at, "unit"
                        if {self._symbol(u, other) for u in units} != {self._own_unit(other)}:
                            other.unit_doubt = "" if other.unit else _NOT_GIVEN
                    break

    def _from_cells(self, column: Column, content: Content) -> None:
        """A bare figure among many in another unit may be in either."""
        own = self._own_unit(column)
        others = [u for u in content.units if self._symbol(u, column) not in ("", own)]
        if sum(content.units[unit] for unit in others) > max(content.units[""], 1):
            column.unit_doubt = Message(
                "the unit cannot be told, since it has no unit, while others in its column "
                "are in {unit}.",
                unit=others[0],
            )

    def _said(self, column: Column, table: Table, notes: Sequence[str]) -> dict[str, str]:
        """The units that the notes give the column, each with its note."""
        named: dict[str, str] = {}
        general: dict[str, str] = {}
        for note in notes:
            for clause in self._clauses(note):
                about = [other for other in table.columns if self._is_about(clause, other)]
                for unit, kind in self._units_in(clause):
                    symbol = self._symbol(unit, column)
                    rivals = [other for other in about if self._symbol(unit, other)]
                    if symbol and kind != "figure" and column in rivals:
                        named[symbol] = note
                    elif symbol and kind == "declared" and not rivals:
                        general[symbol] = note
            if holds(plain(note), self._words["us_units"]):
                kind = self._units[self._own_unit(column)].kind
                us = [s for s in sorted(self._us) if self._units[s].kind == kind]
                general = general or dict.fromkeys(us, note)
        return named or general

    def _clauses(self, note: str) -> Iterator[str]:
        """Each ends with a unit, so that "length, width and rise in mm" stays whole."""
        waiting = ""
        for sentence in _SENTENCE_END.split(normalise(note)):
            for piece in _CLAUSE_END.split(sentence):
                waiting += f" {piece}"
                if any(self._units_in(piece)):
                    yield waiting
                    waiting = ""
            waiting = ""

    def _is_about(self, clause: str, column: Column) -> bool:
        specs = [spec for spec in column.specs if spec.unit]
        names = {plain(name) for spec in specs for name in (spec.name, *spec.reading.names)}
        # The lowest temperature is a temperature too.
        names |= {plain(spec.label.split()[-1]) for spec in specs}
        return holds(plain(clause), frozenset({*names, column.key}))

    def _units_in(self, clause: str) -> Iterator[tuple[str, str]]:
        """Each unit: a "figure"'s, "declared" as in "all in mm", or "loose" as in "HP pumps"."""
        tokens, at = list(TOKEN.finditer(clause)), 0
        while at < len(tokens):
            before = fold(tokens[at - 1][0]) if at else ""
            for end in range(min(at + _LONGEST_UNIT, len(tokens)), at, -1):
                text = clause[tokens[at].start() : tokens[end - 1].end()]
                ends_well = text[0] not in "([-" and text[-1] not in "([-)]"
                last = end == len(tokens) or tokens[end][0] in ")]."
                if ends_well and self._headers.symbols(text) and (plain(text) != "in" or last):
                    wordlike = len(text) < 2 or plain(text) in self._words["wordlike_unit"]
                    led = before in self._words.written("leads_to_a_unit") and last
                    spelt = not wordlike and len(text) > _LONGEST_INITIALS
                    unmistakable = spelt or "°" in text[:-1]
                    if before[-1:].isdecimal() and not wordlike:
                        yield text, "figure"
                    elif led or unmistakable:
                        yield text, "declared"
                    elif not wordlike or (
                        before in self._words.written("leads_to_a_unit") and text[1:]
                    ):
                        yield text, "loose"
                    at = end - 1
                    break
            at += 1
