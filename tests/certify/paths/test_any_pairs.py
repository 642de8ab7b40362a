"""Any number of pairs: each kind of witness, the search's limits, and what comes past them."""

import json
from itertools import combinations
from random import Random

import pytest

import certify
from certify._core.installation import build
from certify._problems import PROBLEMS, graphs
from certify._problems.paths import cross_checks, fallback, grids, hard, proving
from certify._problems.paths.lengths import Program
from certify_checkers.instance import read_instance
from certify_checkers.paths import allowance
from certify_checkers.paths.check import check
from certify_solvers import deadline
from certify_solvers.any_pairs import refutation
from certify_solvers.any_pairs.search import Search
from certify_solvers.graph import from_model

NO = {"feasible": False}
CORNERS = grids.corners(3, 3)
CROSSING = {**CORNERS, "n": 10, "pairs": [[9, 9], *CORNERS["pairs"]]}
CONGESTED, RISKY = hard.SHOWCASES.values()
HIDDEN_COUNT = hard.pigeons(2, 4)

compiled = pytest.mark.skipif(build() != "compiled", reason="the search is too slow uncompiled")


def prepared(data):
    instance = read_instance(data)
    return instance, from_model(instance.graph)


@compiled
@pytest.mark.parametrize("name", ["any-pairs", "groups"])
def test_the_known_cases_are_all_certified(shared, name):
    for line in (shared / "cases" / f"{name}.jsonl").read_text().splitlines():
        case = json.loads(line)
        result = certify.solve(case["instance"])
        assert (result.answer, result.certified) == (case["answer"], True)


def test_the_search_and_the_lengths_agree_with_brute_force():
    rng, seen = Random(0), set()
    for _ in range(250):  # with loops, parallel edges, shared ends and s = t
        n = rng.randint(2, 7)
        edges, pairs = (graphs.multigraph(n, k, rng) for k in (2 * n, rng.randint(1, 3)))
        more = {"directed": rng.random() < 0.3, "disjoint": rng.choice(("edge", "vertex"))}
        more["groups"] = hard.ducts(edges, rng.randint(0, 3), rng)
        instance, g = prepared(grids.instance(n, edges, pairs, **more))
        answer, witness = proving.by_search(instance, g)
        check(instance, answer, witness)
        assert answer["feasible"] == cross_checks.brute_force(instance)
        if lengths := Program(instance, g).lengths():
            check(instance, NO, {"lengths": lengths})
        seen.add((answer["feasible"], bool(lengths)))
    assert seen == {(True, False), (False, True), (False, False)}


@pytest.mark.parametrize(
    ("data", "kind", "pairs", "words"),
    [
        (hard.pigeons(6), "cut", [(i, 6 + i) for i in range(6)], "share 5 vertices"),
        (CROSSING, "two", [(0, 8), (2, 6)], "The trouble is with 2 pairs (0 to 8, 2 to 6)."),
        (CONGESTED, "lengths", [(0, 1), (2, 3), (3, 4), (4, 2)], "cost 8 in all, but"),
        (HIDDEN_COUNT, "refutation", [(0, 2), (1, 3), (8, 17)], "ends in a contradiction"),
        (RISKY, "refutation", [(0, 3)] * 2, "It rests on 1 group: 0."),
    ],
)
def test_the_plainest_witness_is_given_explained_and_hard_to_forge(data, kind, pairs, words):
    result = certify.solve(data)
    certificate = result.certificate
    assert (list(certificate["witness"]), result.conflicting_pairs) == ([kind], pairs)
    assert certificate["format"] == (1 if kind == "cut" else 2)
    assert words in str(result)
    assert "Pair 1" in result._repr_svg_()
    for _, forged in PROBLEMS["paths"].forge(certificate, Random(0)):
        with pytest.raises(certify.Rejected):
            certify.check(forged)


def test_two_pairs_keep_their_directions_in_a_dag():
    data = grids.overpass(4, 4, False, 2, Random(0))
    data = {**data, "n": data["n"] + 1, "pairs": [*data["pairs"], [data["n"]] * 2]}
    assert "stages" in certify.solve(data).certificate["witness"]["two"]["drawing"]


def test_lengths_are_drawn_on_the_congested_edges():
    result = certify.solve({**CONGESTED, "n": 6, "edges": [*CONGESTED["edges"], [0, 5]]})
    lengths = result.certificate["witness"]["lengths"]["edges"]
    (highlight,) = result._view.highlights
    assert result._view.edge_texts == {e: str(lengths[e]) for e in highlight.edges}
    assert list(highlight.edges) == [e for e in range(6) if lengths[e]] != []


def test_tolls_count_the_edges_that_parity_wastes():
    # Halves of the two paths can cross in a square, but a corner has too few edges for both.
    square = [*graphs.chain([0, 1, 2, 3, 0]), *([v, v + 4] for v in range(4))]
    instance, g = prepared(grids.instance(8, square, [[4, 6], [5, 7]]))
    lengths = Program(instance, g).lengths()
    assert any(lengths["tolls"])
    check(instance, NO, {"lengths": lengths})


@compiled
def test_lengths_count_where_lemmas_cannot(monkeypatch):
    monkeypatch.setattr(proving, "_FIRST_RUN", 800)
    result = certify.solve(hard.pigeons(10, 4))
    rules = result.certificate["witness"]["refutation"]["rules"]
    assert [name for name, _, _ in rules].count("lengths") == 1
    assert len(result.conflicting_pairs) == 11


def test_wide_vertices_need_only_the_cut_rule():
    clique = [list(edge) for edge in combinations(range(12), 2)]
    at_0 = [e for e, edge in enumerate(clique) if 0 in edge]
    data = grids.instance(14, [*clique, *[[12, 0], [1, 13]] * 2], [[12, 13]] * 2, groups=[at_0])
    assert not certify.solve(data).feasible
    at_0.pop()
    assert certify.solve(data).feasible


def test_a_refutation_is_padded_until_the_checker_has_time_for_it(monkeypatch):
    instance, g = prepared(hard.pigeons(3, 3))
    search = Search(instance, g, 10**7)
    search.run(10**5)
    monkeypatch.setattr(allowance, "PACE", 1)
    with pytest.raises(certify.Rejected, match="takes too long"):
        check(instance, NO, refutation.witness(search, instance, g, 100))
    check(instance, NO, refutation.witness(search, instance, g, 1))


@pytest.mark.parametrize(
    ("limit", "value"), [("MOST_NUMBERS", 10), ("MOST_NUMBERS", 9000), ("SECONDS", 0)]
)
def test_past_a_limit_cp_sat_answers_and_is_named(monkeypatch, cli, limit, value):
    monkeypatch.setattr(proving, limit, value)
    result = certify.solve(HIDDEN_COUNT)
    assert (result.feasible, result.certified, result.algorithm) == (False, False, "cp-sat")
    assert result.conflicting_pairs is result.conflicting_groups is None
    code, out, err = cli("solve", "-", stdin=json.dumps(HIDDEN_COUNT))
    assert (code, "UNCERTIFIED" in out + err) == (3, True)


def test_time_that_cp_sat_leaves_goes_to_the_proof(monkeypatch):
    monkeypatch.setattr(proving, "SECONDS", 0)
    assert certify.solve(HIDDEN_COUNT, time_limit=600).certified


def test_the_search_leaves_half_of_the_callers_time_to_cp_sat(monkeypatch):
    now = [0.0]

    def endless(instance, g):
        while deadline.check():
            now[0] += 1

    monkeypatch.setattr(deadline, "monotonic", lambda: now[0])
    monkeypatch.setattr(proving, "_prove", endless)
    monkeypatch.setattr(fallback, "solve", lambda instance: (now.append(now[0]) or NO, None))
    assert not certify.solve(HIDDEN_COUNT, time_limit=10).certified
    assert now == [10, 5]


@pytest.mark.parametrize("flip", [False, True])
def test_routes_from_one_place_never_take_a_link_both_ways(flip):
    # The shortest route is 0-1-2-3. The second then goes 0-4-2-1-5-3, by the other arc of 1-2.
    links = [
        *graphs.chain([0, 1, 2, 3]),
        *graphs.chain([0, 4, 2]),
        *graphs.chain([1, 5, 3]),
        [3, 6],
    ]
    arcs = [arc for link in links for arc in (link, link[::-1])]
    pairs = [[3, 0], [6, 0]] if flip else [[0, 3], [0, 6]]
    paths = certify.disjoint_paths(certify.Graph(7, arcs, directed=True), pairs).paths
    used = [frozenset(link) for path in paths for link in graphs.chain(path)]
    assert len(used) == len(set(used)) == 7


def test_five_pairs_get_a_cut_to_which_the_lengths_do_not_point():
    edges = [(5, 6), (2, 4), (5, 3), (4, 1), (4, 0), (6, 3), (1, 0), (6, 0), (3, 2), (4, 6)]
    graph = certify.Graph(7, [*edges, (2, 0), (2, 4)])
    assert certify.disjoint_paths(graph, [(6, 5), (6, 3), (1, 3), (1, 4), (4, 3)]).cut
