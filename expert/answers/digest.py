"""The advice as a survey's row prints it. Drawing the rest would take most of a row's time."""

from collections.abc import Iterable

from expert.answers.conclusions import Conclusions
from expert.answers.proof import Proof
from expert.core.topics import Layout
from expert.core.values import Fact


class Digest(Conclusions):
    """Steps, sources and the sentences behind names and figures are there, but empty."""

    def __init__(self, proof: Proof, layout: Layout) -> None:
        super().__init__(proof, layout, advice_only=True)
        self._entered: list[Fact] = []

    def _cite(self, fact: Fact) -> str:
        self._entered.append(fact)
        return ""

    def _cited(self) -> Iterable[Fact]:
        return self._entered

    def _source(self, fact: Fact) -> str:
        return ""

    def _background(self, fact: Fact) -> str:
        return ""
