"""Stage 4, for figures that measure something else: the hall, the goods, a fence."""

from expert.reading.prose.claims import Board
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.frames import is_next_door, is_of_something_else
from expert.reading.prose.mentions import Mention


def disown(board: Board, figure: Figure) -> None:
    spec = figure.spec
    link, subject, after = (figure.clause.beside(figure.at, step) for step in (-1, -2, 1))
    # "Ø900 impeller" is too large for a shaft.
    odd = (
        spec and after and after.means("other_measure") and not board.is_usual(figure.mention, spec)
    )
    # In "the fence is 2 m high", the height is that of something unknown.
    trailing = figure.cue and figure.cue.means("trailing") and spec and not spec.reading.takes
    strange = trailing and link and link.means("made_of") and subject and subject.is_strange
    # "We extend it by 3 m" gives a change, and no size.
    step = (
        link
        and link.means("step_by")
        and any(w.means("growing", "shrinking") for w in figure.around())
    )
    if odd or strange or step or _is_share_of_another(figure) or _is_a_neighbours(figure):
        figure.spec, figure.foreign = None, True


def _is_a_neighbours(figure: Figure) -> bool:
    """As the motor is in "it feeds a grinder with a 55 kW motor"."""
    if not (figure.spec and figure.spec.reading.frames.get("neighbour") == "aside"):
        return False
    if (
        figure.spec.reading.takes
        and not figure.spec.reading.range_from
        and is_of_something_else(figure.clause, figure.at)
    ):
        return True
    link, machine = (*figure.clause.words_before(figure.at), None, None)[:2]
    if not (link and machine and link.means("with") and not machine.has("topic")):
        return False
    return is_next_door(figure.clause, figure.clause.mentions.index(machine))


def _is_share_of_another(figure: Figure) -> bool:
    """As in "80 % of our output"."""
    link, article, thing = (figure.clause.beside(figure.at, step) for step in (1, 2, 3))
    whole = link and link.means("of") and article and article.means("article")
    return bool(figure.mention.units == ("%",) and whole and thing and thing.is_strange)


def part_sizes(board: Board, figures: list[Figure]) -> None:
    """Of two lengths or widths, that of the hall or the goods gives way."""
    for long in (spec for spec in board.number_inputs if spec.reading.across):
        for spec in (long, board.topic.inputs[long.reading.across]):
            rivals = [figure for figure in figures if figure.spec is spec]
            others = [figure for figure in rivals if _is_of_another(board, figure)]
            for figure in others if len(others) < len(rivals) else ():
                figure.spec = None
                board.set_aside(figure.mention, spec)


def _is_of_another(board: Board, figure: Figure) -> bool:
    # "A 13 m conveyor" says whose it is.
    if any(word.has("topic") for word in list(figure.clause.side(figure.at, 1))[:2]):
        return False
    before = figure.clause.up_to_figure(figure.at, -1) + figure.clause.label
    subject = next((word for word in before if not (word.is_glue or word is figure.cue)), None)
    # "A 60 m long hall"
    after = figure.clause.beside(figure.at, 2)
    described = after if figure.cue is figure.clause.beside(figure.at, 1) else None
    return any(_is_other_thing(board, word) for word in (subject, described) if word)


def _is_other_thing(board: Board, word: Mention) -> bool:
    return word.means("room", "part") or board.is_goods(word)
