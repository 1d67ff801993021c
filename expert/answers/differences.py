"""How the advice of two answers differs, wording apart."""

import re
from typing import Any

from expert.core.messages import Joined, Key, Message, Term
from expert.core.values import Json
from expert.voice.said import Said

_WORDING = ("text", "step", "source", "name", "label", "shown", "detail")
_NOT_ADVICE = (
    "inputs",
    "understood",
    "unused",
    "remarks",
    "questions",
    "unread",
    "reading",
    "trace",
    "verdict",
    "why_not",
    "ranges",
)
_MOST_NAMED = 6
_NONE = Message("none")
STATUS_WORDS = {
    "answered": Key("answered", Message("Answered")),
    "none-fits": Key("none-fits", Message("Nothing fits")),
    "needs-input": Key("needs-input", Message("Needs input")),
    "invalid": Key("invalid", Message("Invalid")),
}
_STATUS, _WARNINGS = Key("status", Message("Status")), Key("warnings", Message("Warnings"))
_SUBJECTS = {
    "recommendations": Message("Recommendation"),
    "assumptions": Message("Assumptions"),
    "missing": Message("Missing input"),
}


def _figures(text: object) -> list[str]:
    return re.findall(r"-?\d+(?:\.\d+)?", str(text))


def _substance(value: Any) -> Any:
    if isinstance(value, list):
        return [_substance(item) for item in value]
    if isinstance(value, dict):
        return {key: _substance(item) for key, item in value.items() if key not in _WORDING}
    return value


def _name(entry: Any) -> str:
    if not isinstance(entry, dict):
        return str(entry)
    if "result" in entry:
        return Joined([Term(entry.get("name")), Term(entry["result"])])
    if "rating" in entry:
        return Joined([Term(entry.get("material")), Term(entry["rating"])])
    name = entry.get("name") or entry.get("cause") or entry.get("text")
    return name if isinstance(name, Said) else Term(name)


def _some(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    named, more = Joined(names[:_MOST_NAMED], ", "), len(names[_MOST_NAMED:])
    return Message("{names} and {n} more", names=named, n=more) if more else named or _NONE


def _list_changes(key: str, old: list[Any], new: list[Any]) -> list[str]:
    before, after = list(map(_name, old)), list(map(_name, new))
    found: list[str] = []
    if key in ("recommendations", "couplings", "causes") and before[:1] != after[:1]:
        now, was = _some(after[:1]), _some(before[:1])
        found.append(Message("first is {now}, was {was}", now=now, was=was))
    if gone := [name for name in before if name not in after]:
        found.append(Message("no longer {names}", names=_some(gone)))
    if added := [name for name in after if name not in before]:
        found.append(Message("now also {names}", names=_some(added)))
    if not found and before != after:
        found.append(Message("the order is now {names}", names=_some(after)))
    for name, one, other in zip(before, old, new, strict=False) if not found else ():
        one, other = _substance(one), _substance(other)
        if isinstance(one, dict) and (parts := [Term(k) for k in one if one[k] != other.get(k)]):
            found.append(Message("{name} differs in its {parts}", name=name, parts=_some([*parts])))
    return found[:_MOST_NAMED]


def _warning_changes(old: list[Json], new: list[Json]) -> list[str]:
    """A record keeps a warning's figures in its text alone, so they are taken from there."""

    def keyed(warnings: list[Json]) -> dict[str, object]:
        return {repr((w.get("code"), _figures(w.get("text")))): w.get("text") for w in warnings}

    before, after = keyed(old), keyed(new)
    return [
        *(Message("no longer: {text}", text=t) for key, t in before.items() if key not in after),
        *(Message("new: {text}", text=t) for key, t in after.items() if key not in before),
    ]


def _now_and_before(now: object, was: object) -> str:
    return Message("{now}, was {was}", now=now, was=was)


def changes(old: Json, new: Json, advice_only: bool = False) -> list[tuple[Key, str]]:
    """What has changed, and how. `advice_only` leaves out the assumptions and what lost."""
    sections = old["layout"].get("sections", {})
    lost = [key for key, s in sections.items() if s.get("display") in ("hidden", "names", "table")]
    skip = ["assumptions", *lost] if advice_only else []
    found = []
    if old["status"] != new["status"]:
        now, was = (STATUS_WORDS.get(one["status"], one["status"]) for one in (new, old))
        found.append((_STATUS, _now_and_before(now, was)))
    for key in dict.fromkeys([*old["values"], *new["values"]]):
        one, other = old["values"].get(key, {}), new["values"].get(key, {})
        if one.get("value") != other.get("value"):
            alike = one.get("shown") == other.get("shown")
            figures = (
                _NONE if not entry else str(entry.get("value")) if alike else entry.get("shown")
                for entry in (other, one)
            )
            found.append((Key(key, (other or one).get("label", "")), _now_and_before(*figures)))
    # A section that only the newer answer has is an addition, and contradicts nothing.
    for key, entries in old.items():
        if isinstance(entries, list) and key not in (*_NOT_ADVICE, *skip, "warnings"):
            subject = Key(key, _SUBJECTS.get(key) or sections.get(key, {}).get("label", ""))
            found += [(subject, text) for text in _list_changes(key, entries, new.get(key, []))]
    return found + [(_WARNINGS, t) for t in _warning_changes(old["warnings"], new["warnings"])]


def differences(old: Json, new: Json, advice_only: bool = False) -> list[str]:
    return [Joined(change, ": ") for change in changes(old, new, advice_only)]


def without_additions(old: Json, new: Json) -> tuple[Json, list[str]]:
    """The newer answer less what only adds to the older, and those additions in words.

    A later release may state one more figure, assumption or note without advising otherwise.
    """
    assumed = {entry.get("input") for entry in old["assumptions"]}
    codes = {entry.get("code") for entry in old["warnings"]}
    added = {
        "assumptions": [entry for entry in new["assumptions"] if entry["input"] not in assumed],
        "warnings": [w for w in new["warnings"] if w["level"] == "note" and w["code"] not in codes],
    }
    rest = {key: [entry for entry in new[key] if entry not in added[key]] for key in added}
    values = {key: entry for key, entry in new["values"].items() if key in old["values"]}
    texts = (entry["text"] for entries in added.values() for entry in entries)
    said: list[str] = [Message("Today's answer adds: {text}", text=text) for text in texts]
    return new | rest | {"values": values}, said
