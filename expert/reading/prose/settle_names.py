"""The end of stage 4, for names: which of several counts, and what it gives with it."""

from itertools import takewhile

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.mentions import Mention
from expert.reading.prose.name_parts import leading
from expert.reading.prose.rivals import MOST_QUOTED, ask, drop
from expert.reading.request import Entry


def settle_name(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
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
        return ask(board, spec, distinct)
    chosen = distinct[0]
    drop(
        claims,
        [claim for claim in claims if claim.entry == chosen.entry],
        understood=not spec.reading.first,
    )
    for name in spec.reading.also:
        _state_too(board, board.topic.inputs.get(name), chosen)
    return [_in_context(board, spec, chosen)]


def _in_context(board: Board, spec: Input, claim: Claim) -> Entry:
    """A word may mean another value beside certain inputs: "non-slip" for goods on a slope."""
    meant, *groups = spec.reading.read_as.get(claim.entry[0], ("",))
    if not meant or not all(any(map(board.claims.get, group.split())) for group in groups):
        return claim.entry
    board.note(
        Message(
            "{typed} read as the {label} '{name}' here.",
            typed=board.quote(claim.mention),
            label=Term(spec.label),
            name=Term(meant),
        )
    )
    return (meant, *claim.entry[1:])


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
            drop(rivals, [c for c in rivals if c.entry == (value,)], understood=not confirmed)
            board.claims[other.name] = [
                Claim((value,), source.mention, source.clause, source.strength)
            ]


def settle_list(board: Board, claims: list[Claim]) -> list[Entry]:
    """In "quat sanitiser" the vague name only says what the other one is for."""
    exact = {claim.clause for claim in claims if claim.strength > Strength.SUGGESTED}
    exact |= {clause.preceding for clause in exact if clause.preceding}
    firm = {claim.mention for claim in claims if claim.strength > Strength.SUGGESTED}
    kept = [
        claim
        for claim in claims
        if claim.mention in firm or claim.clause not in exact or _is_one_more(board, claim, firm)
    ]
    entries = list(dict.fromkeys(claim.entry for claim in drop(claims, kept, understood=True)))
    described = {entry[0] for entry in entries if any(part is not None for part in entry[1:])}
    return [e for e in entries if e[0] not in described or any(part is not None for part in e[1:])]


def _is_one_more(board: Board, claim: Claim, firm: set[Mention]) -> bool:
    """In "beer and a synthetic chain lube", the vague name is a thing of its own."""
    at = board.place_of(claim.mention)
    before = list(takewhile(lambda word: word not in firm, claim.clause.side(at, -1)))
    described = bool(before) and before[0].is_strange
    explained = firm.intersection(claim.clause.side(at, 1))
    return described and any(word.means("and") for word in before) and not explained


def unwrap(board: Board, spec: Input, wrapping: Input) -> None:
    """In "crates of beef" the beef is the goods, and the crates are what touches the belt."""
    claims = board.claims.get(spec.name, [])
    packs = [claim for claim in claims if claim.mention.value_in(wrapping.choices)]
    contents = [claim for claim in claims if not claim.mention.value_in(wrapping.choices)]
    # The lids on the jars are not in them.
    contents = [
        c
        for c in contents
        if not (
            c.mention.means("part")
            and packs
            and c.mention.start > packs[0].mention.start
            and c.clause is not packs[0].clause
        )
    ]
    if not (packs and contents):
        return
    content = max(contents, key=lambda claim: claim.strength)
    holding = [pack for pack in packs if _holds(board, pack, content)]
    board.claims[spec.name] = drop(claims, contents, understood=False)
    for pack in holding[-1:]:
        board.claim(wrapping, pack)
    for pack in packs:
        pack.mention.used = pack.mention.used or any(pack.entry == p.entry for p in holding)


def _holds(board: Board, pack: Claim, content: Claim) -> bool:
    """Not so where the goods are on their way to it: "biscuits dropped into boxes"."""
    before = list(pack.clause.side(board.place_of(pack.mention), -1))[:3]
    if any(word.means("destination") for word in before):
        return False
    # What the load is counted in is what stands on the belt.
    if before and before[0].is_figure and before[0].input:
        spec = board.topic.inputs[before[0].input]
        if spec.reading.counts or (spec.reading.pieces and board.is_rate(before[0])):
            return True
    first, last = sorted(map(board.place_of, (pack.mention, content.mention)))
    between = pack.clause.mentions[first + 1 : last] if pack.clause is content.clause else []
    # "Cartons and loose tomatoes" are two loads, and "beef and pork in crates" one.
    if between and between[0].means("and", "or") and not any(map(board.is_goods, between)):
        return False
    near = last - first <= MOST_QUOTED
    return (pack.clause is content.clause and near) or (
        pack.clause.preceding is content.clause
        and not pack.clause.next_word(board.place_of(pack.mention), -1)
    )
