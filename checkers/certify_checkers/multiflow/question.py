"""The keys of a `multiflow` instance."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.exact import INF
from certify_checkers.keys import distinct, flag
from certify_checkers.model import Graph, Json
from certify_checkers.t_paths.question import TPaths


@dataclass(frozen=True)
class Multiflow(TPaths):
    """T-paths with amounts, which are whole unless `fractional`."""

    problem = "multiflow"
    optional = ("fractional",)
    weighted = ("edge",)
    weighted_instead = None

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        if disjoint != "edge":
            raise InputError("multiflow packs edge-disjoint paths; disjoint must be 'edge'")
        fractional = flag(data, "fractional")
        for e, capacity in enumerate(graph.capacities or ()):
            if capacity is not INF and capacity.denominator != 1 and not fractional:
                raise InputError(
                    f"capacities[{e}] is {capacity}, but an integer multiflow needs whole "
                    "capacities; scale them, or ask for a fractional one"
                )
        return cls(graph, disjoint, distinct(data, "terminals", graph.n), fractional)


QUESTION = Multiflow
