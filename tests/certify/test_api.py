import dataclasses
import doctest
import inspect
import itertools
import json
import pickle
import re
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import certify
from certify._core import graph as _graph
from certify._core import instances
from certify._problems import PROBLEMS, part
from certify_solvers.clock import poll

SQUARE = [(0, 1), (1, 3), (0, 2), (2, 3)]
CITIES = certify.Graph(4, SQUARE, labels=["Lyon", "Bern", "Köln", "Oslo"])


@pytest.mark.parametrize(
    "module", [certify, instances, _graph, *(part(name, "function") for name in PROBLEMS)]
)
def test_docstring_examples(module):
    outcome = doctest.testmod(module)
    assert (outcome.failed, outcome.attempted > 0) == (0, ">>>" in inspect.getsource(module))


def test_answers_use_the_names_of_the_question():
    assert certify.menger(CITIES, 0, 3).paths == [[0, 1, 3], [0, 2, 3]]
    result = certify.menger(CITIES, "Lyon", "Oslo", disjoint="vertex")
    assert result.paths == [["Lyon", "Bern", "Oslo"], ["Lyon", "Köln", "Oslo"]]
    assert (result.value, result.cut, result.certified) == (2, ["Bern", "Köln"], True)


def test_adjacent_ends_put_edges_in_a_vertex_cut():
    g = certify.Graph(3, [(0, 2), (2, 0), (0, 1), (1, 2)])
    assert certify.menger(g, 0, 2, "vertex").cut == [1, (0, 2), (2, 0)]


def test_reaching_k_needs_no_cut():
    result = certify.menger(CITIES, 0, 3, k=1)
    assert (result.value, result.cut) == (1, None)
    assert certify.menger(CITIES, 0, 3, k=0).value == 0


def test_decimal_capacities_are_exact():
    g = certify.Graph(4, SQUARE, capacities=[0.1, 5, 7, 0.2])
    result = certify.menger(g, 0, 3)
    assert (result.value, result.answer) == (Fraction(3, 10), {"value": "3/10"})
    assert str(result).startswith("A flow of 3/10 (0.3) from 0 to 3\n")
    assert (result.paths, result.amounts) == (
        [[0, 1, 3], [0, 2, 3]],
        [Fraction(1, 10), Fraction(1, 5)],
    )


def test_numpy_values_are_taken():
    edges = np.array(SQUARE)
    for given in (edges, list(edges), [tuple(row) for row in edges], iter(SQUARE)):
        g = certify.Graph(np.int64(4), given, capacities=np.array([0.1, 1, 2, 3], np.float32))
        assert certify.menger(g, np.int32(0), edges[1:2, 1], k=np.int8(9)).value == Fraction(21, 10)


def test_the_certificate_stands_alone(tmp_path):
    result = certify.menger(CITIES, {"Lyon"}, "Oslo")
    result.certificate["witness"]["paths"].clear()
    result.save(tmp_path / "proof.json")
    saved = json.loads((tmp_path / "proof.json").read_text())
    assert saved == result.certificate == pickle.loads(pickle.dumps(result)).certificate
    assert saved["instance"]["labels"][2] == "Köln"
    assert certify.check(saved).startswith("2 edge-disjoint paths")


def test_a_failed_save_leaves_nothing(tmp_path):
    with pytest.raises(certify.InputError, match="cannot write"):
        certify.menger(CITIES, 0, 3).save(tmp_path / "missing" / "proof.json")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: certify.menger(CITIES, "Lyon", "Lyon"), "'Lyon' is both a source and a target"),
        (lambda: certify.menger(CITIES, ["Bern", 1], 3), "'Bern' is repeated"),
        (lambda: certify.menger(CITIES, "Lion", 3), "did you mean 'Lyon'"),
        (lambda: certify.menger(CITIES, 0, 3, k=False), "k must be an integer"),
        (lambda: certify.menger(CITIES, 0, 3, None), "disjoint must be"),
        (lambda: certify.menger(CITIES, 0, 3, algorithm="push"), "menger has no algorithm 'push'"),
        (lambda: certify.menger(CITIES, 0, 3, algorithm="suurballe"), "needs `shortest`"),
        (lambda: certify.menger(CITIES, 0, 3, capacity="gbps"), "no edge attribute 'gbps'"),
        (lambda: certify.menger(CITIES, 0, 3, time_limit=0), "time limit must be a positive"),
        (lambda: certify.disjoint_paths(CITIES, [0, 3]), "pairs[0] must be a list"),
        (lambda: certify.disjoint_paths(CITIES, [(0, 1, 3)]), "pairs[0] must be a pair"),
        (lambda: certify.Graph(2, [(0, 2)]), "edges[0]: 2 is not a vertex"),
        (lambda: certify.Graph(2, None), "edges must be a list"),
        (lambda: certify.Graph(2, [], labels=["a"]), "1 entries for 2 vertices"),
    ],
)
def test_bad_input(ask, cause):
    with pytest.raises(certify.InputError, match=re.escape(cause)):
        ask()


@pytest.fixture
def plant(monkeypatch, tmp_path):
    """Put a function in place of the default Menger solver."""
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))

    def replace(solve):
        row = PROBLEMS["menger"]
        algorithms = [dataclasses.replace(row.algorithms[0], solve=solve)]
        monkeypatch.setitem(PROBLEMS, "menger", dataclasses.replace(row, algorithms=algorithms))

    return replace


@pytest.mark.parametrize(
    "solve",
    [
        lambda instance: ({"value": 0}, {"paths": [], "cut": {"side": [0]}}),
        lambda instance: ({"value": 2}, None),
        lambda instance: instance.graph.tail.__setitem__(0, 1),
    ],
)
def test_our_own_fault_exits_4_and_saves_the_instance(solve, plant, tmp_path, cli):
    instance = certify.menger(CITIES, 0, 3).certificate["instance"]
    plant(solve)
    code, out, err = cli("solve", "-", stdin=json.dumps(instance))
    [saved] = tmp_path.glob("certify-bug-*.json")
    assert (code, out, json.loads(saved.read_text())) == (4, "", instance)
    assert str(saved) in err


def test_a_time_limit_stops_any_solver(plant):
    assert certify.menger(CITIES, 0, 3, time_limit=float("inf")).value == 2
    plant(lambda instance: any(poll(1000) for _ in itertools.count()))
    with pytest.raises(certify.TimeLimitError, match=r"0\.05 s"):
        certify.menger(CITIES, 0, 3, time_limit=0.05)


def python(*arguments, cwd):
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True)


def test_solving_loads_no_heavy_library(tmp_path):
    code = "import certify, sys; certify.menger(certify.Graph(2, []), 0, 1); print(*sys.modules)"
    loaded = set(python("-c", code, cwd=tmp_path).stdout.split())
    assert "certify_solvers.flow.menger" in loaded
    assert not loaded & {"ortools", "hypothesis", "jinja2", "networkx", "numpy", "click"}


@pytest.mark.parametrize("name", ["solvers", "checkers"])
@pytest.mark.parametrize("file", ["{}.py", "{}/__init__.py", "{}/mine.py"])
def test_a_users_own_solvers_and_checkers_stay_theirs(name, file, tmp_path):
    path = tmp_path / file.format(name)
    path.parent.mkdir(exist_ok=True)
    path.write_text("MINE = 7")
    module = f"{name}.mine" if "mine" in file else name
    code = f"import certify.strategies, {module}; print({module}.MINE)"
    assert python("-c", code, cwd=tmp_path).stdout == "7\n"
