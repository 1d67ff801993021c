"""The end of stage 4: a figure whose phrase says more than its value has several readings."""

from msgspec.structs import replace

from expert.core import messages
from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import fold, plain, singular
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.counts import check_count
from expert.reading.prose.figure_cues import Figure
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.prose.rivals import adds_on
from expert.reading.quantities.numerals import value_of
from expert.reading.quantities.spans import RATIO

_NEAR = 3
_DAY = 24
_DECADE = 10
# In per cent. Two lengths that differ by more are those of two things.
_MOST_GROWTH = 10


def take_growth(board: Board, figures: list[Figure]) -> None:
    """A length when new and the same length now give the share by which it has grown."""
    # Only in the story of a fault: two shafts are nearly equal too.
    told = any(board.topic.inputs[name].argument for name in board.claims)
    for spec in (spec for spec in board.number_inputs if spec.reading.growth_of and told):
        base = board.topic.inputs[spec.reading.growth_of]
        pair = [f for f in figures if f.mention.units and board.suits(f.mention, base)]
        pair = [figure for figure in pair if figure.spec in (None, base) or not figure.cue]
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


def follow_qualifiers(board: Board) -> None:
    for spec in board.number_inputs:
        entries, claims = board.request.inputs.get(spec.name), board.claims.get(spec.name, ())
        claim = next((c for c in claims if entries == [c.entry] and c.mention.is_figure), None)
        for step in (
            (
                _belongs_elsewhere,
                _period,
                check_count,
                _sum,
                _unmeasured_part,
                _scale,
                _bound,
                _decade,
            )
            if claim
            else ()
        ):
            if claim and step(board, spec, claim):
                break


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


def _sum(board: Board, spec: Input, claim: Claim) -> bool:
    parts = [
        word
        for word in (board.mentions() if spec.reading.adds_up else ())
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
    """A gear's ratio, or an inverter's frequency, may stand between the figure and the input."""
    words = board.mentions() if spec.reading.scales else []
    figures = [word for word in words if word.is_figure and not word.input and word.numbers[0] > 0]
    cycles = [word for word in figures if board.measures(word, "frequency")]
    if ratio := next((word for word in figures if word.units == (RATIO,)), None):
        ratio.used, factor, said = True, 1 / ratio.numbers[0], [ratio]
        # The words may say on which side of the gear the coupling sits.
        if board.holds_any(spec.reading.higher_if, words):
            return False
    elif cycles and cycles[0].numbers != cycles[-1].numbers:
        factor, said = cycles[-1].numbers[0] / cycles[0].numbers[0], cycles[-1:]
    else:
        return _is_ungeared(board, spec, claim)
    both = Message(
        "{typed} with {factor}", typed=board.quote(claim.mention), factor=board.quote(*said)
    )
    board.doubt(spec, both, (claim.entry[0], claim.entry[0] * factor))
    return True


def _is_ungeared(board: Board, spec: Input, claim: Claim) -> bool:
    """The coupling sits behind a gear, and the only speed given is one that motors have."""
    hints, owned = spec.reading, {s.name for s in board.number_inputs if s.reading.owners}
    # The "output side" of a shaft's line only says which shaft it is.
    clauses = (c for c in board.clauses if owned.isdisjoint(word.input for word in c.mentions))
    words = [word for clause in clauses for word in clause.mentions]
    if not (hints.geared_below and claim.entry[0] >= hints.geared_below):
        return False
    at = board.place_of(claim.mention)
    own = [*claim.clause.label, *reversed(claim.clause.up_to_figure(at, -1)[:2])]
    behind = board.holds_any(hints.lower_if, words) and not board.holds_any(hints.higher_if, words)
    if not behind or board.holds_any(hints.lower_if, own) or board.claims[spec.name][1:]:
        return False
    typed = board.quote(claim.mention)
    board.doubt(spec, typed, (), Message("{typed} may be the speed before the gear.", typed=typed))
    return True


def _decade(board: Board, spec: Input, claim: Claim) -> bool:
    """A numeral in the plural is a span of ten: "in the eighties"."""
    figure = claim.mention
    word = fold(board.typed(figure)).partition(" ")[0]
    tens = singular(word) != word and value_of(board.knowledge.lexicon, singular(word))
    if not tens or tens % _DECADE:
        return False
    top = replace(figure, numbers=[figure.numbers[0] + _DECADE])
    board.doubt(spec, board.quote(figure), (claim.entry[0], board.size(top, spec)))
    return True


def _unmeasured_part(board: Board, spec: Input, claim: Claim) -> bool:
    """In "5 m plus a curve", the figure is not the whole."""
    things, following = {*map(plain, spec.reading.adds_up)}, board.following(claim.clause)
    words = [*claim.clause.side(board.place_of(claim.mention), 1)]
    words += following.mentions[:REACH] if following and following.preceding else []
    for at, word in enumerate(words if spec.reading.across else ()):
        part = next((w for w in words[at + 1 : at + 1 + _NEAR] if w.key in things), None)
        if word.means("another") and part:
            said = board.quote(claim.mention, part)
            board.doubt(spec, said, (), Message("{words} gives only a part of it.", words=said))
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
