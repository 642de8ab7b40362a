"""Two pairs have no disjoint paths, because in a drawing on the sphere the paths would cross.

The vertices are sorted into classes that are *narrow*: the two paths cannot both visit one. With
every class shrunk to a node, the paths would therefore share no node. An *apex* is joined to the
classes of s1, s2, t1 and t2, in this cyclic order. Closed through the apex, the paths would be
two cycles that cross exactly once, and on a sphere no two cycles do.

Node 0 of the drawing is the apex. Class 0 holds what is left out, as no path can visit it.
"""

from itertools import chain, compress
from operator import ne

from certify_checkers.errors import Rejected
from certify_checkers.paths import sphere
from certify_checkers.paths.question import Paths
from certify_checkers.tally import Tally, counts
from certify_checkers.witness import fields, ids, items

BEFORE, GATE, AFTER = 0, 1, 2  # in a digraph, where a vertex lies in its class

Arcs = tuple[list[int], list[int]]  # tails and heads


def check(instance: Paths, given: object) -> None:
    """Raise `Rejected` unless the drawing proves that the two pairs have no disjoint paths."""
    if len(instance.pairs) != 2:
        raise Rejected(f"a drawing speaks of two pairs, not of {len(instance.pairs)}")
    directed = instance.graph.directed
    keys = ("classes", "rotation", "stages") if directed else ("classes", "rotation")
    drawing = fields(given, "the drawing", keys)
    n, arcs, terminals = _usable_graph(instance)
    rotation = items(drawing["rotation"], "the rotation")
    k = len(rotation)
    classes = ids(drawing["classes"], k, "the list of classes", n)
    corners = [classes[v] for v in terminals]
    if len({0, *corners}) != 5:
        raise Rejected("the terminals are not in four different classes other than 0")

    between = bytes(map(ne, *([classes[v] for v in ends] for ends in arcs)))
    tails, heads = (list(compress(ends, between)) for ends in arcs)
    if directed:
        stages = ids(drawing["stages"], 3, "the list of stages", n)
        _check_stages(instance, classes, stages, terminals, (tails, heads))
        _check_passes(k, classes, stages, arcs)
    else:
        _check_doors(instance, k, classes, terminals, (tails + heads, heads + tails))

    links = zip([classes[u] for u in tails], [classes[v] for v in heads], strict=True)
    sphere.check(rotation, chain(filter(all, links), ((0, c) for c in corners)))
    s1, t1 = (rotation[0].index(c) for c in corners[:2])
    if abs(s1 - t1) != 2:
        raise Rejected("the pairs do not alternate around the apex")


def _usable_graph(instance: Paths) -> tuple[int, Arcs, list[int]]:
    """A graph with the same answer, in which no path can pass through a terminal."""
    g = instance.graph
    (s1, t1), (s2, t2) = instance.pairs
    if instance.disjoint == "edge":  # a new leaf takes the place of each terminal
        n = g.n
        arcs = [*g.tail, n, t1, n + 2, t2], [*g.head, s1, n + 1, s2, n + 3]
        return n + 4, arcs, [n, n + 1, n + 2, n + 3]
    arcs = list(g.tail), list(g.head)
    if g.directed:
        usable = [u != t1 and u != t2 and v != s1 and v != s2 for u, v in zip(*arcs, strict=True)]
        arcs = list(compress(g.tail, usable)), list(compress(g.head, usable))
    return g.n, arcs, [s1, t1, s2, t2]


def _check_doors(
    instance: Paths, k: int, classes: list[int], terminals: list[int], exits: Arcs
) -> None:
    """Undirected: a path that passes through a class uses two of its doors, so three are few."""
    size = counts(classes, k)
    if any(size[classes[v]] > 1 for v in terminals):
        raise Rejected("a terminal is not alone in its class")
    left = [classes[u] for u in exits[0]]
    if 0 in left:
        raise Rejected("an edge joins class 0 to another class")
    if instance.disjoint == "edge":
        doors = counts(left, k)
    else:
        neighbours: list[list[int]] = [[] for _ in range(k)]
        for c, v in zip(left, exits[1], strict=True):
            if size[c] > 1:
                neighbours[c].append(v)
        tally = Tally(len(classes))
        doors = [tally.distinct(found) if found else 0 for found in neighbours]
    for c, count in enumerate(doors):
        if count > 3:
            raise Rejected(f"class {c} is not narrow: it has {count} doors")


def _check_stages(
    instance: Paths, classes: list[int], stages: list[int], terminals: list[int], between: Arcs
) -> None:
    """Directed: a path comes to a class at or before its gate, and goes at or after it.

    That holds for class 0, which has no pass; so no path goes there, and it holds for all.
    """
    if any(stages[v] != GATE for v in terminals):
        raise Rejected("a terminal is not a gate")
    if instance.disjoint == "edge" and stages.count(GATE) > 4:
        raise Rejected("a vertex is a gate, but edge-disjoint paths may share it")
    for u, v in zip(*between, strict=True):
        if stages[u] == BEFORE and classes[v]:
            raise Rejected(f"an arc leaves its class early, from vertex {u}")
        if stages[v] == AFTER and classes[u]:
            raise Rejected(f"an arc enters a class late, at vertex {v}")


def _check_passes(k: int, classes: list[int], stages: list[int], arcs: Arcs) -> None:
    """So it takes a *pass*: a gate, or an arc from before to after. One pass serves one path."""
    gates = (v for v, stage in enumerate(stages) if stage == GATE)
    leaps = (u for u, v in zip(*arcs, strict=True) if stages[u] == BEFORE and stages[v] == AFTER)
    passes = counts((classes[v] for v in chain(gates, leaps)), k)
    if passes[0]:
        raise Rejected("class 0 has a pass")
    for c, count in enumerate(passes):
        if count > 1:
            raise Rejected(f"class {c} is not narrow: it has {count} passes")
