"""A value that is one figure and nothing else: that of a flag, a field or a cell."""

import re
from dataclasses import dataclass

from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.words import normalise, plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.quantities.digits import DecimalMark, Doubtful, choose, readings
from expert.reading.quantities.quantity import Quantity
from expert.reading.quantities.units import accepted, check_range, convert, fitting_unit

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


@dataclass
class Span:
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
        hint = accepted(knowledge.compiled, spec)
        raise InputError(f"{spec.name}: cannot read {quoted(given)}. Give {hint}.")
    ends = [
        _in_unit(knowledge, spec, str(given), end, mark, unit) for end in (found.low, found) if end
    ]
    if doubt := _doubt(spec, found, text):
        raise Doubtful(f"{spec.name}: {quoted(given)} {doubt}. Type the figure that is meant.")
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
        kind = compiled.units[end.units[0]].kind
        raise InputError(
            f"{spec.name}: {quoted(typed)} measures {kind}. Give {accepted(compiled, spec)}."
        )
    # Only inches are given in fractions.
    inches = end.is_fraction and not unit and "in" in spec.reading.takes
    unit = fitting or ("in" if inches else unit) or target
    if not spec.unit and target:
        return check_range(spec, convert(compiled, end.numbers[0], unit, target))
    return check_range(spec, choose(compiled, spec, typed, end.numbers, unit, mark))


def _doubt(spec: Input, found: Quantity, text: str) -> str:
    if bare := _ACCOUNTED.fullmatch(text):
        return f"may be {bare[1] or bare[2]} or, as accountants write it, -{bare[1] or bare[2]}"
    if found.low and (dashes := _TWO_DASHES.match(text)):
        return f"may end at {dashes[1]} or at -{dashes[1]}"
    if found.doubt or found.count:
        return "may be one figure or several" if found.count else "may be read in two ways"
    if found.hours[1:]:
        return "depends on the hours that are run, so it must be one by the hour"
    open_ends = ("at_most", "under") if spec.reading.lower_is_safer else ("at_least", "over")
    if found.bound in open_ends and spec.unit:
        end = "lower" if spec.reading.lower_is_safer else "upper"
        return f"has no {end} limit, on which the advice depends"
    return ""
