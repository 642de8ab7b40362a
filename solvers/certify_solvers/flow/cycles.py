"""Cancel the cycles of a flow. What is left has the same balance at every vertex.

Walk along arcs that carry flow. A vertex with no such arc left is on no cycle, and is finished. A
walk that meets itself has found a cycle, from which it takes as much as its emptiest arc carries.
That is O(n + m) plus the lengths of the cycles, so linear for a unit flow.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.flow.network import take
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags

_UNSEEN: Final = -1
_FINISHED: Final = -2


def cancel_cycles(g: Graph, amount: list[int]) -> None:
    """Lower the signed `amount` of each edge until no cycle carries flow, not even of two arcs."""
    carries = flags(2 * g.m)
    depth = filled(g.n, _FINISHED)  # the number of arcs before a vertex on the walk
    for e in range(g.m):
        if amount[e] != 0:
            a = 2 * e + i64(amount[e] < 0)
            carries[a], depth[i64(g.head[e] if a & 1 else g.tail[e])] = 1, _UNSEEN
    next_slot = vec[i32](g.first)  # earlier arcs of the row are empty, or lead to finished vertices
    walk, visited = filled(g.n, 0), filled(g.n, 0)  # its arcs, and the vertices that they leave
    for root in range(g.n):
        v = root
        length: i64 = 0
        while depth[root] != _FINISHED:
            depth[v] = i32(length)
            i, end = i64(next_slot[v]), i64(g.first[v + 1])
            while i < end and (
                not carries[i64(g.arc[i])] or depth[i64(g.neighbour[i])] == _FINISHED
            ):
                i += 1
            next_slot[v] = i32(i)
            if i == end:
                depth[v] = _FINISHED
                length = max(0, length - 1)
                v = i64(visited[length])
                continue
            walk[length], visited[length] = g.arc[i], i32(v)
            length += 1
            v = i64(g.neighbour[i])
            if depth[v] >= 0:
                start = i64(depth[v])
                take(amount, walk[start:length])
                for j in range(start, length):
                    depth[i64(visited[j])] = _UNSEEN
                    carries[i64(walk[j])] = u8(amount[i64(walk[j]) >> 1] != 0)
                length = start
    poll(g.n + g.m)
