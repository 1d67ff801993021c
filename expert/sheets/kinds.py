"""What a file is, by its first bytes and whatever its name, so that a wrong one can be named."""

import re
import zipfile
from contextlib import suppress

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.sheets.source import Source

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORD, _ARCHIVE = Message("a text document"), Message("an archive of files")
_BY_START = {
    rb"\s*%PDF-": Message("a PDF"),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": Message("a picture"),
    rb"\{\\rtf": _WORD,
    rb"\x1f\x8b\x08|7z\xbc\xaf|Rar!\x1a": _ARCHIVE,
    rb"(?i:(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|table)\b)": Message("a web page"),
    rb"(?:\xef\xbb\xbf)?\s*<\?xml\b": Message("an XML file"),
    rb"PK\x03\x04.{0,100}opendocument\.text": _WORD,
}
_BY_MEMBER = {
    "word/document.xml": _WORD,
    "ppt/presentation.xml": Message("a presentation"),
    "xl/workbook.bin": Message("a binary workbook (XLSB)"),
    "Index/Document.iwa": Message("a document of Numbers or Pages"),
}
_BY_ENDING = {".doc": _WORD, ".msg": Message("an e-mail")}


def format_of(source: Source, start: bytes) -> str:
    """ "XLSX", "XLS", "ODS", or "" for text. Any other kind of file is refused."""
    ending, members = source.path.suffix.lower(), list[str]()
    other = next((kind for sign, kind in _BY_START.items() if re.match(sign, start, re.S)), None)
    if start.startswith(_ZIP):
        # A damaged one is left to its reader, which says what is wrong.
        with suppress(Exception), source.open() as file, zipfile.ZipFile(file) as archive:
            members = archive.namelist()
        other = other or next((_BY_MEMBER[name] for name in members if name in _BY_MEMBER), None)
        if members and not any(name.endswith((".xml", ".rels")) for name in members):
            other = other or _ARCHIVE
    elif start.startswith(_COMPOUND):
        other = _BY_ENDING.get(ending)
    if other:
        raise InputError(
            Message(
                "{file} is {kind}, and cannot be read as a survey. Save its table as XLSX or CSV.",
                file=source.name,
                kind=other,
            ),
            "bad-file",
        )
    if start.startswith(_ZIP):
        return "ODS" if "content.xml" in members or (not members and ending == ".ods") else "XLSX"
    return "XLS" if start.startswith(_COMPOUND) else "XLSX" if ending == ".xlsx" else ""
