"""A view as lines for the terminal: the decision first, then what to watch."""

from collections.abc import Iterable, Mapping
from itertools import zip_longest

from expert.core.messages import Message
from expert.view.citations import by_work
from expert.view.model import Choice, Citation, Explanation, Line, Listing, Table, View
from expert.view.whole import TONE_WORDS, with_its_use
from expert.voice.current import say, tell, voice
from expert.voice.said import mentions

from .screen import GLUE, Page, joined

_MARKS = {"alert": ("!! ", "bad"), "caution": ("!  ", "caution"), "note": ("-  ", "")}
_STYLES = {"fail": "bad", "open": "caution", "lead": "strong"}
_KINDS = {
    "publication": Message("Published"),
    "policy": Message("Our policy"),
    "own": Message("Your own"),
}
_FEW_FIGURES = 8
_TAG_WIDTH = 5


def draw_view(view: View, flags: Mapping[str, str], more: str = "", width: int = 0) -> Page:
    """`flags` holds, by input, the flags that would supply it."""
    page = Page(width)
    page.labelled(say("Understood"), joined(view.understood, " · ") or say("nothing yet"))
    page.labelled(say("Assumed"), joined((line.label for line in view.assumed), " · "))
    page.labelled(say("No effect"), joined(view.unused, " · "))
    page.gap()
    _warnings(page, view.alerts)
    page.gap()
    if view.questions:
        page.line(say("More input is needed."), "strong")
    for question in view.questions:
        flag = flags.get(question.input, question.input)
        page.paragraph(question.text, f"  {flag}  ".ljust(20), " " * 20)
        if not all(mentions(question.text, choice) for choice in question.shown):
            page.paragraph(say("It may be {choices:or}.", choices=question.shown), " " * 20)
    for line in view.verdicts:
        page.paragraph(line.text, style="bad")
    for line in view.headlines:
        page.paragraph(line.text, style="strong")
    checks = [listing for listing in view.listings if not listing.is_for_order]
    leads = bool(view.verdicts or view.headlines)
    for listing in checks if leads else ():
        _listing(page, listing)
    page.gap()
    for choice in view.choices:
        _choice(page, choice, "strong" if view.verdicts else "good")
    for listing in () if leads else checks:
        _listing(page, listing)
    for grid in view.grids:
        _grid(page, grid)
    _figures(page, view.figures)
    for listing in (listing for listing in view.listings if listing.is_for_order):
        page.gap()
        _listing(page, listing)
    page.gap()
    _warnings(page, view.points)
    page.gap()
    for line in () if view.questions else (*view.asides, *view.remarks):
        page.labelled(line.label, joined((x.label for x in line.grounds), " · ") or line.text)
    if more and not view.questions:
        omitted = f" ({say('with {what}', what=view.omitted)})" if view.omitted else ""
        page.labelled(say("More"), more.format(omitted=omitted), style="faint")
    return page


def _tag(tone: str) -> str:
    return tell(TONE_WORDS.get(tone, tone))


def _warnings(page: Page, lines: Iterable[Line]) -> None:
    for line in lines:
        mark, style = _MARKS.get(line.tone, _MARKS["caution"])
        page.paragraph(_with_marks(line), mark, style=style)


def _choice(page: Page, choice: Choice, style: str) -> None:
    page.paragraph(choice.headline.text, style=style)
    short = [line for line in choice.details if line.grounds]
    for line in choice.details:
        if not line.grounds:
            page.labelled(line.label, line.text, indent=2)
        elif line is short[0]:
            rest = [f"{voice().in_a_sentence(other.label)} {other.text}" for other in short[1:]]
            page.labelled(line.label, joined([line.text, *rest], " · "), indent=2)
    page.labelled(say("Next best"), ", ".join(map(with_its_use, choice.alternatives)), indent=2)
    for line in choice.further:
        page.labelled(line.label, line.text, indent=2)


def _listing(page: Page, listing: Listing) -> None:
    tags = {line.tone for line in listing.lines}
    tag_width = max(_TAG_WIDTH, *(len(_tag(tag)) for tag in tags))
    widest = max(len(line.label) for line in listing.lines)
    if listing.is_for_order or (listing.kind == "tagged" and not tags & {"pass", *_STYLES}):
        page.line(listing.title, "strong")
    for number, line in enumerate(listing.lines, 1):
        if listing.is_for_order:
            spares = f" [+{line.figure}]".replace(" ", GLUE).replace(GLUE, " ", 1)
            page.paragraph(line.text + spares * bool(line.figure), f"  {line.label:>{widest}} ")
        elif listing.kind == "numbered":
            page.paragraph(line.text, f"  {number}. ")
        else:
            name = f"{line.label}: " if line.label else ""
            page.paragraph(
                name + line.text,
                f"  {_tag(line.tone):<{tag_width}} ",
                style=_STYLES.get(line.tone, ""),
            )
    if listing.footnote:
        page.paragraph(listing.footnote, "  ")


def _grid(page: Page, grid: Table) -> None:
    page.columns([[row.label, *(cell.label for cell in row.grounds)] for row in grid.rows])
    page.gap()
    label = max(len(row.label) for row in grid.rows) + 2
    for row in grid.rows:
        page.paragraph(row.text, row.label.ljust(label))


def _figures(page: Page, figures: list[Line]) -> None:
    if not figures:
        return
    page.gap()
    label = max(len(line.label) for line in figures) + 1
    if len(figures) <= _FEW_FIGURES and figures[0].text:
        width = max(len(line.figure) for line in figures) + 2
        for line in figures:
            page.paragraph(line.text, f"{line.label:<{label}} {line.figure:<{width}}")
        return
    cells = [f"{line.label:<{label}} {line.figure}" for line in figures]
    half, column = (len(cells) + 1) // 2, page.width // 2
    for left, right in zip_longest(cells[:half], cells[half:], fillvalue=""):
        if len(left) < column - 1 and column + len(right) < page.width:
            page.line(f"{left:<{column}}{right}".rstrip())
        else:
            for cell in filter(None, (left, right)):
                page.line(cell)


def _with_marks(line: Line) -> str:
    return line.text + (f"{GLUE}[{','.join(line.marks)}]" if line.marks else "")


def draw_table(page: Page, table: Table, indent: int = 0) -> None:
    if table.title:
        page.line(table.title, "strong")
    rows = [[cell.text for cell in row.grounds] for row in table.rows]
    for cells, row in zip(rows, table.rows, strict=True):
        cells[-1] += _with_marks(row) + (f"  <- {say('now')}" if row.tone == "now" else "")
    page.columns([table.columns, *rows], indent, head=True)


def draw_explanation(explanation: Explanation, width: int = 0) -> Page:
    page = Page(width)
    for passage in explanation.passages:
        page.gap()
        if passage.title:
            page.line(passage.title, "strong")
        if passage.table:
            draw_table(page, passage.table, indent=2)
        for line in passage.lines:
            _reason(page, line, "  " if passage.title else "")
    page.gap()
    for kind, label in _KINDS.items():
        cited = [citation for citation in explanation.citations if citation.kind == kind]
        texts = (
            [f"[{c.mark}]{GLUE}{c.text}" for c in cited] if kind == "policy" else _by_work(cited)
        )
        page.labelled(tell(label), " ".join(texts), style="faint")
    return page


def _by_work(cited: list[Citation]) -> list[str]:
    return [
        f"{work}: {', '.join(f'[{mark}]{GLUE * bool(name)}{name}' for mark, name in sections)}."
        for work, sections in by_work(cited).items()
    ]


def _reason(page: Page, line: Line, indent: str) -> None:
    if line.tone in _MARKS:
        mark, style = _MARKS[line.tone]
        page.paragraph(_with_marks(line), indent + mark, style=style)
        return
    tag = _tag(line.tone) if line.tone not in ("lead", "near", "minor") else ""
    name = " ".join(filter(None, (tag, line.label, line.figure)))
    text = " ".join(_with_marks(x) for x in (line, *line.grounds) if x.tone != "sum")
    page.paragraph(
        f"{name}: {text}" if name else text, indent, indent * 2, _STYLES.get(line.tone, "")
    )
    for ground in line.grounds:
        if ground.tone == "sum":
            page.paragraph(ground.text, indent * 3, style="faint")
