"""Hypothesis strategies for the instances of a scope.

Uniform random graphs miss most faults, so instances come from `shapes` and from the problem's
structured families, and are then roughened and fitted to the scope.
"""

from collections.abc import Sequence
from fractions import Fraction
from random import Random

from hypothesis import strategies as st

from certify._fuzz import edits
from certify._fuzz.scope import SWITCHES, Scope, usual_disjoint, variants_of
from certify._fuzz.shapes import SHAPES
from certify._problems import PROBLEMS, graphs
from certify_checkers.exact import to_json
from certify_checkers.model import Json

_GO, _CONTRACT, _WEIGH_ONE = range(3)  # fates, of 256; any other is "stay"
_MOST_EDGES = 120
_TRIES = 6  # at drawing a family's member that needs no conversion


def instances(scopes: Sequence[Scope], run_seed: int) -> st.SearchStrategy[Json]:
    """Instances of the scopes, for a search that does its own shrinking.

    Hypothesis mixes in constants from whatever modules are loaded, but none of over 50 bytes. With
    longer seeds, a run depends on `run_seed` alone. That also varies the first seed, all zeros.
    """
    seeds = st.binary(min_size=64, max_size=64)
    return seeds.map(lambda seed: _grown(b"%d" % run_seed + seed, scopes))


@st.composite
def shrinkable_instances(draw: st.DrawFn, scope: Scope) -> Json:
    """Instances that Hypothesis can shrink, which it cannot do by way of a seed.

    Each edge also gets a fate, nearly always "stay". Shrinking turns it into "go" or "contract".
    """
    instance = _grown(draw(st.binary(min_size=4, max_size=4)), [scope])
    m = len(instance["edges"])
    return scope.trimmed(_fated(instance, draw(st.binary(min_size=m, max_size=m))))


def _grown(seed: bytes, scopes: Sequence[Scope]) -> Json:
    rng = Random(seed)
    scope = rng.choice(scopes)
    instance = _tiny(scope, rng) if rng.random() < 0.6 else _structured(scope, rng)
    instance = _asked(_roughened(instance, scope, rng), scope, rng)
    return _weighted(scope.trimmed(instance), scope, rng)


def _tiny(scope: Scope, rng: Random) -> Json:
    """A few vertices, and a question about them."""
    n, edges = rng.choice(SHAPES)(rng)
    ends = [0, 1, *rng.sample(range(2, n), n - 2)]
    questions: dict[str, Json] = {
        "menger": {"source": ends[0], "target": ends[1]},
        "paths": {"pairs": [ends[i : i + 2] for i in range(0, n - 1, 2)]},
        "t-paths": {"terminals": ends[: rng.randint(2, n)]},
    }
    question = questions.get("t-paths" if scope.problem == "multiflow" else scope.problem, {})
    return {"n": n, "edges": edges, "directed": scope.directed, **question}


def _structured(scope: Scope, rng: Random) -> Json:
    """A member of one of the problem's families, by preference one made for this scope."""
    families = list(PROBLEMS[scope.problem].families.values())
    best, best_misfit = _tiny(scope, rng), 4
    for _ in range(_TRIES):
        found = rng.choice(families)(rng).instance
        if len(found["edges"]) > _MOST_EDGES or found["n"] < 2:
            continue
        misfit = (
            (found.get("directed", False) != scope.directed)
            + (found.get("disjoint", usual_disjoint(scope.problem)) != scope.disjoint)
            + ("any-pairs" not in scope.variants and "any-pairs" in variants_of(found))
        )
        if misfit < best_misfit:
            best, best_misfit = found, misfit
        if not misfit:
            break
    return best


def _roughened(instance: Json, scope: Scope, rng: Random) -> Json:
    """Sometimes with opposite arcs, parallel edges, subdivided edges or loops. Without weights."""
    n, edges = instance["n"], [list(edge) for edge in instance["edges"]]

    def some(things: Sequence[int], shares: Sequence[float]) -> list[int]:
        share = rng.choice(shares)
        return [x for x in things if rng.random() < share] if len(edges) < _MOST_EDGES / 2 else []

    if scope.directed:
        edges += [edges[e][::-1] for e in some(range(len(edges)), (0, 0, 0, 0.3, 1))]
    if scope.parallels:
        copies = range(rng.randint(1, 3))
        edges += [
            edges[e].copy() for e in some(range(len(edges)), (0, 0, 0.1, 0.4)) for _ in copies
        ]
    for e in some(range(len(edges)), (0, 0, 0, 0, 0, 0.1, 0.4, 1)):
        edges.append([n, edges[e][1]])
        edges[e][1] = n
        n += 1
    if scope.loops:
        edges += [[v, v] for v in some(range(n), (0, 0, 0, 0.2, 1))]
    ends = {key: instance[key] for key in edits.ENDS if key in instance}
    kind = {"problem": scope.problem, "disjoint": scope.disjoint, "directed": scope.directed}
    return graphs.shuffled({**kind, "n": n, "edges": edges, **ends}, rng)


def _asked(instance: Json, scope: Scope, rng: Random) -> Json:
    """With the question that the scope asks."""
    vertices = range(instance["n"])
    if "source" in instance:
        instance = _with_ends(instance, "lists" in scope.variants, rng)
    if "terminals" in instance and len(instance["terminals"]) < 2:
        instance["terminals"] = rng.sample(vertices, 2)
    if "pairs" in instance:
        pairs = instance["pairs"]
        wanted = (len(pairs) or rng.randint(1, 4)) if "any-pairs" in scope.variants else 2
        instance["pairs"] = (pairs + [rng.sample(vertices, 2) for _ in range(wanted)])[:wanted]
    if "k" in scope.variants:
        instance["k"] = rng.randint(0, 4)
    return instance | {switch: True for switch in SWITCHES if switch in scope.variants}


def _with_ends(instance: Json, as_lists: bool, rng: Random) -> Json:
    """Single ends or lists of them, as wanted. A new vertex stands for a list that must go."""
    for key in ("source", "target"):
        ends, n = instance[key], instance["n"]
        if as_lists and not isinstance(ends, list):
            free = sorted(set(range(n)) - edits.terminals(instance))
            instance[key] = [ends, *rng.sample(free, min(len(free), rng.randint(0, 2)))]
        elif not as_lists and isinstance(ends, list):
            spokes = [[n, v] if key == "source" else [v, n] for v in ends]
            instance |= {"n": n + 1, "edges": instance["edges"] + spokes, key: n}
    if as_lists and instance["disjoint"] == "edge":  # then no vertex may be in both
        targets = [v for v in instance["target"] if v not in instance["source"]]
        instance |= {"target": targets} if targets else {"target": [n], "n": n + 1}
    return instance


def _weighted(instance: Json, scope: Scope, rng: Random) -> Json:
    """With the capacities and lengths that the scope asks for."""

    def weights(choices: Sequence[int], most: int | None = None) -> list[int | str]:
        units = (1, 2, 3, 10) if "rational" in scope.variants else (1,)
        drawn = (Fraction(rng.choice(choices), rng.choice(units)) for _ in instance["edges"])
        return [to_json(x if most is None else min(x, Fraction(most))) for x in drawn]

    if scope.capacities:
        huge = rng.choice(graphs.AWKWARD_NUMBERS)
        palettes = (
            range(1, 4),
            range(10),
            (1, 1, 1, huge),
            (1, huge),
            (1, huge // 2, huge - 1, huge),
            (0, 1, 2, *graphs.AWKWARD_NUMBERS),
        )
        instance["capacities"] = weights(rng.choice(palettes), scope.max_capacity)
    if "shortest" in scope.variants:
        instance["lengths"] = weights(rng.choice(((1,), range(3), range(100))))
    return instance


def _fated(instance: Json, fates: bytes) -> Json:
    """Each edge meets its fate. If any goes, so do the vertices that have no edge."""
    m = len(instance["edges"])
    for key in instance.keys() & edits.WEIGHTS:
        instance[key] = [1 if fates[e] == _WEIGH_ONE else x for e, x in enumerate(instance[key])]
    contracted = [instance["edges"][e] for e in range(m) if fates[e] == _CONTRACT]
    instance = edits.with_edges(instance, (e for e in range(m) if fates[e] != _GO))
    while contracted:
        u, v = sorted(contracted.pop())
        if smaller := edits.merged(instance, u, v):
            instance = smaller
            contracted = [[u if w == v else w - (w > v) for w in edge] for edge in contracted]
    return edits.without_isolated(instance) if _GO in fates else instance
