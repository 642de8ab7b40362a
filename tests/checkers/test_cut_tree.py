import tracemalloc

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected

# A triangle with a tail: 0, 1 and 2 are tied by 2, and 3 hangs on 2.
PAW = {"n": 4, "edges": [[0, 1], [1, 2], [2, 0], [2, 3]]}
TREE = [
    {"pair": [3, 2], "weight": 1, "edges": [3], "amounts": [-1]},
    {"pair": [2, 0], "weight": 2, "edges": [2], "amounts": [2]},  # against the next one
    {"pair": [0, 1], "weight": 2, "edges": [0, 2, 1], "amounts": [1, -1, -1]},
]
PATH = {"n": 3, "edges": [[0, 1], [1, 2]]}


def verdict(graph, tree, weights=None, **more):
    answer = {"weights": [edge["weight"] for edge in tree] if weights is None else weights}
    instance = {"problem": "cut-tree", **graph, **more}
    try:
        return check(
            {"format": 2, "instance": instance, "answer": answer, "witness": {"tree": tree}}
        )
    except Rejected as reason:
        return str(reason)


def along(e, weight, amount=None, pair=None):
    """A tree edge whose flow takes just edge `e` of a path."""
    amounts = [weight if amount is None else amount]
    return {"pair": pair or [e, e + 1], "weight": weight, "edges": [e], "amounts": amounts}


def accepted(lightest, heaviest):
    return (
        "the least cut between any two vertices is the lightest tree edge between them; "
        f"the weights run from {lightest} to {heaviest}"
    )


def test_a_tree_with_its_flows_is_accepted():
    assert verdict(PAW, TREE) == accepted(1, 2)


@pytest.mark.parametrize(
    ("weights", "expected"),
    [
        ([1, 2], "weights has 2 entries instead of 3"),
        ([2, 1, 2], "the weights are not sorted"),
        ([1, 2, 1], "the weights are not sorted"),
        ([1, 1, 2], "tree edge 1 has weight 2, but the answer says 1"),
        ([1, 2, 2.0], 'weights[2] must be an integer or a reduced fraction ("7/2"), not 2.0'),
    ],
)
def test_the_answer_is_the_sorted_weights(weights, expected):
    assert verdict(PAW, TREE, weights) == expected


def test_the_tree_has_an_edge_for_each_weight():
    assert verdict(PAW, TREE[1:], [1, 2, 2]) == "the tree has 2 entries instead of 3"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"pair": [1, 2]}, " joins a class to itself"),
        ({"amounts": [0]}, " sends 0, less than 1"),
        ({"amounts": [-2]}, " exceeds the capacity of edge 3"),
        ({"weight": True}, '\'s weight must be an integer or a reduced fraction ("7/2"), not True'),
        ({"pair": [3]}, "'s pair has 1 entries instead of 2"),
        ({"pair": [3, 4]}, "'s pair holds 4, which is not an id from 0 to 3"),
        ({"edges": [4]}, "'s edges holds 4, which is not an id from 0 to 3"),
        ({"amounts": [-1, 0]}, "'s amounts has 2 entries instead of 1"),
        ({"pair": [2, 3]}, " sends -1, less than 1"),
        ({"side": []}, " has the unexpected key 'side'"),
    ],
)
def test_each_clause_of_a_tree_edge(change, expected):
    assert verdict(PAW, [{**TREE[0], **change}, *TREE[1:]], [1, 2, 2]) == f"tree edge 0{expected}"


def test_a_flow_is_conserved_at_the_classes_so_far():
    through_the_class = {**TREE[1], "pair": [2, 1]}  # in at vertex 0
    assert verdict(PAW, [TREE[0], through_the_class, TREE[2]]) == accepted(1, 2)
    stray = {**TREE[2], "edges": [0, 2], "amounts": [1, -1]}
    assert verdict(PAW, [*TREE[:2], stray]) == "tree edge 2 is not conserved at a third class"


def test_flows_stay_and_share_the_capacities():
    along_the_last = {**TREE[1], "edges": [2, 1], "amounts": [1, -1]}
    assert verdict(PAW, [TREE[0], along_the_last, TREE[2]]) == (
        "tree edge 1 exceeds the capacity of edge 1"
    )


def test_the_amounts_of_all_flows_together_have_a_bounded_denominator():
    tree = [along(0, 0, f"1/{10**600}"), along(1, 0, f"1/{3**1300}")]
    assert verdict(PATH, tree) == "the common denominator of the amounts is too large"


def test_right_values_are_not_enough_for_the_tree_must_show_the_cuts():
    """Vertex 3 is parted from 0 by 1 as well, but the triangle's cuts then change."""
    tree = [{**TREE[0], "pair": [3, 0]}, *TREE[1:]]
    assert verdict(PAW, tree) == "the cut of tree edge 1 does not weigh 2"


def test_a_weight_may_not_fall_short_of_its_cut():
    assert verdict(PATH, [along(0, 1), along(1, 3)], capacities=[2, 3]) == (
        "the cut of tree edge 0 does not weigh 1"
    )
    assert verdict(PATH, [along(0, 2), along(1, 2)], capacities=[2, 3]) == (
        "the cut of tree edge 1 does not weigh 2"
    )


def test_loops_fractions_and_separate_parts():
    graph = {"n": 3, "edges": [[0, 1], [1, 1], [0, 0]], "capacities": ["1/2", 7, 9]}
    apart = {"pair": [2, 1], "weight": 0, "edges": [], "amounts": []}
    assert verdict(graph, [apart, along(0, "1/2")]) == accepted(0, "1/2")


def test_an_infinite_weight_needs_a_flow_on_edges_without_a_limit():
    tree = [along(0, 2), along(1, "inf", 1)]
    assert verdict(PATH, tree, capacities=[2, "inf"]) == accepted(2, "inf")
    assert verdict(PATH, tree, capacities=[2, 9]) == (
        "tree edge 1 is infinite, but uses edge 1, which has a limit"
    )
    assert verdict(PATH, [along(0, 2), along(1, "inf", 0)], capacities=[2, "inf"]) == (
        "tree edge 1 sends 0, less than 1"
    )
    everywhere = [along(0, "inf", 1), along(1, "inf", 1)]
    assert verdict(PATH, everywhere, capacities=["inf", "inf"]) == accepted("inf", "inf")


def test_a_finite_weight_s_cut_has_no_edge_without_a_limit():
    for weight in (2, 5):
        assert verdict(PATH, [along(0, 2), along(1, weight)], capacities=[2, "inf"]) == (
            f"the cut of tree edge 1 does not weigh {weight}"
        )


def test_an_edge_without_a_limit_cannot_make_up_a_finite_weight():
    graph = {"n": 2, "edges": [[0, 1], [0, 1]], "capacities": ["inf", 1]}
    assert verdict(graph, [along(0, 5)]) == "the cut of tree edge 0 does not weigh 5"


def test_parallel_edges_add_up():
    both = {"pair": [1, 2], "weight": 2, "edges": [1, 2], "amounts": [1, 1]}
    assert verdict({"n": 3, "edges": [[0, 1], [1, 2], [1, 2]]}, [along(0, 1), both]) == (
        accepted(1, 2)
    )


@pytest.mark.parametrize(("part", "key"), [("answer", "weights"), ("witness", "tree")])
def test_the_answer_and_the_witness_have_their_keys(part, key):
    instance = {"problem": "cut-tree", **PAW}
    whole = {"instance": instance, "answer": {"weights": [1, 2, 2]}, "witness": {"tree": TREE}}
    with pytest.raises(Rejected, match=f"^the {part} lacks '{key}'$"):
        check({"format": 2, **whole, part: {}})


def test_cuts_are_summed_over_a_deep_and_branching_tree():
    """A ring's least cuts each take its lightest edge, whose ends lie on different branches."""
    n = 7
    name = [3, 5, 1, 0, 6, 2, 4]
    graph = {"n": n, "edges": [[name[v], name[(v + 1) % n]] for v in range(n)]}
    capacities = [*range(2, n + 1), 1]
    tree = [along(e, capacities[e] + 1, pair=graph["edges"][e]) for e in range(n - 1)]
    tree[-1] |= {"edges": list(range(n)), "amounts": [-1] * (n - 2) + [n, -1]}  # once round
    assert verdict(graph, tree, capacities=capacities) == accepted(3, 8)


def test_a_short_certificate_builds_no_large_table():
    tracemalloc.start()
    found = verdict({**PATH, "n": 10**7}, [])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found == "weights has 0 entries instead of 9999999"
    assert peak < 10**6


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"directed": True}, "cut-tree needs an undirected graph, but this one is directed"),
        ({"n": 1, "edges": []}, "cut-tree needs at least two vertices, but the graph has 1"),
        (
            {"disjoint": "vertex"},
            "no tree holds the vertex cuts of every pair; disjoint must be 'edge'",
        ),
    ],
)
def test_questions_that_have_no_tree(more, message):
    with pytest.raises(InputError) as error:
        verdict(PATH, [], **more)
    assert str(error.value) == message
