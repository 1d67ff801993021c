"""The options that every answering command takes, and delivering an answer by them."""

import inspect
from collections.abc import Callable, Container
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, get_type_hints

import typer

from expert.answers.answer import Answer, record_text
from expert.core.errors import InputError
from expert.core.messages import Joined
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import quoted
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.voice.catalogs import ENGLISH
from expert.voice.current import say, tell, voice
from expert.voice.voice import Voice

from . import screen, speech
from .showing import MORE, show_answer, show_explanation, show_table, show_why_not

_YIELDING = ("whole", "trace", "vary", "compare")
_QUOTED = 150
EXIT_STATUS = {"answered": 0, "none-fits": 1, "needs-input": 2, "invalid": 2}


class Units(StrEnum):
    metric = "metric"
    us = "us"


class Engine(StrEnum):
    native = "native"
    durable = "durable"


AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
WhyNot = Annotated[
    list[str] | None, typer.Option(metavar="THING", help="Say why a material, belt or size lost.")
]
Folders = Annotated[
    list[Path] | None,
    typer.Option(
        "--knowledge",
        metavar="DIR",
        help="Add a folder of your own knowledge (also EXPERT_KNOWLEDGE).",
    ),
]
UnitsChoice = Annotated[Units, typer.Option(help="The units to show.")]
EngineChoice = Annotated[Engine, typer.Option(help="The rule engine.")]


@dataclass
class Options:
    as_json: AsJson = False
    explain: Annotated[bool, typer.Option("--explain", help="Give the reasons, with sources.")] = (
        False
    )
    whole: Annotated[bool, typer.Option("--all", help="Leave nothing out of the answer.")] = False
    trace: Annotated[bool, typer.Option("--trace", help="Print the whole proof.")] = False
    vary: Annotated[
        str | None, typer.Option("--vary", metavar="INPUT", help="Show the advice along an input.")
    ] = None
    compare: Annotated[
        str | None, typer.Option("--compare", metavar="A,B", help="Show things side by side.")
    ] = None
    why_not: WhyNot = None
    save: Annotated[Path | None, typer.Option(metavar="RECORD", help="Write the audit record.")] = (
        None
    )
    units: UnitsChoice = Units.metric
    folders: Folders = None
    engine: EngineChoice = Engine.native

    @cached_property
    def desk(self) -> Desk:
        return Desk(self.folders or None, self.engine)

    def speak_for(self, question: str | None = None) -> None:
        """From here on, use the question's language, unless one is named."""
        speech.speak(self.desk, self.units, question)


def answering(
    command: Callable[..., int],
    own: list[inspect.Parameter] | None = None,
    taken: Container[str] = (),
) -> Callable[..., int]:
    """Give a command whose first parameter is an Options all of those options as flags.

    `taken` holds the names of a user's inputs, to which an option of the same name gives way.
    """
    hints = get_type_hints(Options, include_extras=True)
    shared = [
        parameter.replace(kind=parameter.KEYWORD_ONLY, annotation=hints[name])
        for name, parameter in inspect.signature(Options).parameters.items()
        if ("all" if name == "whole" else name) not in taken or name not in _YIELDING
    ]

    def run(**arguments: Any) -> int:
        options = Options(**{p.name: arguments.pop(p.name) for p in shared})
        options.speak_for()
        return command(options, **arguments)

    parameters = [
        *(list(inspect.signature(command).parameters.values())[1:] if own is None else own),
        *shared,
    ]
    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    run.__doc__ = command.__doc__
    return run


def print_json(data: Json) -> None:
    print(record_text(data, ascii_only=not screen.writes_unicode()), end="")


def flag_text(spec: Input) -> str:
    if spec.argument:
        return spec.name.upper()
    return f"{spec.flag}/--{spec.off}" if spec.off else spec.flag


def _compared(options: Options, request: Request) -> list[str]:
    if options.compare is None:
        return options.desk.shortlist(request)
    return [thing.strip() for thing in options.compare.split(",") if thing.strip()]


def _extras(options: Options, request: Request, answer: Answer, told_by: Voice | None) -> Json:
    """The replies to --vary, --compare and --why-not, under their JSON keys."""
    desk, things = options.desk, _compared(options, request)
    extras = desk.vary(request, options.vary, told_by) if options.vary else {}
    if answer.status != "needs-input" and (things or options.compare is not None):
        extras["comparison"] = desk.compare(answer, things, voice=told_by)
    if options.why_not:
        summary = answer.told(told_by) if told_by else answer.summary()
        extras["why_not"] = [desk.why_not(summary, thing) for thing in options.why_not]
    return extras


def show(options: Options, request: Request, answer: Answer, more: str = MORE) -> None:
    extras = _extras(options, request, answer, voice())
    answered = answer.status != "needs-input"
    alone = options.vary or ((options.compare or options.why_not) and answered)
    if options.explain and answered:
        show_explanation(answer.told(trace=True))
    elif options.whole or options.trace or not alone:
        inputs = options.desk.knowledge.topics[answer.topic].inputs
        flags = {name: flag_text(spec) for name, spec in inputs.items()}
        whole = options.whole or options.trace
        show_answer(answer.told(hidden=whole), flags, "" if whole or extras else more, whole)
    else:
        _show_what_a_reply_rests_on(options, answer)
    if options.trace:
        from .proof_view import show_proof

        show_proof(answer.to_dict(options.units))
    _show_extras(options, extras if answered else {"varied": extras.get("varied")})


def _show_what_a_reply_rests_on(options: Options, answer: Answer) -> None:
    summary = answer.told(advice_only=True)
    if not options.why_not:
        screen.labelled(say("Understood"), screen.joined(summary["understood"], " · "))
    for warning in summary["warnings"]:
        if warning["level"] == "alert":
            screen.paragraph(warning["text"], "!! ", style="bad")


def _show_extras(options: Options, extras: Json) -> None:
    if extras.get("varied") or "comparison" in extras:
        from expert.view.bands import bands_table, comparison_table

        screen.line()
        if extras.get("varied"):
            show_table(bands_table(extras["varied"]))
        if "comparison" in extras:
            show_table(comparison_table(extras["comparison"]))
    for found in extras.get("why_not", ()):
        show_why_not(found)


def _show_positions(options: Options, request: Request, whole: Answer) -> None:
    head = say("The enquiry holds {n} separate jobs.", n=len(request.positions))
    screen.paragraph(head, style="strong")
    for position, (name, answer) in zip(request.positions, whole.positions, strict=True):
        title = options.desk.knowledge.topics[position.topic].layout.title
        screen.line()
        screen.paragraph(f"== {tell(Joined([name]))}: {tell(title)}", style="strong")
        screen.paragraph(quoted(position.in_one_line, _QUOTED), style="faint")
        screen.line()
        try:
            if isinstance(answer, InputError):
                raise answer
            show(options, options.desk.read_position(request, position), answer, "")
        except InputError as error:
            screen.paragraph(tell(error.message), "!! ", style="bad")
    screen.line()
    screen.labelled(say("More"), say("--all, --explain; --as-one if it is one job after all"))


def _show_topics(options: Options, request: Request, answer: Answer) -> None:
    screen.paragraph(answer.told()["questions"][0]["text"], style="strong")
    screen.paragraph(
        say("Begin with the one that is meant, as in '{name}: …'.", name=request.topics[-1])
    )


def _numbered(path: Path, number: int) -> Path:
    ending = "".join(path.suffixes[-2 if path.suffix.lower() == ".gz" else -1 :])
    return path.with_name(f"{path.name.removesuffix(ending)}-{number}{ending}")


def _records(path: Path, whole: Answer) -> list[tuple[Path, Answer]]:
    """A position's proof is in a record of its own, beside that of the enquiry."""
    parts = enumerate((answer for _, answer in whole.positions), 1)
    return [
        (path, whole),
        *((_numbered(path, n), a) for n, a in parts if isinstance(a, Answer)),
    ]


def deliver(options: Options, request: Request) -> int:
    """Answer, print and save as the options say, and return the exit status."""
    answer = options.desk.answer(request)
    if not options.as_json:
        # Shown first, so that a record which cannot be written does not cost the answer.
        shown = _show_positions if request.positions else _show_topics if request.topics else show
        shown(options, request, answer)
    for path, kept in _records(options.save, answer) if options.save else ():
        kept.save(path)
        if not options.as_json:
            screen.labelled(say("Saved"), str(path))
    if options.as_json:
        extras = (
            {} if request.positions or request.topics else _extras(options, request, answer, None)
        )
        if speech.named() not in ("", ENGLISH):
            extras["translated"] = answer.translated(voice().but(audience="page"))
        print_json(answer.to_dict() | extras)
    varied_the_missing = options.vary and answer.status == "needs-input"
    if varied_the_missing and answer.summary()["missing"] == [options.vary]:
        return EXIT_STATUS["answered"]
    return EXIT_STATUS[answer.status]
