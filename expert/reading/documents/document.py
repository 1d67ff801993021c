"""What the readers of files have in common."""

from dataclasses import dataclass, field
from typing import NamedTuple

from expert.core.limits import UNPACKED_BYTES
from expert.core.messages import Message

LOCKED = Message("It is locked with a password. Save it without, or paste its text.")
UNPACKS_TOO_LARGE = Message(
    "It unpacks to more than the limit of {most} MB. Paste its text.", most=UNPACKED_BYTES >> 20
)


class Unreadable(Exception):
    """Why a file is not read, and what to do, in sentences that follow one with its name."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Attachment(NamedTuple):
    name: str
    # None for one that the mail's format does not give up.
    content: bytes | None
    # A picture in the mail's text is most often a logo.
    inline: bool = False


@dataclass
class Document:
    text: str
    attachments: list[Attachment] = field(default_factory=list)
    # What was not read, each with the level of its warning.
    skipped: dict[str, str] = field(default_factory=dict)


def table_text(rows: list[list[str]]) -> str:
    """As a table is typed into a mail. Two columns are labels and their values."""
    lines = []
    for row in rows:
        cells = [" ".join(cell.split()) for cell in row]
        if sum(map(bool, cells)) == 1 and (len(cells) != 2 or not cells[0]):
            lines.append("".join(row).strip())
        elif len(cells) == 2 and cells[0]:
            lines.append(f"{cells[0].rstrip(':')}: {cells[1]}")
        elif any(cells):
            lines.append(f"| {' | '.join(cell.replace('|', '/') for cell in cells)} |")
    return "\n".join(lines)
