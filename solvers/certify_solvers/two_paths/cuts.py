"""Violated cuts: more pairs must cross than there are edges or vertices to cross by.

Once it is chosen which pairs cross, and which way, Menger's theorem finds the smallest cut with
one flow. k pairs leave up to 3^k choices, so two pairs need four flows at most.
"""

from collections.abc import Iterator
from itertools import combinations, product

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph, Json
from certify_checkers.paths.question import Paths
from certify_solvers.flow import max_flow, menger
from certify_solvers.two_paths.routing import terminals
from certify_solvers.vectors import flags

Crossing = list[tuple[int, int]]  # pairs, each with the end on the cut's side first


def crossings(instance: Paths) -> Iterator[Crossing]:
    """Every choice: single pairs, then the likeliest large ones, then the rest by size."""
    pairs = [(s, t) for s, t in instance.pairs if s != t]
    directed = instance.graph.directed
    for pair in pairs:
        yield [pair]
    if len(pairs) > 2:
        yield pairs
        yield from _at_one_vertex(pairs, directed)
    for size in range(2, len(pairs) + 1):
        for chosen in combinations(pairs, size):
            ways = [[(s, t)] if directed else [(s, t), (t, s)] for s, t in chosen[1:]]
            for rest in product(*ways):
                yield [chosen[0], *rest]


def likely(instance: Paths, stuck: list[int], rivals: list[tuple[int, int]]) -> Iterator[Crossing]:
    """A few choices: the `stuck` pairs alone, `rivals` two by two, and the likeliest large ones."""
    pairs, directed = instance.pairs, instance.graph.directed
    for i in stuck:
        yield [pairs[i]]
    for i, j in rivals:
        if i != j:
            yield [pairs[i], pairs[j]]
            if not directed:
                yield [pairs[i], (pairs[j][1], pairs[j][0])]
    apart = [(s, t) for s, t in pairs if s != t]
    if len(apart) > 2:
        yield apart
        yield from _at_one_vertex(apart, directed)


def along_contours(instance: Paths, heights: list[list[int]]) -> Iterator[Crossing]:
    """Choices that lengths suggest: the pairs that climb at all, or past a level of one row."""
    ways = list(instance.pairs)
    yield [(s, t) for (s, t), height in zip(ways, heights, strict=True) if height[s] < height[t]]
    if not instance.graph.directed:
        ways += [(t, s) for s, t in instance.pairs]
    seen: set[tuple[tuple[int, int], ...]] = set()
    for height in heights:
        for level in sorted({height[s] for s, _ in ways}):
            crossing = [(s, t) for s, t in ways if height[s] <= level < height[t]]
            if crossing and tuple(crossing) not in seen:
                seen.add(tuple(crossing))
                yield crossing


def _at_one_vertex(pairs: Crossing, directed: bool) -> list[Crossing]:
    """For each vertex, the pairs that start there and those that stop there, if several."""
    starting: dict[int, Crossing] = {}
    stopping: dict[int, Crossing] = {}
    for s, t in pairs:
        starting.setdefault(s, []).append((s, t))
        if directed:
            stopping.setdefault(t, []).append((s, t))
        else:
            starting.setdefault(t, []).append((t, s))
    return [group for group in [*starting.values(), *stopping.values()] if len(group) > 1]


def violated(instance: Paths, crossing: Crossing) -> Json | None:
    """A cut that is too small for these pairs, as the witness states it, if there is one."""
    sources, targets = {s for s, _ in crossing}, {t for _, t in crossing}
    if sources & targets:
        return None
    g, by_vertex = instance.graph, instance.disjoint == "vertex"
    closed = set(terminals(instance)) - sources - targets if by_vertex else set()
    if closed:  # no path passes through the end of another
        g = _isolated(g, closed)
    ends = tuple(sorted(sources)), tuple(sorted(targets))
    question = Menger(g, instance.disjoint, *ends, ends[0] + ends[1], len(crossing))
    cut = (menger.solve(question, max_flow.maximize)[1] or {}).get("cut")
    if cut is None:
        return None
    if not by_vertex:
        return {"side": cut["side"]}
    in_the_way = closed & _next_to(instance, set(cut["side"]))
    return {"side": cut["side"], "vertices": sorted([*cut["vertices"], *in_the_way])}


def _isolated(g: Graph, vertices: set[int]) -> Graph:
    """The same graph, but the edges at these vertices have become loops."""
    tail, head, is_isolated = vec[i32](g.tail), vec[i32](g.head), flags(g.n)
    for v in vertices:
        is_isolated[v] = 1
    for e in range(len(tail)):
        if is_isolated[i64(tail[e])] or is_isolated[i64(head[e])]:
            head[e] = tail[e]
    return g._replace(head=memoryview(head))


def _next_to(instance: Paths, side: set[int]) -> set[int]:
    g = instance.graph
    found = {v for u, v in zip(g.tail, g.head, strict=True) if u in side}
    if not g.directed:
        found.update([u for u, v in zip(g.tail, g.head, strict=True) if v in side])
    return found
