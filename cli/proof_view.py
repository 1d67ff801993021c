"""The proof as an indented tree, for an auditor."""

from expert.core.values import Json
from expert.view.trace import Trace

from . import screen

_MOST_INDENT = 12


def show_proof(answer: Json) -> None:
    trace, seen, shown = Trace(answer), set[str](), set[str]()
    groups = {
        "Proof": trace.advice(),
        "Proof of the warnings": [w["step"] for w in answer["warnings"]],
    }
    for title, roots in groups.items():
        if roots:
            screen.line()
            screen.line(title, "strong")
        for root in (root for root in roots if root not in seen):
            screen.line()
            _tree(trace, root, seen, shown)
    rejected = [entry for entry in answer["rejected"] if entry.get("reasons")]
    if rejected:
        screen.line()
        screen.line("Ruled out", "strong")
    for entry in rejected:
        screen.line(entry.get("name", entry["text"]))
        _reasons(entry["reasons"])


def _tree(trace: Trace, root: str, seen: set[str], shown: set[str]) -> None:
    for depth, step in trace.walk(root, seen):
        shown.add(step["id"])
        indent = "| " * min(depth, _MOST_INDENT)
        below = indent + "  "
        text = f"Stated: {step['text']}" if step["rule"] == "input" else step["text"]
        screen.paragraph(f"{text} [{step['id']}]", indent + "* ", below, "" if depth else "strong")
        for formula in step.get("formulas", ()):
            screen.paragraph(formula, below, below + "  ")
        for remark in step.get("remarks", ()):
            screen.paragraph(
                f"{remark['kind'].capitalize()}: {remark['text']}", below, below, "caution"
            )
        if step["rule"] != "input":
            own = "your own " if step.get("origin") == "user" else ""
            earlier = [name for name in step["premises"] if name in shown]
            uses = f"; uses {', '.join(earlier)}" if earlier else ""
            screen.paragraph(
                f"({own}{step['rule']}; {step['source']}{uses})", below, below, "faint"
            )


def _reasons(reasons: list[Json]) -> None:
    for reason in reasons:
        source = f" ({reason['source']})" if reason.get("source") else ""
        screen.paragraph(reason["text"] + source, "  - ")
