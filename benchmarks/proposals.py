"""A proposal of ten positions, from the command to the file."""

import subprocess
from functools import partial
from pathlib import Path

from benchmarks.timing import CONSULTATIONS, EXPERT, in_turns, report, timed
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.office import Office
from expert.service.desk import Desk

_KINDS = ["joined conveyor"] * 6 + ["belt", "belt", "coupling", "coupling"]
_MOST_SECONDS = 3


def proposals(scratch: Path) -> None:
    """Six conveyors with their drives, two belts and two couplings, no two alike."""
    desk = Desk()

    def fill(draft: Draft) -> None:
        for number, kind in enumerate(_KINDS, 1):
            topic, inputs = CONSULTATIONS[kind]
            request = desk.read_inputs(topic, inputs | {"temp": 30 + number})
            draft.add(f"Pos. {number}", duty_of(desk, request))

    Office(desk).create("Proposed", fill)
    for ending, language in ((".pdf", "en"), (".pdf", "de"), (".xlsx", "en")):
        output = str(scratch / f"proposal{ending}")
        command = [EXPERT, "project", "proposal", "Proposed", "-o", output, "--lang", language]
        write = partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL)
        seconds = in_turns(5, partial(timed, write))[0] / 1000
        target = f"under {_MOST_SECONDS} s"
        report(
            f"ten positions, {ending} in {language}",
            f"{seconds:.2f} s",
            target,
            seconds < _MOST_SECONDS,
        )
