"""One statement with its grounds, each of which can be opened in turn."""

from msgspec import Struct

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.values import Json, row_mark
from expert.core.words import quoted
from expert.view.trace import Trace
from expert.view.whole import REMARK_WORDS
from expert.voice.catalogs import ENGLISH
from expert.voice.current import tell, voice
from expert.voice.sources import Cite

_MOST_GROUNDS = 25


class Reason(Struct):
    step: str
    text: str
    # "stated", "publication", "policy" or "own".
    kind: str
    source: str
    # Why a policy is as it is.
    because: str
    # The rule that says it, or the table that it is a row of.
    rule: str
    table: str
    row: str
    formulas: list[str]
    remarks: list[str]
    has_grounds: bool
    grounds: list["Reason"] = []
    further: int = 0


def reason_for(record: Json, name: str) -> Reason:
    trace = Trace(record)
    if name not in trace.steps:
        raise InputError(
            Message("This answer has no step {step}.", step=quoted(name)), "not-found", "step"
        )
    policies = {s["cite"]: s.get("reason", "") for s in record["sources"].values()}
    # The proof's own formulas name their variables in English.
    as_recorded = (voice().language, voice().units) == (ENGLISH, "metric")

    def reason(step: Json) -> Reason:
        rule, because = step["rule"], policies.get(step["source"], "")
        kind = "own" if step.get("origin") else "policy" if because else "publication"
        return Reason(
            step["id"],
            step["text"],
            "stated" if rule == "input" else kind,
            tell(Cite(step["source"])),
            tell(because),
            "" if rule == "input" or rule.startswith("table:") else rule,
            rule.removeprefix("table:") if rule.startswith("table:") else "",
            row_mark(step["fact"]),
            list(step.get("formulas" if as_recorded else "sums", ())),
            [f"{tell(REMARK_WORDS[r['kind']])}: {r['text']}" for r in step.get("remarks", ())],
            any(trace.grounds(step["id"])),
        )

    top, grounds = reason(trace.steps[name]), list(trace.grounds(name))
    top.grounds = [reason(step) for step in grounds[:_MOST_GROUNDS]]
    top.further = len(grounds[_MOST_GROUNDS:])
    return top
