"""Columns that are not what their header alone suggests, and those whose loss could matter."""

import re

from expert import Knowledge
from expert.core.messages import InputName, Joined, Message, Term
from expert.core.topics import Topic
from expert.core.words import plain
from expert.sheets.columns import Column, Table
from expert.sheets.header_words import header_words
from expert.sheets.outline import Content
from expert.sheets.words import holds, sheet_words


def second_look(knowledge: Knowledge, table: Table, contents: list[Content]) -> None:
    headers, beside = header_words(knowledge), [*contents[1:], Content()]
    for column, content, right in zip(table.columns, contents, beside, strict=True):
        if column.mapped or not content.filled:
            continue
        # "Motor size" is a power once its cells, or those beside them, say kW.
        units = [unit for unit in content.units if unit] or list(right.lone_units)
        fits = any(headers.fits(unit, spec) for unit in units for spec in column.specs)
        if units and content.units and not (fits or column.role or column.unit):
            column.uses = headers.column(f"{column.header} ({units[0]})").uses or column.uses
        _doubt_its_name(knowledge, column, content)
        if column is table.columns[0] and _holds_tags(knowledge, column, content):
            column.uses, column.role = {}, "tag"


def _holds_tags(knowledge: Knowledge, column: Column, content: Content) -> bool:
    """A first column "Belt" mostly numbers the belts, and does not name their type."""
    if column.key not in sheet_words(knowledge)["tag"] or not column.uses:
        return False
    for spec in (spec for spec in column.specs if spec.kind == "choice"):
        known = knowledge.vocabulary(spec.choices).meaning
        for text in content.first_cells:
            # "M2510 flat top" is a type, and so is a misspelt one.
            if any(map(known, map(plain, (text, *text.split())))) or re.search(r"\d{4}", text):
                return False
    return True


def _doubt_its_name(knowledge: Knowledge, column: Column, content: Content) -> None:
    for doubt in sheet_words(knowledge).doubts:
        meant = [t for t, uses in column.uses.items() if uses[0].spec.relation == doubt.input]
        name = doubt.input.partition(".")[2]
        if not meant or column.header.strip().lower() == name:
            continue
        if holds(column.key, doubt.words) and content.largest <= (doubt.at_most or content.largest):
            spec = column.uses[meant[0]][0].spec
            column.uses = {t: uses for t, uses in column.uses.items() if t not in meant}
            if not column.uses:
                mend = Message(
                    "If it is the {label}, map it to {name}.",
                    label=Term(spec.label),
                    name=InputName(name, spec.label),
                )
                column.warning = Joined([_not_read(column), Term(doubt.because), mend])


def _not_read(column: Column) -> str:
    return Message("{column} is not read.", column=column.name)


def warn_if_carried(knowledge: Knowledge, topics: list[Topic], column: Column) -> None:
    if column.is_read or column.role or column.warning:
        return
    headers = header_words(knowledge)
    if near := next(filter(None, (headers.misspelt(topic, column) for topic in topics)), ""):
        column.warning = Joined([_not_read(column), Message("Did you mean '{name}'?", name=near)])
    elif any(headers.bears_on(topic, column) for topic in topics):
        column.warning = Message(
            "{column} is not read, but looks as if it could change the advice. "
            "Map it to an input, or to none.",
            column=column.name,
        )
