"""The data model. It is immutable, so a solver cannot alter what the checker sees."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Self

from certify_checkers.exact import Capacity, Number

Json = dict[str, Any]


class Graph(NamedTuple):
    """A multigraph on 0..n-1. Edge `e` runs from `tail[e]` to `head[e]`."""

    n: int
    tail: Sequence[int]
    head: Sequence[int]
    directed: bool = False
    capacities: tuple[Capacity, ...] | None = None
    lengths: tuple[Number, ...] | None = None

    @property
    def m(self) -> int:
        """The number of edges."""
        return len(self.tail)


@dataclass(frozen=True)
class Instance:
    """A validated question. Each problem's subclass adds the fields of its own keys."""

    problem: ClassVar[str]
    required: ClassVar[tuple[str, ...]] = ()  # keys, beside those of the graph
    optional: ClassVar[tuple[str, ...]] = ()
    usual_disjoint: ClassVar[str] = "edge"
    directions: ClassVar[tuple[bool, ...]] = (False, True)  # what `directed` may be
    weighted: ClassVar[tuple[str, ...]] = ()  # the values of `disjoint` that go with capacities
    weighted_instead: ClassVar[str | None] = None  # the problem to ask for, with capacities
    needs_two_vertices: ClassVar[bool] = False

    graph: Graph
    disjoint: str = "edge"

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        """Validate the problem's own keys."""
        return cls(graph, disjoint)

    @property
    def named(self) -> tuple[int, ...]:
        """The vertices that the question names."""
        return ()


def frozen(vertices: "array[int]") -> Sequence[int]:
    """Copy an ``array("i")`` into read-only memory."""
    return memoryview(vertices.tobytes()).cast("i")
