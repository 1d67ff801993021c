"""One cell as the inputs that it states."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.limits import VALUE_CHARACTERS
from expert.core.messages import About, InputName, Joined, Message
from expert.core.topics import Input, Topic
from expert.core.words import plain, quoted
from expert.reading.quantities.digits import DecimalMark, Doubtful
from expert.reading.quantities.units import fitting_unit
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.sheets.cells import Cell, figure_in, moment_in, shown
from expert.sheets.columns import Column, Use
from expert.sheets.header_words import header_words
from expert.sheets.words import sheet_words

_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0_]{2,12}[!?]?|#{2,})|Err:\d{3}")
_DATE = re.compile(
    r"\d{1,2}[-. ]+(?:Jan|Feb|M[aä]r|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])"
    r"[a-z]*\.?(?:[- ]\d+)?"
    r"|(?:Jan|Feb|Mar|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])[- ]\d+"
    r"|\d{1,2}([./])\d{1,2}\1(?:\d\d){1,2}|\d{4}-\d\d-\d\d(?: [\d:]+)?",
    re.IGNORECASE,
)
# "60 (85 CIP)", "60 (peak 90)"
_ASIDE = re.compile(r"(.+?)\s*\(([^\d()+-]*?)\s*([-+]?\d[\d.,]*(?: ?°[CF]?)?)\s*([^\d()]*)\)")
_UNIT_SOURCES: tuple[Callable[[str], str], ...] = (
    lambda unit: Message("the number format says {unit}", unit=unit),
    lambda unit: Message("the unit column says {unit}", unit=unit),
    lambda unit: Message("the header says {unit}", unit=unit),
)


def _name(spec: Input) -> InputName:
    return InputName(spec.name, spec.label)


def doubtful(spec: Input, text: str) -> InputError:
    """A cell that a person could read in two ways. No other reading of it is tried."""
    return InputError(About(_name(spec), text), "doubtful", spec.name)


def _unfit(spec: Input, said: str) -> str:
    if spec.unit:
        return Message(
            "{name} is in {unit} here, but {said}.", name=_name(spec), unit=spec.unit, said=said
        )
    return Message("{name} has no unit here, but {said}.", name=_name(spec), said=said)


def is_error(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_ERROR.fullmatch(cell.strip()))


class CellReader:
    def __init__(self, knowledge: Knowledge, mark: DecimalMark) -> None:
        self._knowledge, self._desk, self._mark = knowledge, Desk(knowledge), mark
        self._headers, self._words = header_words(knowledge), sheet_words(knowledge)

    def read(self, topic: Topic, column: Column, uses: list[Use], cell: Cell, unit: str) -> Request:
        """The cell as the first input that it suits: under "Load", "high" is not "40".

        `unit` is what the row itself gives for the column.
        """
        spec, text = uses[0].spec, shown(cell).strip()
        if is_error(cell):
            raise doubtful(spec, Message("it holds the error {text}. Mend its formula.", text=text))
        if moment_in(cell) is not None or (spec.unit and _DATE.fullmatch(text)):
            raise doubtful(
                spec,
                Message(
                    "it holds a date or time, {text}. A spreadsheet makes those of entries "
                    "such as 1/2 or 5.5. Format the cell as text, and type it again.",
                    text=text,
                ),
            )
        if spec.unit and text.endswith("*"):
            raise doubtful(
                spec,
                Message(
                    "{text} points to a footnote. Type what that says into the cell.",
                    text=quoted(text),
                ),
            )
        if spec.off and "/" in column.header:
            # "W" and "D" under "Wet/dry"
            initials = {word[0]: word for word in (spec.name, spec.off)}
            cell = initials.get(text.lower(), cell)
        cell = self._words.figures.get((spec.name, plain(text[:40])), cell)
        errors, uses = [], self._likeliest_first(topic, uses, text)
        for use in uses:
            try:
                if use.spec.kind == "number":
                    return self._number(topic, column, use.spec, cell, unit)
                return self._with_goods(uses, text, self._word(topic, use, cell))
            except InputError as error:
                errors.append(error)
        if errors[0].code != "doubtful" and (found := self._in_words(topic, column, uses, text)):
            return found
        raise errors[0]

    def _likeliest_first(self, topic: Topic, uses: list[Use], text: str) -> list[Use]:
        """By the cell's own unit: under "Load", 20 kg/m is a line load."""
        unit = re.sub(r"^[^\d]*[\d.,\s]+", "", text[:80])
        others = [
            Use(topic.inputs[n]) for use in uses for n in use.spec.unless if n in topic.inputs
        ]
        fitting = [use for use in (*uses, *others) if self._headers.fits(unit, use.spec)]
        return fitting[:1] if fitting and unit != text else uses

    def _with_goods(self, uses: list[Use], text: str, read: Request) -> Request:
        """Under "Product", cartons are a material for friction and the goods too."""
        for spec in (use.spec for use in uses[1:] if use.spec.reading.wrapped_in):
            if goods := self._knowledge.vocabulary(spec.choices).meaning(plain(text)):
                read.inputs.setdefault(spec.name, [(goods,)])
        return read

    def _word(self, topic: Topic, use: Use, cell: Cell) -> Request:
        spec, text = use.spec, shown(cell)
        figure = figure_in(cell)
        value = figure[0] if figure and not figure[1] else cell if isinstance(cell, bool) else text
        read = self._desk.read_inputs(topic.name, {spec.name: value}, self._mark)
        named = map(plain, (spec.name, *spec.reading.names, *spec.reading.names_no))
        if use.inverted and plain(text) not in named:
            read.inputs[spec.name] = [(not read.inputs[spec.name][0][0],)]
        return read

    def _number(self, topic: Topic, column: Column, spec: Input, cell: Cell, row: str) -> Request:
        number, around = figure_in(cell) or (None, "")
        formatted = around if self._headers.symbols(around) else ""
        value = shown(cell) if number is None or around != formatted else number
        typed = (
            re.sub(r".*\d|\?", "", value[:80], flags=re.DOTALL) if isinstance(value, str) else ""
        )
        has_own = any(map(self._headers.symbols, (typed, *typed.split()[:1]))) or not re.search(
            r"\d", str(value)
        )
        unit = self._unit(topic, column, spec, "" if has_own else row, formatted, has_own)
        try:
            return self._desk.read_inputs(
                topic.name, {spec.name: value}, self._mark, {spec.name: unit}
            )
        except Doubtful as error:
            raise InputError(error.message, "doubtful", spec.name) from None
        except InputError:
            if not isinstance(value, str) or len(value) > VALUE_CHARACTERS:
                raise
            if found := self._with_aside(topic, column, spec, value, row):
                return found
            raise

    def _unit(
        self, topic: Topic, column: Column, spec: Input, row: str, formatted: str, has_own: bool
    ) -> str:
        """The unit of a bare figure, on which header, unit column and number format must agree."""
        targets = [spec.unit, *(topic.inputs[n].unit for n in (spec.reading.or_as,) if n)]
        found: dict[str, str] = {}
        for source, text in zip(_UNIT_SOURCES, (formatted, row, column.unit), strict=True):
            symbols = self._headers.symbols(text)
            fitting = (fitting_unit(self._knowledge.compiled, symbols, t) for t in targets)
            # A bare degree sign says nothing of the scale.
            if text and not (text == "°" and spec.unit != "°"):
                found[source(text)] = next(filter(None, fitting), "")
        unfit = [said for said, symbol in found.items() if not symbol]
        if unfit and not has_own:
            raise InputError(_unfit(spec, unfit[0]), "bad-value", spec.name)
        if len(set(found.values())) > 1 and not has_own:
            one, *others = found
            other = next(said for said in others if found[said] != found[one])
            doubt: str = Message(
                "the unit cannot be told, since {one} but {other}.", one=one, other=other
            )
        elif column.unit_doubt and not (found or has_own):
            doubt = column.unit_doubt
        else:
            return next(iter(found.values()), "")
        mend = Message("Type it beside the figure, or give the column one unit.")
        raise doubtful(spec, Joined([doubt, mend]))

    def _with_aside(
        self, topic: Topic, column: Column, spec: Input, text: str, row: str
    ) -> Request | None:
        """A second figure in brackets, with a word that says which input it is."""
        if not (found := _ASIDE.fullmatch(text.strip())):
            return None
        main, before, figure, after = found.groups()
        aside = self._headers.column(f"{before} {after} {spec.label}")
        others = [use.spec for use in aside.uses.get(topic.name, ()) if use.spec.name != spec.name]
        if not others:
            raise doubtful(
                spec,
                Message(
                    "{text} is two figures, and it is not clear what the second "
                    "is. Give it a column.",
                    text=quoted(text),
                ),
            )
        if not column.unit and (own := self._headers.unit_in(main)):
            column = replace(column, unit=own)
        first = self._number(topic, column, spec, main, row)
        return first.joined(self._number(topic, column, others[0], figure, row), topic)

    def _has_foreign_words(self, spec: Input, text: str) -> bool:
        """Beside a figure, as in "4-pole" or "200 per day"; "10° downhill" has none."""
        hints = spec.reading
        own = {
            word
            for name in (*hints.names, *hints.words, *hints.opposite)
            for word in plain(name).split()
        }
        rest = [word for word in plain(text).split() if word not in own and not word[0].isdecimal()]
        symbols = self._headers.symbols
        is_unit = spec.unit and (symbols(" ".join(rest)) or all(map(symbols, rest)))
        return bool(re.search(r"\d", text) and rest and not is_unit)

    def _in_words(self, topic: Topic, column: Column, uses: list[Use], text: str) -> Request | None:
        """The cell as a line of a form, if the enquiry reader understands all of it: "RT"."""
        spec, bare = uses[0].spec, text[-1:].isdecimal()
        if len(text) > VALUE_CHARACTERS or text.startswith("=") or uses[0].inverted:
            return None
        if re.search(r"\d", text) and (column.unit_doubt or column.unit_column is not None):
            return None
        if spec.kind == "number" and not uses[1:] and self._has_foreign_words(spec, text):
            return None
        label = column.key if uses[1:] else spec.label
        line = f"{label} ({column.unit}): {text}" if column.unit else f"{label}: {text}"
        for attempt in (line, f"{label}: {text} {column.unit}")[: 1 + (bare and bool(column.unit))]:
            with suppress(InputError):
                read = self._desk.read_words(attempt, topic.name, self._mark)
                gives = any(use.spec.name in read.inputs for use in uses)
                if gives and not (read.unread or read.unclear or read.uncovered):
                    return replace(read, question=None, spans=[], notes=[])
        return None
