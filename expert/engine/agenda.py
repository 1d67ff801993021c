"""An index from facts to the rules that wait for them, so that the others cost nothing."""

from collections import Counter
from collections.abc import Callable, Container, Iterable
from typing import Any, TypeGuard

from msgspec import Struct

from expert.core.model import Match, Rule, Stratum
from expert.core.values import Value


class Entry(Struct, array_like=True, gc=False):
    rule: str
    concludes: str
    # The relations that it cannot fire without, apart from the catalogue's.
    awaits: frozenset[str]
    # In a recursive stratum: the place and relation of each pattern that must match.
    needs: tuple[tuple[int, str], ...] = ()


class Agenda(Struct):
    """Strata are named by their number. Each rule wakes its own by one of its patterns."""

    strata: list[tuple[list[Entry], bool]] = []
    always: list[int] = []
    by_relation: dict[str, list[int]] = {}
    by_value: dict[str, dict[int, dict[Value, list[int]]]] = {}


def build_agenda(
    strata: Iterable[Stratum], rule_named: Callable[[str], Rule], standing: Container[str] = ()
) -> Agenda:
    """`standing` names the relations that lie below the stores which the agenda runs on."""
    agenda = Agenda()
    rules = [([rule_named(name) for name in s.rules], s.recursive) for s in strata]
    readers = Counter(key for group, _ in rules for rule in group for key in _keys(rule, standing))
    for number, (group, recursive) in enumerate(rules):
        entries = []
        for rule in group:
            needs = [(n, m.relation) for n, m in enumerate(rule.when) if _must_match(m)]
            awaits = frozenset(relation for _, relation in needs if relation not in standing)
            entries.append(Entry(rule.id, rule.relation, awaits, tuple(needs) * recursive))
            # What few rules wait for is rare, as a rule; and a value is rarer than its relation.
            keys = sorted(_keys(rule, standing), key=lambda key: (len(key) == 1, readers[key]))
            if not keys:
                agenda.always.append(number)
            elif len(keys[0]) == 1:
                agenda.by_relation.setdefault(keys[0][0], []).append(number)
            else:
                relation, position, value = keys[0]
                values = agenda.by_value.setdefault(relation, {}).setdefault(position, {})
                values.setdefault(value, []).append(number)
        agenda.strata.append((entries, recursive))
    return agenda


def _must_match(condition: object) -> TypeGuard[Match]:
    return isinstance(condition, Match) and condition.mode == "is"


def _keys(rule: Rule, standing: Container[str]) -> list[tuple[Any, ...]]:
    """What could wake the rule: a relation, or a relation with a position and its value."""
    keys: list[tuple[Any, ...]] = []
    for match in rule.patterns:
        if match.mode == "is" and match.relation not in standing:
            constants = [term for term in match.terms if term.variable is None]
            keys += [(match.relation, term.position, term.constant) for term in constants]
            keys.append((match.relation,))
    return keys
