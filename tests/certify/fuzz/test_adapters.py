"""Other libraries are asked only what they support, and their known faults are found."""

from functools import partial
from importlib.metadata import version

import pytest

from certify._fuzz import judge, targets
from certify._fuzz.adapters import CALLS
from certify._fuzz.search import search
from certify._fuzz.solver import ask_here

FAULTY_VERSIONS = {"networkx": "3.6.1", "scipy": "1.17.1"}
FAULTY_CALLS = {
    "node_connectivity(DiGraph)",
    "node_connectivity(Graph)",
    "edge_connectivity(G)",
    "minimum_node_cut(G)",
    "minimum_node_cut(G, s, t)",
    "approximation.node_connectivity(G)",
    "maximum_flow on int64",
    "maximum_flow on int32",
}


def calls(faulty):
    return [
        pytest.param(library, call, id=f"{library} {call.label}")
        for library in CALLS
        for call in CALLS[library]
        if (call.label in FAULTY_CALLS) == faulty
    ]


def adapter(library):
    pytest.importorskip(library)
    return pytest.importorskip(f"certify._fuzz.adapters.for_{library}")


def searched(library, call, cases, seed):
    ask = partial(ask_here, getattr(adapter(library), call.function))
    return search(partial(judge.examine, ask), call.scopes, cases, seed)


def skip_unless_faulty(library):
    pytest.importorskip(library)
    if version(library) != FAULTY_VERSIONS[library]:
        pytest.skip(f"these faults are known in {library} {FAULTY_VERSIONS[library]}")


@pytest.mark.parametrize(("library", "call"), calls(faulty=True))
def test_a_known_fault_is_found_on_each_of_five_seeds(library, call):
    skip_unless_faulty(library)
    for seed in range(5):
        _, fault = searched(library, call, targets.BUILT_IN_CASES, seed).failure
        assert fault.kind == "wrong answer"


@pytest.mark.parametrize(("library", "call"), calls(faulty=False))
def test_the_other_calls_agree_with_us(library, call):
    seen = searched(library, call, 25, seed=0)
    assert seen.failure is None
    assert seen.compared >= 12


def test_a_run_on_networkx_proves_it_wrong(cli, saved, follow):
    skip_unless_faulty("networkx")
    options = "--problem", "menger", "--disjoint", "vertex", "--directed", "--cases", 60
    code, out, _ = cli("fuzz", "--solver", "networkx", *options)
    assert code == 1
    assert "vertex-disjoint, directed, with loops\n" in out
    assert "Wrong answer from networkx's minimum_node_cut(G, s, t), on 3 vertices" in out
    assert saved()["answer"] == {"value": 1}
    assert (follow(out, "check").code, follow(out, "replay").code) == (0, 1)


def test_networkx_is_not_asked_about_a_multigraph(cli, tmp_path):
    file = tmp_path / "double.json"
    file.write_text(
        '{"problem": "connectivity", "disjoint": "vertex", "n": 2, "edges": [[0, 1], [1, 0]]}'
    )
    code, out, _ = cli("fuzz", "--solver", "networkx", "--replay", file)
    assert (code, out) == (3, "Nothing was compared, so this is not a pass.\n")


@pytest.mark.parametrize(
    ("library", "function", "changes"),
    [
        ("igraph", "vertex_connectivity", {}),
        ("igraph", "maxflow", {"capacities": [2**53 + 1]}),
        ("igraph", "mincut", {"capacities": [2**53 + 1]}),
        ("rustworkx", "stoer_wagner", {"capacities": [2**53 + 1]}),
        ("scipy", "flow_in_32_bits", {"capacities": [2**31]}),
        ("scipy", "flow_in_64_bits", {"capacities": [2**63]}),
        ("networkx", "stoer_wagner", {"n": 3}),
        ("networkx", "minimum_node_cut", {}),
        ("networkx", "minimum_st_node_cut", {}),
    ],
)
def test_what_a_library_does_not_promise_is_declined(library, function, changes):
    edge = {"n": 2, "edges": [[0, 1]], "source": 0, "target": 1}
    assert getattr(adapter(library), function)(edge | changes) is None


def test_a_missing_library_is_named_with_its_extra(cli, monkeypatch):
    monkeypatch.setattr(targets, "find_spec", lambda name: None)
    code, _, err = cli("fuzz", "--solver", "igraph")
    assert code == 2
    assert "pip install 'certify-graphs[igraph]'" in err
