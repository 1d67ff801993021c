"""What was not understood, as phrases in the order written, and the spans of all that was read."""

from collections.abc import Iterator
from itertools import takewhile

from expert.core.messages import Message
from expert.reading.mixtures import splitter
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import Clause, Mention
from expert.reading.prose.tokens import dictionary

MOST_PHRASES = 40
# So many words that need no quoting may stand inside a quoted phrase.
_MOST_BRIDGED = 2
_FARTHEST_VALUE = 12
_SHORTEST_TERM = 3
_MOST_IDLE_NUMBER = 15
_LONGEST_DEMAND = 12
_BEING = ("is", "are", "ist", "sind")


def report(board: Board) -> None:
    request, spans = board.request, board.spans
    for clause in board.clauses:
        spans += [(m.start, m.end, m.input) for m in clause.mentions if m.input]
        _note_second_names(board, clause)
        phrases = list(_phrases(board, clause))
        for start, end in phrases:
            request.unread.append(board.text.quote(start, end))
            spans.append((start, end, ""))
        if not phrases:
            _note_unread_demand(board, clause)
    request.unread = list(dict.fromkeys(request.unread))
    if len(request.unread) > MOST_PHRASES:
        more = len(request.unread) - MOST_PHRASES
        request.unread[MOST_PHRASES:] = [Message("{more} further phrases", more=more)]
    request.notes = list(dict.fromkeys(request.notes))[:MOST_PHRASES]
    # The parts of a compound share their span, and what was read of it counts.
    by_span = {
        board.text.span(start, end): name for start, end, name in sorted(spans, key=lambda s: s[2])
    }
    request.spans = [(*span, name or None) for span, name in sorted(by_span.items())]


def _note_second_names(board: Board, clause: Clause) -> None:
    """Further goods or processes are understood, though only the first is answered for."""
    for at, word in enumerate(clause.mentions):
        if word.input or word.used or word.denied or not word.has("word"):
            continue
        specs = [s for s in board.topic.inputs.values() if word.value_in(s.choices)]
        loose = all(s.reading.first and not (s.reading.single or s.reading.sought) for s in specs)
        taken = next((spec for spec in specs if spec.name in board.request.inputs), None)
        if loose and taken and _may_matter(board, clause, at):
            board.set_aside(word, taken)


def _note_unread_demand(board: Board, clause: Clause) -> None:
    """What a part must do, in words that no input takes, is not passed over in silence."""
    words = clause.mentions
    at = next((at for at, word in enumerate(words) if word.means("demand")), None)
    if at is None or clause.asks or clause.quoted or any(w.means("courtesy") for w in words):
        return
    rest = list(takewhile(lambda word: not word.means("but"), words[at:][:_LONGEST_DEMAND]))
    personal = any(word.means("person") for word in words[max(at - 1, 0) : at + 2])
    read = any(word.input or (word.used and not word.means("negation")) for word in rest)
    if not (personal or read) and any(word.is_strange for word in rest):
        board.note(Message("{typed} is not taken into account.", typed=board.quote(*rest)))


def _phrases(board: Board, clause: Clause) -> Iterator[tuple[int, int]]:
    words = clause.mentions
    # Small talk states nothing: "hope you had a good weekend".
    telling = any(w.input or w.has("word") or (w.is_figure and w.units) for w in words)
    if not telling and any(word.means("courtesy") for word in words):
        return
    read = {word.start for word in words if word.input}
    run: list[Mention] = []
    idle = 0
    for at, word in enumerate(words):
        # In a table, other cells stand between a label and its value.
        if run and run[-1].in_label and word.start - run[-1].end > _FARTHEST_VALUE:
            yield run[0].start, run[-1].end
            run = []
        if word.start not in read and not word.used and _may_matter(board, clause, at):
            run.append(word)
            idle = 0
        elif run and (word.input or (idle := idle + 1) > _MOST_BRIDGED):
            yield run[0].start, run[-1].end
            run = []
    if run:
        yield run[0].start, run[-1].end


def _may_matter(board: Board, clause: Clause, at: int) -> bool:
    """Only a figure, a unit, a denial or a term of the trade can lose anything."""
    word = clause.mentions[at]
    if word.is_figure:
        return _is_telling_figure(board, clause, at)
    if word.kind == "unknown":
        # "Two" counts anything, and "twenty" is seldom idle.
        large = (board.numeral(word) or 0) > _MOST_IDLE_NUMBER
        return large or not word.key.isalpha() or _looks_like_a_term(board, clause, at)
    if word.has("word", "not_covered") or word.kind == "sign":
        return False
    if word.has("word") or word.means("of_the_trade"):
        return not (_is_harmless_name(board, word) or _is_far_end(clause, at))
    # A spider is no belt's material, though it is asked about as if it were.
    if _is_subject_of_another_topic(board, word):
        return True
    if word.means("qualifier"):
        return any(other.has("word") for other in list(clause.side(at, 1))[:1])
    # "No flights" and "not abrasive" are read; this is a denial of something that no rule took.
    if word.denied and word.has("cue") and not word.is_glue:
        return not _is_given(board, word)
    if (word.is_glue or word.has("no")) and not _moves_goods(board, clause, at):
        return False
    return (word.has("hint") or word.has("stands")) and not _is_given(board, word)


def _moves_goods(board: Board, clause: Clause, at: int) -> bool:
    """ "Up" and "down" may tell of a slope, unless they only end a verb: "brushed down"."""
    before, after = clause.next_word(at, -1), clause.beside(at, 1)
    leads = after and after.means("destination", "from", "article")
    near = clause.side(at, -1) if leads else filter(None, [before])
    return any(map(board.is_goods, near))


def _is_far_end(clause: Clause, at: int) -> bool:
    """In "between divider and prover", the second name only says where the belt ends."""
    before = clause.words_before(at)[:3]
    return bool(
        before[2:] and before[0].means("and") and before[1].input and before[2].means("between")
    )


def _is_telling_figure(board: Board, clause: Clause, at: int) -> bool:
    figure, units = clause.mentions[at], board.knowledge.compiled.units
    near = [*list(clause.side(at, -1))[:2], *list(clause.side(at, 1))[:2], *clause.label]
    # "1.5 l bottles" says which bottles, and a coupling's speed already holds the "50 Hz".
    if figure.units and units[figure.units[0]].kind in ("volume", "frequency"):
        return bool(figure.low) and board.measures(figure, "frequency")
    unsettled = (w for w in near if w.has("cue") and not (w.is_glue or w.used or w.input))
    link, after = clause.beside(at, -1), clause.beside(at, 1)
    # "The other is 42" states a value, and "20 crates" may be the load.
    stated = link and link.means("made_of") and not after
    counted = (
        after
        and after.gap != "-"
        and board.is_goods(after)
        and any(s.reading.counts for s in board.number_inputs)
    )
    # A row of bare numbers is that of a table which was not recognised.
    stated = stated or all(w and w.is_figure and not (w.used or w.input) for w in (link, after))
    signed = figure.numbers[0] < 0
    if after and after.has("topic") and figure.key.isalpha() and not figure.units:
        return False
    return bool(figure.units or figure.low or signed or stated or counted or any(unsettled))


def _looks_like_a_term(board: Board, clause: Clause, at: int) -> bool:
    """A known name that is misspelt, the value of a known label, or a part's material."""
    word, link, thing = (clause.beside(at, step) for step in (0, -1, -2))
    assert word is not None
    if word.in_label or len(word.key) < _SHORTEST_TERM:
        return False
    cues = [cue for cue in clause.label if cue.has("cue") and not cue.is_glue]
    if cues and not any(m.input or m.used for m in clause.mentions):
        return not any(_is_given(board, cue) for cue in cues)
    if link and thing and link.means("made_of") and link.key not in _BEING and thing.has("cue"):
        return True
    if _holds_a_name(board, word) or _is_listed_with_subject(board, clause, at):
        return True
    return dictionary(board.knowledge).nears_a_name(word.key, _vocabularies(board))


def _holds_a_name(board: Board, word: Mention) -> bool:
    """As "Essigaufguss" holds a chemical. An everyday one, such as water, is no alarm."""
    for name in _vocabularies(board):
        vocabulary = board.knowledge.vocabulary(name)
        parts = splitter(board.knowledge, name).split(word.key).parts if vocabulary.stems else ()
        if not set(parts) <= set(vocabulary.cued.values()):
            return True
    return False


def _is_listed_with_subject(board: Board, clause: Clause, at: int) -> bool:
    """In "resistant to Zorbex and diesel", both are asked about."""
    for step in (-1, 1):
        link, other = clause.beside(at, step), clause.beside(at, 2 * step)
        spec = board.topic.inputs.get(other.input) if other else None
        exact = spec and spec.argument and board.knowledge.vocabulary(spec.choices).exact
        if link and link.means("and", "or") and exact:
            return not clause.mentions[at].key.endswith(("ed", "ing"))
    return False


def _vocabularies(board: Board) -> frozenset[str]:
    """Those whose names are rare enough for a near word to be one of them."""
    specs = board.topic.inputs.values()
    return frozenset(s.choices for s in specs if s.choices and not s.reading.first)


def _is_harmless_name(board: Board, word: Mention) -> bool:
    """One more name for the trade, the goods or the plant, beside the one that was taken."""
    specs = [s for s in board.topic.inputs.values() if s.choices and word.has("word", s.choices)]
    given = board.request.inputs
    same = (given.get(s.name, [(None,)])[0][0] == word.value_in(s.choices) for s in specs)
    packings = {s.reading.wrapped_in for s in specs} & {s.name for s in specs}
    # Goods that are known to be packed lose nothing by a further word for it.
    packed = any(
        other.input and other.has("word", board.topic.inputs[name].choices)
        for name in packings
        for other in board.clause_of(word).side(board.place_of(word), -1)
    )
    flagged = any(spec.name in given for spec in board.named_by(word, "yes"))
    return (
        any(same) or packed or flagged or (bool(specs) and all(s.reading.background for s in specs))
    )


def _is_subject_of_another_topic(board: Board, word: Mention) -> bool:
    topic, topics = board.topic, board.knowledge.topics
    others = [name for role, name, _ in word.meanings if role == "topic"]
    akin = any(name in topic.family or topic.name in topics[name].family for name in others)
    return bool(others) and not akin and any(spec.argument for spec in topic.inputs.values())


def _is_given(board: Board, word: Mention) -> bool:
    specs, request = board.named_by(word, "cue", "hint", "after", "no", "stands"), board.request
    # "Hot" is accounted for by a cleaning temperature too.
    names = [name for spec in specs for name in (spec.name, spec.reading.frames.get("cleaning"))]
    asked = any(spec.required and not word.denied for spec in specs)
    return asked or any(name in request.inputs or name in request.unclear for name in names)
