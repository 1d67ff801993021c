"""What a user has chosen for a survey. An entry stays until the user changes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import About, Message
from expert.core.words import quoted
from expert.sheets.corrections import AS_GUESSED, ColumnKey
from expert.sheets.mapping import ColumnMap
from expert.sheets.survey import Survey

_TEXTS = ("topic", "sheet", "encoding", "header_row")


class Correction(NamedTuple):
    """As typed. With no `target`, a unit is that of the input which was `guessed`."""

    target: str
    unit: str
    guessed: str

    def text(self, knowledge: Knowledge) -> str:
        """As a survey takes it. A wrong one raises InputError."""
        name = self.target or (self.guessed if self.unit else AS_GUESSED)
        if not name:
            raise InputError(Message("Choose the input that is in {unit}.", unit=quoted(self.unit)))
        mapping = ColumnMap(knowledge)
        text = f"{name} {self.unit}".strip() if mapping.target(name).uses else name
        return mapping.target(text).correction

    def fault(self, knowledge: Knowledge) -> str:
        try:
            self.text(knowledge)
        except InputError as error:
            return (
                error.message.values["text"] if isinstance(error.message, About) else error.message
            )
        return ""


@dataclass(frozen=True)
class Settings:
    topic: str = ""
    sheet: str = ""
    encoding: str = ""
    header_row: str = ""
    units: str = "metric"
    suffix: str = ".xlsx"
    # Those of other sheets and header rows too, for when the user comes back to them.
    corrections: Mapping[ColumnKey, Correction] = field(default_factory=dict)

    def updated(self, fields: Mapping[str, str], shown: Mapping[str, ColumnKey]) -> "Settings":
        """What the form does not hold is kept. `shown` names the columns of fields that do not."""
        chosen = {name: fields[name].strip() for name in _TEXTS if name in fields}
        # A sheet's name may end in a space.
        chosen |= {"sheet": fields["sheet"]} if "sheet" in fields else {}
        for name, allowed in (("units", ("metric", "us")), ("suffix", (".xlsx", ".csv"))):
            chosen |= {name: fields[name]} if fields.get(name) in allowed else {}
        corrections = dict(self.corrections)
        for place in (name.removeprefix("map:") for name in fields if name.startswith("map:")):
            table, _, header = fields.get(f"key:{place}", "").partition(":")
            if key := ColumnKey(table, header) if table else shown.get(place):
                unit, guessed = (fields.get(f"{part}:{place}", "") for part in ("unit", "was"))
                corrections[key] = Correction(fields[f"map:{place}"], unit.strip(), guessed)
        return replace(self, corrections=corrections, **chosen)

    def carried_to(self, survey: Survey) -> "Settings":
        """A newly chosen sheet takes over what was said of the same header on another."""
        here = {column.place for table in survey.tables for column in table.columns}
        said = {
            key.header: correction
            for key, correction in self.corrections.items()
            if key.header and key not in here and (correction.target or correction.unit)
        }
        carried = {key: said[key.header] for key in here if key.header in said}
        return replace(self, corrections={**carried, **self.corrections})

    def row_number(self) -> int:
        if not self.header_row:
            return 0
        if self.header_row.isdecimal() and len(self.header_row) < 9 and int(self.header_row):
            return int(self.header_row)
        text = Message(
            "{text} is no row. Give its number, such as 12.", text=quoted(self.header_row)
        )
        raise InputError(text, "bad-value", "header_row")

    def usable(self, knowledge: Knowledge) -> dict[ColumnKey, str]:
        """One wrong correction does not cost the others."""
        return {
            key: correction.text(knowledge)
            for key, correction in self.corrections.items()
            if not correction.fault(knowledge)
        }

    def check(self, knowledge: Knowledge, survey: Survey) -> None:
        for column in (column for table in survey.tables for column in table.columns):
            if column.place in self.corrections and self.corrections[column.place].fault(knowledge):
                raise InputError(
                    Message(
                        "{column} has a correction that cannot be used. Mend it first.",
                        column=column.name,
                    )
                )
