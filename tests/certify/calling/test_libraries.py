"""Every row of the libraries' tables can be asked, and the known faults show."""

from dataclasses import replace
from functools import partial
from importlib.metadata import version

import networkx as nx
import pytest

from certify._testing import calling
from certify._testing.faults import Kind, Outcome
from certify._testing.scope import chosen_scope

FAULTY_VERSIONS = {"networkx": "3.6.1", "scipy": "1.17.1"}
ROWS = {
    (library, call.label): call
    for library in calling.LIBRARIES
    for call in calling.library_calls(library)
}
ARC, DOUBLE = {"n": 2, "edges": [[0, 1]]}, {"n": 2, "edges": [[0, 1], [0, 1]]}
LOOPS = {"n": 2, "edges": [[0, 1], [0, 0], [1, 1]]}
TRIANGLE = {"n": 3, "edges": [[0, 2], [2, 1], [1, 0]], "directed": True}
ENDS, DIRECTED = {"source": 0, "target": 1}, {"directed": True}
FLOATS = {"n": 5, "edges": [[0, 2], [0, 3], [2, 3], [2, 4], [3, 1], [3, 2], [4, 1]]}
FLOATS |= {"capacities": [1.0, 2.0, 2.0, 2.0, 0.1, 0.3, 3.0]}
OPPOSITE = {"n": 6, "edges": [[0, 2], [2, 3], [3, 1], [0, 4], [4, 3], [2, 5], [5, 1], [3, 2]]}
OPPOSITE |= {"capacities": [1] * 7 + [2**31 - 1]}
CYCLES = {"n": 6, "edges": [[3, 4], [5, 4], [4, 3], [1, 5], [0, 1], [3, 0]]}
CYCLES |= {"capacities": ["inf"] * 6, "costs": [-2, 0, 0, 0, -2, -2]}
FAULTS = {
    ("networkx", "node_connectivity(DiGraph)"): (ARC | DIRECTED, Kind.WRONG_ANSWER),
    ("networkx", "approximation.node_connectivity(G)"): (ARC | DIRECTED, Kind.WRONG_PART),
    ("networkx", "node_connectivity(Graph)"): (LOOPS, Kind.WRONG_ANSWER),
    ("networkx", "edge_connectivity(G)"): (LOOPS, Kind.WRONG_ANSWER),
    ("networkx", "minimum_node_cut(G)"): (TRIANGLE, Kind.WRONG_PART),
    ("networkx", "minimum_node_cut(G, s, t)"): (TRIANGLE | ENDS, Kind.WRONG_PART),
    ("networkx", "node_connectivity(MultiGraph)"): (DOUBLE, Kind.WRONG_ANSWER),
    ("networkx", "edge_connectivity(MultiGraph)"): (
        {"n": 3, "edges": [[0, 1], [0, 1], [0, 2], [0, 2]]},
        Kind.WRONG_ANSWER,
    ),
    ("networkx", "edge_disjoint_paths(MultiGraph, s, t)"): (DOUBLE | ENDS, Kind.WRONG_PART),
    ("networkx", "minimum_cut on floats"): (FLOATS | ENDS | DIRECTED, Kind.WRONG_PART),
    ("networkx", "capacity_scaling(G)"): (
        {"n": 2, "edges": [], "costs": [], "supplies": [1, -1]} | DIRECTED,
        Kind.WRONG_ANSWER,
    ),
    ("networkx", "network_simplex(G)"): (
        CYCLES | DIRECTED | {"supplies": [0, 0, 1, -1, 0, 0]},
        Kind.HANG,
    ),
    ("scipy", "maximum_flow on int64"): (
        ARC | ENDS | DIRECTED | {"capacities": [2**31]},
        Kind.WRONG_ANSWER,
    ),
    ("scipy", "maximum_flow on int32"): (OPPOSITE | ENDS | DIRECTED, Kind.WRONG_ANSWER),
}


def convention_of(library, label):
    """In a fork, which has the library loaded."""
    pytest.importorskip("scipy.sparse.csgraph" if library == "scipy" else library)
    return replace(ROWS[library, label].convention, subject=calling.python_subject(print))


def instance_for(convention, keys):
    return {"problem": convention.scope.problem, "disjoint": convention.scope.disjoint} | keys


@pytest.mark.parametrize(("library", "label"), FAULTS)
def test_a_known_fault_shows(hunt, library, label):
    convention, (keys, kind) = convention_of(library, label), FAULTS[library, label]
    if version(library) != FAULTY_VERSIONS[library]:
        pytest.skip(f"this fault is known in {library} {FAULTY_VERSIONS[library]}")
    seconds = 0.5 if kind is Kind.HANG else 20
    instance, answer, fault = hunt(convention, 1, [instance_for(convention, keys)], seconds)
    assert fault.kind is kind
    if kind is not Kind.HANG:
        names = {}
        exec(convention.regression(instance, answer, fault).text, names)
        with pytest.raises(AssertionError):
            next(x for name, x in names.items() if name.startswith("test_"))()


@pytest.mark.parametrize(
    ("library", "label"), [row for row in ROWS if row not in FAULTS or "connectivity" not in row[1]]
)
def test_a_call_agrees_with_us_on_ordinary_graphs(hunt, library, label):
    convention = convention_of(library, label)
    if "minimum_node_cut" in label:  # which is wrong on digraphs
        convention = replace(convention, scope=ROWS[library, label].scopes[0])
    failure = hunt(convention, 20)
    if failure and label == "capacity_scaling(G)":  # its known fault: no arc has any room
        assert not any(failure[0]["capacities"])
    else:
        assert failure is None


@pytest.mark.parametrize(
    ("library", "label", "capacity"),
    [
        ("igraph", "maxflow_value(s, t)", 2**53 + 1),
        ("scipy", "maximum_flow on int32", 2**31),
        ("scipy", "maximum_flow on int64", 2**63),
    ],
)
def test_what_a_library_does_not_promise_is_declined(library, label, capacity):
    convention = convention_of(library, label)
    instance = instance_for(convention, ARC | ENDS | {"capacities": [capacity]})
    assert convention.start(5).examine(instance, {"value": capacity}).outcome is Outcome.DECLINED


def test_a_path_that_repeats_a_vertex_is_wrong_only_on_request(hunt):
    if version("networkx") != FAULTY_VERSIONS["networkx"]:
        pytest.skip("the path is known in another version")
    edges = [[0, 2], [0, 4], [0, 5], [1, 2], [1, 5], [2, 3], [2, 4], [3, 4], [4, 5]]
    given = [{"problem": "menger", "n": 6, "edges": edges} | ENDS]
    paths = partial(nx.edge_disjoint_paths, flow_func=nx.flow.preflow_push)
    subject = calling.python_subject(lambda G, s, t: paths(G, s, t))
    find = partial(calling.find, subject, chosen_scope("edge-disjoint-paths"), takes="networkx")
    assert hunt(find(), given=given) is None
    assert "repeats a vertex" in hunt(find(returns="simple-paths"), given=given)[2].detail
