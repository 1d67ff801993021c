"""What a text could say or state at most, told from its words alone.

To read a text under a topic is slow, and a glance rules most topics out.
"""

from collections.abc import Collection

from expert.core.topics import Input, Topic
from expert.core.words import fold, plain
from expert.loading.knowledge import Knowledge
from expert.reading.mixtures import splitter
from expert.reading.prose.tokens import Token, dictionary
from expert.reading.quantities.numerals import value_of

_LONGEST_UNIT = 5
_LONGEST_PHRASE = 12
_BEFORE_BARE = ("at", "to", "between", "minus", "below_zero")
_UNSETTLING = ("negation", "denial", "retraction", "of_the_trade", "scaling")
_NAMING = ("cue", "stands", "hint", "owner", "after", "yes", "no", "weak", "weak_no")


class Glance:
    def __init__(self, knowledge: Knowledge, runs: Collection[list[Token]]) -> None:
        self._knowledge, words = knowledge, dictionary(knowledge)
        lexicon, compiled = knowledge.lexicon, knowledge.compiled
        self._keys: set[str] = set()
        self._has_number, self._rare_words = False, set[str]()
        for tokens in runs:
            for at, token in enumerate(tokens):
                key = token.key
                self._keys |= {key, f"{key} ="}
                self._has_number |= token.is_number or bool(value_of(lexicon, key))
                if token.is_word and (key not in lexicon or key != plain(token.text)):
                    self._rare_words.add(fold(token.text))
                for size, following in enumerate(tokens[at + 1 : at + _LONGEST_PHRASE], 1):
                    if size >= _LONGEST_UNIT and key not in words.openings:
                        break
                    self._keys.add(key := f"{key} {following.key}")
        self._roles = {meaning[:2] for key in self._keys for meaning in lexicon.get(key, ())}
        units = (unit for key in self._keys for unit in compiled.unit_words.get(key, ()))
        self._kinds = {compiled.units[unit].kind for unit in units}

        signed = any(
            "-" in token.gap or "–" in token.gap or "−" in token.gap
            for run in runs
            for token in run
        )
        self._may_stand_bare = signed or any(self.may_say("grammar", role) for role in _BEFORE_BARE)

    def may_say(self, role: str, name: str) -> bool:
        # A cleaner's name speaks of cleaning too.
        return (role, name) in self._roles or name == "cleaning"

    def may_state(self, spec: Input) -> bool:
        if any((role, spec.relation) in self._roles for role in _NAMING):
            return True
        if any(not self._keys.isdisjoint(map(plain, g[0])) for g in spec.reading.together.values()):
            return True
        if spec.kind == "number":
            has_number = self._has_number or self.may_say("grammar", "undiluted")
            return has_number and (spec.unit == "%" or self._may_measure(spec))
        return spec.kind == "choice" and self._may_name(spec)

    def may_bear_on(self, topic: Topic) -> bool:
        """Whether the text may give, deny or put in doubt any of the topic's inputs."""
        denies = any(self.may_say("grammar", role) for role in _UNSETTLING)
        states = any(map(self.may_state, topic.inputs.values()))
        return self._has_number or denies or states or self.may_say("word", "not_covered")

    def _may_measure(self, spec: Input) -> bool:
        """A rate may be put together from its parts: "12 t a day"."""
        units, hints = self._knowledge.compiled.units, spec.reading
        parts = {spec.unit, *hints.takes, spec.unit.partition("/")[0]} & units.keys()
        fits = any(units[unit].kind in self._kinds for unit in parts)
        return fits or (hints.bare and self._may_stand_bare)

    def _may_name(self, spec: Input) -> bool:
        vocabulary = self._knowledge.vocabulary(spec.choices)
        return (
            any((role, spec.choices) in self._roles for role in ("word", "cued"))
            or (spec.open and not vocabulary.patterns and self._may_be_unknown(spec))
            or any(not any(map(self._keys.isdisjoint, groups)) for _, groups in vocabulary.patterns)
        )

    def _may_be_unknown(self, spec: Input) -> bool:
        """A chemical is known by a piece of its name, and a machine by its drive."""
        if not self._knowledge.vocabulary(spec.choices).stems:
            return spec.reading.single and self.may_say("grammar", "drive_of")
        names, endings = splitter(self._knowledge, spec.choices), spec.reading.endings
        return any(
            names.split(word).parts or word.endswith(tuple(map(fold, endings)))
            for word in self._rare_words
        ) or (bool(spec.reading.shares) and ("grammar", "cleaning") in self._roles)
