"""The Eulerian part of the `paths` row: its algorithms and its instances."""

from certify._problems.eulerian.generators import (
    FAMILIES,
    SHOWCASES,
    SMALL_SCOPE,
    every_small,
    on_network,
)
from certify._problems.row import Algorithm
from solvers.eulerian import linear, parity, reroute

__all__ = ["ALGORITHMS", "FAMILIES", "SHOWCASES", "SMALL_SCOPE", "every_small", "on_network"]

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
