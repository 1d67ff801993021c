"""A survey's file. An upload stays in memory, so there is nothing to delete while it is open."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from expert.core.words import printable


@dataclass(frozen=True)
class Source:
    # Of an upload, only its name.
    path: Path
    content: bytes | None = None

    @property
    def name(self) -> str:
        """What messages call it."""
        return printable(str(self.path))

    def open(self) -> IO[bytes]:
        return self.path.open("rb") if self.content is None else io.BytesIO(self.content)
