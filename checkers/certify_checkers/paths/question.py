"""The keys of a `paths` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.keys import listed, vertex_pairs
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class Paths(Instance):
    """A path for each pair (s, t)."""

    problem = "paths"
    required = ("pairs",)

    pairs: tuple[tuple[int, int], ...] = ()

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        ends = vertex_pairs(listed(data["pairs"], "pairs"), graph.n, "pairs")
        return cls(graph, disjoint, tuple(zip(ends[0::2], ends[1::2], strict=True)))

    @property
    def named(self) -> tuple[int, ...]:
        return tuple(end for pair in self.pairs for end in pair)


QUESTION = Paths
