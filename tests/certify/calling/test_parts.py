"""Each part is judged by itself: whatever is right is accepted, and each clause can fail."""

import pytest

from certify._testing import calling
from certify._testing.calling import worker
from certify._testing.calling.call import Part
from certify._testing.calling.dialect import FROM_0, Is, Style, dialect_of
from certify._testing.calling.subjects import Returned
from certify._testing.faults import Fault
from certify._testing.scope import chosen_scope

ENDS = {"problem": "menger", "source": 0, "target": 3}
# 0 -> 1 -> 3 and 0 -> 2 -> 3, with a way round between 1 and 2. The value is 5.
FLOW = ENDS | {"n": 4, "directed": True, "capacities": [3, 2, 9, 9, 4, 4]}
FLOW |= {"edges": [[0, 1], [0, 2], [1, 3], [2, 3], [1, 2], [2, 1]]}
TENTHS = FLOW | {"capacities": [0.1, 0.2, 0.9, 0.9, 0.4, 0.4]}
PRICED = FLOW | {"shortest": True, "lengths": [1, 1, 1, 1, 1, 1]}
BOWTIE = {"n": 6, "edges": [[0, 1], [1, 3], [0, 2], [2, 1], [1, 4], [4, 5], [5, 1], [4, 3]]}
SQUARE = {"n": 4, "edges": [[0, 1], [1, 2], [2, 3], [3, 0]], "capacities": [1, 5, 2, 5]}
LINE = {"problem": "matching", "n": 4, "edges": [[0, 1], [1, 2], [2, 3]]}
SUPPLY = {"problem": "min-cost-flow", "directed": True, "n": 2, "supplies": [3, -3]}
SUPPLY |= {"edges": [[0, 1], [0, 1]], "capacities": [2, 2], "costs": [5, 1]}
QUESTIONS = {
    "flow": ("max-flow", FLOW),
    "tenths": ("max-flow", TENTHS),
    "priced": ("min-cost-max-flow", PRICED),
    "edge": ("edge-disjoint-paths", ENDS | BOWTIE),
    "vertex": ("vertex-disjoint-paths", ENDS | BOWTIE | {"disjoint": "vertex"}),
    "cheap": ("menger", ENDS | BOWTIE | {"shortest": True, "lengths": [1] * 8}),
    "global": ("global-min-cut", SQUARE | {"problem": "connectivity"}),
    "tree": ("cut-tree", SQUARE | {"problem": "cut-tree"}),
    "line": ("matching", LINE),
    "supply": ("min-cost-flow", SUPPLY),
    "terminals": ("t-paths", BOWTIE | {"problem": "t-paths", "terminals": [0, 1, 3]}),
}
BY_PAIR = {(0, 1): 3, (0, 2): 2, (1, 3): 3, (2, 3): 2}

CASES = [  # the question, the reading, the part, and what is said of it
    ("flow", "value", 5.0, None),
    ("flow", "value", 5 + 1e-12, None),
    ("flow", "value", 4, "wrong answer"),
    ("flow", "value", float("nan"), "wrong answer"),
    ("flow", "value", "5", "expected the value"),
    ("flow", "flow-by-pair", BY_PAIR, None),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 2): 4, (2, 1): 4}, None),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 0): -3, (3, 2): -2}, None),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 0): -1}, "sends -1 from 1 to 0, and 3 back"),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 2): 5, (2, 1): 5}, "where the capacity is 4"),
    ("flow", "flow-by-pair", BY_PAIR | {(0, 3): 1}, "where the capacity is 0"),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 2): 1}, "vertex 1 sends out 1 more than it gets"),
    ("flow", "flow-by-pair", BY_PAIR | {(1, 2): float("nan")}, "sends nan"),
    ("flow", "flow-by-pair", {(0, 1): 3, (1, 3): 3}, "it carries 3, not 5"),
    ("flow", "flow-by-pair", {(0, 9): 1}, "9 is not a vertex"),
    ("flow", "flow-by-edge", [3, 2, 1, 4, 2, 0], None),
    ("flow", "flow-by-edge", [3, 2, 5, 0, -2, 0], "sends -2 from 1 to 2"),
    ("flow", "flow-by-edge", [3, 2, 3, 2], "expected a flow"),
    ("flow", "flow-paths", [([0, 1, 3], 3), (2, [0, 2, 3])], None),
    ("flow", "flow-paths", [([0, 1, 3], 3), ([0, 2], 2)], "vertex 2 sends out -2"),
    ("tenths", "value", 0.1 + 0.2, None),
    ("tenths", "value", 0.3001, "wrong answer"),
    ("tenths", "flow-by-edge", [0.1, 0.2, 0.1 + 0.2, 0, 0, 0.2], None),
    ("tenths", "side", {0, 2}, "it weighs 1.4"),
    ("priced", "flow-by-pair", BY_PAIR, None),
    ("priced", "flow-by-pair", BY_PAIR | {(1, 2): 1, (2, 1): 1}, "it costs 12, not 10"),
    ("flow", "side", {0}, None),
    ("flow", "side", [1, 2, 3], None),
    ("flow", "side", {0, 1}, "it weighs 15, not 5"),
    ("flow", "side", {0, 3}, "does not separate 0 from 3"),
    ("flow", "flags", [False, True, True, True], None),
    ("flow", "flags", {0: 1, 1: 1, 2: 0, 3: 0}, "it weighs 15"),
    ("flow", "cut-edges", [(0, 1), (0, 2)], None),
    ("flow", "cut-edges", [(0, 1), (2, 0)], "leaves a path from 0 to 3"),
    ("flow", "cut-edges", [(0, 1), (0, 2), (1, 2)], "it weighs 9, not 5"),
    ("flow", "cut-ids", [1, 0], None),
    ("global", "side", [1, 2], None),
    ("global", "side", [0, 1, 2, 3], "every vertex on one side"),
    ("global", "cut-edges", [(1, 0), (2, 3)], None),
    ("global", "cut-edges", [(0, 1)], "leaves the graph connected"),
    ("edge", "paths", [[0, 1, 3], [0, 2, 1, 4, 3]], None),
    ("edge", "paths", [[3, 1, 0], [0, 2, 1, 5, 4, 3]], None),
    ("edge", "paths", [[0, 1, 3], [0, 2, 1, 3]], "from 1 to 3 is used too often"),
    ("edge", "paths", [[0, 3], [0, 1, 3]], "from 0 to 3 is not in the graph"),
    ("edge", "paths", [[0, 1, 3], [0, 2, 1]], "does not join the right ends"),
    ("edge", "paths", [[0, 1, 3]], "their number is 1, not 2"),
    ("edge", "edge-paths", [[0, 1], [(2, 0), (2, 1), (1, 4), (3, 4)]], None),
    ("edge", "edge-paths", [[0, 1], [2, 7]], "is at 2, and goes on from 4"),
    ("edge", "flow-by-edge", [1, 1, 1, 1, 0, -1, -1, 1], None),
    ("cheap", "paths", [[3, 1, 0], [0, 2, 1, 4, 3]], None),
    ("cheap", "paths", [[0, 1, 3], [0, 2, 1, 5, 4, 3]], "it costs 7, not 6"),
    ("vertex", "paths", [[0, 1, 4, 5, 1, 3]], None),
    ("vertex", "simple-paths", [[0, 1, 4, 5, 1, 3]], "repeats a vertex"),
    ("vertex", "paths", [[0, 1, 3], [0, 2, 1, 4, 3]], "two paths pass through 1"),
    ("vertex", "cut-vertices", {1}, None),
    ("vertex", "cut-vertices", {2}, "leaves a path"),
    ("vertex", "cut-vertices", {0}, "holds an end"),
    ("vertex", "cut-vertices", {1, 2}, "it has 2 vertices, not 1"),
    ("terminals", "paths", [[0, 1], [0, 2, 1], [1, 3], [1, 4, 3]], None),
    ("terminals", "paths", [[0, 1, 3], [0, 2, 1]], "does not run from one end"),
    ("line", "pairs", [(1, 0), (2, 3), (3, 2)], None),
    ("line", "pairs", [(0, 1), (1, 2)], "vertex 1 is matched twice"),
    ("line", "pairs", [(0, 3), (1, 2)], "which no edge joins"),
    ("line", "pairs", [(1, 2)], "its size is 1, not 2"),
    ("line", "mates", [1, 0, 3, 2], None),
    ("line", "mates", [1, 0, 3, None], "the mate of 2 is 3, but that of 3 is not 2"),
    ("tree", "tree-triples", [(0, 3, 6), (1, 2, 6), (2, 3, 3)], None),
    ("tree", "tree-triples", [(0, 3, 6), (1, 2, 6), (0, 1, 3)], "but the cut along it 7"),
    ("tree", "tree-triples", [(0, 3, 6), (1, 2, 6), (2, 3, 4)], "its weights are"),
    ("tree", "tree-triples", [(0, 3, 6), (0, 2, 6), (2, 3, 3)], "closes a cycle"),
    ("tree", "flow-tree-triples", [(0, 3, 6), (1, 2, 6), (0, 1, 3)], None),
    ("tree", "flow-tree-triples", [(0, 1, 6), (1, 2, 6), (2, 3, 3)], "the least cut is 3"),
    ("tree", "table-by-pair", {(0, 3): 6, (1, 2): 6}, "it has 0 between 0 and 1"),
    ("supply", "flow-by-pair", {(0, 1): 3}, None),
    ("supply", "flow-by-edge", [2, 1], "it costs 11, not 7"),
    ("supply", "flow-by-edge", [0, 2], "vertex 0 sends out 2 more than it gets, not 3"),
]


@pytest.mark.parametrize(("question", "name", "result", "complaint"), CASES)
def test_a_part(question, name, result, complaint):
    word, instance = QUESTIONS[question]
    dialect = dialect_of(chosen_scope(word, variants=["shortest"] * (question == "cheap")))
    roles = frozenset({"source"} & instance.keys())
    q = dialect.pose(instance, Style(roles, Is.COMPLETE, FROM_0, False))
    dialect.expect(q, calling.right_answer(instance)["answer"])
    part = Part("result", next(reading for reading in dialect.readings if reading.name == name))
    returned = Returned(values=worker.read([part.expression], {"result": result}))
    assert part.applies(q)
    if complaint is None:
        part.judge(returned, q)
    else:
        with pytest.raises(Fault, match=complaint):
            part.judge(returned, q)
