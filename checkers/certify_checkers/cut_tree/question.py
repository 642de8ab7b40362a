"""A `cut-tree` instance, which has no keys of its own."""

from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class CutTree(Instance):
    """A tree on the vertices whose lightest edge between any two gives their least cut."""

    problem = "cut-tree"
    directions = (False,)
    weighted = ("edge",)
    needs_two_vertices = True

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        if disjoint != "edge":
            raise InputError("no tree holds the vertex cuts of every pair; disjoint must be 'edge'")
        return cls(graph)


QUESTION = CutTree
