"""How to put a question to a solver as it is, and how to judge what comes back.

A problem's `dialect` lists the `forms` in which its solvers take an instance and the readings of
the `parts` that they return. `candidates` makes calls from a signature, `finding` tries them on
easy instances, and `fitting` recognises the parts. The `convention` that results asks the subject,
which runs in a `worker` or is a program, and writes a `regression` test for a fault.
"""

from certify._testing.calling.convention import Caller, Convention, Reply
from certify._testing.calling.convention import native_convention as native
from certify._testing.calling.finding import find
from certify._testing.calling.mismatch import RETURNS_HELP, TAKES_HELP, Mismatch
from certify._testing.calling.replies import exactly, examine_here, judge_reply, right_answer
from certify._testing.calling.subjects import Program, Python, clipped, python_subject
from certify._testing.calling.tables import LIBRARIES, library_calls, specimens
from certify._testing.calling.worker import described

__all__ = [
    "LIBRARIES",
    "RETURNS_HELP",
    "TAKES_HELP",
    "Caller",
    "Convention",
    "Mismatch",
    "Program",
    "Python",
    "Reply",
    "clipped",
    "described",
    "exactly",
    "examine_here",
    "find",
    "judge_reply",
    "library_calls",
    "native",
    "python_subject",
    "right_answer",
    "specimens",
]
