"""An answer on the terminal: the decision first, then what to watch."""

import re
from itertools import zip_longest

from expert.core.values import Json
from expert.core.words import listed

from . import screen

_MARKS = {"alert": ("!! ", "bad"), "caution": ("!  ", "caution"), "note": ("-  ", "")}
_MOST_REMARKS = 2
_FEW_VALUES = 8


def show_answer(answer: Json, flags: dict[str, str] | None = None, more: str = "") -> None:
    """`flags` holds, by input, the flags that would supply it."""
    sections = answer["layout"].get("sections", {})
    screen.labelled("Understood", screen.joined(answer["understood"], " · ") or "nothing yet")
    if answer["assumptions"]:
        screen.labelled(
            "Assumed", screen.joined((entry["name"] for entry in answer["assumptions"]), " · ")
        )
    if answer["unused"]:
        screen.labelled("No effect", screen.joined(answer["unused"], " · "))
    screen.line()
    _warnings([w for w in answer["warnings"] if w["level"] == "alert"], before=False)
    _questions(answer, flags or {})
    for verdict in answer["verdict"]:
        screen.paragraph(verdict["text"], style="bad")
    for key, section in sections.items():
        if answer[key]:
            _advice(answer, answer[key], section)
    _values(answer["values"])
    _warnings([w for w in answer["warnings"] if w["level"] != "alert"], before=True)
    _closing(answer, sections, more)


def show_whole_lists(answer: Json) -> None:
    """All of each list that the answer cuts short."""
    screen.line()
    for key, section in answer["layout"].get("sections", {}).items():
        if section.get("display") == "lead" and answer[key]:
            for name, part in section.get("parts", {}).items():
                if part.get("most"):
                    _part(answer[key][0][name], {**part, "most": 0})
            screen.labelled(section.get("label", "Also"), _names(answer[key][1:]) or "nothing", 2)


def _warnings(warnings: list[Json], before: bool) -> None:
    if warnings and before:
        screen.line()
    for warning in warnings:
        mark, style = _MARKS.get(warning["level"], _MARKS["caution"])
        screen.paragraph(warning["text"], mark, style=style)
    if warnings and not before:
        screen.line()


def _questions(answer: Json, flags: dict[str, str]) -> None:
    if answer["questions"]:
        screen.line("More input is needed.", "strong")
    for question in answer["questions"]:
        flag = flags.get(question["input"], question["input"])
        screen.paragraph(question["text"], f"  {flag}  ".ljust(20), " " * 20)


def _names(entries: list[Json], most: int = 0) -> str:
    shown = entries[: most or None]
    rest = f" and {len(entries) - len(shown)} more" if len(shown) < len(entries) else ""
    return screen.joined(entry["name"] for entry in shown) + rest


def _advice(answer: Json, entries: list[Json], section: Json) -> None:
    display = section.get("display", "texts")
    if display == "headline":
        screen.paragraph(entries[0]["text"], style="strong")
    elif display == "lead":
        if answer.get("checks"):
            screen.line()
        screen.paragraph(entries[0]["text"], style="strong" if answer["verdict"] else "good")
        for name, part in section.get("parts", {}).items():
            _part(entries[0][name], part)
        if entries[1:]:
            screen.labelled(
                section.get("label", "Also"), _names(entries[1:], section.get("most", 0)), indent=2
            )
    elif display == "grid":
        _grid(entries, section["keys"])
    elif display == "list":
        screen.line()
        screen.line(section.get("label", ""), "strong")
        for entry in entries:
            screen.paragraph(entry["text"], f"{entry[section['tag']]:>4} × ")
    elif display == "texts":
        tag = section.get("tag")
        for number, entry in enumerate(entries, 1):
            name = f"{entry['name']}: " if tag and "name" in entry else ""
            style = {"fail": "bad", "open": "caution"}.get(entry[tag], "") if tag else ""
            screen.paragraph(
                name + entry["text"], f"  {entry[tag]:<5} " if tag else f"  {number}. ", style=style
            )


def _part(entries: list[Json], part: Json) -> None:
    display, label = part.get("display", "texts"), part.get("label", "")
    if entries and display == "names" and "why" in entries[0]:
        _with_reasons(entries[: part.get("most") or None], label)
    elif entries and display == "names":
        screen.labelled(label, _names(entries, part.get("most", 0)), indent=2)
    elif entries and display == "texts":
        screen.labelled(
            label, " ".join(dict.fromkeys(entry["text"] for entry in entries)), indent=2
        )


def _with_reasons(entries: list[Json], label: str) -> None:
    """The first with all of its reasons, and each of the others with one that is its own."""
    said: list[str] = []
    for entry in entries:
        reasons = [s for why in entry["why"] for s in re.split(r"(?<=\.) ", why["text"])]
        shown = ([s for s in reasons if s not in said] or reasons)[-1:] if said else reasons
        screen.labelled("" if said else label, f"{entry['name']}. {' '.join(shown)}", indent=2)
        said = said or reasons


def _grid(entries: list[Json], keys: list[str]) -> None:
    if len(entries) == 1:
        screen.paragraph(entries[0]["text"], style="strong")
        return
    row_key = keys[0]
    rows: dict[str, list[Json]] = {}
    for entry in entries:
        rows.setdefault(str(entry[row_key]), []).append(entry)
    label = max(map(len, rows)) + 2
    cells = [[entry["name"] for entry in row] for row in rows.values()]
    widths = [max(map(len, column)) + 2 for column in zip_longest(*cells, fillvalue="")]
    for name, row in zip(rows, cells, strict=True):
        line = name.ljust(label) + "".join(
            cell.ljust(width) for cell, width in zip(row, widths, strict=False)
        )
        screen.line(line.rstrip())
    doubtful = [entry for entry in entries if entry.get("detail")]
    if doubtful:
        screen.line()
    for entry in doubtful:
        screen.paragraph(entry["detail"], f"{entry[row_key]!s:<{label}}")


def _values(values: Json) -> None:
    entries = list(values.values())
    if not entries:
        return
    screen.line()
    label = max(len(entry["label"]) for entry in entries) + 1
    if len(entries) <= _FEW_VALUES:
        figure = max(len(entry["shown"]) for entry in entries) + 2
        for entry in entries:
            screen.paragraph(entry["text"], f"{entry['label']:<{label}} {entry['shown']:<{figure}}")
        return
    cells = [f"{entry['label']:<{label}}{entry['shown']}" for entry in entries]
    half, column = (len(cells) + 1) // 2, screen.width() // 2
    for left, right in zip_longest(cells[:half], cells[half:], fillvalue=""):
        if len(left) < column - 1 and column + len(right) < screen.width():
            screen.line(f"{left:<{column}}{right}".rstrip())
        else:
            for cell in filter(None, (left, right)):
                screen.line(cell)


def _closing(answer: Json, sections: Json, more: str) -> None:
    lists = [
        (s, answer[key])
        for key, s in sections.items()
        if s.get("display") == "names" and answer[key]
    ]
    remarks = answer["remarks"]
    if answer["questions"] or not (lists or remarks or more):
        return
    screen.line()
    for section, entries in lists:
        screen.labelled(section.get("label", ""), _names(entries, section.get("most", 0)))
    if len(remarks) > _MOST_REMARKS:
        kinds = listed(sorted({remark["kind"] for remark in remarks}), "or")
        screen.labelled(
            "Sources", f"{len(remarks)} values used here are {kinds}; the proof shows them."
        )
    else:
        for remark in remarks:
            screen.labelled(remark["kind"].capitalize(), remark["text"])
    if more:
        screen.labelled("More", more, style="faint")
