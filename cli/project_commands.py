"""`expert project …`"""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from expert.answers.answer import save_record
from expert.core.errors import InputError, KnowledgeError
from expert.core.files import read_bytes, replacing
from expert.core.limits import DOCUMENT_BYTES, EXPORT_BYTES
from expert.core.messages import About, Message
from expert.core.packing import zipped
from expert.core.words import quoted
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.exchange import bundle_from, export_text
from expert.projects.model import ProjectError
from expert.projects.office import Office, Opened
from expert.service.desk import Desk
from expert.view import project as views
from expert.voice.current import say, tell, voice

from . import project_drawing as draw
from . import screen, speech
from .input_flags import inputs_in, split_off_flags
from .options import AsJson, Folders, Units, UnitsChoice, print_json
from .showing import show_answer, show_explanation

app = typer.Typer(
    help="Keep a customer's positions, with revisions and approvals.", rich_markup_mode=None
)

Name = Annotated[str, typer.Argument(metavar="NAME", help="The project.", show_default=False)]
PositionName = Annotated[str, typer.Argument(metavar="POSITION", show_default=False)]
Note = Annotated[str, typer.Option(metavar="TEXT", help="Why this revision is made.")]
Number = Annotated[int | None, typer.Option("--revision", metavar="N", help="If not the last.")]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]


def example(command: str) -> str:
    return f"expert project {command}"


def office_for(folders: list[Path] | None, units: str = "metric") -> Office:
    desk = Desk(folders or None)
    speech.speak(desk, units)
    return Office(desk)


def _office_to_read(folders: list[Path] | None, units: str = "metric") -> Office:
    """What is stored needs none of today's own knowledge, so a fault in that bars no reading."""
    desk = Desk(folders or None)
    try:
        desk.knowledge  # noqa: B018
    except KnowledgeError as error:
        screen.paragraph(tell(error.message), "!  ", style="caution", error=True)
        desk = desk.with_own_files([])
    speech.speak(desk, units)
    return Office(desk)


def speak_for(office: Office, opened: Opened) -> None:
    """A project is in the language of its positions' words."""
    speech.speak(office.desk, voice().units, opened.revision.words)


def _report(office: Office, opened: Opened, as_json: bool, whole: bool = False) -> int:
    speak_for(office, opened)
    if as_json:
        print_json(views.project_json(office, opened))
    else:
        (draw.project if whole else draw.new_revision)(office, opened)
    return 0


def _revise(
    office: Office, name: str, edit: Callable[[Draft], object], note: str, as_json: bool
) -> int:
    opened = office.revise(name, edit, note)
    if opened or as_json:
        return _report(office, opened or office.open(name), as_json)
    screen.paragraph(say("Nothing has changed, so no revision was made."))
    return 0


@app.command(epilog=example('new "Line 3" --customer Acme --from enquiry.eml'))
def new(
    name: Name,
    customer: Annotated[str, typer.Option(metavar="TEXT", help="Whom it is for.")] = "",
    source: Annotated[
        Path | None, typer.Option("--from", metavar="FILE", help="An enquiry or a survey.")
    ] = None,
    note: Note = "",
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Start a project, with the positions of an enquiry or a survey."""
    from expert.sheets.positions import intake_from

    office = office_for(folders, units)

    def edit(draft: Draft) -> None:
        draft.set_customer(customer)
        if source:
            draft.take(intake_from(office.desk, source.name, read_bytes(source, DOCUMENT_BYTES)))

    return _report(office, office.create(name, edit, note), as_json, whole=True)


@app.command(
    epilog=example('add "Line 3" Mixer "coupling, mixer, 45 kW, 1485 rpm"'),
    context_settings={"ignore_unknown_options": True},
)
def add(
    name: Name,
    position: PositionName,
    question: Annotated[
        list[str] | None, typer.Argument(metavar="QUESTION", show_default=False)
    ] = None,
    case: Annotated[
        Path | None, typer.Option(metavar="CASE.yaml", help="A case file instead.")
    ] = None,
    note: Note = "",
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Add a position, in words or from a case file."""
    office, (words, flags) = office_for(folders, units), split_off_flags(question or ())
    if bool(words) == bool(case):
        raise InputError(
            "Give either a QUESTION or --case CASE.yaml. See 'expert project add --help'."
        )
    desk = office.desk
    request = desk.read_case(case) if case else desk.read_words(" ".join(words))
    if request.positions:
        raise InputError("These words hold several jobs. Add each as a position of its own.")
    given = inputs_in(flags, desk.knowledge.topics[request.topic])
    duty = duty_of(desk, request.corrected_by(desk.read_inputs(request.topic, given)))
    return _revise(office, name, lambda draft: draft.add(position, duty), note, as_json)


@app.command("set", epilog=example('set "Line 3" clean_temp=70 --note "Told on the phone"'))
def set_inputs(
    name: Name,
    facts: Annotated[
        list[str] | None,
        typer.Argument(metavar="INPUT=VALUE…", help="INPUT= takes one back.", show_default=False),
    ] = None,
    position: Annotated[
        str, typer.Option("--position", metavar="POSITION", help="For this one, and not for all.")
    ] = "",
    customer: Annotated[str | None, typer.Option(metavar="TEXT", help="Whom it is for.")] = None,
    note: Note = "",
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Change facts, for all positions or for one, and say which advice changes."""
    typed: dict[str, list[str]] = {}
    for fact in facts or ():
        key, equals, text = fact.partition("=")
        if not equals or not key.strip():
            raise InputError(
                Message(
                    "{text} sets nothing. Write INPUT=VALUE, as in clean_temp=70.",
                    text=quoted(fact),
                )
            )
        typed.setdefault(key, []).append(text.strip())
    if not typed and customer is None:
        raise InputError("Name what to set, as in clean_temp=70.")

    office = office_for(folders, units)
    _refuse_bare_figures(office.desk, typed, units)

    def edit(draft: Draft) -> None:
        if customer is not None:
            draft.set_customer(customer)
        if position:
            draft.set_own(position, typed)
        else:
            draft.set_shared(typed)

    return _revise(office, name, edit, note, as_json)


def _refuse_bare_figures(desk: Desk, typed: dict[str, list[str]], units: str) -> None:
    """--units only chooses what is shown, so a bare figure would be metric against all looks."""
    for topic in desk.knowledge.topics.values() if units == "us" else ():
        for key, texts in typed.items():
            spec = topic.inputs.get(key.replace("-", "_"))
            for text in (
                text for text in texts if spec and desk.with_unit(spec, text, units) != text
            ):
                fault = Message(
                    "with US units shown, write the unit of {text} too.", text=quoted(text)
                )
                raise InputError(About(key, fault), "bad-value", key)


@app.command(epilog=example('remove "Line 3" Mixer'))
def remove(
    name: Name,
    position: PositionName,
    note: Note = "",
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Take a position out. Earlier revisions keep it."""
    return _revise(office_for(folders), name, lambda draft: draft.remove(position), note, as_json)


@app.command(epilog=example('update "Line 3"'))
def update(name: Name, note: Note = "", as_json: AsJson = False, folders: Folders = None) -> int:
    """Answer a project anew on today's knowledge, as a new revision."""
    return _revise(office_for(folders), name, lambda _: None, note, as_json)


@app.command(epilog=example('show "Line 3" --revision 2 --position Mixer --explain'))
def show(
    name: Name,
    number: Number = None,
    position: Annotated[
        str, typer.Option("--position", metavar="POSITION", help="Show its whole answer.")
    ] = "",
    explain: Annotated[
        bool, typer.Option("--explain", help="Give that position's reasons.")
    ] = False,
    save: Annotated[
        Path | None, typer.Option(metavar="RECORD", help="Write that position's record.")
    ] = None,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Show a revision as it was made."""
    office = _office_to_read(folders, units)
    opened = office.open(name, number)
    if save:
        office.refuse_own_file(save)
    if not position:
        if explain or save:
            raise InputError("--explain and --save are for one position. Add --position POSITION.")
        return _report(office, opened, as_json, whole=True)
    found = opened.revision.position(position)
    speak_for(office, opened)
    if as_json:
        print_json(office.record(found))
    elif explain and found.status != "needs-input":
        show_explanation(office.told(opened.revision, found, voice(), trace=True))
    else:
        show_answer(office.told(opened.revision, found, voice()), whole=True)
    if save:
        save_record(office.record(found), save)
    return 0


@app.command("list", epilog=example('list --search "acme M2510"'))
def list_projects(
    search: Annotated[str, typer.Option(metavar="WORDS", help="Customers, belts, materials.")] = "",
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """List the projects, the last changed first."""
    office = _office_to_read(folders) if search else Office(Desk())
    if as_json:
        print_json(views.listing_json(office, search))
    else:
        draw.listing(office.listing(search), bool(search))
    return 0


@app.command(epilog=example('history "Line 3"'))
def history(
    name: Name, as_json: AsJson = False, units: UnitsChoice = Units.metric, folders: Folders = None
) -> int:
    """List a project's revisions, with what each changed."""
    office = _office_to_read(folders, units)
    revisions = office.history(name)
    speak_for(office, revisions[-1])
    if as_json:
        print_json(
            {"name": revisions[-1].name, "revisions": list(map(views.revision_json, revisions))}
        )
    else:
        draw.history(revisions)
    return 0


@app.command(epilog=example('approve "Line 3" --by "Engineering"'))
def approve(
    name: Name,
    by: Annotated[str, typer.Option(metavar="TEXT", help="Who approves it.")],
    reason: Annotated[
        str,
        typer.Option(
            "--reason",
            "--because",
            "--note",
            metavar="TEXT",
            help="Needed if a position fails or lacks input.",
        ),
    ] = "",
    number: Annotated[
        int | None,
        typer.Option("--revision", metavar="N", help="Refuse if this is no longer the last."),
    ] = None,
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Sign the last revision with your key."""
    office = office_for(folders)
    try:
        opened = office.approve(name, by, reason, number)
    except InputError as error:
        raise speech.with_hint(error, "needs-reason", Message("Add --reason TEXT.")) from None
    speak_for(office, opened)
    if as_json:
        print_json(views.project_json(office, opened))
    else:
        draw.approved(opened)
    return 0


@app.command(epilog=example("key"))
def key(as_json: AsJson = False) -> int:
    """Print your key's fingerprint, for those who are to check your approvals."""
    fingerprint = Office(Desk()).fingerprint()
    if as_json:
        print_json({"key": fingerprint})
    else:
        screen.line(fingerprint)
    return 0


@app.command(epilog=example("review"))
def review(
    as_json: AsJson = False, units: UnitsChoice = Units.metric, folders: Folders = None
) -> int:
    """List the advice that today's knowledge would change. Nothing is stored."""
    office = office_for(folders, units)
    found = list(office.review())
    if as_json:
        changed = [
            {
                "project": opened.name,
                "revision": opened.revision.number,
                **views.change_json(change),
            }
            for opened, changes in found
            for change in changes
        ]
        print_json({"changed": changed, "projects": len(found)})
    else:
        draw.review(found)
    return 0


@app.command(epilog=example('export "Line 3" -o line-3.json.gz'))
def export(name: Name, output: Output, as_json: AsJson = False) -> int:
    """Write a whole project to one file, with its records and your own knowledge."""
    office = Office(Desk())
    office.refuse_own_file(output)
    text = export_text(office.bundle(name))
    with replacing(output) as scratch:
        scratch.write_bytes(text if output.suffix.lower() == ".json" else zipped(text))
    if as_json:
        print_json({"export": str(output)})
    else:
        screen.line(say("Wrote {file}", file=str(output)))
    return 0


@app.command("import", epilog=example("import line-3.json.gz"))
def import_project(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An exported project.")],
    name: Annotated[str, typer.Option("--as", metavar="NAME", help="Under another name.")] = "",
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Take in an exported project. Nothing is overwritten."""
    office = office_for(folders)
    data = office.desk.read_json(read_bytes(file, EXPORT_BYTES), str(file), EXPORT_BYTES)
    try:
        opened = office.take_in(bundle_from(data, str(file)), name)
    except ProjectError as error:
        raise speech.with_hint(error, "conflict", Message("Add --as NAME.")) from None
    if opened.revision.snapshot and opened.revision.knowledge != office.desk.knowledge.hash:
        text = say(
            "It was made with own knowledge, such as data sheets and bans, that may not be yours. "
            "Its revisions stay as they are, but a new one is answered on your knowledge."
        )
        screen.paragraph(text, "!  ", style="caution", error=True)
    return _report(office, opened, as_json, whole=True)


def commands() -> typer.Typer:
    from . import proposal_commands  # noqa: F401 (it adds its commands to the app)

    return app
