"""Messages in JSON, so that what a revision says can later be drawn in any language."""

from typing import Any

from expert.core.messages import Figure, InputName, Joined, Message, Term
from expert.projects.model import Note


def note_of(value: Any) -> Note:
    if isinstance(value, Message):
        return {"say": value.template, "with": {k: note_of(v) for k, v in value.values.items()}}
    if isinstance(value, Joined):
        return {"join": list(map(note_of, value.parts)), "by": value.between}
    if isinstance(value, Figure):
        return {"figure": value.number, "unit": value.unit, "digits": value.digits}
    if isinstance(value, InputName):
        return {"input": str(value), "label": str(value.label)}
    if isinstance(value, Term):
        return {"term": str(value)}
    if isinstance(value, tuple | list):
        return list(map(note_of, value))
    return str(value) if isinstance(value, str) else value


def message_of(note: Note) -> str:
    """Plain text stays as it was written, whatever the language."""
    value = _value_of(note)
    if isinstance(value, str) and type(value) is not str:
        return value
    return "" if value is None else Joined([str(value)])


def _value_of(note: Note) -> Any:
    match note:
        case {"say": str(template), "with": dict(values)}:
            return Message(template, **{name: _value_of(value) for name, value in values.items()})
        case {"join": list(parts), "by": str(between)}:
            return Joined(map(message_of, parts), between)
        case {"figure": int(number) | float(number), "unit": str(unit), "digits": int(digits)}:
            return Figure(number, unit, min(max(digits, 1), 12))
        case {"input": str(name), "label": str(label)}:
            return InputName(name, label)
        case {"term": str(words)}:
            return Term(words)
        case list(items):
            return list(map(_value_of, items))
        case dict():
            return str(note)
    return note
