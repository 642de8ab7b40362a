"""The `paths` row: disjoint paths between given pairs."""

from collections.abc import Iterator
from random import Random

from certify._problems.paths import (
    algorithms,
    cross_checks,
    eulerian,
    eulerian_generators,
    forgeries,
    generators,
    hard,
    oracle,
    words,
)
from certify._problems.paths.function import PathsResult
from certify._problems.row import Problem
from certify_checkers.model import Graph, Json
from certify_checkers.paths.question import Paths


def _every_small() -> Iterator[Json]:
    yield from generators.every_small()
    yield from eulerian_generators.every_small()


def _on_network(g: Graph, rng: Random) -> Iterator[Json]:
    yield from generators.on_network(g, rng)
    yield from hard.on_network(g, rng)
    yield from eulerian_generators.on_network(g, rng)


def _format(instance: Paths, witness: Json | None) -> int:
    is_old = witness is None or not witness.keys().isdisjoint(("paths", "cut", "drawing"))
    return 1 if is_old and instance.group_names is None else 2


ROW = Problem(
    name="paths",
    theorem="The paths prove a yes. A no is proved by a cut that too many pairs must cross, a "
    "drawing in which two paths would have to cross each other, lengths that the paths cannot "
    "afford, or a refutation that is checked step by step.",
    algorithms=(*eulerian.ALGORITHMS, *algorithms.ALGORITHMS),
    view=words.view,
    explain=words.explain,
    oracle=oracle.solve,
    families={**generators.FAMILIES, **hard.FAMILIES, **eulerian_generators.FAMILIES},
    every_small=_every_small,
    small_scope="; ".join(filter(None, (generators.SMALL_SCOPE, eulerian_generators.SMALL_SCOPE))),
    on_network=_on_network,
    forge=forgeries.forge,
    showcases={**generators.SHOWCASES, **hard.SHOWCASES, **eulerian_generators.SHOWCASES},
    large=generators.large,
    cross_checks=cross_checks.CROSS_CHECKS,
    format=_format,
    bare_view=words.bare_view,
    unproved="No disjoint paths join the pairs, says CP-SAT.",
    result=PathsResult,
)
