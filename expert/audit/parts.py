"""The parts of a record that come from the knowledge, each with a fingerprint.

A record quotes rules, rows, sources and wordings. One that today's knowledge does not hold is still
true if an earlier release held it, so each release's fingerprints are kept in `releases/`.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from typing import NamedTuple

import msgspec

from expert.answers.answer import catalogue_proof, rule_json
from expert.core.values import Json
from expert.core.version import VERSION
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge

_OF_A_ROW = ("fact", "remarks", "source_key", "origin")


class Part(NamedTuple):
    place: str
    fingerprint: str


def fingerprint(kind: str, content: object) -> str:
    text = json.dumps([kind, content], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:24]


def layout_parts(topic: str, layout: Json) -> Iterator[Part]:
    for key, content in layout.items():
        entries = content.items() if key in ("sections", "values") else [("", content)]
        for name, entry in entries:
            place = f"layout.{key}.{name}".rstrip(".")
            yield Part(place, fingerprint(f"{topic} {place}", entry))


def quoted_parts(record: Json) -> Iterator[Part]:
    """`record` needs `rules`, `relations`, `sources` and a `trace`."""
    for kind in ("rules", "relations", "sources"):
        for name, content in record[kind].items():
            yield Part(f"{kind}[{quoted(name)}]", fingerprint(f"{kind} {name}", content))
    for step in record["trace"]:
        if step["rule"].startswith("table:"):
            content = {key: step[key] for key in _OF_A_ROW if step.get(key)}
            yield Part(
                f"step {step['id']}, the row {quoted(step['text'])}", fingerprint("row", content)
            )


def release_of(knowledge: Knowledge) -> Json:
    """`parts` holds every fingerprint, and `layouts` those that each topic's layout must have."""
    compiled = knowledge.compiled
    proof = catalogue_proof(knowledge)
    tables = [name for name, relation in knowledge.relations.items() if relation.kind == "table"]
    rows = [row for name in tables for row in knowledge.catalogue.facts(name)]
    whole = {
        "rules": {name: rule_json(knowledge.rule(name)) for name in compiled.rules},
        "relations": msgspec.to_builtins(knowledge.relations),
        "sources": msgspec.to_builtins(compiled.sources),
        "trace": [proof.step(row) for row in rows if proof.cite(row)],
    }
    layouts = {
        name: _prints(layout_parts(name, msgspec.to_builtins(topic.layout)))
        for name, topic in knowledge.topics.items()
    }
    return {"hash": knowledge.hash, "parts": _prints(quoted_parts(whole)), "layouts": layouts}


def _prints(parts: Iterable[Part]) -> list[str]:
    return sorted({part.fingerprint for part in parts})


@cache
def releases() -> dict[str, Json]:
    """By version."""
    found = files("expert.audit").joinpath("releases").iterdir()
    return {
        file.name.removesuffix(".json"): json.loads(file.read_bytes())
        for file in found
        if file.name.endswith(".json")
    }


def is_of_earlier_release(record: Json) -> bool:
    """A record that names a version which never was is held to today's words."""
    return record["version"] != VERSION and record["version"] in releases()


def unknown_parts(record: Json, today: Json) -> list[str]:
    """The places of what neither today's knowledge nor an earlier release holds."""
    known_releases = [today, *releases().values()]
    layouts = [set(release["layouts"].get(record["topic"], ())) for release in known_releases]
    known = set[str]().union(*(release["parts"] for release in known_releases), *layouts)
    layout = list(layout_parts(record["topic"], record["layout"]))
    places = [
        part.place for part in (*layout, *quoted_parts(record)) if part.fingerprint not in known
    ]
    held = {part.fingerprint for part in layout}
    if held <= known and not any(whole and whole <= held for whole in layouts):
        places.insert(0, "layout, which lacks a part")
    return places


if __name__ == "__main__":
    from expert.loading.knowledge import load_knowledge

    print(json.dumps(release_of(load_knowledge(())), separators=(",", ":")))
