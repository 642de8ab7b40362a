"""The keys of a `menger` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.exact import INF, Capacity, capacity
from certify_checkers.keys import column, distinct, flag, limit, vertex
from certify_checkers.model import Graph, Instance, Json
from certify_checkers.tally import flags


@dataclass(frozen=True)
class Menger(Instance):
    """Paths, or a flow, from any of the sources to any of the targets."""

    problem = "menger"
    required = ("source", "target")
    optional = ("k", "shortest", "vertex_capacities")
    weighted = ("edge",)

    sources: tuple[int, ...] = ()
    targets: tuple[int, ...] = ()
    shared_ends: tuple[int, ...] = ()  # a source or target given alone, not in a list
    k: int | None = None
    shortest: bool = False
    # With these, the answer is a flow, and the graph has capacities even if the instance has none.
    vertex_capacities: tuple[Capacity, ...] | None = None

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        alone = [key for key in cls.required if not isinstance(data[key], (list, tuple))]
        sources, targets = (
            (vertex(data[key], graph.n, key),) if key in alone else distinct(data, key, graph.n)
            for key in cls.required
        )
        if not sources or not targets:
            raise InputError(f"{'target' if sources else 'source'} is an empty list")
        is_source = flags(sources, graph.n)
        both = [t for t in targets if is_source[t]]
        limits = column(data, "vertex_capacities", graph.n, "vertices", _vertex_capacity)
        if both and (alone or disjoint == "edge" or limits is not None):
            raise InputError(f"vertex {min(both)} is both a source and a target")
        shared = tuple(data[key] for key in alone)
        if limits is not None:
            usual: Capacity = 1 if disjoint == "edge" else INF
            graph, shared = graph._replace(capacities=graph.capacities or (usual,) * graph.m), ()
        k, shortest = limit(data), flag(data, "shortest")
        return cls(graph, disjoint, sources, targets, shared, k, shortest, limits)

    @property
    def named(self) -> tuple[int, ...]:
        return self.sources + self.targets


def _vertex_capacity(value: object) -> Capacity:
    return INF if value is None else capacity(value)


QUESTION = Menger
