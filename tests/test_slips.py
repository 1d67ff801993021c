"""Slips in a user's files, and what must not depend on the installation."""

import os
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

import expert
from expert.audit.record import open_record
from expert.language import expressions, safe_yaml
from expert.loading import cache, folders

TABLE = """\
topic: belt
tables:
  stock: {source: policy, says: "{item}", columns: [item, grade, price, fits],
          rows: [[a, high, 3, [PP]], [b, low, 2, PP+AS]]}
rules:
  - id: house.x
    source: policy
    then: {warning: x}
"""


@pytest.mark.parametrize(
    ("rest", "problem"),
    [
        ("when: [stock: [grade], lowest: grade]\n    says: x", "'grade' holds text"),
        ("when: [industry: $i, highest: i]\n    says: x", "'i' holds text"),
        ("when: [module: $m, stock: [fits], test: m in fits]\n    says: x", "text and no list"),
        ("when: [wet: true]\n    says: Use line #3 only.", "own.yaml:10: the '#' begins"),
        ("when: [wet: true]\n    says: See note # 3 first.", "ends after 'See note'"),
        ("when: [stock: [price, item], lowest: [price, item]]\n    says: x", None),
        ("when: [stock]  # on site\n    says: It is wet. # as agreed", None),
        ('when: [stock]\n    says: "Use line #3 only."', None),
    ],
)
def test_lint_names_a_slip_that_loads(run, folder, rest, problem):
    own = folder(f"{TABLE}    {rest}\n")
    outcome = run("lint", own)
    assert (problem or "No problems") in outcome.text


def test_a_file_that_an_editor_gave_a_second_ending_is_named(run, folder):
    own = folder("rules: []", "a.yaml.txt")
    assert "Rename it to a.yaml." in run("lint", own).text
    folder("rules: []", "b.yaml")
    outcome = run("lint", own)
    assert (outcome.status, outcome.out.split(":")[0]) == (1, "a.yaml.txt")


def test_the_shipped_files_are_yaml_to_pyyamls_own_parser():
    for file in folders.shipped_files():
        assert list(yaml.parse(file.content, Loader=yaml.SafeLoader)), file.name


def test_the_old_spelling_of_maybe_loads_without_libyaml(monkeypatch):
    monkeypatch.setattr(yaml, "__with_libyaml__", False)
    loaded = safe_yaml.load("{a: $?x, b: How far?, c: '$?'}", "x")
    assert loaded == {"a": "$?x", "b": "How far?", "c": "$?"}


def test_opening_records_in_threads_leaves_the_warnings_filters_alone():
    record = expert.ask("is acetal ok with bleach").to_dict()
    before = list(warnings.filters)
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(open_record, [record] * 16))
        list(pool.map(lambda text: expressions.parse(text, (), "x"), [r"'\d' == 'a'"] * 400))
    assert warnings.filters == before


def test_the_cache_key_follows_pints_version(monkeypatch, tmp_path):
    (tmp_path / "pint").mkdir()
    spec = type("Spec", (), {"origin": str(tmp_path / "pint" / "__init__.py")})
    found = cache.find_spec
    monkeypatch.setattr(cache, "find_spec", lambda name: spec if name == "pint" else found(name))
    (release := tmp_path / "pint-0.24.4.dist-info").mkdir()
    before = cache._compiler_digest.__wrapped__()
    release.rename(tmp_path / "pint-0.25.dist-info")
    assert cache._compiler_digest.__wrapped__() != before


def test_a_folder_is_read_again_only_when_it_has_changed(folder, monkeypatch):
    rule = "rules: [{id: h.x, when: [belt.asked], then: {warning: %s}, says: x, source: policy}]"
    own, duty = folder(rule % "aa"), {"wet": True, "temp": 20}
    os.utime(own / "own.yaml", (1, 1))
    expert.consult("belt", duty, knowledge=own)
    with monkeypatch.context() as patch:
        patch.setattr(folders, "read_bytes", None)
        expert.consult("belt", duty, knowledge=own)
    folder(rule % "bb")
    warnings = expert.consult("belt", duty, knowledge=own).summary()["warnings"]
    assert "bb" in [warning["code"] for warning in warnings]
