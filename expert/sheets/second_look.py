"""Columns that are not what their header alone suggests, and those whose loss could matter."""

import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise

from expert import Knowledge
from expert.core.messages import InputName, Joined, Message, Term
from expert.core.topics import Input, Topic
from expert.core.words import plain, quoted
from expert.sheets.columns import Column, Table
from expert.sheets.header_words import header_words
from expert.sheets.outline import Content
from expert.sheets.words import holds, sheet_words

_DIGIT = re.compile(r"\d")


def second_look(knowledge: Knowledge, table: Table, contents: list[Content]) -> None:
    headers, beside = header_words(knowledge), [*contents[1:], Content()]
    words = sheet_words(knowledge)
    for column, content, right in zip(table.columns, contents, beside, strict=True):
        if column.mapped or not content.filled:
            continue
        # "Motor size" is a power once its cells, or those beside them, say kW.
        units = [unit for unit in content.units if unit] or list(right.lone_units)
        fits = any(headers.fits(unit, spec) for unit in units for spec in column.specs)
        if units and content.units and not (fits or column.role or column.unit):
            column.uses = headers.column(f"{column.header} ({units[0]})").uses or column.uses
        _doubt_its_name(knowledge, column, content)
        if column.key in words["duty"] and _mostly(words.is_duty_type, content):
            column.uses, column.role = {}, "duty"
        if not any(map(_DIGIT.search, content.first_cells)):
            _words_first(column)
        if column is table.columns[0] and _holds_tags(knowledge, column, content):
            column.uses, column.role = {}, "tag"


def _mostly(test: Callable[[str], bool], content: Content) -> bool:
    return 2 * sum(map(test, content.first_cells)) >= len(content.first_cells) > 0


def _is_word_of(knowledge: Knowledge, spec: Input, text: str) -> bool:
    key = plain(text)
    if spec.kind == "choice":
        return knowledge.vocabulary(spec.choices).meaning(key) is not None
    return spec.kind == "flag" and key in map(
        plain, (spec.name, *spec.reading.names, *spec.reading.names_no)
    )


def _words_first(column: Column) -> None:
    """ "Produkt" over "Kartons" is what is carried, and no load."""
    column.uses = {
        topic: sorted(uses, key=lambda use: use.spec.kind == "number")
        if any(use.spec.open for use in uses)
        else uses
        for topic, uses in column.uses.items()
    }


def is_credible(knowledge: Knowledge, column: Column, content: Content) -> bool:
    """Whether it shows that its sheet is a survey. A phone list has a column "Name" too."""
    return (
        column.role in ("topic", "question")
        or (column.mapped and column.is_read)
        or any(
            spec.kind != "choice"
            or (spec.required and not column.role)
            or _mostly(partial(_is_word_of, knowledge, spec), content)
            for spec in column.specs
        )
    )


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


def ask_if_carried(
    knowledge: Knowledge, topics: list[Topic], table: Table, column: Column, content: Content
) -> None:
    """Where the header says nothing, the cells may: "70", "40 °C" or "diesel"."""
    if column.is_read or column.role or column.warning or not content.filled:
        return
    given = {spec.name for other in table.columns for spec in other.specs}
    often = sheet_words(knowledge).written("often_held")
    lacking = [t.inputs[n] for n in often for t in topics if n in t.inputs and n not in given]
    specs = [spec for topic in topics for spec in topic.inputs.values()]
    fits = header_words(knowledge).fits
    in_units = sum(n for unit, n in content.units.items() if any(fits(unit, s) for s in specs))
    if (
        2 * in_units >= content.filled
        or any(_mostly(partial(_is_word_of, knowledge, spec), content) for spec in lacking)
        or (2 * content.units[""] >= content.filled and _may_be_measured(content, lacking))
    ):
        column.query = Message(
            "{column} is not read, but holds entries such as {example}. Do they describe the duty? "
            "Map it to an input, or to none.",
            column=column.name,
            example=quoted(content.first_cells[0]),
        )


def _may_be_measured(content: Content, specs: list[Input]) -> bool:
    """Bare figures may be, unless they count the rows or are numbers such as 0042 or 2019."""
    texts = [text.strip() for text in content.first_cells]
    if any(re.match(r"0\d|\d{4}|\d+[-:/]", text) for text in texts):
        return False
    numbers = [int(text) for text in texts if text.isdecimal()]
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    counts = len(numbers) == len(texts) and (steps == {1} or numbers == [1])
    return not counts and any(s.usual and content.largest <= s.usual[1] for s in specs)
