"""A case file: a topic with its inputs, or a question, in YAML."""

from pathlib import Path

from expert.core.errors import InputError, KnowledgeError
from expert.core.files import decode, read_bytes
from expert.core.messages import Joined, Message
from expert.core.words import plain
from expert.language import safe_yaml
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.quantities.digits import decimal_mark_in
from expert.reading.question import read_question
from expert.reading.request import Request

MOST_BYTES = 1 << 20
CASE_FORMAT = 1


def read_case_file(knowledge: Knowledge, path: Path) -> Request:
    text = decode(read_bytes(path, MOST_BYTES), str(path))
    try:
        # A tab or a no-break space where a space belongs is a slip that YAML does not forgive.
        node = safe_yaml.load(
            text.replace("\t", "  ").replace(":\u00a0", ": "), str(path), as_text=True
        )
    except KnowledgeError as error:
        raise InputError(str(error)) from None
    if not isinstance(node, dict):
        raise InputError(
            Message(
                "{path}: a case file is a mapping, such as 'topic: belt' and 'temp: 60'.",
                path=str(path),
            )
        )
    fields, grammar = dict(node), knowledge.compiled.grammar
    if str(fields.pop("format", CASE_FORMAT)) != str(CASE_FORMAT):
        raise InputError(
            Message(
                "{path} is in a format that this release does not know. Upgrade conveyor-expert.",
                path=str(path),
            )
        )
    if isinstance(nested := fields.get("inputs"), dict) and not fields.keys() & nested.keys():
        fields |= fields.pop("inputs")
    topic_name, question = (
        next((fields.pop(key) for key in list(fields) if plain(key) in grammar[role]), None)
        for role in ("topic_column", "question_column")
    )
    if not topic_name and not question:
        raise InputError(
            Message(
                "{path}: name a topic, as in 'topic: belt', or give a 'question'.", path=str(path)
            )
        )
    mark = decimal_mark_in(" ".join(map(str, fields.values())))
    try:
        topic = knowledge.topic(str(topic_name).strip()) if topic_name else None
        request = (
            read_question(knowledge, question, topic)
            if question
            else Request(topic.name if topic else "")
        )
        topic = knowledge.topics[request.topic]
        return request.joined(read_inputs(knowledge, topic, fields, mark), topic)
    except InputError as error:
        raise InputError(Joined([str(path), error.message], ": ")) from None
