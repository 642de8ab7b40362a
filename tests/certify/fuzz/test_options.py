"""What a run asks, how it counts, and where it saves."""

import json
from pathlib import Path

import pytest

from certify._problems import PROBLEMS
from certify_checkers.instance import read_instance

RECORD = "print(json.dumps(instance), file=open('asked', 'a')); return None"


@pytest.fixture
def asked(cli, solver):
    """The instances that a run with these options asks about."""

    def run(*options):
        assert cli("fuzz", *solver(RECORD), "--cases", 60, *options).code == 3
        instances = [json.loads(line) for line in Path("asked").read_text().splitlines()]
        Path("asked").unlink()
        return instances

    return run


def has_loop(instance):
    return any(u == v for u, v in instance["edges"])


def has_parallels(instance):
    return len({frozenset(edge) for edge in instance["edges"]}) < len(instance["edges"])


def test_instances_are_plain_by_default(asked):
    instances = asked()
    assert len(instances) == 60
    for i in instances:
        assert i.keys() == {"problem", "disjoint", "directed", "n", "edges", "source", "target"}
        assert (i["problem"], i["disjoint"], i["directed"]) == ("menger", "edge", False)
        assert type(i["source"]) is type(i["target"]) is int
    assert any(map(has_loop, instances))
    assert any(map(has_parallels, instances))


@pytest.mark.parametrize(
    ("options", "holds"),
    [
        ("--simple", lambda i: not has_loop(i) and not has_parallels(i)),
        ("--directed --disjoint vertex", lambda i: i["directed"] and i["disjoint"] == "vertex"),
        ("--max-capacity 7", lambda i: set(i["capacities"]) <= set(range(8))),
        ("--variant lists --variant k", lambda i: type(i["source"]) is list and "k" in i),
        ("--variant shortest", lambda i: i["shortest"] and "lengths" in i),
        ("--variant fractional", lambda i: i["problem"] == "multiflow" and i["fractional"]),
        ("--problem paths", lambda i: len(i["pairs"]) == 2),
    ],
)
def test_options_shape_every_instance(asked, options, holds):
    for instance in asked(*options.split(), "--cases", 30):
        read_instance(instance)
        assert holds(instance)


def test_capacities_reach_the_limits_of_machine_numbers(asked):
    capacities = {c for instance in asked("--capacities") for c in instance["capacities"]}
    assert {0, 1, 2**31 - 1, 2**31, 2**53 + 1, 2**63 - 1, 2**63} <= capacities


def test_all_problems_means_those_that_fit_the_options(asked):
    instances = asked("--problem", "all", "--directed", "--cases", 2)
    assert {instance["problem"] for instance in instances} == {
        "menger",
        "paths",
        "connectivity",
        "min-cost-flow",
    }


def test_the_seed_decides_the_instances(asked):
    first, again, other = (asked("--seed", seed, "--cases", 20) for seed in (1, 1, 2))
    assert first == again
    assert sum(instance in first for instance in other) < 3


def test_the_seed_decides_the_finding(cli):
    first, again = (cli("fuzz", "--solver", "my_solver:greedy", "--seed", 2) for _ in range(2))
    assert (first.code, first.out) == (1, again.out)


@pytest.mark.parametrize("by", ["--solver", "--command"])
def test_unsupported_instances_are_counted_apart(cli, solver, by):
    every_third = """
        answer.calls = getattr(answer, "calls", 0) + 1
        if answer.calls % 3 == 0: return None
    """
    code, out, _ = cli("fuzz", *solver(every_third, by), "--cases", 30)
    assert code == 0
    assert "20 right; not supported: 10\n" in out
    assert "No fault in 20 comparisons" in out


@pytest.mark.parametrize("by", ["--solver", "--command"])
def test_a_run_that_compared_nothing_is_no_pass(cli, solver, by):
    code, out, _ = cli("fuzz", *solver("return None", by), "--cases", 5)
    assert code == 3
    assert "Nothing was compared, so this is not a pass." in out


def test_checked_witnesses_are_counted(cli):
    code, out, _ = cli("fuzz", "--solver", "certify:solve", "--cases", 5)
    assert code == 0
    assert "5 right; witness checked: 5\n" in out


def test_a_clean_run_leaves_no_file(cli):
    assert cli("fuzz", "--solver", "my_solver.py:solve", "--cases", 5).code == 0
    assert [file.name for file in Path().iterdir()] == ["my_solver.py"]


def test_an_earlier_finding_does_not_pass_for_a_new_one(cli, solver, follow):
    folder = Path("my finds", "new")
    _, out, _ = cli("fuzz", *solver("return {'value': 0}"), "--out", folder)
    assert follow(out, "check").code == 0
    (folder / "notes.json").touch()
    code, _, err = cli("fuzz", *solver(), "--out", folder, "--cases", 1)
    assert code == 0
    assert "previous-*.json" in err
    assert {f.name for f in folder.iterdir()} == {"previous-counterexample.json", "notes.json"}


def test_with_no_solver_named_ours_are_fuzzed(cli):
    code, out, _ = cli("fuzz", "--cases", 5)
    assert code == 0
    assert [line.split()[1] for line in out.splitlines() if line.startswith("  ok")] == [*PROBLEMS]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--solver a:b --command c", "give one of them"),
        ("--solver netwrokx", "did you mean 'networkx'"),
        ("--solver absent:solve", "there is no module 'absent'"),
        ("--solver absent.py:solve", "there is no file absent.py"),
        ("--solver my_solver:absent", "has no function 'absent'"),
        ("--solver broken:solve", "importing broken raised SyntaxError"),
        ("--command ./absent", "could not start"),
        ("--command=", "--command is empty"),
        ("--problem t-paths --directed", "t-paths has no directed instances"),
        ("--problem paths --capacities", "capacities do not apply"),
        ("--problem paths --variant k", "k is a variant of menger, connectivity, not of paths"),
        ("--solver networkx --problem t-paths", "no documented function for --problem t-paths"),
        ("--time-limit nan", "must be a positive number"),
        ("--out my_solver.py/inside", "my_solver.py is not a folder"),
        ("--replay bad.json --seed 1", "--seed does not apply"),
        ("--replay bad.json", "bad.json"),
    ],
)
def test_bad_usage_gets_one_message(cli, options, words):
    Path("broken.py").write_text("def solve(:")
    Path("bad.json").write_text('{"problem": "menger"}')
    code, _, err = cli("fuzz", *options.split())
    assert (code, err.count("\n")) == (2, 1)
    assert words in err
