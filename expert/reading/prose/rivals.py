"""What becomes of rival claims: some are dropped, or all are asked about."""

from expert.core.topics import Input
from expert.core.words import listed, quoted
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
    typed = list(dict.fromkeys(quoted(board.typed(mention)) for mention in mentions))
    said = listed(typed[:MOST_QUOTED])
    board.request.unclear[spec.name] = f"{spec.name}: the question says {said}. {spec.question}"
    return []
