"""Other libraries' objects. No library is imported: whoever has such an object already has."""

import sys
from collections.abc import Callable, Collection, Iterable
from importlib import import_module
from os import PathLike
from typing import Any

from certify._core.graph import Graph
from certify_checkers.errors import InputError, show

_OF_A_TABLE = ("directed", "format", "mirrored", "from_column", "to_column", "decimal")
_CONVERTERS = (  # a library, its classes, our function for them, and the options that it takes
    ("networkx", ("Graph",), "graphs.from_networkx", ()),
    ("igraph", ("Graph",), "graphs.from_igraph", ()),
    ("rustworkx", ("PyGraph", "PyDiGraph"), "graphs.from_rustworkx", ()),
    ("scipy.sparse", ("sparray", "spmatrix"), "matrices.from_sparse", ("directed",)),
    ("numpy", ("ndarray",), "matrices.from_dense", ("directed",)),
    ("pandas", ("DataFrame",), "edge_lists.from_pandas", _OF_A_TABLE),
    ("builtins", ("list", "tuple"), "edge_lists.from_list", ("directed",)),
)


def as_graph(graph: Any, **options: Any) -> Graph:
    """Our graph for one of ours or theirs. Edges keep the order in which the library lists them.

    The options are those of `read_graph` that say what the edges are.
    """
    if isinstance(graph, Graph):
        _refuse_others(graph, options, ())
        return graph
    for library, classes, converter, known in _CONVERTERS:
        if any(isinstance(graph, getattr(sys.modules.get(library), c, ())) for c in classes):
            _refuse_others(graph, options, known)
            module, function = converter.split(".")
            convert: Callable[..., Graph] = getattr(import_module(f"{__name__}.{module}"), function)
            return convert(graph, **options)
    if isinstance(graph, str | PathLike):
        raise InputError(
            f"expected a graph, not {show(graph)}; read a file with certify.read_graph"
        )
    raise InputError(
        "expected a certify, NetworkX, igraph or rustworkx graph, a SciPy or NumPy matrix, "
        f"a pandas table or a list of edges, not {show(graph)}"
    )


def read_object(graph: Any, **options: Any) -> Graph:
    """`read_graph` for an object in place of a file. Options that are None count as not given."""
    given = {key: value for key, value in options.items() if value is not None}
    weights = [given.pop(key, None) for key in ("capacity", "length", "default_capacity")]
    is_plain = given.pop("ignore_capacities", False)
    converted = as_graph(graph, **given)._weighted(*weights)
    if is_plain:
        return converted._with(implied_column=None)
    return converted._with_implied_capacities()


def _refuse_others(graph: object, options: Iterable[str], known: Collection[str]) -> None:
    for option in options:
        if option not in known:
            raise InputError(f"{option} does not apply to a {type(graph).__name__}")
