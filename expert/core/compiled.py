"""The whole knowledge as compiled, which is what the cache holds."""

from msgspec import Struct

from expert.core.model import FormulaText, Relation, Source, Stratum, Unit
from expert.core.topics import Topic

CATALOGUE = ""


class Compiled(Struct):
    hash: str
    relations: dict[str, Relation]
    sources: dict[str, Source]
    formulas: dict[str, FormulaText]
    units: dict[str, Unit]
    unit_words: dict[str, tuple[str, ...]]
    grammar: dict[str, tuple[str, ...]]
    topics: dict[str, Topic]
    catalogue_strata: tuple[Stratum, ...]
    # Packed one by one, so that a question unpacks only what it uses.
    rules: dict[str, bytes]
    code: dict[str, bytes]
    # By topic; the catalogue's own is under CATALOGUE.
    agendas: dict[str, bytes]
    vocabularies: dict[str, bytes]
    facts: dict[str, bytes]
    lexicon: bytes
    # The single words of the lexicon, and the beginnings of its phrases.
    pieces: bytes
    stems: bytes
    own_sources: tuple[str, ...] = ()
