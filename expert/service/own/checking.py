"""From what was typed to an entry: what cannot be taken, and what is only implausible."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from expert.core.errors import InputError
from expert.core.messages import About, Figure, InputName, Joined, Message, Term, meant
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import nearest, plain, printable, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.quantities.digits import DecimalMark
from expert.reading.quantities.value import read_value
from expert.service.own.bans import covered_by
from expert.service.own.kinds import BAN, SHEET, Entry, Field, Kind, spellings_of
from expert.voice.current import say

_LONGEST_NAME, _LONGEST_TEXT, _MOST_POINTS, _MOST_NAMED = 80, 300, 40, 24
_AS_GOOD_AS_THE_SAME = 88
# Text copied from a PDF holds these.
_INVISIBLE = re.compile("[\u00ad\u200b\ufeff\ufffe\uffff]")
# A comma parts two points only before a space, since it may be a decimal comma.
_BETWEEN_POINTS = re.compile(r"[;|\n]|, ")


@dataclass
class Proposal:
    entry: Entry
    # By field.
    errors: dict[str, str] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    # The entry whose place it takes.
    replaces: Entry | None = None


class Checker:
    def __init__(
        self, knowledge: Knowledge, kind: Kind, units: Mapping[str, str], mark: DecimalMark
    ) -> None:
        """`units` holds, by field, the unit of a bare figure where it is not the metric one."""
        self._knowledge, self._kind, self._units, self._mark = knowledge, kind, units, mark
        self._fields = {field.name: field for field in kind.fields}
        self._limits: Json = {r[1]: r[2:] for r in knowledge.catalogue.facts("_entry_figure")}
        self._values: Json = {}
        self._found = Proposal(Entry(kind, self._values, datetime.date.today().isoformat()))

    def proposal(self, typed: Mapping[str, object], kept: Json) -> Proposal:
        """`kept` holds the values that a correction leaves as they are."""
        for name, one in self._fields.items():
            given = typed.get(name)
            given = given.strip() if isinstance(given, str) else given
            try:
                if name in kept:
                    self._values[name] = kept[name]
                elif given not in (None, ""):
                    self._values[name] = self._value(one, given)
                elif one.required:
                    raise self._error(name, Message("it is missing."))
            except InputError as error:
                self._found.errors[name] = error.message
        try:
            if not self._found.errors and self._kind is SHEET:
                self._sheet()
            elif not self._found.errors and self._kind is BAN:
                self._ban()
        except InputError as error:
            self._found.errors[error.input or ""] = error.message
        return self._found

    def _about(self, name: str, *sentences: str) -> About:
        return About(InputName(name, self._fields[name].label), Joined(sentences))

    def _error(self, name: str, *sentences: str) -> InputError:
        return InputError(self._about(name, *sentences), "bad-value", name)

    def _doubt(self, name: str, *sentences: str) -> None:
        self._found.doubts.append(self._about(name, *sentences))

    def _value(self, one: Field, given: object) -> Any:
        if one.along:
            return self._points(one, str(given))
        if one.unit is not None:
            return self._figure(one, one.name, given, self._units.get(one.name, ""))
        text = " ".join(_INVISIBLE.sub("", str(given)).split())
        most = _LONGEST_NAME if one.name in self._kind.key else _LONGEST_TEXT
        if len(text) > most:
            raise self._error(one.name, Message("it is over {n} characters. Shorten it.", n=most))
        if printable(text) != text:
            raise self._error(one.name, Message("it holds a control character. Type it anew."))
        if one.choices == "chemical":
            return self._chemical(text)
        return self._choice(one, text) if one.choices else text

    def _figure(self, one: Field, figure: str, given: object, unit: str) -> float:
        metric, above, most, low, high = self._limits[figure]
        spec = Input(
            "", one.name, label=one.label, unit=metric, above=above, max=most, usual=(low, high)
        )
        span = read_value(self._knowledge, spec, given, self._mark, unit)
        if span.low != span.high or span.uncertain:
            text = Message(
                "{typed} is not one figure. Type the one that holds.", typed=quoted(given)
            )
            raise self._error(one.name, text)
        if not low <= span.low <= high:
            text = Message(
                "{value} is outside the usual {low} to {high}. Check its unit and decimal mark.",
                value=Figure(span.low, metric, 6),
                low=Figure(low, metric),
                high=Figure(high, metric),
            )
            self._doubt(one.name, text)
        return span.low

    def _points(self, one: Field, text: str) -> list[list[float]]:
        points: dict[float, float] = {}
        for piece in filter(None, map(str.strip, _BETWEEN_POINTS.split(text))):
            pair = [part.strip() for part in re.split("[=:]", piece)]
            if len(pair) != 2 or not all(pair):
                unpaired = Message(
                    "{typed} is no point. Give both the limit and its factor, as in 40=0.9.",
                    typed=quoted(piece),
                )
                raise self._error(one.name, unpaired)
            point = self._figure(one, one.along, pair[0], self._units.get(one.name, ""))
            factor = self._figure(one, "factor", pair[1], "")
            if points.setdefault(point, factor) != factor:
                at = Figure(point, one.unit or "")
                raise self._error(one.name, Message("{point} has two factors. Keep one.", point=at))
            if len(points) > _MOST_POINTS:
                raise self._error(one.name, Message("give at most {n} points.", n=_MOST_POINTS))
        if not points:
            raise self._error(one.name, Message("it holds no point. Give one, as in 40=0.9."))
        ordered = sorted(points.items())
        if rise := next((b for a, b in pairwise(ordered) if b[1] > a[1]), None):
            at = Figure(rise[0], one.unit or "")
            self._doubt(one.name, Message("it rises at {point}. As a rule it falls.", point=at))
        return [list(point) for point in ordered]

    def _choice(self, one: Field, text: str) -> str:
        vocabulary, key = self._knowledge.vocabulary(one.choices), plain(text)
        values = vocabulary.values
        # A material may go by any of its names, and a value by its translation.
        other = self._knowledge.vocabulary("material").meaning(key)
        translated = next((value for value in values if key in spellings_of(value)), None)
        if found := vocabulary.meaning(key) or (other in values and other) or translated:
            return found
        choices = Message("Use {names:or}.", names=[Term(value) for value in values])
        mend = choices if len(values) <= _MOST_NAMED else meant(text, vocabulary.spellings)
        if other and one.choices == "polymer":
            raise self._error(one.name, Message("a rating is kept for the base material."), choices)
        raise self._error(one.name, Message("{name} is unknown.", name=quoted(text)), mend)

    def _chemical(self, text: str) -> str:
        """A name that is not known becomes a new one."""
        vocabulary, key = self._knowledge.vocabulary("chemical"), plain(text)
        if known := vocabulary.meaning(key):
            return known
        if not re.search(r"[^\W\d_]", key) or re.search(r"\d ?(%|ppm\b)", text):
            raise self._error("chemical", Message("give the name alone, without a concentration."))
        near = nearest(text, vocabulary.spellings, 1, _AS_GOOD_AS_THE_SAME)
        # Products of one line differ in their numbers.
        if near and re.findall(r"\d+", near[0]) == re.findall(r"\d+", text):
            new = Message("{name} would be a new chemical.", name=quoted(text))
            self._doubt("chemical", new, meant(text, near))
        elif key in self._knowledge.lexicon or key in self._knowledge.compiled.unit_words:
            taken = Message(
                "{name} has another meaning in questions. Use the product's full name.",
                name=quoted(text),
            )
            self._doubt("chemical", taken)
        return text

    def _sheet(self) -> None:
        values = self._values
        least, most = values.get("sprocket_spacing_min"), values.get("sprocket_spacing_max")
        if least and most and least > most:
            swapped = Message("it is above the greatest spacing. Swap them.")
            raise self._error("sprocket_spacing_min", swapped)
        if len(lacking := {"least_width", "width_step"} - values.keys()) == 1:
            both = Message("it is missing. The narrowest width and the step go together.")
            raise self._error(lacking.pop(), both)
        table = self._knowledge.relations["belt_type"].fields
        paths = {
            r[1]: r[table.index("path") + 1] for r in self._knowledge.catalogue.facts("belt_type")
        }
        for name in ("curve_strength", "collapse_factor"):
            if name in values and paths.get(values["belt"]) == "straight":
                self._doubt(name, Message("{belt} runs straight only.", belt=values["belt"]))

    def _ban(self) -> None:
        try:
            self._values |= covered_by(self._knowledge, self._values["thing"])
        except InputError as error:
            raise self._error("thing", error.message) from None
        if "role" in self._values and "materials" not in self._values:
            raise self._error(
                "role", Message("only a material is banned for one part. Leave it out.")
            )
        self._values.setdefault("source", str(say("House rule")))
