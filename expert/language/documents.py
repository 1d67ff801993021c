"""Reading all files of the knowledge into one checked draft."""

from collections.abc import Iterator, Sequence
from typing import Any

from msgspec import structs

from expert.core.files import KnowledgeFile
from expert.core.model import Rule, Source
from expert.core.topics import Vocabulary
from expert.core.values import Value
from expert.core.words import plain
from expert.language import builtin, checks, references
from expert.language.checks import Problems, fault, known
from expert.language.files import Document, read_document
from expert.language.formulas import Formulas, read_formula
from expert.language.lexicon import WordForms
from expert.language.names import Names, private_name, read_scale
from expert.language.precedence import give_way, hide_unmarked_facts
from expert.language.rule_parser import parse_rule, renamed
from expert.language.safe_yaml import place
from expert.language.tables import TableReader
from expert.language.topics import TopicDraft, TopicReader, implied_rules
from expert.language.units import UnitReader
from expert.language.vocabularies import VocabularyReader

# What each role means is said beside its words, in knowledge/words/.
GRAMMAR_ROLES = (
    # Mails, forms and sheets
    *("header", "sender", "wrote", "greeting", "closing", "disclaimer", "postscript", "courtesy"),
    *("yes", "no", "unknown", "topic_column", "question_column", "value_column", "month"),
    *("thanks_for", "private"),
    # Words and their parts
    *("german", "english", "abbreviation", "false_friend", "plural_only", "participle"),
    *("whole_name", "name_part", "short_part", "compound_head", "compound_tail"),
    *("whole_word", "affix"),
    # Links
    *(
        "filler",
        "idiom",
        "article",
        "definite",
        "applying",
        "upon",
        "pronoun",
        "and",
        "or",
        "but",
        "at",
        "to",
        "from",
        "between",
    ),
    *("per", "by", "of", "with", "both", "during", "made_of", "destination", "driving"),
    *("driven_by", "part", "form", "qualifier", "undiluted", "free_of", "plain_kind", "inside"),
    *("apiece", "pace", "becoming", "subclause"),
    # Figures
    *("minus", "plus", "below_zero", "trailing", "angle", "after_in", "other_measure"),
    *("reference", "counted", "duration", "step_by", "growing", "shrinking", "every"),
    *(
        "about",
        "over",
        "under",
        "at_least",
        "at_most",
        "or_more",
        "or_less",
        "along",
        "tolerance",
        "spread",
        "in_excess",
        "in_addition",
        "clock",
        "afternoon",
        "operates",
        "than",
        "reserve",
        "neighbour",
        "purpose",
        "passive",
        "vessel",
        "less",
        "scaling",
        "of_one",
        "for_each",
        "shift",
        "formerly",
        "times",
    ),
    *(
        "ratio",
        "another",
        "scaled",
        "must_stand",
        "recurring",
        "per_shift",
        "lasting",
        "periodic",
        "wash_water",
        "per_day",
        "per_week",
        "per_month",
        "per_year",
        "of_the_trade",
    ),
    # Denials
    *("negation", "denial", "instead_of", "bound", "harm", "sound", "verb_first", "fine"),
    *("indifferent", "particle", "retraction", "unsure", "suspected", "aside", "street"),
    *("lacking", "demand", "person", "addressee", "drive_of", "belt_itself"),
    # States
    *("running", "cleaning", "washdown", "room", "outside", "upstream", "equipment", "goods"),
    *("medium", "treated", "cooled", "entering", "closing_verb", "relative", "located"),
    *("rinsing", "left_on", "arriving", "cooling", "of_belt"),
    # Old and new
    *(
        "old",
        "new",
        "replacing",
        "replaced_by",
        "in_exchange",
        "exchanged_for",
        "correction",
        "seeking",
    ),
    *("trouble", "comparing", "premises"),
    # What is asked for
    *(
        "asks_belt",
        "asks_cause",
        "asks_figures",
        "asks_gear",
        "asks_resistance",
        "asks_size",
        "asks_comparison",
        "asks_leave",
        "ours",
    ),
)


class Draft:
    """Each stage reports all of its faults, and stops before they cause further ones."""

    def __init__(self, files: Sequence[KnowledgeFile]) -> None:
        self.problems = Problems()
        documents = []
        for file in files:
            with self.problems.noting():
                documents.append(read_document(file))
        self.sources: dict[str, Source] = {}
        self.grammar: dict[str, tuple[str, ...]] = dict.fromkeys(GRAMMAR_ROLES, ())
        self.relations = dict(builtin.RELATIONS)
        self.rules: dict[str, Rule] = {}
        # Steps of scales and named rows, such as "standing.this_duty".
        self.constants: dict[str, Value] = {}
        self.formulas = Formulas()
        self._public: dict[str, set[str]] = {"rules": set(), "facts": set()}
        self._giving_way: set[str] = set()
        self._settled_sources: set[str] = set()
        self._refers: dict[str, str] = {}
        self.own_sources: list[str] = []
        self.vocabularies: dict[str, Vocabulary] = {}
        self._words, self.word_forms = VocabularyReader(), WordForms()
        self.units = UnitReader()
        self.tables = TableReader(self.units.units, self.sources)
        self.topics = TopicReader(self.relations, self.units.units)
        self.read(documents)

    def read(self, documents: list[Document]) -> None:
        """Later documents may only add; `additions` tells whether they do."""
        self.documents = documents
        # What these documents give or change, and so must be checked and compiled.
        self.fresh_rules: dict[str, Rule] = {}
        self.fresh_vocabularies: dict[str, Vocabulary] = {}
        self.tables.fresh.clear()
        for stage in (
            self._basics,
            self._formulas,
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
        for _, kind, node, where in self._entries("public"):
            names = checks.typed(node, list[str], f"'{kind}'", where)
            self._public[known(kind, self._public, "kind of name", where)].update(names)
        hide_unmarked_facts(self.documents, self._public["facts"])
        give_way(self.documents)
        for _, name, node, where in self._entries("scales"):
            with self.problems.noting():
                self._name_constants(read_scale(name, node, where), where)
        for _, symbol, node, where in self._entries("units"):
            with self.problems.noting():
                self.units.read(symbol, node, where)
        self.units.check()
        for document, name, node, where in self._entries("sources"):
            with self.problems.noting():
                if name in self._settled_sources:
                    raise fault(where, f"source '{name}' is already defined. Choose another name.")
                self._source(name, node, where)
                self._settled_sources |= set() if document.newer else {name}
                self.own_sources += [
                    key for key in self.sources if document.own and key.partition("/")[0] == name
                ]
        for _, role, node, where in self._entries("grammar"):
            with self.problems.noting():
                words = checks.typed(node, list[str | int], f"'{role}'", where)
                known(role, GRAMMAR_ROLES, "role", where)
                self.grammar[role] += tuple(plain(str(word)) for word in words)

    def _name_constants(self, constants: dict[str, Value], where: str) -> None:
        if twice := constants.keys() & self.constants.keys():
            raise fault(where, f"'{min(twice)}' is already defined. Choose another name.")
        self.constants |= constants

    def _source(self, name: str, node: Any, where: str) -> None:
        checks.mapping(node, f"source '{name}'", where, ("title", "cite", "sections", "policies"))
        title = checks.entry(
            checks.mapping(node, "a source", where, needs=["title"]), "title", str, "", where
        )
        cite = checks.entry(node, "cite", str, title, where)
        self.sources[name] = Source(cite, title)
        for key, section in checks.entry(node, "sections", dict[str, str], {}, where).items():
            self.sources[f"{name}/{key}"] = Source(f"{cite}, {section}", title)
        for key, reason in checks.entry(node, "policies", dict[str, str], {}, where).items():
            self.sources[f"{name}/{key}"] = Source(f"{cite}: {key}", title, reason)

    def _formulas(self) -> None:
        for document, name, node, where in self._entries("formulas"):
            with self.problems.noting():
                read = read_formula(name, node, self.units.units, self.sources, where, document.own)
                self.formulas.add(read, checks.entry(node, "replaces", bool, False, where))

    def _tables(self) -> None:
        entries = list(self._entries("tables"))
        for defining in (True, False):
            for document, name, node, where in entries:
                with self.problems.noting():
                    if ("columns" in checks.mapping(node, "a table", where)) == defining:
                        read = self.tables.define if defining else self.tables.extend
                        if name in document.hidden or (node.get("private") and not document.own):
                            document.hidden.add(name)
                            name = private_name(name)
                        read(name, node, where, document.name if document.own else "")
            self.problems.stop_if_any()
        for name, table in self.tables.tables.items():
            if self.relations.get(name) is table.relation:
                continue
            if self.relations.setdefault(name, table.relation) is not table.relation:
                raise fault(table.where, f"'{name}' is a built-in fact. Choose another name.")
            self._name_constants(table.named_rows, table.where)

    def _vocabularies(self) -> None:
        reader, named = self._words, set()
        for document, name, node, where in self._entries("vocabulary"):
            with self.problems.noting():
                reader.read(name, node, where, document)
                named.add(name)
        self.fresh_vocabularies = reader.finish(named, self.tables, self.vocabularies)
        self.vocabularies |= self.fresh_vocabularies
        self.tables_of_words = reader.tables_read()
        for table in self.tables.fresh.values():
            for name in table.found_through:
                known(name, self.tables.tables, "table", table.where)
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
        refers = self._refers
        for document, key, name, where in self._entries("refers"):
            key = known(f"{document.topic}.{key}".lstrip("."), declared, "field", where)
            refers[key] = known(name, self.vocabularies, "vocabulary", where)
        for rule in self.fresh_rules.values():
            for key, constant in references.constants(rule, fields):
                if name := refers.get(key):
                    with self.problems.noting():
                        references.check_value(constant, name, self.vocabularies[name], rule.where)

    def _topics(self) -> None:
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
                    answer = (document.node["answer"], place(document.node, "answer"), document)
                    self.topics.topics[name].answers.append(answer)
        readers = {
            "inputs": self.topics.input,
            "values": self.topics.value,
            "facts": self.topics.fact,
            "hooks": self.topics.hook,
            "reading": self.topics.hints,
        }
        # A topic's main file declares its first inputs.
        self.documents.sort(key=lambda document: (document.own, "about" not in document.node))
        for key, read in readers.items():
            for document, name, node, where in self._entries(key):
                with self.problems.noting():
                    read(document, name, node, where)
        for topic in self._fresh_topics():
            with self.problems.noting():
                self.topics.check_inputs(topic.name, self.vocabularies)

    def _fresh_topics(self) -> list[TopicDraft]:
        names = {document.topic for document in self.documents if "about" in document.node}
        return [topic for topic in self.topics.topics.values() if topic.name in names]

    def _rules(self) -> None:
        for topic in self._fresh_topics():
            for node, where in implied_rules(topic):
                document = next(d for d in self.documents if where.startswith(f"{d.name}:"))
                with self.problems.noting():
                    self._rule(node, topic.name, where, document)
        for document in self.documents:
            where = place(document.node, "rules")
            if not isinstance(document.node.get("rules") or [], list):
                raise fault(where, "'rules' must be a list; begin each rule with '- id:'.")
            for node in document.node.get("rules") or []:
                with self.problems.noting():
                    self._rule(node, document.topic, where, document)

    def _rule(self, node: Any, topic: str, where: str, document: Document) -> None:
        scope = self.topics.reach(topic, inherited=True)
        formulas = self.formulas.seen_by(document.own)
        names = Names(scope, self.relations, document.own, self.constants, formulas)
        rule = parse_rule(node, names, self.units.units, self.sources, where)
        if not rule.own and rule.id not in self._public["rules"]:
            rule = structs.replace(rule, private=True)
        earlier, replaces = self.rules.get(rule.id), node.get("replaces")
        if replaces and not earlier:
            known(rule.id, self.rules, "rule to replace:", rule.where)
        if earlier and earlier.private and replaces:
            raise fault(
                rule.where,
                f"rule '{rule.id}' is private, and may change in any release. Change the table "
                "that it reads, or add a rule of your own.",
            )
        if earlier and rule.own and not replaces and rule.id in self._giving_way:
            self.rules[f"{rule.id}.shipped"] = renamed(earlier, f"{rule.id}.shipped")
        elif earlier and (earlier.own or not replaces):
            mend = "" if earlier.own else ", or say 'replaces: true'"
            raise fault(
                rule.where,
                f"rule '{rule.id}' already stands at {earlier.where}. Choose another id{mend}.",
            )
        self._giving_way.discard(rule.id)
        if document.newer or rule.private:
            self._giving_way.add(rule.id)
        self.rules[rule.id] = self.fresh_rules[rule.id] = rule
