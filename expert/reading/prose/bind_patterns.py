"""Stage 4, for values that several words make together, in any order: "pins ... walk ... out"."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, takewhile

from expert.core.topics import Input
from expert.core.words import plain
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.mentions import Clause, Mention

# Room for a preposition, an article and two adjectives: in words, and in characters.
_NAME, _LEAD = 4, 40


def bind_patterns(board: Board, clauses: list[Clause]) -> None:
    """`clauses` are those of the board, scanned for the patterns' words."""
    for spec in (spec for spec in board.topic.inputs.values() if spec.choices):
        if board.knowledge.vocabulary(spec.choices).patterns:
            _bind(board, spec, clauses)
    clues = (m for clause in clauses for m in clause.mentions if m.input or m.used)
    inside = {at: clue for clue in clues for at in range(clue.start, clue.end)}
    for mention in board.mentions():
        clue = inside.get(mention.start)
        # A name keeps its own meaning, unless that is the very thing which is denied.
        if clue and not mention.is_figure:
            same = any(
                mention.has("word", name) for role, name, _ in clue.meanings if role == "clue"
            )
            part_of_it = clue.end > mention.end or (clue.end == mention.end and " " in mention.key)
            mention.used = not mention.has("word") or (part_of_it if clue.input else same)
    board.spans += [(m.start, m.end, m.input) for c in clauses for m in c.mentions if m.input]


def _bind(board: Board, spec: Input, clauses: list[Clause]) -> None:
    """Each clause is tried; then, failing those, each sentence; and then the whole text."""
    ends, is_topic = _before_machines(board), board.knowledge.find_topic
    parts = [
        (clause, [clue for clue in clues if clue.end not in ends or is_topic(clue.key)])
        for clause, clues in _affirmed(clauses, spec.choices)
    ]
    # What was only suspected gives way to what is seen.
    parts = [p for p in parts if not _is_suspected(p[0])] or parts
    by_sentence = groupby(parts, key=lambda part: part[0].sentence)
    sentences = [_merged(list(group)) for _, group in by_sentence]
    whole = [_merged(parts)] if parts else []
    for level in (_with_relatives(board, spec, parts), sentences, whole):
        # Words from different sentences only suggest it.
        strength = Strength.SUGGESTED if level is whole else Strength.FITTING
        for clause, clues in level:
            for value, words in _matches(board, spec, clues):
                for word in words:
                    board.claim(spec, Claim((value,), word, clause, strength))
        if spec.name in board.claims:
            return


def _is_suspected(clause: Clause) -> bool:
    opening = clause.preceding.mentions[-1:] if clause.preceding else []
    return any(word.means("suspected") for word in (*opening, *clause.mentions))


def _with_relatives(
    board: Board, spec: Input, parts: list[tuple[Clause, list[Mention]]]
) -> list[tuple[Clause, list[Mention]]]:
    """A lone subject takes the clause that describes it: "the rods, which wander sideways"."""
    joined: list[tuple[Clause, list[Mention]]] = []
    for clause, clues in parts:
        earlier = joined[-1][1] if joined and joined[-1][0] is clause.previous else []
        lone = len(earlier) == 1 if clause.preceding else not _matches(board, spec, earlier)
        if earlier and lone and clause.mentions[0].means("pronoun"):
            joined[-1] = _merged([joined[-1], (clause, clues)])
        else:
            joined.append((clause, clues))
    return joined


def _merged(parts: list[tuple[Clause, list[Mention]]]) -> tuple[Clause, list[Mention]]:
    return parts[0][0], [clue for _, clues in parts for clue in clues]


def _matches(board: Board, spec: Input, clues: list[Mention]) -> list[tuple[str, list[Mention]]]:
    found = []
    for value, groups in board.knowledge.vocabulary(spec.choices).patterns:
        hits = [[clue for clue in clues if clue.key in group] for group in groups]
        # The "wearing out" of one pattern must not hide the "wearing" of another.
        if hits[0]:
            hits = [
                hit or [clue for clue in clues if clue.key.partition(" ")[0] in group]
                for hit, group in zip(hits, groups, strict=True)
            ]
        if all(hits):
            found.append((len(groups), value, [clue for hit in hits for clue in hit]))
    # "The pins wander sideways" is about the pins: a pattern with a subject says more.
    most = max((size for size, _, _ in found), default=0)
    best = [(value, words) for size, value, words in found if size == most or not spec.argument]
    # In "the rods creep out of the belt", the verb belongs to the first subject.
    kept: list[tuple[str, list[Mention]]] = []
    for value, words in sorted(best, key=lambda match: _as_subject(board, match[1][0])):
        if not any(words[0] is not other[0] and words[-1] in other for _, other in kept):
            kept.append((value, words))
    return kept


def _as_subject(board: Board, word: Mention) -> tuple[bool, int]:
    """The lower, the likelier. In "on the belt, the sprockets are worn", it is the sprockets."""
    grammar = board.knowledge.compiled.grammar
    before = plain(
        re.split("[,.;:()]", board.text.plain[max(word.start - _LEAD, 0) : word.start])[-1]
    ).split()
    phrase = takewhile(lambda other: other not in grammar["made_of"], reversed(before[-_NAME:]))
    return any(other in grammar["located"] for other in phrase), word.start


def _before_machines(board: Board) -> set[int]:
    """Where a word would end that describes a machine, as "rock" does in "rock crusher"."""
    specs = [s for s in board.topic.inputs.values() if s.reading.head and s.reading.single]
    names = [w for w in board.mentions() if any(w.has("word", spec.choices) for spec in specs)]
    spans = [range(max(word.start - 1, 0), word.end) for word in names]
    # And one within the name of goods: "sugar snap peas".
    spans += [range(word.start, word.end) for word in board.mentions() if board.is_goods(word)]
    return {at for span in spans for at in span if board.text.plain[at] == " "}


def _affirmed(clauses: Iterable[Clause], vocabulary: str) -> Iterator[tuple[Clause, list[Mention]]]:
    for clause in clauses:
        for _, group in groupby(clause.mentions, key=lambda word: word.means("and", "but")):
            words = list(group)
            clues = [word for word in words if word.has("clue", vocabulary)]
            # "Tracks" alone is what a sound belt does. It takes a denial or a complaint.
            remark = any(w.kind == "unknown" for w in words) and not any(
                w.means("trouble", "negation") for w in words
            )
            clues = [clue for clue in clues if not (remark and clue.means("sound"))]
            # "Not worn" denies a fault, but "not meshing" is one.
            fails = any(clue.means("sound") and clue.state != "fine" for clue in clues)
            denied = any(clue.denied for clue in clues)
            fine = any(clue.state == "fine" for clue in clues)
            if (denied or fine) and not (denied and fails):
                for clue in clues:
                    clue.used, clue.input = True, ""
            elif clues:
                yield clause, clues


def bind_together(board: Board) -> None:
    """A value that a sentence spells out: "the metal detector must find any splinter"."""
    specs = [spec for spec in board.topic.inputs.values() if spec.reading.together]
    for _, group in groupby(board.clauses if specs else (), key=lambda clause: clause.sentence):
        clauses = list(group)
        words = [word for clause in clauses for word in clause.mentions]
        for spec in specs:
            for value, (first, *others) in spec.reading.together.items():
                if not all(board.holds_any(phrases, words) for phrases in (first, *others)):
                    continue
                for clause in clauses:
                    for word in clause.mentions:
                        if not word.denied and board.holds_any(first, [word]):
                            _claim_together(board, spec, value, word, clause)


def _claim_together(board: Board, spec: Input, value: str, word: Mention, clause: Clause) -> None:
    if spec.reading.only_in and word.state not in spec.reading.only_in:
        return
    # The whole sentence says more than its first word did alone.
    strength = Strength.NAMED if word.input == spec.name else Strength.FITTING
    board.claim(spec, Claim((spec.kind == "flag" or value,), word, clause, strength))
    # What its clause demands is met by this.
    for other in clause.mentions:
        other.used = other.used or other.means("demand")
