"""The three kinds of entry, and their fields."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from expert.core.messages import Figure, Joined, Message, Term
from expert.core.values import Json, is_number
from expert.core.words import plain
from expert.voice.catalogs import catalog, languages


def spellings_of(words: str) -> set[str]:
    """Their plain form in each language."""
    return {plain(catalog(language).texts.get(words, words)) for language in languages()}


class Field(NamedTuple):
    name: str
    label: str
    # A figure's unit. A curve has the unit of its points, and names the figure that it runs along.
    unit: str | None = None
    along: str = ""
    # The vocabulary that it chooses from.
    choices: str = ""
    required: bool = False
    # Other heads of its column in a spreadsheet.
    also: tuple[str, ...] = ()

    def is_called(self, words: str) -> bool:
        return plain(words) in {*map(plain, (self.name, *self.also)), *spellings_of(self.label)}

    def shown(self, value: Any) -> str:
        if self.along:
            points = (
                Message("{factor} up to {point}", factor=_figure(y), point=_figure(x, self.unit))
                for x, y in value
            )
            return Joined(points, "; ")
        return Term(value) if self.choices else _figure(value, self.unit)


def _figure(value: Any, unit: str | None = None) -> str:
    return Figure(value, unit or "", 6) if is_number(value) else str(value)


class Kind(NamedTuple):
    name: str
    label: str
    plural: str
    # The fields that tell one entry from another.
    key: tuple[str, ...]
    fields: tuple[Field, ...]
    # What the entry for a further material starts with.
    shared: tuple[str, ...] = ()


SHEET = Kind(
    "sheet",
    Message("Data sheet"),
    Message("Data sheets"),
    ("belt", "module", "rod"),
    (
        Field("belt", Message("Belt"), choices="belt", required=True),
        Field("module", Message("Module material"), choices="module", required=True),
        Field("rod", Message("Rod material"), choices="rod", required=True),
        Field("weight", Message("Belt weight"), "kg/m²", required=True),
        Field("strength", Message("Nominal strength"), "N/m", required=True, also=("F_N",)),
        Field("source", Message("Source"), required=True),
        Field(
            "temp_factor", Message("Temperature factor c_T"), "°C", along="temp", also=("c_T", "cT")
        ),
        Field(
            "speed_factor", Message("Speed factor c_V"), "m/min", along="speed", also=("c_V", "cV")
        ),
        Field("curve_strength", Message("Strength in the curve"), "N"),
        Field("collapse_factor", Message("Collapse factor"), ""),
        Field("sprocket_load", Message("Load on one sprocket"), "N"),
        Field("sprocket_spacing_min", Message("Least sprocket spacing"), "mm"),
        Field("sprocket_spacing_max", Message("Greatest sprocket spacing"), "mm"),
        Field("least_width", Message("Narrowest standard width"), "mm"),
        Field("width_step", Message("Width step"), "mm"),
    ),
    (
        "belt",
        "source",
        "speed_factor",
        "collapse_factor",
        "sprocket_spacing_min",
        "sprocket_spacing_max",
    ),
)
RATING = Kind(
    "rating",
    Message("Supplier's rating"),
    Message("Suppliers' ratings"),
    ("chemical", "material", "concentration", "temp"),
    (
        Field("chemical", Message("Chemical or trade name"), choices="chemical", required=True),
        Field("material", Message("Material"), choices="polymer", required=True),
        Field("concentration", Message("Tested concentration"), "%", required=True),
        Field("temp", Message("Tested temperature"), "°C", required=True, also=("temperature",)),
        Field("rating", Message("Rating"), choices="rating", required=True),
        Field("source", Message("Supplier and document"), required=True, also=("supplier",)),
    ),
    ("chemical", "concentration", "temp", "source"),
)
BAN = Kind(
    "ban",
    Message("House rule"),
    Message("House rules"),
    ("thing", "role"),
    (
        Field("thing", Message("Belt, series, material or coupling type"), required=True),
        Field("because", Message("Reason"), required=True),
        Field("role", Message("A material only for this part"), choices="role"),
        Field("source", Message("Source")),
    ),
)
KINDS = {kind.name: kind for kind in (SHEET, RATING, BAN)}
_COVERED = ("belts", "materials", "types")


@dataclass
class Entry:
    kind: Kind
    # By field, in metric units. A ban also holds what it covers.
    values: Json
    date: str
    # Its file's name within the folder, once it has one.
    file: str = ""

    @property
    def name(self) -> str:
        return self.file.rpartition(".")[0]

    @property
    def key(self) -> tuple[object, ...]:
        return (self.kind.name, *(self.values.get(name) for name in self.kind.key))

    @property
    def title(self) -> str:
        said = {f.name: f.shown(self.values[f.name]) for f in self._filled()}
        if self.kind is SHEET:
            return Message("{belt} in {module} with {rod} rods", **said)
        if self.kind is RATING:
            return Message("{material} in {chemical}, up to {concentration} and {temp}", **said)
        if "role" in said:
            return Message("No {thing} as {role}", **said)
        return Message("No {thing}", **said)

    @property
    def details(self) -> list[tuple[str, str]]:
        """Each label with its value, for all that the title does not say."""
        rest = (field for field in self._filled() if field.name not in self.kind.key)
        found = [(field.label, field.shown(self.values[field.name])) for field in rest]
        covered = [str(name) for key in _COVERED for name in self.values.get(key) or ()]
        if covered and covered != [self.values["thing"]]:
            found.append((Message("Holds for"), Joined(covered, ", ")))
        return found

    def changes_from(self, old: "Entry") -> list[str]:
        """What differs, field by field."""

        def shown(field: Field, entry: Entry) -> str:
            value = entry.values.get(field.name)
            return Message("none") if value is None else field.shown(value)

        return [
            Message(
                "{label}: {now}, was {was}", label=f.label, now=shown(f, self), was=shown(f, old)
            )
            for f in self.kind.fields
            if self.values.get(f.name) != old.values.get(f.name)
        ]

    def to_dict(self) -> Json:
        return {"name": self.name, "kind": self.kind.name, "date": self.date, **self.values}

    def _filled(self) -> Iterator[Field]:
        return (field for field in self.kind.fields if field.name in self.values)
