"""The questions that an auditor asks of a record."""

from dataclasses import dataclass, field

from expert.audit.record import Record, load_record
from expert.audit.soundness import soundness_faults
from expert.core.errors import InputError, KnowledgeError
from expert.core.files import PathLike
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
    return Verification(
        faults, today.changes, today.effects, today.same_knowledge, today.unconfirmed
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
        cause = f"Today's knowledge cannot be read: {str(error).splitlines()[0]}"
        return Verification(soundness_faults(record), [], [], False, [cause])
    return verify_record(record, knowledge)
