"""Why a material, belt or coupling is not the advice, from the answer alone."""

import re
from collections.abc import Iterator

from expert.core.messages import Message, Term
from expert.core.values import Json
from expert.core.words import fold, nearest, singular

_NOT_NAMES = ("text", "step", "source", "reserve", "nominal_torque", "resistance")


def _words(text: object) -> list[str]:
    return [
        singular(fold(word))
        for word in re.findall(r"[\w+.°-]+", re.sub(r"\s*\+\s*", "+", str(text)))
    ]


def _names(entry: Json) -> Iterator[tuple[str, str]]:
    """Each of the entry's own names, with the key that holds it."""
    for key, value in entry.items():
        for item in value if isinstance(value, list) else [value]:
            if key not in _NOT_NAMES and isinstance(item, str | int) and not isinstance(item, bool):
                yield key, str(item)


def _subject(entry: Json, wanted: list[str]) -> str | None:
    """The entry's name, if the words name it. A word may also name a key, as in "POM rods"."""
    keys = [word for word in wanted if word in entry]
    rest = [word for word in wanted if word not in keys]
    names = [name for key, name in _names(entry) if not keys or key in keys]
    if not rest:
        return None
    # The order of a full name matters: "PP / POM" is not "POM / PP".
    if "name" in entry and len(rest) == len(_words(entry["name"])) > 1 and not keys:
        return str(entry["name"]) if rest == _words(entry["name"]) else None
    found = next((name for name in names if set(rest) <= set(_words(name))), None)
    return found and str(entry.get("name", found))


def _entries(answer: Json, sections: Json) -> Iterator[tuple[Json, Json, int]]:
    for key, section in sections.items():
        for position, entry in enumerate(answer[key] if section.get("verdict") else ()):
            yield section, entry, position


def _reasons(entry: Json) -> list[Json]:
    found: list[Json] = entry.get("reasons") or entry.get("why") or [entry]
    return [{"text": reason["text"], "source": reason.get("source", "")} for reason in found]


def _findings(answer: Json, thing: str, known: set[str]) -> Iterator[tuple[Json, Json]]:
    """Each entry that the words name, with what is found of it. `known` gathers all names met."""
    wanted = [word for word in _words(thing[:200]) if word not in ("the", "a", "with", "belt")]
    for section, entry, position in _entries(answer, answer["layout"].get("sections", {})):
        leads = section.get("display") == "lead"
        known.update(name for _, name in _names(entry))
        if subject := _subject(entry, wanted):
            verdict: str = Term(section["verdict"])
            if leads and position:
                verdict = Message("{verdict}, in place {n}", verdict=verdict, n=position + 1)
            elif leads:
                verdict = Message("the first choice")
            finding = {"subject": subject, "verdict": verdict, "reasons": _reasons(entry)}
            yield entry, finding | {"sums_up": section.get("display") == "names"}
        # A belt is spoken of once, for the best pair that has it.
        parts = section.get("parts", {}) if leads else {}
        for key in (key for key, part in parts.items() if part.get("most")):
            for place, member in enumerate(entry[key], 1):
                new = member["name"] not in known
                known.add(member["name"])
                if new and (subject := _subject(member, wanted)):
                    verdict = Message(
                        "in place {n} of {all} for {pair}",
                        n=place,
                        all=len(entry[key]),
                        pair=entry["name"],
                    )
                    yield (
                        member,
                        {"subject": subject, "verdict": verdict, "reasons": _reasons(member)},
                    )


def entries_named(answer: Json, thing: str) -> Iterator[tuple[Json, Json]]:
    """The entries that a thing can mean, with their findings, the likeliest first.

    "POM" is a pair's modules before it is its rods, and "55" the size that is most like the advice.
    """
    first: Json = next(iter(answer["recommendations"]), {})

    def unlikeness(found: tuple[Json, Json]) -> tuple[bool, bool, int, int]:
        entry, finding = found
        names = list(_names(entry))
        at = [n for n, (_, name) in enumerate(names) if _words(name) == _words(thing)]
        second_part = bool(at) and 0 not in at and not thing.strip().isdecimal()
        sized = thing.strip().isdecimal() or len(_words(thing)) > 1
        shared = sum(str(first.get(key)) == name for key, name in names)
        return (
            second_part,
            bool(finding.get("sums_up")),
            -shared * sized,
            len(entry.get("reasons", ())),
        )

    return iter(sorted(_findings(answer, thing, set()), key=unlikeness))


def why_not(answer: Json, thing: str) -> Json:
    """What the answer says of a thing, with verdicts and reasons; or else the near names."""
    known: set[str] = set()
    findings = [finding for _, finding in _findings(answer, thing, known)]
    return {
        "thing": thing,
        "findings": _merged(findings),
        "near": [] if findings else nearest(thing[:200], known),
    }


def _merged(findings: list[Json]) -> list[Json]:
    """One finding for all subjects that share a verdict and its reasons; none that only repeats."""
    merged: dict[str, Json] = {}
    said: set[str] = set()
    for finding in findings:
        texts = [reason["text"] for reason in finding["reasons"]]
        key = repr((finding["verdict"], texts))
        if finding.pop("sums_up", False) and said.issuperset(texts):
            continue
        if key in merged:
            merged[key]["subject"] += f", {finding['subject']}"
        else:
            merged[key] = finding
        said.update(texts)
    return list(merged.values())
