"""A load that is worked out from pieces stands only if nothing more is counted beside it."""

from expert.core.messages import Message
from expert.core.topics import Input
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import Clause, Mention


def check_multiples(board: Board) -> None:
    """Lanes, stacks and further machines multiply it, under whatever name they come."""
    piece = next((spec for spec in board.number_inputs if spec.reading.own_units), None)
    if board.stated or not (piece and piece.name in board.claims):
        return
    loads = (spec for spec in board.number_inputs if piece.name in (spec.reading.pieces or ()))
    load = next((spec for spec in (*loads, piece) if spec.name in board.request.inputs), None)
    if not load:
        return
    parts = (load.name, piece.name, *piece.reading.implied_by)
    sentences = {claim.clause.sentence for name in parts for claim in board.claims.get(name, ())}
    for clause in (clause for clause in board.clauses if not clause.quoted):
        for at, word in enumerate(clause.mentions):
            if word.input or word.used or word.denied or word.in_label or word.age == "old":
                continue
            if load is piece and board.is_rate(word):
                _doubt(board, load, word, None)
            elif clause.sentence in sentences and (count := _count(board, clause, at)):
                _doubt(board, load, word, count)


def _count(board: Board, clause: Clause, at: int) -> float | None:
    word, after = clause.mentions[at], clause.beside(at, 1)
    if word.units or word.low or (after and (after.means("counted") or after.has("topic"))):
        return None
    number = board.numeral(word)
    return number if number and number > 1 and number % 1 == 0 else None


def _doubt(board: Board, load: Input, word: Mention, count: float | None) -> None:
    given = board.request.inputs.get(load.name)
    if not given:
        return
    clause, at = board.clause_of(word), board.place_of(word)
    beside = clause.beside(at, 1) or clause.next_word(at, -1) or word
    word.input, words = load.name, board.quote(word, beside)
    readings = (given[0][0], given[0][0] * count) if count else ()
    board.doubt(load, words, readings, Message("{words} may change the figure.", words=words))
