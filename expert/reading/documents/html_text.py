"""A mail's HTML as the plain text that its author would have typed."""

import re
from html.parser import HTMLParser

from expert.reading.documents.document import table_text

_UNSEEN = {"script", "style", "title", "del", "s", "strike"}
_PARAGRAPHS = {"p", "ul", "ol", "hr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_GATHERED = {"blockquote", "td", "th"}
_DEEPEST = 50


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        # The whole text, and that of each open cell or quotation.
        self.texts: list[tuple[str, list[str]]] = [("", [])]
        self._tables: list[list[list[str]]] = []
        self._lists: list[int | None] = []
        self._unseen = self._preformatted = 0

    def _write(self, text: str) -> None:
        self.texts[-1][1].append(text)

    def _new_line(self) -> None:
        last = next((piece for piece in reversed(self.texts[-1][1]) if piece.strip(" ")), "\n")
        if not last.endswith("\n"):
            self._write("\n")

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen += tag in _UNSEEN
        self._preformatted += tag == "pre"
        if tag in ("td", "th", "tr") and self.texts[-1][0] in ("td", "th") and self._in_own_table():
            self._close()
        if tag in ("ul", "ol"):
            self._lists.append(0 if tag == "ol" else None)
        if tag == "li":
            self._item()
        elif tag == "table":
            self._tables.append([[]])
        elif tag == "tr" and self._tables:
            self._tables[-1].append([])
        elif tag in _GATHERED and len(self.texts) < _DEEPEST:
            self.texts.append((tag, []))
        elif tag == "div":
            self._new_line()
        elif tag == "br" or (tag in _PARAGRAPHS and not (tag == "p" and self._lists)):
            self._write("\n" if tag == "br" else "\n\n")

    def _in_own_table(self) -> bool:
        """Whether the open cell is one of the innermost table, which HTML may leave unclosed."""
        return sum(tag in ("td", "th") for tag, _ in self.texts) >= len(self._tables)

    def _item(self) -> None:
        count = self._lists[-1] if self._lists else None
        self._new_line()
        self._write("- " if count is None else f"{count + 1}. ")
        if count is not None:
            self._lists[-1] = count + 1

    def handle_endtag(self, tag: str) -> None:
        self._unseen -= tag in _UNSEEN and self._unseen > 0
        self._preformatted -= tag == "pre" and self._preformatted > 0
        if tag in ("ul", "ol") and self._lists:
            self._lists.pop()
        if tag == "table" and self._tables:
            if self.texts[-1][0] in ("td", "th") and self._in_own_table():
                self._close()
            self._write(f"\n\n{table_text(self._tables.pop())}\n\n")
        elif tag == self.texts[-1][0]:
            self._close()
        elif tag in _PARAGRAPHS and not self._lists:
            self._write("\n\n")
        elif tag == "div":
            self._new_line()

    def _close(self) -> None:
        tag, pieces = self.texts.pop()
        text = _tidied("".join(pieces))
        if tag == "blockquote":
            self._write("\n" + re.sub(r"(?m)^", "> ", text) + "\n")
        elif self._tables:
            self._tables[-1][-1].append(text)
        else:
            self._write(text)

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._write(data if self._preformatted else re.sub(r"[ \t\r\n]+", " ", data))

    def whole(self) -> str:
        self.close()
        while self._tables or self.texts[1:]:
            self._close() if self.texts[1:] else self.handle_endtag("table")
        return _tidied("".join(self.texts[0][1]))


def _tidied(text: str) -> str:
    lines = (line.strip(" \xa0") for line in text.split("\n"))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def html_text(html: str) -> str:
    reader = _Reader()
    reader.feed(html)
    return reader.whole()
