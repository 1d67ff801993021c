"""What rules concluded in earlier runs. A survey's rows differ little, so most rules see the same.

A rule's conclusions follow from what it sees of the facts and from nothing else. So it need not
fire again where its relations hold what they once held, or differ only in what it does not look at.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from operator import itemgetter
from types import NoneType
from typing import Any, TypeAlias

from msgspec import Struct, field
from msgspec.structs import astuple

from expert.core.kept import Kept
from expert.core.model import Rule, Support
from expert.core.values import Fact
from expert.engine.sight import Sight, Stamp, sights_of, stamp_of
from expert.engine.store import Facts, Finder, Join, Store, index

# Of each kind for each rule, so that memory stays flat.
_MOST_KEPT = 96


class Content(Struct, eq=False, gc=False):
    """A relation's facts. Runs that reach the same ones share it, so its identity is a key."""

    facts: Facts
    # How many of them the last rule added, and the strata that those wake.
    added: int = 0
    wakes: Iterable[int] = ()
    finders: dict[str, Finder] = field(default_factory=dict)
    seen: dict[int, tuple[Stamp, Iterable[Fact]]] = field(default_factory=dict)


class Outcome(Struct, gc=False):
    facts: Facts
    stamp: Stamp
    # For each premise of an earlier run, the fact that stands in its place in this one.
    moved: dict[Fact, Fact] | None = None


Contents: TypeAlias = dict[str, Content | None]
_NOTHING = Outcome({}, None)


class RuleMemory:
    def __init__(self, rule: Rule, numbers: dict[Sight, int]) -> None:
        """`numbers` lets rules that see a relation alike share the work."""
        self._sights = [
            (s.relation, numbers.setdefault(s, len(numbers)), s) for s in sights_of(rule)
        ]
        self.key_of = itemgetter(*[relation for relation, _, _ in self._sights] or [rule.relation])
        self.outcomes = Kept[Hashable, Outcome](_MOST_KEPT)
        self._by_sight = Kept[Hashable, tuple[Outcome, list[Iterable[Fact]]]](_MOST_KEPT)
        # By what the relation held before, and the outcome's stamp.
        self.results = Kept[tuple[Content | None, Stamp], Content](_MOST_KEPT)

    def outcome(self, contents: Contents, fire: Callable[[], Facts]) -> Outcome:
        """For contents that are new to the rule, though what it sees of them may not be."""
        stamps, admitted = list[Stamp](), []
        for relation, number, sight in self._sights:
            if (content := contents[relation]) is None:
                stamps.append(None)
                continue
            if (seen := content.seen.get(number)) is None:
                seen = content.seen[number] = sight.of(content.facts)
            stamps.append(seen[0])
            admitted.append(seen[1])
        if (known := self._by_sight.get(key := tuple(stamps))) is None:
            outcome = Outcome(facts, stamp_of(facts)) if (facts := fire()) else _NOTHING
            self._by_sight.keep(key, (outcome, admitted))
            return outcome
        outcome, earlier = known
        if outcome is _NOTHING:
            return outcome
        moved: dict[Fact, Fact] = {}
        for then, now in zip(earlier, admitted, strict=True):
            if then is not now:
                moved.update(zip(then, now, strict=True))
        return Outcome(outcome.facts, outcome.stamp, moved)


class Recall:
    """It serves one knowledge, in one thread."""

    def __init__(self) -> None:
        # By program, then by the number of the rule's stratum.
        self.rules = defaultdict[object, dict[int, RuleMemory]](dict)
        self.sights: dict[Sight, int] = {}
        self.stated = defaultdict[str, Kept[Stamp, Content]](lambda: Kept(_MOST_KEPT))


class RecallingStore(Store):
    """`own` is shared with other runs, and so only `support` tells why a fact holds in this one."""

    def __init__(self, given: Store, recall: Recall) -> None:
        super().__init__(given.below)
        self.own, self._stated = given.own, recall.stated
        self.contents: Contents = defaultdict[str, Any](NoneType)
        self.outcomes: dict[str, Outcome] = {}
        self.share(self.own)

    def share(self, relations: Iterable[str]) -> None:
        """For facts that came from no outcome. Their supports count as part of them."""
        for relation in relations:
            if facts := self.own.get(relation):
                known = self._stated[relation]
                stamp = stamp_of([*facts, *map(astuple, facts.values())])
                self.contents[relation] = known.get(stamp) or known.keep(stamp, Content(facts))

    def unshare(self, relations: Iterable[str]) -> None:
        """So that facts can be added to them in place."""
        for relation in relations:
            if self.contents.pop(relation, None):
                self.own[relation] = {fact: self.support(fact) for fact in self.own[relation]}

    def support(self, fact: Fact) -> Support:
        support = (self.own.get(fact[0]) or self.facts(fact[0]))[fact]
        if (outcome := self.outcomes.get(support.rule)) is None:
            return support
        support = outcome.facts[fact]
        if not (moved := outcome.moved):
            return support
        premises = tuple(map(moved.get, support.premises, support.premises))
        return Support(support.rule, premises, support.bindings)

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        if (content := self.contents[join[0]]) is None:
            return super().lookup(name, join, place)
        if (finder := content.finders.get(name)) is None:
            finder = content.finders[name] = index(join, content.facts)
        return finder
