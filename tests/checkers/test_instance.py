from decimal import Decimal
from fractions import Fraction

import pytest

from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.exact import INPUT_LIMIT, to_json, weight
from certify_checkers.instance import read_instance
from certify_checkers.keys import read_graph
from certify_checkers.problems import QUESTIONS

GRAPH = {"n": 3, "edges": [[0, 1], [1, 2]]}
MENGER = {"problem": "menger", **GRAPH, "source": 0, "target": 2}
PATHS = {"problem": "paths", **GRAPH, "pairs": [[0, 2], [1, 1]]}
T_PATHS = {"problem": "t-paths", **GRAPH, "terminals": [2, 0]}
MULTIFLOW = {**T_PATHS, "problem": "multiflow"}
CONNECTIVITY = {"problem": "connectivity", **GRAPH}
PENDANT = {"problem": "pendant-pair", **GRAPH}
RANGE = "is not a vertex (the vertices are 0 to 2)"
TOO_LONG = "is beyond the limit of 1000 digits"
TOO_MANY = "the limit with 2 edges is 10,000,004 vertices"
DIRECTED = "needs an undirected graph, but this one is directed"


def without(data, key):
    return {k: v for k, v in data.items() if k != key}


def kind(value):
    return type(value).__name__


@pytest.mark.parametrize(
    ("data", "fields"),
    [
        (MENGER, {"sources": (0,), "targets": (2,), "shared_ends": (0, 2)}),
        (
            {**MENGER, "source": [1, 0], "k": 0, "shortest": True},
            {"sources": (1, 0), "targets": (2,), "shared_ends": (2,), "k": 0, "shortest": True},
        ),
        (
            {**MENGER, "source": [0], "target": [0], "disjoint": "vertex", "k": INPUT_LIMIT},
            {"sources": (0,), "targets": (0,), "disjoint": "vertex", "k": INPUT_LIMIT},
        ),
        ({**PATHS, "name": "x", "labels": ["a", -INPUT_LIMIT, "a"]}, {"pairs": ((0, 2), (1, 1))}),
        (T_PATHS, {"terminals": (2, 0)}),
        ({**MULTIFLOW, "capacities": [2, "4/2"]}, {"terminals": (2, 0)}),
        (
            {**MULTIFLOW, "capacities": [1, 0.5], "fractional": True},
            {"terminals": (2, 0), "fractional": True},
        ),
        ({**CONNECTIVITY, "capacities": [1, 2], "approximate": True}, {"approximate": True}),
        ({**PENDANT, "n": 2, "edges": []}, {"disjoint": "vertex"}),
        ({**PENDANT, "n": 10**7 + 4}, {"disjoint": "vertex"}),
    ],
)
def test_a_question_is_read(data, fields):
    instance = read_instance(data)
    assert instance == QUESTIONS[data["problem"]](instance.graph, **fields)


def test_the_graph_is_a_read_only_copy():
    edges = [[0, 1], (2, 1)]
    g = read_instance({**MENGER, "edges": edges, "directed": True, "lengths": [0, "1/2"]}).graph
    edges[0][0] = 2
    assert (g.n, g.m, list(g.tail), list(g.head), g.directed) == (3, 2, [0, 2], [1, 1], True)
    assert (g.capacities, g.lengths) == (None, (0, Fraction(1, 2)))
    with pytest.raises(TypeError):
        g.tail[0] = 1


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ([], "an instance must be a JSON object, not []"),
        ({**MENGER, "edges": [[0, 1, 2]]}, "edges[0] must be a pair of vertices, not [0, 1, 2]"),
        ({**MENGER, "Sorce": 0}, "unknown key 'Sorce'; did you mean 'source'?"),
        (without(MENGER, "problem"), "the instance lacks the key 'problem'"),
        (without(MENGER, "n"), "the instance lacks the key 'n'"),
        (without(MENGER, "edges"), "the instance lacks the key 'edges'"),
        (without(MENGER, "target"), "the instance lacks the key 'target'"),
        ({**MENGER, "problem": "tpaths"}, "unknown problem 'tpaths'; did you mean 't-paths'?"),
        (
            {**MENGER, "problem": []},
            f"unknown problem []; expected one of: {', '.join(sorted(QUESTIONS))}",
        ),
        ({**T_PATHS, "fractional": True}, "the key 'fractional' does not apply to t-paths"),
        ({**MENGER, "n": True}, "n must be a non-negative integer, not True"),
        ({**MENGER, "n": -1}, "n must be a non-negative integer, not -1"),
        ({**MENGER, "n": 10**7 + 5}, f"n is 10000005; {TOO_MANY}"),
        ({**MENGER, "n": 10**5000}, f"n is a huge number; {TOO_MANY}"),
        ({**MENGER, "n": 0, "edges": []}, "source: 0 is not a vertex (the graph has none)"),
        ({**MENGER, "edges": {}}, "edges must be a list, not {}"),
        (
            {**MENGER, "edges": [[0, 1], [0, 1, 2]]},
            "edges[1] must be a pair of vertices, not [0, 1, 2]",
        ),
        (
            {**MENGER, "edges": [{0: 1, 1: 2}]},
            "edges[0] must be a pair of vertices, not {0: 1, 1: 2}",
        ),
        ({**MENGER, "edges": [[0, 1], [1, 3]]}, f"edges[1]: 3 {RANGE}"),
        ({**MENGER, "edges": [[0, 1], [-1, 1]]}, f"edges[1]: -1 {RANGE}"),
        ({**MENGER, "edges": [[0, True]]}, f"edges[0]: True {RANGE}"),
        ({**MENGER, "directed": 1}, "directed must be true or false, not 1"),
        ({**MENGER, "disjoint": "node"}, "disjoint must be 'edge' or 'vertex', not 'node'"),
        ({**MENGER, "name": 1}, "name must be a string, not 1"),
        ({**MENGER, "labels": "abc"}, "labels must be a list, not 'abc'"),
        ({**MENGER, "labels": ["a"]}, "labels has 1 entries for 3 vertices"),
        (
            {**MENGER, "labels": ["a", True, "b"]},
            "labels[1] must be a string or an integer, not True",
        ),
        ({**MENGER, "lengths": 1}, "lengths must be a list, not 1"),
        ({**MENGER, "capacities": [1]}, "capacities has 1 entries for 2 edges"),
        ({**MENGER, "lengths": [1]}, "lengths has 1 entries for 2 edges"),
        ({**MENGER, "capacities": [1, -1]}, "capacities[1]: -1 is negative"),
        ({**MENGER, "lengths": [True, 1]}, "lengths[0]: True is not a number"),
        ({**MENGER, "lengths": [INPUT_LIMIT + 1, 1]}, f"lengths[0]: the number {TOO_LONG}"),
        ({**MENGER, "lengths": ["1e-1000", "1/3"]}, f"lengths: the common denominator {TOO_LONG}"),
        (
            {**MENGER, "capacities": [1, 1], "disjoint": "vertex"},
            "capacities do not apply to vertex-disjoint menger",
        ),
        (
            {**T_PATHS, "capacities": [1, 1]},
            "capacities do not apply to edge-disjoint t-paths; ask for multiflow instead",
        ),
        ({**MENGER, "source": [0, 5]}, f"source[1]: 5 {RANGE}"),
        ({**MENGER, "source": [0, 0]}, "source[1]: vertex 0 is repeated"),
        ({**MENGER, "source": []}, "source is an empty list"),
        ({**MENGER, "target": []}, "target is an empty list"),
        ({**MENGER, "source": [0], "target": [0]}, "vertex 0 is both a source and a target"),
        ({**MENGER, "target": [0], "disjoint": "vertex"}, "vertex 0 is both a source and a target"),
        ({**MENGER, "k": -1}, "k must be an integer from 0 to 10^1000, not -1"),
        ({**MENGER, "k": True}, "k must be an integer from 0 to 10^1000, not True"),
        ({**PATHS, "pairs": 0}, "pairs must be a list, not 0"),
        ({**PATHS, "pairs": [[0, 3]]}, f"pairs[0]: 3 {RANGE}"),
        ({**T_PATHS, "terminals": 0}, "terminals must be a list, not 0"),
        ({**T_PATHS, "terminals": [1, 1]}, "terminals[1]: vertex 1 is repeated"),
        ({**T_PATHS, "directed": True}, f"t-paths {DIRECTED}"),
        ({**MULTIFLOW, "directed": True}, f"multiflow {DIRECTED}"),
        ({**PENDANT, "directed": True}, f"pendant-pair {DIRECTED}"),
        (
            {**MULTIFLOW, "capacities": [1, 0.5]},
            "capacities[1] is 1/2, but an integer multiflow needs whole capacities; "
            "scale them, or ask for a fractional one",
        ),
        (
            {**CONNECTIVITY, "n": 1, "edges": []},
            "connectivity needs at least two vertices, but the graph has 1",
        ),
    ],
)
def test_bad_input_names_its_cause(data, message):
    with pytest.raises(InputError) as caught:
        read_instance(data)
    assert str(caught.value) == message


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (0.1, "1/10"),
        (Decimal("2.50"), "5/2"),
        ("1E3", 1000),
        (".5", "1/2"),
        (Fraction(6, 3), 2),
        (Fraction(7, 3), "7/3"),
        (-0.0, 0),
        (1e22, 10**22),
        ("1e1000", INPUT_LIMIT),
        ("0e2000", 0),
        ("0" * 4200, 0),
    ],
    ids=kind,
)
def test_weights_are_read_exactly(value, written):
    number = weight(value)
    assert to_json(number) == written
    assert isinstance(number, int) == isinstance(written, int)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (float("nan"), "'nan' is not a finite number"),
        (float("inf"), "'inf' is not a finite number"),
        ("1/00", "'1/00' is not a finite number"),
        ("1_0", "'1_0' is not a finite number"),
        (None, "None is not a number"),
        (-0.5, "-0.5 is negative"),
        ("1e-1001", f"the number {TOO_LONG}"),
        ("1e2001", f"'1e2001' {TOO_LONG}"),
        ("1e-999999999", f"'1e-999999999' {TOO_LONG}"),
        ("1" * 5000, f"'111111111111...1111111111111' {TOO_LONG}"),
    ],
    ids=kind,
)
def test_what_is_not_a_weight(value, message):
    with pytest.raises(InputError) as caught:
        weight(value)
    assert str(caught.value) == message


@pytest.mark.parametrize("denominator", [INPUT_LIMIT, INPUT_LIMIT - 1], ids=["even", "odd"])
def test_a_common_denominator_may_reach_the_limit(denominator):
    lengths = (1, Fraction(1, denominator))
    assert read_instance({**MENGER, "lengths": lengths}).graph.lengths == lengths


def test_only_the_first_fifty_letters_of_a_word_are_compared():
    assert suggestion("a" * 22 + "b" * 99, ["a" * 22]) == f"did you mean {'a' * 22!r}?"
    assert suggestion("a" * 21 + "b" * 99, ["a" * 21]) == f"expected one of: {'a' * 21}"
    assert suggestion("b" * 29 + "a" * 22, ["a" * 22]) == f"expected one of: {'a' * 22}"


def test_a_problem_may_need_a_directed_graph(monkeypatch):
    monkeypatch.setattr(QUESTIONS["menger"], "directions", (True,))
    with pytest.raises(InputError, match=r"^menger needs a directed graph, but this one is undi"):
        read_instance(MENGER)


def test_the_ends_of_edges_are_signed_32_bit_numbers_which_a_solver_can_copy_at_once():
    graph = read_graph({"n": 2, "edges": [[0, 1]]})
    assert graph.tail.format == graph.head.format == "i"


@pytest.mark.parametrize("sign", [1, -1])
def test_a_number_is_quoted_only_while_python_is_sure_to_print_it(sign):
    assert show([sign * 10**640]) == "[a huge number]"
    assert show(sign * (10**640 - 1)).endswith("9...9999999999999999999")
