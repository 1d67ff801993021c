"""The facts through which rules and the program speak to each other."""

from expert.core.model import Relation

# Stated by the program, before any rule fires.
_CONTEXT = (
    Relation("question", "context", ("text",), says="The question: {text}"),
    Relation("unread", "context", ("words",), says="Not understood: {words}."),
    Relation("read_as", "context", ("text",), says="{text}"),
    Relation("unusual", "context", ("figure",), says="The {figure} is outside the usual range."),
    Relation("_left_over", "context", ("phrases",), says="Not understood: {phrases}."),
    Relation(
        "_taken", "context", ("input", "value", "words", "phrase"), says="'{words}' means {phrase}."
    ),
    Relation(
        "_span",
        "context",
        ("start", "end", "input"),
        says="Characters {start} to {end}[[ give {input}]].",
    ),
    Relation("_doubt", "context", ("text", "level"), says="{text}"),
    Relation("_choices", "context", ("input", "choices"), says="The {input} may be {choices:or}."),
    Relation("_skipped", "context", ("text", "level"), says="{text}"),
    Relation("_positions", "context", ("names",), says="The positions are {names}."),
    Relation("_topics", "context", ("names",), says="The topic may be {names:or}."),
    Relation("_corrected", "context", ("input", "label"), says="The {label} was changed."),
    Relation("_uncovered", "context", ("thing", "text"), says="{text}"),
    Relation("_declined", "context", (), says="Nothing else is asked."),
    Relation("_given", "context", ("input",), says="The input {input} is given."),
    Relation("_within", "context", ("value", "part"), says="The name '{value}' holds {part}."),
    Relation(
        "_stray",
        "context",
        ("value", "words", "substance"),
        says="Of the name '{value}', this is not known: {words}.",
    ),
    Relation("unclear", "context", ("input", "text"), says="{text}"),
    Relation(
        "unlisted",
        "context",
        ("input", "value", "near"),
        says="'{value}' is not a known {input}.[[ Near names: {near}.]]",
    ),
)
# Concluded by rules, and shown in every topic's answer.
_OUTPUTS = (
    Relation("warning", "fact", ("code", "about", "level")),
    Relation("assumption", "fact", ("input", "value", "about")),
    Relation("missing", "fact", ("input", "order", "choices")),
    Relation("invalid", "fact", ("input",)),
    Relation("none_fits", "fact", ("code",)),
)
RELATIONS = {relation.name: relation for relation in (*_CONTEXT, *_OUTPUTS)}
OUTPUTS = tuple(relation.name for relation in _OUTPUTS)
# Keys that every answer has, so no section may take their name.
ANSWER_KEYS = (
    *("format", "topic", "status", "question", "inputs", "understood", "assumptions", "unread"),
    *("unused", "missing", "questions", "verdict", "values", "warnings", "remarks", "trace"),
    *("rules", "relations", "sources", "layout", "knowledge", "version", "date", "error"),
)


def asked(topic: str) -> Relation:
    return Relation(f"{topic}.asked", "context", (), says=f"The topic is {topic}.")
