"""The store under damage, a full disk, kills and several writers, with real processes."""

import json
import os
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from projects import MIXER, refused

from expert.projects import store

posix = pytest.mark.skipif(os.name != "posix", reason="It needs POSIX signals and limits.")


@pytest.fixture
def path(home, line):
    return home / "projects.sqlite"


def sql(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        return [db.execute(statement).fetchall() for statement in statements][-1]


def start(*arguments, before=""):
    """The command in a process of its own, after some Python."""
    code = f"{before}\nfrom expert.cli.main import main\nmain()"
    command = [sys.executable, "-c", code, "project", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def test_reading_makes_no_store(run, project, home):
    assert project("list") == {"projects": []}
    assert project("review")["changed"] == []
    refused(run("project", "set", "Line", "temp=5"), "no project")
    assert not home.exists()


def test_records_are_compressed_and_they_and_own_knowledge_are_stored_once(
    project, path, house_rule
):
    def blobs():
        return sql(path, "SELECT count(*), max(length(content)) FROM blobs")[0]

    project("update", "Line", "--knowledge", house_rule)
    count, largest = blobs()
    project("set", "Line", "temp=56", "--knowledge", house_rule)
    assert blobs()[0] == count + 1
    assert largest < len(json.dumps(project("show", "Line", "--position", "Washer"))) / 4


def _cut_short(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


def _foreign(path):
    path.unlink()
    sql(path, "CREATE TABLE recipes (name)")


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda path: sql(path, "PRAGMA user_version = 2"), "newer release"),
        (lambda path: path.write_bytes(b"Dear colleague, " * 500), "damaged"),
        (_cut_short, "damaged"),
        (_foreign, "no store of projects"),
        (lambda path: sql(path, "DROP TABLE approvals"), "damaged"),
    ],
    ids=["newer", "text", "cut short", "foreign", "a table lacking"],
)
def test_a_newer_or_damaged_store_is_named_and_left_untouched(
    run, project, path, tmp_path, spoil, said
):
    project("export", "Line", "-o", tmp_path / "line.json")
    spoil(path)
    before = path.read_bytes()
    for arguments in (
        ("list",),
        ("show", "Line"),
        ("review",),
        ("new", "Other"),
        ("set", "Line", "temp=70"),
        ("approve", "Line", "--by", "A"),
        ("export", "Line", "-o", tmp_path / "out.json"),
        ("import", tmp_path / "line.json", "--as", "Copy"),
    ):
        refused(run("project", *arguments), said, "untouched")
    assert [(file.name, file.read_bytes()) for file in path.parent.iterdir()] == [
        (path.name, before)
    ]
    assert run("ask", MIXER).status == 0


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE blobs SET content = zeroblob(9)",
        "UPDATE revisions SET content = (SELECT content FROM revisions WHERE number = 3)",
        "UPDATE approvals SET content = replace(content, 'Engineering', 'The maker')",
    ],
)
def test_history_refuses_an_edit_and_one_that_is_forced_is_noticed(run, project, path, edit):
    project("approve", "Line", "--by", "Engineering")
    with pytest.raises(sqlite3.IntegrityError, match="only added"):
        sql(path, edit)
    sql(path, f"DROP TRIGGER no_update_of_{edit.split()[1]}", edit)
    refused(run("project", "show", "Line"), "damaged")


def test_a_lock_that_stays_is_named(run, path, monkeypatch):
    monkeypatch.setattr(store, "_SECONDS_TO_WAIT", 0)
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        refused(run("project", "set", "Line", "temp=70"), "locked")


@posix
def test_a_full_disk_leaves_the_last_revision_whole(project, line, path):
    before = path.read_bytes()
    # No file may grow, which a program cannot tell from a full disk.
    full = f"import resource as r; r.setrlimit(r.RLIMIT_FSIZE, ({len(before)},) * 2)"
    process = start("set", "Line", "temp=70", before=full)
    said = " ".join(process.communicate()[0].split())
    assert (process.returncode, "has room" in said, "Traceback" in said) == (2, True, False)
    assert project("show", "Line") == line
    assert path.read_bytes() == before
    assert project("set", "Line", "temp=70")["revision"] == 5


# With a cache of one page, SQLite has written into the file itself by the time of the kill.
KILLED_AT = """
import os, signal, sqlite3
connect = sqlite3.connect
def fatal(*arguments, **options):
    db = connect(*arguments, **options)
    db.execute("PRAGMA cache_size = 1")
    def watch(sql):
        if db.total_changes and sql.startswith({!r}):
            os.kill(os.getpid(), signal.SIGKILL)
    db.set_trace_callback(watch)
    return db
sqlite3.connect = fatal
"""


@posix
@pytest.mark.parametrize("statement", ["INSERT INTO projects", "INSERT INTO revisions", "COMMIT"])
def test_a_kill_in_mid_write_leaves_the_last_revision_whole(project, line, path, statement):
    before = path.read_bytes()
    process = start("set", "Line", "temp=70", before=KILLED_AT.format(statement))
    process.communicate()
    assert process.returncode == -signal.SIGKILL
    assert path.read_bytes() != before
    assert project("show", "Line") == line
    assert sql(path, "PRAGMA integrity_check") == [("ok",)]
    assert project("set", "Line", "temp=70")["revision"] == 5


@posix
def test_a_kill_while_the_store_is_first_made_leaves_a_usable_one(project):
    process = start("new", "P", before=KILLED_AT.format("COMMIT"))
    process.communicate()
    assert process.returncode == -signal.SIGKILL
    assert project("list") == {"projects": []}
    assert project("new", "P")["revision"] == 1


def at_once(commands):
    processes = [start(*command) for command in commands]
    return [(process.communicate()[0], process.returncode) for process in processes]


def test_eight_writers_at_once_lose_nothing(project, line, tmp_path):
    ended = at_once(
        ("add", "Line", f"D{n}", f"coupling, mixer, {n} kW, 1485 rpm") for n in range(1, 9)
    )
    assert [status for _, status in ended] == [0] * 8, ended
    shown = project("show", "Line")
    powers = {entry["name"]: entry["answer"]["inputs"]["power"] for entry in shown["positions"][2:]}
    assert (shown["revision"], powers) == (12, {f"D{n}": n for n in range(1, 9)})
    project("export", "Line", "-o", tmp_path / "line.json")
    # An import checks that each revision follows on the one before.
    assert project("import", tmp_path / "line.json", "--as", "Copy")["revision"] == 12


def test_first_uses_at_once_make_one_store_and_one_key(project, knowledge):
    ended = at_once([("new", "P")] * 4 + [("key",)] * 4)
    assert sorted(status for _, status in ended[:4]) == [0, 2, 2, 2], ended
    assert {said.strip() for said, _ in ended[4:]} == {project("key")["key"]}
