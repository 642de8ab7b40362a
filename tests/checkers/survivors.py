"""After `mutmut run`: fail unless the surviving mutants are exactly those known to be equivalent.

`equivalent_mutants.toml` names a mutant by its function and its changed lines, which outlast
mutmut's numbering, and says why no test can tell it from the original.
"""

import re
import subprocess
import sys
import tomllib
from collections import Counter
from pathlib import Path

from mutmut.mutation.diff_apply import get_diff_for_mutant

CAUGHT = ("killed", "timeout")
STRICT = re.compile(r"strict=\w+")


def described(name):
    module, function = name.removeprefix("checkers.").partition("__mutmut_")[0].split(".x")
    diff = get_diff_for_mutant(name).splitlines()[2:]
    old, new = (" ".join(line[1:].strip() for line in diff if line[0] == sign) for sign in "-+")
    if STRICT.sub("", old) == STRICT.sub("", new):
        new = "zip's strict"
    return f"{module}.{function[1:].replace('ǁ', '.')}: {new}"


def main():
    command = [sys.executable, "-m", "mutmut", "results", "--all", "true"]
    listing = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    statuses = dict(line.strip().split(": ") for line in listing.splitlines())
    survivors = [described(name) for name, status in statuses.items() if status not in CAUGHT]
    groups = tomllib.loads(Path(__file__).with_name("equivalent_mutants.toml").read_text())
    equivalent = {mutant for mutants in groups.values() for mutant in mutants}
    complaints = [f"survives: {mutant}" for mutant in survivors if mutant not in equivalent]
    complaints += [f"listed in vain: {mutant}" for mutant in sorted(equivalent - set(survivors))]
    print(*complaints, f"{len(statuses)} mutants: {dict(Counter(statuses.values()))}", sep="\n")
    return 1 if complaints or not statuses else 0


if __name__ == "__main__":
    sys.exit(main())
