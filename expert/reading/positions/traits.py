"""What one passage shows of being a job, or of going on with another. See `two_job_signs`."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import dropwhile, pairwise, takewhile

from expert.core.words import plain
from expert.reading.positions.jobs import ENOUGH, Job, Judge
from expert.reading.positions.likeness import refers_to_another
from expert.reading.positions.passages import ORDINALS
from expert.reading.positions.rivals import jobs_counted
from expert.reading.prose.rivals import adds_on
from expert.reading.prose.topic import is_complete

_SHORTEST_NOUN = 3
_LONGEST_NAME = 5
_FACETS = ("part", "running", "cleaning", "old", "trouble")
_NAME = re.compile(r"(?:[^\W\d]+[ -]){1,4}[^\W\d]+(?=[:,]| [-–(])")
_ONE_LINE = re.compile(r"\n.*[^.?:\n]")


def holding(signs: dict[str, object]) -> list[str]:
    return [sign for sign, holds in signs.items() if holds]


class Traits:
    def __init__(self, judge: Judge, job: Job) -> None:
        self._judge, self._job, self._plain = judge, job, plain(job.text)
        self._reading, self._kinds = judge.reading(job.text, job.topic), judge.words
        self._grammar, self.words = judge.knowledge.compiled.grammar, self._plain.split()
        label = job.passage.name
        self._heading = judge.reading(label, job.topic).board.mentions() if label[1:] else []
        self.wants = "?" in job.text or self.holds("needing")
        self.is_likened = bool(job.passage.fixed) or refers_to_another(job.text, judge.words)

    def holds(self, kind: str) -> bool:
        return self._judge.holds(self._plain, kind)

    def says(self, role: str) -> bool:
        return self._reading.says("grammar", role)

    @cached_property
    def own(self) -> list[str]:
        """The signs that count for each of two passages."""
        job, headed_old = self._job, any(word.means("old") for word in self._heading)
        replaces = "?" in job.text and self.says("replacing")
        return holding(
            {
                "a fragment": not job.is_whole,
                "no subject": not job.subjects,
                "many subjects": len(job.subjects) > ENOUGH,
                "a question": job.asks,
                "an earlier state": ((job.is_old and not replaces) or headed_old) and not job.asks,
                "settled": job.is_old and not (self.wants or job.asks),
                "no complaint": job.is_fault and not (job.asks or self.says("trouble")),
                "only cleaning": job.is_cleaning,
            }
        )

    @cached_property
    def mutual(self) -> list[str]:
        """Those that count if both passages show them."""
        job = self._job
        return holding(
            {
                "both name their topic": job.says_topic or job.is_fault,
                "both complete": is_complete(self._reading) and not job.is_fault,
                "both have a question mark": "?" in job.text,
                "a line each": _ONE_LINE.fullmatch("".join(job.passage.sentences)),
            }
        )

    @cached_property
    def names(self) -> dict[str, set[str] | set[bool]]:
        """Those that count if both passages have such names, and share none."""
        judge, job = self._judge, self._job
        told = (job.says_topic or self.is_a_whole_look_up) and not job.is_fault
        products = judge.products if told else judge.named_products
        places = "|".join(self._kinds["place"])
        numbered = set(re.findall(rf"\b(?:{places}) (?:\d\d?|[b-h])\b", self._plain))
        return {
            "other product": products(job.text, job.topic),
            "other number": numbered,
            "other heading": self._place_in_heading(),
            "other scene": numbered | set(self._scene()),
        }

    @cached_property
    def as_second(self) -> list[str]:
        """Those that count for the later passage."""
        judge, text = self._judge, self._job.text
        adds, ordinal = (
            judge.opens_with(text, "afterthought"),
            judge.opens_with(text, *ORDINALS[1:]),
        )
        another = judge.opens_with(text, "another") and not adds
        opening, back = plain(self._job.passage.sentences[0]), judge.begins(text, "back")
        named = (noun for word, noun in pairwise(self.words) if word in self._kinds["same"])
        return self._article_of_its_product() + holding(
            {
                "announced": another,
                "an ordinal": ordinal and not another,
                "added": (adds or judge.opens_with(text, "also")) and not (another or ordinal),
                "the same one": any(map(judge.is_product, named)),
                "opens with a pronoun": back,
                "speaks of it": judge.holds(opening, "of_it") and not back,
                "beside it": judge.opens_with(text, "beside")
                and not judge.opens_with(text, "needing"),
                "a further stretch": self._adds_a_length(),
                "only this is needed": self.wants and judge.opens_with(text, "only"),
                "a consequence": judge.begins(text, "therefore"),
            }
        )

    @cached_property
    def known_things(self) -> list[str]:
        """As "the pouches" is at its start, or "the belt" in its first sentence."""
        words = plain(self._job.passage.sentences[0]).split()
        return [
            noun
            for at, (article, noun, after) in enumerate(
                zip(words, words[1:], words[2:], strict=False)
            )
            if article in self._grammar["definite"] and len(noun) > _SHORTEST_NOUN
            if after[1:].isalpha() and after not in self._kinds["which_one"]
            if not at or self._judge.is_product(noun)
        ]

    @cached_property
    def is_a_whole_look_up(self) -> bool:
        """It asks of a chemical and a material, and so needs no other passage."""
        signs, job = self._judge.signs(self._job.topic), self._job
        given = job.subjects.keys() >= set(signs.subjects[:ENOUGH])
        return given and self.wants and not (signs.product or job.is_fault)

    @cached_property
    def is_a_line_of_a_form(self) -> bool:
        """As "Belt: acetal, runs wet" is, which asks for nothing and would not do as a job."""
        labelled = bool(self._heading) and self._job.text.startswith(f"{self._job.passage.name}:")
        return labelled and not (self.wants or self._job.asks or is_complete(self._reading))

    @cached_property
    def brings_a_second(self) -> bool:
        """As "there is a second belt" does."""
        later = self._kinds["second"] | self._kinds["third"]
        return self._job.is_whole and any(
            article in self._kinds["indefinite"]
            and word in later
            and (noun in self._kinds["one_of"] or self._judge.is_product(noun))
            for article, word, noun in zip(self.words, self.words[1:], self.words[2:], strict=False)
        )

    @cached_property
    def counts_two(self) -> bool:
        counted = jobs_counted(self._judge, self._reading.board, vaguely=False)
        return counted == ENOUGH or self.holds("one_hand")

    @cached_property
    def opens_with_a_place(self) -> bool:
        """As "Trim belt - …" or "the packing feed, which …" does, and "Power: …" does not."""
        label = _NAME.match(self._job.text)
        words = self._judge.reading(label[0], self._job.topic).board.mentions() if label else []
        named = [word for word in words if not word.is_glue]
        cues = (w for w in named if w.has("cue") and not (w.has("topic") or w.has("word")))
        facets = (*cues, *(word for word in named if word.means(*_FACETS)))
        return bool(words) and not facets

    def _place_in_heading(self) -> set[str]:
        """As "Infeed:" is, and "Symptom:" or "Sprockets:" is not."""
        label, words = re.sub(r" (?:\d+|[A-H])$", "", self._job.passage.name), self._heading
        # "Belt:" names no place, and "Outfeed belt:" does.
        words = [w for w in words if not (w.has("topic") and words[1:] and w is words[-1])]
        facets = (w.has("cue") or w.has("topic") or w.means(*_FACETS) for w in words)
        return {label} if label[:1].isalpha() and words and not any(facets) else set()

    def _scene(self) -> Iterator[str]:
        """The names of where it is: "on the case packer", "over in despatch"."""
        for at in (at for at, word in enumerate(self.words) if word in self._kinds["where"]):
            rest = self.words[at + 1 : at + _LONGEST_NAME]
            yield from takewhile(
                self._may_name_a_place, dropwhile(self._grammar["article"].__contains__, rest)
            )

    def _may_name_a_place(self, word: str) -> bool:
        meanings = self._judge.knowledge.lexicon.get(word, ())
        named = (role == "word" or name in ("equipment", "premises") for role, name, _ in meanings)
        return word.isalpha() and not self._judge.is_product(word) and (any(named) or not meanings)

    def _article_of_its_product(self) -> list[str]:
        """ "A conveyor" is a new one, and "the conveyor", with nothing to say which, is known."""
        words = self.words
        at = next((at for at, word in enumerate(words) if self._judge.is_product(word)), 0)
        for_one = words[1:] and words[0] in self._kinds["one"] and words[1] in self._kinds["for"]
        if for_one or not self._kinds["indefinite"].isdisjoint(words[max(at - 2, 0) : at]):
            return ["introduced"]
        definite = at and words[at - 1] in self._grammar["definite"]
        told_apart = self._kinds["which_one"].intersection(words[at + 1 : at + 2])
        return ["a known product"] if definite and not told_apart else []

    def _adds_a_length(self) -> bool:
        """As "then another 2 m" does, which goes on with the same conveyor."""
        board = self._reading.board
        figure = next((word for word in board.mentions() if word.is_figure), None)
        if not (figure and board.measures(figure, "length") and adds_on(board, figure)):
            return False
        lead = board.clause_of(figure).next_word(board.place_of(figure), -1)
        return not (lead and (lead.has("topic") or lead.has("word")))
