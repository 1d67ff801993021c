"""The two sides of a ratio are timed in turns, because a shared machine's speed drifts."""

import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

from expert.core.text import number_text

EXPERT = str(Path(sys.executable).with_name("expert"))
POULTRY = "which belt and rods for wet poultry at 60 °C"
_DUTY: dict[str, object] = {"industry": "poultry", "wet": True, "temp": 60}
_SIZE: dict[str, object] = {
    "length": 12,
    "width": 600,
    "speed": 20,
    "product_load": 40,
    "belt_weight": 8,
}
CONSULTATIONS: dict[str, tuple[str, dict[str, object]]] = {
    "belt": ("belt", _DUTY),
    "coupling": (
        "coupling",
        {"power": 45, "speed": 1485, "machine": "mixer", "temp": 50, "frame": "225M"},
    ),
    "conveyor": ("conveyor", _SIZE | {"module": "PP", "wet": True}),
    "joined conveyor": ("conveyor", _SIZE | _DUTY),
}


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def in_turns(rounds: int, *measures: Callable[[], float]) -> list[float]:
    """The median of each measure, in milliseconds, after one round of warming up."""
    samples = [[measure() for measure in measures] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) * 1000 for column in zip(*samples, strict=True)]


def report(what: str, figures: str, target: str = "", met: bool = True) -> None:
    verdict = f"  [{target}: {'met' if met else 'MISSED'}]" if target else ""
    print(f"{what:<34}{figures}{verdict}", flush=True)


def report_ratio(what: str, ours: float, theirs: float, most: float = 0, unit: str = "ms") -> None:
    figures = f"{number_text(ours, 3)} / {number_text(theirs, 3)} {unit} = {ours / theirs:.2f}"
    report(what, figures, f"at most {most}" * bool(most), ours <= most * theirs)
