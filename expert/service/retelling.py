"""A saved record for a reader: its own rules and facts, drawn in the reader's voice."""

from contextlib import suppress

from expert.answers.conclusions import Conclusions
from expert.answers.telling import messages_in, retold
from expert.audit.parts import is_of_earlier_release
from expert.audit.record import Record
from expert.audit.soundness import sound_proof
from expert.core.errors import ExpertError
from expert.core.values import Json
from expert.loading.knowledge import Knowledge
from expert.reading.question import read_question
from expert.service.consultation import messages_of, weigh
from expert.voice.voice import Voice


def retell(record: Record, voice: Voice, knowledge: Knowledge | None) -> Json:
    """An unsound record is shown in its own words, since nothing else can be drawn from it."""
    proof = sound_proof(record)
    if proof is None:
        return record.data
    if is_of_earlier_release(record.data):
        # Its rules do not say which of their figures are limits, and so which way to round.
        voice = voice.but(as_recorded=True)
    stated = [step.fact for step in record.steps if step.rule == "input"]
    with record.reading():
        telling = retold(proof, voice, messages_in(stated) | _notes(record, knowledge))
        told = Conclusions(telling, record.layout, version=record.data["version"]).build(stated)
        trace = [telling.step(step.fact) for step in record.steps if telling.cite(step.fact)]
    return record.data | told | {"trace": trace}


def _notes(record: Record, knowledge: Knowledge | None) -> dict[str, str]:
    """A record holds the reader's notes in English. Reading its words again gives their values."""
    if knowledge and record.data["question"]:
        with suppress(ExpertError):
            topic = knowledge.topic(record.data["topic"])
            request = read_question(knowledge, record.data["question"], topic)
            return messages_of(knowledge, weigh(knowledge, request))
    return {}
