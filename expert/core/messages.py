"""A message is a template and its values, until a voice draws it for a reader.

Each class here is a string, and as such it is the English, metric text that JSON and records
hold. Joining or formatting one as a string loses its structure: nest it in a message instead.
"""

from collections.abc import Iterable
from typing import Any, Self

from expert.core.text import METRIC
from expert.core.words import nearest


class Message(str):
    """The template is a literal, so that it can be extracted. A plain string value is kept as is.

    A list is written with "and", or with "or" for `{name:or}`.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        message = super().__new__(cls, METRIC.fill(template, values, {}))
        message.template, message.values = template, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values


class Joined(str):
    """Messages one after the other. Empty ones are left out."""

    parts: tuple[str, ...]
    between: str

    def __new__(cls, parts: Iterable[str], between: str = " ") -> Self:
        kept = tuple(part for part in parts if part)
        joined = super().__new__(cls, between.join(kept))
        joined.parts, joined.between = kept, between
        return joined

    def __getnewargs__(self) -> tuple[tuple[str, ...], str]:  # type: ignore[override]
        return self.parts, self.between


class Term(str):
    """Words of the knowledge, such as a label or a vocabulary's value, which are translated."""

    __slots__ = ()


class InputName(str):
    """An input's name. The terminal shows it as it is typed, and the page as its field's label."""

    label: str

    def __new__(cls, name: str, label: str = "") -> Self:
        named = super().__new__(cls, name)
        named.label = label
        return named


class Key(str):
    """A key of the JSON answer. Only the English terminal shows it; others show its label."""

    label: str

    def __new__(cls, key: str, label: str = "") -> Self:
        made = super().__new__(cls, key)
        made.label = label or key
        return made


class Figure(str):
    """A number in a unit of the knowledge."""

    number: float
    unit: str
    digits: int

    def __new__(cls, number: float, unit: str = "", digits: int = 4) -> Self:
        figure = super().__new__(cls, METRIC.value(number, unit, digits=digits))
        figure.number, figure.unit, figure.digits = number, unit, digits
        return figure

    def __getnewargs__(self) -> tuple[float, str, int]:  # type: ignore[override]
        return self.number, self.unit, self.digits


class Drawn(str):
    """A text that draws itself, as a rule's sentence does from its proof."""

    def drawn_by(self, voice: Any) -> str:
        raise NotImplementedError


class About(Message):
    """What is wrong with one input, after its name. Beside its field, `text` is shown alone."""

    def __new__(cls, name: str, text: str) -> Self:
        return super().__new__(cls, "{name}: {text}", name=name, text=text)

    def __getnewargs_ex__(self) -> tuple[Any, dict[str, Any]]:
        return (self.values["name"], self.values["text"]), {}


def meant(word: str, names: Iterable[str]) -> str:
    """A question that offers the nearest name; "" if none is near."""
    found = nearest(word, names, most=1)
    return Message("Did you mean '{name}'?", name=found[0]) if found else ""
