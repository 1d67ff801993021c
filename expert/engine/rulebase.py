"""Compiled rules and facts, each unpacked when it is first needed."""

from functools import cache

from msgspec import msgpack

from expert.core.compiled import Compiled
from expert.core.model import Rule, Support
from expert.core.values import Value
from expert.engine.agenda import Agenda
from expert.engine.chain import Program
from expert.engine.store import NO_FACTS, Facts, Finder, Join, Store, index

_FACTS_DECODER = msgpack.Decoder(list[tuple[tuple[Value, ...], Support]])


_RULE_DECODER = msgpack.Decoder(Rule)


class Catalogue(Store):
    """Tables and what follows from them alone, each unpacked when first needed."""

    def __init__(self, packed: dict[str, bytes]) -> None:
        super().__init__()
        self._packed = packed
        self._lasting: dict[str, Finder] = {}

    def facts(self, relation: str) -> Facts:
        if relation not in self._packed:
            return NO_FACTS
        if relation not in self.own:
            self.own[relation] = dict(_FACTS_DECODER.decode(self._packed[relation]))
        return self.own[relation]

    def lookup(self, name: str, join: Join, place: int) -> Finder:
        """These facts never change, so an index is made once."""
        finder = self._lasting.get(name)
        if finder is None:
            finder = self._lasting[name] = index(join, self.facts(join[0]))
        return finder


class Rulebase:
    def __init__(self, compiled: Compiled) -> None:
        self.compiled = compiled
        self.hash = compiled.hash
        self.topics = compiled.topics
        self.relations = compiled.relations
        self.catalogue = Catalogue(compiled.facts)
        self.rule = cache(self._rule)
        self.program = cache(self._program)

    def _rule(self, name: str) -> Rule:
        return _RULE_DECODER.decode(self.compiled.rules[name])

    def _program(self, topic: str) -> Program:
        agenda = msgpack.decode(self.compiled.agendas[topic], type=Agenda)
        return Program(agenda, self.rule, self.compiled.code.__getitem__)
