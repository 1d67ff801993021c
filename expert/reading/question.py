"""A question in plain words: which topic it is about, and the inputs that it states."""

from expert.core.errors import InputError
from expert.core.limits import QUESTION_CHARACTERS
from expert.core.messages import About, Message
from expert.core.topics import Topic
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge
from expert.reading.positions.history import quoted_of_another_job, supplied_for_another_job
from expert.reading.positions.split import find_positions
from expert.reading.prose.enquiry import Enquiry
from expert.reading.prose.settle import has_own_facts
from expert.reading.prose.topic import choose_topic, mark_uncovered, weigh_topic
from expert.reading.quantities.digits import DecimalMark
from expert.reading.request import Entry, Position, Request

_OPENING = 600


def read_question(
    knowledge: Knowledge,
    text: object,
    topic: Topic | None = None,
    mark: DecimalMark = "",
    stated: dict[str, list[Entry]] | None = None,
    *,
    split: bool = False,
) -> Request:
    """With `stated`, the text is a follow-up to those inputs of the topic.

    With `split`, a text that holds several jobs comes back as its positions.
    """
    if not isinstance(text, str) or not text.strip():
        raise InputError(
            'The question is empty. Ask, say, "which belt for wet poultry at 60 °C".',
            "bad-value",
            "question",
        )
    if len(text) > QUESTION_CHARACTERS:
        raise InputError(
            Message(
                "The question is too long; the limit is {most} characters. "
                "Leave out what is quoted from earlier mails.",
                most=QUESTION_CHARACTERS,
            ),
            "too-long",
            "question",
        )
    enquiry = Enquiry(knowledge, text, mark)
    if unrelated := quoted_of_another_job(knowledge, enquiry):
        enquiry.leave_out(unrelated)
    question = text.encode(errors="replace").decode()
    if split and not topic and (positions := _positions(knowledge, question, enquiry)):
        return Request(positions[0].topic, question=question, positions=positions)
    if supplied := supplied_for_another_job(knowledge, enquiry):
        enquiry.leave_out(supplied)
    readings = [enquiry.read_as(topic, stated)] if topic else weigh_topic(knowledge, enquiry)
    if readings[1:]:
        topics = tuple(found.board.topic.name for found in readings)
        return Request(topics[0], question=question, topics=topics)
    if not readings:
        raise InputError(
            Message(
                "Cannot tell what {typed} is about. Name a topic ({topics:or}).",
                typed=quoted(text),
                topics=list(knowledge.topics),
            ),
            "no-topic",
            "question",
        )
    reading = readings[0]
    if reading.error:
        fault = reading.error.message
        named = str(fault.values["name"]) if isinstance(fault, About) else ""
        at_fault = named if named in reading.board.topic.inputs else "question"
        raise InputError(fault, "bad-value", at_fault)
    mark_uncovered(reading)
    request = reading.board.request
    request.question = question
    if unrelated:
        request.notes.append(Message("The quoted mail is about another job, and is not used."))
    if supplied:
        request.notes.append(
            Message("What was supplied earlier is for another job, and is not used.")
        )
    return request


def _positions(knowledge: Knowledge, text: str, enquiry: Enquiry) -> list[Position]:
    reading = None
    # The opening of a long text sets the scene, and to read all its jobs as one takes long.
    if len(text) > 2 * _OPENING and not enquiry.quoted_sentences:
        reading = choose_topic(knowledge, Enquiry(knowledge, text[:_OPENING], final=False))
    reading = reading or choose_topic(knowledge, enquiry)
    board = reading.board if reading else None
    forwarded = (
        bool(enquiry.quoted_sentences)
        and not enquiry.is_inline_reply
        and not (board and has_own_facts(board))
    )
    return find_positions(knowledge, text, board.topic.name if board else "", forwarded)


def read_position(knowledge: Knowledge, request: Request, position: Position) -> Request:
    read = read_question(knowledge, position.question, knowledge.topics[position.topic])
    read.skipped = dict(request.skipped)
    return read
