from fractions import Fraction

import pytest

from certify_checkers import witness
from certify_checkers.errors import Rejected
from certify_checkers.exact import INPUT_LIMIT, RESULT_LIMIT, TERM_LIMIT
from certify_checkers.model import Graph

LINE = Graph(4, [0, 1, 2], [1, 2, 3])


def reason(function, *arguments):
    with pytest.raises(Rejected) as caught:
        function(*arguments)
    return str(caught.value)


def kind(value):
    return type(value).__name__


@pytest.mark.parametrize("bad", [-1, 3, True, 1.0, "1", None, [1]])
def test_an_id_is_an_integer_in_range(bad):
    assert witness.ids([0, 2], 3, "x") == [0, 2]
    expected = f"x holds {bad!r}, which is not an id from 0 to 2"
    assert reason(witness.ids, [0, 2, bad], 3, "x") == expected


def test_members_are_a_table():
    assert witness.members([2, 0], 4, "x") == bytearray([1, 0, 1, 0])
    assert reason(witness.members, "02", 4, "x") == "x must be a list, not '02'"


@pytest.mark.parametrize("good", [0, -3, TERM_LIMIT, -TERM_LIMIT, "7/2", "-1/3"], ids=kind)
def test_numbers_are_exact(good):
    assert witness.number(good, "x") == Fraction(good)
    assert witness.numbers([good], "x") == [Fraction(good)]


@pytest.mark.parametrize(
    "bad",
    [
        *(True, 1.0, None),
        *("1", "2/1", "2/4", "1/0", "0.5", "1e9", " 1/2", "1/" + "3" * 5000),
    ],
    ids=kind,
)
def test_other_spellings_are_not_numbers(bad):
    assert reason(witness.numbers, [1, bad], "x").startswith("x[1] must be an integer or a reduced")


@pytest.mark.parametrize("sign", [1, -1])
def test_numbers_are_bounded_so_that_their_sums_can_be_printed(sign):
    assert witness.number(sign * RESULT_LIMIT, "x") == sign * RESULT_LIMIT
    assert reason(witness.number, sign * (RESULT_LIMIT + 1), "x").startswith("x must be an integer")
    for other in (1, "1/3"):
        terms = [other, sign * (TERM_LIMIT + 1)]
        assert reason(witness.numbers, terms, "x") == "x holds a number that is too large"


def test_denominators_cannot_make_sums_slow():
    assert witness.numbers([f"1/{2 * INPUT_LIMIT}"], "x") == [Fraction(1, 2 * INPUT_LIMIT)]
    too_large = "the common denominator of x is too large"
    assert reason(witness.numbers, [f"1/{2 * INPUT_LIMIT}", "1/3"], "x") == too_large
    assert reason(witness.numbers, [f"1/{d}" for d in range(2, 5000)], "x") == too_large


def test_a_path_may_run_against_undirected_edges_only():
    backwards = [{"vertices": [2, 1, 0], "edges": [1, 0]}]
    assert witness.simple_paths(LINE, backwards) == ([[2, 1, 0]], [[1, 0]])
    found = reason(witness.simple_paths, LINE._replace(directed=True), backwards)
    assert found == "path 0 steps from vertex 2 to 1, but edge 1 does not"


@pytest.mark.parametrize(
    ("vertices", "edges", "expected"),
    [
        ([], [], "'s vertices has 0 entries instead of 1"),
        ([0, 1, 2], [0], "'s vertices has 3 entries instead of 2"),
        ([2, 3], [-1], "'s edges holds -1, which is not an id from 0 to 2"),
        ([4], [], "'s vertices holds 4, which is not an id from 0 to 3"),
        ([0, 1, 0], [0, 0], " visits a vertex twice"),
        ([1, 3], [1], " steps from vertex 1 to 3, but edge 1 does not"),
        ([0, 2], [1], " steps from vertex 0 to 2, but edge 1 does not"),
        ([3, 1], [1], " steps from vertex 3 to 1, but edge 1 does not"),
        ([0, 1, 2, 3], [0, 1, 1], " steps from vertex 2 to 3, but edge 1 does not"),
    ],
)
def test_what_is_not_a_path(vertices, edges, expected):
    whole, path = (
        {"vertices": [0, 1, 2, 3], "edges": [0, 1, 2]},
        {"vertices": vertices, "edges": edges},
    )
    for before in range(3):
        found = reason(witness.simple_paths, LINE, [whole] * before + [path])
        assert found == f"path {before}{expected}"


def test_a_path_has_the_extra_keys_asked_for():
    found = reason(witness.simple_paths, LINE, [{"vertices": [0], "edges": []}], ["amount"])
    assert found == "path 0 lacks 'amount'"
