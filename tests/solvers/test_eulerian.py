from random import Random

import pytest

import certify
from certify._problems.paths import eulerian_generators
from certify._problems.paths.eulerian_generators import large_chain
from certify_checkers.certificate import check_answer
from certify_checkers.instance import read_instance
from certify_solvers.eulerian import linear, parity, reroute
from certify_solvers.graph import from_model
from certify_solvers.vectors import flags

both = pytest.mark.parametrize("solver", [linear, reroute], ids=["linear", "reroute"])


def solved(solver, data):
    instance = read_instance(data)
    assert parity.objection(instance) is None
    answer, witness = solver.solve(instance)
    check_answer(instance, answer, witness)
    return answer


@both
@pytest.mark.parametrize("family", eulerian_generators.FAMILIES)
def test_families_get_their_answers(solver, family):
    rng = Random(family)
    for _ in range(150):
        case = eulerian_generators.FAMILIES[family](rng)
        assert case.answer in (None, solved(solver, case.instance))


@both
def test_every_small_instance_is_certified(solver):
    answers = {
        solved(solver, instance)["feasible"] for instance in eulerian_generators.every_small()
    }
    assert answers == {True, False}


@both
def test_a_long_chain(solver):
    assert solved(solver, large_chain(5000, Random(1))) == {"feasible": True}


@pytest.mark.parametrize("family", ["Eulerian ring", "Eulerian chain", "Eulerian twin"])
def test_the_critical_index_is_exact(family):
    """A wrong index rarely spoils the paths, so it is held to its definition."""
    rng, critical = Random(family), 0
    for _ in range(60):
        data = eulerian_generators.FAMILIES[family](rng).instance
        instance = read_instance(data)
        g, pairs = from_model(instance.graph), list(instance.pairs)
        path = parity.take_path(g, pairs[0], flags(g.m))
        moves, _ = linear.feasible_moves(g, pairs, path)
        walk = g.path_json(pairs[0][0], path)
        for j, vertex in enumerate(walk["vertices"]):
            edges = [edge for e, edge in enumerate(data["edges"]) if e not in walk["edges"][:j]]
            moved = {**data, "edges": edges, "pairs": [(vertex, pairs[0][1]), *pairs[1:]]}
            assert solved(reroute, moved)["feasible"] == (j <= moves)
        critical += moves < len(path)
    assert critical >= (60 if family != "Eulerian twin" else 5)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"edges": [[0, 1], [1, 2], [1, 1], [0, 2]]}, "2 vertices have odd degree"),
        ({"directed": True}, "undirected"),
        ({"disjoint": "vertex"}, "edge-disjoint"),
        ({"pairs": [[0, 2]] + [[1, 1]] * 3}, "one to three pairs, not 4"),
    ],
)
@pytest.mark.parametrize("name", ["eulerian-linear", "eulerian-reroute"])
def test_other_instances_are_refused(name, change, cause):
    instance = {"problem": "paths", "n": 3, "edges": [[0, 1], [1, 2], [1, 1]], "pairs": [[0, 2]]}
    assert certify.solve(instance, name).paths == [[0, 1, 2]]
    with pytest.raises(certify.InputError, match=cause):
        certify.solve({**instance, **change}, name)
