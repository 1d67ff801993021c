"""The options that every answering command takes, and delivering an answer by them."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, get_type_hints

import typer

from expert.answers.answer import Answer, record_text
from expert.answers.why_not import why_not
from expert.core.topics import Input, Topic
from expert.core.values import Json
from expert.core.words import plain
from expert.loading.knowledge import Knowledge, load_knowledge

from . import screen
from .answer_view import show_answer
from .proof_view import show_proof, show_why_not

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
EngineChoice = Annotated[Engine, typer.Option(help="The rule engine.")]


@dataclass
class Options:
    as_json: AsJson = False
    explain: Annotated[bool, typer.Option("--explain", help="Print the proof.")] = False
    why_not: WhyNot = None
    save: Annotated[Path | None, typer.Option(metavar="RECORD", help="Write the audit record.")] = (
        None
    )
    units: Annotated[Units, typer.Option(help="The units to show.")] = Units.metric
    folders: Folders = None
    engine: EngineChoice = Engine.native

    @cached_property
    def knowledge(self) -> Knowledge:
        return load_knowledge(self.folders or None)


def answering(
    command: Callable[..., int], own: list[inspect.Parameter] | None = None
) -> Callable[..., int]:
    """Give a command whose first parameter is an Options all of those options as flags."""
    hints = get_type_hints(Options, include_extras=True)
    shared = [
        parameter.replace(kind=parameter.KEYWORD_ONLY, annotation=hints[name])
        for name, parameter in inspect.signature(Options).parameters.items()
    ]

    def run(**arguments: Any) -> int:
        return command(Options(**{p.name: arguments.pop(p.name) for p in shared}), **arguments)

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


def in_catalogue_words(knowledge: Knowledge, thing: str) -> str:
    """Trade words as the answer has them: "acetal rods" becomes "POM rods"."""
    words = []
    for word in thing.split():
        values = [
            value for role, _, value in knowledge.lexicon.get(plain(word), []) if role == "word"
        ]
        words.append(values[0] if values and " " not in values[0] else word)
    return " ".join(words)


def show(
    options: Options,
    answer: Answer,
    topic: Topic,
    more: str = "--explain, --why-not THING, --save RECORD",
) -> None:
    shown = answer.to_dict(options.units) if options.explain else answer.summary(options.units)
    flags = {name: flag_text(spec) for name, spec in topic.inputs.items()}
    show_answer(shown, flags, "" if options.explain or options.why_not else more)
    if options.explain:
        show_proof(shown)
    for thing in options.why_not or ():
        show_why_not(shown, thing, in_catalogue_words(options.knowledge, thing))


def deliver(options: Options, answer: Answer) -> int:
    """Print and save an answer as the options say, and return the exit status."""
    if options.as_json:
        if options.save:
            answer.save(options.save)
        data = answer.to_dict()
        if options.why_not:
            data["why_not"] = [
                why_not(data, in_catalogue_words(options.knowledge, thing))
                for thing in options.why_not
            ]
        print_json(data)
    else:
        # Shown first, so that a record which cannot be written does not cost the answer.
        show(options, answer, options.knowledge.topics[answer.topic])
        if options.save:
            answer.save(options.save)
            screen.labelled("Saved", str(options.save))
    return EXIT_STATUS[answer.status]
