"""A figure, with all that qualifies it."""

from typing import Literal, Self

from msgspec import Struct, field

# "over" and "under" leave the figure itself out.
Bound = Literal["", "over", "at_least", "at_most", "under"]


class Quantity(Struct, eq=False, kw_only=True):
    # What the digits can mean, the conventional reading first; and what the unit's word can.
    numbers: list[float] = field(default_factory=list)
    units: tuple[str, ...] = ()
    # The lower end of a range or tolerance.
    low: Self | None = None
    bound: Bound = ""
    # The "two" of "two 15 kW motors".
    count: Self | None = None
    # Of a rate by the shift or day, which is then held as one by the hour: the hours that the
    # period may have, the first of them being used.
    hours: tuple[float, ...] = ()
    # Whether a dash before it may be a minus, or a space may part its thousands.
    doubt: Literal["", "dash", "space"] = ""
    is_fraction: bool = False
