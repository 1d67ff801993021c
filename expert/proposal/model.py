"""A proposal as finished text. Each format lays it out, and none adds to what it says."""

from msgspec import Struct


class Letterhead(Struct, forbid_unknown_fields=True):
    firm: str = ""
    address: str = ""
    sender: str = ""
    email: str = ""
    phone: str = ""
    # "a4", "letter", or "" for that which goes with the units.
    paper: str = ""
    # The name of a picture beside the letterhead's file.
    logo: str = ""


class Part(Struct):
    amount: str
    # What is ordered, and then how it is made or fitted.
    what: str
    remarks: str
    spares: str
    estimated: bool
    # For sums. A part that still lacks its dimensions has no quantity.
    quantity: float | None
    spare_quantity: float
    unit: str
    # Parts are summed only if this is the same too.
    kind: str = ""


class Picture(Struct):
    svg: str
    caption: str
    description: str


class Passage(Struct):
    title: str
    lines: list[str]
    # Whether its lines are short, and run on in one paragraph.
    runs_on: bool = False


class Position(Struct):
    name: str
    title: str
    # "sound", "open", "against" or "neutral", and that in words.
    standing: str
    standing_words: str
    headline: str
    # What no reader may miss; and the same for the first page, with open checks by name alone.
    attention: list[str]
    attention_in_short: list[str]
    # What it carries or drives.
    subject: str = ""
    reasons: str = ""
    duty: str = ""
    pictures: list[Picture] = []
    parts: list[Part] = []
    passages: list[Passage] = []


class Point(Struct):
    """Something that is said once, of all the positions named."""

    text: str
    positions: str


class Proposal(Struct):
    language: str
    title: str
    project: str
    customer: str
    # Its revision, and the approval or the lack of one.
    standing: str
    is_draft: bool
    positions: list[Position]
    attention: list[Point]
    questions: list[Point]
    # What the sender settles with the makers.
    to_settle: list[Point]
    changes: Passage | None
    sources: list[str]
    closing: list[str]
    # Headings and other fixed words, by key.
    words: dict[str, str]
    letterhead: Letterhead
    # A PNG.
    logo: bytes = b""
