"""The literals that hold for now: some are guessed, and the nogoods force the rest.

Each guess opens a new *level*; what holds at level 0 holds for good. When all but one literal of a
nogood hold, the last must fail, and the nogood is the *reason* why its opposite holds. When all
hold, that is a *conflict*.

To notice either cheaply, each nogood *watches* its first two literals, and is looked at only when
one of them comes to hold (Moskewicz et al., "Chaff: engineering an efficient SAT solver").
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.any_pairs.proof import Proof
from certify_solvers.clock import poll
from certify_solvers.vectors import filled, flags

NONE: Final = -1  # in place of a nogood or a literal


class Trail:
    """`order[:size]` lists the literals that hold, causes before effects."""

    def __init__(self, facts: i64, proof: Proof) -> None:
        self.proof = proof
        self.holds = flags(2 * facts)
        self.order = filled(facts, 0)
        self.size: i64 = 0
        self.depth: i64 = 0  # the current level
        self.level = filled(facts, 0)  # of each fact that is decided
        self.reason = filled(facts, NONE)  # likewise; a guess has none
        self._guessed_at = filled(facts + 1, 0)  # where in `order` each level ends
        self._followed: i64 = 0  # how many literals of `order` have had their consequences drawn
        # For each literal, the nogoods that watch it. Each is followed by another of its literals:
        # while that one fails, the nogood need not be read. Only `_filled[x]` entries are in use.
        self._watchers = vec[vec[i32]]([vec[i32]() for _ in range(2 * facts)])
        self._filled = filled(2 * facts, 0)

    def is_open(self, x: i64) -> bool:
        """Whether neither literal `x` nor its opposite holds."""
        return not self.holds[x] and not self.holds[x ^ 1]

    def guess(self, x: i64) -> None:
        """Open a level by assuming `x`."""
        self._guessed_at[self.depth] = i32(self.size)
        self.depth += 1
        self.assign(x, NONE)

    def assign(self, x: i64, reason: i64) -> None:
        """Let `x` hold. At level 0 it gets a lemma of its own, so that one hint recalls it."""
        proof = self.proof
        if self.depth == 0 and proof.end(reason) - proof.begin(reason) > 1:
            for p in range(proof.begin(reason), proof.end(reason)):
                if i64(proof.literals[p]) != x ^ 1:
                    proof.cite(i64(self.reason[i64(proof.literals[p]) >> 1]))
            proof.cite(reason)
            reason = proof.add(filled(1, x ^ 1))
        self.holds[x] = 1
        self.level[x >> 1], self.reason[x >> 1] = i32(self.depth), i32(reason)
        self.order[self.size] = i32(x)
        self.size += 1

    def retreat(self, depth: i64) -> None:
        """Take back the levels above this one. Their literals stay in `order`, beyond `size`."""
        if depth < self.depth:
            size = i64(self._guessed_at[depth])
            for i in range(size, self.size):
                self.holds[i64(self.order[i])] = 0
            self.size, self._followed, self.depth = size, size, depth

    def watch(self, c: i64) -> None:
        """Begin to watch nogood `c`, which has two literals or more."""
        p = self.proof.begin(c)
        x, y = i64(self.proof.literals[p]), i64(self.proof.literals[p + 1])
        self._add_watcher(x, c, y)
        self._add_watcher(y, c, x)

    def unwatch(self, nogoods: list[int]) -> None:
        """Stop watching these."""
        is_dropped = flags(len(self.proof.rules))
        for c in nogoods:
            is_dropped[c] = 1
        for x in range(len(self._filled)):
            row, end = self._watchers[x], i64(self._filled[x])
            self._filled[x] = 0
            for i in range(0, end, 2):
                if not is_dropped[i64(row[i])]:
                    self._add_watcher(x, i64(row[i]), i64(row[i + 1]))

    def propagate(self) -> i64:
        """Draw all consequences. Return a nogood in conflict, or `NONE`."""
        conflict: i64 = NONE
        while conflict == NONE and self._followed < self.size:
            self._followed += 1
            conflict = self._visit_watchers(i64(self.order[self._followed - 1]))
        return conflict

    def _visit_watchers(self, x: i64) -> i64:
        """`x` has come to hold. Each watcher turns to another literal if it can, or else acts."""
        holds, row, end = self.holds, self._watchers[x], i64(self._filled[x])
        first, literals = self.proof.first, self.proof.literals
        conflict: i64 = NONE
        kept: i64 = 0
        for i in range(0, end, 2):
            c, other = i64(row[i]), i64(row[i + 1])
            if conflict == NONE and not holds[other ^ 1]:
                begin, stop = i64(first[c]), i64(first[c + 1])
                other = i64(literals[begin]) + i64(literals[begin + 1]) - x  # the second watch
                if not holds[other ^ 1]:
                    p = begin + 2
                    while p < stop and holds[i64(literals[p])]:
                        p += 1
                    if p < stop:
                        literals[begin], literals[begin + 1] = i32(other), literals[p]
                        literals[p] = i32(x)
                        self._add_watcher(i64(literals[begin + 1]), c, other)
                        continue
                    if holds[other]:
                        conflict = c
                    else:
                        self.assign(other ^ 1, c)
                        literals = self.proof.literals  # which may have grown, and moved
            row[kept], row[kept + 1] = i32(c), i32(other)
            kept += 2
        self._filled[x] = i32(kept)
        poll(end)
        return conflict

    def _add_watcher(self, x: i64, c: i64, other: i64) -> None:
        row, end = self._watchers[x], i64(self._filled[x])
        if end == len(row):
            self._watchers[x] = append(append(row, i32(c)), i32(other))
        else:
            row[end], row[end + 1] = i32(c), i32(other)
        self._filled[x] = i32(end + 2)
