"""An answer in a few cells of plain text, for one row of a sheet."""

from expert.view.model import View

COLUMNS = ("status", "recommendation", "key figures", "warnings", "reason", "assumptions")


def row_cells(view: View) -> list[str]:
    advice = [line.text for line in view.headlines]
    advice += [name for choice in view.choices for name in (choice.name, *choice.picks)]
    advice += [f"{r.label} at {c.label}" for g in view.grids for r in g.rows for c in r.grounds]
    reasons = [line.text for line in view.verdicts] + [q.text for q in view.questions]
    reasons += [x.text for c in view.choices for x in c.details if not x.grounds]
    reasons += [
        f"{line.tone}: {line.text}" if line.tone else line.text
        for listing in view.listings
        if listing.kind != "counted"
        for line in listing.lines
    ]
    warnings = [line.text for line in (*view.alerts, *view.points)]
    warnings += [f"Without effect: {', '.join(view.unused)}."] if view.unused else []
    return [
        view.status,
        "; ".join(advice),
        "; ".join(f"{line.label} {line.figure}" for line in view.figures),
        " ".join(warnings),
        " ".join(reasons),
        "; ".join(line.label for line in view.assumed),
    ]
