"""The problem that the least-cost algorithms solve: whole numbers, and no bounds but capacities.

A flow is cheapest exactly if the vertices have potentials such that no arc with room has a
negative *reduced cost*: its cost, plus its tail's potential, less its head's. An arc that carries
flow has room backwards, at the opposite cost.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

# The amount on each arc, and the potential of each vertex. If the supplies cannot be met, no
# path with room leads from a vertex with supply left to one with demand left.
Optimum = tuple[list[int], list[int]]


class Network:
    """Arc `e` carries from 0 to `capacity[e]`, each unit at `cost[e]`. The supplies sum to 0."""

    def __init__(
        self,
        tail: vec[i32],
        head: vec[i32],
        capacity: list[int],
        cost: list[int],
        supply: list[int],
    ) -> None:
        self.n: i64 = len(supply)
        self.m: i64 = len(tail)
        self.tail = tail
        self.head = head
        self.capacity = capacity
        self.cost = cost
        self.supply = supply

    def reduced_costs(self, potential: list[int]) -> list[int]:
        """One for each arc."""
        tail, head, cost = self.tail, self.head, self.cost
        return [cost[e] + potential[i64(tail[e])] - potential[i64(head[e])] for e in range(self.m)]

    def unsent(self, amount: list[int]) -> list[int]:
        """What a flow leaves of each vertex's supply."""
        left = self.supply.copy()
        for e in range(self.m):
            if amount[e] != 0:
                left[i64(self.tail[e])] -= amount[e]
                left[i64(self.head[e])] += amount[e]
        return left


def largest(numbers: list[int]) -> int:
    """The greatest absolute value, or 0."""
    most = 0
    for x in numbers:
        if x > most or -x > most:
            most = abs(x)
    return most
