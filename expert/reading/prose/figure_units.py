"""Stage 4, for figures that no word names: their unit and their neighbours decide."""

from collections import Counter

from msgspec.structs import replace

from expert.core.topics import Input
from expert.reading.prose.claims import Board, Strength
from expert.reading.prose.figure_cues import Cues, Figure
from expert.reading.prose.figure_loads import weigh_up
from expert.reading.prose.figure_others import disown, part_sizes
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.quantities.units import convert


def place_figures(board: Board) -> list[Figure]:
    """Each figure that is not denied, with the input that its words and its unit point to."""
    cues, figures = Cues(board), list[Figure]()
    for clause in board.clauses:
        for at, mention in enumerate(clause.mentions):
            if not mention.is_figure or mention.used or mention.input or mention.in_label:
                continue
            figure = Figure(mention, clause, at)
            if figures:
                _echo_unit(board, cues, figures[-1], figure)
            cues.follow(figure)
            disown(board, figure)
            # The second figure may repeat the sign of the first: "Ø42 / Ø32".
            back = (
                -2 if figure.cue and figure.cue is clause.beside(at, -1) and not mention.gap else -1
            )
            link = clause.beside(at, back)
            if (
                figures
                and link
                and link.links
                and clause.beside(at, back - 1) is figures[-1].mention
            ):
                _pair(board, figures[-1], link, figure)
            if mention.denied:
                mention.used = True
            else:
                figures.append(figure)
    _fill_in(board, cues, figures)
    weigh_up(board, cues, figures)
    part_sizes(board, figures)
    return figures


def _echo_unit(board: Board, cues: Cues, first: Figure, second: Figure) -> None:
    """One of two figures may leave its unit out: "the pump's is 42", or "5 up or down"."""
    # "Never under 5 and never over 38 °C"
    bounds = (first.mention.bound, second.mention.bound)
    link = first.clause.beside(first.at, 1) if first.clause is second.clause else None
    if bounds == ("at_least", "at_most") and link and link.means("and") and not first.spec:
        first.mention.units = first.mention.units or second.mention.units
    after = second.clause.beside(second.at, 1)
    if not second.mention.units and after and after.means("spread"):
        second.mention.units = first.mention.units
    bare = not second.mention.units and after is None
    if bare and first.spec and first.spec.reading.next and first.clause is second.clause.preceding:
        other = board.topic.inputs[first.spec.reading.next]
        alike, owner = replace(second.mention, units=first.mention.units), second.around()
        if any(cues.owned(word, alike) is other for word in owner) and board.is_usual(alike, other):
            second.mention.units = alike.units


def _pair(board: Board, first: Figure, link: Mention, second: Figure) -> None:
    """Two figures in a row: "shafts 38 and 42 mm", "18 m by 1.2 m"."""
    spec = first.spec or board.taker_of(first.mention)
    long = next((s for s in board.number_inputs if s.reading.across), None)
    count = next((s for s in board.number_inputs if s.reading.counts), None)
    piece = next((s for s in board.number_inputs if s.reading.own_units), None)
    # In "d1/d2 70/65", the nearer word is the second figure's.
    spec = next((s for s in board.number_inputs if spec and s.reading.next == spec.name), spec)
    if count and piece and not first.mention.units and board.unit_for(second.mention, piece):
        # "26 x 20 kg"
        first.name(count)
        second.name(piece)
    elif not second.spec and (first.foreign or (spec and spec.reading.next and link.means("by"))):
        # "Shaft 42 x 110 mm" gives its length.
        second.foreign = True
    elif (
        spec
        and spec.reading.next
        and board.suits(second.mention, spec)
        and second.spec in (None, spec)
    ):
        first.name(spec)
        second.name(board.topic.inputs[spec.reading.next])
        first.cue = second.cue = None
    elif long and (
        _names_both(first, long) or (not second.spec and (not first.spec or link.means("by")))
    ):
        sizes = {figure: _size(board, figure.mention, long) for figure in (first, second)}
        if all(sizes.values()):
            wide, longer = sorted(sizes, key=sizes.__getitem__)
            # Two small figures are the size of the goods, not of the conveyor.
            if sizes[longer] >= long.reading.across_from:
                longer.spec, wide.spec = long, board.topic.inputs[long.reading.across]
            else:
                first.foreign = second.foreign = True


def _names_both(figure: Figure, long: Input) -> bool:
    """As the label "length and width" does."""
    label = figure.clause.label
    return any(word.links for word in label) and any(w.has("cue", long.relation) for w in label)


def _size(board: Board, mention: Mention, spec: Input) -> float:
    unit, compiled = board.unit_for(mention, spec), board.knowledge.compiled
    return convert(compiled, max(mention.numbers), unit, spec.unit) if unit else 0


def _fill_in(board: Board, cues: Cues, figures: list[Figure]) -> None:
    unnamed = [figure for figure in figures if figure.spec is None and not figure.foreign]
    scaled = any(figure.mention.units in (("°C",), ("°F",)) for figure in figures)
    slope = _open_slope(board, figures)
    lone = sum("°" in figure.mention.units for figure in figures) == 1
    for figure in unnamed:
        figure.spec = board.taker_of(figure.mention)
        # Beside a temperature with its scale, bare degrees are likely to be something else.
        bare = scaled and "°" in figure.mention.units and figure.mention.state != "cleaning"
        words = figure.around() + (figure.sentence(board) if bare else [])
        hinted = (cues.cued(word, figure.mention, "hint") for word in words if not word.denied)
        figure.second = figure.second or next(
            (s for s in hinted if s and s is not figure.spec), None
        )
        figure.second = figure.second or cues.orphan(figure)
        if slope and figure.spec and _may_be_slope(board, figure, slope):
            if scaled:
                figure.second, slope = slope, None
            elif lone and _is_likely(board, figure, slope):
                figure.name(slope)
            elif lone:
                # Once the temperature is given, the angle may still matter.
                typed, angle = board.quote(figure.mention), board.size(figure.mention, slope)
                why = board.ask_which(figure.mention, figure.spec, slope)
                board.doubt(slope, typed, (angle, None), why)
                figure.spec, figure.foreign = None, True
        if bare and not figure.second and _is_other_angle(figure):
            figure.spec, figure.foreign = None, True
    unnamed = [figure for figure in unnamed if not figure.foreign]
    counts = Counter(figure.spec.name for figure in figures if figure.spec)
    # Without a weight, "twice an hour" counts no goods.
    if any(board.is_weight(figure.mention) for figure in figures):
        counts.update("rate" for figure in figures if board.is_rate(figure.mention))
    named = {f.spec.name for f in figures if f.spec and f.strength > Strength.FITTING}
    for figure in unnamed:
        usual = figure.spec
        figure.spec = (
            _instead(board, figure, usual, counts, named) if usual else _bare(board, figure, counts)
        )
        counts.subtract([usual.name] if usual else [])
        counts.update([figure.spec.name] if figure.spec else [])


def _open_slope(board: Board, figures: list[Figure]) -> Input | None:
    """The angle of a slope that words tell of, and that has no figure yet."""
    placed = {figure.spec.name for figure in figures if figure.spec}
    words = (w for clause in board.clauses for w in clause.mentions if w.input and not w.denied)
    named = (spec for word in words for spec in board.named_by(word, "cue", "hint"))
    return next(
        (s for s in named if s.unit == "°" and s.reading.displaces and s.name not in placed), None
    )


def _may_be_slope(board: Board, figure: Figure, slope: Input) -> bool:
    mention = figure.mention
    free = "°" in mention.units and mention.state in ("", "goods")
    free = free and figure.second in (None, slope)
    return free and mention.numbers[0] > 0 and board.is_usual(mention, slope)


def _is_likely(board: Board, figure: Figure, slope: Input) -> bool:
    """An elevator "at 35 degrees" is steep, unless a word of its sentence tells of heat."""
    low, high = slope.reading.likely or (0, 0)
    words = figure.sentence(board)
    told = [word for word in words if slope in board.named_by(word, "cue", "hint")]
    heat = any(word.has("hint", figure.spec.relation) for word in words if figure.spec)
    next_to_it = figure.clause.next_word(figure.at, -1) in told
    return bool(told) and not heat and (next_to_it or low <= figure.mention.numbers[0] <= high)


def _is_other_angle(figure: Figure) -> bool:
    """As in "a 15° chute", or "two curves, each of 90°"."""
    before, after = (figure.clause.beside(figure.at, step) for step in (-1, 1))
    framed = before and before.means("article") and after and after.kind == "unknown"
    return bool(framed) or any(word.means("angle") for word in figure.around())


def _instead(
    board: Board, figure: Figure, usual: Input, counts: Counter[str], named: set[str]
) -> Input | None:
    """The usual input for the figure's unit, unless the other figures speak for another."""
    mention, second = figure.mention, figure.second
    stand_ins = (spec.name for spec in board.number_inputs if usual.name in spec.unless)
    filled = counts[usual.name] > 1 or any(counts[n] for n in (*usual.unless, *stand_ins, "rate"))
    if second and filled:
        return second
    if second and second.reading.owners and board.is_usual(mention, second):
        board.ask_which(mention, usual, second)
        return None
    across = board.topic.inputs.get(usual.reading.across)
    if (
        across
        and usual.name in named
        and not counts[across.name]
        and board.is_usual(mention, across)
    ):
        return across
    for spec in board.number_inputs:
        if (
            spec.reading.across == usual.name
            and not counts[spec.name]
            and not board.is_usual(mention, usual)
            and board.is_usual(mention, spec)
        ):
            return spec
        implied = spec.reading.implied_by and any(
            counts[n] for n in (*spec.reading.implied_by, "rate")
        )
        fits = board.suits(mention, spec) and board.is_usual(mention, spec)
        if implied and fits and not counts[spec.name]:
            return spec
    return usual


def _bare(board: Board, figure: Figure, counts: Counter[str]) -> Input | None:
    """A figure without a unit counts after "at", with a minus, or as a range."""
    mention = figure.mention
    before, after = (figure.clause.beside(figure.at, step) for step in (-1, 1))
    if mention.units or (after and after.kind == "unknown"):
        return None
    chat = any(word.means("courtesy") for word in figure.clause.side(figure.at, -1))
    # In "the phone is manned 8 to 16", the range is that of an unknown word.
    rises = mention.low and mention.low.numbers[0] < mention.numbers[0]
    ranged = rises and not (before and before.kind == "unknown")
    signed = mention.numbers[0] < 0
    if not (after or chat) and (spec := _echoed(board, figure)):
        return spec
    if signed or ((ranged or (before and before.means("at"))) and not chat):
        free = (s for s in board.number_inputs if _takes_bare(s, signed, counts))
        return next((spec for spec in free if board.is_usual(mention, spec)), None)
    return None


def _echoed(board: Board, figure: Figure) -> Input | None:
    """The other end of a span may leave its unit out: "-20 °C in winter, in summer 35"."""
    clause, earlier = figure.clause, figure.clause.preceding
    if not (earlier and figure.at):
        return None
    if not all(word.is_glue for word in clause.mentions[: figure.at][:REACH]):
        return None
    specs = (
        board.taker_of(word) for word in earlier.mentions[-REACH:] if word.is_figure and word.units
    )
    return next(
        (s for s in specs if s and s.reading.range_from and board.is_usual(figure.mention, s)), None
    )


def _takes_bare(spec: Input, signed: bool, counts: Counter[str]) -> bool:
    if signed and spec.reading.range_from:
        return True
    return spec.reading.bare and not counts[spec.name]
