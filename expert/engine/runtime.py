"""All that a translated rule can call."""

import marshal
import math
from collections.abc import Callable
from functools import lru_cache
from types import FunctionType
from typing import Any, NoReturn, TypeAlias

from expert.core.values import Fact, in_order, tidy
from expert.engine import evaluate
from expert.engine.store import Lookup, Values

MOST_MATCHES = 500_000
# A conclusion, or in a group its key and measure; then the premises, and the variables' values.
Row: TypeAlias = tuple[Any, tuple[Fact, ...], Values]
Fire: TypeAlias = Callable[[Lookup], list[Row]]


def load(bytecode: bytes) -> Fire:
    return FunctionType(marshal.loads(bytecode), _NAMES)


def _unknown() -> NoReturn:
    raise evaluate.UnknownValue


def _flood() -> NoReturn:
    raise OverflowError(f"it has over {MOST_MATCHES} matches; join its patterns more tightly")


def _each(items: Any) -> dict[Any, None]:
    if items is not None and not isinstance(items, tuple):
        raise TypeError("'each' needs a list")
    return dict.fromkeys((None,) if items is None else items)


def _grouped(rows: list[Row], kind: str, whole: bool) -> list[Row]:
    """With `whole`, one unknown measure leaves its group without a result."""
    groups: dict[Values, list[Row]] = {}
    in_doubt = set()
    for row in rows:
        key, measure = row[0]
        if measure is None or (whole and None in measure):
            in_doubt.add(key)
        else:
            groups.setdefault(key, []).append(row)
    settled = [members for key, members in groups.items() if not (whole and key in in_doubt)]
    if kind in ("count", "sum", "list"):
        return [_merged(kind, members) for members in settled]
    return [row for members in settled for row in _compared(kind, members)]


def _merged(kind: str, members: list[Row]) -> Row:
    result: Any = len(members)
    if kind == "sum":
        result = tidy(math.fsum(row[0][1][0] for row in members))
    elif kind == "list":
        result = tuple(in_order({row[0][1][0] for row in members}))
        if any(isinstance(item, tuple) for item in result):
            raise TypeError("a list cannot hold a list")
    premises = dict.fromkeys([fact for row in members for fact in row[1]])
    return None, tuple(premises), (*members[0][0][0], result)


def _compared(kind: str, members: list[Row]) -> list[Row]:
    if len(members) == 1 and kind != "rank":
        return members
    order = in_order({row[0][1] for row in members})
    if kind == "rank":
        places = {measure: place for place, measure in enumerate(order, 1)}
        return [(None, premises, (*values, places[by[1]])) for by, premises, values in members]
    best = order[-1 if kind == "highest" else 0]
    return [row for row in members if row[0][1] == best]


_NAMES: dict[str, Any] = {
    "__builtins__": {"len": len},
    "MOST_MATCHES": MOST_MATCHES,
    "OPERATIONS": evaluate.ARITHMETIC | evaluate.STRICT,
    "UnknownValue": evaluate.UnknownValue,
    "each": _each,
    "either": evaluate.either,
    "flood": _flood,
    "grouped": _grouped,
    "or_unknown": evaluate.or_unknown,
    "pi": math.pi,
    "possible": evaluate.possible,
    # A rule works out the same figure for many of its matches.
    "tidy": lru_cache(maxsize=256, typed=True)(tidy),
    "unknown": _unknown,
}
