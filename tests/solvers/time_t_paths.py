"""Time T-paths and multiflows on hard families, with small and huge capacities.

    python -m tests.solvers.time_t_paths 1000000             edge-disjoint paths
    python -m tests.solvers.time_t_paths 100000 1 6 30       capacities up to 10, 10^6 and 10^30

Each cell is the CPU time to solve and check, and the number of edges on all the paths.
"""

import sys
import time
from math import isqrt
from random import Random

from certify._core.solving import collector_paused
from certify._problems import graphs
from certify._problems.t_paths import generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import mader
from certify_solvers.t_paths import iwata_yokoi


def many_terminals(m, rng):
    return generators.large(m, rng) | {"terminals": list(range(m // 100))}


def grid(m, rng):
    side = isqrt(m // 2)
    return generators.instance(side**2, graphs.grid(side, side), rng.sample(range(side**2), 8))


def triangle_strip(n):
    """It hangs from a claw on 0, 1 and 2, and the search wraps it up triangle by triangle."""
    strip = graphs.chain(range(3, n)) + [[v, v + 2] for v in range(3, n - 2)]
    return [*strip, [0, 3], [1, 3], [2, 3]]


SHAPES = {
    "cubic, 8 terminals": generators.large,
    "cubic, m / 100 terminals": many_terminals,
    "matching reduction": lambda m, rng: generators.matching_reduction(m, rng).instance,
    "grid, 8 terminals": grid,
    "nested blossoms": lambda m, rng: generators.instance(m // 2, triangle_strip(m // 2), range(3)),
}


def cell(data):
    instance, start = read_instance(data), time.process_time()
    answer, witness = iwata_yokoi.solve(instance)
    mader.check(instance, answer, witness)
    seconds = time.process_time() - start
    return f"{seconds:6.1f} s {sum(len(path['edges']) for path in witness['paths']):>10,}"


def row(data, powers, rng):
    if not powers:
        yield cell(data)
    for power in powers:
        capacities = [rng.randint(1, 10**power) for _ in data["edges"]]
        yield cell(data | {"problem": "multiflow", "capacities": capacities})


if __name__ == "__main__":
    m, *powers = map(int, sys.argv[1:])
    for name, make in SHAPES.items():
        with collector_paused():
            rng = Random(0)
            print(f"{name:25}", *row(make(m, rng), powers, rng), flush=True)
