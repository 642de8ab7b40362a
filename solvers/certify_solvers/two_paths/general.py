"""Two disjoint paths in any undirected graph or DAG, or a witness that there are none.

In order of cost: route one pair and then the other; look for a violated cut; and only then decide
in earnest, with `undirected` or `dag_sweep`, which find the paths or a drawing. Both solve the
vertex-disjoint problem; for edge-disjoint paths, the edges become vertices first.

Where terminals coincide the problem is Menger's, so every "no" has a cut, and a drawing only ever
speaks of four distinct terminals.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers.graph import Search, Solution, from_model
from certify_solvers.two_paths import cuts, drawing, reductions, routing, undirected
from certify_solvers.two_paths.dag_classes import Classes
from certify_solvers.two_paths.dag_sweep import Sweep
from certify_solvers.two_paths.reductions import Reduction
from certify_solvers.two_paths.routing import Routes
from certify_solvers.two_paths.shrinking import Shrinking
from certify_solvers.vectors import flags, to_list


def solve(instance: Paths, attempts: bool = True) -> Solution:
    """At most two pairs; if two, the graph is undirected or acyclic.

    Without `attempts`, which only tests want, two pairs skip the cheap ways to an answer.
    """
    g = from_model(instance.graph)
    routes = routing.attempt(instance, g) if attempts or len(instance.pairs) < 2 else None
    if routes is not None:
        return routing.yes(instance, g, routes)
    for crossing in cuts.crossings(instance):
        cut = cuts.violated(instance, crossing)
        if cut is not None:
            return {"feasible": False}, {"cut": cut}
    problem, by_edge = reductions.separate(instance, g), instance.disjoint == "edge"
    found = _in_a_dag(problem, by_edge) if g.directed else _undirected(problem, by_edge, attempts)
    if isinstance(found, dict):
        return {"feasible": False}, {"drawing": found}
    return routing.yes(instance, g, found)


def _undirected(problem: Reduction, by_edge: bool, attempts: bool) -> Routes | Json:
    g = problem.g
    if attempts and not (by_edge and any(g.degree(v) > 3 for v in range(g.n))):
        whole = undirected.draw_whole(problem)
        if whole is not None:
            return whole
    by_vertex = reductions.subdivide(problem) if by_edge else problem
    wide = flags(by_vertex.g.n)
    for v in range(g.n - 4 if by_edge else 0):
        wide[v] = 1
    shrinking = Shrinking(by_vertex.g, by_vertex.ends, wide)
    if shrinking.meeting >= 0:
        return problem.carry_back(reductions.meet_at(problem, shrinking.meeting) or [])
    owner = undirected.owners(shrinking)
    return undirected.draw_classes(g, shrinking) if owner is None else _routes(by_vertex, owner)


def _in_a_dag(problem: Reduction, by_edge: bool) -> Routes | Json:
    by_vertex = reductions.subdivide(problem) if by_edge else problem
    classes = Classes(by_vertex.g, by_vertex.ends)
    sweep = Sweep(drawing.quotient(by_vertex.g, classes.label, classes.count))
    owner = sweep.owners()
    if owner is None:
        n = problem.g.n
        stages = to_list(classes.stage[:n])
        return {**drawing.witness(classes.label[:n], sweep.rotation()), "stages": stages}
    return _routes(by_vertex, vec[i32]([owner[i64(c)] if c >= 0 else 0 for c in classes.label]))


def _routes(problem: Reduction, owner: vec[i32]) -> Routes:
    """A shortest path for each pair among the vertices that it owns, in the original graph."""
    g, routes = problem.g, []
    foreign = vec[u8]([u8(owner[i64(g.tail[e])] != owner[i64(g.head[e])]) for e in range(g.m)])
    for i in (0, 2):
        s, t = problem.ends[i], problem.ends[i + 1]
        routes.append([int(a) >> 1 for a in Search(g, [s], foreign, t).arcs_to(t)])
    return problem.carry_back(routes)
