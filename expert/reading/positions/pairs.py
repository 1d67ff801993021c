"""Whether two passages are two jobs: each sign for or against has points, and the sum decides."""

import re
from collections.abc import Iterable, Sequence
from math import isclose

from expert.core.values import is_number
from expert.loading.knowledge import Knowledge
from expert.reading.positions.jobs import ENOUGH, Job, Judge
from expert.reading.positions.traits import Traits, holding
from expert.reading.request import Entry

_WORDS_FIRST = re.compile(r"(?:[^\W\d]+[ ,-]+){2}[^\W\d]")
# A figure in other units is off by its rounding.
_RESTATED = 0.005
# A passage is compared with so many before it, which keeps the time linear.
_MOST_BACK = 6


def _agree(first: list[Entry], second: list[Entry]) -> bool:
    """ "The pump" speaks again of the centrifugal pump."""
    earlier, later = first[0][0], second[0][0]
    if is_number(earlier) and is_number(later):
        return isclose(earlier, later, rel_tol=_RESTATED)
    return first == second or (isinstance(earlier, str) and earlier.endswith(f" {later}"))


class PairJudge(Judge):
    def __init__(self, knowledge: Knowledge) -> None:
        super().__init__(knowledge)
        self._points = {row[1]: row[2] for row in knowledge.catalogue.facts("_two_job_signs")}
        self._known: dict[tuple[str, ...], Traits] = {}

    def is_further(self, earlier: Sequence[Job], job: Job, setting: Sequence[str]) -> bool:
        """Whether it is another job than one of those before it."""
        return any(self.are_two(one, job, setting) for one in earlier[-_MOST_BACK:])

    def are_two(self, first: Job, second: Job, setting: Iterable[str]) -> bool:
        """`setting` holds the signs that the text gives for all its passages."""
        if not (first.topic and second.topic):
            return False
        return bool(
            sum(map(self._points.__getitem__, [*setting, *self.evidence(first, second)])) > 0
        )

    def evidence(self, first: Job, second: Job) -> list[str]:
        one, other = self._traits(first), self._traits(second)
        # One that is given by another need say little itself.
        if other.is_likened and first.topic == second.topic:
            signs, apart = ["likened"], []
        else:
            theirs = other.names
            apart = [s for s, ours in one.names.items() if _are_others(ours, theirs[s])]
            mutual = [sign for sign in one.mutual if sign in other.mutual]
            signs = [*one.own, *other.own, *mutual, *apart, *self._of_their_facts(first, second)]
        signs += [self._kind_of_pair(first, second), *other.as_second]
        # "The belt" is another one on another line.
        placed = "other number" in apart or (
            "other scene" in apart and first.is_fault and second.is_fault
        )
        placed = placed or "other product" in apart
        signs = [sign for sign in signs if not (placed and sign == "a known product")]
        known = () if placed else tuple(other.known_things)
        faults = first.is_fault + second.is_fault
        elsewhere = apart or {"names another", "announced"}.intersection(signs)
        cleans = other.says("cleaning") and not one.says("cleaning")
        by_itself = self.signs(second.topic).product or len(second.subjects) > ENOUGH
        return signs + holding(
            {
                "faults in two places": faults > 1 and elsewhere,
                "the other of two": other.brings_a_second
                or (self.begins(second.text, "the_other") and one.counts_two),
                "a successor": faults == 1 and not placed and other.holds("successor"),
                "goes on": any(word.endswith(known) for word in one.words),
                "of cleaning": cleans and by_itself,
                "a whole look-up": first.topic != second.topic
                and (one.is_a_whole_look_up or other.is_a_whole_look_up),
                "its particulars": faults == 1 and (one, other)[first.is_fault].is_a_line_of_a_form,
                "a topic that it does not name": first.topic != second.topic
                and not (second.says_topic or second.is_fault or self.names_its_subject(second)),
                "a look-up of its chemical": self._lacks_its_subject(first, second),
                "its cleaner": cleans and not by_itself,
                "the first is settled": not one.wants
                and (one.says("fine") or one.holds("settled")),
            }
        )

    def is_named(self, job: Job) -> bool:
        """Whether an item opens by saying which of several it is, and not with a fact."""
        traits = self._traits(job)
        numbered = len(job.passage.name) == 1 and _WORDS_FIRST.match(job.text)
        return bool(numbered) or self.begins(job.text, "one_of") or traits.opens_with_a_place

    def restated(self, first: Job, second: Job, topic: str) -> tuple[set[str], set[str]]:
        """The topic's subjects that both give, and those of them in which they differ."""
        ours, theirs = (
            (job if job.topic == topic else self.under(job.passage, topic)).subjects
            for job in (first, second)
        )
        both = ours.keys() & theirs.keys()
        return both, {name for name in both if not _agree(ours[name], theirs[name])}

    def _lacks_its_subject(self, first: Job, second: Job) -> bool:
        """ "Does PP stand that?" asks about the first one's, and "Additive: lye" only names it."""
        if self.signs(second.topic).product or second.is_fault or first.topic == second.topic:
            return False
        asks = second.asks or second.text.endswith("?") or len(second.subjects) > ENOUGH
        return not (asks and self.names_its_subject(second))

    def _traits(self, job: Job) -> Traits:
        key = (job.topic, job.passage.name, *job.passage.sentences)
        return self._known.get(key) or self._known.setdefault(key, Traits(self, job))

    def _kind_of_pair(self, first: Job, second: Job) -> str:
        if first.is_fault and second.is_fault:
            return "two faults"
        if first.is_fault or second.is_fault:
            topics = self.knowledge.topics
            other = topics[(first, second)[first.is_fault].topic]
            calculates = any(other.widens(topic) for topic in topics.values() if topic is not other)
            chooses = self.signs(other.name).product and not calculates
            return "a fault and a choice" if chooses else "a fault and another question"
        if first.topic == second.topic:
            return "one topic"
        ours, theirs = self.signs(first.topic), self.signs(second.topic)
        if not (ours.product and theirs.product):
            return "a look-up and a job"
        return "two topics" if ours.apart or theirs.apart else "akin topics"

    def _of_their_facts(self, first: Job, second: Job) -> list[str]:
        """A fault or a chemical is compared as the job that it might belong to."""
        topic = first.topic
        if first.topic != second.topic or first.is_fault:
            sold = (job.topic for job in (first, second) if self.signs(job.topic).product)
            topic = next(sold, self.topic_selling(self.products(first.text, first.topic)))
        both, differ = self.restated(first, second, topic)
        specs, alike = self.knowledge.topics[topic].inputs, first.topic == second.topic == topic
        names = {name for name in both if specs[name].kind == "choice"}
        figures = [name for name in differ if specs[name].kind == "number"]
        return ["other figure"] * len(figures[:2]) + holding(
            {
                "other name": names & differ and alike,
                "names another": names & differ and not alike,
                "same name": names - differ,
                "opposite": any(specs[n].kind == "flag" and specs[n].required for n in differ),
                "nothing differs": alike and not differ,
                "alike in form": len(both) > 1,
            }
        )


def _are_others(ours: set[str] | set[bool], theirs: set[str] | set[bool]) -> bool:
    return bool(ours and theirs and ours.isdisjoint(theirs))
