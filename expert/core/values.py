"""The values that facts hold."""

import json
import math
import zlib
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
Scalar: TypeAlias = str | bool | int | float | None
Value: TypeAlias = Scalar | tuple[Scalar, ...]
# The relation's name, then one value for each of its fields. None is "unknown".
Fact: TypeAlias = tuple[Any, ...]
Json: TypeAlias = dict[str, Any]


def tidy(number: float) -> int | float:
    """Drop binary noise, so that 140 °F is exactly 60 °C and lands on a band's edge."""
    if type(number) is int and -1e12 < number < 1e12:
        return number
    if not math.isfinite(number):
        raise OverflowError("the result is too large")
    rounded = float(f"{number:.12g}") if abs(number) > 1e-11 else 0.0
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def sort_key(value: Any) -> tuple[Any, ...]:
    """One order over all values: numbers, text, lists, then unknown."""
    if value is None:
        return (3,)
    if isinstance(value, str):
        return (1, value)
    if isinstance(value, tuple):
        return (2, *map(sort_key, value))
    return (0, value)


def in_order(items: Iterable[T], key: Callable[[T], tuple[Any, ...]] | None = None) -> list[T]:
    """Sorted by `sort_key`, which is slow and needed only where values of two kinds meet."""
    items = list(items)
    try:
        return sorted(items, key=key)  # type: ignore[arg-type,type-var]
    except TypeError:
        return sorted(items, key=lambda item: sort_key(key(item) if key else item))


def to_json(value: Value) -> Any:
    return list(value) if isinstance(value, tuple) else value


def from_json(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) else value


def row_mark(fact: Sequence[object]) -> str:
    """Names a row, whether it comes from the catalogue or from an answer's proof."""
    return f"row-{zlib.crc32(json.dumps(list(fact)).encode()):x}"
