"""The whole view of an answer, from its JSON: a live one's summary, or a record."""

import re
from collections.abc import Callable

from expert.core.values import Json
from expert.core.words import listed
from expert.view.model import Choice, Line, Listing, Question, Table, View

_MOST_ALTERNATIVES = 3
_PIECE = "piece"
_ESTIMATED = "* Estimated; the data sheet or the drawing decides."
_QUOTED_OR_NAME = re.compile(
    r"(?<!\w)'[^']*'|(\b[Gg]ive |\bas |\bthe real )?\b([a-z0-9]+(?:_[a-z0-9]+)+)"
)


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z0-9])", text)


def uncapitalised(text: str) -> str:
    return text[0].lower() + text[1:] if re.match(r"[A-Z]([a-z]| [a-z])", text) else text


def sections_of(answer: Json, *displays: str) -> list[tuple[str, Json]]:
    """The sections that have entries, the recommendations first."""
    sections = answer["layout"].get("sections", {})
    found = [(k, s) for k, s in sections.items() if answer[k] and _display(s) in displays]
    return sorted(found, key=lambda pair: pair[0] != "recommendations")


def _display(section: Json) -> str:
    return str(section.get("display", "texts"))


def wording(answer: Json, flags: bool) -> Callable[[str], str]:
    """Writes an input's name as words; with `flags`, as a flag where a sentence asks for it."""
    names = set(answer["layout"].get("names", ()))

    def spoken(found: re.Match[str]) -> str:
        lead, name = found[1] or "", found[2]
        if name not in names:
            return found[0]
        return lead + ("--" + name.replace("_", "-") if flags and lead else name.replace("_", " "))

    return lambda text: _QUOTED_OR_NAME.sub(spoken, text) if "_" in text else text


class _Builder:
    def __init__(self, answer: Json, flags: bool) -> None:
        self._answer, self._say = answer, wording(answer, flags)

    def line(self, entry: Json, label: object = "", tone: str = "", key: str = "") -> Line:
        return Line(self._say(entry["text"]), str(label), entry["step"], tone, key)

    def view(self) -> View:
        answer, line = self._answer, self.line
        warnings = [line(w, tone=w["level"], key=w["code"]) for w in answer["warnings"]]
        grids = [(answer[key], section) for key, section in sections_of(answer, "grid")]
        heads = [answer[key][0] for key, _ in sections_of(answer, "headline")]
        listings = [self._listing(answer[k], s) for k, s in sections_of(answer, "texts", "list")]
        return View(
            title=answer["layout"]["title"],
            status=answer["status"],
            understood=list(answer["understood"]),
            assumed=[line(a, self._say(a["name"]), key=a["input"]) for a in answer["assumptions"]],
            unused=list(answer["unused"]),
            alerts=[warning for warning in warnings if warning.tone == "alert"],
            questions=[
                Question(q["input"], self._say(q["text"]), q["choices"] or [])
                for q in answer["questions"]
            ],
            verdicts=[line(verdict) for verdict in answer["verdict"]],
            headlines=[line(e) for e in (*heads, *(es[0] for es, _ in grids if not es[1:]))],
            choices=[self._choice(answer[k], s) for k, s in sections_of(answer, "lead")],
            grids=[self._grid(entries, section) for entries, section in grids if entries[1:]],
            listings=sorted(listings, key=lambda listing: listing.kind == "asked"),
            figures=[
                Line(self._say(v["text"]), v["label"], v["step"], key=key, figure=v["shown"])
                for key, v in answer["values"].items()
            ],
            points=[warning for warning in warnings if warning.tone != "alert"],
            asides=[
                self._names(answer[key], section) for key, section in sections_of(answer, "names")
            ],
            remarks=[
                line(r, r["kind"].capitalize(), "near" if r.get("near") else "", r["kind"])
                for r in answer["remarks"]
            ],
        )

    def _names(self, entries: list[Json], section: Json) -> Line:
        members = [self.line(entry, entry["name"]) for entry in entries]
        text, minor = ", ".join(m.label for m in members), "minor" * bool(section.get("minor"))
        return Line(text, section.get("label", ""), entries[0]["step"], key=minor, grounds=members)

    def _choice(self, entries: list[Json], section: Json) -> Choice:
        first = entries[0]
        choice = Choice(self.line(first), first["name"], [], [], [], [])
        rivals: list[Line] = []
        for key, part in section.get("parts", {}).items():
            members = first[key]
            into = choice.further if part.get("minor") else choice.details
            if members and _display(part) == "names" and part.get("most"):
                choice.picks.append(members[0]["name"])
                into.append(self._pick(members[0], first["text"], part))
                rivals += _rivals(members)
                choice.further.append(self._names(members, part))
            elif members and _display(part) == "names":
                into.append(self._names(members, part))
            elif members and _display(part) == "texts":
                text = " ".join(dict.fromkeys(member["text"] for member in members))
                into.append(Line(self._say(text), part.get("label", ""), members[0]["step"]))
        others = [
            Line(_when(entry, section), entry["name"], entry["step"]) for entry in entries[1:]
        ]
        rivals = rivals[: _MOST_ALTERNATIVES - min(len(others), 2)]
        choice.alternatives = (rivals + others)[:_MOST_ALTERNATIVES]
        if others:
            choice.further.append(self._names(entries[1:], section))
        return choice

    def _pick(self, member: Json, headline: str, part: Json) -> Line:
        """The first of a ranked list, with its reasons."""
        reasons = member.get("why", [])
        name = "" if member["name"] in headline and reasons else f"{member['name']}. "
        text = name + " ".join(reason["text"] for reason in reasons)
        label = part.get("label", "").removesuffix("s")
        return Line(text.strip(), label, (reasons or [member])[0]["step"])

    def _listing(self, entries: list[Json], section: Json) -> Listing:
        tag, title = section.get("tag"), section.get("label", "")
        for_order = _display(section) == "list"
        if for_order and tag:
            lines = [self._part(entry, tag) for entry in entries]
            guessed = any(entry.get("estimated") for entry in entries)
            return Listing(title, "counted", lines, _ESTIMATED * guessed)
        if not tag:
            lines = [self.line(entry, f"{n}.") for n, entry in enumerate(entries, 1)]
            if for_order:
                return Listing(title, "asked", lines)
            return Listing(title, "numbered", [self.line(entry) for entry in entries])
        lines = [self.line(entry, entry.get("name", ""), str(entry[tag])) for entry in entries]
        return Listing(title, "tagged", lines)

    def _part(self, entry: Json, tag: str) -> Line:
        """Its label is the amount to order, and its figure the spares."""
        unit = entry.get("unit", _PIECE)
        sign = "×" if unit == _PIECE else unit
        line = self.line(entry, f"{entry[tag]} {sign}", key=entry.get("item", ""))
        if entry.get("estimated"):
            line.label = f"*{line.label}"
        if spares := entry.get("spares"):
            line.figure = f"{spares} spare" if unit == _PIECE else f"{spares} {unit} spare"
        return line

    def _grid(self, entries: list[Json], section: Json) -> Table:
        rows: dict[str, Line] = {}
        for entry in entries:
            name = str(entry[section["keys"][0]])
            row = rows.setdefault(name, Line("", name, entry["step"]))
            row.grounds.append(self.line(entry, entry["name"], str(entry.get("rating", ""))))
            row.text = "; ".join(filter(None, (row.text, entry.get("detail"))))
        return Table(section.get("label", ""), [], list(rows.values()))


def _when(entry: Json, section: Json) -> str:
    parts = [key for key, part in section.get("parts", {}).items() if _display(part) == "when"]
    return listed([member["text"] for key in parts for member in entry[key]])


def reasons_of(member: Json) -> list[str]:
    return [sentence for why in member.get("why", []) for sentence in sentences(why["text"])]


def _rivals(members: list[Json]) -> list[Line]:
    """Those after the first that have a reason of their own, with that reason."""
    said, rivals = set(reasons_of(members[0])), []
    for member in members[1:]:
        if own := [reason for reason in reasons_of(member) if reason not in said]:
            rivals.append(
                Line(uncapitalised(own[-1]).rstrip("."), member["name"], member["why"][0]["step"])
            )
            said.update(own)
    return rivals


def whole_view(answer: Json, flags: bool = False) -> View:
    """`flags` is whether the reader gives inputs as flags."""
    return _Builder(answer, flags).view()


def contenders(answer: Json) -> list[str]:
    """The names of all that was weighed, the best first."""
    names = []
    for key, section in sections_of(answer, "lead", "names", "hidden"):
        for entry in answer[key] if section.get("verdict") else ():
            names.append(entry.get("name", "").partition(" (")[0])
    for key, section in sections_of(answer, "lead"):
        ranked = [name for name, part in section.get("parts", {}).items() if part.get("most")]
        names += [member["name"] for name in ranked for member in answer[key][0][name]]
    return list(dict.fromkeys(filter(None, names)))
