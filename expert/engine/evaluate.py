"""What an expression means. Only what is listed here can ever run.

The record checker and the compiler evaluate with this; the engine translates instead.
"""

import math
import operator
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TypeAlias

from expert.core.model import Expr
from expert.core.values import tidy
from expert.functions.table import FUNCTIONS

Evaluator: TypeAlias = Callable[[tuple[Any, ...]], Any]
FAILURES = (ArithmeticError, LookupError, TypeError, ValueError, AttributeError)


class UnknownValue(Exception):
    """An expression needs a value that is unknown, so its condition does not hold."""


def _list(*items: Any) -> tuple[Any, ...]:
    if any(isinstance(item, tuple) for item in items):
        raise TypeError("a list cannot hold a list")
    return items


# Going through float refuses text, and keeps a power from growing without bound.
ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + 0.0 + b,
    "-": lambda a, b: a - 0.0 - b,
    "*": lambda a, b: a * 1.0 * b,
    "/": operator.truediv,
    "%": lambda a, b: a * 1.0 % b,
    "**": math.pow,
    "neg": operator.neg,
}
COMPARISONS: dict[str, Callable[..., Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "in": lambda item, items: item in items,
    "not in": lambda item, items: item not in items,
}
# These look at a variable that may be unknown.
UNKNOWN_AWARE = {"known": 1, "otherwise": 2}
STRICT: dict[str, Callable[..., Any]] = {
    **COMPARISONS,
    **{name: entry[0] for name, entry in FUNCTIONS.items()},
    "not": operator.not_,
    "list": _list,
    # These, and "try", cannot be written: `prefer` compiles to them.
    "bool": bool,
    "unknown": lambda value: value is None,
    "join": lambda *sentences: " ".join(filter(None, sentences)),
}


def evaluator(expr: Expr, variables: Sequence[str]) -> Evaluator:
    """A function of the variables' values, in the order given."""
    build = _untidied(expr, variables)
    return (lambda row: tidy(build(row))) if expr.op in ARITHMETIC else build


def _untidied(expr: Expr, variables: Sequence[str]) -> Evaluator:
    if expr.op == "const":
        constant = expr.value
        return lambda row: constant
    if expr.op == "pi":
        return lambda row: math.pi
    if expr.op == "var":
        return _variable(variables.index(str(expr.value)))
    if expr.op in ARITHMETIC:
        return _call(ARITHMETIC[expr.op], [_untidied(arg, variables) for arg in expr.args])
    args = [evaluator(arg, variables) for arg in expr.args]
    if expr.op in UNKNOWN_AWARE:
        slot = variables.index(str(expr.args[0].value))
        if expr.op == "known":
            return lambda row: row[slot] is not None
        return lambda row: args[1](row) if row[slot] is None else row[slot]
    if expr.op == "try":
        return or_unknown(args[0])
    if expr.op == "possible":
        attempt = or_unknown(args[0])
        return lambda row: possible(attempt(row))
    if expr.op in ("and", "or"):
        return either(args[0], args[1], decisive=expr.op == "or", in_order=bool(expr.value))
    if expr.op == "if":
        then, condition, otherwise = args
        return lambda row: then(row) if condition(row) else otherwise(row)
    return _call(STRICT[expr.op], args)


def possible(value: object) -> bool:
    return value is None or bool(value)


def either(first: Evaluator, second: Evaluator, decisive: bool, in_order: bool) -> Evaluator:
    """`and` or `or`: one decisive side settles it, even if the other is unknown."""

    def evaluate(row: tuple[Any, ...]) -> bool:
        try:
            if bool(first(row)) is decisive:
                return decisive
        except UnknownValue:
            with suppress(*FAILURES):
                if not in_order and bool(second(row)) is decisive:
                    return decisive
            raise
        return bool(second(row))

    return evaluate


def or_unknown(evaluate: Evaluator) -> Evaluator:
    def attempt(row: tuple[Any, ...]) -> Any:
        try:
            return evaluate(row)
        except UnknownValue:
            return None

    return attempt


def _variable(slot: int) -> Evaluator:
    def read(row: tuple[Any, ...]) -> Any:
        value = row[slot]
        if value is None:
            raise UnknownValue
        return value

    return read


def _call(function: Callable[..., Any], args: list[Evaluator]) -> Evaluator:
    if len(args) == 2:
        first, second = args
        return lambda row: function(first(row), second(row))
    return lambda row: function(*[arg(row) for arg in args])
