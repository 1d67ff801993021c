"""Words, numbers and signs; and the known words behind inflections, compounds and typos."""

from bisect import bisect_left
from functools import cache, cached_property, lru_cache
from itertools import takewhile, zip_longest

from msgspec import Struct, msgpack
from msgspec.structs import replace

from expert.core.words import SILENT, TOKEN, fold, plain, singular, stem
from expert.loading.knowledge import Knowledge
from expert.reading.quantities.numerals import value_of

_SHORTEST_PART = 3
_SHORTEST_LONE_PART = 5
_SHORTEST_TYPO = 6
_SHORTEST_ABBREVIATION = 4
_LONGEST_WORD = 48
_JOINTS = ("", "s", "n", "en", "e", "er", "es")
_VALUES = ("word", "yes", "no", "weak", "weak_no")
_TURNING = ("negation", "denial", "correction", "below_zero")
_ADJECTIVE_ENDINGS = ("e", "em", "en", "er", "es")
_OWN_ENDINGS = ("ed", "ing", "er", "en")
_ENGLISH_ENDINGS = ("ed", "ing", "ly")


class Token(Struct):
    text: str
    key: str
    start: int
    end: int
    # All that stands between the last token and this one: spaces, hyphens, brackets.
    gap: str
    corrected: bool = False
    # Of an inflected word that some phrase holds: what it means outside that phrase.
    base: str = ""

    @property
    def is_number(self) -> bool:
        return self.text[-1].isdecimal()

    @property
    def is_word(self) -> bool:
        return self.text.isalpha()


def tokenise(text: str, start: int, end: int) -> list[Token]:
    tokens, last = [], start
    for found in TOKEN.finditer(text, start, end):
        if found[0] not in SILENT:
            key = singular(fold(found[0]))
            tokens.append(Token(found[0], key, *found.span(), text[last : found.start()]))
            last = found.end()
    return tokens


class Dictionary:
    """The single words of the lexicon."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self.lexicon = knowledge, knowledge.lexicon
        self.grammar = {role: frozenset(keys) for role, keys in knowledge.compiled.grammar.items()}
        self._words_of = cache(self._name_words)
        # A phrase is worth extending only while some longer one begins with it.
        self.words, self.openings = msgpack.decode(
            knowledge.compiled.pieces, type=tuple[frozenset[str], frozenset[str]]
        )

    @cached_property
    def numeral_openings(self) -> frozenset[str]:
        numerals = self._knowledge.vocabulary("numeral")
        return frozenset(key.partition(" ")[0] for key in (*numerals.words, *numerals.cued))

    @cached_property
    def multiples(self) -> dict[str, float]:
        rows = self._knowledge.catalogue.facts("_multiples")
        return {plain(word): factor for _, factor, words in reversed(rows) for word in words}

    def is_german(self, tokens: list[Token], margin: int = 0) -> bool:
        german = sum(
            t.key in self.grammar["german"] or not t.text.isascii() for t in tokens if t.is_word
        )
        return german - margin > sum(token.key in self.grammar["english"] for token in tokens)

    def spelled_out(self, word: str) -> str | None:
        """The naming word that an unknown one is short for, where a dot follows: "Drehz."."""
        if len(word) < _SHORTEST_ABBREVIATION or singular(word) in self.words:
            return None
        at = bisect_left(self._sorted_words, word)
        longer = takewhile(lambda other: other.startswith(word), self._sorted_words[at : at + 20])
        found = sorted((other for other in longer if other in self.lexicon), key=len)
        roles = [{meaning[:2] for meaning in self.lexicon[other]} for other in found]
        agree = found and all(roles[0] & others for others in roles)
        return found[0] if agree and not self._is_exact(found[0]) else None

    def mend(self, tokens: list[Token], german: bool, typos: bool) -> list[Token]:
        mended = []
        for token, following in zip_longest(tokens, tokens[1:]):
            word = fold(token.text)
            if german and word in self.grammar["false_friend"]:
                continue
            if german and following and (listed := self._as_listed(token, following)):
                mended.append(replace(token, key=listed))
            elif (
                not token.is_word
                or token.key in self.lexicon
                or len(word) > _LONGEST_WORD
                or (token.key in self.words and not german)
            ):
                mended.append(token)
            elif (parts := self._parts(word, german)) and self._is_sound(token, parts, german):
                kept = german and parts == (token.key,)
                base = (self._base(word) if kept else None) or ""
                mended += [replace(token, key=part, base=base) for part in parts]
            elif typos and not parts and (correction := self._correction(token.key)):
                mended.append(replace(token, key=correction, corrected=True))
            else:
                mended.append(token)
        return mended

    def _as_listed(self, adjective: Token, noun: Token) -> str | None:
        """A phrase is listed in one case, and "mit starker Verschmutzung" has another."""
        word, lexicon = fold(adjective.text), self.lexicon
        if noun.key not in self.words or f"{adjective.key} {noun.key}" in lexicon:
            return None
        bases = (word[: -len(end)] for end in _ADJECTIVE_ENDINGS if word.endswith(end))
        forms = (singular(base + end) for base in bases for end in _ADJECTIVE_ENDINGS)
        return next((form for form in forms if f"{form} {noun.key}" in lexicon), None)

    def _parts(self, word: str, german: bool) -> tuple[str, ...]:
        if singular(word) in self.words:
            return (singular(word),)
        if (german or word.endswith(_ENGLISH_ENDINGS)) and (base := self._base(word, german)):
            return (base,) if german or not self._is_exact(base) else ()
        if german and (free := self._free_of(word)):
            return free
        if german and (figure := self._numeral_and_unit(word)):
            return figure
        if word.endswith((*self.grammar["whole_name"], *self.grammar["whole_word"])):
            return ()
        return self._compound(word) or (self._half_known(word) if german else ())

    def _is_sound(self, token: Token, parts: tuple[str, ...], german: bool) -> bool:
        """Whether the word may mean what its parts do."""
        english = not german and token.text.isascii() and token.text.islower()
        if not parts[1:]:
            # "Closely" is no closed surface.
            return not (
                english and token.key.endswith("ly") and self._gives_a_value(parts[0], "word")
            )
        # "Werkstatt" denies nothing, and "Fehlerbericht" corrects nothing; "nichtrostend" denies.
        turning = (part for part in parts if any(part in self.grammar[role] for role in _TURNING))
        if any(part not in self.grammar["affix"] | self.grammar["free_of"] for part in turning):
            return False
        # English seldom joins words: "fishcakes" are cakes, but "limestone" is no fruit.
        named = any(self._gives_a_value(part, *_VALUES) for part in parts)
        return not (english and named) or any(
            n in self._loose for _, n, _ in self.lexicon.get(parts[-1], ())
        )

    def _gives_a_value(self, word: str, *roles: str) -> bool:
        return any(role in roles for role, _, _ in self.lexicon.get(word, ()))

    def _free_of(self, word: str) -> tuple[str, ...]:
        """ "Chlorfreier" denies as "chlorfrei" does, though "freier" alone does not."""
        for denial in self.grammar["free_of"] & self.grammar["denial"]:
            name, _, ending = word.rpartition(denial)
            if denial + ending in self.grammar["free_of"] and (head := self._head(name)):
                return head, denial
        return ()

    def _numeral_and_unit(self, word: str) -> tuple[str, ...]:
        """As in "fünfprozentig"; or "sechsundzwanzig", which is twenty and six."""
        for link in self.grammar["and"]:
            ones, _, tens = word.partition(link)
            if all(value_of(self.lexicon, singular(part)) for part in (ones, tens)):
                return singular(tens), singular(ones)
        for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
            number, rest = singular(word[:cut]), word[cut:]
            numeral = value_of(self.lexicon, number)
            is_unit = singular(rest) in self._knowledge.compiled.unit_words
            # "Dreiviertel" multiplies, and "zweieinhalb" adds.
            if numeral and (
                value_of(self.lexicon, rest, "multiplier") or rest in self.grammar["times"]
            ):
                return number, rest
            if numeral and (value_of(self.lexicon, rest) or 1) < 1:
                return number, min(self.grammar["and"], key=len), rest
            if is_unit and len(rest) >= _SHORTEST_LONE_PART:
                # In "zweieinhalbprozentig", the number is a compound itself.
                parts = (number,) if numeral else self._numeral_and_unit(word[:cut])
                if parts:
                    return *parts, singular(rest)
        return ()

    def _base(self, word: str, german: bool = True) -> str | None:
        if singular(word) in self.lexicon:
            return singular(word)
        language = "german" if german else "english"
        base = self._knowledge.stems[language].get(stem(word, language))
        # Only its own word denies: "außen" is no form of "außer".
        return None if base in self.grammar["negation"] else base

    def _is_exact(self, word: str) -> bool:
        """Whether it is a name that must be spelled exactly, as a chemical's is."""
        return any(
            role in ("word", "cued") and self._knowledge.vocabulary(name).exact
            for role, name, _ in self.lexicon.get(word, ())
        )

    def _head(self, text: str) -> str | None:
        """The known word that opens a compound, without the letters that join it on."""
        heads = (text.removesuffix(joint) for joint in _JOINTS)
        forms = (
            head + end
            for head in heads
            for end in ("", "e", "en")
            if not end or len(head) > _SHORTEST_PART
        )
        return next((form for form in forms if self._can_be_part(form)), None)

    def _can_be_part(self, word: str | None) -> bool:
        meanings = () if word in self.grammar["false_friend"] else self.lexicon.get(word or "", ())
        if word and len(word) == _SHORTEST_PART:
            return word in self.grammar["short_part"]
        return bool(word and len(word) > _SHORTEST_PART and meanings)

    def _compound(self, word: str, depth: int = 0) -> tuple[str, ...]:
        for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
            if head := self._head(word[:cut]):
                tail = self._base(word[cut:])
                if tail and self._can_be_part(tail) and not self._is_exact(tail):
                    return head, tail
                if not depth and (rest := self._compound(word[cut:], 1)):
                    return head, *rest
        return ()

    def _half_known(self, word: str) -> tuple[str, ...]:
        """A German compound is a kind of its last part, and is about the goods of its first."""
        for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART):
            tail = singular(word[cut:])
            tail = tail if tail in self.lexicon else tail.removesuffix("n")
            telling = len(tail) >= _SHORTEST_LONE_PART or tail in self.grammar["compound_tail"]
            if telling and self._is_content(tail):
                return word[:cut], tail
        for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART, -1):
            if (head := self._head(word[:cut])) and self._opens_compounds(head):
                return head, word[cut:]
        return ()

    def _is_content(self, word: str) -> bool:
        meanings = self.lexicon.get(word, ())
        return any(role != "grammar" for role, _, _ in meanings) and not self._is_exact(word)

    def _opens_compounds(self, word: str) -> bool:
        return word in self.grammar["compound_head"] or any(
            role == "word" and name in self._heads for role, name, _ in self.lexicon[word]
        )

    @cached_property
    def _loose(self) -> set[str]:
        """Vocabularies too large and too everyday for a near word to be a typo of theirs."""
        inputs = (
            spec for topic in self._knowledge.topics.values() for spec in topic.inputs.values()
        )
        return {spec.choices for spec in inputs if spec.reading.wrapped_in}

    @cached_property
    def _heads(self) -> set[str]:
        """The goods and what they give too, as an industry: "Glaswerk" is about glass."""
        return self._loose | {
            topic.inputs[name].choices
            for topic in self._knowledge.topics.values()
            for spec in topic.inputs.values()
            for name in spec.reading.also
            if name in topic.inputs
        }

    @cached_property
    def _sorted_words(self) -> list[str]:
        return sorted(self.words)

    def _correction(self, word: str) -> str | None:
        if len(word) < _SHORTEST_TYPO:
            return None
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        found = process.extract(
            word, self._sorted_words, scorer=OSA.distance, score_cutoff=1, limit=None
        )
        near = [other for other, _, _ in found]
        meanings = {tuple(self.lexicon.get(other, ())) for other in near}
        if len(meanings) != 1 or near[0][0] != word[0] or any(map(self._in_exact_name, near)):
            return None
        best: str = near[0]
        # Another letter makes another real word too often: "batter", "better", "butter".
        everyday = any(name in self._loose for _, name, _ in min(meanings))
        short = len(word) <= _SHORTEST_TYPO + everyday
        swapped = short and len(best) == len(word) and sorted(best) != sorted(word)
        telling = any(
            role != "grammar" and (name not in self._loose or len(word) > _SHORTEST_TYPO)
            for role, name, _ in min(meanings)
        )
        # "Clever" and "hosted" are words of their own, and no cleaver or hose.
        own = (
            word.endswith(_OWN_ENDINGS) and word[-2:] == best[-2:] and sorted(best) != sorted(word)
        )
        own = own and self._gives_a_value(best, *_VALUES[1:])
        return best if telling and not (swapped or own) else None

    def nears_a_name(self, word: str, vocabularies: frozenset[str]) -> bool:
        """Whether one slip of the finger parts the word from a name in one of these."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        if len(word) < _SHORTEST_TYPO:
            return False
        names = self._words_of(vocabularies)
        found = process.extractOne(word, names, scorer=OSA.distance, score_cutoff=1)
        # What is done, and what does it, are words in their own right: "coated", "wrapper".
        return found is not None and not (word.endswith(("ed", "er")) and found[0].endswith("ed"))

    def _name_words(self, vocabularies: frozenset[str]) -> list[str]:
        keys = (key for name in vocabularies for key in self._knowledge.vocabulary(name).words)
        return sorted({key for key in keys if " " not in key})

    def _in_exact_name(self, word: str) -> bool:
        # "Poultry" is a word of its own, though "poultry fat" is a chemical.
        if self._is_content(word):
            return False
        vocabularies = map(self._knowledge.vocabulary, self._knowledge.compiled.vocabularies)
        return any(word in key.split() for v in vocabularies if v.exact for key in v.words)


dictionary = lru_cache(maxsize=16)(Dictionary)
