"""The keys of a `t-paths` instance."""

from dataclasses import dataclass
from typing import ClassVar, Self

from certify_checkers.keys import distinct
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class TPaths(Instance):
    """Paths that each join two different terminals."""

    problem = "t-paths"
    required = ("terminals",)
    directions = (False,)
    weighted_instead: ClassVar[str | None] = "multiflow"

    terminals: tuple[int, ...] = ()
    fractional: bool = False  # only a multiflow can be

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        return cls(graph, disjoint, distinct(data, "terminals", graph.n))

    @property
    def named(self) -> tuple[int, ...]:
        return self.terminals


QUESTION = TPaths
