"""``certify.disjoint_paths``."""

from collections.abc import Hashable, Iterable
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.result import Result
from certify._core.types import Disjoint
from certify._core.weights import EdgeValues
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths


class PathsResult(Result):
    """Disjoint paths between given pairs, or why there are none."""

    @property
    def feasible(self) -> bool:
        """Whether disjoint paths join the pairs."""
        return bool(self._answer["feasible"])

    @property
    def conflicting_pairs(self) -> list[tuple[Any, Any]] | None:
        """For a certified "no": pairs that cannot all be joined."""
        from certify._problems.paths import conflict

        if self.feasible or self._witness is None:
            return None
        instance = cast(Paths, self._instance)
        ends = (self._named(instance.pairs[i]) for i in conflict.pairs(instance, self._witness))
        return [(s, t) for s, t in ends]

    @property
    def conflicting_groups(self) -> list[str] | None:
        """For a certified "no": the groups that it rests on. It stands without all the others."""
        from certify._problems.paths import conflict

        if self.feasible or self._witness is None:
            return None
        instance = cast(Paths, self._instance)
        return [(instance.group_names or ())[x] for x in conflict.groups(instance, self._witness)]


def disjoint_paths(
    graph: Any,
    pairs: Iterable[Iterable[Hashable]],
    disjoint: Disjoint = "edge",
    *,
    groups: EdgeValues | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> PathsResult:
    """Disjoint paths that join each pair (s, t), or a proof that there are none.

    `groups` names the risks, such as ducts, that each edge runs; no two paths may touch one. It is
    an edge attribute, a list or a function, whose values are a name, a list of names, or text such
    as "A;B". It may also be a dict from each name to its edges' ids. For k routes between two
    places, repeat the pair k times.

    Polynomial for two pairs in an undirected graph or a DAG, and linear for three pairs in an
    Eulerian instance. Anything else is NP-hard. If our search for a proof reaches its limits,
    CP-SAT answers, and its "no" is not `certified`.

    >>> from certify import Graph
    >>> ring = Graph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    >>> no = disjoint_paths(ring, [(0, 2)] * 2, groups=["bridge", None, "bridge;duct", "duct"])
    >>> no.feasible, no.conflicting_groups
    (False, ['bridge'])
    """
    asking = Asking(graph)
    question: Json = {"problem": "paths", "disjoint": disjoint, "pairs": asking.pairs(pairs)}
    if groups is not None:
        from certify._problems.paths.groups import asked

        question |= asked(asking, groups)
    return cast(PathsResult, asking.ask(question, algorithm, time_limit))
