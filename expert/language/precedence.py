"""A user's names come before shipped ones that are younger than the first format.

A folder written for an earlier release cannot know the names that later ones add. So what a
shipped file marked `since` defines makes way for the user's definition: it turns private, and
the shipped rules go on using it.
"""

from collections.abc import Container, Iterator
from typing import Any

from expert.language.files import Document
from expert.language.safe_yaml import Map, place

_DEFINING = ("tables", "inputs", "values", "facts", "hooks")
_OF_THE_TOPIC = ("about", "answer", "rules", "refers", "reading")
_DECLARED = ("inputs", "values", "facts", "hooks")


def _entries(document: Document, key: str) -> dict[str, Any]:
    entries = document.node.get(key)
    return entries if isinstance(entries, dict) else {}


def _defined(document: Document) -> Iterator[tuple[str, str]]:
    for key in _DEFINING:
        for head, node in _entries(document, key).items():
            anew = not isinstance(node, dict) or not node.get("replaces")
            if key == "facts" and head in document.private:
                continue
            if anew and (key != "tables" or (isinstance(node, dict) and "columns" in node)):
                yield key, head.partition(" ")[0]


def hide_unmarked_facts(documents: list[Document], public: Container[str]) -> None:
    """Users' rules cannot name such a fact, so a later release may drop it."""
    for document in (document for document in documents if not document.own):
        for name in _entries(document, "facts"):
            if f"{document.topic}.{name}".lstrip(".") not in public:
                document.private.add(name)
        document.hidden |= document.private


def give_way(documents: list[Document]) -> None:
    own = [document for document in documents if document.own]
    newer = [document for document in documents if document.newer]
    _drop_replaced_topics(documents)
    # A topic that builds on no other shares no names with the shipped ones.
    apart = {
        document.topic
        for document in own
        if (about := _entries(document, "about"))
        and not about.keys() & {"includes", "inherits", "consults", "replaces"}
    }
    taken = [
        (key, name, document.topic)
        for document in own
        for key, name in _defined(document)
        if key == "tables" or document.topic not in apart
    ]
    names = {name for _, name, _ in taken}
    for document in newer:
        for key, name in _defined(document):
            if name in names:
                document.hidden.add(name)
            if (key, name, document.topic) in taken:
                document.unlisted.add(name)
    _share_units(own, newer)


def _drop_replaced_topics(documents: list[Document]) -> None:
    replaced = {d.topic for d in documents if d.own and _entries(d, "about").get("replaces")}
    for document in documents:
        if not document.own and document.topic in replaced:
            # Newer declarations stay, in private, since other topics' rules may name them.
            facts = _entries(document, "facts")
            for key in _OF_THE_TOPIC + (() if document.newer else _DECLARED):
                document.node.pop(key, None)
            if document.private and not document.newer:
                private = Map({name: facts[name] for name in document.private})
                private.key_places = {name: place(facts, name) for name in private}
                document.node["facts"] = private
            document.hidden |= {name for key, name in _defined(document) if key != "tables"}
            document.unlisted |= document.hidden


def _share_units(own: list[Document], newer: list[Document]) -> None:
    """A unit that both define is the shipped one, and the user's kind of it joins ours."""
    shipped = {symbol: unit for d in newer for symbol, unit in _entries(d, "units").items()}
    kinds = {}
    for units in (_entries(document, "units") for document in own):
        for symbol in units.keys() & shipped.keys():
            if isinstance(unit := units.pop(symbol), dict):
                kinds[str(unit.get("kind"))] = shipped[symbol]["kind"]
    for unit in (unit for document in own for unit in _entries(document, "units").values()):
        if isinstance(unit, dict) and str(unit.get("kind")) in kinds:
            unit["kind"] = kinds[str(unit["kind"])]
