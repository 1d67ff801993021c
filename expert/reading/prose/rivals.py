"""What becomes of rival claims: some are dropped, or all are asked about."""

from math import prod

from expert.core.messages import Message
from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim
from expert.reading.prose.mentions import Mention
from expert.reading.request import Entry

MOST_QUOTED = 4


def drop(claims: list[Claim], kept: list[Claim], understood: bool) -> list[Claim]:
    keeping = {claim.mention for claim in kept}
    for claim in claims:
        if claim.mention not in keeping:
            claim.mention.input, claim.mention.used = "", understood or claim.mention.used
    return kept


def ask(
    board: Board, spec: Input, claims: list[Claim], against: Mention | None = None
) -> list[Entry]:
    mentions = [claim.mention for claim in claims] + ([against] if against else [])
    typed = list(dict.fromkeys(board.quote(mention) for mention in mentions))
    values = [claim.entry[0] for claim in claims]
    if against:
        # The word may deny it, or show it to be another thing's; a unit may make it anything.
        other = [not values[0]] if spec.kind == "flag" else [None] * (not spec.required)
        values = values + other if other and not board.is_weight(claims[0].mention) else []
    elif spec.reading.adds_up and any(adds_on(board, claim.mention) for claim in claims):
        values.append(sum(values))
    elif spec.reading.counts:
        # "10 boxes of 12 bottles"
        values.append(prod(values))
    # A range has two ends, which one reading cannot hold.
    if any(claim.low is not None for claim in claims) or values[MOST_QUOTED:]:
        values = []
    board.doubt(spec, Message("{words}", words=typed[:MOST_QUOTED]), values)
    return []


def adds_on(board: Board, figure: Mention) -> bool:
    """As the second figure does in "3 m, then another 5 m"."""
    before = board.clause_of(figure).up_to_figure(board.place_of(figure), -1)
    return any(word.means("another") for word in before[:MOST_QUOTED])
