"""What the reader's messages have in common."""

from expert.core.messages import About, Figure, InputName, Joined, Term
from expert.core.topics import Input

_ALL_DIGITS = 10


def about(spec: Input, *sentences: str) -> About:
    text = Joined(sentences) if sentences[1:] else sentences[0]
    return About(InputName(spec.name, spec.label), text)


def asking(spec: Input, why: str) -> About:
    """Why the input is in doubt, and then its own question."""
    return about(spec, why, Term(spec.question))


def exactly(number: float, unit: str = "") -> Figure:
    return Figure(number, unit, _ALL_DIGITS)
