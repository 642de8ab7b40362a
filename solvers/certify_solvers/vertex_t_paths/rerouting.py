"""For speed alone: a fresh start, from the most paths between one colour and the others.

A tree that comes upon a path claims all of it. So where paths are long and crowded, a search gains
few. But those that end in one colour are Menger's paths, which a maximum flow finds all at once.
"""

from collections import Counter

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.flow.max_flow import maximize
from certify_solvers.flow.network import Flow, decompose
from certify_solvers.graph import Graph
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.packing import Packing


def afresh(packing: Packing, tried: set[int]) -> Packing:
    """The better of this packing and a new one, for the untried colour with the most to spare."""
    g, colour = packing.g, packing.colour
    spare = Counter([int(colour[v]) for v in range(g.n) if not packing.covered[v]])
    for own, _ in spare.most_common():
        if own != NONE and own not in tried:
            tried.add(own)
            other = _from_one_colour(g, colour, i32(own))
            other.fill_greedily()
            return other if other.size > packing.size else packing
    return packing


def _from_one_colour(g: Graph, colour: vec[i32], own: i32) -> Packing:
    """Vertex v is split into an entrance 2v and an exit 2v + 1, with one arc between them."""
    tail, head, given_arc = vec[i32](), vec[i32](), vec[i32]()
    sources: list[int] = []
    targets: list[int] = []
    for v in range(g.n):
        tail, head = append(tail, i32(2 * v)), append(head, i32(2 * v + 1))
        given_arc = append(given_arc, NONE)
        if colour[v] == own:
            sources.append(2 * v)
        elif colour[v] != NONE:
            targets.append(2 * v + 1)
            continue
        for i in range(g.begin(v), g.end(v)):
            if colour[i64(g.neighbour[i])] != own:
                tail, head = append(tail, i32(2 * v + 1)), append(head, 2 * g.neighbour[i])
                given_arc = append(given_arc, g.arc[i])
    flow = Flow(Graph(2 * g.n, tail, head, True), sources, targets)
    maximize(flow)
    packing = Packing(g, colour)
    for arcs, _ in decompose(flow.g, flow.amount, sources, targets):
        packing.add(vec[i32]([given_arc[i64(arcs[i]) >> 1] for i in range(1, len(arcs), 2)]))
    return packing
