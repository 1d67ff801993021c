"""A command for each topic, with a flag for each of its inputs."""

import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.messages import About, Message
from expert.core.topics import Input, Topic
from expert.service.desk import Desk
from expert.voice.current import say, tell

from .options import Options, answering, deliver

_MOST_CHOICES_IN_HELP = 20


def _help(knowledge: Knowledge, topic: Topic, spec: Input) -> str:
    notes = [tell(spec.question)]
    if (
        spec.choices
        and len(values := knowledge.vocabulary(spec.choices).values) <= _MOST_CHOICES_IN_HELP
    ):
        notes.append(say("One of {values:or}.", values=list(values)))
    if spec.many and not spec.argument:
        notes.append(say("May be repeated."))
    if spec.required and spec.unless:
        flags = [topic.inputs[name].flag for name in spec.unless]
        notes.append(say("Needed without {flags:or}.", flags=flags))
    elif spec.required:
        notes.append(say("Needed."))
    return " ".join(notes)


def _completer(knowledge: Knowledge, spec: Input) -> Callable[[str], list[str]] | None:
    def complete(incomplete: str) -> list[str]:
        words = (
            knowledge.vocabulary(spec.choices).spellings
            if spec.open
            else knowledge.vocabulary(spec.choices).values
        )
        return [word for word in words if word.lower().startswith(incomplete.lower())]

    return complete if spec.choices else None


def _parameters(knowledge: Knowledge, spec: Input, text: str) -> list[inspect.Parameter]:
    def parameter(role: str, kind: Any, declared: Any, default: Any = None) -> inspect.Parameter:
        name, annotation = f"{role}_{spec.name}", Annotated[kind, declared]
        return inspect.Parameter(
            name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation
        )

    complete = _completer(knowledge, spec)
    if spec.kind == "flag":
        denials = [f"--{spec.off}"] if spec.off else []
        return [
            parameter("yes", bool, typer.Option(spec.flag, help=text), False),
            parameter(
                "no",
                bool,
                typer.Option(
                    *denials,
                    f"--no-{spec.flag[2:]}",
                    help=say("The opposite."),
                    hidden=not spec.off,
                ),
                False,
            ),
        ]
    # Every flag may be repeated, so that a second value is refused rather than taken in silence.
    metavar = spec.unit or ("NAME" if spec.choices else "NUMBER")
    option = typer.Option(
        spec.flag, help=text, metavar=metavar, autocompletion=complete, hidden=spec.argument
    )
    parameters = [parameter("value", list[str] | None, option)]
    if spec.argument:
        argument = typer.Argument(
            help=text, metavar=spec.name.upper(), autocompletion=complete, show_default=False
        )
        parameters.append(parameter("words", list[str] | None, argument))
    return parameters


def topic_command(knowledge: Knowledge, topic: Topic, described: bool) -> Callable[..., int]:
    """`described` is whether the flags need their help texts."""

    def command(options: Options, /, **flags: Any) -> int:
        inputs: dict[str, Any] = {}
        for key, value in flags.items():
            role, _, name = key.partition("_")
            if not value:
                continue
            if name in inputs:
                raise InputError(About(name, Message("it is given in two ways. Keep one.")))
            inputs[name] = (
                " ".join(value) if role == "words" else value if role == "value" else role == "yes"
            )
        return deliver(options, Desk(knowledge).read_inputs(topic.name, inputs))

    parameters = []
    for spec in topic.inputs.values():
        parameters += _parameters(
            knowledge, spec, _help(knowledge, topic, spec) if described else ""
        )
    return answering(command, parameters, topic.inputs)
