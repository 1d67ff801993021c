"""Stage 5: the topic, from what is asked for, and what the product does not cover."""

from collections.abc import Iterator

from expert.core.messages import Message, Term
from expert.core.values import Fact
from expert.loading.knowledge import Knowledge
from expert.reading.prose.enquiry import Enquiry, Reading

_ENOUGH_FOR_A_CALCULATION = 3
_UNKNOWN_WORDS_OF_A_STORY = 2


def choose_topic(knowledge: Knowledge, enquiry: Enquiry) -> Reading | None:
    """By the first line of the table `topic_signs` that holds. A user's own topics come first."""
    reading = enquiry.reading
    signed = {line[1] for line in _lines(knowledge)}
    others = [topic for name, topic in knowledge.topics.items() if name not in signed]
    for topic in others:
        if reading(topic.name).says("topic", topic.name):
            return reading(topic.name)
    complete = [topic for topic in others if is_complete(reading(topic.name))]
    found, firm = next(_holding(knowledge, enquiry), (None, False))
    return reading(complete[0].name) if complete and not firm else found


def weigh_topic(knowledge: Knowledge, enquiry: Enquiry) -> list[Reading]:
    """A topic that is not asked for, and leaves figures over, is in doubt if another takes them.

    The other is taken if it alone has all that it needs. Else both are returned, to be asked about.
    """
    chosen = choose_topic(knowledge, enquiry)
    if chosen and (fault := _may_be_a_fault(knowledge, enquiry, chosen)):
        return [fault, chosen]
    if chosen is None or not chosen.board.request.unread or _is_asked_for(knowledge, chosen):
        return [chosen] if chosen else []
    rivals = (found for found, firm in _holding(knowledge, enquiry) if firm and not found.error)
    rival = max(
        (found for found in rivals if _reads_more(found, chosen)),
        key=lambda found: len(_figures(found)),
        default=None,
    )
    if rival is None:
        return [chosen]
    both = [chosen, rival]
    if named := next((found for found in both if _is_put_first(found)), None):
        return [named]
    one, other = (found.board.topic.name for found in both)
    whole = [is_complete(found) for found in both]
    if whole == [False, True] or _takes_over(rival, chosen):
        rival.board.note(
            Message(
                "This is read as a {other} job, since a {one} job would leave figures unused.",
                one=Term(one),
                other=Term(other),
            )
        )
        return [rival]
    return [chosen] if whole == [True, False] else both


def _may_be_a_fault(knowledge: Knowledge, enquiry: Enquiry, chosen: Reading) -> Reading | None:
    """A tale of "the belt" that gives no input and asks for nothing may be an unknown fault."""
    board = chosen.board
    unknown = sum(word.is_strange for word in board.mentions())
    if board.claims or not (board.request.unread or unknown >= _UNKNOWN_WORDS_OF_A_STORY):
        return None
    if _is_asked_for(knowledge, chosen) or not chosen.says("topic", board.topic.name):
        return None
    others = (topic for topic in knowledge.topics.values() if topic is not board.topic)
    faults = (t for t in others if any(spec.argument and spec.many for spec in t.inputs.values()))
    return next((enquiry.reading(topic.name) for topic in faults), None)


def _lines(knowledge: Knowledge) -> list[Fact]:
    lines = sorted(row[1:] for row in knowledge.catalogue.facts("_topic_signs"))
    return [line for line in lines if line[1] in knowledge.topics]


def _holding(knowledge: Knowledge, enquiry: Enquiry) -> Iterator[tuple[Reading, bool]]:
    """For each line that holds, its reading, and whether it rests on more than one input."""
    for _, name, words, inputs, least, unless in _lines(knowledge):
        glance, specs = enquiry.glance, knowledge.topics[name].inputs
        groups = ([specs.get(n.rstrip("!")) for n in group.split()] for group in inputs)
        if not all(glance.may_say(*_meaning(knowledge, role)) for role in words) or (
            sum(any(map(glance.may_state, filter(None, group))) for group in groups) < least
        ):
            continue
        found = enquiry.reading(name)
        if (
            all(_says(found, role) for role in words)
            and not any(_says(found, role) for role in unless)
            and sum(any(map(found.states, group.split())) for group in inputs) >= least
        ):
            yield found, bool(words) or least > 1


def _is_asked_for(knowledge: Knowledge, reading: Reading) -> bool:
    name = reading.board.topic.name
    for _, topic, _, _, apart, _, asked_by in knowledge.catalogue.facts("_job_signs"):
        if topic == name:
            return any(_says(reading, role) for role in (*asked_by, *[name] * apart))
    return True


def _figures(reading: Reading) -> set[int]:
    """Where the figures stand that gave an input."""
    words = reading.board.mentions()
    return {word.start for word in words if word.is_figure and word.units and word.input}


def _reads_more(rival: Reading, chosen: Reading) -> bool:
    """A belt's speed and width, which are only noted, do not make it a conveyor."""
    topic, gained = rival.board.topic, _figures(rival) - _figures(chosen)
    # A fault may hold any figure, and is told by its symptom.
    if any(spec.argument for spec in topic.inputs.values()) or not _figures(rival) > _figures(
        chosen
    ):
        return False
    return len(gained) >= _ENOUGH_FOR_A_CALCULATION or not _takes_over(rival, chosen)


def _takes_over(rival: Reading, chosen: Reading) -> bool:
    return rival.board.topic.widens(chosen.board.topic)


def _is_put_first(reading: Reading) -> bool:
    first = reading.board.clauses[0].mentions[0]
    return first.in_label and first.has("topic", reading.board.topic.name)


def _says(reading: Reading, role: str) -> bool:
    return reading.says(*_meaning(reading.board.knowledge, role))


def _meaning(knowledge: Knowledge, role: str) -> tuple[str, str]:
    """A role of the grammar, a topic's own words, or something that is not covered."""
    if role == "not_covered":
        return "word", role
    return "topic" if role in knowledge.topics else "grammar", role


def is_complete(reading: Reading) -> bool:
    topic = reading.board.topic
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
        if lacks_subject or (is_rival and (subjects or not is_complete(reading))):
            board.request.declined = True
