"""Which jobs a sentence speaks of: "items 1 and 3", "all but no. 2", or "the fish belt"."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from expert.core.words import plain
from expert.reading.positions.jobs import Job, Judge
from expert.reading.positions.passages import ORDINALS
from expert.reading.quantities.numerals import value_of

_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?|[&#,–%°\"-]")
_MOST_WORDS_BETWEEN = 3
_OPENING = 2


class Addressed(NamedTuple):
    jobs: set[int]
    # Without the words that only say whom it is for, which would be read as figures or goods.
    sentence: str


class _Word(NamedTuple):
    key: str
    start: int
    end: int


class _Call(NamedTuple):
    """Jobs, and the run of words that names them."""

    jobs: set[int]
    first: int
    last: int


def addressed(judge: Judge, sentence: str, jobs: Sequence[Job]) -> Addressed:
    everyone = set(range(len(jobs)))
    words = _words(sentence)
    by_number = _by_mark(judge, sentence, words, jobs)
    calls = by_number or _by_name(judge, words, jobs) or _by_subject(judge, sentence, words, jobs)
    if not calls:
        return Addressed(everyone, sentence)
    named = set[int]().union(*(call.jobs for call in calls))
    if (opening := _exception_before(judge, words, calls[0].first)) is not None:
        return Addressed(everyone - named, _without(sentence, words, [(opening, calls[-1].last)]))
    if judge.is_of_all(sentence) and (not by_number or len(named) == 1):
        return Addressed(everyone, sentence)
    return Addressed(named, _without(sentence, words, [(c.first, c.last) for c in by_number]))


def called_first(judge: Judge, sentence: str, jobs: Sequence[Job]) -> set[int]:
    """The jobs that it opens with: "Belts 1 and 2 are washed", or "Only the first is"."""
    words = _words(sentence)
    calls = _by_mark(judge, sentence, words, jobs) or _by_name(judge, words, jobs)
    return calls[0].jobs if calls and calls[0].first <= _OPENING else set()


def statements(judge: Judge, sentence: str, jobs: Sequence[Job]) -> list[str]:
    """ "1 and 2 are washed, 3 is not" makes two."""
    words, edges = _words(sentence), [0]
    for earlier, call in pairwise(_by_mark(judge, sentence, words, jobs)):
        link = words[call.first - 1].key
        if call.first - earlier.last > _MOST_WORDS_BETWEEN and link in {",", *judge.words["turn"]}:
            edges += [words[call.first - 1].start, words[call.first].start]
    edges.append(len(sentence))
    parts = [
        sentence[start:end].strip() for start, end in zip(edges[::2], edges[1::2], strict=True)
    ]
    return [f"{part}." for part in parts[:-1]] + parts[-1:]


def _by_mark(
    judge: Judge, sentence: str, words: Sequence[_Word], jobs: Sequence[Job]
) -> list[_Call]:
    return _by_number(judge, words, jobs) or _by_letter(judge, sentence, words, jobs)


def _words(sentence: str) -> list[_Word]:
    return [_Word(plain(m[0]) or m[0], *m.span()) for m in _WORD.finditer(sentence)]


def _without(sentence: str, words: Sequence[_Word], runs: Iterable[tuple[int, int]]) -> str:
    for first, last in sorted(runs, reverse=True):
        sentence = sentence[: words[first].start] + sentence[words[last].end :]
    return " ".join(sentence.split()).lstrip(" .,:")


def _numbers(jobs: Sequence[Job]) -> list[str]:
    own = (re.search(r"\d+$", job.passage.name) for job in jobs)
    return [found[0] if found else str(at) for at, found in enumerate(own, 1)]


def _by_number(judge: Judge, words: Sequence[_Word], jobs: Sequence[Job]) -> list[_Call]:
    numbers, heads = _numbers(jobs), judge.words["item"] | judge.words["counted"]
    # The jobs' own word, as "line" is where they are "Line 1" and "Line 2".
    heads = heads | {plain(word) for job in jobs for word in job.passage.name.split()[:-1]}
    keys, calls, at = [word.key for word in words] + ["", ""], [], 0
    while at < len(words):
        if keys[at] not in heads or keys[at + 1] not in numbers or judge.is_unit(keys[at + 2]):
            at += 1
            continue
        first, at = at, at + 1
        named = [numbers.index(keys[at])]
        while keys[at + 1] in {",", "&", "-", "–", *judge.words["joint"], *judge.words["through"]}:
            following = at + 2 + (keys[at + 2] in heads)
            if keys[following] not in numbers or judge.is_unit(keys[following + 1]):
                break
            is_range = keys[at + 1] in {"-", "–", *judge.words["through"]}
            last = numbers.index(keys[following])
            named += range(named[-1], last + 1) if is_range else [last]
            at = following
        calls.append(_Call(set(named), first, at))
    return calls


def _by_letter(
    judge: Judge, sentence: str, words: Sequence[_Word], jobs: Sequence[Job]
) -> list[_Call]:
    """As in "A and B stand outside". An "A" alone may be an article."""
    letters = {job.passage.name.upper(): at for at, job in enumerate(jobs)}
    typed = [sentence[word.start : word.end] for word in words]
    found = [at for at, word in enumerate(typed) if word.isalpha() and len(word) == 1]
    found = [
        at
        for at in found
        if typed[at] in letters and not (at and words[at - 1].key[:1] in "°0123456789")
    ]
    if [typed[at] for at in found] in ([], ["A"]):
        return []
    return [_Call({letters[typed[at]]}, at, at) for at in found]


def _runs(words: Sequence[_Word], phrase: str) -> Iterable[tuple[int, int]]:
    keys, wanted = [word.key for word in words], [word.key for word in _words(phrase)]
    for at in range(len(keys)) if wanted else ():
        if keys[at : at + len(wanted)] == wanted:
            yield at, at + len(wanted) - 1


def _by_name(judge: Judge, words: Sequence[_Word], jobs: Sequence[Job]) -> list[_Call]:
    calls = []
    for at, job in enumerate(jobs):
        name = plain(job.passage.name.replace(".", " "))
        phrases = {name, job.passage.name} if name[1:] and not name.isdecimal() else set()
        label, colon, _ = job.text.partition(":")
        phrases |= {plain(label)} if colon and not name[1:] and not label.split()[2:] else set()
        phrases |= {f"{word} {name}" for word in judge.words["item"] if name}
        phrases |= judge.words[ORDINALS[at]] if at < len(ORDINALS) else set()
        calls += [_Call({at}, *run) for phrase in phrases for run in _runs(words, phrase)]
    return sorted((_with_count(judge, words, call) for call in calls), key=lambda call: call.first)


def _with_count(judge: Judge, words: Sequence[_Word], call: _Call) -> _Call:
    """ "The first two" are the second too."""
    after = words[call.last + 1].key if words[call.last + 1 :] else ""
    count = value_of(judge.knowledge.lexicon, after) if after.isalpha() else None
    if count and count > 1 and words[call.last].key in judge.words["first"]:
        return _Call(set(range(int(count))), call.first, call.last + 1)
    return call


def _by_subject(
    judge: Judge, sentence: str, words: Sequence[_Word], jobs: Sequence[Job]
) -> list[_Call]:
    """Goods or a machine that some jobs have, beside a word for the product or as a machine."""
    calls = []
    for at, job in enumerate(jobs):
        own, said = (judge.reading(text, job.topic).board for text in (job.text, sentence))
        specs = [own.topic.inputs[name] for name in own.request.inputs if name in judge.naming]
        for spec, mention in product(specs, said.mentions()):
            theirs = str(own.request.inputs[spec.name][0][0]).split()
            if {*theirs}.isdisjoint((mention.value_in(spec.choices) or "").split()):
                continue
            start, end = said.text.span(mention.start, mention.end)
            run = [n for n, word in enumerate(words) if word.start < end and word.end > start]
            near = (
                range(max(run[0] - _MOST_WORDS_BETWEEN, 0), min(run[-1] + 2, len(words)))
                if run
                else ()
            )
            products = [n for n in near if judge.is_product(words[n].key)]
            if run and (products or judge.signs(job.topic).apart):
                calls.append(_Call({at}, min([*run, *products]), max([*run, *products])))
    return sorted(calls, key=lambda call: call.first)


def _exception_before(judge: Judge, words: Sequence[_Word], first: int) -> int | None:
    """Where a phrase such as "except for the" begins, if it leads up to this word."""
    runs = (run for phrase in judge.words["except"] for run in _runs(words[:first], phrase))
    return min((start for start, end in runs if first - end <= _MOST_WORDS_BETWEEN), default=None)
