import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected

# A triangle with a doubled side, a loop, and a tail at vertex 1.
EDGES = [[0, 1], [1, 2], [2, 0], [1, 0], [0, 0], [1, 3]]
DIRECT = {"vertices": [0, 1], "edges": [0]}
PARALLEL = {"vertices": [0, 1], "edges": [3]}
BACK = {"vertices": [1, 0], "edges": [0]}
AROUND = {"vertices": [0, 2, 1], "edges": [2, 1]}


def verdict(paths, disjoint="vertex", pair=(0, 1), value=None, edges=EDGES):
    certificate = {
        "format": 1,
        "instance": {"problem": "pendant-pair", "n": 5, "edges": edges, "disjoint": disjoint},
        "answer": {"value": len(paths) if value is None else value},
        "witness": {"pair": list(pair), "paths": paths},
    }
    try:
        return check(certificate)
    except Rejected as reason:
        return f"rejected: {reason}"


def test_parallel_edges_count_only_for_edge_disjoint_paths():
    assert verdict([DIRECT, AROUND]) == (
        "vertices 0 and 1 are a pendant pair: their smaller degree is 2, "
        "and that many vertex-disjoint paths join them"
    )
    assert verdict([DIRECT, AROUND, PARALLEL], "edge") == (
        "vertices 0 and 1 are a pendant pair: their smaller degree is 3, "
        "and that many edge-disjoint paths join them"
    )
    assert verdict([DIRECT, PARALLEL]) == "rejected: two paths are parallel edges, which count once"
    assert verdict([DIRECT, AROUND], "edge") == (
        "rejected: the value is 2, but the smaller degree of the pair is 3"
    )


def test_either_vertex_may_have_the_smaller_degree():
    assert verdict([], pair=(0, 4)).startswith("vertices 0 and 4 are a pendant pair")
    assert verdict([], pair=(4, 0)).startswith("vertices 4 and 0 are a pendant pair")


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"pair": (4, 4), "paths": []}, "the pair is vertex 4 twice"),
        ({"pair": (0, 1, 2)}, "the pair has 3 entries instead of 2"),
        ({"pair": (0, 5)}, "the pair holds 5, which is not an id from 0 to 4"),
        ({"pair": (2, 1)}, "path 0 does not run from vertex 2 to vertex 1"),
        ({"pair": (0, 2)}, "path 0 does not run from vertex 0 to vertex 2"),
        ({"paths": [BACK, AROUND]}, "path 0 does not run from vertex 0 to vertex 1"),
        ({"value": 1}, "the value is 1, but the number of paths is 2"),
        ({"paths": [DIRECT], "value": 2}, "the value is 2, but the number of paths is 1"),
        ({"paths": [DIRECT]}, "the value is 1, but the smaller degree of the pair is 2"),
        ({"paths": [AROUND] * 2, "disjoint": "edge"}, "path 1 shares edge 2 with another"),
        ({"paths": {}}, "paths must be a list, not {}"),
        (
            {"paths": [{**DIRECT, "edges": [1]}]},
            "path 0 steps from vertex 0 to 1, but edge 1 does not",
        ),
        ({"value": 2.0}, 'the value must be an integer or a reduced fraction ("7/2"), not 2.0'),
    ],
)
def test_each_clause(change, reason):
    assert verdict(**{"paths": [DIRECT, AROUND], **change}) == f"rejected: {reason}"


def test_the_answer_and_the_witness_have_their_keys():
    instance = {"problem": "pendant-pair", "n": 2, "edges": []}
    with pytest.raises(Rejected, match="the answer lacks 'value'"):
        check({"format": 1, "instance": instance, "answer": {}, "witness": {}})
    with pytest.raises(Rejected, match="the witness lacks 'pair'"):
        check({"format": 1, "instance": instance, "answer": {"value": 0}, "witness": {}})


def test_vertex_disjoint_paths_share_no_inner_vertex():
    edges = [[0, 2], [2, 1], [0, 2], [2, 1]]
    paths = [{"vertices": [0, 2, 1], "edges": [e, e + 1]} for e in (0, 2)]
    assert verdict(paths, "edge", edges=edges).startswith("vertices 0 and 1 are a pendant pair")
    assert verdict(paths, edges=edges) == "rejected: path 1 shares vertex 2 with another"
