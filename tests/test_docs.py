"""The manual's examples run, in a folder that has a copy of `examples/`.

A ```pycon block is a doctest. In a ```console block, each `$ command` must print the lines after
it, where `...` stands for anything; standard error may be left out. ```sh blocks are not run.
"""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from certify._problems import PROBLEMS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page):
    return re.findall(r"^```(pycon|console)\n(.*?)^```$", page.read_text(), re.M | re.S)


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "bin").mkdir()
    for name, module in (("certify", "-m certify"), ("python", ""), ("pytest", "-m pytest")):
        script = tmp_path / "bin" / name
        script.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} {module} "$@"\n')
        script.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"), prepend=os.pathsep)
    monkeypatch.chdir(tmp_path)


def run_commands(block):
    for command, expected in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
        done = subprocess.run(command, shell=True, capture_output=True, text=True)
        printed = done.stdout, done.stderr + done.stdout, done.stdout + done.stderr
        fits = any(doctest.OutputChecker().check_output(expected, p, FLAGS) for p in printed)
        assert fits, f"$ {command}\n{printed[1]}"
        assert done.returncode == 0 or expected.strip(". \n"), f"$ {command}\n{printed[1]}"


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p)], ids=lambda page: page.name)
def test_examples_run(page, workplace):
    names = {}
    for language, block in blocks(page):
        if "--solver networkx" in block and version("networkx") != "3.6.1":
            continue  # it shows a fault of that version
        if language == "console":
            run_commands(block)
        else:
            test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False).failed == 0
            names = test.globs


@each_page
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]


def test_every_algorithm_is_in_the_manual():
    text = (ROOT / "docs" / "algorithms.md").read_text()
    names = [a.name for row in PROBLEMS.values() for a in row.algorithms]
    assert [name for name in names if f"`{name}`" not in text] == []
