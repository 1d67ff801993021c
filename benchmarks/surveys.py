"""A survey's time and memory as it grows, and against the first release."""

import csv
import io
import os
import statistics
import subprocess
import sys
import tarfile
import time
from pathlib import Path
from typing import NamedTuple

from benchmarks.generated import write_survey
from benchmarks.timing import EXPERT, report, report_ratio

FIRST_RELEASE = "da57650"
# A child counts the memory of the process that forked it, so a small one stands between.
_WATCHER = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
    "used = resource.getrusage(resource.RUSAGE_CHILDREN);"
    "print(used.ru_maxrss, used.ru_utime + used.ru_stime)"
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    processor_seconds: float


def _statuses(path: Path) -> list[object]:
    if path.suffix == ".csv":
        with path.open(encoding="utf-8-sig", newline="") as file:
            return [row["status"] for row in csv.DictReader(file)]
    import openpyxl

    head, *rows = openpyxl.load_workbook(path, read_only=True)["Advice"].values
    return [row[head.index("status")] for row in rows]


def _run(scratch: Path, rows: int, output: str = "out.csv", release: Path | None = None) -> Cost:
    write_survey(scratch / "survey.csv", rows)
    (scratch / output).unlink(missing_ok=True)
    command = [sys.executable, "-c", _WATCHER, EXPERT, "batch", "survey.csv", "-o", output]
    environment = os.environ | ({"PYTHONPATH": str(release)} if release else {})
    start = time.perf_counter()
    used = subprocess.run(command, cwd=scratch, env=environment, check=True, capture_output=True)
    seconds = time.perf_counter() - start
    statuses = _statuses(scratch / output)
    # Some generated duties are beyond the catalogue, and "nothing fits" is their answer.
    if statuses.count("answered") + statuses.count("none-fits") != rows:
        raise SystemExit("The survey's rows were not all answered.")
    peak, processor = map(float, used.stdout.split())
    return Cost(seconds, peak / (1 << (20 if sys.platform == "darwin" else 10)), processor)


def _mean(costs: list[Cost]) -> Cost:
    return Cost(*map(statistics.mean, zip(*costs, strict=True)))


def _first_release(scratch: Path) -> Path | None:
    """Its files from the history, laid out as they are installed."""
    root = Path(__file__).parents[1]
    try:
        archive = subprocess.run(
            ["git", "archive", FIRST_RELEASE], cwd=root, check=True, capture_output=True
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    folder = scratch / "first"
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    for name in ("cli", "rules", "knowledge"):
        (folder / name).rename(folder / "expert" / name)
    subprocess.run([sys.executable, "-m", "compileall", "-q", str(folder / "expert")], check=True)
    return folder


def surveys(scratch: Path) -> None:
    # So that no measured run compiles the knowledge.
    _run(scratch, 10)
    for output in ("out.csv", "out.xlsx"):
        runs = [_run(scratch, rows, output) for rows in (1000, 10_000, 1000)]
        short, long = _mean(runs[::2]), runs[1]
        report_ratio(f"10,000 / 1,000 rows, {output[4:]}", long.seconds, short.seconds, 11, "s")
        report_ratio("  largest process", long.megabytes, short.megabytes, 1.25, "MB")
    if (first := _first_release(scratch)) is None:
        report("against the first release", "not measured: it needs the git history")
        return
    _run(scratch, 10, release=first)
    runs = [_run(scratch, 5000, release=release) for release in (None, first) * 2]
    ours, theirs = _mean(runs[::2]), _mean(runs[1::2])
    report_ratio("5,000 rows / first release", ours.seconds, theirs.seconds, 0.5, "s")
    report_ratio("  processor time", ours.processor_seconds, theirs.processor_seconds, unit="s")
