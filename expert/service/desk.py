"""The one way in for every front end. It keeps nothing between two calls."""

from collections.abc import Collection, Mapping, Sequence

from expert.answers.answer import Answer
from expert.answers.why_not import why_not
from expert.core.text import Writer
from expert.core.values import Json
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.inputs import read_inputs
from expert.reading.request import Request
from expert.service.consultation import answer_request

# Some methods import late, since start-up is felt on every question.


class Desk:
    def __init__(self, knowledge: Knowledge, engine: str = "native") -> None:
        self.knowledge, self.engine = knowledge, engine

    def read_words(self, text: object, topic: str = "") -> Request:
        from expert.reading.question import read_question

        return read_question(self.knowledge, text, self.knowledge.topic(topic) if topic else None)

    def read_inputs(self, topic: object, inputs: Mapping[str, object]) -> Request:
        return read_inputs(self.knowledge, self.knowledge.topic(topic), inputs)

    def answer(self, request: Request) -> Answer:
        return answer_request(self.knowledge, request, self.engine)

    def inputs_that_matter(self, request: Request, passed: Collection[str] = ()) -> list[str]:
        """The inputs, not yet given, for which some value would change the result."""
        from expert.service.interview import Interview

        return Interview(self.knowledge, self.engine).that_matter(request, passed)

    def vary(self, request: Request, name: str) -> Json:
        from expert.service.bands import vary

        return vary(self.knowledge, request, name, self.engine)

    def compare(self, answer: Answer, things: Sequence[str], units: str = "metric") -> Json:
        return answer.compare([self.in_catalogue_words(thing) for thing in things], units)

    def shortlist(self, request: Request) -> list[str]:
        """The things that the request itself asks to have compared, as "PP or POM?" does."""
        entries = request.inputs.get(self.knowledge.topics[request.topic].shortlist, [])
        return [entry[0] for entry in entries] if entries[1:] else []

    def why_not(self, summary: Json, thing: str) -> Json:
        return why_not(summary, self.in_catalogue_words(thing)) | {"thing": thing}

    def in_catalogue_words(self, thing: str) -> str:
        """Trade words as the answer has them: "acetal rods" becomes "POM rods"."""
        words = []
        for word in thing.split():
            meanings = self.knowledge.lexicon.get(plain(word), [])
            values = [value for role, _, value in meanings if role == "word"]
            words.append(values[0] if values and " " not in values[0] else word)
        return " ".join(words)

    def writer(self, units: str) -> Writer:
        return Writer(self.knowledge.compiled.units if units == "us" else None)
