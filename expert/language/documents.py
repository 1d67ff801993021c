"""Reading all files of the knowledge into one checked draft."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from msgspec import structs

from expert.errors import InputError, KnowledgeError
from expert.files import decode
from expert.folders import KnowledgeFile
from expert.language import builtin, checks, references, safe_yaml
from expert.language.checks import Problems, fault, known
from expert.language.rule_parser import parse_rule
from expert.language.safe_yaml import place
from expert.language.tables import TableReader
from expert.language.topics import TopicReader, implied_rules
from expert.language.units import UnitReader
from expert.language.vocabularies import VocabularyReader
from expert.model import Rule, Source
from expert.version import KNOWLEDGE_FORMAT
from expert.words import plain

_OF_A_TOPIC = ("about", "inputs", "values", "answer")
_KEYS = (
    "format",
    "topic",
    "sources",
    "units",
    "grammar",
    "tables",
    "vocabulary",
    "facts",
    "hooks",
    "refers",
    "rules",
    "cases",
    *_OF_A_TOPIC,
)
GRAMMAR_ROLES = (
    *("filler", "negation", "to", "between", "and", "or", "at", "minus", "below_zero", "trailing"),
    *("denial", "but", "sound", "qualifier", "undiluted", "per", "angle"),
    *("german", "yes", "no", "unknown", "topic_column", "question_column"),
)


@dataclass
class Document:
    name: str
    own: bool
    node: dict[str, Any]

    @property
    def topic(self) -> str:
        return checks.entry(self.node, "topic", str, "", f"{self.name}:1")


def read_document(file: KnowledgeFile) -> Document:
    where = f"{file.name}:1"
    try:
        text = decode(file.content, where)
    except InputError as error:
        raise KnowledgeError(str(error)) from None
    node = checks.mapping(safe_yaml.load(text, file.name) or {}, "a knowledge file", where)
    if checks.entry(node, "format", int, 1, where) > KNOWLEDGE_FORMAT:
        raise fault(where, "the file is in a newer format. Upgrade conveyor-expert.")
    checks.mapping(node, "a knowledge file", where, _KEYS)
    document = Document(file.name, file.own, node)
    if not document.topic and any(key in node for key in _OF_A_TOPIC):
        raise fault(where, "say which topic this file belongs to, as in 'topic: belt'.")
    return document


class Draft:
    """Each stage reports all of its faults, and stops before they cause further ones."""

    def __init__(self, files: Sequence[KnowledgeFile]) -> None:
        self.problems = Problems()
        self.documents: list[Document] = []
        for file in files:
            with self.problems.noting():
                self.documents.append(read_document(file))
        self.sources: dict[str, Source] = {}
        self.grammar: dict[str, tuple[str, ...]] = dict.fromkeys(GRAMMAR_ROLES, ())
        self.relations = dict(builtin.RELATIONS)
        self.rules: dict[str, Rule] = {}
        self.units = UnitReader()
        self.tables = TableReader(self.units.units, self.sources)
        self.topics = TopicReader(self.relations, self.units.units)
        for stage in (
            self._basics,
            self._tables,
            self._vocabularies,
            self._topics,
            self._rules,
            self._references,
        ):
            self.problems.stop_if_any()
            stage()
        self.problems.stop_if_any()

    def _entries(self, key: str) -> Iterator[tuple[Document, str, Any, str]]:
        for document in self.documents:
            where = place(document.node, key)
            for name, node in checks.mapping(
                document.node.get(key) or {}, f"'{key}'", where
            ).items():
                yield document, name, node, place(document.node[key], name)

    def _basics(self) -> None:
        for _, symbol, node, where in self._entries("units"):
            with self.problems.noting():
                self.units.read(symbol, node, where)
        self.units.check()
        for _, name, node, where in self._entries("sources"):
            with self.problems.noting():
                self._source(name, node, where)
        for _, role, node, where in self._entries("grammar"):
            with self.problems.noting():
                words = checks.typed(node, list[str | int], f"'{role}'", where)
                known(role, GRAMMAR_ROLES, "role", where)
                self.grammar[role] += tuple(plain(str(word)) for word in words)

    def _source(self, name: str, node: Any, where: str) -> None:
        checks.mapping(node, f"source '{name}'", where, ("title", "cite", "sections", "policies"))
        if f"{name}/" in {key.partition("/")[0] + "/" for key in self.sources}:
            raise fault(where, f"source '{name}' is already defined. Choose another name.")
        title = checks.entry(
            checks.mapping(node, "a source", where, needs=["title"]), "title", str, "", where
        )
        cite = checks.entry(node, "cite", str, title, where)
        self.sources[name] = Source(cite, title)
        for key, section in checks.entry(node, "sections", dict[str, str], {}, where).items():
            self.sources[f"{name}/{key}"] = Source(f"{cite}, {section}", title)
        for key, reason in checks.entry(node, "policies", dict[str, str], {}, where).items():
            self.sources[f"{name}/{key}"] = Source(f"{cite}: {key}", title, reason)

    def _tables(self) -> None:
        entries = list(self._entries("tables"))
        for defining in (True, False):
            for document, name, node, where in entries:
                with self.problems.noting():
                    if ("columns" in checks.mapping(node, "a table", where)) == defining:
                        read = self.tables.define if defining else self.tables.extend
                        read(name, node, where, document.name if document.own else "")
            self.problems.stop_if_any()
        for name, table in self.tables.tables.items():
            if self.relations.setdefault(name, table.relation) is not table.relation:
                raise fault(table.where, f"'{name}' is a built-in fact. Choose another name.")

    def _vocabularies(self) -> None:
        reader = VocabularyReader()
        for _, name, node, where in self._entries("vocabulary"):
            with self.problems.noting():
                reader.read(name, node, where)
        self.vocabularies = reader.finish(self.tables.tables)
        for table in self.tables.tables.values():
            for column, name in table.refers.items():
                vocabulary = self.vocabularies[
                    known(name, self.vocabularies, "vocabulary", table.where)
                ]
                for row in table.rows.values():
                    with self.problems.noting():
                        value = table.cells(row.fact, [column])[0]
                        references.check_value(value, name, vocabulary, row.where)

    def _references(self) -> None:
        fields = {name: relation.fields for name, relation in self.relations.items()}
        declared = [f"{name}.{field}" for name, own in fields.items() for field in own]
        refers = {}
        for document, key, name, where in self._entries("refers"):
            key = known(f"{document.topic}.{key}".lstrip("."), declared, "field", where)
            refers[key] = known(name, self.vocabularies, "vocabulary", where)
        for rule in self.rules.values():
            for key, constant in references.constants(rule, fields):
                if name := refers.get(key):
                    with self.problems.noting():
                        references.check_value(constant, name, self.vocabularies[name], rule.where)

    def _drop_replaced_topics(self) -> None:
        for document in list(self.documents):
            about = document.node.get("about")
            if document.own and isinstance(about, dict) and about.get("replaces"):
                self.documents = [d for d in self.documents if d.own or d.topic != document.topic]

    def _topics(self) -> None:
        self._drop_replaced_topics()
        for document in self.documents:
            if "about" in document.node:
                self.topics.define(
                    document.topic, document.node["about"], place(document.node, "about")
                )
        for document in self.documents:
            if document.topic:
                name = known(
                    document.topic, self.topics.topics, "topic", place(document.node, "topic")
                )
                if "answer" in document.node:
                    answer = (document.node["answer"], place(document.node, "answer"))
                    self.topics.topics[name].answers.append(answer)
        readers = {
            "inputs": self.topics.input,
            "values": self.topics.value,
            "facts": self.topics.fact,
            "hooks": self.topics.hook,
        }
        for key, read in readers.items():
            for document, name, node, where in self._entries(key):
                with self.problems.noting():
                    read(document.topic, name, node, where)
        for name in self.topics.topics:
            with self.problems.noting():
                self.topics.check_inputs(name, self.vocabularies)

    def _rules(self) -> None:
        for topic in self.topics.topics.values():
            for node, where in implied_rules(topic):
                own = any(d.own and where.startswith(f"{d.name}:") for d in self.documents)
                with self.problems.noting():
                    self._rule(node, topic.name, where, own)
        for document in self.documents:
            where = place(document.node, "rules")
            if not isinstance(document.node.get("rules") or [], list):
                raise fault(where, "'rules' must be a list; begin each rule with '- id:'.")
            for node in document.node.get("rules") or []:
                with self.problems.noting():
                    self._rule(node, document.topic, where, document.own)

    def _rule(self, node: Any, topic: str, where: str, own: bool) -> None:
        scope = self.topics.reach(topic, inherited=True)
        rule = parse_rule(node, scope, self.relations, self.units.units, self.sources, where)
        earlier = self.rules.get(rule.id)
        if node.get("replaces") and not earlier:
            known(rule.id, self.rules, "rule to replace:", rule.where)
        if earlier and (earlier.own or not node.get("replaces")):
            mend = (
                "Choose another id."
                if earlier.own
                else "Choose another id, or say 'replaces: true'."
            )
            raise fault(rule.where, f"rule '{rule.id}' already stands at {earlier.where}. {mend}")
        self.rules[rule.id] = structs.replace(rule, own=own)
