"""The user's letterhead: a YAML file and a logo under EXPERT_HOME."""

import io
import json
import warnings
from pathlib import Path

import msgspec

from expert.core.errors import InputError, KnowledgeError
from expert.core.files import decode, read_bytes, replacing
from expert.core.messages import About, Joined, Message, meant
from expert.core.words import printable, quoted
from expert.proposal.model import Letterhead
from expert.service.desk import Desk

FILE, LOGO = "letterhead.yaml", "logo.png"
PAPERS = ("a4", "letter")
LOGO_BYTES = 10 << 20
_MOST_BYTES, _MOST_CHARACTERS, _MOST_LINES = 1 << 16, 120, 5
_MOST_PIXELS, _KEPT_SIZE = 40_000_000, (1200, 480)


def read_letterhead(desk: Desk, home: Path) -> Letterhead:
    path = home / FILE
    if not path.exists():
        return Letterhead()
    try:
        fields = desk.read_yaml(decode(read_bytes(path, _MOST_BYTES), str(path)), str(path)) or {}
    except KnowledgeError as error:
        raise InputError(str(error)) from None
    try:
        if not isinstance(fields, dict):
            raise InputError("A letterhead is a mapping, such as 'firm: Our name'.")
        return checked({str(key): _as_text(value) for key, value in fields.items()})
    except InputError as error:
        raise InputError(Joined([str(path), error.message], ": ")) from None


def _as_text(value: object) -> str:
    return "\n".join(map(str, value)) if isinstance(value, list) else str(value or "")


def checked(fields: dict[str, str]) -> Letterhead:
    known, tidy = Letterhead.__struct_fields__, {}
    for key, text in fields.items():
        if key not in known:
            unknown = Message("{key} is no key here. Use {known}.", key=quoted(key), known=known)
            raise InputError(Joined([unknown, meant(key[:200], known)]))
        lines = [printable(" ".join(line.split())) for line in text.splitlines() if line.strip()]
        lines = lines if key == "address" else [" ".join(lines)]
        if len(lines) > _MOST_LINES or any(len(line) > _MOST_CHARACTERS for line in lines):
            fault = Message(
                "it takes {lines} lines of {most} characters at most. Shorten it.",
                lines=_MOST_LINES if key == "address" else 1,
                most=_MOST_CHARACTERS,
            )
            raise InputError(About(key, fault), "too-long", key)
        tidy[key] = "\n".join(lines)
    letterhead = Letterhead(**tidy)
    letterhead.paper = letterhead.paper.lower()
    if letterhead.paper not in ("", *PAPERS):
        fault = Message(
            "{name} is unknown. Use {known:or}.", name=quoted(letterhead.paper), known=PAPERS
        )
        raise InputError(About("paper", fault), "bad-value", "paper")
    return letterhead


def write_letterhead(home: Path, letterhead: Letterhead, logo: bytes = b"") -> None:
    """`logo` is a new one, as `logo_from` gives it."""
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            Message("Cannot write {path}: {cause}.", path=str(home), cause=error.strerror)
        ) from None
    if logo:
        with replacing(home / LOGO) as scratch:
            scratch.write_bytes(logo)
        letterhead.logo = LOGO
    # A JSON string is a YAML string too, whatever it holds.
    fields = msgspec.structs.asdict(letterhead).items()
    lines = [
        f"{key}: {json.dumps(text, ensure_ascii=not text.isprintable())}\n" for key, text in fields
    ]
    with replacing(home / FILE) as scratch:
        scratch.write_bytes("".join(["# The head of your proposals.\n", *lines]).encode())


def read_logo(home: Path, letterhead: Letterhead) -> bytes:
    if not letterhead.logo:
        return b""
    path = home / letterhead.logo
    return logo_from(read_bytes(path, LOGO_BYTES), str(path))


def logo_from(content: bytes, name: str) -> bytes:
    """Drawn anew as a small PNG, so that nothing but its pixels goes to a customer."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "WEBP"))
            if picture.width * picture.height > _MOST_PIXELS:
                raise ValueError
            small = (ImageOps.exif_transpose(picture) or picture).convert("RGBA")
        small.thumbnail(_KEPT_SIZE)
        small.info.clear()
        small.save(written := io.BytesIO(), "PNG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        text = Message(
            "{file} cannot be used as a logo. Give a PNG or JPEG of 40 megapixels at most.",
            file=name,
        )
        raise InputError(text, "bad-file", "logo") from None
    return written.getvalue()
