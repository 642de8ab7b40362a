"""Gabow and Stallmann's search, breadth first in each tree.

Scanning an element first takes its neighbours that were scanned before it, earliest first. One in
another tree gives an augmentation, and one in another class of its own tree a blossom. Then it
grows every new line in which it has a neighbour.

The search goes on after an augmentation, without the two trees that met. What it finds then may
clash with the new paths and be dropped. Those two trees also stand in the others' way, so the trees
take turns, which keeps them small. A search that finds nothing is complete.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.vectors import identity
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.forest import Forest
from certify_solvers.vertex_t_paths.ledger import Ledger
from certify_solvers.vertex_t_paths.matrix import Matrix
from certify_solvers.vertex_t_paths.packing import Packing
from certify_solvers.vertex_t_paths.pairs import plus

_BOOK: Final = 0
_GROW: Final = 1


class _Remaining:
    """The numbers below n, which are struck out one by one. Union-find skips those."""

    def __init__(self, n: i64) -> None:
        self._next = identity(n + 1)

    def strike(self, p: i64) -> None:
        self._next[p] = i32(p + 1)

    def first_from(self, p: i64) -> i64:
        after = self._next
        while i64(after[p]) != p:
            after[p] = after[i64(after[p])]
            p = i64(after[p])
        return p


class Search:
    """One search. It augments the packing as it goes."""

    def __init__(self, packing: Packing) -> None:
        self.packing = packing
        self.matrix = matrix = Matrix(packing)
        self.forest = Forest(matrix)
        self.ledger = Ledger(self.forest)
        self.gained: i64 = 0
        n = packing.g.n
        self._new_rows = _Remaining(n)
        self._by_new_columns = _Remaining(n)  # the positions at which a new column may end
        self._is_no_new_column = packing.used[:]  # by edge
        for p in range(n):
            if matrix.colour[p] and matrix.path_edge[p] == NONE:
                self._new_rows.strike(p)  # a root, or the end of a path
                if not packing.covered[i64(matrix.vertex[p])]:
                    self.forest.plant(p, matrix.colour[p])

    def run(self) -> bool:
        """Scan all that can be labelled. Return whether the packing has grown."""
        forest = self.forest
        due = identity(forest.size)  # the next element of each tree that has one
        while len(due):
            poll(len(due))
            trees: i64 = 0
            for turn in range(len(due)):
                x = i64(due[turn])
                if forest.stands(x):
                    self._scan(x)
                    if forest.next_in_tree[x] != NONE:
                        due[trees], trees = forest.next_in_tree[x], trees + 1
            if trees < len(due):
                due = due[:trees]
        return self.gained > 0

    def _scan(self, x: i64) -> None:
        self._sweep(x, _BOOK)
        if self.ledger.found:
            self._meet(x)
        if self.forest.stands(x):
            self._sweep(x, _GROW)

    def _meet(self, x: i64) -> None:
        """Deal with the neighbours that the ledger has found."""
        forest, found = self.forest, self.ledger.found
        if len(found) > 1:
            found.sort()
        for y in found:
            if forest.root[y] != forest.root[x]:
                self._augment(x, y)
                break
            if forest.find(x) != forest.find(y):
                forest.close_blossom(x, y)
        found.clear()

    def _augment(self, x: i64, y: i64) -> None:
        forest, edges = self.forest, vec[i32]()
        for end in (x, y):
            forest.is_felled[i64(forest.root[end])] = 1
            for line in forest.lines(end):
                if self.matrix.edge(i64(line)) != NONE:
                    edges = append(edges, i32(self.matrix.edge(i64(line))))
        if self.packing.flip(edges):
            self.gained += 1
        elif not self.gained:
            raise AssertionError("the first augmentation of a search cannot fail")

    def _sweep(self, x: i64, job: i64) -> None:
        """Do a job on each stretch of a row, or at each end of a column."""
        matrix, forest = self.matrix, self.forest
        one, two = i64(forest.line[2 * x]), i64(forest.line[2 * x + 1])
        if matrix.is_row(one):
            self._sweep_stretch(x, job, i64(matrix.begin[one]), i64(matrix.end[one]))
            if matrix.begin[two] != matrix.begin[one]:
                self._sweep_stretch(x, job, i64(matrix.begin[two]), i64(matrix.end[two]))
        else:
            for term in range(2 * x, 2 * x + 1 + i64(one != two)):
                self._sweep_end(x, job, forest.pair[term], matrix.tail(i64(forest.line[term])))
                self._sweep_end(x, job, forest.pair[term], matrix.head(i64(forest.line[term])))

    def _sweep_stretch(self, x: i64, job: i64, low: i64, end: i64) -> None:
        """The spread of `x` changes only at its own rows."""
        matrix, forest = self.matrix, self.forest
        one, two = i64(forest.line[2 * x]), i64(forest.line[2 * x + 1])
        while low < end:
            high = _sooner(low, one + 1, _sooner(low, two + 1, end))
            if job == _BOOK or self._by_new_columns.first_from(low) < high:
                y = matrix.spread(one, forest.pair[2 * x], low)
                if one != two:
                    y = plus(y, matrix.spread(two, forest.pair[2 * x + 1], low))
                if y and job == _BOOK:
                    self.ledger.book_row(x, y, low, high)
                elif y:
                    self._grow_columns(x, low, high)
            low = high

    def _sweep_end(self, x: i64, job: i64, y: i64, p: i64) -> None:
        if job == _BOOK:
            self.ledger.book_column(x, y, p)
        else:
            self._grow_rows(x, i64(self.matrix.begin[p]), i64(self.matrix.end[p]))

    def _grow_columns(self, x: i64, low: i64, high: i64) -> None:
        g, forest = self.packing.g, self.forest
        p = self._by_new_columns.first_from(low)
        while p < high:
            v, is_done = i64(self.matrix.vertex[p]), True
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                e = i64(g.arc[i]) >> 1
                if not self._is_no_new_column[e]:
                    w = forest.towards(x, g.n + e)
                    if w:
                        forest.grow(x, g.n + e, w)
                        self._is_no_new_column[e] = 1
                    else:
                        is_done = False
            if is_done:
                self._by_new_columns.strike(p)
            p = self._by_new_columns.first_from(p + 1)

    def _grow_rows(self, x: i64, low: i64, high: i64) -> None:
        matrix, forest = self.matrix, self.forest
        row = self._new_rows.first_from(low)
        while row < high:
            w, after = forest.towards(x, row), high
            if w:
                forest.grow(x, row, w)
                self._new_rows.strike(row)
                after = row + 1
            else:  # and so it is with every row up to the next end of `x`
                for term in range(2 * x, 2 * x + 2):
                    column = i64(forest.line[term])
                    after = _sooner(row, matrix.tail(column), after)
                    after = _sooner(row, matrix.head(column), after)
            row = self._new_rows.first_from(after)


def _sooner(now: i64, p: i64, limit: i64) -> i64:
    """`p` if it lies between the two, and otherwise the limit."""
    return p if now < p < limit else limit
