"""What a rule can see of a relation: the facts that its patterns admit, and the cells they name."""

import marshal
from collections.abc import Hashable, Iterable
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from expert.core.model import Rule
from expert.core.values import Fact
from expert.engine.store import Facts, Positions, having, join_of

Stamp: TypeAlias = Hashable
# The last that writes equal values alike, whether or not they are shared.
_MARSHAL_VERSION = 2


def stamp_of(rows: Iterable[object]) -> Stamp:
    """Unlike the rows themselves, it tells 1 from 1.0 and from True, and is hashed only once."""
    try:
        return marshal.dumps(list(rows), _MARSHAL_VERSION)
    except ValueError:
        return object()


class Sight(NamedTuple):
    relation: str
    # Those of each pattern, by position.
    constants: tuple[tuple[tuple[int, Any], ...], ...]
    cells: Positions

    def of(self, facts: Facts) -> tuple[Stamp, Iterable[Fact]]:
        """A stamp of all that is seen, and the facts in which it is seen."""
        admitted: Iterable[Fact] = facts
        if len(self.constants) == 1:
            admitted = having(self.constants[0], facts)
        elif all(self.constants):
            found = {fact for constants in self.constants for fact in having(constants, facts)}
            admitted = [fact for fact in facts if fact in found]
        return stamp_of(map(itemgetter(*self.cells), admitted)), admitted


def sights_of(rule: Rule) -> list[Sight]:
    """One for each relation, so that a fact which two patterns match is seen as one."""
    sights = []
    for relation in dict.fromkeys(match.relation for match in rule.patterns):
        patterns = [match for match in rule.patterns if match.relation == relation]
        constants = tuple(join_of(match, ())[0][1] for match in patterns)
        cells = {term.position for match in patterns for term in match.terms}
        sights.append(Sight(relation, constants, tuple(sorted(cells)) or (0,)))
    return sights
