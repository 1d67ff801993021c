"""A rule as a Python function: a loop for each pattern, and a line for each other condition.

Nothing that an author wrote becomes code. Variables are numbered, operators come from fixed
tables, and a constant is written by `repr`, which gives a literal for every value of a fact.
"""

import marshal
from functools import lru_cache

from expert.core.model import Expr, Group, Let, Match, Rule, Test
from expert.engine.evaluate import ARITHMETIC, COMPARISONS, UNKNOWN_AWARE
from expert.engine.store import join_of

# Python nests at most 20 blocks, so a long rule goes on from a list of the matches so far.
_MOST_LOOPS = 16
_INFIX = {"+": "{} + 0.0 + {}", "-": "{} - 0.0 - {}", "*": "{} * 1.0 * {}", "/": "{} / {}"}
_INFIX |= {op: f"{{}} {op} {{}}" for op in COMPARISONS} | {"not": "not {}"}


def bytecode(rule: Rule) -> bytes:
    return _compiled(source(rule))


@lru_cache(maxsize=4096)
def _compiled(text: str) -> bytes:
    return marshal.dumps(compile(text, "<rule>", "exec").co_consts[0])


def source(rule: Rule) -> str:
    """`fire(lookup)` returns each conclusion with its premises and its variables' values."""
    writer = _Writer()
    for number, condition in enumerate(rule.when):
        if isinstance(condition, Match):
            writer.match(condition, number)
        elif isinstance(condition, Test):
            writer.require(condition.expr, "continue")
        elif isinstance(condition, Let):
            writer.let(condition)
        else:
            writer.group(condition)
        if writer.depth >= _MOST_LOOPS:
            writer.gather("()")
            writer.resume("rows")
    cells = [writer.cell(expr) for expr in rule.conclusion]
    writer.gather(_tuple([repr(rule.relation), *cells]))
    return "\n    ".join(["def fire(lookup):", *writer.setup, *writer.lines, "return rows"])


def _tuple(items: list[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"


class _Writer:
    def __init__(self) -> None:
        self.setup: list[str] = []
        self.lines = ["rows = []", "for _ in (0,):"]
        self.depth = 1
        self._locals: dict[str, str] = {}
        self._may_be_unknown: set[str] = set()
        self._premises: list[str] = []
        self._names = 0

    def _add(self, *lines: str) -> None:
        self.lines += ["    " * self.depth + line for line in lines]

    def _loop(self, head: str) -> None:
        self._add(head)
        self.depth += 1

    def _bind(self, variable: str, may_be_unknown: bool) -> str:
        self._names += 1
        local = self._locals[variable] = f"v{self._names}"
        self._may_be_unknown |= {local} if may_be_unknown else set()
        return local

    def gather(self, first: str) -> None:
        """End the loops, and keep each match as `first`, its premises and its values."""
        values = _tuple(list(self._locals.values()))
        premises = "earlier" if self._premises == ["*earlier"] else _tuple(self._premises)
        self._add(f"rows.append(({first}, {premises}, {values}))")
        self.depth = 0

    def resume(self, rows: str) -> None:
        self._add(f"before, rows = {rows}, []")
        self._loop(f"for _, earlier, {_tuple(list(self._locals.values()))} in before:")
        self._premises = ["*earlier"]

    def match(self, match: Match, n: int) -> None:
        join, keys, binds = join_of(match, self._locals)
        finder = f"lookup({repr(join)!r}, {join!r}, {n})"
        self.setup.append(f"find{n}, count{n} = None, 0")
        if keys:
            key = _tuple([self._locals[variable] for variable in keys])
            self._add(f"if find{n} is None: find{n} = {finder}", f"found = find{n}({key}, ())")
        else:
            self._add(f"if find{n} is None: find{n} = {finder}((), ())", f"found = find{n}")
        if self.depth > 1:
            self._add(f"if found and (count{n} := count{n} + len(found)) > MOST_MATCHES: flood()")
        outside = dict(self._locals)
        reads = []
        for term in binds:
            local = self._bind(str(term.variable), term.optional or match.mode == "maybe")
            reads.append(f"{local} = f{n}[{term.position}]")
        if match.mode != "is" and match.where:
            self._add("tried, found = found, []")
            self._loop(f"for f{n} in tried:")
            self._add(*reads)
            self.require(match.where, "continue")
            self._add(f"found.append(f{n})")
            self.depth -= 1
        if match.mode == "not":
            self._add("if found: continue")
            self._locals = outside
        elif match.mode == "maybe":
            blank = (None,) * (max((t.position for t in binds), default=0) + 1)
            self._loop(f"for f{n} in found or ({blank!r},):")
            self._add(*reads, f"p{n} = () if f{n}[0] is None else (f{n},)")
            self._premises.append(f"*p{n}")
        else:
            self._loop(f"for f{n} in found:")
            self._add(*reads)
            self._premises.append(f"f{n}")
            if match.where:
                self.require(match.where, "continue")

    def _attempt(self, statement: str, otherwise: str) -> None:
        if "unknown()" in statement:
            self._add("try:", f"    {statement}", f"except UnknownValue: {otherwise}")
        else:
            self._add(statement)

    def require(self, test: Expr, otherwise: str) -> None:
        self._attempt(f"if not {self._value(test)}: {otherwise}", otherwise)

    def let(self, let: Let) -> None:
        value = self._value(let.expr)
        local = self._bind(let.variable, let.each or _may_give_unknown(let.expr))
        self._attempt(f"{'items' if let.each else local} = {value}", "continue")
        if let.each:
            count = f"count_{local}"
            self.setup.append(f"{count} = 0")
            self._add("items = each(items)", f"{count} += len(items)")
            self._add(f"if {count} > MOST_MATCHES: flood()")
            self._loop(f"for {local} in items:")

    def group(self, group: Group) -> None:
        self._attempt(
            f"measure = {_tuple([self._value(e) for e in group.exprs])}", "measure = None"
        )
        self.gather(f"({_tuple([self._locals[variable] for variable in group.per])}, measure)")
        if group.merges:
            self._locals = {variable: self._locals[variable] for variable in group.per}
        if group.variable:
            self._bind(group.variable, may_be_unknown=False)
        self.resume(f"grouped(rows, {group.kind!r}, {group.whole})")

    def cell(self, expr: Expr) -> str:
        return self._locals[str(expr.value)] if expr.op == "var" else repr(expr.value)

    def _value(self, expr: Expr) -> str:
        return f"tidy({self._exact(expr)})" if expr.op in ARITHMETIC else self._exact(expr)

    def _exact(self, expr: Expr) -> str:
        op = expr.op
        if op in ("const", "var"):
            cell = self.cell(expr)
            doubtful = op == "var" and cell in self._may_be_unknown
            return f"({cell} if {cell} is not None else unknown())" if doubtful else f"({cell})"
        if op == "known":
            return f"({self.cell(expr.args[0])} is not None)"
        if op == "and" and expr.args[0].op == "known":
            test, rest = expr.args
            sure = self._knowing({self.cell(test.args[0])}, rest)
            return f"(True if {self._value(test)} and {sure} else False)"
        args = [self._exact(arg) if op in ARITHMETIC else self._value(arg) for arg in expr.args]
        if op == "otherwise":
            return (
                f"({args[1]} if {self.cell(expr.args[0])} is None else {self.cell(expr.args[0])})"
            )
        if op == "if":
            return "({} if {} else {})".format(*args)
        certain = not args or "unknown()" not in args[0]
        if op in ("and", "or") and certain:
            return f"(True if {args[0]} {op} {args[1]} else False)"
        if op in ("and", "or"):
            sides = f"lambda _: {args[0]}, lambda _: {args[1]}"
            return self._unless_known(expr, f"either({sides}, {op == 'or'}, False)(())")
        if op in ("try", "possible"):
            guarded = f"or_unknown(lambda _: {args[0]})(())"
            attempt = args[0] if certain else self._unless_known(expr.args[0], guarded)
            return attempt if op == "try" else f"possible({attempt})"
        if op in _INFIX:
            return f"({_INFIX[op].format(*args)})"
        return "pi" if op == "pi" else f"OPERATIONS[{op!r}]({', '.join(args)})"

    def _unless_known(self, expr: Expr, guarded: str) -> str:
        """Guarding against an unknown is slow, and mostly there is none."""
        doubtful = {self.cell(variable) for variable in _needed(expr)} & self._may_be_unknown
        if not doubtful:
            return guarded
        known = " and ".join(f"{local} is not None" for local in sorted(doubtful))
        return f"({self._knowing(doubtful, expr)} if {known} else {guarded})"

    def _knowing(self, known: set[str], expr: Expr) -> str:
        doubtful, self._may_be_unknown = self._may_be_unknown, self._may_be_unknown - known
        text = self._value(expr)
        self._may_be_unknown = doubtful
        return text


def _needed(expr: Expr) -> list[Expr]:
    """The variables that it may read without asking whether they are known."""
    args = expr.args[expr.op in UNKNOWN_AWARE :]
    return [expr] if expr.op == "var" else [variable for arg in args for variable in _needed(arg)]


def _may_give_unknown(expr: Expr) -> bool:
    """Whether its value can be an unknown that goes on, as a line of a branch may leave one."""
    return (
        expr.op == "try"
        or (expr.op == "const" and expr.value is None)
        or expr.op in ("min", "max", "translate")
        or any(map(_may_give_unknown, expr.args))
    )
