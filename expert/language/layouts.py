"""The layout of a topic's answer, from the `answer` of each of its files."""

from collections.abc import Mapping
from typing import Any

from msgspec import structs

from expert.core.model import Relation
from expert.core.topics import Brief, Chart, Criterion, Layout, Section
from expert.language import builtin, checks
from expert.language.checks import fault, known
from expert.language.names import Names, check_template
from expert.language.safe_yaml import place
from expert.language.topics import TopicReader

_KEYS = ("values", "sections", "charts", "brief", "side_view", "criteria", "shortlist")
DIMENSIONS = ("run", "rise", "angle", "width", "speed", "accumulation", "diameter", "drive")


class LayoutReader:
    def __init__(self, topics: TopicReader, relations: Mapping[str, Relation]) -> None:
        self._topics, self._relations = topics, relations

    def layout(self, name: str) -> Layout:
        draft, scope = self._topics.topics[name], self._topics.reach(name, inherited=True)
        values = {
            relation.short_name: relation.name
            for relation in self._relations.values()
            if relation.kind == "value" and relation.name.startswith(f"{name}.")
            if relation.name not in self._topics.unlisted
        }
        sections: dict[str, Section] = {}
        charts: list[Chart] = []
        newer: set[str] = set()
        brief, side_view = Brief(), dict[str, str]()
        for node, where, document in draft.answers:
            names = Names(scope, self._relations, document.own)
            checks.mapping(node, "'answer'", where, _KEYS)
            for key, written in checks.entry(node, "values", dict[str, str], {}, where).items():
                if document.newer and key in draft.own_values:
                    continue
                shown = [r.name for r in self._relations.values() if r.kind in ("value", "input")]
                relation = known(names.relation(written, where).name, shown, "value", where)
                values = {key if old == relation else name: old for name, old in values.items()}
                values[key] = relation
            for key, written in checks.mapping(
                node.get("sections", {}), "'sections'", where
            ).items():
                at = place(node["sections"], key, where)
                if (key in sections and key not in newer) or key in builtin.ANSWER_KEYS:
                    raise fault(at, f"the answer already has '{key}'. Choose another name.")
                newer = newer | {key} if document.newer else newer - {key}
                if not (document.newer and self._lacks(written)):
                    sections[key] = self._section(written, names, at)
                    check_section(sections[key], self._relations, at)
            for chart in checks.entry(node, "charts", list[Chart], [], where):
                keys = sections[known(chart.section, sections, "section", where)].keys
                for key in filter(None, (chart.low, chart.high)):
                    known(key, keys, "key", where)
                charts.append(chart)
            brief = checks.entry(node, "brief", Brief, brief, where)
            if document.own and brief.figures and "brief" not in node:
                brief = structs.replace(
                    brief, figures=(*brief.figures, *(node.get("values") or ()))
                )
            side_view = checks.entry(node, "side_view", dict[str, str], side_view, where)
            for dimension in side_view:
                known(dimension, DIMENSIONS, "dimension", where)
        if brief.figures:
            brief = structs.replace(brief, figures=(*brief.figures, *draft.own_values))
        inputs = tuple(key for key in self._topics.inputs(name) if "_" in key)
        return Layout(draft.about.title, values, sections, tuple(charts), brief, side_view, inputs)

    def comparing(self, name: str) -> tuple[tuple[Criterion, ...], str]:
        """The topic's criteria, and its input for a shortlist."""
        criteria, shortlist = [], ""
        for topic in self._topics.reach(name, inherited=False):
            scope = self._topics.reach(topic, inherited=True)
            for node, where, document in self._topics.topics[topic].answers:
                names = Names(scope, self._relations, document.own)
                shortlist = shortlist or checks.entry(node, "shortlist", str, "", where)
                for criterion in checks.entry(node, "criteria", list[Criterion], [], where):
                    relation = names.relation(criterion.of, where)
                    for field in (*criterion.on, *criterion.only):
                        known(field, relation.fields, f"field of '{criterion.of}':", where)
                    check_template(criterion.shows, relation.fields, where)
                    criteria.append(structs.replace(criterion, of=relation.name))
        return tuple(criteria), shortlist

    def _included_by(self, name: str) -> list[str]:
        """Included topics that do not lead back to this one."""
        reach = self._topics.reach
        return [
            o for o in reach(name, inherited=False)[1:] if name not in reach(o, inherited=False)
        ]

    def _lacks(self, node: Any) -> bool:
        """Whether it borrows a section from a topic that a user has replaced."""
        topic, _, key = node.partition(".") if isinstance(node, str) else ("", "", "")
        return topic in self._topics.topics and key not in self.layout(topic).sections

    def _section(self, node: Any, names: Names, where: str) -> Section:
        if isinstance(node, str):
            topic, _, key = node.partition(".")
            theirs = self.layout(
                known(topic, self._included_by(names.scope[0]), "included topic", where)
            ).sections
            return theirs[known(key, theirs, "section", where)]
        section = checks.typed(node, Section, "a section", where)
        parts = {key: self._section(node["parts"][key], names, where) for key in section.parts}
        relation = names.relation(section.of, place(node, "of", where))
        return structs.replace(section, of=relation.name, parts=parts)


def check_section(section: Section, relations: Mapping[str, Relation], where: str) -> None:
    fields = relations[known(section.of, relations, "fact", where)].fields
    for name in (*section.keys, *section.order, *section.distinct, *section.on):
        known(name, fields, f"field of '{section.of}':", where)
    check_template(section.name + section.detail, fields, where)
    if section.tag:
        known(section.tag, section.keys, "key", where)
    if section.display in ("names", "lead") and not section.name:
        raise fault(where, f"a section displayed as '{section.display}' needs a 'name'.")
    if section.display == "grid" and not (section.keys and section.name):
        raise fault(where, "a grid needs a 'name' for its cells, and its row as the first key.")
    for part in section.parts.values():
        check_section(part, relations, where)
        for name in part.on:
            known(name, fields, f"field of '{section.of}':", where)
