"""Compiled knowledge on disk. A damaged or unwritable cache costs time, never an answer."""

import hashlib
import mmap
import os
import zlib
from contextlib import suppress
from functools import cache
from importlib.util import MAGIC_NUMBER, find_spec
from pathlib import Path

import msgspec

from expert.core.compiled import Compiled
from expert.core.errors import InputError
from expert.core.files import replacing
from expert.core.places import CACHE_VARIABLE, cache_folder

ENVIRONMENT_VARIABLE = CACHE_VARIABLE
MOST_ENTRIES = 16
COMPILER_LAYERS = ("core", "functions", "engine", "language", "loading")
COMPILER_LIBRARIES = ("pint", "snowballstemmer", "msgspec", "yaml")
_CHECKSUM_BYTES = 4
_COMPILED, _DRAFT, _ADDITION = ".msgpack", ".draft", ".addition"
# An addition keeps only those entries of these parts that differ from its base's.
_SHARED_PARTS = ("rules", "code", "facts", "vocabularies", "agendas")


@cache
def _compiler_digest() -> bytes:
    """Names the compiler's code, Python's bytecode, and the libraries whose results it stores."""
    digest, package = hashlib.sha256(), Path(__file__).parents[1]
    for layer in COMPILER_LAYERS:
        for name in _names_in(package / layer):
            if name.endswith(".py"):
                with open(os.path.join(package, layer, name), "rb", buffering=0) as file:
                    digest.update(file.readall())
    digest.update(MAGIC_NUMBER)
    digest.update(repr([_installation(name) for name in COMPILER_LIBRARIES]).encode())
    return digest.digest()


def _installation(library: str) -> object:
    """Differs for any other version. Asking importlib.metadata would add a fifth to start-up."""
    spec = find_spec(library)
    if not spec or not spec.origin:
        return None
    site = os.path.dirname(os.path.dirname(spec.origin))
    releases = [name for name in _names_in(site) if name.startswith(f"{library}-")]
    return releases or (spec.origin, os.stat(spec.origin).st_mtime_ns)


def _names_in(folder: str | Path) -> list[str]:
    return sorted(os.listdir(folder))


def _path(content_hash: str, suffix: str) -> Path:
    digest = hashlib.sha256(content_hash.encode() + _compiler_digest())
    return cache_folder() / f"{digest.hexdigest()[:32]}{suffix}"


def _read(content_hash: str, suffix: str) -> memoryview | None:
    """Mapped, since copying its megabytes is felt at each start. An empty file is a ValueError."""
    with (
        suppress(OSError, RuntimeError, ValueError),
        _path(content_hash, suffix).open("rb") as file,
    ):
        data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        if _checksum(data[_CHECKSUM_BYTES:]) == data[:_CHECKSUM_BYTES]:
            return data[_CHECKSUM_BYTES:]
    return None


def _checksum(data: bytes | memoryview) -> bytes:
    return zlib.crc32(data).to_bytes(_CHECKSUM_BYTES)


def _write(content_hash: str, suffix: str, data: bytes) -> None:
    with suppress(OSError, RuntimeError, InputError):
        path = _path(content_hash, suffix)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_bytes(_checksum(data) + data)
        entries = path.parent.glob("[0-9a-f]" * 32 + suffix)
        for stale in sorted(entries, key=os.path.getmtime)[:-MOST_ENTRIES]:
            stale.unlink()


def read(content_hash: str) -> Compiled | None:
    with suppress(msgspec.DecodeError):
        if data := _read(content_hash, _COMPILED):
            return msgspec.msgpack.decode(data, type=Compiled)
        if data := _read(content_hash, _ADDITION):
            base_hash, compiled = msgspec.msgpack.decode(data, type=tuple[str, Compiled])
            if base := read(base_hash):
                for part in _SHARED_PARTS:
                    own, below = getattr(compiled, part), getattr(base, part)
                    own.update({name: below[name] for name, packed in own.items() if not packed})
                return compiled
    return None


def write(compiled: Compiled) -> None:
    _write(compiled.hash, _COMPILED, msgspec.msgpack.encode(compiled))


def write_addition(compiled: Compiled, base: Compiled) -> None:
    parts = {}
    for part in _SHARED_PARTS:
        own, below = getattr(compiled, part), getattr(base, part)
        parts[part] = {name: b"" if below.get(name) == own[name] else own[name] for name in own}
    lean = msgspec.structs.replace(compiled, **parts)
    _write(compiled.hash, _ADDITION, msgspec.msgpack.encode((base.hash, lean)))


def read_base(content_hash: str) -> tuple[Compiled, bytes] | None:
    """Compiled knowledge with the draft that additions build on. Using it keeps it."""
    draft = _read(content_hash, _DRAFT)
    compiled = draft and read(content_hash)
    if not draft or not compiled:
        return None
    with suppress(OSError):
        for suffix in (_COMPILED, _DRAFT):
            os.utime(_path(content_hash, suffix))
    return compiled, bytes(draft)


def write_base(compiled: Compiled, draft: bytes) -> None:
    write(compiled)
    _write(compiled.hash, _DRAFT, draft)
