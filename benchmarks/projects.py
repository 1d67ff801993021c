"""Listing, searching and changing in a store of 1,000 projects, as whole commands."""

import os
import subprocess
from functools import partial
from itertools import count
from pathlib import Path

from benchmarks.timing import EXPERT, in_turns, report, timed
from expert.projects.draft import Draft
from expert.projects.duties import duty_of
from expert.projects.office import Office
from expert.service.desk import Desk

_PROJECTS = 1000
_CONVEYORS = [
    f"conveyor for wet poultry, {n} m long, 600 mm wide, 20 m/min, 30 kg/m2" for n in range(4, 14)
]
_COUPLINGS = [f"coupling, mixer, {power} kW, 1470 rpm" for power in (11, 22, 45)]
_KINDS = {
    "5 conveyors, 5 others": [
        *_CONVEYORS[:5],
        "belt for wet pork",
        "belt for wet fish",
        *_COUPLINGS,
    ],
    "10 conveyors": _CONVEYORS,
}


def _fill(office: Office) -> None:
    """Two projects are answered, and the rest are their copies."""

    def edit(questions: list[str], draft: Draft) -> None:
        draft.set_customer("Riverside Foods")
        for number, question in enumerate(questions, 1):
            draft.add(f"Pos. {number}", duty_of(office.desk, office.desk.read_words(question)))
        draft.set_shared({"temp": ["8"]})

    for name, questions in _KINDS.items():
        revision = office.create(name, partial(edit, questions)).revision
        if any(position.status != "answered" for position in revision.positions):
            raise SystemExit(f"A position of '{name}' is not answered.")
    bundles = [office.bundle(name) for name in _KINDS]
    for number in range(len(_KINDS), _PROJECTS):
        office.take_in(bundles[number % len(bundles)], f"Line {number}")


def _command(home: Path, *arguments: str) -> float:
    environment = os.environ | {"EXPERT_HOME": str(home)}
    run = partial(subprocess.run, env=environment, check=True, stdout=subprocess.DEVNULL)
    return timed(partial(run, [EXPERT, "project", *arguments]))


def projects(scratch: Path) -> None:
    full, empty, temperatures = scratch / "projects", scratch / "no-projects", count(10)
    _fill(Office(Desk(), full))
    for what, flags in (("list", ()), ("search", ("--search", "riverside M2510 acetal"))):
        # The same command on no store at all is its start-up.
        whole, start = in_turns(9, *(partial(_command, h, "list", *flags) for h in (full, empty)))
        figures = f"{whole:.0f} - {start:.0f} = {whole - start:.0f} ms"
        report(f"1,000 projects, {what}", figures, "under 200", whole - start < 200)

    def change(name: str) -> float:
        return _command(full, "set", name, f"temp={next(temperatures)}")

    for name in _KINDS:
        (whole,) = in_turns(5, partial(change, name))
        report(f"a change, {name}", f"{whole:.0f} ms", "under 2000", whole < 2000)
