"""What can come of asking a solver about one instance."""

from enum import Enum, StrEnum


class Outcome(Enum):
    """The ways in which a case is not a fault."""

    AGREED = "the answer is right"
    PROVED = "the answer is right, and the checker accepted its witness"
    UNCONFIRMED = "the checker accepted our witnesses, but the oracle was undecided"
    DECLINED = "the solver does not support the instance"
    UNCERTIFIED = "there is no certified answer to compare with"


class Kind(StrEnum):
    """The kinds of fault."""

    WRONG_ANSWER = "wrong answer"
    WRONG_PART = "wrong part"
    INVALID_WITNESS = "invalid witness"
    EXCEPTION = "exception"
    CRASH = "crash"
    HANG = "hang"
    GARBLED_REPLY = "garbled reply"
    CHANGED_INPUT = "changed input"


class Fault(Exception):
    """A solver failed on an instance."""

    def __init__(
        self, kind: Kind, detail: str = "", returned: str = "", output: str = "", part: str = ""
    ) -> None:
        super().__init__(f"{kind}: {detail}")
        self.kind = kind
        self.detail = detail
        self.returned = returned  # its answer, or what it gave in place of one
        self.output = output  # the last that it printed
        self.part = part  # of what it returned, such as "cut"
        self.call = ""  # that failed, where a subject gets several
