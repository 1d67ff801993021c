"""The templates and terms of the shipped rules and knowledge."""

import json
from collections.abc import Iterable, Mapping

from expert.core.model import Relation, Rule
from expert.core.topics import Section, Topic, singular_label
from expert.loading.knowledge import Knowledge
from expert.voice.sources import cite_parts
from expert.voice.templates import PLACEHOLDER

from .entries import Entries, examples
from .flow import Flow

# Keys of a section's entries that a view prints.
_PRINTED_KEYS = ("name", "item", "cause", "rating", "result", "unit")
# The reader's own tables hold what people type. Only a sentence in one is ever shown.
_UNSHOWN_COLUMNS = ("because",)


class Gatherer:
    def __init__(self, knowledge: Knowledge, entries: Entries) -> None:
        self._knowledge, self._entries, self._flow = knowledge, entries, Flow(knowledge)

    def gather(self) -> None:
        known, add = self._knowledge, self._entries.add
        for topic in known.topics.values():
            self._topic(topic)
        for rule in sorted(self._flow.rules, key=lambda rule: rule.where.partition(":")[0]):
            self._rule(rule)
        matched = {match.relation for rule in self._flow.rules for match in rule.patterns}
        for name, relation in known.relations.items():
            self._relation(relation, shown=name in matched or not relation.private)
        for source in known.compiled.sources.values():
            for text in (*cite_parts(source.cite)[::2], source.reason or source.publication):
                add(text, "sources")
        for name in known.compiled.vocabularies:
            add("" if name.startswith("_") else name.replace("_", " "), "vocabularies")
        for unit in known.compiled.units:
            add(unit, "units")
        for name, formula in known.compiled.formulas.items():
            for meaning in json.loads(formula.written)["symbols"].values():
                add(meaning, f"formula:{name}")

    def _template(self, template: str, holds: Mapping[str, Iterable[str]], place: str) -> None:
        names = dict.fromkeys(name for name, _ in PLACEHOLDER.findall(template) if name in holds)
        self._entries.add(
            template, place, [n for name in names for n in examples(name, holds[name])]
        )
        for name in names:
            for text in sorted(holds[name]):
                self._entries.add(text, f"{place}:{name}")

    def _holds(self, relation: str) -> dict[str, set[str]]:
        fields = self._knowledge.relations[relation].fields
        return {name: self._flow.fields[relation, at] for at, name in enumerate(fields, 1)}

    def _rule(self, rule: Rule) -> None:
        holds = self._flow.variables(rule)
        self._template(rule.says, holds, rule.id)
        for name in rule.sentences:
            for template in sorted(holds[name]):
                self._template(template, holds, rule.id)
        for _, remark in rule.remarks:
            self._entries.add(remark, rule.id)

    def _relation(self, relation: Relation, shown: bool) -> None:
        holds, add = self._holds(relation.name), self._entries.add
        add(relation.label, relation.name)
        if shown:
            self._template(relation.says, holds, relation.name)
        if relation.kind == "input" and not holds["value"] and not relation.units:
            add(relation.says_no, relation.name)
        if relation.kind == "value":
            self._template("{value}", holds, relation.name)
        if relation.kind == "table":
            for column in (column for column in holds if column not in _UNSHOWN_COLUMNS):
                for text in sorted(holds[column]):
                    add(text if text.endswith((".", "?")) and " " in text else "", relation.name)
            for row in self._knowledge.catalogue.facts(relation.name):
                for _, remark in self._knowledge.catalogue.support(row).remarks:
                    add(remark, relation.name)

    def _topic(self, topic: Topic) -> None:
        add, layout = self._entries.add, topic.layout
        for text in (topic.name, topic.help, layout.title, *(c.title for c in layout.charts)):
            add(text, topic.name)
        for spec in topic.inputs.values():
            values = sorted(self._holds(spec.relation)["value"])
            questions = (spec.question, *spec.reading.asks_if)
            for text in (spec.label, *questions, spec.why, *values, *spec.parts):
                add(text, spec.relation)
            for example in spec.examples if spec.choices else ():
                add(example, spec.relation)
        for criterion in topic.criteria:
            add(criterion.label, topic.name)
            self._template(criterion.shows, self._holds(criterion.of), topic.name)
        for section in layout.sections.values():
            self._section(section)

    def _section(self, section: Section) -> None:
        holds = self._holds(section.of)
        single = (
            singular_label(section.label) if section.most and section.display == "names" else ""
        )
        for text in (section.label, single, section.verdict, *section.columns):
            self._entries.add(text, section.of)
        printed = {*_PRINTED_KEYS, section.tag, *section.keys[: section.display == "grid"]}
        keys = " ".join(f"{{{key}}}" for key in section.keys if key in printed)
        for template in (section.name, section.detail, keys):
            self._template(template, holds, section.of)
        for part in section.parts.values():
            self._section(part)
