"""Topics: their inputs, values and facts, and the layout of their answer."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from msgspec import Struct, structs

from expert.core.commands import RESERVED_COMMANDS, RESERVED_INPUTS
from expert.core.model import Relation
from expert.core.topics import Input, Vocabulary
from expert.core.values import is_number
from expert.language import builtin, checks
from expert.language.checks import fault, known
from expert.language.conditions import KEYWORDS
from expert.language.files import Document
from expert.language.hints import INLINE, check_hints, inline_hints, read_hints, with_hints
from expert.language.names import check_template, private_name
from expert.language.references import check_value

_NOT_MEANING = ("replaces", *INLINE)


class About(Struct, forbid_unknown_fields=True):
    title: str
    help: str
    example: str = ""
    words: tuple[str, ...] = ()
    knows: tuple[str, ...] = ()
    includes: tuple[str, ...] = ()
    inherits: dict[str, Literal["all"] | tuple[str, ...]] = {}
    # Included and inherited from, but last in the search for a name.
    consults: tuple[str, ...] = ()
    # Inputs of those topics that it has no use for.
    without: tuple[str, ...] = ()
    leads_to: dict[str, dict[str, str]] = {}
    replaces: bool = False


@dataclass
class TopicDraft:
    name: str
    about: About
    where: str
    inputs: dict[str, Input] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    # Inputs that a user added, to which no shipped hints apply.
    own_meaning: set[str] = field(default_factory=set)
    replaced: set[str] = field(default_factory=set)
    own_values: list[str] = field(default_factory=list)
    inherited_hints: dict[str, dict[str, Any]] = field(default_factory=dict)
    answers: list[tuple[Any, str, Document]] = field(default_factory=list)


class TopicReader:
    def __init__(self, relations: dict[str, Relation], units: Collection[str]) -> None:
        self._relations, self._units = relations, units
        self.topics: dict[str, TopicDraft] = {}
        self.hooks: set[str] = set()
        self.unlisted: set[str] = set()

    def define(self, name: str, node: Any, where: str) -> None:
        if not re.fullmatch("[a-z][a-z0-9_-]*", name) or name in RESERVED_COMMANDS:
            raise fault(
                where, f"'{name}' cannot name a topic. Use a lower-case word that is no command."
            )
        if name in self.topics:
            first = self.topics[name].where
            raise fault(
                where, f"topic '{name}' is already defined at {first}. Say 'replaces: true'."
            )
        self.topics[name] = TopicDraft(name, checks.typed(node, About, "'about'", where), where)
        self._declare(builtin.asked(name), where)

    def _declare(self, relation: Relation, where: str, replaces: bool = False) -> None:
        if checks.identifier(relation.short_name, where) in KEYWORDS:
            raise fault(where, f"'{relation.short_name}' is a word of the language. Rename it.")
        if relation.name in self._relations and not replaces:
            raise fault(where, f"'{relation.name}' is already declared. Choose another name.")
        self._relations[relation.name] = relation

    def _full_name(self, document: Document, name: str, where: str) -> str:
        full = f"{document.topic}.{checks.identifier(name, where)}".lstrip(".")
        full = private_name(full) if name in document.hidden else full
        if name in document.unlisted:
            self.unlisted.add(full)
        return full

    def fact(self, document: Document, name: str, node: Any, where: str) -> None:
        fields, units = checks.headings(node, self._units, where)
        self._declare(
            Relation(self._full_name(document, name, where), "fact", fields, units), where
        )

    def hook(self, document: Document, name: str, node: Any, where: str) -> None:
        """A fact that is there for users' rules to conclude."""
        self.fact(document, name, node, where)
        self.hooks.add(self._full_name(document, name, where))

    def value(self, document: Document, head: str, node: Any, where: str) -> None:
        name, unit = checks.heading(head, self._units, where)
        label = checks.typed(node, str, "a value's label", where)
        units = {"value": unit} if unit else {}
        full = self._full_name(document, name, where)
        self._declare(Relation(full, "value", ("value",), units, label=label), where)
        if document.own:
            self.topics[document.topic].own_values.append(name)

    def input(self, document: Document, name: str, node: Any, where: str) -> None:
        checks.mapping(node, f"input '{name}'", where, (*Input.__struct_fields__, *_NOT_MEANING))
        if isinstance(node.get("choices"), list):
            raise fault(
                where, "'choices' names a vocabulary. List the values there, under 'words'."
            )
        written = {key: value for key, value in node.items() if key not in _NOT_MEANING}
        spec = checks.typed(written, Input, f"input '{name}'", where)
        if name in RESERVED_INPUTS or not name.islower():
            raise fault(where, f"'{name}' cannot name an input. Choose another, in lower case.")
        if spec.default is not None and not spec.assumption:
            raise fault(
                where, f"'{name}' has a default, so it needs an 'assumption' that says why."
            )
        label = spec.label or name.replace("_", " ")
        kind = "choice" if spec.choices else spec.kind
        shows = spec.shows or (label if kind == "flag" else label + " {value}")
        full = self._full_name(document, name, where)
        spec = structs.replace(
            spec,
            name=name,
            relation=full,
            label=label,
            kind=kind,
            reading=inline_hints(node, name, where),
        )
        if node.get("replaces") and (shipped := self.topics[document.topic].inputs.get(name)):
            # Shipped rules name parts that a folder written for an earlier release cannot know.
            added = {key: unit for key, unit in shipped.parts.items() if key not in spec.parts}
            spec = structs.replace(spec, parts=spec.parts | added)
        units = {key: unit for key, unit in {"value": spec.unit, **spec.parts}.items() if unit}
        for unit in units.values():
            known(unit, self._units, "unit", where)
        fields = ("value", *spec.parts)
        check_template(shows, fields, where)
        says_no = spec.shows_no or f"no {label}"
        relation = Relation(
            spec.relation, "input", fields, units, shows, says_no, label=label, many=spec.many
        )
        self._declare(relation, where, bool(node.get("replaces")))
        if full not in self.unlisted:
            self.topics[document.topic].inputs[name] = spec
            self.topics[document.topic].places[name] = where
        if document.own:
            draft = self.topics[document.topic]
            (draft.replaced if node.get("replaces") else draft.own_meaning).add(name)

    def hints(self, document: Document, name: str, node: Any, where: str) -> None:
        draft = self.topics[document.topic]
        given = read_hints(node, name, where)
        if (name in draft.inputs and name not in draft.own_meaning) or document.own:
            spec = draft.inputs[known(name, draft.inputs, "input", where)]
            hints = with_hints(spec.reading, given, name in draft.replaced and not document.own)
            draft.inputs[name] = structs.replace(spec, reading=hints)
        elif name not in draft.inputs:
            draft.inherited_hints[name] = given

    def reach(self, name: str, *, inherited: bool) -> list[str]:
        """The topic and those that it includes, at any depth; also those it inherits from."""
        found = [name] if name else []
        for topic in found:
            draft = self.topics[topic]
            for other in (*draft.about.includes, *(draft.about.inherits if inherited else ())):
                if known(other, self.topics, "topic", draft.where) not in found:
                    found.append(other)
        for draft in [self.topics[topic] for topic in found]:
            for other in draft.about.consults:
                if known(other, self.topics, "topic", draft.where) not in found:
                    found.append(other)
        return found

    def inputs(self, name: str, heirs: tuple[str, ...] = ()) -> dict[str, Input]:
        draft = self.topics[name]
        if name in heirs:
            raise fault(draft.where, f"topic '{name}' inherits from itself.")
        inputs = dict(draft.inputs)
        whole: dict[str, Literal["all"]] = dict.fromkeys(draft.about.consults, "all")
        for other, names in {**draft.about.inherits, **whole}.items():
            theirs = self.inputs(known(other, self.topics, "topic", draft.where), (*heirs, name))
            for key in theirs if names == "all" else names:
                given_way = key not in theirs and f"{other}.{private_name(key)}" in self.unlisted
                if given_way or key in draft.about.without:
                    continue
                spec = theirs[known(key, theirs, "input", draft.where)]
                hints = with_hints(spec.reading, draft.inherited_hints.get(key, {}))
                spec = structs.replace(spec, reading=hints)
                inputs.setdefault(
                    key, structs.replace(spec, required=False, ask=False, argument=False)
                )
        return inputs

    def check_inputs(self, name: str, vocabularies: Mapping[str, Vocabulary]) -> None:
        draft, every_input = self.topics[name], self.inputs(name)
        for key, spec in draft.inputs.items():
            where = draft.places[key]
            if spec.kind == "choice":
                known(spec.choices, vocabularies, "vocabulary", where)
                check_value(spec.default, key, vocabularies[spec.choices], where)
            elif spec.default is not None and not _suits(spec, spec.default):
                raise fault(where, f"the default of '{key}' is not a value that it accepts.")
            check_hints(spec.reading, every_input, self._units, where)
        for other, carried in draft.about.leads_to.items():
            for key in carried:
                known(
                    key,
                    self.inputs(known(other, self.topics, "topic", draft.where)),
                    "input",
                    draft.where,
                )


def _suits(spec: Input, value: Any) -> bool:
    return (
        isinstance(value, bool) if spec.kind == "flag" else is_number(value) and spec.accepts(value)
    )


def implied_rules(draft: TopicDraft) -> list[tuple[dict[str, Any], str]]:
    """The rules that `required` and `default` stand for."""
    rules = []
    for order, (name, spec) in enumerate(draft.inputs.items(), 1):
        if spec.required:
            rule: dict[str, Any] = {
                "id": f"{draft.name}.required.{name}",
                "when": ["asked", *({"not": x} for x in (name, *spec.unless, *spec.waived_by))],
                "then": {"missing": {"input": name, "order": order}},
                "says": spec.question,
            }
            # What would stand in for it is asked about already.
            if spec.unless:
                instead = f"input in {[*spec.unless]}"
                rule["when"].append({"not": {"unclear": ["input"]}, "where": instead})
        elif spec.default is not None:
            rule = {
                "id": f"{draft.name}.default.{name}",
                "when": ["asked", *({"not": other} for other in spec.unless)],
                "assume": {name: spec.default},
                "says": spec.assumption,
            }
        else:
            continue
        rules.append(({**rule, "source": "policy/inputs"}, draft.places[name]))
    return rules
