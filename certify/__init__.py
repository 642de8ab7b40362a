"""Certifying algorithms for disjoint paths and connectivity.

Every answer comes with a witness that an independent checker has accepted.

>>> import certify
>>> square = certify.Graph(4, [(0, 1), (1, 3), (0, 2), (2, 3)])
>>> result = certify.menger(square, 0, 3)
>>> result.value, result.paths, result.cut
(2, [[0, 1, 3], [0, 2, 3]], [(0, 1), (0, 2)])

A `graph` is a `certify.Graph`, or another library's. Vertices are named by id or label. `algorithm`
is a name from ``certify algorithms``. After `time_limit` seconds a call raises `TimeLimitError`.
Bad input raises `InputError`.

The public names are those in `__all__`, and the module `certify.strategies`.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from certify._core.errors import InternalError, TimeLimitError
from certify._core.graph import Graph
from certify._core.installation import VERSION as _VERSION
from certify._core.instances import solve
from certify._core.result import Result
from certify._formats import ReadingWarning, read_graph
from certify._problems.connectivity.function import connectivity
from certify._problems.cut_tree.function import cut_tree
from certify._problems.matching.function import matching
from certify._problems.menger.function import menger
from certify._problems.min_cost_flow.function import min_cost_flow
from certify._problems.multiflow.function import multiflow
from certify._problems.paths.function import disjoint_paths
from certify._problems.pendant_pair.function import pendant_pair
from certify._problems.pendant_pair.ordering import AdjacencyOrdering
from certify._problems.t_paths.function import t_paths
from certify._testing.asserting import assert_solves
from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected

__version__ = _VERSION
__all__ = [
    "AdjacencyOrdering",
    "Graph",
    "InputError",
    "InternalError",
    "ReadingWarning",
    "Rejected",
    "Result",
    "TimeLimitError",
    "assert_solves",
    "check",
    "connectivity",
    "cut_tree",
    "disjoint_paths",
    "matching",
    "menger",
    "min_cost_flow",
    "multiflow",
    "pendant_pair",
    "read_graph",
    "solve",
    "t_paths",
]


if TYPE_CHECKING:
    from certify import strategies as strategies
else:

    def __getattr__(name: str) -> object:
        """Import `certify.strategies` on first use, because Hypothesis is slow to load."""
        if name == "strategies":
            return _import_module("certify.strategies")
        raise AttributeError(f"module 'certify' has no attribute {name!r}")
