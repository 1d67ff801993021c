"""Names outside the vocabularies: unknown goods, machines and chemicals."""

from expert.core.topics import Input
from expert.core.words import fold
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import CLEANING, REACH, Clause, Mention
from expert.reading.quantities.numerals import value_of

_LONGEST_NAME = 4


def take_unknown_names(board: Board) -> None:
    """Make unknown words a value of an open input, where the words around say that they are one."""
    taken: set[str] = set()
    for spec in (spec for spec in board.topic.inputs.values() if spec.open):
        vocabulary = board.knowledge.vocabulary(spec.choices)
        if vocabulary.patterns or spec.choices in taken:
            continue
        taken.add(spec.choices)
        named = any(m.has("word", spec.choices) for c in board.clauses for m in c.mentions)
        for clause in board.clauses:
            labelled = any(m.has("cue", spec.relation) for m in clause.label) and not any(
                m.has("word", spec.choices) for m in clause.mentions
            )
            if vocabulary.exact or labelled or not named:
                _take_in(board, clause, spec, vocabulary.exact)


def _take_in(board: Board, clause: Clause, spec: Input, exact: bool) -> None:
    endings = tuple(map(fold, spec.reading.endings))
    parts = tuple(board.knowledge.compiled.grammar["name_part"]) if exact else ()
    words, result, at = clause.mentions, list[Mention](), 0
    while at < len(words):
        end = at
        word = words[at]
        numeral = value_of(board.knowledge.lexicon, word.key)
        if (
            word.kind == "unknown"
            and word.key.isalpha()
            and (word.key[1:] or (exact and _is_trade_name(board, clause, at)))
            and not (word.in_label or numeral or _is_plain(board, clause, at, spec))
            and not (exact and _tells_of_a_duty(board, word))
        ):
            end = _end_of_name(words, at, spec)
            run = words[at:end]
            ending = any(word.key.endswith(endings) for word in run if word.kind == "unknown")
            # "Benzoyl peroxide" is not "peroxide", but "spilt peroxide" is.
            known = run[-1].kind == "phrase"
            compound = known and run[-2].key.endswith(parts)
            if compound or (ending and not _introduced(board, clause, at, spec)):
                first = next(n for n, w in enumerate(run) if w.key.endswith((*endings, *parts)))
                result += run[:first]
                at += first
            elif (
                known
                or (exact and _describes_goods(board, clause, end))
                or not (
                    _introduced(board, clause, at, spec)
                    or (exact and _is_trade_name(board, clause, at))
                )
            ):
                end = at
        if end > at:
            start, stop = words[at].start, words[end - 1].end
            meaning = ("word", spec.choices, board.text.quote(start, stop))
            result.append(Mention("phrase", start, stop, "", [meaning]))
        else:
            result.append(words[at])
        at = max(end, at + 1)
    clause.mentions = result


def _is_trade_name(board: Board, clause: Clause, at: int) -> bool:
    """As in "we foam at night with Zorbex 66". Its capital tells it, or in German its code."""
    word, before, after = (clause.beside(at, step) for step in (0, -1, 1))
    earlier = [
        *clause.side(at, -1),
        *(clause.preceding.mentions[:REACH] if clause.preceding else ()),
    ]
    cleans = any(other.means(*CLEANING) for other in (*earlier, *clause.side(at, 1)))
    if not (word and before and cleans and before.means("with", "applying", "cleaning")):
        return False
    # After "alkaline foam", a capital may as well be a weekday's.
    if before.has("word"):
        return False
    coded = after and after.is_figure and not after.units and not (after.used and after.gap)
    return board.typed(word)[:1].isupper() and bool(coded or board.mark != ",")


def _tells_of_a_duty(board: Board, word: Mention) -> bool:
    """In "resistant to abrasion", the word is unknown to this topic alone."""
    meanings = board.knowledge.lexicon.get(word.key, ())
    return any(role in ("yes", "hint") for role, _, _ in meanings)


def _describes_goods(board: Board, clause: Clause, end: int) -> bool:
    """In "contact with unwrapped chocolate", the unknown word is no chemical."""
    after = clause.beside(end, 0)
    return bool(after and (board.is_goods(after) or after.means("goods")))


def _is_plain(board: Board, clause: Clause, at: int, spec: Input) -> bool:
    """ "Ice water" is water, while "ozonated water" is something else."""
    after = clause.beside(at, 1)
    plain = clause.mentions[at].key in board.knowledge.compiled.grammar["plain_kind"]
    return plain and bool(after and after.has("cued", spec.choices))


def _end_of_name(words: list[Mention], at: int, spec: Input) -> int:
    end = at + 1
    while end < min(len(words), at + _LONGEST_NAME):
        word = words[end]
        if word.has("word", spec.choices):
            return end + 1
        coded = (
            word.is_figure
            and not word.units
            and words[end + 1 : end + 2]
            and words[end + 1].gap == "-"
        )
        if word.is_figure and not (word.units or word.used or coded):
            return end + 1
        if not coded and (word.kind != "unknown" or not word.key.isalpha()):
            break
        end += 1
    return end


def _introduced(board: Board, clause: Clause, at: int, spec: Input) -> bool:
    specs = [s for s in board.topic.inputs.values() if s.choices == spec.choices]
    # In "wood chipper", the known word only describes the unknown one.
    earlier = (
        m for m in clause.side(at, -1) if m.in_label or not (spec.reading.head and m.has("word"))
    )
    before = next((m for m in earlier if not m.means("article", "qualifier", "form")), None)
    # "Meat grinder drive, 30 kW"
    after = clause.beside(_end_of_name(clause.mentions, at, spec), 0)
    if spec.reading.single and before is None and after and after.means("drive_of"):
        return True
    if before is None or before.in_label:
        label = [m for m in clause.label if not m.is_glue or m.has("cue")]
        return bool(label) and any(label[-1].has("cue", s.relation) for s in specs)
    return any(before.has("after", s.relation) for s in specs)
