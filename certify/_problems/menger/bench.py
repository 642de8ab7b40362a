"""The benchmark's jobs for `menger`."""

import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random

import certify
from certify._bench.measure import best_time, peak_megabytes, python
from certify._bench.peers import Call, igraph_of, matrix_of
from certify._bench.races import Maker, Outcome, Race, against, in_python
from certify._problems import shapes
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("menger", source=shape.source, target=shape.target, disjoint=disjoint)


SHAPES_DISJOINT = ("edge", "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    ends, disjoint = (instance["source"], instance["target"]), instance.get("disjoint", "edge")
    return certify.menger(
        graph, *ends, disjoint, k=instance.get("k"), shortest=instance.get("shortest", False)
    )


def _scipy_flow(instance: Json) -> Call:
    """`scipy.sparse.csgraph.maximum_flow`."""
    from scipy.sparse.csgraph import maximum_flow

    matrix, s, t = (
        matrix_of(instance["n"], instance["edges"], "int32"),
        instance["source"],
        instance["target"],
    )
    return lambda: int(maximum_flow(matrix, s, t).flow_value)


def _igraph_vertex_paths(instance: Json) -> Call:
    """`igraph.Graph.vertex_connectivity` between two vertices."""
    graph, s, t = igraph_of(instance), instance["source"], instance["target"]
    return lambda: graph.vertex_connectivity(s, t)


def _ortools_flow(instance: Json) -> Call:
    """OR-Tools' `SimpleMaxFlow`, with each edge as two arcs."""
    import numpy as np
    from ortools.graph.python.max_flow import SimpleMaxFlow

    network, s, t = SimpleMaxFlow(), instance["source"], instance["target"]
    tail, head = np.array(instance["edges"]).T
    network.add_arcs_with_capacity(
        np.r_[tail, head], np.r_[head, tail], np.tile(instance["capacities"], 2)
    )

    def call() -> object:
        network.solve(s, t)
        return network.optimal_flow()

    return call


def _friendly(
    shaper: Callable[[int, Random], Shape], disjoint: str, weighted: bool = False
) -> Maker:
    def make(m: int, rng: Random) -> Json:
        instance = on_shape(shaper(m, rng), disjoint)
        if weighted:
            instance["capacities"] = [rng.randint(1, 1000) for _ in instance["edges"]]
        return instance

    return make


def _start_up(m: int, seed: int) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        proof = Path(folder, "proof.json")
        certify.menger(certify.Graph(3, [(0, 1), (1, 2), (0, 2)]), 0, 2).save(proof)
        ours, theirs = (
            best_time(partial(python, *arguments), time.perf_counter)[0]
            for arguments in (("-m", "certify", "check", str(proof)), ("-c", "import networkx"))
        )
    return Outcome(ours, theirs, "import networkx")


def _memory(m: int, seed: int) -> Outcome:
    shape = shapes.grid(m, Random(m + seed))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "grid.txt")
        file.write_text("".join(f"{u} {v}\n" for u, v in shape.edges))
        ends = str(shape.source), str(shape.target)
        return Outcome(peak_megabytes("-m", "certify", "menger", str(file), *ends)[0], 1, "MB")


_SCIPY = in_python("SciPy maximum_flow", _scipy_flow)
_IGRAPH_PATHS = in_python("igraph vertex_connectivity", _igraph_vertex_paths)
_OR_TOOLS = in_python("OR-Tools SimpleMaxFlow", _ortools_flow)
_FRIENDLY = {"grid": shapes.grid, "8-regular": shapes.regular, "two halves": shapes.halves}


def _races() -> Iterator[Race]:
    for on, shaper in _FRIENDLY.items():
        yield Race("edge-paths", on, 10**6, 1, against([_SCIPY], _friendly(shaper, "edge"), _ours))
    for on, shaper in _FRIENDLY.items():
        run = against([_IGRAPH_PATHS], _friendly(shaper, "vertex"), _ours)
        yield Race("vertex-paths", on, 10**6, 0.5, run)
    for on in ("grid", "8-regular"):
        run = against([_OR_TOOLS], _friendly(_FRIENDLY[on], "edge", weighted=True), _ours)
        yield Race("flow", on, 10**6, 2, run)
    yield Race("start-up", "certify check", 3, 1, _start_up)
    yield Race("memory", "certify menger", 10**6, 400, _memory)


RACES = tuple(_races())
