"""Traceable advice on plastic modular belts and flexible couplings."""

from expert.answers.answer import Answer
from expert.core.errors import EngineError, ExpertError, InputError, KnowledgeError, RecordError
from expert.core.moved import keep_old_names
from expert.core.version import VERSION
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
