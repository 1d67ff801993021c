"""Would we say the same today: a record's inputs on the present knowledge."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial

from msgspec import msgpack, structs

from expert.answers.differences import differences, without_additions
from expert.audit.origin import misstated_origin
from expert.audit.parts import is_of_earlier_release, release_of, unknown_parts
from expert.audit.record import Record, reading
from expert.core.errors import InputError
from expert.core.messages import InputName, Joined, Message
from expert.core.model import Source
from expert.core.values import Fact, Json, from_json
from expert.core.words import quoted
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.question import read_question
from expert.reading.request import Request
from expert.service.consultation import answer_request
from expert.service.desk import Desk
from expert.service.extras import EXTRAS, unrepeatable_extras
from expert.service.weighing import settled_note

_LOGIC = ("when", "then", "assume", "names", "formulas")
# These have checks of their own, but for the date, which nothing can confirm.
_FREE = ("date", "version", *EXTRAS)
_ASIDE = ("trace", "rules", "relations", "sources", "layout", "knowledge")


@dataclass
class Replay:
    # Rules and rows of the proof that have changed, and what that does to the advice.
    changes: list[str]
    effects: list[str]
    same_knowledge: bool
    # What the record says that today's product does not bear out.
    unconfirmed: list[str]
    # What it says of itself, or beside its answer, that cannot be so.
    misstated: list[str] = field(default_factory=list)


def replay(record: Record, knowledge: Knowledge, engine: str = "native") -> Replay:
    same_knowledge = record.data["knowledge"]["hash"] == knowledge.hash
    with reading(record.name):
        misstated = list(misstated_origin(record.data, knowledge.hashes["shipped"]))
    as_worded = knowledge if same_knowledge else _in_the_records_words(record, knowledge)
    try:
        request = _request(record, as_worded)
        answer = answer_request(as_worded, request, engine)
    except InputError as error:
        refusal = Message("The inputs are not accepted today: {fault}", fault=error.message)
        return Replay([], [refusal], same_knowledge, [refusal], misstated)
    today = answer.to_dict()
    with reading(record.name):
        compared, additions = today, list[str]()
        if is_of_earlier_release(record.data):
            compared, additions = without_additions(record.data, today)
        effects = differences(record.data, compared)
        changes = [
            *additions,
            *_rule_changes(record, knowledge, today),
            *_row_changes(record, knowledge, today),
        ]
    changes += _source_changes(record, knowledge)
    with reading(record.name):
        unknown = unknown_parts(record.data, _release(knowledge))
        exact = same_knowledge and not is_of_earlier_release(record.data)
        said = [key for key in _shown_keys(record.data, today) if key not in _ASIDE]
        altered = [
            key
            for key in ({**today, **record.data} if exact else said)
            if key not in _FREE and not _alike(record.data.get(key), compared.get(key), exact)
        ]
        doubts = list(_reading_doubts(record, knowledge))
        for key in unrepeatable_extras(Desk(as_worded, engine), record.data, request, answer):
            (misstated if exact else changes).append(
                Message("{key}: it comes out otherwise today.", key=key)
            )
    if altered and (unknown or exact) and not effects:
        keys = ", ".join(altered)
        effects.append(
            Message(
                "The same knowledge gives another record today; it differs in: {keys}.", keys=keys
            )
            if exact
            else Message("It is worded otherwise today; it differs in: {keys}.", keys=keys)
        )
    if altered and not effects and not is_of_earlier_release(record.data):
        doubts.append(Message("It is worded otherwise today, in: {keys}.", keys=", ".join(altered)))
    unconfirmed = [
        Message("{place} is in no release that is known here.", place=p) for p in unknown
    ]
    return Replay(changes, effects, same_knowledge, [*unconfirmed, *doubts], misstated)


_release = lru_cache(maxsize=2)(release_of)


def _in_the_records_words(record: Record, knowledge: Knowledge) -> Knowledge:
    """Users may reword their own rules and sources. That is a change, and no other advice."""
    compiled, rules, sources = knowledge.compiled, dict[str, bytes](), dict[str, Source]()
    for name, then in record.rules.items():
        now = knowledge.rule(name) if then.own and name in compiled.rules else None
        if now is None or not now.own or now.variables != then.variables:
            continue
        if now.says != then.says:
            rules[name] = msgpack.encode(structs.replace(now, says=then.says))
        cited = record.sources.get(now.source)
        if (
            cited
            and cited != compiled.sources[now.source]
            and _is_own_source(knowledge, now.source)
        ):
            sources[now.source] = cited
    if not rules and not sources:
        return knowledge
    worded = structs.replace(
        compiled, rules=compiled.rules | rules, sources=compiled.sources | sources
    )
    return Knowledge(worded, knowledge.hashes, knowledge.own_files)


def _is_own_source(knowledge: Knowledge, key: str) -> bool:
    rules = map(knowledge.rule, knowledge.compiled.rules)
    in_rules = any(rule.source == key and not rule.own for rule in rules)
    return not in_rules and all(table.source != key for table in knowledge.relations.values())


def _shown_keys(old: Json, new: Json) -> list[str]:
    """The keys of what the record states, with the sections that it must have if it is today's."""
    sections = new["layout"].get("sections", {}) if not is_of_earlier_release(old) else {}
    return list({**old, **sections})


def _alike(old: object, new: object, exact: bool) -> bool:
    """Unless `exact`, step numbers may differ, and a later release may have added keys."""
    if isinstance(old, dict) and isinstance(new, dict) and not exact:
        return all(_alike(v, new.get(key), exact) for key, v in old.items() if key != "step")
    if isinstance(old, list) and isinstance(new, list) and not exact:
        return len(old) == len(new) and all(map(partial(_alike, exact=exact), old, new))
    return old == new


def _reading_doubts(record: Record, knowledge: Knowledge) -> Iterator[str]:
    """The replay takes the inputs and the reader's notes on trust, so the words are read again."""
    request, question = _request(record, knowledge), record.data["question"]
    again = Request(request.topic)
    if question and not (request.positions or request.topics):
        with suppress(InputError):
            again = read_question(knowledge, question, knowledge.topics[request.topic])
    for name in (again.readings.keys() & request.inputs.keys()) - {*request.corrected}:
        if request.inputs[name][0] not in again.readings[name].readings:
            yield Message(
                "The question gives another {input} today than the record has.",
                input=InputName(name),
            )
    for name, entries in again.inputs.items():
        if name not in request.corrected and not set(entries) <= set(request.inputs.get(name, ())):
            yield Message(
                "The question gives another {input} today than the record has.",
                input=InputName(name),
            )
    for words in again.unread if not is_of_earlier_release(record.data) else ():
        if words not in request.unread:
            yield Message("The question's {words} is not accounted for.", words=quoted(words))
    ours, theirs = (
        [*r.unread, *r.notes, *r.taken.values(), *r.uncovered.values(), *r.unclear.values()]
        for r in (again, request)
    )
    specs = knowledge.topics[request.topic].inputs
    ours += [settled_note(specs[name], again) for name in again.readings]
    for note in (note for note in theirs if note not in ours):
        yield Message("The note on the input {note} cannot be repeated.", note=quoted(note, 120))


def _source_changes(record: Record, knowledge: Knowledge) -> list[str]:
    today = knowledge.compiled.sources
    return [
        Message(
            "Source {key} is cited as {now}; the record has {was}.",
            key=key,
            now=quoted(today[key].cite if key in today else "", 120),
            was=quoted(source.cite, 120),
        )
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
            case ("_doubt", str(text), str(level)):
                request.doubts[text] = level
            case ("_corrected", str(name), _):
                request.corrected.append(name)
            case ("_choices", str(name), tuple(choices)):
                request.choices[name] = tuple(map(str, choices))
            case ("_skipped", str(text), str(level)):
                request.skipped[text] = level
            case ("_positions", _):
                again = read_question(knowledge, record.data["question"], split=True)
                request.positions = again.positions
            case ("_topics", _):
                request.topics = read_question(knowledge, record.data["question"]).topics
            case ("_declined",):
                request.declined = True
            case ("unclear", str(name), str(text)):
                request.unclear[name] = text
    return request


def _rule_changes(record: Record, knowledge: Knowledge, today: Json) -> list[str]:
    changes: list[str] = []
    for name, written in record.data["rules"].items():
        if name not in knowledge.compiled.rules:
            changes.append(Message("Rule {rule} is gone.", rule=name))
            continue
        rule, then = knowledge.rule(name), record.rules.get(name)
        now = json.loads(rule.written)
        # Another spelling of the same conditions is no change.
        same = then and (then.when, then.conclusion) == (rule.when, rule.conclusion)
        if parts := [
            key
            for key in {**now, **written["rule"]}
            if key != "private"
            and now.get(key) != written["rule"].get(key)
            and not (same and key in _LOGIC)
        ]:
            changes.append(
                Message("Rule {rule} has changed in: {keys}.", rule=name, keys=", ".join(parts))
            )
        if "says" in parts:
            says, said = quoted(now["says"], 300), quoted(written["rule"].get("says"), 300)
            wording = Message("It says {now}; the record has {was}.", now=says, was=said)
            changes[-1] = Joined([changes[-1], wording])
    own = [
        name for name, rule in today["rules"].items() if rule["own"] and name not in record.rules
    ]
    return changes + [Message("Your own rule {rule} now applies.", rule=name) for name in own]


def _likeness(one: Fact, other: Fact) -> tuple[bool, ...]:
    """Rows are named by their first cells, so those count most."""
    return tuple(a == b for a, b in zip(one, other, strict=False))


def _row_changes(record: Record, knowledge: Knowledge, today: Json) -> list[str]:
    changes, explained = list[str](), {step.fact for step in record.steps}
    for step in record.steps:
        table = str(step.fact[0]) if step.rule.startswith("table:") and step.fact else ""
        rows = knowledge.catalogue.facts(table)
        if not table or step.fact in rows:
            continue
        rivals = [row for row in rows if row not in explained and row[:2] == step.fact[:2]]
        now = max(rivals, key=lambda row: _likeness(row, step.fact), default=None)
        if now is None:
            changes.append(
                Message("Table {table} no longer says: {text}", table=table, text=step.text)
            )
            continue
        explained.add(now)
        cells = zip(knowledge.relations[table].fields, step.fact[1:], now[1:], strict=False)
        moved = Joined(
            (
                Message("{column} is {now}, was {was}", column=column, now=str(new), was=str(old))
                for column, old, new in cells
                if old != new
            ),
            "; ",
        )
        changes.append(
            Message(
                "Table {table}: {cells}. The record has: {text}",
                table=table,
                cells=moved,
                text=step.text,
            )
        )
    for step in today["trace"]:
        own_row = step.get("origin") == "user" and step["rule"].startswith("table:")
        if own_row and tuple(map(from_json, step["fact"])) not in explained:
            changes.append(Message("Your own row now applies: {text}", text=step["text"]))
    return changes
