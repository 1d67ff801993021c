"""Firing the rules, stratum by stratum, until nothing new follows."""

from collections.abc import Callable, Container, Iterable

from expert.core.errors import KnowledgeError
from expert.core.model import Match, Rule, Stratum, Support
from expert.core.values import Fact, in_order
from expert.engine.plan import Plan
from expert.engine.store import Store

MOST_FACTS = 300_000
MOST_ROUNDS = 10_000


class Program:
    """Strata of rules. A rule is planned the first time that it might fire."""

    def __init__(
        self,
        strata: Iterable[Stratum],
        rule_named: Callable[[str], Rule],
        standing: Container[str] = (),
    ) -> None:
        """`standing` names the relations that lie below the stores which the program runs on."""
        self._strata = [
            ([_Entry(rule_named(name), standing) for name in stratum.rules], stratum.recursive)
            for stratum in strata
        ]

    def run(self, store: Store, given: Iterable[tuple[Fact, Support]] = ()) -> Store:
        # Sorted, so that not even the choice between two proofs depends on the facts' order.
        for fact, support in in_order(given, key=lambda entry: entry[0]):
            store.add(fact, support)
        derived, present = 0, store.own.keys()
        for entries, recursive in self._strata:
            recent, rounds = None, 0
            while True:
                newest = store.fresh() if recursive else None
                for entry in entries:
                    if present >= entry.awaits and (added := entry.fire(store, recent, newest)):
                        derived += added
                        if derived > MOST_FACTS or rounds > MOST_ROUNDS:
                            raise _runaway(entry.rule)
                if newest is None or not newest.own:
                    break
                recent, rounds = newest, rounds + 1
        return store


class _Entry:
    def __init__(self, rule: Rule, standing: Container[str]) -> None:
        self.rule = rule
        self._needs = [
            (number, condition.relation)
            for number, condition in enumerate(rule.when)
            if isinstance(condition, Match) and condition.mode == "is"
        ]
        self.awaits = {relation for _, relation in self._needs if relation not in standing}
        self._plan: Plan | None = None

    def fire(self, store: Store, recent: Store | None, newest: Store | None) -> int:
        """Add the rule's conclusions to the store and to `newest`; return how many were new."""
        plan = self._plan = self._plan or Plan(self.rule)
        if recent is None:
            conclusions = plan.fire(store)
        else:
            conclusions = [
                conclusion
                for number, relation in self._needs
                if relation in recent.own
                for conclusion in plan.fire(store, (number, recent))
            ]
        if not conclusions:
            return 0
        facts = store.own.setdefault(self.rule.relation, {})
        before, name = len(facts), self.rule.id
        for fact, (values, premises) in conclusions:
            if fact not in facts:
                support = facts[fact] = Support(name, premises, values)
                if newest:
                    newest.add(fact, support)
        return len(facts) - before


def _runaway(rule: Rule) -> KnowledgeError:
    return KnowledgeError(
        f"{rule.where}: rule '{rule.id}' runs away: it passes the limit of {MOST_FACTS} derived "
        f"facts or {MOST_ROUNDS} rounds. Add a test that makes it stop."
    )
