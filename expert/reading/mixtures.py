"""The known names inside a longer one: "alkaline foam with bleach", "chlorhaltiger Reiniger"."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from expert.core.words import plain
from expert.loading.knowledge import Knowledge

_LONGEST_PHRASE = 5
# A shorter name would be found in too many other words.
_SHORTEST_NAME_AS_STEM = 6
# So many letters of a compound may be joints and endings.
_MOST_LEFT_OVER = 3
_IDLE = ("form", "qualifier", "filler", "with", "and", "of", "negation", "free_of", "cleaning")


class Mixture(NamedTuple):
    parts: tuple[str, ...]
    # The words that nothing accounts for, such as a trade name.
    strays: tuple[str, ...]


class Splitter:
    def __init__(self, knowledge: Knowledge, name: str) -> None:
        self._vocabulary = vocabulary = knowledge.vocabulary(name)
        self._grammar = grammar = knowledge.compiled.grammar
        self._idle = {key for role in _IDLE for key in grammar[role]}
        names = vocabulary.words.items() if vocabulary.stems else ()
        self._stems = {
            **{k: v for k, v in names if len(k) >= _SHORTEST_NAME_AS_STEM and k.isalpha()},
            **vocabulary.stems,
        }
        self._longest_stem = max(map(len, self._stems), default=0)
        self._shortest_stem = min(map(len, self._stems), default=0)
        self._openings = {stem[: self._shortest_stem] for stem in self._stems}

    def split(self, text: str) -> Mixture:
        """What is denied is no part: "chlorine-free foam", "ohne Chlor"."""
        phrases = list(self._phrases(plain(text).split()))
        parts, strays = [], []
        for before, key, after in zip(["", *phrases], phrases, [*phrases[1:], ""], strict=False):
            found, whole = self._meanings(key)
            if before not in self._grammar["negation"] and after not in self._grammar["free_of"]:
                parts += found
            if not whole and any(map(str.isalnum, key)):
                strays.append(key)
        return Mixture(tuple(dict.fromkeys(parts)), tuple(strays))

    def names_a_substance(self, word: str) -> bool:
        """Whether it ends as the words of chemistry do, and trade names seldom."""
        return word.endswith(self._grammar["name_part"] + self._grammar["whole_name"])

    def _phrases(self, keys: list[str]) -> Iterator[str]:
        at = 0
        while at < len(keys):
            longer = (" ".join(keys[at : at + n]) for n in range(_LONGEST_PHRASE, 1, -1))
            known = (key for key in longer if self._vocabulary.meaning(key) or self._is_link(key))
            phrase = next(known, keys[at])
            yield phrase
            at += phrase.count(" ") + 1

    def _is_link(self, key: str) -> bool:
        return key in self._grammar["form"] or key in self._grammar["negation"]

    def _meanings(self, key: str) -> tuple[list[str], bool]:
        """The values that a word stands for, and whether they account for all of it."""
        if key not in self._vocabulary.stems and (value := self._vocabulary.meaning(key)):
            return [value], True
        if key in self._idle:
            return [], True
        values, left, at = list[str](), 0, 0
        while at < len(key):
            ends = range(min(len(key), at + self._longest_stem), at, -1)
            ends = ends if key[at : at + self._shortest_stem] in self._openings else range(0)
            stem = next((key[at:end] for end in ends if key[at:end] in self._stems), "")
            # After a stem, even a short name is no chance: "Essiglake".
            if not stem and values and not left and key[at:] in self._vocabulary.words:
                return [*filter(None, values), self._vocabulary.words[key[at:]]], True
            values += [self._stems[stem]] if stem else []
            left, at = left + (not stem), at + (len(stem) or 1)
        return [value for value in values if value], bool(values) and left <= _MOST_LEFT_OVER


splitter = lru_cache(maxsize=32)(Splitter)
