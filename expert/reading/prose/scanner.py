"""Stage 2: figures with their units, and known phrases, as one topic understands them."""

from math import gcd
from typing import Literal

from msgspec import structs

from expert.core.model import Meaning
from expert.core.topics import Hints, Input, Layout, Topic
from expert.core.words import fold, plain
from expert.loading.knowledge import Knowledge
from expert.reading.prose.durations import timed_inputs, units_without_times
from expert.reading.prose.mentions import NAMES, Mention
from expert.reading.prose.text import Text
from expert.reading.prose.tokens import Token, dictionary, tokenise
from expert.reading.quantities.digits import DecimalMark, readings
from expert.reading.quantities.grammar import settle_figures
from expert.reading.quantities.numerals import (
    fraction_after,
    multiplied,
    spelled_number,
    with_unit_last,
)

_LONGEST_UNIT = 5
_FINEST_OTHER_FRACTION = 12
_DENOMINATORS = ("2", "3", "4", "8", "16", "32", "64")
_AROUND_CLUES = frozenset(
    {"negation", "denial", "instead_of", "and", "or", "but", "fine", "sound", "trouble"}
    | {"filler", "idiom", "pronoun", "article", "part", "made_of"}
    | {"verb_first", "particle", "retraction", "suspected"}
)
# These roles are looked up in the text as it stands, and make no mention.
_NO_MENTION = frozenset(
    {"yes", "no", "unknown", "german", "english", "topic_column", "question_column", "header"}
    | {"greeting", "closing", "wrote", "disclaimer", "postscript", "abbreviation", "whole_name"}
    | {"short_part", "compound_head", "plural_only", "name_part", "false_friend"}
    | {"sender", "month", "participle", "value_column", "after_in", "compound_tail"}
    | {"aside", "street", "free_of", "of_one", "shift", "inside", "plain_kind"}
    | {"located", "affix", "whole_word"}
)


class Scanner:
    def __init__(self, knowledge: Knowledge, topic: Topic, mark: DecimalMark, clues: bool) -> None:
        """With `clues` it finds the words of patterns alone, which no other phrase may hide."""
        self._clues = clues
        self._owning = {spec.reading.next_after for spec in topic.inputs.values()}
        specs = self._specs = topic.inputs.values()
        self._counted = {
            "duration",
            "below_zero",
            *(name for spec in specs for name in spec.reading.counts),
        }
        self._counted |= {s.relation for s in specs if s.kind == "number" and not s.unit}
        self._adding_up = {plain(word) for spec in specs for word in spec.reading.adds_up}
        self._lexicon, self._unit_words = knowledge.lexicon, knowledge.compiled.unit_words
        self._all_units = self._unit_words
        if all(spec.reading.only_in for spec in timed_inputs(knowledge, topic)):
            self._unit_words = units_without_times(knowledge)
        units = knowledge.compiled.units
        self._scales = {fold(s.lstrip("°")) for s in units if units[s].kind == "temperature"}
        self._dictionary, self._mark = dictionary(knowledge), mark
        self._after_in = self._dictionary.grammar["article"] | self._dictionary.grammar["after_in"]
        self._vocabularies = {spec.choices for spec in topic.inputs.values()} | {"not_covered"}
        self._relations = {spec.relation for spec in topic.inputs.values()}
        self._active: dict[str, list[Meaning]] = {}

    def scan(self, tokens: list[Token]) -> list[Mention]:
        keys = with_unit_last(self._lexicon, self._all_units, [token.key for token in tokens])
        mentions, at = list[Mention](), 0
        while at < len(tokens):
            token = tokens[at]
            end, meanings = self._phrase(keys, at)
            # In "ist schwer entflammbar", the second word opens a longer phrase.
            leads_in = end == at + 2 and token.key in self._dictionary.grammar["made_of"]
            # The "im" of "POM im Lager" is no part of the grade POM+IM.
            code = end == at + 2 and token.text.isupper() and tokens[at + 1].text.islower()
            code = code and keys[at + 1] in self._dictionary.grammar["inside"]
            if code or (leads_in and self._phrase(keys, at + 1)[0] > end):
                end, meanings = at + 1, self._meanings(token.key)
            if not meanings and (plain_form := self._meanings(token.base)):
                named = any(role == "word" for role, _, _ in plain_form)
                end, meanings = (at + 1, plain_form) if named else (end, meanings)
            # "L 22 m" says what "L = 22 m" does, unless it is the value of "load class".
            if (
                len(token.key) == 1
                and not (mentions and self._takes_letter(mentions[-1], meanings))
                and (token.gap or not at)
                and end <= at + 1
                and self._measure_follows(tokens, keys, at + 1)
            ):
                end, meanings = at + 1, self._meanings(f"{token.key} =") or meanings
            # After a weight, "box" is no verb: "a 12 kg box".
            weighed = mentions and mentions[-1].units
            singular = fold(token.text) in self._dictionary.grammar["plural_only"]
            # "Drei Abschnitte" are parts of the length, and no trimmings.
            part = token.key in self._adding_up and mentions and mentions[-1].is_figure
            if end == at + 1 and (part or (singular and not weighed)):
                meanings = [m for m in meanings if m[0] not in NAMES] or [("grammar", "filler", "")]
            mention = Mention("phrase", token.start, 0, " ".join(keys[at:end]), meanings)
            spelled = self._numeral_end(keys, at, end, mentions[-1] if mentions else None)
            if token.is_number or spelled:
                figure, after = self._figure(tokens, keys, at, spelled or at + 1)
                if after > end or after == at + 1 >= end:
                    figure.mean(meanings if after == end else [])
                    mention, end = figure, after
            elif not meanings:
                mention = Mention("unknown" if token.is_word else "sign", token.start, 0, token.key)
                end = at + 1
            elif mention.means("below_zero"):
                end, mention.units = self._unit(keys, end)
            mention.end, mention.gap = tokens[end - 1].end, token.gap
            mentions.append(mention)
            at = end
        return mentions

    def _takes_letter(self, cue: Mention, meanings: list[Meaning]) -> bool:
        named = {name for role, name, _ in meanings if role in NAMES}
        return any(cue.has("cue", s.relation) and s.choices in named for s in self._specs)

    def _numeral_end(self, keys: list[str], at: int, phrase_end: int, last: Mention | None) -> int:
        """A number in words counts before a unit or a name: "four pallets", not "one of them"."""
        known = keys[at] in self._dictionary.numeral_openings
        value, end = (known and spelled_number(self._lexicon, keys, at)) or (0, 0)
        # In "twenty 2 kg boxes", digits do not add up as "twenty-two" does.
        if digit := next((n for n in range(at + 1, end) if keys[n][0].isdecimal()), 0):
            value, end = spelled_number(self._lexicon, keys[:digit], at) or (0, 0)
        # It may be all of a label's value: "Curves: two".
        if end and (last.means("tolerance") if last else end == len(keys)):
            return end
        if not max(at + 1, phrase_end) <= end < len(keys):
            return 0
        after, units = self._unit(keys, end)
        # The apostrophe of "the long one's" is no foot.
        measures = bool(units) and keys[end] not in ("in", "'")
        # "A metre wide" is a width, and "4 a metre" a rate.
        if keys[at] in self._dictionary.grammar["article"] and end == at + 1:
            trailing = self._dictionary.grammar["trailing"] | self._dictionary.grammar["every"]
            measures = measures and after < len(keys) and keys[after] in trailing
        # "One box" is any box.
        return end if measures or (value != 1 and self._is_counted(keys, end, value)) else 0

    def _is_counted(self, keys: list[str], at: int, value: float) -> bool:
        """Things, a measure ("two 15 kW motors"), or what an input counts ("a dozen starts")."""
        if keys[at] in self._dictionary.grammar["times"] and value % 1:
            return True
        if value < 1:
            return keys[at] in self._dictionary.grammar["duration"] or keys[at] in self._all_units
        if keys[at][0].isdecimal() or self._adding_up.intersection(keys[at : at + 2]):
            return True
        return any(name in self._counted for _, name, _ in self._phrase(keys, at)[1])

    def label_unit(self, tokens: list[Token]) -> tuple[int, tuple[str, ...]]:
        """The unit that ends a label, as in "Power (kW)", and how many tokens come before it."""
        keys = [token.key for token in tokens]
        # "kW:" is all unit, but "W:" is a width.
        first = int(len("".join(keys)) < 2)
        for at in range(max(len(keys) - _LONGEST_UNIT, first), len(keys)):
            if symbols := self._unit_words.get(" ".join(keys[at:])):
                return at, symbols
        return len(keys), ()

    def _meanings(self, key: str) -> list[Meaning]:
        if key not in self._active:
            meanings = self._lexicon.get(key, [])
            # "Out of the oven" still speaks of the oven.
            machine = key.rpartition(" ")[2] in self._dictionary.grammar["equipment"]
            extra = [("grammar", "equipment", "")] if meanings and machine and " " in key else []
            self._active[key] = [m for m in (*meanings, *extra) if self._is_active(m)]
        return self._active[key]

    def _is_active(self, meaning: Meaning) -> bool:
        role, name, _ = meaning
        if self._clues:
            return name in (
                _AROUND_CLUES if role == "grammar" else self._vocabularies if role == "clue" else ()
            )
        if role in NAMES:
            return name in self._vocabularies
        if role == "grammar":
            return name not in _NO_MENTION
        return role in ("topic", "knows") or name in self._relations

    def _phrase(self, keys: list[str], at: int) -> tuple[int, list[Meaning]]:
        best: tuple[int, list[Meaning]] = (at, [])
        key = keys[at]
        for end in range(at + 1, len(keys) + 1):
            meanings = self._meanings(key)
            # "Mixer shaft" must not swallow the mixer.
            owner = any(role == "word" and name in self._owning for role, name, _ in best[1])
            owner = owner and keys[at] not in self._dictionary.grammar["plural_only"]
            if self._clues and end > at + 1 and all(m[1] == "filler" for m in meanings):
                meanings = []
            # Nor may "shaft 1" swallow the figure of "shaft 1 3/8 in".
            figure = end > at + 1 and keys[end - 1].isdecimal() and self._goes_on(keys, end)
            # Nor "PA 6" that of "PA 6 % acid".
            if figure and best[1] and {"%", "°C", "°F"} & {*self._unit(keys, end)[1]}:
                meanings = []
            if meanings and not ((owner or figure) and all(m[0] == "cue" for m in meanings)):
                # "Resistant to" still asks what "resistant" asks.
                asks = [m for m in best[1] if m[1] == "asks_resistance" and m not in meanings]
                best = (end, meanings + asks)
            if key not in self._dictionary.openings or end == len(keys):
                break
            key += f" {keys[end]}"
        return best

    def _measure_follows(self, tokens: list[Token], keys: list[str], at: int) -> bool:
        apart = at < len(keys) and tokens[at].is_number and tokens[at].gap == " "
        return apart and bool(self._unit(keys, at + 1)[1])

    def _goes_on(self, keys: list[str], at: int) -> bool:
        return self._fraction(keys, at) is not None or bool(self._unit(keys, at)[1])

    def _unit(self, keys: list[str], at: int) -> tuple[int, tuple[str, ...]]:
        for end in range(min(at + _LONGEST_UNIT, len(keys)), at, -1):
            if symbols := self._unit_words.get(" ".join(keys[at:end])):
                # The "in" of "20 in the hall" is no inch.
                after = keys[end] if end < len(keys) else ""
                if keys[end - 1] != "in" or after not in self._after_in:
                    return end, symbols
        return at, ()

    def _fraction(self, keys: list[str], at: int) -> float | None:
        top, slash, bottom = (*keys[at : at + 3], "", "", "")[:3]
        proper = top.isdecimal() and len(top) < 3 and slash == "/" and bottom in _DENOMINATORS
        if proper and int(top) < int(bottom) and gcd(int(top), int(bottom)) == 1:
            return None if "mm" in self._unit(keys, at + 3)[1] else int(top) / int(bottom)
        return None

    def _figure(
        self, tokens: list[Token], keys: list[str], at: int, end: int
    ) -> tuple[Mention, int]:
        token = tokens[at]
        if token.is_number and end == at + 1:
            numbers = [n for n in readings(token.text[:40], self._mark) if n < 1e15]
        else:
            found = spelled_number(self._lexicon, keys[:end], at)
            numbers = [found[0]] if found else []
        if fraction := self._fraction(keys, at):
            numbers, end = [fraction], at + 3
        elif (
            numbers
            and token.is_number
            and (times := multiplied(self._lexicon, keys, numbers[0], end))[0] != numbers[0]
        ):
            numbers, end = [times[0]], times[1]
        elif numbers and token.text.isdecimal():
            linked = "".join(keys[end : end + 1]) in self._dictionary.grammar["and"]
            if fraction := self._fraction(keys, end + linked):
                numbers, end = [numbers[0] + fraction], end + linked + 3
            elif spelled := fraction_after(self._lexicon, keys, end):
                numbers, end = [numbers[0] + spelled[0]], spelled[1]
        # "Bin 44-C" is no temperature.
        tag = end < len(keys) and tokens[end].gap == "-" and keys[end] in self._scales
        # A power touches its unit: "1 in 4" is a slope.
        apart = end + 1 < len(keys) and tokens[end + 1].is_number and " " in tokens[end + 1].gap
        end, units = (end, ()) if tag else self._unit(keys[: end + 1] if apart else keys, end)
        # The "m" of "120 m3/h" is no metre.
        if units and end < len(keys) and keys[end] in ("2", "3") and not tokens[end].gap:
            numbers, end = [], end + 1
        kind: Literal["figure", "unknown"] = "figure" if numbers else "unknown"
        figure = Mention(kind, token.start, 0, token.key, numbers=numbers, units=units)
        figure.is_fraction = bool(fraction)
        # Nothing but an inch is cut so fine.
        if fraction and not units and fraction * _FINEST_OTHER_FRACTION % 1:
            figure.units = self._unit_words.get("in", ())
        return figure, end


def lone_figures(knowledge: Knowledge, spec: Input, text: str, mark: DecimalMark) -> list[Mention]:
    """The figures and words of one input's value, where no name has a meaning."""
    alone = structs.replace(spec, relation="", reading=Hints())
    topic = Topic("", "", "", Layout(""), {spec.name: alone}, (), (), {})
    plain_text = Text(text).plain
    tokens = tokenise(plain_text, 0, len(plain_text))
    return settle_figures(knowledge, Scanner(knowledge, topic, mark, False).scan(tokens))
