"""A `matching` instance, which is a graph and no more."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class Matching(Instance):
    """Edges of which no two share a vertex."""

    problem = "matching"
    usual_disjoint = "vertex"
    directions = (False,)

    disjoint: str = "vertex"

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        if disjoint != "vertex":
            raise InputError("the edges of a matching share no vertex; disjoint must be 'vertex'")
        return cls(graph)


QUESTION = Matching
