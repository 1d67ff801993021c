"""The end of stage 4, for temperatures: several are the ends of a span, or a question."""

from functools import partial
from itertools import takewhile

from msgspec.structs import replace

from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.frames import is_of_something_else
from expert.reading.prose.mentions import Mention
from expert.reading.prose.rivals import ask, drop
from expert.reading.quantities.units import check_range, convert
from expert.reading.request import Entry

# How many words that bear a meaning can say whose a figure is, before it and after it.
_SUBJECT_REACH = {-1: 4, 1: 1}


def settle_span(board: Board, spec: Input, claims: list[Claim]) -> list[Entry]:
    """Several temperatures are the ends of a range, unless they stand side by side unexplained."""
    firm = [claim for claim in claims if claim.strength > Strength.SUGGESTED]
    drop(claims, firm, understood=True)
    top = max(firm, key=lambda claim: claim.entry[0])
    lowest = min(firm, key=lambda claim: claim.entry[0] if claim.low is None else claim.low)
    low = lowest.entry[0] if lowest.low is None else lowest.low
    if _in_two_scales(board, spec, firm):
        return [top.entry]
    others = [claim for claim in firm if claim.entry != top.entry]
    if others and (_side_by_side(board, firm) or not _overrules(board, spec, top, others)):
        # Whichever is the highest, frost that is named must not be lost.
        if low < 0 and not board.claims.get(spec.reading.range_from):
            board.claims[spec.reading.range_from] = [replace(lowest, entry=(low,), low=None)]
        return ask(board, spec, firm)
    # Where only the surroundings count, even a lone figure may be that of the goods.
    if spec.reading.frames.get("goods") and (word := _unknown_owner(board, top)):
        return ask(board, spec, [top], word)
    if lowest is not top and _is_apart(board, lowest, top) and lowest.mention.state != "room":
        lowest.mention.input = spec.reading.range_from
        board.doubt(
            board.topic.inputs[spec.reading.range_from], board.quote(lowest.mention), (low, None)
        )
    elif low < top.entry[0] and not board.claims.get(spec.reading.range_from):
        board.claims[spec.reading.range_from] = [
            Claim((low,), lowest.mention, lowest.clause, lowest.strength)
        ]
        lowest.mention.input = spec.name if lowest is top else spec.reading.range_from
    return [(check_range(spec, top.entry[0]),)]


def _is_of_the_belt(claim: Claim) -> bool:
    """It is said of the running belt, and not of the room or the goods."""
    words = (word for word in claim.clause.mentions[:2] if word.means("belt_itself"))
    mention = claim.mention
    return mention.state == "running" or (
        not mention.state and any(words) and bool(claim.clause.previous)
    )


def _is_apart(board: Board, claim: Claim, other: Claim) -> bool:
    at = board.place_of(claim.mention)
    return claim.clause is not other.clause and is_of_something_else(claim.clause, at)


def _in_two_scales(board: Board, spec: Input, claims: list[Claim]) -> bool:
    """Whether two figures differ only by their rounding to whole degrees: "4 °C (39 °F)"."""
    units = [board.unit_for(claim.mention, spec) or spec.unit for claim in claims]
    if len(claims) != 2 or units[0] == units[1]:
        return False
    size = partial(convert, board.knowledge.compiled)
    degrees = sum(size(1, unit, spec.unit) - size(0, unit, spec.unit) for unit in units)
    return bool(abs(claims[0].entry[0] - claims[1].entry[0]) <= degrees / 2)


def _side_by_side(board: Board, claims: list[Claim]) -> bool:
    first, second = claims[:2]
    at, clause = board.place_of(first.mention), first.clause
    between = clause.up_to_figure(at, 1)
    adjacent = clause.beside(at, len(between) + 1) is second.mention
    return adjacent and all(word.means("and", "or") or word.kind == "sign" for word in between)


def _overrules(board: Board, spec: Input, top: Claim, others: list[Claim]) -> bool:
    """Whether the text makes it plain that the highest of several figures counts."""
    frames = spec.reading.frames
    state, *states = ("" if c.mention.guessed else c.mention.state for c in (top, *others))
    # An oven's figure beside the hall's leaves open how hot the goods are.
    if frames.get(top.mention.state, "").startswith("yields"):
        return False
    if top.mention.age == "old" and any(claim.mention.age != "old" for claim in others):
        return False
    # Two figures for the goods tell their history, and hot water may be that of the cleaning.
    if state == "goods" and "goods" in states:
        return False
    if state == "medium" and "" in states:
        return False
    # Nor does an unnamed something, or the goods' past, overrule what the belt is said to see.
    before = top.clause.words_before(board.place_of(top.mention))[:1]
    unnamed = state == "medium" or (not state and top.strength == Strength.FITTING)
    unnamed = unnamed or any(word.means("from") for word in before)
    if unnamed and not _is_of_the_belt(top) and any(map(_is_of_the_belt, others)):
        return False
    # Beside a figure with its scale, bare degrees may be an angle.
    bare = ["°" in claim.mention.units for claim in (top, *others)]
    if bare[0] and not all(bare) and not state and top.strength == Strength.FITTING:
        return False
    # "Down to 105 °C by then" makes the higher figure one of the past.
    words = (word for c in others for word in c.clause.up_to_figure(board.place_of(c.mention), -1))
    if any(word.means("cooled") for word in words):
        return False
    around = all(frames.get(other) == "around" for other in states)
    hall = around and state != "room" and others[0].low is None
    # "Runs at" is said of any machine, and "in operation" of ours.
    ours = _is_of_the_belt(top) and not top.clause.mentions[0].key.endswith((" at", " bei"))
    if _is_apart(board, top, others[0]) and not (hall or ours):
        return False
    # A sentence that does not say whose its figure is overrules no other sentence.
    told = top.strength > Strength.FITTING or _is_of_the_belt(top) or state == "room"
    beside = top.clause.beside(board.place_of(top.mention), 1)
    of_a_machine = beside and (beside.has("word", "process") or beside.is_strange)
    ours_too = (other for other in others if not _is_apart(board, other, top))
    apart = any(other.clause.sentence != top.clause.sentence for other in ours_too)
    if apart and not around and (of_a_machine or not (told or state)):
        return False
    # Where only the surroundings count, a lower figure after "but" may be theirs.
    contrasted = (c for c in others if c.entry[0] > 0 and c.clause.mentions[0].means("but"))
    if frames.get("goods") and any(contrasted):
        return False
    # And whatever "runs at" a figure may be the process.
    if frames.get("goods") and state != "room":
        return not _unknown_subject(board, top, placed=False)
    return not _unknown_subject(board, top, state in ("goods", "running") or bool(state and around))


def _unknown_subject(board: Board, claim: Claim, placed: bool) -> bool:
    """Whether the figure may belong to a word that is not understood: "the lehr is at 560 °C"."""
    # Of known goods, only an unknown treatment is in doubt: "cans are retorted at 121 °C".
    endings = tuple(board.knowledge.compiled.grammar["participle"]) if placed else ""
    for step, reach in _SUBJECT_REACH.items():
        words = claim.clause.up_to_figure(board.place_of(claim.mention), step)
        own = takewhile(lambda word: not word.means("but", "and"), words)
        near = [word for word in own if not word.is_glue][:reach]
        if any(word.is_strange and word.key.endswith(endings) for word in near):
            return True
    return False


def _unknown_owner(board: Board, claim: Claim) -> Mention | None:
    """As the wort is in "a pump for wort at 98 °C"."""
    at = board.place_of(claim.mention)
    link, word = claim.clause.beside(at, -1), claim.clause.beside(at, -2)
    linked = link and link.means("at", "of", "with") and not claim.mention.state
    if not (linked and word and word.is_strange):
        return None
    # What the drive stands "in" is its surroundings, by whatever name.
    lead = next((w for w in claim.clause.words_before(at - 2) if not w.is_strange), None)
    return None if lead and lead.key in board.knowledge.compiled.grammar["inside"] else word
