"""A plain evaluator for generated programs, sharing nothing with the product.

Relations are numbered, and a rule denies or groups only lower numbers than it concludes,
so taking them in order is a stratification.
"""

import operator

COMPARE = {"<": operator.lt, "<=": operator.le, "!=": operator.ne, "==": operator.eq}


def matches(pattern, facts, known):
    name, fields = pattern
    for fact in facts:
        bound = dict(known)
        if fact[0] == name and all(
            agrees(t, v, bound) for t, v in zip(fields, fact[1:], strict=True)
        ):
            yield bound, fact


def agrees(term, value, bound):
    if term is None:
        return True
    if not isinstance(term, str):
        return term == value
    return value is not None and bound.setdefault(term, value) == value


def solutions(rule, facts):
    found = [{}]
    for pattern in rule["patterns"]:
        found = [bound for known in found for bound, _ in matches(pattern, facts, known)]
    if rule["test"]:
        left, op, right = rule["test"]
        found = [known for known in found if COMPARE[op](known[left], known.get(right, right))]
    if rule["denied"]:
        found = [known for known in found if not any(matches(rule["denied"], facts, known))]
    if rule["add"]:
        found = [{**known, "s": (known[rule["add"]] + 1) % 4} for known in found]
    return found


def conclusions(rule, facts):
    found, (first, second) = solutions(rule, facts), rule["then"]
    if not rule["group"]:
        return {(known[first], known[second]) for known in found}
    result = set()
    for key in {known[first] for known in found}:
        values = [known[second] for known in found if known[first] == key]
        if rule["group"] == "rank":
            result |= {(key, place + 1) for place in range(len(set(values)))}
        else:
            merge = {"lowest": min, "highest": max, "count": len, "sum": sum}[rule["group"]]
            result.add((key, merge(values)))
    return result


def evaluate(rules, facts):
    facts = set(facts)
    for head in sorted({rule["head"] for rule in rules}):
        size = None
        while size != len(facts):
            size = len(facts)
            for rule in (rule for rule in rules if rule["head"] == head):
                facts |= {(head, *cells) for cells in conclusions(rule, facts)}
    return facts
