"""What was not understood, as phrases in the order written, and the spans of all that was read."""

from collections.abc import Iterator

from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import STATES, Clause, Mention

MOST_PHRASES = 40
# So many words that need no quoting may stand inside a quoted phrase.
_MOST_BRIDGED = 2
_FARTHEST_VALUE = 12
_IDLE = (
    *("filler", "or", "and", "at", "to", "between", "per", "but", "by", "of", "with", "during"),
    *("article", "old", "new", "replacing", "replaced_by", "correction", "seeking", "fine", "both"),
    *("bound", "reference", "counted", "courtesy", "destination", "driving", "driven_by", "part"),
    *("asks_belt", "asks_cause", "asks_figures", "asks_resistance", "asks_size", "ours", "idiom"),
    *("comparing", "from", "unsure", "suspected", "arriving", "cooling", "of_belt", "every"),
    *STATES,
)


def report(board: Board) -> None:
    request, spans = board.request, board.spans
    for clause in board.clauses:
        spans += [(m.start, m.end, m.input) for m in clause.mentions if m.input]
        for start, end in _phrases(board, clause):
            request.unread.append(board.text.quote(start, end))
            spans.append((start, end, ""))
    request.unread = list(dict.fromkeys(request.unread))
    if len(request.unread) > MOST_PHRASES:
        more = len(request.unread) - MOST_PHRASES
        request.unread[MOST_PHRASES:] = [f"{more} further phrases"]
    request.notes = list(dict.fromkeys(request.notes))[:MOST_PHRASES]
    # The parts of a compound share their span, and what was read of it counts.
    by_span = {
        board.text.span(start, end): name for start, end, name in sorted(spans, key=lambda s: s[2])
    }
    request.spans = [(*span, name or None) for span, name in sorted(by_span.items())]


def _phrases(board: Board, clause: Clause) -> Iterator[tuple[int, int]]:
    words = clause.mentions
    # Small talk states nothing: "hope you had a good weekend".
    telling = any(w.input or w.has("word") or (w.is_figure and w.units) for w in words)
    if not telling and any(word.means("courtesy") for word in words):
        return
    read = {word.start for word in words if word.input}
    run: list[Mention] = []
    idle = 0
    for word in words:
        # In a table, other cells stand between a label and its value.
        if run and run[-1].in_label and word.start - run[-1].end > _FARTHEST_VALUE:
            yield run[0].start, run[-1].end
            run = []
        if not _is_idle(board, word) and word.start not in read:
            run.append(word)
            idle = 0
        elif run and (word.input or (idle := idle + 1) > _MOST_BRIDGED):
            yield run[0].start, run[-1].end
            run = []
    if run:
        yield run[0].start, run[-1].end


def _is_idle(board: Board, word: Mention) -> bool:
    """Whether nothing is lost by leaving the mention out."""
    if word.input or word.used or (word.kind == "sign" and word.key not in "<>"):
        return True
    if word.has("word", "not_covered"):
        return True
    if word.kind != "phrase" or word.has("word"):
        return False
    if word.denied:
        return not word.has("cued")
    if word.means(*_IDLE) or word.has("knows") or word.has("owner"):
        return True
    if any(role == "topic" and _akin(board, name) for role, name, _ in word.meanings):
        return True
    specs = board.named_by(word, "cue", "hint", "after", "no", "stands")
    request = board.request
    # "Hot" is accounted for by a cleaning temperature too.
    names = [name for spec in specs for name in (spec.name, spec.reading.frames.get("cleaning"))]
    return any(name in request.inputs or name in request.unclear for name in names)


def _akin(board: Board, other: str) -> bool:
    """Whether one of the two topics builds on the other."""
    return other in board.topic.family or board.topic.name in board.knowledge.topics[other].family
