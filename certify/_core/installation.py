"""Facts about this installation."""

VERSION = "1.1.0"


def build() -> str:
    """Whether the solvers are ``"compiled"`` or ``"uncompiled"``."""
    from certify_solvers import graph

    return "uncompiled" if graph.__file__.endswith(".py") else "compiled"
