"""A topic as compiled: its inputs, their words, and the layout of its answer."""

from collections.abc import Container, Iterable, Mapping
from typing import Literal

from msgspec import Struct

from expert.core.model import Stratum
from expert.core.values import Json, Scalar, Value

# A "table" is part of the explanation; "when" says of an alternative when to prefer it.
Display = Literal["headline", "lead", "names", "texts", "list", "grid", "table", "when", "hidden"]


class Vocabulary(Struct, frozen=True):
    """Plain forms of words, and the value that each stands for."""

    words: dict[str, str]
    # Words that count only as an answer, or beside the input's name.
    cued: dict[str, str] = {}
    # Each pattern is groups of words; a text needs one word of every group.
    patterns: tuple[tuple[str, tuple[tuple[str, ...], ...]], ...] = ()
    spellings: dict[str, str] = {}
    exact: bool = False
    # What a piece of a word stands for; "" where it stands for nothing.
    stems: dict[str, str] = {}

    @property
    def values(self) -> list[str]:
        return list(dict.fromkeys(self.spellings.values()))

    def meaning(self, key: str) -> str | None:
        """The value that a plain form stands for when it is given as an answer."""
        return self.words.get(key) or self.cued.get(key)


class Hints(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """How people speak of an input. docs/reading.md describes each key."""

    names: tuple[str, ...] = ()
    names_no: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    opposite: tuple[str, ...] = ()
    suggests: tuple[str, ...] = ()
    suggests_no: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    stands_for: dict[str, tuple[str, ...]] = {}
    frames: dict[str, str] = {}
    only_in: tuple[str, ...] = ()
    more: tuple[str, ...] = ()
    less: tuple[str, ...] = ()

    takes: tuple[str, ...] = ()
    bare: bool = False
    range_from: str = ""
    range_top: bool = False
    arrives_as: str = ""
    next: str = ""
    both: tuple[str, ...] = ()
    next_after: str = ""
    or_as: str = ""
    owners: tuple[str, ...] = ()
    owned_by: tuple[str, ...] = ()
    own_units: tuple[str, ...] = ()
    counts: tuple[str, ...] = ()
    counted_as: str = ""
    counted_per: str = ""
    adds_up: tuple[str, ...] = ()
    scales: bool = False
    lower_is_safer: bool = False
    not_if: tuple[str, ...] = ()
    implied_by: tuple[str, ...] = ()
    across: str = ""
    across_from: float = 0
    geared_below: float = 0
    likely: tuple[float, float] | None = None
    pieces: tuple[str, str] | None = None
    highest: bool = False
    rounded: bool = False
    single: bool = False
    level_from: tuple[str, ...] = ()
    level_to: tuple[str, ...] = ()
    higher_if: tuple[str, ...] = ()
    lower_if: tuple[str, ...] = ()

    endings: tuple[str, ...] = ()
    together: dict[str, tuple[tuple[str, ...], ...]] = {}
    first: bool = False
    several: str = ""
    sought: bool = False
    only_named: bool = False
    follows: str = ""
    background: bool = False
    growth_of: str = ""
    vague: tuple[str, ...] = ()
    cleans: tuple[str, ...] = ()
    may_clean: tuple[str, ...] = ()
    head: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    wrapped_in: str = ""
    describes: tuple[str, ...] = ()
    of_packing: bool = False
    shares: tuple[str, ...] = ()
    displaces: tuple[str, ...] = ()
    denies: tuple[str, ...] = ()
    read_as: dict[str, tuple[str, ...]] = {}
    takes_over: dict[str, tuple[str, ...]] = {}
    asks_if: dict[str, tuple[str, ...]] = {}


class Input(Struct, frozen=True, forbid_unknown_fields=True):
    question: str
    # These two are set by the compiler.
    name: str = ""
    relation: str = ""
    kind: Literal["number", "flag", "choice"] = "number"
    label: str = ""
    # What it is needed for, in the words of a session's `why`.
    why: str = ""
    # How the answer repeats it, as a template; and for a flag, how it repeats "no".
    shows: str = ""
    shows_no: str = ""
    required: bool = False
    unless: tuple[str, ...] = ()
    # Facts with which a required input is not needed.
    waived_by: tuple[str, ...] = ()
    default: Value = None
    assumption: str = ""
    # Whether the command takes it without a flag.
    argument: bool = False
    ask: bool = False
    examples: tuple[Scalar, ...] = ()

    unit: str = ""
    min: float | None = None
    above: float | None = None
    max: float | None = None
    # Decides between the two readings of 1.450; a figure outside it gets an alert.
    usual: tuple[float, float] | None = None

    # The name of a flag's opposite.
    off: str = ""

    choices: str = ""
    many: bool = False
    # Whether a value outside the vocabulary is passed to the rules rather than refused.
    open: bool = False
    # Figures that may stand with the name, and their units.
    parts: dict[str, str] = {}
    # Set from the file's `reading`.
    reading: Hints = Hints()

    def accepts(self, number: float) -> bool:
        return (
            (self.min is None or number >= self.min)
            and (self.above is None or number > self.above)
            and (self.max is None or number <= self.max)
        )

    def is_given(self, names: Container[str]) -> bool:
        """Whether it is among the names, or an input that stands in for it."""
        return any(name in names for name in (self.name, *self.unless))

    @property
    def topic(self) -> str:
        """The topic that declares it. Others may take it over."""
        return self.relation.partition(".")[0]

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")


class Section(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """A list in the answer, made of the facts of one relation."""

    of: str
    keys: tuple[str, ...] = ()
    order: tuple[str, ...] = ()
    # Of entries that agree in these fields, only the first is kept.
    distinct: tuple[str, ...] = ()
    on: tuple[str, ...] = ()
    name: str = ""
    # A further line about an entry, for those where it is not empty.
    detail: str = ""
    label: str = ""
    display: Display = "texts"
    # A table's headings. Its rules part their sentence into cells with " | ".
    columns: tuple[str, ...] = ()
    # Whether the short answer leaves it out.
    minor: bool = False
    # How many names the terminal shows.
    most: int = 0
    # A key whose value stands before each text.
    tag: str = ""
    # Whether each entry carries its source.
    cites: bool = False
    # What --why-not says of an entry found here, such as "is ruled out".
    verdict: str = ""
    parts: dict[str, "Section"] = {}

    @property
    def relations(self) -> set[str]:
        return {self.of}.union(*(part.relations for part in self.parts.values()))


def singular_label(label: str) -> str:
    """A ranked list's label, as it stands before the first of the list alone."""
    return label.removesuffix("s")


class Chart(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """Bars for a section's entries, against lines for inputs or values."""

    title: str
    section: str
    high: str
    lines: tuple[str, ...]
    low: str = ""
    log: bool = False


class Brief(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """What the short answer holds."""

    # Detail is given up until the answer has no more lines than this, at 80 columns.
    lines: int = 0
    # The values shown; without this, all are.
    figures: tuple[str, ...] = ()
    # Further values that the explanation always gives.
    factors: tuple[str, ...] = ()
    # Codes of notes, and inputs whose assumption is told elsewhere or decides nothing.
    minor: tuple[str, ...] = ()
    # Values that no view shows unless the section under which they stand has entries.
    only_with: dict[str, tuple[str, ...]] = {}


def idle_values(only_with: Mapping[str, Iterable[str]], answer: Json) -> set[str]:
    """The values that belong to a section without entries."""
    return {key for section, keys in only_with.items() if not answer.get(section) for key in keys}


class Criterion(Struct, frozen=True, forbid_unknown_fields=True):
    """A line of a comparison: what the facts of one relation say of each thing."""

    label: str
    of: str
    # The relation's fields, each with the key of the thing that it must equal.
    on: dict[str, str]
    shows: str
    only: dict[str, Value] = {}


class Layout(Struct, frozen=True, omit_defaults=True):
    title: str
    values: dict[str, str] = {}
    sections: dict[str, Section] = {}
    charts: tuple[Chart, ...] = ()
    brief: Brief = Brief()
    # For a side view: the input or value behind each of its dimensions.
    side_view: dict[str, str] = {}
    # Inputs that sentences may name and that are no ordinary word.
    names: tuple[str, ...] = ()

    @property
    def relations(self) -> set[str]:
        """All whose facts the answer shows."""
        return set(self.values.values()).union(*(s.relations for s in self.sections.values()))


class Topic(Struct, frozen=True):
    name: str
    help: str
    example: str
    layout: Layout
    inputs: dict[str, Input]
    words: tuple[str, ...]
    knows: tuple[str, ...]
    # Topics to go on to, and the inputs that each takes from this one's answer.
    leads_to: dict[str, dict[str, str]]
    strata: tuple[Stratum, ...] = ()
    # The inputs from which some rule path leads to the answer.
    relevant: tuple[str, ...] = ()
    # The facts about the request that its rules read.
    reads: tuple[str, ...] = ()
    # Itself, and the topics whose rules or inputs it takes over.
    family: tuple[str, ...] = ()
    criteria: tuple[Criterion, ...] = ()
    # The input that lists things to be compared.
    shortlist: str = ""

    def widens(self, other: "Topic") -> bool:
        """Whether it answers the other's question as a part of its own, as a conveyor a belt's."""
        needed = {name for name, spec in other.inputs.items() if spec.required}
        about_a_name = any(spec.argument for spec in self.inputs.values())
        return other.name in self.family and needed <= self.inputs.keys() and not about_a_name
