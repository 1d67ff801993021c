"""`expert project proposal`, and the letterhead that it uses."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import msgspec
import typer

from expert.core.errors import InputError
from expert.core.files import read_bytes, replacing
from expert.core.limits import DOCUMENT_BYTES
from expert.core.messages import Message
from expert.core.places import home_folder
from expert.service.desk import Desk
from expert.voice.current import say

from . import screen
from .options import AsJson, Folders, Units, UnitsChoice, print_json
from .project_commands import Name, Number, Output, app, example, office_for, speak_for


class Paper(StrEnum):
    a4 = "a4"
    letter = "letter"


PaperChoice = Annotated[Paper | None, typer.Option(help="By default A4, or Letter with US units.")]


@app.command(epilog=example('proposal "Line 3" -o line-3.pdf --lang de'))
def proposal(
    name: Name,
    output: Output,
    number: Number = None,
    to: Annotated[str, typer.Option(metavar="ADDRESS", help="Whom an .eml is for.")] = "",
    paper: PaperChoice = None,
    as_json: AsJson = False,
    units: UnitsChoice = Units.metric,
    folders: Folders = None,
) -> int:
    """Write a proposal for the customer: .pdf, .html, .xlsx, or an unsent .eml."""
    from expert.proposal.composing import proposal_of
    from expert.proposal.formats import known_ending, written

    office, ending = office_for(folders, units), known_ending(output.suffix)
    _refuse_a_received_mail(output)
    opened = office.open(name, number)
    speak_for(office, opened)
    made = proposal_of(office, opened)
    made.letterhead.paper = paper or made.letterhead.paper
    content = written(made, ending, to)
    with replacing(output) as scratch:
        scratch.write_bytes(content)
    outdated = [change.position for change in office.changes_today(opened.revision)]
    if as_json:
        found = {
            "proposal": str(output),
            "revision": opened.revision.number,
            "draft": made.is_draft,
        }
        print_json(found | {"outdated": outdated})
        return 0
    screen.line(say("Wrote {file}", file=str(output)))
    if outdated:
        text = say("Today's knowledge advises otherwise on {position}.", position=outdated)
        screen.paragraph(text, "!! ", style="bad", error=True)
    if made.is_draft:
        screen.paragraph(say("It is marked as a draft, since its revision is not approved."), "-  ")
    if not made.letterhead.firm:
        screen.paragraph(
            say("It has no letterhead. Set one with 'expert project letterhead'."), "-  "
        )
    return 0


def _refuse_a_received_mail(path: Path) -> None:
    """The enquiry often lies beside the reply, under much the same name."""
    if (
        path.suffix.lower() == ".eml"
        and path.is_file()
        and b"X-Unsent" not in read_bytes(path, DOCUMENT_BYTES)
    ):
        text = Message(
            "{file} is a mail that is no draft of ours. Choose another name.", file=str(path)
        )
        raise InputError(text)


def _text(what: str) -> Any:
    return typer.Option(metavar="TEXT", help=what)


@app.command(epilog=example('letterhead --firm "Our firm" --sender "Sales" --logo logo.png'))
def letterhead(
    firm: Annotated[str | None, _text("Your firm's name.")] = None,
    address: Annotated[list[str] | None, _text("A line of its address; may be repeated.")] = None,
    sender: Annotated[str | None, _text("Whom the customer is to ask.")] = None,
    email: Annotated[str | None, _text("Their e-mail address.")] = None,
    phone: Annotated[str | None, _text("Their telephone number.")] = None,
    logo: Annotated[
        str | None, typer.Option(metavar="FILE", help='A PNG or JPEG; "" for none.')
    ] = None,
    paper: PaperChoice = None,
    as_json: AsJson = False,
) -> int:
    """Set the head of your proposals, or show it."""
    from expert.proposal import letterhead as stored

    home = home_folder()
    lines = None if address is None else "\n".join(address)
    given = {
        "firm": firm,
        "address": lines,
        "sender": sender,
        "email": email,
        "phone": phone,
        "paper": paper,
        "logo": logo and None,
    }
    changes = {key: str(text) for key, text in given.items() if text is not None}
    head = stored.checked(msgspec.structs.asdict(stored.read_letterhead(Desk(), home)) | changes)
    if changes or logo:
        picture = stored.logo_from(read_bytes(Path(logo), stored.LOGO_BYTES), logo) if logo else b""
        stored.write_letterhead(home, head, picture)
    fields = msgspec.structs.asdict(head) | {"file": str(home / stored.FILE)}
    if as_json:
        print_json(fields)
    for key, text in () if as_json else fields.items():
        screen.labelled(key, text.replace("\n", ", "))
    return 0
