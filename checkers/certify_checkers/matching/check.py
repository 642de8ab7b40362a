"""The Tutte–Berge formula: a matching, and a set of vertices that leaves room for no larger one.

Every edge has a `removed` end, or lies within one of the `parts`. A matching has at most one edge
at each removed vertex, and at most s // 2 within a part of s vertices. One that has so many is
maximum. With no parts, the removed vertices are König's cover.
"""

from itertools import chain

from certify_checkers.errors import Rejected
from certify_checkers.matching.question import Matching
from certify_checkers.model import Graph
from certify_checkers.tally import flags
from certify_checkers.witness import fields, ids, items, members, number


def check(instance: Matching, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g = instance.graph
    value = number(fields(answer, "the answer", ("value",))["value"], "the value")
    proof = fields(witness, "the witness", ("edges", "removed", "parts"))
    edges = ids(proof["edges"], g.m, "edges")
    if len(edges) != value:
        raise Rejected(f"the value is {value}, but the matching has {len(edges)} edges")
    _check_ends(g, edges)
    removed = items(proof["removed"], "removed")
    parts = [items(part, "a part") for part in items(proof["parts"], "parts")]
    members(list(chain(removed, *parts)), g.n, "removed, with the parts,")
    _check_cover(g, flags(removed, g.n), parts)
    within = sum(len(part) // 2 for part in parts)
    formula = f"the Tutte-Berge bound {len(removed)} + {within}"
    if len(removed) + within != value:
        raise Rejected(f"{formula} is not the value {value}")
    return f"a greatest matching has size {value}: the edges reach {formula}"


def _check_ends(g: Graph, edges: list[int]) -> None:
    is_matched = bytearray(g.n)
    for e in edges:
        u, v = g.tail[e], g.head[e]
        if u == v or is_matched[u] or is_matched[v]:
            raise Rejected(f"edge {e} is a loop, or shares an end with another of the matching")
        is_matched[u] = is_matched[v] = 1


def _check_cover(g: Graph, is_removed: bytearray, parts: list[list[int]]) -> None:
    name = list(range(g.n))  # of a vertex's part: its first member. A vertex in none is alone.
    for part in parts:
        for v in part:
            name[v] = part[0]
    for u, v in zip(g.tail, g.head, strict=True):
        if not (is_removed[u] or is_removed[v] or name[u] == name[v]):
            raise Rejected(f"the edge from {u} to {v} has no removed end and lies within no part")
