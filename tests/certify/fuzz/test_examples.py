"""The solvers in `examples/` are right, and their greedy forms are proved wrong."""

import runpy
import shutil
import subprocess

import pytest


def test_the_python_solver(cli, saved):
    assert cli("fuzz", "--solver", "my_solver:solve", "--cases", 100).code == 0
    assert cli("fuzz", "--solver", "my_solver:greedy", "--directed").code == 1
    assert saved()["answer"] == {"value": 2}
    assert len(saved()["instance"]["edges"]) < 10


def test_the_pytest_example_passes_and_can_fail(examples, monkeypatch):
    monkeypatch.syspath_prepend(".")
    test = runpy.run_path(str(examples / "test_my_solver.py"))["test_my_solver"]
    test()
    names = test.hypothesis.inner_test.__globals__
    monkeypatch.setitem(names, "solve", lambda instance: {"value": 0})
    with pytest.raises(AssertionError, match="Wrong answer"):
        test()


@pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")
def test_the_c_solver(cli, examples):
    for flags in (["-o", "right"], ["-o", "greedy", "-DGREEDY"]):
        subprocess.run(["cc", "-Wall", "-Werror", *flags, examples / "max_flow.c"], check=True)
    for options in ([], ["--directed"]):
        code, out, _ = cli("fuzz", "--command", "./right", "--cases", 100, *options)
        assert (code, "100 right\n" in out) == (0, True)
    assert cli("fuzz", "--command", "./right", "--capacities", "--cases", 5).code == 3
    assert "Wrong answer from ./greedy" in cli("fuzz", "--command", "./greedy").out
