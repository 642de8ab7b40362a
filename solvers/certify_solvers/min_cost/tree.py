"""The spanning tree of the network simplex method, with the flow that belongs to it.

Every arc outside the tree is empty. An arc that fills up is *turned*: it stands for its own way
back, which is empty and has the opposite cost. Potentials give each tree arc a reduced cost of 0.

The tree is *strongly feasible*: every vertex can send more flow up to the root. A pivot keeps it
so, and then no tree ever comes back (Cunningham, "A network simplex method").
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.min_cost.network import Network
from certify_solvers.vectors import filled, flagged, flags


class _Room:
    """On the arc from a vertex to its parent. Unlike a list, it holds small ints unboxed."""

    def __init__(self, up: int, down: int) -> None:
        self.up = up
        self.down = down


class Tree:
    """The last vertex is the root. `arcs` lead up from all others, parents first.

    An arc to or from the root starts with its vertex's supply, and all others start empty.
    Amounts may have any size. Costs are set apart, and their sums must fit in 64 bits.
    """

    def __init__(self, network: Network, arcs: vec[i32]) -> None:
        n = network.n
        self.root = root = n - 1
        self.tail, self.head = vec[i32](network.tail), vec[i32](network.head)
        self.capacity = network.capacity
        self.is_turned = flags(network.m)
        self.cost = vec[i64]()
        self.potential = vec[i64]([0] * n)
        self.steps: i64 = 0  # round the cycles of all pivots

        self.parent = filled(n, root)
        self.parent_arc = filled(n, -1)
        self.size = filled(n, 1)  # of the subtree
        # A ring through all vertices, in which each subtree is an unbroken run from its top.
        self.after, self.before = filled(n, root), filled(n, root)
        self.room = vec[_Room]([_Room(0, 0) for _ in range(n)])
        for a in arcs:
            e = i64(a) >> 1
            v, above = i64(self.tail[e]), i64(self.head[e])
            if a & 1:
                v, above = above, v
            self.parent[v], self.parent_arc[v] = i32(above), i32(e)
            self.after[v], self.before[v] = i32(v), i32(v)
            self._move(v, 1, above, 0)
            self.room[v].down = network.supply[v] + (self.capacity[e] if a & 1 else 0)
            self.room[v].up = self.capacity[e] - self.room[v].down
        v = i64(self.before[root])
        while v != root:
            self.size[i64(self.parent[v])] += self.size[v]
            v = i64(self.before[v])

    def set_costs(self, cost: vec[i64]) -> None:
        """Take new costs, and find the potentials that go with them."""
        self.cost = cost
        for e in range(len(cost)):
            if self.is_turned[e]:
                cost[e] = -cost[e]
        v = i64(self.after[self.root])
        while v != self.root:
            e = i64(self.parent_arc[v])
            step = cost[e] if i64(self.head[e]) == v else -cost[e]
            self.potential[v] = self.potential[i64(self.parent[v])] + step
            v = i64(self.after[v])

    def amounts(self) -> list[int]:
        """The flow on each arc of the network."""
        amount = [0] * len(self.tail)
        for e in flagged(self.is_turned):
            amount[e] = self.capacity[e]
        for v in range(self.root):
            e = i64(self.parent_arc[v])
            points_up = (i64(self.tail[e]) == v) != bool(self.is_turned[e])
            amount[e] = self.room[v].down if points_up else self.room[v].up
        return amount

    def pivot(self, entering: i64) -> None:
        """Send all that fits round the cycle that an arc closes, and swap it for one that fills.

        The cycle runs down from its apex to the arc's tail, and up again from its head. Of the
        arcs that fill, the last one leaves.
        """
        parent, size, room = self.parent, self.size, self.room
        tail, head = i64(self.tail[entering]), i64(self.head[entering])
        capacity = self.capacity[entering]
        fits_down, fits_up = capacity, capacity
        last_down: i64 = -1  # the vertex below the narrowest arc of each side
        last_up: i64 = -1
        u, apex = tail, head
        while u != apex:
            self.steps += 1
            if size[u] < size[apex]:
                if room[u].down < fits_down:
                    fits_down, last_down = room[u].down, u
                u = i64(parent[u])
            else:
                if room[apex].up <= fits_up:
                    fits_up, last_up = room[apex].up, apex
                apex = i64(parent[apex])
        extra = min(fits_down, fits_up)
        if extra > 0:
            self._send_up(tail, apex, -extra)
            self._send_up(head, apex, extra)
        if last_up >= 0 and fits_up == extra:
            self._exchange(entering, head, tail, last_up, apex, extra)
        elif last_down >= 0:
            self._exchange(entering, tail, head, last_down, apex, capacity - extra)
        else:
            self._turn(entering)

    def _send_up(self, v: i64, apex: i64, extra: int) -> None:
        parent, room = self.parent, self.room
        while v != apex:
            link = room[v]
            link.up -= extra
            link.down += extra
            v = i64(parent[v])

    def _turn(self, e: i64) -> None:
        self.tail[e], self.head[e] = self.head[e], self.tail[e]
        self.cost[e] = -self.cost[e]
        self.is_turned[e] ^= 1

    def _exchange(self, e: i64, v: i64, above: i64, top: i64, apex: i64, up: int) -> None:
        """Cut off the subtree of `top`, and hang it by its vertex `v` from `above`, on arc `e`.

        `up` is that arc's room towards `above`. The path from `v` to `top` is reversed.
        """
        parent, size = self.parent, self.size
        leaving = i64(self.parent_arc[top])
        if (i64(self.tail[leaving]) == top) == (self.room[top].up == 0):
            self._turn(leaving)
        moved = i64(size[top])
        self._resize(i64(parent[top]), apex, -moved)
        self._resize(above, apex, moved)
        shift = self.potential[above] - self.potential[v]
        shift += self.cost[e] if i64(self.head[e]) == v else -self.cost[e]
        down = self.capacity[e] - up
        end = above
        done: i64 = 0  # vertices moved so far
        while above != top:
            count = i64(size[v]) - done
            end = self._move(v, count, end, shift)
            size[v] = i32(moved - done)
            done += count
            old_parent, old_arc = i64(parent[v]), i64(self.parent_arc[v])
            link = self.room[v]
            parent[v], self.parent_arc[v] = i32(above), i32(e)
            link.up, link.down, up, down = up, down, link.down, link.up
            above, v, e = v, old_parent, old_arc
        poll(moved)

    def _resize(self, v: i64, apex: i64, change: i64) -> None:
        parent, size = self.parent, self.size
        while v != apex:
            size[v] += i32(change)
            v = i64(parent[v])

    def _move(self, first: i64, count: i64, place: i64, shift: i64) -> i64:
        """Shift the potentials of a run of the ring, and put it after `place`. Return its last."""
        after, before, potential = self.after, self.before, self.potential
        last = first
        potential[first] += shift
        for _ in range(count - 1):
            last = i64(after[last])
            potential[last] += shift
        after[i64(before[first])], before[i64(after[last])] = after[last], before[first]
        after[last], before[i64(after[place])] = after[place], i32(last)
        after[place], before[first] = i32(first), i32(place)
        return last
