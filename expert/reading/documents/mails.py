"""Mails as programs save them: .eml, and Outlook's .msg."""

import codecs
from collections.abc import Iterator
from contextlib import suppress
from email import message_from_bytes, policy
from email.message import EmailMessage
from io import BytesIO
from typing import cast

from expert.core.files import decode
from expert.core.messages import Message
from expert.reading.documents.document import Attachment, Document, Unreadable
from expert.reading.documents.html_text import html_text

_ENCRYPTED = ("multipart/encrypted", "application/pkcs7-mime", "application/x-pkcs7-mime")
_CUT_SHORT = Message("The mail is cut short, so a part of it may be missing.")
_RICH_TEXT = Message("The mail's own text is not read: it is kept as rich text.")
_LOCKED = Message("It is encrypted. Open it in your mail program, and paste its text.")


def _decoded(content: bytes, charset: str | None) -> str:
    """As declared. A wrong declaration gives way to what the bytes show."""
    # Mail programs say Latin-1 and write Windows' superset of it.
    declared = "cp1252" if (charset or "").lower() in ("iso-8859-1", "latin1") else charset
    with suppress(UnicodeError, LookupError):
        return content.decode(declared or "utf-8").removeprefix("\ufeff")
    return decode(content, "the mail")


def _text(subject: str, plain: str, html: str) -> str:
    """A table survives only in the HTML."""
    body = html_text(html) if not plain.strip() or "<table" in html.lower() else plain
    subject = " ".join(subject.split())
    return (f"Subject: {subject}\n\n" if subject else "") + body.replace("\r\n", "\n").strip()


def read_eml(content: bytes) -> Document:
    mail = message_from_bytes(content.removeprefix(codecs.BOM_UTF8), policy=policy.default)
    if mail.get_content_type() in _ENCRYPTED:
        raise Unreadable(_LOCKED)
    texts, attachments = {"text/plain": "", "text/html": ""}, []
    for part in _leaves(mail):
        kind, name = part.get_content_type(), part.get_filename()
        if part.is_multipart():
            inner = cast(list[EmailMessage], part.get_payload())
            attachments += [Attachment(name or "attached mail.eml", m.as_bytes()) for m in inner]
            continue
        payload = cast(bytes, part.get_payload(decode=True) or b"")
        charset = part.get_content_charset()
        if kind in texts and not (name or part.is_attachment()):
            texts[kind] += _decoded(payload, charset) + "\n"
        else:
            payload = _decoded(payload, charset).encode() if kind in texts else payload
            attachments.append(Attachment(name or kind, payload, not part.is_attachment()))
    document = Document(_text(str(mail["subject"] or ""), *texts.values()), attachments)
    if any(type(d).__name__.startswith(("Close", "Start")) for p in mail.walk() for d in p.defects):
        document.skipped[_CUT_SHORT] = "alert"
    return document


def _leaves(part: EmailMessage) -> Iterator[EmailMessage]:
    if part.get_content_maintype() == "multipart" and part.is_multipart():
        for inner in cast(list[EmailMessage], part.get_payload()):
            yield from _leaves(inner)
    else:
        yield part


def read_msg(content: bytes) -> Document:
    import oxmsg

    mail = oxmsg.Message.load(BytesIO(content))
    if mail.message_class.upper().endswith(".SMIME"):
        raise Unreadable(_LOCKED)
    attachments = [
        Attachment(
            found.file_name or "attached item",
            found.file_bytes if found.attached_by_value else None,
            (found.file_name or "").startswith("image0"),
        )
        for found in mail.attachments
    ]
    plain, html = mail.body or "", mail.html_body or ""
    document = Document(_text(mail.subject or "", plain, html), attachments)
    if not (plain or html):
        document.skipped[_RICH_TEXT] = "alert"
    return document
