"""Named inputs, from flags, case files, sheet cells, prompts or a program."""

import re
from collections.abc import Mapping

from expert.core.errors import InputError
from expert.core.limits import VALUE_CHARACTERS
from expert.core.messages import Joined, Message, Term, meant
from expert.core.topics import Input, Topic
from expert.core.words import normalise, plain, printable, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.quantities.digits import DecimalMark, Doubtful
from expert.reading.quantities.units import fitting_unit
from expert.reading.quantities.value import read_value
from expert.reading.request import GIVEN_TWO_WAYS, Entry, Request
from expert.reading.wording import about

MOST_ENTRIES = 50
MOST_CHOICES_NAMED = 24
# A comma between digits is a decimal comma, and does not part two entries.
_BETWEEN_ENTRIES = re.compile(r"[;|\n]|(?<!\d),|,(?!\d)| [+&] ")


def inputs_named(topic: Topic, name: str) -> list[Input]:
    """The inputs that have this name or label, and then those that have it as a word."""
    key, specs = plain(name), topic.inputs.values()
    named = [spec for spec in specs if key in (plain(spec.name), plain(spec.label))]
    return named + [
        spec for spec in specs if spec not in named and key in map(plain, spec.reading.names)
    ]


def read_inputs(
    knowledge: Knowledge,
    topic: Topic,
    given: Mapping[str, object],
    mark: DecimalMark = "",
    units: Mapping[str, str] | None = None,
) -> Request:
    """`units` holds, by input, the unit of a bare number where it is not the input's own."""
    if not isinstance(given, Mapping):
        raise InputError("The inputs must be a mapping of names to values.", "bad-value", "inputs")
    request, implied = Request(topic.name), Request(topic.name)
    for key, value in given.items():
        spec = topic.inputs.get(key) or next(
            iter(inputs_named(topic, str(key)[:VALUE_CHARACTERS])), None
        )
        if spec is None:
            sentences = [
                Message(
                    "{name} is no input of the topic '{topic}'.", name=quoted(key), topic=topic.name
                ),
                meant(str(key)[:VALUE_CHARACTERS], topic.inputs),
                Message("See 'expert {topic} --help'.", topic=topic.name),
            ]
            raise InputError(
                Joined(sentences),
                "unknown-input",
                printable(str(key)[:VALUE_CHARACTERS]),
            )
        unit = (units or {}).get(spec.name, "")
        spec = _by_unit(knowledge, topic, spec, value, unit)
        if spec.name in request.inputs:
            raise InputError(
                about(spec, Message("it is given twice. Keep one.")), "conflict", spec.name
            )
        reader = _Reader(knowledge, topic, spec, mark, implied)
        try:
            if entries := reader.read(value, unit):
                request.inputs[spec.name] = entries
        except InputError as error:
            error.code, error.input = "bad-value", spec.name
            raise error from None
    described = {name for spec in topic.inputs.values() for name in spec.reading.describes}
    for name, entries in implied.inputs.items():
        # What the goods' description adds gives way to a flag, and joins a list.
        if name in described and name in request.inputs:
            added = entries if topic.inputs[name].many else []
            request.inputs[name] = list(dict.fromkeys(request.inputs[name] + added))
        elif request.inputs.setdefault(name, entries) != entries:
            raise InputError(about(topic.inputs[name], GIVEN_TWO_WAYS), "conflict", name)
    request.unread, request.taken = implied.unread, implied.taken
    request.notes, request.doubts = implied.notes, implied.doubts
    return request


def _by_unit(knowledge: Knowledge, topic: Topic, spec: Input, value: object, unit: str) -> Input:
    """The input that the value's unit points to: a load of "3000 lb" is a total, not per area."""
    if isinstance(value, list | tuple) and len(value) == 1:
        value = value[0]
    if spec.kind != "number" or not (unit or isinstance(value, str)):
        return spec
    compiled = knowledge.compiled
    typed = re.sub(r"^[^a-z]*", "", str(value)[:VALUE_CHARACTERS], flags=re.IGNORECASE)
    symbols = compiled.unit_words.get(plain(typed or unit), ())
    # A diagnosis has two speeds, the belt's and the shaft's.
    others = [
        s
        for s in topic.inputs.values()
        if s.name == spec.reading.or_as or spec.name in s.reading.names
    ]
    fitting = (s for s in (spec, *others) if s.unit and fitting_unit(compiled, symbols, s.unit))
    return next(fitting, spec)


class _Reader:
    def __init__(
        self, knowledge: Knowledge, topic: Topic, spec: Input, mark: DecimalMark, implied: Request
    ) -> None:
        self._knowledge, self._topic, self._spec, self._mark = knowledge, topic, spec, mark
        self._implied = implied

    def read(self, value: object, unit: str) -> list[Entry]:
        spec = self._spec
        values = list(value) if isinstance(value, list | tuple) else [value]
        values = [item.strip() if isinstance(item, str) else item for item in values]
        values = [item for item in values if item not in (None, "")]
        if len(values) > (MOST_ENTRIES if spec.many else 1):
            several = Message("give at most {most} values.", most=MOST_ENTRIES)
            raise InputError(about(spec, several if spec.many else Message("give one value.")))
        if any(isinstance(item, str) and len(item) > VALUE_CHARACTERS for item in values):
            text = Message("the text is over {most} characters. Shorten it.", most=VALUE_CHARACTERS)
            raise InputError(about(spec, text))
        if spec.kind == "number":
            return [(self._number(item, unit),) for item in values]
        if spec.kind == "flag":
            return [(self._flag(item),) for item in values]
        return list(dict.fromkeys(entry for item in values for entry in self._choices(item)))

    def _number(self, value: object, unit: str) -> float:
        """Of a range, the end that counts. The other end may give another input."""
        spec, implied = self._spec, self._implied
        span = read_value(self._knowledge, spec, value, self._mark, unit)
        label, typed = Term(spec.label), quoted(value)
        if span.uncertain:
            text = Message("The {label} {typed} is marked as uncertain.", label=label, typed=typed)
            implied.doubts[text] = "caution"
        if span.hours:
            implied.notes.append(
                Message(
                    "For the {label} {typed}, a shift is taken as {hours} hours.",
                    label=label,
                    typed=typed,
                    hours=span.hours,
                )
            )
        if span.low == span.high or (spec.reading.lower_is_safer and not spec.reading.single):
            return span.low
        if spec.reading.range_from:
            implied.inputs[spec.reading.range_from] = [(span.low,)]
        elif spec.reading.range_top or spec.reading.highest:
            implied.notes.append(
                Message("Of the {label} {typed}, the upper end is used.", label=label, typed=typed)
            )
        else:
            text = Message(
                "{typed} is two figures, and the advice depends on both. Ask for each by itself.",
                typed=typed,
            )
            raise Doubtful(about(spec, text))
        return span.high

    def _flag(self, value: object) -> bool:
        if isinstance(value, bool):
            return value
        key = plain("1" if value == 1 else "0" if value == 0 else str(value))
        spec, grammar = self._spec, self._knowledge.compiled.grammar
        if key in grammar["yes"] or key in map(plain, (spec.name, *spec.reading.names)):
            return True
        if key in grammar["no"] or key in map(plain, (f"not {spec.name}", *spec.reading.names_no)):
            return False
        text = Message("cannot read {typed}. Give yes or no.", typed=quoted(value))
        raise InputError(about(spec, text))

    def _choices(self, value: object) -> list[Entry]:
        spec = self._spec
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise InputError(
                about(spec, Message("cannot read {typed}. Give a name.", typed=quoted(value)))
            )
        text = printable(normalise(str(value)))
        vocabulary = self._knowledge.vocabulary(spec.choices)
        key = plain(text)
        if found := vocabulary.meaning(key):
            return [(found, *[None] * len(spec.parts))]
        if spec.many and key in self._knowledge.compiled.grammar["no"]:
            return []
        pieces = [piece.strip() for piece in _BETWEEN_ENTRIES.split(text) if piece.strip()]
        if spec.many and len(pieces) > 1 and not vocabulary.patterns:
            return [entry for piece in _rejoined(pieces) for entry in self._choices(piece)]
        return self._phrase(text)

    def _phrase(self, text: str) -> list[Entry]:
        """A name with more in it, such as "bleach 200 ppm" or "rubber extruder"."""
        # Imported late: most inputs need no more than a look into the vocabulary.
        from expert.reading.phrase import read_phrase

        spec = self._spec
        found = read_phrase(self._knowledge, self._topic, spec, text, self._mark)
        if found:
            entries = found.inputs.pop(spec.name)
            self._implied.inputs.update(found.inputs)
            self._implied.unread += found.unread
            return entries
        vocabulary = self._knowledge.vocabulary(spec.choices)
        values = vocabulary.values
        choices = (
            Message("Use {names:or}.", names=[Term(value) for value in values])
            if len(values) <= MOST_CHOICES_NAMED
            else Message("The knowledge lists what is accepted under '{name}'.", name=spec.choices)
        )
        unknown = Message("{typed} is unknown.", typed=quoted(text))
        raise InputError(about(spec, unknown, meant(text, vocabulary.spellings), choices))


def _rejoined(pieces: list[str]) -> list[str]:
    """Keep "caustic soda, 2 %, at 70 C" together: a piece that begins with a figure is no name."""
    joined = pieces[:1]
    for piece in pieces[1:]:
        if re.fullmatch(
            r"(\w{2,3} )?[-−]?[\d.,]+ ?(%|ppm|°? ?[CF]|min\w*|h)( \w{2,3} [-−]?\d.*)?", piece
        ):
            joined[-1] += f" {piece}"
        else:
            joined.append(piece)
    return joined
