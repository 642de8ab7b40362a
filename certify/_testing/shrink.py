"""Make a failing instance small, by steps that know what a graph is.

Each step offers instances that are smaller or tidier than the one given, so shrinking ends. It
ends at an instance from which no vertex or edge can be removed, no edge contracted and no number
lowered, or else when its budget is spent.
"""

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import partial
from itertools import combinations, islice

from certify._problems import graphs
from certify._problems.forgeries import edited
from certify._testing import edits
from certify._testing.scope import testing
from certify_checkers.model import Json

# Where machine numbers end, and what stands in for infinity.
LANDMARKS = {
    **{10**power: f"10^{power}" for power in (3, 4, 5, 6, 7, 8, 9, 12, 15, 18)},
    **{2**power: f"2^{power}" for power in (15, 16, 24, 30, 31, 32, 53, 60, 62, 63, 64)},
}
_LIKELIEST = sorted(x + step for x in (10**9, 2**24, 2**31, 2**32, 2**53, 2**63) for step in (0, 1))
_MOST_TRIALS = 3000
_FEW_VERTICES = 12  # among which every two are tried as one


class Spent(Exception):
    """The budget for shrinking is spent. `fails` may raise it."""


def shrink(instance: Json, fails: Callable[[Json], bool]) -> Json:
    """The smallest instance found that still `fails`. A candidate may be invalid."""
    shrinker = _Shrinker(instance, fails)
    with suppress(Spent):
        before = None
        while shrinker.best != before:
            before = shrinker.best
            for step in (_fewer_edges, _fewer_vertices, _contractions, _fewer_ends):
                shrinker.take(step)
            shrinker.lower_numbers()
            for step in (_mergers, _simple_contractions, _tidier):
                shrinker.take(step)
    return shrinker.best


class _Shrinker:
    def __init__(self, instance: Json, fails: Callable[[Json], bool]) -> None:
        self.best, self._fails = instance, fails
        self._tried = {hash(json.dumps(instance))}

    def take(self, step: Callable[[Json], Iterable[Json | None]]) -> None:
        """Accept all that a step offers. After a success, it goes on from where it was."""
        start: int | None = 0
        while start is not None:
            offers = islice(enumerate(step(self.best)), start, None)
            start = next((i for i, offer in offers if offer and self._accepts(offer)), None)

    def lower_numbers(self) -> None:
        """All amounts at once, and then each number by itself."""
        widest = Fraction(max(edits.amounts(self.best), default=0))
        self._lower(widest, partial(edits.clipped, self.best))
        keys = edits.keys(self.best)
        for key in graphs.present(self.best, (*keys.per_edge, *keys.per_vertex)):
            for i in range(len(self.best[key])):
                x = self.best[key][i]
                if x != "inf":
                    self._lower(Fraction(x), partial(edited, self.best, key, i))

    def _lower(self, x: Fraction, with_size: Callable[[int], Json]) -> None:
        """Plain numbers first, then the limits of machine numbers, then by bisection."""
        sign, size = -1 if x < 0 else 1, int(abs(x))
        plain = (y for y in (1, 0, 2, 3, *_LIKELIEST, size) if y < abs(x))
        if x == 1 or any(self._accepts(with_size(sign * y)) for y in plain):
            return  # a weight of 1 is plainer than one of 0
        if size > 4 and self._accepts(with_size(sign * (size - 1))):
            low, high = 3, size - 1
            while high - low > 1:
                middle = (low + high) // 2
                is_enough = self._accepts(with_size(sign * middle))
                low, high = (low, middle) if is_enough else (middle, high)

    def _accepts(self, offer: Json) -> bool:
        offer = testing(offer["problem"]).mended(offer)
        key = hash(json.dumps(offer))
        if key in self._tried:
            return False
        if len(self._tried) > _MOST_TRIALS:
            raise Spent
        self._tried.add(key)
        if self._fails(offer):
            self.best = offer
        return self.best is offer


def _fewer_edges(instance: Json) -> Iterator[Json]:
    """Without a run of edges: all of them, then halves, quarters and so on."""
    m = size = len(instance["edges"])
    while size:
        for start in range(0, m, size):
            yield graphs.with_edges(instance, [*range(start), *range(start + size, m)])
        yield edits.without_isolated(instance)
        size //= 2


def _fewer_vertices(instance: Json) -> Iterator[Json]:
    yield edits.without_isolated(instance)
    for v in range(instance["n"]):
        yield edits.without_vertices(instance, [v])


def _contractions(instance: Json) -> Iterator[Json | None]:
    for u, v in instance["edges"]:
        yield edits.merged(instance, u, v)


def _mergers(instance: Json) -> Iterator[Json | None]:
    if instance["n"] <= _FEW_VERTICES:
        for u, v in combinations(range(instance["n"]), 2):
            if smaller := edits.merged(instance, u, v):
                yield from (smaller, edits.without_parallels(smaller))


def _simple_contractions(instance: Json) -> Iterator[Json]:
    """For solvers that take no parallel edges. A loop may have to make up for the lost degree."""
    for u, v in instance["edges"]:
        if smaller := edits.merged(instance, u, v):
            yield edits.without_parallels(smaller)
            if not graphs.present(instance, edits.keys(instance).per_edge):
                looped = [*smaller["edges"], [min(u, v)] * 2]
                yield edits.without_parallels(smaller | {"edges": looped})


def _fewer_ends(instance: Json) -> Iterator[Json]:
    """With a shorter list of vertices or of sets of edges, or a lower limit."""
    keys = edits.keys(instance)
    for key in graphs.present(instance, (*keys.vertices, *keys.edge_sets)):
        ends = instance[key]
        if isinstance(ends, list) and len(ends) > (2 if key == "terminals" else 1):
            yield from (instance | {key: ends[:i] + ends[i + 1 :]} for i in range(len(ends)))
    yield from (instance | {"k": k} for k in range(instance.get("k") or 0))


def _tidier(instance: Json) -> Iterator[Json]:
    """With the terminals numbered first, and with the edges in order."""
    named, vertices = edits.terminals(instance), range(instance["n"])
    order = sorted(vertices, key=lambda v: (v not in named, v != instance.get("source")))
    yield graphs.renumbered(instance, sorted(vertices, key=order.__getitem__))
    if not instance["directed"]:
        yield instance | {"edges": [sorted(edge) for edge in instance["edges"]]}
    edges = instance["edges"]
    yield graphs.with_edges(instance, sorted(range(len(edges)), key=edges.__getitem__))
    if "terminals" in instance:
        yield instance | {"terminals": sorted(instance["terminals"])}
