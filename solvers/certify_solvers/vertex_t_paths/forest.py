"""The labelled elements of one search, numbered in the order of labelling, and their blossoms.

A *root* is a coloured vertex on no path, with its colour as its pair. When an element x first finds
a line, the line gets two elements: its *outer*, which is no neighbour of x and is labelled, and its
*tip*, which is a neighbour and is not. A tip is known by its outer's number, and x is its parent.

Neighbours in one tree are the *bridge* of a blossom, which labels the tips on their two ways up to
where these meet. If both ways end at one element, the *bud*, then the last two tips stay without
labels, since only one combination of them is no neighbour of the bud. That *transform* is labelled
in their place. So an element has one term or two, and each term is a line with a pair.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.matrix import Matrix
from certify_solvers.vertex_t_paths.pairs import cross, partner, plus, times


class Forest:
    """Element x has the terms 2x and 2x + 1 in `line` and `pair`. A missing one has the pair 0."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix = matrix
        self.size: i64 = 0
        self.line = vec[i32]()
        self.pair = vec[i64]()
        self.root = vec[i32]()
        self.next_in_tree = vec[i32]()
        self._last_in_tree = vec[i32]()  # of a root; the roots come first
        self.is_felled = vec[u8]()  # of a root: its tree has been used for an augmentation
        self._leader = vec[i32]()  # union-find; a class is an outer alone, or a blossom
        self._first = vec[i32]()  # the first tip without a label on the way up, when labelled
        self._parent = vec[i32]()  # of an outer's tip
        self._exit = vec[i32]()  # of an outer: its tip, or what follows once that has a label
        self._bridge = vec[i32]()  # of any other: where its three numbers are in `_bridges`
        self._bridges = vec[i32]()  # the near end, the far end, and the tip at which to turn
        self._climbed = vec[i32]()  # of a leader: which side of which blossom passed it last
        self._climbs: i64 = 0

    def plant(self, line: i64, colour: i64) -> None:
        """Label a root, before any other element."""
        self._last_in_tree = append(self._last_in_tree, i32(self.size))
        self.is_felled = append(self.is_felled, 0)
        root = self._label(line, colour, self.size, NONE)
        self.next_in_tree[root] = NONE

    def grow(self, x: i64, line: i64, w: i64) -> None:
        """Label the outer of a new line, with whose pair z the element `x` has the entry ⟨w, z⟩."""
        outer = self._label(line, w, i64(self.root[x]), self.size)
        self._parent[outer] = i32(x)

    def towards(self, x: i64, line: i64) -> i64:
        """The w such that the entry of `x` with any (line, z) is ⟨w, z⟩."""
        w = self.matrix.towards(i64(self.line[2 * x]), self.pair[2 * x], line)
        if self.is_transform(x):
            w = plus(w, self.matrix.towards(i64(self.line[2 * x + 1]), self.pair[2 * x + 1], line))
        return w

    def are_neighbours(self, x: i64, y: i64) -> bool:
        """Whether the entry of a row and a column is not 0."""
        first = cross(self.towards(x, i64(self.line[2 * y])), self.pair[2 * y])
        return first != cross(self.pair[2 * y + 1], self.towards(x, i64(self.line[2 * y + 1])))

    def is_transform(self, x: i64) -> bool:
        """Whether it has a second term."""
        return self.pair[2 * x + 1] != 0

    def stands(self, x: i64) -> bool:
        """Whether its tree is still of use."""
        return not self.is_felled[i64(self.root[x])]

    def find(self, x: i64) -> i64:
        """The leader of its class."""
        leader = self._leader
        while i64(leader[x]) != x:
            leader[x] = leader[i64(leader[x])]
            x = i64(leader[x])
        return x

    def close_blossom(self, x: i64, y: i64) -> None:
        """Label what the neighbours `x` and `y`, of one tree and two classes, make reachable."""
        common = self._meeting(x, y)
        x_tips, y_tips = self._tips_below(x, common), self._tips_below(y, common)
        x_bud = i64(self._parent[i64(x_tips[-1])]) if len(x_tips) else x
        y_bud = i64(self._parent[i64(y_tips[-1])]) if len(y_tips) else y
        leader = self.find(x) if x_bud == y_bud else common
        self._merge(leader, x, x_tips)
        self._merge(leader, y, y_tips)
        x_count, y_count = i64(len(x_tips)), i64(len(y_tips))  # of the tips that get labels
        if x_bud == y_bud:
            x_count, y_count = x_count - 1, y_count - 1
            x_exit, y_exit = i64(x_tips[x_count]), i64(y_tips[y_count])
        else:
            x_exit, y_exit = self._first_tip(x_bud), self._first_tip(y_bud)
        i: i64 = 0
        j: i64 = 0
        while i < x_count or j < y_count:  # the latest first
            if j == y_count or (i < x_count and x_tips[i] > y_tips[j]):
                self._label_tip(i64(x_tips[i]), x, y, x_exit, y_exit)
                i += 1
            else:
                self._label_tip(i64(y_tips[j]), y, x, y_exit, x_exit)
                j += 1
        if x_bud == y_bud:
            self._label_transform(x, y, x_exit, y_exit)

    def lines(self, x: i64) -> vec[i32]:
        """The lines on the way from `x` to its root."""
        lines = vec[i32]()
        tasks: list[tuple[i64, i64]] = [(x, NONE)]  # an element, and the tip at which to stop
        while tasks:
            x, stop = tasks.pop()
            poll(1)
            if self._bridge[x] != NONE:
                at = i64(self._bridge[x])
                tasks.append((i64(self._bridges[at]), i64(self._bridges[at + 2])))
                tasks.append((i64(self._bridges[at + 1]), stop))
            elif self._parent[x] != NONE:
                lines = append(lines, self.line[2 * x])
                if x != stop:
                    tasks.append((i64(self._parent[x]), stop))
        return lines

    def _label(self, line: i64, y: i64, root: i64, first: i64) -> i64:
        x = self.size
        self.size += 1
        self.line = append(append(self.line, i32(line)), i32(line))
        self.pair = append(append(self.pair, y), 0)
        self.root = append(self.root, i32(root))
        self.next_in_tree = append(self.next_in_tree, NONE)
        self.next_in_tree[i64(self._last_in_tree[root])] = i32(x)
        self._last_in_tree[root] = i32(x)
        self._leader = append(self._leader, i32(x))
        self._first = append(self._first, i32(first))
        self._parent = append(self._parent, NONE)
        self._exit = append(self._exit, i32(x))
        self._bridge = append(self._bridge, NONE)
        self._climbed = append(self._climbed, NONE)
        return x

    def _label_across(self, tip: i64, near: i64, far: i64, first: i64) -> i64:
        """The way up from this tip leads down to `near`, over the bridge, and on from `far`."""
        y = partner(self.pair[2 * tip])
        x = self._label(i64(self.line[2 * tip]), y, i64(self.root[near]), first)
        self._leader[x], self._bridge[x] = i32(near), i32(len(self._bridges))
        self._bridges = append(append(append(self._bridges, i32(near)), i32(far)), i32(tip))
        return x

    def _label_tip(self, tip: i64, near: i64, far: i64, near_exit: i64, far_exit: i64) -> None:
        self._exit[tip] = i32(near_exit)
        self._label_across(tip, near, far, far_exit)

    def _label_transform(self, x: i64, y: i64, x_tip: i64, y_tip: i64) -> None:
        """Each tip is weighted by the bud's entry with the other, so that the two cancel."""
        z = self._label_across(x_tip, x, y, y_tip)
        x_outer, y_outer = self.pair[2 * x_tip], self.pair[2 * y_tip]
        self.pair[2 * z] = times(cross(y_outer, partner(y_outer)), partner(x_outer))
        self.pair[2 * z + 1] = times(-cross(x_outer, partner(x_outer)), partner(y_outer))
        self.line[2 * z + 1] = self.line[2 * y_tip]

    def _first_tip(self, x: i64) -> i64:
        """The first tip without a label on the way up from `x`, or `NONE`."""
        tip, after = i64(self._first[x]), self._exit
        while tip != NONE and i64(after[tip]) != tip:
            if after[tip] != NONE:
                after[tip] = after[i64(after[tip])]
            tip = i64(after[tip])
        return tip

    def _meeting(self, x: i64, y: i64) -> i64:
        """The first class on both ways up. They climb by turns, in the time of the blossom."""
        side = 2 * self._climbs
        self._climbs += 1
        while x == NONE or i64(self._climbed[self.find(x)]) != side ^ 1:
            if x != NONE:
                self._climbed[self.find(x)] = i32(side)
                tip = self._first_tip(x)
                x = NONE if tip == NONE else i64(self._parent[tip])
            x, y, side = y, x, side ^ 1
        return self.find(x)

    def _tips_below(self, x: i64, common: i64) -> vec[i32]:
        tips = vec[i32]()
        while self.find(x) != common:
            tip = self._first_tip(x)
            tips, x = append(tips, i32(tip)), i64(self._parent[tip])
        poll(1 + len(tips))
        return tips

    def _merge(self, leader: i64, x: i64, tips: vec[i32]) -> None:
        self._leader[self.find(x)] = i32(leader)
        for tip in tips:
            self._leader[self.find(i64(tip))] = i32(leader)
