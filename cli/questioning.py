"""The part of a session that asks: one question at a time, with a way back."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from expert.core.errors import InputError
from expert.core.words import listed
from expert.reading.request import Request
from expert.service.desk import Desk

from . import screen
from .knowledge_commands import show_findings
from .prompts import Prompter

if TYPE_CHECKING:
    from expert.service.follow_ups import Kind
    from expert.service.interview import Interview, NextQuestion

COMMANDS = ("why", "unknown", "back", "help", "quit")
_HELP = {
    "why": "what this answer is needed for",
    "unknown": "go on under a stated assumption, where there is one (or just Enter)",
    "back": "take back the last answer",
    "what is M5010": "what the catalogues say of it",
    "quit": "leave",
}
_MOST_CHOICES_SHOWN = 20


def show_help(commands: dict[str, str]) -> None:
    for command, text in commands.items():
        screen.paragraph(text, f"  {command}".ljust(18))


def show_description(desk: Desk, thing: str) -> None:
    show_findings(desk.describe(thing))
    screen.paragraph("'expert show NAME' lists every table that holds it.", style="faint")


def _without_choices(question: NextQuestion) -> str:
    """The question without its own listing of the choices, which follow as a menu."""
    before, colon, listing = question.text.rpartition(": ")
    repeats = colon and all(choice in listing for choice in question.choices)
    return f"{before}?" if repeats and listing.endswith("?") else question.text


class Questioning:
    def __init__(
        self,
        desk: Desk,
        interview: Interview,
        prompter: Prompter,
        tell: Callable[[Kind, str], None] | None = None,
    ) -> None:
        """`tell` answers a question about the result, as it stands so far."""
        self._tell = tell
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
            screen.line("There is nothing to take back.")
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
        listed_already = vocabulary and all(value in question.text for value in values)
        fit = len(values) <= _MOST_CHOICES_SHOWN and not listed_already
        hint = spec.unit or (", ".join(values) if fit else "")
        screen.line()
        text = question.text + (f" ({hint})" if hint else "")
        screen.paragraph(_without_choices(question) if question.choices else text, style="strong")
        for number, choice in enumerate(question.choices, 1):
            screen.paragraph(choice, f"  {number}. ")
        while True:
            reply = self._prompter.read(
                [*(vocabulary.spellings if vocabulary else values), *COMMANDS]
            )
            if self._handled(question, reply):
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
                screen.paragraph("Type the answer, with any unit; Tab completes names. Or:")
                show_help(_HELP)
            elif kind == "how":
                self._why(question)
            elif kind == "look-up":
                show_description(self._desk, rest)
            elif self._tell and not question.required and kind in ("why", "smaller", "larger"):
                self._tell(kind, rest)
            else:
                raise InputError(
                    "That can follow the result, and changes no fact now. Answer the question "
                    "first, without a question mark."
                )
        except InputError as error:
            screen.paragraph(str(error), style="caution")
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
            screen.labelled("Understood", screen.joined(self._interview.understood(request), " · "))
        if following is None or following.text != question.text:
            return True
        screen.paragraph(_without_choices(question), style="strong")
        return False

    def _unknown(self, question: NextQuestion) -> bool:
        if question.required:
            others = [name.replace("_", " ") for name in question.spec.unless]
            instead = f" You may give the {listed(others, 'or')} instead." if others else ""
            screen.paragraph(
                f"Nothing safe can be assumed here, so an answer is needed.{instead}",
                style="caution",
            )
            return False
        screen.labelled(
            "Assumed" if question.assumption else "Left open",
            question.assumption or question.spec.label,
        )
        self.move_to(self.request, question, passing=True)
        return True

    def _why(self, question: NextQuestion) -> None:
        rules = self._interview.rules_needing(self.request.topic, question.spec)
        source = self._desk.knowledge.compiled.sources[rules[-1].source].cite if rules else ""
        reason = question.spec.why or (source and "A limit or a factor depends on it.")
        if reason:
            screen.paragraph(reason + (f" Source: {source}." if source else ""))
        screen.paragraph(question.effect or "No answer can be given without it.")
