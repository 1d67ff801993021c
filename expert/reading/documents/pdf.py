"""A PDF is read in a process of its own, since a small one can take any time and memory."""

import subprocess
import sys

import msgspec

from expert.core.limits import PDF_SECONDS
from expert.reading.documents.document import Document, Unreadable


def read_pdf(content: bytes) -> Document:
    command = [sys.executable, "-P", "-m", "expert.reading.documents.pdf_pages"]
    try:
        done = subprocess.run(
            command, input=content, capture_output=True, timeout=PDF_SECONDS, check=True
        )
    except subprocess.TimeoutExpired:
        raise Unreadable(
            f"takes more than the limit of {PDF_SECONDS} seconds to read. Paste its text."
        ) from None
    reply = msgspec.json.decode(done.stdout, type=Document | str)
    if isinstance(reply, str):
        raise Unreadable(reply)
    return reply
