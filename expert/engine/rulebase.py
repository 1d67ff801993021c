"""Compiled rules and facts, each unpacked when it is first needed."""

from functools import cache

from msgspec import msgpack

from expert.core.compiled import Compiled
from expert.core.model import Rule, Support
from expert.core.values import Value
from expert.engine.chain import Program
from expert.engine.store import NO_FACTS, Facts, Index, Join, Row, Store

_FACTS_DECODER = msgpack.Decoder(list[tuple[tuple[Value, ...], Support]])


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
            self.own[relation] = dict(_FACTS_DECODER.decode(self._packed[relation]))
        return self.own[relation]

    def lookup(self, join: Join, rows: list[Row]) -> Index:
        """These facts never change, so an index is made once."""
        index = self._lasting.get(join.shape)
        if index is None:
            index = self._lasting[join.shape] = join.index(self.facts(join.relation))
        return index


class Rulebase:
    def __init__(self, compiled: Compiled) -> None:
        self.compiled = compiled
        self.hash = compiled.hash
        self.topics = compiled.topics
        self.relations = compiled.relations
        self.catalogue = _Catalogue(compiled.facts)
        self.rule = cache(self._rule)
        self.program = cache(self._program)

    def _rule(self, name: str) -> Rule:
        return _RULE_DECODER.decode(self.compiled.rules[name])

    def _program(self, topic: str) -> Program:
        return Program(self.topics[topic].strata, self.rule, self.compiled.facts)
