"""A survey's time and memory as it grows, and against an earlier release."""

import csv
import io
import os
import statistics
import subprocess
import sys
import tarfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.generated import write_survey
from benchmarks.timing import EXPERT, report, report_ratio

EARLIER_RELEASE = "d2d3d3b"
# A child counts the memory of the process that forked it, so a small one stands between.
_WATCHER = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
    "used = resource.getrusage(resource.RUSAGE_CHILDREN);"
    "print(used.ru_maxrss, used.ru_utime + used.ru_stime)"
)


class Cost(NamedTuple):
    megabytes: float
    # Of the processor, in all processes: a busy machine stretches the clock's.
    seconds: float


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
    used = subprocess.run(command, cwd=scratch, env=environment, check=True, capture_output=True)
    if not (scratch / output).exists():
        raise SystemExit(f"The survey was not written:\n{used.stderr.decode()[-500:]}")
    statuses = _statuses(scratch / output)
    # Some generated duties are beyond the catalogue, and "nothing fits" is their answer.
    if statuses.count("answered") + statuses.count("none-fits") != rows:
        raise SystemExit("The survey's rows were not all answered.")
    peak, processor = map(float, used.stdout.split())
    return Cost(peak / (1 << (20 if sys.platform == "darwin" else 10)), processor)


def _mean(costs: list[Cost]) -> Cost:
    return Cost(*map(statistics.mean, zip(*costs, strict=True)))


def _earlier_release(scratch: Path) -> Path | None:
    """Its files from the history, laid out as they are installed."""
    root = Path(__file__).parents[1]
    try:
        archive = subprocess.run(
            ["git", "archive", EARLIER_RELEASE], cwd=root, check=True, capture_output=True
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    folder = scratch / "earlier"
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    for name in ("cli", "web", "rules", "knowledge"):
        (folder / name).rename(folder / "expert" / name)
    subprocess.run([sys.executable, "-m", "compileall", "-q", str(folder / "expert")], check=True)
    return folder


def surveys(scratch: Path) -> None:
    # So that no measured run compiles the knowledge.
    _run(scratch, 10)
    if earlier := _earlier_release(scratch):
        _run(scratch, 10, release=earlier)
        runs = [_run(scratch, 3000, release=release) for release in (None, earlier) * 2]
        ours, theirs = _mean(runs[::2]), _mean(runs[1::2])
        report_ratio(f"3,000 rows / {EARLIER_RELEASE}", ours.seconds, theirs.seconds, 0.5, "s")
    else:
        report(f"against {EARLIER_RELEASE}", "not measured: it needs the git history")
    runs = [_run(scratch, rows, "out.xlsx") for rows in (3000, 30_000, 3000)]
    short, long = _mean(runs[::2]), runs[1]
    report_ratio("30,000 / 3,000 rows, xlsx", long.seconds, short.seconds, 11, "s")
    report_ratio("  largest process", long.megabytes, short.megabytes, 1.25, "MB")
