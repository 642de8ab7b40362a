"""Certifying algorithms for disjoint paths and connectivity.

Every answer comes with a witness that an independent checker has accepted.

>>> import certify
>>> square = certify.Graph(4, [(0, 1), (1, 3), (0, 2), (2, 3)])
>>> result = certify.menger(square, 0, 3)
>>> result.value, result.paths, result.cut
(2, [[0, 1, 3], [0, 2, 3]], [(0, 1), (0, 2)])

The public names are those in `__all__`, and the module `certify.strategies`.
"""

from importlib import import_module as _import_module

from certify._installation import VERSION as _VERSION  # first: it refuses shadowed imports

# isort: split
from certify._api import (
    connectivity,
    disjoint_paths,
    menger,
    multiflow,
    pendant_pair,
    solve,
    t_paths,
)
from certify._errors import InternalError, TimeLimitError
from certify._formats import read_graph
from certify._graph import Graph
from certify._ordering import AdjacencyOrdering
from certify._result import Result
from checkers.certificate import check
from checkers.errors import InputError, Rejected

__version__ = _VERSION
__all__ = [
    "AdjacencyOrdering",
    "Graph",
    "InputError",
    "InternalError",
    "Rejected",
    "Result",
    "TimeLimitError",
    "check",
    "connectivity",
    "disjoint_paths",
    "menger",
    "multiflow",
    "pendant_pair",
    "read_graph",
    "solve",
    "t_paths",
]


def __getattr__(name: str) -> object:
    """Import `certify.strategies` on first use, because Hypothesis is slow to load."""
    if name == "strategies":
        return _import_module("certify.strategies")
    raise AttributeError(f"module 'certify' has no attribute {name!r}")
