"""What may be said after a result: a question about it, a change, or a change to try out."""

import re
from typing import Literal, NamedTuple

from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.question import read_question
from expert.reading.request import Request

Kind = Literal["how", "trace", "smaller", "why", "look-up", "more", "what-if", "save", "change"]
_WHY = "(?:why|warum|wieso|weshalb)"
_KINDS: dict[Kind, str] = {
    "how": rf"how|explain|wie|{_WHY}",
    "trace": "trace|proof|beweis",
    "smaller": rf"{_WHY} (not|nicht|kein\w*) (an? |one |eine? )?(size |größe )?(small|klein)er.*",
    "why": rf"{_WHY} (?:is it |ist es )?(?:not |no |nicht |kein\w* )?(?P<rest>.+)",
    "what-if": r"(?:what if|what about|and if|was (?:wäre|ist),? (?:wenn|bei|mit)|und wenn),? "
    r"(?P<rest>.+)",
    "look-up": r"(?:what is|what's|what are|was ist|was sind|was bedeutet) "
    r"(?:an? |the |ein\w* |d(?:er|ie|as) )?(?P<rest>.+)",
    "more": r"((list|show|zeige?) )?(the |die )?"
    r"((more|all|other|further|mehr|alle|weitere\w*|andere\w*)( belts| bänder)?|belts|bänder)",
    "save": r"(?:save|speichern?)(?: (?P<rest>.+))?",
}
_FACTORS = {
    "twice": 2,
    "double": 2,
    "doppelt": 2,
    "half": 0.5,
    "halb": 0.5,
    "three times": 3,
    "dreimal": 3,
}
_BY_FACTOR = re.compile(
    rf"\b({'|'.join(_FACTORS)})\w*\b|\b(\d+(?:[.,]\d+)?) ?(?:times|mal|x)\b", re.I
)
_BY_STEP = re.compile(r"(\d+(?:[.,]\d+)?) ?(%|K\b|°C|degrees|Grad)", re.I)


class FollowUp(NamedTuple):
    kind: Kind
    rest: str


def classify(reply: str) -> FollowUp:
    text = " ".join(reply.split()).rstrip("?!")
    for kind, pattern in _KINDS.items():
        if found := re.fullmatch(pattern, text, re.IGNORECASE):
            return FollowUp(kind, found.groupdict().get("rest") or "")
    # A question that is none of these changes no fact: it is tried out.
    return FollowUp("what-if" if reply.rstrip().endswith("?") else "change", text)


def read_change(knowledge: Knowledge, request: Request, text: str) -> Request:
    """The inputs that the words state, outright or against the present ones: "twice as fast"."""
    topic = knowledge.topics[request.topic]
    words = set(plain(text).split())
    factor, step = _BY_FACTOR.search(text), _BY_STEP.search(text)
    meant = [
        (spec, sign)
        for spec in topic.inputs.values()
        for sign, names in ((1, spec.reading.more), (-1, spec.reading.less))
        if words & set(map(plain, names)) and (factor or (step and _compares(words, names)))
    ]
    if not meant:
        return read_question(knowledge, text, topic)
    spec, sign = next(((s, sign) for s, sign in meant if s.name in request.inputs), meant[0])
    if spec.name not in request.inputs:
        raise InputError(f"No {spec.label} is given that could be changed. Give the figure itself.")
    value = _changed(spec, request.inputs[spec.name][0][0], sign, factor, step)
    return read_inputs(knowledge, topic, {spec.name: value})


def _compares(words: set[str], names: tuple[str, ...]) -> bool:
    """ "10 % faster" and "10 % more load" compare; "fast at 10 °C" does not."""
    comparatives = {plain(name) for name in names if name.endswith("er")}
    return bool(words & (comparatives | {"more", "mehr"}))


def _changed(
    spec: Input, now: float, sign: int, factor: re.Match[str] | None, step: re.Match[str] | None
) -> float:
    if factor:
        times = _FACTORS[factor[1].lower()] if factor[1] else float(factor[2].replace(",", "."))
        return now * times if sign > 0 or not times else now / times
    assert step is not None
    size = sign * float(step[1].replace(",", "."))
    if (step[2] == "%") == (spec.unit == "°C"):
        raise InputError(f"Give the {spec.label} itself: a change of {step[0]} does not suit it.")
    return now * (1 + size / 100) if step[2] == "%" else now + size


def next_smaller(answer: Json) -> str:
    """The name of what lies one size below the first choice."""
    first: Json = next(iter(answer["recommendations"]), {})
    if "size" not in first:
        raise InputError("This answer has no sizes. Ask 'why not' with a name, such as M1220.")
    alike = [
        entry
        for entry in answer["rejected"]
        if entry["size"] < first["size"]
        and all(entry.get(key) == first.get(key) for key in ("type", "spider"))
    ]
    if not alike:
        raise InputError(f"{first['name']} is the smallest of its type.")
    return str(max(alike, key=lambda entry: entry["size"])["name"])
