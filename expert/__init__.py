"""Traceable advice on plastic modular belts and flexible couplings."""

from importlib import import_module
from typing import TYPE_CHECKING

from expert.core.errors import EngineError, ExpertError, InputError, KnowledgeError, RecordError
from expert.core.moved import keep_old_names
from expert.core.version import VERSION

if TYPE_CHECKING:
    from expert.answers.answer import Answer
    from expert.loading.knowledge import Knowledge, load_knowledge
    from expert.service.consultation import ask, consult

keep_old_names()

__version__ = VERSION
__all__ = [
    "Answer",
    "EngineError",
    "ExpertError",
    "InputError",
    "Knowledge",
    "KnowledgeError",
    "RecordError",
    "ask",
    "consult",
    "load_knowledge",
]
_HOMES = {
    "Answer": "answers.answer",
    "Knowledge": "loading.knowledge",
    "load_knowledge": "loading.knowledge",
    "ask": "service.consultation",
    "consult": "service.consultation",
}


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Imported when first used, so that the command can first make importing cheaper."""
        if not name.startswith("__"):
            for public, home in _HOMES.items():
                globals()[public] = getattr(import_module(f"expert.{home}"), public)
        if name not in globals():
            raise AttributeError(f"module 'expert' has no attribute '{name}'")
        return globals()[name]
