"""A change in words, read against the facts that a session already holds."""

import re
from dataclasses import replace

from expert.core.errors import InputError
from expert.core.topics import Input, Topic
from expert.core.words import listed, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.question import read_question
from expert.reading.request import Request

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_TIMES = re.compile(rf"\b{_NUMBER} ?(?:times|mal|x)\b", re.I)
_STEP = re.compile(rf"{_NUMBER} ?(%|°[CF]?|[^\W\d][\w/²]*) (\w+)")
_DEGREES = ("k", "c", "°", "°c", "degrees", "grad")
_SIGNS = {"more": 1, "mehr": 1, "less": -1, "weniger": -1}
# How many characters may lie between "twice" and what it multiplies.
_REACH = 12


def read_change(knowledge: Knowledge, request: Request, text: str) -> Request:
    """The inputs that the words state, outright or against the present ones: "twice as fast"."""
    topic = knowledge.topics[request.topic]
    stated = {n: entries for n, entries in request.inputs.items() if n not in request.taken}
    factor, found = _factor(knowledge, text)
    found = found or next((s for s in _STEP.finditer(text) if _compares(topic, s[3])), None)
    meant = _meant(topic, request, text, found) if found else None
    if not (found and meant):
        return read_question(knowledge, text, topic, stated=stated)
    spec, sign, word = meant
    if spec.name not in request.inputs:
        raise InputError(f"No {spec.label} is given that could be changed. Give the figure itself.")
    now = request.inputs[spec.name][0][0]
    if factor:
        value = now * factor**sign
    else:
        value = now + sign * _SIGNS.get(found[3].lower(), 1) * _size(
            knowledge, topic, spec, now, found
        )
    change = read_inputs(knowledge, topic, {spec.name: value})
    rest = f"{text[: min(found.start(), word.start())]}, {text[max(found.end(), word.end()) :]}"
    if not rest.strip(", "):
        return change
    others = read_question(knowledge, rest, topic, stated=stated)
    return replace(others, inputs=others.inputs | change.inputs)


def _factor(knowledge: Knowledge, text: str) -> tuple[float, re.Match[str] | None]:
    if times := _TIMES.search(text):
        return float(times[1].replace(",", ".")), times
    for _, factor, words in knowledge.catalogue.facts("_multiples"):
        if found := re.search(rf"\b(?:{'|'.join(map(re.escape, words))})\b", text, re.I):
            return factor, found
    return 0, None


def _compares(topic: Topic, word: str) -> bool:
    """ "10 % faster" and "10 % more load" compare; "20 m long" does not."""
    names = (n for spec in topic.inputs.values() for n in (*spec.reading.more, *spec.reading.less))
    comparatives = {plain(name) for name in names if name.endswith("er")} - topic.inputs.keys()
    return plain(word) in comparatives or word.lower() in _SIGNS


def _meant(
    topic: Topic, request: Request, text: str, found: re.Match[str]
) -> tuple[Input, int, re.Match[str]] | None:
    """The input that the nearest word speaks of, whether it grows, and that word."""

    def distance(word: re.Match[str]) -> int:
        return max(word.start() - found.end(), found.start() - word.end())

    for word in sorted(re.finditer(r"\w+", text), key=distance):
        meant = [
            (spec, sign, word)
            for spec in topic.inputs.values()
            for sign, names in ((1, spec.reading.more), (-1, spec.reading.less))
            if distance(word) <= _REACH and plain(word[0]) in map(plain, names)
        ]
        if meant:
            return next((one for one in meant if one[0].name in request.inputs), meant[0])
    return None


def _size(
    knowledge: Knowledge, topic: Topic, spec: Input, now: float, step: re.Match[str]
) -> float:
    number, unit = float(step[1].replace(",", ".")), step[2].lower()
    if spec.unit == "°C" and unit in _DEGREES:
        return number
    if spec.unit == "°C":
        raise InputError(f"Give the {spec.label} itself: {step[1]} {step[2]} does not suit it.")
    if unit == "%":
        return now * number / 100
    size = read_inputs(knowledge, topic, {spec.name: f"{step[1]} {step[2]}"})
    return float(size.inputs[spec.name][0][0])


def read_forgotten(knowledge: Knowledge, request: Request, text: str) -> Request:
    """What "forget the curve" takes back. Unlike "no curve", it states nothing."""
    topic = knowledge.topics[request.topic]
    denial = read_question(knowledge, f"no {text}", topic, stated=request.inputs)
    withdrawn = denial.withdrawn + [name for name in denial.inputs if name not in denial.taken]
    return Request(topic.name, unread=denial.unread, denied=denial.denied, withdrawn=withdrawn)


def amended(topic: Topic, request: Request, change: Request) -> Request:
    """The request after a change in words. What is said of a list adds to it or leaves it."""
    if change.unclear:
        raise InputError(" ".join(change.unclear.values()))
    if change.unread or not (change.inputs or change.denied or change.withdrawn or change.notes):
        words = listed([quoted(words) for words in change.unread]) or "that"
        raise InputError(
            f"Cannot place {words}, so nothing is changed. Type 'help' for the commands."
        )
    # What words only suggest, as "washed" does wet, overrules nothing that was stated.
    for name in change.taken.keys() & request.inputs.keys():
        if topic.inputs[name].kind == "flag" and len(change.inputs) > 1:
            del change.inputs[name], change.taken[name]
    result = request.corrected_by(change, _ended(topic, request, change))
    for name in (name for name in request.inputs if topic.inputs[name].many):
        gone = {*change.denied, *(entry[0] for entry in change.inputs.get(name, ()))}
        kept = [entry for entry in request.inputs[name] if entry[0] not in gone]
        result.inputs[name] = kept * (name not in change.withdrawn) + change.inputs.get(name, [])
    result.inputs = {name: entries for name, entries in result.inputs.items() if entries}
    result.taken = {name: words for name, words in result.taken.items() if name in result.inputs}
    if result.inputs == request.inputs and result.unclear == request.unclear:
        raise InputError(_why_unchanged(change))
    return result


def _ended(topic: Topic, request: Request, change: Request) -> set[str]:
    """The inputs that are taken back, or that cannot stand beside the new ones."""
    ended = set(change.withdrawn)
    for name in change.withdrawn:
        ended |= {*topic.inputs[name].reading.denies}
    for name, entries in change.inputs.items():
        hints = topic.inputs[name].reading
        if entries != request.inputs.get(name):
            ended |= {*(hints.denies if entries[0][0] is False else hints.displaces)}
    return ended - change.inputs.keys()


def _why_unchanged(change: Request) -> str:
    if change.denied:
        names = listed(list(dict.fromkeys(change.denied)), "or")
        return f"Nothing is changed: the facts hold no {names}. Use the name under Understood."
    if change.inputs:
        return "Nothing is changed: the facts say so already."
    return f"Nothing is changed. {' '.join(change.notes)} To set a figure, type it alone."
