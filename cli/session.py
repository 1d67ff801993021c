"""A question-and-answer session: the opening, the result, and what may follow it."""

from __future__ import annotations

import sys
from contextlib import redirect_stdout, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from expert.answers.answer import Answer
from expert.answers.differences import differences
from expert.core import replies
from expert.core.errors import InputError
from expert.core.messages import Figure, Joined, Message, Term
from expert.core.words import quoted
from expert.reading.request import Request
from expert.voice.current import say, tell

from . import screen
from .options import EXIT_STATUS, Options, deliver, show
from .prompts import Prompter
from .proof_view import show_proof
from .questioning import Questioning, as_offered, show_description, show_help
from .showing import show_answer, show_explanation, show_why_not

if TYPE_CHECKING:
    from expert.service.follow_ups import Kind

_THING, _FILE, _TOPIC = (
    Message("{word:upper}", word=word) for word in (Term("thing"), Term("file"), Term("topic"))
)
HELP = {
    replies.HOW: Message(
        "the reasons, with their sources; '{trace}' prints the whole proof", trace=replies.TRACE
    ),
    replies.why_not("POM"): Message(
        "why a material, belt or size lost; also '{why} PE', '{smaller}'",
        why=replies.WHY,
        smaller=replies.WHY_NOT_SMALLER,
    ),
    replies.what_is("M5010"): Message("what the catalogues say of it"),
    replies.MORE: Message("all that the short answer leaves out"),
    replies.what_if(Figure(70, "°C")): Message("what would change; the facts stay as they are"),
    Message("{temp}, bleach", temp=Figure(70, "°C")): Message(
        "change or add facts, in plain words"
    ),
    replies.forget(_THING): Message("take a fact back, such as the cleaning or a chemical"),
    replies.REFINE: Message("further questions whose answers could change the result"),
    replies.save(_FILE): Message("write the audit record"),
    _TOPIC: Message(
        "go on to another topic, such as {topics:or}, with the facts kept",
        topics=[Term("conveyor"), Term("coupling")],
    ),
    replies.POSITION: Message("go on to another position, where the enquiry holds several"),
    replies.BACK: Message("take back the last answer or change"),
    replies.QUIT: Message("leave"),
}
_STEPS = {"smaller": -1, "larger": 1}


class Session:
    def __init__(self, options: Options) -> None:
        self._options, self._desk = options, options.desk
        self._knowledge = options.desk.knowledge
        self._interview, self._prompter = self._desk.interview(), Prompter()
        self._questioning = Questioning(self._desk, self._interview, self._prompter, self._explain)
        self._menus_shown: set[str] = set()
        self._enquiry = Request("")

    def _answer(self, request: Request | None = None) -> Answer:
        return self._desk.answer(request or self._questioning.request)

    def _read(self, offers: list[str]) -> str:
        reply = self._prompter.read([tell(offer) for offer in offers])
        return as_offered(reply, [*replies.ONE_WORD, *self._knowledge.topics])

    def complete(self, request: Request) -> Request:
        """Ask for the missing inputs only, for as long as the user answers."""
        self._questioning.move_to(request)
        screen.labelled(
            say("Understood"),
            screen.joined(self._answer().told()["understood"], " · ") or say("nothing yet"),
        )
        with suppress(EOFError, KeyboardInterrupt):
            self._questioning.ask_all("required")
        screen.line()
        return self._questioning.request

    def run(self, start: str) -> int:
        answered = False
        # With --json, the dialogue must stay out of standard output.
        with redirect_stdout(sys.stderr if self._options.as_json else sys.stdout):
            try:
                self._questioning.ask_all(self._open(start))
                answered = True
                self._show_result()
                while True:
                    screen.line()
                    self._follow_up(self._read([*HELP, *self._knowledge.topics]))
            except EOFError:
                pass
            except KeyboardInterrupt:
                # What was being typed may matter, so no advice is given without it.
                if not answered:
                    screen.line(say("Left without an answer."))
                    return EXIT_STATUS["needs-input"]
            if not self._questioning.request.topic and not self._options.as_json:
                return EXIT_STATUS["needs-input"]
        if not self._questioning.request.topic and (
            self._enquiry.positions or self._enquiry.topics
        ):
            return deliver(self._options, self._enquiry)
        if not self._questioning.request.topic:
            raise InputError("The session ended before a topic was named.")
        answer = self._answer()
        if self._options.as_json:
            return deliver(self._options, self._questioning.request)
        if not answered and answer.status != "needs-input":
            # The input ran out among the optional questions: the rest is assumed, and listed.
            self._show_result()
        if answer.status == "needs-input":
            screen.line(say("Left without an answer."))
        elif self._options.save:
            self._save(answer, self._options.save)
        return EXIT_STATUS[answer.status]

    def _open(self, start: str) -> str:
        """Settle the topic, and return how far to ask."""
        topics = list(self._knowledge.topics)
        if start:
            return self._begin(start)
        screen.paragraph(
            say(
                "Name a topic ({topics:or}), or ask in plain words. '{help}' works at any prompt.",
                topics=[Term(topic) for topic in topics],
                help=replies.HELP,
            ),
            style="strong",
        )
        while True:
            reply = self._read(topics)
            kind = self._desk.read_follow_up(reply).kind
            if kind == "quit":
                raise EOFError
            if kind in ("help", "how", "back", "unknown"):
                show_help({topic.name: topic.help for topic in self._knowledge.topics.values()})
                continue
            try:
                return self._begin(reply)
            except InputError as error:
                screen.paragraph(tell(error.message), style="caution")

    def _begin(self, text: str) -> str:
        topic = self._knowledge.find_topic(text[:200])
        if not topic:
            self._options.speak_for(text)
        request = Request(topic.name) if topic else self._desk.read_words(text)
        self._enquiry = request
        return self._take_up(self._chosen_position() if request.positions else request)

    def _chosen_position(self) -> Request:
        enquiry, desk = self._enquiry, self._desk
        if not enquiry.positions:
            raise InputError("The enquiry is one job, so there is no other position.")
        screen.paragraph(
            say("The enquiry holds several jobs. Which one is it to be?"), style="strong"
        )
        for number, position in enumerate(enquiry.positions, 1):
            words = quoted(position.in_one_line, 100)
            screen.paragraph(f"{position.name}: {words}", f"  {number}. ")
        screen.paragraph(say("all of it, as one job"), "  0. ")
        chosen = {
            call.casefold(): position
            for number, position in enumerate(enquiry.positions, 1)
            for call in (position.name, str(number))
        }
        while (reply := self._prompter.read(list(chosen)).casefold()) not in chosen:
            if reply == "0":
                return desk.read_words(enquiry.question, as_one=True)
            if desk.read_follow_up(as_offered(reply)).kind == "quit":
                raise EOFError
            screen.paragraph(say("Type the number of one of them."), style="caution")
        return desk.read_position(enquiry, chosen[reply])

    def with_topic(self, request: Request) -> Request:
        """Where the words fit several topics, they are read as the one that the user picks."""
        if not request.topics:
            return request
        screen.paragraph(self._answer(request).told()["questions"][0]["text"], style="strong")
        chosen: dict[str, str] = {}
        for number, name in enumerate(request.topics, 1):
            title = tell(self._knowledge.topics[name].layout.title)
            screen.paragraph(f"{tell(Term(name))}: {title}", f"  {number}. ")
            chosen |= {name: name, str(number): name}
        while (reply := self._read(list(request.topics)).casefold()) not in chosen:
            if self._desk.read_follow_up(reply).kind == "quit":
                raise EOFError
            screen.paragraph(say("Type the number of one of them."), style="caution")
        read = self._desk.read_words(request.question, chosen[reply])
        read.skipped = request.skipped
        return read

    def _take_up(self, request: Request) -> str:
        request = self.with_topic(request)
        answer = self._answer(request)
        understood = answer.told()["understood"]
        self._questioning.move_to(request)
        screen.paragraph(tell(self._knowledge.topics[request.topic].layout.title), style="strong")
        if understood and answer.status == "needs-input":
            screen.labelled(say("Understood"), screen.joined(understood, " · "))
        return "required" if request.inputs else "usual"

    def _show_result(self) -> None:
        topic = self._knowledge.topics[self._questioning.request.topic]
        screen.line()
        commands = [
            tell(replies.HOW),
            tell(replies.why_not(_THING)),
            tell(replies.what_if("...")),
            tell(replies.MORE) + "{omitted}",
            tell(replies.REFINE),
            tell(replies.save(_FILE)),
            *map(tell, topic.leads_to),
            *[tell(replies.POSITION)] * bool(self._enquiry.positions),
            tell(replies.QUIT),
        ]
        menu = "" if topic.name in self._menus_shown else screen.joined(commands)
        self._menus_shown.add(topic.name)
        show(self._options, self._questioning.request, self._answer(), menu)

    def _follow_up(self, reply: str) -> None:
        kind, rest = self._desk.read_follow_up(reply)
        try:
            if kind == "quit":
                raise EOFError
            if reply.casefold() in ("position", "positions"):
                self._questioning.ask_all(self._take_up(self._chosen_position()))
                self._show_result()
            elif kind in ("help", "unknown"):
                show_help(HELP)
            elif kind == "what-if":
                self._what_if(rest)
            elif kind == "save":
                if not rest:
                    raise InputError(
                        Message(
                            "Name the file, as in '{example}'.", example=replies.save("line-3.json")
                        )
                    )
                self._save(self._answer(), Path(rest.strip("\"'")).expanduser())
            elif kind not in ("refine", "back", "forget", "change"):
                self._explain(kind, rest)
            elif self._moved(kind, rest):
                self._questioning.ask_all("required")
                self._show_result()
        except InputError as error:
            screen.paragraph(tell(error.message), style="caution")

    def _moved(self, kind: Kind, text: str) -> bool:
        """Change the facts. False if they stay as they are."""
        questioning = self._questioning
        if kind == "back":
            return questioning.back()
        if kind != "refine":
            questioning.move_to(self._changed(text, forget=kind == "forget"))
        elif not questioning.ask_all("all"):
            screen.line(say("No further answer would change the result."))
            return False
        return True

    def _explain(self, kind: Kind, thing: str) -> None:
        """Answer a question about the result. No fact changes."""
        answer = self._answer()
        screen.line()
        if kind == "how":
            show_explanation(answer.told(trace=True))
        elif kind == "trace":
            show_proof(answer.to_dict(self._options.units))
        elif kind == "look-up":
            show_description(self._desk, thing)
        elif kind == "more":
            show_answer(answer.told(), whole=True)
        else:
            summary = answer.told()
            thing = self._desk.next_size(summary, _STEPS[kind]) if kind in _STEPS else thing
            try:
                show_why_not(self._desk.why_not(summary, thing))
            except InputError as error:
                mend = Message("Type '{how}' for the result's reasons.", how=replies.HOW)
                raise InputError(Joined([error.message, mend])) from None

    def _changed(self, text: str, forget: bool = False) -> Request:
        """The request after going on to a topic, or after a change in plain words."""
        request = self._questioning.request
        if text.lower() in self._knowledge.topics:
            return self._interview.go_on(request, text.lower())
        changed = self._interview.changed(request, text, forget)
        self._answer(changed)
        return changed

    def _what_if(self, text: str) -> None:
        now, then = (self._answer(request).told() for request in (None, self._changed(text)))
        screen.line()
        show_answer(then)
        screen.line()
        changes = differences(now, then, advice_only=True)
        screen.line(say("What changed") if changes else say("Nothing changed."), "strong")
        for change in changes:
            screen.paragraph(tell(change), "  - ")
        screen.paragraph(
            say("The facts are as they were. To keep the change, type it as a plain fact."),
            style="faint",
        )

    def _save(self, answer: Answer, path: Path) -> None:
        answer.save(path)
        screen.labelled(say("Saved"), str(path))
