"""Would we say the same today: a record's inputs on the present knowledge."""

import json
from dataclasses import dataclass

from expert.answers.differences import differences
from expert.audit.record import Record, reading
from expert.core.errors import InputError
from expert.core.values import Fact, Json, from_json
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.request import Request
from expert.service.consultation import answer_request

_LOGIC = ("when", "then", "assume", "names")
_FREE = ("date", "version", "why_not")


@dataclass
class Replay:
    # Rules and rows of the proof that have changed, and what that does to the advice.
    changes: list[str]
    effects: list[str]
    same_knowledge: bool


def replay(record: Record, knowledge: Knowledge, engine: str = "native") -> Replay:
    same_knowledge = record.data["knowledge"]["hash"] == knowledge.hash
    try:
        today = answer_request(knowledge, _request(record, knowledge), engine).to_dict()
    except InputError as error:
        return Replay([], [f"The inputs are not accepted today: {error}"], same_knowledge)
    with reading(record.name):
        effects = differences(record.data, today)
        changes = [
            *_rule_changes(record, knowledge, today),
            *_row_changes(record, knowledge, today),
        ]
    changes += _source_changes(record, knowledge)
    if same_knowledge:
        # The record must then be what it was when it was made, whatever a later release adds.
        altered = [
            key
            for key, value in record.data.items()
            if key not in _FREE and not _within(value, today.get(key))
        ]
        if altered and not effects:
            effects.append(
                "The same knowledge gives another record today; it differs in: "
                f"{', '.join(altered)}."
            )
    return Replay(changes, effects, same_knowledge)


def _within(old: object, new: object) -> bool:
    """Whether the new says all that the old does. A later release may add keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(key in new and _within(value, new[key]) for key, value in old.items())
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_within, old, new))
    return old == new


def _source_changes(record: Record, knowledge: Knowledge) -> list[str]:
    today = knowledge.compiled.sources
    return [
        f"Source {key} is cited as {quoted(today[key].cite if key in today else 'nothing', 120)}; "
        f"the record has {quoted(source.cite, 120)}."
        for key, source in record.sources.items()
        if today.get(key) != source
    ]


def _request(record: Record, knowledge: Knowledge) -> Request:
    request = read_inputs(
        knowledge, knowledge.topic(record.data["topic"]), record.data["inputs"], "."
    )
    for step in record.steps:
        match step.fact:
            case ("question", str(text)):
                request.question = text
            case ("unread", str(words)):
                request.unread.append(words)
            case ("read_as", str(note)):
                request.notes.append(note)
            case ("_taken", str(name), _, str(words), _):
                request.taken[name] = words
            case ("_span", int(start), int(end), str() | None as name):
                request.spans.append((start, end, name))
            case ("_uncovered", str(thing), str(text)):
                request.uncovered[thing] = text
            case ("_declined",):
                request.declined = True
            case ("unclear", str(name), str(text)):
                request.unclear[name] = text
    return request


def _rule_changes(record: Record, knowledge: Knowledge, today: Json) -> list[str]:
    changes = []
    for name, written in record.data["rules"].items():
        if name not in knowledge.compiled.rules:
            changes.append(f"Rule {name} is gone.")
            continue
        rule, then = knowledge.rule(name), record.rules.get(name)
        now = json.loads(rule.written)
        # Another spelling of the same conditions is no change.
        same = then and (then.when, then.conclusion) == (rule.when, rule.conclusion)
        if parts := [
            key
            for key in {**now, **written["rule"]}
            if now.get(key) != written["rule"].get(key) and not (same and key in _LOGIC)
        ]:
            changes.append(f"Rule {name} has changed in: {', '.join(parts)}.")
        if "says" in parts:
            changes[-1] += (
                f" It says {quoted(now['says'], 300)}; the record has "
                f"{quoted(written['rule'].get('says'), 300)}."
            )
    own = [
        name for name, rule in today["rules"].items() if rule["own"] and name not in record.rules
    ]
    return changes + [f"Your own rule {name} now applies." for name in own]


def _likeness(one: Fact, other: Fact) -> tuple[bool, ...]:
    """Rows are named by their first cells, so those count most."""
    return tuple(a == b for a, b in zip(one, other, strict=False))


def _row_changes(record: Record, knowledge: Knowledge, today: Json) -> list[str]:
    changes, explained = [], {step.fact for step in record.steps}
    for step in record.steps:
        table = str(step.fact[0]) if step.rule.startswith("table:") and step.fact else ""
        rows = knowledge.catalogue.facts(table)
        if not table or step.fact in rows:
            continue
        rivals = [row for row in rows if row not in explained and row[:2] == step.fact[:2]]
        now = max(rivals, key=lambda row: _likeness(row, step.fact), default=None)
        if now is None:
            changes.append(f"Table {table} no longer says: {step.text}")
            continue
        explained.add(now)
        cells = zip(knowledge.relations[table].fields, step.fact[1:], now[1:], strict=False)
        moved = "; ".join(f"{field} is {new}, was {old}" for field, old, new in cells if old != new)
        changes.append(f"Table {table}: {moved}. The record has: {step.text}")
    for step in today["trace"]:
        own_row = step.get("origin") == "user" and step["rule"].startswith("table:")
        if own_row and tuple(map(from_json, step["fact"])) not in explained:
            changes.append(f"Your own row now applies: {step['text']}")
    return changes
