"""The failures that are not the user's input: ours, and the clock's."""


class InternalError(RuntimeError):
    """Our own fault: a solver failed, or the checker rejected its witness."""


class TimeLimitError(TimeoutError):
    """The time limit passed before there was an answer."""
