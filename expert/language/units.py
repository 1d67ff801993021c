"""Units, whose conversion factors Pint works out once, at compile time."""

import re
from functools import cache
from typing import Any

from msgspec import Struct

from expert.core.model import Unit
from expert.core.words import plain, quoted
from expert.language import checks
from expert.language.checks import fault, known

# Pint evaluates what it is given, so it gets unit names and small powers only.
_FACTOR = r"[A-Za-z_]{1,40}(\*\*[1-4])?"
_DEFINITION = re.compile(rf"{_FACTOR}( [*/] {_FACTOR}){{0,4}}")


class _Written(Struct, forbid_unknown_fields=True):
    kind: str
    pint: str
    us: str | None = None
    words: tuple[str, ...] = ()


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _conversion(definition: str, base: str) -> tuple[float, float]:
    zero, million = (_registry().Quantity(n, definition).to(base).magnitude for n in (0.0, 1e6))
    return (million - zero) / 1e6, zero


class UnitReader:
    def __init__(self) -> None:
        self.units: dict[str, Unit] = {}
        self.words: dict[str, tuple[str, ...]] = {}
        self._bases: dict[str, str] = {}
        self._places: dict[str, str] = {}

    def read(self, symbol: str, node: Any, where: str) -> None:
        from pint import PintError

        written = checks.typed(node, _Written, f"unit {quoted(symbol)}", where)
        if symbol in self.units:
            raise fault(where, f"the unit {symbol} is already defined at {self._places[symbol]}.")
        if not _DEFINITION.fullmatch(written.pint):
            raise fault(where, "write 'pint' as unit names, like 'kilogram / meter**2'.")
        try:
            factor, offset = _conversion(
                written.pint, self._bases.setdefault(written.kind, written.pint)
            )
        except (PintError, ValueError) as error:
            raise fault(where, f"{error}.") from None
        self.units[symbol] = Unit(written.kind, factor, offset, written.us)
        self._places[symbol] = where
        for key in {plain(word) for word in (symbol, *written.words)}:
            self.words[key] = (*self.words.get(key, ()), symbol)

    def check(self) -> None:
        for symbol, unit in self.units.items():
            if unit.us:
                alike = [name for name, other in self.units.items() if other.kind == unit.kind]
                known(unit.us, alike, f"unit of {unit.kind}", self._places[symbol])
