"""The positions and shared facts that an enquiry or a survey makes."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.projects.duties import duty_of, shared_fact, takes
from expert.projects.model import Duty, Remarks, SharedFact, name_key
from expert.projects.notes import note_of
from expert.reading.request import Request
from expert.service.desk import Desk


@dataclass
class Intake:
    duties: dict[str, Duty] = field(default_factory=dict)
    shared: dict[str, SharedFact] = field(default_factory=dict)

    def add(self, name: str, duty: Duty) -> None:
        """A name that stands twice, as a survey's tag may, is numbered."""
        taken, unique, number = set(map(name_key, self.duties)), str(name), 1
        while name_key(unique) in taken:
            unique = f"{name} ({(number := number + 1)})"
        self.duties[unique] = duty


def from_rows(desk: Desk, rows: Iterable[tuple[str, Request | InputError]]) -> Intake:
    intake = Intake()
    for name, row in rows:
        if isinstance(row, InputError):
            intake.add(name, Duty("", remarks=Remarks(refusal=note_of(row.message))))
        else:
            intake.add(name, duty_of(desk, row))
    return intake


def from_enquiry(desk: Desk, enquiry: Request) -> Intake:
    """What is said of all becomes the project's, so that one change reaches every position."""
    intake, jobs = Intake(), list[tuple[Duty, Request, set[str]]]()
    if not enquiry.positions:
        intake.add(Message("Pos. {name}", name="1"), duty_of(desk, enquiry))
    for position in enquiry.positions:
        skipped = [(note_of(text), level) for text, level in enquiry.skipped.items()]
        duty = Duty(position.topic, position.question, {}, Remarks(skipped=skipped))
        intake.add(position.name, duty)
        with suppress(InputError):
            whole = desk.read_position(enquiry, position)
            alone = desk.read_words(position.own or position.question, position.topic)
            own = (alone.inputs.keys() - alone.taken.keys()) | alone.readings.keys()
            jobs.append((duty, whole, whole.inputs.keys() - own - whole.taken.keys()))
    for name in dict.fromkeys(
        name for _, whole, common in jobs for name in whole.inputs if name in common
    ):
        _share(desk, intake, name, jobs)
    return intake


def _share(
    desk: Desk, intake: Intake, name: str, jobs: list[tuple[Duty, Request, set[str]]]
) -> None:
    """Only if no position would gain a fact that the words did not give it."""
    topics = desk.knowledge.topics
    sharing = [(duty, whole) for duty, whole, common in jobs if name in common]
    first = sharing[0][1]
    fact = shared_fact(desk, topics[first.topic].inputs[name], first.inputs[name])
    specs = [(topics[whole.topic].inputs.get(name), whole) for _, whole, _ in jobs]
    gains = any(
        spec and takes(spec, fact) and not spec.is_given(whole.inputs.keys() - whole.taken.keys())
        for spec, whole in specs
    )
    alike = all(
        whole.inputs[name] == first.inputs[name] and takes(topics[whole.topic].inputs[name], fact)
        for _, whole in sharing
    )
    if alike and not gains:
        intake.shared[name] = fact
        for duty, _ in sharing:
            duty.inputs[name] = None
