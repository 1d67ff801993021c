"""A question in plain words: which topic it is about, and the inputs that it states."""

from expert.errors import InputError
from expert.knowledge_base import Knowledge
from expert.model import Topic
from expert.reading.figures import settle_figures
from expert.reading.numbers import DecimalMark, decimal_mark_in
from expert.reading.placing import Placing
from expert.reading.request import Request
from expert.reading.scanner import Item, Scanner
from expert.reading.tokens import dictionary, tokenise
from expert.words import listed, normalise, printable, quoted

MOST_CHARACTERS = 2000
# How many placed words a word that names the topic outright is worth.
_TOPIC_WORD_WEIGHT = 1.5
_SUBJECT_WEIGHT = 2
_NUDGE = 0.25
_PER_ABSENT_INPUT = 0.85


class Question:
    def __init__(self, knowledge: Knowledge, text: str, mark: DecimalMark = "", typos: bool = True):
        self._knowledge = knowledge
        self.text = printable(normalise(text))
        words, tokens = dictionary(knowledge), tokenise(self.text)
        german = words.is_german(tokens)
        self.tokens = words.mend(tokens, german, typos)
        self.mark: DecimalMark = decimal_mark_in(self.text) or mark or ("," if german else "")

    def placing(self, topic: Topic) -> Placing:
        items = Scanner(self._knowledge, topic, self.tokens, self.mark).scan()
        items = settle_figures(self._knowledge.compiled, items)
        return Placing(self._knowledge, topic, self.text, items, self.mark)

    def read_as(self, topic: Topic) -> tuple[float, Request | InputError]:
        """The reading, and how well the topic accounts for the question's words."""
        placing = self.placing(topic)
        outcome: Request | InputError
        try:
            outcome = placing.read()
            for token in self.tokens:
                if token.corrected and not any(token.text in words for words in outcome.unread):
                    outcome.notes.append(f"{quoted(token.text)} read as {quoted(token.key)}.")
        except InputError as error:
            outcome = error
        return self._fit(topic, placing), outcome

    def _fit(self, topic: Topic, placing: Placing) -> float:
        def words(item: Item) -> int:
            # A name made of unknown words could be anything, so it counts once.
            inside = (token for token in self.tokens if item.start <= token.start < item.end)
            return sum(token.text.isalnum() for token in inside) if item.key else 1

        naming = [
            item for item in placing.items if item.has("topic", topic.name) and not item.negated
        ]
        fit: float = sum(words(item) for item in placing.items if item.placed)
        fit += _TOPIC_WORD_WEIGHT * max(map(words, naming), default=0)
        for spec in (spec for spec in topic.inputs.values() if spec.argument and spec.choices):
            # Without its subject a topic is unlikely, and a whole pattern is a strong sign of it.
            if spec.name not in placing.stated:
                fit = fit + _NUDGE if naming else fit / 2 - _SUBJECT_WEIGHT
            elif self._knowledge.vocabulary(spec.choices).patterns:
                fit += _SUBJECT_WEIGHT
        absent = [
            spec
            for spec in topic.inputs.values()
            if spec.required and not placing.stated.keys() & {spec.name, *spec.unless}
        ]
        # A topic that is not named, and that lacks most of what it needs, is a far guess.
        return fit if naming or fit <= 0 else fit * _PER_ABSENT_INPUT ** len(absent)


def read_question(
    knowledge: Knowledge, text: object, topic: Topic | None = None, mark: DecimalMark = ""
) -> Request:
    if not isinstance(text, str) or not text.strip():
        raise InputError('The question is empty. Ask, say, "which belt for wet poultry at 60 °C".')
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            f"The question has {len(text)} characters; the limit is {MOST_CHARACTERS}. Shorten it."
        )
    question = Question(knowledge, text, mark)
    # Of topics that account for the words equally well, the one with the fewest inputs.
    topics = [topic] if topic else sorted(knowledge.topics.values(), key=lambda t: len(t.inputs))
    score, outcome = max(map(question.read_as, topics), key=lambda reading: reading[0])
    if score <= 0 and not topic:
        raise InputError(
            f"Cannot tell what {quoted(text)} is about. Name a topic "
            f"({listed(list(knowledge.topics), 'or')}), or try 'expert consult'."
        )
    if isinstance(outcome, InputError):
        raise outcome
    outcome.question = text.encode(errors="replace").decode()
    return outcome
