"""An answer in a line or two, for a list of positions."""

from msgspec import Struct

from expert.core.values import Json
from expert.view.brief import bearing
from expert.view.whole import whole_view
from expert.voice.current import tell


class Gist(Struct):
    status: str
    lines: list[str]
    alerts: list[str] = []
    understood: list[str] = []


def refused_gist(message: str) -> Gist:
    return Gist("invalid", [tell(message)])


def gist_of(told: Json) -> Gist:
    view = bearing(whole_view(told), told)
    advised = [] if view.verdicts else [choice.headline for choice in view.choices]
    heads = [*advised, *view.verdicts, *view.headlines]
    heads += [listing.lines[0] for listing in view.listings if listing.kind == "numbered"]
    figures = [] if heads else [f"{line.label} {line.figure}" for line in view.figures]
    failed = [line for listing in view.listings for line in listing.lines if line.tone == "fail"]
    # A sheet's cell that was not read may hold a requirement.
    failed += [line for line in view.points if (line.key, line.tone) == ("survey", "caution")]
    return Gist(
        view.status,
        [*(line.text for line in heads), *figures, *(question.text for question in view.questions)],
        [line.text for line in (*view.alerts, *failed)],
        view.understood,
    )
