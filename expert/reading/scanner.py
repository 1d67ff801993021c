"""Grouping a question's tokens into quantities and phrases, as one topic understands them."""

from dataclasses import dataclass, field
from typing import Literal

from expert.knowledge_base import Knowledge
from expert.model import Input, Meaning, Topic
from expert.reading.numbers import DecimalMark, readings
from expert.reading.tokens import Token

_LONGEST_PHRASE = 12
_LONGEST_UNIT = 5
_INCH_DENOMINATORS = ("2", "4", "8", "16", "32", "64")


@dataclass(eq=False)
class Item:
    kind: Literal["quantity", "phrase", "unknown", "break", "sign"]
    start: int
    end: int
    key: str = ""
    meanings: list[Meaning] = field(default_factory=list)
    # A quantity's possible values, its unit's possible meanings, and a range's other end.
    numbers: list[float] = field(default_factory=list)
    units: tuple[str, ...] = ()
    low: "Item | None" = None
    doubt: str = ""
    gap: str = ""
    placed: bool = False
    negated: bool = False
    # The input that a word beside it named, and whether that word came before it.
    named: Input | None = None
    named_before: bool = False
    both: bool = False
    # A name that only says whose something is, as in "pump shaft".
    aside: bool = False

    def has(self, role: str, name: str | None = None) -> bool:
        return any(m[0] == role and name in (None, m[1]) for m in self.meanings)

    def means(self, role: str) -> bool:
        return self.has("grammar", role)

    @property
    def links(self) -> bool:
        """Whether it joins two figures, as in "38 and 42 mm" or "12 m x 600 mm"."""
        return self.means("and") or self.key in ("/", "x")


class Scanner:
    def __init__(
        self, knowledge: Knowledge, topic: Topic, tokens: list[Token], mark: DecimalMark
    ) -> None:
        self._lexicon, self._unit_words = knowledge.lexicon, knowledge.compiled.unit_words
        self._topic, self._tokens, self._mark = topic, tokens, mark
        self._keys = [token.key for token in tokens]
        self._vocabularies = {spec.choices for spec in topic.inputs.values()}
        self._relations = {spec.relation for spec in topic.inputs.values()}
        self._topics = {relation.partition(".")[0] for relation in self._relations} | {topic.name}

    def scan(self) -> list[Item]:
        items, at = [], 0
        while at < len(self._tokens):
            token = self._tokens[at]
            end, meanings = self._phrase(at)
            item = Item("phrase", token.start, 0, " ".join(self._keys[at:end]), meanings)
            if token.is_number:
                quantity, after = self._quantity(at)
                if after > end or after == at + 1 == end:
                    quantity.meanings = meanings if after == end else []
                    item, end = quantity, after
            elif not meanings:
                kind = "unknown" if token.is_word else "break" if token.text in ",;.!?" else "sign"
                item, end = Item(kind, token.start, 0, token.key), at + 1  # type: ignore[arg-type]
            item.end, item.gap = self._tokens[end - 1].end, token.gap
            items.append(item)
            at = end
        return items

    def _active(self, meaning: Meaning) -> bool:
        role, name, _ = meaning
        if role in ("word", "cued", "clue"):
            return name in self._vocabularies
        if role == "knows":
            return name in self._topics
        if role == "grammar":
            return name not in ("yes", "no", "unknown", "german", "topic_column", "question_column")
        return role == "topic" or name in self._relations

    def _phrase(self, at: int) -> tuple[int, list[Meaning]]:
        for end in range(min(at + _LONGEST_PHRASE, len(self._keys)), at, -1):
            meanings = self._lexicon.get(" ".join(self._keys[at:end]), [])
            active = [meaning for meaning in meanings if self._active(meaning)]
            if active and (end - at == 1 or not self._hides_owner(at, active)):
                return end, active
        return at, []

    def _hides_owner(self, at: int, meanings: list[Meaning]) -> bool:
        """Whether the phrase would swallow a name, as "mixer shaft" does the mixer."""
        inputs, first = self._topic.inputs, self._lexicon.get(self._keys[at], [])
        return any(
            ("cue", inputs[spec.next].relation, "") in meanings
            and any(meaning[:2] == ("word", spec.next_after) for meaning in first)
            for spec in inputs.values()
            if spec.next_after and spec.next
        )

    def _unit(self, at: int) -> tuple[int, tuple[str, ...]]:
        for end in range(min(at + _LONGEST_UNIT, len(self._keys)), at, -1):
            if symbols := self._unit_words.get(" ".join(self._keys[at:end])):
                return end, symbols
        return at, ()

    def _fraction(self, at: int) -> float | None:
        if len(self._keys) < at + 3:
            return None
        top, slash, bottom = self._keys[at : at + 3]
        odd = top.isdecimal() and len(top) < 3 and int(top) % 2 == 1
        if odd and slash == "/" and bottom in _INCH_DENOMINATORS and int(top) < int(bottom):
            metric = "mm" in self._unit(at + 3)[1]
            return None if metric else int(top) / int(bottom)
        return None

    def _quantity(self, at: int) -> tuple[Item, int]:
        token = self._tokens[at]
        numbers, end = [n for n in readings(token.text, self._mark) if n < 1e15], at + 1
        if (fraction := self._fraction(at)) is not None:
            numbers, end = [fraction], at + 3
        elif (
            numbers and token.text.isdecimal() and (fraction := self._fraction(at + 1)) is not None
        ):
            numbers, end = [numbers[0] + fraction], at + 4
        end, units = self._unit(end)
        return Item(
            "quantity" if numbers else "unknown", token.start, 0, token.key, [], numbers, units
        ), end
