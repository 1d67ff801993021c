"""Approvals, exports and their forgeries, imports, and the files of the first format."""

import copy
import gzip
import hashlib
import json
import os
import shutil
from contextlib import suppress
from functools import reduce
from operator import getitem

import pytest
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from projects import ROOT, answer_of, refused, rod_of

from expert.core.errors import RecordError
from expert.projects.exchange import bundle_from

DATA = ROOT / "tests" / "data"
FIRST_EXPORT = DATA / "project-format-1.json.gz"


@pytest.fixture
def elsewhere(monkeypatch, tmp_path):
    """Move to another person's home."""
    return lambda: monkeypatch.setenv("EXPERT_HOME", str(tmp_path / "elsewhere"))


@pytest.fixture
def export(project, line, house_rule, tmp_path):
    """Its revision 5 rests on a house rule, and is approved."""
    project("update", "Line", "--knowledge", house_rule)
    project("approve", "Line", "--by", "Engineering", "--knowledge", house_rule)
    project("export", "Line", "-o", tmp_path / "line.json.gz")
    return tmp_path / "line.json.gz"


def verified(run, path):
    outcome = run("verify", path, "--json")
    return outcome.status, json.loads(outcome.out)


def test_an_approval_is_of_one_revision_and_names_its_key(run, project, line, home):
    approved = project("approve", "Line", "--by", "Engineering")["approved"]
    public = load_pem_private_key((home / "signing-key.pem").read_bytes(), None).public_key()
    digits = hashlib.sha256(public.public_bytes_raw()).hexdigest()[:32]
    assert (approved["by"], approved["key"].replace(" ", "")) == ("Engineering", digits)
    assert project("key")["key"] == approved["key"]
    refused(run("project", "approve", "Line", "--by", "Sales"), "already approved")
    assert project("set", "Line", "temp=56")["approved"] is None
    assert project("show", "Line", "--revision", 4)["approved"] == approved
    refused(run("project", "approve", "Line", "--by", "A", "--revision", 4), "moved on")
    said = run("project", "approve", "Line", "--by", "Engineering").text
    assert approved["key"] in said
    assert "does not prove who holds the key" in said


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("coupling for a mixer", "Open needs input"),
        ("belt for wet poultry at 200 °C", "Nothing fits Open"),
        (
            "conveyor in PP, wet, 12 m long, 600 mm wide, 20 m/min, 40 kg/m2, strength 100 N/m",
            "Open",
        ),
    ],
)
def test_an_unsettled_position_is_approved_only_with_a_reason(run, project, line, question, said):
    project("add", "Line", "Open", question)
    for reason in ((), ("--reason", "  ")):
        refused(run("project", "approve", "Line", "--by", "A", *reason), said, "--reason")
    project("approve", "Line", "--by", "A", "--reason", "Settled on site")
    assert project("show", "Line")["approved"]["reason"] == "Settled on site"


def test_advice_that_todays_knowledge_contradicts_needs_a_reason_too(run, line, house_rule):
    outcome = run("project", "approve", "Line", "--by", "A", "--knowledge", house_rule)
    refused(outcome, "advises otherwise on Washer")


def test_an_empty_project_is_not_approved(run, project):
    project("new", "P")
    refused(run("project", "approve", "P", "--by", "A", "--reason", "B"), "no position")


@pytest.mark.skipif(os.name != "posix", reason="It needs POSIX permissions.")
def test_the_key_is_readable_by_its_user_alone(project, home):
    mask = os.umask(0)
    try:
        made = project("key")
    finally:
        os.umask(mask)
    key = home / "signing-key.pem"
    assert (home.stat().st_mode & 0o777, key.stat().st_mode & 0o777) == (0o700, 0o600)
    key.chmod(0o644)
    assert (project("key"), key.stat().st_mode & 0o777) == (made, 0o600)


def test_a_damaged_key_is_named_and_not_replaced(run, project, line, home):
    (home / "signing-key.pem").write_text("no key")
    refused(run("project", "approve", "Line", "--by", "A"), "no Ed25519 key")
    assert (home / "signing-key.pem").read_text() == "no key"
    assert project("show", "Line")["approved"] is None


@pytest.mark.parametrize("name", ["projects.sqlite", "signing-key.pem"])
@pytest.mark.parametrize("command", [("export", "-o"), ("show", "--position", "Mixer", "--save")])
def test_nothing_is_written_over_the_store_or_the_key(run, project, line, home, name, command):
    project("key")
    before = (home / name).read_bytes()
    refused(run("project", command[0], "Line", *command[1:], home / name))
    assert (home / name).read_bytes() == before


def test_an_export_is_verified_without_its_home_or_its_knowledge(
    run, project, export, house_rule, elsewhere, tmp_path
):
    key = project("key")["key"]
    assert b"PRIVATE KEY" not in gzip.decompress(export.read_bytes())
    shutil.rmtree(house_rule)
    elsewhere()
    status, found = verified(run, export)
    assert (status, found["sound"], found["same_today"]) == (0, True, True)
    assert (found["approved"]["key"], found["unconfirmed"]) == (key, [])
    said = run("verify", export).text
    assert key in said
    assert "does not prove who holds the key" in said
    assert not (tmp_path / "elsewhere").exists()


def test_a_revision_after_the_approved_one_is_not_vouched_for(run, project, export):
    project("set", "Line", "temp=70")
    project("export", "Line", "-o", export)
    status, found = verified(run, export)
    assert (status, found["approved"], found["approvals"][0]["revision"]) == (0, None, 5)
    assert "Revision 6, the last, is not approved" in run("verify", export).text


def leaves(node, path=()):
    if isinstance(node, dict | list) and node:
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from leaves(node[key], (*path, key))
    else:
        yield path


def other_than(value):
    if isinstance(value, str):
        return value[:-1] + ("1" if value.endswith("0") else "0")
    return value + 1 if type(value) in (int, float) else not value


def test_no_part_of_an_approved_export_can_be_altered():
    data, kinds = json.loads(gzip.decompress(FIRST_EXPORT.read_bytes())), {}
    for path in leaves(data):
        # The last of each kind, and one in each revision and record.
        kinds[path[:2]] = path
        if path[0] != "blobs":
            kinds[tuple(key for key in path if isinstance(key, str))[:3]] = path
    assert {kind[0] for kind in kinds} == {"kind", "format", "revisions", "approvals", "blobs"}
    assert bundle_from(data, "export").faults == []
    for *way, last in kinds.values():
        node = reduce(getitem, way, data)
        true, node[last] = node[last], other_than(node[last])
        with suppress(RecordError):
            assert bundle_from(data, "export").faults, (*way, last)
        node[last] = true


def text_of(content):
    return json.dumps(content, separators=(",", ":")).encode()


def digest(content):
    return hashlib.sha256(text_of(content)).hexdigest()


def _other_rod(data):
    """With every hash made anew, as a careful forger would."""
    position = data["revisions"][-1]["positions"][0]
    record = copy.deepcopy(data["blobs"][position["record"]])
    record["recommendations"][0]["rod"] = "POM"
    position["record"] = digest(record)
    data["blobs"][position["record"]] = record


def _other_record(data):
    last, before = (revision["positions"][0] for revision in data["revisions"][:-3:-1])
    last["record"] = before["record"]


def _other_fact(data):
    data["revisions"][-1]["shared"]["temp"]["value"] = 70


def _other_fact_shown(data):
    fact = data["revisions"][-1]["shared"]["temp"]
    fact["shown"] = json.loads(json.dumps(fact["shown"]).replace("55", "70"))


def _other_words(data):
    data["revisions"][-1]["positions"][1]["duty"]["question"] = "coupling, mixer, 90 kW, 1485 rpm"


def _other_own_value(data):
    data["revisions"][-1]["positions"][1]["duty"]["inputs"] = {"power": 90}


def _no_own_knowledge(data):
    data["revisions"][-1]["snapshot"] = ""


def test_a_forgery_with_fitting_hashes_fails_even_without_a_signature(run, export):
    true = gzip.decompress(export.read_bytes())
    for forge in (
        _other_rod,
        _other_record,
        _other_fact,
        _other_fact_shown,
        _other_words,
        _other_own_value,
        _no_own_knowledge,
    ):
        data = json.loads(true)
        forge(data)
        data["approvals"][0]["revision"] = digest(data["revisions"][-1])
        export.write_bytes(text_of(data))
        assert "The signature does not fit" in run("verify", export).text
        export.write_bytes(text_of(data | {"approvals": []}))
        assert run("verify", export).status == 1, forge.__name__


@pytest.mark.parametrize(
    "forge",
    [
        lambda data: data["revisions"].pop(),
        lambda data: data["revisions"].pop(0),
        lambda data: data["revisions"].reverse(),
        lambda data: data["revisions"].clear(),
        lambda data: data["approvals"][0].update(number=1),
        lambda data: data["approvals"].append(data["approvals"][0] | {"by": "The maker"}),
        lambda data: data["approvals"][0].update(by="The maker"),
        lambda data: data["blobs"].popitem(),
        lambda data: data.update(approved=True),
    ],
)
def test_nothing_can_be_taken_out_moved_or_slipped_in(run, tmp_path, forge):
    data = json.loads(gzip.decompress(FIRST_EXPORT.read_bytes()))
    forge(data)
    (tmp_path / "forged.json").write_bytes(text_of(data))
    status, found = verified(run, tmp_path / "forged.json")
    assert (status in (1, 2), found.get("sound", False)) == (True, False)
    assert not found.get("approved")
    refused(run("project", "import", tmp_path / "forged.json"))


@pytest.mark.parametrize("note", [{"say": "{0.__class__} {x", "with": {}}, 5, [None], {"join": 1}])
def test_an_unsigned_export_with_wrong_shapes_breaks_no_command(run, tmp_path, note):
    data = json.loads(gzip.decompress(FIRST_EXPORT.read_bytes()))
    data["approvals"], last = [], data["revisions"][-1]
    last["edits"], last["positions"][0]["advice"][0][1] = [note], note
    (tmp_path / "odd.json").write_bytes(text_of(data))
    assert run("verify", tmp_path / "odd.json").status in (1, 2)
    assert run("project", "import", tmp_path / "odd.json").status == 0
    assert run("project", "history", "Line 3").status == 0


def test_import_carries_all_and_overwrites_nothing(run, project, export, elsewhere, home, tmp_path):
    history, shown = project("history", "Line"), project("show", "Line")
    before = (home / "projects.sqlite").read_bytes()
    refused(run("project", "import", export), "already a project", "--as")
    assert (home / "projects.sqlite").read_bytes() == before
    elsewhere()
    assert project("import", export) == shown
    assert project("history", "Line") == history
    assert project("import", export, "--as", "Copy")["approved"] == shown["approved"]
    project("set", "Copy", "temp=70")
    assert project("approve", "Copy", "--by", "Another")["approved"] != shown["approved"]
    assert project("show", "Line") == shown
    project("export", "Copy", "-o", tmp_path / "copy.json")
    status, found = verified(run, tmp_path / "copy.json")
    assert (status, found["name"], len({a["key"] for a in found["approvals"]})) == (0, "Copy", 2)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b'{"kind": "conveyor-expert project", "format": 2}', "Upgrade"),
        (b'{"kind": "conveyor-expert project", "format": 1}', "damaged export"),
        (b"[]", "no exported project"),
        (b"\x1f\x8b\x08 cut short", "in.json"),
    ],
)
def test_what_is_no_export_of_this_format_is_named(run, tmp_path, content, said):
    (tmp_path / "in.json").write_bytes(content)
    refused(run("project", "import", tmp_path / "in.json"), said)


@pytest.mark.parametrize("source", ["store", "export"])
def test_a_project_of_the_first_format_opens_and_keeps_its_signature(
    run, project, home, tmp_path, source
):
    """Nothing here rests on today's rules giving the same advice."""
    if source == "store":
        home.mkdir()
        shutil.copy(DATA / "projects-format-1.sqlite", home / "projects.sqlite")
    else:
        project("import", FIRST_EXPORT)
    shown = project("show", "Line 3")
    assert (shown["customer"], shown["approved"]["by"]) == ("Riverside Foods", "Engineering")
    assert (shown["shared"], rod_of(shown)) == ({"temp": 55}, "PP")
    assert answer_of(shown, "Mixer")["inputs"]["power"] == 45
    assert "PP modules with PP rods" in run("project", "show", "Line 3").text
    explained = run("project", "show", "Line 3", "--position", "Washer", "--explain")
    assert "We fit no POM rods" in explained.text
    assert "Told on the phone" in run("project", "history", "Line 3").text
    assert project("list", "--search", "riverside")["projects"][0]["approved"] is True
    assert project("set", "Line 3", "temp=70")["revision"] == shown["revision"] + 1
    project("export", "Line 3", "-o", tmp_path / "again.json")
    for path in (FIRST_EXPORT, tmp_path / "again.json"):
        _, found = verified(run, path)
        assert (found["sound"], found["approvals"][0]["key"]) == (True, shown["approved"]["key"])
