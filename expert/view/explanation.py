"""What a colleague would say across a desk: the duty, its limits, the factors, and who says so."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from expert.core.messages import Message
from expert.core.values import Json
from expert.view.brief import TELLING_REMARKS, bearing
from expert.view.citations import with_citations
from expert.view.model import Explanation, Line, Passage, Table, View
from expert.view.trace import Trace
from expert.view.whole import reasons_of, sections_of, whole_view
from expert.voice.current import say, tell, voice
from expert.voice.said import (
    Said,
    aside,
    cells,
    clauses,
    count_figures,
    figures_in,
    in_a_row,
    mentions,
    sentences,
    subject,
)
from expert.voice.sources import cite_parts

DUTY, FACTORS, RULED_OUT = Message("The duty"), Message("Factors"), Message("Ruled out")
DOUBTS, OPEN = Message("Uncertain values"), Message("Open points")
_MOST_ROWS = 2
_MOST_LOSERS = 8
# A sentence with so many figures shows its own sum.
_FIGURES_OF_A_SUM = 4


def _passage(title: str, lines: list[Line]) -> Passage:
    return Passage(tell(title), lines, key=str(title))


class _Explainer:
    def __init__(self, record: Json, beside_grid: bool = False) -> None:
        self._beside_grid = beside_grid
        self._record, self._trace = record, Trace(record)
        self._whole = whole_view(record)
        self._view = bearing(self._whole, record)

    def _cited(self, line: Line) -> Line:
        return replace(line, marks=self._trace.vouchers(line.step), grounds=[])

    def _marks(self, steps: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(mark for step in steps for mark in self._trace.vouchers(step)))

    def _step(self, step: Json, label: str = "") -> Line:
        return self._cited(Line(step["text"], label, step["id"]))

    def passages(self) -> list[Passage]:
        view, cited = self._view, self._cited
        decision = [*view.verdicts, *view.headlines, *(choice.headline for choice in view.choices)]
        passages = [
            Passage("", [*map(cited, view.alerts), *(replace(x, tone="lead") for x in decision)]),
            _passage(DUTY, list(self._duty(view))),
            *(
                Passage(tell(s.get("label", "")), table=self._table(k, s))
                for k, s in self._tables()
            ),
            *(
                Passage(listing.title, [cited(line) for line in listing.lines])
                for listing in view.listings
                if not listing.is_for_order
            ),
            *(Passage(grid.title, list(self._ratings(grid))) for grid in view.grids),
            _passage(FACTORS, [self._factor(line) for line in self._whole.figures]),
            *(self._order(self._record[k], s) for k, s in sections_of(self._record, "lead")),
            Passage(say("What it rests on"), list(self._bare_grounds(view))),
            _passage(RULED_OUT, list(self._losers())),
            _passage(OPEN, [cited(line) for line in view.points]),
            _passage(DOUBTS, [cited(r) for r in self._whole.remarks if r.tone == "near"]),
        ]
        return [passage for passage in passages if passage.lines or passage.table]

    def _tables(self) -> list[tuple[str, Json]]:
        return sections_of(self._record, "table")

    def _duty(self, view: View) -> Iterator[Line]:
        yield Line(" · ".join(view.understood) or say("nothing"), say("Stated"))
        inferred = [line for line in view.assumed if self._trace.rests_on_input(line.step)]
        if plain := [line for line in view.assumed if line not in inferred]:
            marks = self._marks(line.step for line in plain)
            yield Line(" · ".join(line.label for line in plain), say("Assumed"), marks=marks)
        said: set[Said] = set()
        for line in inferred:
            if new := [sentence for sentence in sentences(line.text) if sentence not in said]:
                yield replace(self._cited(line), text=in_a_row(new), label=say("Assumed"))
            said.update(new)
        if view.unused:
            yield Line(" · ".join(view.unused), say("No effect"))

    def _table(self, key: str, section: Json) -> Table:
        """Rows that differ only in their first cell are one."""
        rows: dict[tuple[str, ...], Line] = {}
        for entry in self._record[key]:
            name, *others = cells(entry["text"])
            if row := rows.get(rest := tuple(others)):
                row.grounds[0].text += f", {name}"
            else:
                rows[rest] = self._cited(Line("", step=entry["step"]))
                rows[rest].grounds = [Line(cell) for cell in (name, *others)]
        return Table("", list(map(tell, section.get("columns", []))), list(rows.values()))

    def _factor(self, line: Line) -> Line:
        step = self._trace.steps[line.step]
        sums = step.get("sums", ())[-1:] if count_figures(line.text) < _FIGURES_OF_A_SUM else ()
        shown = [Line(text, tone="sum") for text in sums]
        behind = [self._step(row) for row in self._trace.rows_behind(line.step)[:_MOST_ROWS]]
        # A row that gives no further figure only lends its source.
        rows = [row for row in behind if figures_in(row.text) - figures_in(line.text)]
        marks = self._marks([line.step, *(row.step for row in behind if row not in rows)])
        factors = self._record["layout"].get("brief", {}).get("factors", ())
        minor = "" if line in self._view.figures or line.key in factors else "minor"
        return replace(self._cited(line), grounds=rows + shown, tone=minor, marks=marks)

    def _order(self, entries: list[Json], section: Json) -> Passage:
        first, steps, lines = entries[0], self._trace.steps, []
        parts = section.get("parts", {})
        lines += [self._step(steps[why["step"]]) for why in first.get("why", [])]
        lines = lines or [self._step(row) for row in self._trace.rows_behind(first["step"])]
        for second in entries[1:2]:
            behind = [
                w["text"]
                for w in second.get("why", [])
                if mentions(w["text"], subject(first["name"]))
            ]
            uses = [
                w["text"] for k in parts if parts[k].get("display") == "when" for w in second[k]
            ]
            place = behind or [say("It fits too, and comes second by our order.")]
            text = in_a_row([*place, say("Prefer it {when}.", when=uses) if uses else ""])
            lines.append(self._cited(Line(text, second["name"], second["step"])))
        for members in (first[key] for key, part in parts.items() if part.get("most")):
            lines += self._ranked(members)
        return Passage(say("Why {name}", name=first["name"]), lines)

    def _ranked(self, members: list[Json]) -> list[Line]:
        if not members or not members[0].get("why"):
            return []
        first = members[0]
        lines = [self._step(self._trace.steps[w["step"]], first["name"]) for w in first["why"]]
        for second in members[1:2]:
            theirs, ours = reasons_of(second), reasons_of(first)
            own = voice().in_a_sentence(in_a_row(r for r in theirs if r not in ours))
            lacks = voice().in_a_sentence(in_a_row(r for r in ours if r not in theirs))
            place = (
                say("Second. The first has the edge: {reasons}", reasons=lacks)
                if lacks
                else say("It ranks alike, and comes second by our order.")
            )
            text = in_a_row([place, say("In its favour: {reasons}", reasons=own) if own else ""])
            lines.append(replace(lines[0], text=text, label=second["name"]))
        return lines

    def _bare_grounds(self, view: View) -> Iterator[Line]:
        """Where the answer is one sentence, its sources, what it overrules, and one's own rows."""
        findings = [*view.verdicts, *view.headlines]
        if view.choices or view.listings or view.figures or view.grids or not findings:
            return
        marks = self._marks(line.step for line in findings)
        text = say("The finding rests on the sources below.")
        yield replace(self._cited(findings[0]), text=text, marks=marks)
        # What stands before the last is its summary, and rests on the alternatives too.
        last, said = findings[-1].step, in_a_row(line.text for line in (*findings, *view.alerts))
        ours = {s["cite"] for s in self._record["sources"].values() if s.get("reason")}
        for step in self._trace.beside_its_words(last):
            if step["source"] not in ours and sentences(step["text"])[0] not in sentences(said):
                yield self._step(step)
        rows = self._trace.rows_behind(last, depth=6)
        yield from map(self._step, [row for row in rows if row.get("origin")][:_MOST_LOSERS])

    def _ratings(self, grid: Table) -> Iterator[Line]:
        """Each sentence once, under all that it holds for, and none that an open point says."""
        said = {sentence for line in self._view.points for sentence in sentences(line.text)}
        names = {
            cell.step: row.label + f" ({clauses(cell.label)[0]})" * bool(row.grounds[1:])
            for row in grid.rows
            for cell in row.grounds
        }
        holders: dict[Said, list[str]] = {}
        for cell in (cell for row in grid.rows for cell in row.grounds):
            finding, *rest = sentences(cell.text)
            # Beside the grid, a finding is worth its words only for what it has in brackets.
            if aside(finding) or not self._beside_grid:
                yield replace(self._cited(cell), text=finding, label="")
            for sentence in (sentence for sentence in rest if sentence not in said):
                holders.setdefault(sentence, []).append(cell.step)
        alike: dict[tuple[str, ...], list[Said]] = {}
        for sentence, steps in holders.items():
            alike.setdefault(tuple(steps), []).append(sentence)
        for shared, texts in alike.items():
            label = ", ".join(dict.fromkeys(names[step] for step in shared))
            label = say("All") if shared[1:] and len(shared) == len(names) else label
            yield Line(in_a_row(texts), label, shared[0], marks=self._marks(shared))

    def _losers(self) -> Iterator[Line]:
        for key, section in sections_of(self._record, "names"):
            for entry in self._record[key][:_MOST_LOSERS] if section.get("verdict") else ():
                name = subject(entry["name"])
                label = "" if mentions(entry["text"], name) else name
                yield self._step(self._trace.steps[entry["step"]], label)


def explanations(record: Json) -> Iterator[Explanation]:
    """The explanation in full, and then ever shorter."""
    passages = _Explainer(record).passages()

    def changed(title: str, lines: list[Line]) -> list[Passage]:
        kept = [replace(p, lines=lines) if p.key == title else p for p in passages]
        return [passage for passage in kept if passage.lines or passage.table]

    def lines_of(title: str) -> list[Line]:
        return next((passage.lines for passage in passages if passage.key == title), [])

    yield with_citations(passages, record)
    passages = changed(FACTORS, [line for line in lines_of(FACTORS) if line.tone != "minor"])
    yield with_citations(passages, record)
    passages = changed(DOUBTS, [line for line in lines_of(DOUBTS) if line.key != "disputed"])
    yield with_citations(passages, record)
    passages = changed(RULED_OUT, lines_of(RULED_OUT)[:2])
    yield with_citations(passages, record)
    passages = changed(RULED_OUT, [])
    yield (last := with_citations(passages, record))
    names = [replace(c, text=tell(cite_parts(c.cite)[2]).replace("-", " ")) for c in last.citations]
    yield replace(last, citations=names)


def reasons_for_a_report(record: Json) -> Explanation:
    """The reasons alone, since a report has the decision and the duty at its head."""
    passages = [
        replace(passage, lines=[line for line in passage.lines if line.tone != "minor"])
        for passage in _Explainer(record, beside_grid=True).passages()
        if passage.title and passage.key != DUTY
    ]
    for passage in passages:
        if passage.key == DOUBTS:
            passage.lines = [line for line in passage.lines if line.key in TELLING_REMARKS]
    passages.sort(key=lambda passage: passage.key != OPEN)
    return with_citations([p for p in passages if p.lines or p.table], record)
