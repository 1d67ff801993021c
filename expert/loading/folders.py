"""Finding the shipped knowledge and the user's own, and naming its content by a hash."""

import hashlib
import os
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Any, TypeAlias

from expert.core.errors import InputError
from expert.core.files import KnowledgeFile, PathLike, decode, read_bytes
from expert.core.messages import Joined, Message
from expert.core.places import home_folder

ENVIRONMENT_VARIABLE = "EXPERT_KNOWLEDGE"
MOST_FILE_BYTES = 16 << 20
MOST_FILES = 2000
# The coarsest file system counts in steps of two seconds.
_SETTLED_SECONDS = 2.5
_MISNAMED = re.compile(r"\.(ya?ml(\.(txt|text|rtf|docx?)|[ .]+)|ymal|yam|yalm)$", re.IGNORECASE)
Folders: TypeAlias = PathLike | Iterable[PathLike] | None


def own_folders(given: Folders) -> tuple[str, ...]:
    """The folders given or, failing that, those that the environment names; then the added one.

    An empty list stands for the shipped knowledge alone.
    """
    if given is None:
        given = filter(None, os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep))
    elif not (given := [given] if isinstance(given, str | os.PathLike) else list(given)):
        return ()
    added = str(added_folder())
    named = dict.fromkeys(os.path.abspath(os.path.expanduser(folder)) for folder in given)
    return (*apart_from_added(named), *[added] * bool(_yaml_paths(added)))


def added_folder() -> Path:
    """Where added sheets, ratings and bans are kept. It need not exist."""
    return home_folder() / "knowledge"


def apart_from_added(own: Iterable[str]) -> list[str]:
    return [folder for folder in own if folder != str(added_folder())]


def added_files() -> list[KnowledgeFile]:
    return _yaml_files(added_folder(), "", own=True)


def skipped_files(own: Sequence[str]) -> list[str]:
    """A note on each misnamed file, also where the added folder holds no other."""
    return [
        Message("In {folder}, {note}", folder=folder, note=note)
        for folder in dict.fromkeys([*own, str(added_folder())])
        for note in misnamed_files(folder)
    ]


def _yaml_paths(folder: PathLike, skip: tuple[str, ...] = ()) -> list[str]:
    paths = []
    for parent, children, names in os.walk(folder):
        children[:] = [child for child in children if not child.startswith((".", "__", *skip))]
        paths += [
            os.path.join(parent, name)
            for name in names
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~"))
        ]
        if len(paths) > MOST_FILES:
            raise InputError(
                Message(
                    "{folder} holds over {most} YAML files. Name a smaller folder.",
                    folder=str(folder),
                    most=MOST_FILES,
                )
            )
    return paths


def _yaml_files(
    folder: Path, prefix: str, own: bool, skip: tuple[str, ...] = ()
) -> list[KnowledgeFile]:
    start = len(os.path.join(folder, ""))
    return sorted(
        KnowledgeFile(prefix + path[start:].replace(os.sep, "/"), _content(path, own), own)
        for path in _yaml_paths(folder, skip)
    )


def _content(path: str, own: bool) -> bytes:
    """Our own files need no checks, which are felt at each start."""
    if own:
        return read_bytes(Path(path), MOST_FILE_BYTES)
    with open(path, "rb", buffering=0) as file:
        return file.readall()


def stamp(own: Sequence[str]) -> tuple[object, ...] | None:
    """Changes whenever a file of these folders does. None where that cannot be told.

    A file that was written a moment ago could be written again within the same tick of the clock.
    """
    try:
        found = [(path, os.stat(path)) for folder in own for path in _yaml_paths(folder)]
    except OSError:
        return None
    if any(abs(time.time() - status.st_mtime) < _SETTLED_SECONDS for _, status in found):
        return None
    return tuple((path, s.st_size, s.st_mtime_ns, s.st_ctime_ns, s.st_ino) for path, s in found)


def _shipped_folder(name: str) -> Path:
    return Path(import_module(f"expert.{name}").__path__[0])


def shipped_files() -> list[KnowledgeFile]:
    names = ("knowledge", "rules")
    return [
        file
        for name in names
        for file in _yaml_files(_shipped_folder(name), f"{name}/", False, ("cases",))
    ]


def shipped_cases() -> list[KnowledgeFile]:
    return _yaml_files(_shipped_folder("rules") / "cases", "rules/cases/", own=False)


def is_shipped(folder: PathLike) -> bool:
    """Whether the folder is, holds or lies in the shipped knowledge, so is not a user's own."""
    path = Path(folder).resolve()
    shipped = [_shipped_folder(name).resolve() for name in ("knowledge", "rules")]
    return path.is_dir() and any(path.is_relative_to(one) or path == one.parent for one in shipped)


def own_files(folder: PathLike) -> list[KnowledgeFile]:
    path = Path(folder)
    if not path.is_dir():
        raise InputError(
            Message("{folder} is not a folder. Name a folder of YAML files.", folder=str(folder))
        )
    files = _yaml_files(path, "", own=True)
    if not files:
        mend = next(misnamed_files(path), Message("Name a folder of YAML files."))
        raise InputError(
            Joined([Message("{folder} holds no .yaml file.", folder=str(folder)), mend])
        )
    return files


def misnamed_files(folder: PathLike) -> Iterator[str]:
    """A note on each file that was meant to be YAML, but whose name keeps it from being read."""
    for path in sorted(islice(Path(folder).rglob("*"), 10 * MOST_FILES)):
        name = path.relative_to(folder).as_posix()
        if (found := _MISNAMED.search(name)) and not re.search(r"(^|/)[.~]", name):
            yield Message(
                "{name}: the file is not read. Rename it to {better}.",
                name=name,
                better=f"{name[: found.start()]}.yaml",
            )


def all_files(
    folders: Sequence[PathLike], more: Sequence[KnowledgeFile] = ()
) -> list[KnowledgeFile]:
    """A file that was shared with colleagues may stand in two folders, and is read once."""
    own = dict.fromkeys([*(file for folder in folders for file in own_files(folder)), *more])
    return [*shipped_files(), *own]


def text_hash(files: Iterable[KnowledgeFile]) -> str:
    """The same for the same text, whatever its encoding and line ends."""
    digest = hashlib.sha256()
    for file in files:
        is_plain = not file.own and b"\r" not in file.content
        text = file.content if is_plain else decode(file.content, file.name).encode()
        digest.update(f"{file.own} {file.name} {len(text)}\n".encode(errors="replace") + text)
    return digest.hexdigest()


def whole_hash(shipped: str, own: str | None) -> str:
    """Made from its two parts, so that a record's hash can be checked without the files."""
    return hashlib.sha256(f"{shipped} {own}".encode()).hexdigest() if own else shipped


def hashes(files: Sequence[KnowledgeFile]) -> dict[str, Any]:
    shipped = text_hash(file for file in files if not file.own)
    own = text_hash(file for file in files if file.own) if any(f.own for f in files) else None
    return {"hash": whole_hash(shipped, own), "shipped": shipped, "own": own}


def content_hash(files: Sequence[KnowledgeFile]) -> str:
    return str(hashes(files)["hash"])
