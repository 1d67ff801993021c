"""What each column of a survey means."""

import re
from dataclasses import dataclass, field

from expert.knowledge_base import Knowledge
from expert.model import Input, Topic
from expert.reading.inputs import find_input
from expert.words import nearest, normalise, plain

_LONGEST_HEADER = 120


@dataclass
class Use:
    spec: Input
    # The meanings of the unit in the header, if it has one.
    units: tuple[str, ...] = ()
    # A column "Dry" answers the input `wet` the other way round.
    inverted: bool = False


@dataclass
class Column:
    letter: str
    header: str
    role: str = ""
    uses: dict[str, Use] = field(default_factory=dict)

    @property
    def is_read(self) -> bool:
        return bool(self.role or self.uses)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def read_column(knowledge: Knowledge, topics: list[Topic], index: int, cell: object) -> Column:
    column = Column(column_letter(index), str(cell))
    header = normalise(column.header[:_LONGEST_HEADER]).strip().strip(":*?").strip()
    if not any(char.isalpha() for char in header):
        return column
    for role in ("topic", "question"):
        if plain(header) in knowledge.compiled.grammar[f"{role}_column"]:
            column.role = role
            return column
    for topic in topics:
        if use := _use(knowledge, topic, header):
            column.uses[topic.name] = use
    return column


def _use(knowledge: Knowledge, topic: Topic, header: str) -> Use | None:
    if spec := find_input(topic, header):
        return Use(spec)
    for spec in topic.inputs.values():
        if plain(header) in map(plain, spec.opposite):
            return Use(spec, inverted=True)
    # "Temp (°F)", "Leistung in kW", "temp_F", "Wet (y/n)", "wet/dry"
    for cut in re.finditer(r"\s+in\s+|[\s_,/(\[]+|(?=[°%])", header):
        name, rest = header[: cut.start()], header[cut.end() :]
        spec = find_input(topic, name) if name and rest else None
        if spec and (units := knowledge.compiled.unit_words.get(plain(rest))) and spec.unit:
            return Use(spec, units)
        if spec and spec.kind != "number" and ("/" in cut[0] + rest or rest.startswith("-")):
            return Use(spec)
    return None


def near_input(topics: list[Topic], column: Column) -> str | None:
    """The input that a carried column's header almost names."""
    names = {
        word: spec.name
        for t in topics
        for spec in t.inputs.values()
        for word in (spec.name, spec.label, *spec.words)
    }
    header = re.sub(r"[(\[].*", "", column.header[:_LONGEST_HEADER]).strip()
    found = nearest(
        header, [word for word in names if len(word) > 3 or word == names[word]], most=1, cutoff=74
    )
    return names[found[0]] if found and len(header) > 2 else None
