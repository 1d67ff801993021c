"""Firing the rules, stratum by stratum, until nothing new follows."""

from collections.abc import Callable, Iterable
from functools import cache, partial

from expert.core.errors import KnowledgeError
from expert.core.model import Rule, Support
from expert.core.values import Fact, in_order
from expert.engine import runtime
from expert.engine.agenda import Agenda, Entry
from expert.engine.evaluate import FAILURES
from expert.engine.recall import Content, Recall, RecallingStore, RuleMemory
from expert.engine.store import Facts, Finder, Join, Lookup, Store

MOST_FACTS = 300_000
MOST_ROUNDS = 10_000


class Program:
    """A rule's code is loaded the first time that it might fire."""

    def __init__(
        self, agenda: Agenda, rule_named: Callable[[str], Rule], code_of: Callable[[str], bytes]
    ) -> None:
        self._agenda, self._rule_named = agenda, rule_named
        self._function = cache(lambda name: runtime.load(code_of(name)))

    def run(
        self, store: Store, given: Iterable[tuple[Fact, Support]] = (), recall: Recall | None = None
    ) -> Store:
        strata, present = self._agenda.strata, store.own.keys()
        awake = bytearray(len(strata))
        for number in self._agenda.always:
            awake[number] = 1
        # Sorted, so that not even the choice between two proofs depends on the facts' order.
        for fact, support in in_order(given, key=lambda entry: entry[0]):
            store.add(fact, support)
        for relation, facts in store.own.items():
            self._wake(awake, relation, facts, first=True)
        if recall:
            return self._run_recalling(RecallingStore(store, recall), awake, recall)
        derived, lookup, number = 0, store.lookup, awake.find(1)
        while number >= 0:
            entries, recursive = strata[number]
            if recursive:
                derived = self._repeat(entries, store, awake, derived)
            elif present >= (entry := entries[0]).awaits and (rows := self._fire(entry, lookup)):
                derived += len(self._conclude(entry, rows, store, awake))
                if derived > MOST_FACTS:
                    raise self._runaway(entry)
            number = awake.find(1, number + 1)
        return store

    def _run_recalling(self, store: RecallingStore, awake: bytearray, recall: Recall) -> Store:
        """The same facts and proofs, in the same order."""
        strata, present, contents = self._agenda.strata, store.own.keys(), store.contents
        memories, derived, number = recall.rules[self], 0, awake.find(1)
        while number >= 0:
            entries, recursive = strata[number]
            if recursive:
                store.unshare(concluded := {entry.concludes for entry in entries})
                derived = self._repeat(entries, store, awake, derived)
                store.share(concluded)
            elif present >= (entry := entries[0]).awaits:
                if (memory := memories.get(number)) is None:
                    rule = self._rule_named(entry.rule)
                    memory = memories[number] = RuleMemory(rule, recall.sights)
                if (outcome := memory.outcomes.get(key := memory.key_of(contents))) is None:
                    outcome = memory.outcome(contents, partial(self._facts, entry, store.lookup))
                    memory.outcomes.keep(key, outcome)
                if outcome.facts:
                    relation = entry.concludes
                    change = (contents[relation], outcome.stamp)
                    content = memory.results.get(change) or memory.results.keep(
                        change, self._content(relation, change[0], outcome.facts)
                    )
                    contents[relation], store.own[relation] = content, content.facts
                    store.outcomes[entry.rule] = outcome
                    if (derived := derived + content.added) > MOST_FACTS:
                        raise self._runaway(entry)
                    for woken in content.wakes:
                        awake[woken] = 1
            number = awake.find(1, number + 1)
        return store

    def _facts(self, entry: Entry, lookup: Lookup) -> Facts:
        facts: Facts = {}
        for fact, premises, values in self._fire(entry, lookup):
            facts.setdefault(fact, Support(entry.rule, premises, values))
        return facts

    def _content(self, relation: str, before: Content | None, concluded: Facts) -> Content:
        """A fact that is there already keeps its support."""
        woken: dict[int, int] = {}
        self._wake(woken, relation, concluded, first=before is None)
        if before is None:
            return Content(concluded, len(concluded), woken)
        facts = before.facts | concluded
        if len(facts) < len(before.facts) + len(concluded):
            facts.update(before.facts)
        return Content(facts, len(facts) - len(before.facts), woken)

    def _repeat(self, entries: list[Entry], store: Store, awake: bytearray, derived: int) -> int:
        """After the first round, one pattern at a time sees only the newest facts."""
        recent, rounds = None, 0
        while recent is None or recent.own:
            newest = store.fresh()
            for entry in (entry for entry in entries if store.own.keys() >= entry.awaits):
                lookups: list[Lookup] = [store.lookup]
                if recent:
                    places = [place for place, relation in entry.needs if relation in recent.own]
                    lookups = [partial(_with_recent, store, recent, place) for place in places]
                rows = [row for lookup in lookups for row in self._fire(entry, lookup)]
                for fact in self._conclude(entry, rows, store, awake) if rows else ():
                    newest.add(fact, store.support(fact))
                    derived += 1
                    if derived > MOST_FACTS or rounds > MOST_ROUNDS:
                        raise self._runaway(entry)
            recent, rounds = newest, rounds + 1
        return derived

    def _fire(self, entry: Entry, lookup: Lookup) -> list[runtime.Row]:
        try:
            return self._function(entry.rule)(lookup)
        except FAILURES as error:
            where = self._rule_named(entry.rule).where
            raise KnowledgeError(
                f"{where}: rule '{entry.rule}' cannot be calculated: {error}."
            ) from None

    def _conclude(
        self, entry: Entry, rows: list[runtime.Row], store: Store, awake: bytearray
    ) -> list[Fact]:
        """Store the conclusions, and return those that are new."""
        facts, name, new = store.own.setdefault(entry.concludes, {}), entry.rule, []
        for fact, premises, values in rows:
            if fact not in facts:
                facts[fact] = Support(name, premises, values)
                new.append(fact)
        self._wake(awake, entry.concludes, new, first=len(new) == len(facts))
        return new

    def _wake(
        self, awake: bytearray | dict[int, int], relation: str, facts: Iterable[Fact], first: bool
    ) -> None:
        if first:
            for number in self._agenda.by_relation.get(relation, ()):
                awake[number] = 1
        if relation in self._agenda.by_value:
            for position, waiting in self._agenda.by_value[relation].items():
                for value in {fact[position] for fact in facts}:
                    for number in waiting.get(value, ()):
                        awake[number] = 1

    def _runaway(self, entry: Entry) -> KnowledgeError:
        return KnowledgeError(
            f"{self._rule_named(entry.rule).where}: rule '{entry.rule}' runs away: it passes the "
            f"limit of {MOST_FACTS} derived facts or {MOST_ROUNDS} rounds. Add a test that makes "
            "it stop."
        )


def _with_recent(store: Store, recent: Store, at: int, name: str, join: Join, place: int) -> Finder:
    return (recent if place == at else store).lookup(name, join, place)
