"""`branch` and `prefer`: ordered lines that compile to plain conditions."""

from typing import Any

from msgspec import structs

from expert.core.model import Expr, Let, Term
from expert.language import checks
from expert.language.checks import fault
from expert.language.conditions import Conditions
from expert.language.safe_yaml import place

MOST_LINES = 24
_CRITERIA = ("if", "unless", "lowest", "highest")
_UNKNOWN = Expr("const")


def is_choice(head: str, body: Any) -> bool:
    """A user's fact may bear either name, so the shape decides too."""
    first = body[0] if isinstance(body, list) and body else None
    return (
        head in ("branch", "prefer")
        and isinstance(first, dict)
        and any(key in first for key in _CRITERIA)
    )


def add_choice(conditions: Conditions, head: str, node: dict[str, Any], where: str) -> None:
    checks.mapping(node, "a condition", where, [head, "per"] if head == "prefer" else [head])
    if len(node[head]) > MOST_LINES:
        raise fault(where, f"'{head}' takes at most {MOST_LINES} lines. Split the rule.")
    lines = [
        (checks.mapping(line, f"a line of '{head}'", where), place(line, fallback=where))
        for line in node[head]
    ]
    if head == "branch":
        _branch(conditions, lines)
    else:
        _prefer(conditions, lines, node.get("per", []), where)


def _branch(conditions: Conditions, lines: list[tuple[dict[str, Any], str]]) -> None:
    """The first line that holds gives the variables their values; the rest are unknown."""
    for line, where in lines[:-1]:
        if "if" not in line:
            raise fault(where, "only the last line of a 'branch' may be without an 'if'.")
    tests = [conditions.test(line["if"], at) if "if" in line else None for line, at in lines]
    for head in dict.fromkeys(key for line, _ in lines for key in line if key != "if"):
        values = [conditions.value(line.get(head), at) for line, at in lines]
        chain = _UNKNOWN
        for test, value in zip(reversed(tests), reversed(values), strict=True):
            chain = Expr("if", (value, test, chain)) if test else value
        texts = [(line[head], at) for line, at in lines if isinstance(line.get(head), str)]
        sentences = any("{" in text for text, _ in texts)
        if sentences and any(value.op == "var" for value in values):
            raise fault(lines[0][1], f"'{head}' holds sentences. Write '{{x}}' for '$x' there.")
        name = conditions.let(head, chain, lines[0][1])
        if sentences:
            conditions.sentences[name] = texts


def _prefer(
    conditions: Conditions, lines: list[tuple[dict[str, Any], str]], per: Any, where: str
) -> None:
    """Binds `place`, by the lines in order, and `because`, the sentences of those that are met."""
    keys, said, texts = [], [], []
    for number, (line, at) in enumerate(lines):
        checks.mapping(line, "a line of 'prefer'", at, (*_CRITERIA, "where", "says", "else"))
        kinds = [kind for kind in _CRITERIA if kind in line]
        if len(kinds) != 1:
            raise fault(at, "a line of 'prefer' has one of if, unless, lowest and highest.")
        kind, written = kinds[0], line[kinds[0]]
        if kind in ("lowest", "highest"):
            measure = conditions.expression(written, at)
            keys.append(Expr("try", (measure if kind == "lowest" else Expr("neg", (measure,)),)))
            missed = Expr("unknown", (keys[-1],))
        else:
            holds = _holds(conditions, written, line.get("where"), f"#{number}", at)
            missed = holds if kind == "unless" else Expr("not", (holds,))
            keys.append(missed)
        met, unmet = (checks.entry(line, key, str, "", at) for key in ("says", "else"))
        if met or unmet:
            texts += [(met, at), (unmet, at)]
            said.append(Expr("if", (Expr("const", value=unmet), missed, Expr("const", value=met))))
    conditions.when.append(Let(conditions.bind("because", "", where), Expr("join", tuple(said))))
    conditions.sentences["because"] = texts
    conditions.add_group("rank", "place", keys, per, where)
    conditions.prefers = True


def _holds(conditions: Conditions, written: Any, test: Any, witness: str, where: str) -> Expr:
    """Whether an expression is known to hold, or a fact matches."""
    if not isinstance(written, dict):
        if test is not None:
            raise fault(where, "'where' goes with a fact. Join two expressions with 'and'.")
        return Expr("bool", (Expr("try", (conditions.test(written, where),)),))
    match = conditions.match("maybe", written, test, where)
    # Position 0 of a fact is its relation's name, which is known whenever the fact matches.
    conditions.when.append(structs.replace(match, terms=(*match.terms, Term(0, witness))))
    conditions.bound[witness] = ""
    return Expr("known", (Expr("var", value=witness),))
