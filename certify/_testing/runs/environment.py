"""What a run was made with: versions, the code itself, and the size of the trusted base."""

import ast
import platform
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib import metadata
from pathlib import Path

import certify
import certify_checkers
import certify_solvers
from certify._core.installation import VERSION, build
from certify_checkers.model import Json

_LIBRARIES = ("ortools", "hypothesis", "networkx", "planarity", "topohub")


@cache
def code() -> str:
    """A digest of the source and the build. Findings of different code are never added up."""
    digest = sha256(build().encode())
    for package in (certify, certify_checkers, certify_solvers):
        for file in sorted(Path(package.__path__[0]).rglob("*.py")):
            digest.update(file.read_text("utf-8").encode())
    return digest.hexdigest()[:12]


@cache
def versions() -> dict[str, str]:
    """Ours, Python's, and those of the libraries that can change a result."""
    found = {"certify": VERSION, "Python": platform.python_version()}
    for name in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


def joined(here: dict[str, str], elsewhere: Sequence[dict[str, str]]) -> dict[str, str]:
    """Each library's versions, where Dask's workers did work with others than ours."""
    everywhere = [here, *elsewhere]
    names = dict.fromkeys(name for found in everywhere for name in found)
    return {
        name: " and ".join(dict.fromkeys(found.get(name, "none") for found in everywhere))
        for name in names
    }


def machine() -> str:
    """The system and the processor's family."""
    return f"{platform.system()} {platform.machine()}"


def trusted_base() -> list[Json]:
    """Each file of the checkers, with its lines: all of them, and those that hold code."""
    files, root = [], Path(certify_checkers.__path__[0])
    for file in sorted(root.rglob("*.py")):
        text = file.read_text("utf-8")
        lines = [line.strip() for line in text.splitlines()]
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):  # a docstring
                for i in range(node.lineno - 1, node.end_lineno or 0):
                    lines[i] = ""
        code_lines = sum(1 for line in lines if line and not line.startswith("#"))
        files.append(
            {
                "file": file.relative_to(root.parent).as_posix(),
                "lines": len(lines),
                "code": code_lines,
            }
        )
    return files
