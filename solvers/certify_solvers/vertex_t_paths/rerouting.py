"""For speed alone: as many paths from one colour to the others as the remaining paths allow.

A tree that comes upon a path claims all of it. So where paths are long and crowded, a search gains
few. But those that end in one colour are Menger's paths, which a maximum flow finds all at once.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.flow.max_flow import maximize
from certify_solvers.flow.network import Flow, decompose
from certify_solvers.graph import Graph
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.packing import Packing

_LONG: Final = 12  # edges in a path, on average


def reroute_if_long(packing: Packing, turn: int) -> None:
    """The colours that have a vertex to spare take turns. No path is lost."""
    g, colour, paths = packing.g, packing.colour, packing.straightened()
    if sum([len(arcs) for arcs in paths]) < _LONG * len(paths):
        return
    spare = {int(colour[v]) for v in range(g.n) if colour[v] != NONE and not packing.covered[v]}
    if not spare:
        return
    own = i32(sorted(spare)[turn % len(spare)])
    for arcs in paths:
        if own in (colour[g.origin(i64(arcs[0]))], colour[g.target(i64(arcs[-1]))]):
            packing.remove(arcs)
    _fill(packing, own)


def _fill(packing: Packing, own: i32) -> None:
    """Vertex v is split into an entrance 2v and an exit 2v + 1, with one arc between them."""
    g, colour = packing.g, packing.colour
    tail, head, given_arc = vec[i32](), vec[i32](), vec[i32]()
    sources: list[int] = []
    targets: list[int] = []
    for v in range(g.n):
        if packing.covered[v]:
            continue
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
    for arcs, _ in decompose(flow.g, flow.amount, sources, targets):
        packing.add(vec[i32]([given_arc[i64(arcs[i]) >> 1] for i in range(1, len(arcs), 2)]))
