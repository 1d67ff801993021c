"""The ways in which a text falls into passages, the plainest first."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import chain, groupby, pairwise, product

from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.positions.passages import (
    ORDINALS,
    Marking,
    Outline,
    Passage,
    joined,
    position_words,
)
from expert.reading.prose.mail import body_lines
from expert.reading.prose.page import FIGURE, WORD, Page, Span
from expert.reading.prose.segments import cut_up
from expert.reading.prose.tables import is_header, tables_in
from expert.reading.prose.text import RATIO_SIGN, Text
from expert.reading.prose.tokens import dictionary

_NAMED = re.compile(
    r"""(?: ^[ \t>]* (?:[-*•][ \t]+)? | (?<=[.;:,!?][ ]) )
    (?P<name> (?P<word>[^\W\d_]{2,20}) \.?[ ]? (?:N[or]\.?[ ]?|\#)?
              (?: \d{1,6}(?:\.\d{1,2})? | (?<=[ ])[A-H] ) )
    (?![\w°%/]) (?![.,-]\d) [ ]?[:.,)\-–]?""",
    re.MULTILINE | re.VERBOSE,
)
_NUMBERED = re.compile(
    r"""(?: ^[ \t>]* | (?<=[ ])(?=\(?(?:\w|[ivx]{2,3})\)|\#\d[ ])
      | (?<=[:;.][ ])(?=\d\.[ ][^\W\d]) )
    [(\[]? (?:[QF](?=\d) | (?P<hash>\#))?
    (?P<name> \d{1,3} (?P<part>\.\d{1,2}(?=[ ][^\W\d]{4}))? | [a-hA-H] | [ivx]{1,3} | [IVX]{1,3} )
    (?: \.?[)\]] | [.:/] | [ ][-–] | (?(hash)|(?(part)|(?!))) ) \s""",
    re.MULTILINE | re.VERBOSE,
)
# A plant's tag, as "P-101"; or the number of an order's line, as "010".
_TAG = re.compile(r"^[ \t>]*(?P<name>[A-Z]{1,4}-\d{2,4}[A-Z]?|0\d0)[ \t:]+", re.MULTILINE)
_BULLET = re.compile(r"^[ \t>]*(?:[^\w\s>|]\ufe0f?|o|[-=]>|\[ ?\])[ \t]+", re.MULTILINE)
_HEADING = re.compile(r"\n[ \t]*\n(?P<line>[^\n]{1,80})\n\s*\Z")
_POSTSCRIPT = re.compile(r"\A|^[ \t]*(?:P\.? ?)+S\b[.:]*", re.MULTILINE)
# A name before a colon, an arrow, dots or a dash; or alone on its line.
_LABEL = re.compile(r"[^\W\d][^:.,?!\n]{1,30}?(?= ?(?::|[-=]>|→|\.\.\.| [-–] |\n))")
_LABELLED_LINE = re.compile(rf"^[ \t>]*(?={_LABEL.pattern}(?!\n|:\s*\n))", re.MULTILINE)
_LONGEST_NAME = 4
_MOST_TABLES = 4
# In characters. It keeps the time linear, however many joints a sentence has.
_LONGEST_PAIR = 300


class Outliner:
    def __init__(self, knowledge: Knowledge, typed: str, quoted: bool = False) -> None:
        """With `quoted`, an earlier mail counts too, as it must in one that is only forwarded."""
        self._words, self._text = position_words(knowledge), Text(typed).plain
        self._quoted = quoted
        self._written, self._lexicon = self._words.written, knowledge.lexicon
        page, whole = (Page(self._text, dictionary(knowledge)) for _ in range(2))
        self._grammar, values = page.grammar, page.grammar["value_column"]
        lines = [line for line in body_lines(page) if quoted or not line.quoted]
        self._tables = [
            table
            for table in tables_in(page, lines)
            if table[2:] and not any(plain(self._quote(*c)) in values for c in table[0])
        ]
        self._sentences: list[Span] = []
        segments = [s for s in cut_up(whole) if quoted or not s.quoted]
        for _, same in groupby(segments, lambda segment: segment.sentence):
            spans = [span for s in same for span in (s.opens_label and s.label, s.span) if span]
            start, end = min(spans)[0], max(spans)[1]
            end += self._text.startswith(tuple(".?!"), end)
            if kept := re.compile(r"\S(?:.*\S)?", re.S).search(whole.text, start, end):
                self._sentences.append(kept.span())

    def outlines(self) -> Iterator[Outline]:
        yield from self._of_tables()
        tags = [f for f in _TAG.finditer(self._text) if plain(f["name"]) not in self._lexicon]
        yield self._of_list(Marking.NUMBERED_POSITIONS, tags)
        # "At 52 °C" is no heading.
        named = [
            f
            for f in _NAMED.finditer(self._text)
            if not FIGURE.match(self._text, f.end("name") - 1)
        ]
        named = [found for found in named if self._heads_an_item(found)]
        numbered = list(_NUMBERED.finditer(self._text))
        numbered = _once(numbered) if all(found["hash"] for found in numbered) else numbered
        by_name, by_number = self._of_names(named), self._of_numbers(numbered)
        # Names that only follow a numbered list speak of its items.
        later = named and numbered[1:] and numbered[1].start() < named[0].start()
        yield from chain(by_number, by_name) if later else chain(by_name, by_number)
        yield self._of_list(Marking.LIST, list(_BULLET.finditer(self._text)))
        yield self._of_list(Marking.LIST, self._counted_off())
        yield self._of_list(Marking.LIST, self._labelled_lines())
        yield self._behind_a_colon()
        yield Outline(Marking.PARAGRAPHS, self._paragraphs(0, len(self._text)))
        postscripts = [found.start() for found in _POSTSCRIPT.finditer(self._text)]
        yield Outline(Marking.LIST, self._cut_at([*postscripts, len(self._text)]))
        lines = [*self._ends(r"\n(?=[ \t>]*[A-ZÄÖÜ\d])"), *(s for s, _ in self._sentences)]
        yield Outline(Marking.SENTENCES, self._cut_at([0, *lines, len(self._text)]))
        joint = "|".join(self._written["joint"])
        opening = "|".join(w for kind in ("opening", *ORDINALS[1:]) for w in self._written[kind])
        further = "|".join([*self._written["another"], *self._written["also"]])
        also, one = ("|".join(self._written[kind]) for kind in ("and_also", "one"))
        link = rf"(?:,|,? (?:{joint})) "
        opens = rf"(?=(?:{opening}) |(?:\S+ ){{0,2}}(?:{further})\b)"
        joints = self._ends(rf";| // |\s(?=(?:{also}) (?:{one}) )|{link}{opens}")
        joints += self._further_requests(one)
        joints = [at for at in joints if not self._holds_together(at)]
        yield Outline(Marking.SENTENCES, self._cut_at([0, *lines, *joints, len(self._text)]))

    def _of_names(self, named: list[re.Match[str]]) -> Iterator[Outline]:
        for word, count in Counter(plain(found["word"]) for found in named).most_common(3):
            sure = Marking.NUMBERED_POSITIONS if word in self._words["item"] else Marking.LIST
            if count > 1:
                yield self._of_list(sure, _once([f for f in named if plain(f["word"]) == word]))

    def _of_numbers(self, numbered: list[re.Match[str]]) -> Iterator[Outline]:
        # "1.1" and "1.2" are the facts of item 1.
        if any(found["part"] for found in numbered):
            yield self._of_list(Marking.LIST, [f for f in numbered if f["name"].isdecimal()])
        for digits in (True, False):
            marks = [found for found in numbered if found["name"][0].isdecimal() == digits]
            yield self._of_list(Marking.LIST, marks)

    def _further_requests(self, one: str) -> list[int]:
        """Where "a belt for" or "one for" begins, after an earlier such request."""
        articles, purpose = (
            "|".join([one, *self._grammar["definite"]]),
            "|".join(self._written["for"]),
        )
        asked = re.finditer(rf"\b(?:(?:{articles}) (\w+)|one) (?:{purpose})\b", self._text)
        meanings = ((m.start(), self._lexicon.get(plain(m[1] or ""), ()), m[1]) for m in asked)
        return [at for at, of, noun in meanings if not noun or any(m[0] == "topic" for m in of)][1:]

    def _heads_an_item(self, found: re.Match[str]) -> bool:
        """The number of "Rotex 42" is a size."""
        word = plain(found["word"])
        known = word in self._lexicon or plain(found["name"]) in self._lexicon
        sized = known and found[0].rstrip()[-2:].isdecimal()
        return word in self._words["item"] or (found["word"][0].isupper() and not sized)

    def _labelled_lines(self) -> list[re.Match[str]]:
        """The longest run of lines that each open with a name."""
        starts = {start for start, _ in self._sentences}
        starts -= {found.start() for found in _POSTSCRIPT.finditer(self._text) if found[0]}
        runs: list[list[re.Match[str]]] = [[]]
        for mark in (m for m in _LABELLED_LINE.finditer(self._text) if m.end() in starts):
            if runs[-1] and self._text.count("\n", runs[-1][-1].end(), mark.end()) > 1:
                runs.append([])
            runs[-1].append(mark)
        return max(runs, key=len)

    def _behind_a_colon(self) -> Outline:
        """ "Three belts: the …; the …; and the …", or "two belts: one for …, and one for …"."""
        one, joint = ("|".join(self._written[kind]) for kind in ("one_of", "joint"))
        parting = re.compile(rf"; |(?:,|,? (?:{joint})) (?=(?:{one}) )")
        for start, end in self._sentences:
            colon = self._text.find(": ", start, end)
            joints = [*parting.finditer(self._text, colon, end)] if colon > 0 else []
            if joints[1:] or (joints and joints[0][0] != "; "):
                before = self._paragraphs(0, colon)
                around = before + self._paragraphs(end, len(self._text))
                items = self._cut_at([colon + 1, *(found.end() for found in joints), end])
                return Outline(Marking.LIST, items, around, len(before))
        return Outline(Marking.LIST, [])

    def _counted_off(self) -> list[re.Match[str]]:
        """The sentences that open with "first", "second" and so on, in that order."""
        marks, starts = [], iter(sorted([*(at for at, _ in self._sentences), *self._ends(": ")]))
        for kind in ORDINALS if self._sentences[1:] else ():
            opens = re.compile(rf"(?i)(?=(?:{'|'.join(self._written[kind])})\b)")
            mark = next(filter(None, (opens.match(self._text, at) for at in starts)), None)
            if not mark:
                break
            marks.append(mark)
        return marks

    def _holds_together(self, at: int) -> bool:
        """Nothing parts "between a motor and a conveyor", or a sentence about all jobs."""
        between, links = self._grammar["between"], self._grammar["and"]
        number = bisect_left(self._sentences, (at, 0))
        start = max(self._sentences[number - 1][0], at - _LONGEST_PAIR) if number else at
        *before, last = plain(self._text[start:at]).split() or [""]
        nearest = next((word for word in reversed(before) if word in between or word in links), "")
        of_all = self._words["all"].intersection(before[:1]) - self._words["same"]
        # Nor what "last year you supplied".
        told = f" {' '.join(before)} "
        past = any(f" {word} " in told for word in self._words["supplied"])
        return bool(of_all) or past or (nearest in between and last in links)

    def _ends(self, pattern: str) -> list[int]:
        return [found.end() for found in re.finditer(pattern, self._text)]

    def _quote(self, start: int, end: int) -> str:
        text = re.sub(r"(?m)^[ \t]*>[> \t]*", "", self._text[start:end])
        return text.replace(RATIO_SIGN, ":").strip()

    def _between(self, start: int, end: int) -> list[str]:
        """The sentences in that stretch. One that begins a line keeps its line break."""
        found = []
        for first, last in ((max(a, start), min(b, end)) for a, b in self._sentences):
            if first < last and re.search(r"\w", text := self._quote(first, last)):
                above = self._text[self._text.rfind("\n", 0, first) + 1 : first]
                found.append(text if WORD.search(above) else f"\n{text}")
        return found

    def _cut_at(self, edges: list[int]) -> list[Passage]:
        parts = (self._between(*span) for span in pairwise(sorted(set(edges))))
        return [Passage(part, _label_of(part)) for part in parts if part]

    def _paragraphs(self, start: int, end: int) -> list[Passage]:
        gaps = (at for at in self._ends(r"\n[ \t>]*\n") if start < at < end)
        return self._cut_at([start, *gaps, end])

    def _of_list(self, marking: Marking, marks: list[re.Match[str]]) -> Outline:
        marks = [mark for mark in marks if self._quoted or ">" not in mark[0].lstrip()[:1]]
        if not marks[1:]:
            return Outline(marking, [])
        bodies = [(mark.end(), after.start()) for mark, after in pairwise(marks)]
        headings = self._group_headings(marks)
        bodies = [(a, min((h for h, _ in headings if a < h < b), default=b)) for a, b in bodies]
        end = self._end_of_last(marks[-1].end(), [self._text[a:b].strip() for a, b in bodies])
        passages = []
        for mark, span in zip(marks, [*bodies, (marks[-1].end(), end)], strict=True):
            sentences, name = self._between(*span), mark.groupdict().get("name", "")
            # "Conveyor A" says what it is, and "Pos. 1" does not.
            if sentences and marking is Marking.LIST and "word" in mark.groupdict():
                sentences[0] = f"{mark['word']} {sentences[0].lstrip()}"
            name, above = name or _label_of(sentences), [h for h in headings if h[0] < span[0]]
            passages.append(Passage(sentences + (self._between(*above[-1]) if above else []), name))
        before = self._paragraphs(0, headings[0][0] if headings else marks[0].start())
        around = before + self._paragraphs(end, len(self._text))
        return Outline(marking, passages, around, len(before))

    def _group_headings(self, marks: list[re.Match[str]]) -> list[Span]:
        """Lines such as "Boiler house, 55 °C", if each stands over several items of one line."""
        edges = pairwise([0, *(mark.start() for mark in marks)])
        found = [_HEADING.search(self._text, start, end) for start, end in edges]
        headings = [heading.span("line") for heading in found if heading]
        return headings if found[0] and 1 < len(headings) <= len(marks) / 2 else []

    def _end_of_last(self, start: int, earlier: list[str]) -> int:
        """The last item is taken to be built as the others are: of one line, or of paragraphs."""
        if not any("\n" in item for item in earlier):
            ends = re.compile(r"\n(?![ \t]+\S|[a-zäöü])|\Z").finditer(self._text, start)
            return next(ends).start()
        gap = re.compile(r"(?<=\S)\s*\n[ \t>]*\n\s*|\Z")
        paragraphs = max(len(gap.findall(item)) for item in earlier)
        return [found.start() for found in gap.finditer(self._text, start)][:paragraphs][-1]

    def _of_tables(self) -> Iterator[Outline]:
        """A job a row, or else a job a column; of all tables, or else of one."""
        alone = [[table] for table in self._tables[:_MOST_TABLES]]
        for tables, turned in product([self._tables] * (len(alone) > 1) + alone, (False, True)):
            passages, around, start = [], list[Passage](), 0
            for table in tables:
                cells = [[self._quote(*cell) for cell in row] for row in table]
                head, *rows = map(list, zip(*cells, strict=True)) if turned else cells
                if is_header(head) or not any(map(FIGURE.search, head)):
                    passages += [self._row(head, row) for row in rows]
                    around += self._paragraphs(start, table[0][0][0])
                    start = table[-1][-1][1]
            after = self._paragraphs(start, len(self._text))
            yield Outline(Marking.LIST, passages, around + after, len(around))

    def _row(self, head: list[str], row: list[str]) -> Passage:
        tag = plain(head[0].rstrip(".")) in self._words["tag"] | self._words["item"] | {""}
        tag = tag and bool(re.search(r"\d", row[0])) and not row[0].split()[2:]
        pairs = list(zip(head, row, strict=True))[tag:]
        lines = [f"\n{label}: {cell}" if label else f"\n{cell}" for label, cell in pairs if cell]
        named = tag or (WORD.match(row[0]) and len(row[0].split()) <= _LONGEST_NAME)
        return Passage(lines, row[0] if named else "")


def _once(marks: list[re.Match[str]]) -> list[re.Match[str]]:
    """A name that comes again, as in "Belt 3 is only swept", speaks of its item and opens none."""
    firsts = {plain(mark["name"]): mark for mark in reversed(marks)}
    return [mark for mark in marks if firsts[plain(mark["name"])] is mark or mark[0][-1] in ":)"]


def _label_of(sentences: list[str]) -> str:
    found = _LABEL.match(joined(sentences[:2]).replace("*", "").lstrip())
    return found[0].strip() if found and len(found[0].split()) <= _LONGEST_NAME else ""
