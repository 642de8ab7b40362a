import pytest

from certify_checkers.classes import Classes


@pytest.mark.parametrize("turn", [1, -1])
def test_union_find_stays_shallow_whatever_the_order_of_the_edges(turn):
    n = 64
    chain = [(v, v + 1) for v in range(n - 1)]
    doubling = [(v, v + 2**i) for i in range(6) for v in range(0, n, 2 ** (i + 1))]
    for edges, most in ((chain, 1), (doubling, 6)):
        components = Classes(n)
        for edge in edges:
            components.join(*edge[::turn])
        assert 1 <= depth(components) <= most
        assert len({components.leader(v) for v in range(n)}) == 1
        assert depth(components) <= (most + 1) // 2


def test_a_class_keeps_its_rank_when_it_takes_in_a_lower_one():
    classes = Classes(61)
    for v in range(1, 61, 3):
        classes.join(v, v + 1)
        classes.join(classes.leader(v - 1), v + 2)
        classes.join(v, classes.leader(v - 1))
    assert depth(classes) <= 3


def depth(components):
    parent, level, deepest = components._parent, set(range(len(components._parent))), 0
    while (above := {parent[v] for v in level}) != level:
        level, deepest = above, deepest + 1
    return deepest
