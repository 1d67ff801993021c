"""An input's hints for the reader, which are kept apart from its meaning."""

from collections.abc import Collection
from typing import Any

from msgspec import structs

from expert.core.topics import Hints
from expert.language import checks
from expert.language.checks import known

# An input may also hold these hints itself, under the key on the left.
INLINE = {
    "words": "names",
    "opposite": "names_no",
    "hints": "suggests",
    **{key: key for key in ("takes", "bare", "range_from", "range_top", "next", "both")},
    **{key: key for key in ("next_after", "or_as", "after", "endings")},
}


def read_hints(node: Any, name: str, where: str) -> dict[str, Any]:
    """The hints that the node gives, and no others."""
    hints = checks.typed(node, Hints, f"the reading of '{name}'", where)
    return {key: getattr(hints, key) for key in node}


def inline_hints(node: dict[str, Any], name: str, where: str) -> Hints:
    return Hints(**read_hints({INLINE[k]: v for k, v in node.items() if k in INLINE}, name, where))


def with_hints(hints: Hints, given: dict[str, Any], keep_inline: bool = False) -> Hints:
    """With `keep_inline`, the hints that an input can hold itself stay as they are."""
    kept = INLINE.values() if keep_inline else ()
    return structs.replace(hints, **{k: v for k, v in given.items() if k not in kept})


def check_hints(hints: Hints, inputs: Collection[str], units: Collection[str], where: str) -> None:
    for unit in hints.takes:
        known(unit, units, "unit", where)
    others = (
        hints.range_from,
        hints.next,
        hints.or_as,
        hints.across,
        hints.several,
        hints.arrives_as,
    )
    for other in filter(None, (*others, hints.wrapped_in, *hints.displaces, *hints.denies)):
        known(other, inputs, "input", where)
