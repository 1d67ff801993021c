"""Files that only add are compiled on top of the rest, and must give the very same knowledge."""

from pathlib import Path

import msgspec
import pytest

from expert import KnowledgeError, load_knowledge
from expert.engine.agenda import Agenda
from expert.language.compiler import compile_draft
from expert.language.documents import Draft
from expert.loading import cache, folders
from expert.loading import knowledge as loading

EXAMPLES = Path(__file__).parents[1] / "examples" / "own-knowledge"
SOURCE = "sources: {mine: {title: Invented}}\n"
# New rows, words and rules that reach into all that is derived from the catalogue.
ADDITIONS = """
topic: belt
sources: {mine: {title: Invented}}
facts: {stocked: [belt], short: [belt]}
vocabulary:
  module: {words: {PP: [Zeltoprop]}}
  grade_of_mine: {words: {fine: [fein]}}
tables:
  stock: {source: mine, says: "{belt} is in stock.", columns: [belt], rows: [[X10 Flat Top]]}
  belt_type:
    source: mine
    add: [[X10 Flat Top, X10, Flat Top, M2500, 25.4, 1, 0, straight, any, [flat top, closed]]]
  supplier_rating:
    source: mine
    add: [[acetone, 5, PP, 30, poor], [ammonia, 1, POM, 20, limited]]
  resistance: {source: mine, replace: [[beer, null, Bier, ■■■■■■■■]]}
rules:
  - {id: mine.stocked, when: [stock: [belt]], then: {stocked: $belt}, says: In stock., source: mine}
  - id: mine.short
    when: [belt: $belt, not: {stocked: [belt]}]
    then: {warning: {code: stock, level: note}}
    says: "{belt} is not in stock."
    source: mine
"""
ROWS_ONLY = (
    f"{SOURCE}tables:\n{ADDITIONS[ADDITIONS.index('  belt_type:') : ADDITIONS.index('rules:')]}"
)


def opened(compiled):
    """A set is packed in any order, so the agendas are compared unpacked."""
    parts = msgspec.structs.asdict(compiled)
    agendas = {k: msgspec.msgpack.decode(v, type=Agenda) for k, v in compiled.agendas.items()}
    return parts | {"agendas": agendas}


def both_ways(*own):
    files = folders.all_files(own)
    name = folders.content_hash(files)
    quick = loading._compile_on_top(files, name)
    assert cache.read(name) == quick
    return quick, compile_draft(Draft(files), name)


@pytest.mark.parametrize("text", [ADDITIONS, ROWS_ONLY], ids=["rules", "rows"])
def test_the_quick_way_and_the_whole_compile_agree(folder, text):
    quick, whole = map(opened, both_ways(EXAMPLES, folder(text)))
    assert [part for part in whole if quick[part] != whole[part]] == []


def test_they_agree_on_top_of_a_topic_of_ones_own(chutes):
    quick, whole = map(opened, both_ways(chutes, EXAMPLES))
    assert [part for part in whole if quick[part] != whole[part]] == []


@pytest.mark.parametrize(
    "text",
    [
        "tables: {rod_sheet: {source: mine, says: Mine., columns: [a], rows: [[1]]}}",
        "vocabulary: {module: {replace: {PE: [polyprop]}}}",
        "topic: belt\nfacts: {heavy_pull: [a]}",
        "scales: {grade_of_mine: [a, b]}",
    ],
)
def test_what_changes_the_shipped_knowledge_takes_the_whole_compile(folder, text):
    assert loading._compile_on_top(folders.all_files([folder(SOURCE + text)]), "hash") is None


def test_a_fault_in_an_addition_is_told_with_its_line(folder):
    text = SOURCE + "tables:\n  rod_sheet:\n    source: mine\n    add: [[M9, PP, PP, 9, 9000]]"
    with pytest.raises(KnowledgeError, match=r"own.yaml:5: unknown belt 'M9'"):
        load_knowledge(folder(text))
