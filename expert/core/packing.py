"""Gzip, for records and exported projects."""

import zlib

from expert.core.errors import InputError
from expert.core.messages import Message

_GZIP = 31
_MAGIC = b"\x1f\x8b"


def zipped(content: bytes, level: int = 6) -> bytes:
    """It holds no date, so the same content gives the same bytes."""
    return zlib.compress(content, level, _GZIP)


def unzipped(content: bytes, name: str, most_bytes: int) -> bytes:
    """What is not compressed comes back as it is."""
    if not content.startswith(_MAGIC):
        return content
    unpacker = zlib.decompressobj(_GZIP)
    try:
        unpacked = unpacker.decompress(content, most_bytes + 1)
    except zlib.error:
        unpacked = b""
    if len(unpacked) > most_bytes:
        most = most_bytes >> 20
        raise InputError(
            Message("{file} unpacks to more than the limit of {n} MB.", file=name, n=most)
        )
    if not unpacker.eof or unpacker.unused_data.strip(b"\0"):
        raise InputError(Message("{file} is damaged or cut short. Get a whole copy.", file=name))
    return unpacked
