"""The short answer: the whole view, with detail given up step by step. No alert or caution goes."""

from collections.abc import Iterator

from msgspec.structs import replace

from expert.core.values import Json
from expert.view.model import Line, Listing, View
from expert.voice.current import say
from expert.voice.said import aside, sentences, subject

# A value that we changed or distrust is worth a line; a disputed one is taken on the safe side.
TELLING_REMARKS = ("corrected", "doubtful")
# So few that their names alone would tell nothing.
_FEW_PARTS = 3


def bearing(view: View, answer: Json) -> View:
    """Without what does not bear on this answer."""
    brief = answer["layout"].get("brief", {})
    minor, figures = set(brief.get("minor", ())), brief.get("figures")
    # "Level (from 'flat')" says what "level" does.
    worded = {subject(line.label) for line in view.assumed if aside(line.label)}
    return replace(
        view,
        assumed=[
            line for line in view.assumed if line.key not in minor and line.label not in worded
        ],
        choices=[replace(choice, further=[]) for choice in view.choices],
        figures=[line for line in view.figures if not figures or line.key in figures],
        points=[line for line in view.points if line.tone != "note" or line.key not in minor],
        asides=[_grouped(line) for line in view.asides if line.key != "minor"],
        remarks=[r for r in view.remarks if r.tone == "near" and r.key in TELLING_REMARKS],
    )


def ever_shorter(view: View) -> Iterator[View]:
    yield view
    yield (view := replace(view, figures=[replace(line, text="") for line in view.figures]))
    yield (view := replace(view, listings=[_passed_by_name(each) for each in view.listings]))
    later = [replace(choice, details=[], alternatives=[]) for choice in view.choices[1:]]
    yield (view := replace(view, choices=view.choices[:1] + later))
    yield (view := replace(view, listings=[_abridged(each) for each in view.listings]))
    if later:
        names = [line for line in view.choices[0].details if line.grounds]
        yield (view := replace(view, choices=[replace(view.choices[0], details=names), *later]))
    lists = [listing for listing in view.listings if listing.is_for_order]
    if lists:
        view = replace(view, listings=[x for x in view.listings if x not in lists])
        named = [_in_a_line(x) for x in lists if x.kind == "counted" and x.lines[_FEW_PARTS:]]
        omitted: list[str] = [say("the order's details") if named else say("the parts")]
        yield (view := replace(view, asides=[*named, *view.asides], omitted=omitted))
    notes, before = [line for line in view.points if line.tone == "note"], view.omitted
    for count in range(1, len(notes) + 1):
        left = [line for line in view.points if line not in notes[:count]]
        omitted = [*before, say("{n} notes", n=count) if count > 1 else say("1 note")]
        yield (view := replace(view, points=left, omitted=omitted))


def _in_a_line(listing: Listing) -> Line:
    return Line("", listing.title, grounds=[Line("", line.short) for line in listing.lines])


def _passed_by_name(listing: Listing) -> Listing:
    passed = [line.label for line in listing.lines if line.tone == "pass"]
    rest = [line for line in listing.lines if line.tone != "pass"]
    return (
        replace(listing, lines=[*rest, Line(", ".join(passed), tone="pass")]) if passed else listing
    )


def _abridged(listing: Listing) -> Listing:
    if listing.kind != "counted":
        return listing
    lines = [replace(line, text=sentences(line.text)[0], figure="") for line in listing.lines]
    return replace(listing, lines=lines)


def _grouped(line: Line) -> Line:
    """ "PA (wet), PA+GF (wet)" as "PA, PA+GF (wet)"."""
    groups: dict[str, list[str]] = {}
    for member in line.grounds:
        groups.setdefault(aside(member.label), []).append(subject(member.label))
    members = [Line("", ", ".join(names) + why) for why, names in groups.items()]
    return replace(line, text=" · ".join(member.label for member in members), grounds=members)
