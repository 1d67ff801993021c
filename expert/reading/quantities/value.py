"""A value that is one figure and nothing else: that of a flag, a field or a cell."""

import re

from msgspec import Struct

from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.words import normalise, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.quantities.digits import DecimalMark, Doubtful, choose, readings
from expert.reading.quantities.quantity import Quantity
from expert.reading.quantities.units import check_range, convert, fitting_unit, what_to_give
from expert.reading.wording import about

# Most values are a numeral and a unit, which needs no word of the language.
_NUMERAL = re.compile(
    r"(?P<sign>[-−–+]?)\s*(?P<digits>\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d+(?:[.,']\d+)*|[.,]\d+)\.?"
    r"(?:e(?P<power>[-+]?\d{1,3}))?\s*(?P<unit>[^-+–?\d].*)?",
    re.IGNORECASE | re.DOTALL,
)
_ACCOUNTED = re.compile(r"\(\s*([\d.,']+)\s*\)|([\d.,']+)\s*-")
_TWO_DASHES = re.compile(r"[-–−]\s*[\d.,]+[\s°CF]*[-–]\s*(\d[\d.,]*)")
_AROUND = ("about", "over", "at_least", "at_most", "under", "or_more", "or_less", "between", "from")
_LARGEST = 1e15


class Span(Struct):
    """In the input's unit. One value is both ends."""

    low: float
    high: float
    uncertain: bool = False
    # The hours that a shift is taken to have.
    hours: float = 0


def read_value(
    knowledge: Knowledge, spec: Input, given: object, mark: DecimalMark = "", unit: str = ""
) -> Span:
    """`unit` stands in where the value has none."""
    text = normalise(given).strip() if isinstance(given, str) else ""
    if isinstance(given, int | float) and not isinstance(given, bool):
        found = Quantity(numbers=[float(given)]) if abs(given) < _LARGEST else None
    else:
        found = _numeral(knowledge, text, mark) or _phrase(knowledge, spec, text, mark)
    if not found or not found.numbers or not all(abs(n) < _LARGEST for n in found.numbers):
        fault = Message("cannot read {typed}.", typed=quoted(given))
        raise InputError(about(spec, fault, what_to_give(knowledge.compiled, spec, unit)))
    ends = [
        _in_unit(knowledge, spec, str(given), end, mark, unit) for end in (found.low, found) if end
    ]
    if doubt := _doubt(spec, found, text, quoted(given)):
        raise Doubtful(about(spec, doubt, Message("Type the figure that is meant.")))
    return Span(min(ends), max(ends), text.endswith("?"), sum(found.hours))


def _numeral(knowledge: Knowledge, text: str, mark: DecimalMark) -> Quantity | None:
    found = _NUMERAL.fullmatch(text)
    word = plain((found["unit"] or "").rstrip(".")) if found else ""
    units = knowledge.compiled.unit_words.get(word, ())
    if not found or (found["unit"] and not units):
        return None
    numbers = readings(found["digits"], mark)
    if found["power"]:
        numbers = readings(found["digits"].replace(",", "."), ".")[:1]
        numbers = [float(f"{number:.15f}e{found['power']}") for number in numbers]
    sign = 1 if found["sign"] in ("", "+") else -1
    return Quantity(numbers=[sign * number for number in numbers], units=units)


def _phrase(knowledge: Knowledge, spec: Input, text: str, mark: DecimalMark) -> Quantity | None:
    from expert.reading.prose.scanner import lone_figures

    words = lone_figures(knowledge, spec, re.sub(r"(?<=\d)\s*o(?=[CF]\b)", " °", text), mark)
    figures = [word for word in words if word.is_figure]
    others = [word for word in words if not word.is_figure]
    if len(figures) == 2 and [word.key for word in others] == ["/"]:
        # "38/42"
        figures[1].low, figures, others = figures[0], figures[1:], []
    elif figures[1:] and figures[-1].count is figures[0]:
        figures, others = figures[-1:], [word for word in others if not word.means("by")]
    for word in others:
        if not (word.means(*_AROUND) or word.used or word.key in ("?", ".", ":")):
            return None
    if len(figures) == 1 and others and others[-1].start > figures[0].start:
        # "60 °C max"
        figures[0].bound = figures[0].bound or ("at_least" if others[-1].means("at_least") else "")
        figures[0].bound = "at_most" if others[-1].means("at_most") else figures[0].bound
    # A figure that is used up counts something else: "4-pole" is no speed.
    return figures[0] if len(figures) == 1 and not figures[0].used else None


def _in_unit(
    knowledge: Knowledge, spec: Input, typed: str, end: Quantity, mark: DecimalMark, unit: str
) -> float:
    compiled, target = knowledge.compiled, spec.unit or spec.reading.counted_per
    fitting = fitting_unit(compiled, end.units, target)
    if end.units and not fitting:
        kind = Term(compiled.units[end.units[0]].kind)
        fault = Message("{typed} measures {kind}.", typed=quoted(typed), kind=kind)
        raise InputError(about(spec, fault, what_to_give(compiled, spec, unit)))
    # Only inches are given in fractions.
    inches = end.is_fraction and not unit and "in" in spec.reading.takes
    unit = fitting or ("in" if inches else unit) or target
    if not spec.unit and target:
        return check_range(spec, convert(compiled, end.numbers[0], unit, target))
    return check_range(spec, choose(compiled, spec, typed, end.numbers, unit, mark))


def _doubt(spec: Input, found: Quantity, text: str, typed: str) -> str:
    if bare := _ACCOUNTED.fullmatch(text):
        return Message(
            "{typed} may be {digits} or, as accountants write it, -{digits}.",
            typed=typed,
            digits=bare[1] or bare[2],
        )
    if found.low and (dashes := _TWO_DASHES.match(text)):
        return Message(
            "{typed} may end at {digits} or at -{digits}.", typed=typed, digits=dashes[1]
        )
    if found.count:
        return Message("{typed} may be one figure or several.", typed=typed)
    if found.doubt:
        return Message("{typed} may be read in two ways.", typed=typed)
    if found.hours[1:]:
        return Message(
            "{typed} depends on the hours that are run, so it must be one by the hour.", typed=typed
        )
    if spec.unit and spec.reading.lower_is_safer and found.bound in ("at_most", "under"):
        return Message("{typed} has no lower limit, on which the advice depends.", typed=typed)
    if spec.unit and not spec.reading.lower_is_safer and found.bound in ("at_least", "over"):
        return Message("{typed} has no upper limit, on which the advice depends.", typed=typed)
    return ""
