"""Every time runs until there is an answer to read, with proofs on, as they always are."""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path

import expert
from benchmarks.generated import write_larger_catalogue
from benchmarks.pages import PAGES
from benchmarks.peers import against_peers
from benchmarks.projects import projects
from benchmarks.proposals import proposals
from benchmarks.served import served
from benchmarks.surveys import surveys
from benchmarks.timing import (
    CONSULTATIONS,
    EXPERT,
    POULTRY,
    in_turns,
    report,
    report_ratio,
    timed,
)
from expert.core.model import Support
from expert.engine.durable.client import check_available, run_job
from expert.engine.durable.protocol import Job
from expert.reading.inputs import read_inputs
from expert.service.consultation import stated_facts


def in_a_row(measure: Callable[[], float]) -> Callable[[], float]:
    """The median of five calls: the first one after waiting for another process runs cold."""
    return lambda: statistics.median(measure() for _ in range(5))


def process(*command: str) -> float:
    return timed(partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL))


def start_up(_: Path) -> None:
    ask = partial(process, EXPERT, "ask", POULTRY)
    report("first run, no cache", f"{ask():.1f} s")
    ours, floor = in_turns(40, ask, partial(process, sys.executable, "-c", "import typer, yaml"))
    report_ratio("expert ask / importing", ours, floor, 2)


def after_an_edit(scratch: Path) -> None:
    """Each file is changed by hand before each answer, so nothing has compiled it yet."""
    examples = Path(__file__).parents[1] / "examples" / "own-knowledge"
    edits = count()
    for name in ("data-sheet", "peracetic-acid", "house-rules"):
        folder = scratch / name
        folder.mkdir()
        shutil.copy(examples / "sources.yaml", folder)
        file = Path(shutil.copy(examples / f"{name}.yaml", folder))
        ask = partial(process, EXPERT, "ask", POULTRY, "--knowledge", str(folder))

        def edited(file: Path = file, ask: Callable[[], float] = ask) -> float:
            file.write_bytes(file.read_bytes() + b"# %d\n" % next(edits))
            return ask()

        first, warm = in_turns(15, edited, ask)
        report_ratio(f"after an edit, {name}", first, warm, 2)


def summary(name: str, knowledge: expert.Knowledge) -> float:
    return timed(lambda: expert.consult(*CONSULTATIONS[name], knowledge=knowledge).summary())


def record(name: str, knowledge: expert.Knowledge) -> float:
    return timed(lambda: expert.consult(*CONSULTATIONS[name], knowledge=knowledge).to_dict())


def asking(text: str) -> float:
    return timed(lambda: expert.ask(text).summary())


def consultations(_: Path) -> None:
    knowledge = expert.load_knowledge()
    for name, (topic, inputs) in CONSULTATIONS.items():
        consult = partial(expert.consult, topic, inputs, knowledge=knowledge)
        if consult().status != "answered":
            raise SystemExit(f"The {name} is not answered.")
        times = in_turns(100, *(partial(way, name, knowledge) for way in (summary, record)))
        report(f"{name}; its record", "{:.1f} ms; {:.1f} ms".format(*times))


def on_durable(knowledge: expert.Knowledge, topic: str, inputs: dict[str, object]) -> float:
    """The time that the rules take inside the worker, without its start-up or the messages."""
    stated = stated_facts(knowledge, read_inputs(knowledge, knowledge.topics[topic], inputs))
    return run_job(knowledge, Job(topic, [(fact, Support("input")) for fact in stated])).seconds


def bridge(_: Path) -> None:
    try:
        check_available()
    except expert.EngineError as error:
        report("durable-rules", f"not measured: {error}")
        return
    knowledge = expert.load_knowledge()
    for name, case in CONSULTATIONS.items():
        native = partial(timed, partial(expert.consult, *case, knowledge=knowledge))
        times = in_turns(5, in_a_row(partial(on_durable, knowledge, *case)), in_a_row(native))
        report_ratio(f"bridge / native, {name}", times[0], times[1])


def reading(_: Path) -> None:
    """A sentence and a word that makes the reader look ahead, at two lengths; and two pages."""
    for name, words in (("prose", "Our wet hams arrive at 6 °C, not frozen. "), ("denials", "no ")):
        texts = ["wet pork 6 C. " + words * (size // len(words)) for size in (19_900, 1990)]
        long, short = in_turns(5, *(partial(asking, text) for text in texts))
        report_ratio(f"20,000 / 2,000 chars, {name}", long, short, 12)
    for name, text in PAGES.items():
        (taken,) = in_turns(5, partial(asking, text))
        report(f"a page, {name}", f"{taken:.0f} ms", "under 1000 ms", taken < 1000)


def larger_catalogue(scratch: Path) -> None:
    knowledge = expert.load_knowledge()
    write_larger_catalogue(scratch / "larger", knowledge, 10)
    larger = expert.load_knowledge(scratch / "larger")
    for name in ("belt", "coupling", "joined conveyor"):
        big, small = in_turns(20, *(partial(summary, name, k) for k in (larger, knowledge)))
        report_ratio(f"tenfold tables, {name}", big, small, 10)


def page(_: Path) -> None:
    served()


def main() -> None:
    """Arguments name the parts to run; without any, all are."""
    print(
        f"Python {platform.python_version()}, {platform.system()} "
        f"{platform.machine()}, {os.cpu_count()} cores"
    )
    # An installed package has its bytecode; a checkout may not.
    for folder in ("expert", "cli", "web"):
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    parts = (start_up, after_an_edit, consultations, against_peers, larger_catalogue, reading)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["EXPERT_CACHE"] = scratch
        os.environ["EXPERT_HOME"] = os.path.join(scratch, "home")
        os.environ.pop("EXPERT_KNOWLEDGE", None)
        for part in (*parts, page, projects, proposals, bridge, surveys):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(Path(scratch))


main()
