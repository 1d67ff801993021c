"""The page of an enquiry with several jobs: each one's gist, and the way to its consultation."""

from starlette.responses import Response

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.values import Json
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.view.brief import bearing
from expert.view.whole import whole_view
from expert.voice.current import say, tell

from .replies import page
from .state import enquiry_pairs, link_to


def positions_page(desk: Desk, enquiry: Request) -> Response:
    answers = [answer for _, answer in desk.answer(enquiry).positions]
    cards = [
        {
            "name": say("{text}", text=position.name),
            "words": position.question,
            "title": tell(desk.knowledge.topics[position.topic].layout.title),
            "link": link_to(
                [("_topic", position.topic), *enquiry_pairs(position.question, enquiry.skipped)]
            ),
            **_gist(answer),
        }
        for position, answer in zip(enquiry.positions, answers, strict=True)
    ]
    whole = [("_as_one", "1"), *enquiry_pairs(enquiry.question or "", enquiry.skipped)]
    return page("positions", 200, cards=cards, question=enquiry.question, as_one=link_to(whole))


def _gist(answer: Answer | InputError) -> Json:
    if isinstance(answer, InputError):
        return {"status": "invalid", "lines": [tell(answer.message)], "alerts": []}
    summary = answer.told()
    view = bearing(whole_view(summary), summary)
    heads = [*view.verdicts, *view.headlines, *(choice.headline for choice in view.choices[:1])]
    return {
        "status": view.status,
        "lines": [line.text for line in heads] + [question.text for question in view.questions],
        "alerts": [line.text for line in view.alerts],
    }
