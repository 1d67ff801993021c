"""The compiled knowledge, ready for consultations. It is safe to share between threads."""

import threading
from functools import cache, cached_property

from msgspec import msgpack

from expert import cache as disk_cache
from expert import folders
from expert.engine.chain import Program
from expert.engine.store import NO_FACTS, Facts, Index, Join, Row, Store
from expert.errors import InputError
from expert.model import Compiled, Meaning, Rule, Support, Topic, Vocabulary
from expert.values import Value
from expert.words import did_you_mean, listed, plain, quoted

FACTS_DECODER = msgpack.Decoder(list[tuple[tuple[Value, ...], Support]])
_RULE_DECODER = msgpack.Decoder(Rule)


class _Catalogue(Store):
    """Tables and what follows from them alone, each unpacked when first needed."""

    def __init__(self, packed: dict[str, bytes]) -> None:
        super().__init__()
        self._packed = packed
        self._lasting: dict[str, Index] = {}

    def facts(self, relation: str) -> Facts:
        if relation not in self._packed:
            return NO_FACTS
        if relation not in self.own:
            self.own[relation] = dict(FACTS_DECODER.decode(self._packed[relation]))
        return self.own[relation]

    def lookup(self, join: Join, rows: list[Row]) -> Index:
        """These facts never change, so an index is made once."""
        index = self._lasting.get(join.shape)
        if index is None:
            index = self._lasting[join.shape] = join.index(self.facts(join.relation))
        return index


class Knowledge:
    def __init__(self, compiled: Compiled) -> None:
        self.compiled = compiled
        self.hash = compiled.hash
        self.topics = compiled.topics
        self.relations = compiled.relations
        self.catalogue = _Catalogue(compiled.facts)
        self.rule = cache(self._rule)
        self.program = cache(self._program)
        self.vocabulary = cache(self._vocabulary)

    def _rule(self, name: str) -> Rule:
        return _RULE_DECODER.decode(self.compiled.rules[name])

    def _program(self, topic: str) -> Program:
        return Program(self.topics[topic].strata, self.rule, self.compiled.facts)

    def _vocabulary(self, name: str) -> Vocabulary:
        return msgpack.decode(self.compiled.vocabularies[name], type=Vocabulary)

    @cached_property
    def lexicon(self) -> dict[str, list[Meaning]]:
        return msgpack.decode(self.compiled.lexicon, type=dict[str, list[Meaning]])

    @cached_property
    def stems(self) -> dict[str, dict[str, str]]:
        """By language, the word of the lexicon that each stem stands for."""
        return msgpack.decode(self.compiled.stems, type=dict[str, dict[str, str]])

    def find_topic(self, name: str) -> Topic | None:
        """The topic with this name, or with this as one of its words."""
        if name in self.topics:
            return self.topics[name]
        meanings = self.lexicon.get(plain(name), [])
        return next((self.topics[topic] for role, topic, _ in meanings if role == "topic"), None)

    def topic(self, name: object) -> Topic:
        found = self.find_topic(str(name)[:200])
        if found is None:
            raise InputError(
                f"topic: {quoted(name)} is unknown. Use {listed(list(self.topics), 'or')}."
                + did_you_mean(str(name)[:200], self.topics)
            )
        return found


def load_knowledge(knowledge: folders.Folders = None) -> Knowledge:
    """Read the shipped knowledge and the user's folders, as they are now."""
    return knowledge_from(folders.all_files(folders.own_folders(knowledge)))


def knowledge_from(files: list[folders.KnowledgeFile]) -> Knowledge:
    content_hash = folders.content_hash(files)
    with _LOCK:
        if content_hash not in _LOADED:
            if len(_LOADED) >= disk_cache.MOST_ENTRIES:
                del _LOADED[next(iter(_LOADED))]
            compiled = disk_cache.read(content_hash) or _compile(files, content_hash)
            _LOADED[content_hash] = Knowledge(compiled)
        return _LOADED[content_hash]


def _compile(files: list[folders.KnowledgeFile], content_hash: str) -> Compiled:
    # Imported late: these bring in PyYAML, NetworkX and Pint.
    from expert.language.compiler import compile_draft
    from expert.language.documents import Draft

    compiled = compile_draft(Draft(files), content_hash)
    disk_cache.write(compiled)
    return compiled


@cache
def _shipped() -> Knowledge:
    return load_knowledge(())


def resolve_knowledge(knowledge: Knowledge | folders.Folders) -> Knowledge:
    if isinstance(knowledge, Knowledge):
        return knowledge
    own = folders.own_folders(knowledge)
    return load_knowledge(own) if own else _shipped()


_LOCK = threading.Lock()
_LOADED: dict[str, Knowledge] = {}
