"""Help pages and the faults of a command line, in the reader's language. Typer's are English."""

import inspect
from collections.abc import Iterator
from enum import Enum
from functools import partial
from typing import Any

from expert.core.messages import Message
from expert.voice.current import say, tell


def all_commands(command: Any) -> Iterator[Any]:
    yield command
    for inner in getattr(command, "commands", {}).values():
        yield from all_commands(inner)


def paragraphs(command: Any) -> list[str]:
    """Each is translated by itself. The first also stands in the list of commands."""
    return [" ".join(text.split()) for text in inspect.cleandoc(command.help or "").split("\n\n")]


def with_our_help(root: Any) -> Any:
    for command in all_commands(root):
        command.format_help = partial(_write_help, command)
    return root


def _write_help(command: Any, context: Any, page: Any) -> None:
    usage = " ".join(command.collect_usage_pieces(context))
    page.write_usage(context.command_path, usage, prefix=f"{say('Usage')}: ")
    _write_text(page, "\n\n".join(map(tell, paragraphs(command))))
    rows = {"argument": list[tuple[str, str]](), "option": []}
    for parameter in command.get_params(context):
        if record := parameter.get_help_record(context):
            rows[parameter.param_type_name].append((record[0], _described(parameter)))
    inner = getattr(command, "commands", {}).items()
    for title, entries in (
        (say("Arguments"), rows["argument"]),
        (say("Options"), rows["option"]),
        (say("Commands"), [(name, tell(paragraphs(each)[0])) for name, each in inner]),
    ):
        if entries:
            with page.section(title):
                page.write_dl(entries)
    # \b keeps the line from being rewrapped, so that it can be copied.
    _write_text(page, command.epilog and f"{say('Example')}:\n\n\b\n  {tell(command.epilog)}")


def _write_text(page: Any, text: str | None) -> None:
    if text:
        page.write_paragraph()
        with page.indentation():
            page.write_text(text)


def _described(parameter: Any) -> str:
    default = parameter.default.value if isinstance(parameter.default, Enum) else parameter.default
    remark = ""
    if parameter.required:
        remark = say("required")
    elif default and parameter.show_default:
        remark = say("default: {value}", value=str(default))
    return "  ".join(filter(None, (tell(parameter.help or ""), remark and f"[{remark}]")))


def usage_fault(error: Any) -> str:
    """The commonest of Typer's faults get our words."""
    if hasattr(error, "possibilities"):
        flag, near = error.option_name, ", ".join(sorted(error.possibilities or ()))
        if near:
            return Message(
                "No such option: {flag} (Possible options: {near})", flag=flag, near=near
            )
        return Message("No such option: {flag}", flag=flag)
    if parameter := getattr(error, "param", None):
        name, choices = parameter.get_error_hint(error.ctx), getattr(parameter.type, "choices", ())
        if hasattr(error, "param_type") and parameter.param_type_name == "option":
            return Message("Missing option {name}", name=name)
        if hasattr(error, "param_type"):
            return Message("Missing argument {name}", name=name)
        if choices:
            return Message("{name} takes {choices:or}", name=name, choices=list(choices))
    return str(error.format_message().rstrip("."))
