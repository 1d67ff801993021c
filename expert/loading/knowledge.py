"""The compiled knowledge, ready for consultations. It is safe to share between threads."""

import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, cached_property

from msgspec import msgpack

from expert.core.compiled import Compiled
from expert.core.errors import InputError, KnowledgeError
from expert.core.files import KnowledgeFile
from expert.core.messages import About, InputName, Joined, Message, meant
from expert.core.model import Meaning
from expert.core.topics import Topic, Vocabulary
from expert.core.values import Json
from expert.core.words import plain, quoted
from expert.engine.rulebase import Rulebase
from expert.loading import cache as disk_cache
from expert.loading import folders


class Knowledge(Rulebase):
    def __init__(
        self, compiled: Compiled, hashes: Json | None = None, own: Sequence[KnowledgeFile] = ()
    ) -> None:
        super().__init__(compiled)
        self.hashes = hashes or {"hash": compiled.hash, "shipped": compiled.hash, "own": None}
        self.own_files = tuple(own)
        self.vocabulary = cache(self._vocabulary)

    def _vocabulary(self, name: str) -> Vocabulary:
        return msgpack.decode(self.compiled.vocabularies[name], type=Vocabulary)

    @cached_property
    def lexicon(self) -> dict[str, list[Meaning]]:
        packed = tuple[list[str], list[int], list[list[Meaning]]]
        keys, places, meanings = msgpack.decode(self.compiled.lexicon, type=packed)
        return dict(zip(keys, map(meanings.__getitem__, places), strict=True))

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
            unknown = Message(
                "{name} is unknown. Use {names:or}.", name=quoted(name), names=list(self.topics)
            )
            raise InputError(
                About(InputName("topic"), Joined([unknown, meant(str(name)[:200], self.topics)])),
                "unknown-topic",
                "topic",
            )
        return found


def load_knowledge(knowledge: folders.Folders = None) -> Knowledge:
    """Read the shipped knowledge and the user's folders, as they are now."""
    return knowledge_from(folders.all_files(folders.own_folders(knowledge)))


def without_added(own: Sequence[str]) -> Knowledge:
    return knowledge_from(folders.all_files(folders.apart_from_added(own)))


def knowledge_from(files: list[KnowledgeFile]) -> Knowledge:
    hashes = folders.hashes(files)
    content_hash = hashes["hash"]
    with _LOCK:
        if content_hash not in _LOADED:
            if len(_LOADED) >= disk_cache.MOST_ENTRIES:
                del _LOADED[next(iter(_LOADED))]
            compiled = disk_cache.read(content_hash) or _compile(files, content_hash)
            _LOADED[content_hash] = Knowledge(
                compiled, hashes, [file for file in files if file.own]
            )
        return _LOADED[content_hash]


def _compile(files: list[KnowledgeFile], content_hash: str) -> Compiled:
    # A fault is told by the whole compile, which sees all of them.
    with suppress(KnowledgeError):
        if compiled := _compile_on_top(files, content_hash):
            return compiled
    return _compile_whole(files, content_hash)[0]


def _compile_on_top(files: list[KnowledgeFile], content_hash: str) -> Compiled | None:
    # Imported late: these bring in PyYAML, and may bring Pint.
    from expert.language.additions import compile_additions, last_additions

    documents = last_additions(files)
    if not documents:
        return None
    below = files[: -len(documents)]
    below_hash = folders.content_hash(below)
    base = disk_cache.read_base(below_hash) or _compile_whole(below, below_hash)
    if compiled := compile_additions(*base, documents, content_hash):
        disk_cache.write_addition(compiled, base[0])
    return compiled


def _compile_whole(files: list[KnowledgeFile], content_hash: str) -> tuple[Compiled, bytes]:
    from expert.language.additions import put_by
    from expert.language.compiler import compile_draft
    from expert.language.documents import Draft

    draft = Draft(files)
    base = compile_draft(draft, content_hash), put_by(draft)
    disk_cache.write_base(*base)
    return base


def resolve_knowledge(knowledge: Knowledge | folders.Folders) -> Knowledge:
    """The shipped knowledge is read once, and a user's folders again only when they change."""
    if isinstance(knowledge, Knowledge):
        return knowledge
    own = folders.own_folders(knowledge)
    stamp, last = folders.stamp(own), _RESOLVED.get(own)
    if stamp is None or last is None or last[0] != stamp:
        last = (stamp, load_knowledge(own))
        with _LOCK:
            if len(_RESOLVED) >= disk_cache.MOST_ENTRIES:
                _RESOLVED.clear()
            _RESOLVED[own] = last
    return last[1]


_LOCK = threading.Lock()
_LOADED: dict[str, Knowledge] = {}
_RESOLVED: dict[tuple[str, ...], tuple[object, Knowledge]] = {}
