"""Several words that name one product: "alkaline chlorinated foam", "saurer Schaumreiniger"."""

from itertools import groupby

from expert.core.topics import Input
from expert.reading.mixtures import Mixture, splitter
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import CLEANING, Clause, Mention


def join_mixtures(board: Board) -> None:
    specs = {spec.choices: spec for spec in reversed(board.topic.inputs.values()) if spec.open}
    for spec in specs.values():
        if board.knowledge.vocabulary(spec.choices).stems:
            for clause in board.clauses:
                _name_dosed_words(spec, clause)
                clause.mentions = _joined(board, spec, clause.mentions)
                _mark_cleaners(board, spec, clause)


def _name_dosed_words(spec: Input, clause: Clause) -> None:
    """Beside a strength, an everyday word is the chemical: "20 % Sole"."""
    for at, word in enumerate(clause.mentions):
        value = word.value_for("cued", spec.choices)
        near = (clause.beside(at, step) for step in (-1, 1))
        if value and value not in spec.reading.vague and any(m and "%" in m.units for m in near):
            word.mean([("word", spec.choices, value)])


def _mark_cleaners(board: Board, spec: Input, clause: Clause) -> None:
    """Some products are used for nothing else, whatever the sentence says."""
    names = splitter(board.knowledge, spec.choices)
    for at, word in enumerate(clause.mentions):
        if value := word.value_in(spec.choices):
            if not set(names.split(value).parts).isdisjoint(spec.reading.cleans):
                word.mean([*word.meanings, ("grammar", "cleaning", "")])
            before = clause.beside(at, -1)
            if before and before.key in board.knowledge.vocabulary(spec.choices).stems:
                before.used = before.used or not before.has("word")


def _joined(board: Board, spec: Input, mentions: list[Mention]) -> list[Mention]:
    result: list[Mention] = []
    run: list[Mention] = []
    # The parts of a compound share their span.
    for _, group in groupby(mentions, key=lambda mention: mention.start):
        words = list(group)
        mixture = _mixture(board, spec, words)
        if run and (mixture is None or words[0].gap.strip(" -")):
            result += _as_one(board, spec, run)
            run = []
        if mixture is not None and (run or mixture.parts):
            run += words
        else:
            result += words
    return result + _as_one(board, spec, run)


def _mixture(board: Board, spec: Input, words: list[Mention]) -> Mixture | None:
    """What a word adds to a name; None if it can be no part of one."""
    word = words[0]
    if word.kind in ("figure", "sign") or word.in_label:
        return None
    if len(words) == 1 and word.kind == "phrase":
        if value := word.value_in(spec.choices):
            return Mixture((value,), ())
        belongs = word.has("cued", spec.choices) or word.means("form")
        return Mixture((), ()) if belongs and not word.means("filler") else None
    found = splitter(board.knowledge, spec.choices).split(board.typed(word))
    # "Sauerteig" is dough, and "Wasserbad" says that the belt is wet.
    other = any(
        role == "word" and name != spec.choices for w in words for role, name, _ in w.meanings
    )
    cued = set(board.knowledge.vocabulary(spec.choices).cued.values())
    everyday = found.parts and cued >= set(found.parts) and len(words) > 1
    return None if found.strays or (other and not found.parts) or everyday else found


def _as_one(board: Board, spec: Input, run: list[Mention]) -> list[Mention]:
    names = [word for word in run if word.has("word", spec.choices)]
    # One known name needs no joining, unless it is only a piece of a compound.
    if not run or (names == run[:1] and all(word.start > run[0].start for word in run[1:])):
        return run
    typed = board.text.quote(run[0].start, run[-1].end)
    parts = splitter(board.knowledge, spec.choices).split(typed).parts
    exact = [part for part in parts if part not in spec.reading.vague] or parts
    if not exact:
        return run
    name = exact[0] if len(exact) == 1 else typed
    cleans = any(word.means(*CLEANING) for word in run)
    meanings = [("word", spec.choices, name), *[("grammar", "cleaning", "")] * cleans]
    return [Mention("phrase", run[0].start, run[-1].end, "", meanings, run[0].gap)]
