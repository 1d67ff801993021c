"""Whether a passage is a job, and what it is about."""

from functools import cache
from itertools import starmap
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.positions.outline import ORDINALS, Passage, joined, position_words
from expert.reading.prose.enquiry import Enquiry, Reading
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

    @property
    def text(self) -> str:
        return joined(self.passage.sentences)

    @property
    def is_whole(self) -> bool:
        return bool(self.subjects) and len(self.subjects) + self.says_topic >= ENOUGH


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
        return bool(subjects) and subjects + asked >= ENOUGH

    def _at_a_glance(self, text: str, topic: str) -> tuple[int, bool]:
        """How many subjects it gives at most, and whether it may ask for the topic."""
        glance, signs = self._enquiry(text).glance, self.signs(topic)
        specs = map(self._knowledge.topics[topic].inputs.get, signs.subjects)
        roles = (("topic", topic), *(("grammar", role) for role in signs.asked_by))
        return sum(map(glance.may_state, filter(None, specs))), any(starmap(glance.may_say, roles))

    def lone_job(self, passage: Passage) -> Job | None:
        """A passage that gives only what its own topic is about, as a symptom is."""
        job = self.job(passage, "")
        return replace(job, says_topic=True) if self.tells_a_fault(job) else None

    def under(self, passage: Passage, topic: str) -> Job:
        if not (topic and any(self._at_a_glance(joined(passage.sentences), topic))):
            return Job(passage, topic)
        reading = self.reading(joined(passage.sentences), topic)
        request, subjects = reading.board.request, {}
        asks = any(reading.says("grammar", role) for role in self.signs(topic).asked_by)
        checks = asks and not reading.says("grammar", "seeking")
        for name in self.signs(topic).subjects:
            # What was there before opens no job, unless it is to be checked. Nor does a suggestion.
            claims = [
                c for c in reading.board.claims.get(name, ()) if c.mention.age != "old" or checks
            ]
            if claims and name not in request.taken:
                subjects[name] = request.inputs.get(name) or [claim.entry for claim in claims]
        says = asks or reading.says("topic", topic) or self._names_its_part(reading)
        return Job(passage, topic, subjects, says, asks)

    def _names_its_part(self, reading: Reading) -> bool:
        """As "belt material" and "Bandwerkstoff" do, which hide the topic's own word."""
        topic = reading.board.topic
        words = reading.board.mentions()
        sought = [spec.relation for spec in topic.inputs.values() if spec.reading.sought]
        return any(
            ("topic", topic.name, "") in self._knowledge.lexicon.get(word.key[:size], ())
            for word in words
            if any(word.has("cue", name) for name in sought)
            for size in range(len(word.key))
        )

    def tells_a_fault(self, job: Job) -> bool:
        specs = [self._knowledge.topics[job.topic].inputs[name] for name in job.subjects]
        return any(spec.argument and spec.many for spec in specs)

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
        return self.opens_with(text, "further", *ORDINALS[1:])

    def opens_with(self, text: str, *kinds: str) -> bool:
        return self.holds(" ".join(plain(text[:200]).split()[:OPENING_WORDS]), *kinds)

    def holds(self, plain_text: str, *kinds: str) -> bool:
        padded = f" {plain_text} "
        return any(f" {word} " in padded for kind in kinds for word in self.words[kind])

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
