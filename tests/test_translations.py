"""The PO files against what there is to translate, and the check that says so."""

import ast

import pytest
from babel.messages.catalog import Catalog

from translation import program
from translation.entries import Entries
from translation.po_files import LOCALES, faults, gathered, mismatches, read, update

PULL = "The pull is {pull}[[ at {temp}]]; give belt_weight over 5 mm."
ZUG = "Die Zugkraft beträgt[[ bei {temp}]] {pull}; über 5 mm belt_weight angeben."


@pytest.fixture(scope="module")
def entries():
    return gathered()


def _entries(*texts):
    entries = Entries()
    for text in texts:
        entries.add(text, "here")
    return entries


def _catalog(texts):
    catalog = Catalog()
    for english, translated in texts.items():
        catalog.add(english, translated)
    return catalog


@pytest.mark.parametrize("path", sorted(LOCALES.glob("*.po")), ids=lambda path: path.stem)
def test_every_text_is_translated_and_none_is_stale(path, entries):
    assert list(faults(read(path), entries)) == [], "Run 'make translations', and translate."


@pytest.mark.parametrize(
    "text",
    ["Understood", "Verify a record", "Gravity is taken as {g}.", "sodium hypochlorite"],
    ids=["python", "page", "table", "term"],
)
def test_texts_are_gathered_from_every_kind_of_file(entries, text):
    assert text in entries


def test_a_whole_translation_has_no_fault():
    assert list(faults(_catalog({PULL: ZUG}), _entries(PULL))) == []


@pytest.mark.parametrize("texts", [{}, {PULL: ""}], ids=["absent", "empty"])
def test_a_missing_translation_is_noticed(texts):
    assert list(faults(_catalog(texts), _entries(PULL))) == [f"missing: {PULL!r}"]


def test_a_fuzzy_translation_counts_as_missing():
    catalog = _catalog({PULL: ZUG})
    catalog[PULL].flags.add("fuzzy")
    assert list(faults(catalog, _entries(PULL))) == [f"missing: {PULL!r}"]


def test_a_stale_translation_is_noticed():
    catalog = _catalog({PULL: ZUG, "Gone": "Fort"})
    assert list(faults(catalog, _entries(PULL))) == ["stale: 'Gone'"]


def test_a_form_is_stale_unless_a_template_asks_for_it():
    catalog = _catalog({"rods": "Stäbe", "with {part}": "mit {part}"})
    catalog.add("rods", "Stäben", context="dative")
    entries = _entries("rods", "with {part}")
    assert list(faults(catalog, entries)) == ["stale: 'rods'"]
    catalog["with {part}"].string = "mit {part:dative}"
    assert list(faults(catalog, entries)) == []


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("{pull}", "{zug}", "placeholders"),
        (" {pull}", "", "placeholders"),
        ("{pull}", "{pull:n}", "placeholders"),
        ("[[ bei {temp}]]", " bei {temp}", "optional parts"),
        ("angeben.", "angeben.}", "braces"),
        ("; ", " | ", "cells"),
        ("belt_weight", "Bandgewicht", "names of inputs"),
        ("5 mm", "6 mm", "figures"),
    ],
)
def test_a_translation_that_loses_something_is_noticed(old, new, kind):
    changed = ZUG.replace(old, new)
    assert kind in mismatches(PULL, changed)
    assert f"{kind} differ: {PULL!r}" in faults(_catalog({PULL: changed}), _entries(PULL))


def test_an_update_keeps_what_holds_and_drops_the_rest(tmp_path):
    path = tmp_path / "fr.po"
    path.write_text('msgid "Belt"\nmsgstr "Tapis"\n\nmsgid "Gone"\nmsgstr "Parti"\n', "utf-8")
    update(path, _entries("Belt", "Rod"))
    assert {m.id: m.string for m in read(path) if m.id} == {"Belt": "Tapis", "Rod": ""}


def _glued(source):
    """The lines on which a template is put together, so that it cannot be translated."""

    def is_glued(node):
        if isinstance(node, ast.IfExp):
            return is_glued(node.body) or is_glued(node.orelse)
        method = getattr(getattr(node, "func", None), "attr", "")
        return isinstance(node, ast.JoinedStr | ast.BinOp) or method in ("format", "join")

    calls = program.calls(source)
    return [call.lineno for name, call in calls if name != "Term" and is_glued(call.args[0])]


@pytest.mark.parametrize(
    "source",
    [
        'InputError(f"{x} is bad.")',
        'RecordError("It is " + x)',
        'Message("{} is bad.".format(x))',
        'voice.say("Good." if x else f"{x}?")',
    ],
)
def test_a_glued_template_is_noticed(source):
    assert _glued(source) == [1]


def test_no_template_is_glued_together():
    found = [f"{path}:{line}" for path, text in program.sources(".py") for line in _glued(text)]
    assert found == []
