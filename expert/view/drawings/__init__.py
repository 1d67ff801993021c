"""Dimensioned drawings of an answer, in the current voice."""

from expert.core.values import Json
from expert.view.drawings.shapes import Drawing, Label, Line
from expert.view.side_view import side_view
from expert.voice.current import say

__all__ = ["Drawing", "drawings"]


def drawings(told: Json) -> list[Drawing]:
    side = side_view(told)
    if not side:
        return []
    description = say("Side view: {run} long", run=side.run)
    length = Label(side.run, (side.width / 2, side.height - 4))
    belt = Line("belt", (side.start, side.end))
    return [Drawing(side.height, side.caption, description, (belt,), (length,))]
