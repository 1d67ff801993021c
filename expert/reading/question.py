"""A question in plain words: which topic it is about, and the inputs that it states."""

from expert.core.errors import InputError
from expert.core.limits import QUESTION_CHARACTERS
from expert.core.topics import Topic
from expert.core.words import listed, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.prose.enquiry import Enquiry
from expert.reading.prose.topic import choose_topic, mark_uncovered
from expert.reading.quantities.digits import DecimalMark
from expert.reading.request import Entry, Request


def read_question(
    knowledge: Knowledge,
    text: object,
    topic: Topic | None = None,
    mark: DecimalMark = "",
    stated: dict[str, list[Entry]] | None = None,
) -> Request:
    """With `stated`, the text is a follow-up to those inputs of the topic."""
    if not isinstance(text, str) or not text.strip():
        raise InputError(
            'The question is empty. Ask, say, "which belt for wet poultry at 60 °C".',
            "bad-value",
            "question",
        )
    if len(text) > QUESTION_CHARACTERS:
        raise InputError(
            f"The question is too long; the limit is {QUESTION_CHARACTERS} characters. "
            "Leave out what is quoted from earlier mails.",
            "too-long",
            "question",
        )
    enquiry = Enquiry(knowledge, text, mark)
    reading = enquiry.read_as(topic, stated) if topic else choose_topic(knowledge, enquiry)
    if reading is None:
        raise InputError(
            f"Cannot tell what {quoted(text)} is about. Name a topic "
            f"({listed(list(knowledge.topics), 'or')}), or try 'expert consult'.",
            "no-topic",
            "question",
        )
    if reading.error:
        named = str(reading.error).partition(":")[0]
        at_fault = named if named in reading.board.topic.inputs else "question"
        raise InputError(str(reading.error), "bad-value", at_fault)
    mark_uncovered(reading)
    request = reading.board.request
    request.question = text.encode(errors="replace").decode()
    return request
