"""``python -m checkers FILE``: exit 0 if all is accepted, 1 on a rejection, 2 on bad input."""

import sys
from collections.abc import Callable

from checkers import jsonfile
from checkers.certificate import check
from checkers.errors import InputError, Rejected


def check_file(name: str, check_one: Callable[[object], str] = check) -> int:
    """Print a verdict on each certificate in a file, and return the exit code."""
    try:
        certificates = jsonfile.read(name)
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    code = 0
    for place, certificate in certificates:
        prefix = f"{place}: " if len(certificates) > 1 else ""
        try:
            print(f"{prefix}accepted: {check_one(certificate)}")
        except Rejected as reason:
            print(f"{prefix}rejected: {reason}")
            code = max(code, 1)
        except InputError as error:
            print(f"error: {place}: {error}", file=sys.stderr)
            code = 2
    return code


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] in ("-h", "--help"):
        print("usage: python -m checkers FILE   (- is standard input)", file=sys.stderr)
        sys.exit(2)
    sys.exit(check_file(sys.argv[1]))
