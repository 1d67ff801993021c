"""The one way in to a user's projects. Each change is one transaction, and one revision."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from expert.answers.answer import error_answer
from expert.core.errors import InputError
from expert.core.messages import InputName, Joined, Message, meant
from expert.core.places import home_folder
from expert.core.values import Json
from expert.core.words import fold, quoted
from expert.projects import signing, store
from expert.projects.advice import gist_of
from expert.projects.answering import (
    Fresh,
    answered,
    basis_of,
    changes_between,
    of_the_record_alone,
    reason_against,
)
from expert.projects.draft import NOTE_CHARACTERS, Draft, now, one_line
from expert.projects.exchange import Bundle, desk_as_then
from expert.projects.model import Approval, Change, Duty, Position, ProjectError, Revision, Stored
from expert.projects.notes import message_of
from expert.projects.store import Entry, Store
from expert.service.desk import Desk
from expert.voice.voice import Voice

if TYPE_CHECKING:
    from expert.audit.record import Record
    from expert.service.verify import Verification

_OF_THE_PROOF = ("format", "trace", "rules", "relations", "sources", "knowledge", "version", "date")
_PROJECT = InputName("name", Message("Project"))
# A shorter word, such as PE, is found only as a whole.
_SHORTEST_PART = 4


@dataclass
class Opened:
    """One revision of a project."""

    name: str
    revision: Revision
    approval: Approval | None
    latest: int

    @property
    def is_open(self) -> bool:
        """Whether it could be approved."""
        return (
            bool(self.revision.positions)
            and self.revision.number == self.latest
            and not self.approval
        )


class Office:
    def __init__(self, desk: Desk, home: Path | None = None) -> None:
        self.desk, self.home = desk, home or home_folder()
        self._path, self._key = self.home / "projects.sqlite", self.home / "signing-key.pem"
        self._fresh: Fresh = {}

    # Reading

    def listing(self, search: str = "") -> list[Entry]:
        with store.opened(self._path) as db:
            entries = db.entries()
        for word in search[:500].split():
            # "Acetal" finds POM.
            forms = {
                form
                for said in (word, self.desk.in_catalogue_words(word))
                for form in [_words(said)]
                if form.strip()
            }
            sought = [
                form.strip() if len(form.strip()) >= _SHORTEST_PART else form for form in forms
            ]
            entries = [
                entry
                for entry in entries
                if not sought or any(form in entry.words for form in sought)
            ]
        return entries

    def has(self, name: str) -> bool:
        with store.opened(self._path) as db:
            return bool(db.entries(name))

    def open(self, name: str, number: int | None = None) -> Opened:
        with store.opened(self._path) as db:
            entry = _entry(db, name)
            if number is not None and not 1 <= number <= entry.revision:
                text = Message(
                    "{project} has no revision {n}. Its last is {last}.",
                    project=quoted(entry.name),
                    n=number,
                    last=entry.revision,
                )
                raise ProjectError(text, "not-found")
            return _opened(db, entry, number or entry.revision)

    def history(self, name: str) -> list[Opened]:
        with store.opened(self._path) as db:
            entry = _entry(db, name)
            return [_opened(db, entry, number) for number in range(1, entry.revision + 1)]

    def last_approved_before(self, opened: Opened) -> Opened | None:
        with store.opened(self._path) as db:
            entry = _entry(db, opened.name)
            earlier = [n for n in db.approved_numbers(entry.id) if n < opened.revision.number]
            return _opened(db, entry, earlier[-1]) if earlier else None

    def record(self, position: Position) -> Json:
        if not position.record:
            raise InputError(Joined([position.name, message_of(position.error)], ": "))
        with store.opened(self._path) as db:
            record: Json = json.loads(db.blob(position.record))
        return record

    def summary(self, position: Position) -> Json:
        """As `Answer.summary` gave it when the revision was made."""
        if not position.record:
            return error_answer(InputError(message_of(position.error)))
        return _without_proof(self.record(position))

    def told(
        self, revision: Revision, position: Position, voice: Voice, trace: bool = False
    ) -> Json:
        """Answering again is quicker than checking the record, and serves if it gives the same."""
        if fresh := self._fresh.get(position.record):
            return fresh[0].told(voice, trace=trace) | fresh[1]
        record = self.record(position)
        if position.basis == basis_of(self.desk, position.duty, revision.shared):
            _, answer = answered(self.desk, position.name, position.duty, revision.shared)
            if answer and answer.summary() == _without_proof(record):
                return answer.told(voice, trace=trace) | of_the_record_alone(record)
        return self.desk.retell(
            self.desk.open_upload(json.dumps(record).encode(), position.name), voice
        )

    def verified(self, revision: Revision, position: Position) -> tuple[Record, Verification]:
        """Its record, checked with the own knowledge that it was made with."""
        record = self.desk.open_upload(json.dumps(self.record(position)).encode(), position.name)
        with store.opened(self._path) as db:
            snapshot = db.blob(revision.snapshot) if revision.snapshot else b"[]"
        return record, desk_as_then(self.desk, snapshot).verify(record)

    def reason_for(self, change: Change, told: Json) -> str:
        return reason_against(self.desk, told, change.lost)

    def fingerprint(self) -> str:
        return signing.own_fingerprint(self._key)

    # Changing

    def create(self, name: str, edit: Callable[[Draft], object], note: str = "") -> Opened:
        name = one_line(name, _PROJECT)
        # It rests on no earlier revision, so others need not wait for its answers.
        draft = Draft(self.desk, name)
        edit(draft)
        stored = draft.finished(note)
        assert stored
        with store.opened(self._path, writing=True) as db:
            _refuse_existing(db, name)
            db.add_blobs(draft.blobs)
            db.add_revision(name, stored, _search_words(name, stored.revision))
        self._fresh = draft.fresh
        return Opened(name, stored.revision, None, 1)

    def revise(
        self,
        name: str,
        edit: Callable[[Draft], object],
        note: str = "",
        based_on: int | None = None,
    ) -> Opened | None:
        """None if nothing has changed. `based_on` is the revision that the user was looking at."""
        self.desk.knowledge  # noqa: B018 (it may take seconds, in which no other writer should wait)
        self.open(name)
        with store.opened(self._path, writing=True) as db:
            entry = _current(db, name, based_on)
            draft = Draft(self.desk, entry.name, db.revision(entry.id, entry.revision))
            edit(draft)
            if (stored := draft.finished(note)) is None:
                return None
            db.add_blobs(draft.blobs)
            db.add_revision(entry.name, stored, _search_words(entry.name, stored.revision))
        self._fresh = draft.fresh
        return Opened(entry.name, stored.revision, None, stored.revision.number)

    def restate(
        self, name: str, position: str, duty: Duty, note: str, based_on: int
    ) -> Opened | None:
        """A position that was edited in a form. Changes to others since then are no conflict."""
        then = self.open(name, based_on).revision

        def edit(draft: Draft) -> None:
            old = then.position(position)
            if (draft.duties.get(old.name), draft.shared) != (old.duty, then.shared):
                raise _stale(draft.last_number, based_on)
            draft.restate(position, duty)

        return self.revise(name, edit, note)

    def objections(self, revision: Revision) -> list[str]:
        """What may be approved only with a reason."""
        found: list[str] = []
        for position in revision.positions:
            if position.fails:
                found.append(Message("{position} fails a check.", position=position.name))
            elif position.status == "none-fits":
                found.append(Message("Nothing fits {position}.", position=position.name))
            elif position.status != "answered":
                found.append(Message("{position} needs input.", position=position.name))
        return found + [
            Message("Today's knowledge advises otherwise on {position}.", position=change.position)
            for change in self.changes_today(revision)
        ]

    def approve(self, name: str, by: str, reason: str = "", based_on: int | None = None) -> Opened:
        by = one_line(by, InputName("by", Message("Approved by")))
        reason = one_line(
            reason, InputName("reason", Message("Reason")), NOTE_CHARACTERS, needed=False
        )
        seen = self.open(name).revision
        if not seen.positions:
            raise InputError("The project has no position, so there is nothing to approve.")
        if based_on in (None, seen.number) and not reason and (found := self.objections(seen)):
            mend = Message("To approve it as it is, state a reason.")
            raise InputError(Joined([*found, mend]), "needs-reason", "reason")
        with store.opened(self._path, writing=True) as db:
            entry = _current(db, name, seen.number if based_on is None else based_on)
            stored = db.revision(entry.id, entry.revision)
            if stored.approval:
                text = Message(
                    "Revision {n} is already approved, by {name}.",
                    n=entry.revision,
                    name=stored.approval.by,
                )
                raise ProjectError(text, "conflict")
            approval = signing.signed(
                Approval(entry.revision, stored.digest, by, now(), reason, ""), self._key
            )
            db.add_approval(entry.id, approval)
        return Opened(entry.name, stored.revision, approval, entry.revision)

    # Reviewing

    def changes_today(self, revision: Revision) -> list[Change]:
        desk, shared = self.desk, revision.shared
        old = [p for p in revision.positions if p.basis != basis_of(desk, p.duty, shared)]
        new = [answered(desk, p.name, p.duty, shared)[0] for p in old]
        return changes_between(old, new, other_knowledge=True)

    def review(self) -> Iterator[tuple[Opened, list[Change]]]:
        """Every project's last revision, with the advice that today's knowledge would change."""
        for entry in self.listing():
            opened = self.open(entry.name)
            yield opened, self.changes_today(opened.revision)

    # Carrying

    def refuse_own_file(self, output: Path) -> None:
        for path in (self._path, self._key):
            if output.exists() and path.exists() and output.samefile(path):
                text = Message(
                    "{file} holds your projects or your key. Choose another name.", file=str(output)
                )
                raise InputError(text)

    def bundle(self, name: str) -> Bundle:
        with store.opened(self._path) as db:
            entry = _entry(db, name)
            revisions = [db.revision(entry.id, n) for n in range(1, entry.revision + 1)]
            keys = dict.fromkeys(key for stored in revisions for key in stored.revision.blobs)
            return Bundle(revisions, {key: db.blob(key) for key in keys})

    def take_in(self, bundle: Bundle, name: str = "") -> Opened:
        """Nothing that is here is overwritten."""
        if bundle.faults:
            mend = Message("It is not imported. Get an intact copy.")
            raise ProjectError(Joined([*bundle.faults[:3], mend]), "bad-record")
        name, last = one_line(name or bundle.latest.project, _PROJECT), bundle.revisions[-1]
        words = _search_words(name, last.revision)
        with store.opened(self._path, writing=True) as db:
            _refuse_existing(db, name)
            used = (key for stored in bundle.revisions for key in stored.revision.blobs)
            db.add_blobs({key: bundle.blobs[key] for key in used})
            for stored in bundle.revisions:
                db.add_revision(name, stored, words)
        return Opened(name, last.revision, last.approval, last.revision.number)


def _without_proof(record: Json) -> Json:
    return {key: value for key, value in record.items() if key not in _OF_THE_PROOF}


def _entry(db: Store, name: str) -> Entry:
    for entry in db.entries(name):
        return entry
    lacking = Message("There is no project {name}.", name=quoted(name))
    raise ProjectError(
        Joined([lacking, meant(name[:200], [e.name for e in db.entries()])]), "not-found"
    )


def _current(db: Store, name: str, based_on: int | None) -> Entry:
    entry = _entry(db, name)
    if based_on is not None and based_on != entry.revision:
        raise _stale(entry.revision, based_on)
    return entry


def _stale(now: int, then: int) -> ProjectError:
    text = Message(
        "The project has moved on to revision {now} since you opened revision {then}, so nothing "
        "was changed. Look at what is new, and make your change there.",
        now=now,
        then=then,
    )
    return ProjectError(text, "stale")


def _refuse_existing(db: Store, name: str) -> None:
    if db.entries(name):
        text = Message("There is already a project {name}. Choose another name.", name=quoted(name))
        raise ProjectError(text, "conflict")


def _opened(db: Store, entry: Entry, number: int) -> Opened:
    stored: Stored = db.revision(entry.id, number)
    if stored.approval and not signing.is_valid(stored.approval, number, stored.digest):
        raise store.Damaged
    return Opened(entry.name, stored.revision, stored.approval, entry.revision)


def _words(text: str) -> str:
    """Folded, with a space round each."""
    return f" {' '.join(''.join(c if c.isalnum() else ' ' for c in fold(text)).split())} "


def _search_words(name: str, revision: Revision) -> str:
    texts = [name, revision.customer]
    for position in revision.positions:
        texts += [position.name, gist_of(position), *(message_of(v) for _, v in position.advice)]
        texts += [message_of(shown) for _, shown in position.facts.values()]
    return f" {' '.join(dict.fromkeys(_words(' '.join(texts)).split()))} "
