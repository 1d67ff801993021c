"""Traceable advice on plastic modular belts and flexible couplings."""

from expert.answers.answer import Answer
from expert.consultation import ask, consult
from expert.errors import EngineError, ExpertError, InputError, KnowledgeError, RecordError
from expert.knowledge_base import Knowledge, load_knowledge
from expert.version import VERSION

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
