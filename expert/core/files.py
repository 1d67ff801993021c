"""Reading users' files in any usual encoding, and writing files whole or not at all."""

import codecs
import errno
import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeAlias

from expert.core.errors import InputError
from expert.core.messages import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CAUSES = {
    errno.ENOENT: Message("No such file or directory"),
    errno.EACCES: Message("Permission denied"),
    errno.EPERM: Message("Operation not permitted"),
    errno.ENOSPC: Message("No space left on device"),
    errno.EROFS: Message("Read-only file system"),
    errno.EISDIR: Message("Is a directory"),
    errno.ENOTDIR: Message("Not a directory"),
    errno.ENAMETOOLONG: Message("File name too long"),
}

PathLike: TypeAlias = str | os.PathLike[str]


class KnowledgeFile(NamedTuple):
    # Relative to its folder, so that no record or hash depends on the machine.
    name: str
    content: bytes
    own: bool


def cause_of(error: OSError) -> str:
    """The system's words, as a message where they are common ones."""
    return _CAUSES.get(error.errno or 0) or error.strerror or str(error)


def check_size(path: Path, most_bytes: int) -> None:
    try:
        size, regular = path.stat().st_size, path.is_file()
    except OSError as error:
        raise InputError(
            Message(
                "Cannot read {path}: {cause}. Check the path.",
                path=str(path),
                cause=cause_of(error),
            )
        ) from None
    if not regular:
        raise InputError(Message("{path} is not a file. Name a file.", path=str(path)))
    if size > most_bytes:
        raise InputError(
            Message(
                "{path} is larger than the limit of {most} MB. Split it.",
                path=str(path),
                most=most_bytes >> 20,
            )
        )


def read_bytes(path: Path, most_bytes: int) -> bytes:
    check_size(path, most_bytes)
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            Message("Cannot read {path}: {cause}.", path=str(path), cause=cause_of(error))
        ) from None


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:400:2], start[1:400:2]
    if odd.count(0) > len(odd) / 2 and not even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and not odd.count(0):
        return "utf-16-be"
    return None


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or error.encoding != "utf-8":
        raise error
    return error.object[error.start : error.start + 1].decode("cp1252"), error.start + 1


# Bytes that are no UTF-8 are taken as Windows-1252, whether a file has one of them or many.
STRAY_BYTES = "windows-1252-fallback"
codecs.register_error(STRAY_BYTES, _as_windows_1252)


def decode(data: bytes, name: str) -> str:
    """Text with plain line ends."""
    try:
        text = data.decode(marked_encoding(data) or "utf-8", STRAY_BYTES)
    except UnicodeDecodeError:
        raise InputError(
            Message("{name} is not text in a known encoding. Save it as UTF-8.", name=name)
        ) from None
    return text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def refuse_same_file(output: Path, source: Path) -> None:
    if output.exists() and source.exists() and output.samefile(source):
        raise InputError(
            Message(
                "{path} is the input file. Choose another name for the output.", path=str(output)
            )
        )


@contextmanager
def scratch_beside(path: Path) -> Iterator[tuple[Path, Callable[[Path], Path]]]:
    """Yield a scratch file, and a function that gives it its lasting name. Else it is deleted."""
    if path.exists() and not path.is_file():
        raise InputError(
            Message("Cannot write {path}: it is not a plain file. Name a file.", path=str(path))
        )
    scratch = path.with_name(f".{path.name[:80]}.{os.urandom(6).hex()}.tmp")

    def keep_as(name: Path) -> Path:
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        return scratch.replace(name)

    try:
        scratch.touch(exist_ok=False)
        try:
            yield scratch, keep_as
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            Message(
                "Cannot write {path}: {cause}. Check that the folder exists, is writable "
                "and has room, and that no program holds the file open.",
                path=str(path),
                cause=cause_of(error),
            )
        ) from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch file, which takes the path's place only if the block succeeds."""
    with scratch_beside(path) as (scratch, keep_as):
        yield scratch
        keep_as(path)


def change_files(folder: Path, changes: Mapping[str, bytes | None]) -> None:
    """Write each file of the folder, or for None delete it. If one fails, all stay as they were."""
    with ExitStack() as undo:
        try:
            for missing in reversed(
                [path for path in (folder, *folder.parents) if not path.exists()]
            ):
                missing.mkdir()
                undo.callback(_quietly, missing.rmdir)
            with ExitStack() as scratches:
                ready = {}
                for name, content in changes.items():
                    if content is not None:
                        scratch, ready[name] = scratches.enter_context(
                            scratch_beside(folder / name)
                        )
                        scratch.write_bytes(content)
                set_aside = [_set_aside(folder / name, name in ready, undo) for name in changes]
                for name, keep_as in ready.items():
                    keep_as(folder / name)
        except OSError as error:
            text = Message(
                "Cannot write in {path}: {cause}.", path=str(folder), cause=cause_of(error)
            )
            raise InputError(text) from None
        undo.pop_all()
    for path in set_aside:
        _quietly(path.unlink)


def _set_aside(path: Path, stays: bool, undo: ExitStack) -> Path:
    """A hidden copy to go back to. A file that stays is never missing, even for a moment."""
    aside = path.with_name(f".{os.urandom(6).hex()}.old")
    if not path.exists():
        undo.callback(_quietly, path.unlink)
    elif stays:
        undo.callback(_quietly, aside.unlink)
        shutil.copy2(path, aside)
        undo.callback(_quietly, partial(aside.replace, path))
    else:
        path.replace(aside)
        undo.callback(_quietly, partial(aside.replace, path))
    return aside


def _quietly(action: Callable[[], object]) -> None:
    with suppress(OSError):
        action()
