"""A figure in the unit of its input, and within that input's range."""

import math

from expert.core.compiled import Compiled
from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import listed
from expert.loading.knowledge import Knowledge


def fitting_unit(compiled: Compiled, symbols: tuple[str, ...], target: str) -> str | None:
    """The one of a word's meanings that measures the same as the target unit."""
    kind = compiled.units[target].kind if target else None
    return next((symbol for symbol in symbols if compiled.units[symbol].kind == kind), None)


def convert(compiled: Compiled, number: float, unit: str, target: str) -> float:
    if unit == target:
        return tidy(number)
    return tidy(round(compiled.units[unit].convert(number, compiled.units[target]), 10))


def gradient_angle(percent: float) -> float:
    return tidy(math.degrees(math.atan(percent / 100)))


def accepted(compiled: Compiled, spec: Input) -> str:
    if not spec.unit:
        return "a number without a unit"
    kind = compiled.units[spec.unit].kind
    others = [s for s, unit in compiled.units.items() if unit.kind == kind and s != spec.unit]
    return f"a number in {spec.unit}" + (f", or with {listed(others, 'or')}" if others else "")


def check_range(spec: Input, value: float) -> float:
    if not spec.accepts(value):
        unit = f" {spec.unit}" if spec.unit else ""
        limits = (("above", spec.above), ("at least", spec.min), ("at most", spec.max))
        bounds = [f"{word} {limit:.10g}{unit}" for word, limit in limits if limit is not None]
        raise InputError(
            f"{spec.name}: {value:.10g}{unit} is out of range. It must be {listed(bounds)}."
        )
    return value


def rounding_in(knowledge: Knowledge, place: str) -> float:
    """The share by which two figures may differ and still be one."""
    return float(next(row[2] for row in knowledge.catalogue.facts("_rounding") if row[1] == place))
