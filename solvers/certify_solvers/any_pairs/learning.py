"""From a conflict to a lemma that keeps the search from ever meeting it again.

Start from the nogood in conflict, and replace its latest literal by the rest of that literal's
reason: the list still cannot hold. Stop when only one literal of the current level is left. At the
level of the latest other one, the lemma then forces that literal to fail.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.any_pairs.trail import NONE, Trail
from certify_solvers.vectors import filled, flags

_IMPLIED: Final = 1  # marks a fact whose literal is in the lemma, or follows from it
_NOT_IMPLIED: Final = 2
_DEEPEST: Final = 30  # how far back `_is_implied` looks, which bounds its recursion


class Learner:
    """Analyses conflicts. Between calls no fact is marked."""

    def __init__(self, trail: Trail) -> None:
        facts = len(trail.level)
        self.trail, self.proof = trail, trail.proof
        self.involved = vec[i32]()  # the facts that the latest conflict was traced through
        self.levels: i64 = 0  # how many levels the latest lemma spans; the fewer, the more useful
        self._mark = flags(facts)
        self._marked = vec[i32]()
        self._lemmas: i64 = 0
        self._level_in = filled(facts + 1, 0)  # the latest lemma with a literal of each level
        self._stack, self._next = filled(facts + 1, 0), filled(facts + 1, 0)

    def lemma(self, conflict: i64) -> vec[i32]:
        """The literal of the current level comes first, and the latest of the others second."""
        level = self.trail.level
        last, earlier = self._trace(conflict)
        self.involved = self._marked[:]
        self._lemmas += 1
        self.levels = 1
        for x in earlier:
            if i64(self._level_in[i64(level[i64(x) >> 1])]) != self._lemmas:
                self._level_in[i64(level[i64(x) >> 1])] = i32(self._lemmas)
                self.levels += 1
        lemma = filled(1, last)
        for x in earlier:
            if not self._is_implied(i64(x) >> 1, _DEEPEST):
                lemma = append(lemma, x)
                if level[i64(x) >> 1] > level[i64(lemma[1]) >> 1]:
                    lemma[len(lemma) - 1], lemma[1] = lemma[1], x
        self._unmark()
        return lemma

    def prove(self, lemma: vec[i32], conflict: i64) -> i64:
        """Add the lemma. Its hints are the reasons that lead from it to the conflict, in order.

        A depth-first search goes back from the conflict, and cites a reason as it leaves it.
        """
        proof, stack, following = self.proof, self._stack, self._next
        for x in lemma:
            self._set_mark(i64(x) >> 1, _IMPLIED)
        top: i64 = 0
        stack[0], following[0] = i32(conflict), i32(proof.begin(conflict))
        while top >= 0:
            c, p = i64(stack[top]), i64(following[top])
            if p == proof.end(c):
                proof.cite(c)
                top -= 1
                continue
            following[top] += 1
            fact = i64(proof.literals[p]) >> 1
            if not self._mark[fact]:
                self._set_mark(fact, _IMPLIED)
                top += 1
                stack[top] = self.trail.reason[fact]
                following[top] = i32(proof.begin(i64(stack[top])))
        self._unmark()
        return proof.add(lemma)

    def _trace(self, c: i64) -> tuple[i64, vec[i32]]:
        """The one literal of the current level that is left, and those of levels before it."""
        trail, proof = self.trail, self.proof
        earlier, at = vec[i32](), trail.size
        current: i64 = 0  # how many literals of the current level the list has
        while True:
            for p in range(proof.begin(c), proof.end(c)):
                fact = i64(proof.literals[p]) >> 1
                if not self._mark[fact] and trail.level[fact] > 0:
                    self._set_mark(fact, _IMPLIED)
                    if i64(trail.level[fact]) == trail.depth:
                        current += 1
                    else:
                        earlier = append(earlier, proof.literals[p])
            at -= 1
            while not self._mark[i64(trail.order[at]) >> 1]:
                at -= 1
            if current == 1:
                return i64(trail.order[at]), earlier
            current -= 1
            c = i64(trail.reason[i64(trail.order[at]) >> 1])

    def _is_implied(self, fact: i64, depth: i64) -> bool:
        """Whether the lemma's other literals force this fact's, so that the lemma can drop it."""
        trail, proof, c = self.trail, self.proof, i64(self.trail.reason[fact])
        if c == NONE or depth == 0 or i64(self._level_in[i64(trail.level[fact])]) != self._lemmas:
            return False
        for p in range(proof.begin(c), proof.end(c)):
            cause = i64(proof.literals[p]) >> 1
            if cause != fact and trail.level[cause] > 0:
                if not self._mark[cause]:
                    is_implied = self._is_implied(cause, depth - 1)
                    self._set_mark(cause, _IMPLIED if is_implied else _NOT_IMPLIED)
                if self._mark[cause] == _NOT_IMPLIED:
                    return False
        return True

    def _set_mark(self, fact: i64, mark: i64) -> None:
        self._mark[fact] = u8(mark)
        self._marked = append(self._marked, i32(fact))

    def _unmark(self) -> None:
        for fact in self._marked:
            self._mark[i64(fact)] = 0
        self._marked = vec[i32]()
