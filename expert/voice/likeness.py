"""When two values are drawn alike. Being equal is not enough: 1 is equal to True."""

from collections.abc import Hashable
from typing import Any

from expert.core.messages import Figure, Message, Term
from expert.voice.precision import Calculated
from expert.voice.said import Said

_PLAIN = frozenset((int, float, bool, type(None), Term))


def likeness(value: Any) -> Hashable:
    """Equal only for values that every voice draws alike."""
    kind: type = type(value)
    if kind is str:
        return str(value)
    if kind in _PLAIN:
        return kind, value
    if kind is Said:
        return Said, value.pieces
    if kind is Calculated:
        return Calculated, value, value.is_limit
    if kind is tuple or kind is list:
        return tuple, *map(likeness, value)
    if kind is Figure:
        return Figure, likeness(value.number), value.unit, value.digits
    if kind is Message:
        return Message, value.template, *value.values, *map(likeness, value.values.values())
    return object()
