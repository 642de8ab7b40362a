"""Two vertex-disjoint paths in an undirected graph.

The theorem of Seymour ("Disjoint paths in graphs"), Shiloach and Thomassen: once no three vertices
cut anything off from the terminals, the paths exist unless the graph can be drawn in a disc with
s1, s2, t1, t2 around the rim. So `shrinking` and one planarity test decide. To find the paths, we
throw edges away while the answer stays yes, and shrink again, until only the terminals are left.

An answer of yes is an *owner* for each vertex: 1 or 2 on two connected sets, one for each pair.
"""

from random import Random

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.model import Json
from certify_solvers.graph import Graph
from certify_solvers.two_paths import drawing
from certify_solvers.two_paths.drawing import ENDS
from certify_solvers.two_paths.embedding import Rows
from certify_solvers.two_paths.fans import Fans, Remnant
from certify_solvers.two_paths.reductions import Edges, Reduction
from certify_solvers.two_paths.shrinking import Shrinking
from certify_solvers.vectors import flags, positions


def draw_whole(problem: Reduction) -> Json | None:
    """The drawing in which every vertex is a class, if there is one. It needs no shrinking."""
    g, old = drawing.outwards(problem.g, problem.ends)
    is_planar, rows = drawing.in_a_disc(g)
    return drawing.witness(positions(old, problem.g.n), rows) if is_planar else None


def draw_classes(g: Graph, shrinking: Shrinking) -> Json:
    """The drawing for a core that is flat. `g` was shrunk, either as it is or subdivided."""
    label, deleted_classes = shrinking.classes()
    label = label[: g.n]
    k = shrinking.core.n + len(deleted_classes)
    is_planar, rows = drawing.in_a_disc(drawing.quotient(g, label, k))
    if not is_planar:
        raise RuntimeError("the core has a drawing, but its classes have none")
    return drawing.witness(label, rows)


def owners(shrinking: Shrinking) -> vec[i32] | None:
    """Which path may use each vertex of the graph that was shrunk; None if the core is flat."""
    is_flat, obstruction = drawing.in_a_disc(shrinking.core)
    if is_flat:
        return None
    levels, rng = [shrinking], Random(0)
    count = shrinking.core.m  # how many edges to try throwing away at once
    while levels[-1].core.n > 4:
        core = levels[-1].core
        part = _around(core, obstruction) if obstruction else core
        if 4 * part.m > 3 * core.m:
            count = max(1, min(count, core.m // 4))
            part = _thinned(core, count, rng)
        smaller = Shrinking(part, ENDS, flags(part.n))
        is_flat, obstruction = drawing.in_a_disc(smaller.core)
        if is_flat:
            count, obstruction = count // 2, []
        else:
            count = min(2 * count, core.m)
            levels.append(smaller)
    owner = vec[i32]([1, 1, 2, 2])
    while levels:
        owner = levels.pop().lift(owner)
    return owner


def _around(core: Graph, obstruction: Rows) -> Graph:
    """A subdivided K5 or K3,3, and a fan from each branch vertex to the terminals.

    The answer stays yes: shrinking deletes no vertex that has a fan, so the obstruction survives.
    """
    edges = Edges()
    for v in range(core.n):
        for w in obstruction[v]:
            if v < w < core.n:
                edges.add(v, w)
    return _with_fans(core, edges, [v for v in range(4, core.n) if len(obstruction[v]) > 2])


def _thinned(core: Graph, count: int, rng: Random) -> Graph:
    """The core without some of its edges: `count` random ones at most.

    Paths use at most two of the four or more edges at a vertex, so most single edges can go. When
    many go, a long thin graph would nearly always fall apart somewhere. So a random vertex keeps
    its fan, and those numbered after it, further from the terminals, keep their edges.
    """
    root = rng.randrange(4, core.n) if count > 1 else core.n
    lost, edges = set(rng.sample(range(core.m), count)), Edges()
    for e in range(core.m):
        u, w = i64(core.tail[e]), i64(core.head[e])
        if e not in lost or min(u, w) >= root:
            edges.add(u, w)
    return _with_fans(core, edges, [root] if count > 1 else [])


def _with_fans(core: Graph, edges: Edges, roots: list[int]) -> Graph:
    """The simple graph of these edges, and of a fan in the core from each root to the terminals."""
    fans = Fans(Remnant(core), ENDS, flags(core.n))
    for root in roots:
        fans.find(root, 4)
        for v in fans.touched:
            if fans.before[i64(v)] >= 0:
                edges.add(i64(fans.before[i64(v)]), i64(v))
    return drawing.simple_edges(edges.graph(core.n)).graph(core.n)
