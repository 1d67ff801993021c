"""What an answer would have one order or do, without its wording; and how two of them differ."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from expert.core.messages import Figure, Joined, Message, Term
from expert.core.values import Json, is_number
from expert.projects.model import Change, Note, Position
from expert.projects.notes import message_of, note_of
from expert.voice.said import subject as subject_of

# Values that stand in an order as they are.
_ORDERED = ("motor_power", "shaft_used", "gear_service_factor")
_NONE = Message("none")
_STATUS = {"needs-input": Message("needs input"), "none-fits": Message("nothing fits")}
ALERTS = Message("alerts")
INVALID: list[tuple[Note, Note]] = [("", note_of(Message("invalid")))]


def advice_in(summary: Json) -> list[tuple[Note, Note]]:
    """The first entry has no subject, and is the gist."""
    sections = summary["layout"].get("sections", {})
    gist: list[str] = [_STATUS.get(summary["status"], "")]
    details: list[tuple[str, str]] = []
    for key, section in sections.items():
        if section.get("display") == "lead" and summary[key]:
            first = summary[key][0]
            gist.append(Term(subject_of(first["name"])))
            details += _resistance(first)
            for name, part in section.get("parts", {}).items():
                if part.get("display") == "names" and first[name]:
                    leader = Term(first[name][0]["name"])
                    gist += [leader] * bool(part.get("most"))
                    details += [(Term(part["label"]), leader)] * (not part.get("most"))
    gist += [Term(cause["cause"]) for cause in summary.get("causes", ())[:1]]
    details += [*_ratings(summary), *_checks(summary), *_parts(summary)]
    has_choice = any(gist[1:]) or bool(details)
    details += [
        (Term(value["label"]), _figure(value["value"], value["unit"], 3))
        for key, value in summary["values"].items()
        if key in _ORDERED or not has_choice
    ]
    details += _warnings(summary)
    gist = gist[:1] if gist[0] else gist
    return [(note_of(s), note_of(v)) for s, v in [("", Joined(gist, ", ")), *details]]


def _figure(value: object, unit: str, digits: int = 6) -> str:
    return Figure(value, unit, digits) if is_number(value) else Term(value)  # type: ignore[arg-type]


def _resistance(choice: Json) -> Iterator[tuple[str, str]]:
    if rating := choice.get("resistance"):
        usual = choice.get("practice") == "usual" and rating != "good"
        yield Message("chemical resistance"), Message("usual practice") if usual else Term(rating)


def _ratings(summary: Json) -> Iterator[tuple[str, str]]:
    found: dict[str, list[str]] = {}
    for rating in summary.get("ratings", ()):
        words = [Term(rating["rating"]), Term(rating.get("practice") or "")]
        found.setdefault(rating["material"], []).append(Joined(words, ", "))
    return ((Term(material), Joined(words, " / ")) for material, words in found.items())


def _checks(summary: Json) -> Iterator[tuple[str, str]]:
    found: dict[str, list[str]] = {}
    for check in summary.get("checks", ()):
        found.setdefault(check["name"], []).append(Term(check["result"]))
    return ((Term(name), Joined(results, " / ")) for name, results in found.items())


def _parts(summary: Json) -> Iterator[tuple[str, str]]:
    found: dict[str, list[str]] = {}
    for part in summary.get("parts", ()):
        unit = "" if part.get("unit", "piece") == "piece" else part["unit"]
        found.setdefault(part.get("item", ""), []).append(_figure(part.get("quantity"), unit))
    for item, amounts in found.items():
        yield Message("quantity of {item}", item=Term(item)), Joined(amounts, " + ")


def _warnings(summary: Json) -> Iterator[tuple[str, str]]:
    if alerts := sum(warning["level"] == "alert" for warning in summary["warnings"]):
        yield ALERTS, Figure(alerts)
    if any((a["input"], a["value"]) == ("flights", True) for a in summary["assumptions"]):
        yield Term("flights"), Message("yes")


def gist_of(position: Position) -> str:
    """The choice; or, where the answer is none, its first findings."""
    aspects = [(message_of(subject), message_of(value)) for subject, value in position.advice]
    return aspects[0][1] or _listed(dict(aspects[1:5])) if aspects else ""


def _listed(aspects: Mapping[str, str]) -> str:
    return Joined((Joined([subject, value], ": ") for subject, value in aspects.items()), "; ")


class Difference(NamedTuple):
    # "" for the gist. A state is "" where the answer has no such thing.
    subject: str
    was: str
    now: str


def differences(old: Position, new: Position) -> list[Difference]:
    before, after = ({message_of(s): message_of(v) for s, v in p.advice} for p in (old, new))
    found = [
        Difference(key, before.get(key, ""), after.get(key, "")) for key in {**before, **after}
    ]
    found = [one for one in found if one.was != one.now]
    if old.status == new.status:
        return found
    # One of them has no parts at all, so only what both have is worth naming.
    gists = Difference("", gist_of(old), gist_of(new))
    return [gists, *(one for one in found if one.subject and one.was and one.now)]


def change_between(
    old: Position | None, new: Position | None, other_knowledge: bool
) -> Change | None:
    """None if the advice is the same."""
    if old is None or new is None:
        was, now = (note_of(gist_of(position)) if position else None for position in (old, new))
        name = next(position.name for position in (new, old) if position)
        return Change(name, "added" if new else "removed", was, now)
    if not (found := differences(old, new)):
        return None
    was, now = (_listed({one.subject: one[at] or _NONE for one in found}) for at in (1, 2))
    details = [_detail(one.subject, one.was or _NONE, one.now or _NONE) for one in found]
    why = list(fact_changes(old, new))
    why += [Message("The knowledge has changed.")] * other_knowledge
    why = why or [Message("Its words are read otherwise.")]
    notes = (note_of(details), note_of(why))
    return Change(new.name, "changed", note_of(was), note_of(now), *notes)


def _detail(subject: str, was: str, now: str) -> str:
    return Joined([subject, Message("{now}, was {was}", now=now, was=was)], ": ")


def fact_changes(old: Position, new: Position) -> Iterator[str]:
    for name, (label, _) in {**old.facts, **new.facts}.items():
        was, now = (message_of(p.facts[name][1]) if name in p.facts else "" for p in (old, new))
        if was != now:
            yield fact_change(label, was, now)


def fact_change(label: str, was: str, now: str) -> str:
    if was and now:
        return Message("{label}: {now}, was {was}.", label=Term(label), now=now, was=was)
    if now:
        return Message("{label}: {now}, not stated before.", label=Term(label), now=now)
    return Message("{label}: no longer stated, was {was}.", label=Term(label), was=was)
