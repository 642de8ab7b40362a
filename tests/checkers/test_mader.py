"""Each clause of the Mader checker, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected
from certify_checkers.instance import read_instance
from certify_checkers.model import Graph
from certify_checkers.t_paths import mader

CLAW = [[0, 3], [1, 3], [2, 3]]


def path(vertices, edges, amount=None):
    return {"vertices": vertices, "edges": edges} | ({} if amount is None else {"amount": amount})


def certificate(value, paths, regions=(0, 1, 2, None), **instance):
    given = {"problem": "t-paths", "n": len(regions), "edges": CLAW, "terminals": [0, 1, 2]}
    return {
        "format": 1,
        "instance": given | instance,
        "answer": {"value": value},
        "witness": {"paths": paths, "regions": list(regions)},
    }


def flow(value, amounts, capacities, **more):
    """A multiflow on the claw, with amounts for the pairs 01, 12 and 02."""
    pairs = zip(((0, 1), (1, 2), (0, 2)), amounts, strict=False)
    paths = [path([s, 3, t], [s, t], amount) for (s, t), amount in pairs]
    return certificate(value, paths, problem="multiflow", capacities=capacities, **more)


def reason(forged):
    with pytest.raises(Rejected) as caught:
        check(forged)
    return str(caught.value)


ONE = path([0, 3, 1], [0, 1])
HUGE = 10**30


@pytest.mark.parametrize(
    ("valid", "claim", "formula"),
    [
        (certificate(1, [ONE]), "number of edge-disjoint T-paths is 1", "(3 - 1) / 2"),
        (
            certificate(0, [], (), edges=[], terminals=[]),
            "number of edge-disjoint T-paths is 0",
            "(0 - 0) / 2",
        ),
        (
            certificate(1, [path([0, 1], [0])], (0, 1, 2), edges=[[0, 1]]),
            "number of edge-disjoint T-paths is 1",
            "(2 - 0) / 2",
        ),
        (flow(4, [2, 1, 1], [3, 3, 3]), "integer multiflow is 4", "(9 - 1) / 2"),
        (flow(3, [1, 1, 1], [2, 2, 2]), "integer multiflow is 3", "(6 - 0) / 2"),
        (flow(1, [1], None), "integer multiflow is 1", "(3 - 1) / 2"),
        (flow(1, [1], [1, 7, 0], regions=(0, 1, 2, 1)), "integer multiflow is 1", "(2 - 0) / 2"),
        (flow("3/2", ["1/2"] * 3, None, fractional=True), "fractional multiflow is 3/2", "3 / 2"),
        (
            flow("1/3", ["1/9"] * 3, ["2/9"] * 3, fractional=True),
            "fractional multiflow is 1/3",
            "(2/3) / 2",
        ),
    ],
)
def test_a_valid_certificate_is_put_in_words(valid, claim, formula):
    assert check(valid) == f"the greatest {claim}: the paths reach Mader's bound {formula}"


@pytest.mark.parametrize(
    ("forged", "why"),
    [
        (certificate(1, [path([0, 3], [0])]), "path 0 does not join two terminals"),
        (certificate(1, [path([3, 0], [0])]), "path 0 does not join two terminals"),
        (certificate(2, [ONE, path([2], [])]), "path 1 does not join two terminals"),
        (certificate(1, [path([0, 3, 0], [0, 0])]), "path 0 visits a vertex twice"),
        (
            certificate(1, [path([0, 3, 1], [0, 2])]),
            "path 0 steps from vertex 3 to 1, but edge 2 does not",
        ),
        (
            certificate(1, [ONE], (0, 1, 2, 3), terminals=[0, 1, 2, 3]),
            "path 0 passes through a terminal",
        ),
        (certificate(1, [ONE | {"amount": 1}]), "path 0 has the unexpected key 'amount'"),
        (certificate(1, [ONE], problem="multiflow"), "path 0 lacks 'amount'"),
        (flow(1, [1, 0], None), "path 1 has the amount 0, which is not positive"),
        (flow(1, [2, -1], None), "path 1 has the amount -1, which is not positive"),
        (flow("3/2", ["1/2"] * 3, None), "path 0 has the amount 1/2, which is not whole"),
        (
            flow(1, [True], None),
            'the paths\' amounts[0] must be an integer or a reduced fraction ("7/2"), not True',
        ),
        (certificate(2, [ONE]), "the value is 2, but the paths carry 1"),
        (certificate(0, [ONE]), "the value is 0, but the paths carry 1"),
        (
            certificate(2, [ONE, path([2, 3, 1], [2, 1])]),
            "path 1 takes edge 1 over its capacity",
        ),
        (flow(5, [2, 1, 2], [3, 3, 3]), "path 2 takes edge 0 over its capacity"),
        (flow(HUGE + 1, [HUGE + 1], [HUGE] * 3), "path 0 takes edge 0 over its capacity"),
        (
            flow("1/2", ["1/2"], [1, "49/100", 0], fractional=True),
            "path 0 takes edge 1 over its capacity",
        ),
        (flow("3/2", ["3/2"], None, fractional=True), "path 0 takes edge 0 over its capacity"),
        (certificate(1, [ONE], (0, 1, 2), n=4), "regions has 3 entries instead of 4"),
        (certificate(1, [ONE], (0, 1, 2, -1)), "regions holds -1, which is not an id from 0 to 3"),
        (
            certificate(1, [ONE], (0, True, 2, None)),
            "regions holds True, which is not an id from 0 to 3",
        ),
        (certificate(1, [ONE], (0, 1, 2, 3)), "regions holds 3, which is not a terminal"),
        (certificate(1, [ONE], (0, 1, None, None)), "terminal 2 is not in its own region"),
        (certificate(0, [], (0, 0, 0, 0)), "terminal 1 is not in its own region"),
        (certificate(0, []), "Mader's bound is (3 - 1) / 2, which is not the value 0"),
        (
            certificate(1, [ONE], (0, 1, 2, 0)),
            "Mader's bound is (4 - 0) / 2, which is not the value 1",
        ),
        (flow(1, [1], None, fractional=True), "Mader's bound is 3 / 2, which is not the value 1"),
        (
            certificate("1", [ONE]),
            "the value must be an integer or a reduced fraction (\"7/2\"), not '1'",
        ),
        (certificate(0, None), "paths must be a list, not None"),
        (certificate(0, []) | {"answer": {}}, "the answer lacks 'value'"),
        (certificate(0, []) | {"witness": {"paths": []}}, "the witness lacks 'regions'"),
    ],
)
def test_each_clause_rejects_alone(forged, why):
    assert reason(forged) == why


def two_claws(link):
    """A multiflow of 2 on two claws whose centres are joined by an edge of capacity `link`."""
    return certificate(
        2,
        [path([0, 3, 1], [0, 1], 1), path([0, 4, 1], [3, 4], 1)],
        (0, 1, 2, None, None),
        problem="multiflow",
        edges=[*CLAW, [0, 4], [1, 4], [2, 4], [3, 4]],
        capacities=[1] * 6 + [link],
    )


def test_an_edge_of_capacity_zero_joins_no_components():
    assert check(two_claws(0)).endswith("(6 - 2) / 2")
    assert reason(two_claws(1)) == "Mader's bound is (6 - 0) / 2, which is not the value 2"


def test_loops_and_edges_within_a_region_or_component_never_count():
    edges = [*CLAW, [0, 0], [3, 3], [0, 4], [3, 5], [5, 3], [5, 5]]
    assert check(certificate(1, [ONE], (0, 1, 2, None, 0, None), edges=edges)).endswith("1) / 2")


@pytest.mark.parametrize("turn", [1, -1])
def test_components_do_not_join_through_a_region(turn):
    ends = [[0, 1], [0, 2]][::turn]
    g = Graph(3, *zip(*[e[::turn] for e in ends], strict=True))
    part = mader.parts(g, [0, None, None])
    assert list(part) == [0, 1, 2]
    assert mader.cuts(g, part) == [2, 1, 1]


def test_an_edge_without_a_limit_carries_any_amount_within_a_region():
    capacities, regions = ["inf", HUGE, HUGE], (0, 1, 2, 0)
    paths = [path([0, 3, t], [0, t], HUGE) for t in (1, 2)]
    valid = certificate(2 * HUGE, paths, regions, problem="multiflow", capacities=capacities)
    assert f"multiflow is {2 * HUGE}: " in check(valid | {"format": 2})


def test_no_edge_without_a_limit_may_leave_a_region():
    forged = flow(1, [1], ["inf", 1, 0]) | {"format": 2}
    assert reason(forged) == "the edge from 0 to 3 leaves a region, but has no limit"


def unbounded(*paths, capacities=("inf", "inf", 1), **more):
    given = {"problem": "multiflow", "capacities": capacities and list(capacities)}
    return certificate("inf", [], **given | more) | {"format": 2, "witness": {"paths": list(paths)}}


def test_a_path_without_a_limit_makes_a_multiflow_unbounded():
    claim = "the multiflow is unbounded: nothing limits a path between two terminals"
    assert check(unbounded(ONE)) == claim


@pytest.mark.parametrize(
    ("forged", "why"),
    [
        (unbounded(ONE) | {"witness": {}}, "the witness lacks 'paths'"),
        (unbounded(), "paths has 0 entries instead of 1"),
        (unbounded(path([0, 1], [0])), "path 0 steps from vertex 0 to 1, but edge 0 does not"),
        (unbounded(path([0], [])), "the path does not join two terminals"),
        (unbounded(path([0, 3], [0])), "the path does not join two terminals"),
        (unbounded(path([3, 0], [0])), "the path does not join two terminals"),
        (unbounded(path([0, 3, 2], [0, 2])), "an edge of the path has a limit"),
        (unbounded(ONE, capacities=None), "an edge of the path has a limit"),
    ],
)
def test_a_false_claim_of_infinity(forged, why):
    assert reason(forged) == why


def test_neighbours_outside_the_regions_are_one_component():
    """Each has an odd cut by itself, but together they waste nothing."""
    edges, paths = [[0, 3], [1, 3], [0, 4], [2, 4], [3, 4]], [ONE, path([0, 4, 2], [2, 3])]
    valid = certificate(2, paths, (0, 1, 2, None, None), edges=edges)
    assert check(valid).endswith("Mader's bound (4 - 0) / 2")


def test_a_multiflow_is_never_vertex_disjoint():
    with pytest.raises(InputError) as caught:
        read_instance(certificate(0, [], problem="multiflow", disjoint="vertex")["instance"])
    assert str(caught.value) == "multiflow packs edge-disjoint paths; disjoint must be 'edge'"
