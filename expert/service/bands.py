"""How the advice changes along one numeric input.

The input is tried at every figure in its unit that the knowledge holds, just above each, and on a
grid between. Where two neighbours differ, the edge between them is found by halving.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from expert.core.errors import InputError
from expert.core.messages import About, InputName, Joined, Message, Term, meant
from expert.core.model import Expr, Let, Match, Test
from expert.core.topics import Input
from expert.core.values import Json, is_number, tidy
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import inputs_named
from expert.reading.request import Request
from expert.service.consultation import answer_request
from expert.voice.said import clauses, mentions, sentences, without_figures
from expert.voice.voice import Voice

_GRID = 32
_MOST_LANDMARKS = 160
_MOST_TRIALS = 3000
_WIDEST = 1e6
# Finer than any figure that is written, and coarser than the 12 digits that are calculated.
_STEP = 1e-9


class Outcome(NamedTuple):
    status: str
    choice: str | None
    label: str


def varied_input(knowledge: Knowledge, topic: str, name: str) -> Input:
    inputs = knowledge.topics[topic].inputs
    named = inputs.get(name.replace("-", "_")) or next(
        iter(inputs_named(knowledge.topics[topic], name[:200])), None
    )
    if named is None or named.kind != "number":
        figures = [key for key, spec in inputs.items() if spec.kind == "number"]
        wrong = Message("{name} is no numeric input of {topic}.", name=quoted(name), topic=topic)
        hint = meant(name[:200], figures) or Message(
            "Use one such as {names:or}.", names=figures[:3]
        )
        raise InputError(About("vary", Joined([wrong, hint])), "bad-value", "vary")
    return named


def vary(
    knowledge: Knowledge,
    request: Request,
    name: str,
    engine: str = "native",
    voice: Voice | None = None,
) -> Json:
    """`bands` differ in their label; `ranges` are the same, joined where the choice is."""
    spec = varied_input(knowledge, request.topic, name)
    speaker = voice.but(audience="page") if voice else Voice(audience="page")

    @cache
    def outcome(value: float) -> Outcome:
        unclear = {key: text for key, text in request.unclear.items() if key != spec.name}
        trial = replace(request, inputs=request.inputs | {spec.name: [(value,)]}, unclear=unclear)
        try:
            answer = answer_request(knowledge, trial, engine)
        except InputError:
            return Outcome("invalid", None, str(speaker.say("at odds with the other inputs")))
        return _outcome(answer.told(speaker, advice_only=True, remarks=False), speaker)

    def edges(low: float, high: float) -> Iterator[tuple[float, Outcome]]:
        """Each edge between two values, with what holds above it."""
        if outcome(low) == outcome(high):
            return
        if outcome.cache_info().currsize > _MOST_TRIALS:
            text = Message(
                "the advice changes too often along {input} to be shown in bands.",
                input=InputName(spec.name, spec.label),
            )
            raise InputError(About("vary", text), "too-many-bands", "vary")
        if high <= _beside(_beside(low, 1), 1):
            yield _plainest(low, high), outcome(high)
            return
        # An edge mostly lies on a landmark, so the points next to both ends are tried first.
        inner = _beside(high, -1)
        middle = inner if outcome(inner) == outcome(low) else tidy((low + high) / 2)
        yield from edges(low, middle)
        yield from edges(middle, high)

    points = _trial_points(knowledge, request, spec)
    starts = [(None, outcome(points[0])), *(e for pair in pairwise(points) for e in edges(*pair))]
    bands = [
        {
            "from": start,
            "to": end,
            "from_included": start is not None and outcome(start) == found,
            "to_included": end is not None and outcome(end) == found,
            **found._asdict(),
        }
        for (start, found), (end, _) in pairwise([*starts, (None, starts[0][1])])
    ]
    joined = [list(group) for _, group in groupby(bands, key=lambda band: band["choice"])]
    return {
        "varied": {
            "input": spec.name,
            "label": spec.label,
            "unit": spec.unit,
            "value": request.inputs[spec.name][0][0] if spec.name in request.inputs else None,
            "tried": [points[0], points[-1]],
            "bands": bands,
        },
        "ranges": [
            {"from": group[0]["from"], "to": group[-1]["to"], "choice": group[0]["choice"]}
            for group in joined
        ],
    }


def _outcome(told: Json, voice: Voice) -> Outcome:
    status, first = told["status"], next(iter(told["recommendations"]), dict[str, Any]())
    if status == "needs-input":
        names = [InputName(name) for name in told["missing"]]
        return Outcome(status, None, str(voice.say("needs {inputs}", inputs=names)))
    failed = [Term(c["name"]) for c in told.get("checks", []) if c.get("result") == "fail"]
    said = [first["name"], *_picks(told, first)] if "name" in first else []
    for key, section in told["layout"].get("sections", {}).items():
        if section.get("display") == "grid":
            row = section["keys"][0]
            said += [f"{voice.tell(e[row])} {clauses(e['name'])[-1]}" for e in told[key]]
        elif section.get("display") == "headline" and not first and not told["values"]:
            # Without its figures, which would make a band of every value.
            said += [without_figures(entry["text"]) for entry in told[key]]
    if status == "none-fits":
        fails = voice.say("fails {checks}", checks=failed)
        said = [*said, fails] if failed else [voice.say("nothing fits")]
    label = ", ".join(dict.fromkeys(said)) or voice.say("holds")
    return Outcome(status, str(first["name"]) if "name" in first else None, str(label))


def _picks(told: Json, first: Json) -> list[str]:
    """The first of each ranked list, such as the belt; as the headline has it, with its flights."""
    parts = told["layout"]["sections"]["recommendations"].get("parts", {})
    picks = [m["name"] for key, part in parts.items() if part.get("most") for m in first[key][:1]]
    said = clauses(sentences(first["text"])[0])[1:]
    return [next((clause for clause in said if mentions(clause, p)), p) for p in picks]


def _beside(value: float, side: int) -> float:
    return tidy(value + side * _STEP * max(abs(value), 1))


def _plainest(low: float, high: float) -> float:
    """Of two numbers that all but touch: a short one between them, or else the lower."""
    rounded = (tidy(float(f"{end:.{digits}g}")) for digits in range(1, 8) for end in (low, high))
    return next((number for number in (0, *rounded) if low <= number <= high), low)


def _trial_points(knowledge: Knowledge, request: Request, spec: Input) -> list[float]:
    """Over the input's usual range; without one, over all that it accepts."""
    least = spec.above if spec.min is None else spec.min
    low, high = spec.usual or (
        -_WIDEST if least is None else least,
        _WIDEST if spec.max is None else spec.max,
    )
    marks = {number for number in _landmarks(knowledge, request, spec) if low <= number <= high}
    if low >= 0 and high > 100 * max(low, 1):
        start = low or 1 / _GRID
        grid = [start * math.pow(high / start, n / _GRID) for n in range(_GRID + 1)]
    else:
        grid = [low + (high - low) * n / _GRID for n in range(_GRID + 1)]
    every = math.ceil(len(marks) / _MOST_LANDMARKS) or 1
    points = {tidy(float(f"{point:.3g}")) for point in grid} | {low, _beside(low, 1), high}
    points |= {point for mark in sorted(marks)[::every] for point in (mark, _beside(mark, 1))}
    points |= {entry[0] for entry in request.inputs.get(spec.name, ())}
    return sorted(point for point in points if spec.accepts(point))


def _landmarks(knowledge: Knowledge, request: Request, spec: Input) -> Iterator[float]:
    """The figures in the input's unit: of tables that the topic reads, of its rules, as stated."""
    topic = knowledge.topics[request.topic]
    rules = [knowledge.rule(name) for stratum in topic.strata for name in stratum.rules]
    for name in {match.relation for rule in rules for match in rule.patterns}:
        relation = knowledge.relations[name]
        for at, field in enumerate(relation.fields, 1):
            if spec.unit and relation.units.get(field) == spec.unit:
                yield from (f[at] for f in knowledge.catalogue.facts(name) if is_number(f[at]))
    for rule in rules:
        if any(match.relation == spec.relation for match in rule.patterns):
            for condition in rule.when:
                if isinstance(condition, Match):
                    yield from _constants(condition.where)
                elif isinstance(condition, Test | Let):
                    yield from _constants(condition.expr)
    for name, entries in request.inputs.items():
        if topic.inputs[name].kind == "number" and topic.inputs[name].unit == spec.unit:
            yield from (entry[0] for entry in entries)


def _constants(expr: Expr | None) -> Iterator[float]:
    if expr and expr.op == "const" and isinstance(expr.value, int | float):
        yield from (expr.value, -expr.value)
    for arg in expr.args if expr else ():
        yield from _constants(arg)
