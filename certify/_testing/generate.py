"""The instances of a scope, all from the problems' own families.

Uniform random graphs miss most faults, so a graph is a tiny shape or a member of a structured
family. It is roughened, and then given the scope's question and nothing more.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from random import Random

from certify._problems import PROBLEMS, graphs
from certify._testing import edits
from certify._testing.scope import Scope, testing, variants_of
from certify_checkers.model import Json
from certify_checkers.problems import QUESTIONS

ORDINARY_EDGES = 200  # an ordinary instance has fewer
_MOST_EDGES = 120  # of a family's member
_TRIES = 6  # at drawing a member that needs no conversion
_HINTS = {"source": 0, "target": 1}

Feed = Callable[[str], Iterator[Random]]  # from a label to endless chance, which it alone decides


def planned(label: str) -> Iterator[Random]:
    """The feed of ``certify verify``."""
    return (Random(f"{label} {i}") for i in count())


def _by_hypothesis(label: str) -> Iterator[Random]:
    from certify._testing.drawing import feed  # Hypothesis is slow to load

    return feed(label)


FEEDS: dict[str, Feed] = {"verify": planned, "fuzz": _by_hypothesis}


def is_ordinary(instance: Json, scope: Scope) -> bool:
    """Whether it is small, and of a scope that is itself ordinary."""
    return len(instance["edges"]) < ORDINARY_EDGES and scope.admits(instance)


def drawn(scopes: Sequence[Scope], rng: Random) -> Json:
    """A small instance of one of the scopes."""
    scope = rng.choice(scopes)
    for _ in range(1000):
        graph = _tiny(rng) if rng.random() < 0.6 else _structured(scope, rng)
        ends = graphs.present(graph, ("n", "edges", *graphs.keys_of(scope.problem).vertices))
        graph = _roughened(_kind(scope) | {key: graph[key] for key in ends}, scope, rng)
        instance = graphs.shuffled(asked(graph, scope, rng), rng)
        if is_ordinary(instance, scope):
            return instance
    raise RuntimeError(f"no instance of {scope.problem} is {scope.described()}")


def every_tiny(scope: Scope, rng: Random) -> Iterator[Json]:
    """A question about each simple graph on up to 4 vertices, or digraph on up to 3."""
    for n in range(2, 4 if scope.directed else 5):
        for edges in graphs.every_graph(n, scope.directed):
            instance = asked(_kind(scope) | {"n": n, "edges": edges}, scope, rng)
            if scope.admits(instance):
                yield instance


def fitted(graph: Json, scope: Scope, rng: Random) -> Json:
    """A given graph, with its own ends and numbers where the scope has a use for them."""
    keys = graphs.keys_of(scope.problem)
    required = QUESTIONS[scope.problem].required
    kept = graphs.present(graph, ("n", "edges", "lengths", *keys.vertices, *required))
    instance = _kind(scope) | {key: graph[key] for key in kept}
    ids = range(len(graph["edges"]))
    if scope.capacities:
        instance["capacities"] = list(graph.get("capacities") or [1] * len(ids))
    if scope.directed and not graph.get("directed"):
        instance = edits.with_copies(instance, ids, lambda u, v: [v, u])
    return asked(instance, scope, rng)


def asked(graph: Json, scope: Scope, rng: Random) -> Json:
    """The scope's question about a graph, with no key that the scope does not ask for."""
    own, question = testing(scope.problem), QUESTIONS[scope.problem]
    hints = {key: end for key, end in _HINTS.items() if key not in graph}
    instance = own.ask(scope.trimmed(graph | hints), scope, rng)
    if scope.capacities and "capacities" not in instance:
        instance["capacities"] = scope.some_capacities(len(instance["edges"]), rng)
    if "infinite" in scope.variants:
        instance["capacities"] = [rng.choice((c, c, c, "inf")) for c in instance["capacities"]]
    unasked = [key for key in _HINTS if key not in question.required]
    if "shortest" not in scope.variants:
        unasked.append("lengths")
    return own.mended(scope.trimmed(edits.without(instance, *unasked)))


def _misfit(member: Json, scope: Scope) -> int:
    """In how many ways a family's member would have to be converted."""
    return int(
        (member.get("directed", False) != scope.directed)
        + (member.get("disjoint", QUESTIONS[scope.problem].usual_disjoint) != scope.disjoint)
        + len(variants_of(member) ^ set(scope.variants))
        + (not testing(scope.problem).fits(member, scope))
    )


def _kind(scope: Scope) -> Json:
    return {"problem": scope.problem, "disjoint": scope.disjoint, "directed": scope.directed}


def _tiny(rng: Random) -> Json:
    n, edges = rng.choice(graphs.TINY)(rng)
    return {"n": n, "edges": edges}


def _structured(scope: Scope, rng: Random) -> Json:
    """A member of one of the problem's families, by preference one made for this scope."""
    families, members = list(PROBLEMS[scope.problem].families.values()), []
    for _ in range(_TRIES):
        member = rng.choice(families)(rng).instance
        if len(member["edges"]) <= _MOST_EDGES and member["n"] >= 2:
            if not _misfit(member, scope):
                return member
            members.append(member)
    return min(members, key=lambda member: _misfit(member, scope)) if members else _tiny(rng)


def _roughened(graph: Json, scope: Scope, rng: Random) -> Json:
    """Sometimes with opposite arcs, parallel edges, subdivided edges or loops."""

    def some(things: int, *shares: float) -> list[int]:
        share = rng.choice(shares) if len(graph["edges"]) < _MOST_EDGES / 2 else 0
        return [x for x in range(things) if rng.random() < share]

    if scope.directed:
        ids = some(len(graph["edges"]), 0, 0, 0, 0.3, 1)
        graph = edits.with_copies(graph, ids, lambda u, v: [v, u])
    if scope.parallels:
        ids = some(len(graph["edges"]), 0, 0, 0.1, 0.4) * rng.randint(1, 3)
        graph = edits.with_copies(graph, ids, lambda u, v: [u, v])
    graph = edits.subdivided(graph, some(len(graph["edges"]), 0, 0, 0, 0, 0, 0.1, 0.4, 1))
    if scope.loops:
        graph["edges"] += [[v, v] for v in some(graph["n"], 0, 0, 0, 0.2, 1)]
    return graph
