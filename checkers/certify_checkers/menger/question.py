"""The keys of a `menger` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.keys import distinct, flag, limit, vertex
from certify_checkers.model import Graph, Instance, Json
from certify_checkers.tally import flags


@dataclass(frozen=True)
class Menger(Instance):
    """Paths, or a flow, from any of the sources to any of the targets."""

    problem = "menger"
    required = ("source", "target")
    optional = ("k", "shortest")
    weighted = ("edge",)

    sources: tuple[int, ...] = ()
    targets: tuple[int, ...] = ()
    shared_ends: tuple[int, ...] = ()  # a source or target given alone, not in a list
    k: int | None = None
    shortest: bool = False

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
        if both and (alone or disjoint == "edge"):
            raise InputError(f"vertex {min(both)} is both a source and a target")
        shared = tuple(data[key] for key in alone)
        return cls(graph, disjoint, sources, targets, shared, limit(data), flag(data, "shortest"))

    @property
    def named(self) -> tuple[int, ...]:
        return self.sources + self.targets


QUESTION = Menger
