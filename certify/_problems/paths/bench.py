"""The benchmark's jobs for `paths`."""

from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from random import Random
from time import process_time
from typing import cast

import certify
from certify._bench.measure import best_time
from certify._bench.peers import SEARCH, Call
from certify._bench.races import Outcome, Race, against, in_python, ourselves, ready
from certify._problems import shapes
from certify._problems.paths import fallback, hard, oracle
from certify._problems.paths.eulerian_generators import large_chain
from certify._problems.shapes import Shape
from certify_checkers.instance import read_instance
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers import deadline

_PATIENCE = 0.001  # seconds for CP-SAT on one instance, for each edge of the race


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked(
        "paths", pairs=[shape.terminals[0:2], shape.terminals[2:4]], disjoint=disjoint
    )


SHAPES_DISJOINT = ("edge", "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.disjoint_paths(graph, instance["pairs"], instance.get("disjoint", "edge"))


def _corners(m: int, rng: Random) -> Json:
    return on_shape(shapes.grid(m, rng), "vertex")


def _networkx_planarity(instance: Json) -> Call:
    """`networkx.check_planarity`, which answers a different and easier question."""
    import networkx

    graph = networkx.Graph(instance["edges"])

    def call() -> None:
        networkx.check_planarity(graph)

    return call


_PLANARITY = in_python("NetworkX check_planarity", _networkx_planarity)
_TENTH = ourselves(
    "ours at a tenth the size", _ours, lambda i: _corners(len(i["edges"]) // 10, Random(0))
)


def _cp_sat(instance: Json, seconds: float) -> tuple[float, object]:
    """The quicker of our two models for CP-SAT, without any search for a witness.

    If both need more than these seconds, it is said to need no more.
    """
    question = cast(Paths, read_instance(instance))
    import_module("ortools.sat.python.cp_model")
    for solve in (_by_circuits, oracle.solve):
        start = process_time()
        if solve(question, seconds) == {"feasible": True}:
            return 0.0, True
        seconds = min(seconds, process_time() - start)
    return seconds, False


def _by_circuits(instance: Paths, seconds: float) -> Json | None:
    with suppress(certify.TimeLimitError), deadline.within(seconds):
        return {"feasible": fallback.search_paths(instance) is not None}
    return None


def _proof_of_no(build: Callable[[Random], Json]) -> Callable[[int, int], Outcome]:
    """Of instances with m edges in all, each a "no" that no cut shows, that of median ratio."""

    def run(m: int, seed: int) -> Outcome:
        rng, outcomes, patience = Random(seed), list[Outcome](), m * _PATIENCE
        while m > 0:
            instance = build(rng)
            result = certify.solve(instance)
            if not result.feasible and result.cut is None:
                m -= len(instance["edges"])
                ours, result = best_time(ready(_ours, instance))
                theirs, feasible = _cp_sat(instance, patience)
                agree = result.certified and not feasible
                outcomes.append(Outcome(ours, theirs or ours, "CP-SAT", agree, result._seconds))
        outcomes.sort(key=lambda outcome: outcome.ours / outcome.theirs)
        return outcomes[len(outcomes) // 2]._replace(agree=all(o.agree for o in outcomes))

    return run


def _regular(rng: Random) -> Json:
    return hard.regular(rng.choice((20, 30, 40, 50)), rng.choice(("edge", "vertex")), rng)


def _grid_by_vertex(rng: Random) -> Json:
    return hard.grid(rng.randint(5, 12), "vertex", rng)


def _grid_by_edge(rng: Random) -> Json:
    return hard.grid(rng.randint(4, 8), "edge", rng)


RACES = (
    Race("any-pairs", "regular graphs, median", 1500, 0.25, _proof_of_no(_regular)),
    Race("any-pairs", "grids by vertex, median", 3000, 0.25, _proof_of_no(_grid_by_vertex)),
    Race("any-pairs", "grids by edge, median", 1500, 0.25, _proof_of_no(_grid_by_edge)),
    Race("eulerian", "chain", 10**6, 30, against([SEARCH], large_chain, _ours)),
    Race("two-pairs", "grid corners", 10**5, 0.5, against([_PLANARITY], _corners, _ours)),
    Race("two-pairs", "grid corners", 10**6, 20, against([_TENTH], _corners, _ours)),
)
