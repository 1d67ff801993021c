"""A position's answer on the present knowledge, and what that changes."""

from collections.abc import Mapping, Sequence

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.values import Json
from expert.core.version import VERSION
from expert.projects import advice
from expert.projects.duties import in_words, request_of, takes
from expert.projects.model import Change, Duty, Position, SharedFact, canonical, digest_of
from expert.projects.notes import note_of
from expert.service.desk import Desk
from expert.voice.said import in_a_row, subject
from expert.voice.voice import Voice

Shared = Mapping[str, SharedFact]
# By the digest of its record: an answer that was just made, and what only that record holds.
Fresh = dict[str, tuple[Answer, Json]]
_MOST_REASONS = 2


def of_the_record_alone(record: Json) -> Json:
    return {"date": record["date"], "sources": record["sources"]}


def basis_of(desk: Desk, duty: Duty, shared: Shared) -> str:
    topic = desk.knowledge.topics.get(duty.topic)
    inputs = topic.inputs if topic else {}
    facts = {name: fact.value for name, fact in shared.items() if takes(inputs.get(name), fact)}
    rest = canonical([VERSION, desk.knowledge.hash, sorted(facts.items())])
    return digest_of(canonical(duty) + rest)


def answered(desk: Desk, name: str, duty: Duty, shared: Shared) -> tuple[Position, Answer | None]:
    """The position, still without its record; and no answer if its inputs are refused."""
    position = Position(name, duty, basis=basis_of(desk, duty, shared))
    try:
        request, position.follows = request_of(desk, duty, shared)
        answer = desk.answer(request)
    except InputError as error:
        position.status, position.error = "invalid", note_of(error.message)
        position.advice = advice.INVALID
        return position, None
    specs, summary = (
        desk.knowledge.topics[request.topic].inputs,
        answer.told(Voice(), advice_only=True, remarks=False),
    )
    position.status, position.advice = answer.status, advice.advice_in(summary)
    position.choice = str(
        subject(next(iter(summary["recommendations"]), dict[str, str]()).get("name", ""))
    )
    position.facts = {
        key: (spec.label, note_of(in_words(desk, spec, request.inputs[key])))
        for key, spec in specs.items()
        if key in request.inputs
    }
    position.fails = any(check.get("result") == "fail" for check in summary.get("checks", ()))
    return position, answer


def changes_between(
    old: Sequence[Position], new: Sequence[Position], other_knowledge: bool
) -> list[Change]:
    before, after = ({position.name: position for position in one} for one in (old, new))
    changes = []
    for name in {**after, **before}:
        was, now = before.get(name), after.get(name)
        if change := advice.change_between(was, now, other_knowledge):
            change.lost = was.choice if was and now and was.choice != now.choice else ""
            changes.append(change)
    return changes


def reason_against(desk: Desk, told: Json, choice: str) -> str:
    """Why the former choice is now ruled out; "" if it has only lost its place."""
    if not choice or any(
        subject(entry.get("name", "")) == choice for entry in told["recommendations"]
    ):
        return ""
    findings = desk.why_not(told, choice)["findings"]
    reasons = dict.fromkeys(reason["text"] for found in findings[:1] for reason in found["reasons"])
    return in_a_row(list(reasons)[:_MOST_REASONS])
