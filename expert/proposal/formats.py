"""The four forms of a proposal. Each imports only what it needs."""

import base64

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.words import printable, quoted
from expert.proposal.model import Proposal

MEDIA_TYPES = {
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".eml": "message/rfc822",
}


def known_ending(ending: str) -> str:
    ending = ".html" if ending.lower() == ".htm" else ending.lower()
    if ending not in MEDIA_TYPES:
        text = Message(
            "A proposal cannot be written as {ending}. End its name in {known:or}.",
            ending=quoted(ending),
            known=list(MEDIA_TYPES),
        )
        raise InputError(text, "bad-value", "output")
    return ending


def written(proposal: Proposal, ending: str, to: str = "") -> bytes:
    """`to` is whom a mail is for."""
    if ending == ".html":
        return _as_html(proposal)
    if ending == ".xlsx":
        from expert.proposal.parts_book import as_workbook

        return as_workbook(proposal)
    from expert.proposal.pdf import as_pdf
    from expert.proposal.reply import as_mail

    return as_mail(proposal, as_pdf(proposal), to) if ending == ".eml" else as_pdf(proposal)


def _as_html(proposal: Proposal) -> bytes:
    from jinja2 import PackageLoader

    from expert.report.templating import environment

    template = environment(PackageLoader(__package__, ".")).get_template("proposal.html")
    logo = base64.b64encode(proposal.logo).decode()
    return printable(template.render(proposal=proposal, words=proposal.words, logo=logo)).encode()
