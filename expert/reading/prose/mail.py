"""Stage 1, for e-mails: headers, greetings, signatures and numbers that are no figures."""

import re
from collections.abc import Iterator

from expert.reading.prose.page import FIGURE, LONGEST_OPENING, WORD, WRAPPED_AT, Line, Page

_QUOTE_MARK = re.compile(
    r"[ \t]*(>[> \t]*)?(?:[-*•·▪◦–][ \t]+|(?:\d{1,2}[.)]|[A-H]\))[ \t]+(?=\D))?"
)
# "zu 1)" and "2.1" number a line, the latter only among others.
_REPLY_MARK = re.compile(r"^[ \t>]*((?:\w{2,3}\.? )?\d{1,2}\))(?=[ \t])", re.MULTILINE)
_SECTION = re.compile(r"^[ \t>]*([1-9]\.[1-9])(?=[ \t]+[A-ZÄÖÜ][^\W\d]{3})", re.MULTILINE)
# Before a temperature, a dash is a bullet only among others.
_LONE_MARK = re.compile(r"[ \t]*(>[> \t]*)?(?=[-–][ \t]+\d+ ?°)")
_DASHED_LINE = re.compile(r"^[ \t>]*[-–][ \t]+(?!\d+ ?°)\S", re.MULTILINE)
_RULER = re.compile(r"[-_=*]{3,}.*|--|[|+][-|+:= ]{5,}")
_ATTACHMENT = re.compile(r"=== .+ ===")
_INITIALS = re.compile(r"(?:[A-Z]\. ?){1,3}[A-ZÄÖÜ][^\W\d]*\.?(?:,.*)?")
_NO_CONTENT = re.compile(
    r"""(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,64}\.[\w.]+ | (?:https?://|www\.)\S+   # addresses
    | \+\d[\d ()/-]{7,20}\d | (?<![\d.,])(?:\(\d{3}\)\ ?|\d{3}-)?\d{3}-0?\d{4}(?![\d.,]*\ ?[a-zU°/])
    | (?<![\d.,])0\d{2,5}[ /-]+\d[\d /-]{2,14}\d                                 # telephones
    | (?<![\d.,])\d{1,2}[./]\d{1,2}[./]\d{2,4}(?!\d) | \d{4}-\d\d-\d\d           # dates
    | (?<![\d.,])[0-3]?\d\.[01]\d\.(?!\d) | (?<![\d.,])\d{1,2}:\d\d(?!\d)        # and times
    | \b[Rr]ev\.?\ [A-Z]\b                                                      # revisions
    | (?<=\d)[hHkKjJ][5-9]\b | (?:(?<=mm\ )|(?<=\d\ ))[hHkKjJm][5-9]\b # fits, as 38k6
    | \(?\b(?i:y/n|j/n|yes/no|ja/nein)\b\)?""",
    re.VERBOSE,
)


def blank_references(page: Page) -> None:
    for found in _NO_CONTENT.finditer(page.text):
        page.blank(*found.span())
    sections = list(_SECTION.finditer(page.text))
    for found in (*_REPLY_MARK.finditer(page.text), *(sections if sections[1:] else ())):
        page.blank(*found.span(1))
    streets = "|".join(re.escape(word.title()) for word in sorted(page.grammar["street"]))
    for found in re.finditer(
        rf"\b(?:\d{{1,4}} )?(?:[A-Z][a-z]{{1,20}} ){{1,2}}(?:{streets})\b", page.text
    ):
        page.blank(*found.span())
    page.refresh()


def body_lines(page: Page) -> Iterator[Line]:
    signed = history = begun = False
    listed = _DASHED_LINE.search(page.text)
    for found in re.finditer(r"[^\n]+", page.text):
        mark = (not listed and _LONE_MARK.match(found[0])) or _QUOTE_MARK.match(found[0])
        assert mark is not None
        start, line = found.start() + mark.end(), found[0][mark.end() :].rstrip()
        page.blank(found.start(), start)
        header, greeting = page.opening(line, "header"), page.opening(line, "greeting")
        # A form may begin as a header does, and go on in the same line.
        goes_on = FIGURE.search(line) or re.search(r"[;|][^:;|]{1,50}:", line)
        if _ATTACHMENT.fullmatch(line):
            signed = history = begun = False
        elif (header and line[header:].lstrip().startswith(":") and not goes_on) or (
            _RULER.fullmatch(line) or (line.endswith(":") and page.mentions(line, "wrote"))
        ):
            # What follows a signature, or a header in mid-text, is an earlier mail.
            history, signed = history or signed or (begun and _opens_mail(page, line)), False
        elif greeting and not signed | history and _greeted(page, start, line, greeting):
            yield Line(start, start + len(line), bool(mark[1]))
            continue
        elif _signs_off(page, line) or (begun and _is_name(page, line)):
            signed = True
        elif greeting and len(line.split()) <= LONGEST_OPENING and not FIGURE.search(line):
            signed = False
        elif line and (not signed or _says_more(page, line)):
            begun = begun or not re.match(r"\w+:", line)
            page.blank(start + _closing_at(page, line), start + len(line))
            yield Line(start, start + len(line), history or bool(mark[1]))
            continue
        page.blank(start, found.end())


def _opens_mail(page: Page, line: str) -> bool:
    return page.mentions(line, "wrote") or bool(page.opening(line, "sender"))


def _greeted(page: Page, start: int, line: str, greeting: int) -> bool:
    """Blank the greeting with the name after it. False if that is all of the line."""
    name = re.match(r"(?:\s+[^\s,!:\d]+){0,4}?\s*(?:[,!:]|$)", line[greeting:])
    end = greeting + (name.end() if name and (name[0][-1:] in ",!:" or "\n" in page.text) else 0)
    page.blank(start, start + end)
    return end < len(line)


def _signs_off(page: Page, line: str) -> bool:
    # "Thanks and regards" is one, but "and PP" is none.
    end = 0 if page.opening(line, "and") else page.opening(line, "closing")
    while end and (more := page.opening(line[end:].lstrip(" ,&!"), "closing")):
        end = len(line) - len(line[end:].lstrip(" ,&!")) + more
    rest = WORD.findall(line[end:])
    named = len(rest) <= 3 and all(word[0].isupper() for word in rest)
    return bool(end) and named and not re.search(r"\d", line)


def _is_name(page: Page, line: str) -> bool:
    return bool(_INITIALS.fullmatch(line)) and not _says_more(page, line)


def _closing_at(page: Page, line: str) -> int:
    """Where a sign-off begins that shares the line's end: "… at 5 °C. Thanks, N. N."."""
    ends = re.compile(r"[.!?] +").finditer(line, max(len(line) - WRAPPED_AT, 0))
    return next((end.end() for end in ends if _signs_off(page, line[end.end() :])), len(line))


def _says_more(page: Page, line: str) -> bool:
    """Whether a line below the signature still belongs to the enquiry."""
    if page.mentions(line, "disclaimer"):
        return False
    words = WORD.findall(line)
    prose = sum(word.islower() for word in words) >= max(3, len(words) // 2)
    # "Building 4 C" is an address.
    figure = any(found[0][-1] not in "CF" for found in FIGURE.finditer(line))
    return prose or figure or bool(page.opening(line, "postscript"))
