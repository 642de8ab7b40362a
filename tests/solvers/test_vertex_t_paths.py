"""The solver for vertex-disjoint T-paths: its traps, many instances, then big shapes."""

import json
from pathlib import Path
from random import Random

import pytest

from certify._problems.t_paths import generators, hard, vertex_generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import vertex_bound
from certify_solvers.graph import from_model
from certify_solvers.t_paths.renumbering import Renumbering
from certify_solvers.vertex_t_paths import gabow_stallmann, pairs
from certify_solvers.vertex_t_paths.colours import Colouring
from certify_solvers.vertex_t_paths.packing import Packing
from tests.solvers.exercise_vertex_t_paths import exercise

# Shrunken graphs that defeat a search with one detail wrong. Random ones seldom do.
FILE = Path(__file__).with_name("vertex_t_paths_traps.jsonl")
TRAPS = [json.loads(line) for line in FILE.read_text().splitlines()]


def solved(data):
    instance = read_instance(data)
    answer, witness = gabow_stallmann.solve(instance)
    vertex_bound.check(instance, answer, witness)
    return answer["value"]


@pytest.mark.parametrize("trap", TRAPS, ids=lambda trap: trap["a search that"])
def test_traps(trap):
    data = generators.instance(trap["n"], trap["edges"], trap["terminals"])
    assert solved(vertex_generators.by_vertex(data)) == trap["value"]


def test_known_answers(shared):
    for line in (shared / "cases" / "vertex-t-paths.jsonl").read_text().splitlines():
        case = json.loads(line)
        assert solved(case["instance"]) == case["answer"]["value"]


def test_hard_instances_from_any_start():
    assert exercise(150) > 600


@pytest.mark.parametrize("family", hard.FAMILIES)
def test_hard_families_take_few_searches(family):
    data = hard.FAMILIES[family](1500, Random(0))
    colouring = Colouring(from_model(read_instance(data).graph), data["terminals"])
    last, searches = gabow_stallmann.maximize(Packing(colouring.g, colouring.colour))
    assert 1200 < len(data["edges"]) < 1800
    assert searches <= 8
    assert len(colouring.short_paths) + last.packing.size == solved(data)


def test_long_paths_between_two_colours_are_left_to_a_maximum_flow():
    data = hard.FAMILIES["layers"](15000, Random(0))
    first, second, _ = data["terminals"]
    data["edges"] = [[u, first if v == second else v] for u, v in data["edges"]]
    colouring = Colouring(from_model(read_instance(data).graph), data["terminals"])
    assert gabow_stallmann.maximize(Packing(colouring.g, colouring.colour))[1] <= 4


@pytest.mark.parametrize(("family", "value"), [("claw", 1), ("ladder", 2)])
def test_paths_may_be_longer_than_the_recursion_limit(family, value):
    assert solved(hard.FAMILIES[family](5000, Random(0))) == value


def test_a_renumbered_witness_is_restored():
    instance = read_instance(hard.FAMILIES["odd pieces"](500, Random(0)))
    renumbering = Renumbering(instance)
    answer, witness = gabow_stallmann.solve(renumbering.instance)
    renumbering.restore(witness)
    assert witness["removed"]
    vertex_bound.check(instance, answer, witness)


@pytest.mark.parametrize("colour", [0, 1, 12345, pairs.PRIME - 1])
def test_the_largest_residues_do_not_overflow(colour):
    x = pairs.times(pairs.PRIME - 1, pairs.pair(1, colour))
    assert pairs.colour_of(x) == colour
    assert pairs.plus(x, pairs.pair(1, colour)) == 0
    assert pairs.cross(x, pairs.partner(x)) == pairs.PRIME - 1
