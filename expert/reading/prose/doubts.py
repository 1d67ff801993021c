"""Claims that the words around them put in doubt. They are asked about, never guessed."""

from itertools import takewhile

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.wording import about


def loose_unit(board: Board, claim: Claim) -> Mention | None:
    """A unit beside an unnamed weight may make a rate of it: "24 kg to every running metre"."""
    if not (board.is_weight(claim.mention) and claim.strength == Strength.FITTING):
        return None
    compiled, at = board.knowledge.compiled, board.place_of(claim.mention)
    near = [word for step in (-1, 1) for word in claim.clause.up_to_figure(at, step)]
    for word in near:
        if word.is_strange and len(word.key) > 2 and word.key in compiled.unit_words:
            return word
    # "Every hour, 4 t go over it"
    opening = claim.clause.preceding
    if opening and len(opening.mentions) == 2:
        return next(
            (word for word in opening.mentions if word.means("duration") and not word.used), None
        )
    return None


def in_stray_word(board: Board, claim: Claim) -> bool:
    """Whether a keyword only ends a longer word, of whose start nothing is known."""
    word, before = claim.mention, claim.clause.beside(board.place_of(claim.mention), -1)
    if not (before and before.start == word.start):
        return False
    explains = (
        (before.input and not board.is_goods(before))
        or before.is_figure
        or before.has("topic")
        or before.has("cue")
    )
    explains = explains or word.denied or before.means("part", "negation", "denial")
    return before.is_strange or before.is_glue or not explains


def loose_denial(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """A denial that follows a name, and fits nothing else: "a curve is not envisaged"."""
    if claim.mention.denied or not (spec.kind == "flag" or spec.reading.sought or spec.many):
        return None
    clause = claim.clause
    for find in (_unsure, _shared_denial, _earlier_denial):
        if doubt := find(board, spec, claim):
            return doubt
    following = clause.side(board.place_of(claim.mention), 1)
    words = list(takewhile(lambda word: not (word.input or word.means("and", "but")), following))
    # It may come after a comma: "cutting is done by hand, not on the belt".
    after = board.following(clause)
    at_end = words[-1:] == clause.mentions[-1:]
    if at_end and after and after.sentence == clause.sentence:
        ends = [word for word in (after.mentions[0], after.mentions[-1]) if word.means("negation")]
        if ends and not any(word.input for word in after.mentions[:REACH]):
            clause, words = after, words + ends
    # "Without" denies only what follows it: "up a slope without slipping".
    denials = (w for w in words[1:] if not w.means("lacking") or w is clause.mentions[-1])
    denial = next((word for word in denials if word.means("negation", "denial")), None)
    # "OK or not" only asks.
    if denial is None or (denial.used and words[words.index(denial) - 1].means("or")):
        return None
    around = [*clause.side(board.place_of(denial), -1), *clause.side(board.place_of(denial), 1)]
    fits = any(
        _is_denied_value(word) or word.means("bound", "asks_resistance", "harm") for word in around
    )
    return None if fits and denial.used else denial


def _unsure(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """As in "I am not sure if it will be wet"."""
    before = claim.clause.side(board.place_of(claim.mention), -1)
    own = takewhile(lambda word: not word.means("and", "but"), before)
    return next((word for word in own if word.means("unsure") and spec.kind == "flag"), None)


def _earlier_denial(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """In "we don't expect it to get wet", the denial may reach past the first verb."""
    before = claim.clause.words_before(board.place_of(claim.mention))
    if spec.kind != "flag" or not (before and before[0].means("becoming", "must_stand")):
        return None
    own = takewhile(lambda word: not word.means("and", "but", "subclause"), before)
    return next((word for word in own if word.denied and not word.input), None)


def _shared_denial(board: Board, spec: Input, claim: Claim) -> Mention | None:
    """In "curves and flights are not needed", the denial may be that of both."""
    clause, at = claim.clause, board.place_of(claim.mention)
    link, other = clause.beside(at, 1), clause.beside(at, 2)
    opens = not clause.words_before(at)
    if spec.required or not (
        opens and link and link.means("and") and other and _is_denied_value(other)
    ):
        return None
    return next((word for word in clause.side(at + 2, 1) if word.means("denial", "negation")), None)


def _is_denied_value(word: Mention) -> bool:
    return word.denied and not word.is_strange and word.is_value


def _is_higher_step(board: Board, stray: Mention, spec: Input) -> bool:
    """Only the last of a row may have the unit: "35, then 64, then 30 °C"."""
    claims = [claim for claim in board.claims.get(spec.name, ()) if claim.mention.is_figure]
    if stray.units or len(claims) != 1 or stray.numbers[0] <= claims[0].mention.numbers[0]:
        return False
    clause, last = claims[0].clause, claims[0].mention
    before = clause.side(board.place_of(last), -1)
    return stray in takewhile(lambda word: word.is_figure or not word.is_value, before)


def _stray_input(board: Board, stray: Mention) -> Input | None:
    for spec in board.number_inputs:
        in_its_unit = (
            spec.reading.single and stray.units and {*stray.units} <= {*spec.reading.takes}
        )
        # "The 22 kW motor is gone, the new one has 30"
        olds = [claim.mention.age == "old" for claim in board.claims.get(spec.name, ())]
        succeeds = not stray.units and stray.age == "new" and olds and all(olds)
        chained = spec.reading.range_from and _is_higher_step(board, stray, spec)
        if (in_its_unit or succeeds or chained) and board.is_usual(stray, spec):
            return spec
    return None


def ask_about_phrases(board: Board) -> None:
    """Some words change what a figure means, in a way that no input holds."""
    for spec in [board.topic.inputs[name] for name in board.request.inputs]:
        # A count beside the phrase has raised a doubt already, and that one has its readings.
        doubted = (board.topic.inputs[name] for name in board.request.readings)
        weighed = any(spec.name in other.reading.implied_by for other in doubted)
        for question, phrases in () if weighed else spec.reading.asks_if.items():
            if board.holds_any(phrases, board.mentions()):
                board.request.inputs.pop(spec.name, None)
                board.request.unclear[spec.name] = about(spec, Term(question))


def ask_about_strays(board: Board) -> None:
    """A left-over figure is asked about, if it could be the value of an input that has but one."""
    for mention in board.mentions():
        if not mention.is_figure or mention.input or mention.used or mention.in_label:
            continue
        if spec := _stray_input(board, mention):
            mention.input = spec.name
            if spec.name in board.request.unclear:
                board.request.readings.pop(spec.name, None)
                continue
            stated = [entry[0] for entry in board.request.inputs.get(spec.name, ())]
            typed = board.quote(mention)
            values = [*stated, board.size(mention, spec)] * bool(stated)
            board.doubt(
                spec, typed, values, Message("it is not clear what {typed} is.", typed=typed)
            )
