"""The pseudoflow algorithm, highest label first. O(n^2 m), and the quickest here on hard networks.

Hochbaum, "The pseudoflow algorithm: a new algorithm for the maximum-flow problem". Flood the arcs
out of the sources, and let each vertex lack what it could send straight to a target. The vertices
form a forest in which only a root has an excess or a lack. A tree with excess hangs itself from a
neighbour whose label is one lower, and sends its excess up to the new root; the tree splits at
each arc that is too narrow. A vertex with no such neighbour raises its label.

Invariant: no arc with room drops by more than one label, a child's label is its parent's or one
more, and a vertex that lacks anything has label 0.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow import push_relabel, residual
from certify_solvers.flow.network import Flow
from certify_solvers.flow.residual import Residual
from certify_solvers.vectors import filled


def maximize(flow: Flow, is_guided: bool = False) -> None:
    """Raise the flow until it is maximum or full.

    Labels start at 0 and 1, or if `is_guided` at the distances to a lack. Those save the climb
    where a few paths cross a large graph, and cost time where most arcs fill up.
    """
    residual.maximize(flow, lambda network: _run(network, is_guided))


def _run(network: Residual, is_guided: bool) -> None:
    g, flow, room, back = network.g, network.flow, network.room, network.back
    excess = network.flood()
    lack = vec[i64]([0] * g.n)
    for t in flow.targets:
        for i in range(g.begin(t), g.end(t)):
            v = i64(g.neighbour[i])
            lack[v] = min(lack[v] + room[i64(back[i])], network.limit)
    for v in range(g.n):
        excess[v] -= lack[v]
    label = vec[i32]([i32(g.n if flow.role[v] else i64(excess[v] > 0)) for v in range(g.n)])
    _Forest(network, excess, _distances(network, excess) if is_guided else label).run()
    for v in range(g.n):
        excess[v] += lack[v]
    for t in flow.targets:
        for i in range(g.begin(t), g.end(t)):
            v, arc_in = i64(g.neighbour[i]), i64(back[i])
            extra = min(min(excess[v], room[arc_in]), network.limit - network.value)
            network.push(arc_in, extra)
            excess[v] -= extra
            network.value += extra
    push_relabel.return_excess(network, excess)


def _distances(network: Residual, excess: vec[i64]) -> vec[i32]:
    """From each vertex to a lack, on arcs with room that avoid the ends; n if there is no way."""
    g, role = network.g, network.flow.role
    distance, queue = filled(g.n, g.n), vec[i32](capacity=g.n)
    for v in range(g.n):
        if excess[v] < 0 and not role[v]:
            distance[v], queue = 0, append(queue, i32(v))
    scanned: i64 = 0
    while scanned < len(queue):
        v = i64(queue[scanned])
        scanned += 1
        for i in range(i64(g.first[v]), i64(g.first[v + 1])):
            w = i64(g.neighbour[i])
            if i64(distance[w]) == g.n and network.room[i64(network.back[i])] > 0 and not role[w]:
                distance[w], queue = distance[v] + 1, append(queue, i32(w))
    return distance


class _Forest:
    """Label n marks the ends, and the vertices that can reach no lack."""

    def __init__(self, network: Residual, excess: vec[i64], label: vec[i32]) -> None:
        self.network = network
        self.g = g = network.g
        self.excess = excess
        self.label = label
        self.count = filled(g.n + 1, 0)  # of the vertices with each label
        self.next_slot = vec[i32](g.first)  # earlier arcs of the row do not lead one label down
        self.parent, self.parent_slot = filled(g.n, -1), filled(g.n, -1)
        self.first_child = filled(g.n, -1)
        self.after, self.before = filled(g.n, -1), filled(g.n, -1)  # among siblings
        # For each label, a queue of the roots with excess. It is linked by `after`, too.
        self.first_at, self.last_at = filled(g.n + 1, -1), filled(g.n + 1, -1)
        self.top: i64 = 0  # every higher queue is empty
        for v in range(g.n):
            self.count[i64(label[v])] += 1
            if excess[v] > 0 and i64(label[v]) < g.n:
                self._enqueue(v)

    def run(self) -> None:
        while self.top >= 0:
            root = i64(self.first_at[self.top])
            if root < 0:
                self.top -= 1
                continue
            self.first_at[self.top] = self.after[root]
            poll(self._search(root, self.top > 0 and self.count[self.top - 1] == 0))

    def _search(self, root: i64, is_cut_off: bool) -> i64:
        """Look for a way down from the vertices that have the root's label, depth first.

        Those without one rise, children first. Above an unused label the whole tree rises to n.
        Return the work.
        """
        g, own = self.g, self.label[root]
        work: i64 = 0
        v = root
        while True:
            if not is_cut_off:
                i, end = i64(self.next_slot[v]), i64(g.first[v + 1])
                work += 1 + end - i
                while i < end:
                    if self.label[i64(g.neighbour[i])] == own - 1 and self.network.room[i] > 0:
                        self.next_slot[v] = i32(i)
                        self._hang(v, i)
                        return work + self._send_up(root)
                    i += 1
            child = i64(self.first_child[v])
            while True:
                while child >= 0 and self.label[child] != own and not is_cut_off:
                    child = i64(self.after[child])
                if child >= 0:
                    break
                self.count[i64(self.label[v])] -= 1
                self.label[v] = i32(g.n) if is_cut_off else own + 1
                self.count[i64(self.label[v])] += 1
                self.next_slot[v] = g.first[v]
                if v == root:
                    if not is_cut_off:
                        self._enqueue(root)
                    return work
                v, child = i64(self.parent[v]), i64(self.after[v])
            v = child

    def _hang(self, v: i64, slot: i64) -> None:
        """Make `v` the top of its tree, and the child of the neighbour in that slot of its row."""
        above = i64(self.g.neighbour[slot])
        while True:
            old_parent, old_slot = i64(self.parent[v]), i64(self.parent_slot[v])
            if old_parent >= 0:
                self._detach(v)
            sibling = i64(self.first_child[above])
            self.parent[v], self.parent_slot[v] = i32(above), i32(slot)
            self.before[v], self.after[v], self.first_child[above] = -1, i32(sibling), i32(v)
            if sibling >= 0:
                self.before[sibling] = i32(v)
            if old_parent < 0:
                return
            above, v, slot = v, old_parent, i64(self.network.back[old_slot])

    def _send_up(self, v: i64) -> i64:
        """Send the excess of `v` towards its root, and return the number of arcs that it took."""
        network = self.network
        steps: i64 = 0
        had: i64 = 0  # the excess of `v` before this arrived
        while self.excess[v] > 0 and self.parent[v] >= 0:
            above, i = i64(self.parent[v]), i64(self.parent_slot[v])
            extra, had = min(self.excess[v], network.room[i]), self.excess[above]
            network.room[i] -= extra
            network.room[i64(network.back[i])] += extra
            self.excess[above] += extra
            self.excess[v] -= extra
            if self.excess[v] > 0:
                self._detach(v)
                self._enqueue(v)
            v = above
            steps += 1
        if self.excess[v] > 0 and had <= 0:
            self._enqueue(v)
        return steps

    def _detach(self, v: i64) -> None:
        before, after = i64(self.before[v]), i64(self.after[v])
        if before >= 0:
            self.after[before] = i32(after)
        else:
            self.first_child[i64(self.parent[v])] = i32(after)
        if after >= 0:
            self.before[after] = i32(before)
        self.parent[v] = -1

    def _enqueue(self, root: i64) -> None:
        label = i64(self.label[root])
        if self.first_at[label] < 0:
            self.first_at[label] = i32(root)
        else:
            self.after[i64(self.last_at[label])] = i32(root)
        self.after[root], self.last_at[label] = -1, i32(root)
        self.top = max(self.top, label)
