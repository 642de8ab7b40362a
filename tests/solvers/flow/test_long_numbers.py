"""The 64-bit algorithms stay exact on both sides of the sizes at which they begin to scale."""

from random import Random

import pytest

import certify
from certify._problems import graphs
from certify._problems.menger import hard

FAST = ("augmenting-paths", "pseudoflow", "push-relabel")


@pytest.mark.parametrize("bits", [55, 58, 60, 61, 62, 63, 64, 130, 700])
def test_capacities_near_a_power_of_two(bits):
    rng = Random(bits)
    for _ in range(12):
        edges = graphs.multigraph(8, 40, rng)
        data = {"problem": "menger", "n": 8, "edges": edges, "directed": rng.random() < 0.5}
        data |= {"source": rng.choice((0, [0, 2])), "target": rng.choice((1, [1, 3]))}
        data |= {"k": rng.choice((None, 2**bits + 1))}
        data["capacities"] = [rng.choice((2, 2**bits, 2**bits)) - rng.randrange(3) for _ in edges]
        in_python_ints = certify.solve(data, "blocking-flows").value
        assert [certify.solve(data, name).value for name in FAST] == [in_python_ints] * 3


@pytest.mark.parametrize("total", [2**61 - 1, 2**61, 2**63 - 1, 2**63, 2**64 + 1])
@pytest.mark.parametrize("algorithm", FAST)
def test_a_sum_that_overflows_although_no_capacity_does(algorithm, total):
    parts = [total // 40] * 39 + [total - total // 40 * 39]
    g = certify.Graph(3, [(0, 1)] * 40 + [(1, 2)] * 40, True, parts + [2**60] * 40)
    assert certify.menger(g, 0, 2, algorithm=algorithm).value == total


@pytest.mark.parametrize("family", ["GENRMF long", "Washington wide", "vision grid"])
def test_floats_with_all_their_digits(family):
    rng = Random(family)
    data = hard.MAX_FLOW[family](600, rng)
    data["capacities"] = [x * rng.random() for x in data["capacities"]]
    assert len({certify.solve(data, name).value for name in (*FAST, "blocking-flows")}) == 1
