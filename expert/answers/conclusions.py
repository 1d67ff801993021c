"""The answer's statements, each taken from a fact of the proof and none composed apart from it."""

from collections.abc import Callable, Collection, Iterable
from functools import lru_cache
from typing import Any

from expert.answers.proof import Proof
from expert.core.text import METRIC
from expert.core.topics import Layout, Section, idle_values
from expert.core.values import Fact, Json, in_order, to_json
from expert.core.version import FIRST_VERSION, VERSION
from expert.engine.store import Join, Store, picker

_NEAR_STEPS = 3
_LEVELS = {"alert": 0, "caution": 1, "note": 2}


def status_of(store: Store) -> str:
    if store.facts("missing") and not store.facts("_declined"):
        return "needs-input"
    return "none-fits" if store.facts("none_fits") else "answered"


@lru_cache(maxsize=1024)
def _picker(fields: tuple[str, ...], names: tuple[str, ...]) -> Callable[[Fact], tuple[Any, ...]]:
    return picker([fields.index(name) + 1 for name in names])


@lru_cache(maxsize=1024)
def _join(relation: str, fields: tuple[str, ...], on: tuple[str, ...]) -> tuple[str, Join]:
    join = (relation, (), (), (), tuple(fields.index(name) + 1 for name in on))
    return repr(join), join


def _most_advised(section: Section) -> int | None:
    """How many of its entries are advice, as opposed to alternatives; None if all are."""
    if section.display == "lead":
        return 1
    if section.verdict or section.display in ("hidden", "table", "when"):
        return 0
    return section.most or None


class Conclusions:
    def __init__(
        self,
        proof: Proof,
        layout: Layout,
        advice_only: bool = False,
        version: str = VERSION,
        hidden: bool = True,
    ) -> None:
        """With `advice_only`, the sections hold neither alternatives nor what was ruled out.

        `version` is the release whose statements are wanted, where a record is checked.
        """
        self._first_release, self._hidden = version == FIRST_VERSION, hidden
        self._proof, self._layout, self._advice_only = proof, layout, advice_only
        # Sections, each with its key, whose entries are not all shown.
        self._cut: list[tuple[Section, tuple[Any, ...]]] = []
        # The facts behind the advice itself, as opposed to its alternatives.
        self._leading: list[Fact] = []

    def build(self, stated: list[Fact], remarks: bool = True) -> Json:
        """`stated` holds the facts that the run began with, in order."""
        proof, status = self._proof, status_of(self._proof.store)
        for fact in stated:
            self._cite(fact)
        declined = bool(proof.store.facts("_declined"))
        complete = status != "needs-input" and not declined
        given = [fact for fact in stated if proof.relations[fact[0]].kind == "input"]
        questions = [] if declined else self._questions()
        answer: Json = {
            "status": status,
            "question": next((fact[1] for fact in stated if fact[0] == "question"), None),
            "inputs": self._inputs(given),
            "understood": [proof.phrase(fact) for fact in given],
            "assumptions": [] if declined else self._assumptions(complete),
            "unread": [fact[1] for fact in stated if fact[0] == "unread"],
            "missing": [question["input"] for question in questions],
            "questions": questions,
            "verdict": [
                self._entry(fact, ["code"])
                for fact in self._sorted("none_fits")
                if complete or (declined and fact[1] == "not-covered")
            ],
            "values": self._values() if complete else {},
            "recommendations": [],
            "rejected": [],
        }
        if spans := [proof.fields(fact) for fact in stated if fact[0] == "_span"]:
            answer["reading"] = spans
        for key, section in self._layout.sections.items():
            answer[key] = self._section(section, (), leading=True) if complete else []
        answer["warnings"] = self._warnings(complete)
        answer["remarks"] = self._remarks(answer) if remarks else []
        answer["unused"] = (
            [proof.phrase(fact) for fact in self._unused(given)] if status == "answered" else []
        )
        return answer

    def _cite(self, fact: Fact) -> str:
        return self._proof.cite(fact)

    def _cited(self) -> Iterable[Fact]:
        return self._proof.ids

    def _source(self, fact: Fact) -> str:
        return self._proof.vouched(fact)

    def _background(self, fact: Fact) -> str:
        """The sentence of an entry that is minor, or is shown by its name or figure."""
        return self._proof.text(fact)

    def _unused(self, given: list[Fact]) -> list[Fact]:
        """Inputs on which nothing in the answer rests. A "no" needs no rule to be respected."""
        idle = {fact for fact in given if fact[1] is not False}.difference(self._leading)
        left_out = (fact for section, key in self._cut for fact in self._members(section, key))
        support, met = self._proof.store.support, set[Fact]()
        # Breadth first, since most inputs are near some statement.
        for facts in (self._cited(), left_out) if idle else ():
            for fact in (waiting := list(facts)):
                if fact not in met:
                    met.add(fact)
                    idle.difference_update(premises := support(fact).premises)
                    if not idle:
                        return []
                    waiting += premises
        return [fact for fact in given if fact in idle]

    def _sorted(self, relation: str, order: tuple[str, ...] = ()) -> list[Fact]:
        return self._in_order(self._proof.store.facts(relation), relation, order)

    def _in_order(self, facts: Collection[Fact], of: str, order: tuple[str, ...]) -> list[Fact]:
        if len(facts) < 2:
            return list(facts)
        first = _picker(self._proof.relations[of].fields, order)
        return in_order(facts, key=lambda fact: first(fact) + fact)

    def _entry(self, fact: Fact, keys: Iterable[str], in_background: bool = False) -> Json:
        proof, entry = self._proof, {}
        fields = proof.relations[fact[0]].fields
        for key in keys:
            value = fact[fields.index(key) + 1]
            entry[key] = list(value) if type(value) is tuple else value
        entry["text"] = self._background(fact) if in_background else proof.text(fact)
        entry["step"] = self._cite(fact)
        return entry

    def _inputs(self, given: list[Fact]) -> Json:
        inputs: Json = {}
        for fact in given:
            relation = self._proof.relations[fact[0]]
            value = fact[1]
            if len(fact) > 2:
                # In metric units and in full, so that it can be given again as it stands.
                value = METRIC.fill(
                    relation.says, self._proof.fields(fact), relation.units, digits=12
                )
            if relation.many:
                inputs.setdefault(relation.short_name, []).append(value)
            else:
                inputs[relation.short_name] = value
        return inputs

    def _follows_from_names(self, fact: Fact) -> bool:
        """Whether it rests on nothing stated but names, as an industry does on the goods."""
        proof = self._proof
        if self._first_release:
            return False
        stated = [f for f in proof.grounds([fact]) if proof.store.support(f).rule == "input"]
        inputs = [f for f in stated if proof.relations[f[0]].kind == "input"]
        return bool(inputs) and all(isinstance(f[1], str) for f in inputs)

    def _assumptions(self, complete: bool) -> list[Json]:
        """While input is missing, the defaults are left out: they may yet be answered."""
        proof, found = self._proof, []
        for name in sorted(proof.store.own):
            if (relation := proof.relations[name]).kind != "input":
                continue
            for fact in self._sorted(name):
                rule = proof.rule_of(fact)
                if rule and rule.assumes and (complete or self._follows_from_names(fact)):
                    entry = self._entry(fact, ["value"], in_background=True)
                    found.append(
                        {"input": relation.short_name, **entry, "name": proof.phrase(fact)}
                    )
        for fact in self._sorted("assumption") if complete else ():
            entry = self._entry(fact, ["input", "value"])
            found.append(entry | {"name": proof.as_a_name(entry["text"])})
        return found

    def _questions(self) -> list[Json]:
        questions: dict[str, Json] = {}
        for fact in self._sorted("missing", ("order",)):
            if fact[1] not in questions:
                questions[fact[1]] = self._entry(fact, ["input", "choices"])
                questions[fact[1]] |= self._proof.more_of_question(fact)
        return list(questions.values())

    def _values(self) -> Json:
        values = {}
        for key, name in self._layout.values.items():
            # Where rules give a value twice, each is shown rather than one chosen in silence.
            for number, fact in enumerate(self._sorted(name), 1):
                relation = self._proof.relations[name]
                unit = relation.units.get("value", "")
                values[key if number == 1 else f"{key}_{number}"] = {
                    "value": to_json(fact[1]),
                    "unit": unit,
                    "label": relation.label,
                    "shown": self._proof.figure(fact, unit),
                    **self._entry(fact, [], in_background=True),
                }
                self._leading.append(fact)
        return values

    def _members(self, section: Section, key: tuple[Any, ...]) -> list[Fact]:
        store, fields = self._proof.store, self._proof.relations[section.of].fields
        facts: Collection[Fact] = store.facts(section.of)
        if facts and (key or section.on):
            facts = store.lookup(*_join(section.of, fields, section.on), 0)(key, ())
        members = self._in_order(facts, section.of, section.order)
        if not section.distinct:
            return members
        distinct, first = _picker(fields, section.distinct), dict[tuple[Any, ...], Fact]()
        for fact in members:
            first.setdefault(distinct(fact), fact)
        return list(first.values())

    def _section(
        self, section: Section, key: tuple[Any, ...], leading: bool, minor: bool = False
    ) -> list[Json]:
        """`minor` holds within a recommendation's part that the short answer leaves out."""
        proof, entries = self._proof, []
        advised = _most_advised(section) if leading else 0
        if not self._hidden and section.display == "hidden":
            self._cut.append((section, key))
            return []
        if self._advice_only and advised is not None:
            self._cut.append((section, key))
            if not advised:
                return []
        members = self._members(section, key)
        leaders = members[:advised]
        for position, fact in enumerate(leaders if self._advice_only else members):
            if leads := position < len(leaders):
                self._leading.append(fact)
            entry = self._entry(fact, section.keys, minor or section.display == "names")
            fields = proof.fields(fact) if section.parts else {}
            for name, template in (("name", section.name), ("detail", section.detail)):
                if template:
                    entry[name] = proof.filled(template, fact)
            if section.cites:
                entry["source"] = self._source(fact)
            for name, part in section.parts.items():
                on = tuple([fields[field] for field in part.on])
                is_minor = minor or (part.minor and section.display == "lead")
                entry[name] = self._section(part, on, leads, is_minor)
            entries.append(entry)
        return entries

    def _warnings(self, complete: bool) -> list[Json]:
        facts = [fact for fact in self._sorted("warning") if complete or fact[3] == "alert"]
        facts.sort(key=lambda fact: _LEVELS.get(fact[3], 1))
        return [
            self._entry(fact, ["code"])
            | {"level": fact[3] or "caution", "source": self._source(fact)}
            for fact in facts
        ]

    def _remarks(self, answer: Json) -> list[Json]:
        proof, remarks = self._proof, dict[str, Json]()
        idle = idle_values(self._layout.brief.only_with, answer)
        unshown = {name for key, name in self._layout.values.items() if key in idle}
        for fact in proof.grounds([fact for fact in self._leading if fact[0] not in unshown]):
            for remark in proof.remarks(fact):
                remarks.setdefault(remark["text"], remark | {"step": proof.cite(fact)})
        if remarks and not self._first_release:
            near = {
                remark["text"] for fact in self._near_figures() for remark in proof.remarks(fact)
            }
            for text, remark in remarks.items():
                remark["near"] = text in near
        return list(remarks.values())

    def _near_figures(self) -> set[Fact]:
        """The figures, and the facts within a few steps of them."""
        store = self._proof.store
        facts = {fact for name in self._layout.values.values() for fact in store.facts(name)}
        for _ in range(_NEAR_STEPS):
            facts |= {premise for fact in facts for premise in store.support(fact).premises}
        return facts
