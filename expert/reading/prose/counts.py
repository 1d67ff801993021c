"""A figure stands only if nothing beside it counts more of the same.

"Two 15 kW motors" may be 30 kW. A load may come in lanes or stacks, from further machines, with
its crates' own weight, or be that of one metre.
"""

from collections.abc import Iterator
from math import prod

from expert.core.messages import Message
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import plain
from expert.reading.prose.claims import Board, Claim
from expert.reading.prose.mentions import REACH, Mention

_NEAR = 4


def check_count(board: Board, spec: Input, claim: Claim) -> bool:
    """The count that stands with the figure itself. Whether it has raised a doubt."""
    figure, hints = claim.mention, spec.reading
    things = {plain(word) for word in hints.adds_up}
    count = figure.count or _count_of_each(board, claim, things)
    if count and hints.counted_as and not count.input:
        count.input = hints.counted_as
        board.request.inputs.setdefault(hints.counted_as, [(tidy(count.numbers[0]),)])
    if count and (things or hints.pieces) and count.input in ("", spec.name):
        near = claim.clause.mentions[board.place_of(count) : board.place_of(figure) + _NEAR - 1]
        named = any(w.means("by") or board.is_goods(w) or things & {*w.key.split()} for w in near)
        # "Zweimal 7,5 kW" needs no word for what is counted.
        named = named or count.key.endswith(board.knowledge.compiled.grammar["times"])
        count = count if named or not figure.count else None
    else:
        count = _count_before(board, spec, claim)
    if count:
        words = board.quote(count, figure)
        why = Message("{words} may count singly or together.", words=words)
        _doubt(board, spec, [count], words, why, [claim.entry[0] * (board.numeral(count) or 1)])
    return bool(count)


def _count_of_each(board: Board, claim: Claim, things: set[str]) -> Mention | None:
    """The count may stand far off: "two motors in tandem, 15 kW each"."""
    beside = (claim.clause.beside(board.place_of(claim.mention), step) for step in (-1, 1))
    if not any(word and word.means("apiece") for word in beside):
        return None
    for clause in filter(None, (claim.clause, claim.clause.previous)):
        for at, word in enumerate(clause.mentions[: 2 * REACH]):
            counts = not word.units and (board.numeral(word) or 0) > 1
            if counts and any(thing.key in things for thing in list(clause.side(at, 1))[:2]):
                return word
    return None


def _count_before(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """As in "four tool trolleys at 120 kg", or "3 x 4 m". But "2 x 38 mm" are both shafts."""
    before = list(claim.clause.side(board.place_of(claim.mention), -1))[:_NEAR]
    if before[1:] and before[0].key == "x" and spec.reading.takes and not spec.reading.next:
        times = before[1]
        return times if board.typed(times).isdecimal() and _is_free(times) else None
    if not (spec.reading.displaces and board.is_weight(claim.mention)):
        return None
    spelled = (word for word in before if not word.is_figure and _is_free(word))
    return next((word for word in spelled if _counts(board, word)), None)


def check_load(board: Board) -> None:
    """All else that is counted or weighed in the sentences which give the load."""
    piece = next((spec for spec in board.number_inputs if spec.reading.own_units), None)
    if board.stated or not piece:
        return
    if piece.name not in board.claims:
        _check_sample(board)
        return
    loads = (spec for spec in board.number_inputs if piece.name in (spec.reading.pieces or ()))
    load = next((spec for spec in (*loads, piece) if spec.name in board.request.inputs), None)
    if not load:
        return
    near = list(_beside(board, load.name, piece.name, *piece.reading.implied_by))
    counts = [word for word in near if _counts(board, word)]
    weights = [word for word in near if word.is_figure and board.is_weight(word)]
    rates = [word for word in near if load is piece and board.is_rate(word)]
    if not (counts or weights or rates):
        return
    value, each = board.request.inputs[load.name][0][0], board.claims[piece.name][0].entry[0]
    numbers = [board.numeral(word) or 1 for word in counts]
    # A further weight is that of the crate, of which there is one for all that is counted.
    tare = sum(board.size(word, piece) for word in weights) / each
    factors = () if rates else (prod(numbers) + tare, prod(numbers), *numbers)
    said = [*counts, *weights, *rates]
    words = Message("{words}", words=[_with_its_noun(board, word) for word in said])
    why = Message("{words} may change the figure.", words=words)
    _doubt(board, load, said, words, why, [value * f for f in factors])


def _check_sample(board: Board) -> None:
    """What was weighed "on one metre of the belt" is not all that lies on it."""
    long = next((spec for spec in board.number_inputs if spec.reading.across), None)
    for spec in (spec for spec in board.number_inputs if spec.name in board.request.inputs):
        weight = next((c.mention for c in board.claims.get(spec.name, ())), None)
        if not (long and weight and spec.reading.displaces and board.is_weight(weight)):
            continue
        sentence = board.clause_of(weight).sentence
        for word in (w for c in board.clauses if c.sentence == sentence for w in c.mentions):
            after = board.clause_of(word).beside(board.place_of(word), 1)
            whole_unit = word.numbers == [1] or (after and after.means("of"))
            part = word.units and not word.input and whole_unit
            if part and board.unit_for(word, long) and (size := board.size(word, long)) > 0:
                words = Message("{words}", words=[board.quote(weight), board.quote(word)])
                each = board.request.inputs[spec.name][0][0] / size
                whole = [each * entry[0] for entry in board.request.inputs.get(long.name, ())]
                why = Message("{words} may be only a part.", words=words)
                _doubt(board, spec, [word], words, why, whole)
                return


def _beside(board: Board, *names: str) -> Iterator[Mention]:
    sentences = {claim.clause.sentence for name in names for claim in board.claims.get(name, ())}
    clauses = (c for c in board.clauses if c.sentence in sentences and not c.quoted)
    return (word for clause in clauses for word in clause.mentions if _is_free(word))


def _is_free(word: Mention) -> bool:
    return not (word.input or word.used or word.denied or word.in_label or word.age == "old")


def _counts(board: Board, word: Mention) -> bool:
    after = board.clause_of(word).beside(board.place_of(word), 1)
    if word.units or word.low or (after and (after.means("counted") or after.has("topic"))):
        return False
    number = board.numeral(word)
    return bool(number and number > 1 and number % 1 == 0)


def _with_its_noun(board: Board, word: Mention) -> str:
    clause, at = board.clause_of(word), board.place_of(word)
    noun = None if word.units else clause.beside(at, 1) or clause.next_word(at, -1)
    return board.quote(word, noun or word)


def _doubt(
    board: Board, spec: Input, said: list[Mention], words: str, why: str, others: list[float]
) -> None:
    for word in said:
        word.input = spec.name
    board.doubt(spec, words, (board.request.inputs[spec.name][0][0], *others), why)
