"""A further test: the other queries that an ordering answers."""

from certify._problems.row import Mismatch
from certify_checkers.certificate import check_answer
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_question
from certify_checkers.model import Json
from certify_checkers.pendant_pair.question import PendantPair
from certify_solvers.connectivity.matching_ends import (
    End,
    guaranteed,
    loose_ends,
    matching_ends,
    roots,
)
from certify_solvers.connectivity.orderings import forests_of
from certify_solvers.graph import Solution
from certify_solvers.vectors import to_list


def fans_and_sets(instance: PendantPair, solution: Solution) -> bool:
    """Loose Ends and the fan and set variants find as many paths as the pendant pair has."""
    k = solution[0]["value"]
    if instance.disjoint != "vertex" or k == 0:
        return False
    forests = forests_of(instance.graph, "vertex")
    *earlier, last = to_list(forests.order)
    if forests.left_degree(len(earlier)) != k:
        raise Mismatch(f"the ordering's last vertex does not have {k} neighbours")
    tree_roots, latest = roots(forests, last, k), earlier[-k:]
    _check_paths(instance, last, tree_roots, k, loose_ends(forests, last, k))
    queries: list[tuple[End, End]] = [(last, latest), (tree_roots, latest)]
    for source, target in queries:
        if guaranteed(forests, source, target) != k:
            raise Mismatch(f"the ordering does not guarantee {k} paths from {source} to {target}")
        _check_paths(instance, source, target, k, matching_ends(forests, source, target, k))
    return True


def _check_paths(
    instance: PendantPair, source: End, target: End, k: int, paths: list[Json]
) -> None:
    question = {"problem": "menger", "disjoint": "vertex", "source": source, "target": target}
    asked = read_question(instance.graph, {**question, "k": k})
    try:
        check_answer(asked, {"value": k}, {"paths": paths})
    except Rejected as reason:
        raise Mismatch(f"the ordering's paths from {source} to {target}: {reason}") from None
