"""Where a survey's results go. A file that is in the way costs neither the run nor its result."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

from expert.core.errors import InputError
from expert.core.files import refuse_same_file, scratch_beside

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl")


def _lock_of(path: Path) -> Path | None:
    """The file that Excel or LibreOffice keeps beside one that it has open."""
    names = (f"~${path.name}", f".~lock.{path.name}#")
    return next((path.with_name(name) for name in names if path.with_name(name).exists()), None)


def check_output(path: Path, source: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            f"Cannot tell the format of {path}. End its name in {', '.join(SUFFIXES)}."
        )
    refuse_same_file(path, source)
    if not path.is_file():
        return
    if lock := _lock_of(path):
        raise InputError(
            f"{path} is open in a spreadsheet program. Close it, or choose another name. "
            f"If it is not open, delete {lock.name}.",
            "file-in-use",
        )
    try:
        path.open("rb+").close()
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. Close it if it is open in Excel, or choose "
            "another name.",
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
