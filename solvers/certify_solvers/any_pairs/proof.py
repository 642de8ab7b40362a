"""Every nogood that a search has met, and why each is true.

A *fact* says that a pair's path uses a vertex, an edge or a group. *Literal* 2f asserts fact f and
2f + 1 denies it, so `x ^ 1` is the opposite of literal `x`, and `x >> 1` its fact. A *nogood* lists
literals that cannot all hold: it is a SAT solver's clause, read in the negative. It is either a
*rule* of the problem, or a *lemma* that follows from the earlier nogoods that its *hints* name.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.vectors import filled

OVERHEAD: Final = 10  # numbers that the search keeps for a nogood, beside its literals and hints


class TooLarge(Exception):
    """The proof has outgrown its limit."""


class Proof:
    """Nogoods in compressed rows, numbered as they come. None is ever removed."""

    def __init__(self, most_numbers: i64) -> None:
        self.literals, self.first = vec[i32](), filled(1, 0)
        self.hints, self.first_hint = vec[i32](), filled(1, 0)
        self.rules: list[object] = []  # for each nogood: a rule's name and details, or None
        self.last_cited = vec[i32]()  # for each nogood, the latest lemma with it as a hint
        self.room = most_numbers

    def begin(self, c: i64) -> i64:
        """Where nogood `c` begins in `literals`."""
        return i64(self.first[c])

    def end(self, c: i64) -> i64:
        """One past its end."""
        return i64(self.first[c + 1])

    def hints_of(self, c: i64) -> vec[i32]:
        """The hints of nogood `c`. A rule has none."""
        return self.hints[i64(self.first_hint[c]) : i64(self.first_hint[c + 1])]

    def cite(self, c: i64) -> None:
        """Make nogood `c` the next hint of the lemma that is about to be added."""
        self.hints = append(self.hints, i32(c))
        self.last_cited[c] = i32(len(self.last_cited))
        self.room -= 1

    def add(self, nogood: vec[i32], rule: object = None) -> i64:
        """Keep a rule or a lemma, and return its number."""
        self.spend(len(nogood) + OVERHEAD)
        for x in nogood:
            self.literals = append(self.literals, x)
        self.first = append(self.first, i32(len(self.literals)))
        self.first_hint = append(self.first_hint, i32(len(self.hints)))
        self.last_cited = append(self.last_cited, i32(len(self.last_cited)))
        self.rules.append(rule)
        return len(self.first) - 2

    def spend(self, numbers: i64) -> None:
        """Count so many numbers against the limit."""
        poll(numbers)
        self.room -= numbers
        if self.room < 0:
            raise TooLarge
