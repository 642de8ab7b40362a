"""Run the T-paths solver on small hard instances, and count the cases that it meets.

    python -m tests.solvers.exercise_t_paths 200000

The search's own walks are short and seldom need a repair. So every fourth instance is solved again,
along arbitrary augmenting walks, which wander, and the search only finishes the job. Each run ends
in the checker; the first failure stops everything and prints its instance.
"""

import json
import sys
from collections import Counter
from random import Random

from librt.vecs import vec
from mypy_extensions import i32

from certify._problems.multiflow import generators as capacitated
from certify._problems.t_paths import generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import mader
from certify_solvers.graph import from_model
from certify_solvers.t_paths import iwata_yokoi
from certify_solvers.t_paths.augmentation import augment
from certify_solvers.t_paths.labelled_graph import NO_SYMBOL, LabelledGraph
from certify_solvers.t_paths.packing import Packing

HARD = [
    *(generators.FAMILIES[name] for name in ("cubic", "nested blossoms", "tangled paths") * 2),
    generators.FAMILIES["grid"],
    generators.FAMILIES["matching reduction"],
    capacitated.FAMILIES["small capacities"],
    capacitated.FAMILIES["fat edges"],
]


def exercise(count, seed=0):
    """Solve and check `count` instances, and return the events of plain and wandering runs."""
    rng, plain, wandering = Random(seed), Counter(), Counter()
    for i in range(count):
        data = rng.choice(HARD)(rng).instance
        instance = read_instance(data)
        try:
            mader.check(instance, *iwata_yokoi.solve(instance, plain))
            plain["accepted certificate"] += 1
            if i % 4 == 0 and not instance.fractional:
                mader.check(instance, *solve_wandering(instance, rng, wandering))
                wandering["accepted certificate"] += 1
        except Exception as error:
            error.add_note(f"instance {i}: {json.dumps(data)}")
            raise
    return plain, wandering


def solve_wandering(instance, rng, events):
    """Augment along arbitrary walks while they are easy to find, and then search."""
    g = instance.graph
    packing = Packing(from_model(g), list(instance.terminals), list(g.capacities or [1] * g.m))
    while packing.terminals:
        graph = LabelledGraph(packing)
        walk = arbitrary_walk(graph, packing.terminals, rng)
        if walk is None:
            break
        free = [graph.free_arc[a >> 1] for a in walk if graph.is_free(a)]
        if len(set(free)) < len(free):
            events["walk over both spare units of an edge"] += 1
        augment(packing, graph, vec[i32](walk), events)
        packing.prune()
    return iwata_yokoi.solution(instance, packing, iwata_yokoi.maximize(packing, events), 1)


def arbitrary_walk(graph, terminals, rng, tries=8):
    """A random walk that obeys the paper's (A1) to (A3) and stays off terminals while it can."""
    ends = [end for link in zip(graph.links.tail, graph.links.head, strict=True) for end in link]
    symbol, arcs_from = list(graph.symbol), [[] for _ in range(graph.links.n)]
    for a, v in enumerate(ends):
        arcs_from[v].append(a)
    for _ in range(tries):
        v = last = rng.choice(terminals)
        walk, used, complete = [], set(), None
        while True:
            inner = []
            for a in arcs_from[v]:
                w, then = ends[a ^ 1], last if symbol[a] == NO_SYMBOL else symbol[a ^ 1]
                if a in used or symbol[a] == last:
                    continue
                if w not in terminals:
                    inner.append((a, w, then))
                elif w != then:
                    complete = [*walk, a]
            if not inner:
                break
            a, w, last = rng.choice(inner)
            walk.append(a)
            used.update((a, a ^ 1) if symbol[a] == NO_SYMBOL or v == w else (a,))
            v = w
        if complete:
            return complete
    return None


if __name__ == "__main__":
    plain, wandering = exercise(int(sys.argv[1]))
    print(f"{'plain':>10} {'wandering':>10}")
    for event in sorted(plain | wandering):
        print(f"{plain[event]:>10,} {wandering[event]:>10,}  {event}")
    print("No certificate was rejected.")
