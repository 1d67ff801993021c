"""The commands that work on a saved record."""

from pathlib import Path
from typing import Annotated, Any

import typer

from expert.answers.why_not import why_not as find_why_not
from expert.core.errors import InputError
from expert.core.files import refuse_same_file, replacing
from expert.service.desk import Desk

from . import screen
from .options import AsJson, Engine, EngineChoice, Folders, WhyNot, print_json
from .proof_view import show_proof
from .showing import show_answer, show_explanation, show_why_not

RecordPath = Annotated[Path, typer.Argument(metavar="RECORD", help="A file written by --save.")]
_MOST_FINDINGS = 12


def _warn_if_unsound(faults: list[str]) -> None:
    if faults:
        screen.paragraph(
            f"This record does not agree with its own proof: {faults[0]}",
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
    folders: Folders = None,
) -> int:
    """Give a record's reasons, from the record alone."""
    desk = Desk(folders or None)
    opened = desk.open_record(record)
    _warn_if_unsound(desk.faults_of(opened))
    answer = opened.data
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
        screen.labelled("Recorded", f"{answer['date']}, by conveyor-expert {answer['version']}")
        screen.labelled("Question", answer["question"] or "")
        if trace or answer["status"] == "needs-input":
            show_answer(answer, whole=True)
        else:
            screen.line()
            show_explanation(answer)
        if trace:
            show_proof(answer)
    return 0


def _findings(findings: list[str]) -> None:
    for finding in findings[:_MOST_FINDINGS]:
        screen.paragraph(finding, "  - ")
    if findings[_MOST_FINDINGS:]:
        screen.line(f"  and {len(findings) - _MOST_FINDINGS} more; --json lists all")


def verify(
    record: RecordPath,
    as_json: AsJson = False,
    folders: Folders = None,
    engine: EngineChoice = Engine.native,
) -> int:
    """Check that a record is sound, and that today's advice is the same."""
    desk = Desk(folders or None, engine)
    found = desk.verify(desk.open_record(record))
    if as_json:
        print_json({"sound": found.sound, "same_today": found.same_today, **vars(found)})
    else:
        sound = "yes, each step follows and the answer is the proof's." if found.sound else "NO."
        screen.paragraph(f"Is it sound? {sound}", style="good" if found.sound else "bad")
        _findings(found.faults)
        basis = "the same knowledge" if found.same_knowledge else "knowledge that has changed"
        same = f"yes, on {basis}." if found.same_today else "NO."
        screen.paragraph(
            f"Would we say the same today? {same}", style="good" if found.same_today else "bad"
        )
        _findings(found.changes)
        _findings([f"Effect: {effect}" for effect in found.effects])
        if found.unconfirmed:
            screen.paragraph("Is all that it says confirmed? NO.", style="bad")
            _findings(found.unconfirmed)
    return 0 if found.sound and found.same_today else 1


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
    folders: Folders = None,
) -> int:
    """Write a record as a report for a customer."""
    from expert.report.page import Head, render_report

    refuse_same_file(output, record)
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"The report is a web page. End the name {output} in .html.")
    desk = Desk(folders or None)
    opened = desk.open_record(record)
    found = desk.verify_if_possible(opened)
    page = render_report(opened, found, Head(customer, project, author, date), proof)
    with replacing(output) as scratch:
        scratch.write_bytes(page.encode())
    _warn_if_unsound(found.faults)
    if found.sound and found.doubts:
        screen.paragraph(f"It is marked as unconfirmed: {found.doubts[0]}", "!  ", error=True)
    if as_json:
        print_json({"report": str(output), "sound": found.sound, "confirmed": not found.doubts})
    else:
        screen.line(f"Wrote {output}")
    return 0
