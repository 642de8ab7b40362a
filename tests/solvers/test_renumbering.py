"""A witness found in the new numbers must prove the answer in the given ones."""

from random import Random

import pytest

from certify._problems.multiflow import generators as capacitated
from certify._problems.t_paths import generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import mader
from certify_solvers.t_paths import iwata_yokoi
from certify_solvers.t_paths.renumbering import _FITS_IN_CACHE, Renumbering


def checked_value(data):
    instance = read_instance(data)
    renumbering = Renumbering(instance)
    answer, witness = iwata_yokoi.solve(renumbering.instance)
    renumbering.restore(witness)
    mader.check(instance, answer, witness)
    return answer["value"]


@pytest.mark.parametrize(
    ("n", "edges", "terminals", "values"),
    [
        pytest.param(0, [], [], (0, 0), id="nothing"),
        pytest.param(3, [[0, 1], [1, 2]], [], (0, 0), id="no terminals"),
        pytest.param(3, [[0, 0], [1, 1]], [0, 2], (0, 0), id="only loops"),
        pytest.param(3, [[2, 1], [1, 2], [0, 2]], [2, 0, 1], (3, 6), id="only terminals"),
        pytest.param(6, [[4, 4], [5, 4], [1, 1], [4, 1]], [5, 1, 2], (1, 2), id="loops, strays"),
    ],
)
def test_odd_shapes_without_capacities_and_with(n, edges, terminals, values):
    plain = generators.instance(n, edges, terminals)
    network = plain | {"problem": "multiflow", "capacities": list(range(1, len(edges) + 1))}
    assert (checked_value(plain), checked_value(network)) == values


@pytest.mark.parametrize("name", [*generators.FAMILIES, *capacitated.FAMILIES])
def test_every_family_keeps_its_value(name):
    rng = Random(0)
    for _ in range(20):
        data = (generators.FAMILIES | capacitated.FAMILIES)[name](rng).instance
        value = iwata_yokoi.solve(read_instance(data))[0]["value"]
        assert value == "inf" or checked_value(data) == value  # infinity is settled beforehand


def test_a_scrambled_path_is_numbered_along_its_length():
    given = read_instance(generators.instance(5, [[3, 1], [4, 2], [0, 4], [2, 3]], [1]))
    g = Renumbering(given).instance.graph
    assert list(zip(g.tail, g.head, strict=True)) == [(0, 1), (1, 2), (2, 3), (3, 4)]


def test_a_graph_large_enough_to_be_renumbered():
    case = generators.matching_reduction(60_000, Random(0))
    instance = read_instance(case.instance)
    assert instance.graph.m > _FITS_IN_CACHE
    answer, witness = iwata_yokoi.solve(instance)
    mader.check(instance, answer, witness)
    assert answer == case.answer
