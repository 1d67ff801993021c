"""Stage 4, for figures that only the others explain: which is the load, a piece, or a rise."""

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.reading.prose.claims import Board, Strength
from expert.reading.prose.figure_cues import Cues, Figure
from expert.reading.prose.mentions import Mention
from expert.reading.prose.rivals import adds_on
from expert.reading.wording import exactly


def weigh_up(board: Board, cues: Cues, figures: list[Figure]) -> None:
    for spec in board.number_inputs:
        if spec.reading.own_units:
            _find_piece(board, cues, figures, spec)
        elif spec.reading.owned_by:
            _part_twins(board, cues, figures, spec)
        if spec.reading.level_from:
            _join_levels(board, figures, spec)


def _find_piece(board: Board, cues: Cues, figures: list[Figure], spec: Input) -> None:
    """With a count or spacing, "crates of 17 kg on the belt" gives one's mass, not the load."""
    placed = {figure.spec.name for figure in figures if figure.spec}
    counted = any(board.is_rate(figure.mention) for figure in figures)
    if not (counted or placed & {*spec.reading.implied_by}):
        _doubt_piece(board, figures, spec)
        return
    for figure in figures if spec.name not in placed else ():
        before = figure.clause.next_word(figure.at, -1)
        after = figure.clause.beside(figure.at, 1)
        # "A 12 kg cheese"
        describes = after and (after.kind == "unknown" or after.has("word"))
        # "Loaves of 8 kg"
        link, thing = (figure.clause.beside(figure.at, step) for step in (-1, -2))
        linked = link and link.means("of", "from", "with", "article", "at", "to")
        describes = describes or (linked and thing and (thing.is_strange or thing.has("word")))
        if (before and cues.owned(before, figure.mention) is spec) or (
            describes and figure.mention.units and board.suits(figure.mention, spec)
        ):
            figure.spec = spec
    if any(figure.spec is spec for figure in figures):
        _keep_one_way(board, figures, spec)


def _keep_one_way(board: Board, figures: list[Figure], piece: Input) -> None:
    """Beside pieces that give the load, an unnamed weight or count is no second load."""
    paced = [
        figure
        for figure in figures
        if board.is_rate(figure.mention)
        or (figure.spec and figure.spec.unit and figure.spec.name in piece.reading.implied_by)
    ]
    sentences = {f.clause.sentence for f in figures if f in paced or f.spec is piece}
    for figure in (f for f in figures if f.spec and f.spec is not piece and not f.cue):
        link = figure.clause.beside(figure.at, -1)
        # "Trays of twenty pots", and the stock that another sentence tells of.
        apart = figure.clause.sentence not in sentences or (link and link.means("of", "apiece"))
        counts = paced and apart and figure.spec and figure.spec.reading.counts
        if counts or (board.is_weight(figure.mention) and figure.strength == Strength.FITTING):
            figure.spec = None
    # Nor is "the crate adds another 2 kg" a second piece.
    for figure in [figure for figure in figures if figure.spec is piece][1:]:
        figure.spec = None if adds_on(board, figure.mention) else piece


def _doubt_piece(board: Board, figures: list[Figure], spec: Input) -> None:
    """Thousands before goods that nothing counts may be all of them: "1.200 kg Kartons".

    Of "20 kg blocks", whatever they are, each weighs so much.
    """
    for figure in (f for f in figures if not f.foreign and board.is_weight(f.mention)):
        before, after = figure.clause.next_word(figure.at, -1), figure.clause.beside(figure.at, 1)
        noun = after and not (after.is_glue or after.has("cue"))
        plural = noun and after and board.typed(after).endswith("s")
        # A belt that "carries 20 kg wheels", or "tyres of 11 kg", may carry many.
        linked = any(word.means("of") for word in list(figure.clause.side(figure.at, -1))[:2])
        loosely = plural and figure.cue and figure.cue.is_glue
        loosely = loosely or (linked and before and board.is_goods(before) and not figure.cue)
        whole = None if figure.spec is spec else figure.spec
        if plural and figure.strength == Strength.FITTING:
            figure.spec = spec
        elif loosely and whole and board.is_usual(figure.mention, spec):
            board.ask_which(figure.mention, whole, spec)
            figure.spec = None
    for figure in (f for f in figures if f.spec is spec and not f.cue and f.mention.numbers[1:]):
        whole, after = board.taker_of(figure.mention), figure.clause.beside(figure.at, 1)
        if whole and whole is not spec and after and board.is_goods(after):
            board.ask_which(figure.mention, whole, spec)
            figure.spec = None


def _part_twins(board: Board, cues: Cues, figures: list[Figure], spec: Input) -> None:
    """Of two weights per area that went to one input, one is the belt's and one the load."""
    twins = [f for f in figures if f.mention.units and board.suits(f.mention, spec)]
    twins.sort(key=lambda figure: board.size(figure.mention, spec))
    heavy = twins[-1] if 0 < len(twins) < 3 else None
    load = board.taker_of(heavy.mention) if heavy else None
    if not (heavy and load):
        return
    light, too_heavy = twins[0], not board.is_usual(heavy.mention, spec)
    if heavy.spec is spec and too_heavy and heavy.strength < Strength.LABELLED:
        heavy.spec = load
    if light is heavy or light.spec is not heavy.spec or light.mention.age == "old":
        return
    owners = [word for word in light.sentence(board) if cues.owned(word, light.mention)]
    # Where both could be a belt's weight, the words must tell them apart.
    told = light.spec is spec or heavy.strength > light.strength
    told |= light.clause.next_word(light.at, -1) in owners
    if owners and board.is_usual(light.mention, spec) and (told or too_heavy):
        light.name(spec)
        heavy.name(load)


def _join_levels(board: Board, figures: list[Figure], spec: Input) -> None:
    """The heights of infeed and discharge give the rise."""
    heights = [f for f in figures if f.mention.units and board.suits(f.mention, spec)]
    free = [f for f in heights if not f.cue or f.foreign or f.spec is spec]
    start, end = (
        next((f for f in free if is_level(board, f, phrases)), None)
        for phrases in (spec.reading.level_from, spec.reading.level_to)
    )
    if start and end and start is not end:
        start.spec = None
        _take_difference(board, spec, start.mention, end)
    # "0.8 m to 2.3 m above the floor"
    for figure in (f for f in heights if f.foreign):
        if (
            figure.mention.low
            and figure.cue
            and board.holds_any(spec.reading.level_to, [figure.cue])
        ):
            _take_difference(board, spec, figure.mention.low, figure)
    # "It rises from 0.5 m to 2 m"
    for figure in (f for f in heights if f.spec is spec):
        words = figure.clause.mentions[max(figure.at - 3, 0) : figure.at]
        if any(word.means("replacing") for word in figure.sentence(board)):
            continue
        if figure.mention.low and words and words[-1].means("from"):
            _take_difference(board, spec, figure.mention.low, figure)
        elif len(words) == 3 and words[0].means("from") and words[1].is_figure:
            _take_difference(board, spec, words[1], figure)


def _take_difference(board: Board, spec: Input, start: Mention, end: Figure) -> None:
    low, high = (board.size(mention, spec) for mention in (start, end.mention))
    unit = spec.unit
    board.note(
        Message(
            "From {low} to {high} read as {label}: {rise}.",
            low=exactly(low, unit),
            high=exactly(high, unit),
            label=Term(spec.label),
            rise=exactly(high - low, unit),
        )
    )
    start.input = spec.name
    end.mention.numbers, end.mention.units, end.mention.low = [high - low], (unit,), None
    end.name(spec)


def is_level(board: Board, figure: Figure, phrases: tuple[str, ...]) -> bool:
    before = figure.clause.up_to_figure(figure.at, -1)[:4]
    return board.holds_any(phrases, before[::-1])
