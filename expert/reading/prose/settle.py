"""The end of stage 4: one value for each input, from rival claims, or else a question."""

from math import isclose

from msgspec.structs import replace

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.core.values import tidy
from expert.reading.prose.accounts import check_accounts
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.differences import follow_steps
from expert.reading.prose.doubts import (
    ask_about_phrases,
    ask_about_strays,
    in_stray_word,
    loose_denial,
    loose_unit,
)
from expert.reading.prose.frames import is_of_something_else
from expert.reading.prose.qualifiers import follow_qualifiers
from expert.reading.prose.rivals import MOST_QUOTED, ask, drop
from expert.reading.prose.settle_names import settle_list, settle_name, unwrap
from expert.reading.prose.settle_span import settle_span
from expert.reading.prose.working_hours import take_hours
from expert.reading.quantities.units import check_range, rounding_in
from expert.reading.request import Entry


def settle(board: Board) -> None:
    seeking = any(
        m.means("seeking", "replacing", "asks_belt") for c in board.clauses for m in c.mentions
    )
    for spec in (spec for spec in board.topic.inputs.values() if spec.reading.takes_over):
        _take_over(board, spec)
    for spec in (spec for spec in board.topic.inputs.values() if spec.name in board.claims):
        claims = board.claims[spec.name]
        board.claims[spec.name] = _usual(board, spec, _current(board, spec, claims, seeking))
        # A correction of "both shafts" holds for both.
        twice = max((claim.twice for claim in claims if claim.twice is not None), default=None)
        if spec.reading.next and twice is not None:
            for claim in board.claims[spec.name]:
                if claim.twice is not None or len(board.claims[spec.name]) == 1:
                    following = board.topic.inputs[spec.reading.next]
                    board.claim(following, replace(claim, strength=twice))
    for spec in board.topic.inputs.values():
        if spec.kind == "number" and spec.reading.next:
            _spill_over(board, spec, board.topic.inputs[spec.reading.next])
        if spec.reading.wrapped_in:
            unwrap(board, spec, board.topic.inputs[spec.reading.wrapped_in])
    # An input that another's claims add to is settled after it.
    for spec in sorted(
        board.topic.inputs.values(),
        key=lambda s: not (s.reading.range_from or s.reading.also or s.reading.several),
    ):
        if board.claims.get(spec.name):
            entries = _entries(board, spec, board.claims[spec.name])
            if entries and spec.name not in board.request.unclear:
                board.request.inputs[spec.name] = entries
    follow_steps(board)
    follow_qualifiers(board)
    take_hours(board)
    check_accounts(board)
    _name_quoted(board)
    ask_about_phrases(board)
    ask_about_strays(board)
    for name, mentions in board.refused.items():
        for mention in mentions:
            mention.used = name in board.request.inputs or board.topic.inputs[name].reading.first


def _take_over(board: Board, spec: Input) -> None:
    """In a Z-conveyor, the incline's angle is that of the Z."""
    words = [m for clause in board.clauses for m in clause.mentions if not m.denied]
    for other, phrases in spec.reading.takes_over.items():
        known = spec.name in board.claims or spec.name in board.stated
        if known or not board.holds_any(phrases, words):
            continue
        for claim in board.claims.pop(other, ()):
            claim.mention.input = ""
            board.claim(spec, claim)
        if spec.name not in board.claims:
            board.request.unclear[spec.name] = Term(spec.question)


def _current(board: Board, spec: Input, claims: list[Claim], seeking: bool) -> list[Claim]:
    """Without what is being replaced, was corrected, or stands in an earlier mail."""
    kept = claims
    words = board.mentions()
    compared = spec.reading.several and any(word.means("asks_comparison") for word in words)
    if compared and not any(claim.mention.age == "old" for claim in claims):
        return claims
    if any(claim.mention.age == "old" for claim in claims) and _has_successor(board, spec):
        kept = [claim for claim in kept if claim.mention.age != "old"]
    if spec.reading.sought and seeking:
        faulty = {c.sentence for c in board.clauses if any(m.means("trouble") for m in c.mentions)}
        old = [
            c
            for c in kept
            if c.mention.age == "old" or (c.clause.sentence in faulty and not c.mention.age)
        ]
        for claim in old[:MOST_QUOTED]:
            board.note(
                Message(
                    "{typed} is taken as what is to be replaced.", typed=board.quote(claim.mention)
                )
            )
        gone = set(old)
        kept = [claim for claim in kept if claim not in gone]
    firm = [claim for claim in kept if claim.strength > Strength.SUGGESTED]
    # An earlier mail fills gaps. What it chose or was offered is no gap.
    chosen_then = spec.reading.sought and has_own_facts(board)
    chooses = any(word.means("asks_belt") and not board.clause_of(word).quoted for word in words)
    chosen_then = chosen_then and (chooses or not _revises_quoted_job(board))
    if chosen_then or any(not claim.clause.quoted for claim in firm):
        for claim in (c for c in kept if c.clause.quoted and (chosen_then or spec.many)):
            board.note(
                Message("{typed} in the quoted mail is not used.", typed=board.quote(claim.mention))
            )
        kept = [claim for claim in kept if not claim.clause.quoted]
        firm = [claim for claim in firm if not claim.clause.quoted]
    newest = next((claim for claim in reversed(firm) if claim.mention.age == "new"), None)
    if newest:
        # A correction overrules what came before it; so does the new one of what is sought.
        corrected = (board.corrects(newest.clause) or spec.reading.sought) and not spec.many
        # "Sorry, 95 kg/m² with the lids on" corrects the figure, and not the goods.
        left = (
            newest.clause.side(board.place_of(newest.mention), -1)
            if spec.reading.wrapped_in
            else ()
        )
        corrected = corrected and not any(word.is_figure for word in left)
        kept = [
            c
            for c in kept
            if c.mention.age == "new"
            or not (
                c.mention.age == "old" or (corrected and c.mention.start < newest.mention.start)
            )
        ]
    elif (
        not spec.many
        and not spec.reading.range_from
        # What words suggest of today outweighs "it was dry".
        and any(claim.mention.age != "old" for claim in (kept if spec.kind == "flag" else firm))
    ):
        kept = [claim for claim in kept if claim.mention.age != "old"]
    return drop(claims, kept, understood=True)


def _usual(board: Board, spec: Input, claims: list[Claim]) -> list[Claim]:
    """Beside a belt of 900 mm, "40 mm deep" and "18 across" are no widths, and are left over."""
    figures = [claim for claim in claims if claim.mention.is_figure and spec.reading.rounded]
    odd = [c for c in figures if spec.usual and c.entry[0] <= spec.usual[0]]
    kept = [claim for claim in claims if claim not in odd]
    return drop(claims, kept, understood=False) if len(odd) < len(figures) else claims


def has_own_facts(board: Board) -> bool:
    """A subject line that only names the goods has none."""
    specs = board.topic.inputs
    own = (name for name, found in board.claims.items() if any(not c.clause.quoted for c in found))
    return any(not specs[name].reading.first for name in own)


def _revises_quoted_job(board: Board) -> bool:
    """Whether most of the required figures stand only in the earlier mail."""
    required = [board.claims.get(spec.name) for spec in board.number_inputs if spec.required]
    quoted = [claims for claims in required if claims and all(c.clause.quoted for c in claims)]
    return len(quoted) > 1 and 2 * len(quoted) >= len(required)


def _name_quoted(board: Board) -> None:
    specs, claims = board.topic.inputs, board.claims
    gaps = [
        n for n in board.request.inputs if claims.get(n) and all(c.clause.quoted for c in claims[n])
    ]
    if gaps and has_own_facts(board):
        labels = [Term(specs[name].label) for name in gaps]
        board.note(Message("Taken from the quoted, earlier mail: {labels}.", labels=labels))


def _has_successor(board: Board, spec: Input) -> bool:
    """A diesel goes for a new electric motor, and a cleaner for a new chemical."""
    return any(
        claim.mention.age == "new"
        for other in board.topic.inputs.values()
        if (other.name in spec.reading.displaces and spec.name in other.reading.displaces)
        or (spec.many and other.choices == spec.choices)
        for claim in board.claims.get(other.name, ())
    )


def _spill_over(board: Board, first: Input, second: Input) -> None:
    """Two shafts that both went to one input are the two inputs, in the order written."""
    for full, free, position in ((first, second, 1), (second, first, 0)):
        claims = board.claims.get(full.name, [])
        if (
            len(claims) == 2
            and not any(c.strength for c in board.claims.get(free.name, ()))
            and not _restated(board, claims)
        ):
            if claims[0].strength < claims[1].strength:
                position = 0
            claim = claims.pop(position)
            claim.mention.input = free.name
            board.claims[free.name] = [claim]


def _restated(board: Board, claims: list[Claim]) -> bool:
    if len(claims) != 2:
        return False
    first, second = claims
    other_unit = not {*first.mention.units} & {*second.mention.units}
    rounding = rounding_in(board.knowledge, "a sentence")
    return other_unit and isclose(first.entry[0], second.entry[0], rel_tol=rounding)


def _entries(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    if spec.many:
        # The words of a pattern stand in clauses of their own, and have met their denials.
        for claim in () if board.knowledge.vocabulary(spec.choices).patterns else claims:
            if denial := loose_denial(board, spec, claim):
                return ask(board, spec, [claim], denial)
        return settle_list(board, claims)
    if spec.reading.range_from and any(claim.strength for claim in claims):
        return settle_span(board, spec, claims)
    claims = _picked(board, spec, claims)
    if spec.kind == "flag":
        # In "3 m straight, then a curve", the word names its figure, and denies no curve.
        claims = [
            c for c in claims if c.entry[0] or c.mention.denied or not c.mention.used
        ] or claims
        # A word of its own goes before one in a compound: "Trockenpflaumen, nass".
        alone = [claim for claim in claims if not _in_compound(board, claim)]
        claims = drop(claims, alone, understood=True) if any(c.strength for c in alone) else claims
    strongest = max(claim.strength for claim in claims)
    # Figures that words name are rivals, whether or not the word is a label.
    rivals_from = Strength.FITTING if spec.reading.single else Strength.NAMED
    least = min(strongest, rivals_from) if spec.kind == "number" else strongest
    kept = [claim for claim in claims if claim.strength >= least]
    value = kept[0].entry[0]
    agreeing = [
        claim
        for claim in claims
        if claim.entry[0] == value or (spec.reading.rounded and _restated(board, [kept[0], claim]))
    ]
    drop(
        claims,
        kept + agreeing,
        understood=(
            spec.kind != "number" and least > Strength.FITTING and not spec.reading.wrapped_in
        )
        or spec.kind == "flag"
        or min(c.strength for c in claims) == Strength.SUGGESTED,
    )
    if all(denials := [loose_denial(board, spec, claim) for claim in kept]):
        return ask(board, spec, kept[:1], denials[0])
    if strongest == Strength.SUGGESTED and spec.kind != "choice" and not kept[0].mention.is_figure:
        return _suggested(board, spec, kept)
    if spec.kind == "number":
        return _number(board, spec, kept)
    if spec.kind == "flag" and not spec.required and all(in_stray_word(board, c) for c in kept):
        board.doubt(spec, board.quote(kept[0].mention), (value, not value))
        return []
    return settle_name(board, spec, kept)


def _in_compound(board: Board, claim: Claim) -> bool:
    near = (claim.clause.beside(board.place_of(claim.mention), step) for step in (-1, 1))
    return any(word and word.start == claim.mention.start for word in near)


def _picked(board: Board, spec: Input, claims: list[Claim]) -> list[Claim]:
    """Of a motor's speed and a gearbox's, the one that the coupling's place calls for."""
    for pick, phrases in ((max, spec.reading.higher_if), (min, spec.reading.lower_if)):
        words = board.mentions()
        if phrases and len({c.entry for c in claims}) > 1 and board.holds_any(phrases, words):
            kept = pick(claims, key=lambda claim: claim.entry)
            for claim in (claim for claim in claims if claim.entry != kept.entry):
                board.set_aside(claim.mention, spec)
            return drop(claims, [kept], understood=True)
    return claims


def _suggested(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    """What words only suggest is shown as assumed. Of yes and no, the plain denial counts."""
    claim = next((claim for claim in claims if claim.mention.denied), claims[0])
    if spec.kind == "flag" and len({c.entry for c in claims}) > 1 and not claim.mention.denied:
        drop(claims, [], understood=True)
        return []
    value = claim.entry[0] if spec.kind == "flag" else tidy(claim.entry[0])
    board.request.taken[spec.name] = board.typed(claim.mention)
    return [(value,)]


def _number(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    top = max(claims, key=lambda claim: claim.entry[0])
    if unit := loose_unit(board, top):
        return ask(board, spec, [top], unit)
    differ = len({claim.entry for claim in claims}) > 1
    placed = differ and top.mention in top.clause.mentions
    foreign = placed and is_of_something_else(top.clause, board.place_of(top.mention))
    # Only where the higher figure is the safe one may it stand for both.
    if differ and not (
        (spec.reading.highest and not foreign)
        or (_restated(board, claims) and (spec.reading.range_top or spec.reading.rounded))
    ):
        return ask(board, spec, claims)
    if top.low is not None and not (spec.reading.range_top or spec.reading.highest):
        typed = board.quote(top.mention)
        why = Message("{typed} is a range.", typed=typed)
        board.doubt(spec, typed, (top.low, top.entry[0]), why)
        return []
    chosen = claims[0] if differ and spec.reading.rounded else top
    return [(check_range(spec, chosen.entry[0]),)]
