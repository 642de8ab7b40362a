"""The solving functions. Each returns a `Result` whose witness the checker has accepted.

A `graph` is a `certify.Graph`, or a NetworkX or igraph graph. Vertices are named by id or label.
`capacity` and `length` name edge attributes. `algorithm` is a name from ``certify algorithms``.
After `time_limit` seconds a call raises `TimeLimitError`. Bad input raises `InputError`.
"""

from collections.abc import Hashable, Iterable
from typing import Any

from certify._asking import Asking
from certify._graph import Graph, Origin
from certify._result import Result
from certify._solving import solve_checked
from checkers.errors import InputError
from checkers.instance import read_instance
from checkers.model import Json

_GRAPH_KEYS = ("name", "n", "edges", "directed", "capacities", "lengths", "labels")


def solve(
    instance: Json, algorithm: str | None = None, *, time_limit: float | None = None
) -> Result:
    """Solve an instance given as a dict. The result names vertices by their numbers.

    >>> solve({"problem": "menger", "n": 2, "edges": [[0, 1], [0, 1]], "source": 0, "target": 1})
    <certify.Result: menger {'value': 2}, certified>
    """
    valid = read_instance(instance)
    labels = None if instance.get("labels") is None else tuple(instance["labels"])
    graph = Graph._of(valid.graph, labels, Origin(name=instance.get("name")))
    question = {key: _listed(value) for key, value in instance.items() if key not in _GRAPH_KEYS}
    return solve_checked(graph, question, valid, "id", algorithm, time_limit)


def menger(
    graph: Any,
    source: Hashable | Iterable[Hashable],
    target: Hashable | Iterable[Hashable],
    disjoint: str = "edge",
    *,
    k: int | None = None,
    shortest: bool = False,
    capacity: str | None = None,
    length: str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The most edge- or vertex-disjoint paths from source to target, and a cut of that size.

    Either end may be a list; each of its vertices then ends at most one vertex-disjoint path.
    `k` stops at that many paths. `shortest` takes paths of least total length. Under capacities
    the value is a maximum flow. O(m) per path, and O(m^1.5) at most without capacities.

    >>> kite = Graph(4, [(0, 1), (0, 1), (1, 2), (1, 3), (2, 3)])
    >>> menger(kite, 0, 3).value, menger(kite, 0, 3, "vertex").cut
    (2, [1])
    """
    asking = Asking(graph, capacity, length)
    ends = asking.end(source, "source"), asking.end(target, "target")
    sources, targets = (set(end) if isinstance(end, list) else {end} for end in ends)
    may_overlap = disjoint == "vertex" and all(isinstance(end, list) for end in ends)
    if sources & targets and not may_overlap:
        name = asking.quoted(min(sources & targets))
        raise InputError(f"vertex {name} is both a source and a target")
    question = {"problem": "menger", "disjoint": disjoint, "source": ends[0], "target": ends[1]}
    return asking.ask({**question, "k": k, "shortest": shortest}, algorithm, time_limit)


def disjoint_paths(
    graph: Any,
    pairs: Iterable[Iterable[Hashable]],
    disjoint: str = "edge",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """Disjoint paths that join each pair (s, t), or a proof that there are none.

    Polynomial for two pairs in an undirected graph or a DAG, and linear for three pairs in an
    Eulerian instance. Anything else may reach CP-SAT, whose "no" is not `certified`.
    """
    asking = Asking(graph)
    question = {"problem": "paths", "disjoint": disjoint, "pairs": asking.pairs(pairs)}
    return asking.ask(question, algorithm, time_limit)


def t_paths(
    graph: Any,
    terminals: Iterable[Hashable],
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The most edge-disjoint paths between distinct terminals, with Mader's bound as the proof.

    The graph must be undirected. O(n m^2) at worst.
    """
    asking = Asking(graph)
    question = {"problem": "t-paths", "terminals": asking.vertices(terminals, "terminals")}
    return asking.ask(question, algorithm, time_limit)


def multiflow(
    graph: Any,
    terminals: Iterable[Hashable],
    fractional: bool = False,
    *,
    capacity: str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The most flow between distinct terminals, in whole amounts unless `fractional`.

    The graph must be undirected. The time does not depend on the size of the capacities.
    """
    asking = Asking(graph, capacity)
    question = {"problem": "multiflow", "terminals": asking.vertices(terminals, "terminals")}
    return asking.ask({**question, "fractional": fractional}, algorithm, time_limit)


def connectivity(
    graph: Any,
    disjoint: str = "edge",
    approximate: bool = False,
    *,
    capacity: str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The edge or vertex connectivity: a cut, and a proof that no cut is smaller.

    For a digraph it is strong connectivity. With `approximate`, the result has `at_least` and
    `at_most`, within a factor of two. The graph needs two vertices.
    """
    question = {"problem": "connectivity", "disjoint": disjoint, "approximate": approximate}
    return Asking(graph, capacity).ask(question, algorithm, time_limit)


def pendant_pair(
    graph: Any,
    disjoint: str = "vertex",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """Two vertices (`terminals`) joined by as many disjoint paths as the smaller of their degrees.

    The graph must be undirected. O(n + m).
    """
    question = {"problem": "pendant-pair", "disjoint": disjoint}
    return Asking(graph).ask(question, algorithm, time_limit)


def _listed(value: Any) -> Any:
    """A private copy of a validated value, with lists in place of tuples."""
    return [_listed(item) for item in value] if isinstance(value, (list, tuple)) else value
