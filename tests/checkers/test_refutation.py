"""Each rule of a refutation, and each clause about its lemmas, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected

# Vertices 0 to 4. Then the edges, as items 5 to 10, and one group, item 11.
EDGES = [[0, 1], [1, 2], [1, 3], [3, 2], [1, 1], [4, 1]]
E01, E12, E13, E32, LOOP, E41, GROUP = range(5, 12)
KITE = {"n": 5, "edges": EDGES, "pairs": [[0, 2], [4, 2], [3, 3]], "groups": [[1, 3]]}
REFUTED = "the rules that they would obey lead to a contradiction"
UNFINISHED = "the refutation does not end in a contradiction"
TOO_LONG = "the witness takes too long to check for its size"


def verdict(instance, facts, rules, lemmas, **more):
    witness = {"refutation": {"facts": facts, "rules": rules, "lemmas": lemmas, **more}}
    certificate = {"format": 2, "answer": {"feasible": False}, "witness": witness}
    try:
        return check({**certificate, "instance": {"problem": "paths", **instance}}).split(": ")[1]
    except Rejected as reason:
        return str(reason)


def uses(*items, pair=0):
    return [(pair, item, 0) for item in items]


def avoids(*items, pair=0):
    return [(pair, item, 1) for item in items]


def about_rule(name, claims, details=None, **more):
    facts = [[pair, item] for pair, item, _ in claims]
    literals = [2 * f + denied for f, (_, _, denied) in enumerate(claims)]
    return verdict({**KITE, **more}, facts, [[name, literals, details]], [])


def applies(*rule, **more):
    found = about_rule(*rule, **more)
    assert found in (REFUTED, UNFINISHED, "rule 0 does not apply")
    return found != "rule 0 does not apply"


def test_a_path_cannot_miss_its_own_end():
    assert applies("end", avoids(0))
    assert applies("end", avoids(2, pair=1))
    assert not applies("end", avoids(4))
    assert not applies("end", uses(0))
    assert not applies("end", avoids(0, 2))
    assert not applies("end", avoids(0), [])
    assert not applies("obvious", avoids(0))
    assert not applies(["end"], avoids(0))


def test_an_edge_brings_its_ends_and_its_groups():
    for item in (1, 2, GROUP):
        assert applies("touch", uses(E12) + avoids(item))
    assert not applies("touch", uses(E13) + avoids(GROUP))
    assert not applies("touch", uses(E12) + avoids(0))
    assert not applies("touch", uses(1) + avoids(E12))
    assert not applies("touch", uses(E12) + avoids(1, pair=1))
    assert not applies("touch", uses(E12, 1))
    assert not applies("touch", avoids(E12, 1))
    assert not applies("touch", uses(E12) + avoids(1), 0)


@pytest.mark.parametrize(
    ("item", "by_edge", "by_vertex"),
    [
        (E01, True, True),
        (GROUP, True, True),
        (1, False, True),
        (0, False, True),  # an end of the first path alone
        (4, False, True),
        (2, False, False),  # an end of both
    ],
)
def test_two_paths_clash(item, by_edge, by_vertex):
    both = uses(item) + uses(item, pair=1)
    assert applies("clash", both) == by_edge
    assert applies("clash", both, disjoint="vertex") == by_vertex


def test_what_is_no_clash():
    assert not applies("clash", uses(E01, E01))
    assert not applies("clash", uses(E01) + uses(E12, pair=1))
    assert not applies("clash", uses(E01) + avoids(E01, pair=1))
    assert not applies("clash", avoids(E01) + uses(E01, pair=1))
    assert not applies("clash", uses(E01) + uses(E01, pair=1), 0)


@pytest.mark.parametrize(
    ("claims", "details", "expected"),
    [
        (uses(E01, E12, E13), [0, 0, 1], True),
        (uses(E01, E12), [0, 0, 1], False),
        (uses(E01, E12, E12), [0, 0, 1], False),
        (uses(E01, E12, LOOP), [0, 0, 1], False),
        (uses(E01, E12, E32), [0, 0, 1], False),
        (uses(E01, E12) + uses(E13, pair=1), [0, 0, 1], False),
        (uses(E01, E12) + avoids(E13), [0, 0, 1], False),
        (uses(E12, E32), [0, 0, 2], True),  # an end has one edge
        (uses(E12, E32), [0, 1, 2], True),
        (uses(E12), [0, 0, 2], False),
        (uses(E12), [0, 1, 2], False),
        (uses(E13, pair=2), [2, 0, 3], True),  # and none, if it is both ends
        (uses(1) + avoids(E01, E12, E13), [0, 0, 1], True),
        (uses(1) + avoids(E01, E12), [0, 0, 1], False),
        (uses(1) + avoids(E01, E12, E12), [0, 0, 1], False),
        (uses(3) + avoids(E01, E12, E13), [0, 0, 1], False),
        (avoids(1, E01, E12, E13), [0, 0, 1], False),
        (uses(2) + avoids(E12, E32), [0, 0, 2], True),
        (uses(2) + avoids(E12), [0, 0, 2], False),
    ],
)
def test_the_degree_of_a_path(claims, details, expected):
    assert applies("degree", claims, details) == expected


@pytest.mark.parametrize(
    ("claims", "details", "expected"),
    [
        (uses(E12, E13), [0, 0, 1], True),
        (uses(E01, E12), [0, 0, 1], False),
        (uses(E01, E41), [0, 1, 1], True),
        (uses(E01, E41), [0, 0, 1], False),
        (uses(1) + avoids(E12, E13), [0, 0, 1], True),
        (uses(1) + avoids(E12), [0, 0, 1], False),
        (uses(4), [0, 1, 4], True),  # no arc leads there
        (uses(0), [0, 1, 0], False),
        (uses(2), [0, 0, 2], False),
    ],
)
def test_the_degree_of_a_directed_path(claims, details, expected):
    assert applies("degree", claims, details, directed=True) == expected


@pytest.mark.parametrize(
    ("claims", "details", "directed", "expected"),
    [
        (avoids(E12, E13, E41), [0, 0, [0, 1]], False, True),
        (avoids(E12, E13), [0, 0, [0, 1]], False, False),
        (avoids(E12, E13), [0, 0, [0, 1]], True, True),
        (avoids(E12, E12), [0, 0, [0, 1]], True, False),
        (avoids(E12) + uses(E13), [0, 0, [0, 1]], True, False),
        (avoids(E12) + avoids(E13, pair=1), [0, 0, [0, 1]], True, False),
        (avoids(E12, E13), [0, 0, [1]], True, False),  # the start is outside
        ([], [0, 0, [0, 1, 2, 3]], True, False),  # the goal is inside
        (avoids(E12, E32), [0, 1, [2]], True, True),
        (avoids(E12), [0, 1, [2]], True, False),
        ([], [0, 1, [0]], True, False),
    ],
)
def test_a_path_must_leave_a_side(claims, details, directed, expected):
    assert applies("cut", claims, details, directed=directed) == expected


def test_a_side_is_forgotten_before_the_next():
    rules = [["cut", [1, 3], [0, 0, [0, 1]]], ["cut", [], [0, 0, [0]]]]
    found = verdict({**KITE, "directed": True}, [[0, E12], [0, E13]], rules, [])
    assert found == "rule 1 does not apply"


def test_lengths_hold_without_the_edges_that_are_avoided():
    lengths = {"edges": [0, 1, 0, 0, 0, 0], "tolls": [0] * 5}
    lengths["heights"] = [[0, 0, 1, 0, 0], [0, 0, 1, 1, 0], [0] * 5]
    claims = avoids(E32) + avoids(E13, pair=1)
    assert applies("lengths", claims, lengths)
    assert applies("lengths", claims + avoids(E01, E41), lengths)
    assert about_rule("lengths", avoids(E32, E13), lengths) == "edge 2 is too steep for pair 1"
    for other in (uses(E01), avoids(4), avoids(GROUP)):
        assert not applies("lengths", claims + other, lengths)


@pytest.mark.parametrize(
    ("name", "details", "reason"),
    [
        ("degree", [3, 0, 0], "a rule's pair holds 3, which is not an id from 0 to 2"),
        ("degree", [0, 2, 0], "a rule's way holds 2, which is not an id from 0 to 1"),
        ("degree", [0, 0, [0]], "a rule's side holds [0], which is not an id from 0 to 4"),
        ("cut", [0, 0, 0], "a rule's side must be a list, not 0"),
        ("cut", [0, 0], "rule 0 does not apply"),
        ("lengths", None, "the lengths must be an object, not None"),
    ],
)
def test_malformed_details(name, details, reason):
    assert about_rule(name, [], details) == reason


# Two paths want one edge. Literals 0 and 2 say that they use it.
ONE_EDGE = {"n": 2, "edges": [[0, 1]], "pairs": [[0, 1], [0, 1]]}
FACTS = [[0, 2], [1, 2]]
RULES = [["cut", [1], [0, 0, [0]]], ["cut", [3], [1, 0, [0]]], ["clash", [0, 2], None]]


def fails(lemma):
    return f"lemma {lemma} does not follow from its hints"


@pytest.mark.parametrize(
    ("lemmas", "expected"),
    [
        ([[[], [0, 1, 2]]], REFUTED),
        ([[[], [0, 2, 1]]], REFUTED),
        ([[[0], [1, 2]], [[], [3, 0]]], REFUTED),
        ([[[], [0, 1]]], fails(0)),  # the hints run out
        ([[[], [2, 0, 1, 2]]], fails(0)),  # two literals are left
        ([[[0], [1, 2]], [[], [1, 2]]], fails(1)),  # what an earlier lemma assumed is gone
        ([[[1], [0]], [[], [1]]], fails(1)),
        ([[[0], [1, 2]], [[], [2]]], fails(1)),
        ([[[0], [1, 2]]], UNFINISHED),
        ([], UNFINISHED),
        ([[[], [3]]], "a lemma's list of hints holds 3, which is not an id from 0 to 2"),
        ([[[4], [0]]], "a lemma's list of literals holds 4, which is not an id from 0 to 3"),
        ([[[]]], "a lemma has 1 entries instead of 2"),
        (None, "the list of lemmas must be a list, not None"),
    ],
)
def test_lemmas(lemmas, expected):
    assert verdict(ONE_EDGE, FACTS, RULES, lemmas) == expected


@pytest.mark.parametrize(
    ("facts", "rules", "reason"),
    [
        (None, [], "the list of facts must be a list, not None"),
        ([[0]], [], "a fact has 1 entries instead of 2"),
        ([[2, 0]], [], "a fact's pair holds 2, which is not an id from 0 to 1"),
        ([[0, 3]], [], "a fact's item holds 3, which is not an id from 0 to 2"),
        ([], None, "the list of rules must be a list, not None"),
        ([], [["end", []]], "a rule has 2 entries instead of 3"),
        (FACTS, [["end", [4], None]], "a rule's list of literals holds 4, which is not an id "),
        ([], [], UNFINISHED),
    ],
)
def test_malformed_refutations(facts, rules, reason):
    assert verdict(ONE_EDGE, facts, rules, []).startswith(reason)


def test_a_refutation_has_no_other_key():
    assert verdict(ONE_EDGE, [], [], [], x=1) == "the refutation has the unexpected key 'x'"


def test_a_long_list_cannot_be_cited_for_ever():
    def citing(times):  # 700 steps are allowed at first, and each hint takes 10 more than it earns
        long = ["cut", [1] * 110, [0, 0, [0]]]
        return verdict(ONE_EDGE, FACTS, [long], [[[1], [0] * times]])

    assert citing(79) == UNFINISHED  # the rule's side has earned another 99
    assert citing(80) == TOO_LONG


def test_a_wide_vertex_or_edge_cannot_be_read_for_ever():
    thick = {"n": 2, "edges": [[0, 1]] * 198, "pairs": [[0, 0]]}  # 20,200 steps, less 98 a rule
    rule = ["degree", [0], [0, 0, 0]]
    assert verdict(thick, [[0, 2]], [rule] * 206, []) == UNFINISHED
    assert verdict(thick, [[0, 2]], [rule] * 207, []) == TOO_LONG
    loops = {**thick, "edges": [[0, 1], *[[0, 0]] * 197], "pairs": [[0, 1]]}  # which are no steps
    assert verdict(loops, [[0, 2]], [["cut", [1], [0, 0, [0]]]] * 207, []) == UNFINISHED
    risky, rule = {**ONE_EDGE, "groups": [[0] * 298]}, ["touch", [0, 3], None]  # 800, less 100
    assert verdict(risky, [[0, 2], [0, 3]], [rule] * 8, []) == UNFINISHED
    assert verdict(risky, [[0, 2], [0, 3]], [rule] * 9, []) == TOO_LONG
