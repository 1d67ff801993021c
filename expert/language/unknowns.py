"""Rewriting a rule's conditions so that an unknown is never taken for a no.

A plain condition on an unknown does not hold, which is safe. It is not safe inside a denial, or
before a total or an extreme, where a row that is dropped changes the result.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from msgspec.structs import replace

from expert.core.model import Condition, Expr, Group, Let, Match, Term, Test
from expert.engine.evaluate import UNKNOWN_AWARE

Logic: TypeAlias = Callable[[Sequence[Condition]], list[Condition]]
_TOTALS = ("sum", "count")
_EXTREMES = ("lowest", "highest")


def three_valued(when: Sequence[Condition]) -> list[Condition]:
    when = [_mapped(condition, _one_item_list) for condition in when]
    for at, group in enumerate(when):
        if isinstance(group, Group) and group.kind in (*_TOTALS, *_EXTREMES):
            return [*_up_to_group(when[:at], group), *_denials(when)[at + 1 :]]
    return _denials(when)


def two_valued(when: Sequence[Condition]) -> list[Condition]:
    """As release 0.1 read them, for its records: `and` and `or` stop at the first unknown."""
    return [_mapped(condition, _left_to_right) for condition in when]


def _left_to_right(expr: Expr) -> Expr:
    return replace(expr, value="left to right") if expr.op in ("and", "or") else expr


def _one_item_list(expr: Expr) -> Expr:
    """`m in ('PP+AS')` asks for that name, and not for a part of it."""
    if expr.op in ("in", "not in") and expr.args[1].op == "const":
        item, among = expr.args
        return Expr(expr.op, (item, Expr("list", (among,)))) if type(among.value) is str else expr
    return expr


def _rewritten(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return change(replace(expr, args=tuple(_rewritten(arg, change) for arg in expr.args)))


def _mapped(condition: Condition, change: Callable[[Expr], Expr]) -> Condition:
    if isinstance(condition, Group):
        return replace(condition, exprs=tuple(_rewritten(e, change) for e in condition.exprs))
    if isinstance(condition, Match):
        return replace(condition, where=condition.where and _rewritten(condition.where, change))
    return replace(condition, expr=_rewritten(condition.expr, change))


def _needs(expr: Expr) -> Iterator[str]:
    """The variables whose being unknown can make the expression so."""
    if expr.op == "var":
        yield str(expr.value)
    for arg in expr.args[expr.op in UNKNOWN_AWARE :]:
        yield from _needs(arg)


def _bound_by(when: Iterable[Condition]) -> set[str]:
    bound: set[str] = set()
    for condition in when:
        if isinstance(condition, Match) and condition.mode != "not":
            bound |= {term.variable for term in condition.terms if term.variable}
        elif isinstance(condition, Group):
            bound = set(condition.per) if condition.merges else bound
            bound |= {condition.variable} if condition.variable else set()
        elif isinstance(condition, Let):
            bound.add(condition.variable)
    return bound


def _loosened(match: Match, variables: set[str]) -> Match:
    """The pattern, also matching rows in which these variables' cells are unknown."""
    terms = (replace(t, optional=True) if t.variable in variables else t for t in match.terms)
    return replace(match, terms=tuple(terms))


def _denials(when: Sequence[Condition]) -> list[Condition]:
    """A denial holds only if its `where` is known to fail for every row."""
    result = list(when)
    for at, match in enumerate(when):
        if isinstance(match, Match) and match.mode == "not" and match.where:
            own = set(_needs(match.where)) - _bound_by(when[:at])
            result[at] = replace(_loosened(match, own), where=Expr("possible", (match.where,)))
    return result


def _doubt_of(denial: Match, bound: set[str], mark: str) -> tuple[Match, Expr]:
    """A pattern that finds a row which may or may not be denied, and what is unknown if so."""
    assert denial.where is not None

    def own(name: str) -> str:
        return name if name in bound else f"{mark}.{name}"

    where = _rewritten(
        denial.where, lambda e: replace(e, value=own(str(e.value))) if e.op == "var" else e
    )
    loose = _loosened(denial, set(_needs(denial.where)) - bound)
    terms = (replace(t, variable=t.variable and own(t.variable)) for t in loose.terms)
    # Position 0 of a fact is its relation's name, which is known whenever the fact matches.
    finder = Match(denial.relation, (*terms, Term(0, mark)), "maybe", Expr("possible", (where,)))
    found = Expr("known", (Expr("var", value=mark),))
    return finder, Expr("if", (Expr("const"), found, Expr("const", value=True)))


def _up_to_group(before: list[Condition], group: Group) -> list[Condition]:
    """Rows in doubt go on to the group, where they leave it without a result.

    An extreme is among the rows known to pass; a total must know of every row whether it does.
    """
    total, measures = group.kind in _TOTALS, list(group.exprs)
    needed = {name for expr in measures for name in _needs(expr)}
    cautious = _denials(before)
    result: list[Condition] = []
    steps: list[Condition]
    for at in reversed(range(len(before))):
        condition, bound = before[at], _bound_by(before[:at])
        test = _test_of(condition) if total else None
        if test:
            needed |= set(_needs(test))
        if isinstance(condition, Let) and condition.variable in needed:
            needed |= set(_needs(condition.expr))
            steps = [replace(condition, expr=Expr("try", (condition.expr,)))]
        elif isinstance(condition, Match) and condition.mode == "not":
            steps = [cautious[at]]
            if total and condition.where:
                finder, doubt = _doubt_of(condition, bound, f"#doubt{at}")
                needed |= set(_needs(condition.where)) & bound
                steps, measures = [condition, finder], [*measures, doubt]
        elif isinstance(condition, Match):
            where = Expr("possible", (test,)) if test else condition.where
            steps = [replace(_loosened(condition, needed - bound), where=where)]
        else:
            steps = [Test(Expr("possible", (test,))) if test else condition]
        measures += [Expr("bool", (test,))] if test else []
        result[:0] = steps
    return [*result, replace(group, exprs=tuple(measures), whole=True)]


def _test_of(condition: Condition) -> Expr | None:
    if isinstance(condition, Match):
        return condition.where if condition.mode == "is" else None
    return condition.expr if isinstance(condition, Test) else None
