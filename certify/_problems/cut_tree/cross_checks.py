"""A cut tree against the problems that it answers all at once."""

from itertools import combinations

from certify._problems import choose
from certify._problems.cut_tree.tree import Tree
from certify._problems.row import CrossCheck, Mismatch
from certify_checkers.cut_tree.question import CutTree
from certify_checkers.instance import read_question
from certify_checkers.model import Json
from certify_solvers.graph import Solution

_MOST_VERTICES = 7  # whose pairs are asked


def _connectivity(instance: CutTree, solution: Solution) -> bool:
    """The lightest edge is the edge connectivity."""
    lightest, value = solution[0]["weights"][0], _value(instance, {"problem": "connectivity"})
    if lightest != value:
        raise Mismatch(f"the lightest weight is {lightest}, but the connectivity is {value}")
    return True


def _maximum_flows(instance: CutTree, solution: Solution) -> bool:
    """Each pair of a few vertices has the maximum flow that the tree gives it."""
    answer, witness = solution
    if witness is None:
        return False
    tree, n = Tree(witness), instance.graph.n
    for s, t in combinations(range(0, n, -(-n // _MOST_VERTICES)), 2):
        weight = answer["weights"][tree.lightest_between(s, t)]
        value = _value(instance, {"problem": "menger", "source": s, "target": t})
        if weight != value:
            raise Mismatch(f"the tree parts {s} and {t} by {weight}, but their flow is {value}")
    return True


def _value(instance: CutTree, question: Json) -> object:
    other = read_question(instance.graph, question)
    return choose(other, None).solve(other)[0]["value"]


ALL: dict[str, CrossCheck[CutTree]] = {
    "edge connectivity": _connectivity,
    "maximum flows": _maximum_flows,
}
