"""The part of a session that asks: one question at a time, with a way back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from expert.core import replies
from expert.core.errors import InputError
from expert.core.messages import Message
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.voice.current import say, tell, voice
from expert.voice.said import in_a_row
from expert.voice.sources import Cite

from . import screen
from .knowledge_commands import show_findings
from .prompts import Prompter

if TYPE_CHECKING:
    from expert.service.follow_ups import Kind
    from expert.service.interview import Interview, NextQuestion

COMMANDS = (replies.WHY, replies.UNKNOWN, replies.BACK, replies.HELP, replies.QUIT)
HELP = {
    replies.WHY: Message("what this answer is needed for"),
    replies.UNKNOWN: Message("go on under a stated assumption, where there is one (or just Enter)"),
    replies.BACK: Message("take back the last answer"),
    replies.what_is("M5010"): Message("what the catalogues say of it"),
    replies.QUIT: Message("leave"),
}
_MOST_CHOICES_SHOWN = 20


def show_help(commands: Mapping[Any, str]) -> None:
    width = max(16, *(len(tell(command)) + 2 for command in commands))
    for command, text in commands.items():
        screen.paragraph(tell(text), f"  {tell(command):{width}}")


def as_offered(reply: str, offers: Iterable[str] = replies.ONE_WORD) -> str:
    """What was offered in translation is understood when it is typed so."""
    typed = reply.casefold()
    return next((str(offer) for offer in offers if tell(offer).casefold() == typed), reply)


def show_description(desk: Desk, thing: str) -> None:
    show_findings(desk.describe(thing))
    screen.paragraph(say("'expert show NAME' lists every table that holds it."), style="faint")


class Questioning:
    def __init__(
        self,
        desk: Desk,
        interview: Interview,
        prompter: Prompter,
        explain: Callable[[Kind, str], None] | None = None,
    ) -> None:
        """`explain` answers a question about the result, as it stands so far."""
        self._explain = explain
        self._desk, self._interview, self._prompter = desk, interview, prompter
        self.request = Request("")
        self._passed: frozenset[str] = frozenset()
        self._history: list[tuple[Request, frozenset[str], NextQuestion | None]] = []
        self._again: NextQuestion | None = None

    def move_to(
        self, request: Request, question: NextQuestion | None = None, passing: bool = False
    ) -> None:
        if self.request.topic:
            self._history.append((self.request, self._passed, question))
        if question:
            self._passed |= {question.spec.name} if passing or not question.required else set()
        elif request.topic != self.request.topic:
            self._passed = frozenset()
        self.request = request

    def back(self) -> bool:
        if not self._history:
            screen.line(say("There is nothing to take back."))
            return False
        self.request, self._passed, self._again = self._history.pop()
        return True

    def ask_all(self, depth: str) -> int:
        """Ask until nothing more is needed at this depth, and return the number of questions."""
        asked = 0
        while question := self._again or self._interview.next_question(
            self.request, self._passed, depth
        ):
            self._again = None
            self._ask(question)
            asked += 1
        return asked

    def _ask(self, question: NextQuestion) -> None:
        spec = question.spec
        vocabulary = self._desk.knowledge.vocabulary(spec.choices) if spec.choices else None
        values = vocabulary.values if vocabulary else ["yes", "no"] if spec.kind == "flag" else []
        fit = len(values) <= _MOST_CHOICES_SHOWN
        hint = voice().unit(spec.unit) or (", ".join(map(tell, values)) if fit else "")
        screen.line()
        text = tell(question.text)
        screen.paragraph(
            f"{text} ({hint})" if hint and not question.choices else text, style="strong"
        )
        for number, choice in enumerate(question.shown, 1):
            screen.paragraph(tell(choice), f"  {number}. ")
        while True:
            reply = self._prompter.read(
                [*(vocabulary.spellings if vocabulary else map(tell, values)), *map(tell, COMMANDS)]
            )
            if self._handled(question, as_offered(reply, [*values, *replies.ONE_WORD])):
                return

    def _handled(self, question: NextQuestion, reply: str) -> bool:
        """Act on a reply. False means that the question still stands."""
        kind, rest = self._desk.read_follow_up(reply)
        try:
            if kind == "quit":
                raise EOFError
            if kind == "back":
                return self.back()
            if kind == "unknown":
                return self._unknown(question)
            if kind == "forget":
                return self._take(
                    self._interview.changed(self.request, rest, forget=True), question
                )
            if kind == "change":
                return self._take(
                    self._interview.read_reply(self.request, question, reply), question
                )
            if kind == "help":
                screen.paragraph(say("Type the answer, with any unit; Tab completes names. Or:"))
                show_help(HELP)
            elif kind == "how":
                self._why(question)
            elif kind == "look-up":
                show_description(self._desk, rest)
            elif self._explain and not question.required and kind in ("why", "smaller", "larger"):
                self._explain(kind, rest)
            else:
                raise InputError(
                    "That can follow the result, and changes no fact now. Answer the question "
                    "first, without a question mark."
                )
        except InputError as error:
            screen.paragraph(tell(error.message), style="caution")
        return False

    def _take(self, request: Request, question: NextQuestion) -> bool:
        """Keep the facts. A reply about something else leaves the question standing."""
        name, before = question.spec.name, self.request
        others = (request.inputs.keys() | before.inputs.keys()) - {name, *question.spec.unless}
        aside = name not in request.inputs and any(
            request.inputs.get(other) != before.inputs.get(other) for other in others
        )
        self.move_to(request, None if aside else question)
        if not aside:
            return True
        depth = "required" if question.required else "usual"
        following = self._interview.next_question(request, self._passed, depth)
        if following:
            screen.labelled(
                say("Understood"), screen.joined(self._interview.understood(request), " · ")
            )
        if following is None or following.text != question.text:
            return True
        screen.paragraph(tell(question.text), style="strong")
        return False

    def _unknown(self, question: NextQuestion) -> bool:
        if question.required:
            inputs = self._desk.knowledge.topics[self.request.topic].inputs
            others = [tell(inputs[name].label) for name in question.spec.unless if name in inputs]
            needed = say("Nothing safe can be assumed here, so an answer is needed.")
            instead = say("You may give the {inputs:or} instead.", inputs=others) if others else ""
            screen.paragraph(in_a_row([needed, instead]), style="caution")
            return False
        screen.labelled(
            say("Assumed") if question.assumption else say("Left open"),
            tell(question.assumption or question.spec.label),
        )
        self.move_to(self.request, question, passing=True)
        return True

    def _why(self, question: NextQuestion) -> None:
        rules = self._interview.rules_needing(self.request.topic, question.spec)
        source = self._desk.knowledge.compiled.sources[rules[-1].source].cite if rules else ""
        reason = question.spec.why or (source and say("A limit or a factor depends on it."))
        if reason:
            cited = say("Source: {source}.", source=Cite(source)) if source else ""
            screen.paragraph(in_a_row([tell(reason), cited]))
        screen.paragraph(tell(question.effect) or say("No answer can be given without it."))
