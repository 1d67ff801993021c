"""A project's revision, its changes and its approval, as a person sees them and as JSON."""

from msgspec import Struct

from expert.core.messages import Message
from expert.core.values import Json
from expert.projects.exchange import Audit
from expert.projects.model import Approval, Change, Revision
from expert.projects.notes import message_of
from expert.projects.office import Office, Opened
from expert.projects.signing import fingerprint
from expert.view.gist import Gist, gist_of, refused_gist
from expert.voice.catalogs import ENGLISH
from expert.voice.current import say, tell, voice
from expert.voice.said import capitalised, in_a_row

WHAT_A_SIGNATURE_PROVES = Message(
    "A signature proves that the holder of that key approved exactly this revision, and that "
    "nothing in it or before it has changed since. It does not prove who holds the key, that the "
    "name and date are true, or that the advice is right. Compare the fingerprint with one that "
    "the approver gave you by another way."
)


class SharedLine(Struct):
    name: str
    label: str
    value: str
    # Which positions do not take it.
    remark: str


class PositionLine(Struct):
    name: str
    title: str
    gist: Gist


class ChangeLine(Struct):
    position: str
    # Each thing that differs.
    details: list[str]
    why: str = ""

    @property
    def text(self) -> str:
        return "; ".join(self.details)


class ProjectView(Struct):
    shared: list[SharedLine]
    positions: list[PositionLine]
    changes: list[ChangeLine]


def project_view(office: Office, opened: Opened) -> ProjectView:
    revision = opened.revision
    told = {p.name: office.told(revision, p, voice()) for p in revision.positions if p.record}
    positions = [
        PositionLine(p.name, tell(told[p.name]["layout"]["title"]), gist_of(told[p.name]))
        if p.record
        else PositionLine(p.name, "", refused_gist(message_of(p.error)))
        for p in revision.positions
    ]
    changes = [
        change_line(c, office.reason_for(c, told[c.position]) if c.position in told else "")
        for c in revision.changes
    ]
    return ProjectView(shared_lines(revision), positions, changes)


def shared_lines(revision: Revision) -> list[SharedLine]:
    lines = []
    for name, fact in revision.shared.items():
        stating = [p for p in revision.positions if name in p.facts]
        own = [p.name for p in stating if name not in p.follows and p.facts[name][1] != fact.shown]
        remark = ""
        if own:
            remark = say("Not for {positions}, where another value is stated.", positions=own)
        elif revision.positions and not stating:
            remark = say("No position takes it.")
        lines.append(
            SharedLine(name, capitalised(tell(fact.label)), tell(message_of(fact.shown)), remark)
        )
    return lines


def change_line(change: Change, because: str | None = None) -> ChangeLine:
    """Without `because`, the stored reason is shown to those who read the record's language."""
    was, now = message_of(change.was), message_of(change.now)
    if change.kind == "added":
        return ChangeLine(change.position, [say("added: {advice}", advice=now)])
    if change.kind == "removed":
        return ChangeLine(change.position, [say("removed; it was {advice}", advice=was)])
    if because is None:
        because = change.because * ((voice().language, voice().units) == (ENGLISH, "metric"))
    why = [*(capitalised(tell(message_of(note))) for note in change.why), because]
    details: list[str] = [tell(message_of(detail)) for detail in change.details]
    return ChangeLine(change.position, details, in_a_row(why))


def edits_of(revision: Revision) -> list[str]:
    return [capitalised(tell(message_of(edit))) for edit in revision.edits]


def approval_line(approval: Approval | None) -> str:
    if approval is None:
        return say("not yet approved")
    return say("approved by {name} on {date}", name=approval.by, date=voice().date(approval.date))


def signature_lines(found: Audit) -> list[str]:
    lines: list[str] = []
    for stored in found.bundle.revisions:
        if approval := stored.approval:
            head = say(
                "Revision {n} is {approved}, with the key {key}.",
                n=stored.revision.number,
                approved=approval_line(approval),
                key=key_of(approval),
            )
            reason = (
                say("Its stated reason: {reason}", reason=approval.reason)
                if approval.reason
                else ""
            )
            lines.append(in_a_row([head, reason]))
    if not found.bundle.revisions[-1].approval:
        lines.append(
            say(
                "Revision {n}, the last, is not approved, and nothing vouches for it.",
                n=found.bundle.latest.number,
            )
        )
    return lines


def key_of(approval: Approval) -> str:
    return fingerprint(approval.public_key)


def approval_json(approval: Approval | None) -> Json | None:
    if approval is None:
        return None
    return {
        "by": approval.by,
        "date": approval.date,
        "key": key_of(approval),
        "reason": approval.reason,
    }


def change_json(change: Change) -> Json:
    was, now = (
        None if note is None else str(message_of(note)) for note in (change.was, change.now)
    )
    why = [*map(message_of, change.why), change.because]
    return {
        "position": change.position,
        "kind": change.kind,
        "was": was,
        "now": now,
        "why": " ".join(filter(None, why)),
    }


def revision_json(opened: Opened) -> Json:
    revision = opened.revision
    return {
        "revision": revision.number,
        "date": revision.date,
        "note": revision.note,
        "approved": approval_json(opened.approval),
        "edits": [str(message_of(edit)) for edit in revision.edits],
        "changes": list(map(change_json, revision.changes)),
    }


def project_json(office: Office, opened: Opened) -> Json:
    revision = opened.revision
    return {
        "name": opened.name,
        "customer": revision.customer,
        **revision_json(opened),
        "shared": {name: fact.value for name, fact in revision.shared.items()},
        "positions": [{"name": p.name, "answer": office.summary(p)} for p in revision.positions],
    }


def listing_json(office: Office, search: str = "") -> Json:
    keys = ("name", "customer", "revision", "date", "positions")
    entries = office.listing(search)
    return {
        "projects": [
            {k: getattr(e, k) for k in keys} | {"approved": bool(e.approved)} for e in entries
        ]
    }


def audit_json(found: Audit) -> Json:
    """An approval is given only if the whole project is sound."""
    latest = found.bundle.revisions[-1]
    approvals = [s.approval for s in found.bundle.revisions if s.approval and not found.faults]
    return {
        "name": latest.revision.project,
        "customer": latest.revision.customer,
        "revision": latest.revision.number,
        "sound": not found.faults,
        "same_today": found.holds,
        "approved": None if found.faults else approval_json(latest.approval),
        "approvals": [{"revision": a.number, **(approval_json(a) or {})} for a in approvals],
        "faults": found.faults,
        "effects": found.effects,
        "unconfirmed": found.unconfirmed,
    }
