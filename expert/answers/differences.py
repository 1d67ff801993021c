"""How the advice of two answers differs, wording apart."""

import re
from typing import Any

from expert.core.values import Json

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
        return f"{entry.get('name')} {entry['result']}"
    if "rating" in entry:
        return f"{entry.get('material')} {entry['rating']}"
    return str(entry.get("name") or entry.get("cause") or entry.get("text"))


def _some(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def _list_changes(key: str, old: list[Any], new: list[Any]) -> list[str]:
    before, after = list(map(_name, old)), list(map(_name, new))
    changes = []
    if key in ("recommendations", "couplings", "causes") and before[:1] != after[:1]:
        changes.append(
            f"{key}: first is {_some(after[:1]) or 'none'}, was {_some(before[:1]) or 'none'}"
        )
    if gone := [name for name in before if name not in after]:
        changes.append(f"{key}: no longer {_some(gone)}")
    if added := [name for name in after if name not in before]:
        changes.append(f"{key}: now also {_some(added)}")
    if not changes and before != after:
        changes.append(f"{key}: the order is now {_some(after)}")
    for name, one, other in zip(before, old, new, strict=False) if not changes else ():
        one, other = _substance(one), _substance(other)
        if isinstance(one, dict) and (
            parts := [part for part in one if one[part] != other.get(part)]
        ):
            changes.append(f"{key}: {name} differs in its {_some(parts)}")
    return changes[:_MOST_NAMED]


def _warning_changes(old: list[Json], new: list[Json]) -> list[str]:
    def keyed(warnings: list[Json]) -> dict[str, object]:
        return {repr((w.get("code"), _figures(w.get("text")))): w.get("text") for w in warnings}

    before, after = keyed(old), keyed(new)
    return [
        *(f"warnings: no longer: {text}" for key, text in before.items() if key not in after),
        *(f"warnings: new: {text}" for key, text in after.items() if key not in before),
    ]


def differences(old: Json, new: Json, advice_only: bool = False) -> list[str]:
    """With `advice_only`, the assumptions and the lists of what lost are left out."""
    sections = old["layout"].get("sections", {})
    lost = [key for key, s in sections.items() if s.get("display") in ("hidden", "names", "table")]
    skip = ["assumptions", *lost] if advice_only else []
    changes = []
    if old["status"] != new["status"]:
        changes.append(f"status: {new['status']}, was {old['status']}")
    for key in dict.fromkeys([*old["values"], *new["values"]]):
        one, other = old["values"].get(key, {}), new["values"].get(key, {})
        if one.get("value") != other.get("value"):
            form = "value" if one.get("shown") == other.get("shown") else "shown"
            changes.append(f"{key}: {other.get(form, 'none')}, was {one.get(form, 'none')}")
    # A section that only the newer answer has is an addition, and contradicts nothing.
    for key, entries in old.items():
        if isinstance(entries, list) and key not in (*_NOT_ADVICE, *skip, "warnings"):
            changes += _list_changes(key, entries, new.get(key, []))
    return changes + _warning_changes(old["warnings"], new["warnings"])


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
    said = [f"Today's answer adds: {entry['text']}" for key in added for entry in added[key]]
    return new | rest | {"values": values}, said
