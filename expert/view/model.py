"""The parts of a view. They hold finished text, and nothing of terminals, pages or sheets."""

from typing import Literal

from msgspec import Struct


class Line(Struct):
    text: str
    label: str = ""
    # The step of the proof that says it.
    step: str = ""
    # A warning's level, or a check's result.
    tone: str = ""
    # The code or input that names it, for leaving out what is minor.
    key: str = ""
    # A figure with its unit.
    figure: str = ""
    # Marks of the sources that vouch for it, and lines that it rests on.
    marks: list[str] = []
    grounds: list["Line"] = []
    # A part's amount and kind, for a list in one line.
    short: str = ""


class Question(Struct):
    input: str
    text: str
    # As they would be typed, and as the reader sees them.
    choices: list[str]
    shown: list[str] = []


class Choice(Struct):
    """A recommendation with its details, and the alternatives with when to prefer each."""

    headline: Line
    name: str
    # The names of the first of each ranked list in it, such as its belt.
    picks: list[str]
    details: list[Line]
    alternatives: list[Line]
    # What only the whole answer shows.
    further: list[Line]


class Listing(Struct):
    title: str
    # Things to order are counted, and what must be settled before that is asked.
    kind: Literal["tagged", "numbered", "counted", "asked"]
    lines: list[Line]
    footnote: str = ""

    @property
    def is_for_order(self) -> bool:
        return self.kind in ("counted", "asked")


class Table(Struct):
    """Each row is a line whose `grounds` are its cells."""

    title: str
    columns: list[str]
    rows: list[Line]


class View(Struct):
    title: str
    status: str
    understood: list[str]
    assumed: list[Line]
    unused: list[str]
    alerts: list[Line]
    questions: list[Question]
    verdicts: list[Line]
    headlines: list[Line]
    choices: list[Choice]
    grids: list[Table]
    listings: list[Listing]
    figures: list[Line]
    # Cautions and notes.
    points: list[Line]
    # What was ruled out, and other lists of names.
    asides: list[Line]
    remarks: list[Line]
    # What has been left out to keep it short, in words.
    omitted: list[str] = []


class Passage(Struct):
    title: str
    lines: list[Line] = []
    table: Table | None = None
    # Names it in any language.
    key: str = ""


class Citation(Struct):
    mark: str
    kind: Literal["publication", "policy", "own"]
    cite: str
    # The publication's full title, or the policy's reason.
    text: str


class Explanation(Struct):
    passages: list[Passage]
    citations: list[Citation]
