"""A bundle: walks from one vertex to a set of goals, listed end to end as edge ids."""

from collections.abc import Sequence

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.model import Graph
from certify_checkers.tally import Tally
from certify_checkers.witness import ids


def follow(
    g: Graph, k: Number, edges: object, start: int, is_goal: Sequence[int], what: str
) -> list[int]:
    """Follow k walks, each up to its first goal. Return the vertices entered."""
    tail, head, both_ways = g.tail, g.head, not g.directed
    at, paths, visited = start, 0, []
    for e in ids(edges, len(tail), what):
        if tail[e] == at:
            at = head[e]
        elif both_ways and head[e] == at:
            at = tail[e]
        else:
            raise Rejected(f"{what} breaks off at edge {e}")
        visited.append(at)
        if is_goal[at]:
            at, paths = start, paths + 1
    if at != start:
        raise Rejected(f"{what} leaves its last path unfinished")
    if paths != k:
        raise Rejected(f"{what} needs {k} paths, but has {paths}")
    return visited


def check_distinct(used: list[int], what: str, noun: str, tally: Tally) -> None:
    """No id is used twice."""
    if tally.distinct(used) != len(used):
        raise Rejected(f"{what} uses {noun} twice")
