"""The algorithms for three pairs in an Eulerian instance."""

from certify._problems.row import Algorithm
from certify_solvers.eulerian import linear, parity, reroute

_PAPER = "Babenko, Kolesnichenko and Razenshteyn"
_WITNESS = "the paths, or a cut with fewer edges than pairs"

ALGORITHMS = (
    Algorithm(
        "eulerian-reroute",
        f"after {_PAPER}, rerouting the first path once",
        "O(n + m)",
        _WITNESS,
        reroute.solve,
        parity.objection,
    ),
    Algorithm("eulerian-linear", _PAPER, "O(n + m)", _WITNESS, linear.solve, parity.objection),
)
