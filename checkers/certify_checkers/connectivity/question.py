"""The keys of a `connectivity` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.keys import flag
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class Connectivity(Instance):
    """The least cut or, if `approximate`, bounds on it within a factor of two."""

    problem = "connectivity"
    optional = ("approximate",)
    weighted = ("edge",)
    needs_two_vertices = True

    approximate: bool = False

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        graph.finite_capacities()
        return cls(graph, disjoint, flag(data, "approximate"))


QUESTION = Connectivity
