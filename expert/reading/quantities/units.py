"""A figure in the unit of its input, and within that input's range."""

import math
from collections.abc import Iterator

from expert.core.compiled import Compiled
from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.loading.knowledge import Knowledge
from expert.reading.wording import about, exactly


def fitting_unit(compiled: Compiled, symbols: tuple[str, ...], target: str) -> str | None:
    """The one of a word's meanings that measures the same as the target unit."""
    for symbol in symbols if target else ():
        if compiled.units[symbol].kind == compiled.units[target].kind:
            return symbol
    return None


def convert(compiled: Compiled, number: float, unit: str, target: str) -> float:
    if unit == target:
        return tidy(number)
    return tidy(round(compiled.units[unit].convert(number, compiled.units[target]), 10))


def gradient_angle(percent: float) -> float:
    return tidy(math.degrees(math.atan(percent / 100)))


def what_to_give(compiled: Compiled, spec: Input, unit: str = "") -> str:
    """`unit` is that of a bare number, where it is not the input's own."""
    if not spec.unit:
        return Message("Give a number without a unit.")
    kind, unit = compiled.units[spec.unit].kind, Term(unit or spec.unit)
    others = [Term(s) for s, other in compiled.units.items() if other.kind == kind and s != unit]
    if not others:
        return Message("Give a number in {unit}.", unit=unit)
    return Message("Give a number in {unit}, or with {others:or}.", unit=unit, others=others)


def check_range(spec: Input, value: float) -> float:
    if not spec.accepts(value):
        text = Message(
            "{value} is out of range. It must be {bounds}.",
            value=exactly(value, spec.unit),
            bounds=list(_bounds(spec)),
        )
        raise InputError(about(spec, text))
    return value


def _bounds(spec: Input) -> Iterator[Message]:
    if spec.above is not None:
        yield Message("above {limit}", limit=exactly(spec.above, spec.unit))
    if spec.min is not None:
        yield Message("at least {limit}", limit=exactly(spec.min, spec.unit))
    if spec.max is not None:
        yield Message("at most {limit}", limit=exactly(spec.max, spec.unit))


def rounding_in(knowledge: Knowledge, place: str) -> float:
    """The share by which two figures may differ and still be one."""
    return float(next(row[2] for row in knowledge.catalogue.facts("_rounding") if row[1] == place))
