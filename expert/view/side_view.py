"""The geometry of a conveyor's side view. Its slope is true; its wheels are not to scale."""

import math
from dataclasses import dataclass
from typing import Any

from expert.core.messages import Figure, Message, Term
from expert.core.values import Json
from expert.voice.current import say, tell

WIDTH = 440
_MARGIN, _RADIUS, _TALLEST = 58, 9, 120
_NOTES = (
    ("width", "mm", Message("{value} wide")),
    ("speed", "m/min", Message("{value}")),
    ("drive", "", Message("{value} drive")),
    ("diameter", "mm", Message("sprockets Ø {value}")),
    ("accumulation", "m", Message("goods back up over {value}")),
)
Point = tuple[float, float]


@dataclass
class SideView:
    height: float
    # The centres of the infeed and discharge shafts.
    start: Point
    end: Point
    angle: float
    length: float
    # Where the drive is, as a share of the length; and the share over which goods back up.
    drive_at: float
    backed_up: float
    run: str
    rise: str
    caption: str
    width: float = WIDTH
    radius: float = _RADIUS


def side_view(answer: Json) -> SideView | None:
    names = answer["layout"].get("side_view", {})
    known: dict[str, Any] = {entry["input"]: entry["value"] for entry in answer["assumptions"]}
    known |= {key: entry["value"] for key, entry in answer["values"].items()} | answer["inputs"]
    size: Json = {dimension: known.get(name) for dimension, name in names.items()}
    if answer["status"] == "needs-input" or not size.get("run"):
        return None
    run: float = size["run"] or 0
    rise: float = size.get("rise") or run * math.tan(math.radians(size.get("angle") or 0))
    scale = min((WIDTH - 2 * _MARGIN) / run, _TALLEST / abs(rise) if rise else math.inf)
    left, top = (WIDTH - run * scale) / 2, 34
    start = (left, top + max(rise, 0) * scale)
    angle = math.degrees(math.atan2(rise, run))
    drive = str(size.get("drive") or "")
    notes = [
        say(text.template, value=Figure(size[key], unit) if unit else Term(size[key]))
        for key, unit, text in _NOTES
        if size.get(key)
    ]
    return SideView(
        height=top + abs(rise) * scale + 52,
        start=start,
        end=(left + run * scale, start[1] - rise * scale),
        angle=angle,
        length=math.hypot(run, rise) * scale,
        drive_at=0.5 if drive == "centre" else 0 if drive.startswith("push") else 1,
        backed_up=min((size.get("accumulation") or 0) / run, 1),
        run=tell(Figure(run, "m")),
        rise=f"{tell(Figure(abs(rise), 'm', 3))} ({tell(Figure(abs(angle), '°', 3))})"
        if rise
        else "",
        caption=" · ".join(notes),
    )
