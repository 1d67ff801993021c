"""The one way in for every front end. It keeps no consultation between two calls."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from expert.answers.answer import Answer
from expert.answers.why_not import why_not
from expert.core.errors import InputError, KnowledgeError
from expert.core.files import KnowledgeFile, PathLike
from expert.core.messages import Joined
from expert.core.topics import Input
from expert.core.values import Json
from expert.core.words import plain
from expert.loading.folders import Folders, own_folders, shipped_files, skipped_files
from expert.loading.knowledge import Knowledge, knowledge_from, resolve_knowledge, without_added
from expert.reading.inputs import read_inputs
from expert.reading.quantities.digits import DecimalMark
from expert.reading.request import Entry, Position, Request
from expert.service.consultation import answer_request, answering_many, weigh
from expert.voice.voice import Audience, Voice

if TYPE_CHECKING:
    from expert.audit.record import Record
    from expert.language.lint import LintReport
    from expert.reading.documents.document import Document
    from expert.service.browse import Library
    from expert.service.cases import CaseReport
    from expert.service.follow_ups import FollowUp
    from expert.service.form import Form, Texts
    from expert.service.interview import Interview
    from expert.service.lookup import Finding
    from expert.service.own.gaps import Gap
    from expert.service.own.shelf import Shelf
    from expert.service.verify import Verification

# Most methods import late, since start-up is felt on every question.


class Desk:
    def __init__(self, knowledge: Knowledge | Folders = None, engine: str = "native") -> None:
        self._given, self.engine = knowledge, engine

    @cached_property
    def knowledge(self) -> Knowledge:
        """Read at first use, since records and lint must work while it is broken."""
        return resolve_knowledge(self._given)

    @property
    def folders(self) -> tuple[str, ...]:
        return () if isinstance(self._given, Knowledge) else own_folders(self._given)

    def with_own_files(self, files: Sequence[KnowledgeFile]) -> Desk:
        """A desk with these in place of the user's own knowledge."""
        return Desk(knowledge_from([*shipped_files(), *files]), self.engine)

    def check_engine(self) -> None:
        from expert.engine.durable.client import check_available

        if self.engine == "durable":
            check_available()

    # Reading

    def read_words(
        self, text: object, topic: str = "", mark: DecimalMark = "", *, as_one: bool = False
    ) -> Request:
        """Several jobs come back as positions, unless the topic is named or `as_one` is set."""
        from expert.reading.question import read_question

        named = self.knowledge.topic(topic) if topic else None
        split = not (named or as_one)
        return weigh(self.knowledge, read_question(self.knowledge, text, named, mark, split=split))

    def read_file(self, content: bytes, name: str, *, as_one: bool = False) -> Request:
        """A mail, letter or form, with what is attached to it."""
        document = self.open_file(content, name)
        try:
            request = self.read_words(document.text, as_one=as_one)
        except InputError as error:
            said = Joined([error.message, *document.skipped])
            raise InputError(said, error.code, error.input) from None
        request.skipped = document.skipped
        return request

    def open_file(self, content: bytes, name: str) -> Document:
        from expert.reading.documents.opening import open_document

        return open_document(content, name)

    def read_position(self, request: Request, position: Position) -> Request:
        from expert.reading.question import read_position

        return weigh(self.knowledge, read_position(self.knowledge, request, position))

    def read_inputs(
        self,
        topic: object,
        inputs: Mapping[str, object],
        mark: DecimalMark = "",
        units: Mapping[str, str] | None = None,
    ) -> Request:
        return read_inputs(self.knowledge, self.knowledge.topic(topic), inputs, mark, units)

    def read_case(self, path: Path) -> Request:
        from expert.reading.case_file import read_case_file

        return read_case_file(self.knowledge, path)

    def read_yaml(self, text: str, name: str) -> object:
        """A user's settings, with every value as text."""
        from expert.language import safe_yaml

        return safe_yaml.load(text.replace("\t", "  ").replace(":\u00a0", ": "), name, as_text=True)

    def read_follow_up(self, reply: str) -> FollowUp:
        from expert.service.follow_ups import classify

        return classify(reply, self.knowledge)

    # Answering

    def answer(self, request: Request) -> Answer:
        return answer_request(self.knowledge, request, self.engine)

    def answering_many(self) -> Callable[[Request], Answer]:
        return answering_many(self.knowledge, self.engine)

    def interview(self) -> Interview:
        from expert.service.interview import Interview

        return Interview(self.knowledge, self.engine)

    def inputs_that_matter(self, request: Request, passed: Collection[str] = ()) -> list[str]:
        """The inputs, not yet given, for which some value would change the result."""
        return self.interview().that_matter(request, passed)

    def vary(self, request: Request, name: str, voice: Voice | None = None) -> Json:
        from expert.service.bands import vary

        return vary(self.knowledge, request, name, self.engine, voice)

    def compare(
        self,
        answer: Answer,
        things: Sequence[str],
        units: str = "metric",
        voice: Voice | None = None,
    ) -> Json:
        return answer.compare([self.in_catalogue_words(thing) for thing in things], units, voice)

    def shortlist(self, request: Request) -> list[str]:
        """The things that the request itself asks to have compared, as "PP or POM?" does."""
        entries = request.inputs.get(self.knowledge.topics[request.topic].shortlist, [])
        return [entry[0] for entry in entries] if entries[1:] else []

    def why_not(self, summary: Json, thing: str) -> Json:
        return why_not(summary, self.in_catalogue_words(thing)) | {"thing": thing}

    def next_size(self, summary: Json, step: int) -> str:
        from expert.service.follow_ups import next_size

        return next_size(summary, step)

    def in_catalogue_words(self, thing: str) -> str:
        """Trade words as the answer has them: "acetal rods" becomes "POM rods"."""
        words = []
        for word in thing.split():
            meanings = self.knowledge.lexicon.get(plain(word), [])
            values = [value for role, _, value in meanings if role == "word"]
            words.append(values[0] if values and " " not in values[0] else word)
        return " ".join(words)

    def voice(
        self, language: str = "en", units: str = "metric", audience: Audience = "terminal"
    ) -> Voice:
        """It also serves while the knowledge is broken, though then in metric units."""
        if (known := self._knowledge_if_whole()) is None:
            return Voice(language, "metric", audience)
        specs = (spec for topic in known.topics.values() for spec in topic.inputs.values())
        labels = {spec.name: spec.label for spec in specs}
        labels |= {f"expert {name}": topic.layout.title for name, topic in known.topics.items()}
        return Voice(language, units, audience, known.compiled.units, labels)

    def _knowledge_if_whole(self) -> Knowledge | None:
        try:
            return self.knowledge
        except (KnowledgeError, InputError):
            return None

    # Forms

    def fill_in(
        self,
        topic: str,
        question: str,
        typed: Texts,
        units: str = "metric",
        typed_in: str = "",
        skipped: Mapping[str, str] | None = None,
    ) -> Form:
        from expert.service.form import fill_in

        return fill_in(self, topic, question, typed, units, typed_in, skipped)

    def carried_over(self, old: str, new: str, typed: Texts) -> Texts:
        """What another topic can take of it: a belt's speed is no coupling's."""
        here, there = (self.knowledge.topic(name).inputs for name in (old, new))
        return {
            name: typed[name]
            for name in typed.keys() & here.keys() & there.keys()
            if (here[name].unit, here[name].choices) == (there[name].unit, there[name].choices)
        }

    def unit_shown(self, spec: Input, units: str) -> str:
        """The unit of a bare figure in the input's field."""
        us = self.knowledge.compiled.units[spec.unit].us if spec.unit and units == "us" else None
        return us or spec.unit

    def with_unit(self, spec: Input, text: str, units: str) -> str:
        """A bare figure gains its unit, so that it keeps its meaning in either system."""
        from expert.service.form import with_unit

        return with_unit(self, spec, text, units)

    def untranslated(self, spec: Input, text: str) -> str:
        """A name as the current voice shows it, in the knowledge's own words."""
        from expert.service.form import untranslated

        return untranslated(self, spec, text)

    def as_typed(self, spec: Input, entry: Entry, units: str) -> str:
        from expert.service.form import text_of

        return text_of(self, spec, entry, units)

    # Records

    def open_record(self, source: PathLike | Answer) -> Record:
        from expert.audit.record import load_record, open_record

        return open_record(source.to_dict()) if isinstance(source, Answer) else load_record(source)

    def open_upload(self, content: bytes, name: str) -> Record:
        from expert.audit.record import record_from

        return record_from(content, name)

    def read_json(self, content: bytes, name: str, most_bytes: int) -> object:
        """A record or an exported project, plain or gzipped, before it is known which."""
        from expert.audit.record import json_from

        return json_from(content, name, most_bytes)

    def faults_of(self, record: Record) -> list[str]:
        """Where the record does not follow from its own proof. This needs no knowledge."""
        from expert.audit.soundness import soundness_faults

        return soundness_faults(record)

    def retell(self, record: Record, voice: Voice) -> Json:
        """The record with its texts drawn for a reader."""
        from expert.service.retelling import retell

        return retell(record, voice, self._knowledge_if_whole())

    def verify(self, record: Record) -> Verification:
        from expert.service.verify import verify_record

        return verify_record(record, self.knowledge, self.engine)

    def verify_if_possible(self, record: Record) -> Verification:
        from expert.service.verify import verify_if_possible

        return verify_if_possible(record, self._given)

    # The knowledge itself

    def look_up(self, thing: str) -> list[Finding]:
        from expert.service.lookup import look_up

        return look_up(self.knowledge, thing)

    def describe(self, text: str) -> list[Finding]:
        from expert.service.lookup import describe

        return describe(self.knowledge, text)

    def library(self) -> Library:
        from expert.service.browse import Library

        return Library(self.knowledge)

    def shelf(self) -> Shelf:
        from expert.service.own.shelf import Shelf

        return Shelf(self)

    def gaps_in(self, record: Json) -> dict[str, Gap]:
        from expert.service.own.gaps import gaps_in

        return gaps_in(record)

    def skipped_files(self) -> list[str]:
        return skipped_files(self.folders)

    def lint(self, folder: PathLike | None = None) -> LintReport:
        from expert.service.lint import lint

        return lint(own_folders([*self.folders, *_if_own(folder)]))

    def run_cases(self, folder: PathLike | None = None) -> CaseReport:
        """The cases of a user's folder, or else the shipped ones."""
        from expert.service.cases import run_folder

        own = _if_own(folder)
        # The shipped cases cannot know what a user has banned or rated.
        known = resolve_knowledge([*self.folders, *own]) if own else without_added(self.folders)
        return run_folder(known, own, self.engine)


def _if_own(folder: PathLike | None) -> list[PathLike]:
    from expert.loading.folders import is_shipped

    return [folder] if folder and not is_shipped(folder) else []
