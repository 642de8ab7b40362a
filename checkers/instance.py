"""Validation: from an instance as JSON to the data model, or else an `InputError`."""

from checkers.errors import InputError, show, suggestion
from checkers.exact import INPUT_DIGITS, INPUT_LIMIT
from checkers.model import Graph, Instance, Json, flag, listed, read_graph, vertex, vertex_pairs
from checkers.tally import flags

_COMMON = ("problem", "n", "edges", "directed", "disjoint", "capacities", "lengths")
_FOR_PEOPLE = ("name", "labels")
_KEYS = {  # problem: (required keys, optional keys)
    "menger": (("source", "target"), ("k", "shortest")),
    "paths": (("pairs",), ()),
    "t-paths": (("terminals",), ()),
    "multiflow": (("terminals",), ("fractional",)),
    "connectivity": ((), ("approximate",)),
    "pendant-pair": ((), ()),
}


def read_instance(data: object) -> Instance:
    """Validate a whole instance."""
    if not isinstance(data, dict):
        raise InputError(f"an instance must be a JSON object, not {show(data)}")
    _check_keys(data)
    graph = read_graph(data)
    if data.get("name") is not None and not isinstance(data["name"], str):
        raise InputError(f"name must be a string, not {show(data['name'])}")
    if data.get("labels") is not None:
        labels = listed(data["labels"], "labels")
        if len(labels) != graph.n:
            raise InputError(f"labels has {len(labels)} entries for {graph.n} vertices")
        for v, label in enumerate(labels):
            if not (isinstance(label, str) or (type(label) is int and abs(label) <= INPUT_LIMIT)):
                raise InputError(f"labels[{v}] must be a string or an integer, not {show(label)}")
    return read_question(graph, data)


def read_question(graph: Graph, data: Json) -> Instance:
    """Validate the keys of an instance that ask something about a validated graph."""
    problem = data["problem"]
    disjoint = data.get("disjoint", "vertex" if problem == "pendant-pair" else "edge")
    if disjoint not in ("edge", "vertex"):
        raise InputError(f"disjoint must be 'edge' or 'vertex', not {show(disjoint)}")
    if graph.capacities is not None and not takes_capacities(problem, disjoint):
        hint = "; ask for multiflow instead" if problem == "t-paths" else ""
        raise InputError(f"capacities do not apply to {disjoint}-disjoint {problem}{hint}")
    if graph.directed and problem in ("t-paths", "multiflow", "pendant-pair"):
        raise InputError(f"{problem} needs an undirected graph, but this one is directed")
    instance = Instance(problem, graph, disjoint, approximate=flag(data, "approximate"))
    if problem == "menger":
        return _read_menger(instance, data)
    if problem == "paths":
        ends = vertex_pairs(listed(data["pairs"], "pairs"), graph.n, "pairs")
        return instance._replace(pairs=tuple(zip(ends[0::2], ends[1::2], strict=True)))
    if problem in ("t-paths", "multiflow"):
        return _read_terminals(instance, data)
    if graph.n < 2:
        raise InputError(f"{problem} needs at least two vertices, but the graph has {graph.n}")
    return instance


def takes_capacities(problem: str, disjoint: str) -> bool:
    """Whether an edge may count as more or less than one in this problem."""
    return disjoint == "edge" and problem in ("menger", "multiflow", "connectivity")


def _check_keys(data: Json) -> None:
    every_key = {*_COMMON, *_FOR_PEOPLE, *(key for a, b in _KEYS.values() for key in a + b)}
    for key in data:
        if key not in every_key:
            raise InputError(f"unknown key {show(key)}; {suggestion(key, every_key)}")
    if "problem" not in data:
        raise InputError("the instance lacks the key 'problem'")
    problem = data["problem"]
    if not isinstance(problem, str) or problem not in _KEYS:
        raise InputError(f"unknown problem {show(problem)}; {suggestion(problem, _KEYS)}")
    required, optional = _KEYS[problem]
    for key in data:
        if key not in _COMMON + _FOR_PEOPLE + required + optional:
            raise InputError(f"the key {key!r} does not apply to {problem}")
    for key in ("n", "edges", *required):
        if key not in data:
            raise InputError(f"the instance lacks the key {key!r}")


def _read_menger(instance: Instance, data: Json) -> Instance:
    n, k = instance.graph.n, data.get("k")
    alone = [key for key in ("source", "target") if not isinstance(data[key], (list, tuple))]
    sources, targets = (
        (vertex(data[key], n, key),) if key in alone else _distinct(data, key, n)
        for key in ("source", "target")
    )
    if not sources or not targets:
        raise InputError(f"{'target' if sources else 'source'} is an empty list")
    is_source = flags(sources, n)
    both = [t for t in targets if is_source[t]]
    if both and (alone or instance.disjoint == "edge"):
        raise InputError(f"vertex {min(both)} is both a source and a target")
    if k is not None and (type(k) is not int or not 0 <= k <= INPUT_LIMIT):
        raise InputError(f"k must be an integer from 0 to 10^{INPUT_DIGITS}, not {show(k)}")
    return instance._replace(
        sources=sources,
        targets=targets,
        shared_ends=tuple(data[key] for key in alone),
        k=k,
        shortest=flag(data, "shortest"),
    )


def _read_terminals(instance: Instance, data: Json) -> Instance:
    if instance.disjoint != "edge":
        raise InputError(f"{instance.problem} packs edge-disjoint paths; disjoint must be 'edge'")
    fractional = flag(data, "fractional")
    for e, capacity in enumerate(instance.graph.capacities or ()):
        if capacity.denominator != 1 and not fractional:
            raise InputError(
                f"capacities[{e}] is {capacity}, but an integer multiflow needs whole capacities; "
                "scale them, or ask for a fractional one"
            )
    terminals = _distinct(data, "terminals", instance.graph.n)
    return instance._replace(terminals=terminals, fractional=fractional)


def _distinct(data: Json, key: str, n: int) -> tuple[int, ...]:
    seen = bytearray(n)
    for i, value in enumerate(listed(data[key], key)):
        if seen[vertex(value, n, f"{key}[{i}]")]:
            raise InputError(f"{key}[{i}]: vertex {value} is repeated")
        seen[value] = 1
    return tuple(data[key])
