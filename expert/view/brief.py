"""The short answer: the whole view, with detail given up step by step. No alert or caution goes."""

from collections.abc import Iterator

from msgspec.structs import replace

from expert.core.values import Json
from expert.view.model import Line, Listing, View
from expert.view.whole import sentences

# A value that we changed or distrust is worth a line; a disputed one is taken on the safe side.
TELLING_REMARKS = ("corrected", "doubtful")


def bearing(view: View, answer: Json) -> View:
    """Without what does not bear on this answer."""
    brief = answer["layout"].get("brief", {})
    minor, figures = set(brief.get("minor", ())), brief.get("figures")
    return replace(
        view,
        assumed=[line for line in view.assumed if line.key not in minor],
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
    notes = [line for line in view.points if line.tone == "note"]
    for count in range(1, len(notes) + 1):
        left = [line for line in view.points if line not in notes[:count]]
        yield (view := replace(view, points=left, omitted=[f"{count} note{'s' * (count > 1)}"]))
    lists = [listing for listing in view.listings if listing.kind == "counted"]
    yield replace(
        view,
        listings=[listing for listing in view.listings if listing not in lists],
        omitted=[*view.omitted, *(f"the {listing.title.lower()}" for listing in lists)],
    )


def _passed_by_name(listing: Listing) -> Listing:
    passed = [line.label for line in listing.lines if line.tone == "pass"]
    rest = [line for line in listing.lines if line.tone != "pass"]
    return (
        replace(listing, lines=[*rest, Line(", ".join(passed), tone="pass")]) if passed else listing
    )


def _abridged(listing: Listing) -> Listing:
    if listing.kind != "counted":
        return listing
    return replace(listing, lines=[replace(x, text=sentences(x.text)[0]) for x in listing.lines])


def _grouped(line: Line) -> Line:
    """ "PA (wet), PA+GF (wet)" as "PA, PA+GF (wet)"."""
    groups: dict[str, list[str]] = {}
    for member in line.grounds:
        name, bracket, reason = member.label.partition(" (")
        groups.setdefault(bracket + reason, []).append(name)
    members = [Line("", ", ".join(names) + why) for why, names in groups.items()]
    return replace(line, text=" · ".join(member.label for member in members), grounds=members)
