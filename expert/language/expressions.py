"""Parsing expressions into a checked tree, and following units through them."""

import ast
import re
import threading
import warnings
from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from typing import Any, Protocol

from expert.core.model import Expr
from expert.core.values import Value, is_number, tidy
from expert.core.words import quoted
from expert.engine.evaluate import ARITHMETIC, COMPARISONS, FAILURES, UNKNOWN_AWARE, evaluator
from expert.functions.table import FUNCTIONS
from expert.language.checks import fault, known

MOST_CHARACTERS = 600
MOST_NODES = 150
# Python's parser warns of an unknown escape, and of a word that touches a number.
_WARNED_OF = re.compile(r"\\|[\d.](and|or|i[fns]|else|not|for)")
_FILTERS = threading.Lock()

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Mod: "%",
    ast.Pow: "**",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
BUILT_IN = frozenset({*FUNCTIONS, *UNKNOWN_AWARE})
_NAMED = {"true": Expr("const", value=True), "false": Expr("const", value=False), "pi": Expr("pi")}


class Scope(Protocol):
    """What an expression can name, besides its variables."""

    def constant(self, name: str, where: str) -> Value: ...

    def call(
        self, name: str, values: Mapping[str, Expr], units: Mapping[str, str], where: str
    ) -> Expr: ...

    def callable_names(self) -> Collection[str]: ...


def parse(
    written: Any, variables: Mapping[str, str], where: str, scope: Scope | None = None
) -> Expr:
    """`variables` holds each variable's unit."""
    text = " ".join(
        str(written).lower().split() if isinstance(written, bool) else str(written).split()
    )
    if len(text) > MOST_CHARACTERS or isinstance(written, dict | list):
        raise fault(where, f"an expression is text of at most {MOST_CHARACTERS} characters.")
    try:
        tree = _tree(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = " Write variables without '$' here." if "$" in text else ""
        hint += " Compare with '=='." if " = " in text else ""
        raise fault(where, f"{quoted(text)} is no expression.{hint}") from None
    if sum(isinstance(node, ast.expr) for node in ast.walk(tree)) > MOST_NODES:
        raise fault(where, "the expression is too long. Split it with 'let'.")
    try:
        expr = _Converter(variables, where, scope).convert(tree)
        for part in walk(expr):
            if part.args and not any(inner.op == "var" for inner in walk(part)):
                evaluator(part, ())(())
    except FAILURES as error:
        raise fault(where, f"{quoted(text)} cannot be calculated: {error}.") from None
    return expr


def _tree(text: str) -> ast.expr:
    """The filters of warnings are the whole process's, so they are touched only if they must be."""
    if not _WARNED_OF.search(text):
        return ast.parse(text, mode="eval").body
    with _FILTERS, warnings.catch_warnings(action="ignore"):
        return ast.parse(text, mode="eval").body


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for arg in expr.args:
        yield from walk(arg)


class _Converter:
    def __init__(self, variables: Mapping[str, str], where: str, scope: Scope | None) -> None:
        self._variables, self._where, self._scope = variables, where, scope

    def convert(self, node: ast.expr) -> Expr:
        match node:
            case ast.Constant(value=str(text)):
                return Expr("const", value=text)
            case ast.Constant(value=int(number) | float(number)) if is_number(number):
                return Expr("const", value=tidy(number))
            case ast.Name(id=name) if name in _NAMED and name not in self._variables:
                return _NAMED[name]
            case ast.Name(id=name):
                return Expr("var", value=known(name, self._variables, "variable", self._where))
            case ast.Attribute(ast.Name(id=scale), step) if self._scope:
                return Expr("const", value=self._scope.constant(f"{scale}.{step}", self._where))
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return self._apply(_OPERATORS[type(op)], left, right)
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
                return self._apply(_OPERATORS[type(op)], operand)
            case ast.BoolOp(op, values):
                return _chain(_OPERATORS[type(op)], [self.convert(value) for value in values])
            case ast.Compare(left, ops, others) if all(type(op) in _OPERATORS for op in ops):
                sides = zip(ops, [left, *others], others, strict=False)
                return _chain(
                    "and", [self._apply(_OPERATORS[type(op)], a, b) for op, a, b in sides]
                )
            case ast.IfExp(test, body, orelse):
                return self._apply("if", body, test, orelse)
            case ast.List(items) | ast.Tuple(items):
                return self._apply("list", *items)
            case ast.Call(ast.Name(id=name), args, []) if name in BUILT_IN:
                return self._call(name, args)
            case ast.Call(ast.Name(id=name), args, keywords) if name not in BUILT_IN:
                return self._formula(name, args, keywords)
        raise fault(
            self._where,
            f"{quoted(ast.unparse(node))} is not allowed. An expression holds numbers, quoted "
            "text, variables, + - * / % **, comparisons and the listed functions.",
        )

    def _apply(self, op: str, *args: ast.expr) -> Expr:
        return self._bounded(Expr(op, tuple(self.convert(arg) for arg in args)))

    def _bounded(self, expr: Expr) -> Expr:
        # A chain of comparisons repeats its middle terms, so nested chains would double in size.
        if next(islice(walk(expr), 2 * MOST_NODES, None), None):
            raise fault(self._where, "the expression is too long. Split it with 'let'.")
        return expr

    def _formula(self, name: str, args: list[ast.expr], keywords: list[ast.keyword]) -> Expr:
        formulas = self._scope.callable_names() if self._scope else ()
        known(name, {*BUILT_IN, *formulas}, "function", self._where)
        assert self._scope is not None
        given = [
            *((arg.id if isinstance(arg, ast.Name) else None, arg) for arg in args),
            *((keyword.arg, keyword.value) for keyword in keywords),
        ]
        values = {symbol: self.convert(value) for symbol, value in given if symbol}
        if len(values) < len(given):
            raise fault(
                self._where,
                f"give each symbol of {name}() once: as a variable of that name, or as "
                "'symbol=value'.",
            )
        return self._bounded(self._scope.call(name, values, self._variables, self._where))

    def _call(self, name: str, args: list[ast.expr]) -> Expr:
        least, most = FUNCTIONS[name][1:] if name in FUNCTIONS else (UNKNOWN_AWARE[name],) * 2
        if not least <= len(args) <= most:
            raise fault(self._where, f"{name}() cannot take {len(args)} arguments.")
        call = self._apply(name, *args)
        if name in UNKNOWN_AWARE and call.args[0].op != "var":
            raise fault(self._where, f"the first argument of {name}() must be a variable.")
        return call


def _chain(op: str, parts: list[Expr]) -> Expr:
    return parts[0] if len(parts) == 1 else Expr(op, (parts[0], _chain(op, parts[1:])))


def same_unit(one: str, other: str, where: str) -> str:
    if one and other and one != other:
        raise fault(where, f"the units do not fit: {one} against {other}. Convert with 'let'.")
    return one or other


def unit_of(expr: Expr, units: Mapping[str, str], where: str) -> str:
    """The unit of a sum, a choice or a formula. That of a product is the author's to declare."""
    if expr.op == "var":
        return units.get(str(expr.value), "")
    if expr.op in ARITHMETIC and isinstance(expr.value, str):
        return expr.value
    found = [unit_of(arg, units, where) for arg in expr.args]
    if expr.op == "if":
        del found[1]
    elif expr.op not in ("+", "-", "neg", "min", "max", "abs", "otherwise", *COMPARISONS):
        return ""
    unit = ""
    for other in found:
        unit = same_unit(unit, other, where)
    if (
        unit
        and any(arg.op == "const" and isinstance(arg.value, str) for arg in expr.args)
        and expr.op != "otherwise"
    ):
        raise fault(where, f"a number in {unit} meets quoted text. Leave out the quotes.")
    if expr.op == "-" and found == ["°C", "°C"]:
        return ""
    return "" if expr.op in COMPARISONS else unit
