"""The program's own commands and options, whose names a topic or an input cannot take."""

from enum import StrEnum, auto


class Command(StrEnum):
    ask = auto()
    consult = auto()
    run = auto()
    batch = auto()
    show = auto()
    explain = auto()
    verify = auto()
    report = auto()
    lint = auto()
    test = auto()


RESERVED_COMMANDS = frozenset(Command)
RESERVED_INPUTS = frozenset(
    [
        "json",
        "explain",
        "why_not",
        "save",
        "units",
        "knowledge",
        "engine",
        "help",
        "topic",
        "question",
    ]
)
