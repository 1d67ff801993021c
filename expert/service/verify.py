"""The two questions that an auditor asks of a record."""

from dataclasses import dataclass

from expert.audit.record import load_record
from expert.audit.soundness import soundness_faults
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

    @property
    def sound(self) -> bool:
        return not self.faults

    @property
    def same_today(self) -> bool:
        return not self.effects


def verify(
    path: PathLike, *, knowledge: Knowledge | Folders = None, engine: str = "native"
) -> Verification:
    """Check a record's proof and replay its inputs. Raises RecordError if it is no record."""
    record = load_record(path)
    faults = soundness_faults(record)
    today = replay(record, resolve_knowledge(knowledge), engine)
    return Verification(faults, today.changes, today.effects, today.same_knowledge)
