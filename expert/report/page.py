"""One self-contained page from a record."""

from importlib.resources import files

from jinja2 import Environment, StrictUndefined, UndefinedError

from expert.answers.tree import Trace
from expert.audit.record import Record, reading
from expert.core.values import Json
from expert.core.words import printable
from expert.report import charts

_MOST_REASONS = 3
_MOST_LOSERS = 20


def render_report(record: Record, faults: list[str]) -> str:
    """The page. `faults` are those of the record's proof, and are shown at its top."""
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    package = files("expert.report")
    template = environment.from_string(package.joinpath("report.html").read_text(encoding="utf-8"))
    answer = record.data
    with reading(record.name):
        trace = Trace(answer)
        roots = trace.advice()
        decisions = [entry["step"] for entry in (*answer["recommendations"], *answer["verdict"])]
        first = next(iter(decisions or roots), None)
        try:
            page = template.render(
                answer=answer,
                faults=faults,
                title=record.layout.title,
                sections=record.layout.sections,
                style=package.joinpath("report.css").read_text(encoding="utf-8"),
                width=charts.WIDTH,
                charts=[
                    c
                    for chart in answer["layout"].get("charts", [])
                    if (c := charts.bar_chart(answer, chart))
                ],
                graph=charts.proof_graph(answer, first) if first else [],
                calculation=_calculation(answer, trace, roots),
                losers=_losers(record),
                sources=_sources(record),
                own=[step for step in answer["trace"] if step.get("origin") == "user"],
            )
        except UndefinedError as error:
            raise ValueError(str(error)) from None
    return printable(page)


def _calculation(answer: Json, trace: Trace, roots: list[str]) -> list[Json]:
    """The figures and formulas behind the advice, each after those that it uses."""
    seen: set[str] = set()
    for root in roots:
        list(trace.walk(root, seen))
    labels = {entry["step"]: entry for entry in answer["values"].values()}
    lines: dict[str, Json] = {}
    for step in answer["trace"]:
        if step["id"] in seen and (step.get("formulas") or step["id"] in labels):
            line = lines.setdefault(
                step["text"], {**step, "formulas": step.get("formulas", []), "value": None}
            )
            line["value"] = line["value"] or labels.get(step["id"])
    return list(lines.values())


def _losers(record: Record) -> list[Json]:
    """What was ruled out. Those that share their reasons, or if many their kind, share a line."""
    lines = []
    for key, section in record.layout.sections.items():
        entries = record.data[key] if "reasons" in section.parts else []
        alike = "code" if len(entries) > _MOST_LOSERS else "text"
        groups: dict[tuple[str, ...], list[Json]] = {}
        for entry in entries:
            kinds = (reason.get(alike, reason["text"]) for reason in entry["reasons"])
            groups.setdefault(tuple(dict.fromkeys(kinds)), []).append(entry)
        for members in groups.values():
            names = [member.get("name", member["text"]) for member in members]
            reasons = members[-1]["reasons"]
            lines.append(
                {
                    "names": names,
                    "example": names[-1] if alike == "code" and names[1:] else "",
                    "reasons": reasons[:_MOST_REASONS],
                    "more": len(reasons[_MOST_REASONS:]),
                }
            )
    return lines


def _sources(record: Record) -> dict[str, list[str]]:
    sources: dict[str, list[str]] = {}
    for source in record.sources.values():
        sources.setdefault(source.publication, []).append(
            source.reason or source.cite.partition(", ")[2]
        )
    return sources
