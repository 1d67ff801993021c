"""The messages between the product and its durable-rules worker."""

from typing import IO, TypeAlias

from msgspec import Struct

from expert.core.model import Support
from expert.core.values import Value

FactList: TypeAlias = list[tuple[tuple[Value, ...], Support]]
_LENGTH_BYTES = 8


class Job(Struct):
    topic: str
    given: FactList


class Result(Struct):
    facts: FactList = []
    # The time that the rules took, without the building of rulesets.
    seconds: float = 0
    # Whether the worker should be replaced before the next job.
    spent: bool = False
    problems: tuple[str, ...] = ()


def send(stream: IO[bytes], data: bytes) -> None:
    stream.write(len(data).to_bytes(_LENGTH_BYTES) + data)
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    """The next message; empty if the other side has gone."""
    length = int.from_bytes(stream.read(_LENGTH_BYTES))
    data = stream.read(length)
    return data if len(data) == length else b""
