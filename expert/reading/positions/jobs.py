"""Whether a passage is a job, and whether two passages are two."""

import re
from functools import cache
from itertools import starmap
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.positions.outline import ORDINALS, Marking, Passage, joined, position_words
from expert.reading.prose.enquiry import Enquiry, Reading
from expert.reading.prose.topic import weigh_topic
from expert.reading.quantities.units import fitting_unit
from expert.reading.request import Entry

_ENOUGH = 2
_OPENING_WORDS = 9


class _Signs(NamedTuple):
    subjects: tuple[str, ...]
    naming: tuple[str, ...]
    apart: bool
    product: bool
    asked_by: tuple[str, ...] = ()


class Job(Struct):
    passage: Passage
    topic: str
    # What it gives of the inputs that tell one job from another.
    subjects: dict[str, list[Entry]] = field(default_factory=dict)
    says_topic: bool = False
    # Whether it puts its topic's own kind of question, and does not only name the topic.
    asks: bool = False

    @property
    def text(self) -> str:
        return joined(self.passage.sentences)

    @property
    def is_whole(self) -> bool:
        return bool(self.subjects) and len(self.subjects) + self.says_topic >= _ENOUGH


def _agree(first: list[Entry], second: list[Entry]) -> bool:
    """ "The pump" speaks again of the centrifugal pump."""
    earlier, later = first[0][0], second[0][0]
    return first == second or (isinstance(earlier, str) and earlier.endswith(f" {later}"))


class Judge:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self.words = knowledge, position_words(knowledge)
        rows = knowledge.catalogue.facts("_job_signs")
        self._signs = {str(row[1]): _Signs(*row[2:]) for row in rows}
        self.naming = {
            name for signs in self._signs.values() if signs.product for name in signs.naming
        }
        self._enquiry = cache(lambda text: Enquiry(knowledge, text, final=False))
        self.topic_of = cache(self._topic_of)

    def reading(self, text: str, topic: str) -> Reading:
        return self._enquiry(text).reading(topic)

    def is_idle(self, text: str, topic: str) -> bool:
        return not self._enquiry(text).glance.may_bear_on(self._knowledge.topics[topic])

    def _topic_of(self, text: str) -> str:
        found = weigh_topic(self._knowledge, self._enquiry(text))
        return found[0].board.topic.name if found else ""

    def signs(self, topic: str) -> _Signs:
        """A user's own topic is told by the inputs that it requires."""
        specs = self._knowledge.topics[topic].inputs.values()
        required = tuple(spec.name for spec in specs if spec.required)
        return self._signs.get(topic) or _Signs(required, required, True, True)

    def job(self, passage: Passage, context: str) -> Job:
        """Under its own topic, if it is a whole job of that; else under the one of its context."""
        text = joined(passage.sentences)
        others = (topic for topic in self._knowledge.topics if topic != context)
        if context and not any(self._may_be_whole(text, topic) for topic in others):
            return self.under(passage, context)
        own = self.topic_of(text)
        job = self.under(passage, own or context)
        return job if job.is_whole or not context else self.under(passage, context)

    def _may_be_whole(self, text: str, topic: str) -> bool:
        subjects, asked = self._at_a_glance(text, topic)
        return bool(subjects) and subjects + asked >= _ENOUGH

    def _at_a_glance(self, text: str, topic: str) -> tuple[int, bool]:
        """How many subjects it gives at most, and whether it may ask for the topic."""
        glance, signs = self._enquiry(text).glance, self.signs(topic)
        specs = map(self._knowledge.topics[topic].inputs.get, signs.subjects)
        roles = (("topic", topic), *(("grammar", role) for role in signs.asked_by))
        return sum(map(glance.may_state, filter(None, specs))), any(starmap(glance.may_say, roles))

    def lone_job(self, passage: Passage) -> Job | None:
        """A passage that gives only what its own topic is about, as a symptom is."""
        job = self.job(passage, "")
        specs = [self._knowledge.topics[job.topic].inputs[name] for name in job.subjects]
        alone = any(spec.argument and spec.many for spec in specs)
        return replace(job, says_topic=True) if alone else None

    def under(self, passage: Passage, topic: str) -> Job:
        if not (topic and any(self._at_a_glance(joined(passage.sentences), topic))):
            return Job(passage, topic)
        reading = self.reading(joined(passage.sentences), topic)
        request, subjects = reading.board.request, {}
        for name in self.signs(topic).subjects:
            # What was there before, or is only suggested, opens no job.
            claims = [c for c in reading.board.claims.get(name, ()) if c.mention.age != "old"]
            if claims and name not in request.taken:
                subjects[name] = request.inputs.get(name) or [claim.entry for claim in claims]
        asks = any(reading.says("grammar", role) for role in self.signs(topic).asked_by)
        return Job(passage, topic, subjects, asks or reading.says("topic", topic), asks)

    def restated(self, first: Job, second: Job) -> tuple[set[str], set[str]]:
        """The subjects that both give, and those of them in which they differ."""
        if not (first.topic and second.topic):
            return set(), set()
        theirs = self.under(second.passage, first.topic).subjects
        both = first.subjects.keys() & theirs.keys()
        return both, {name for name in both if not _agree(first.subjects[name], theirs[name])}

    def are_two(self, first: Job, second: Job, marking: Marking) -> bool:
        if marking is Marking.NUMBERED_POSITIONS:
            whole = bool(first.subjects and second.subjects)
        else:
            whole = first.is_whole and second.is_whole
        if not whole:
            return False
        listed = marking in (Marking.NUMBERED_POSITIONS, Marking.LIST)
        announced = self.announces(second.text)
        if not self._are_akin(first.topic, second.topic):
            apart = self.products(first.text, first.topic) != self.products(
                second.text, second.topic
            )
            # A sentence on the goods or the room of a coupling's job is no belt job.
            said = all(
                job.says_topic or (len(job.subjects) > _ENOUGH and not self.signs(job.topic).apart)
                for job in (first, second)
            )
            set_off = marking is Marking.PARAGRAPHS or second.says_topic
            asked = marking is Marking.PARAGRAPHS and first.asks and second.asks
            asked = asked and not self._refers_back(second.text)
            return listed or (apart and said) or (announced and set_off) or asked
        both, differ = self.restated(first, second)
        named = bool(differ.intersection(self.signs(first.topic).naming))
        if marking is Marking.NUMBERED_POSITIONS:
            return bool(both) or first.topic != second.topic
        several = bool(differ) and len(both) >= _ENOUGH
        asked = first.says_topic and second.says_topic and bool(differ)
        if listed:
            return several or named or asked
        if not announced and self._tells_more(first, both, differ):
            return False
        # A machine beside the belt is no job, unless something is asked for it too.
        beside = self._opens_with(second.text, "beside") and not self._opens_with(
            second.text, "needing"
        )
        goes_on = self._adds_a_length(second.text) or (
            self._refers_back(second.text) and not announced
        )
        if marking is Marking.SENTENCES and (beside or goes_on):
            return False
        return (several and (named or announced)) or (announced and asked and named)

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

    def products(self, text: str, topic: str) -> set[bool]:
        return self.named_products(text, topic) or {self.signs(topic).apart}

    def named_products(self, text: str, topic: str) -> set[bool]:
        """For each kind of product that the words name, whether it is one that stands apart."""
        clauses, lexicon = self.reading(text, topic).board.clauses, self._knowledge.lexicon
        keys = {key for c in clauses for m in c.mentions for key in (m.key, *m.key.split())}
        named = [
            self.signs(n) for k in keys for role, n, _ in lexicon.get(k, ()) if role == "topic"
        ]
        return {signs.apart for signs in named if signs.product}

    def is_product(self, key: str) -> bool:
        meanings = self._knowledge.lexicon.get(key, ())
        return any(role == "topic" and self.signs(name).product for role, name, _ in meanings)

    def is_unit(self, key: str) -> bool:
        return key in self._knowledge.compiled.unit_words and key != "in"

    def announces(self, text: str) -> bool:
        """As "we also need" does, or "the second one"."""
        return self._opens_with(text, "further", *ORDINALS[1:])

    def _opens_with(self, text: str, *kinds: str) -> bool:
        opening = f" {' '.join(plain(text[:200]).split()[:_OPENING_WORDS])} "
        return any(f" {word} " in opening for kind in kinds for word in self.words[kind])

    def _adds_a_length(self, text: str) -> bool:
        """As "then another 2 m" does, which goes on with the same conveyor."""
        found = re.search(
            r"(\w+) \d[\d.,]* ?(\w+)", " ".join(text.lower().split()[:_OPENING_WORDS])
        )
        if not (found and found[1] in self.words["further"]):
            return False
        compiled = self._knowledge.compiled
        return bool(fitting_unit(compiled, compiled.unit_words.get(found[2], ()), "m"))

    def is_heading(self, passage: Passage) -> bool:
        return plain(passage.name) in self.words["heading"]

    def is_of_all(self, sentence: str) -> bool:
        """ "Both stand in a shed" is, and "both shafts are 38 mm" is not."""
        words = plain(sentence).split()
        for word in self.words["all"]:
            size = len(word.split())
            for at in (at for at in range(len(words)) if words[at : at + size] == word.split()):
                after = words[at + size : at + size + 2]
                before = words[max(at - 1, 0) : at]
                counts = before and (before[0].isdecimal() or (len(before[0]) <= 2 and not after))
                if not (counts or self.words["within"].intersection(after)):
                    return True
        return False
