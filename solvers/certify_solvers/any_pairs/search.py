"""Guess, draw the consequences, and learn from each conflict.

If every fact is decided without a conflict, the routes are disjoint. A conflict with nothing
guessed is a refutation. One or the other comes at last, as no conflict comes twice.

Three habits of SAT solvers make it quick, and none bears on whether it is right: guess about the
facts of recent conflicts; start afresh when lemmas grow worse; and stop watching those that lie
idle. For the last two see Audemard and Simon, "Predicting learnt clauses quality in modern SAT
solvers" and "Refining restarts strategies for SAT and UNSAT".
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_checkers.paths.question import Paths
from certify_solvers.any_pairs import rules
from certify_solvers.any_pairs.connection import Connection
from certify_solvers.any_pairs.heap import Heap
from certify_solvers.any_pairs.learning import Learner
from certify_solvers.any_pairs.proof import OVERHEAD, Proof, TooLarge
from certify_solvers.any_pairs.trail import NONE, Trail
from certify_solvers.graph import Graph
from certify_solvers.two_paths.routing import Routes

_FADING: Final = 0.95  # what a conflict counts for, against the next
_SHORTEST_RUN: Final = 50  # conflicts between fresh starts
_FORGET_EVERY: Final = 2000  # conflicts; the gaps grow, so that the search ends


class Guesser:
    """Chooses the fact that was most in conflict of late, and guesses what it last was."""

    def __init__(self, facts: i64) -> None:
        self._heap = Heap(facts, 0.0)  # holds every open fact, and perhaps others
        for fact in range(facts):
            self._heap.push(fact)
        self._was_denied = vec[u8]([u8(1)] * facts)
        self._weight = 1.0

    def choose(self, trail: Trail) -> i64:
        """An open literal. There must be one."""
        fact = self._heap.pop()
        while not trail.is_open(2 * fact):
            fact = self._heap.pop()
        return 2 * fact + i64(self._was_denied[fact])

    def reopen(self, x: i64) -> None:
        """Literal `x` has been taken back."""
        self._was_denied[x >> 1] = u8(x & 1)
        self._heap.push(x >> 1)

    def blame(self, facts: vec[i32]) -> None:
        """These took part in a conflict."""
        key = self._heap.key
        for fact in facts:
            self._heap.raise_key(i64(fact), key[i64(fact)] + self._weight)
        self._weight /= _FADING
        if self._weight > 1e90:  # scale all down, long before they overflow
            for i in range(len(key)):
                key[i] /= self._weight
            self._weight = 1.0


class Search:
    """Call `run` until it is over. Then there are `routes`, or else a `contradiction`.

    Any call raises `TooLarge` once the proof would take more than `most_numbers` to store.
    """

    def __init__(self, instance: Paths, g: Graph, most_numbers: i64) -> None:
        self.facts = rules.Facts(instance)
        if self.facts.count * (3 + len(instance.pairs) // 4) * OVERHEAD > most_numbers:
            raise TooLarge  # the rules alone would be, or nearly
        self.proof = Proof(most_numbers)
        self.conflicts: i64 = 0
        self.routes: Routes | None = None
        self.contradiction: i64 = NONE  # the number of the empty lemma
        self._trail = Trail(self.facts.count, self.proof)
        self._learner = Learner(self._trail)
        self._guesser = Guesser(self.facts.count)
        self._connection = Connection(list(instance.pairs), g, self.facts, self._trail)
        self._lemmas = vec[i32]()  # those that are watched, and may be forgotten
        self._forget_at: i64 = _FORGET_EVERY
        self._started_at: i64 = 0
        self._recent_levels = self._usual_levels = 0.0  # moving averages over the lemmas
        rules.write(instance, g, self.facts, self.proof)
        self._take_in_rules()

    def is_over(self) -> bool:
        """Whether the answer is known."""
        return self.routes is not None or self.contradiction != NONE

    def run(self, conflicts: i64) -> None:
        """Go on for about so many conflicts."""
        trail, stop = self._trail, self.conflicts + conflicts
        while self._settle() and self.conflicts < stop:
            if trail.size == self.facts.count:
                self.routes = [[int(a) >> 1 for a in route] for route in self._connection.routes]
            elif self._is_stale():
                self._start_afresh()
            else:
                trail.guess(self._guesser.choose(trail))
        self._retreat(0)

    def doubt(self, pair: i64, e: i64, conflicts: i64) -> None:
        """Try to lay this pair's path through edge `e`. If that fails, learn that it avoids `e`."""
        trail, stop = self._trail, self.conflicts + conflicts
        while self._settle() and self.conflicts < stop:
            edges = [e, *[i64(a) >> 1 for a in self._connection.routes[pair]]]
            denials = [self.facts.avoids_edge(pair, edge) for edge in edges]
            wanted = [x ^ 1 for x in denials if trail.is_open(x)]
            if not wanted or trail.holds[denials[0]]:
                break
            trail.guess(wanted[0])
        self._retreat(0)

    def unused(self, pair: i64, m: i64) -> list[int]:
        """The edges that this pair's path is known to avoid. Between calls, nothing is guessed."""
        return [e for e in range(m) if self._trail.holds[self.facts.avoids_edge(pair, e)]]

    def refute(self, unused: list[list[int]], lengths: object) -> None:
        """End the search: these lengths are too short, given each pair's `unused` edges."""
        avoids = [self.facts.avoids_edge(i, e) for i, edges in enumerate(unused) for e in edges]
        self._learn(self.proof.add(vec[i32]([i32(x) for x in avoids]), ("lengths", lengths)))

    def _take_in_rules(self) -> None:
        proof, trail = self.proof, self._trail
        for c in range(len(proof.rules)):
            x = i64(proof.literals[proof.begin(c)])
            if proof.end(c) - proof.begin(c) > 1:
                trail.watch(c)
            elif trail.is_open(x):
                trail.assign(x ^ 1, c)
            elif trail.holds[x]:
                self._learn(c)
                return

    def _settle(self) -> bool:
        """Draw consequences, and learn, until nothing is in conflict. False if all is over."""
        while not self.is_over():
            conflict = self._trail.propagate()
            if conflict == NONE:
                conflict = self._connection.conflict()
            if conflict == NONE:
                return True
            self._learn(conflict)
        return False

    def _learn(self, conflict: i64) -> None:
        trail, learner = self._trail, self._learner
        self.conflicts += 1
        if trail.depth == 0:
            self.contradiction = learner.prove(vec[i32](), conflict)
            return
        lemma = learner.lemma(conflict)
        c = learner.prove(lemma, conflict)
        self._guesser.blame(learner.involved)
        self._retreat(i64(trail.level[i64(lemma[1]) >> 1]) if len(lemma) > 1 else 0)
        if len(lemma) > 1:
            trail.watch(c)
        if len(lemma) > 1 and learner.levels > 2:
            self._lemmas = append(self._lemmas, i32(c))
        trail.assign(i64(lemma[0]) ^ 1, c)
        levels, span = float(learner.levels), float(min(self.conflicts, 4096))
        self._recent_levels += (levels - self._recent_levels) / 32
        self._usual_levels += (levels - self._usual_levels) / span

    def _retreat(self, depth: i64) -> None:
        trail, size = self._trail, self._trail.size
        trail.retreat(depth)
        for i in range(size - 1, trail.size - 1, -1):
            self._guesser.reopen(i64(trail.order[i]))

    def _is_stale(self) -> bool:
        is_worse = self._recent_levels > 1.1 * self._usual_levels
        is_due = self.conflicts > self._started_at + _SHORTEST_RUN
        return (is_worse and is_due) or self.conflicts >= self._forget_at

    def _start_afresh(self) -> None:
        self._retreat(0)
        self._started_at = self.conflicts
        if self.conflicts >= self._forget_at:
            self._forget_at = self.conflicts + _FORGET_EVERY + self.conflicts // 25
            self._forget()

    def _forget(self) -> None:
        """Stop watching the half of the lemmas that were cited longest ago. The proof keeps all."""
        last_cited = self.proof.last_cited
        ranked = sorted([(int(last_cited[i64(c)]), int(c)) for c in self._lemmas])
        half = len(ranked) // 2
        self._trail.unwatch([c for _, c in ranked[:half]])
        self._lemmas = vec[i32]([i32(c) for _, c in ranked[half:]])
