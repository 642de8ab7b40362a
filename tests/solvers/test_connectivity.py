import json
from functools import partial
from itertools import combinations, permutations
from math import log
from random import Random

import pytest

import certify
from certify._problems import PROBLEMS, applicable, compatible, graphs
from certify._problems.connectivity import hard
from certify._problems.connectivity.cross_checks import least_cut
from certify_checkers.instance import read_instance
from certify_solvers import deadline

ROW = PROBLEMS["connectivity"]


def results(instance):
    return [certify.solve(instance, a.name) for a in applicable(read_instance(instance))]


def assert_brute_force_agrees(n, edges, **question):
    instance = {"problem": "connectivity", "n": n, "edges": edges, **question}
    truth = least_cut(read_instance(instance))
    for result in results(instance):
        assert result.at_least <= truth <= result.at_most, (instance, result.algorithm)


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_every_digraph_on_up_to_four_vertices(disjoint):
    for n in (2, 3, 4):
        for edges in graphs.every_graph(n, directed=True):
            assert_brute_force_agrees(n, edges, directed=True, disjoint=disjoint)


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_every_graph_on_up_to_seven_vertices(disjoint):
    """Up to isomorphism. With `approximate`, Henzinger's algorithm joins the exact ones."""
    for n, edges in graphs.atlas(7):
        if n >= 2:
            assert_brute_force_agrees(n, edges, disjoint=disjoint, approximate=True)


@pytest.mark.parametrize("family", ROW.families)
def test_every_algorithm_agrees_with_the_oracle(family):
    rng = Random(family)
    for _ in range(25):
        case = ROW.families[family](rng)
        truth = ROW.oracle(read_instance(case.instance), 10)
        assert case.answer in (None, truth)
        for result in results(case.instance):
            assert compatible(result.answer, truth)
            assert result.answer == truth or result.algorithm == "henzinger"


def test_the_known_answers(shared):
    for line in (shared / "cases" / "connectivity.jsonl").read_text().splitlines():
        case = json.loads(line)
        for result in results(case["instance"]):
            assert result.answer == case["answer"], case["instance"]["name"]


def cliques(size, links):
    halves = range(size), range(size, 2 * size)
    edges = [edge for half in halves for edge in combinations(half, 2)]
    return certify.Graph(2 * size, edges + [(v, size + v) for v in range(links)])


@pytest.mark.parametrize(
    ("links", "bounds"), [(0, (0, 0)), (2, (2, 2)), (4, (4, 4)), (5, (5, 8)), (8, (5, 8))]
)
def test_henzinger_is_exact_up_to_half_the_least_degree(links, bounds):
    result = certify.connectivity(cliques(9, links), "vertex", approximate=True)
    assert (result.algorithm, result.at_least, result.at_most) == ("henzinger", *bounds)
    assert len(result.cut) == result.at_most


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_a_complete_graph_has_exact_bounds(disjoint):
    for directed, pairs in ((False, combinations), (True, permutations)):
        result = certify.connectivity(
            certify.Graph(6, pairs(range(6), 2), directed), disjoint, True
        )
        assert result.answer == {"at_least": 5, "at_most": 5}


def stored_edges(result):
    witness = result.certificate["witness"]
    proofs = [witness[key] for key in ("fans", "reverse_fans") if key in witness]
    return sum(len(fan) for proof in proofs for fan in proof["each"] + proof.get("pairs", []))


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_fans_stay_small_on_long_graphs(disjoint):
    by_fans = partial(certify.connectivity, disjoint=disjoint, algorithm="fans")
    n = 1200  # deeper than Python's stack
    path, cycle = graphs.chain(range(n)), graphs.chain([*range(n), 0])
    assert stored_edges(by_fans(certify.Graph(n, path))) == n - 1
    one_way = by_fans(certify.Graph(n, cycle, directed=True))
    assert (one_way.value, stored_edges(one_way)) == (1, 2 * (n - 1))
    both_ways = by_fans(certify.Graph(n, cycle))
    assert both_ways.value == 2
    assert stored_edges(both_ways) < 1.2 * 2 * n * log(n)


def test_the_certificate_is_the_same_in_every_run_and_build():
    cycle = certify.Graph(8, graphs.chain([*range(8), 0]))
    fans = certify.connectivity(cycle, algorithm="fans").certificate["witness"]["fans"]
    assert fans["order"] == [0, 1, 2, 5, 3, 4, 7, 6]


@pytest.mark.parametrize("seed", range(6))
def test_the_algorithms_agree_beyond_the_oracle(seed):
    rng = Random(seed)
    edges = graphs.regular(40, 8, rng)
    edges += [[u + 40, v + 40] for u, v in graphs.regular(40, 8, rng)]
    edges += [[rng.randrange(40), rng.randrange(40, 80)] for _ in range(seed)]
    capacities = [10**40 + rng.randrange(10**40) for _ in edges] if seed % 2 else None
    g = certify.Graph(80, edges, capacities=capacities)
    value = certify.connectivity(g).value
    for algorithm in ("fans", "nagamochi-ibaraki"):
        assert certify.connectivity(g, algorithm=algorithm).value == value
    assert value <= sum((capacities or [1] * len(edges))[320:])


@pytest.mark.parametrize("algorithm", ROW.algorithms, ids=lambda algorithm: algorithm.name)
def test_a_long_solve_looks_at_the_deadline(algorithm):
    edges = graphs.chain([*range(3000), 0]) + graphs.regular(3000, 2, Random(1))
    data = {"problem": "connectivity", "n": 3000, "edges": edges, "approximate": True}
    asked = (read_instance({**data, "disjoint": disjoint}) for disjoint in ("vertex", "edge"))
    instance = next(one for one in asked if algorithm.objection(one) is None)
    with deadline.within(1e-9), pytest.raises(certify.TimeLimitError):
        algorithm.solve(instance)


HARD = [
    hard.clusters,
    hard.power_law_cores,
    hard.weighted_cycle,
    hard.lopsided_torus,
    hard.bicycle_wheel,
    hard.heavy_cycle,
    hard.regular,
    hard.directed_weighted,
]


@pytest.mark.parametrize("family", HARD)
def test_a_sweep_of_a_hard_family_is_right_and_short(family):
    small = family(400, Random(1))
    assert certify.solve(small).answer == certify.solve(small, "fans").answer
    witness = certify.solve(family(4000, Random(2))).certificate["witness"]
    assert len(witness["sweep"]["arcs"]) < 2 * 4000


@pytest.mark.parametrize("directed", [False, True])
def test_sweeps_and_fans_agree_on_long_graphs_with_uneven_capacities(directed):
    """Their pulls go far, and must be repeated."""
    rng = Random(directed)
    for _ in range(15):
        torus = hard.lopsided_torus(rng.randint(50, 400), rng)
        choices = rng.choice([(1, 1000), (5, 6, 7), (2**62, 2**63, 2**64, 3), (0, "7/3", 9, 9)])
        capacities = [rng.choice(choices) for _ in torus["edges"]]
        instance = {**torus, "capacities": capacities, "directed": directed}
        assert certify.solve(instance).answer == certify.solve(instance, "fans").answer


@pytest.mark.parametrize("directed", [False, True])
def test_links_and_pairs_agree_on_dense_graphs(directed):
    rng = Random(directed)
    for _ in range(20):
        n, density = rng.randint(10, 26), rng.uniform(0.3, 0.95)
        pairs = (permutations if directed else combinations)(range(n), 2)
        chance = {True: density, False: density * rng.choice((0.15, 1))}  # within a half, or not
        edges = [(u, v) for u, v in pairs if rng.random() < chance[u % 2 == v % 2]]
        ask = partial(certify.connectivity, certify.Graph(n, edges, directed), "vertex")
        assert ask(algorithm="links").value == ask(algorithm="fans").value


def test_links_are_a_small_part_of_what_pairs_would_list():
    instance = hard.dense(1500, Random(1))
    links, pairs = (
        sum(map(len, certify.solve(instance, algorithm).certificate["witness"]["fans"][key]))
        for algorithm, key in (("links", "links"), ("fans", "pairs"))
    )
    assert 5 * links < pairs


def test_a_tapering_chain_is_not_searched_once_for_each_of_its_cuts(monkeypatch):
    n, looks = 4000, []
    capacities = [10 * n if e % 2 == 0 else 2 * n - e for e in range(n - 1)]
    g = certify.Graph(n, graphs.chain(range(n)), capacities=capacities)
    monkeypatch.setattr(deadline, "check", lambda: looks.append(1))  # once in 100,000 steps
    assert certify.connectivity(g).value == n + 3
    assert len(looks) < 10
