"""Compile `solvers/` with mypyc where a C compiler works; otherwise ship it as plain Python."""

import os
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, find_namespace_packages, find_packages, setup

INTERPRETED = ("__init__.py", "deadline.py")
ON_EVERY_CORE = ["-flto=auto"]  # the solvers are one C file, which only the linker can divide


def can_build(flags: list[str]) -> bool:
    """Whether a library that includes Python's headers can be built here, with these flags."""
    import sysconfig
    from distutils import ccompiler  # setuptools provides it
    from distutils.sysconfig import customize_compiler

    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\n")
        try:
            compiler = ccompiler.new_compiler()
            customize_compiler(compiler)
            include = [sysconfig.get_path("include")]
            made = compiler.compile([str(source)], folder, None, include, extra_postargs=flags)
            if flags:
                compiler.link_shared_object(made, "probe.so", folder, extra_postargs=flags)
        except Exception:  # each platform fails in its own way
            return False
    return True


def extensions() -> list[Extension]:
    """The compiled solvers, unless CERTIFY_COMPILE=0 or there is no compiler."""
    if os.environ.get("CERTIFY_COMPILE") == "0":
        return []
    if not can_build([]):
        print("There is no working C compiler: the solvers stay uncompiled.", file=sys.stderr)
        return []
    from mypyc.build import mypycify

    files = Path("solvers", "certify_solvers").rglob("*.py")
    sources = sorted(str(file) for file in files if file.name not in INTERPRETED)
    os.environ["MYPYPATH"] = "checkers"
    compiled = mypycify(
        ["--config-file=", "--strict", *sources],
        opt_level="2",
        debug_level="0",
        group_name="certify_solvers._native",
    )
    if sys.platform == "linux":
        # Visible functions are never inlined. Looking for warnings in generated C takes minutes.
        flags = ["-fvisibility=hidden", "-w"]
        if can_build(ON_EVERY_CORE):
            flags += ON_EVERY_CORE
        native = compiled[0]  # the others only load it
        native.extra_compile_args = [*native.extra_compile_args, *flags]
        native.extra_link_args = [*native.extra_link_args, *flags]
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
    options={"build_ext": {"parallel": os.cpu_count()}},
)
