"""The one SQLite file, and all SQL. Revisions and approvals are only ever added."""

import sqlite3
import zlib
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import msgspec

from expert.core.messages import Message
from expert.projects.model import (
    Approval,
    ProjectError,
    Revision,
    Stored,
    canonical,
    digest_of,
    name_key,
)

SCHEMA_VERSION = 1
# "CvEx", by which the file is told from any other database.
_APPLICATION_ID = 0x43764578
_SECONDS_TO_WAIT = 120
# A higher level takes twice as long for a tenth less.
_COMPRESSION = 4
_SCHEMA = (
    """CREATE TABLE projects (
        id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
        customer TEXT NOT NULL, revision INTEGER NOT NULL, positions INTEGER NOT NULL,
        date TEXT NOT NULL, touched INTEGER NOT NULL, words TEXT NOT NULL)""",
    """CREATE TABLE revisions (
        project INTEGER NOT NULL REFERENCES projects, number INTEGER NOT NULL,
        digest TEXT NOT NULL, content BLOB NOT NULL, PRIMARY KEY (project, number))""",
    """CREATE TABLE approvals (
        project INTEGER NOT NULL, number INTEGER NOT NULL, content TEXT NOT NULL,
        PRIMARY KEY (project, number), FOREIGN KEY (project, number) REFERENCES revisions)""",
    # Records and copies of own knowledge, each stored once, under the digest of its content.
    "CREATE TABLE blobs (digest TEXT PRIMARY KEY, content BLOB NOT NULL)",
    *(
        f"CREATE TRIGGER no_{action}_of_{table} BEFORE {action} ON {table} "
        "BEGIN SELECT RAISE(ABORT, 'history is only added to'); END"
        for table in ("revisions", "approvals", "blobs")
        for action in ("update", "delete")
    ),
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {SCHEMA_VERSION}",
)


class Entry(NamedTuple):
    id: int
    name: str
    customer: str
    revision: int
    positions: int
    date: str
    # What a search looks through.
    words: str
    approved: bool


class Damaged(Exception):
    """What was read is not what was written."""


class Store:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    def entries(self, name: str | None = None) -> list[Entry]:
        """All, the last changed first; or the one of this name."""
        rows = self._db.execute(
            """SELECT id, name, customer, revision, positions, date, words,
                EXISTS (SELECT 1 FROM approvals WHERE project = id AND number = revision)
            FROM projects WHERE :key IS NULL OR key = :key ORDER BY touched DESC""",
            {"key": None if name is None else name_key(name)},
        )
        return [Entry(*row) for row in rows]

    def revision(self, project: int, number: int) -> Stored:
        row = self._db.execute(
            """SELECT digest, revisions.content, approvals.content FROM revisions
            LEFT JOIN approvals USING (project, number) WHERE project = ? AND number = ?""",
            (project, number),
        ).fetchone()
        if row is None:
            raise Damaged
        text = _unpacked(row[1], row[0])
        approval = msgspec.json.decode(row[2], type=Approval) if row[2] else None
        return Stored(text, msgspec.json.decode(text, type=Revision), approval)

    def approved_numbers(self, project: int) -> list[int]:
        query = "SELECT number FROM approvals WHERE project = ? ORDER BY number"
        return [number for (number,) in self._db.execute(query, (project,))]

    def blob(self, digest: str) -> bytes:
        row = self._db.execute("SELECT content FROM blobs WHERE digest = ?", (digest,)).fetchone()
        if row is None:
            raise Damaged
        return _unpacked(row[0], digest)

    def add_blobs(self, blobs: Mapping[str, bytes]) -> None:
        for digest, content in blobs.items():
            if not self._db.execute("SELECT 1 FROM blobs WHERE digest = ?", (digest,)).fetchone():
                packed = zlib.compress(content, _COMPRESSION)
                self._db.execute("INSERT INTO blobs VALUES (?, ?)", (digest, packed))

    def add_revision(self, name: str, stored: Stored, words: str) -> None:
        revision = stored.revision
        self._db.execute(
            """INSERT INTO projects (key, name, customer, revision, positions, date, touched, words)
            VALUES (?, ?, ?, ?, ?, ?, (SELECT coalesce(max(touched), 0) + 1 FROM projects), ?)
            ON CONFLICT (key) DO UPDATE SET
                customer = excluded.customer, revision = excluded.revision, date = excluded.date,
                positions = excluded.positions, touched = excluded.touched,
                words = excluded.words""",
            (
                name_key(name),
                name,
                revision.customer,
                revision.number,
                len(revision.positions),
                revision.date,
                words,
            ),
        )
        project, packed = self.entries(name)[0].id, zlib.compress(stored.text, _COMPRESSION)
        self._db.execute(
            "INSERT INTO revisions VALUES (?, ?, ?, ?)",
            (project, revision.number, stored.digest, packed),
        )
        if stored.approval:
            self.add_approval(project, stored.approval)

    def add_approval(self, project: int, approval: Approval) -> None:
        row = (project, approval.number, canonical(approval).decode())
        self._db.execute("INSERT INTO approvals VALUES (?, ?, ?)", row)


def _unpacked(packed: bytes, digest: str) -> bytes:
    content = zlib.decompress(packed) if isinstance(packed, bytes) else b""
    if digest_of(content) != digest:
        raise Damaged
    return content


@contextmanager
def opened(path: Path, writing: bool = False) -> Iterator[Store]:
    """One transaction. A writer waits for any other, so that it works on the latest revision."""
    try:
        if writing:
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        place = path if writing or path.exists() else ":memory:"
        with closing(sqlite3.connect(place, _SECONDS_TO_WAIT, isolation_level=None)) as db:
            db.execute("PRAGMA trusted_schema = OFF")
            db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            if not _is_new(db, path):
                yield Store(db)
            elif writing:
                yield _created(db)
            else:
                with closing(sqlite3.connect(":memory:")) as empty:
                    yield _created(empty)
            db.execute("COMMIT")
    except (sqlite3.Error, OSError, Damaged, zlib.error, msgspec.DecodeError) as error:
        raise _explained(error, path) from None


def _created(db: sqlite3.Connection) -> Store:
    for statement in _SCHEMA:
        db.execute(statement)
    return Store(db)


def _is_new(db: sqlite3.Connection, path: Path) -> bool:
    (application,), (version,), (tables,) = (
        db.execute(query).fetchone()
        for query in (
            "PRAGMA application_id",
            "PRAGMA user_version",
            "SELECT count(*) FROM sqlite_master",
        )
    )
    if not (application or version or tables):
        return True
    if application == _APPLICATION_ID and version > SCHEMA_VERSION:
        text = Message(
            "{file} was written by a newer release, in format {theirs}; this one reads format "
            "{ours}. Upgrade conveyor-expert. The file is untouched.",
            file=str(path),
            theirs=version,
            ours=SCHEMA_VERSION,
        )
        raise ProjectError(text, "newer-store")
    if (application, version) != (_APPLICATION_ID, SCHEMA_VERSION):
        raise Damaged
    return False


def _explained(error: Exception, path: Path) -> ProjectError:
    kind, file = getattr(error, "sqlite_errorname", ""), str(path)
    if kind.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        text = Message("Another program keeps {file} locked. Close it, and try again.", file=file)
        return ProjectError(text, "busy")
    unwritable = (
        "SQLITE_FULL",
        "SQLITE_IOERR",
        "SQLITE_CANTOPEN",
        "SQLITE_READONLY",
        "SQLITE_PERM",
    )
    if isinstance(error, OSError) or kind.startswith(unwritable):
        text = Message(
            "Cannot use {file}: {cause}. Nothing was changed. Check that its folder is writable "
            "and has room.",
            file=file,
            cause=getattr(error, "strerror", None) or str(error),
        )
        return ProjectError(text, "bad-store")
    text = Message(
        "{file} is damaged, or is no store of projects. It is untouched. Restore it from a backup, "
        "or move it aside and import your exports.",
        file=file,
    )
    return ProjectError(text, "bad-store")
