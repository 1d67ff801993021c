"""A Word document's text and tables, as they stand once all tracked changes are accepted."""

import zipfile
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from expert.core.limits import UNPACKED_BYTES
from expert.core.messages import Message
from expert.reading.documents.document import UNPACKS_TOO_LARGE, Document, Unreadable, table_text

# python-docx's own `text` leaves out insertions, text boxes and the fields of a form.
_UNSEEN = {"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr"}
_STRUCK_OR_HIDDEN = {"strike", "dstrike", "vanish", "showingPlcHdr"}
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def read_docx(content: bytes) -> Document:
    import docx

    with zipfile.ZipFile(BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > UNPACKED_BYTES:
            raise Unreadable(UNPACKS_TOO_LARGE)
        if not any(name.startswith("word/") for name in archive.namelist()):
            raise Unreadable(
                Message(
                    "It is no Word document. Answer a workbook as a survey, and unpack an archive."
                )
            )
    body = docx.Document(BytesIO(content)).element.body
    document = Document(_text(body).strip())
    if any(_name(element) in ("blip", "imagedata") for element in body.iter()):
        document.skipped[Message("Pictures in the document are not read.")] = "note"
    return document


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _is_on(element: Any, names: set[str]) -> bool:
    found = [child for child in element if _name(child) in names]
    return any(not {"0", "false"}.intersection(child.attrib.values()) for child in found[-1:])


def _text(element: Any) -> str:
    name = _name(element)
    if name == "t":
        return str(element.text or "")
    if name == "checkBox":
        return "☒ " if _is_on(element, {"default", "checked"}) else "☐ "
    properties = [child for child in element if _name(child) in ("rPr", "sdtPr")]
    if name in _UNSEEN or any(_is_on(child, _STRUCK_OR_HIDDEN) for child in properties):
        return ""
    if name == "tbl":
        rows = [[_text(cell) for cell in _within(row, "tc")] for row in _within(element, "tr")]
        return f"\n{table_text(rows)}\n\n"
    text = _SIGNS.get(name, "") + "".join(map(_text, element))
    if name != "p" or not text.strip():
        return text
    style = [e for child in element if _name(child) == "pPr" for e in child]
    listed = any(_name(e) == "numPr" or "List" in "".join(e.attrib.values()) for e in style)
    return f"- {text}\n" if listed else f"\n{text}\n"


def _within(element: Any, name: str) -> Iterator[Any]:
    for child in element:
        if _name(child) == name:
            yield child
        elif _name(child) in ("sdt", "sdtContent"):
            yield from _within(child, name)
