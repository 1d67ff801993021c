"""Stage 1: lines, labels, sentences and clauses. What is no part of the enquiry is blanked out."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from expert.core.words import plain

Span: TypeAlias = tuple[int, int]
Grammar: TypeAlias = Mapping[str, frozenset[str]]

_LONGEST_LABEL = 7
_LONGEST_OPENING = 5
_WRAPPED_AT = 55
_WORD = re.compile(r"[^\W\d_]+")
_QUOTE_MARK = re.compile(r"[ \t]*(>[> \t]*)?(?:[-*•·▪◦–][ \t]+(?!\d+ ?°)|\d{1,2}[.)][ \t]+(?=\D))?")
_RULER = re.compile(r"[-_=*]{3,}.*|--")
_INITIALS = re.compile(r"(?:[A-Z]\. ?){1,3}[A-ZÄÖÜ][^\W\d]*\.?(?:,.*)?")
_BOX = re.compile(r"[\[(]\s?([xX✓✔]?)\s?[\])]|([☒☑✓✔✅])|[☐□]")
_NO_CONTENT = re.compile(
    r"""(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,64}\.[\w.]+ | (?:https?://|www\.)\S+   # addresses
    | \+\d[\d ()/-]{7,20}\d | (?<![\d.,])(?:\(\d{3}\)\ ?|\d{3}-)?\d{3}-0?\d{4}(?![\d.,]*\ ?[a-zU°/])
    | (?<![\d.,])0\d{2,5}[ /-]+\d[\d /-]{2,14}\d                                 # telephones
    | (?<![\d.,])\d{1,2}[./]\d{1,2}[./]\d{2,4}(?!\d) | \d{4}-\d\d-\d\d           # dates
    | (?<![\d.,])[0-3]?\d\.[01]\d\.(?!\d) | (?<![\d.,])\d{1,2}:\d\d(?!\d)        # and times
    | (?<![\d.,/])24/[57](?!\d)
    | (?<=\d)[hHkKjJ][5-9]\b | (?<=mm\ )[hHkKjJm][5-9]\b                         # fits, as 38k6
    | \(?\b(?:y/n|j/n|yes/no|ja/nein)\b\)?""",
    re.VERBOSE,
)
_BREAK = re.compile(r"[.!?]+(?=\s|$)|;|\||(?<!\d),|,(?!\d)")
_LABEL_END = re.compile(r":|\t|(?<=\w\w) ?= |(?<=\S) {3,}(?=\S)")
# What forms put between a label and its value in place of a colon; and the comma of "Power, kW:".
_LEADER = re.compile(r"(?<=[^\W\d]|[)\]])(?:\??[ :]{0,3}[._]{4,}|\?:)")
_TABLE_ROW = re.compile(r"^[ \t]*\|?[^|\n]{1,50}(\|)[^|\n]*\|?[ \t]*$", re.MULTILINE)
_DASH_LABEL = re.compile(r"^[ \t]*[^\W\d][^\n:,\d]{0,34}? +([-–]) +(?=\S)", re.MULTILINE)
_UNIT_COMMA = re.compile(r"^[^,:\n\d]{1,40}(,) ?[^\s,:]{1,8}:", re.MULTILINE)
_FIGURE = re.compile(r"\d\s?(?:°|%|(?:[CF]|k?W|[kl][gb]|[mc]?m|Nm|rpm|hp|ft|Grad)\b)")


@dataclass
class Segment:
    """A clause. Nothing binds across its edges, except its line's label."""

    span: Span
    sentence: int
    label: Span | None = None
    # Whether the label stands at its start, and not at that of an earlier clause.
    opens_label: bool = False
    quoted: bool = False


@dataclass
class _Line:
    start: int
    end: int
    quoted: bool


class Segmenter:
    def __init__(self, text: str, grammar: Grammar) -> None:
        self._grammar, self._chars, self.text = grammar, list(text), text
        self._as_given = text

    def segments(self) -> list[Segment]:
        """After this, `text` has blanks where something was set aside."""
        lines = list(self._body_lines())
        self._refresh()
        for found in _NO_CONTENT.finditer(self.text):
            self._blank(*found.span())
        self._plain_labels()
        for line in lines:
            self._untick(line)
        self._refresh()
        segments: list[Segment] = []
        lines = self._unwrapped(lines)
        self._refresh()
        for line in lines:
            segments += self._clauses(line, segments[-1].sentence + 1 if segments else 0)
        self._refresh()
        return segments

    def _blank(self, start: int, end: int) -> None:
        self._chars[start:end] = " " * (end - start)

    def _refresh(self) -> None:
        self.text = "".join(self._chars)

    def _plain_labels(self) -> None:
        """Give every label its colon, keeping each character's place."""
        for found in _LEADER.finditer(self.text):
            self._blank(*found.span())
            self._chars[found.start()] = ":"
        for found in _TABLE_ROW.finditer(self.text):
            if ":" not in found[0] and not _FIGURE.search(self.text, found.start(), found.start(1)):
                self._chars[found.start(1)] = ":"
        # One such line may be "Freezer - 18 °C"; several are a form.
        dashes = list(_DASH_LABEL.finditer(self.text))
        for found in dashes if len(dashes) > 1 else ():
            self._chars[found.start(1)] = ":"
        for found in _UNIT_COMMA.finditer(self.text):
            self._blank(*found.span(1))
        self._refresh()

    def _opening(self, text: str, role: str) -> int:
        """Where the longest phrase of this role ends that the text begins with; else 0."""
        ends = [word.end() for word in _WORD.finditer(text[:80])][:_LONGEST_OPENING]
        return max((end for end in ends if plain(text[:end]) in self._grammar[role]), default=0)

    def _mentions(self, text: str, role: str) -> bool:
        words = f" {plain(text[:400])} "
        return any(f" {phrase} " in words for phrase in self._grammar[role])

    def _body_lines(self) -> Iterator[_Line]:
        signed = history = begun = False
        for found in re.finditer(r"[^\n]+", self.text):
            mark = _QUOTE_MARK.match(found[0])
            assert mark is not None
            start, line = found.start() + mark.end(), found[0][mark.end() :].rstrip()
            self._blank(found.start(), start)
            header, greeting = self._opening(line, "header"), self._opening(line, "greeting")
            if (header and line[header:].lstrip().startswith(":") and not _FIGURE.search(line)) or (
                _RULER.fullmatch(line) or (line.endswith(":") and self._mentions(line, "wrote"))
            ):
                # What follows a signature, or a header in mid-text, is an earlier mail.
                history, signed = history or signed or (begun and self._opens_mail(line)), False
            elif greeting and not signed | history and self._greeted(start, line, greeting):
                yield _Line(start, start + len(line), bool(mark[1]))
                continue
            elif self._signs_off(line) or (begun and self._is_name(line)):
                signed = True
            elif greeting and len(line.split()) <= _LONGEST_OPENING and not _FIGURE.search(line):
                signed = False
            elif line and (not signed or self._says_more(line)):
                begun = begun or not re.match(r"\w+:", line)
                self._blank(start + self._closing_at(line), start + len(line))
                yield _Line(start, start + len(line), history or bool(mark[1]))
                continue
            self._blank(start, found.end())

    def _opens_mail(self, line: str) -> bool:
        return self._mentions(line, "wrote") or bool(self._opening(line, "sender"))

    def _greeted(self, start: int, line: str, greeting: int) -> bool:
        """Blank the greeting with the name after it. False if that is all of the line."""
        name = re.match(r"(?:\s+[^\s,!:\d]+){0,4}?\s*(?:[,!:]|$)", line[greeting:])
        end = greeting + (
            name.end() if name and (name[0][-1:] in ",!:" or "\n" in self.text) else 0
        )
        self._blank(start, start + end)
        return end < len(line)

    def _signs_off(self, line: str) -> bool:
        end = self._opening(line, "closing")
        while end and (more := self._opening(line[end:].lstrip(" ,&!"), "closing")):
            end = len(line) - len(line[end:].lstrip(" ,&!")) + more
        rest = _WORD.findall(line[end:])
        named = len(rest) <= 3 and all(word[0].isupper() for word in rest)
        return bool(end) and named and not re.search(r"\d", line)

    def _is_name(self, line: str) -> bool:
        return bool(_INITIALS.fullmatch(line)) and not self._says_more(line)

    def _closing_at(self, line: str) -> int:
        """Where a sign-off begins that shares the line's end: "… at 5 °C. Thanks, N. N."."""
        ends = re.compile(r"[.!?] +").finditer(line, max(len(line) - _WRAPPED_AT, 0))
        return next((end.end() for end in ends if self._signs_off(line[end.end() :])), len(line))

    def _says_more(self, line: str) -> bool:
        """Whether a line below the signature still belongs to the enquiry."""
        if self._mentions(line, "disclaimer"):
            return False
        words = _WORD.findall(line)
        prose = sum(word.islower() for word in words) >= max(3, len(words) // 2)
        return prose or bool(_FIGURE.search(line) or self._opening(line, "postscript"))

    def _untick(self, line: _Line) -> None:
        """Blank each box, and the option of each that is not ticked."""
        boxes = list(_BOX.finditer(self.text, line.start, line.end))
        if not boxes:
            return
        label = self.text.find(":", line.start, boxes[0].start()) + 1 or line.start
        trailing = not self.text[boxes[-1].end() : line.end].strip(" .")
        for number, box in enumerate(boxes):
            if trailing:
                option = (boxes[number - 1].end() if number else label, box.start())
            else:
                option = (box.end(), boxes[number + 1].start() if boxes[number + 1 :] else line.end)
            self._blank(*box.span())
            if not (box[1] or box[2]):
                self._blank(*option)
            elif trailing and not self.text[option[0] : option[1]].strip():
                self._chars[box.start()] = "x"

    def _label_end(self, start: int, end: int, first: bool) -> int | None:
        found = _LABEL_END.search(self.text, start, min(end, start + 90))
        if not found or (found[0] != ":" and not first):
            return None
        label = self.text[start : found.start()]
        fits = 0 < len(_WORD.findall(label)) <= _LONGEST_LABEL and not _FIGURE.search(label)
        return found.start() if fits else None

    def _unwrapped(self, lines: list[_Line]) -> list[_Line]:
        """Join what a mail program wrapped, and a label with the value on the line below it."""
        joined: list[_Line] = []
        last = ""
        for line in lines:
            text = self.text[line.start : line.end].strip()
            if not text:
                continue
            touches = joined and self._as_given[joined[-1].end : line.start].count("\n") == 1
            labelled = re.match(r"[^:.,]{1,40}:", text)
            runs_on = last[-1:] not in ".!?" and (
                len(last) >= _WRAPPED_AT or (last[-1] == ":" and len(last.split()) <= 3)
            )
            if touches and self._replies(joined[-1], last, line, text):
                self._chars[
                    joined[-1].start + self.text[joined[-1].start : joined[-1].end].rindex("?")
                ] = ":"
                joined[-1].end, joined[-1].quoted = line.end, line.quoted
            elif touches and runs_on and not labelled and not self._bulleted(line):
                joined[-1].end = line.end
            else:
                joined.append(line)
            last = text
        return joined

    def _replies(self, above: _Line, asked: str, line: _Line, text: str) -> bool:
        """Whether a line answers the short question above it, which is then its label."""
        short = asked[-1] == "?" and len(asked.split()) <= _LONGEST_LABEL and ":" not in asked
        yes_or_no = self._opening(text, "yes") or self._opening(text, "no")
        return short and text[-1] != "?" and bool(yes_or_no or above.quoted > line.quoted)

    def _bulleted(self, line: _Line) -> bool:
        lead = self._as_given[self._as_given.rfind("\n", 0, line.start) + 1 : line.start]
        return bool(lead.strip(" \t>"))

    def _ends_sentence(self, found: re.Match[str]) -> bool:
        """False for the dots of "ca. 60", "max. Temperatur" and "-10 ... +40"."""
        before = self.text[max(found.start() - 24, 0) : found.start()]
        after = self.text[found.end() : found.end() + 8].lstrip()
        if found[0].startswith(".."):
            return not re.match(r"[-+−]?\d", after)
        month = self._opening(self.text[found.end() : found.end() + 12].lstrip(), "month")
        if month and before[-1:].isdecimal():
            return False
        word = re.search(r"[^\W\d_]+$", before)
        if found[0] != "." or not word:
            return True
        after_figure = re.search(r"\d[^,.;:]{0,9}$", before[: word.start() + 1])
        if after_figure and (not after or after[0].isupper() or len(word[0]) == 1):
            return True
        return len(word[0]) > 1 and plain(word[0]) not in self._grammar["abbreviation"]

    def _answers(self, found: re.Match[str], end: int) -> bool:
        """Whether a question on a form has its answer behind it: "Wet? No"."""
        rest = self.text[found.end() : min(end, found.end() + 40)]
        first = re.match(r"\s*(\w+)\s*(?:[,.;(]|$)", rest)
        yes_or_no = self._grammar["yes"] | self._grammar["no"]
        return found[0] == "?" and bool(first and plain(first[1]) in yes_or_no)

    def _clauses(self, line: _Line, sentence: int) -> Iterator[Segment]:
        start, label, answer_at = line.start, None, None
        for found in [*_BREAK.finditer(self.text, line.start, line.end), None]:
            stop = found is not None and found[0] not in ",;|"
            if found and stop and self._answers(found, line.end):
                answer_at = found.start()
                continue
            if found and stop and not self._ends_sentence(found):
                if len(found[0]) == 1:
                    self._blank(*found.span())
                continue
            end = found.start() if found else line.end
            label_end = answer_at or self._label_end(start, end, start == line.start)
            if label_end is not None:
                label = (start, label_end)
            value_start = start if label_end is None else label_end + 1
            yield Segment((value_start, end), sentence, label, label_end is not None, line.quoted)
            start, answer_at = found.end() if found else end, None
            if stop:
                sentence, label = sentence + 1, None
