"""The keys of a `connectivity` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.keys import flag, limit
from certify_checkers.model import Graph, Instance, Json

# A witness's `links` have sets of vertices as the bits of numbers, whose size must be bounded.
MOST_VERTICES_FOR_LINKS = 10_000


@dataclass(frozen=True)
class Connectivity(Instance):
    """The least cut or, if `approximate`, bounds on it within a factor of two."""

    problem = "connectivity"
    optional = ("approximate", "k")
    weighted = ("edge",)
    needs_two_vertices = True

    approximate: bool = False
    k: int | None = None  # no need to prove more

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        return cls(graph, disjoint, flag(data, "approximate"), limit(data))


QUESTION = Connectivity
