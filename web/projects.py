"""What the pages of projects share: the office, and the revision that an address names."""

from __future__ import annotations

from starlette.requests import Request

from expert.core.errors import ExpertError, InputError
from expert.projects.model import Position
from expert.projects.notes import message_of
from expert.projects.office import Office, Opened

from .replies import STATUS_BY_CODE, desk_of
from .speech import speak
from .state import (
    Fields,
    enquiry_pairs,
    units_in,
)


def office_of(request: Request, fields: Fields | None = None) -> Office:
    desk = desk_of(request)
    speak(request, desk, units_in(fields or Fields()))
    return Office(desk)


def number_in(fields: Fields, key: str) -> int | None:
    text = fields.get(key, "")
    if text and not (text.isascii() and text.isdecimal() and len(text) < 10):
        raise InputError("This link is damaged or cut short. Copy the whole of it.", "bad-link")
    return int(text) if text else None


def opened_in(request: Request, fields: Fields) -> tuple[Office, Opened]:
    office = office_of(request, fields)
    opened = office.open(fields.get("name", ""), number_in(fields, "revision"))
    speak(request, office.desk, units_in(fields), opened.revision.words)
    return office, opened


def status_of(error: ExpertError) -> int:
    return STATUS_BY_CODE.get(error.code, 422)


def file_name(opened: Opened, *parts: str) -> str:
    return "-".join([opened.name, f"r{opened.revision.number}", *parts]).replace("/", "_")


def position_pairs(
    office: Office, opened: Opened, position: Position, units: str
) -> list[tuple[str, str]]:
    """The consultation with its words, its own values and the shared ones; if there can be one."""
    duty, revision = position.duty, opened.revision
    topic = office.desk.knowledge.topics.get(duty.topic)
    values = duty.inputs | {name: revision.shared[name].value for name in position.follows}
    if topic is None or not values.keys() <= topic.inputs.keys():
        return []
    pairs = [("_topic", duty.topic), *[("_units", "us")] * (units == "us")]
    for name, value in values.items():
        unit = topic.inputs[name].unit * (units == "us")
        pairs += [
            (name, _typed(item, unit)) for item in (value if isinstance(value, list) else [value])
        ]
    skipped = {str(message_of(text)): level for text, level in duty.remarks.skipped}
    place = [
        ("_project", opened.name),
        ("_position", position.name),
        ("_revision", str(revision.number)),
    ]
    return [*pairs, *enquiry_pairs(duty.question or "", skipped), *place]


def _typed(value: object, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        # Three decimals could be taken for a group of thousands.
        text = f"{value:.12g}"
        return f"{text}{'0' * (len(text.partition('.')[2]) == 3)} {unit}".strip()
    return "" if value is None else str(value)
