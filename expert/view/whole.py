"""The whole view of an answer, as the current voice has told it."""

from expert.core.messages import Figure, Message
from expert.core.topics import idle_values, singular_label
from expert.core.values import Json, is_number
from expert.view.model import Choice, Line, Listing, Question, Table, View
from expert.voice.current import say, tell, voice
from expert.voice.said import aside, in_a_row, mentions, sentences, subject, without_stop

_MOST_ALTERNATIVES = 3
PIECE = "piece"
TONE_WORDS = {"pass": Message("pass"), "open": Message("open"), "fail": Message("fail")}
REMARK_WORDS = {
    "corrected": Message("Corrected"),
    "disputed": Message("Disputed"),
    "doubtful": Message("Doubtful"),
    "inferred": Message("Inferred"),
}


def sections_of(answer: Json, *displays: str) -> list[tuple[str, Json]]:
    """The sections that have entries, the recommendations first."""
    sections = answer["layout"].get("sections", {})
    found = [(k, s) for k, s in sections.items() if answer[k] and _display(s) in displays]
    return sorted(found, key=lambda pair: pair[0] != "recommendations")


def _label(section: Json) -> str:
    return tell(section.get("label", ""))


def _display(section: Json) -> str:
    return str(section.get("display", "texts"))


def amount(quantity: float, unit: str) -> str:
    """Of a part to order: "4 ×", or "24.4 m"."""
    number, shown = voice().amount(quantity, unit)
    return f"{tell(Figure(number, digits=6))} {'×' if unit == PIECE else shown}"


class _Builder:
    def __init__(self, answer: Json) -> None:
        self._answer = answer

    def line(self, entry: Json, label: str = "", tone: str = "", key: str = "") -> Line:
        return Line(entry["text"], label, entry["step"], tone, key)

    def view(self) -> View:
        answer, line = self._answer, self.line
        warnings = [line(w, tone=w["level"], key=w["code"]) for w in answer["warnings"]]
        grids = [(answer[key], section) for key, section in sections_of(answer, "grid")]
        heads = [answer[key][0] for key, _ in sections_of(answer, "headline")]
        listings = [self._listing(answer[k], s) for k, s in sections_of(answer, "texts", "list")]
        idle = idle_values(answer["layout"].get("brief", {}).get("only_with", {}), answer)
        return View(
            title=tell(answer["layout"]["title"]),
            status=answer["status"],
            understood=list(answer["understood"]),
            assumed=[line(a, a["name"], key=a["input"]) for a in answer["assumptions"]],
            unused=list(answer["unused"]),
            alerts=[warning for warning in warnings if warning.tone == "alert"],
            questions=[
                Question(
                    q["input"], q["text"], q["choices"] or [], q.get("shown", q["choices"] or [])
                )
                for q in answer["questions"]
            ],
            verdicts=[line(verdict) for verdict in answer["verdict"]],
            headlines=[line(e) for e in (*heads, *(es[0] for es, _ in grids if not es[1:]))],
            choices=[self._choice(answer[k], s) for k, s in sections_of(answer, "lead")],
            grids=[self._grid(entries, section) for entries, section in grids if entries[1:]],
            listings=sorted(listings, key=lambda listing: listing.kind == "asked"),
            figures=[
                Line(v["text"], tell(v["label"]), v["step"], key=key, figure=v["shown"])
                for key, v in answer["values"].items()
                if key not in idle
            ],
            points=[warning for warning in warnings if warning.tone != "alert"],
            asides=[
                self._names(answer[key], section) for key, section in sections_of(answer, "names")
            ],
            remarks=[
                line(r, tell(REMARK_WORDS[r["kind"]]), "near" if r.get("near") else "", r["kind"])
                for r in answer["remarks"]
            ],
        )

    def _names(self, entries: list[Json], section: Json) -> Line:
        members = [self.line(entry, entry["name"]) for entry in entries]
        text, minor = ", ".join(m.label for m in members), "minor" * bool(section.get("minor"))
        return Line(text, _label(section), entries[0]["step"], key=minor, grounds=members)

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
                text = in_a_row(dict.fromkeys(member["text"] for member in members))
                into.append(Line(text, _label(part), members[0]["step"], key=key))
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
        name = "" if mentions(headline, member["name"]) and reasons else f"{member['name']}."
        text = in_a_row([name, *(reason["text"] for reason in reasons)])
        label = tell(singular_label(part.get("label", "")))
        return Line(text, label, (reasons or [member])[0]["step"])

    def _listing(self, entries: list[Json], section: Json) -> Listing:
        tag, title = section.get("tag"), _label(section)
        for_order = _display(section) == "list"
        if for_order and tag:
            lines = [self._part(entry, tag) for entry in entries]
            guessed = any(entry.get("estimated") for entry in entries)
            footnote = say("* Estimated; the data sheet or the drawing decides.")
            return Listing(title, "counted", lines, footnote if guessed else "")
        if not tag:
            lines = [self.line(entry, f"{n}.") for n, entry in enumerate(entries, 1)]
            if for_order:
                return Listing(title, "asked", lines)
            return Listing(title, "numbered", [self.line(entry) for entry in entries])
        lines = [
            self.line(e, tell(e.get("name", "")), str(e[tag]), e.get("name", "")) for e in entries
        ]
        return Listing(title, "tagged", lines)

    def _part(self, entry: Json, tag: str) -> Line:
        """Its label is the amount to order, and its figure the spares."""
        unit, item = entry.get("unit", PIECE), entry.get("item", "")
        quantity = amount(entry[tag], unit) if is_number(entry[tag]) else f"{entry[tag]} ×"
        line = self.line(entry, quantity, key=item)
        counted = "" if (entry[tag], unit) == (1, PIECE) else f"{quantity.removesuffix(' ×')} "
        line.short = f"{counted}{tell(item)}"
        if entry.get("estimated"):
            line.label = f"*{quantity}"
            if (entry[tag], unit) != (1, PIECE):
                line.short = say("about {amount}", amount=line.short)
        if spares := entry.get("spares"):
            line.figure = say("{amount} spare", amount=amount(spares, unit).removesuffix(" ×"))
        return line

    def _grid(self, entries: list[Json], section: Json) -> Table:
        rows: dict[str, Line] = {}
        for entry in entries:
            name = str(entry[section["keys"][0]])
            row = rows.setdefault(name, Line("", tell(name), entry["step"]))
            row.grounds.append(self.line(entry, entry["name"], str(entry.get("rating", ""))))
            row.text = "; ".join(filter(None, (row.text, entry.get("detail"))))
        return Table(_label(section), [], list(rows.values()))


def _when(entry: Json, section: Json) -> str:
    parts = [key for key, part in section.get("parts", {}).items() if _display(part) == "when"]
    uses = [member["text"] for key in parts for member in entry[key]]
    return tell(uses) if uses else ""


def with_its_use(other: Line) -> str:
    """An alternative's name, with all that is said of it in one bracket."""
    remarks = [remark for remark in (aside(other.label)[2:-1], other.text) if remark]
    return f"{subject(other.label)} ({'; '.join(remarks)})" if other.text else other.label


def reasons_of(member: Json) -> list[str]:
    return [sentence for why in member.get("why", []) for sentence in sentences(why["text"])]


def _rivals(members: list[Json]) -> list[Line]:
    """Those after the first that have a reason of their own, with that reason."""
    said, rivals = set(reasons_of(members[0])), []
    for member in members[1:]:
        if own := [reason for reason in reasons_of(member) if reason not in said]:
            reason = without_stop(voice().in_a_sentence(own[-1]))
            rivals.append(Line(reason, member["name"], member["why"][0]["step"]))
            said.update(own)
    return rivals


def whole_view(answer: Json) -> View:
    return _Builder(answer).view()


def contenders(answer: Json) -> list[str]:
    """The names of all that was weighed, the best first."""
    names = []
    for key, section in sections_of(answer, "lead", "names", "hidden"):
        for entry in answer[key] if section.get("verdict") else ():
            names.append(subject(entry.get("name", "")))
    for key, section in sections_of(answer, "lead"):
        ranked = [name for name, part in section.get("parts", {}).items() if part.get("most")]
        names += [member["name"] for name in ranked for member in answer[key][0][name]]
    return list(dict.fromkeys(filter(None, names)))
