"""The bounds, the keys and the cuts of a connectivity witness. The lower bounds have their own."""

import tracemalloc

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected

PATH = {"n": 3, "edges": [[0, 1], [1, 2]]}
PATH_FANS = {"order": [0, 1, 2], "each": [[0], [1]]}
SQUARE = {"n": 4, "edges": [[0, 1], [1, 2], [2, 3], [3, 0]]}
ONE_FAN_EACH = {"order": [0, 1, 2, 3], "each": [[0], [1], [2]], "pairs": []}
ARC = {"n": 2, "edges": [[0, 1]], "directed": True}
LINK = {"n": 2, "edges": [[0, 1]]}
LINK_FANS = {"order": [0, 1], "each": [[0]], "pairs": []}
LINK_SWEEP = {"order": [0, 1], "counts": [0, 0], "arcs": [], "amounts": []}
MERGE = {"pair": [0, 1], "edges": [0], "amounts": [1]}


def verdict(graph, answer, witness, **question):
    instance = {"problem": "connectivity", **graph, **question}
    answer = answer if isinstance(answer, dict) else {"value": answer}
    try:
        return check({"format": 1, "instance": instance, "answer": answer, "witness": witness})
    except Rejected as reason:
        return f"rejected: {reason}"


def test_a_cut_and_fans_prove_edge_connectivity():
    assert verdict(PATH, 1, {"cut": {"side": [0]}, "fans": PATH_FANS}) == (
        "the edge connectivity is 1: a cut of size 1 splits the graph, "
        "and fans rule out a cut smaller than 1"
    )


def test_merges_may_stand_for_fans():
    assert verdict(LINK, 1, {"cut": {"side": [1]}, "merges": [MERGE]}) == (
        "the edge connectivity is 1: a cut of size 1 splits the graph, "
        "and merges rule out a cut smaller than 1"
    )


def test_the_merges_must_prove_the_lower_bound():
    witness = {"cut": {"side": [1]}, "merges": [{**MERGE, "amounts": [0]}]}
    assert verdict(LINK, 1, witness) == "rejected: merge 0 sends 0, less than 1"


def test_zero_needs_only_a_cut():
    assert verdict(ARC, 0, {"cut": {"side": [1]}}) == (
        "the edge connectivity is 0: a cut of size 0 splits the graph"
    )
    assert verdict(ARC, 0, {"cut": {"side": [1], "vertices": []}}, disjoint="vertex") == (
        "the vertex connectivity is 0: a cut of size 0 splits the graph"
    )


def test_zero_needs_no_edges():
    assert verdict({"n": 9, "edges": []}, 0, {"cut": {"side": [1]}}).startswith("the edge")


def test_a_complete_graph_needs_no_vertex_cut():
    assert verdict(LINK, 1, {"fans": LINK_FANS}, disjoint="vertex") == (
        "the vertex connectivity is 1: n - 1 is the most, and fans rule out a cut smaller than 1"
    )


def bounds(at_least, at_most):
    witness = {"cut": {"side": [0], "vertices": [1, 3]}, "fans": ONE_FAN_EACH}
    answer = {"at_least": at_least, "at_most": at_most}
    return verdict(SQUARE, answer, witness, disjoint="vertex", approximate=True)


def test_bounds_may_differ_by_a_factor_of_two():
    assert bounds(1, 2) == (
        "the vertex connectivity is at least 1 and at most 2: a cut of size 2 splits the graph, "
        "and fans rule out a cut smaller than 1"
    )


@pytest.mark.parametrize(("at_least", "at_most"), [(3, 2), (0, 2), (1, 3), ("9/10", 2), (-1, -1)])
def test_bounds_must_be_in_order_and_close(at_least, at_most):
    assert bounds(at_least, at_most) == (
        f"rejected: at_most is {at_most}, which is not from at_least = {at_least} to twice it"
    )


def test_the_fans_must_prove_the_lower_bound_itself():
    assert bounds(2, 2) == "rejected: fans.each has 3 entries instead of 2"
    assert bounds("3/2", 2) == "rejected: fans: the fan of vertex 1 needs 3/2 paths, but has 1"


def test_the_answer_has_the_form_that_the_instance_asks_for():
    assert verdict(ARC, 0, {}, approximate=True) == "rejected: the answer lacks 'at_least'"
    assert verdict(ARC, {"at_least": 0, "at_most": 0}, {}) == "rejected: the answer lacks 'value'"
    assert verdict(ARC, False, {}).startswith("rejected: the value must be an integer")
    assert bounds(True, 2).startswith("rejected: at_least must be an integer")
    assert bounds(1, 2.0).startswith("rejected: at_most must be an integer")


@pytest.mark.parametrize(
    ("graph", "value", "disjoint", "keys", "reason"),
    [
        (LINK, 1, "edge", ["fans"], "lacks 'cut'"),
        (LINK, 1, "vertex", ["sweep"], "lacks 'fans'"),
        (ARC, 1, "edge", ["cut", "sweep"], "lacks 'reverse_sweep'"),
        (
            LINK,
            1,
            "edge",
            ["cut", "sweep", "reverse_sweep"],
            "has the unexpected key 'reverse_sweep'",
        ),
        (LINK, 1, "edge", ["cut", "sweep", "fans"], "has the unexpected key 'fans'"),
        (PATH, 1, "vertex", ["fans"], "lacks 'cut'"),
        (LINK, 1, "vertex", ["cut", "fans"], "has the unexpected key 'cut'"),
        (LINK, 1, "edge", ["cut"], "lacks 'fans'"),
        (LINK, 1, "vertex", ["merges"], "lacks 'fans'"),
        (ARC, 1, "edge", ["cut", "merges"], "lacks 'fans'"),
        (ARC, 1, "edge", ["cut", "fans"], "lacks 'reverse_fans'"),
        (LINK, 1, "edge", ["cut", "fans", "merges"], "has the unexpected key 'fans'"),
        (LINK, 0, "edge", ["cut", "fans"], "has the unexpected key 'fans'"),
        (LINK, 0, "edge", ["cut", "proof"], "has the unexpected key 'proof'"),
    ],
)
def test_the_witness_has_the_keys_that_its_claim_needs(graph, value, disjoint, keys, reason):
    found = verdict(graph, value, dict.fromkeys(keys), disjoint=disjoint)
    assert found == f"rejected: the witness {reason}"


def test_the_witness_is_an_object():
    assert verdict(LINK, 1, []) == "rejected: the witness must be an object, not []"


@pytest.mark.parametrize(
    ("cut", "reason"),
    [
        ({"side": []}, "the cut's side is empty"),
        ({"side": [0, 1, 2]}, "the cut leaves no vertex on its far side"),
        ({"side": [1]}, "the cut has size 2, not 1"),
        ({"side": [0, 0]}, "the cut's side repeats an id"),
        ({"side": [-1]}, "the cut's side holds -1, which is not an id from 0 to 2"),
        ({"side": [0], "vertices": []}, "the cut has the unexpected key 'vertices'"),
    ],
)
def test_each_clause_of_an_edge_cut(cut, reason):
    assert verdict(PATH, 1, {"cut": cut, "fans": PATH_FANS}) == f"rejected: {reason}"


def test_an_edge_cut_counts_capacity_in_one_direction():
    cut = {"cut": {"side": [0]}}
    assert verdict(ARC, 0, cut, capacities=["7/2"]) == "rejected: the cut has size 7/2, not 0"
    assert verdict(PATH, 2, {**cut, "fans": 0}) == "rejected: the cut has size 1, not 2"
    assert verdict(ARC, -1, {"cut": {"side": [1]}, "fans": 0, "reverse_fans": 0}) == (
        "rejected: the cut has size 0, not -1"
    )


@pytest.mark.parametrize(
    ("side", "vertices", "reason"),
    [
        ([], [1], "the cut's side is empty"),
        ([0, 2], [1], "the cut leaves no vertex on its far side"),
        ([0, 1], [1], "the cut removes vertex 1, which is on its side"),
        ([0], [2], "edge 0 leaves the cut's side, but the cut does not block it"),
        ([2], [], "edge 1 leaves the cut's side, but the cut does not block it"),
        ([0], [1, 1], "the cut's vertices repeats an id"),
        ([3], [1], "the cut's side holds 3, which is not an id from 0 to 2"),
    ],
)
def test_each_clause_of_a_vertex_cut(side, vertices, reason):
    witness = {"cut": {"side": side, "vertices": vertices}, "fans": {**PATH_FANS, "pairs": []}}
    assert verdict(PATH, 1, witness, disjoint="vertex") == f"rejected: {reason}"


def test_a_vertex_cut_is_counted():
    cut = {"side": [0], "vertices": [1]}
    assert verdict(PATH, 0, {"cut": cut}, disjoint="vertex") == (
        "rejected: the cut has size 1, not 0"
    )
    assert verdict(PATH, 0, {"cut": {"side": [0]}}, disjoint="vertex") == (
        "rejected: the cut lacks 'vertices'"
    )


@pytest.mark.parametrize("key", ["merges", "fans", "sweep"])
def test_too_few_edges_are_rejected_before_any_table_is_built(key):
    tracemalloc.start()
    found = verdict({**LINK, "n": 10**7}, 1, {"cut": {"side": [0]}, key: []})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found == "rejected: 1 edges cannot connect 10000000 vertices"
    assert peak < 10**6


def test_one_edge_too_few_is_noticed():
    witness = {"cut": {"side": [0]}, "fans": PATH_FANS}
    assert verdict({**PATH, "n": 4}, 1, witness) == "rejected: 2 edges cannot connect 4 vertices"


def test_a_sweep_may_stand_for_fans():
    witness = {"cut": {"side": [1]}, "sweep": LINK_SWEEP}
    assert verdict(LINK, 1, witness) == (
        "the edge connectivity is 1: a cut of size 1 splits the graph, "
        "and a sweep rules out a cut smaller than 1"
    )
    assert verdict(LINK, 2, {"sweep": LINK_SWEEP}, k=2) == (
        "rejected: sweep: vertex 1 gathers 1, less than 2"
    )


def test_links_may_stand_for_pairs():
    fans = {"order": [0, 2, 1, 3], "each": [[0, 1], [2, 3]], "links": [[]]}
    assert verdict(SQUARE, 2, {"fans": fans}, disjoint="vertex", k=2).startswith("the vertex")
    assert verdict(SQUARE, 2, {"fans": {**fans, "links": []}}, disjoint="vertex", k=2) == (
        "rejected: fans.links has 0 entries instead of 1"
    )
    assert verdict(SQUARE, 2, {"fans": {**fans, "pairs": []}}, disjoint="vertex", k=2) == (
        "rejected: fans has the unexpected key 'pairs'"
    )


def test_an_answer_of_k_needs_no_cut():
    assert verdict(SQUARE, 1, {"fans": ONE_FAN_EACH}, disjoint="vertex", k=1) == (
        "the vertex connectivity is at least 1: k = 1 is the most that was asked, "
        "and fans rule out a cut smaller than 1"
    )
    assert verdict(ARC, 0, {}, k=0) == (
        "the edge connectivity is at least 0: k = 0 is the most that was asked"
    )
    assert verdict(LINK, 1, {"sweep": LINK_SWEEP}, k=2) == "rejected: the witness lacks 'cut'"


def test_no_answer_is_above_k_or_the_number_of_other_vertices():
    assert verdict(SQUARE, 2, {}, k=1) == (
        "rejected: the answer is 2, but k = 1 is the most that was asked"
    )
    assert verdict(LINK, 2, {}, disjoint="vertex", k=2) == (
        "rejected: the answer is 2, but n - 1 is the most"
    )
    assert verdict(LINK, "inf", {}, disjoint="vertex", k=1) == (
        "rejected: the answer is inf, but k = 1 is the most that was asked"
    )


@pytest.mark.parametrize(
    ("lower", "rule", "finite"),
    [
        ({"sweep": LINK_SWEEP}, "a sweep rules", "sweep: vertex 1 gathers 0, less than 1"),
        ({"merges": [MERGE]}, "merges rule", "merge 0 exceeds the capacity of edge 0"),
        (
            {"fans": {"order": [1, 0], "each": [{"edges": [0], "amounts": [1]}]}},
            "fans rule",
            "fans: the fan of vertex 0 exceeds the capacity of edge 0",
        ),
    ],
)
def test_infinity_is_proved_on_the_edges_without_a_limit(lower, rule, finite):
    assert verdict(LINK, "inf", lower, capacities=["inf"]) == (
        f"the edge connectivity is inf: nothing is more, and {rule} out a cut smaller than inf"
    )
    assert verdict(LINK, "inf", lower, capacities=[10**30]) == f"rejected: {finite}"
    assert verdict(LINK, "inf", lower) == f"rejected: {finite}"


def test_a_finite_cut_has_no_edge_without_a_limit():
    witness = {"cut": {"side": [0]}, "sweep": LINK_SWEEP}
    assert verdict(LINK, 5, witness, capacities=["inf"]) == "rejected: the cut has size inf, not 5"
