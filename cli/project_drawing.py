"""Projects on the terminal."""

from collections.abc import Iterable, Sequence

from expert.answers.differences import STATUS_WORDS
from expert.projects.exchange import Audit
from expert.projects.model import Change
from expert.projects.office import Office, Opened
from expert.projects.store import Entry
from expert.view import project as views
from expert.view.project import ChangeLine, PositionLine, SharedLine
from expert.voice.current import say, tell, voice
from expert.voice.said import capitalised

from . import screen
from .screen import Page, joined

_MOST_FINDINGS = 12


def _head(page: Page, opened: Opened) -> None:
    revision = opened.revision
    page.paragraph(" · ".join(filter(None, (opened.name, revision.customer))), style="strong")
    number = say("Revision {n} of {date}", n=revision.number, date=voice().date(revision.date))
    page.paragraph(f"{number}, {views.approval_line(opened.approval)}")
    if revision.number < opened.latest:
        page.paragraph(
            say("This is an earlier revision. The last is {n}.", n=opened.latest), style="caution"
        )
    if opened.approval:
        page.labelled(say("Key"), views.key_of(opened.approval))
        page.labelled(say("Reason"), opened.approval.reason)
    page.labelled(say("Note"), revision.note)


def _shared(page: Page, lines: Sequence[SharedLine]) -> None:
    page.gap()
    page.labelled(say("For all"), joined((f"{line.label}: {line.value}" for line in lines), " · "))
    for line in lines:
        page.paragraph(line.remark and f"{line.label}: {line.remark}", "!  ", style="caution")


def _position(page: Page, position: PositionLine) -> None:
    page.gap()
    status = (
        "" if position.gist.status == "answered" else tell(STATUS_WORDS[position.gist.status].label)
    )
    about = ", ".join(filter(None, (position.title, status)))
    page.paragraph(f"{position.name} ({about})", style="strong")
    page.paragraph(joined(position.gist.understood, " · "), "  ", style="faint")
    for line in position.gist.lines:
        page.paragraph(line, "  ")
    for alert in position.gist.alerts:
        page.paragraph(alert, "  !! ", style="bad")


def _changes(page: Page, changes: Iterable[ChangeLine]) -> None:
    for change in changes:
        page.paragraph(f"{change.position}: {change.details[0]}", "  - ")
        for detail in change.details[1:]:
            page.paragraph(capitalised(detail), "    ")
        page.paragraph(change.why, "    ", style="faint")


def project(office: Office, opened: Opened) -> None:
    page, view = Page(), views.project_view(office, opened)
    _head(page, opened)
    _shared(page, view.shared)
    for position in view.positions:
        _position(page, position)
    page.gap()
    if view.positions:
        page.labelled(
            say("More"),
            say("--position POSITION shows a whole answer, with its cautions"),
            style="faint",
        )
    else:
        page.paragraph(say("It has no position yet. Add one with 'expert project add'."))
    page.print()


def new_revision(office: Office, opened: Opened) -> None:
    page, view = Page(), views.project_view(office, opened)
    _head(page, opened)
    page.labelled(say("Changed"), " ".join(views.edits_of(opened.revision)))
    _shared(page, view.shared)
    page.gap()
    page.paragraph(
        say("The advice has changed:") if view.changes else say("The advice stays the same."),
        style="strong",
    )
    _changes(page, view.changes)
    touched = {change.position for change in view.changes}
    for position in view.positions:
        if position.name in touched:
            _position(page, position)
    page.print()


def approved(opened: Opened) -> None:
    page = Page()
    _head(page, opened)
    page.gap()
    page.paragraph(tell(views.WHAT_A_SIGNATURE_PROVES), style="faint")
    page.print()


def listing(entries: Sequence[Entry], searched: bool) -> None:
    if not entries:
        screen.paragraph(
            say("No project holds these words.")
            if searched
            else say("There is no project yet. Start one with 'expert project new'.")
        )
        return
    heads = [say("Project"), say("Customer"), say("Revision"), say("Date"), say("Approved")]
    yes, no = say("yes"), say("no")
    rows = [
        [e.name, e.customer, str(e.revision), e.date[:10], yes if e.approved else no]
        for e in entries
    ]
    page = Page()
    page.columns([[*heads], *rows], head=True)
    page.print()


def history(revisions: Sequence[Opened]) -> None:
    page = Page()
    for opened in revisions:
        revision = opened.revision
        page.gap()
        number = say("Revision {n} of {date}", n=revision.number, date=voice().date(revision.date))
        page.paragraph(f"{number}, {views.approval_line(opened.approval)}", style="strong")
        for text in (revision.note, *views.edits_of(revision)):
            page.paragraph(text, "  ")
        _changes(page, map(views.change_line, revision.changes))
    page.print()


def review(found: Sequence[tuple[Opened, list[Change]]]) -> None:
    page, affected = Page(), [(opened, changes) for opened, changes in found if changes]
    for opened, changes in affected:
        page.gap()
        _head(page, opened)
        _changes(page, map(views.change_line, changes))
    page.gap()
    page.paragraph(
        say(
            "Projects reviewed: {n}. With other advice today: {changed}.",
            n=len(found),
            changed=len(affected),
        )
    )
    if affected:
        page.paragraph(say("'expert project update NAME' makes today's advice a new revision."))
    page.print()


def audit(found: Audit) -> None:
    page, latest = Page(), found.bundle.latest
    page.paragraph(" · ".join(filter(None, (latest.project, latest.customer))), style="strong")

    def findings(head: str, texts: list[str]) -> None:
        page.paragraph(head, style="bad" if texts else "good")
        for text in texts[:_MOST_FINDINGS]:
            page.paragraph(tell(text), "  - ")
        if texts[_MOST_FINDINGS:]:
            page.paragraph(
                say("and {n} more; --json lists all", n=len(texts) - _MOST_FINDINGS), "  "
            )

    findings(
        say("Is it sound? NO.")
        if found.faults
        else say("Is it sound? yes, every revision, record and signature holds."),
        found.faults,
    )
    if not found.faults:
        findings(
            say("Would we say the same today? NO.")
            if found.effects
            else say("Would we say the same today? yes, with the own knowledge that it holds."),
            found.effects,
        )
        if found.unconfirmed:
            findings(say("Is all that it says confirmed? NO."), found.unconfirmed)
        page.gap()
        for line in views.signature_lines(found):
            page.paragraph(line)
        page.gap()
        page.paragraph(tell(views.WHAT_A_SIGNATURE_PROVES), style="faint")
    page.print()
