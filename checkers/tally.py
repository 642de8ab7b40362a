"""Counts and sums over many short lists of ids, each in time linear in its list.

A set or a dict would be simpler, but an integer is its own hash: a certificate can choose ids that
collide, and make either take quadratic time.
"""

from collections.abc import Iterable, Sequence

from checkers.exact import Number


class Tally:
    """Tables for the ids below `bound`, built once and never cleared as a whole."""

    def __init__(self, bound: int) -> None:
        self._last_seen: list[object] = [None] * bound
        self._sums: list[Number] = [0] * bound  # all zero between calls

    def distinct(self, ids: Iterable[int]) -> int:
        """The number of different ids."""
        last_seen, now, count = self._last_seen, object(), 0
        for x in ids:
            if last_seen[x] is not now:
                last_seen[x] = now
                count += 1
        return count

    def totals(self, entries: Sequence[tuple[int, Number]]) -> list[tuple[int, Number]]:
        """Add up (id, amount) entries by id, and return the sums that are not zero."""
        sums, found = self._sums, []
        for x, amount in entries:
            sums[x] += amount
        for x, _ in entries:
            if sums[x]:
                found.append((x, sums[x]))
                sums[x] = 0
        return found
