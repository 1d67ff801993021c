"""A figure as people type it into a cell: "ca. 60", "60-70", "max. 60", "-20/+40"."""

import re
from dataclasses import dataclass

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.topics import Input
from expert.core.words import normalise, plain, quoted
from expert.reading.numbers import DecimalMark, read_number, readings
from expert.sheets.words import sheet_words

_NUMBER = r"\d+(?:[.,']\d+)*"
_UNIT = r"[^\d\s±+\-–…?()][^\d±+\-–…?()]*?"
_PARTS = re.compile(
    r"(?P<lead>[^\d+\-–(]*?)\s*"
    rf"(?P<first>[-+–]?\s*{_NUMBER})\s*(?P<first_unit>{_UNIT})??\s*"
    rf"(?:(?P<link>\.\.\.?|[-–/±]|\b(?:to|bis)\b)\s*(?P<second>[-+–]?\s*{_NUMBER})\s*(?P<unit>{_UNIT})?)?"
    r"\s*(?P<trail>[?+\-]?)",
    re.IGNORECASE,
)


@dataclass
class Figure:
    """In the input's unit. One value is both ends."""

    low: float
    high: float
    note: str = ""


class FigureReader:
    def __init__(self, knowledge: Knowledge, mark: DecimalMark) -> None:
        self._compiled, self._words, self._mark = knowledge.compiled, sheet_words(knowledge), mark

    def read(self, spec: Input, typed: str, unit: str) -> Figure | None:
        """None if it has none of these forms. A form that leaves a doubt raises an error."""
        text = re.sub(r"(?<=\d)\s*o(?=[CF]\b)", " °", normalise(typed).replace("−", "-")).strip()
        if re.fullmatch(rf"\(\s*{_NUMBER}\s*\)|{_NUMBER}\s*-", text):
            digits = text.strip("()- ")
            raise _doubt(spec, typed, f"may be {digits} or, as accountants write it, -{digits}")
        found = _PARTS.fullmatch(text)
        if not found:
            return None
        own, after = self._unit_and_word(found["unit"] or found["first_unit"] or "")
        words = {plain(found["lead"]).strip(" .:"), after} - {""}
        if not all(any(word in self._words[role] for role in _QUALIFIERS) for word in words):
            return None
        values = self._values(spec, typed, found, own, unit)
        at_least = words & self._words["at_least"] or found["trail"] == "+"
        at_most = words & self._words["at_most"]
        is_lowest = bool(set(plain(spec.label).split()) & self._words["lowest"])
        if (at_least and not is_lowest) or (at_most and is_lowest):
            end = "lower" if is_lowest else "upper"
            raise _doubt(spec, typed, f"has no {end} limit, on which the advice depends")
        if found["trail"] == "-":
            return None
        note = "is marked as uncertain" if found["trail"] == "?" else ""
        return Figure(min(values), max(values), note)

    def _unit_and_word(self, text: str) -> tuple[str, str]:
        """ "°C max" is a unit and a word."""
        unit, _, last = text.strip().rpartition(" ")
        word = plain(last).strip(" .")
        qualifies = any(word in self._words[role] for role in _QUALIFIERS)
        return (unit, word) if qualifies else (text.strip(), "")

    def _values(
        self, spec: Input, typed: str, found: re.Match[str], own: str, unit: str
    ) -> list[float]:
        def value(number: str, written: str = own) -> float:
            return read_number(self._compiled, spec, f"{number} {written}", self._mark, unit)

        first, link, second = found["first"], found["link"], found["second"]
        if not link:
            return [value(first)]
        if link == "±":
            ends = [readings(text.strip("-+– "), self._mark)[:1] for text in (first, second)]
            if not all(ends):
                raise _doubt(spec, typed, "is no figure with a tolerance")
            middle = -ends[0][0] if first[0] in "-–" else ends[0][0]
            return [value(f"{middle + side * ends[1][0]:.6f}") for side in (-1, 1)]
        if link in "-–" and first[0] in "-–" and second[0].isdecimal():
            raise _doubt(spec, typed, f"may end at {second} or at -{second}")
        return [value(first, found["first_unit"] or own), value(second)]


_QUALIFIERS = ("about", "at_most", "at_least")


def doubtful(spec: Input, text: str) -> InputError:
    """A cell that a person could read in two ways. No other reading of it is tried."""
    return InputError(f"{spec.name}: {text}", "doubtful", spec.name)


def _doubt(spec: Input, typed: str, doubt: str) -> InputError:
    return doubtful(spec, f"{quoted(typed)} {doubt}. Type the figure that is meant.")
