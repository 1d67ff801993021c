"""A project as it is stored and exported. Every later release must read these shapes."""

import hashlib
import json
from typing import Any, Literal, NamedTuple

import msgspec
from msgspec import Struct

from expert.core.errors import ExpertError, InputError
from expert.core.messages import Joined, Message
from expert.core.words import printable, quoted

# A message with its values, as `notes.py` writes it.
Note = Any


class ProjectError(ExpertError):
    """A project that is not there, has moved on, or cannot be stored."""

    def __init__(self, message: str, code: str = "bad-project") -> None:
        super().__init__(message)
        self.code = code


class Remarks(Struct, omit_defaults=True):
    """What the reader of a sheet or a file said, and the position's words cannot give again."""

    unread: list[str] = []
    notes: list[Note] = []
    doubts: list[tuple[Note, str]] = []
    skipped: list[tuple[Note, str]] = []
    unclear: dict[str, Note] = {}
    uncovered: dict[str, Note] = {}
    taken: dict[str, str] = {}
    # Why its row could not be read. It stands until the position is given anew.
    refusal: Note = None


class Duty(Struct, omit_defaults=True):
    """What was said of one position."""

    topic: str
    question: str | None = None
    # These overrule the words. None takes an input out of them, and leaves it to the project.
    inputs: dict[str, Any] = {}
    remarks: Remarks = msgspec.field(default_factory=Remarks)


class Position(Struct, omit_defaults=True):
    name: str
    duty: Duty
    status: str = ""
    # The digest of its record; or, where it is invalid, why.
    record: str = ""
    error: Note = None
    # All that its answer rests on, as a digest. While that stays, so does the record.
    basis: str = ""
    # By input: its label, and its value in words.
    facts: dict[str, tuple[str, Note]] = {}
    # What would be ordered or done: each subject, with what holds of it.
    advice: list[tuple[Note, Note]] = []
    # The name of its first recommendation.
    choice: str = ""
    fails: bool = False
    # The shared facts that it takes.
    follows: list[str] = []


class SharedFact(Struct):
    """It goes to each position with an input of this name, unit and vocabulary."""

    value: Any
    unit: str
    choices: str
    label: str
    shown: Note


class Change(Struct, omit_defaults=True):
    position: str
    kind: Literal["added", "removed", "changed"]
    was: Note = None
    now: Note = None
    # Each thing that differs, with both of its states.
    details: list[Note] = []
    why: list[Note] = []
    # The former choice, and in English the new answer's reason against it.
    lost: str = ""
    because: str = ""


class Revision(Struct):
    project: str
    customer: str
    number: int
    date: str
    note: str
    # What the user did.
    edits: list[Note]
    shared: dict[str, SharedFact]
    positions: list[Position]
    changes: list[Change]
    version: str
    # The hash of all its knowledge, and the digest of the copy of the user's own part.
    knowledge: str
    snapshot: str
    # The digest of the revision before it, so that a signature covers the history too.
    previous: str

    @property
    def blobs(self) -> list[str]:
        return [*filter(None, (self.snapshot, *(position.record for position in self.positions)))]

    @property
    def words(self) -> str:
        return " ".join(position.duty.question or "" for position in self.positions)

    def position(self, name: str) -> Position:
        names = [position.name for position in self.positions]
        return self.positions[names.index(position_named(names, name))]


class Approval(Struct):
    number: int
    # The digest of the revision.
    revision: str
    by: str
    date: str
    reason: str
    public_key: str
    signature: str = ""


class Stored(NamedTuple):
    """A revision with the exact text that was hashed, which a later release could not repeat."""

    text: bytes
    revision: Revision
    approval: Approval | None

    @property
    def digest(self) -> str:
        return digest_of(self.text)


def canonical(content: object) -> bytes:
    """JSON that comes out the same after it has been read again."""
    plain = msgspec.to_builtins(content, enc_hook=str) if isinstance(content, Struct) else content
    return json.dumps(plain, separators=(",", ":")).encode()


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def name_key(name: str) -> str:
    return printable(" ".join(name.casefold().split()))


def position_named(names: list[str], name: str) -> str:
    """ "2" stands for "Pos. 2", where no other name ends so."""
    key = name_key(name)
    exact = [known for known in names if name_key(known) == key]
    ending = [known for known in names if key.isdecimal() and known.endswith(f" {key}")]
    if exact or len(ending) == 1:
        return (exact or ending)[0]
    lacking = Message("The project has no position {name}.", name=quoted(name))
    known = Message("It has {names}.", names=list(map(quoted, names[:20]))) if names else ""
    raise InputError(Joined([lacking, known]), "not-found", "position")
