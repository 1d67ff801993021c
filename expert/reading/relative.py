"""A change against a figure that is already known: "twice as fast", "extend it by 3 m"."""

import re
from dataclasses import dataclass, replace

from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.topics import Input, Topic
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.quantities.digits import readings, two_readings
from expert.reading.quantities.units import convert, fitting_unit
from expert.reading.question import read_question
from expert.reading.request import Entry, Request

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_TIMES = re.compile(rf"\b{_NUMBER} ?(?:times|mal|x)\b(?! ?\d)", re.I)
_FIGURE = re.compile(rf"(?<![\w.,]){_NUMBER} ?(%|° ?[CF]?|[^\W\d][\w/²]*)")
_WORD = re.compile(r"[^\W\d]+")
# How many characters may lie between a change and the word for what it changes.
_REACH = 16


@dataclass
class _Change:
    """A factor, or a step in its unit; and where its figure and its other words stand."""

    figure: re.Match[str]
    size: float
    unit: str = ""
    words: tuple[re.Match[str], ...] = ()


def read_relative(
    knowledge: Knowledge, topic: Topic, stated: dict[str, list[Entry]], text: str
) -> Request | None:
    """None if the text holds no such change."""
    change = _factor(knowledge, text) or _step(knowledge, topic, text)
    if change is None:
        return None
    hinted, word = _hinted(topic, text, change.figure)
    if word and not change.unit and plain(word[0]) in map(plain, hinted[0].reading.less):
        change.size = 1 / change.size if change.size else 0
    if not (hinted or change.unit):
        return None
    change.words += (word,) if word else ()
    specs = [
        spec
        for spec in map(topic.inputs.__getitem__, stated)
        if spec.kind == "number" and _suits(knowledge, change, spec)
        if not hinted or spec.unit in {other.unit for other in hinted}
    ]
    spec, others = _meant(knowledge, topic, stated, text, change, specs, hinted)
    value = _changed(knowledge, change, spec, stated[spec.name][0][0])
    changed = read_inputs(knowledge, topic, {spec.name: value})
    return replace(others, inputs=others.inputs | changed.inputs)


def _factor(knowledge: Knowledge, text: str) -> _Change | None:
    if times := _TIMES.search(text):
        return _Change(times, _number(times[1]))
    for _, factor, words in knowledge.catalogue.facts("_multiples"):
        if found := re.search(rf"\b(?:{'|'.join(map(re.escape, words))})\b", text, re.I):
            return _Change(found, factor)
    return None


def _step(knowledge: Knowledge, topic: Topic, text: str) -> _Change | None:
    grammar, words = knowledge.compiled.grammar, list(_WORD.finditer(text))
    rows = knowledge.catalogue.facts("_steps")
    behind = _comparatives(topic) | {plain(w): row[1] for row in rows for w in row[2]}
    before = {plain(word): row[1] for row in rows for word in row[3]}
    verbs = dict.fromkeys(grammar["growing"], 1) | dict.fromkeys(grammar["shrinking"], -1)
    verb = next((word for word in words if plain(word[0]) in verbs), None)
    for figure in _FIGURE.finditer(text):
        left = [word for word in words if word.end() <= figure.start()][-1:]
        right = [word for word in words if word.start() > figure.end()][:1]
        by = [word for word in left if plain(word[0]) in grammar["step_by"]]
        signs = [
            *((behind.get(plain(word[0])), word) for word in right),
            # "Add 2 % bleach" gives a strength.
            *((before.get(plain(word[0])), word) for word in left if figure[2] != "%"),
            *([(verbs[plain(verb[0])], verb)] if verb and by else []),
        ]
        for sign, word in signs:
            if sign and not _is_a_level(knowledge, topic, word[0], figure[2]):
                return _Change(figure, sign * _number(figure[1]), figure[2], (word, *by))
    return None


def _number(digits: str) -> float:
    """A step has no usual size that could decide between two readings."""
    number, *others = readings(digits, "")
    if others:
        raise InputError(two_readings(digits, number, others[0]))
    return number


def _is_a_level(knowledge: Knowledge, topic: Topic, word: str, unit: str) -> bool:
    """ "The discharge is 2 m higher" states the rise itself."""
    cues = {
        name for role, name, _ in knowledge.lexicon.get(plain(word), ()) if role in ("cue", "no")
    }
    levels = (spec for spec in topic.inputs.values() if spec.reading.level_from)
    return any(spec.relation in cues and _unit_for(knowledge, unit, spec) for spec in levels)


def _comparatives(topic: Topic) -> dict[str, int]:
    """ "10 % faster" compares; "20 m long" does not."""
    return {
        plain(name): sign
        for spec in topic.inputs.values()
        for sign, names in ((1, spec.reading.more), (-1, spec.reading.less))
        for name in names
        if name.endswith("er") and name not in topic.inputs
    }


def _hinted(
    topic: Topic, text: str, figure: re.Match[str]
) -> tuple[list[Input], re.Match[str] | None]:
    """The inputs that the nearest word such as "fast" speaks of, and that word."""

    def distance(word: re.Match[str]) -> int:
        return max(word.start() - figure.end(), figure.start() - word.end())

    for word in sorted(_WORD.finditer(text), key=distance):
        specs = [
            spec
            for spec in topic.inputs.values()
            if plain(word[0]) in map(plain, (*spec.reading.more, *spec.reading.less))
        ]
        if specs and distance(word) <= _REACH:
            return specs, word
    return [], None


def _unit_for(knowledge: Knowledge, typed: str, spec: Input) -> str | None:
    units = knowledge.compiled.unit_words.get(plain(typed), ())
    return fitting_unit(knowledge.compiled, units, spec.unit)


def _suits(knowledge: Knowledge, change: _Change, spec: Input) -> bool:
    if change.unit in ("", "%"):
        # A temperature has no natural zero to multiply from.
        return spec.unit != "°C"
    return bool(_unit_for(knowledge, change.unit, spec))


def _meant(
    knowledge: Knowledge,
    topic: Topic,
    stated: dict[str, list[Entry]],
    text: str,
    change: _Change,
    specs: list[Input],
    hinted: list[Input],
) -> tuple[Input, Request]:
    """The input that changes, and what else the words state.

    Each input's present figure is put in place of the change, to see where the reader takes it.
    """

    def read_with(figure: str) -> Request:
        rest = text
        for found in sorted({change.figure, *change.words}, key=lambda m: -m.start()):
            rest = (
                f"{rest[: found.start()]} {figure * (found is change.figure)} {rest[found.end() :]}"
            )
        if not rest.strip():
            return Request(topic.name)
        return read_question(knowledge, rest, topic, stated=stated)

    probes = {s.name: read_with(_as_typed(s, stated[s.name][0][0])) for s in specs}
    taken = [spec for spec in specs if spec.name in probes[spec.name].inputs]
    # A word names the narrower one, as "cleaning" does. The other takes its unit unnamed.
    taken = [spec for spec in taken if not spec.reading.takes] or taken
    taken = [spec for spec in taken if not probes[spec.name].unread] or taken
    taken = [s for s in taken if _unit_for(knowledge, change.unit, s) in s.reading.takes] or taken
    if len(taken) == 1:
        return taken[0], probes[taken[0].name]
    named = [spec for spec in specs if spec in hinted]
    # The words may speak of a figure that was never given, such as the cleaning's.
    if named and not any(
        topic.inputs[n].unit == named[0].unit and n not in stated
        for n in probes[named[0].name].inputs
    ):
        return named[0], read_with("")
    if taken:
        labels = [Term(spec.label) for spec in taken]
        raise InputError(Message("Say which changes: the {labels:or}.", labels=labels))
    raise InputError("No figure is given that this could change. Give the new figure itself.")


def _as_typed(spec: Input, value: float) -> str:
    return f"{'at ' if spec.unit == '°C' else ''}{value:.10g} {spec.unit}"


def _changed(knowledge: Knowledge, change: _Change, spec: Input, now: float) -> float:
    if change.unit in ("", "%"):
        return now * (1 + change.size / 100 if change.unit else change.size)
    unit = _unit_for(knowledge, change.unit, spec) or spec.unit
    # A difference of temperatures has no offset.
    step, zero = (convert(knowledge.compiled, n, unit, spec.unit) for n in (change.size, 0))
    return now + step - zero
