"""The user's Ed25519 key, and approvals signed with it."""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec import structs

from expert.core.messages import Message
from expert.projects.model import Approval, ProjectError, canonical, digest_of

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

# Keeps a signature from being taken for one on anything else.
_PURPOSE = "conveyor-expert approval 1"
_FINGERPRINT_DIGITS = 32
_OWNER_ONLY = 0o600


def fingerprint(public_key: str) -> str:
    """The first half of the key's SHA-256, in groups that can be read out."""
    digits = digest_of(bytes.fromhex(public_key))[:_FINGERPRINT_DIGITS]
    return " ".join(digits[at : at + 4] for at in range(0, len(digits), 4))


def _statement(approval: Approval) -> bytes:
    signed = (approval.number, approval.revision, approval.by, approval.date, approval.reason)
    return canonical([_PURPOSE, *signed])


def signed(approval: Approval, path: Path) -> Approval:
    key = _key_at(path)
    signature = key.sign(_statement(approval)).hex()
    public = key.public_key().public_bytes_raw().hex()
    return structs.replace(approval, public_key=public, signature=signature)


def own_fingerprint(path: Path) -> str:
    return fingerprint(_key_at(path).public_key().public_bytes_raw().hex())


def is_valid(approval: Approval, number: int, digest: str) -> bool:
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    try:
        key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(approval.public_key))
        key.verify(bytes.fromhex(approval.signature), _statement(approval))
    except (InvalidSignature, ValueError):
        return False
    return (approval.number, approval.revision) == (number, digest)


def _key_at(path: Path) -> "Ed25519PrivateKey":
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
    from cryptography.hazmat.primitives.serialization import load_pem_private_key

    try:
        if not path.exists():
            _make_key(path)
        # A copy or a restored backup may have loosened it.
        with suppress(OSError):
            path.chmod(_OWNER_ONLY)
        with suppress(ValueError, TypeError, UnsupportedAlgorithm):
            if isinstance(key := load_pem_private_key(path.read_bytes(), None), Ed25519PrivateKey):
                return key
    except OSError as error:
        text = Message("Cannot use the key {file}: {cause}.", file=str(path), cause=error.strerror)
        raise ProjectError(text, "bad-key") from None
    text = Message(
        "{file} is no Ed25519 key without a password. Restore it, or move it aside to get a new "
        "key with a new fingerprint.",
        file=str(path),
    )
    raise ProjectError(text, "bad-key")


def _make_key(path: Path) -> None:
    """It is never readable by others, never half written, and never replaces another."""
    from cryptography.hazmat.primitives import serialization
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

    pem = Ed25519PrivateKey.generate().private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        with open(
            os.open(scratch, os.O_WRONLY | os.O_CREAT | os.O_EXCL, _OWNER_ONLY), "wb"
        ) as file:
            file.write(pem)
            file.flush()
            os.fsync(file.fileno())
        try:
            os.link(scratch, path)
        except OSError:
            # Another process was first, or the file system has no links.
            if not path.exists():
                scratch.rename(path)
    finally:
        scratch.unlink(missing_ok=True)
