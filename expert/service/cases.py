"""Cases in YAML: a question or inputs, and what must come of them."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from msgspec import Struct, structs

from expert.answers.answer import Answer
from expert.core.errors import InputError
from expert.core.files import KnowledgeFile, PathLike
from expert.core.messages import Message
from expert.core.values import Json, is_number
from expert.core.words import quoted
from expert.language import checks
from expert.language.files import read_document
from expert.language.safe_yaml import place
from expert.loading.folders import own_files, shipped_cases, shipped_files
from expert.loading.knowledge import Knowledge, knowledge_from
from expert.reading.request import Request
from expert.service.consultation import answer_request
from expert.service.desk import Desk

# Expected figures are written to about four digits.
TOLERANCE = 1e-3


class Expectation(Struct, forbid_unknown_fields=True):
    status: str | None = None
    topic: str | None = None
    inputs: Json = {}
    top: Json | None = None
    values: Json = {}
    checks: dict[str, str] = {}
    warnings: list[str] = []
    no_warnings: list[str] = []
    missing: list[str] | None = None
    unread: list[str] = []
    has: dict[str, list[Json]] = {}
    lacks: dict[str, list[Json]] = {}
    says: list[str] = []
    never_says: list[str] = []
    error: str | None = None
    # What each position's answer must be, in order.
    positions: "list[Expectation]" = []


class Case(Struct, forbid_unknown_fields=True):
    expect: Any
    name: str = ""
    ask: str = ""
    # With a name here, `ask` is the content of that file.
    file: str = ""
    topic: str = ""
    inputs: Json = {}
    # Inputs that are changed after `ask` is read.
    corrected: Json = {}
    where: str = ""
    # A shipped file of cases may hold knowledge too, which then stands in for a user's folder.
    stand_in: Any = None

    def request(self, knowledge: Knowledge) -> Request:
        desk = Desk(knowledge)
        if not self.ask:
            return desk.read_inputs(self.topic, self.inputs)
        read = (
            desk.read_file(self.ask.encode(), self.file) if self.file else desk.read_words(self.ask)
        )
        if self.corrected:
            return read.corrected_by(desk.read_inputs(read.topic, self.corrected))
        return read

    def answer(self, knowledge: Knowledge, engine: str = "native") -> Answer:
        if self.stand_in:
            knowledge = knowledge_from([*shipped_files(), self.stand_in])
        return answer_request(knowledge, self.request(knowledge), engine)

    def faults(self, answering: Callable[[], Answer], fired: set[str] | None = None) -> list[str]:
        """Where the answer, or its refusal, is not as expected. The rules at work join `fired`."""
        try:
            answer = answering()
        except InputError as error:
            if fired is not None:
                fired |= error.rules
            expected = self.expect.error is not None and self.expect.error in str(error)
            return [] if expected else [f"the input is refused: {error}"]
        if fired is not None:
            fired |= answer.fired_rules()
        return list(_faults(self.expect, answer.summary()))


@dataclass
class CaseReport:
    passed: int = 0
    failures: list[str] = field(default_factory=list)
    fired: set[str] = field(default_factory=set)
    unfired: list[str] = field(default_factory=list)


def read_cases(files: Iterable[KnowledgeFile]) -> list[Case]:
    cases = []
    for file in files:
        document = read_document(file)
        where = place(document.node, "cases")
        if not isinstance(nodes := document.node.get("cases") or [], list):
            raise checks.fault(where, "'cases' must be a list.")
        stands_in = not file.own and document.node.keys() - {"topic", "cases"}
        for node in nodes:
            at = place(node, fallback=where)
            case = checks.typed(node, Case, "a case", at)
            if not node["expect"]:
                raise checks.fault(at, "a case must expect something.")
            expect = checks.typed(node["expect"], Expectation, "'expect'", at)
            stand_in = file._replace(own=True) if stands_in else None
            topic = case.topic or document.topic
            cases.append(
                structs.replace(case, expect=expect, topic=topic, where=at, stand_in=stand_in)
            )
    return cases


def run_folder(knowledge: Knowledge, own: Sequence[PathLike], engine: str) -> CaseReport:
    """The cases of the folder in `own`, or else the shipped ones, and the rules that none fires."""
    cases = read_cases(own_files(own[0]) if own else shipped_cases())
    if not cases:
        text = Message(
            "{folder} holds no case. Add a 'cases:' list to one of its YAML files.",
            folder=str(own[0]),
        )
        raise InputError(text)
    report = run_cases(knowledge, cases, engine)
    report.unfired = [
        name
        for name in knowledge.compiled.rules
        if knowledge.rule(name).own == bool(own) and name not in report.fired
    ]
    return report


def run_cases(knowledge: Knowledge, cases: Iterable[Case], engine: str = "native") -> CaseReport:
    report = CaseReport()
    for case in cases:
        if faults := case.faults(partial(case.answer, knowledge, engine), report.fired):
            report.failures.append(
                f"{case.where}: {case.name or case.ask or case.topic}: {'; '.join(faults)}"
            )
        else:
            report.passed += 1
    return report


def _fits(expected: Any, found: Any) -> bool:
    """A mapping names only the keys that matter, and a list of mappings only the first entries."""
    if isinstance(expected, dict):
        return isinstance(found, dict) and all(
            _fits(value, found.get(key)) for key, value in expected.items()
        )
    if isinstance(expected, list):
        leading = bool(expected) and isinstance(expected[0], dict)
        length_fits = isinstance(found, list) and (
            len(found) >= len(expected) if leading else len(found) == len(expected)
        )
        return length_fits and all(map(_fits, expected, found))
    if is_number(expected) and is_number(found):
        return math.isclose(expected, found, rel_tol=TOLERANCE)
    return bool(expected == found)


def _faults(expect: Expectation, answer: Json) -> Iterator[str]:
    if expect.error is not None:
        yield f"expected an error with {quoted(expect.error)}"
    implied = (
        "needs-input"
        if expect.missing or expect.positions
        else "none-fits"
        if "fail" in expect.checks.values()
        else "answered"
    )
    top: Json = next(iter(answer["recommendations"]), {})
    found_and_wanted = {
        "status": (answer["status"], expect.status or implied),
        "topic": (answer["topic"], expect.topic),
        "inputs": (answer["inputs"], expect.inputs),
        "top": (top, expect.top),
        "values": ({key: entry["value"] for key, entry in answer["values"].items()}, expect.values),
        "checks": (
            {check["name"]: check["result"] for check in answer.get("checks", [])},
            expect.checks,
        ),
        "missing": (answer["missing"], expect.missing),
        "unread": (answer["unread"], expect.unread),
    }
    for name, (found, wanted) in found_and_wanted.items():
        if wanted is not None and not _fits(wanted, found):
            shown = {key: found.get(key) for key in wanted} if isinstance(wanted, dict) else found
            yield f"{name} is {quoted(shown, 200)}, expected {quoted(wanted, 200)}"
    codes = [warning["code"] for warning in answer["warnings"]]
    yield from (f"no warning {code} among {codes}" for code in expect.warnings if code not in codes)
    yield from (f"a warning {code}" for code in expect.no_warnings if code in codes)
    for sections, must in ((expect.has, True), (expect.lacks, False)):
        for key, entries in sections.items():
            for wanted in entries:
                if key not in answer or any(_fits(wanted, entry) for entry in answer[key]) != must:
                    yield f"{key} {'lacks' if must else 'has'} {wanted}"
    positions = answer.get("positions", [])
    if len(positions) != len(expect.positions):
        yield f"it has {len(positions)} positions, expected {len(expect.positions)}"
    for position, one in zip(positions, expect.positions, strict=False):
        refusal = position["answer"].get("error")
        if refusal is None:
            yield from (f"{position['name']}: {f}" for f in _faults(one, position["answer"]))
        elif one.error is None or one.error not in refusal:
            yield f"{position['name']} is refused: {refusal}"
    said = " ".join(_texts(answer))
    yield from (f"it does not say {quoted(words)}" for words in expect.says if words not in said)
    yield from (f"it says {quoted(words)}" for words in expect.never_says if words in said)


def _texts(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        yield str(node.get("text", ""))
    for child in (
        node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    ):
        yield from _texts(child)
