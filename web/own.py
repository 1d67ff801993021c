"""The pages on which one's own knowledge is entered, listed, corrected and removed."""

from __future__ import annotations

from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import parse_qsl, urlencode

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import InputError
from expert.core.messages import About
from expert.core.values import Json
from expert.service.desk import Desk
from expert.voice.current import tell, voice

from .replies import desk_of, download, page
from .speech import speak
from .state import Fields, units_in, with_fields
from .uploads import Upload, upload_in

if TYPE_CHECKING:
    from expert.service.own.checking import Proposal
    from expert.service.own.kinds import Entry, Kind
    from expert.service.own.shelf import Shelf

HOME = "/knowledge/own"
_CONSULTATION = "/consult?"
_FEWEST_POINTS, _SPARE_POINTS = 5, 3
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def offers(desk: Desk, record: Json, link: str) -> dict[str, tuple[str, str]]:
    """By the step beside which it stands: the kind of entry, and the address of its form."""
    around = {"_units": voice().units, "_back": link}
    found = {}
    for step, (kind, known) in desk.gaps_in(record).items():
        lacking = [name for name in ("belt", "module", "rod") if name not in known]
        query = known | around | ({"_lacking": ",".join(lacking)} if kind == "sheet" else {})
        found[step] = (kind, f"{HOME}/{kind}?{urlencode(query)}")
    return found


def _shelf(request: Request, fields: Fields) -> Shelf:
    desk = desk_of(request)
    speak(request, desk, units_in(fields))
    return desk.shelf()


def _back(fields: Fields) -> str:
    back = fields.get("_back", "")
    return back if back.startswith(_CONSULTATION) else ""


def _overview(request: Request, shelf: Shelf, status: int = 200, **content: object) -> Response:
    plain: Json = {"errors": [], "doubts": [], "saved": [], "removed": None}
    skipped = desk_of(request).skipped_files()
    return page("own", status, shelf=shelf, skipped=skipped, words="", **plain | content)


def _list(request: Request, fields: Fields) -> Response:
    return _overview(request, _shelf(request, fields))


def _typed(kind: Kind, fields: Fields) -> dict[str, str]:
    typed = {field.name: fields.get(field.name, "") for field in kind.fields}
    for name in (
        field.name for field in kind.fields if field.along and f"{field.name}_at" in fields
    ):
        pairs = zip_longest(fields.getlist(f"{name}_at"), fields.getlist(name), fillvalue="")
        typed[name] = "; ".join(
            f"{at.strip()}={factor.strip()}" for at, factor in pairs if (at + factor).strip()
        )
    return typed


def _points(text: str) -> list[tuple[str, str]]:
    pairs = [piece.partition("=")[::2] for piece in text.split("; ") if piece]
    return pairs + [("", "")] * max(_SPARE_POINTS, _FEWEST_POINTS - len(pairs))


def _form(request: Request, fields: Fields) -> Response:
    shelf = _shelf(request, fields)
    if not (kind := shelf.kinds.get(request.path_params["kind"])):
        raise HTTPException(404)
    old = shelf.entry(fields["_corrects"]) if fields.get("_corrects") else None
    if old and old.kind is not kind:
        raise HTTPException(404)
    typed, found = _typed(kind, fields), None
    if request.method != "POST":
        # A gap may remain although there is an entry, as when its curve is too short.
        key = (kind.name, *(typed[name] for name in kind.key))
        if old := old or next((entry for entry in shelf.entries if entry.key == key), None):
            typed |= shelf.as_typed(old)
            fields = Fields([*fields.multi_items(), ("_corrects", old.name)])
    elif "_switch" not in fields:
        found = shelf.check(kind, typed, old)
        # A doubt is settled only by one who has seen it.
        seen = set(fields.getlist("_seen")) if "_anyway" in fields else set()
        if not found.errors and seen.issuperset(found.doubts):
            try:
                shelf.save([found])
                return _to_saved(found.entry, fields)
            except InputError as error:
                found.errors[""] = error.message
    return _form_page(shelf, kind, typed, fields, found)


def _form_page(
    shelf: Shelf, kind: Kind, typed: dict[str, str], fields: Fields, found: Proposal | None
) -> Response:
    errors = found.errors if found else {}
    duty = {}
    for field in (field for field in kind.fields if field.along):
        with suppress(ValueError):
            if abs(number := float(fields.get(f"_{field.along}", ""))) < 1e6:
                duty[field.name] = voice().value(number, field.unit or "")
    kept = ("_back", "_corrects", "_temp", "_speed", "_lacking")
    return page(
        "own_form",
        422 if found else 200,
        shelf=shelf,
        kind=kind,
        fields={field.name: field for field in kind.fields},
        typed=typed,
        correcting=bool(fields.get("_corrects")),
        first_empty=""
        if found
        else next((f.name for f in kind.fields if f.required and not typed[f.name]), ""),
        points={field.name: _points(typed[field.name]) for field in kind.fields if field.along},
        errors=errors,
        notes={n: tell(e.values["text"] if isinstance(e, About) else e) for n, e in errors.items()},
        doubts=found.doubts if found and not errors else [],
        duty=duty,
        back=_back(fields),
        carried=[(name, fields[name]) for name in kept if fields.get(name)],
        words="",
    )


def _to_saved(entry: Entry, fields: Fields) -> Response:
    """By way of an address, so that loading the page again saves nothing twice."""
    back = _back(fields)
    # A consultation that named no belt, modules or rods takes those of the sheet.
    named = {n: v for n, v in entry.values.items() if n in fields.get("_lacking", "").split(",")}
    if back and named:
        pairs = parse_qsl(back.removeprefix(_CONSULTATION), keep_blank_values=True)
        back = _CONSULTATION + urlencode([*(p for p in pairs if p[0] not in named), *named.items()])
    query = {"name": entry.name, "_units": voice().units, "_back": back}
    return RedirectResponse(f"{HOME}/saved?{urlencode(query)}", 303)


def _saved(request: Request, fields: Fields) -> Response:
    shelf = _shelf(request, fields)
    entry, back = shelf.entry(fields.get("name", "")), _back(fields)
    alike = {
        name: text for name, text in shelf.as_typed(entry).items() if name in entry.kind.shared
    }
    another = (
        f"{HOME}/{entry.kind.name}?{urlencode(alike | {'_units': voice().units, '_back': back})}"
    )
    return page("own_saved", entry=entry, back=back, another=another * bool(alike), words="")


def _remove(request: Request, fields: Fields) -> Response:
    shelf = _shelf(request, fields)
    entry = shelf.entry(fields.get("name", ""))
    if request.method != "POST":
        return page("own_remove", entry=entry, words="")
    shelf.remove(entry)
    return _overview(request, shelf, removed=entry)


def _template(request: Request, fields: Fields) -> Response:
    from expert.sheets.own_template import xlsx_template

    return download(xlsx_template(_shelf(request, fields)), "own-knowledge.xlsx", _XLSX)


async def _import(request: Request) -> Response:
    upload = await upload_in(request)
    return await run_in_threadpool(_imported, request, upload)


def _imported(request: Request, upload: Upload) -> Response:
    from expert.sheets.own_entries import read_entries
    from expert.sheets.source import Source

    shelf = _shelf(request, Fields(request.query_params.multi_items()))
    try:
        found = read_entries(shelf, Source(Path(upload.name), upload.content))
        if found.errors:
            return _overview(request, shelf, 422, errors=found.errors)
        if found.doubts and "_anyway" not in request.query_params:
            return _overview(request, shelf, 422, doubts=found.doubts)
        shelf.save(found.proposals)
    except InputError as error:
        return _overview(request, shelf, 422, errors=[error.message])
    return _overview(request, shelf, saved=[proposal.entry for proposal in found.proposals])


ROUTES = [
    Route(HOME, with_fields(_list)),
    Route(f"{HOME}/saved", with_fields(_saved)),
    Route(f"{HOME}/remove", with_fields(_remove), methods=["GET", "POST"]),
    Route(f"{HOME}/template", with_fields(_template)),
    Route(f"{HOME}/import", _import, methods=["POST"]),
    Route(f"{HOME}/{{kind}}", with_fields(_form), methods=["GET", "POST"]),
]
