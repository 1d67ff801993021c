"""Whether two passages are two jobs. The less the author sets them apart, the more must differ."""

import re

from expert.core.words import plain
from expert.reading.positions.jobs import ENOUGH, OPENING_WORDS, Job, Judge
from expert.reading.positions.outline import Marking
from expert.reading.quantities.units import fitting_unit
from expert.reading.request import Entry

_SHORTEST_NOUN = 3


def _agree(first: list[Entry], second: list[Entry]) -> bool:
    """ "The pump" speaks again of the centrifugal pump."""
    earlier, later = first[0][0], second[0][0]
    return first == second or (isinstance(earlier, str) and earlier.endswith(f" {later}"))


class PairJudge(Judge):
    def restated(self, first: Job, second: Job) -> tuple[set[str], set[str]]:
        """The subjects that both give, and those of them in which they differ."""
        if not (first.topic and second.topic):
            return set(), set()
        theirs = self.under(second.passage, first.topic).subjects
        both = first.subjects.keys() & theirs.keys()
        return both, {name for name in both if not _agree(first.subjects[name], theirs[name])}

    def are_two(self, first: Job, second: Job, marking: Marking) -> bool:
        if self._are_two_faults(first, second, marking):
            return True
        if marking is Marking.NUMBERED_POSITIONS:
            whole = bool(first.subjects and second.subjects)
        else:
            whole = first.is_whole and second.is_whole
        announced = self.announces(second.text)
        if not whole:
            return announced and self._is_another_matter(first, second, marking)
        if marking is Marking.SENTENCES and not announced and self._goes_on(first, second):
            return False
        akin = self._are_akin(first.topic, second.topic)
        return (self._two_alike if akin else self._two_unlike)(first, second, marking, announced)

    def _are_two_faults(self, first: Job, second: Job, marking: Marking) -> bool:
        """Symptoms are one machine's, unless of a belt and a coupling, or listed by place."""
        if not (self.tells_a_fault(first) and self.tells_a_fault(second)):
            return False
        ours, theirs = (self.named_products(job.text, job.topic) for job in (first, second))
        names = {job.passage.name for job in (first, second)}
        places = {name for name in names if self._names_a_place(name, first.topic)}
        return bool(ours and theirs and not ours & theirs) or (
            marking.is_list and len(places) == ENOUGH
        )

    def _is_another_matter(self, first: Job, second: Job, marking: Marking) -> bool:
        """A fault beside another kind of job, in its own paragraph or of another product."""
        ours, theirs = (self.products(job.text, job.topic) for job in (first, second))
        # It may be one for which we know no symptom: "the coupling gets hot".
        if (
            first.subjects
            and second.topic
            and not self.signs(second.topic).product
            and not ours & theirs
        ):
            return True
        faults = [self.tells_a_fault(job) for job in (first, second)]
        whole = sum(faults) == 1 and (first, second)[faults[0]].is_whole
        return whole and (marking is not Marking.SENTENCES or not ours & theirs)

    def _names_a_place(self, label: str, topic: str) -> bool:
        """As "Infeed" or "Mixer" does, and "Symptom" or "Sprockets" does not."""
        words = self.reading(label, topic).board.mentions()
        others = (word.has("cue") or word.has("topic") or word.means("part") for word in words)
        return label[:2].isalpha() and len(label) > 1 and not any(others)

    def _two_unlike(self, first: Job, second: Job, marking: Marking, announced: bool) -> bool:
        if marking.is_list:
            return True
        apart = self.products(first.text, first.topic) != self.products(second.text, second.topic)
        # A sentence on the goods or the room of a coupling's job is no belt job.
        said = all(
            job.says_topic or (len(job.subjects) > ENOUGH and not self.signs(job.topic).apart)
            for job in (first, second)
        )
        # Nor is a question on a chemical part of it.
        said = said or (second.asks and self.signs(first.topic).apart)
        set_off = marking is Marking.PARAGRAPHS
        asked = set_off and first.asks and second.asks and not self._refers_back(second.text)
        asked = asked or (set_off and second.asks and self._names_another(first, second))
        return (apart and said) or (announced and (set_off or second.says_topic)) or asked

    def _names_another(self, first: Job, second: Job) -> bool:
        """As the fault of "the existing compressor" does, after a coupling for a pump."""
        theirs = self.reading(second.text, first.topic).board.request.inputs
        names = (theirs.keys() & first.subjects.keys()).intersection(self.signs(first.topic).naming)
        return any(not _agree(first.subjects[name], theirs[name]) for name in names)

    def _two_alike(self, first: Job, second: Job, marking: Marking, announced: bool) -> bool:
        both, differ = self.restated(first, second)
        if marking is Marking.NUMBERED_POSITIONS:
            return bool(both) or first.topic != second.topic
        # A choice of belt, and then a calculation for "a conveyor", which is no word for the same.
        both_ask = first.topic != second.topic and first.asks and second.asks
        if (
            both_ask
            and marking is not Marking.SENTENCES
            and (announced or self._introduces(second))
        ):
            return True
        naming = self.signs(first.topic).naming
        named = bool(differ.intersection(naming))
        several = bool(differ) and len(both) >= ENOUGH
        asked = first.says_topic and second.says_topic and bool(differ)
        if marking.is_list:
            # One item names its goods and the other its process, each with its own temperature.
            each_named = all(job.subjects.keys() & naming for job in (first, second))
            return several or named or asked or (each_named and bool(differ))
        if not announced and self._tells_more(first, both, differ):
            return False
        if marking is Marking.SENTENCES and self._is_no_job(second.text):
            return False
        said = marking is Marking.PARAGRAPHS or (first.says_topic and second.says_topic)
        if said and self._are_opposed(second, first):
            return True
        return (several and (named or announced)) or (announced and asked and named)

    def _introduces(self, job: Job) -> bool:
        """Whether the first product that it names has an indefinite article."""
        words = plain(job.text).split()
        at = next((at for at, word in enumerate(words) if self.is_product(word)), 0)
        return not self.words["indefinite"].isdisjoint(words[max(at - 2, 0) : at])

    def _are_opposed(self, job: Job, other: Job) -> bool:
        """No belt runs both wet and dry, and at two temperatures."""
        specs, differ = self._knowledge.topics[job.topic].inputs, self.restated(job, other)[1]
        return {specs[name].kind for name in differ if specs[name].required} >= {"flag", "number"}

    def _is_no_job(self, text: str) -> bool:
        """A further stretch of the conveyor, or a machine beside it for which nothing is asked."""
        beside = self.opens_with(text, "beside") and not self.opens_with(text, "needing")
        return beside or self._adds_a_length(text)

    def _goes_on(self, first: Job, second: Job) -> bool:
        """Whether it opens with a pronoun, or with "the pouches" or "the belt" of the first."""
        words, earlier = plain(second.passage.sentences[0]).split(), plain(first.text).split()
        articles = self._knowledge.compiled.grammar["definite"]
        for at, (article, noun, after) in enumerate(zip(words, words[1:], words[2:], strict=False)):
            known = len(noun) > _SHORTEST_NOUN and any(word.endswith(noun) for word in earlier)
            definite = article in articles and after not in self.words["which_one"]
            if known and definite and (not at or self.is_product(noun)) and after[1:].isalpha():
                return True
        return self._refers_back(second.text)

    def _refers_back(self, text: str) -> bool:
        return "".join(plain(text[:40]).split()[:1]) in self.words["back"]

    def _tells_more(self, first: Job, both: set[str], differ: set[str]) -> bool:
        """The same goods again, with one more name of which a job may well have several."""
        specs = self._knowledge.topics[first.topic].inputs
        again = (both - differ).intersection(self.signs(first.topic).naming)
        figures = any(specs[name].kind == "number" for name in both)
        return bool(again) and not figures and all(specs[name].reading.first for name in differ)

    def _are_akin(self, one: str, other: str) -> bool:
        """A conveyor's belt is the conveyor's job, and its coupling is not."""
        topics = self._knowledge.topics
        related = one in topics[other].family or other in topics[one].family
        sold = all(self.signs(n).product and not self.signs(n).apart for n in (one, other))
        return one == other or (related and sold)

    def _adds_a_length(self, text: str) -> bool:
        """As "then another 2 m" does, which goes on with the same conveyor."""
        found = re.search(r"(\w+) \d[\d.,]* ?(\w+)", " ".join(text.lower().split()[:OPENING_WORDS]))
        if not (found and found[1] in self.words["further"]):
            return False
        compiled = self._knowledge.compiled
        return bool(fitting_unit(compiled, compiled.unit_words.get(found[2], ()), "m"))
