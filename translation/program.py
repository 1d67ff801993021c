"""The messages of the Python code, of the commands' help and of the page templates."""

import ast
from collections.abc import Iterator
from pathlib import Path

import jinja2
import typer
from expert.cli.help import all_commands, paragraphs
from expert.cli.main import build_app
from jinja2 import nodes

from expert.loading.knowledge import load_knowledge

from .entries import Entries

ROOT = Path(__file__).parents[1]
_FOLDERS = ("expert", "cli", "web")
ERRORS = ("InputError", "RecordError")
_CALLS = ("Message", "say", "Term", *ERRORS)


def sources(suffix: str) -> Iterator[tuple[str, str]]:
    for folder in _FOLDERS:
        for path in sorted((ROOT / folder).rglob(f"*{suffix}")):
            yield path.relative_to(ROOT).as_posix(), path.read_text("utf-8")


def calls(text: str) -> Iterator[tuple[str, ast.Call]]:
    """Those that take a message's template first, with the name called."""
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Call) and node.args:
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            if name in _CALLS:
                yield name, node


def _gather_help(entries: Entries) -> None:
    """A topic's own flags are described by its questions, which the knowledge gives."""
    root = typer.main.get_command(build_app([]))
    topics = [root.commands[name] for name in load_knowledge(()).topics]  # type: ignore[attr-defined]
    for command in (command for command in all_commands(root) if command not in topics):
        parameters = command.get_params(typer.Context(command))
        for text in (*paragraphs(command), *(parameter.help for parameter in parameters)):
            entries.add(text, "help")
    # Of the examples, only the question in words differs by language.
    entries.add(root.epilog, "help")


def gather(entries: Entries) -> None:
    _gather_help(entries)
    for place, text in sources(".py"):
        for _, call in sorted(calls(text), key=lambda found: found[1].lineno):
            first = call.args[0]
            for option in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(option, ast.Constant):
                    entries.add(option.value, place)
    for place, text in sources(".html"):
        for said in jinja2.Environment().parse(text).find_all(nodes.Call):
            if getattr(said.node, "name", "") == "say" and isinstance(said.args[0], nodes.Const):
                entries.add(said.args[0].value, place)
