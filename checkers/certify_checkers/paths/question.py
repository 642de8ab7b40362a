"""The keys of a `paths` instance."""

from array import array
from dataclasses import dataclass
from typing import Self

from certify_checkers.errors import InputError, show
from certify_checkers.keys import listed, vertex_pairs
from certify_checkers.model import Graph, Instance, Json, frozen
from certify_checkers.tally import flags


@dataclass(frozen=True)
class Paths(Instance):
    """A path for each pair (s, t). No two paths may touch one group of edges."""

    problem = "paths"
    required = ("pairs",)
    optional = ("groups", "group_names")

    pairs: tuple[tuple[int, int], ...] = ()
    groups: tuple[tuple[int, ...], ...] = ()
    group_names: tuple[str, ...] | None = None  # for people; None only if neither key is given

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        ends = vertex_pairs(listed(data["pairs"], "pairs"), graph.n, "pairs")
        pairs = tuple(zip(ends[0::2], ends[1::2], strict=True))
        if data.keys().isdisjoint(cls.optional):
            return cls(graph, disjoint, pairs)
        groups = _groups(data.get("groups", []), graph.m)
        return cls(graph, disjoint, pairs, groups, _names(data, len(groups)))

    @property
    def named(self) -> tuple[int, ...]:
        return tuple(end for pair in self.pairs for end in pair)

    def only(self, i: int, j: int, keep_directions: bool) -> "Paths":
        """An easier question, about two of the pairs. Their paths in any answer to this one do.

        If they are vertex-disjoint, they avoid the other pairs' ends, whose edges become loops.
        """
        g, pairs = self.graph, (self.pairs[i], self.pairs[j])
        closed = flags(self.named if self.disjoint == "vertex" else (), g.n)
        for v in pairs[0] + pairs[1]:
            closed[v] = 0
        heads = (u if closed[u] or closed[v] else v for u, v in zip(g.tail, g.head, strict=True))
        directed = g.directed and keep_directions
        return Paths(Graph(g.n, g.tail, frozen(array("i", heads)), directed), self.disjoint, pairs)


def _groups(given: object, m: int) -> tuple[tuple[int, ...], ...]:
    groups = tuple(tuple(listed(x, f"groups[{i}]")) for i, x in enumerate(listed(given, "groups")))
    for i, group in enumerate(groups):
        for e in group:
            if type(e) is not int or not 0 <= e < m:
                raise InputError(f"groups[{i}]: {show(e)} is not the id of one of the {m} edges")
    return groups


def _names(data: Json, count: int) -> tuple[str, ...]:
    names = listed(data.get("group_names", list(map(str, range(count)))), "group_names")
    if len(names) != count or not all(isinstance(name, str) for name in names):
        raise InputError(f"group_names must hold a string for each of the {count} groups")
    return tuple(names)


QUESTION = Paths
