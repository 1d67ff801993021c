"""Words with several readings are answered in each. They are asked about if the advice differs."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product

from expert.core.errors import InputError
from expert.core.messages import Figure, Message, Term
from expert.core.topics import Input, Topic
from expert.core.values import Json
from expert.reading.request import Entry, Request

_MOST_TRIALS = 24
_FIGURES_SHOWN = 5
Trial = tuple[Entry | None, ...]


def weighed(topic: Topic, request: Request, summarise: Callable[[Request], Json]) -> Request:
    """The request with each doubt either settled on its safest reading, or put as a question."""
    doubts = request.readings
    trials = list(product(*(doubt.readings for doubt in doubts.values())))
    advice: dict[Trial, object] = {}
    for trial in trials if len(trials) <= _MOST_TRIALS else ():
        try:
            advice[trial] = _advice(
                summarise(_with(request, dict(zip(doubts, trial, strict=True))))
            )
        except InputError as error:
            advice[trial] = str(error)
    harmless = {
        name: doubt.readings[0]
        for at, (name, doubt) in enumerate(doubts.items())
        if advice and not _matters(advice, at)
    }
    result = replace(_with(request, harmless), readings=doubts, settled={}, choices={})
    for name, doubt in doubts.items():
        spec = topic.inputs[name]
        shown = [_shown(spec, entry) for entry in doubt.readings if entry]
        if name in harmless:
            result.settled[name] = settled_note(spec, request)
        else:
            result.inputs.pop(name, None)
            result.unclear[name], result.choices[name] = doubt.question, tuple(shown)
    return result


def settled_note(spec: Input, request: Request) -> str:
    doubt = request.readings[spec.name]
    taken, *others = (_shown(spec, entry) if entry else Message("none") for entry in doubt.readings)
    return Message(
        "From {words}, the {label} is taken as {taken}. The advice is the same for {others:or}.",
        words=doubt.words,
        label=Term(spec.label),
        taken=taken,
        others=others,
    )


def _with(request: Request, entries: dict[str, Entry | None]) -> Request:
    inputs = {name: found for name, found in request.inputs.items() if name not in entries}
    inputs |= {name: [entry] for name, entry in entries.items() if entry}
    unclear = {name: text for name, text in request.unclear.items() if name not in entries}
    return replace(request, inputs=inputs, unclear=unclear, readings={})


def _shown(spec: Input, entry: Entry) -> str:
    if spec.kind == "flag":
        return Message("yes") if entry[0] else Message("no")
    return Figure(entry[0], spec.unit, _FIGURES_SHOWN) if spec.kind == "number" else Term(entry[0])


def _matters(advice: dict[Trial, object], at: int) -> bool:
    """While other input is missing, nothing shows that it does not."""
    seen: dict[Trial, object] = {}
    return any(
        found is None or seen.setdefault(trial[:at] + trial[at + 1 :], found) != found
        for trial, found in advice.items()
    )


def _advice(summary: Json) -> object:
    """What would be ordered or done, without the figures and words that explain it."""
    if summary["status"] == "needs-input":
        return None
    first: Json = next(iter(summary["recommendations"]), {})
    return (
        summary["status"],
        first.get("text"),
        [[part["name"] for part in first.get(key, [])[:1]] for key in ("sprockets", "wear_strips")],
        [(part.get("item"), part.get("quantity")) for part in summary.get("parts", ())],
        summary["values"].get("motor_power", {}).get("value"),
        [(check.get("name"), check.get("result")) for check in summary.get("checks", ())],
        [
            (r.get("material"), r.get("rating"), r.get("practice"))
            for r in summary.get("ratings", ())
        ],
        [cause.get("cause") for cause in summary.get("causes", ())[:1]],
        sorted({warning["code"] for warning in summary["warnings"] if warning["level"] == "alert"}),
        # With nothing to order, the figures are the answer.
        [] if first or summary.get("parts") else [v["value"] for v in summary["values"].values()],
    )
