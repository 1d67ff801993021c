"""Whether a passage is a job, and what it is about."""

from functools import cache
from itertools import starmap
from typing import NamedTuple

from msgspec import Struct, field

from expert.core.topics import Input
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.positions.passages import ORDINALS, Passage, joined, position_words
from expert.reading.prose.claims import Strength
from expert.reading.prose.enquiry import Enquiry, Reading
from expert.reading.prose.mentions import CLEANING
from expert.reading.prose.topic import weigh_topic
from expert.reading.request import Entry

ENOUGH = 2
OPENING_WORDS = 9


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
    is_fault: bool = False
    # Whether it tells mostly of what was there before; and only of the cleaning.
    is_old: bool = False
    is_cleaning: bool = False

    @property
    def text(self) -> str:
        return joined(self.passage.sentences)

    @property
    def is_whole(self) -> bool:
        enough = bool(self.subjects) and len(self.subjects) + self.says_topic >= ENOUGH
        return enough or self.is_fault


class Judge:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge, self.words = knowledge, position_words(knowledge)
        rows = knowledge.catalogue.facts("_job_signs")
        self._signs = {str(row[1]): _Signs(*row[2:]) for row in rows}
        self.naming = {
            name for signs in self._signs.values() if signs.product for name in signs.naming
        }
        specs = (spec for topic in knowledge.topics.values() for spec in topic.inputs.values())
        self._goods = {spec.choices for spec in specs if spec.reading.wrapped_in}
        self._enquiry = cache(lambda text: Enquiry(knowledge, text, final=False))
        self.topic_of = cache(self._topic_of)

    def reading(self, text: str, topic: str) -> Reading:
        return self._enquiry(text).reading(topic)

    def is_idle(self, text: str, topic: str) -> bool:
        return not self._enquiry(text).glance.may_bear_on(self.knowledge.topics[topic])

    def _topic_of(self, text: str) -> str:
        found = weigh_topic(self.knowledge, self._enquiry(text))
        return found[0].board.topic.name if found else ""

    def signs(self, topic: str) -> _Signs:
        """A user's own topic is told by the inputs that it requires."""
        specs = self.knowledge.topics[topic].inputs.values()
        required = tuple(spec.name for spec in specs if spec.required)
        return self._signs.get(topic) or _Signs(required, required, True, True)

    def job(self, passage: Passage, context: str) -> Job:
        """Under its own topic, if it is a whole job of that; else under the one of its context."""
        text = joined(passage.sentences)
        others = (topic for topic in self.knowledge.topics if topic != context)
        likely = (topic for topic in others if self._may_be_whole(text, topic))
        if context and not any(self.under(passage, topic).is_whole for topic in likely):
            return self.under(passage, context)
        own = self.topic_of(text)
        job = self.under(passage, own or context)
        if job.is_whole:
            return job
        faults = (self.under(passage, topic) for topic in self._signs if self._symptoms(topic))
        fault = next((other for other in faults if other.is_fault and other.asks), None)
        return fault or (self.under(passage, context) if context else job)

    def _may_be_whole(self, text: str, topic: str) -> bool:
        subjects, asked = self._at_a_glance(text, topic)
        fault = self._symptoms(topic)
        may_tell_one = fault is not None and (asked or self._enquiry(text).glance.may_state(fault))
        return may_tell_one or (bool(subjects) and subjects + asked >= ENOUGH)

    def _symptoms(self, topic: str) -> Input | None:
        specs = map(self.knowledge.topics[topic].inputs.get, self.signs(topic).subjects)
        return next((spec for spec in specs if spec and spec.argument and spec.many), None)

    def _at_a_glance(self, text: str, topic: str) -> tuple[int, bool]:
        """How many subjects it gives at most, and whether it may ask for the topic."""
        glance, signs = self._enquiry(text).glance, self.signs(topic)
        specs = map(self.knowledge.topics[topic].inputs.get, signs.subjects)
        roles = (("topic", topic), *(("grammar", role) for role in signs.asked_by))
        return sum(map(glance.may_state, filter(None, specs))), any(starmap(glance.may_say, roles))

    def under(self, passage: Passage, topic: str) -> Job:
        text = joined(passage.sentences)
        if not (topic and any(self._at_a_glance(text, topic))):
            return Job(passage, topic)
        reading, signs, fault = self.reading(text, topic), self.signs(topic), self._symptoms(topic)
        request, job = reading.board.request, Job(passage, topic)
        job.asks = any(reading.says("grammar", role) for role in signs.asked_by)
        job.says_topic = job.asks or reading.says("topic", topic) or self._names_its_part(reading)
        said = []
        # What words only suggest opens no job.
        for name in (name for name in signs.subjects if name not in request.taken):
            claims = reading.board.claims.get(name, [])
            if any(claim.strength > Strength.SUGGESTED for claim in claims) or (claims and fault):
                job.subjects[name] = request.inputs.get(name) or [claim.entry for claim in claims]
                said += [claim.mention for claim in claims]
        # It may be a fault for which we know no symptom: "The coupling gets hot. Why?"
        if (
            fault
            and job.asks
            and (reading.says("grammar", "part") or self.named_products(text, topic))
        ):
            job.subjects.setdefault(fault.name, [(text,)])
        job.is_fault = bool(fault and fault.name in job.subjects)
        if said and signs.product:
            job.is_old = 2 * sum(word.age == "old" for word in said) > len(said)
            specs = reading.board.topic.inputs
            needed = [word for word in said if word.input in specs and specs[word.input].required]
            job.is_cleaning = all(word.state in CLEANING for word in needed or said)
            job.is_cleaning &= not self.names_its_subject(job)
        return job

    def is_plain(self, job: Job) -> bool:
        """Whether it gives what its topic is mainly about, so that no other need be tried."""
        return job.is_whole or self.names_its_subject(job)

    def names_its_subject(self, job: Job) -> bool:
        return not job.subjects.keys().isdisjoint(self.signs(job.topic).naming)

    def topic_selling(self, products: set[bool]) -> str:
        """The first topic that advises on one of these kinds of product."""
        return next(name for name, s in self._signs.items() if s.product and s.apart in products)

    def _names_its_part(self, reading: Reading) -> bool:
        """As "belt material" and "Bandwerkstoff" do, which hide the topic's own word."""
        topic = reading.board.topic
        words = reading.board.mentions()
        sought = [spec.relation for spec in topic.inputs.values() if spec.reading.sought]
        return any(
            ("topic", topic.name, "") in self.knowledge.lexicon.get(word.key[:size], ())
            for word in words
            if any(word.has("cue", name) for name in sought)
            for size in range(len(word.key))
        )

    def products(self, text: str, topic: str) -> set[bool]:
        return self.named_products(text, topic) or {self.signs(topic).apart}

    def products_of(self, job: Job) -> set[bool]:
        """The coupling of a screw conveyor is no conveyor."""
        signs = self.signs(job.topic)
        return {signs.apart} if signs.product else self.products(job.text, job.topic)

    def named_products(self, text: str, topic: str) -> set[bool]:
        """For each kind of product that the words name, whether it is one that stands apart."""
        clauses, lexicon = self.reading(text, topic).board.clauses, self.knowledge.lexicon
        keys = {key for c in clauses for m in c.mentions for key in (m.key, *m.key.split())}
        named = [
            self.signs(n) for k in keys for role, n, _ in lexicon.get(k, ()) if role == "topic"
        ]
        return {signs.apart for signs in named if signs.product}

    def is_product(self, key: str) -> bool:
        meanings = self.knowledge.lexicon.get(key, ())
        return any(role == "topic" and self.signs(name).product for role, name, _ in meanings)

    def _is_goods(self, key: str) -> bool:
        """As in "whole chickens", or "each bag"."""
        meanings = self.knowledge.lexicon.get(key, ())
        return any(role == "word" and name in self._goods for role, name, _ in meanings)

    def is_unit(self, key: str) -> bool:
        return key in self.knowledge.compiled.unit_words and key != "in"

    def announces(self, text: str) -> bool:
        """As "we also need" does, or "the second one"."""
        return self.opens_with(text, "another", "also", *ORDINALS[1:])

    def opens_with(self, text: str, *kinds: str) -> bool:
        return self.holds(" ".join(plain(text[:200]).split()[:OPENING_WORDS]), *kinds)

    def begins(self, text: str, kind: str) -> bool:
        return f"{plain(text[:60])} ".startswith(tuple(f"{word} " for word in self.words[kind]))

    def holds(self, plain_text: str, *kinds: str) -> bool:
        padded = f" {plain_text} "
        return any(f" {word} " in padded for kind in kinds for word in self.words[kind])

    def is_heading(self, passage: Passage) -> bool:
        return plain(passage.name) in self.words["heading"]

    def is_of_all(self, sentence: str) -> bool:
        """ "Both stand in a shed" is, and "both shafts are 38 mm" is not."""
        words, typed = plain(sentence).split(), sentence.lower().split()
        # So is "the couplings stand in a shed".
        definite = self.knowledge.compiled.grammar["definite"]
        if typed[1:] and typed[0] in definite and typed[1] in self.words.written["plural"]:
            return True
        for word in self.words["all"]:
            size = len(word.split())
            for at in (at for at in range(len(words)) if words[at : at + size] == word.split()):
                after = words[at + size : at + size + 2]
                before = words[max(at - 1, 0) : at]
                counts = before and (before[0].isdecimal() or (len(before[0]) <= 2 and not after))
                counts = counts and word in self.words["apiece"]
                goods = after and self._is_goods(after[0]) and self.holds(word, "apiece", "whole")
                if not (counts or goods or self.words["within"].intersection(after)):
                    return True
        return False
