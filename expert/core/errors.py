"""Errors whose message is meant for the user: the cause, and how to mend it."""


class ExpertError(Exception):
    """The base of every error that the product raises on purpose."""

    code = "error"
    # The input at fault, where there is one.
    input: str | None = None

    @property
    def message(self) -> str:
        """As it was raised, for a voice to draw. `str(error)` is its English text."""
        return self.args[0] if self.args and isinstance(self.args[0], str) else str(self)


class InputError(ExpertError, ValueError):
    """An input, question or file that cannot be used as given."""

    # Where a rule refused the input: that rule, and those that led to it.
    rules: frozenset[str] = frozenset()

    def __init__(
        self, message: str = "", code: str = "bad-input", input: str | None = None
    ) -> None:
        super().__init__(message)
        self.code, self.input = code, input


class KnowledgeError(ExpertError):
    """Faults in knowledge or rules, each with its file and line."""

    code = "bad-knowledge"

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class RecordError(ExpertError):
    """A file that is no audit record which this release can read."""

    code = "bad-record"


class EngineError(ExpertError):
    """The second engine is missing, or stopped."""

    code = "engine"
