"""Two further clauses for flows: a limit on what a vertex carries, and no limit at all."""

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Capacity, in_unit
from certify_checkers.flows import Load
from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph
from certify_checkers.witness import fields, items, simple_paths


def check_vertices(g: Graph, limits: tuple[Capacity, ...], load: Load) -> None:
    """Neither what leaves a vertex nor what arrives there exceeds its capacity."""
    leaving, arriving = [0] * g.n, [0] * g.n
    for e, amount in zip(load.edges, load.amounts, strict=True):
        u, v = (g.head[e], g.tail[e]) if amount < 0 else (g.tail[e], g.head[e])
        leaving[u] += abs(amount)
        arriving[v] += abs(amount)
    for v, limit in enumerate(limits):
        if max(leaving[v], arriving[v]) > in_unit(limit, load.unit):
            raise Rejected(f"the flow exceeds the capacity of vertex {v}")


def check_unbounded(instance: Menger, witness: object) -> str:
    """One path on which nothing has a limit can carry any amount."""
    g, limits = instance.graph, instance.vertex_capacities
    if instance.k is not None:
        raise Rejected(f"the value inf is more than k = {instance.k}")
    listed = items(fields(witness, "the witness", ("paths",))["paths"], "paths", 1)
    [vertices], [edges] = simple_paths(g, listed)
    if vertices[0] not in instance.sources or vertices[-1] not in instance.targets:
        raise Rejected("the path does not lead from a source to a target")
    if g.capacities is None or any(g.capacities[e] is not INF for e in edges):
        raise Rejected("an edge of the path has a limit")
    if limits is not None and any(limits[v] is not INF for v in vertices):
        raise Rejected("a vertex of the path has a limit")
    return "the flow is unbounded: nothing limits a path from source to target"
