"""The `t-paths` row: the most paths between distinct terminals."""

from collections.abc import Callable, Iterator
from itertools import chain
from random import Random

from certify._core.words import Namer
from certify._problems.row import Algorithm, Problem, View
from certify._problems.t_paths import (
    cross_checks,
    forgeries,
    generators,
    oracle,
    vertex_generators,
    vertex_words,
    words,
)
from certify_checkers.model import Graph, Json
from certify_checkers.t_paths.question import TPaths
from certify_solvers.t_paths import iwata_yokoi
from certify_solvers.vertex_t_paths import gabow_stallmann


def _only(disjoint: str) -> Callable[[TPaths], str | None]:
    objection = f"finds only {disjoint}-disjoint paths"
    return lambda instance: None if instance.disjoint == disjoint else objection


def _view(instance: TPaths, witness: Json) -> View:
    return (words.view if instance.disjoint == "edge" else vertex_words.view)(instance, witness)


def _explain(instance: TPaths, answer: Json, witness: Json, name: Namer) -> list[str]:
    explain = words.explain if instance.disjoint == "edge" else vertex_words.explain
    return explain(instance, answer, witness, name)


def _on_network(g: Graph, rng: Random) -> Iterator[Json]:
    for question in generators.on_network(g, rng):
        yield from (question, vertex_generators.by_vertex(question))


ROW = Problem(
    name="t-paths",
    theorem="Each path leaves the regions of two terminals, and an odd number of ways between "
    "regions wastes one, so reaching Mader's bound proves the paths maximum.",
    algorithms=(
        Algorithm(
            "iwata-yokoi",
            "Iwata and Yokoi: augmenting walks and blossoms",
            "O(n m^2); many paths per search",
            "paths, and a region for each terminal whose Mader bound is their number",
            iwata_yokoi.solve,
            _only("edge"),
        ),
        Algorithm(
            "gabow-stallmann",
            "Gabow and Stallmann: linear matroid parity, on Schrijver's representation",
            "at most n searches, each usually O(m log n); many paths per search",
            "paths, and removed vertices and regions whose Mader bound is their number",
            gabow_stallmann.solve,
            _only("vertex"),
        ),
    ),
    view=_view,
    explain=_explain,
    oracle=oracle.solve,
    families=generators.FAMILIES | vertex_generators.FAMILIES,
    every_small=lambda: chain(generators.every_small(), vertex_generators.every_small()),
    small_scope=f"by edge: {generators.SMALL_SCOPE}; by vertex: {vertex_generators.SMALL_SCOPE}",
    on_network=_on_network,
    forge=forgeries.forge,
    showcases=generators.SHOWCASES | vertex_generators.SHOWCASES,
    large=generators.large,
    cross_checks=cross_checks.FOR_T_PATHS,
    format=lambda instance, witness: 1 if instance.disjoint == "edge" else 2,
)
