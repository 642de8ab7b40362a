"""Each clause of the Menger checker, broken alone."""

import copy

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected


def path(vertices, edges):
    return {"vertices": vertices, "edges": edges}


def certificate(instance, answer, witness):
    return {
        "format": 1,
        "instance": {"problem": "menger", **instance},
        "answer": answer,
        "witness": witness,
    }


def changed(base, **parts):
    """A copy with some keys of some parts replaced; `...` deletes a key."""
    result = copy.deepcopy(base)
    for part, changes in parts.items():
        target = result[part] if part in result else result["witness"][part]
        target.update(changes)
        for key in [key for key, value in changes.items() if value is ...]:
            del target[key]
    return result


DIRECT, DETOUR = path([0, 2], [2]), path([0, 1, 2], [0, 1])
TRIANGLE = {"n": 3, "edges": [[0, 1], [1, 2], [0, 2]], "source": 0, "target": 2}
EDGE = certificate(TRIANGLE, {"value": 2}, {"paths": [DIRECT, DETOUR], "cut": {"side": [0]}})
VERTEX = certificate(
    {**TRIANGLE, "disjoint": "vertex"},
    {"value": 2},
    {"paths": [DIRECT, DETOUR], "cut": {"side": [0], "vertices": [1], "edges": [2]}},
)
FAN = certificate(
    {
        "n": 3,
        "edges": [[0, 1], [0, 1], [1, 2]],
        "source": [0],
        "target": [1, 2],
        "disjoint": "vertex",
    },
    {"value": 1},
    {"paths": [path([0, 1], [0])], "cut": {"side": [], "vertices": [0], "edges": []}},
)
FLOW = certificate(
    {**TRIANGLE, "edges": [[0, 1], [2, 1], [0, 2]], "capacities": ["7/2", 5, 1]},
    {"value": "9/2"},
    {"flow": {"edges": [0, 1, 2], "amounts": ["7/2", "-7/2", 1]}, "cut": {"side": [0]}},
)
SHORTEST = certificate(
    {**TRIANGLE, "lengths": [2, 3, 1], "shortest": True},
    {"value": 2, "length": 6},
    {"paths": [DIRECT, DETOUR], "cut": {"side": [0]}, "potentials": {"heights": [1, 3, 6]}},
)
# Two cheap routes pass through vertex 1, so only its toll proves that the dear edge is needed.
TOLL = certificate(
    {
        **TRIANGLE,
        "edges": [[0, 1], [1, 2], [0, 2], [1, 0], [2, 1]],
        "lengths": [1, 1, 9, 1, 1],
        "disjoint": "vertex",
        "shortest": True,
        "k": 2,
    },
    {"value": 2, "length": 11},
    {"paths": [DIRECT, DETOUR], "potentials": {"heights": [0, 1, 9], "tolls": [0, 7, 0]}},
)
CHEAPEST_FLOW = changed(
    FLOW,
    instance={"shortest": True, "capacities": ["7/2", 5, 3], "lengths": [1, "1/2", 1]},
    answer={"value": "13/2", "length": "33/4"},
    flow={"amounts": ["7/2", "-7/2", 3]},
    witness={"potentials": {"heights": [0, 1, "3/2"]}},
)
ENDS = "source to target"
NO_MORE = f"{ENDS}, and a cut of that size allows no more"
LEAST = "; the total length {} is the least possible".format


@pytest.mark.parametrize(
    ("valid", "words"),
    [
        (EDGE, f"2 edge-disjoint paths join {NO_MORE}"),
        (VERTEX, f"2 vertex-disjoint paths join {NO_MORE}"),
        (FAN, f"1 vertex-disjoint path joins {NO_MORE}"),
        (FLOW, f"a flow of 9/2 runs from {NO_MORE}"),
        (SHORTEST, f"2 edge-disjoint paths join {NO_MORE}{LEAST(6)}"),
        (TOLL, f"2 vertex-disjoint paths join {ENDS}{LEAST(11)}"),
        (CHEAPEST_FLOW, f"a flow of 13/2 runs from {NO_MORE}{LEAST('33/4')}"),
    ],
)
def test_a_valid_certificate_is_explained(valid, words):
    assert check(valid) == words


@pytest.mark.parametrize(
    "valid",
    [
        changed(EDGE, instance={"edges": [[1, 0], [2, 1], [2, 0]]}),
        changed(EDGE, instance={"directed": True, "edges": [*TRIANGLE["edges"], [2, 0]]}),
        changed(EDGE, instance={"edges": [*TRIANGLE["edges"], [0, 0]], "k": 3}),
        changed(FAN, cut={"side": [0, 1], "vertices": [1]}),
        changed(FAN, cut={"side": [0], "vertices": [1]}),
        changed(
            FLOW,
            instance={"edges": [[0, 1], [1, 2], [0, 2]], "directed": True},
            flow={"amounts": ["7/2", "7/2", 1]},
        ),
        changed(
            FLOW,
            instance={"directed": True},
            answer={"value": 1},
            flow={"amounts": [0, 0, 1]},
            cut={"side": [0, 1]},
        ),
        changed(
            SHORTEST,
            instance={"lengths": ...},
            answer={"length": 3},
            potentials={"heights": [0, 1, 2]},
        ),
        changed(SHORTEST, instance={"edges": [[1, 0], [2, 1], [2, 0]]}),
        changed(TOLL, instance={"directed": True, "lengths": [1, 1, 9, 0, 0]}),
        changed(
            FAN,
            instance={"shortest": True, "lengths": [4, 5, 1]},
            answer={"length": 4},
            witness={"potentials": {"heights": [0, 5, 6], "tolls": [1, 0, 0]}},
        ),
    ],
)
def test_variants_are_accepted(valid):
    assert ENDS in check(valid)


def paths(base, *listed):
    return changed(base, witness={"paths": list(listed)})


DOUBLED = {"edges": [[0, 1], [1, 2], [0, 2], [0, 1], [1, 2]], "k": 2}
THROUGH_1_TWICE = {"paths": [DETOUR, path([0, 1, 2], [3, 4])], "cut": ...}
NUMBER = 'must be an integer or a reduced fraction ("7/2"), not'
NO_CUT = "the witness lacks 'cut', which only reaching k excuses"


@pytest.mark.parametrize(
    ("forged", "reason"),
    [
        ({**EDGE, "answer": 2}, "the answer must be an object, not 2"),
        (changed(EDGE, answer={"length": 3}), "the answer has the unexpected key 'length'"),
        (changed(EDGE, answer={"value": 2.0}), f"the value {NUMBER} 2.0"),
        (changed(FAN, answer={"value": True}), f"the value {NUMBER} True"),
        (changed(EDGE, witness={"paths": ...}), "the witness lacks 'paths'"),
        (changed(EDGE, instance={"k": 1}), "the value 2 is more than k = 1"),
        (changed(EDGE, witness={"paths": 2}), "paths must be a list, not 2"),
        (paths(EDGE, DIRECT), "the value is 2, but the number of paths is 1"),
        (
            paths(EDGE, DIRECT, path([1, 2], [1])),
            "path 1 starts at vertex 1, which is not a source",
        ),
        (paths(EDGE, DIRECT, path([0, 1], [0])), "path 1 ends at vertex 1, which is not a target"),
        (paths(EDGE, DIRECT, path([0], [])), "path 1 ends at vertex 0, which is not a target"),
        (
            paths(EDGE, DIRECT, path([0, 2], [0])),
            "path 1 steps from vertex 0 to 2, but edge 0 does not",
        ),
        (paths(EDGE, DIRECT, DIRECT), "path 1 shares edge 2 with another"),
        (
            changed(VERTEX, instance=DOUBLED, witness=THROUGH_1_TWICE),
            "path 1 shares vertex 1 with another",
        ),
        (
            changed(VERTEX, instance={"source": [0], "k": 2}, witness={"cut": ...}),
            "path 1 shares vertex 0 with another",
        ),
        (changed(EDGE, witness={"cut": ...}), NO_CUT),
        (changed(EDGE, instance={"k": 3}, witness={"cut": ...}), NO_CUT),
        (changed(EDGE, cut={"side": ...}), "the cut lacks 'side'"),
        (changed(EDGE, cut={"side": [0, 0]}), "the cut's side repeats an id"),
        (changed(EDGE, cut={"side": [1]}), "the cut's side omits source 0"),
        (changed(EDGE, cut={"side": [0, 2]}), "the cut's side contains target 2"),
        (
            changed(EDGE, instance={"edges": [*TRIANGLE["edges"], [1, 0]]}),
            "the cut has size 3, which is not the value 2",
        ),
        (changed(VERTEX, cut={"edges": ...}), "the cut lacks 'edges'"),
        (changed(VERTEX, cut={"side": [0, 0]}), "the cut's side repeats an id"),
        (
            changed(VERTEX, cut={"vertices": [3]}),
            "the cut's vertices holds 3, which is not an id from 0 to 2",
        ),
        (
            changed(VERTEX, cut={"edges": [-1]}),
            "the cut's edges holds -1, which is not an id from 0 to 2",
        ),
        (changed(VERTEX, cut={"vertices": [0]}), "the cut removes an end that all paths may share"),
        (changed(VERTEX, cut={"side": []}), "the cut's side omits source 0"),
        (changed(VERTEX, cut={"side": [0, 2]}), "the cut's side contains target 2"),
        (
            changed(VERTEX, cut={"edges": [0]}),
            "edge 2 leaves the cut's side, but the cut does not block it",
        ),
        (changed(VERTEX, cut={"edges": [0, 2]}), "the cut has size 3, which is not the value 2"),
        (changed(FLOW, flow={"amounts": ...}), "the flow lacks 'amounts'"),
        (changed(FLOW, flow={"edges": [0, 1, 1]}), "the flow lists an edge twice"),
        (changed(FLOW, flow={"amounts": [1]}), "the flow's amounts has 1 entries instead of 3"),
        (changed(FLOW, instance={"directed": True}), "the flow runs backwards along arc 1"),
        (
            changed(FLOW, instance={"capacities": ["7/2", 3, 1]}),
            "the flow exceeds the capacity of edge 1",
        ),
        (changed(FLOW, flow={"amounts": ["7/2", -3, 1]}), "the flow is not conserved at vertex 1"),
        (changed(FLOW, flow={"amounts": [3, -3, 1]}), "the value is 9/2, but the flow sends 4"),
        (changed(FLOW, cut={"side": [0, 1]}), "the cut has size 6, which is not the value 9/2"),
        (changed(SHORTEST, answer={"length": ...}), "the answer lacks 'length'"),
        (changed(SHORTEST, answer={"length": "6"}), f"the length {NUMBER} '6'"),
        (changed(SHORTEST, witness={"potentials": ...}), "the witness lacks 'potentials'"),
        (changed(SHORTEST, answer={"length": 5}), "the claimed length is not that of the paths: 6"),
        (
            changed(SHORTEST, instance={"lengths": [10**30, 0, 0]}),
            "the claimed length is not that of the paths",
        ),
        (
            changed(SHORTEST, instance={"lengths": [10**30 - 1, 0, 0]}),
            f"the claimed length is not that of the paths: {10**30 - 1}",
        ),
        (changed(SHORTEST, potentials={"heights": [0]}), "heights has 1 entries instead of 3"),
        (
            changed(SHORTEST, potentials={"tolls": [0, 0, 0]}),
            "potentials has the unexpected key 'tolls'",
        ),
        (
            changed(SHORTEST, potentials={"heights": [1, 3, 5]}),
            "the potentials prove a smaller length than claimed: 5",
        ),
        (changed(TOLL, potentials={"tolls": [0]}), "tolls has 1 entries instead of 3"),
        (changed(TOLL, potentials={"tolls": [0, -1, 0]}), "a toll is negative"),
        (
            changed(TOLL, potentials={"tolls": [0, 7, 1]}),
            "an end that all paths may share has a toll",
        ),
        (
            changed(TOLL, instance={"lengths": [1, 1, 9, 0, 1]}),
            "the potentials prove a smaller length than claimed: 10",
        ),
    ],
)
def test_a_broken_clause_is_named(forged, reason):
    with pytest.raises(Rejected) as caught:
        check(forged)
    assert str(caught.value) == reason
