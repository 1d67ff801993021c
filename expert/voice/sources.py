"""A citation for a reader. It is made of a work, and a section of it or a policy's name."""

from expert.core.messages import Drawn, Message
from expert.voice.voice import Voice

STATED_BY_USER = Message("stated by the user")


def cite_parts(cite: str) -> tuple[str, str, str]:
    """The work, the sign after it, and the section or policy."""
    work, sign, part = cite.rpartition(": ") if ": " in cite else cite.partition(", ")
    return work, sign, part


class Cite(Drawn):
    def drawn_by(self, voice: Voice) -> str:
        work, sign, part = cite_parts(str(self))
        return voice.tell(work) + sign + voice.tell(part)
