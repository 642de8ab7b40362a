"""Mader's vertex theorem: T-paths that share no inner vertex, and a bound that they reach.

Some vertices are removed. Any other that is next to a terminal lies in that terminal's region.
Without the terminals, the removed vertices and the edges within a region, the graph falls into
*pieces*. A piece's *border* is its vertices that lie in a region.

A path is an edge between terminals, or has a removed vertex to itself, or gets from one region to
another within a piece, and so has two of that piece's border to itself.
"""

from collections.abc import Sequence

from certify_checkers.classes import Classes
from certify_checkers.errors import Rejected
from certify_checkers.model import Graph
from certify_checkers.t_paths.mader import Regions, check_paths, check_regions
from certify_checkers.t_paths.question import TPaths
from certify_checkers.tally import counts, flags
from certify_checkers.witness import fields, members, number, used_once


def check(instance: TPaths, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g = instance.graph
    value = number(fields(answer, "the answer", ("value",))["value"], "the value")
    proof = fields(witness, "the witness", ("paths", "regions", "removed"))
    is_terminal = flags(instance.terminals, g.n)
    paths = check_paths(instance, is_terminal, proof["paths"], value)
    used_once((vertices[1:-1] for vertices in paths), g.n, "vertex")
    regions = check_regions(instance, is_terminal, proof["regions"])
    is_removed = members(proof["removed"], g.n, "removed")
    for v in proof["removed"]:
        if regions[v] is not None:
            raise Rejected(f"the removed vertex {v} lies in a region")
    direct, piece = pieces(g, regions, is_removed)
    borders = counts((piece[v] for v, t in enumerate(regions) if t is not None), g.n)
    removed, crossings = len(proof["removed"]), sum(size // 2 for size in borders)
    bound = f"Mader's bound {direct} + {removed} + {crossings}"
    if direct + removed + crossings != value:
        raise Rejected(f"{bound} is not the value {value}")
    return f"the greatest number of vertex-disjoint T-paths is {value}: the paths reach {bound}"


def pieces(g: Graph, regions: Regions, is_removed: bytearray) -> tuple[int, Sequence[int]]:
    """The number of edges between two terminals, and for each vertex the leader of its piece.

    A terminal, which is known by being its own region, is left alone. So is a removed vertex.
    """
    direct, classes = 0, Classes(g.n)
    for u, v in zip(g.tail, g.head, strict=True):
        here, there = regions[u], regions[v]
        if is_removed[u] or is_removed[v] or (here == there and here is not None):
            continue
        if here == u and there == v:
            direct += 1
        elif here == u or there == v:
            raise Rejected(f"the edge from {u} to {v} leads from a terminal out of its region")
        else:
            classes.join(u, v)
    return direct, list(map(classes.leader, range(g.n)))
