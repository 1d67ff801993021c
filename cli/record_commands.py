"""The commands that work on a saved record."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from expert.answers.why_not import why_not as find_why_not
from expert.core.errors import InputError, RecordError
from expert.core.files import read_bytes, refuse_same_file, replacing
from expert.core.limits import EXPORT_BYTES
from expert.core.messages import Joined, Message
from expert.service.desk import Desk
from expert.voice.current import say, speaking, tell

from . import screen, speech
from .options import AsJson, Engine, EngineChoice, Folders, Units, UnitsChoice, WhyNot, print_json
from .proof_view import show_proof
from .showing import show_answer, show_explanation, show_why_not

if TYPE_CHECKING:
    from expert.service.verify import Verification

RecordPath = Annotated[Path, typer.Argument(metavar="RECORD", help="A file written by --save.")]
_MOST_FINDINGS = 12


def _warn_if_unsound(faults: list[str]) -> None:
    if faults:
        screen.paragraph(
            say("This record does not agree with its own proof: {fault}", fault=faults[0]),
            "!! ",
            style="bad",
            error=True,
        )


def explain(
    record: RecordPath,
    why_not: WhyNot = None,
    trace: Annotated[
        bool, typer.Option("--trace", help="Print the whole answer and proof.")
    ] = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Give a record's reasons, from the record alone."""
    desk = Desk(folders or None)
    opened = desk.open_record(record)
    voice = speech.speak(desk, units, opened.data.get("question"))
    _warn_if_unsound(desk.faults_of(opened))
    answer = opened.data if as_json else desk.retell(opened, voice.but(as_recorded=True))
    with opened.reading():
        if as_json:
            print_json(
                answer
                | (
                    {"why_not": [find_why_not(answer, thing) for thing in why_not]}
                    if why_not
                    else {}
                )
            )
            return 0
        for thing in why_not or ():
            show_why_not(find_why_not(answer, thing))
        if why_not:
            return 0
        made = say(
            "{date}, by conveyor-expert {version}", date=answer["date"], version=answer["version"]
        )
        screen.labelled(say("Recorded"), made)
        screen.labelled(say("Question"), answer["question"] or "")
        if trace or answer["status"] == "needs-input":
            show_answer(answer, whole=True)
        else:
            screen.line()
            show_explanation(answer)
        if trace:
            show_proof(opened.data)
    return 0


def _findings(findings: list[str]) -> None:
    for finding in findings[:_MOST_FINDINGS]:
        screen.paragraph(tell(Joined([finding])), "  - ")
    if findings[_MOST_FINDINGS:]:
        screen.line("  " + say("and {n} more; --json lists all", n=len(findings) - _MOST_FINDINGS))


def show_verification(found: "Verification") -> None:
    sound = (
        say("Is it sound? yes, each step follows and the answer is the proof's.")
        if found.sound
        else say("Is it sound? NO.")
    )
    screen.paragraph(sound, style="good" if found.sound else "bad")
    _findings(found.faults)
    if not found.same_today:
        same = say("Would we say the same today? NO.")
    elif found.same_knowledge:
        same = say("Would we say the same today? yes, on the same knowledge.")
    else:
        same = say("Would we say the same today? yes, on knowledge that has changed.")
    screen.paragraph(same, style="good" if found.same_today else "bad")
    _findings(found.changes)
    _findings([Message("Effect: {effect}", effect=effect) for effect in found.effects])
    if found.unconfirmed:
        screen.paragraph(say("Is all that it says confirmed? NO."), style="bad")
        _findings(found.unconfirmed)


def _content_of(path: Path) -> bytes:
    try:
        return read_bytes(path, EXPORT_BYTES)
    except InputError as error:
        raise RecordError(error.message) from None


def _verify_project(desk: Desk, data: object, name: str, as_json: bool) -> int:
    from expert.projects.exchange import audit, bundle_from
    from expert.view.project import audit_json

    from . import project_drawing

    found = audit(bundle_from(data, name), desk)
    if as_json:
        print_json(audit_json(found))
    else:
        project_drawing.audit(found)
    return 0 if found.holds else 1


def verify(
    record: RecordPath,
    as_json: AsJson = False,
    folders: Folders = None,
    engine: EngineChoice = Engine.native,
) -> int:
    """Check that a record or an exported project is sound, and that today's advice is the same."""
    desk = Desk(folders or None, engine)
    from expert.projects.exchange import is_export

    data = desk.read_json(_content_of(record), str(record), EXPORT_BYTES)
    if is_export(data):
        return _verify_project(desk, data, str(record), as_json)
    found = desk.verify(desk.open_record(record))
    if as_json:
        print_json({"sound": found.sound, "same_today": found.same_today, **vars(found)})
    else:
        show_verification(found)
    return 0 if found.holds else 1


def _field(what: str) -> Any:
    return typer.Option(help=f"The {what}, for the report's head.", metavar="TEXT")


def report(
    record: RecordPath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT.html", help="The page to write.")
    ],
    customer: Annotated[str, _field("customer")] = "",
    project: Annotated[str, _field("project")] = "",
    author: Annotated[str, _field("author")] = "",
    date: Annotated[str, _field("date, if not the record's")] = "",
    proof: Annotated[
        bool, typer.Option("--proof", "--trace", help="Add the proof as an appendix.")
    ] = False,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Write a record as a report for a customer."""
    from expert.report.page import Head, render_report

    refuse_same_file(output, record)
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            Message("The report is a web page. End the name {name} in .html.", name=str(output))
        )
    desk = Desk(folders or None)
    opened = desk.open_record(record)
    found = desk.verify_if_possible(opened)
    voice = speech.speak(desk, units, opened.data.get("question"))
    with speaking(voice.but(audience="customer")) as spoken:
        told = desk.retell(opened, spoken)
        page = render_report(opened, found, Head(customer, project, author, date), proof, told)
    with replacing(output) as scratch:
        scratch.write_bytes(page.encode())
    _warn_if_unsound(found.faults)
    if found.sound and found.doubts:
        marked = say("It is marked as unconfirmed: {doubt}", doubt=found.doubts[0])
        screen.paragraph(marked, "!  ", error=True)
    if as_json:
        print_json({"report": str(output), "sound": found.sound, "confirmed": not found.doubts})
    else:
        screen.line(say("Wrote {file}", file=str(output)))
    return 0
