"""Wrong solvers for `menger`."""

from collections import Counter
from fractions import Fraction
from typing import cast

import certify
from certify._testing.edits import without_parallels
from certify._testing.faults import Kind
from certify._testing.zoo import degrees, route, solved, wrong
from certify_checkers.model import Json


def most_paths(instance: Json, source: object, target: object) -> int | Fraction:
    """The right value of `menger` in the instance's graph."""
    graph = {k: instance[k] for k in instance.keys() & {"n", "edges", "directed", "capacities"}}
    question = {"disjoint": instance["disjoint"], "source": source, "target": target}
    return cast(Fraction, certify.solve({"problem": "menger", **graph, **question}).value)


@wrong("menger", "Removes one shortest path after another, and never reroutes one.")
def greedy_paths(instance: Json) -> Json:
    used: set[int] = set()
    found = 0
    while path := route(instance, used, instance["source"], [instance["target"]]):
        used.update(path)
        found += 1
    return {"value": found}


@wrong("menger", "Lets an edge be used once each way, but gives nothing back for undoing a use.")
def no_refund(instance: Json) -> Json:
    arcs = [arc for edge in instance["edges"] for arc in (edge, edge[::-1])]
    return greedy_paths.solve(instance | {"edges": arcs, "directed": True})


@wrong("menger", "Keeps neighbours in sets, so parallel edges count once.")
def adjacency_sets(instance: Json) -> Json:
    return solved(without_parallels(instance))


@wrong("menger", "Assumes that a connected pair is limited only by the degrees of its ends.")
def end_degrees(instance: Json) -> Json:
    s, t, degree = instance["source"], instance["target"], degrees(instance)
    return {"value": min(degree[s], degree[t]) if route(instance, (), s, [t]) else 0}


@wrong("menger", "Gives the residual arc the capacity of the arc itself.", directed=True)
def two_way_arcs(instance: Json) -> Json:
    return solved(instance, directed=False)


@wrong("menger", "Zeroes an arc's opposite on adding it, though that may exist.", directed=True)
def opposite_arc_erased(instance: Json) -> Json:
    capacity: Counter[tuple[int, int]] = Counter()
    for u, v in instance["edges"]:
        capacity[u, v] += 1
        capacity[v, u] = 0
    return solved(instance, edges=list(capacity.elements()))


@wrong("menger", "Forgets to split vertices, so paths may share them.", disjoint="vertex")
def unsplit_vertices(instance: Json) -> Json:
    return solved(instance, disjoint="edge")


@wrong("menger", "Counts parallel edges between the two ends as one path.", disjoint="vertex")
def one_direct_edge(instance: Json) -> Json:
    return solved(without_parallels(instance))


@wrong("menger", "Keeps capacities in 32 bits.", capacities=True)
def narrow_capacities(instance: Json) -> Json:
    return solved(instance, capacities=[c % 2**32 for c in instance["capacities"]])


@wrong("menger", "Keeps capacities in floats, which round beyond 2^53.", capacities=True)
def float_capacities(instance: Json) -> Json:
    return solved(instance, capacities=[int(float(c)) for c in instance["capacities"]])


@wrong(
    "menger",
    "Sums the flow in 64 bits, which overflow although every capacity fits.",
    capacities=True,
    max_capacity=2**63 - 1,
)
def overflowing_total(instance: Json) -> Json:
    return {"value": (solved(instance)["value"] + 2**63) % 2**64 - 2**63}


@wrong(
    "menger",
    "Lets a listed source start any number of paths.",
    disjoint="vertex",
    variants=("lists",),
)
def shared_sources(instance: Json) -> Json:
    hub, sources = instance["n"], instance["source"]
    edges = [[hub if v in sources else v for v in edge] for edge in instance["edges"]]
    edges += [[hub, v] for v in instance["target"] if v in sources]
    return solved(instance, n=hub + 1, edges=edges, source=hub)


@wrong("max-flow", "Takes a large number for an edge without a limit.", variants=("infinite",))
def large_for_infinite(instance: Json) -> Json:
    return solved(instance, capacities=[10**9 if c == "inf" else c for c in instance["capacities"]])


@wrong("max-flow", "Does not limit what starts at the source.", variants=("vertex-capacities",))
def unlimited_source(instance: Json) -> Json:
    limits = list(instance["vertex_capacities"])
    limits[instance["source"]] = "inf"
    return solved(instance, vertex_capacities=limits)


@wrong("menger", "Minimises the number of edges instead of their length.", variants=("shortest",))
def fewest_edges(instance: Json) -> Json:
    paths = certify.solve(instance | {"lengths": None}).certificate["witness"]["paths"]
    length = sum(instance["lengths"][e] for path in paths for e in path["edges"])
    return {"value": len(paths), "length": length}


@wrong(
    "menger", "Finds the right paths, but offers one end alone as the cut.", Kind.INVALID_WITNESS
)
def cut_at_an_end(instance: Json) -> Json:
    certificate = certify.solve(instance).certificate
    s, t, degree = instance["source"], instance["target"], degrees(instance)
    if certificate["answer"]["value"]:
        side = [s] if degree[s] <= degree[t] else [v for v in range(instance["n"]) if v != t]
        certificate["witness"]["cut"] = {"side": side}
    return certificate


@wrong(
    "menger", "Looks edges up by their ends, so paths share a parallel one.", Kind.INVALID_WITNESS
)
def edges_by_ends(instance: Json) -> Json:
    certificate = certify.solve(instance).certificate
    ends = [sorted(edge) for edge in instance["edges"]]
    for path in certificate["witness"]["paths"]:
        path["edges"] = [ends.index(ends[e]) for e in path["edges"]]
    return certificate
