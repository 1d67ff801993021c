"""The pages for browsing the knowledge."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from expert.core.messages import Message
from expert.voice.current import say, tell, voice

from .replies import desk_of, page

if TYPE_CHECKING:
    from expert.service.browse import Library, Link

_MOST_FOUND = 60
_KINDS = {"name": Message("Names"), "table": Message("Tables"), "rule": Message("Rules")}


def _library(request: Request) -> Library:
    return desk_of(request).library()


def _grouped(links: list[Link], key: Callable[[Link], str]) -> dict[str, list[Link]]:
    groups: dict[str, list[Link]] = {}
    for link in links:
        groups.setdefault(key(link), []).append(link)
    return groups


def _index(request: Request) -> Response:
    library, words = _library(request), request.query_params.get("q", "").strip()[:200]
    if words:
        groups = _grouped(library.search(words), lambda link: link.kind)
        kinds = {tell(_KINDS[kind]): links[:_MOST_FOUND] for kind, links in groups.items()}
        title = say("Search for “{words}”", words=words)
        return page("library_list", title=title, groups=kinds, words=words)
    counts = {"tables": len(library.tables()), "rules": len(library.rules())}
    counts["formulas"] = len(library.formulas())
    own = {key: source for key, source in library.sources.items() if key in library.own_sources}
    return page(
        "library",
        lists=library.lists(),
        sources={key: source for key, source in library.sources.items() if key not in own},
        own_sources=own.values(),
        skipped=desk_of(request).skipped_files(),
        words="",
        **counts,
    )


def _list(request: Request) -> Response:
    name = request.path_params["name"]
    title = say("Names: {list}", list=tell(name.replace("_", " ")))
    links = _library(request).names(name)
    return page("library_list", title=title, groups={"": links}, words="")


def _tables(request: Request) -> Response:
    return page(
        "library_list", title=say("Tables"), groups={"": _library(request).tables()}, words=""
    )


def _formulas(request: Request) -> Response:
    links = _library(request).formulas()
    return page("library_list", title=say("Formulas"), groups={"": links}, words="")


def _rules(request: Request) -> Response:
    groups = _grouped(_library(request).rules(), lambda link: link.name.partition(".")[0])
    return page("library_list", title=say("Rules"), groups=groups, words="")


def _name(request: Request) -> Response:
    name = request.path_params["name"]
    findings = [finding.told(voice()) for finding in desk_of(request).look_up(name)]
    library = _library(request)
    grids = library.resistance(name)
    return page(
        "library_name",
        title=tell(name),
        # The marks as printed say nothing without their columns. The table still has them.
        findings=[finding for finding in findings if not (grids and finding.table == "resistance")],
        grids=grids,
        belt=library.meaning("belt", name),
        chemical=library.meaning("chemical", name),
        name=name,
        words="",
    )


def _table(request: Request) -> Response:
    table = _library(request).table(request.path_params["name"])
    return page(
        "library_table",
        title=say("Table {name}", name=table.name.lstrip("_")),
        table=table,
        words="",
    )


def _rule(request: Request) -> Response:
    import yaml

    rule = _library(request).rule(request.path_params["name"])
    text = yaml.safe_dump(
        rule.written, allow_unicode=True, sort_keys=False, default_flow_style=None
    )
    return page(
        "library_rule", title=say("Rule {name}", name=rule.name), rule=rule, text=text, words=""
    )


ROUTES = [
    Route("/knowledge", _index),
    Route("/knowledge/tables", _tables),
    Route("/knowledge/formulas", _formulas),
    Route("/knowledge/rules", _rules),
    Route("/knowledge/list/{name}", _list),
    Route("/knowledge/name/{name:path}", _name),
    Route("/knowledge/table/{name}", _table),
    Route("/knowledge/rule/{name:path}", _rule),
]
