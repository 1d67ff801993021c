"""The questions that an auditor asks of a record."""

from dataclasses import dataclass, field

from expert.audit.record import Record, load_record
from expert.audit.soundness import soundness_faults
from expert.core.errors import InputError, KnowledgeError
from expert.core.files import PathLike
from expert.core.messages import Message
from expert.loading.folders import Folders
from expert.loading.knowledge import Knowledge, resolve_knowledge
from expert.service.replay import replay


@dataclass
class Verification:
    faults: list[str]
    changes: list[str]
    effects: list[str]
    same_knowledge: bool
    unconfirmed: list[str] = field(default_factory=list)
    # Those of the unconfirmed that cannot be true: its version, its hash, or a reply beside it.
    misstated: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return self.sound and self.same_today and not self.misstated

    @property
    def sound(self) -> bool:
        return not self.faults

    @property
    def same_today(self) -> bool:
        return not self.effects

    @property
    def doubts(self) -> list[str]:
        """All that keeps a reader from relying on the record as it stands, the gravest first."""
        return list(dict.fromkeys([*self.faults, *self.effects, *self.unconfirmed]))


def verify_record(record: Record, knowledge: Knowledge, engine: str = "native") -> Verification:
    faults = soundness_faults(record)
    today = replay(record, knowledge, engine)
    unconfirmed = [*today.misstated, *today.unconfirmed]
    return Verification(
        faults, today.changes, today.effects, today.same_knowledge, unconfirmed, today.misstated
    )


def verify(
    path: PathLike, *, knowledge: Knowledge | Folders = None, engine: str = "native"
) -> Verification:
    """Check a record's proof and replay its inputs. Raises RecordError if it is no record."""
    return verify_record(load_record(path), resolve_knowledge(knowledge), engine)


def verify_if_possible(record: Record, folders: Knowledge | Folders) -> Verification:
    """A record must stay readable while the knowledge is broken; it is then unconfirmed."""
    try:
        knowledge = resolve_knowledge(folders)
    except (KnowledgeError, InputError) as error:
        cause = Message(
            "Today's knowledge cannot be read: {fault}", fault=str(error).splitlines()[0]
        )
        return Verification(soundness_faults(record), [], [], False, [cause])
    return verify_record(record, knowledge)
