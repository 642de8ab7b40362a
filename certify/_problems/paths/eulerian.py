"""The algorithms for three pairs in an Eulerian instance."""

from certify._problems.paths.algorithms import NO_GROUPS
from certify._problems.row import Algorithm
from certify_checkers.paths.question import Paths
from certify_solvers.eulerian import linear, parity, reroute

_PAPER = "Babenko, Kolesnichenko and Razenshteyn"
_WITNESS = "the paths, or a cut with fewer edges than pairs"


def _objection(instance: Paths) -> str | None:
    return NO_GROUPS if instance.groups else parity.objection(instance)


ALGORITHMS = (
    Algorithm(
        "eulerian-reroute",
        f"after {_PAPER}, rerouting the first path once",
        "O(n + m)",
        _WITNESS,
        reroute.solve,
        _objection,
    ),
    Algorithm("eulerian-linear", _PAPER, "O(n + m)", _WITNESS, linear.solve, _objection),
)
