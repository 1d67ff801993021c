"""The end of stage 4: a figure whose phrase says more than its value has several readings."""

from expert.core import messages
from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import plain
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.prose.rivals import adds_on
from expert.reading.quantities.spans import RATIO
from expert.reading.quantities.units import convert

_NEAR = 3
_DAY = 24
# In per cent. Two lengths that differ by more are those of two things.
_MOST_GROWTH = 10


def take_steps(board: Board, figures: list[Figure]) -> None:
    """ "10 °C warmer" and "longer by 3 m" give a change to another figure, and no value."""
    for figure in (figure for figure in figures if figure.mention.units and not board.stated):
        for spec in (spec for spec in board.number_inputs if board.suits(figure.mention, spec)):
            if sign := _direction(figure, spec):
                compiled, unit = board.knowledge.compiled, board.unit_for(figure.mention, spec)
                size = board.size(figure.mention, spec) - convert(
                    compiled, 0, unit or spec.unit, spec.unit
                )
                board.steps.append((spec, figure.mention, sign * size))
                figure.spec, figure.mention.input = None, spec.name
                break


def take_growth(board: Board, figures: list[Figure]) -> None:
    """A length when new and the same length now give the share by which it has grown."""
    # Only in the story of a fault: two shafts are nearly equal too.
    told = any(board.topic.inputs[name].argument for name in board.claims)
    for spec in (spec for spec in board.number_inputs if spec.reading.growth_of and told):
        base = board.topic.inputs[spec.reading.growth_of]
        pair = [f for f in figures if f.mention.units and board.suits(f.mention, base)]
        pair = [figure for figure in pair if figure.spec in (None, base)]
        sizes = sorted(board.size(figure.mention, base) for figure in pair)
        if len(pair) != 2 or sizes[0] <= 0 or any(figure.spec is spec for figure in figures):
            continue
        share = tidy(100 * (sizes[1] / sizes[0] - 1))
        if 0 < share <= _MOST_GROWTH:
            for figure in pair:
                figure.spec, figure.mention.input = None, spec.name
            board.claim(spec, Claim((share,), pair[1].mention, pair[1].clause, Strength.NAMED))
            board.note(
                Message(
                    "{figures} read as {label}: {share}.",
                    figures=[board.quote(figure.mention) for figure in pair],
                    label=Term(spec.label),
                    share=messages.Figure(share, "%", 3),
                )
            )


def _direction(figure: Figure, spec: Input) -> int:
    before, after = (figure.clause.beside(figure.at, step) for step in (-1, 1))
    # Of a tolerance, the upper end is the one that can do harm.
    near: tuple[Mention | None, ...] = (figure.clause.next_word(figure.at, -1), after)
    by = before and before.means("step_by")
    near += (
        tuple(figure.clause.mentions[max(figure.at - REACH, 0) : figure.at + REACH]) if by else ()
    )
    if any(word and word.means("spread") for word in near) and not figure.mention.low:
        return 1
    if after and after.means("in_excess") and not figure.mention.low:
        return 1
    for sign, names, role in (
        (1, spec.reading.more, "growing"),
        (-1, spec.reading.less, "shrinking"),
    ):
        comparatives = {plain(name) for name in names if name.endswith("er")}
        if after and after.key.partition(" ")[0] in comparatives:
            return sign
        if by and spec.reading.across and any(word.means(role) for word in figure.around()):
            return sign
    return 0


def follow_qualifiers(board: Board) -> None:
    for spec, figure, size in board.steps:
        base = [entry[0] for entry in board.request.inputs.get(spec.name, ())]
        typed = board.quote(figure)
        why = Message("{typed} is a difference.", typed=typed)
        board.doubt(spec, typed, (*base, *(b + size for b in base)), why)
    for spec in board.number_inputs:
        entries, claims = board.request.inputs.get(spec.name), board.claims.get(spec.name, ())
        claim = next((c for c in claims if entries == [c.entry] and c.mention.is_figure), None)
        for step in (_belongs_elsewhere, _period, _count, _sum, _scale, _bound) if claim else ():
            if claim and step(board, spec, claim):
                break


def _words(board: Board) -> list[Mention]:
    return [word for clause in board.clauses for word in clause.mentions]


def _belongs_elsewhere(board: Board, spec: Input, claim: Claim) -> bool:
    """As the service factor on a motor's nameplate does."""
    sentence = (w for c in board.clauses if c.sentence == claim.clause.sentence for w in c.mentions)
    if not (spec.reading.not_if and board.holds_any(spec.reading.not_if, sentence)):
        return False
    del board.request.inputs[spec.name]
    claim.mention.input = ""
    board.set_aside(claim.mention, spec)
    return True


def _period(board: Board, spec: Input, claim: Claim) -> bool:
    hours, typed = claim.mention.hours, board.quote(claim.mention)
    if not hours:
        return False
    whole, stated = claim.entry[0] * hours[0], board.request.inputs.get("hours")
    if not hours[1:]:
        board.request.taken[spec.name] = Message(
            "{typed} a shift of {hours} h", typed=board.typed(claim.mention), hours=hours[0]
        )
    elif stated and max(hours) <= _DAY:
        board.request.inputs[spec.name] = [(tidy(whole / stated[0][0]),)]
    else:
        words = Message("{typed} in {hours:or} hours", typed=typed, hours=hours)
        why = Message("{typed} may pass in {hours:or} hours.", typed=typed, hours=hours)
        board.doubt(spec, words, (whole / count for count in hours), why)
    return True


def _count(board: Board, spec: Input, claim: Claim) -> bool:
    figure, count, hints = claim.mention, claim.mention.count, spec.reading
    if count and hints.counted_as and not count.input:
        count.input = hints.counted_as
        board.request.inputs.setdefault(hints.counted_as, [(tidy(count.numbers[0]),)])
    if not (count and hints.adds_up) or count.input:
        return False
    at, things = board.place_of(figure), {plain(word) for word in hints.adds_up}
    near = claim.clause.mentions[board.place_of(count) : at + _NEAR]
    if not any(word.means("by") or things.intersection(word.key.split()) for word in near):
        return False
    count.input, words = spec.name, board.quote(count, figure)
    each = claim.entry[0]
    why = Message("{words} may count singly or together.", words=words)
    board.doubt(spec, words, (each, each * count.numbers[0]), why)
    return True


def _sum(board: Board, spec: Input, claim: Claim) -> bool:
    parts = [
        word
        for word in (_words(board) if spec.reading.adds_up else ())
        if word.is_figure and not (word.input or word.used) and board.unit_for(word, spec)
        if abs(board.clause_of(word).sentence - claim.clause.sentence) <= 1
        if board.is_usual(word, spec) and (adds_on(board, word) or adds_on(board, claim.mention))
    ]
    if not parts:
        return False
    for word in parts:
        word.input = spec.name
    whole = claim.entry[0] + sum(board.size(word, spec) for word in parts)
    words = board.quote(claim.mention, *parts)
    why = Message("the figures of {words} may add up.", words=words)
    board.doubt(spec, words, (claim.entry[0], whole), why)
    return True


def _scale(board: Board, spec: Input, claim: Claim) -> bool:
    """A gear's ratio, or "half motor speed", may stand between the figure and the input."""
    words = _words(board) if spec.reading.scales else []
    multiples = {
        plain(word): factor
        for _, factor, spellings in board.knowledge.catalogue.facts("_multiples")
        for word in spellings
    }
    for word in (word for word in words if not word.input):
        factor = multiples.get(word.key) or multiples.get(word.key.partition(" ")[0])
        after = list(board.clause_of(word).side(board.place_of(word), 1))[: _NEAR + 1]
        named = next((w for w in after if w.has("cue", spec.relation) or w.means("scaled")), None)
        if word.is_figure and word.units == (RATIO,) and word.numbers[0] > 0:
            factor, named = 1 / word.numbers[0], word
        elif word.is_figure:
            factor = word.numbers[0] / 100 if word.units == ("%",) else None
            factor = word.numbers[0] if word.is_fraction and not word.units else factor
        if factor and named:
            word.used = named.used = True
            # The words may say on which side of the gear the coupling sits.
            if board.holds_any(spec.reading.higher_if, words) and named is word:
                return False
            said = Message(
                "{typed} with {factor}",
                typed=board.quote(claim.mention),
                factor=board.quote(word, named),
            )
            board.doubt(spec, said, (claim.entry[0], claim.entry[0] * factor))
            return True
    return False


def _bound(board: Board, spec: Input, claim: Claim) -> bool:
    """An open bound is followed on its unsafe side: more heat, more load, or more frost."""
    figure, value, compiled = claim.mention, claim.entry[0], board.knowledge.compiled
    kind = compiled.units[spec.unit].kind if spec.unit else ""
    rows = {row[1]: row[2:] for row in board.knowledge.catalogue.facts("_open_bounds")}
    step, far, times = rows.get(kind) or rows["any"]
    if figure.bound == "under" and kind in rows and value <= 0:
        step, far = -step, -far
    elif figure.bound not in ("over", "at_least") or spec.reading.lower_is_safer:
        return False
    if figure.low or not (spec.reading.takes or kind in rows):
        return False
    inclusive = figure.bound == "at_least"
    ends = (value + step * (not inclusive), value * times + far)
    before = claim.clause.beside(board.place_of(figure), -1)
    words = board.quote(figure, *filter(None, [before]))
    readings = ends if inclusive else ends[::-1]
    board.doubt(spec, words, readings, Message("{words} sets no limit.", words=words), first=True)
    return True


def take_as_inches(board: Board, spec: Input, figure: Mention) -> None:
    """A bare fraction, or decimals too small for millimetres: "a shaft of 1.875"."""
    odd = figure.numbers[0] % 1 and not board.is_usual(figure, spec)
    first = next((s for s in board.number_inputs if s.reading.next == spec.name), spec)
    if "in" in first.reading.takes and not figure.units and (figure.is_fraction or odd):
        figure.units = ("in",)
        board.note(
            Message(
                "{typed} read as {label} in inches.",
                typed=board.quote(figure),
                label=Term(spec.label),
            )
        )
