"""Other libraries' objects. No library is imported: whoever has such an object already has."""

import sys
from importlib import import_module
from os import PathLike
from typing import Any

from certify._core.graph import Graph
from certify_checkers.errors import InputError, show

_CONVERTERS = (  # a library, its classes, and our module and function for them
    ("networkx", ("Graph",), "graphs", "from_networkx"),
    ("igraph", ("Graph",), "graphs", "from_igraph"),
    ("rustworkx", ("PyGraph", "PyDiGraph"), "graphs", "from_rustworkx"),
    ("scipy.sparse", ("sparray", "spmatrix"), "matrices", "from_sparse"),
    ("numpy", ("ndarray",), "matrices", "from_dense"),
    ("builtins", ("list", "tuple"), "edge_lists", "from_list"),
)


def as_graph(graph: Any, **options: Any) -> Graph:
    """Our graph for one of ours or theirs. Edges keep the order in which the library lists them.

    The options are those of `read_graph` that say what the edges are.
    """
    if isinstance(graph, Graph) and not options:
        return graph
    for library, names, module, function in _CONVERTERS:
        if any(isinstance(graph, getattr(sys.modules.get(library), name, ())) for name in names):
            convert = getattr(import_module(f"{__name__}.{module}"), function)
            known = convert.__code__.co_varnames[1 : convert.__code__.co_argcount]
            if function != "from_pandas" and (needless := sorted(options.keys() - known)):
                raise InputError(f"{needless[0]} does not apply to a {type(graph).__name__}")
            converted: Graph = convert(graph, **options)
            return converted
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
