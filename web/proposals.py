"""Downloading a proposal, the letterhead's page, and the short reply to one answer."""

import msgspec
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from expert.core.errors import InputError
from expert.core.places import home_folder
from expert.proposal import letterhead as stored
from expert.proposal.composing import proposal_of
from expert.proposal.formats import MEDIA_TYPES, known_ending, written
from expert.proposal.model import Letterhead
from expert.proposal.reply import file_stem, reply_to_one
from expert.voice.choosing import named_language
from expert.voice.current import say, speaking, tell, voice
from expert.voice.said import capitalised

from .consulting import answered
from .projects import opened_in
from .replies import desk_of, download, page
from .state import Fields, address_of, link_to, pairs_of, with_fields

_TYPED = ("firm", "address", "sender", "email", "phone", "paper")


def _proposal(request: Request, fields: Fields) -> Response:
    office, opened = opened_in(request, fields)
    ending = known_ending("." + fields.get("as", "pdf"))
    language = named_language(fields.get("lang") or voice().language)
    with speaking(voice().but(language=language)):
        proposal = proposal_of(office, opened)
        content = written(proposal, ending, fields.get("to", "").strip())
    name = f"{file_stem(proposal)} r{opened.revision.number}{ending}"
    return download(content, name, MEDIA_TYPES[ending])


def _short_reply(request: Request, fields: Fields) -> Response:
    desk, form, answer = answered(request, fields)
    with speaking(voice().but(audience="customer")):
        text = reply_to_one(desk, answer.told(), stored.read_letterhead(desk, home_folder()))
    state = pairs_of(form)
    return page("short_reply", 200, title=say("Short reply"), text=text, link=link_to(state))


def _letterhead_page(head: Letterhead, project: str, error: InputError | None = None) -> Response:
    said = capitalised(tell(error.message)) if error else ""
    return page(
        "letterhead",
        422 if error else 200,
        head=head,
        project=project,
        error=said,
        address_of=address_of,
    )


def _stored_or_empty(request: Request) -> tuple[Letterhead, InputError | None]:
    """A broken file is named, and can be written anew from the page."""
    try:
        return stored.read_letterhead(desk_of(request), home_folder()), None
    except InputError as error:
        return Letterhead(), error


def _show_letterhead(request: Request, fields: Fields) -> Response:
    head, error = _stored_or_empty(request)
    return _letterhead_page(head, fields.get("project", ""), error)


async def _save_letterhead(request: Request) -> Response:
    async with request.form(max_files=1) as form:
        texts = {key: text for key, text in form.items() if isinstance(text, str)}
        file = form.get("logo")
        name, content = (
            (file.filename or "", await file.read()) if isinstance(file, UploadFile) else ("", b"")
        )

    def save() -> Response:
        project, typed = texts.get("project", ""), {key: texts.get(key, "") for key in _TYPED}
        typed["logo"] = "" if "no_logo" in texts else _stored_or_empty(request)[0].logo
        try:
            head = stored.checked(typed)
            stored.write_letterhead(
                home_folder(), head, stored.logo_from(content, name) if name else b""
            )
        except InputError as error:
            return _letterhead_page(msgspec.convert(typed, Letterhead), project, error)
        return RedirectResponse(address_of(project) if project else "/projects", 303)

    return await run_in_threadpool(save)


def _logo(request: Request) -> Response:
    logo = stored.read_logo(home_folder(), _stored_or_empty(request)[0])
    return Response(logo, 200 if logo else 404, media_type="image/png")


ROUTES = [
    Route("/project/proposal", with_fields(_proposal)),
    Route("/short-reply", with_fields(_short_reply), methods=["GET", "POST"]),
    Route("/letterhead", with_fields(_show_letterhead)),
    Route("/letterhead", _save_letterhead, methods=["POST"]),
    Route("/letterhead/logo", _logo),
]
