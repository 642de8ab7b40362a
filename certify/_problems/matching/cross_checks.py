"""Other ways to reach the size of a maximum matching."""

from certify._problems.row import CrossCheck
from certify._problems.t_paths.cross_checks import expect
from certify_checkers.matching.question import Matching
from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph
from certify_checkers.t_paths.question import TPaths
from certify_solvers.flow import max_flow, menger
from certify_solvers.graph import Solution, from_model
from certify_solvers.matching import edmonds, hopcroft_karp
from certify_solvers.matching.mates import NONE
from certify_solvers.t_paths import iwata_yokoi
from certify_solvers.vectors import filled
from certify_solvers.vertex_t_paths import gabow_stallmann

_MOST_EDGES = 2000


def _from_nothing(instance: Matching, solution: Solution) -> bool:
    """The usual start leaves the blossoms little to do. Without it, they do everything."""
    g = from_model(instance.graph)
    answer, _ = edmonds.maximize(g, filled(g.n, NONE))
    expect(solution, answer["value"], "Edmonds' from the empty matching")
    return True


def _between_the_sides(instance: Matching, solution: Solution) -> bool:
    """König's theorem is Menger's, for the paths between the two sides."""
    g, is_left = instance.graph, hopcroft_karp.sides(instance.graph)
    left, right = (tuple(v for v, side in enumerate(is_left) if side == i) for i in (1, 0))
    if not (left and right):
        return False
    answer, _ = menger.solve(Menger(g, "vertex", left, right), max_flow.maximize)
    expect(solution, answer["value"], "the number of disjoint paths between the sides")
    return True


def _edge_disjoint_t_paths(instance: Matching, solution: Solution) -> bool:
    """Each vertex gets one edge to a shared terminal, and for each of its edges one to its own.

    Then every edge is a path between the terminals of its ends, and a matched one makes two.
    """
    g = instance.graph
    if g.m + g.n > _MOST_EDGES:
        return False
    edges = [(u, v) for u, v in zip(g.tail, g.head, strict=True) if u != v]
    legs = [(v, g.n + v) for edge in edges for v in edge] + [(v, 2 * g.n) for v in range(g.n)]
    reduced = Graph(2 * g.n + 1, [u for u, _ in edges + legs], [v for _, v in edges + legs])
    answer, _ = iwata_yokoi.solve(TPaths(reduced, terminals=tuple(range(g.n, reduced.n))))
    expect(solution, answer["value"] - len(edges), "what edge-disjoint T-paths give")
    return True


def _vertex_disjoint_t_paths(instance: Matching, solution: Solution) -> bool:
    """If each vertex has a terminal of its own next to it, then a path is a matched edge."""
    g = instance.graph
    own = tuple(range(g.n, 2 * g.n))
    legged = Graph(2 * g.n, [*g.tail, *range(g.n)], [*g.head, *own])
    answer, _ = gabow_stallmann.solve(TPaths(legged, "vertex", own))
    expect(solution, answer["value"], "the number of vertex-disjoint T-paths")
    return True


CROSS_CHECKS: dict[str, CrossCheck[Matching]] = {
    "from the empty matching": _from_nothing,
    "paths between the sides": _between_the_sides,
    "edge-disjoint T-paths": _edge_disjoint_t_paths,
    "vertex-disjoint T-paths": _vertex_disjoint_t_paths,
}
