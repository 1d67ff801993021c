"""A survey's columns and tables, once their headers are read."""

from dataclasses import dataclass, field

from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.words import quoted
from expert.sheets.corrections import ColumnKey

_NOWHERE = ColumnKey("", "")


@dataclass(frozen=True)
class Use:
    """An input that a column can give."""

    spec: Input
    # A column "Dry" answers the input `wet` the other way round.
    inverted: bool = False


@dataclass
class Column:
    header: str
    # "topic", "question", "description", "unit", "tag", "remark", "duty", "idle" or "ignored".
    role: str = ""
    # By topic, the inputs that the header can mean, the likeliest first.
    uses: dict[str, list[Use]] = field(default_factory=dict)
    # The unit of its bare figures, as it is written; or a sentence on why that cannot be told.
    unit: str = ""
    unit_doubt: str = ""
    # The position of a column that holds each row's unit.
    unit_column: int | None = None
    # The header's words without its unit, as a key.
    key: str = ""
    mapped: bool = False
    place: ColumnKey = _NOWHERE
    # What the user has said that it is, now or of an earlier sheet.
    correction: str = ""
    remembered: bool = False
    # Said in each row that fills it.
    warning: str = ""
    # Asked once, where only its cells suggest that it matters.
    query: str = ""
    # In a questionnaire, whose columns are rows of the sheet, that row's number.
    letter: str = ""

    @property
    def is_read(self) -> bool:
        return bool(self.uses) or self.role in ("topic", "question")

    @property
    def specs(self) -> list[Input]:
        return [use.spec for uses in self.uses.values() for use in uses]

    @property
    def name(self) -> str:
        """As the subject of a sentence."""
        named, header = self.header.strip(), quoted(self.header)
        if self.letter.isdecimal():
            if named:
                return Message("Row {number}, {header},", number=self.letter, header=header)
            return Message("Row {number}", number=self.letter)
        if named:
            return Message("Column {letter}, {header},", letter=self.letter, header=header)
        return Message("Column {letter}", letter=self.letter)


@dataclass
class Table:
    columns: list[Column]
    row: int
    # The last row of the header, which may be a row of units.
    last_row: int
    # Titles and notes, with what they say.
    notes: list[str] = field(default_factory=list)
    # Where each column stands among the columns of all tables.
    positions: list[int] = field(default_factory=list)
    # The first cells of each column.
    examples: list[list[str]] = field(default_factory=list)
    # Where it is the part under a note: the table that it goes on from.
    section_of: "Table | None" = None
    # Whether a user has corrected a table with these very headers.
    is_corrected: bool = False

    @property
    def score(self) -> int:
        """How many different inputs it names. A topic or a question counts twice."""
        named = {column.specs[0].name for column in self.columns if column.uses}
        return len(named) + 2 * len({c.role for c in self.columns if c.is_read and not c.uses})
