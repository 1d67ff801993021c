"""What was settled about a survey before its rows are read."""

from dataclasses import dataclass

from expert import Knowledge
from expert.core.messages import Message
from expert.core.topics import Input, Topic
from expert.reading.quantities.digits import DecimalMark
from expert.sheets.cells import column_letter
from expert.sheets.columns import Column, Table, Use
from expert.sheets.header_words import header_words


@dataclass
class Plan:
    """All that is needed to read a row. It is sent to each worker."""

    tables: list[Table]
    topics: list[str]
    default_topic: str | None
    mark: DecimalMark
    delimiter: str
    turned: bool
    hidden: frozenset[int]

    def row_name(self, number: int) -> str:
        if self.turned:
            return Message("Column {letter}", letter=column_letter(number - 1))
        return Message("Row {number}", number=str(number))

    def address(self, column: Column, number: int) -> str:
        if self.turned:
            return f"{column_letter(number - 1)}{column.letter}"
        return f"{column.letter}{number}"


def parts_given(topic: Topic, column: Column) -> list[tuple[Input, Use]]:
    """Where the column holds a part of an input, as a chemical's concentration: each such input."""
    uses = [] if topic.name in column.uses else [uses[0] for uses in column.uses.values()]
    specs = topic.inputs.values()
    return [(spec, use) for use in uses for spec in specs if use.spec.name in spec.parts]


def best_topic(knowledge: Knowledge, topics: list[Topic], columns: list[Column]) -> Topic:
    """The topic that reads most of the columns; of those that read as many, the first."""
    headers = header_words(knowledge)

    def fit(topic: Topic) -> tuple[bool, int, int]:
        specs = [
            column.uses[topic.name][0].spec
            for column in columns
            if topic.name in column.uses
            if not column.unit or headers.fits(column.unit, column.uses[topic.name][0].spec)
        ]
        names = {spec.name for spec in specs}
        needed = [
            spec for spec in topic.inputs.values() if spec.required and spec.topic == topic.name
        ]
        given = [spec for spec in needed if spec.is_given(names)]
        # One stray column of a conveyor's does not make a belt survey one of conveyors.
        is_meant = bool(given or not needed) and all(s in given for s in needed if s.argument)
        return is_meant, len(specs), sum(spec.required for spec in specs)

    return max(topics, key=fit)
