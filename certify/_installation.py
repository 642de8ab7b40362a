"""Facts about this installation: whose packages get imported, and whether they are compiled."""

import sys
from importlib.util import find_spec
from pathlib import Path

VERSION = "1.0.0"


def refuse_shadows() -> None:
    """Stop if a user's `solvers` or `checkers` would be imported in place of ours."""
    for name in ("checkers", "solvers"):
        ours = Path(__file__).parent.parent / name / "__init__.py"
        spec = find_spec(name)
        if spec is None or spec.origin is None or Path(spec.origin).resolve() == ours.resolve():
            continue
        theirs = Path(spec.origin)
        message = (
            f"{theirs.parent if theirs.stem == '__init__' else theirs} shadows certify's own "
            f"package {name!r}; rename it, or run from another folder"
        )
        if Path(sys.argv[0]).stem == "certify" or sys.orig_argv[1:3] == ["-m", "certify"]:
            print(f"error: {message}", file=sys.stderr)
            sys.exit(2)
        raise ImportError(message)


def build() -> str:
    """Whether the solvers are ``"compiled"`` or ``"uncompiled"``."""
    from solvers import graph

    return "uncompiled" if graph.__file__.endswith(".py") else "compiled"


refuse_shadows()
