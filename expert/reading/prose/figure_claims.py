"""From figures and their inputs to claims: states, rates, and words that stand for a figure."""

from itertools import takewhile

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.differences import take_steps
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.figure_loads import is_level
from expert.reading.prose.mentions import CLEANING, REACH
from expert.reading.prose.name_parts import give_parts, set_further_names_apart
from expert.reading.prose.qualifiers import take_as_inches, take_growth
from expert.reading.quantities.units import convert, fitting_unit
from expert.reading.wording import exactly


def claim_figures(board: Board, figures: list[Figure]) -> None:
    _lend_scale(board, figures)
    take_steps(board, figures)
    take_growth(board, figures)
    for spec in (spec for spec in board.number_inputs if spec.reading.frames):
        _cooled_down(spec, figures)
        _down_to_frost(board, spec, figures)
        _demanded(board, spec, figures)
        _on_arrival(board, spec, [figure for figure in figures if figure.spec is spec])
        _follow_states(board, spec, [figure for figure in figures if figure.spec is spec])
    set_further_names_apart(board)
    give_parts(board, figures)
    for figure in figures:
        if figure.spec and not figure.mention.input:
            _claim(board, figure, figure.spec)
    for spec in board.number_inputs:
        _multiply_rates(board, spec, figures)
    _claim_words(board)


def _lend_scale(board: Board, figures: list[Figure]) -> None:
    """The scale may stand apart from its figures: "120 degrees, that is Fahrenheit"."""
    compiled = board.knowledge.compiled
    for word in (m for clause in board.clauses for m in clause.mentions if m.kind == "unknown"):
        units = compiled.unit_words.get(word.key, ()) if len(word.key) > 1 else ()
        if len(units) == 1 and compiled.units[units[0]].kind == "temperature":
            for figure in figures:
                if "°" in figure.mention.units and figure.spec and figure.spec.unit != "°":
                    for end in filter(None, (figure.mention, figure.mention.low)):
                        end.units, word.used = units, True
            return


def _cooled_down(spec: Input, figures: list[Figure]) -> None:
    """After a machine's figure, "they are down to 65" is the goods' own, and no lower end."""
    states = {figure.mention.state for figure in figures if figure.spec is spec}
    if states and all(spec.reading.frames.get(state) in ("aside", "yields") for state in states):
        for figure in figures:
            if figure.spec and figure.spec.name == spec.reading.range_from:
                figure.spec = spec


def _down_to_frost(board: Board, spec: Input, figures: list[Figure]) -> None:
    """ "Bis -15 °C" is a lower end, and says nothing of the upper."""
    lower = board.topic.inputs.get(spec.reading.range_from)
    for figure in (f for f in figures if f.spec is spec and lower and not spec.required):
        if (
            figure.mention.bound == "at_most"
            and board.size(figure.mention, spec) < 0
            and not figure.mention.low
        ):
            figure.spec = lower


def _demanded(board: Board, spec: Input, figures: list[Figure]) -> None:
    """What a part must stand "at least" is the most that it meets."""
    lower = board.topic.inputs.get(spec.reading.range_from)
    least = (f for f in figures if f.spec and (f.mention.bound == "at_least" or f.spec is lower))
    for figure in (
        f for f in least if f.mention.bound or (f.cue and f.cue.start > f.mention.start)
    ):
        hot = figure.mention.numbers[0] > 0 and board.suits(figure.mention, spec)
        if hot and any(
            word.means("asks_resistance", "must_stand") for word in figure.sentence(board)
        ):
            figure.spec, figure.mention.bound = spec, ""


def _on_arrival(board: Board, spec: Input, figures: list[Figure]) -> None:
    """The goods' figure is their own where another is the belt's, or the one that they cool to."""
    other = board.topic.inputs.get(spec.reading.arrives_as)
    if not other:
        return
    # The belt may get as hot as they are, so a lone figure is both.
    for figure in (f for f in figures if not figures[1:] and not f.mention.low):
        arrive = any(word.means("arriving", "cooled") for word in figure.sentence(board))
        if (
            arrive
            and figure.mention.state in ("", "goods")
            and (value := board.number(figure.mention, other))
        ):
            board.claim(other, Claim((value,), figure.mention, figure.clause, figure.strength))
            figure.mention.input = ""
    before = {figure: figure.clause.up_to_figure(figure.at, -1) for figure in figures}
    later = [
        figure
        for figure in figures
        if figure.mention.state not in ("equipment", "medium", "room")
        and figure.mention.age != "old"
        if any(word.means("cooling", "of_belt") for word in (*before[figure], *figure.clause.label))
        or _is_of_the_belt(board, figure)
    ]
    brought = [figure for figure in figures if figure not in later and _is_of_goods(board, figure)]
    if later and len(brought) == 1:
        brought[0].spec = other


def _is_of_the_belt(board: Board, figure: Figure) -> bool:
    """As in "tyres about 120 °C, belt around 70 °C"."""
    words = figure.clause.mentions[: figure.at]
    subjects = [word for word in words if not word.is_glue or word.has("topic")]
    return len(words) < REACH and [word.means("belt_itself") for word in subjects] == [True]


def _is_of_goods(board: Board, figure: Figure) -> bool:
    earlier = figure.clause.mentions[max(figure.at - 2 * REACH, 0) : figure.at]
    return figure.mention.state not in (*CLEANING, "upstream", "treated", "room") and any(
        word.means("arriving", "goods") or board.is_goods(word) for word in earlier
    )


def _follow_states(board: Board, spec: Input, figures: list[Figure]) -> None:
    """A temperature may be that of the cleaning, the room, or a machine upstream."""
    frames = spec.reading.frames
    sizes = {figure: board.size(figure.mention, spec) for figure in figures}
    own = [figure for figure in figures if figure.mention.state not in frames]
    # Goods on their way into a cooker do not say that the belt stays out of it.
    entering = any(word.means("entering") for figure in own for word in figure.around())
    around = [figure for figure in figures if frames.get(figure.mention.state) == "around"]
    lowest = min((sizes[figure] for figure in own or around), default=None)
    running = max((sizes[f] for f in own if f.mention.state == "running"), default=None)
    stated = [figure for figure in own if figure.mention.state in ("running", "goods")]
    # In a follow-up, the figure of another state leaves the one that was given before.
    earlier = board.stated[spec.name][0][0] if spec.name in board.stated and not own else None
    for figure in figures:
        mention = figure.mention
        target, unsure, _ = frames.get(mention.state, "").partition("?")
        sure = earlier is not None or not (mention.guessed or unsure)
        if other := board.topic.inputs.get(target):
            higher = lowest is not None and sizes[figure] > lowest
            # Beside the belt's own figure, "washed down at 60 °C" is no lower end.
            tied = lowest is not None and _follows_its_state(figure)
            if earlier is not None or ((sure or higher or tied) and board.is_usual(mention, other)):
                figure.spec = other
        elif (
            (target == "aside" and sure)
            or (target in ("aside", "yields") and (stated if unsure else own) and not entering)
            or (target == "around" and running is not None and sizes[figure] > running)
            or (earlier is not None and _gives_way(spec, target, sizes[figure] < earlier))
        ):
            figure.spec = None
            board.set_aside(mention, spec)


def _follows_its_state(figure: Figure) -> bool:
    state, earlier = figure.mention.state, figure.clause.preceding
    # A comma may stand between them: "it is washed, at 70 °C".
    linked = earlier and figure.at == 1 and figure.clause.mentions[0].means("at")
    words = [
        *figure.clause.side(figure.at, -1),
        *(earlier.mentions[-1:] if earlier and linked else ()),
    ]
    lead = takewhile(lambda word: word.is_glue or word.means("medium", state), words)
    near = [*lead, *list(figure.clause.side(figure.at, 1))[:1]]
    return any(word.means(state) and (word.has("yes") or word.has("weak")) for word in near)


def _gives_way(spec: Input, target: str, lower: bool) -> bool:
    """A cooler room does not cool the goods, unless only the surroundings count."""
    return target == "yields" or (
        target == "around" and lower and "goods" not in spec.reading.frames
    )


def _claim(board: Board, figure: Figure, spec: Input) -> None:
    mention = figure.mention
    take_as_inches(board, spec, mention)
    value = board.number(mention, spec)
    # A "650 tonne press" is no weight of the goods, and is left over.
    if value is None or (_is_far_out(spec, value) and figure.strength <= Strength.FITTING):
        return
    low = board.number(mention.low, spec) if mention.low else None
    # In English, "140 degrees" may be Fahrenheit to the one who wrote it.
    scale_unsaid = "°" in mention.units and spec.unit != "°" and board.mark != ","
    if spec.unit and (not mention.units or scale_unsaid) and board.is_usual(mention, spec):
        board.note(
            Message(
                "{typed} read as {label} in {unit}.",
                typed=board.quote(mention),
                label=Term(spec.label),
                unit=Term(spec.unit),
            )
        )
    near = [*figure.around(), *figure.clause.label]
    further = [word for word in figure.sentence(board) if not (word.is_glue or word.has("cue"))]
    if any(word.has("no", spec.relation) for word in near + further):
        value, low = -abs(value), low and -abs(low)
    if _compares_start(board, figure, spec):
        value = -value
    if low is not None:
        value, low = max(value, low), min(value, low)
    claim = Claim((value,), mention, figure.clause, figure.strength, low)
    plural = [word for word in near if board.names_both(word, spec)]
    if any(word.means("both") for word in near):
        claim.twice = Strength.NAMED
    elif plural and figure.cue:
        claim.twice = Strength.SUGGESTED
    board.claim(spec, claim)


def _is_far_out(spec: Input, value: float) -> bool:
    return not (spec.required or spec.reading.displaces or spec.accepts(value))


def _compares_start(board: Board, figure: Figure, spec: Input) -> bool:
    """Where "the infeed is 1 m lower", the belt rises."""
    cue, hints = figure.cue, spec.reading
    if not (hints.level_from and cue and cue is figure.clause.beside(figure.at, 1)):
        return False
    before = figure.clause.up_to_figure(figure.at, -1)[:4]
    return (
        cue.key.split()[0].endswith("er")
        and is_level(board, figure, hints.level_from)
        and not is_level(board, figure, hints.level_to)
        and not any(word.means("from") for word in before)
    )


def _multiply_rates(board: Board, spec: Input, figures: list[Figure]) -> None:
    """So many pieces a metre or an hour, at so much a piece, make a load."""
    compiled = board.knowledge.compiled
    per, each = spec.reading.pieces or ("", "")
    masses = board.claims.get(each, [])
    for figure in figures if len(masses) == 1 else ():
        unit = fitting_unit(compiled, figure.mention.units, per)
        if (
            unit
            and not figure.mention.input
            and not _is_counted_otherwise(board, each, figure, figures)
        ):
            count = convert(compiled, max(figure.mention.numbers), unit, per)
            load = count * masses[0].entry[0]
            board.claim(spec, Claim((tidy(load),), figure.mention, figure.clause, Strength.NAMED))
            board.note(
                Message(
                    "{rate} of {mass} read as {load}.",
                    rate=exactly(count, per),
                    mass=board.quote(masses[0].mention),
                    load=exactly(load, spec.unit),
                )
            )


def _is_counted_otherwise(board: Board, piece: str, rate: Figure, figures: list[Figure]) -> bool:
    """Where the weight's own sentence counts the pieces, a rate in another may be a machine's."""
    sentence = board.claims[piece][0].clause.sentence
    names = board.topic.inputs[piece].reading.implied_by
    counts = (claim for name in names for claim in board.claims.get(name, ()))
    near = [c.clause for c in counts] + [f.clause for f in figures if board.is_rate(f.mention)]
    return rate.clause.sentence != sentence and any(c.sentence == sentence for c in near)


def _claim_words(board: Board) -> None:
    """Words that stand for a name, a number or another input's figure: "over the whole length"."""
    for clause in board.clauses:
        # "Room temperature 8 °C" only names its figure.
        for mention in (m for m in clause.mentions if not (m.denied or m.used or m.in_label)):
            for spec in board.named_by(mention, "stands"):
                meant = str(mention.value_for("stands", spec.relation))
                if spec.kind == "choice":
                    entry = (meant, *[None] * len(spec.parts))
                    board.claim(spec, Claim(entry, mention, clause, Strength.FITTING))
                    continue
                entries = [claim.entry for claim in board.claims.get(meant, ())]
                # "Over the whole length of 10 m" gives both.
                if meant in board.topic.inputs and not entries:
                    for claim in board.claims.get(spec.name, [])[:1]:
                        board.claim(board.topic.inputs[meant], claim)
                for entry in entries[:1] if meant in board.topic.inputs else [(float(meant),)]:
                    board.claim(spec, Claim(entry, mention, clause, Strength.SUGGESTED))
