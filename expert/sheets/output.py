"""Where a survey's results go. A file that is in the way costs neither the run nor its result."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from expert.core.errors import InputError
from expert.core.files import cause_of, refuse_same_file, scratch_beside
from expert.core.messages import Message

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl")
_LONGEST_STEM = 60


def _lock_of(path: Path) -> Path | None:
    """The file that Excel or LibreOffice keeps beside one that it has open."""
    names = (f"~${path.name}", f".~lock.{path.name}#")
    return next((path.with_name(name) for name in names if path.with_name(name).exists()), None)


def check_output(path: Path, source: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            Message(
                "Cannot tell the format of {path}. End its name in {endings:or}.",
                path=str(path),
                endings=SUFFIXES,
            )
        )
    refuse_same_file(path, source)
    if not path.is_file():
        return
    if lock := _lock_of(path):
        raise InputError(
            Message(
                "{path} is open in a spreadsheet program. Close it, or choose another name. "
                "If it is not open, delete {lock}.",
                path=str(path),
                lock=lock.name,
            ),
            "file-in-use",
        )
    try:
        path.open("rb+").close()
    except OSError as error:
        raise InputError(
            Message(
                "Cannot write {path}: {cause}. Close it if it is open in Excel, or choose "
                "another name.",
                path=str(path),
                cause=cause_of(error),
            ),
            "file-in-use",
        ) from None


def written(path: Path, write: Callable[[Path], None]) -> Path:
    """Write it whole or not at all. If it was opened meanwhile, a name beside it is taken."""
    with scratch_beside(path) as (scratch, keep_as):
        write(scratch)
        if not (path.exists() and _lock_of(path)):
            try:
                return keep_as(path)
            except (PermissionError, IsADirectoryError, BlockingIOError):
                pass
        names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
        return keep_as(next(name for name in names if not name.exists()))


def record_name(prefix: str, row: object) -> str:
    return f"{prefix}-row-{row}.json"


@contextmanager
def claimed_prefix(folder: Path, source: Path) -> Iterator[str]:
    """A beginning for a run's records that no other run has, since no record is overwritten."""
    stem = source.stem[:_LONGEST_STEM]
    taken = {re.sub(r"-row-\d+\.json$", "", path.name).casefold() for path in folder.glob("*.json")}
    for prefix in (f"{stem} ({number})" if number > 1 else stem for number in count(1)):
        # It holds off a run that begins before this one has written a record.
        claim = folder / f".{prefix}.claim"
        if prefix.casefold() not in taken and not claim.exists():
            break
    claim.touch(exist_ok=False)
    try:
        yield prefix
    finally:
        claim.unlink(missing_ok=True)
