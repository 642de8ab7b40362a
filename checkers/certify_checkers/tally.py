"""Tables indexed by id, which the checkers use in place of sets and dicts.

A set or a dict would be simpler, but an integer is its own hash: a certificate can choose ids that
collide, and make either take quadratic time.
"""

from collections.abc import Iterable, Sequence

from certify_checkers.exact import Number


def flags(ids: Iterable[int], bound: int) -> bytearray:
    """For each id below `bound`, 1 if it is among `ids` and 0 if not."""
    table = bytearray(bound)
    for x in ids:
        table[x] = 1
    return table


def counts(ids: Iterable[int], bound: int) -> list[int]:
    """For each id below `bound`, how often it is among `ids`."""
    table = [0] * bound
    for x in ids:
        table[x] += 1
    return table


class Tally:
    """Counts and sums over many short lists of ids below `bound`, each in time linear in its list.

    The tables are built once, and never cleared as a whole.
    """

    def __init__(self, bound: int) -> None:
        self._last_seen: list[object] = [None] * bound
        self.sums: list[Number] = [0] * bound  # all zero between one list and the next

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
        for x, amount in entries:
            self.sums[x] += amount
        return self.take([x for x, _ in entries])

    def take(self, ids: Iterable[int]) -> list[tuple[int, Number]]:
        """Return the sums of these ids that are not zero, and make them zero again."""
        sums, found = self.sums, []
        for x in ids:
            if sums[x]:
                found.append((x, sums[x]))
                sums[x] = 0
        return found
