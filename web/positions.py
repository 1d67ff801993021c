"""The pages of an enquiry with several jobs or topics, and the way to each one's consultation."""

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


def topics_page(desk: Desk, enquiry: Request) -> Response:
    state = enquiry_pairs(enquiry.question or "", enquiry.skipped)
    return page(
        "topics",
        200,
        asked=desk.answer(enquiry).told()["questions"][0]["text"],
        question=enquiry.question,
        choices=[
            (desk.knowledge.topics[name], link_to([("_topic", name), *state]))
            for name in enquiry.topics
        ],
        state=state,
        link=link_to(state),
    )


def _gist(answer: Answer | InputError) -> Gist:
    return (
        refused_gist(answer.message) if isinstance(answer, InputError) else gist_of(answer.told())
    )
