"""A change in words, read against the facts that a session already holds."""

from expert.core import replies
from expert.core.errors import InputError
from expert.core.messages import Joined, Message, Term
from expert.core.topics import Topic
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge
from expert.reading.question import read_question
from expert.reading.relative import read_relative
from expert.reading.request import Request


def read_change(knowledge: Knowledge, request: Request, text: str) -> Request:
    """The inputs that the words state, outright or against the present ones: "twice as fast"."""
    topic = knowledge.topics[request.topic]
    stated = {n: entries for n, entries in request.inputs.items() if n not in request.taken}
    relative = read_relative(knowledge, topic, request.inputs, text)
    return relative or read_question(knowledge, text, topic, stated=stated)


def read_forgotten(knowledge: Knowledge, request: Request, text: str) -> Request:
    """What "forget the curve" takes back. Unlike "no curve", it states nothing."""
    topic = knowledge.topics[request.topic]
    denial = read_question(knowledge, f"no {text}", topic, stated=request.inputs)
    withdrawn = denial.withdrawn + [name for name in denial.inputs if name not in denial.taken]
    return Request(topic.name, unread=denial.unread, denied=denial.denied, withdrawn=withdrawn)


def amended(topic: Topic, request: Request, change: Request) -> Request:
    """The request after a change in words. What is said of a list adds to it or leaves it."""
    if change.unclear:
        raise InputError(Joined(change.unclear.values()))
    if change.unread or not (change.inputs or change.denied or change.withdrawn or change.notes):
        words = [quoted(words) for words in change.unread or [change.question or "…"]]
        raise InputError(
            Message(
                "Cannot place {words}, so nothing is changed. Type '{help}' for the commands.",
                words=words,
                help=replies.HELP,
            )
        )
    # What words only suggest, as "washed" does wet, overrules nothing that was stated.
    for name in change.taken.keys() & request.inputs.keys():
        if topic.inputs[name].kind == "flag" and len(change.inputs) > 1:
            del change.inputs[name], change.taken[name]
    _join_lists(topic, request, change)
    result = request.corrected_by(change, _ended(topic, request, change))
    for name in (name for name in request.inputs if topic.inputs[name].many):
        gone = {*change.denied, *(entry[0] for entry in change.inputs.get(name, ()))}
        kept = [entry for entry in request.inputs[name] if entry[0] not in gone]
        result.inputs[name] = kept * (name not in change.withdrawn) + change.inputs.get(name, [])
    result.inputs = {name: entries for name, entries in result.inputs.items() if entries}
    result.taken = {name: words for name, words in result.taken.items() if name in result.inputs}
    if result.inputs == request.inputs and result.unclear == request.unclear:
        raise InputError(_why_unchanged(change))
    return result


def _join_lists(topic: Topic, request: Request, change: Request) -> None:
    """What is said of the bleach is said of the cleaner, if that is what the bleach is."""
    for name in [name for name in change.inputs if topic.inputs[name].many]:
        for other in request.inputs.keys() & topic.inputs[name].reading.frames.values():
            known = {entry[0] for entry in request.inputs[other]}
            for entry in [entry for entry in change.inputs[name] if entry[0] in known]:
                change.inputs[name].remove(entry)
                change.inputs.setdefault(other, []).append(entry)


def _ended(topic: Topic, request: Request, change: Request) -> set[str]:
    """The inputs that are taken back, or that cannot stand beside the new ones."""
    ended = set(change.withdrawn)
    for name in change.withdrawn:
        ended |= {*topic.inputs[name].reading.denies}
    for name, entries in change.inputs.items():
        hints = topic.inputs[name].reading
        if entries and entries != request.inputs.get(name):
            ended |= {*(hints.denies if entries[0][0] is False else hints.displaces)}
    return ended - change.inputs.keys()


def _why_unchanged(change: Request) -> str:
    if change.denied:
        names = [Term(name) for name in dict.fromkeys(change.denied)]
        return Message(
            "Nothing is changed: the facts hold no {names:or}. Use the name under Understood.",
            names=names,
        )
    if change.inputs:
        return Message("Nothing is changed: the facts say so already.")
    return Joined(
        [Message("Nothing is changed."), *change.notes, Message("To set a figure, type it alone.")]
    )
