"""Is a record sound: does each step follow, and does it state what its proof shows?"""

from collections.abc import Iterator
from typing import Any

from expert.answers.conclusions import Conclusions
from expert.answers.proof import Proof
from expert.audit.checker import Checker
from expert.audit.record import Record, Step, reading
from expert.core.model import Rule, Support
from expert.core.values import Fact
from expert.core.words import quoted
from expert.engine.evaluate import FAILURES
from expert.engine.store import Store


def soundness_faults(record: Record) -> list[str]:
    """Each fault with its place; none if the record is sound."""
    with reading(record.name):
        faults = record.rule_faults or list(_structure_faults(record))
        if faults:
            return faults
        audit = _Audit(record)
        return list(audit.step_faults()) or list(audit.statement_faults())


def sound_proof(record: Record) -> Proof | None:
    """The record's proof, from which its texts can be drawn anew; None if it is not sound."""
    with reading(record.name):
        if record.rule_faults or any(_structure_faults(record)):
            return None
        audit = _Audit(record)
        return None if any(audit.step_faults()) or any(audit.statement_faults()) else audit.proof()


def _structure_faults(record: Record) -> Iterator[str]:
    ids: set[str] = set()
    facts: set[Fact] = set()
    for step in record.steps:
        at = f"step {step.id}"
        relation = record.relations.get(str(step.fact[0])) if step.fact else None
        if step.id in ids or step.fact in facts:
            yield f"{at} stands twice."
        for premise in step.premises:
            if premise not in ids:
                yield f"{at} rests on step {premise}, which is not in the trace before it."
        if relation is None or len(step.fact) != len(relation.fields) + 1:
            yield f"{at} states no fact that the record declares."
        elif step.rule == "input" or step.rule.startswith("table:"):
            kinds = ("input", "context") if step.rule == "input" else ("table",)
            if relation.kind not in kinds or step.premises:
                yield f"{at} is given as stated, but such a fact needs a rule."
        elif step.rule not in record.rules:
            yield f"{at} uses the rule {quoted(step.rule)}, which the record does not hold."
        ids.add(step.id)
        facts.add(step.fact)
    if (f"{record.data['topic']}.asked",) not in facts and not any(
        fact[:1] in (("_positions",), ("_topics",)) for fact in facts
    ):
        yield "topic: the proof is not about this topic."


class _Audit:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._facts = {step.id: step.fact for step in record.steps}
        self._by_relation: dict[str, list[Fact]] = {}
        for step in record.steps:
            self._by_relation.setdefault(str(step.fact[0]), []).append(step.fact)
        self._store = Store()
        self._checker = Checker(self._by_relation)
        self._yields: dict[str, Any] = {}

    def proof(self) -> Proof:
        record, ids = self._record, {fact: name for name, fact in self._facts.items()}
        return Proof(
            self._store,
            record.relations,
            record.rules.__getitem__,
            record.sources,
            recorded_ids=ids,
        )

    def _supports(self, step: Step) -> list[Support]:
        """Each way in which the step follows from exactly its premises."""
        rule = self._record.rules.get(step.rule)
        if rule is None:
            remarks = tuple((remark.kind, remark.text) for remark in step.remarks)
            kind = step.rule.partition(":")[0]
            return [Support(kind, remarks=remarks, source=step.source_key, own=step.origin)]
        if step.rule not in self._yields:
            self._yields[step.rule] = self._checker.conclusions(rule)
        premises = tuple(self._facts[name] for name in step.premises)
        ways = self._yields[step.rule].get((step.fact, frozenset(premises)), [])
        if rule.assumes and not self._alone(rule):
            return []
        return [
            Support(step.rule, premises, tuple(way[name] for name in rule.variables))
            for way in ways
        ]

    def _alone(self, rule: Rule) -> bool:
        return all(
            step.rule == rule.id for step in self._record.steps if step.fact[0] == rule.relation
        )

    def step_faults(self) -> Iterator[str]:
        proof = self.proof()
        for step, written in zip(self._record.steps, self._record.data["trace"], strict=True):
            try:
                supports = self._supports(step)
            except FAILURES as error:
                yield f"step {step.id} cannot be checked by its rule {step.rule}: {error}."
                return
            if not supports:
                yield (
                    f"step {step.id} does not follow from its premises by the rule "
                    f"{step.rule}: {step.text}"
                )
                return
            for support in supports:
                self._store.own.setdefault(str(step.fact[0]), {})[step.fact] = support
                proof.forget_text(step.fact)
                proof.cite(step.fact)
                proved = proof.step(step.fact)
                if sorted(proved.get("formulas", ())) == sorted(step.formulas) and step.formulas:
                    proved["formulas"] = step.formulas
                mismatches = list(_mismatches(f"step {step.id}", written, proved))
                if not mismatches:
                    break
            yield from mismatches

    def statement_faults(self) -> Iterator[str]:
        stated = [step.fact for step in self._record.steps if step.rule == "input"]
        record = self._record
        conclusions = Conclusions(self.proof(), record.layout, version=record.data["version"])
        for key, proved in conclusions.build(stated).items():
            said = record.data.get(key)
            if key == "remarks":
                said, proved = (self._remarks_in_order(remarks) for remarks in (said, proved))
            yield from _mismatches(key, said, proved)

    def _remarks_in_order(self, remarks: Any) -> list[Any]:
        """Their order, and which step each names, follow the order of the layout's keys."""
        held = {step.id: [remark.text for remark in step.remarks] for step in self._record.steps}
        return sorted(
            (r | {"step": r["text"] in held.get(r["step"], ())} for r in remarks),
            key=lambda remark: remark["text"],
        )


def _mismatches(place: str, stated: Any, proved: Any) -> Iterator[str]:
    if isinstance(stated, dict) and isinstance(proved, dict):
        for key in dict.fromkeys([*proved, *stated]):
            if key not in stated:
                yield f"{place}.{key} is in the proof, but not stated."
            elif key not in proved:
                yield f"{place}.{key} is stated, but not in the proof."
            else:
                yield from _mismatches(f"{place}.{key}", stated[key], proved[key])
    elif isinstance(stated, list) and isinstance(proved, list) and len(stated) == len(proved):
        for number, pair in enumerate(zip(stated, proved, strict=True)):
            yield from _mismatches(f"{place}[{number}]", *pair)
    elif isinstance(stated, list) and isinstance(proved, list):
        odd = [item for item in proved if item not in stated] or [
            item for item in stated if item not in proved
        ]
        example = (
            odd[0].get("text", odd[0])
            if odd and isinstance(odd[0], dict)
            else "".join(map(str, odd[:1]))
        )
        yield (
            f"{place}: {len(stated)} stated, but the proof has {len(proved)}. See "
            f"{quoted(example, 160)}."
        )
    elif stated != proved or isinstance(stated, bool) != isinstance(proved, bool):
        yield (
            f"{place} is stated as {quoted(stated, 160)}, but the proof has {quoted(proved, 160)}."
        )
