"""The races. Our time is solve plus check through the public API, from a ready `Graph`."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random
from typing import NamedTuple

import certify
from certify._bench import inputs, peers
from certify._bench.measure import best_time, peak_megabytes, python
from certify._problems.paths.eulerian_generators import large_chain
from certify._problems.t_paths.generators import matching_reduction
from certify_checkers.model import Json

Maker = Callable[[int, Random], Json]  # an instance with about that many edges


class Outcome(NamedTuple):
    """One row of the table. `ours` and `theirs` are seconds, or megabytes against 1."""

    ours: float
    theirs: float
    agree: bool | None = None  # None: the other side computes something else


class Target(NamedTuple):
    """A job, and the most that it may take in units of its yardstick."""

    job: str
    input: str
    edges: int
    yardstick: str
    at_most: float
    run: Callable[[int], Outcome]  # given the number of edges


def _call(instance: Json) -> Callable[[], certify.Result]:
    """Build the graph now, and return the public call that answers the instance."""
    g = certify.Graph(instance["n"], instance["edges"], capacities=instance.get("capacities"))
    disjoint = instance.get("disjoint", "edge")
    match instance["problem"]:
        case "menger":
            return partial(certify.menger, g, instance["source"], instance["target"], disjoint)
        case "paths":
            return partial(certify.disjoint_paths, g, instance["pairs"], disjoint)
        case "t-paths":
            return partial(certify.t_paths, g, instance["terminals"])
        case "connectivity":
            return partial(certify.connectivity, g, disjoint)
        case _:
            return partial(certify.pendant_pair, g)


def _race(make: Maker, peer: peers.Peer, m: int) -> Outcome:
    instance = make(m, Random(m))
    their_call, our_call = peer(instance), _call(instance)
    del instance  # or the garbage collector would walk its lists on both sides' time
    theirs, value = best_time(their_call)
    del their_call
    ours, result = best_time(our_call)
    return Outcome(ours, theirs, None if value is None else value == result.value)


def _tenfold(make: Maker, m: int) -> Outcome:
    small, large = (best_time(_call(make(size, Random(size))))[0] for size in (m // 10, m))
    return Outcome(large, small)


def _start_up(m: int) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        proof = Path(folder, "proof.json")
        certify.menger(certify.Graph(3, [(0, 1), (1, 2), (0, 2)]), 0, 2).save(proof)
        ours, _ = best_time(lambda: python("-m", "certify", "check", str(proof)))
    return Outcome(ours, best_time(lambda: python("-c", "import networkx"))[0])


def _memory(m: int) -> Outcome:
    shape = inputs.grid(m, Random(m))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "grid.txt")
        file.write_text("".join(f"{u} {v}\n" for u, v in shape.edges))
        ends = str(shape.source), str(shape.target)
        return Outcome(peak_megabytes("-m", "certify", "menger", str(file), *ends)[0], 1)


def _asking(problem: str, shaper: Callable[[int, Random], inputs.Shape], **more: object) -> Maker:
    def make(m: int, rng: Random) -> Json:
        shape = shaper(m, rng)
        instance = inputs.instance(problem, shape) | more
        if "capacities" in more:
            instance["capacities"] = [rng.randint(1, 1000) for _ in shape.edges]
        return instance

    return make


def _targets() -> Iterator[Target]:
    def race(job: str, on: str, m: int, make: Maker, rival: _Rival, at_most: float) -> Target:
        return Target(job, on, m, rival[0], at_most, partial(_race, make, rival[1]))

    million = 10**6
    shapes = {"grid": inputs.grid, "8-regular": inputs.regular, "two halves": inputs.halves}
    for on, shaper in shapes.items():
        yield race("edge-paths", on, million, _asking("menger", shaper), _SCIPY_FLOW, 1)
    for on, shaper in shapes.items():
        make = _asking("menger", shaper, disjoint="vertex")
        yield race("vertex-paths", on, million, make, _IGRAPH_PATHS, 0.5)
    for on in ("grid", "8-regular"):
        yield race("flow", on, million, _asking("menger", shapes[on], capacities=...), _OR_TOOLS, 2)
    yield race("eulerian", "chain", million, large_chain, _SEARCH, 30)
    make = _asking("pendant-pair", inputs.regular)
    yield race("pendant-pair", "8-regular", million, make, _SEARCH, 25)
    make = _asking("connectivity", inputs.simple_regular)
    yield race("edge-connectivity", "8-regular", 40_000, make, _IGRAPH_CUT, 0.1)
    make = _asking("connectivity", inputs.simple_regular, disjoint="vertex")
    yield race("vertex-connectivity", "8-regular", 2000, make, _NETWORKX_CONNECTIVITY, 0.05)
    make = _asking("t-paths", lambda m, rng: inputs.regular(m, rng, degree=3))
    yield race("t-paths", "cubic", million, make, _SEARCH, 200)
    yield race("t-paths", "matching", million, _matching, _SEARCH, 400)
    make = _asking("paths", inputs.grid, disjoint="vertex")
    yield race("two-pairs", "grid corners", 100_000, make, _NETWORKX_PLANARITY, 0.5)
    tenth = "ours at a tenth the size"
    yield Target("two-pairs", "grid corners", million, tenth, 20, partial(_tenfold, make))
    yield Target("start-up", "certify check", 3, "import networkx", 1, _start_up)
    yield Target("memory", "certify menger", million, "MB", 400, _memory)


def _matching(m: int, rng: Random) -> Json:
    return matching_reduction(m, rng).instance


_Rival = tuple[str, peers.Peer]
_SEARCH = "search", peers.search
_SCIPY_FLOW = "SciPy maximum_flow", peers.scipy_flow
_IGRAPH_PATHS = "igraph vertex_connectivity", peers.igraph_vertex_paths
_IGRAPH_CUT = "igraph mincut_value", peers.igraph_min_cut
_OR_TOOLS = "OR-Tools SimpleMaxFlow", peers.ortools_flow
_NETWORKX_CONNECTIVITY = "NetworkX node_connectivity", peers.networkx_connectivity
_NETWORKX_PLANARITY = "NetworkX check_planarity", peers.networkx_planarity

TARGETS = tuple(_targets())
