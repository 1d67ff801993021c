"""One answer as a customer reads it: the choice, the parts, and all that it rests on."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from expert.core.messages import Message, Term
from expert.core.values import Json, is_number
from expert.proposal.model import Part, Passage, Picture, Position
from expert.report.pictures import svg_of
from expert.service.desk import Desk
from expert.view.brief import bearing
from expert.view.drawings import drawings
from expert.view.model import Line, View
from expert.view.whole import PIECE, amount, sections_of, whole_view
from expert.voice.current import say, tell, voice
from expert.voice.said import (
    Piece,
    Said,
    capitalised,
    clauses,
    in_a_row,
    inputs_named,
    mentions,
    sentences,
    subject,
    without_stop,
)

_MOST_REASONS, _MOST_CAUSES = 3, 8
_STANDING = {
    "sound": Message("Recommended"),
    "open": Message("To be confirmed"),
    "against": Message("Not recommended"),
    "needs-input": Message("Details needed"),
    "finding": Message("Answered"),
}


@dataclass
class Offer:
    position: Position
    questions: list[str]
    to_settle: list[str]
    # Its number, where names are too long to refer to positions by.
    number: int = 0


class Policy:
    """The tables of `rules/proposal.yaml`."""

    def __init__(self, desk: Desk) -> None:
        rows = desk.knowledge.catalogue.facts
        self.places: dict[str, str] = {code: place for _, code, place in rows("_proposal_warning")}
        self.for_customer = {about for _, about in rows("_proposal_query")}
        self.subjects = [name for _, _, name in sorted(rows("_proposal_subject"))]
        self.questions = [row[1:] for row in rows("_proposal_question")]

    def placed(self, view: View, place: str) -> list[Line]:
        return [line for line in view.points if self.places.get(line.key) == place]


def unread_offer(name: str) -> Offer:
    """Why it could not be read is in our own terms, and so is not repeated."""
    words, lacking = (
        tell(_STANDING["needs-input"]),
        say("We could not work out this position from the details that we have."),
    )
    position = Position(name, "", "open", words, lacking, [lacking], [lacking])
    return Offer(
        position,
        [say("Could you describe its duty once more, with its figures and their units?")],
        [],
    )


def offer_of(name: str, told: Json, policy: Policy) -> Offer:
    whole = whole_view(told)
    view = bearing(whole, told)
    attention = _attention(view, policy)
    headline, reasons = _decision(view)
    for_makers = _tidied(line.text for line in policy.placed(view, "maker") if line.tone != "note")
    standing = _standing(view, [*attention, *for_makers])
    in_short = _attention(view, policy, in_short=True)
    if for_makers:
        in_short.append(say("Some of our choice is still to be confirmed by the maker."))
    if any(first.get("practice") == "usual" for first in told["recommendations"][:1]):
        in_short.append(
            say(
                "Its resistance to the chemicals rests on usual practice, and on no maker's rating."
            )
        )
    position = Position(
        name=name,
        title=view.title,
        standing={"needs-input": "open", "finding": "neutral"}.get(standing, standing),
        standing_words=tell(_STANDING[standing]),
        headline=headline,
        attention=attention,
        attention_in_short=in_short,
        subject=_subject(name, told, policy),
        # A verdict's reasons stand in its box already.
        reasons="" if any(reasons in line for line in attention) else reasons,
        duty=" · ".join(view.understood),
        pictures=[Picture(str(svg_of(d)), d.caption, d.description) for d in drawings(told)],
        parts=list(_parts(told)) or list(_unsized_parts(view)),
        passages=[passage for passage in _passages(told, view, whole, policy) if passage.lines],
    )
    queries = told.get("to_confirm", [])
    asked = [_as_asked(q["text"]) for q in queries if q.get("about") in policy.for_customer]
    to_settle = [q["text"] for q in queries if q.get("about") not in policy.for_customer]
    return Offer(position, [*_questions(told, view, policy), *asked], [*for_makers, *to_settle])


def _subject(name: str, told: Json, policy: Policy) -> str:
    """A name such as "Pos. 2" tells a manager nothing."""
    given = (told["inputs"].get(key) for key in policy.subjects)
    subject = tell(Term(next((value for value in given if isinstance(value, str)), "")))
    return "" if subject.casefold() in name.casefold() else subject


def _for_the_customer(text: str) -> str:
    """Without the later sentences that tell the consultant which input to give."""
    first, *later = sentences(text)
    return in_a_row([first, *(sentence for sentence in later if not inputs_named(sentence))])


def _checks(view: View, tone: str) -> list[Line]:
    return [line for listing in view.listings for line in listing.lines if line.tone == tone]


def _attention(view: View, policy: Policy, in_short: bool = False) -> list[str]:
    grave = [line for line in policy.placed(view, "first page") if line.tone != "note"]
    # A verdict on checks only names those that fail.
    lines = [line.text for line in view.verdicts if not _checks(view, "fail")]
    lines += (
        say("Not met, {check}: {text}", check=_name_of(line), text=_for_the_customer(line.text))
        for line in _checks(view, "fail")
    )
    lines += (_for_the_customer(line.text) for line in (*view.alerts, *grave))
    if in_short and (names := list(dict.fromkeys(map(_name_of, _checks(view, "open"))))):
        lines.append(say("Checks that are still open: {checks}.", checks=names))
    lines += (
        say("Still open, {check}: {text}", check=_name_of(line), text=_for_the_customer(line.text))
        for line in _checks(view, "open")
        if not in_short
    )
    return list(dict.fromkeys(map(capitalised, lines)))


def _name_of(check: Line) -> str:
    """A check that no translation has reworded is named by its code."""
    return check.label.replace("-", " ") if check.label == check.key else check.label


def _standing(view: View, attention: list[str]) -> str:
    if view.status != "answered":
        return "against" if view.status == "none-fits" else "needs-input"
    has_proviso = any(sentences(choice.headline.text)[1:] for choice in view.choices[:1])
    return "open" if attention or has_proviso else "sound" if view.choices else "finding"


def _decision(view: View) -> tuple[str, str]:
    """The headline, and its reasons. Where a check fails, the choice is not put as advice."""
    if view.questions:
        return say("We need further details before we can advise."), ""
    if view.verdicts:
        headline, *reasons = sentences(view.verdicts[0].text)
        for choice in view.choices[:1]:
            tried = ", ".join([*choice.picks, subject(choice.name)])
            reasons = [say("We have calculated it with {choice}.", choice=tried)]
        return headline, in_a_row(reasons)
    if view.choices:
        return view.choices[0].headline.text, _reasons(view)
    figures = " · ".join(f"{line.label} {line.figure}" for line in view.figures)
    lead, *further = filter(
        None,
        [*(line.text for line in view.headlines), figures]
        if view.headlines or figures
        else [view.title],
    )
    return lead, in_a_row(further)


def _reasons(view: View) -> str:
    """The reason for the choice, and then those for the first of its list, such as the belt."""
    details = [line for choice in view.choices[:1] for line in choice.details if not line.grounds]
    details.sort(key=lambda line: line.key != "why")
    said = [sentence for line in details for sentence in sentences(line.text)]
    return in_a_row(said[:_MOST_REASONS])


def _parts(told: Json) -> Iterator[Part]:
    for key, section in sections_of(told, "list"):
        for entry in told[key]:
            if is_number(quantity := entry.get(section.get("tag"))):
                unit, spares = entry.get("unit", PIECE), entry.get("spares") or 0
                what, *remarks = sentences(entry["text"])
                yield Part(
                    amount(quantity, unit).removesuffix(" ×"),
                    without_stop(what),
                    in_a_row(remarks),
                    amount(spares, unit).removesuffix(" ×") if spares else "",
                    bool(entry.get("estimated")),
                    voice().amount(quantity, unit)[0],
                    voice().amount(spares, unit)[0],
                    say("pcs") if unit == PIECE else voice().unit(unit),
                    _kind_in(remarks) if unit == PIECE else "",
                )


def _kind_in(remarks: Iterable[Said]) -> str:
    """A brake makes another gearmotor, while another load makes no other bearing."""
    return "".join(p.text for remark in remarks for p in remark.pieces if p.role != "figure")


def _unsized_parts(view: View) -> Iterator[Part]:
    """A belt that is chosen without its conveyor has materials, and no quantities yet."""
    for choice in view.choices[:1] if view.status == "answered" else ():
        things: list[str] = [
            say("{belt} in {materials}", belt=pick, materials=subject(choice.name))
            for pick in choice.picks
        ]
        things += [
            f"{line.label}: {line.grounds[0].label}" for line in choice.details if line.grounds
        ]
        yield from (Part("–", thing, "", "", False, None, 0, "") for thing in things)


def _passages(told: Json, view: View, whole: View, policy: Policy) -> Iterator[Passage]:
    ratings = [
        f"{row.label}: "
        + "; ".join(c.label for c in row.grounds)
        + f" ({row.text})" * bool(row.text)
        for grid in view.grids
        for row in grid.rows
    ]
    yield Passage(say("Resistance"), ratings)
    causes = [
        line.text
        for listing in view.listings
        if listing.kind == "numbered"
        for line in listing.lines
    ]
    more = len(causes[_MOST_CAUSES:])
    yield Passage(
        say("Causes, and what to do"),
        [*causes[:_MOST_CAUSES], *[say("And {n} more.", n=more)] * bool(more)],
    )
    cleaning = [entry["text"] for entry in told.get("cleaning", ())]
    # Beside checks, a headline only sums them up.
    has_checks = any(listing.kind == "tagged" for listing in view.listings)
    conditions = [line.text for line in view.headlines if view.choices and not has_checks]
    for line in view.points:
        place = policy.places.get(line.key, "")
        if place == "cleaning":
            cleaning.append(line.text)
        elif place in ("", "maker") or (place == "aside" and line.tone != "note"):
            conditions.append(line.text)
    yield Passage(say("Cleaning and chemicals"), _tidied(cleaning))
    yield Passage(say("Conditions of this advice"), _tidied(conditions))
    lesser = [x.text for x in whole.points if x not in view.points and x.key not in policy.places]
    yield Passage(
        say("For the installation"), [in_a_row(_tidied(lesser))] * bool(lesser), runs_on=True
    )
    passed = dict.fromkeys(map(_name_of, _checks(view, "pass")))
    yield Passage(say("Checked, and met"), list(passed), runs_on=True)
    yield Passage(say("What we have assumed"), [line.label for line in view.assumed], runs_on=True)
    yield Passage(say("Stated, but without effect"), view.unused, runs_on=True)


def _tidied(lines: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(capitalised(_for_the_customer(line)) for line in lines))


def _as_asked(query: str) -> str:
    """Without the name of whom it is for."""
    _, *rest = clauses(query)
    return (
        capitalised(
            Said(
                [
                    p
                    for n, clause in enumerate(rest)
                    for p in (Piece(": " * bool(n)), *clause.pieces)
                    if p.text
                ]
            )
        )
        if rest
        else query
    )


def _questions(told: Json, view: View, policy: Policy) -> Iterator[str]:
    for question in view.questions:
        choices = say("It may be {choices:or}.", choices=question.shown) if question.shown else ""
        yield in_a_row(
            [
                question.text,
                "" if all(mentions(question.text, c) for c in question.shown) else choices,
            ]
        )
    yield from (line.text for line in policy.placed(view, "question"))
    known = {*told["inputs"], *told["missing"]}
    for topic, inputs, question in policy.questions:
        if topic == told["topic"] and known.isdisjoint(inputs):
            yield tell(question)
