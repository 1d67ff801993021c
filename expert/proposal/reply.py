"""The short reply in plain text, and the mail that carries it with the PDF."""

import re
from collections.abc import Sequence
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import getaddresses

from expert.core.errors import InputError
from expert.core.messages import About, InputName, Message
from expert.core.values import Json
from expert.core.words import printable, quoted
from expert.proposal.composing import points
from expert.proposal.model import Letterhead, Point, Position, Proposal
from expert.proposal.positions import Policy, offer_of
from expert.service.desk import Desk
from expert.voice.current import say

_ADDRESS = re.compile(r"[\w.!#$%&'*+/=?^`{|}~-]+@[\w-]+(\.[\w-]+)*", re.ASCII)


def reply_to_one(desk: Desk, told: Json, letterhead: Letterhead) -> str:
    """`told` is an answer as a customer is told it. No proposal follows, so it holds more."""
    offer = offer_of("", told, Policy(desk))
    position, questions = offer.position, points([offer], [offer.questions])
    advice = [position.headline, position.reasons]
    blocks = [say("Thank you for your enquiry."), "\n".join(filter(None, advice))]
    blocks.append(f"{say('Duty')}: {position.duty}" * bool(position.duty))
    blocks.append(_listed(say("What must be confirmed"), position.attention))
    parts = [
        f"{part.amount} {part.what}{' *' * part.estimated}"
        for part in position.parts
        if part.quantity
    ]
    estimated = [say("* Estimated; the data sheet or the drawing decides.")] * any(
        p.estimated for p in position.parts
    )
    blocks.append("\n".join([_listed(say("Parts"), parts), *estimated]))
    blocks += [
        f"{passage.title}: {', '.join(passage.lines)}"
        if passage.runs_on
        else _listed(passage.title, passage.lines)
        for passage in position.passages
    ]
    return _letter([*blocks, _numbered(questions)], letterhead)


def reply_to_all(proposal: Proposal) -> str:
    opening = say("Thank you for your enquiry. Our proposal is attached. In short:")
    draft = say("The proposal is a draft, and is not yet approved.") * proposal.is_draft
    attention = _listed(proposal.words["attention"], list(map(_line, proposal.attention)))
    blocks = [opening, "\n".join(map(_summary, proposal.positions)), attention]
    return _letter([*blocks, _numbered(proposal.questions), draft], proposal.letterhead)


def _summary(position: Position) -> str:
    return f"- {position.name}: {position.headline} ({position.standing_words})"


def _line(point: Point) -> str:
    return point.text + f" ({point.positions})" * bool(point.positions)


def _listed(title: str, lines: Sequence[str]) -> str:
    return "\n".join([f"{title}:", *(f"- {line}" for line in lines)]) * bool(lines)


def _numbered(questions: Sequence[Point]) -> str:
    lines = [f"{number}. {_line(point)}" for number, point in enumerate(questions, 1)]
    return "\n".join([f"{say('Our questions to you')}:", *lines]) * bool(lines)


def _letter(blocks: Sequence[str], head: Letterhead) -> str:
    signature = filter(None, (say("Kind regards"), head.sender, head.firm, head.phone))
    whole = (say("Dear Sir or Madam,"), *blocks, "\n".join(signature))
    return printable("\n\n".join(filter(None, whole))) + "\n"


def as_mail(proposal: Proposal, pdf: bytes, to: str = "") -> bytes:
    """A draft: it has no date or id, and X-Unsent makes a mail program open it for sending."""
    mail, head = EmailMessage(SMTP), proposal.letterhead
    subject = (
        f"{proposal.title}: {proposal.project}"
        + f" ({proposal.words['draft']})" * proposal.is_draft
    )
    mail["Subject"] = _header_text(subject)
    if _ADDRESS.fullmatch(head.email):
        mail["From"] = _address(head.sender or head.firm, head.email)
    if to:
        mail["To"] = _recipients(to)
    mail["X-Unsent"] = "1"
    mail.set_content(reply_to_all(proposal), cte="quoted-printable")
    mail.add_attachment(pdf, "application", "pdf", filename=f"{file_stem(proposal)}.pdf")
    return bytes(mail)


def _header_text(text: str) -> str:
    """One line, with nothing that a mail program would decode as an encoded word."""
    return " ".join(printable(text).split()).replace("=?", "= ?")


def _address(name: str, address: str) -> Address:
    user, _, domain = address.partition("@")
    return Address(_header_text(name), _header_text(user), domain)


def _recipients(text: str) -> list[Address]:
    found = getaddresses([text.replace(";", ",")]) if text.isprintable() else []
    if not found or not all(_ADDRESS.fullmatch(address) for _, address in found):
        fault = Message(
            "{text} is no e-mail address. Write it as name@firm.example.", text=quoted(text)
        )
        raise InputError(About(InputName("to", Message("To")), fault), "bad-value", "to")
    return [_address(*entry) for entry in found]


def file_stem(proposal: Proposal) -> str:
    return re.sub(r"[^\w.() -]+", "_", f"{proposal.title} {proposal.project}")[:80].strip(" .")
