"""An answer in a few lines of plain text, for one row of a sheet."""

from expert.core.topics import Layout
from expert.core.values import Json

COLUMNS = ("status", "recommendation", "key figures", "warnings", "reason", "assumptions")


def digest(summary: Json, layout: Layout) -> list[str]:
    advice, reasons = [], [entry["text"] for entry in (*summary["verdict"], *summary["questions"])]
    for key, section in layout.sections.items():
        entries = summary[key]
        if not entries or section.display == "hidden":
            continue
        if section.display == "headline":
            advice.append(entries[0]["text"])
        elif section.display == "lead":
            advice.append(entries[0]["name"])
            for name, part in section.parts.items():
                members = entries[0][name]
                if part.most and members:
                    advice.append(", ".join(member["name"] for member in members[: part.most]))
                elif part.cites:
                    reasons += [member["text"] for member in members]
        elif section.display == "grid":
            advice += [f"{entry[section.keys[0]]} at {entry['name']}" for entry in entries]
            reasons += [entries[0]["text"]] if len(entries) == 1 else []
        elif section.display == "texts":
            reasons += [
                f"{e[section.tag]}: {e['text']}" if section.tag else e["text"] for e in entries
            ]
    figures = [f"{value['label']} {value['shown']}" for value in summary["values"].values()]
    warnings = [entry["text"] for entry in summary["warnings"]]
    warnings += [f"Without effect: {', '.join(summary['unused'])}."] if summary["unused"] else []
    assumed = [entry["name"] for entry in summary["assumptions"]]
    return [
        summary["status"],
        "; ".join(advice),
        "; ".join(figures),
        " ".join(warnings),
        " ".join(reasons),
        "; ".join(assumed),
    ]
