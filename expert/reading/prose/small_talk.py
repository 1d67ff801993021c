"""Stage 3, for pleasantries: what they name is no part of the job."""

from itertools import dropwhile, groupby, takewhile

from expert.core.messages import Message
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import CLEANING, Clause, Mention

# A sentence with less than either, such as "hope you can help, 60 °C", comes to the point.
_UNKNOWN_WORDS, _LONG = 2, 10
_OF_A_PLANT = (*CLEANING, "running", "room", "equipment", "premises", "part")
_COURTESY = [("grammar", "courtesy", "")]


def set_small_talk_aside(board: Board) -> None:
    for clause in board.clauses:
        _forget_thanks(clause)
    # Once the matter is named, the weather may bear on it.
    for _, sentence in groupby(board.clauses, key=lambda clause: clause.sentence):
        words = [word for clause in sentence for word in clause.mentions]
        if any(word.has("topic") or word.input for word in words):
            return
        _yield_goods(board, words)
        told = _all_that_it_tells(words)
        if told and not _is_technical(board, told):
            board.note(Message("{typed} is taken for small talk.", typed=board.quote(told)))
            for word in words:
                word.kind, word.used, word.units = "phrase", True, ()
                word.mean(_COURTESY)


def _forget_thanks(clause: Clause) -> None:
    """What is thanked for, as a brochure or samples are, is not what is asked about."""
    for at in (at for at, word in enumerate(clause.mentions) if word.means("thanks_for")):
        rest = dropwhile(lambda word: word.is_glue, clause.side(at, 1))
        named = list(takewhile(lambda word: not word.is_glue, rest))
        if not any(word.has("topic") or word.is_figure for word in named):
            for word in (word for word in named if word.has("word")):
                word.mean(_COURTESY)


def _yield_goods(board: Board, words: list[Mention]) -> None:
    """ "Hope the fishing went well" gives way to any goods that are named later."""
    if any(word.means("private") for word in words) and not any(w.is_figure for w in words):
        later = (word for word in board.mentions() if word.start > words[-1].start)
        for word in filter(board.is_goods, words) if any(map(board.is_goods, later)) else ():
            word.mean(_COURTESY)


def _all_that_it_tells(words: list[Mention]) -> Mention | None:
    """The one figure or keyword of a private sentence: "Back from Crete, 28 °C every day"."""
    chats = sum(word.is_strange for word in words) >= _UNKNOWN_WORDS or words[_LONG:]
    if not (chats and any(word.means("private") for word in words)):
        return None
    if any(word.means(*_OF_A_PLANT) or word.has("word") for word in words):
        return None
    told = [w for w in words if (w.is_figure and not w.used) or w.has("yes") or w.has("no")]
    return told[0] if len(told) == 1 else None


def _is_technical(board: Board, told: Mention) -> bool:
    """Nobody chats in kilowatts: "Today our old workhorse gave up, 45 kW"."""
    [(_, everyday)] = board.knowledge.catalogue.facts("_everyday_figures")
    return bool(told.units) and not any(board.measures(told, kind) for kind in everyday)
