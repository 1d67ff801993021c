"""A file of any kind that we read, with its attachments, as one text."""

import re
from collections.abc import Callable
from pathlib import PurePath

from expert.core.errors import InputError
from expert.core.files import decode, marked_encoding
from expert.core.limits import ATTACHMENTS, DOCUMENT_BYTES, MAIL_DEPTH, QUESTION_CHARACTERS
from expert.core.messages import Joined, Message
from expert.core.words import printable, quoted
from expert.reading.documents.document import LOCKED, Attachment, Document, Unreadable
from expert.reading.documents.mails import read_eml, read_msg
from expert.reading.documents.pdf import read_pdf
from expert.reading.documents.word import read_docx

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_MAIL_HEADER = re.compile(rb"(?im)^(?:mime-version|content-type|received|message-id):")
_OTHER_KIND = Message("It is of another kind than .txt, .eml, .msg, .pdf and .docx.")
# These go with a mail, and say nothing of a job.
_TRIMMINGS = (".p7s", ".asc", ".sig", ".vcf", ".ics")
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", "/png", "/jpeg", "/gif")


def open_document(content: bytes, name: str) -> Document:
    try:
        document = _with_attachments(content, name, 1)
        if not document.text.strip():
            raise Unreadable(Joined([Message("It holds no text."), *document.skipped]))
    except Unreadable as error:
        fault = Message("{name} is not read.", name=quoted(name, 200))
        raise InputError(Joined([fault, error.reason]), "bad-file", "file") from None
    return document


def _with_attachments(content: bytes, name: str, depth: int) -> Document:
    if len(content) > DOCUMENT_BYTES:
        raise Unreadable(
            Message(
                "It is larger than the limit of {most} MB. Paste its text.",
                most=DOCUMENT_BYTES >> 20,
            )
        )
    reader = _reader(content, PurePath(name).suffix.lower(), attached=depth > 1)
    if depth > MAIL_DEPTH and reader in (read_eml, read_msg):
        raise Unreadable(
            Message(
                "It lies deeper than the limit of {most} mails. Save it by itself.", most=MAIL_DEPTH
            )
        )
    try:
        document = reader(content)
    except Unreadable:
        raise
    except Exception:  # The libraries raise all kinds of errors for a broken file.
        raise Unreadable(
            Message("It is damaged or cut short. Get a whole copy, or paste its text.")
        ) from None
    if len(document.text) > QUESTION_CHARACTERS:
        raise Unreadable(
            Message(
                "It holds more than the limit of {most} characters. Paste the part that matters.",
                most=QUESTION_CHARACTERS,
            )
        )
    pictures = [a for a in document.attachments if a.inline and a.name.lower().endswith(_PICTURES)]
    if pictures:
        text = Message("Pictures in the mail's text are not read: {names}.", names=_names(pictures))
        document.skipped[text] = "note"
    others = [attachment for attachment in document.attachments if attachment not in pictures]
    for attachment in others[:ATTACHMENTS]:
        _attach(document, attachment, depth)
    if beyond := _names(others[ATTACHMENTS:]):
        text = Message(
            "Past the limit of {most} attachments, and not read: {names}.",
            most=ATTACHMENTS,
            names=beyond,
        )
        document.skipped[text] = "alert"
    return document


def _names(attachments: list[Attachment]) -> str:
    names = ", ".join(quoted(attachment.name) for attachment in attachments[:ATTACHMENTS])
    return f"{names}, …" if attachments[ATTACHMENTS:] else names


def _attach(document: Document, attachment: Attachment, depth: int) -> None:
    name = " ".join(printable(attachment.name).split())[:100]
    try:
        if attachment.content is None:
            raise Unreadable(Message("It is an Outlook item. Save it by itself."))
        inner = _with_attachments(attachment.content, name, depth + 1)
        # The reader begins afresh at such a line, as if no signature stood above it.
        text = f"{document.text}\n\n=== {name} ===\n\n{inner.text}".strip()
        if len(text) > QUESTION_CHARACTERS:
            raise Unreadable(
                Message(
                    "It takes the text past the limit of {most} characters.",
                    most=QUESTION_CHARACTERS,
                )
            )
    except Unreadable as error:
        level = "note" if name.lower().endswith(_TRIMMINGS) else "alert"
        fault = Message("The attachment {name} is not read.", name=quoted(name, 100))
        document.skipped[Joined([fault, error.reason])] = level
        return
    document.text = text
    for left_out, level in inner.skipped.items():
        document.skipped[Joined([quoted(name, 100), left_out], ": ")] = level


def _reader(content: bytes, suffix: str, attached: bool) -> Callable[[bytes], Document]:
    """By what the file is, since its name may say otherwise."""
    if not content.strip():
        raise Unreadable(Message("It is empty."))
    if content.lstrip()[:5] == b"%PDF-" or (suffix == ".pdf" and b"%PDF-" in content[:1024]):
        return read_pdf
    if content.startswith(b"PK\x03\x04"):
        return read_docx
    if content.startswith(_COMPOUND_FILE):
        if "__substg1.0".encode("utf-16-le") in content or suffix == ".msg":
            return read_msg
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise Unreadable(LOCKED)
        raise Unreadable(Message("It is in an old Office format. Save it as .docx or .pdf."))
    if suffix in (".pdf", ".docx", ".msg") and not _MAIL_HEADER.search(content[:4096]):
        raise Unreadable(
            Message(
                "It is damaged, or is no {kind} file. Get a whole copy, or paste its text.",
                kind=suffix,
            )
        )
    if suffix == ".eml" or (suffix != ".txt" and _MAIL_HEADER.search(content[:4096])):
        return read_eml
    binary = b"\0" in content[:4096] and not marked_encoding(content)
    if binary and suffix == ".txt":
        raise Unreadable(Message("It holds bytes that are no text. Paste its text."))
    if binary or content.startswith(b"{\\rtf") or (attached and suffix != ".txt"):
        raise Unreadable(_OTHER_KIND)
    return _read_text


def _read_text(content: bytes) -> Document:
    return Document(decode(content, "the text").strip())
