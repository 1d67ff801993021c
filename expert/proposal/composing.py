"""From a project's revision to its proposal, in the current language and units."""

import re
from collections.abc import Iterable, Iterator, Sequence

from expert.answers.telling import is_ban
from expert.core.errors import InputError
from expert.core.values import Json
from expert.projects.advice import ALERTS, differences, fact_changes
from expert.projects.model import Position
from expert.projects.office import Office, Opened
from expert.proposal.letterhead import read_letterhead, read_logo
from expert.proposal.model import Passage, Point, Proposal
from expert.proposal.positions import Offer, Policy, offer_of, unread_offer
from expert.view.project import approval_line, key_of
from expert.voice.current import say, speaking, tell, voice
from expert.voice.said import capitalised

_SHORT_NAME = 16
_NUMBERED = re.compile(r"(?i)(pos\w*\.?|item|no\.|nr\.)? ?\d")


def proposal_of(office: Office, opened: Opened) -> Proposal:
    revision = opened.revision
    if not revision.positions:
        raise InputError("The project has no position, so there is nothing to propose.")
    letterhead, policy = read_letterhead(office.desk, office.home), Policy(office.desk)
    letterhead.paper = letterhead.paper or ("letter" if voice().units == "us" else "a4")
    with speaking(voice().but(audience="customer")) as spoken:
        offers, sources = [], list[str]()
        for position in revision.positions:
            if position.record:
                offers.append(
                    offer_of(position.name, office.told(revision, position, spoken), policy)
                )
                sources += _publications(office.record(position))
            else:
                offers.append(unread_offer(position.name))
        _number(offers)
        return Proposal(
            language=spoken.language,
            title=say("Proposal"),
            project=opened.name,
            customer=revision.customer,
            standing=_standing(opened),
            is_draft=opened.approval is None,
            positions=[offer.position for offer in offers],
            attention=points(offers, [offer.position.attention_in_short for offer in offers]),
            questions=[
                *points(offers, [offer.questions for offer in offers]),
                *_last_question(offers),
            ],
            to_settle=points(offers, [offer.to_settle for offer in offers]),
            changes=_changes(office, opened),
            sources=sorted(set(sources)),
            closing=_closing(opened),
            words=_words(),
            letterhead=letterhead,
            logo=read_logo(office.home, letterhead),
        )


def points(offers: Sequence[Offer], texts: Iterable[list[str]]) -> list[Point]:
    """Each text once, with the positions that it is said of."""
    said: dict[str, list[Offer]] = {}
    for offer, own in zip(offers, texts, strict=True):
        for text in dict.fromkeys(own):
            said.setdefault(text, []).append(offer)
    return [Point(text, _named(named, len(offers))) for text, named in said.items()]


def _named(offers: list[Offer], count: int) -> str:
    if len(offers) == count:
        return "" if count == 1 else say("all positions")
    if offers[0].number:
        return say("Pos. {name}", name=", ".join(str(offer.number) for offer in offers))
    return ", ".join(offer.position.name for offer in offers)


def _number(offers: Sequence[Offer]) -> None:
    """Not where a name opens with a number of its own, which a second one would confuse."""
    names = [offer.position.name for offer in offers]
    is_long = any(len(name) > _SHORT_NAME for name in names)
    if names[1:] and is_long and not any(_NUMBERED.match(name) for name in names):
        for number, offer in enumerate(offers, 1):
            offer.number, offer.position.name = number, f"{number}. {offer.position.name}"


def _last_question(offers: Sequence[Offer]) -> list[Point]:
    question = say("Are the duty and our assumptions right, as this proposal gives them?")
    return [Point(question, "")] * any(offer.position.duty for offer in offers)


def _standing(opened: Opened) -> str:
    revision = opened.revision
    number = say("Revision {n} of {date}", n=revision.number, date=voice().date(revision.date))
    return f"{number}, {approval_line(opened.approval)}"


def _changes(office: Office, opened: Opened) -> Passage | None:
    if (approved := office.last_approved_before(opened)) is None:
        return None
    before, after = ({p.name: p for p in one.revision.positions} for one in (approved, opened))
    facts: dict[str, list[str]] = {}
    lines: list[str] = []
    for name in {**after, **before}:
        old, new = before.get(name), after.get(name)
        for fact in fact_changes(old, new) if old and new else ():
            facts.setdefault(capitalised(tell(fact)), []).append(name)
        lines += _advice_changes(name, old, new)
    stated = [f"{', '.join(names)}: {fact}" for fact, names in facts.items()]
    title = say(
        "What has changed since revision {n} of {date}",
        n=approved.revision.number,
        date=voice().date(approved.revision.date),
    )
    return Passage(title, [*stated, *(lines or [say("The advice stays the same.")])])


def _advice_changes(name: str, old: Position | None, new: Position | None) -> Iterator[str]:
    if old is None or new is None:
        yield (
            say("{position} is new.", position=name)
            if new
            else say("{position} is no longer offered.", position=name)
        )
        return
    said: list[str] = []
    for subject, was, now in differences(old, new):
        words = tell(subject)
        what = words.replace("-", " ") if words == subject else words
        if not subject:
            said.append(say("Our advice is now: {now}. Before, it was: {was}.", now=now, was=was))
        elif subject != ALERTS and was and now:
            said.append(
                capitalised(say("{what}: now {now}, before {was}.", what=what, now=now, was=was))
            )
        elif subject != ALERTS and now:
            said.append(capitalised(say("{what}: now {now}.", what=what, now=now)))
        elif subject != ALERTS:
            said.append(capitalised(say("{what}: no longer applies.", what=what)))
    yield from [f"{name}: {' '.join(said)}"] * bool(said)


def _publications(record: Json) -> list[str]:
    """Policies have a reason, and are no publication. What a firm's bans rest on stays with it."""
    bans = {
        step["source"] for step in record["trace"] if step.get("origin") and is_ban(step["fact"][0])
    }
    public = (
        s for s in record["sources"].values() if not s.get("reason") and s["cite"] not in bans
    )
    return [tell(source["publication"]) for source in public]


def _closing(opened: Opened) -> list[str]:
    lines: list[str] = [
        say(
            "Where these sources are silent, the advice rests on our own engineering judgement. It "
            "holds for the duty as stated and assumed here, and is to be confirmed with the maker "
            "before ordering."
        ),
        capitalised(_standing(opened)) + ".",
    ]
    if voice().units != "metric":
        lines.insert(
            1, say("Parts are of metric standard sizes, converted, unless inch sizes were given.")
        )
    if opened.approval:
        lines[-1] += " " + say(
            "The approval is signed with the key {key}.", key=key_of(opened.approval)
        )
    return lines


def _words() -> dict[str, str]:
    return {
        "draft": say("Draft"),
        "for": say("Customer"),
        "contact": say("Your contact"),
        "position": say("Position"),
        "advice": say("Our advice"),
        "status": say("Status"),
        "attention": say("What must be confirmed"),
        "nothing_open": say("No check fails or stays open."),
        "questions": say("Our questions to you"),
        "to_settle": say("What we will settle with the makers"),
        "duty": say("Duty"),
        "quantity": say("Quantity"),
        "part": say("Part"),
        "spares": say("Spares"),
        "estimated": say("* Estimated; the data sheet or the drawing decides."),
        "sources": say("Sources"),
        "page": say("Page {page} of {pages}", page="{page}", pages="{pages}"),
    }
