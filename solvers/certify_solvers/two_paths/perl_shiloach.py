"""The algorithms of Perl and Shiloach, each for its own class of graphs (see `graph_classes`).

"Finding two disjoint paths between two pairs of vertices in a graph", Journal of the ACM, 1978.
They give no witness for "no", so `general` supplies it, and must agree.
"""

from dataclasses import replace

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.menger.question import Menger
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers.clock import poll
from certify_solvers.flow import max_flow, menger
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.two_paths import general, reductions, routing
from certify_solvers.two_paths.dag_classes import topological_order
from certify_solvers.two_paths.drawing import simple_edges
from certify_solvers.two_paths.embedding import embed
from certify_solvers.two_paths.routing import Router, Routes
from certify_solvers.vectors import filled


def in_a_dag(instance: Paths) -> Solution:
    """Section 3: one search in the graph of pairs of vertices. O(nm).

    For edge-disjoint paths the edges become vertices first, which makes it O((n + m) m).
    """
    g = from_model(instance.graph)
    problem = reductions.separate(instance, g)  # which makes t1 and t2 sinks, as the proof needs
    if instance.disjoint == "edge":
        problem = reductions.subdivide(problem)
    routes = _product_search(problem.g, problem.ends)
    return _no(instance) if routes is None else _yes(instance, g, problem.carry_back(routes))


def _product_search(g: Graph, ends: list[int]) -> Routes | None:
    """Two pebbles never share a vertex, and the one on the higher level moves.

    So neither can reach a vertex that the other has left. The state (u, v) is the number u n + v.
    """
    n, level = g.n, _levels(g)
    start, goal = ends[0] * n + ends[2], ends[1] * n + ends[3]
    arrived_by: dict[int, int] = {start: -1}  # 2 * edge + which pebble took it
    stack: list[int] = [start]
    while stack and goal not in arrived_by:
        u, v = divmod(stack.pop(), n)
        pebble: i64 = 0 if level[u] >= level[v] else 1
        moving, resting = (v, u) if pebble else (u, v)
        poll(g.degree(moving))
        for i in range(g.begin(moving), g.end(moving)):
            a, w = i64(g.arc[i]), i64(g.neighbour[i])
            state = u * n + w if pebble else w * n + v
            if not a & 1 and w != resting and state not in arrived_by:
                arrived_by[state] = a + pebble
                stack.append(state)
    if goal not in arrived_by:
        return None
    routes: Routes = [[], []]
    at = [ends[1], ends[3]]
    while at != [ends[0], ends[2]]:
        e, moved = divmod(arrived_by[at[0] * n + at[1]], 2)
        routes[moved].append(e)
        at[moved] = g.tail[e]
    return [route[::-1] for route in routes]


def _levels(g: Graph) -> vec[i32]:
    """The length of a longest path from each vertex."""
    level, order = filled(g.n, 0), topological_order(g)
    for position in range(g.n - 1, -1, -1):
        v = i64(order[position])
        for i in range(g.begin(v), g.end(v)):
            if not g.arc[i] & 1:
                level[v] = max(level[v], level[i64(g.neighbour[i])] + 1)
    return level


def planar(instance: Paths) -> Solution:
    """Section 4: in a 3-connected planar graph, "no" means that the pairs alternate on a face.

    Otherwise take three disjoint paths P for the first pair, and three Q for the second. One
    of the two paths is then a P, or else a Q with its middle replaced by a piece of a P. The paper
    works out which; as they are only twelve, we try them all.
    """
    g = from_model(instance.graph)
    if _alternate_on_a_face(g, routing.terminals(instance)):
        return _no(instance)
    (s1, t1), (s2, t2) = instance.pairs
    qs = three_paths(instance, s2, t2)
    ps = three_paths(instance, s1, t1, qs)
    candidates = [(0, p) for p in ps] + [(1, _along(q, p)) for q in qs for p in ps]
    for pair, path in candidates:
        if not set(instance.pairs[1 - pair]).isdisjoint(path["vertices"][1:-1]):
            continue
        router = Router(instance, g)
        router.take(instance.pairs[pair][0], path["edges"])
        other = router.route(1 - pair)
        if other is not None:
            return _yes(instance, g, [other, path["edges"]] if pair else [path["edges"], other])
    raise RuntimeError("the pairs alternate on no face, but no candidate leaves room")


def _alternate_on_a_face(g: Graph, ends: list[int]) -> bool:
    """Step 1. The faces of a 3-connected graph are the same cycles in every drawing."""
    s1, t1, s2, t2 = ends
    _, rotation = embed(simple_edges(g).graph(g.n))
    following = [dict(zip(row, row[1:] + row[:1], strict=True)) for row in rotation]
    for v in rotation[s1]:
        u = s1
        met: list[int] = []
        while v != s1:
            if v in ends:
                met.append(v)
            u, v = v, following[v][u]
        if met in ([s2, t1, t2], [t2, t1, s2]):
            return True
    return False


def three_paths(instance: Paths, s: int, t: int, near: list[Json] | None = None) -> list[Json]:
    """Steps 2 and 3: up to three vertex-disjoint paths, with the fewest edges off those `near`.

    Step 3 reroutes a P along a Q wherever the Q leaves it and comes back without meeting another
    P. That saves edges off the Qs, so with the fewest such edges there is nothing to reroute.
    """
    if s == t:
        return [{"vertices": [s], "edges": []}]
    question = Menger(instance.graph, "vertex", (s,), (t,), (s, t), 3)
    if near is None:
        _, witness = menger.solve(question, max_flow.maximize)
    else:
        lengths = [1] * instance.graph.m
        for e in [e for path in near for e in path["edges"]]:
            lengths[e] = 0
        graph = instance.graph._replace(lengths=tuple(lengths))
        _, witness = menger.solve_shortest(replace(question, graph=graph, shortest=True))
    return list((witness or {})["paths"])


def _along(q: Json, p: Json) -> Json:
    """Step 6: `q`, but following `p` from where they first meet to where they last do."""
    place = {v: i for i, v in enumerate(p["vertices"])}
    meetings = [j for j, v in enumerate(q["vertices"]) if v in place]
    if not meetings:
        return q
    first, last = meetings[0], meetings[-1]
    start, stop = place[q["vertices"][first]], place[q["vertices"][last]]
    low, high, way = min(start, stop), max(start, stop), 1 if start <= stop else -1
    vertices, edges = p["vertices"][low : high + 1][::way], p["edges"][low:high][::way]
    return {
        "vertices": q["vertices"][:first] + vertices + q["vertices"][last + 1 :],
        "edges": q["edges"][:first] + edges + q["edges"][last:],
    }


def chordal(instance: Paths) -> Solution:
    """Section 5: in a 3-connected chordal graph, a shortest path leaves room for the other. O(m).

    A minimal separating set is a clique of three or more, and a shortest path has no chord.
    """
    g = from_model(instance.graph)
    router = Router(instance, g)
    first, second = router.route(0), router.route(1)
    return _yes(instance, g, None if first is None or second is None else [first, second])


def three_edge_connected(instance: Paths) -> Solution:
    """Theorem 2.5: take edge-disjoint paths from s1 to t1, s2 and t2; join the last two. O(m)."""
    g = from_model(instance.graph)
    problem = reductions.separate(instance, g)
    routes = reductions.meet_at(problem, instance.pairs[0][0])
    return _yes(instance, g, None if routes is None else problem.carry_back(routes))


def _yes(instance: Paths, g: Graph, routes: Routes | None) -> Solution:
    if routes is None:
        raise RuntimeError("found no paths in a class of graphs that always has them")
    return routing.yes(instance, g, routes)


def _no(instance: Paths) -> Solution:
    answer, witness = general.solve(instance)
    if answer["feasible"]:
        raise RuntimeError("it answers no, but the general algorithm finds paths")
    return answer, witness
