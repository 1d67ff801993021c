"""The `expert` command: which commands there are, and how errors end."""

import atexit
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from itertools import pairwise
from typing import Annotated

import typer

from expert.answers.answer import error_answer
from expert.core.commands import Command
from expert.core.errors import ExpertError, InputError, KnowledgeError
from expert.core.messages import Message
from expert.core.version import VERSION
from expert.service.desk import Desk
from expert.voice.current import say, tell, voice

from . import screen, speech
from .options import answering, print_json

_POULTRY = '"which belt and rods for wet poultry at 60 °C"'
# It is younger than users' topics, and gives way to one of its name.
_SERVE = "serve"
_STOPS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
# Each command's function, whether it takes the answering options, and its example.
_COMMANDS: dict[str, tuple[str, bool, str]] = {
    Command.ask: ("ask_commands.ask", True, _POULTRY),
    Command.consult: ("ask_commands.consult", True, "belt"),
    Command.run: ("ask_commands.run", True, "line-3.yaml --save line-3.json"),
    Command.batch: ("batch_command.batch", True, "survey.csv -o advice.xlsx"),
    Command.show: ("knowledge_commands.show", False, "M5010"),
    Command.explain: ("record_commands.explain", False, "line-3.json --why-not POM"),
    Command.verify: ("record_commands.verify", False, "line-3.json"),
    Command.report: ("record_commands.report", False, "line-3.json -o line-3.html"),
    _SERVE: ("serve_command.serve", False, "--port 8080"),
    Command.lint: ("knowledge_commands.lint", False, "my-knowledge"),
    Command.test: ("knowledge_commands.run_tests", False, "my-knowledge"),
}


# Commands with commands of their own, and their modules. These give way to users' topics too.
_GROUPS = {
    "add": ("add_commands", 'ban M2540 --because "Its guides wear too fast."'),
    "project": ("project_commands", 'new "Line 3" --from enquiry.eml'),
}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"conveyor-expert {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
    lang: Annotated[
        str | None,
        typer.Option(
            speech.OPTION,
            metavar="en|de",
            help="The language, with any command (also EXPERT_LANG).",
        ),
    ] = None,
) -> None:
    """Traceable advice on Habasit modular belts and DESCH Habix couplings."""


def _folders_named(arguments: Sequence[str]) -> list[str] | None:
    """The --knowledge folders, which must be known first since they may add topics and flags."""
    joined = [a.partition("=")[2] for a in arguments if a.startswith("--knowledge=")]
    apart = [value for flag, value in pairwise(arguments) if flag == "--knowledge"]
    return joined + apart or None


def _asks_for_help(arguments: Sequence[str]) -> bool:
    return "--help" in arguments or "-h" in arguments


def build_app(arguments: Sequence[str]) -> typer.Typer:
    """The application. Where the arguments name a command, no time is spent on the others."""
    app = typer.Typer(
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(epilog=f"expert ask {_POULTRY}")(_root)
    wanted = arguments[0] if arguments else ""
    topics = {}
    if wanted in _GROUPS and not _is_a_users_topic(arguments):
        return _with_groups(app, [wanted])
    if wanted not in _COMMANDS or wanted == _SERVE:
        knowledge = Desk(_folders_named(arguments)).knowledge
        topics = (
            {wanted: knowledge.topics[wanted]} if wanted in knowledge.topics else knowledge.topics
        )
    only = wanted in _COMMANDS or wanted in topics
    for name, (function, answers, example) in _COMMANDS.items():
        if (not only or name == wanted) and name not in topics:
            module, _, function = function.partition(".")
            command = getattr(import_module(f".{module}", __package__), function)
            app.command(
                name,
                epilog=f"expert {name} {example}",
                context_settings={"ignore_unknown_options": name == Command.ask},
            )(answering(command) if answers else command)
    for topic in (topic for topic in topics.values() if not only or topic.name == wanted):
        from .topic_commands import topic_command

        described = not only or _asks_for_help(arguments)
        app.command(topic.name, help=topic.help, epilog=topic.example)(
            topic_command(knowledge, topic, described)
        )
    return _with_groups(app, [name for name in _GROUPS if not only and name not in topics])


def _is_a_users_topic(arguments: Sequence[str]) -> bool:
    """Stored work must stay within reach while the knowledge is broken."""
    try:
        return arguments[0] in Desk(_folders_named(arguments)).knowledge.topics
    except ExpertError:
        return False


def _with_groups(app: typer.Typer, names: Sequence[str]) -> typer.Typer:
    for name in names:
        module, example = _GROUPS[name]
        group = import_module(f".{module}", __package__).commands()
        app.add_typer(group, name=name, epilog=f"expert {name} {example}")
    return app


def _dispatch(arguments: Sequence[str]) -> int:
    if not arguments and "_EXPERT_COMPLETE" not in os.environ:
        arguments = ["--help"]
    try:
        root = typer.main.get_command(build_app(arguments))
        if _asks_for_help(arguments):
            from .help import with_our_help

            root = with_our_help(root)
        return int(root(list(arguments), prog_name="expert", standalone_mode=False) or 0)
    except typer.Abort:
        return 2
    except typer.TyperException as error:
        from .help import usage_fault

        command = getattr(getattr(error, "ctx", None), "command_path", "expert")
        cause = usage_fault(error)
        text = Message("{cause}. See '{command} --help'.", cause=cause, command=command)
        raise InputError(text) from None


def _is_a_users_flag(arguments: Sequence[str]) -> bool:
    """An input of a user's own topic that is called `lang` keeps its flag."""
    if not arguments or arguments[0] in _COMMANDS or arguments[0].startswith("-"):
        return False
    with suppress(ExpertError):
        topic = Desk(_folders_named(arguments)).knowledge.topics.get(arguments[0])
        return bool(topic and "lang" in topic.inputs)
    return False


def _name_skipped_files(arguments: Sequence[str]) -> None:
    for note in Desk(_folders_named(arguments)).skipped_files():
        screen.paragraph(tell(note), "!  ", style="caution", error=True)


def run(arguments: Sequence[str]) -> int:
    """Run one command line, and return its exit status."""
    with speech.command_voice():
        try:
            rest, language = speech.split_off_language(arguments)
            if language is not None and _is_a_users_flag(arguments):
                rest, language = list(arguments), None
            speech.name_language(language)
            status = _dispatch(rest)
            if rest[:1] != [Command.lint]:
                _name_skipped_files(rest)
            return status
        except ExpertError as error:
            _show_error(error, "--json" in arguments)
            return 2


def _show_error(error: ExpertError, as_json: bool) -> None:
    if as_json:
        print_json(error_answer(error, voice() if speech.named() else None))
        return
    for problem in error.problems if isinstance(error, KnowledgeError) else [tell(error.message)]:
        screen.line(say("error: {problem}", problem=" ".join(problem.split())), error=True)


class _Stopped(BaseException):
    """Raised on SIGTERM or a hang-up, so that scratch files and workers are cleared away."""


def _stop(number: int, _: object) -> None:
    # A second signal would break off the clearing away.
    for other in (*_STOPS, signal.SIGINT):
        signal.signal(other, signal.SIG_IGN)
    raise KeyboardInterrupt if number == signal.SIGINT else _Stopped(number)


def _stand_in_for_closed_streams() -> None:
    """Else the next file to be opened would get their numbers."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115


def _last_words(text: str) -> None:
    # Python would try standard output again at exit, and complain.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    with suppress(OSError):
        if text:
            screen.line(f"error: {text}", error=True)


def _end_at_once(status: list[int]) -> None:
    """It runs after all that a command has left to do. Freeing each object would be felt."""
    if status:
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError, ValueError):
                stream.flush()
        os._exit(status[0])


def main() -> None:
    ending: list[int] = []
    atexit.register(_end_at_once, ending)
    _stand_in_for_closed_streams()
    screen.prepare_streams()
    surveying = sys.argv[1:2] == [Command.batch]
    for number in _STOPS + [signal.SIGINT] * surveying:
        # One that is ignored, as under nohup, stays so.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _stop)
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except (BrokenPipeError, SystemExit) as error:
        # Typer turns a closed pipe into an exit. After `| head`, only a survey has more to say.
        if not any(isinstance(e, BrokenPipeError) for e in (error, error.__context__)):
            raise
        _last_words("The output was closed before all was printed." * surveying)
        status = 1
    except OSError as error:
        _last_words(f"Cannot go on: {error.strerror or error}.")
        status = 2
    except _Stopped as stopped:
        serving = sys.argv[1:2] == [_SERVE]
        _last_words("" if serving else "Stopped on request. No unfinished file was kept.")
        status = 128 + stopped.args[0]
    except KeyboardInterrupt:
        status = 130
    ending.append(status)
    sys.exit(status)
