"""The answer to one consultation. As a dictionary it is also the audit record."""

import datetime
import json
from collections.abc import Mapping, Sequence
from pathlib import Path

import msgspec

from expert.answers.conclusions import Conclusions, status_of
from expert.answers.digest import Digest
from expert.answers.proof import Proof
from expert.answers.telling import Telling, retold
from expert.answers.witnesses import cite_witnesses
from expert.core.errors import ExpertError, InputError
from expert.core.files import PathLike, replacing
from expert.core.kept import by_identity
from expert.core.messages import About, Joined, Message
from expert.core.model import Rule
from expert.core.packing import zipped
from expert.core.text import Writer
from expert.core.values import Fact, Json
from expert.core.version import RECORD_FORMAT, VERSION
from expert.engine.store import Store
from expert.loading.knowledge import Knowledge
from expert.voice import current
from expert.voice.catalogs import ENGLISH
from expert.voice.voice import Voice

_WITHOUT_TEXTS = ("topic", "status", "question", "inputs", "unread", "missing", "reading", "layout")


class Answer:
    def __init__(
        self,
        knowledge: Knowledge,
        topic: str,
        store: Store,
        stated: list[Fact],
        positions: Sequence[tuple[str, "Answer | InputError"]] = (),
        messages: Mapping[str, str] | None = None,
    ) -> None:
        self._messages = messages or {}
        # Where the words hold several jobs: each one's name, with its answer or its refusal.
        self.positions = list(positions)
        self._knowledge, self._store, self._stated = knowledge, store, stated
        self._date = datetime.date.today().isoformat()
        self.topic = topic
        self.status = status_of(store)

    def __repr__(self) -> str:
        return f"<Answer {self.topic}: {self.status}>"

    def _proof(self, units: str = "metric") -> Proof:
        if units not in ("metric", "us"):
            raise InputError(About("units", Message("use metric or us.")), "bad-value", "units")
        known = self._knowledge
        writer = Writer(known.compiled.units if units == "us" else None)
        return Proof(self._store, known.relations, known.rule, known.compiled.sources, writer)

    def summary(
        self, units: str = "metric", *, advice_only: bool = False, remarks: bool = True
    ) -> Json:
        """What `to_dict` says, without the proof; with `advice_only`, without what lost."""
        layout = self._knowledge.topics[self.topic].layout
        conclusions = Conclusions(self._proof(units), layout, advice_only).build(
            self._stated, remarks
        )
        conclusions |= self._positions(units)
        return {"topic": self.topic, **conclusions, "layout": _plain(layout)}

    def _telling(self, voice: Voice) -> Telling:
        return retold(self._proof(), voice, self._messages)

    def told(
        self,
        voice: Voice | None = None,
        *,
        advice_only: bool = False,
        remarks: bool = True,
        trace: bool = False,
        hidden: bool = True,
    ) -> Json:
        """`summary`, or with `trace` the whole answer, with its texts drawn for a reader.

        Without a voice, it is told in the current one. Without `hidden`, such sections are empty.
        """
        proof = self._telling(voice or current.voice())
        layout = self._knowledge.topics[self.topic].layout
        told = Conclusions(proof, layout, advice_only, hidden=hidden).build(self._stated, remarks)
        told |= {"topic": self.topic, "layout": _plain(layout)}
        return told | self._grounds(proof) if trace else told

    def digest(self) -> Json:
        """The advice of `told`, with only the texts that a survey's row prints. Read-only."""
        layout = self._knowledge.topics[self.topic].layout
        told = Digest(self._telling(current.voice()), layout).build(self._stated, remarks=False)
        return told | {"topic": self.topic, "layout": _shared_plain(layout)}

    def translated(self, voice: Voice) -> Json:
        """For JSON: the parts of `summary` that hold texts, under the same keys."""
        told = self.told(voice)
        found: Json = {"lang": voice.language, "units": voice.units}
        found |= {key: told[key] for key in told if key not in _WITHOUT_TEXTS}
        if self.positions:
            found["positions"] = [
                {"name": voice.tell(Joined([name])), "answer": _translated(answer, voice)}
                for name, answer in self.positions
            ]
        return _plain(found)

    def _positions(self, units: str) -> Json:
        found = [
            {
                "name": str(name),
                "answer": a.summary(units) if isinstance(a, Answer) else error_answer(a),
            }
            for name, a in self.positions
        ]
        return {"positions": found} if found else {}

    def to_dict(self, units: str = "metric") -> Json:
        """The JSON answer. With `units="us"` its sentences, never its numbers, are in US units."""
        proof, layout = self._proof(units), self._knowledge.topics[self.topic].layout
        conclusions = Conclusions(proof, layout).build(self._stated)
        return {
            "format": RECORD_FORMAT,
            "topic": self.topic,
            **conclusions,
            **self._positions(units),
            **self._grounds(proof),
        }

    def _grounds(self, proof: Proof) -> Json:
        layout, rules = self._knowledge.topics[self.topic].layout, cite_witnesses(proof)
        names = {
            *(fact[0] for fact in proof.ids),
            *(match.relation for rule in rules for match in rule.patterns),
            *layout.relations,
        }
        sources = {proof.source_key(fact) for fact in proof.ids} - {""}
        sources |= {source for rule in rules for source in rule.formula_sources}
        return {
            "trace": [proof.step(fact) for fact in proof.ids],
            "rules": {rule.id: rule_json(rule) for rule in rules},
            "relations": _plain({name: proof.relations[name] for name in sorted(names)}),
            "sources": _plain({key: proof.sources[key] for key in sorted(sources)}),
            "layout": _plain(layout),
            "knowledge": dict(self._knowledge.hashes),
            "version": VERSION,
            "date": self._date,
        }

    def compare(
        self, things: Sequence[str], units: str = "metric", voice: Voice | None = None
    ) -> Json:
        """Materials, pairs, belts or sizes side by side: `things`, and `rows` of `cells`."""
        from expert.answers.comparison import compare

        criteria = self._knowledge.topics[self.topic].criteria
        if voice:
            return compare(self.told(voice), self._telling(voice), criteria, things)
        return compare(self.summary(units), self._proof(units), criteria, things)

    def fired_rules(self) -> set[str]:
        """The rules that concluded something, or on which a conclusion rests."""
        return self._proof().rules_behind(
            fact for facts in self._store.own.values() for fact in facts
        )

    def save(self, path: PathLike) -> None:
        """Write the audit record, whole or not at all; compressed if the name ends in .gz."""
        save_record(self.to_dict(), Path(path))


def save_record(record: Json, path: Path) -> None:
    content = record_text(record).encode()
    with replacing(path) as scratch:
        scratch.write_bytes(zipped(content) if path.suffix.lower() == ".gz" else content)


def catalogue_proof(knowledge: Knowledge) -> Proof:
    """The texts and sources of the tables' rows, apart from any consultation."""
    sources = knowledge.compiled.sources
    return Proof(knowledge.catalogue, knowledge.relations, knowledge.rule, sources)


def _translated(answer: Answer | ExpertError, voice: Voice) -> Json:
    if isinstance(answer, Answer):
        return answer.translated(voice)
    return {"lang": voice.language, "error": voice.tell(answer.message)}


def error_answer(error: ExpertError, voice: Voice | None = None) -> Json:
    """With a voice of another language, it holds that text too."""
    found: Json = {
        "error": str(error),
        "code": error.code,
        "input": error.input and str(error.input),
    }
    if voice and voice.language != ENGLISH:
        found["translated"] = _plain(_translated(error, voice))
    return {"format": RECORD_FORMAT, "status": "invalid", **found}


def record_text(record: Json, ascii_only: bool = False) -> str:
    """JSON with a line for each entry, so that two records can be compared line by line."""

    def line(value: object) -> str:
        return json.dumps(value, ensure_ascii=ascii_only)

    def block(value: object) -> str:
        if value and isinstance(value, list):
            return "[\n" + ",\n".join(f"    {line(item)}" for item in value) + "\n  ]"
        if value and isinstance(value, dict):
            return (
                "{\n" + ",\n".join(f"    {line(k)}: {line(v)}" for k, v in value.items()) + "\n  }"
            )
        return line(value)

    return "{\n" + ",\n".join(f"  {line(key)}: {block(v)}" for key, v in record.items()) + "\n}\n"


def _plain(value: object) -> Json:
    plain: Json = msgspec.json.decode(msgspec.json.encode(value, enc_hook=str))
    return plain


_shared_plain = by_identity(most=32)(_plain)


def rule_json(rule: Rule) -> Json:
    return {"scope": list(rule.scope), "own": rule.own, "rule": msgspec.json.decode(rule.written)}
