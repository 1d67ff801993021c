"""Compiling files that only add rows, words and rules, on top of what is compiled already."""

import pickle
from collections.abc import Iterator, Sequence
from typing import Any

from msgspec import msgpack

from expert.core.compiled import Compiled
from expert.core.files import KnowledgeFile
from expert.core.model import Rule
from expert.core.topics import Vocabulary
from expert.language.compiler import compile_draft
from expert.language.documents import Draft
from expert.language.files import Document, read_document

_ADDING = {"format", "topic", "sources", "tables", "vocabulary", "facts", "rules", "cases"}


def last_additions(files: Sequence[KnowledgeFile]) -> list[Document]:
    """The user's files at the end, as far back as each replaces no rule and defines no input."""
    documents: list[Document] = []
    for file in reversed([file for file in files if file.own]):
        document = read_document(file)
        nodes = [*_entries(document, "tables").values(), *_rules(document)]
        if document.node.keys() - _ADDING or any(
            not isinstance(node, dict) or "replaces" in node for node in nodes
        ):
            break
        documents.insert(0, document)
    return documents


def put_by(draft: Draft) -> bytes:
    """What further files need of a draft, apart from what its compiled form holds. It is spent."""
    draft.documents, draft.rules, draft.vocabularies = [], {}, {}
    draft.fresh_rules, draft.fresh_vocabularies = {}, {}
    for topic in draft.topics.topics.values():
        topic.answers = []
    return pickle.dumps(draft)


def compile_additions(
    earlier: Compiled, kept_draft: bytes, documents: list[Document], content_hash: str
) -> Compiled | None:
    """None where they change how the earlier files are read, as a name that is taken does."""
    draft: Draft = pickle.loads(kept_draft)
    taken = {relation.short_name for relation in draft.relations.values()} | earlier.rules.keys()
    if any(name in taken for document in documents for name in _defined(document)):
        return None
    rule, words = msgpack.Decoder(Rule), msgpack.Decoder(Vocabulary)
    draft.rules = {name: rule.decode(packed) for name, packed in earlier.rules.items()}
    before = {name: words.decode(packed) for name, packed in earlier.vocabularies.items()}
    draft.vocabularies, constants = dict(before), len(draft.constants)
    draft.read(documents)
    values_stay = all(
        before[name].spellings.items() <= now.spellings.items()
        for name, now in draft.fresh_vocabularies.items()
        if name in before
    )
    if not values_stay or len(draft.constants) != constants:
        return None
    return compile_draft(draft, content_hash, earlier)


def _entries(document: Document, key: str) -> dict[str, Any]:
    entries = document.node.get(key)
    return entries if isinstance(entries, dict) else {}


def _rules(document: Document) -> list[Any]:
    rules = document.node.get("rules")
    return rules if isinstance(rules, list) else []


def _defined(document: Document) -> Iterator[str]:
    yield from (name for name, node in _entries(document, "tables").items() if "columns" in node)
    yield from _entries(document, "facts")
    yield from (str(node.get("id")) for node in _rules(document))
