"""The process in which durable-rules runs, so that its crash is only an error message."""

import gc
import os
import sys
import time

from msgspec import msgpack

from expert.core.compiled import CATALOGUE, Compiled
from expert.core.errors import KnowledgeError
from expert.engine.durable.protocol import Job, Result, receive, send
from expert.engine.durable.store import DurableStore, usage
from expert.engine.rulebase import Rulebase
from expert.engine.store import Store


def _catalogue(knowledge: Rulebase) -> Store:
    """Derived again from the tables, so that no conclusion of the native engine is taken over."""
    tables = [name for name, relation in knowledge.relations.items() if relation.kind == "table"]
    rows = [row for name in tables for row in knowledge.catalogue.facts(name).items()]
    derived = knowledge.program(CATALOGUE).run(DurableStore(), rows)
    for name in {*derived.own, *knowledge.compiled.facts}:
        if derived.facts(name).keys() != knowledge.catalogue.facts(name).keys():
            raise SystemExit(f"the two engines derive different '{name}' facts from the catalogue")
    return derived


def _run(knowledge: Rulebase, catalogue: Store, job: Job) -> Result:
    start = time.perf_counter() - usage.building_seconds
    try:
        store = knowledge.program(job.topic).run(DurableStore(catalogue), job.given)
    except KnowledgeError as error:
        return Result(problems=error.problems, spent=usage.spent)
    seconds = time.perf_counter() - usage.building_seconds - start
    facts = [entry for facts in store.own.values() for entry in facts.items()]
    return Result(facts, seconds, usage.spent)


def main() -> None:
    gc.set_threshold(200_000)
    # The library prints to standard output at times, which must not get into the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    knowledge = Rulebase(msgpack.decode(receive(sys.stdin.buffer), type=Compiled))
    catalogue = _catalogue(knowledge)
    while message := receive(sys.stdin.buffer):
        send(replies, msgpack.encode(_run(knowledge, catalogue, msgpack.decode(message, type=Job))))


if __name__ == "__main__":
    main()
