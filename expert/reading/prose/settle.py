"""The end of stage 4: one value for each input, from rival claims, or else a question."""

from functools import partial
from math import isclose

from expert.core.topics import Input
from expert.core.values import tidy
from expert.core.words import listed, quoted
from expert.reading import numbers
from expert.reading.numbers import rounding_in
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.doubts import (
    ask_about_strays,
    loose_denial,
    loose_unit,
    unknown_owner,
    overrules,
)
from expert.reading.prose.mentions import Mention
from expert.reading.prose.name_parts import leading
from expert.reading.request import Entry

_MOST_QUOTED = 4


def settle(board: Board) -> None:
    seeking = any(
        m.means("seeking", "replacing", "asks_belt") for c in board.clauses for m in c.mentions
    )
    for spec in board.topic.inputs.values():
        if spec.name in board.claims:
            board.claims[spec.name] = _current(board, spec, board.claims[spec.name], seeking)
    for spec in board.topic.inputs.values():
        if spec.kind == "number" and spec.reading.next:
            _spill_over(board, spec, board.topic.inputs[spec.reading.next])
        if spec.reading.wrapped_in:
            _unwrap(board, spec, board.topic.inputs[spec.reading.wrapped_in])
    # An input that another's claims add to is settled after it.
    for spec in sorted(
        board.topic.inputs.values(),
        key=lambda s: not (s.reading.range_from or s.reading.also or s.reading.several),
    ):
        if claims := board.claims.get(spec.name):
            entries = _entries(board, spec, claims)
            if entries and spec.name not in board.request.unclear:
                board.request.inputs[spec.name] = entries
    ask_about_strays(board)
    for name, mentions in board.refused.items():
        for mention in mentions:
            mention.used = name in board.request.inputs or board.topic.inputs[name].reading.first


def _drop(claims: list[Claim], kept: list[Claim], understood: bool) -> list[Claim]:
    keeping = {claim.mention for claim in kept}
    for claim in claims:
        if claim.mention not in keeping:
            claim.mention.input, claim.mention.used = "", understood or claim.mention.used
    return kept


def _current(board: Board, spec: Input, claims: list[Claim], seeking: bool) -> list[Claim]:
    """Without what is being replaced, was corrected, or stands in an earlier mail."""
    kept = claims
    if spec.reading.sought and seeking:
        faulty = {c.sentence for c in board.clauses if any(m.means("trouble") for m in c.mentions)}
        old = [
            c
            for c in kept
            if c.mention.age == "old" or (c.clause.sentence in faulty and not c.mention.age)
        ]
        for claim in old[:_MOST_QUOTED]:
            board.note(f"{quoted(board.typed(claim.mention))} is taken as what is to be replaced.")
        gone = set(old)
        kept = [claim for claim in kept if claim not in gone]
    firm = [claim for claim in kept if claim.strength > Strength.SUGGESTED]
    if not spec.many and any(not claim.clause.quoted for claim in firm):
        kept = [claim for claim in kept if not claim.clause.quoted]
        firm = [claim for claim in firm if not claim.clause.quoted]
    newest = next((claim for claim in reversed(firm) if claim.mention.age == "new"), None)
    if newest:
        # A correction overrules what came before it; so does the new one of what is sought.
        corrected = (board.corrects(newest.clause) or spec.reading.sought) and not spec.many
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
        and any(claim.mention.age != "old" for claim in firm)
    ):
        kept = [claim for claim in kept if claim.mention.age != "old"]
    return _drop(claims, kept, understood=True)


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


def _unwrap(board: Board, spec: Input, wrapping: Input) -> None:
    """In "crates of beef" the beef is the goods, and the crates are what touches the belt."""
    claims = board.claims.get(spec.name, [])
    packs = [claim for claim in claims if claim.mention.value_in(wrapping.choices)]
    contents = [claim for claim in claims if not claim.mention.value_in(wrapping.choices)]
    if not (packs and contents):
        return
    content = max(contents, key=lambda claim: claim.strength)
    holding = [pack for pack in packs if _holds(board, pack, content)]
    board.claims[spec.name] = _drop(claims, contents, understood=False)
    for pack in holding[-1:]:
        board.claim(wrapping, pack)
    for pack in holding:
        pack.mention.used = True


def _holds(board: Board, pack: Claim, content: Claim) -> bool:
    """Not so where the goods are on their way to it: "biscuits dropped into boxes"."""
    before = list(pack.clause.side(board.place_of(pack.mention), -1))[:3]
    if any(word.means("destination") for word in before):
        return False
    near = abs(board.place_of(pack.mention) - board.place_of(content.mention)) <= _MOST_QUOTED
    return (pack.clause is content.clause and near) or (
        pack.clause.previous is content.clause
        and not pack.clause.next_word(board.place_of(pack.mention), -1)
        and pack.clause.sentence == content.clause.sentence
    )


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
                return _ask(board, spec, [claim], denial)
        return _list(board, claims)
    if spec.reading.range_from:
        return _span(board, spec, claims)
    claims = _picked(board, spec, claims)
    strongest = max(claim.strength for claim in claims)
    # Figures that words name are rivals, whether or not the word is a label.
    rivals_from = Strength.FITTING if spec.reading.single else Strength.NAMED
    least = min(strongest, rivals_from) if spec.kind == "number" else strongest
    kept = [claim for claim in claims if claim.strength >= least]
    value = kept[0].entry[0]
    agreeing = [claim for claim in claims if claim.entry[0] == value]
    _drop(
        claims,
        kept + agreeing,
        understood=(spec.kind != "number" and least > Strength.FITTING)
        or spec.kind == "flag"
        or min(c.strength for c in claims) == Strength.SUGGESTED,
    )
    if all(denials := [loose_denial(board, spec, claim) for claim in kept]):
        return _ask(board, spec, kept[:1], denials[0])
    if strongest == Strength.SUGGESTED and spec.kind != "choice" and not kept[0].mention.is_figure:
        return _suggested(board, spec, kept)
    if spec.kind == "number":
        return _number(board, spec, kept)
    return _name(board, spec, kept)


def _picked(board: Board, spec: Input, claims: list[Claim]) -> list[Claim]:
    """Of a motor's speed and a gearbox's, the one that the coupling's place calls for."""
    for pick, phrases in ((max, spec.reading.higher_if), (min, spec.reading.lower_if)):
        words = (mention for clause in board.clauses for mention in clause.mentions)
        if phrases and len({c.entry for c in claims}) > 1 and board.holds_any(phrases, words):
            kept = pick(claims, key=lambda claim: claim.entry)
            for claim in (claim for claim in claims if claim.entry != kept.entry):
                board.set_aside(claim.mention, spec)
            return _drop(claims, [kept], understood=True)
    return claims


def _list(board: Board, claims: list[Claim]) -> list[Entry]:
    """In "quat sanitiser" the vague name only says what the other one is for."""
    exact = {claim.clause for claim in claims if claim.strength > Strength.SUGGESTED}
    exact |= {
        clause.previous
        for clause in exact
        if clause.previous and clause.previous.sentence == clause.sentence
    }
    kept = [c for c in claims if c.strength > Strength.SUGGESTED or c.clause not in exact]
    entries = list(dict.fromkeys(claim.entry for claim in _drop(claims, kept, understood=True)))
    described = {entry[0] for entry in entries if any(part is not None for part in entry[1:])}
    return [e for e in entries if e[0] not in described or any(part is not None for part in e[1:])]


def _suggested(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    """What words only suggest is shown as assumed. Of yes and no, the plain denial counts."""
    claim = next((claim for claim in claims if claim.mention.denied), claims[0])
    if spec.kind == "flag" and len({c.entry for c in claims}) > 1 and not claim.mention.denied:
        _drop(claims, [], understood=True)
        return []
    value = claim.entry[0] if spec.kind == "flag" else tidy(claim.entry[0])
    board.request.taken[spec.name] = board.typed(claim.mention)
    return [(value,)]


def _span(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    """Several temperatures are the ends of a range, unless they stand side by side unexplained."""
    firm = [claim for claim in claims if claim.strength > Strength.SUGGESTED]
    if not firm:
        return _suggested(board, spec, claims)
    _drop(claims, firm, understood=True)
    top = max(firm, key=lambda claim: claim.entry[0])
    lowest = min(firm, key=lambda claim: claim.entry[0] if claim.low is None else claim.low)
    low = lowest.entry[0] if lowest.low is None else lowest.low
    if _in_two_scales(board, spec, firm):
        return [top.entry]
    others = [claim for claim in firm if claim.entry != top.entry]
    if others and (_side_by_side(board, firm) or not overrules(board, spec, top, others)):
        return _ask(board, spec, firm)
    # Where only the surroundings count, even a lone figure may be that of the goods.
    if spec.reading.frames.get("goods") and (word := unknown_owner(board, top)):
        return _ask(board, spec, [top], word)
    if low < top.entry[0] and not board.claims.get(spec.reading.range_from):
        board.claims[spec.reading.range_from] = [
            Claim((low,), lowest.mention, lowest.clause, lowest.strength)
        ]
        lowest.mention.input = spec.name if lowest is top else spec.reading.range_from
    return [(numbers.check_range(spec, top.entry[0]),)]


def _in_two_scales(board: Board, spec: Input, claims: list[Claim]) -> bool:
    """Whether two figures differ only by their rounding to whole degrees: "4 °C (39 °F)"."""
    units = [board.unit_for(claim.mention, spec) or spec.unit for claim in claims]
    if len(claims) != 2 or units[0] == units[1]:
        return False
    size = partial(numbers.convert, board.knowledge.compiled)
    degrees = sum(size(1, unit, spec.unit) - size(0, unit, spec.unit) for unit in units)
    return bool(abs(claims[0].entry[0] - claims[1].entry[0]) <= degrees / 2)


def _side_by_side(board: Board, claims: list[Claim]) -> bool:
    first, second = claims[:2]
    at, clause = board.place_of(first.mention), first.clause
    between = clause.up_to_figure(at, 1)
    adjacent = clause.beside(at, len(between) + 1) is second.mention
    return adjacent and all(word.means("and", "or") or word.kind == "sign" for word in between)


def _number(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    top = max(claims, key=lambda claim: claim.entry[0])
    if unit := loose_unit(board, top):
        return _ask(board, spec, [top], unit)
    differ = len({claim.entry for claim in claims}) > 1
    # Only where the higher figure is the safe one may it stand for both.
    if differ and not (
        spec.reading.highest
        or (_restated(board, claims) and (spec.reading.range_top or spec.reading.rounded))
    ):
        return _ask(board, spec, claims)
    if top.low is not None and not (spec.reading.range_top or spec.reading.highest):
        typed = quoted(board.typed(top.mention))
        board.request.unclear[spec.name] = f"{spec.name}: {typed} is a range. Give one value."
        return []
    chosen = claims[0] if differ and spec.reading.rounded else top
    return [(numbers.check_range(spec, chosen.entry[0]),)]


def _name(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    distinct = list({claim.entry[0]: claim for claim in reversed(claims)}.values())
    distinct.sort(key=lambda claim: claim.mention.start)
    if len(distinct) > 1 and spec.kind == "choice":
        # "Pump room" after "centrifugal pump" speaks of the same machine.
        keys = [claim.mention.key for claim in distinct]
        for mention in (claim.mention for claim in claims):
            if mention.key and any(mention.key in key != mention.key for key in keys[:20]):
                distinct = [claim for claim in distinct if claim.mention is not mention]
                mention.used = True
    distinct = _asked_about(board, spec, distinct, claims)
    if len(distinct) > 1 and spec.reading.several:
        return _several(board, spec, distinct)
    apart = spec.reading.single and len({claim.clause.sentence for claim in distinct}) > 1
    if len(distinct) > 1 and (apart or not spec.reading.first):
        return _ask(board, spec, distinct)
    chosen = distinct[0]
    _drop(
        claims,
        [claim for claim in claims if claim.entry == chosen.entry],
        understood=not spec.reading.first,
    )
    for name in spec.reading.also:
        _state_too(board, board.topic.inputs.get(name), chosen)
    return [chosen.entry]


def _several(board: Board, spec: Input, distinct: list[Claim]) -> list[Entry]:
    """One name leads and the rest go to their list; or all go there, to be compared."""
    further = board.topic.inputs[spec.reading.several]
    lead = distinct[0] if further.parts else leading(distinct)
    compared = not further.parts and (lead is distinct[0] or spec.reading.next)
    rest = [claim for claim in distinct if compared or claim is not lead]
    for claim in rest:
        claim.mention.input = further.name
        claim.entry = (claim.entry[0], *[None] * len(further.parts))
    board.claims.setdefault(further.name, []).extend(rest)
    return [] if compared else [lead.entry]


def _asked_about(
    board: Board, spec: Input, distinct: list[Claim], claims: list[Claim]
) -> list[Claim]:
    """Of several materials, those in the question: "PP is fine. What about nylon?"."""
    further = board.topic.inputs.get(spec.reading.several)
    questions = {clause.sentence for clause in board.clauses if clause.asks}
    asked = {claim.entry for claim in claims if claim.clause.sentence in questions}
    # "Would PE be better?" compares it with the other.
    compares = any(m.means("comparing") for c in board.clauses for m in c.mentions)
    if not further or further.parts or not asked or compares:
        return distinct
    for claim in (claim for claim in distinct if claim.entry not in asked):
        board.set_aside(claim.mention, spec)
    return [claim for claim in distinct if claim.entry in asked]


def _state_too(board: Board, other: Input | None, claim: Claim) -> None:
    """ "Chicken" names the goods and, with them, the industry."""
    packs = (
        board.claims.get(board.topic.inputs[claim.mention.input].reading.wrapped_in, [])
        if claim.mention.input in board.topic.inputs
        else []
    )
    for source in (claim, *packs):
        value = other and source.mention.value_in(other.choices)
        rivals = board.claims.get(other.name, []) if other else []
        # Of two industries that are named, that of the goods counts.
        confirmed = any(rival.entry == (value,) for rival in rivals)
        if (
            other
            and value
            and not any(c.strength > (Strength.FITTING if confirmed else 0) for c in rivals)
            and (source is claim or other.reading.of_packing)
        ):
            _drop(rivals, [c for c in rivals if c.entry == (value,)], understood=not confirmed)
            board.claims[other.name] = [
                Claim((value,), source.mention, source.clause, source.strength)
            ]


def _ask(
    board: Board, spec: Input, claims: list[Claim], against: Mention | None = None
) -> list[Entry]:
    mentions = [claim.mention for claim in claims] + ([against] if against else [])
    typed = list(dict.fromkeys(quoted(board.typed(mention)) for mention in mentions))
    said = listed(typed[:_MOST_QUOTED])
    board.request.unclear[spec.name] = f"{spec.name}: the question says {said}. {spec.question}"
    return []
