"""Dimensioned drawings of an answer, in the current voice. Only what is known gets a figure."""

from expert.core.values import Json
from expert.view.drawings.conveyor import Conveyor, conveyor_of
from expert.view.drawings.coupling import coupling_outline
from expert.view.drawings.plan import plan, spiral
from expert.view.drawings.shapes import Drawing
from expert.view.drawings.side import side_view

__all__ = ["Drawing", "drawings"]


def drawings(told: Json) -> list[Drawing]:
    """`told` is an answer or a record, with or without its trace."""
    declined = any(entry["code"] == "not-covered" for entry in told["verdict"])
    if told["status"] == "needs-input" or declined:
        return []
    found = [coupling_outline(advised) for advised in told["recommendations"][:1]]
    if told["layout"].get("side_view"):
        found += _views(conveyor_of(told))
    return [drawing for drawing in found if drawing]


def _views(conveyor: Conveyor) -> list[Drawing | None]:
    if conveyor.run <= 0:
        return []
    if "spiral" in conveyor.checks:
        return [spiral(conveyor)]
    if not conveyor.known.get("curve"):
        return [side_view(conveyor)]
    from_above = plan(conveyor)
    return [from_above, side_view(conveyor) if from_above and conveyor.number("z_angle") else None]
