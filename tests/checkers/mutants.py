"""Mutation testing of the checkers: ``python tests/checkers/mutants.py [PART...]``.

A part is a folder or a module of `certify_checkers`, such as `menger` or `paths.drawing`; the
default is all. The run fails unless the mutants that survive are exactly those in the files of
`equivalent_mutants/`. These name a mutant by its function and its changed lines, which outlast
mutmut's numbering, and say why no test can tell it from the original.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
CAUGHT = ("killed", "timeout")
STRICT = re.compile(r"strict=\w+")
MUTMUT = [sys.executable, "-m", "mutmut"]
SETTINGS = """
[tool.mutmut]
source_paths = ["certify_checkers"]
only_mutate = {patterns}
pytest_add_cli_args_test_selection = ["tests"]
pytest_add_cli_args = ["--import-mode=importlib", "-p", "no:hypothesispytest", "-p", "no:xdist"]
"""


def stage(parts):
    """mutmut names modules by their paths, so it gets a copy with the package at the top."""
    shutil.copytree(HERE.parents[1] / "checkers" / "certify_checkers", "certify_checkers")
    shutil.copytree(HERE, "tests")
    paths = [part.replace(".", "/") for part in parts]
    patterns = [f"certify_checkers/{path}{end}" for path in paths for end in (".py", "/*")]
    Path("pyproject.toml").write_text(SETTINGS.format(patterns=patterns))


def described(name):
    from mutmut.mutation.diff_apply import get_diff_for_mutant

    place = name.removeprefix("certify_checkers.").partition("__mutmut_")[0]
    module, function = place.split(".x")
    diff = get_diff_for_mutant(name).splitlines()[2:]
    old, new = (" ".join(line[1:].strip() for line in diff if line[0] == sign) for sign in "-+")
    if STRICT.sub("", old) == STRICT.sub("", new):
        new = "zip's strict"
    return f"{module}.{function[1:].replace('ǁ', '.')}: {new}"


def known_equivalent(parts):
    files = (tomllib.loads(file.read_text()) for file in HERE.glob("equivalent_mutants/*.toml"))
    listed = {mutant for reasons in files for mutants in reasons.values() for mutant in mutants}
    starts = tuple(f"{part}." for part in parts) or ""
    return {mutant for mutant in listed if mutant.startswith(starts)}


def main(parts):
    stage(parts)
    run = subprocess.run([*MUTMUT, "run"], capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stdout[-3000:] + run.stderr)
    listing = subprocess.check_output([*MUTMUT, "results", "--all", "true"], text=True)
    statuses = dict(line.strip().split(": ") for line in listing.splitlines())
    survivors = {described(name) for name, status in statuses.items() if status not in CAUGHT}
    equivalent = known_equivalent(parts)
    complaints = [f"survives: {mutant}" for mutant in sorted(survivors - equivalent)]
    complaints += [f"listed in vain: {mutant}" for mutant in sorted(equivalent - survivors)]
    print(*complaints, f"{len(statuses)} mutants: {dict(Counter(statuses.values()))}", sep="\n")
    return 1 if complaints or not statuses else 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(main(sys.argv[1:]))
