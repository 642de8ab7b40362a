"""The failures that are not the user's input: ours, and the clock's."""

from certify_solvers.deadline import TimeLimitError

__all__ = ["InternalError", "TimeLimitError"]


class InternalError(RuntimeError):
    """Our own fault: a solver failed, or the checker rejected its witness."""
