"""Each function by the name under which rules call it."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from expert.core.values import tidy
from expert.core.words import plain
from expert.functions import marks

_LONGEST_TEXT = 1000


def _translate(items: Any, keys: Sequence[Any], values: Sequence[Any]) -> Any:
    table = dict(zip(keys, values, strict=True))
    return tuple(table[item] for item in items) if isinstance(items, tuple) else table[items]


def _text(*pieces: str) -> str:
    text = "".join(pieces)
    if len(text) > _LONGEST_TEXT:
        raise OverflowError(f"the text is over {_LONGEST_TEXT} characters")
    return text


# Each function with the least and the most arguments that it takes.
FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    "min": (min, 1, 9),
    "max": (max, 1, 9),
    "abs": (abs, 1, 1),
    "ceil": (lambda x: tidy(math.ceil(x)), 1, 1),
    "floor": (lambda x: tidy(math.floor(x)), 1, 1),
    "sqrt": (lambda x: tidy(math.sqrt(x)), 1, 1),
    "atan": (lambda x: tidy(math.degrees(math.atan(x))), 1, 1),
    "tan": (lambda x: tidy(math.tan(math.radians(x))), 1, 1),
    "len": (len, 1, 1),
    "plain": (plain, 1, 1),
    "text": (_text, 2, 9),
    "translate": (_translate, 3, 3),
    "possible_marks": (marks.possible_marks, 4, 4),
    "leftmost_mark": (marks.leftmost_mark, 4, 4),
    "certain_mark": (marks.certain_mark, 4, 4),
}
