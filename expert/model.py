"""What the YAML compiles to. All of it is plain data, so that it can be cached."""

from typing import TYPE_CHECKING, Literal, TypeAlias

from msgspec import Struct

from expert.values import Fact, Scalar, Value

REMARK_KINDS = ("corrected", "disputed", "doubtful", "inferred")
# Opens the name of a relation that users' rules cannot see. No name of theirs can begin so.
PRIVATE = "_"
Remarks: TypeAlias = tuple[tuple[str, str], ...]
# What a phrase can mean: its role, the vocabulary, input, topic or unit concerned, and a value.
Meaning: TypeAlias = tuple[str, str, str]


if TYPE_CHECKING:
    StoredFact: TypeAlias = Fact
else:
    # Spelled out for the decoder, which would otherwise read a fact's lists as mutable.
    StoredFact = tuple[Value, ...]


def short_name(relation: str) -> str:
    """A relation's name as rules write it."""
    return relation.rpartition(".")[2].removeprefix(PRIVATE)


class Expr(Struct, frozen=True, array_like=True):
    """An operator or function with its arguments; or "const" or "var", with `value`."""

    op: str
    args: tuple["Expr", ...] = ()
    value: Value = None


class Term(Struct, frozen=True, array_like=True):
    """What a pattern asks of one field: a variable, or else a constant."""

    position: int
    variable: str | None = None
    constant: Value = None
    optional: bool = False


class Match(Struct, frozen=True, array_like=True, tag=True):
    relation: str
    terms: tuple[Term, ...]
    mode: Literal["is", "not", "maybe"] = "is"
    where: Expr | None = None


class Test(Struct, frozen=True, array_like=True, tag=True):
    expr: Expr


class Let(Struct, frozen=True, array_like=True, tag=True):
    variable: str
    expr: Expr
    each: bool = False


class Group(Struct, frozen=True, array_like=True, tag=True):
    """Compares or merges the matches so far: lowest, highest, rank, count, sum or list."""

    kind: str
    per: tuple[str, ...]
    variable: str | None
    exprs: tuple[Expr, ...]

    @property
    def merges(self) -> bool:
        return self.kind in ("count", "sum", "list")


Condition: TypeAlias = Match | Test | Let | Group


class Rule(Struct, frozen=True):
    id: str
    when: tuple[Condition, ...]
    relation: str
    conclusion: tuple[Expr, ...]
    says: str = ""
    source: str = ""
    variables: tuple[str, ...] = ()
    # The variables that hold one of the rule's own sentences, still to be filled in.
    sentences: tuple[str, ...] = ()
    units: dict[str, str] = {}
    assumes: bool = False
    remarks: Remarks = ()
    # The topics whose names the rule may use, its own first.
    scope: tuple[str, ...] = ()
    # The rule as its author wrote it, in JSON, for audit records.
    written: str = ""
    where: str = ""
    own: bool = False
    private: bool = False

    @property
    def patterns(self) -> list[Match]:
        return [condition for condition in self.when if isinstance(condition, Match)]

    @property
    def group(self) -> Group | None:
        return next((condition for condition in self.when if isinstance(condition, Group)), None)


class Relation(Struct, frozen=True, omit_defaults=True):
    name: str
    kind: Literal["table", "input", "context", "value", "fact"]
    fields: tuple[str, ...]
    units: dict[str, str] = {}
    says: str = ""
    says_no: str = ""
    source: str = ""
    label: str = ""
    many: bool = False

    @property
    def short_name(self) -> str:
        return short_name(self.name)

    @property
    def private(self) -> bool:
        return self.name.rpartition(".")[2].startswith(PRIVATE)


class Support(Struct, array_like=True, gc=False):
    """Why a fact holds. `rule` is a rule's id, or "input" or "table"."""

    rule: str
    premises: tuple[StoredFact, ...] = ()
    bindings: tuple[Value, ...] = ()
    remarks: Remarks = ()
    source: str = ""
    # The user's own file, where a row comes from one.
    own: str = ""


class Stratum(Struct, frozen=True, array_like=True):
    rules: tuple[str, ...]
    recursive: bool


class Source(Struct, frozen=True, omit_defaults=True):
    cite: str
    publication: str
    reason: str = ""


class Unit(Struct, frozen=True):
    """`factor * number + offset` is the number in the first unit of its kind."""

    kind: str
    factor: float
    offset: float
    us: str | None = None

    def convert(self, number: float, target: "Unit") -> float:
        return (number * self.factor + self.offset - target.offset) / target.factor


class Vocabulary(Struct, frozen=True):
    """Plain forms of words, and the value that each stands for."""

    words: dict[str, str]
    # Words that count only as an answer, or beside the input's name.
    cued: dict[str, str] = {}
    # Each pattern is groups of words; a text needs one word of every group.
    patterns: tuple[tuple[str, tuple[tuple[str, ...], ...]], ...] = ()
    spellings: dict[str, str] = {}
    exact: bool = False

    @property
    def values(self) -> list[str]:
        return list(dict.fromkeys(self.spellings.values()))

    def meaning(self, key: str) -> str | None:
        """The value that a plain form stands for when it is given as an answer."""
        return self.words.get(key) or self.cued.get(key)


class Hints(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """How prose speaks of an input. docs/reading.md describes each key."""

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

    owners: tuple[str, ...] = ()
    owned_by: tuple[str, ...] = ()
    own_units: tuple[str, ...] = ()
    counts: tuple[str, ...] = ()
    implied_by: tuple[str, ...] = ()
    across: str = ""
    across_from: float = 0
    pieces: tuple[str, str] | None = None
    highest: bool = False
    rounded: bool = False

    first: bool = False
    several: str = ""
    sought: bool = False
    only_named: bool = False
    vague: tuple[str, ...] = ()
    head: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    wrapped_in: str = ""
    of_packing: bool = False
    shares: tuple[str, ...] = ()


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
    default: Value = None
    assumption: str = ""
    # Whether the command takes it without a flag.
    argument: bool = False
    ask: bool = False
    examples: tuple[Scalar, ...] = ()
    words: tuple[str, ...] = ()

    unit: str = ""
    min: float | None = None
    above: float | None = None
    max: float | None = None
    # Decides between the two readings of 1.450; a figure outside it gets an alert.
    usual: tuple[float, float] | None = None
    takes: tuple[str, ...] = ()
    # Whether it takes a figure with no unit after "at", or with a minus.
    bare: bool = False
    # Words that name it only where another figure fills the usual input.
    hints: tuple[str, ...] = ()
    # The input for a range's lower end; or whether the upper end alone will do.
    range_from: str = ""
    range_top: bool = False
    # The input for the second of two values ("38 and 42", "PP/POM"), and words that mean both.
    next: str = ""
    both: tuple[str, ...] = ()
    # A name from this vocabulary before its word means the next input: "mixer shaft".
    next_after: str = ""
    # The input that takes the value if its unit suits that one instead.
    or_as: str = ""

    # A flag's words for "no", and the name of its opposite flag.
    opposite: tuple[str, ...] = ()
    off: str = ""

    choices: str = ""
    many: bool = False
    # Whether a value outside the vocabulary is passed to the rules rather than refused.
    open: bool = False
    # Figures that may stand with the name, and their units.
    parts: dict[str, str] = {}
    # Unknown words are such a value after these words, or with these endings.
    after: tuple[str, ...] = ()
    endings: tuple[str, ...] = ()
    # Set from the file's `reading`.
    reading: Hints = Hints()

    def accepts(self, number: float) -> bool:
        return (
            (self.min is None or number >= self.min)
            and (self.above is None or number > self.above)
            and (self.max is None or number <= self.max)
        )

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
    display: Literal["headline", "lead", "names", "texts", "list", "grid", "hidden"] = "texts"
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


class Chart(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """Bars for a section's entries, against lines for inputs or values."""

    title: str
    section: str
    high: str
    lines: tuple[str, ...]
    low: str = ""
    log: bool = False


class Layout(Struct, frozen=True, omit_defaults=True):
    title: str
    values: dict[str, str] = {}
    sections: dict[str, Section] = {}
    charts: tuple[Chart, ...] = ()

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
    # Itself, and the topics whose rules or inputs it takes over.
    family: tuple[str, ...] = ()


class Compiled(Struct):
    hash: str
    relations: dict[str, Relation]
    sources: dict[str, Source]
    units: dict[str, Unit]
    unit_words: dict[str, tuple[str, ...]]
    grammar: dict[str, tuple[str, ...]]
    topics: dict[str, Topic]
    catalogue_strata: tuple[Stratum, ...]
    # Packed one by one, so that a question unpacks only what it uses.
    rules: dict[str, bytes]
    vocabularies: dict[str, bytes]
    facts: dict[str, bytes]
    lexicon: bytes
    stems: bytes
