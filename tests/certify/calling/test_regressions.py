"""Each wrong specimen is caught, and its test to paste fails on it and passes on a right solver."""

import ast

import pytest

from certify._problems.menger import specimens as flows
from certify._testing import calling
from certify._testing.calling.regression import literal
from certify._testing.faults import Fault, Kind
from certify._testing.scope import chosen_scope

SPECIMENS = {specimen.name: specimen for specimen in calling.specimens()}
FLOW = {"problem": "menger", "directed": True, "source": 0, "target": 3}
ZIGZAG = [[0, 1], [1, 2], [2, 3], [0, 4], [4, 5], [5, 2], [1, 6], [6, 7], [7, 3]]
TRAPS = {  # where random graphs do not do
    "never_undoes": FLOW | {"n": 8, "edges": ZIGZAG, "capacities": [1] * 9},
    "side_without_reverse_arcs": FLOW | {"n": 7, "edges": ZIGZAG[:6], "capacities": [1] * 6},
    "only_edge_disjoint": FLOW
    | {"disjoint": "vertex", "directed": False, "n": 5}
    | {"edges": [[0, 1], [0, 2], [2, 1], [1, 3], [1, 4], [4, 3]]},
    "first_come": {"problem": "t-paths", "disjoint": "vertex", "n": 6, "terminals": [0, 1]}
    | {"edges": [[0, 2], [2, 3], [3, 1], [0, 4], [4, 3], [2, 5], [5, 1]]},
    "fewest_neighbours": {"problem": "connectivity", "disjoint": "vertex", "n": 5}
    | {"edges": [[0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 2]]},
}
MENDED = {
    "never_undoes": lambda matrix: flows.skew_flow(matrix, 0, len(matrix) - 1)[1],
    "side_without_reverse_arcs": lambda *given: (lambda x: (x[0], x[1][0]))(
        flows.both_sides(*given)
    ),
    "repeats_a_path": lambda *given: (len(flows.walks(*given)), flows.walks(*given)),
    "stale_left_mates": lambda lists, n, m: (
        [
            (owner.index(u) if u in owner else -1)
            for owner in [_kuhn(lists, n, m)]
            for u in range(n)
        ],
        _kuhn(lists, n, m),
    ),
    "equivalent_flow_tree": lambda matrix: [
        *zip(range(len(matrix)), *_gusfield(matrix), strict=True)
    ][1:],
    "sends_what_it_can": lambda *given: _solver("successive_paths")(*given)[0],
}


def _solver(name):
    module = SPECIMENS[name].subject.name.partition(":")[0]
    return getattr(__import__(module, fromlist=[name]), name)


def _kuhn(*given):
    return _solver("kuhn")(*given)


def _gusfield(matrix):
    return _solver("gusfield")(matrix)


def convention_of(name):
    subject = calling.python_subject(_solver(name))
    return calling.find(subject, chosen_scope(SPECIMENS[name].word, **SPECIMENS[name].options))


def run(text, name, solver=None):
    """Run a test to paste, with another solver in the place of the one that it imports."""
    imports = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.ImportFrom)]
    assert [node.names[0].name for node in imports if "certify" in node.module] == [name]
    names = {}
    exec(text, names)
    names |= {name: solver} if solver else {}
    names[f"test_{name}"]()


@pytest.mark.parametrize("name", [x.name for x in SPECIMENS.values() if "small" in x.expects])
def test_a_wrong_specimen_fails_its_regression_test(hunt, name):
    convention = convention_of(name)
    instance, answer, fault = hunt(convention, 80, [TRAPS[name]] if name in TRAPS else ())
    file, text = convention.regression(instance, answer, fault)
    assert file == f"test_{name}.py"
    with pytest.raises(AssertionError):
        run(text, name)
    if name in MENDED:
        run(text, name, MENDED[name])


@pytest.mark.parametrize("name", [x.name for x in SPECIMENS.values() if "small" not in x.expects])
def test_any_other_specimen_is_right_on_ordinary_instances(hunt, name):
    assert hunt(convention_of(name)) is None


def test_a_wrong_number_needs_one_line(hunt):
    convention = convention_of("keeps_the_last_edge")
    doubled = FLOW | {"n": 2, "edges": [[0, 1], [0, 1]], "capacities": [1, 1], "target": 1}
    text = convention.regression(*hunt(convention, given=[doubled])).text
    assert text.endswith("    assert keeps_the_last_edge(2, [(0, 1, 1), (0, 1, 1)], 0, 1) == 2\n")


def test_a_long_path_is_a_comprehension(hunt):
    convention = convention_of("recursive")
    path = {"n": 3000, "edges": [[v, v + 1] for v in range(2999)], "capacities": [1] * 2999}
    text = convention.regression(*hunt(convention, given=[FLOW | path | {"target": 2999}])).text
    assert "[(i, 1 + i, 1) for i in range(2999)]" in text
    with pytest.raises(RecursionError):
        run(text, "recursive")


def test_a_changed_argument_has_its_test():
    instance = FLOW | {"n": 4, "edges": [[0, 3]], "capacities": [2]}
    fault = Fault(Kind.CHANGED_INPUT, "graph[0][3] was 2, and is 0 after the call")
    text = convention_of("in_place").regression(instance, {"value": 2}, fault).text
    run(text, "in_place", flows.both_sides)
    with pytest.raises(AssertionError):
        run(text, "in_place")


@pytest.mark.parametrize(
    "data",
    [
        [(9, 9, 9), *((v, 50 - 2 * v, 7) for v in range(40)), (1, 2, 0.5)],
        [[v, v + 1] for v in range(30)],
        {"vertices": list(range(5, 50)), "far": [float("inf")], "one": ("a",)},
    ],
)
def test_a_literal_means_its_data(data):
    assert eval(literal(data)) == data
    assert len(literal(data)) < 100
