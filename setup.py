"""Compile `solvers/` with mypyc where a C compiler works; otherwise ship it as plain Python."""

import os
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, find_namespace_packages, find_packages, setup

INTERPRETED = ("__init__.py", "deadline.py")


def can_compile() -> bool:
    """Whether a C file that includes Python's headers compiles here."""
    import sysconfig
    from distutils import ccompiler  # setuptools provides it
    from distutils.sysconfig import customize_compiler

    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\n")
        try:
            compiler = ccompiler.new_compiler()
            customize_compiler(compiler)
            compiler.compile([str(source)], folder, include_dirs=[sysconfig.get_path("include")])
        except Exception as error:  # each platform fails in its own way
            print(f"No working C compiler ({error}): solvers stay uncompiled.", file=sys.stderr)
            return False
    return True


def extensions() -> list[Extension]:
    """The compiled solvers, unless CERTIFY_COMPILE=0 or there is no compiler."""
    if os.environ.get("CERTIFY_COMPILE") == "0" or not can_compile():
        return []
    from mypyc.build import mypycify

    files = Path("solvers", "certify_solvers").rglob("*.py")
    sources = sorted(str(file) for file in files if file.name not in INTERPRETED)
    os.environ["MYPYPATH"] = "checkers"
    compiled = mypycify(
        ["--config-file=", "--strict", *sources],
        opt_level="3",
        debug_level="0",
        group_name="certify_solvers._native",
    )
    if sys.platform == "linux":  # where a library's functions are otherwise never inlined
        for extension in compiled:
            extension.extra_compile_args = [*extension.extra_compile_args, "-fvisibility=hidden"]
    return compiled


setup(
    packages=[
        *find_namespace_packages(include=["certify", "certify.*"], exclude=["*.__pycache__"]),
        *find_packages("checkers"),
        *find_packages("solvers"),
        "checkers",  # only its __main__.py
    ],
    package_dir={
        "certify": "certify",
        "certify_checkers": "checkers/certify_checkers",
        "certify_solvers": "solvers/certify_solvers",
        "checkers": "checkers",
    },
    ext_modules=extensions(),
)
