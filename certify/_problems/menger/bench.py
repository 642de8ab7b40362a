"""The benchmark's jobs for `menger`."""

import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from operator import attrgetter
from pathlib import Path
from random import Random

import certify
from certify._bench.lemon import lemon
from certify._bench.measure import best_time, peak_megabytes, python
from certify._bench.races import Maker, Outcome, Race, against, ourselves
from certify._problems import shapes
from certify._problems.menger import hard, peers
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


_FRIENDLY = {"grid": shapes.grid, "8-regular": shapes.regular, "two halves": shapes.halves}


_MAX_FLOW_TARGETS = {  # the others have no target
    **dict.fromkeys(("GENRMF long", "GENRMF wide", "Washington wide", "grid sides"), 3),
    "Washington long": 5,
    "broom": 10,
    "vision grid": 6,
    "bipartite": 6,
}
_FOR_PICTURES = ("vision grid", "smooth vision grid", "bipartite")  # where PyMaxflow runs
_LEAST_LENGTH = {  # edges, and the target
    "NETGEN-like": (40_000, 3),
    "grid with costs": (10_000, 5),
    "grid paths": (40_000, None),
    "assignment": (40_000, 5),
}


def _with_floats(make: Maker) -> Maker:
    """Each capacity gets a random fraction, so that it has all of a float's digits."""

    def changed(m: int, rng: Random) -> Json:
        instance = make(m, rng)
        return {**instance, "capacities": [x + rng.random() for x in instance["capacities"]]}

    return changed


def _rounded_down(instance: Json) -> Json:
    return {**instance, "capacities": list(map(int, instance["capacities"]))}


def _two_routes(m: int, rng: Random) -> Json:
    instance = on_shape(shapes.grid(m, rng), "edge")
    return {**hard.with_lengths(instance, rng), "k": 2}


def _hard_races() -> Iterator[Race]:
    for on, make in hard.MAX_FLOW.items():
        others = [lemon("Preflow"), peers.OR_TOOLS, peers.IGRAPH]
        run = against(others + [peers.PYMAXFLOW] * (on in _FOR_PICTURES), make, _ours)
        yield Race("max-flow", on, 20_000 if on == "AK" else 10**5, _MAX_FLOW_TARGETS.get(on), run)
    whole = [ourselves("whole capacities", _ours, _rounded_down)]
    for on in ("GENRMF long", "Washington wide", "grid sides"):
        yield Race("floats", on, 10**5, 3, against(whole, _with_floats(hard.MAX_FLOW[on]), _ours))
    length = attrgetter("length")
    for on, make in hard.LEAST_LENGTH.items():
        yield Race(
            "shortest", on, *_LEAST_LENGTH[on], against(peers.LEAST_COST, make, _ours, length)
        )
    run = against([lemon("Suurballe")], _two_routes, _ours, length)
    yield Race("shortest", "two routes in a grid", 10**5, None, run)


def _races() -> Iterator[Race]:
    for on, shaper in _FRIENDLY.items():
        yield Race(
            "edge-paths", on, 10**6, 1, against([peers.SCIPY], _friendly(shaper, "edge"), _ours)
        )
    for on, shaper in _FRIENDLY.items():
        run = against([peers.IGRAPH_PATHS], _friendly(shaper, "vertex"), _ours)
        yield Race("vertex-paths", on, 10**6, 0.5, run)
    for on in ("grid", "8-regular"):
        run = against([peers.OR_TOOLS], _friendly(_FRIENDLY[on], "edge", weighted=True), _ours)
        yield Race("flow", on, 10**6, 2, run)
    yield from _hard_races()
    yield Race("start-up", "certify check", 3, 1, _start_up)
    yield Race("memory", "certify menger", 10**6, 400, _memory)


RACES = tuple(_races())
