"""What each column of a survey means."""

import re
from dataclasses import dataclass, field

from expert.core.topics import Input, Topic
from expert.core.words import normalise, plain
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import inputs_named

_LONGEST_HEADER = 120


@dataclass
class Use:
    spec: Input
    # The meanings of the unit in the header, if it has one.
    units: tuple[str, ...] = ()
    # A column "Dry" answers the input `wet` the other way round.
    inverted: bool = False
    unit_text: str = ""


@dataclass
class Column:
    letter: str
    header: str
    role: str = ""
    # By topic, the inputs that the header can mean, the likeliest first.
    uses: dict[str, list[Use]] = field(default_factory=dict)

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
        if uses := _uses(knowledge, topic, header):
            column.uses[topic.name] = uses
    return column


def _uses(knowledge: Knowledge, topic: Topic, header: str) -> list[Use]:
    opposites = [
        spec for spec in topic.inputs.values() if plain(header) in map(plain, spec.reading.names_no)
    ]
    uses = [
        *map(Use, inputs_named(topic, header)),
        *(Use(spec, inverted=True) for spec in opposites),
    ]
    # "Temp (°F)", "Leistung in kW", "temp_F", "Wet (y/n)", "wet/dry"
    for cut in () if uses else re.finditer(r"\s+in\s+|[\s_,/(\[]+|(?=[°%])", header):
        name, rest = header[: cut.start()], header[cut.end() :]
        units = knowledge.compiled.unit_words.get(plain(rest), ())
        for spec in inputs_named(topic, name) if name and rest else ():
            if spec.unit and units:
                uses.append(Use(spec, units, unit_text=rest.strip(" ()[]")))
            elif not spec.unit and re.fullmatch(
                r"(\w* ?/ ?\w+)?", f"{cut[0]}{rest}".strip(" ()[]-")
            ):
                uses.append(Use(spec))
    return uses


def near_input(topics: list[Topic], column: Column) -> str | None:
    """The input that a carried column's header almost names, or opens with."""
    from rapidfuzz import fuzz, process

    specs = [spec for topic in topics for spec in topic.inputs.values()]
    names = {
        plain(word): spec.name
        for spec in specs
        for word in (spec.label, *spec.reading.names)
        if len(word) > 4
    }
    names |= {plain(spec.name): spec.name for spec in specs}
    header = plain(re.sub(r"[(\[].*", "", column.header[:_LONGEST_HEADER]))
    contained = [spec.name for spec in specs if spec.unit and plain(spec.name) in header.split()]
    found = process.extractOne(header, list(names), scorer=fuzz.ratio, score_cutoff=75)
    return contained[0] if contained else names[found[0]] if found and len(header) > 2 else None
