"""Rules and facts as compiled. All of it is plain data, so that it can be cached."""

from functools import cache
from typing import TYPE_CHECKING, Literal, TypeAlias

from msgspec import Struct

from expert.core.values import Fact, Value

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


@cache
def short_name(relation: str) -> str:
    """A relation's name as rules write it."""
    return relation.rpartition(".")[2].removeprefix(PRIVATE)


class Expr(Struct, frozen=True, array_like=True):
    """An operator or function with its arguments; or "const" or "var", with `value`.

    Where a named formula was put in, the `value` of its last operation is its unit.
    """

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
    """Compares or merges the matches so far: lowest, highest, rank, first, count, sum or list."""

    kind: str
    per: tuple[str, ...]
    variable: str | None
    exprs: tuple[Expr, ...]
    # Whether one match with an unknown among `exprs` leaves its whole group without a result.
    whole: bool = False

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
    # The sources of the formulas that it calls.
    formula_sources: tuple[str, ...] = ()
    # The topics whose names the rule may use, its own first.
    scope: tuple[str, ...] = ()
    # The rule as its author wrote it, in JSON, for audit records.
    written: str = ""
    where: str = ""
    own: bool = False
    private: bool = False
    # The variables that it calculates as an upper limit, and that are so shown rounded down.
    limits: tuple[str, ...] = ()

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


class FormulaText(Struct, frozen=True):
    """A named formula as its author wrote it, in JSON, for looking up."""

    written: str
    where: str
    own: bool


class Unit(Struct, frozen=True):
    """`factor * number + offset` is the number in the first unit of its kind."""

    kind: str
    factor: float
    offset: float
    us: str | None = None

    def convert(self, number: float, target: "Unit") -> float:
        return (number * self.factor + self.offset - target.offset) / target.factor
