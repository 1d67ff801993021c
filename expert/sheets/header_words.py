"""What one header means, by the words of the enquiry reader and those of surveys."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import permutations

from expert import Knowledge
from expert.core.messages import InputName, Message
from expert.core.topics import Input, Topic
from expert.core.words import SILENT, TOKEN, fold, normalise, plain, singular
from expert.reading.quantities.units import fitting_unit
from expert.sheets.columns import Column, Use
from expert.sheets.words import holds, sheet_words

_LONGEST_HEADER, _MOST_WORDS, _LONGEST_PHRASE = 120, 12, 4
_SHORTEST_PART = _MOST_WORDS_OF_A_NAME = 3
_LETTERS_A_SLIP = 9
_JOINTS = ("", "s", "n", "en")
_NUMBERING = re.compile(r"^\(?[A-Z]?\d{1,2}(?:\.\d{1,2})?[a-z]?(?:[.):]\s*| +)(?=[^\W\d_]{2})")
# "F.L.", and "K W"
_INITIALS = re.compile(r"\b[A-Za-z](?:\.[A-Za-z]\b)+\.?|(?<![^(\[])[A-Z](?: [A-Z])+(?![^)\]])")
_ROLES = ("tag", "description", "remark", "unit")
_IDLE_SIGNS = frozenset(".,:;?/&#")
Words = tuple[str, ...]


class HeaderWords:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._words = knowledge, sheet_words(knowledge)
        self._names = {name: self._index(topic) for name, topic in knowledge.topics.items()}
        self._frames = (*self._words.written("plain_frame"), *self._words.written("other_frame"))
        phrases = [
            *(key for names in self._names.values() for key in names),
            *(key for role in ("filler", "highest", "lowest", "hint") for key in self._words[role]),
        ]
        self._whole = set(" ".join(phrases).split())
        framing = (key for frame in self._frames for key in self._words.of_frame(frame))
        self._known = self._whole | set(" ".join(framing).split())
        self._read = lru_cache(maxsize=2048)(self._column)

    def _index(self, topic: Topic) -> dict[str, list[Use]]:
        """An input's own name comes before another's synonym."""
        names = defaultdict[str, dict[str, Use]](dict)
        specs = topic.inputs.values()
        for spec, words, inverted in (
            *((spec, (spec.name, spec.label), False) for spec in specs),
            *((spec, spec.reading.names, False) for spec in specs),
            *((spec, spec.reading.words, False) for spec in specs if spec.kind == "flag"),
            *((spec, spec.reading.names_no, True) for spec in specs),
            *((spec, self._words.names.get(spec.name, ()), False) for spec in specs),
        ):
            for word in words:
                key = plain(word)
                for form in (key, " ".join(w for w in key.split() if w not in _IDLE_SIGNS)):
                    names[form].setdefault(spec.name, Use(spec, inverted))
        return {key: list(uses.values()) for key, uses in names.items()}

    def column(self, header: str) -> Column:
        return replace(self._read(header[: _LONGEST_HEADER + 1]), header=header)

    def _column(self, header: str) -> Column:
        text = _NUMBERING.sub("", normalise(header).strip().strip(":*?").strip())
        text = _INITIALS.sub(lambda found: re.sub("[. ]", "", found[0]) + " ", text).strip()
        long_forms = self._words.long_forms
        text = re.sub(r"[^\W\d_]+\.?", lambda w: long_forms.get(fold(w[0].rstrip(".")), w[0]), text)
        column = Column(header, key=plain(text))
        if len(header) > _LONGEST_HEADER or len(column.key.split()) > _MOST_WORDS:
            return column
        for role in ("topic", "question"):
            if column.key in self._words.of_grammar(f"{role}_column"):
                return replace(column, role=role)
        column.role = next((role for role in _ROLES if column.key in self._words[role]), "")
        bare, *parted = self._partings(text)
        named = any(column.key in names for names in self._names.values())
        for words, units in [bare] if named else [*parted, bare]:
            uses = {
                name: found
                for name, topic in self._knowledge.topics.items()
                if (found := self._uses(topic, words, units, whole=not column.role))
            }
            if uses:
                return self._with_units(replace(column, uses=uses, key=" ".join(words)), units)
        if not column.role and holds(column.key, self._words["idle"]):
            column.role = "idle"
        for role in () if column.role else ("description", "remark"):
            words = tuple(word for word in column.key.split() if word.isalpha())
            if words[-1:] and words[-1] in self._words[role] - self._words["filler"]:
                column.role = role
        return column

    def _with_units(self, column: Column, units: list[str]) -> Column:
        if len({self.symbols(unit) for unit in units}) > 1:
            column.unit_doubt = Message(
                "the unit cannot be told, since its header names both {one} and {other}.",
                one=units[0],
                other=units[1],
            )
        elif units:
            column.unit = units[0]
        return column

    def symbols(self, unit: str) -> tuple[str, ...]:
        return self._knowledge.compiled.unit_words.get(plain(unit[:_LONGEST_HEADER]), ())

    def fits(self, unit: str, spec: Input) -> bool:
        compiled = self._knowledge.compiled
        return bool(spec.unit and fitting_unit(compiled, self.symbols(unit), spec.unit))

    def unit_in(self, header: str) -> str:
        """The unit that a header ends in, or has in brackets."""
        partings = self._partings(normalise(header[:_LONGEST_HEADER]))
        return next((units[0] for _, units in partings if units), "")

    def _partings(self, text: str) -> Iterator[tuple[Words, list[str]]]:
        """The header's words with no unit, and then with each unit that can be taken out."""
        tokens = [found for found in TOKEN.finditer(text) if found[0] not in SILENT]
        keys = [singular(fold(token[0])) for token in tokens]
        yield tuple(keys), []
        spans = [
            (start, end)
            for size in range(_LONGEST_PHRASE, 0, -1)
            for end in range(len(keys), size - 1, -1)
            if " ".join(keys[(start := end - size) : end]) in self._knowledge.compiled.unit_words
            # "Width in" is in inches, but not "width in use".
            if keys[start:end] != ["in"] or end == len(keys) or text[tokens[start].end()] in ".)]"
        ]

        def unit(start: int, end: int) -> str:
            return text[tokens[start].start() : tokens[end - 1].end()]

        # "Power (kW/hp)"
        for start, middle in spans:
            for after, end in spans:
                if after == middle + 1 and keys[middle] in ("/", "or", "oder"):
                    both = (self.symbols(unit(start, middle)), self.symbols(unit(after, end)))
                    kinds = [{self._knowledge.compiled.units[s].kind for s in b} for b in both]
                    if kinds[0] & kinds[1]:
                        yield (*keys[:start], *keys[end:]), [unit(start, middle), unit(after, end)]
        for start, end in spans:
            yield (*keys[:start], *keys[end:]), [unit(start, end)]

    def _uses(self, topic: Topic, words: Words, units: list[str], whole: bool) -> list[Use]:
        """Without `whole`, only an input's very name counts."""
        named = self._names[topic.name].get(" ".join(words), [])
        if not named and whole:
            elsewhere = self._meant_by(" ".join(words))
            cut = tuple(part for word in words for part in self._cut(word)) if elsewhere else ()
            words = tuple(
                part for word in words for part in self._parts(word) if part not in _IDLE_SIGNS
            )
            named = self._names[topic.name].get(" ".join(words)) or self._among(topic, words)
            # A compound that one topic knows whole, another may know by its parts.
            named = named or [use for use in self._among(topic, cut) if use.spec.name in elsewhere]
        if not units:
            return named
        related = [
            Use(topic.inputs[other])
            for use in named
            for other in (use.spec.reading.or_as, *use.spec.unless)
            if other in topic.inputs
        ]
        fitting = [use for use in (*named, *related) if self.fits(units[0], use.spec)]
        # A unit that does not fit is kept, so that the row can say so.
        unfit = [use for use in named if use.spec.unit]
        return fitting or self._by_unit(topic, words, units[0]) or unfit

    def _meant_by(self, key: str) -> set[str]:
        return {use.spec.name for names in self._names.values() for use in names.get(key, ())}

    def _parts(self, word: str, depth: int = 2) -> Words:
        """A German compound's known parts."""
        return (word,) if word in self._whole or not depth else self._cut(word, depth)

    def _cut(self, word: str, depth: int = 2) -> Words:
        for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
            for head in (word[:cut].removesuffix(joint) for joint in _JOINTS):
                rest = self._parts(word[cut:], depth - 1) if head in self._known else ("",)
                if len(head) >= _SHORTEST_PART and self._known.issuperset(rest):
                    return head, *rest
        return (word,)

    def _among(self, topic: Topic, words: Words) -> list[Use]:
        """The inputs of the longest name among the words, if the other words leave it a meaning."""
        names, vague = self._names[topic.name], self._words["filler"]
        if not all(word in self._known or len(word) < 3 or not word.isalpha() for word in words):
            return []
        bounds = self._words["highest"] | self._words["lowest"]
        for size in range(min(len(words), _MOST_WORDS_OF_A_NAME), 0, -1):
            for places in permutations(range(len(words)), size):
                key = " ".join(words[at] for at in places)
                if key not in names or key in vague or key in bounds or key.isdecimal():
                    continue
                rest = tuple(word for at, word in enumerate(words) if at not in places)
                found = [self._qualified(topic, use, rest) for use in names[key]]
                if any(found):
                    return list(filter(None, found))
        return []

    def _qualified(self, topic: Topic, use: Use, rest: Words) -> Use | None:
        """The input that a name means beside other words: "cleaning" makes `temp` `clean_temp`."""
        spec, words = use.spec, self._words
        own = {key for key, uses in self._names[topic.name].items() if use in uses}
        rest = _without(rest, (words["filler"] | words["highest"] | own) - words["lowest"])
        for frame in self._frames:
            if (left := _without(rest, words.of_frame(frame))) != rest:
                meant = use.spec.reading.frames.get(frame, "").rstrip("?")
                if meant in topic.inputs:
                    spec, rest = topic.inputs[meant], left
                elif use.spec.reading.frames and frame in words.written("plain_frame"):
                    rest = rest if meant == "aside" else left
        if spec.reading.range_from and (left := _without(rest, words["lowest"])) != rest:
            spec, rest = topic.inputs[spec.reading.range_from], left
        numbered = all(word.isdecimal() and len(word) == 1 for word in rest)
        hint = spec.kind == "flag" and set(rest) <= {
            w for key in words["hint"] for w in key.split()
        }
        return replace(use, spec=spec) if hint or numbered else None

    def _by_unit(self, topic: Topic, words: Words, unit: str) -> list[Use]:
        """The input that a unit stands for, alone or with a symbol: "kW", "T [°C]"."""
        found = []
        for spec in (spec for spec in topic.inputs.values() if self.fits(unit, spec)):
            rest = _without(words, self._words.symbols.get(spec.name, frozenset()))
            telling = set(self.symbols(unit)) & set(spec.reading.takes)
            # "C10" is a tag.
            alone = not any(map(str.isdecimal, words)) or len(unit) > 1
            if rest != words or (
                alone and telling and plain(unit) not in self._words["vague_unit"]
            ):
                found.append(self._qualified(topic, Use(spec), rest))
        return list(filter(None, found))

    def bears_on(self, topic: Topic, column: Column) -> bool:
        """Whether a header has a word or a unit that some input has."""
        words = [part for word in column.key.split()[:_MOST_WORDS] for part in self._parts(word)]
        telling = {key for key in self._names[topic.name] if len(key) > 2} - self._words["filler"]
        unit = self.unit_in(column.header) if len(words) > 1 or len(column.key) > 1 else ""
        return (
            holds(" ".join(words), frozenset(telling) | self._words.of_frame("cleaning"))
            or holds(column.key, self._words["telling"])
            or any(column.key in self._words.symbols.get(name, ()) for name in topic.inputs)
            or any(self.fits(unit, spec) for spec in topic.inputs.values() if len(unit) > 1)
        )

    def is_framed(self, header: str) -> bool:
        """Whether it puts the headers under it into another state, as "Cleaning" does."""
        key = plain(header[:_LONGEST_HEADER])
        frames = self._words.written("other_frame")
        return any(holds(key, self._words.of_frame(frame)) for frame in frames)

    def misspelt(self, topic: Topic, column: Column) -> str:
        """The input that the header names but for a slip."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        names = self._names[topic.name]
        key = plain(re.sub(r"[(\[].*", "", column.header[:_LONGEST_HEADER]))
        if len(key) <= _SHORTEST_PART or self._known.issuperset(key.split()):
            return ""
        slips = 1 + len(key) // _LETTERS_A_SLIP
        found = process.extractOne(key, list(names), scorer=OSA.distance, score_cutoff=slips)
        spec = names[found[0]][0].spec if found else None
        return InputName(spec.name, spec.label) if spec else ""


def _without(words: Words, phrases: frozenset[str] | set[str]) -> Words:
    for size in range(_LONGEST_PHRASE, 0, -1):
        for start in range(len(words) - size + 1):
            if " ".join(words[start : start + size]) in phrases:
                return _without(words[:start] + words[start + size :], phrases)
    return words


header_words = lru_cache(maxsize=4)(HeaderWords)
