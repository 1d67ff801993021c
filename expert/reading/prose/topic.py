"""Stage 5: the topic, from what is asked for, and what the product does not cover."""

from collections.abc import Callable
from functools import cache

from expert.core.messages import Term
from expert.core.topics import Topic
from expert.loading.knowledge import Knowledge
from expert.reading.prose.enquiry import Reading


def choose_topic(knowledge: Knowledge, read_as: Callable[[str], Reading]) -> Reading | None:
    """By the first line of the table `topic_signs` that holds. A user's own topics come first."""
    reading = cache(read_as)
    lines = sorted(row[1:] for row in knowledge.catalogue.facts("_topic_signs"))
    lines = [line for line in lines if line[1] in knowledge.topics]
    signed = {line[1] for line in lines}
    others = [topic for name, topic in knowledge.topics.items() if name not in signed]
    for topic in others:
        if reading(topic.name).says("topic", topic.name):
            return reading(topic.name)
    complete = [topic for topic in others if _is_complete(topic, reading(topic.name))]
    for _, name, words, inputs, least, unless in lines:
        found = reading(name)
        if (
            all(_says(found, role) for role in words)
            and not any(_says(found, role) for role in unless)
            and sum(any(map(found.states, group.split())) for group in inputs) >= least
        ):
            if words or least > 1 or not complete:
                return found
            break
    return reading(complete[0].name) if complete else None


def _says(reading: Reading, role: str) -> bool:
    """A role of the grammar, a topic's own words, or something that is not covered."""
    if role == "not_covered":
        return reading.says("word", role)
    return reading.says("topic" if role in reading.board.knowledge.topics else "grammar", role)


def _is_complete(topic: Topic, reading: Reading) -> bool:
    required = [spec for spec in topic.inputs.values() if spec.required]
    stated = any(map(reading.states, topic.inputs))
    return stated and all(any(map(reading.states, (s.name, *s.unless))) for s in required)


def mark_uncovered(reading: Reading) -> None:
    """Say what is not covered; and decline, where nothing else is left to answer."""
    board = reading.board
    mentions = [m for clause in board.clauses for m in clause.mentions if not m.denied]
    wants_ours = any(mention.means("ours") for mention in mentions)
    rows = {row[1]: row for row in board.knowledge.catalogue.facts("_not_covered")}
    for mention in mentions:
        row = rows.get(mention.value_in("not_covered"))
        if row is None:
            continue
        _, thing, is_rival, text = row
        if is_rival and (wants_ours or mention.age == "old"):
            continue
        board.request.uncovered[thing] = Term(text)
        subjects = [s.name for s in board.topic.inputs.values() if s.argument and s.required]
        lacks_subject = not all(map(reading.states, subjects))
        if lacks_subject or (is_rival and (subjects or not _is_complete(board.topic, reading))):
            board.request.declined = True
