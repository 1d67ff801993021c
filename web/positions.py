"""The page of an enquiry with several jobs: each one's gist, and the way to its consultation."""

from starlette.responses import Response

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.view.gist import Gist, gist_of, refused_gist
from expert.voice.current import say, tell

from .replies import page
from .state import Refusal, enquiry_pairs, link_to


def positions_page(desk: Desk, enquiry: Request, refusal: Refusal | None = None) -> Response:
    answers = [answer for _, answer in desk.answer(enquiry).positions]
    cards = [
        {
            "name": say("{text}", text=position.name),
            "words": position.question,
            "title": tell(desk.knowledge.topics[position.topic].layout.title),
            "link": link_to(
                [("_topic", position.topic), *enquiry_pairs(position.question, enquiry.skipped)]
            ),
            "gist": _gist(answer),
        }
        for position, answer in zip(enquiry.positions, answers, strict=True)
    ]
    state = enquiry_pairs(enquiry.question or "", enquiry.skipped)
    return page(
        "positions",
        refusal.status if refusal else 200,
        refusal=refusal,
        cards=cards,
        question=enquiry.question,
        as_one=link_to([("_as_one", "1"), *state]),
        state=state,
        link=link_to(state),
    )


def _gist(answer: Answer | InputError) -> Gist:
    return (
        refused_gist(answer.message) if isinstance(answer, InputError) else gist_of(answer.told())
    )
