"""Times. Most are no input ("16 hours a day", "-10 min"), so they count only in their state."""

from functools import lru_cache

from expert.core.topics import Input, Topic
from expert.loading.knowledge import Knowledge
from expert.reading.prose.mentions import CLEANING, Clause, Mention

_TIME = "time"


def timed_inputs(knowledge: Knowledge, topic: Topic) -> list[Input]:
    units = knowledge.compiled.units
    return [spec for spec in topic.inputs.values() if spec.unit and units[spec.unit].kind == _TIME]


@lru_cache(maxsize=16)
def units_without_times(knowledge: Knowledge) -> dict[str, tuple[str, ...]]:
    units, words = knowledge.compiled.units, knowledge.compiled.unit_words.items()
    kept = {key: tuple(s for s in symbols if units[s].kind != _TIME) for key, symbols in words}
    return {key: symbols for key, symbols in kept.items() if symbols}


def make_duration(knowledge: Knowledge, clause: Clause, at: int) -> bool:
    """Join a bare number and a word of time, unless they tell how often: "every 4 hours"."""
    figure, word = clause.mentions[at], clause.beside(at, 1)
    if not (figure.is_figure and not figure.units and word and figure.numbers[0] > 0):
        return False
    compiled = knowledge.compiled
    units = tuple(
        s for s in compiled.unit_words.get(word.key, ()) if compiled.units[s].kind == _TIME
    )
    before, link, period = (clause.beside(at, step) for step in (-1, 2, 3))
    daily = link and link.means("article", "per") and period and period.means("counted")
    if not units or daily or (before and before.means("every")):
        return False
    for end in filter(None, (figure, figure.low)):
        end.units, end.used = units, False
    figure.end = word.end
    del clause.mentions[at + 1]
    return True


def take_durations(knowledge: Knowledge, topic: Topic, clauses: list[Clause]) -> None:
    """A time counts in a cleaning, or after a chemical, which it then shows to be a cleaner."""
    timed = [spec for spec in timed_inputs(knowledge, topic) if spec.reading.only_in]
    agents = {spec.choices for spec in topic.inputs.values() if spec.parts}
    named, last, inside = 0, None, knowledge.compiled.grammar["inside"]
    for clause in clauses if timed else ():
        last = last if clause.preceding else None
        for at, word in enumerate(clause.mentions):
            if any(word.has("word", vocabulary) for vocabulary in agents) and not word.denied:
                named, last = named + 1, word
            if last and named > 1 and word.means("left_on") and last.state in CLEANING:
                # Of several cleaners, only this one stays on the running belt.
                last.state, last = "running", None
                word.mean([("grammar", "filler", "")])
            timing = word.is_figure and (last or _is_timed(timed, clause, at))
            # The time may come first: "half an hour in caustic soda".
            if (
                word.is_figure
                and not timing
                and (agent := _agent_after(clause, at, agents, inside))
            ):
                last, timing = agent, True
            brief = word.means("rinsing") or (timing and make_duration(knowledge, clause, at))
            if brief and last and last.state not in (*CLEANING, "running"):
                last.state = "cleaning"


def _agent_after(
    clause: Clause, at: int, agents: set[str], inside: tuple[str, ...]
) -> Mention | None:
    unit, link, *rest = *clause.side(at, 1), None, None
    if not (unit and link and (link.key in inside or link.means("trailing"))):
        return None
    return next((w for w in rest[:3] if w and any(w.has("word", name) for name in agents)), None)


def _is_timed(timed: list[Input], clause: Clause, at: int) -> bool:
    near = [*clause.label, *clause.side(at, -1)]
    return any(
        clause.mentions[at].state in spec.reading.only_in
        or any(word.has("cue", spec.relation) for word in near)
        for spec in timed
    )
