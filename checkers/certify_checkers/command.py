"""Check a file. Exit 0 if all is accepted, 1 on a rejection, 2 on bad input, 3 out of memory."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress

from certify_checkers import jsonfile
from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected


def main(arguments: list[str]) -> int:
    """Run ``python -m checkers``, and return the exit code."""
    if len(arguments) != 1 or arguments[0] in ("-h", "--help"):
        print("usage: python -m checkers FILE   (- is standard input)", file=sys.stderr)
        return 2
    with suppress(MemoryError):
        return check_file(arguments[0])
    print("error: out of memory", file=sys.stderr)
    return 3


def check_file(
    name: str,
    check_one: Callable[[object], str] = check,
    read: Callable[[str], list[tuple[str, object]]] | None = None,
) -> int:
    """Print a verdict on each certificate in a file, and return the exit code."""
    try:
        certificates = (read or jsonfile.read)(name)
    except InputError as error:
        _say(f"error: {error}", is_error=True)
        return 2
    code = 0
    for place, certificate in certificates:
        prefix = f"{place}: " if len(certificates) > 1 else ""
        try:
            _say(f"{prefix}accepted: {check_one(certificate)}")
        except Rejected as reason:
            _say(f"{prefix}rejected: {reason}")
            code = max(code, 1)
        except InputError as error:
            _say(f"error: {place}: {error}", is_error=True)
            code = 2
    return code


def _say(line: str, is_error: bool = False) -> None:
    """A reader that has gone, as in ``| head -1``, does not change the exit code."""
    stream = sys.stderr if is_error else sys.stdout
    try:
        print(line, file=stream, flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
