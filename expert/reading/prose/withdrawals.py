"""The end of stage 4, in a follow-up: which of the earlier inputs its denials take back."""

from math import isclose

from expert.core.topics import Input
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import CLEANING, Clause, Mention


def withdraw(board: Board) -> None:
    specs = [board.topic.inputs[name] for name in board.stated]
    for clause in board.clauses if specs else ():
        for at, mention in enumerate(clause.mentions):
            for spec in specs if mention.denied else ():
                if spec.many and (name := mention.value_in(spec.choices)):
                    board.request.denied.append(name)
                elif _takes_back(board, spec, clause, at):
                    board.request.withdrawn.append(spec.name)
                    mention.used = True
                    if (before := clause.beside(at, -1)) and before.denied and before.has("hint"):
                        before.used = True
        # In "nein, 55 kW", the lone word only announces the correction.
        if len(clause.mentions) == 1 and clause.mentions[0].means("denial"):
            clause.mentions[0].used = True


def _takes_back(board: Board, spec: Input, clause: Clause, at: int) -> bool:
    mention, value = clause.mentions[at], board.stated[spec.name][0][0]
    if mention.is_figure:
        fits = board.suits(mention, spec) and _is_of_state(board, spec, mention)
        return fits and isclose(board.size(mention, spec), value)
    if mention.means(*CLEANING):
        # "No hot cleaning" leaves the cleaners as they are.
        before = clause.beside(at, -1)
        hot = before and before.denied and before.has("hint")
        return _is_for_cleaning(board, spec) and (spec.kind == "number" or not hot)
    if spec.kind == "choice" and not spec.many and mention.has("word", spec.choices):
        return bool(mention.value_in(spec.choices) == value)
    # "No chemicals" holds for the cleaners too.
    named = board.named_by(mention, "cue", "stands")
    lists = [name for s in named if s.many for name in s.reading.frames.values()]
    typed = board.typed(mention).lower()
    seconds = [
        s.reading.next for s in named if typed.endswith(tuple(map(str.lower, s.reading.both)))
    ]
    return spec in named or spec.name in (*lists, *seconds)


def _is_of_state(board: Board, spec: Input, figure: Mention) -> bool:
    return figure.state not in CLEANING or _is_for_cleaning(board, spec)


def _is_for_cleaning(board: Board, spec: Input) -> bool:
    targets = {other.reading.frames.get("cleaning") for other in board.topic.inputs.values()}
    return spec.name in targets or "cleaning" in spec.reading.only_in
