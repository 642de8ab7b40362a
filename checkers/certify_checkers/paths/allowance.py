"""What keeps a check linear where a witness can ask for much work in few words."""

from certify_checkers.errors import Rejected

PACE = 100  # steps of work for each number read


class Allowance:
    """The steps that a checker may still take. It starts with those for `read` numbers."""

    def __init__(self, read: int) -> None:
        self._steps = PACE * read

    def spend(self, read: int, work: int) -> None:
        """Having read so many more numbers, ask to do so much work."""
        self._steps += PACE * read - work
        if self._steps < 0:
            raise Rejected("the witness takes too long to check for its size")
