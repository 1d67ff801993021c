"""A whole project as one file, and what an auditor can check of it."""

import json
from dataclasses import dataclass, field
from typing import Any

import msgspec
from msgspec import Struct

from expert.core.errors import ExpertError, RecordError
from expert.core.files import KnowledgeFile
from expert.core.messages import Joined, Message
from expert.core.values import Json
from expert.core.version import VERSION
from expert.projects import signing
from expert.projects.answering import answered
from expert.projects.model import Approval, Position, Revision, Stored, canonical, digest_of
from expert.projects.notes import message_of
from expert.service.desk import Desk

KIND = "conveyor-expert project"
EXPORT_FORMAT = 1
_OTHER_INPUTS = Message("its words and facts give other inputs than its record holds.")


class _Export(Struct, forbid_unknown_fields=True):
    kind: str
    format: int
    revisions: list[Json]
    approvals: list[Approval]
    blobs: dict[str, Any]


@dataclass
class Bundle:
    revisions: list[Stored]
    blobs: dict[str, bytes]
    # Where it does not hold together: each is a sign that it was altered.
    faults: list[str] = field(default_factory=list)

    @property
    def latest(self) -> Revision:
        return self.revisions[-1].revision


def export_text(bundle: Bundle) -> bytes:
    """A line for each revision and record."""
    approvals = (canonical(stored.approval) for stored in bundle.revisions if stored.approval)
    blobs = (b'"%s":%s' % (key.encode(), text) for key, text in bundle.blobs.items())
    lists = ((stored.text for stored in bundle.revisions), approvals, blobs)
    head = canonical({"kind": KIND, "format": EXPORT_FORMAT})[:-1]
    return head + b',\n"revisions":[\n%s],\n"approvals":[\n%s],\n"blobs":{\n%s}}\n' % tuple(
        b",\n".join(lines) for lines in lists
    )


def is_export(data: object) -> bool:
    return isinstance(data, dict) and data.get("kind") == KIND


def bundle_from(data: Any, name: str) -> Bundle:
    if not is_export(data):
        raise RecordError(
            Message("{file} is no exported project. Export one, and give that file.", file=name)
        )
    if type(data.get("format")) is int and data["format"] > EXPORT_FORMAT:
        raise RecordError(
            Message(
                "{file} is in format {theirs}, newer than the format {ours} of this release. "
                "Upgrade conveyor-expert.",
                file=name,
                theirs=data["format"],
                ours=EXPORT_FORMAT,
            )
        )
    try:
        export = msgspec.convert(data, _Export)
        approvals = {approval.number: approval for approval in export.approvals}
        texts = enumerate(map(canonical, export.revisions), 1)
        revisions = [
            Stored(t, msgspec.json.decode(t, type=Revision), approvals.get(n)) for n, t in texts
        ]
        bundle = Bundle(revisions, {key: canonical(blob) for key, blob in export.blobs.items()})
        if not revisions or export.format != EXPORT_FORMAT:
            raise ValueError("it holds no revision of a known format")
    except (msgspec.MsgspecError, ValueError, RecursionError) as error:
        raise RecordError(
            Message(
                "{file} is a damaged export: {fault}. Get an intact copy.",
                file=name,
                fault=str(error),
            )
        ) from None
    bundle.faults = _broken_links(bundle)
    if sum(stored.approval is not None for stored in revisions) != len(export.approvals):
        bundle.faults.append(Message("An approval belongs to no revision."))
    return bundle


def _broken_links(bundle: Bundle) -> list[str]:
    faults: list[str] = []
    previous, intact = "", {key for key, text in bundle.blobs.items() if digest_of(text) == key}
    for number, stored in enumerate(bundle.revisions, 1):
        if (stored.revision.number, stored.revision.previous) != (number, previous):
            faults.append(Message("Revision {n} does not follow on the one before it.", n=number))
        if not intact.issuperset(stored.revision.blobs):
            faults.append(Message("A record of revision {n} is missing or was altered.", n=number))
        if stored.approval and not signing.is_valid(stored.approval, number, stored.digest):
            faults.append(Message("The signature does not fit revision {n}.", n=number))
        previous = stored.digest
    return faults


@dataclass
class Audit:
    bundle: Bundle
    faults: list[str]
    # Where this release, on the project's own knowledge, advises otherwise.
    effects: list[str]
    unconfirmed: list[str]

    @property
    def holds(self) -> bool:
        return not self.faults and not self.effects


def audit(bundle: Bundle, desk: Desk) -> Audit:
    """Every record must be sound. Those of the last and of approved revisions are replayed too."""
    found, seen = Audit(bundle, list(bundle.faults), [], []), set[str]()
    # Those that are to be replayed come first, since a record is checked once.
    ordered = sorted(bundle.revisions, key=lambda s: not (s.approval or s is bundle.revisions[-1]))
    for stored in ordered if not bundle.faults else ():
        for position in stored.revision.positions:
            if (key := position.record + digest_of(canonical(position))) not in seen:
                seen.add(key)
                replayed = bool(stored.approval) or stored is bundle.revisions[-1]
                _check_position(found, desk, stored.revision, position, replayed)
    return found


def _check_position(
    found: Audit, desk: Desk, revision: Revision, position: Position, replayed: bool
) -> None:
    place = Message("Revision {n}, {position}", n=revision.number, position=position.name)

    def placed(texts: list[str]) -> list[str]:
        return [Joined([place, text], ": ") for text in texts]

    if not position.record:
        found.faults += placed([Message("it has no record.")] * (position.status != "invalid"))
        return
    try:
        record = desk.open_upload(found.bundle.blobs[position.record], position.name)
        if replayed:
            snapshot = found.bundle.blobs[revision.snapshot] if revision.snapshot else b"[]"
            then = desk_as_then(desk, snapshot)
            verified = then.verify(record)
            found.faults += placed([*verified.faults, *verified.misstated])
            found.effects += placed(verified.effects)
            found.unconfirmed += placed(
                [u for u in verified.unconfirmed if u not in verified.misstated]
            )
            if not _follows_from_its_duty(then, revision, position, record.data):
                # Another release may read the same words otherwise.
                made_with = (record.data["version"], record.data["knowledge"]["hash"])
                ours = made_with == (VERSION, then.knowledge.hash)
                (found.faults if ours else found.unconfirmed).extend(placed([_OTHER_INPUTS]))
        else:
            found.faults += placed(desk.faults_of(record))
        if not _agrees(position, record.data):
            found.faults += placed([Message("its advice is not that of its record.")])
    except ExpertError as error:
        found.faults += placed([error.message])
    except (ValueError, TypeError, LookupError, AttributeError):
        found.faults += placed([Message("its record or its knowledge cannot be read.")])


def desk_as_then(desk: Desk, snapshot: bytes) -> Desk:
    files = [KnowledgeFile(name, text.encode(), True) for name, text in json.loads(snapshot)]
    return desk.with_own_files(files)


def _follows_from_its_duty(
    desk: Desk, revision: Revision, position: Position, record: Json
) -> bool:
    again, answer = answered(desk, position.name, position.duty, revision.shared)
    shared = {name: revision.shared[name] for name in again.follows}
    return (
        answer is not None
        and canonical(answer.summary()["inputs"]) == canonical(record["inputs"])
        and canonical([again.facts, again.follows]) == canonical([position.facts, position.follows])
        and all(
            # Two topics may word the entries of a list differently.
            isinstance(fact.value, list)
            or message_of(fact.shown) == message_of(again.facts[name][1])
            for name, fact in shared.items()
            if name in again.facts
        )
    )


def _agrees(position: Position, record: Json) -> bool:
    """Only the choice is compared, since a later release may keep other details."""
    first: Json = next(iter(record["recommendations"]), {})
    name = str(first.get("name", ""))
    same_choice = name == position.choice or name.startswith(f"{position.choice} (")
    gist = message_of(position.advice[0][1])
    return (
        position.status == record["status"]
        and same_choice
        and (position.choice in gist or position.status != "answered")
    )
