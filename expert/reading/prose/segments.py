"""Stage 1: lines, labels, sentences and clauses."""

import re
from collections.abc import Iterator
from itertools import pairwise

from msgspec import Struct

from expert.core.words import plain
from expert.reading.prose.forms import plain_labels, untick
from expert.reading.prose.mail import blank_references, body_lines
from expert.reading.prose.page import FIGURE, LONGEST_LABEL, WORD, WRAPPED_AT, Line, Page, Span
from expert.reading.prose.tables import blank_borders, is_header, table_rows

_BREAK = re.compile(r"[.!?]+(?=\s|$)|;|\||(?<!\d),|,(?!\d)")
_LABEL_END = re.compile(r":|\t|(?<=\S[\w)\]]) ?= |(?<=\S) {3,}(?=\S)")
_ASIDE = re.compile(r"\b(\w{1,12})(, [^,.\d\n]{1,40},)")
_BARE_NUMBER = re.compile(r" *\d[\d.,]* *")
_NARROWEST = 30


class Segment(Struct):
    """A clause. Nothing binds across its edges, except its line's label."""

    span: Span
    sentence: int
    label: Span | None = None
    # Whether the label stands at its start, and not at that of an earlier clause.
    opens_label: bool = False
    quoted: bool = False


def cut_up(page: Page) -> list[Segment]:
    """After this, the page has blanks where something was set aside."""
    lines = list(body_lines(page))
    page.refresh()
    blank_references(page)
    _blank_asides(page)
    rows = table_rows(page, lines)
    plain_labels(page)
    untick(page, lines)
    page.refresh()
    in_tables = [line for line in lines if line.start in rows]
    lines = _unwrapped(page, [line for line in lines if line.start not in rows])
    for line in in_tables:
        blank_borders(page, line)
    page.refresh()
    segments: list[Segment] = []
    for line in sorted(lines + in_tables, key=lambda line: line.start):
        sentence = segments[-1].sentence + 1 if segments else 0
        if line.start not in rows:
            segments += _clauses(page, line, sentence, line.heading)
        for number, (label, value) in enumerate(rows.get(line.start, ()), sentence):
            segments.append(Segment(value, number, label, True, line.quoted))
    page.refresh()
    return segments


def _blank_asides(page: Page) -> None:
    """An aside must not part a negation from what it denies: "not, as first stated, PE"."""
    for found in _ASIDE.finditer(page.text):
        if plain(found[1]) in page.grammar["negation"] and page.opening(found[2][1:], "aside"):
            page.blank(*found.span(2))
    page.refresh()


def _label_end(page: Page, start: int, end: int, first: bool) -> int | None:
    found = _LABEL_END.search(page.text, start, min(end, start + 90))
    if not found or (found[0] != ":" and not first):
        return None
    label = page.text[start : found.start()]
    # In "Shaft 1 mm: 28", the unit is that of the value.
    numbered = is_header([label]) and _BARE_NUMBER.fullmatch(page.text, found.end(), end)
    fits = 0 < len(WORD.findall(label)) <= LONGEST_LABEL and (numbered or not FIGURE.search(label))
    fits = fits and not re.search(r"\d{3} ?[^\W\d]", label)
    # In "make that 45: coupling for …", the number is a value.
    fits = fits and not (label[-1:].isdecimal() and page.mentions(label, "correction"))
    return found.start() if fits else None


def _unwrapped(page: Page, lines: list[Line]) -> list[Line]:
    """Join what a mail program wrapped, and a label with the value on the line below it."""
    joined: list[Line] = []
    last, narrow = "", _narrowly_wrapped(page)
    for line in lines:
        text = page.text[line.start : line.end].strip()
        if not text:
            continue
        touches = joined and page.as_given[joined[-1].end : line.start].count("\n") == 1
        labelled = re.match(r"[^:.,]{1,40}:", text)
        runs_on = last[-1:] not in ".!?" and (
            len(last) >= WRAPPED_AT
            or line.start in narrow
            or (last[-1] == ":" and len(last.split()) <= 3)
        )
        if touches and _replies(page, joined[-1], last, line, text):
            page.chars[
                joined[-1].start + page.text[joined[-1].start : joined[-1].end].rindex("?")
            ] = ":"
            joined[-1].end, joined[-1].quoted = line.end, line.quoted
        elif touches and joined[-1].quoted > line.quoted and _is_denied(page, last, text):
            page.blank(joined[-1].start, joined[-1].end)
            joined[-1] = line
        elif touches and runs_on and not labelled and not _bulleted(page, line):
            joined[-1].end = line.end
        elif joined and not labelled and _is_heading(page, last, _bulleted(page, line)):
            end = joined[-1].start + len(page.text[joined[-1].start : joined[-1].end].rstrip(" :"))
            page.chars[end] = ":"
            joined[-1].end, joined[-1].heads = line.end, (joined[-1].start, end)
        else:
            # A line that leads in to a list is no field that is left blank.
            if last.endswith(":") and not labelled and _leads_in(page, last, line):
                page.chars[page.text.rindex(":", 0, joined[-1].end)] = "."
            if touches and _bulleted(page, line) and not labelled:
                line.heading = joined[-1].heading or joined[-1].heads
            joined.append(line)
        last = text
    return joined


def _narrowly_wrapped(page: Page) -> set[int]:
    """The starts of lines whose first word had no room above, in a paragraph of sentences."""
    starts = set()
    for paragraph in re.finditer(r"\S[^\n]*(?:\n[ \t]*\S[^\n]*)*", page.text):
        lines = list(re.compile(r"\S[^\n]*").finditer(page.text, *paragraph.span()))
        width = max(len(line[0].rstrip()) for line in lines)
        if width >= _NARROWEST and paragraph[0].rstrip()[-1] in ".?!":
            for above, line in pairwise(lines):
                if len(above[0].rstrip()) + len(line[0].split()[0]) >= width:
                    starts.add(line.start())
    return starts


def _replies(page: Page, above: Line, asked: str, line: Line, text: str) -> bool:
    """Whether a line answers the short question above it, which is then its label."""
    short = asked[-1] == "?" and len(asked.split()) <= LONGEST_LABEL and ":" not in asked
    short = short and not FIGURE.search(asked) and "," not in asked
    yes_or_no = page.opening(text, "yes") or page.opening(text, "no")
    return short and text[-1] != "?" and bool(yes_or_no or above.quoted > line.quoted)


def _is_denied(page: Page, asked: str, text: str) -> bool:
    """A question that is too long for a label, and is answered with no, states nothing."""
    return asked[-1] == "?" and bool(page.opening(text, "no") or page.opening(text, "negation"))


def _is_heading(page: Page, text: str, of_list: bool) -> bool:
    """ "Cleaning" is the label of what stands below it; and "Shafts" is, of a list."""
    key, states = plain(text.rstrip(":")), ("running", "cleaning", "washdown", "room")
    if FIGURE.search(text) or not text.rstrip(":")[-1:].isalpha():
        return False
    is_state = any(key in page.grammar[state] for state in states)
    roles = {role for role, _, _ in page.lexicon.get(key, ())}
    names = "cue" in roles and roles.isdisjoint({"topic", "word", "yes", "no"})
    return (is_state and roles <= {"grammar", "knows"}) or (of_list and (is_state or names))


def _leads_in(page: Page, text: str, line: Line) -> bool:
    return bool(text.split()[LONGEST_LABEL:]) or (bool(text.split()[3:]) and _bulleted(page, line))


def _bulleted(page: Page, line: Line) -> bool:
    lead = page.as_given[page.as_given.rfind("\n", 0, line.start) + 1 : line.start]
    return bool(lead.strip(" \t>"))


def _ends_sentence(page: Page, found: re.Match[str]) -> bool:
    """False for the dots of "ca. 60", "28 u. 30" and "-10 ... +40"."""
    before = page.text[max(found.start() - 24, 0) : found.start()]
    after = page.text[found.end() : found.end() + 8].lstrip()
    if found[0].startswith(".."):
        return not re.match(r"[-+−]?\d", after)
    month = page.opening(page.text[found.end() : found.end() + 12].lstrip(), "month")
    if month and before[-1:].isdecimal():
        return False
    if found.start() in page.shortened:
        return False
    word = re.search(r"[^\W\d_]+$", before)
    if found[0] != "." or not word or before[: word.start()].endswith("'"):
        return True
    if word[0] in page.grammar["and"] and not word[0][1:]:
        return False
    after_figure = re.search(r"\d[^,.;:]{0,9}$", before[: word.start() + 1])
    if after_figure and after[:1] != ":" and (not after or after[0].isupper() or len(word[0]) == 1):
        return True
    # "No." is short for "number" only before one.
    if plain(word[0]) in page.grammar["no"] and word[0][1:]:
        return not after[:1].isdecimal()
    # "Load class G. Both stand outside" has no initial.
    if word[0].isupper() and re.search(r"\w{4} \w$", before) and re.match(r"[A-ZÄÖÜ]\w\w", after):
        return True
    return len(word[0]) > 1 and plain(word[0]) not in page.grammar["abbreviation"]


def _answers(page: Page, found: re.Match[str], end: int) -> bool:
    """Whether a question on a form has its answer behind it: "Wet? No"."""
    rest = page.text[found.end() : min(end, found.end() + 40)]
    first = re.match(r"\s*(\w+)\s*(?:[,.;(]|$)", rest)
    yes_or_no = page.grammar["yes"] | page.grammar["no"]
    denies = plain(re.split("[.,;]", rest)[0]) in page.grammar["denial"]
    return found[0] == "?" and bool(denies or (first and plain(first[1]) in yes_or_no))


def _clauses(page: Page, line: Line, sentence: int, label: Span | None) -> Iterator[Segment]:
    start, answer_at = line.start, None
    for found in [*_BREAK.finditer(page.text, line.start, line.end), None]:
        stop = found is not None and found[0] not in ",;|"
        # "55 °C, plus or minus 7" is one figure.
        if (
            found
            and found[0] == ","
            and page.opening(page.text[found.end() : line.end].lstrip()[:30], "tolerance")
        ):
            page.blank(*found.span())
            continue
        if found and stop and _answers(page, found, line.end):
            answer_at = found.start()
            continue
        if found and stop and not _ends_sentence(page, found):
            if len(found[0]) == 1:
                page.blank(*found.span())
            continue
        end = found.start() if found else line.end
        label_end = answer_at or _label_end(page, start, end, start == line.start)
        if label_end is not None:
            label = (start, label_end)
        value_start = start if label_end is None else label_end + 1
        yield Segment((value_start, end), sentence, label, label_end is not None, line.quoted)
        start, answer_at = found.end() if found else end, None
        if stop:
            sentence, label = sentence + 1, None
