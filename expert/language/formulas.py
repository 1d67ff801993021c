"""Named formulas. A call is replaced by the formula itself, so a proof shows it in full."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from msgspec import structs

from expert.core.model import Expr
from expert.core.values import Json
from expert.core.words import listed
from expert.engine.evaluate import ARITHMETIC
from expert.language import checks, expressions
from expert.language.checks import fault, known
from expert.language.safe_yaml import place

_KEYS = ("gives", "is", "symbols", "source")
_ZERO = Expr("const", value=0)


@dataclass(frozen=True)
class Formula:
    name: str
    unit: str
    # Each symbol with its unit.
    symbols: dict[str, str]
    expr: Expr
    written: Json
    where: str
    own: bool = False

    def called(self, values: Mapping[str, Expr], units: Mapping[str, str], where: str) -> Expr:
        """The formula with these values in place of its symbols."""
        for symbol, value in values.items():
            known(symbol, self.symbols, f"symbol of {self.name}():", where)
            unit = expressions.unit_of(value, units, where)
            expressions.same_unit(self.symbols[symbol], unit, where)
        if lacking := [symbol for symbol in self.symbols if symbol not in values]:
            raise fault(where, f"{self.name}() also needs {listed(lacking, 'and')}.")
        expr = _put_in(self.expr, values)
        return structs.replace(expr, value=self.unit) if expr.op in ARITHMETIC else expr


def _put_in(expr: Expr, values: Mapping[str, Expr]) -> Expr:
    if expr.op == "var":
        return values[str(expr.value)]
    args = tuple(_put_in(arg, values) for arg in expr.args)
    # A term that a rule sets to nothing would only clutter its proof.
    if expr.op == "+" and args[1] == _ZERO:
        return args[0]
    return structs.replace(expr, args=args)


def read_formula(
    name: str, node: Any, units: Collection[str], sources: Collection[str], where: str, own: bool
) -> Formula:
    node = checks.mapping(node, f"formula '{name}'", where, ("replaces",), _KEYS)
    if checks.identifier(name, where) in expressions.BUILT_IN:
        raise fault(where, f"'{name}' is a function of the language. Choose another name.")
    known(node["source"], sources, "source", place(node, "source", where))
    meanings = checks.entry(node, "symbols", dict[str, str], {}, where)
    symbols = dict(checks.heading(head, units, place(node, "symbols", where)) for head in meanings)
    _, unit = checks.heading(checks.entry(node, "gives", str, "", where), units, where)
    expr = expressions.parse(node["is"], symbols, place(node, "is", where))
    parts = list(expressions.walk(expr))
    if any(part.op in ("known", "otherwise") for part in parts):
        raise fault(where, "a formula's symbols are always known. Ask for unknowns in the rule.")
    if idle := symbols.keys() - {part.value for part in parts if part.op == "var"}:
        raise fault(where, f"the formula '{name}' does not use its symbol '{min(idle)}'.")
    return Formula(name, unit, symbols, expr, {key: node[key] for key in _KEYS}, where, own)


@dataclass
class Formulas:
    """A user's formula hides a shipped one of its name from the user's rules alone."""

    shipped: dict[str, Formula] = field(default_factory=dict)
    own: dict[str, Formula] = field(default_factory=dict)

    def seen_by(self, own: bool) -> Mapping[str, Formula]:
        return self.shipped | self.own if own else self.shipped

    def add(self, formula: Formula, replaces: bool) -> None:
        name, where = formula.name, formula.where
        home = self.own if formula.own else self.shipped
        if name in home:
            raise fault(where, f"formula '{name}' is already defined at {home[name].where}.")
        if replaces:
            old = self.shipped[known(name, self.shipped, "formula to replace:", where)]
            if (old.symbols, old.unit) != (formula.symbols, formula.unit):
                raise fault(where, f"keep the symbols and units of '{name}', which rules rely on.")
            self.shipped[name] = formula
        home[name] = formula
