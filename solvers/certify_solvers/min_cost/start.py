"""A first tree for the simplex method: cheapest paths to the consumers, by Dijkstra's algorithm.

From a bare star the method would grow this tree itself, one pivot and one search for each vertex.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.heap import Heap
from certify_solvers.min_cost.network import Network
from certify_solvers.vectors import flags


def first_tree(network: Network) -> vec[i32]:
    """The arc up from each vertex but the root, parents first, as `Graph` numbers arcs.

    A vertex with a supply or a demand keeps its own arc to the root.
    """
    root = network.n - 1
    first_own = network.m - root
    g = Graph(root, network.tail[:first_own], network.head[:first_own], True)
    heap, is_placed = Heap(root), flags(root)
    up = vec[i32]([i32(2 * (first_own + v) + i64(network.supply[v] < 0)) for v in range(root)])
    arcs = vec[i32](capacity=root)
    for v in range(root):
        if network.supply[v] < 0:
            heap.offer(v, 0)
    while heap.size > 0:
        v = heap.pop()
        is_placed[v] = 1
        arcs = append(arcs, up[v])
        poll(g.degree(v))
        for i in range(g.begin(v), g.end(v)):
            w, e = i64(g.neighbour[i]), i64(g.arc[i]) >> 1
            if g.arc[i] & 1 and not is_placed[w] and network.capacity[e] > 0:
                is_nearer = heap.offer(w, heap.distance[v] + max(0, network.cost[e]))
                if is_nearer and network.supply[w] == 0:
                    up[w] = i32(2 * e)
    for v in range(root):
        if not is_placed[v]:
            arcs = append(arcs, up[v])
    return arcs
