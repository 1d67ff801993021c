"""`expert add`: entering, listing, correcting and removing one's own knowledge."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from expert.core.errors import InputError
from expert.core.files import replacing
from expert.core.messages import Joined, Message, meant
from expert.core.words import quoted
from expert.service.desk import Desk
from expert.voice.current import say, tell, voice

from . import screen, speech
from .options import AsJson, Folders, Units, UnitsChoice, print_json
from .prompts import Prompter

if TYPE_CHECKING:
    from expert.service.own.checking import Proposal
    from expert.service.own.kinds import Entry


class KindName(StrEnum):
    sheet = "sheet"
    rating = "rating"
    ban = "ban"


def _flag(metavar: str, help: str) -> Any:
    return typer.Option(metavar=metavar, help=help, show_default=False)


def _argument(metavar: str, help: str) -> Any:
    return typer.Argument(metavar=metavar, help=help, show_default=False)


Yes = Annotated[bool, typer.Option("--yes", help="Take what is questioned as it is.")]
Name = Annotated[str, _argument("NAME", "The entry's name, as 'expert add list' gives it.")]
Source = Annotated[str, _flag("TEXT", "The document that says so, with its maker and edition.")]


class _Run:
    def __init__(
        self, folders: Folders, units: str = "metric", as_json: bool = False, yes: bool = False
    ) -> None:
        self.desk, self._as_json, self._yes = Desk(folders or None), as_json, yes
        speech.speak(self.desk, units)
        self.shelf = self.desk.shelf()

    def enter(self, kind: str, typed: Mapping[str, object], correcting: Entry | None = None) -> int:
        """Of `typed`, only the kind's fields count. A list holds a curve's points."""
        given = ((field.name, typed.get(field.name)) for field in self.shelf.kinds[kind].fields)
        texts = {name: "; ".join(text) if isinstance(text, list) else text for name, text in given}
        found = self.shelf.check(self.shelf.kinds[kind], texts, correcting)
        if found.errors:
            raise InputError(Joined(found.errors.values()), "bad-value", min(found.errors) or None)
        return self.save([found], found.doubts)

    def save(self, proposals: Sequence[Proposal], doubts: Sequence[str]) -> int:
        if doubts and not self._yes:
            self._question(doubts)
        self.shelf.save(proposals)
        if self._as_json:
            print_json({"saved": [self.described(proposal.entry) for proposal in proposals]})
            return 0
        for proposal in proposals:
            entry, old = proposal.entry, proposal.replaces
            head = say("Corrected") if old else say("Added")
            screen.labelled(head, tell(entry.title), style="strong")
            for change in entry.changes_from(old) if old else ():
                screen.paragraph(tell(change), "  ", "    ")
            if not old and not proposals[1:]:
                _show_details(entry)
        place = self.shelf.folder / ("" if proposals[1:] else proposals[0].entry.file)
        screen.labelled(say("Kept in"), str(place))
        return _offer_review()

    def _question(self, doubts: Sequence[str]) -> None:
        if self._as_json or not screen.is_interactive():
            mend = Message("Nothing is saved. If it is right as it is, add --yes.")
            raise InputError(Joined([*doubts, mend]), "implausible")
        for doubt in doubts:
            screen.paragraph(tell(doubt), "!  ", style="caution")
        screen.paragraph(say("Save it as it is? (yes, no)"), style="strong")
        try:
            reply = Prompter().read()
        except EOFError:
            reply = ""
        if reply.casefold() not in self.desk.knowledge.compiled.grammar["yes"]:
            raise InputError("Nothing is saved.", "implausible")

    def described(self, entry: Entry) -> dict[str, object]:
        return entry.to_dict() | {"file": str(self.shelf.folder / entry.file)}


def _show_details(entry: Entry) -> None:
    for label, value in entry.details:
        screen.paragraph(say("{label}: {value}", label=label, value=value), "  ", "    ")


def _offer_review() -> int:
    screen.paragraph(
        say("To see which projects this changes: expert project review"), style="faint"
    )
    return 0


def sheet(
    belt: Annotated[str, _flag("NAME", "The belt, such as M5010.")],
    module: Annotated[str, _flag("MATERIAL", "The modules' material.")],
    rod: Annotated[str, _flag("MATERIAL", "The rods' material.")],
    weight: Annotated[str, _flag("KG_M2", "The belt's weight.")],
    strength: Annotated[str, _flag("N_M", "The nominal strength.")],
    source: Source,
    temp_factor: Annotated[
        list[str] | None, _flag("°C=FACTOR", "A point of c_T, such as 40=0.9. Repeat it.")
    ] = None,
    speed_factor: Annotated[
        list[str] | None, _flag("M_MIN=FACTOR", "A point of c_V, such as 30=0.9. Repeat it.")
    ] = None,
    curve_strength: Annotated[str, _flag("N", "The nominal strength in the curve.")] = "",
    collapse_factor: Annotated[str, _flag("FACTOR", "Inner radius over width.")] = "",
    sprocket_load: Annotated[str, _flag("N", "The pull that one sprocket may take.")] = "",
    sprocket_spacing_min: Annotated[str, _flag("MM", "The least sprocket spacing.")] = "",
    sprocket_spacing_max: Annotated[str, _flag("MM", "The greatest sprocket spacing.")] = "",
    least_width: Annotated[str, _flag("MM", "The narrowest standard width.")] = "",
    width_step: Annotated[str, _flag("MM", "The step between standard widths.")] = "",
    yes: Yes = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Add a belt's data sheet, for one module and rod material.

    A figure may carry any unit. With --units us, a bare one is in US units.
    """
    typed = dict(locals())
    return _Run(folders, units, as_json, yes).enter("sheet", typed)


def rating(
    chemical: Annotated[str, _argument("CHEMICAL", "A substance, or a product's trade name.")],
    material: Annotated[str, _flag("NAME", "The base material, such as POM.")],
    concentration: Annotated[str, _flag("PERCENT", "It holds up to this concentration.")],
    temp: Annotated[str, _flag("°C", "It holds up to this temperature.")],
    rating: Annotated[str, _flag("good|limited|poor", "What the supplier says.")],
    source: Source,
    yes: Yes = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Add a supplier's rating of a material in a chemical."""
    typed = dict(locals())
    return _Run(folders, units, as_json, yes).enter("rating", typed)


def ban(
    thing: Annotated[list[str], _argument("THING", "A belt, series, material or coupling type.")],
    because: Annotated[str, _flag("TEXT", "The reason. Customers do not see it.")],
    role: Annotated[str, _flag("PART", "Only as module, rod, pad, sprocket or strip.")] = "",
    source: Annotated[str, _flag("TEXT", "Who decided it.")] = "",
    yes: Yes = False,
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Add a house rule: a thing that is never to be offered."""
    typed = {"thing": " ".join(thing), "because": because, "role": role, "source": source}
    return _Run(folders, as_json=as_json, yes=yes).enter("ban", typed)


def list_entries(
    as_json: AsJson = False, units: UnitsChoice = Units.metric, folders: Folders = None
) -> int:
    """List what was added."""
    run = _Run(folders, units)
    shelf, others = run.shelf, run.shelf.written_by_hand()
    if as_json:
        entries = [run.described(entry) for entry in shelf.entries]
        print_json({"folder": str(shelf.folder), "entries": entries, "other_files": others})
        return 0
    for entry in shelf.entries:
        screen.paragraph(tell(entry.title), style="strong")
        _show_details(entry)
        named = say("Entered on {date} as {name}", date=voice().date(entry.date), name=entry.name)
        screen.paragraph(named, "  ", "    ", "faint")
        screen.line()
    if not shelf.entries:
        screen.paragraph(say("Nothing is added yet. See 'expert add --help'."))
    if others:
        screen.paragraph(say("Written by hand, and changed in an editor: {files}", files=others))
    screen.labelled(say("Folder"), str(shelf.folder))
    return 0


def correct(
    name: Name,
    changes: Annotated[list[str], _argument("FIELD=VALUE...", "With no value, it is taken out.")],
    yes: Yes = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Change fields of an entry, and keep the others."""
    run = _Run(folders, units, as_json, yes)
    entry, given = run.shelf.entry(name), dict[str, list[str]]()
    fields = {field.name: field for field in entry.kind.fields}
    for change in changes:
        words, equals, value = change.partition("=")
        field = fields.get(words.strip().replace("-", "_"))
        if not (field and equals):
            text = Message(
                "{typed} is no change. Write FIELD=VALUE, with {fields:or}.",
                typed=quoted(change),
                fields=list(fields),
            )
            raise InputError(
                Joined([text, "" if field else meant(words[:80], fields)]), "bad-value"
            )
        if field.name in given and not field.along:
            raise InputError(Message("{name} is given twice. Keep one.", name=field.name))
        given.setdefault(field.name, []).append(value)
    return run.enter(entry.kind.name, {**run.shelf.as_typed(entry), **given}, entry)


def remove(name: Name, as_json: AsJson = False, folders: Folders = None) -> int:
    """Remove an entry."""
    run = _Run(folders)
    entry = run.shelf.entry(name)
    run.shelf.remove(entry)
    if as_json:
        print_json({"removed": [run.described(entry)]})
        return 0
    screen.labelled(say("Removed"), tell(entry.title), style="strong")
    _show_details(entry)
    return _offer_review()


def import_file(
    file: Annotated[Path, _argument("FILE", "A filled template, as XLSX, XLS, ODS or CSV.")],
    yes: Yes = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Add an entry for each row of a spreadsheet: all of them, or none."""
    from expert.sheets.own_entries import read_entries
    from expert.sheets.source import Source as Spreadsheet

    run = _Run(folders, units, as_json, yes)
    found = read_entries(run.shelf, Spreadsheet(file))
    if found.errors:
        for error in found.errors if not as_json else ():
            screen.paragraph(tell(error), "!! ", style="bad", error=True)
        mend = Message("Nothing is saved. Mend the file, and import it again.")
        raise InputError(Joined([*found.errors * as_json, mend]), "bad-file")
    return run.save(found.proposals, found.doubts)


def template(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="An .xlsx or .csv file.")
    ],
    kind: Annotated[KindName, typer.Option(help="What a .csv file is for.")] = KindName.sheet,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Write an empty spreadsheet to fill in and import."""
    from expert.sheets.own_template import csv_template, xlsx_template

    shelf, suffix = _Run(folders, units).shelf, output.suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise InputError("The template is an .xlsx or a .csv file. End its name so.")
    if output.exists():
        text = Message(
            "{path} exists, and may be filled in. Choose another name.", path=str(output)
        )
        raise InputError(text)
    with replacing(output) as scratch:
        scratch.write_bytes(csv_template(shelf, kind) if suffix == ".csv" else xlsx_template(shelf))
    if as_json:
        print_json({"template": str(output)})
    else:
        screen.labelled(say("Saved"), str(output))
        screen.paragraph(say("Fill it in, and then: expert add import FILE"), style="faint")
    return 0


def commands() -> typer.Typer:
    app = typer.Typer(
        help="Add a data sheet, a supplier's rating or a house rule.", rich_markup_mode=None
    )
    for command in (sheet, rating, ban, list_entries, correct, remove, import_file, template):
        app.command(command.__name__.partition("_")[0])(command)
    return app
