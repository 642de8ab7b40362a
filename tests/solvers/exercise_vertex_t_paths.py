"""Run the solver for vertex-disjoint T-paths on hard instances, from nothing and from any start.

    python -m tests.solvers.exercise_vertex_t_paths 100000

Each run ends in the checker; the first failure stops everything and prints its instance.
"""

import json
import sys
from random import Random

from librt.vecs import vec
from mypy_extensions import i32

from certify._problems import graphs
from certify._problems.t_paths import hard, vertex_generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import vertex_bound
from certify_solvers.graph import from_model
from certify_solvers.vertex_t_paths import gabow_stallmann
from certify_solvers.vertex_t_paths.colours import NONE, Colouring
from certify_solvers.vertex_t_paths.packing import Packing


def draw(rng, most=150):
    """One of the harness's instances, or a larger one, perhaps with its edges made long."""
    if rng.random() < 0.4:
        data = rng.choice(list(vertex_generators.FAMILIES.values()))(rng).instance
    elif rng.random() < 0.2:
        data = rng.choice(list(hard.FAMILIES.values()))(rng.randint(20, most), rng)
    else:
        k = rng.randint(3, 6)
        n, edges, colours = vertex_generators.odd_pieces(rng.randint(6, most // 2), k, rng)
        edges += graphs.multigraph(n, rng.randrange(n // 4), rng)
        for _ in range(rng.randrange(3)):
            tail = range(n, n + rng.randint(2, 20))
            edges += graphs.chain([rng.randrange(n), *tail])
            n, colours[tail[-1]] = tail.stop, rng.randrange(k)
        data = vertex_generators.coloured(n, edges, colours)
    for edge in rng.sample(data["edges"], rng.choice((0, len(data["edges"]) // 3))):
        data["edges"].append([data["n"], edge[1]])
        edge[1], data["n"] = data["n"], data["n"] + 1
    return graphs.shuffled(data, rng)


def solve_from_any_start(instance, rng):
    """Random walks make long paths, which the search's own augmentations seldom do."""
    colouring = Colouring(from_model(instance.graph), list(instance.terminals))
    g, colour = colouring.g, colouring.colour
    packing = Packing(g, colour)
    for start in (v for v in range(g.n) if colour[v] != NONE and not packing.covered[v]):
        v, arcs, seen = start, [], {start}
        while v == start or colour[v] == NONE:
            steps = [(g.arc[i], g.neighbour[i]) for i in range(g.begin(v), g.end(v))]
            steps = [(a, w) for a, w in steps if w not in seen and not packing.covered[w]]
            steps = [(a, w) for a, w in steps if colour[w] != colour[start]]
            if not steps:
                break
            a, v = rng.choice(steps)
            arcs.append(a)
            seen.add(v)
        else:
            packing.add(vec[i32](arcs))
    return gabow_stallmann.solution(instance, colouring, gabow_stallmann.maximize(packing)[0])


def exercise(count, seed=0, most=150):
    """Solve and check `count` instances both ways, and return the sum of their values."""
    rng, total = Random(seed), 0
    for i in range(count):
        data = draw(rng, most)
        instance = read_instance(data)
        try:
            for solution in gabow_stallmann.solve(instance), solve_from_any_start(instance, rng):
                vertex_bound.check(instance, *solution)
        except Exception as error:
            error.add_note(f"instance {i}: {json.dumps(data)}")
            raise
        total += solution[0]["value"]
    return total


if __name__ == "__main__":
    print(f"No certificate was rejected. They hold {exercise(*map(int, sys.argv[1:])):,} paths.")
