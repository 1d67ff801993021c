"""A PDF is read in a process of its own, since a small one can take any time and memory."""

import subprocess
import sys

import msgspec

from expert.core.limits import PAGES, PDF_SECONDS
from expert.core.messages import Message
from expert.reading.documents.document import LOCKED, UNPACKS_TOO_LARGE, Document, Unreadable

_FAULTS = {
    "locked": LOCKED,
    "too large": UNPACKS_TOO_LARGE,
    "too long": Message(
        "It has more than the limit of {most} pages. Save the ones that matter.", most=PAGES
    ),
    "no text": Message("It holds no text, as is usual for a scan. Type in what it says."),
}


class Pages(msgspec.Struct):
    """The other process's reply. A message would lose its structure on the way, so it has none."""

    text: str = ""
    scanned: list[int] = []
    fault: str = ""


def read_pdf(content: bytes) -> Document:
    command = [sys.executable, "-P", "-m", "expert.reading.documents.pdf_pages"]
    try:
        done = subprocess.run(
            command, input=content, capture_output=True, timeout=PDF_SECONDS, check=True
        )
    except subprocess.TimeoutExpired:
        raise Unreadable(
            Message(
                "It takes more than the limit of {most} seconds to read. Paste its text.",
                most=PDF_SECONDS,
            )
        ) from None
    reply = msgspec.json.decode(done.stdout, type=Pages)
    if reply.fault:
        raise Unreadable(_FAULTS[reply.fault])
    if reply.scanned[1:]:
        lost = Message("Not read, for they are scans: pages {pages}.", pages=reply.scanned)
    else:
        lost = Message("Not read, for it is a scan: page {page}.", page=reply.scanned)
    return Document(reply.text, skipped={lost: "alert"} if reply.scanned else {})
