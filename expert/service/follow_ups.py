"""What a reply in a session is: a command, a question, a change, or a change to try out."""

import re
from typing import Any, Literal, NamedTuple

from expert.core import replies
from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.values import Json
from expert.core.words import fold
from expert.loading.knowledge import Knowledge, load_knowledge
from expert.service.changes import read_change

__all__ = [
    "FollowUp",
    "Kind",
    "classify",
    "next_size",
    "next_smaller",
    "read_change",
    "without_hedges",
]

Kind = Literal[
    "quit",
    "help",
    "back",
    "refine",
    "unknown",
    "how",
    "trace",
    "smaller",
    "larger",
    "why",
    "look-up",
    "more",
    "what-if",
    "save",
    "forget",
    "change",
]
_LONGEST_OPENING = 60


class FollowUp(NamedTuple):
    kind: Kind
    rest: str


def classify(reply: str, knowledge: Knowledge | None = None) -> FollowUp:
    """By the table `replies`."""
    lines = _lines(knowledge or load_knowledge())
    fillers = next(phrases for kind, _, phrases in lines if kind == "filler")
    text = " ".join(reply.split()).rstrip("?!")
    if not text:
        return FollowUp("help" if reply.strip() else "unknown", "")
    for kind, fit, phrases in (line for line in lines if line[0] not in ("filler", "hedge")):
        rest = _rest(text, fit, phrases)
        if rest is None or (kind == "question" and not rest):
            continue
        while kind in ("why", "look-up") and (shorter := _rest(rest, "opens", fillers)):
            rest = shorter
        # A question that is none of the others changes no fact: it is tried out.
        return FollowUp("what-if", text) if kind == "question" else FollowUp(kind, rest)
    return FollowUp("what-if" if reply.rstrip().endswith("?") else "change", text)


def without_hedges(knowledge: Knowledge, reply: str) -> str:
    """The figure of "it is about 30"."""
    hedges = next(phrases for kind, _, phrases in _lines(knowledge) if kind == "hedge")
    while shorter := _rest(reply, "opens", hedges):
        reply = shorter
    return reply


def _lines(knowledge: Knowledge) -> list[tuple[Any, str, set[str]]]:
    rows = sorted(row[1:] for row in knowledge.catalogue.facts("_replies"))
    return [(kind, fit, set(map(_key, phrases))) for _, kind, fit, phrases in rows]


def _rest(text: str, fit: str, phrases: set[str]) -> str | None:
    """What follows the phrase; None if the text does not fit."""
    key = _key(text)
    if fit == "is":
        return "" if key in phrases else None
    if fit == "holds":
        held = any(f" {phrase} " in f" {key} " for phrase in phrases)
        return "" if held and not re.search(r"\d", text) else None
    ends = [word.end() for word in re.finditer(r"\S+", text[:_LONGEST_OPENING])]
    end = max((end for end in ends if _key(text[:end]) in phrases), default=0)
    return text[end:].strip() if end else None


def _key(text: str) -> str:
    """Plurals stay as they are: "belts" asks for more, and "belt" is a topic."""
    return " ".join(re.findall(r"\w+", fold(text)))


def next_size(answer: Json, step: int) -> str:
    """The name of what lies one size above the first choice, or with a step of -1 below it."""
    if not answer.get("recommendations"):
        raise InputError(
            Message(
                "Nothing is recommended, so there is no size to compare. Type '{how}'.",
                how=replies.HOW,
            )
        )
    first: Json = answer["recommendations"][0]
    if "size" not in first:
        raise InputError(
            Message(
                "This answer has no sizes. Ask with a name, as in '{example}'.",
                example=replies.why_not("M1220"),
            )
        )
    alike = [
        entry
        for entry in (*answer["recommendations"], *answer["rejected"])
        if (entry["size"] - first["size"]) * step > 0
        and all(entry.get(key) == first.get(key) for key in ("type", "spider"))
    ]
    if not alike:
        raise InputError(
            Message("{name} is the smallest of its type.", name=Term(first["name"]))
            if step < 0
            else Message(
                "{name} is the smallest that fits. To check a larger one, type its name.",
                name=Term(first["name"]),
            )
        )
    return str(min(alike, key=lambda entry: entry["size"] * step)["name"])


def next_smaller(answer: Json) -> str:
    return next_size(answer, -1)
