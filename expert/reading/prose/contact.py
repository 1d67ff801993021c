"""Whether a chemical acts all day or only in cleaning, where its frame alone would mislead."""

from itertools import takewhile

from expert.core.topics import Input
from expert.reading.mixtures import splitter
from expert.reading.prose.claims import Board
from expert.reading.prose.mentions import CLEANING, Clause, Mention


def mark_contact(board: Board) -> None:
    for spec in (spec for spec in board.topic.inputs.values() if spec.reading.may_clean):
        names = [
            (clause, at, name)
            for clause in board.clauses
            for at, name in enumerate(clause.mentions)
            if name.has("word", spec.choices)
        ]
        for clause, at, name in names:
            near = [word for step in (-1, 1) for word in _up_to_a_link(clause, at, step)]
            lasting = any(word.means("lasting") and not word.denied for word in near)
            if lasting or (name.state in CLEANING and _is_in_wash_water(board, clause)):
                name.state = "running"
            elif name.state not in CLEANING and _is_routine(board, spec, name, near):
                name.state = "cleaning"


def _up_to_a_link(clause: Clause, at: int, step: int) -> list[Mention]:
    return list(takewhile(lambda word: not word.means("and", "but"), clause.side(at, step)))


def _is_in_wash_water(board: Board, clause: Clause) -> bool:
    """Wash water is that of the goods, unless more around it speaks of cleaning."""
    around = (clause.previous, clause, board.following(clause))
    words = [m for c in around if c and c.sentence == clause.sentence for m in c.mentions]
    signs = [word for word in words if word.means(*CLEANING, "periodic", "rinsing")]
    return bool(signs) and all(word.means("wash_water") for word in signs)


def _is_routine(board: Board, spec: Input, name: Mention, near: list[Mention]) -> bool:
    """As "200 ppm chlorine daily" is, but not "in chlorine for 8 hours daily"."""
    parts = splitter(board.knowledge, spec.choices).split(str(name.value_in(spec.choices))).parts
    lasts = any(
        word.means("running", "vessel", "inside", "duration")
        or word.has("yes")
        or (word.is_figure and board.measures(word, "time"))
        for word in near
    )
    periodic = any(word.means("periodic", "washdown") for word in near)
    return periodic and not lasts and not set(parts).isdisjoint(spec.reading.may_clean)
