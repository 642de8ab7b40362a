"""Least-cost flow instances for the harness."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import permutations, product
from math import isqrt
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify_checkers.exact import Number, to_json
from certify_checkers.model import Graph, Json

Arc = tuple[int, int, int, int | str, int]  # tail, head, lower bound, capacity, cost

SMALL_SCOPE = (
    "on 2 vertices, every multiset of up to 2 arcs or loops with bounds 0-1, 1-2 or 0-inf and cost "
    "-1, 0 or 1, for supplies up to 2; on 3, every digraph of up to 4 arcs that have capacity 1 "
    "and cost -1 or no limit and cost 1, for a supply of 2"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    bounds: list[tuple[int, int | str]] = [(0, 1), (1, 2), (0, "inf")]
    ends = (0, 1), (1, 0), (0, 0)
    kinds = [(*e, *b, cost) for e, b, cost in product(ends, bounds, (-1, 0, 1))]
    pairs = [[a, b] for i, a in enumerate(kinds) for b in kinds[i:]]
    for arcs, supply in product([[], *([a] for a in kinds), *pairs], range(3)):
        yield instance([supply, -supply], arcs)
    for edges in graphs.every_graph(3, directed=True):
        if len(edges) <= 4:
            options: list[list[Arc]] = [[(u, v, 0, 1, -1), (u, v, 0, "inf", 1)] for u, v in edges]
            yield from (instance([2, 0, -2], chosen) for chosen in product(*options))


def instance(supplies: Sequence[int], arcs: Sequence[Arc]) -> Json:
    """A `min-cost-flow` instance as JSON, without the keys that are at their defaults."""
    lower, upper, costs = ([arc[i] for arc in arcs] for i in (2, 3, 4))
    return {
        "problem": "min-cost-flow",
        "directed": True,
        "n": len(supplies),
        "edges": [[u, v] for u, v, *_ in arcs],
        "supplies": list(supplies),
        "costs": costs,
        **({"capacities": upper} if set(upper) - {"inf"} else {}),
        **({"lower_bounds": lower} if any(lower) else {}),
    }


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """A few units between random ends, at the lengths of the edges or at random costs."""
    if g.directed and g.n > 1:
        costs = list(map(to_json, g.lengths or rng.choices(range(100), k=g.m)))
        yield {"problem": "min-cost-flow", "supplies": _supplies(g.n, 3, rng), "costs": costs}


def large(m: int, rng: Random) -> Json:
    """After NETGEN-8: 8 arcs a vertex, among them a dear tour that makes the supplies feasible."""
    n = max(4, m // 8)
    tour, supplies = rng.sample(range(n), n), [0] * n
    for i, v in enumerate(rng.sample(range(n), 2 * isqrt(n))):
        supplies[v] = -1000 if i % 2 else 1000
    arcs: list[Arc] = [(u, v, 0, 1000 * n, 10_000) for u, v in graphs.chain([*tour, tour[0]])]
    for u, v in graphs.multigraph(n, 7 * n, rng):
        arcs.append((u, v, 0, rng.randint(1, 1000), rng.randint(1, 10_000)))
    return instance(supplies, arcs)


def _supplies(n: int, units: int, rng: Random) -> list[int]:
    supplies = [0] * n
    for u, v in graphs.multigraph(n, units, rng):
        supplies[u] += 1
        supplies[v] -= 1
    return supplies


def _case(found: Json, rng: Random, answer: Json | None = None) -> Case:
    return Case(graphs.shuffled(found, rng), answer)


def _costing(cost: Number | str) -> Json:
    return {"feasible": True, "cost": cost if isinstance(cost, str) else to_json(cost)}


def _random(rng: Random) -> Case:
    """A multigraph with loops and any bounds and costs. All three outcomes are common."""
    n, cheapest = rng.randint(1, 8), rng.choice((0, -2, -9))
    arcs: list[Arc] = []
    for u, v in graphs.multigraph(n, rng.randint(0, 5 * n), rng):
        least = rng.choice((0, 0, 0, 0, 0, 1, 2))
        most: int | str = "inf" if rng.random() < 0.25 else least + rng.randint(0, 4)
        arcs.append((u, v, least, most, rng.randint(cheapest, 9)))
    return Case(instance(_supplies(n, rng.randint(0, n), rng), arcs))


def _planted(rng: Random, amounts: Sequence[int] = range(6), costs: Sequence[int] = ()) -> Case:
    """A flow and potentials come first, and then bounds and costs that make them optimal."""
    n, costs = rng.randint(2, 10), costs or range(rng.choice((2, 20)))
    height, supplies, total = rng.choices(costs, k=n), [0] * n, 0
    arcs: list[Arc] = []
    for u, v in graphs.multigraph(n, rng.randint(n, 4 * n), rng):
        least, amount, most = sorted(rng.choices(amounts, k=3))
        least, reduced = rng.choice((0, 0, least)), rng.choice((-1, 0, 1)) * rng.choice(costs)
        amount = least if reduced > 0 else most if reduced < 0 else amount
        cost = height[v] - height[u] + reduced
        arcs.append((u, v, least, "inf" if reduced >= 0 and rng.random() < 0.3 else most, cost))
        supplies[u] += amount
        supplies[v] -= amount
        total += amount * cost
    return Case(instance(supplies, arcs), _costing(total))


def _huge(rng: Random) -> Case:
    """Amounts or costs beyond 64 bits, beside small ones that still decide."""
    small, awkward = range(4), (0, 1, 2, *graphs.AWKWARD_NUMBERS)
    return _planted(rng, *rng.choice(((small, awkward), (awkward, small), (awkward, awkward))))


def _fractions(rng: Random) -> Case:
    """A planted instance, with amounts in thirds or tenths and costs in sevenths or tenths."""
    found, answer = _planted(rng)
    unit, cost_unit = rng.choice((3, 10)), rng.choice((1, 7, 10))
    for key in graphs.present(found, ("supplies", "lower_bounds", "capacities", "costs")):
        divisor = cost_unit if key == "costs" else unit
        found[key] = [x if x == "inf" else to_json(Fraction(x, divisor)) for x in found[key]]
    return Case(found, answer and _costing(Fraction(answer["cost"], unit * cost_unit)))


def _assignment(rng: Random) -> Case:
    """Many ties, and so many pivots that move no flow."""
    k = rng.randint(2, 5)
    cost = [rng.choices(range(rng.choice((2, 30))), k=k) for _ in range(k)]
    arcs: list[Arc] = [(i, k + j, 0, "inf", cost[i][j]) for i in range(k) for j in range(k)]
    best = min(sum(cost[i][j] for i, j in enumerate(jobs)) for jobs in permutations(range(k)))
    return _case(instance([1] * k + [-1] * k, arcs), rng, _costing(best))


def _undoing(rng: Random) -> Case:
    """The cheapest path zigzags across every lane, and the cheapest flow uses none of its rungs."""
    lanes, price = rng.randint(2, 5), rng.randint(1, 9)
    arcs: list[Arc] = []
    for v in range(2, 2 + lanes):
        arcs += (0, v, 0, 1, price * (v > 2)), (v, 1, 0, 1, price * (v <= lanes))
        arcs += [(v, v + 1, 0, 1, 0)] * (v <= lanes)
    found = instance([lanes, -lanes] + [0] * lanes, arcs)
    return _case(found, rng, _costing(2 * price * (lanes - 1)))


def _distant_cycle(rng: Random) -> Case:
    """A cycle that no supply reaches: barely negative or not, limited or not, forced or not."""
    k, total = rng.randint(1, 6), rng.choice((-1, -1, 0, 1))
    least, limit, is_blocked = rng.choice((0, 0, 2)), rng.choice((0, 5)), rng.random() < 0.2
    costs = [rng.randint(-9, 9) for _ in range(k - 1)]
    arcs: list[Arc] = [(2 + i, 3 + i, 0, "inf", cost) for i, cost in enumerate(costs)]
    arcs += (k + 1, 2, least, limit or "inf", total - sum(costs)), (0, 1, 0, 3 - is_blocked, 1)
    cost = 3 + total * least if total >= 0 else 3 - limit if limit else "-inf"
    answer = {"feasible": False} if is_blocked else _costing(cost)
    return _case(instance([3, -3] + [0] * k, arcs), rng, answer)


def _one_short(rng: Random) -> Case:
    """Two roomy halves, and a cut between them that lower bounds overload by one unit, or fill."""
    k, supply, back, short = (rng.randint(*span) for span in ((1, 4), (1, 5), (0, 3), (0, 1)))
    arcs: list[Arc] = [
        (first + u, first + v, 0, "inf", rng.randint(0, 5))
        for first in (0, k)
        for u, v in permutations(range(k), 2)
    ]
    arcs += [(rng.randrange(k), k + rng.randrange(k), 0, 1, 1) for _ in range(supply + back)]
    arcs.append((2 * k - 1, 0, back + short, "inf", 0))
    found = instance([supply] + [0] * (2 * k - 2) + [-supply], arcs)
    return _case(found, rng, {"feasible": False} if short else None)


FAMILIES: dict[str, Family] = {
    "random": _random,
    "planted": _planted,
    "huge numbers": _huge,
    "fractions": _fractions,
    "assignment": _assignment,
    "undoing": _undoing,
    "distant cycle": _distant_cycle,
    "one unit short": _one_short,
}

_ROADS: list[Arc] = [
    *((0, 1, 0, 4, 2), (0, 2, 0, 2, 2), (1, 2, 0, 2, 1)),
    *((1, 3, 0, 3, 3), (2, 4, 0, 5, 1), (4, 3, 0, "inf", 4)),
]
SHOWCASES = {
    "A flow of least cost": instance([5, 0, 0, -2, -3], _ROADS),
    "Gale and Hoffman's cut": instance([5, 3, 0, -4, -4], _ROADS),
}
