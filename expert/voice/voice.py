"""The one place where a template and its values become what a reader sees."""

import datetime
import math
from collections.abc import Callable, Hashable, Mapping
from functools import lru_cache
from typing import Any, Literal

from expert.core.kept import Kept
from expert.core.messages import About, Drawn, Figure, InputName, Joined, Key, Message, Term
from expert.core.model import Unit
from expert.core.text import Writer
from expert.voice.catalogs import ENGLISH, FORM, catalog
from expert.voice.likeness import likeness
from expert.voice.precision import GIVEN_DIGITS, Calculated, Shown, digits_of, reconcile, to_show
from expert.voice.said import Piece, Said, pieces_of
from expert.voice.templates import Sign, Slot, Syntax, Token, Written, has_words

# The terminal names flags, the page its fields, and what goes to a customer neither.
Audience = Literal["terminal", "page", "customer"]
_RECORDED_DIGITS = 4
_MOST_KEPT = 2048
_YES, _NO = Message("yes"), Message("no")
_UNKNOWN, _NONE = Message("unknown"), Message("none")
_AND, _OR, _TO = Message("and"), Message("or"), Message("to")
_QUOTED = Message("'{words}'", words="").template


@lru_cache(maxsize=16)
def _syntax(units: tuple[str, ...], to: str, either: str) -> Syntax:
    return Syntax(list(units), to, either)


class Voice(Writer):
    def __init__(
        self,
        language: str = ENGLISH,
        units: str = "metric",
        audience: Audience = "terminal",
        known_units: Mapping[str, Unit] | None = None,
        labels: Mapping[str, str] | None = None,
        as_recorded: bool = False,
    ) -> None:
        """`labels` holds, by name, the inputs and commands that a rule's sentence may name.

        `as_recorded` gives calculated figures the digits that they have in a record.
        """
        super().__init__()
        self.as_recorded = as_recorded
        self._drawn = Kept[Hashable, Said](_MOST_KEPT)
        self.language, self.units, self.audience = language, units, audience
        self.known_units, self.labels = known_units or {}, labels or {}
        self.decimal_mark, self.texts = catalog(language).decimal_mark, catalog(language).texts
        converted = [name for name, unit in self.known_units.items() if unit.us and units == "us"]
        self.syntax = _syntax(tuple(converted), *(self.texts.get(w, w) for w in (_TO, _OR)))

    def but(self, **changes: Any) -> "Voice":
        settings = ("language", "units", "audience", "known_units", "labels", "as_recorded")
        return Voice(**{name: getattr(self, name) for name in settings} | changes)

    def lacks(self, template: str) -> bool:
        """Whether it holds English words, and no translation is there."""
        return self.language != ENGLISH and template not in self.texts and has_words(template)

    def say(self, template: str, /, **values: Any) -> Said:
        drawing = _Drawing(self)
        drawing.message(template, values)
        return drawing.finished()

    def tell(self, text: object, form: str = "") -> Said:
        """A message, a figure, or words of the knowledge. Not for what a user has typed."""
        return self.value(text, "", form and f":{form}")

    def fill(
        self,
        template: str,
        values: Mapping[str, Any],
        units: Mapping[str, str],
        said: Callable[[str], str] = str,
        digits: int = GIVEN_DIGITS,
        mark: Callable[[Any], Any] | None = None,
    ) -> Said:
        """A template of the knowledge, whose values are the knowledge's words too.

        `mark` gives a value what its plain form has lost. It gets only those that are shown.
        """
        shown, quoted, key = {}, {}, list[Hashable]((template,))
        value: Any
        for needed, _, slots in self.syntax.template(self.texts.get(template, template)):
            if needed and None in map(values.get, needed):
                key.append(None)
                continue
            for name in slots:
                if name[0] == "@":
                    quoted[name[1:]] = value = said(name[1:])
                else:
                    shown[name] = value = mark(values.get(name)) if mark else values.get(name)
                key += (value if type(value) is str else likeness(value), units.get(name))
        if (filled := self._drawn.get(whole := tuple(key))) is None:
            drawing = _Drawing(self)
            drawing.template(template, shown, units, quoted.__getitem__, translates=True)
            filled = self._drawn.keep(whole, drawing.finished())
        return filled

    def value(
        self, value: Any, unit: str = "", style: str = "", digits: int = GIVEN_DIGITS
    ) -> Said:
        if (drawn := self._drawn.get(key := (digits, likeness(value), unit, style))) is None:
            drawing = _Drawing(self, digits)
            drawing.value(value, unit, Slot("", style, False), translates=True)
            drawn = self._drawn.keep(key, drawing.finished())
        return drawn

    def unit(self, unit: str) -> str:
        """The unit in which figures of this one are shown."""
        known = self.known_units.get(unit)
        shown = known.us if known and known.us and self.units == "us" else unit
        return self.texts.get(shown, shown)

    def date(self, moment: str) -> str:
        """The day of an ISO date or time, with its month in words."""
        from babel.dates import format_date

        try:
            day = datetime.date.fromisoformat(moment[:10])
        except ValueError:
            return moment[:10]
        british = (self.language, self.units) == (ENGLISH, "metric")
        return str(format_date(day, "long", locale="en_GB" if british else self.language))

    def amount(self, quantity: float, unit: str) -> tuple[float, str]:
        """What to order, with its unit. A length in feet is rounded up to whole ones."""
        known = self.known_units.get(unit)
        if known and known.us and self.units == "us":
            quantity = math.ceil(round(known.convert(quantity, self.known_units[known.us]), 6))
        return quantity, self.unit(unit)

    def in_a_sentence(self, text: str) -> str:
        """A sentence or a label as part of another. Only in English is its capital sure to go."""
        is_word = text[1:2].islower() or (text[1:2] == " " and text[2:3].islower())
        if not is_word or self.language != ENGLISH:
            return text
        first, *rest = pieces_of(text)
        return Said((first._replace(text=first.text[0].lower() + first.text[1:]), *rest))


class _Drawing:
    """Gathers one text. Its figures are written last, since each bears on the others' digits."""

    def __init__(self, voice: Voice, digits: int = GIVEN_DIGITS) -> None:
        self._voice, self._digits = voice, digits
        self._pieces: list[Piece] = []
        self._figures: list[tuple[int, Shown, bool]] = []

    def message(self, template: str, values: Mapping[str, Any]) -> None:
        self.template(template, values, {}, str, translates=False)

    def template(
        self,
        template: str,
        values: Mapping[str, Any],
        units: Mapping[str, str],
        said: Callable[[str], str],
        translates: bool,
    ) -> None:
        voice = self._voice
        for needed, tokens, _ in voice.syntax.template(voice.texts.get(template, template)):
            if needed and None in map(values.get, needed):
                continue
            for token in tokens:
                if not isinstance(token, Slot):
                    self._token(token)
                elif token.name[0] == "@":
                    self._pieces += pieces_of(said(token.name[1:]))
                else:
                    unit = units.get(token.name, "")
                    self.value(values.get(token.name), unit, token, translates and not token.quoted)

    def value(self, value: Any, unit: str, slot: Slot, translates: bool) -> None:
        if isinstance(value, str):
            self._text(value, slot, translates)
        elif value is None or isinstance(value, bool):
            self._term(_UNKNOWN if value is None else _YES if value else _NO)
        elif isinstance(value, tuple | list):
            last = self._voice.tell(_OR if slot.style == ":or" else _AND)
            for number, item in enumerate(value or [_NONE]):
                if number:
                    self._pieces.append(Piece(f" {last} " if number == len(value) - 1 else ", "))
                self.value(item, unit, slot, translates)
        else:
            self._figure(value, unit, self._digits, slot.style == ":n")

    def _text(self, text: str, slot: Slot, translates: bool) -> None:
        if type(text) is str and translates and not slot.style:
            self._term(text)
        elif isinstance(text, Said):
            self._pieces += text.pieces
        elif isinstance(text, About) and self._voice.language != ENGLISH:
            # An input's own name is English, and nobody has to type it here.
            self._about(**text.values)
        elif isinstance(text, Message):
            self.message(text.template, text.values)
        elif isinstance(text, Joined):
            for number, part in enumerate(text.parts):
                for token in self._voice.syntax.words(text.between) if number else ():
                    self._token(token)
                self._text(part, slot, translates=False)
        elif isinstance(text, Figure):
            self._figure(text.number, text.unit, text.digits, slot.style == ":n")
        elif isinstance(text, InputName):
            self._input(text, text.label, as_typed=text)
        elif isinstance(text, Drawn):
            self._pieces += pieces_of(text.drawn_by(self._voice))
        elif isinstance(text, Key):
            plain = (self._voice.language, self._voice.audience) == (ENGLISH, "terminal")
            self._text(str(text) if plain else text.label, slot, translates=not plain)
        elif slot.style == ":upper":
            self._pieces.append(Piece(self._voice.texts.get(text, text).upper()))
        elif translates or isinstance(text, Term):
            self._term(text, slot.style[1:])
        elif text[1:] and text[0] == text[-1] == "'" and _QUOTED in self._voice.texts:
            # The user's words come in English quotation marks.
            self._pieces.append(Piece(self._voice.texts[_QUOTED].replace("{words}", text[1:-1])))
        elif text:
            self._pieces.append(Piece(text))

    def _about(self, name: str, text: str) -> None:
        if isinstance(name, InputName):
            self._input(name, name.label, as_typed="")
            name = Said([self._pieces.pop()])
        self.message("{name}: {text}", {"name": name, "text": text})

    def _term(self, term: str, form: str = "") -> None:
        texts = self._voice.texts
        words = (form and texts.get(f"{form}{FORM}{term}")) or texts.get(term, term)
        for token in self._voice.syntax.words(str(words)):
            self._token(token)

    def _token(self, token: Token) -> None:
        if isinstance(token, Piece):
            self._pieces.append(token)
        elif isinstance(token, Written):
            number = float(token.text.replace(",", ".").replace("−", "-"))
            self._figure(number, token.unit, GIVEN_DIGITS, token.bare)
        elif isinstance(token, Sign) and token.kind == "gap":
            self._gap()
        elif isinstance(token, Sign):
            self._named(token)

    def _named(self, sign: Sign) -> None:
        voice = self._voice
        name = sign.text.partition(" --")[0].removeprefix("--").replace("-", "_")
        label = voice.labels.get(name)
        if label and sign.kind == "name":
            self._input(name, label, as_typed="--" + name.replace("_", "-"))
        elif label and voice.audience != "terminal":
            self._term(label)
        else:
            self._pieces.append(Piece(sign.text))

    def _gap(self) -> None:
        before = self._pieces[-1] if self._pieces else Piece(" ")
        if not before.text.endswith(" "):
            self._pieces.append(Piece(" ", "stop" if before.text.endswith((".", "?")) else ""))

    def _input(self, name: str, label: str, as_typed: str) -> None:
        voice = self._voice
        label = voice.tell(label or voice.labels.get(name) or name.replace("_", " "))
        words = as_typed if as_typed and voice.audience == "terminal" else label
        self._pieces.append(Piece(str(words), "input", str(name)))

    def _figure(self, number: float, unit: str, digits: int, bare: bool) -> None:
        voice = self._voice
        if voice.as_recorded and isinstance(number, Calculated):
            number, digits = float(number), _RECORDED_DIGITS
        shown = to_show(number, unit, digits, voice.known_units, voice.units == "us")
        self._figures.append((len(self._pieces), shown, bare))
        self._pieces.append(Piece("", "figure"))

    def finished(self) -> Said:
        voice, pieces = self._voice, self._pieces
        if self._figures[1:]:
            reconcile([shown for _, shown, _ in self._figures])
        for at, shown, bare in self._figures:
            unit = "" if bare else voice.texts.get(shown.unit, shown.unit)
            text = digits_of(shown.number, voice.decimal_mark)
            pieces[at] = Piece(f"{text}{' ' * (unit not in ('', '°'))}{unit}", "figure")
        while pieces and not pieces[-1].text.strip():
            pieces.pop()
        if pieces and pieces[-1].text.endswith(" "):
            pieces[-1] = Piece(pieces[-1].text.rstrip())
        return Said(pieces)
