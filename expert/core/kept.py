"""Bounded caches for what `lru_cache` cannot key."""

from collections import OrderedDict
from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Kept(OrderedDict[K, V]):
    """It is read as a dictionary. The oldest entry gives way, so that memory stays flat."""

    def __init__(self, most: int) -> None:
        self._most = most

    def keep(self, key: K, value: V) -> V:
        self[key] = value
        if len(self) > self._most:
            self.popitem(last=False)
        return value


def by_identity(most: int) -> Callable[[Callable[[K], V]], Callable[[K], V]]:
    """Caches a function of one unchanging thing that has no hash, such as a rule."""

    def cached(function: Callable[[K], V]) -> Callable[[K], V]:
        # The thing is kept too, so that no other can get its id.
        known = Kept[int, tuple[K, V]](most)
        return lambda thing: (
            known.get(id(thing)) or known.keep(id(thing), (thing, function(thing)))
        )[1]

    return cached
