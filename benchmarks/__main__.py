"""Each ratio is of times taken in turns in one run, with proofs on, as they always are."""

import compileall
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import expert
from benchmarks.generated import write_larger_catalogue, write_survey
from expert.core.model import Support
from expert.engine.durable.client import check_available, run_job
from expert.engine.durable.protocol import Job
from expert.reading.inputs import read_inputs
from expert.service.consultation import stated_facts

EXPERT = str(Path(sys.executable).with_name("expert"))
POULTRY = "which belt and rods for wet poultry at 60 °C"
DUTY: dict[str, object] = {"industry": "poultry", "wet": True, "temp": 60}
SIZE: dict[str, object] = {
    "length": 12,
    "width": 600,
    "speed": 20,
    "product_load": 40,
    "belt_weight": 8,
}
CONSULTATIONS: dict[str, tuple[str, dict[str, object]]] = {
    "belt": ("belt", DUTY),
    "coupling": (
        "coupling",
        {"power": 45, "speed": 1485, "machine": "mixer", "temp": 50, "frame": "225M"},
    ),
    "conveyor": ("conveyor", SIZE | {"module": "PP", "wet": True}),
    "joined conveyor": ("conveyor", SIZE | DUTY),
}


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def in_turns(rounds: int, *measures: Callable[[], float]) -> list[float]:
    """The median of each measure, in milliseconds, after one round of warming up."""
    samples = [[measure() for measure in measures] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) * 1000 for column in zip(*samples, strict=True)]


def in_a_row(measure: Callable[[], float]) -> Callable[[], float]:
    """The median of five calls: the first one after waiting for another process runs cold."""
    return lambda: statistics.median(measure() for _ in range(5))


def report(what: str, figures: str, target: str = "", met: bool = True) -> None:
    verdict = f"  [{target}: {'met' if met else 'MISSED'}]" if target else ""
    print(f"{what:<30}{figures}{verdict}", flush=True)


def process(*command: str) -> float:
    return timed(partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL))


def start_up() -> None:
    ask = partial(process, EXPERT, "ask", POULTRY)
    report("first run, no cache", f"{ask():.1f} s")
    ours, floor = in_turns(25, ask, partial(process, sys.executable, "-c", "import typer, yaml"))
    report(
        "expert ask, cache warm",
        f"{ours:.0f} ms / {floor:.0f} ms = {ours / floor:.2f}",
        "2.5",
        ours <= 2.5 * floor,
    )


def on_durable(knowledge: expert.Knowledge, topic: str, inputs: dict[str, object]) -> float:
    """The time that the rules take inside the worker, without its start-up or the messages."""
    stated = stated_facts(knowledge, read_inputs(knowledge, knowledge.topics[topic], inputs))
    return run_job(knowledge, Job(topic, [(fact, Support("input")) for fact in stated])).seconds


def consultations(knowledge: expert.Knowledge) -> None:
    for name, (topic, inputs) in CONSULTATIONS.items():
        consult = partial(expert.consult, topic, inputs, knowledge=knowledge)
        (native,) = in_turns(200, partial(timed, consult))
        (record,) = in_turns(30, partial(timed, consult().to_dict))
        report(
            f"{name} consultation",
            f"{native:.1f} ms (record +{record:.0f} ms)",
            "5 ms",
            native <= 5,
        )
        try:
            check_available()
        except expert.EngineError as error:
            report("  on durable-rules", f"not measured: {error}")
            continue
        native, durable = in_turns(
            10,
            in_a_row(partial(timed, consult)),
            in_a_row(partial(on_durable, knowledge, topic, inputs)),
        )
        report(
            "  on durable-rules",
            f"{durable:.0f} ms / {native:.1f} ms = {durable / native:.1f}",
            "5",
            durable >= 5 * native,
        )


def reading(knowledge: expert.Knowledge) -> None:
    """An ordinary sentence, and a word that makes the reader look ahead, each at two lengths."""
    for name, words in (("prose", "Our wet hams arrive at 6 °C, not frozen. "), ("denials", "no ")):
        texts = ["wet pork 6 C. " + words * (size // len(words)) for size in (19_900, 1990)]
        asks = (partial(expert.ask, text, knowledge=knowledge) for text in texts)
        long, short = in_turns(5, *(partial(timed, ask) for ask in asks))
        report(
            f"20,000 / 2,000 chars, {name}",
            f"{long:.0f} ms / {short:.0f} ms = {long / short:.1f}",
            "12",
            long <= 12 * short,
        )


def batch(scratch: Path, rows: int) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    write_survey(scratch / "survey.csv", rows)
    # A child counts the memory of the process that forked it, so a small one stands between.
    watcher = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", watcher, EXPERT, "batch", "survey.csv", "-o", "out.csv"]
    start = time.perf_counter()
    peak = int(subprocess.run(command, cwd=scratch, check=True, capture_output=True).stdout)
    seconds = time.perf_counter() - start
    if (scratch / "out.csv").read_bytes().count(b"\n") != rows + 1:
        raise SystemExit("The batch did not answer every row.")
    return seconds, peak / (1 << (20 if sys.platform == "darwin" else 10))


def batches(scratch: Path) -> None:
    # In turns too, because a shared machine's speed drifts within a minute.
    runs = [batch(scratch, rows) for rows in (1000, 10_000, 1000, 10_000, 1000)]
    short, low = map(statistics.mean, zip(*runs[::2], strict=True))
    long, high = map(statistics.mean, zip(*runs[1::2], strict=True))
    report(
        "batch, 10,000 / 1,000 rows",
        f"{long:.1f} s / {short:.1f} s = {long / short:.1f}",
        "11",
        long <= 11 * short,
    )
    report(
        "  peak memory",
        f"{high:.0f} MB / {low:.0f} MB",
        "flat, 200 MB",
        high < min(200, 1.15 * low),
    )


def larger_catalogue(scratch: Path, knowledge: expert.Knowledge) -> None:
    write_larger_catalogue(scratch / "larger", knowledge, 10)
    larger = expert.load_knowledge(scratch / "larger")
    for name in ("belt", "coupling"):
        consult = partial(expert.consult, *CONSULTATIONS[name])
        big, small = in_turns(
            60, *(partial(timed, partial(consult, knowledge=k)) for k in (larger, knowledge))
        )
        report(
            f"tenfold catalogue, {name}",
            f"{big:.1f} ms / {small:.1f} ms = {big / small:.1f}",
            "10",
            big <= 10 * small,
        )


def main() -> None:
    print(
        f"Python {platform.python_version()}, {platform.system()} "
        f"{platform.machine()}, {os.cpu_count()} cores"
    )
    # An installed package has its bytecode; a checkout may not.
    for folder in ("expert", "cli"):
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["EXPERT_CACHE"] = scratch
        os.environ.pop("EXPERT_KNOWLEDGE", None)
        start_up()
        knowledge = expert.load_knowledge()
        consultations(knowledge)
        reading(knowledge)
        larger_catalogue(Path(scratch), knowledge)
        batches(Path(scratch))


main()
