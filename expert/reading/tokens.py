"""Cutting a question into words, numbers and signs, and mending the words that can be mended."""

import re
from dataclasses import dataclass
from functools import cache

from expert.knowledge_base import Knowledge
from expert.words import SILENT, TOKEN, fold, singular

_GERMAN_ENDINGS = ("e", "n", "en", "er", "es", "em")
_SHORTEST_PART = 4
_SHORTEST_TYPO = 5


@dataclass
class Token:
    text: str
    key: str
    start: int
    end: int
    # All that stands between the last token and this one: spaces, hyphens, brackets.
    gap: str
    corrected: bool = False

    @property
    def is_number(self) -> bool:
        return self.text[-1].isdecimal()

    @property
    def is_word(self) -> bool:
        return self.text.isalpha()


def tokenise(text: str) -> list[Token]:
    tokens, end = [], 0
    for found in TOKEN.finditer(text):
        if found[0] not in SILENT:
            key = singular(fold(found[0]))
            tokens.append(
                Token(found[0], key, found.start(), found.end(), text[end : found.start()])
            )
            end = found.end()
    return tokens


class Dictionary:
    """The single words of the lexicon."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self.words = set(" ".join([*knowledge.lexicon, *knowledge.compiled.unit_words]).split())
        self._german = set(knowledge.compiled.grammar["german"])

    def is_german(self, tokens: list[Token]) -> bool:
        return any(t.key in self._german or re.search("[äöüß]", t.text.lower()) for t in tokens)

    def mend(self, tokens: list[Token], german: bool, typos: bool) -> list[Token]:
        """Undo German endings and compounds and, if allowed, unmistakable typos."""
        mended = []
        for token in tokens:
            if token.is_word and token.key not in self.words:
                stem = self._uninflected(token.key) if german else None
                if forms := (stem,) if stem else self._compound(token.key):
                    mended += [
                        Token(token.text, key, token.start, token.end, token.gap) for key in forms
                    ]
                    continue
                if typos and (correction := self._correction(token.key)):
                    token = Token(token.text, correction, token.start, token.end, token.gap, True)
            mended.append(token)
        return mended

    def _uninflected(self, word: str) -> str | None:
        stems = (word.removesuffix(ending) for ending in ("", *_GERMAN_ENDINGS))
        return next((stem for stem in stems if len(stem) > 2 and stem in self.words), None)

    def _stands_alone(self, word: str | None) -> bool:
        """Whether the word has a meaning of its own, and none that must be spelled exactly."""
        meanings = self._knowledge.lexicon.get(word or "", [])
        return bool(meanings) and not any(
            role in ("word", "cued") and self._knowledge.vocabulary(name).exact
            for role, name, _ in meanings
        )

    def _compound(self, word: str) -> tuple[str, ...]:
        for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
            parts = (self._uninflected(singular(word[:cut])), self._uninflected(word[cut:]))
            if all(map(self._stands_alone, parts)):
                return str(parts[0]), str(parts[1])
        return ()

    def _correction(self, word: str) -> str | None:
        if len(word) < _SHORTEST_TYPO:
            return None
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        near = process.extract(
            word, sorted(self.words), scorer=OSA.distance, score_cutoff=1, limit=None
        )
        if not near or any(self._in_exact_name(other) for other, _, _ in near):
            return None
        meanings = {
            tuple(self._knowledge.lexicon.get(other, [("", other, "")])) for other, _, _ in near
        }
        best: str = near[0][0]
        # A swapped letter makes another real word too often: "batter", "better", "butter".
        swapped = len(best) == len(word) < 7 and sorted(best) != sorted(word)
        idle = all(role == "grammar" for role, _, _ in min(meanings))
        return (
            best if len(meanings) == 1 and best[0] == word[0] and not swapped and not idle else None
        )

    def _in_exact_name(self, word: str) -> bool:
        vocabularies = map(self._knowledge.vocabulary, self._knowledge.compiled.vocabularies)
        return any(word in key.split() for v in vocabularies if v.exact for key in v.words)


dictionary = cache(Dictionary)
