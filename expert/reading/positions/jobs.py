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
_SHORTEST_NOUN = 3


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
        return replace(job, says_topic=True) if self._tells_a_fault(job) else None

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
        words = (word for clause in reading.board.clauses for word in clause.mentions)
        sought = [spec.relation for spec in topic.inputs.values() if spec.reading.sought]
        return any(
            ("topic", topic.name, "") in self._knowledge.lexicon.get(word.key[:size], ())
            for word in words
            if any(word.has("cue", name) for name in sought)
            for size in range(len(word.key))
        )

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
        if not (self._tells_a_fault(first) and self._tells_a_fault(second)):
            return False
        ours, theirs = (self.named_products(job.text, job.topic) for job in (first, second))
        names = {job.passage.name for job in (first, second)}
        places = {name for name in names if self._names_a_place(name, first.topic)}
        return bool(ours and theirs and not ours & theirs) or (
            marking.is_list and len(places) == _ENOUGH
        )

    def _is_another_matter(self, first: Job, second: Job, marking: Marking) -> bool:
        """A fault beside another kind of job, in its own paragraph or of another product."""
        faults = [self._tells_a_fault(job) for job in (first, second)]
        other = (first, second)[faults[0]]
        if sum(faults) != 1 or not other.is_whole:
            return False
        ours, theirs = (self.products(job.text, job.topic) for job in (first, second))
        return marking is not Marking.SENTENCES or not ours & theirs

    def _tells_a_fault(self, job: Job) -> bool:
        specs = [self._knowledge.topics[job.topic].inputs[name] for name in job.subjects]
        return any(spec.argument and spec.many for spec in specs)

    def _names_a_place(self, label: str, topic: str) -> bool:
        """As "Infeed" or "Mixer" does, and "Symptom" or "Sprockets" does not."""
        words = [word for c in self.reading(label, topic).board.clauses for word in c.mentions]
        return (
            label.replace(" ", "").isalpha()
            and label[1:] != ""
            and not any(
                word.has("cue") or word.has("topic") or word.means("part") for word in words
            )
        )

    def _two_unlike(self, first: Job, second: Job, marking: Marking, announced: bool) -> bool:
        if marking.is_list:
            return True
        apart = self.products(first.text, first.topic) != self.products(second.text, second.topic)
        # A sentence on the goods or the room of a coupling's job is no belt job.
        said = all(
            job.says_topic or (len(job.subjects) > _ENOUGH and not self.signs(job.topic).apart)
            for job in (first, second)
        )
        # Nor is a question on a chemical part of it.
        said = said or (second.asks and self.signs(first.topic).apart)
        set_off = marking is Marking.PARAGRAPHS
        asked = set_off and first.asks and second.asks and not self._refers_back(second.text)
        return (apart and said) or (announced and (set_off or second.says_topic)) or asked

    def _two_alike(self, first: Job, second: Job, marking: Marking, announced: bool) -> bool:
        both, differ = self.restated(first, second)
        if marking is Marking.NUMBERED_POSITIONS:
            return bool(both) or first.topic != second.topic
        # A choice of belt, and then a calculation for "a conveyor", which is no word for the same.
        if (
            first.topic != second.topic
            and first.asks
            and second.asks
            and marking is not Marking.SENTENCES
            and self._introduces(second)
        ):
            return True
        naming = self.signs(first.topic).naming
        named = bool(differ.intersection(naming))
        several = bool(differ) and len(both) >= _ENOUGH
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
        beside = self._opens_with(text, "beside") and not self._opens_with(text, "needing")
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
